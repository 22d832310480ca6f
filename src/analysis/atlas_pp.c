/* ATLAS, minimum-bias pp at 7 TeV: charged particles with |eta| < 2.5, in four selections. */
#include "analysis.h"

#define ETA_MAX 2.5

static const struct axis eta = {-ETA_MAX, {{0.1, ETA_MAX}}, false};
static const struct axis whole_eta = {-ETA_MAX, {{2 * ETA_MAX, ETA_MAX}}, false};
static const struct axis from_30_to_60 = {29.5, {{30, 59.5}}, false};
static const struct axis pt_500 = {
    0.5, {{0.1, 2.5}, {0.25, 3.5}, {0.5, 5}, {1, 10}, {5, 20}, {10, 30}, {20, 50}}, false};
static const struct axis pt_100 = {
    0.1,
    {{0.05, 0.5}, {0.1, 2.5}, {0.25, 3.5}, {0.5, 5}, {1, 10}, {5, 20}, {10, 30}, {20, 50}},
    false};
static const struct axis from_1 = {
    0.5, {{1, 31.5}, {3, 34.5}, {5, 39.5}, {10, 79.5}, {20, 99.5}, {21, 120.5}}, false};
static const struct axis from_6 = {
    5.5, {{1, 31.5}, {3, 34.5}, {5, 39.5}, {10, 79.5}, {20, 99.5}, {21, 120.5}}, false};
static const struct axis from_2 = {
    1.5, {{1, 60.5}, {2, 102.5}, {8, 110.5}, {10, 130.5}, {30, 160.5}, {40, 200.5}}, false};
static const struct axis from_20 = {
    19.5, {{1, 60.5}, {2, 102.5}, {8, 110.5}, {10, 130.5}, {30, 160.5}, {40, 200.5}}, false};

#define ETA(name, cuts)                                                                            \
    {                                                                                              \
        name "-x01-y01", cuts, "η", "1/N_{ev} dN_{ch}/dη", .axis = &eta                            \
    }
#define PT(name, cuts, bins)                                                                       \
    {                                                                                              \
        name "-x01-y01", cuts, "p_{T} [GeV]",                                                      \
            "1/N_{ev} 1/(2πp_{T}) d^{2}N_{ch}/dηdp_{T} [GeV^{−2}]", &(bins), .log_x = true,        \
                                                                             .log_y = true         \
    }
#define NCH(name, cuts, bins)                                                                      \
    {                                                                                              \
        name "-x01-y01", cuts, "N_{ch}", "1/N_{ev} dN_{ev}/dN_{ch}", &(bins), .log_y = true        \
    }
#define MEAN_PT(name, cuts, bins)                                                                  \
    {                                                                                              \
        name "-x01-y01", cuts, "N_{ch}", "⟨p_{T}⟩ [GeV]", &(bins), .kind = MEAN                    \
    }
#define CUTS(pt, count) "p_{T} > " #pt " GeV, N_{ch} ≥ " #count

static const struct observable observables[] = {
    ETA("d03", CUTS(0.5, 1)),
    PT("d10", CUTS(0.5, 1), pt_500),
    NCH("d17", CUTS(0.5, 1), from_1),
    MEAN_PT("d23", CUTS(0.5, 1), from_1),
    ETA("d07", CUTS(0.5, 6)),
    PT("d14", CUTS(0.5, 6), pt_500),
    NCH("d21", CUTS(0.5, 6), from_6),
    ETA("d05", CUTS(0.1, 2)),
    PT("d12", CUTS(0.1, 2), pt_100),
    NCH("d19", CUTS(0.1, 2), from_2),
    MEAN_PT("d25", CUTS(0.1, 2), from_2),
    ETA("d27", CUTS(0.1, 20)),
    PT("d31", CUTS(0.1, 20), pt_100),
    NCH("d35", CUTS(0.1, 20), from_20),
    {"density", .axis = &whole_eta, .is_number = true},
    {"mean_pt", .axis = &from_30_to_60, .kind = MEAN, .is_number = true}};
enum { DENSITY_NUMBER = G_N_ELEMENTS(observables) - 2, MEAN_PT_NUMBER };

/* In the order of the observables. */
static const struct selection {
    double pt_min;
    int fewest;
    int observables; /* the fourth is the mean pT */
} selections[] = {{0.5, 1, 4}, {0.5, 6, 3}, {0.1, 2, 4}, {0.1, 20, 3}};

static bool fits(const struct beams *beams)
{
    return beams_are(beams, PROTON, PROTON, 7000.0, 0.0);
}

static bool is_selected(const struct track *track, const struct selection *selection)
{
    return track->charged && track->pt > selection->pt_min && fabs(track->eta) < ETA_MAX;
}

/* `numbers` are the two averages, or null. */
static void fill_selection(struct histogram *histograms, struct histogram *numbers,
                           const struct analysed_event *event, const struct selection *selection)
{
    const struct track *end = event->tracks + event->track_count;
    double count = 0.0, pt_sum = 0.0;
    for (const struct track *track = event->tracks; track < end; track++)
        count += is_selected(track, selection);
    if (count < selection->fewest)
        return;
    for (const struct track *track = event->tracks; track < end; track++)
        if (is_selected(track, selection)) {
            histogram_fill(&histograms[0], track->eta, 1.0);
            histogram_fill(&histograms[1], track->pt,
                           1.0 / (2.0 * G_PI * track->pt * 2.0 * ETA_MAX));
            pt_sum += track->pt;
        }
    histogram_fill(&histograms[2], count, 1.0);
    if (selection->observables == 4)
        histogram_fill_mean(&histograms[3], count, pt_sum, count);
    for (int i = 0; i < selection->observables; i++)
        histogram_commit(&histograms[i], event->view->weight);
    if (!numbers)
        return;
    histogram_fill(&numbers[0], 0.0, count);
    histogram_fill_mean(&numbers[1], count, pt_sum, count);
    for (int i = 0; i < 2; i++)
        histogram_commit(&numbers[i], event->view->weight);
}

static void fill(struct histogram *histograms, const struct analysed_event *event)
{
    for (size_t i = 0; i < G_N_ELEMENTS(selections); histograms += selections[i++].observables)
        fill_selection(histograms, i == 0 ? histograms + DENSITY_NUMBER : NULL, event,
                       &selections[i]);
}

static struct estimate number(const struct sums *sums, int which)
{
    struct curve *curve = histogram_curve(atlas_pp.name, &observables[which], sums);
    const struct estimate estimate = curve ? curve->points[0] : (struct estimate){NAN, NAN};
    g_clear_pointer(&curve, curve_free);
    return estimate;
}

struct estimate atlas_pp_density(const struct sums *sums)
{
    return number(sums, DENSITY_NUMBER);
}

struct estimate atlas_pp_mean_pt(const struct sums *sums)
{
    return number(sums, MEAN_PT_NUMBER);
}

const struct analysis atlas_pp = {.name = "ATLAS_2010_S8918562",
                                  .rivet4_name = "ATLAS_2010_I882098",
                                  .title = "pp at 7 TeV",
                                  .experiment = "ATLAS",
                                  .reference = "ATLAS, arXiv:1012.5104",
                                  .fits = fits,
                                  .observables = observables,
                                  .observable_count = G_N_ELEMENTS(observables),
                                  .fill = fill};
