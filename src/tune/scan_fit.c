#include "scan_fit.h"

#include "analysis/analysis.h"
#include "base/files.h"
#include "base/json.h"

#include <stdio.h>
#include <unistd.h>

#define FIT_CARD "fit.cmnd"
#define EDGE_OF_BOX 0.995
#define PERCENT 100.0

/* The weights of the two sides are tilted by 2^-5 to 2^5. */
enum { TILT_DOUBLINGS = 5, TILTS = 2 * TILT_DOUBLINGS + 1 };

static struct estimate best_value(const struct scan *scan, const struct fit_result *result,
                                  size_t axis)
{
    return scan_axis_value(&scan->points.axes[axis],
                           (struct estimate){result->best[axis], result->error[axis]});
}

json_t *scan_report_fit(const struct scan *scan, struct report *report,
                        const struct judgement *judgement)
{
    struct fit_result result;
    if (!judgement->fit || !fit_minimise(judgement->fit, 1.0, &result))
        return json_null();
    report_heading(report, "The fit");
    report_text(report,
                "Polynomials of order %d give χ² = %.1f over %zu bins. The errors treat bins as "
                "independent.",
                judgement->order, result.chi2, result.bins);
    report_row(report, "Setting\tBest value\tSampled range");
    printf("Fit, with chi2 = %.1f over %zu bins:\n", result.chi2, result.bins);
    json_t *values = json_object(), *errors = json_object();
    for (size_t i = 0; i < scan->points.axis_count; i++) {
        const struct scan_axis *axis = &scan->points.axes[i];
        const struct estimate best = best_value(scan, &result, i);
        g_autofree char *text = estimate_text(best);
        const char *edge = fabs(result.best[i]) > EDGE_OF_BOX ? " (at the end of its range)" : "";
        report_row(report, "%s\t%s%s\t%g to %g", axis->key, text, edge, axis->low, axis->high);
        printf("  %s = %s%s\n", axis->key, text, edge);
        json_object_set_new(values, axis->key, json_finite(best.value));
        json_object_set_new(errors, axis->key, json_finite(best.error));
    }
    return json_pack("{si sf sI so so}", "order", judgement->order, "chi2", result.chi2, "bins",
                     (json_int_t)result.bins, "values", values, "errors", errors);
}

enum outcome scan_write_fit_card(const struct scan *scan, const json_t *fit)
{
    const json_t *values = json_object_get(fit, "values");
    if (!values) {
        g_autofree char *outdated = path_in(scan->folder, FIT_CARD);
        unlink(outdated);
        return DONE;
    }
    g_autoptr(GString) card = g_string_new("! The best values of a scan's fit.\n");
    for (size_t i = 0; i < scan->points.axis_count; i++) {
        const char *key = scan->points.axes[i].key;
        g_string_append_printf(card, "%s = %.4g\n", key, json_number_at(values, key));
    }
    return file_write_text(scan->folder, FIT_CARD, card->str);
}

static char *side_title(const struct bin_choice *side, const struct curve *curve)
{
    g_autofree char *range =
        isfinite(side->low)
            ? g_strdup_printf(", %s %g–%g", curve->look.x_title, side->low, side->high)
            : g_strdup("");
    return g_strdup_printf("%s%s: against %s [%%]", curve->look.y_title, range,
                           analysis_of_path(curve->path)->experiment);
}

static struct spot spot_of(const double ratios[FIT_SIDES])
{
    return (struct spot){PERCENT * (ratios[FIRST_SIDE] - 1.0),
                         PERCENT * (ratios[SECOND_SIDE] - 1.0)};
}

static void draw_trade_off(const struct scan *scan, struct report *report,
                           const struct judgement *judgement, const struct spot fits[TILTS])
{
    g_autofree struct spot *points = g_new(struct spot, scan->points.count);
    for (size_t i = 0; i < scan->points.count; i++) {
        double ratios[FIT_SIDES];
        for (int side = 0; side < FIT_SIDES; side++)
            ratios[side] =
                judgement->points[i].sides[side].sum / judgement->points[i].sides[side].bins;
        points[i] = spot_of(ratios);
    }
    g_autofree char *x_title =
        side_title(&scan->sides[FIRST_SIDE], judgement->side_curves[FIRST_SIDE]);
    g_autofree char *y_title =
        side_title(&scan->sides[SECOND_SIDE], judgement->side_curves[SECOND_SIDE]);
    const struct spot data = {0.0, 0.0};
    const struct spots sets[] = {
        {"Sampled points", points, scan->points.count, "points pt 6 ps 0.6 lc '#777777'"},
        {"Fits with tilted weights", fits, TILTS, "linespoints pt 7 ps 0.4 lw 1.8 lc '#0072B2'"},
        {"The fit", &fits[TILT_DOUBLINGS], 1, "points pt 5 ps 1 lc '#D55E00'"},
        {"Data", &data, 1, "points pt 3 ps 1.4 lw 2 lc 'black'"}};
    report_scatter(report, &(struct scatter){x_title, y_title, sets, G_N_ELEMENTS(sets)},
                   "trade-off");
}

static json_t *list_tilted_fit(const struct scan *scan, struct report *report, double tilt,
                               const struct fit_result *result)
{
    const struct spot spot = spot_of(result->ratios);
    g_autoptr(GString) row = g_string_new(NULL);
    g_string_printf(row, "%.3g\t%+.1f\t%+.1f", tilt, spot.x, spot.y);
    json_t *values = json_object();
    for (size_t axis = 0; axis < scan->points.axis_count; axis++) {
        const double value = best_value(scan, result, axis).value;
        g_string_append_printf(row, "\t%.4g", value);
        json_object_set_new(values, scan->points.axes[axis].key, json_finite(value));
    }
    report_row(report, "%s", row->str);
    return json_pack("{sf s[oo] so}", "tilt", tilt, "ratios",
                     json_finite(result->ratios[FIRST_SIDE]),
                     json_finite(result->ratios[SECOND_SIDE]), "values", values);
}

json_t *scan_report_trade_off(const struct scan *scan, struct report *report,
                              const struct judgement *judgement)
{
    if (!scan->sides[FIRST_SIDE].pattern)
        return json_null();
    for (int side = 0; side < FIT_SIDES; side++)
        if (!judgement->side_curves[side]) {
            say_at("--trade-off",
                   "note: '%s' matches no bin of the fit; mend it, or --weights or --data, and "
                   "repeat the command, which makes no new events",
                   g_regex_get_pattern(scan->sides[side].pattern));
            return json_null();
        }
    report_heading(report, "The trade-off");
    report_text(report,
                "The fit again, with the weights of the first choice of bins multiplied by the "
                "tilt, and those of the second divided by it. Model against data is the mean over "
                "the chosen bins; for the fits it comes from the polynomials.");
    g_autoptr(GString) head = g_string_new("Tilt\tFirst [%]\tSecond [%]");
    for (size_t axis = 0; axis < scan->points.axis_count; axis++)
        g_string_append_printf(head, "\t%s", scan->points.axes[axis].key);
    report_row(report, "%s", head->str);

    json_t *list = json_array();
    struct spot fits[TILTS];
    for (int i = 0; i < TILTS; i++) {
        const double tilt = exp2(i - TILT_DOUBLINGS);
        struct fit_result result;
        fits[i] = (struct spot){NAN, NAN};
        if (!fit_minimise(judgement->fit, tilt, &result))
            continue;
        fits[i] = spot_of(result.ratios);
        json_array_append_new(list, list_tilted_fit(scan, report, tilt, &result));
    }
    draw_trade_off(scan, report, judgement, fits);
    return list;
}
