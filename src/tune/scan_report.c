#include "scan_report.h"

#include "base/json.h"
#include "report/runs.h"
#include "scan_fit.h"
#include "scan_judge.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_OVERLAID = 10 };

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
        const double chi2 = judgement->bins ? judgement->points[point].chi2 : NAN;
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
    const struct judged_point *a = left, *b = right;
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
    const struct judged_point *best = judgement->points;
    g_autofree char *text =
        g_strdup_printf("Best point %04zu, with chi2 = %.1f over %d bins: %s", best->point,
                        best->chi2, judgement->bins, scan_run(scan, best->point, 0)->label);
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
                (void *)scan_run(scan, count < scan->points.count ? judgement->points[i].point : i,
                                 system));
        report_all_overlays(report, RESULTS_OF(all) + system * count, count);
    }
    report_heading(report, "The runs in the figures");
    report_run_table(report, RESULTS_OF(all), all->len);
    report_provenance(report, RESULTS_OF(all), all->len);
}

enum outcome scan_report(const struct scan *scan)
{
    struct judgement judgement = scan_judge(scan);
    struct report *report = report_new(scan->folder, "Scan", scan->measurements, true);
    json_t *fit = scan_report_fit(scan, report, &judgement);
    json_t *trade_off = scan_report_trade_off(scan, report, &judgement);
    json_t *listed = report_points(scan, report, &judgement);
    qsort(judgement.points, scan->points.count, sizeof *judgement.points, by_chi2);
    report_best(scan, report, &judgement);
    g_autoptr(json_t) summary =
        json_pack("{so si so so so}", "points", listed, "bins", judgement.bins, "best",
                  judgement.bins ? json_integer((json_int_t)judgement.points->point) : json_null(),
                  "fit", fit, "trade_off", trade_off);
    report_overlays(scan, report, &judgement);
    judgement_clear(&judgement);
    enum outcome outcome = report_finish(report);
    if (outcome == DONE)
        outcome = scan_write_fit_card(scan, fit);
    return outcome == DONE ? json_write(summary, scan->folder, "scan.json") : outcome;
}
