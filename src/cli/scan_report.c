/* A finished scan: chi^2 of each point, the fit to a sample, and the overlays. */
#include "scan_report.h"

#include "analysis/fit.h"
#include "analysis/weights.h"
#include "base/json.h"
#include "finish.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_OVERLAID = 10 };
#define EDGE_OF_BOX 0.995

struct ranked_point {
    size_t point;
    double chi2;
};

struct judgement {
    struct ranked_point *ranking; /* by point at first, then best first */
    int bins;
    struct fit *fit; /* or null */
};

static const struct results *run_at(const struct scan *scan, size_t point, size_t system)
{
    return scan->runs->pdata[point * scan->system_count + system];
}

/* A bin counts only if it is filled at every point, so that all are judged on the same bins. */
static void judge_bin(const struct scan *scan, const struct estimate *heights,
                      struct measured_point data, double weight, struct judgement *judgement)
{
    const size_t count = scan->points.count;
    g_autofree double *values = g_new(double, count), *pulls = g_new(double, count);
    for (size_t point = 0; point < count; point++) {
        values[point] = heights[point].value;
        pulls[point] = measured_pull(&data, heights[point]);
        if (isnan(pulls[point]))
            return;
    }
    for (size_t point = 0; point < count; point++)
        judgement->ranking[point].chi2 += weight * pulls[point] * pulls[point];
    judgement->bins++;
    if (judgement->fit)
        fit_add_bin(judgement->fit, values, data, weight);
}

static void judge_curve(const struct scan *scan, size_t system, const struct curve *first,
                        struct judgement *judgement)
{
    const double weight = weight_of(scan->weights, first->path);
    g_autofree struct measured_point *data =
        weight > 0.0 ? measurements_for(scan->measurements, first) : NULL;
    g_autofree struct estimate *heights = g_new(struct estimate, scan->points.count);
    for (size_t bin = 0; data && bin < first->bins; bin++) {
        for (size_t point = 0; point < scan->points.count; point++) {
            const struct curve *curve =
                curve_find(run_at(scan, point, system)->curves, first->path);
            heights[point] = curve ? curve->points[bin] : (struct estimate){0.0, 0.0};
        }
        judge_bin(scan, heights, data[bin], weight, judgement);
    }
}

static struct estimate box_of(const struct scan_axis *axis)
{
    const double low = g_ascii_strtod(axis->values[0], NULL),
                 high = g_ascii_strtod(axis->values[1], NULL);
    return (struct estimate){0.5 * (low + high), 0.5 * (high - low)};
}

static double *scaled_coordinates(const struct scan_points *points)
{
    double *coordinates = g_new(double, points->count * points->axis_count);
    for (size_t i = 0; i < points->count * points->axis_count; i++) {
        const struct estimate box = box_of(&points->axes[i % points->axis_count]);
        coordinates[i] = (g_ascii_strtod(points->values->pdata[i], NULL) - box.value) / box.error;
    }
    return coordinates;
}

static json_t *report_fit(const struct scan *scan, struct report *report, const struct fit *fit,
                          int order)
{
    struct fit_result result;
    if (!fit || !fit_minimise(fit, &result))
        return json_null();
    report_heading(report, "The fit");
    report_text(report,
                "Polynomials of order %d give χ² = %.1f over %zu bins. The errors treat bins as "
                "independent.",
                order, result.chi2, result.bins);
    report_row(report, "Setting\tBest value\tSampled range");
    printf("Fit, with chi2 = %.1f over %zu bins:\n", result.chi2, result.bins);
    json_t *values = json_object(), *errors = json_object();
    for (size_t i = 0; i < scan->points.axis_count; i++) {
        const struct scan_axis *axis = &scan->points.axes[i];
        const struct estimate box = box_of(axis), best = {box.value + box.error * result.best[i],
                                                          box.error * result.error[i]};
        g_autofree char *text = estimate_text(best);
        const char *edge = fabs(result.best[i]) > EDGE_OF_BOX ? " (at the end of its range)" : "";
        report_row(report, "%s\t%s%s\t%s to %s", axis->key, text, edge, axis->values[0],
                   axis->values[1]);
        printf("  %s = %s%s\n", axis->key, text, edge);
        json_object_set_new(values, axis->key, json_finite(best.value));
        json_object_set_new(errors, axis->key, json_finite(best.error));
    }
    return json_pack("{si sf sI so so}", "order", order, "chi2", result.chi2, "bins",
                     (json_int_t)result.bins, "values", values, "errors", errors);
}

