/* The counts and weighted means of the summary. */
#include "analysis.h"
#include "results.h"

static const char *const sum_names[MEAN_COUNT] = {
    "mean.charged", "mean.dn_deta",       "mean.dipoles",      "mean.emissions",
    "mean.swings",  "mean.swings_across", "mean.participants", "mean.junction_pairs"};

const char *totals_mean_name(enum mean mean)
{
    return sum_names[mean] + sizeof "mean." - 1;
}

struct estimate totals_mean(const struct sums *sums, enum mean mean)
{
    const double *moments = sums_find(sums, sum_names[mean], MOMENTS);
    return moments ? ratio_estimate(moments) : (struct estimate){0.0, 0.0};
}

void totals_add(struct sums *sums, const struct analysed_event *event)
{
    const struct event_view *view = event->view;
    double values[MEAN_COUNT] = {[MEAN_DIPOLES] = view->counts.dipoles,
                                 [MEAN_EMISSIONS] = view->counts.emissions,
                                 [MEAN_SWINGS] = view->counts.swings,
                                 [MEAN_SWINGS_ACROSS] = view->counts.swings_across,
                                 [MEAN_PARTICIPANTS] = view->participants,
                                 [MEAN_JUNCTION_PAIRS] = view->counts.junction_pairs};
    for (size_t i = 0; i < view->particle_count; i++)
        values[MEAN_CHARGED] += view->particles[i].final && view->particles[i].charged;
    for (size_t i = 0; i < event->track_count; i++)
        values[MEAN_MID_RAPIDITY] += event->tracks[i].charged && fabs(event->tracks[i].eta) < 0.5;

    for (int mean = 0; mean < MEAN_COUNT; mean++)
        ratio_add(sums_array(sums, sum_names[mean], MOMENTS), view->weight, values[mean], 1.0);
    sums_count(sums, SUM_EVENTS, 1.0);
    sums_count(sums, SUM_WEIGHTS, view->weight);
    sums_count(sums, SUM_SQUARED_WEIGHTS, view->weight * view->weight);
    sums_count(sums, SUM_MENDED, view->counts.mended);
}
