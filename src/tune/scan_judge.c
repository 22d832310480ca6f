#include "scan_judge.h"

struct scanned_bin {
    const struct curve *const *curves; /* by point; null where a run lacks it */
    size_t bin;
    struct measured_point data;
    double weight;
};

static enum fit_side side_of(const struct scan *scan, const struct scanned_bin *bin)
{
    for (enum fit_side side = FIRST_SIDE; side < FIT_SIDES; side++)
        if (bin_choice_holds(&scan->sides[side], bin->curves[0], bin->bin))
            return side;
    return NEITHER_SIDE;
}

static void add_to_side(const struct scanned_bin *bin, const double *values, size_t count,
                        enum fit_side side, struct judgement *judgement)
{
    if (!judgement->side_curves[side])
        judgement->side_curves[side] = bin->curves[0];
    for (size_t point = 0; point < count; point++)
        if (!isnan(values[point])) {
            judgement->points[point].sides[side].sum += values[point] / bin->data.y;
            judgement->points[point].sides[side].bins++;
        }
}

/* Points are ranked on the bins that all of them fill. The fit can also use a mean that some lack;
 * without the points where it is empty, a density would come out too high. */
static void judge_bin(const struct scan *scan, const struct scanned_bin *bin,
                      struct judgement *judgement)
{
    const size_t count = scan->points.count;
    g_autofree double *values = g_new(double, count), *pulls = g_new(double, count);
    size_t filled = 0;
    for (size_t point = 0; point < count; point++) {
        const struct curve *curve = bin->curves[point];
        pulls[point] = curve ? measured_pull(&bin->data, curve->points[bin->bin]) : NAN;
        values[point] = curve && !isnan(pulls[point]) ? curve->points[bin->bin].value : NAN;
        filled += isnan(pulls[point]) ? 0 : 1;
    }
    if (filled == count) {
        for (size_t point = 0; point < count; point++)
            judgement->points[point].chi2 += bin->weight * pulls[point] * pulls[point];
        judgement->bins++;
    }
    if (!judgement->fit || (filled < count && bin->curves[0]->look.kind != MEAN))
        return;
    const enum fit_side side = side_of(scan, bin);
    if (fit_add_bin(judgement->fit, values, bin->data, bin->weight, side) && side != NEITHER_SIDE)
        add_to_side(bin, values, count, side, judgement);
}

static void judge_curve(const struct scan *scan, size_t system, const struct curve *first,
                        struct judgement *judgement)
{
    g_autofree struct measured_point *data = measurements_for(scan->measurements, first);
    g_autofree const struct curve **curves = g_new(const struct curve *, scan->points.count);
    curves[0] = first;
    for (size_t point = 1; point < scan->points.count; point++)
        curves[point] = curve_find(scan_run(scan, point, system)->curves, first->path);
    for (size_t bin = 0; data && bin < first->bins; bin++) {
        const struct scanned_bin scanned = {curves, bin, data[bin],
                                            weight_of(scan->weights, first, bin)};
        if (scanned.weight > 0.0)
            judge_bin(scan, &scanned, judgement);
    }
}

struct judgement scan_judge(const struct scan *scan)
{
    const struct scan_points *points = &scan->points;
    struct judgement judgement = {
        .points = g_new0(struct judged_point, points->count),
        .order = points->count >= fit_points_needed(points->axis_count, 2) ? 2 : 1};
    for (size_t point = 0; point < points->count; point++)
        judgement.points[point].point = point;
    if (points->is_sample) {
        g_autofree double *coordinates = scan_coordinates(points);
        judgement.fit = fit_new(points->axis_count, points->count, coordinates, judgement.order);
        if (scan->is_cautious)
            fit_be_cautious(judgement.fit);
    }
    g_autoptr(GPtrArray) judged = g_ptr_array_new();
    for (size_t system = 0; system < scan->system_count; system++) {
        const GPtrArray *curves = scan_run(scan, 0, system)->curves;
        for (guint i = 0; i < curves->len; i++) {
            judge_curve(scan, system, curves->pdata[i], &judgement);
            g_ptr_array_add(judged, curves->pdata[i]);
        }
    }
    weights_note_unused(scan->weights, judged);
    return judgement;
}

void judgement_clear(struct judgement *judgement)
{
    g_free(judgement->points);
    g_clear_pointer(&judgement->fit, fit_free);
}