static json_t *report_points(const struct scan *scan, struct report *report,
                             const struct judgement *judgement)
{
    const struct scan_points *points = &scan->points;
    g_autoptr(GString) row = g_string_new("Point");
    for (size_t axis = 0; axis < points->axis_count; axis++)
        g_string_append_printf(row, "\t%s", points->axes[axis].key);
    report_heading(report, "The points");
    report_row(report, "%s%s", row->str, judgement->bins ? "\tχ²/n" : "");
    json_t *list = json_array();
    for (size_t point = 0; point < points->count; point++) {
        json_t *values = json_object();
        g_string_printf(row, "%04zu", point);
        for (size_t axis = 0; axis < points->axis_count; axis++) {
            g_string_append_printf(row, "\t%s", scan_value(points, point, axis));
            json_object_set_new(values, points->axes[axis].key,
                                json_text(scan_value(points, point, axis)));
        }
        const double chi2 = judgement->bins ? judgement->ranking[point].chi2 : NAN;
        if (judgement->bins)
            g_string_append_printf(row, "\t%.1f/%d", chi2, judgement->bins);
        report_row(report, "%s", row->str);
        json_array_append_new(list,
                              json_pack("{so so}", "values", values, "chi2", json_finite(chi2)));
    }
    return list;
}

static int by_chi2(const void *left, const void *right)
{
    const struct ranked_point *a = left, *b = right;
    if (a->chi2 != b->chi2)
        return a->chi2 < b->chi2 ? -1 : 1;
    return (a->point > b->point) - (a->point < b->point);
}

static void report_best(const struct scan *scan, struct report *report,
                        const struct judgement *judgement)
{
    if (!judgement->bins) {
        report_text(
            report,
            "No measurement applies, so there is no χ². Name a folder of them with --data.");
        return;
    }
    const struct ranked_point *best = judgement->ranking;
    g_autofree char *text =
        g_strdup_printf("Best point %04zu, with chi2 = %.1f over %d bins: %s", best->point,
                        best->chi2, judgement->bins, run_at(scan, best->point, 0)->label);
    report_text(report, "%s", text);
    puts(text);
}

static void report_overlays(const struct scan *scan, struct report *report,
                            const struct judgement *judgement)
{
    const size_t count = MIN(scan->points.count, (size_t)MOST_OVERLAID);
    if (count < scan->points.count)
        report_text(report,
                    "The figures show the %s %zu points; each point has a page in its own folder.",
                    judgement->bins ? "best" : "first", count);
    g_autoptr(GPtrArray) all = g_ptr_array_new();
    for (size_t system = 0; system < scan->system_count; system++) {
        for (size_t i = 0; i < count; i++)
            g_ptr_array_add(
                all,
                (void *)run_at(scan, count < scan->points.count ? judgement->ranking[i].point : i,
                               system));
        report_all_overlays(report, RESULTS_OF(all) + system * count, count);
    }
    report_heading(report, "The runs in the figures");
    report_run_table(report, RESULTS_OF(all), all->len);
    report_provenance(report, RESULTS_OF(all), all->len);
}

enum outcome scan_report(const struct scan *scan)
{
    const struct scan_points *points = &scan->points;
    g_autofree struct ranked_point *ranking = g_new(struct ranked_point, points->count);
    for (size_t point = 0; point < points->count; point++)
        ranking[point] = (struct ranked_point){point, 0.0};
    const int order = points->count >= fit_points_needed(points->axis_count, 2) ? 2 : 1;
    g_autofree double *coordinates = points->axes[0].is_range ? scaled_coordinates(points) : NULL;
    struct judgement judgement = {
        ranking, 0,
        coordinates ? fit_new(points->axis_count, points->count, coordinates, order) : NULL};
    for (size_t system = 0; system < scan->system_count; system++)
        for (guint i = 0; i < run_at(scan, 0, system)->curves->len; i++)
            judge_curve(scan, system, run_at(scan, 0, system)->curves->pdata[i], &judgement);

    struct report *report = report_new(scan->folder, "Scan", scan->measurements, true);
    json_t *listed = report_points(scan, report, &judgement);
    qsort(ranking, points->count, sizeof *ranking, by_chi2);
    report_best(scan, report, &judgement);
    g_autoptr(json_t) summary =
        json_pack("{so si so so}", "points", listed, "bins", judgement.bins, "best",
                  judgement.bins ? json_integer((json_int_t)ranking->point) : json_null(), "fit",
                  report_fit(scan, report, judgement.fit, order));
    g_clear_pointer(&judgement.fit, fit_free);
    report_overlays(scan, report, &judgement);
    const enum outcome outcome = report_finish(report);
    return outcome == DONE ? json_write(summary, scan->folder, "scan.json") : outcome;
}
