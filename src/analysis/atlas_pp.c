/* ATLAS, minimum-bias pp at 7 TeV: charged particles with |eta| < 2.5, in four selections. */
#include "atlas_pp.h"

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
        name "-x01-y01", cuts, "η", "1/N_{ev} dN_{ch}/dη", .axis = &eta,                           \
                                                           .subject = "Pseudorapidity"             \
    }
#define PT(name, cuts, bins)                                                                       \
    {                                                                                              \
        name "-x01-y01", cuts, "p_{T} [GeV]",                                                      \
            "1/N_{ev} 1/(2πp_{T}) d^{2}N_{ch}/dηdp_{T} [GeV^{−2}]", &(bins),                       \
            .log_x = true, .log_y = true, .subject = "Transverse momentum"                         \
    }
#define NCH(name, cuts, bins)                                                                      \
    {                                                                                              \
        name "-x01-y01", cuts, "N_{ch}", "1/N_{ev} dN_{ev}/dN_{ch}", &(bins),                      \
            .log_y = true, .subject = "Multiplicity"                                               \
    }
#define MEAN_PT(name, cuts, bins)                                                                  \
    {                                                                                              \
        name "-x01-y01", cuts, "N_{ch}", "⟨p_{T}⟩ [GeV]", &(bins),                                 \
            .kind = MEAN, .subject = "Mean p_{T} against multiplicity"                             \
    }
#define CUTS(pt, count) "p_{T} > " #pt " GeV, N_{ch} ≥ " #count

/* Named by the cut on pT in MeV, and by the fewest particles in an event. */
enum booked {
    ETA_500_1,
    PT_500_1,
    NCH_500_1,
    MEAN_PT_500_1,
    ETA_500_6,
    PT_500_6,
    NCH_500_6,
    ETA_100_2,
    PT_100_2,
    NCH_100_2,
    MEAN_PT_100_2,
    ETA_100_20,
    PT_100_20,
    NCH_100_20,
    AVERAGE_DENSITY,
    AVERAGE_PT,
    COUNT,
    NOT_MEASURED = COUNT
};

static const struct observable observables[COUNT] = {
    [ETA_500_1] = ETA("d03", CUTS(0.5, 1)),
    [PT_500_1] = PT("d10", CUTS(0.5, 1), pt_500),
    [NCH_500_1] = NCH("d17", CUTS(0.5, 1), from_1),
    [MEAN_PT_500_1] = MEAN_PT("d23", CUTS(0.5, 1), from_1),
    [ETA_500_6] = ETA("d07", CUTS(0.5, 6)),
    [PT_500_6] = PT("d14", CUTS(0.5, 6), pt_500),
    [NCH_500_6] = NCH("d21", CUTS(0.5, 6), from_6),
    [ETA_100_2] = ETA("d05", CUTS(0.1, 2)),
    [PT_100_2] = PT("d12", CUTS(0.1, 2), pt_100),
    [NCH_100_2] = NCH("d19", CUTS(0.1, 2), from_2),
    [MEAN_PT_100_2] = MEAN_PT("d25", CUTS(0.1, 2), from_2),
    [ETA_100_20] = ETA("d27", CUTS(0.1, 20)),
    [PT_100_20] = PT("d31", CUTS(0.1, 20), pt_100),
    [NCH_100_20] = NCH("d35", CUTS(0.1, 20), from_20),
    [AVERAGE_DENSITY] = {"density", .axis = &whole_eta, .is_number = true},
    [AVERAGE_PT] = {"mean_pt", .axis = &from_30_to_60, .kind = MEAN, .is_number = true}};

static const struct selection {
    double pt_min; /* GeV */
    int fewest;
    enum booked eta, pt, nch, mean_pt;
    bool has_averages;
} selections[] = {{0.5, 1, ETA_500_1, PT_500_1, NCH_500_1, MEAN_PT_500_1, true},
                  {0.5, 6, ETA_500_6, PT_500_6, NCH_500_6, NOT_MEASURED, false},
                  {0.1, 2, ETA_100_2, PT_100_2, NCH_100_2, MEAN_PT_100_2, false},
                  {0.1, 20, ETA_100_20, PT_100_20, NCH_100_20, NOT_MEASURED, false}};

static bool fits(const struct beams *beams)
{
    return beams_are(beams, PROTON, PROTON, 7000.0, 0.0);
}

static bool is_selected(const struct track *track, const struct selection *selection)
{
    return track->charged && track->pt > selection->pt_min && fabs(track->eta) < ETA_MAX;
}

static void fill_selection(struct histogram *histograms, const struct analysed_event *event,
                           const struct selection *selection)
{
    double count = 0.0, pt_sum = 0.0;
    for (size_t i = 0; i < event->track_count; i++)
        count += is_selected(&event->tracks[i], selection);
    if (count < selection->fewest)
        return;

    for (size_t i = 0; i < event->track_count; i++) {
        const struct track *track = &event->tracks[i];
        if (!is_selected(track, selection))
            continue;
        histogram_fill(&histograms[selection->eta], track->eta, 1.0);
        /* The invariant yield: per 2 pi pT, and per unit of eta. */
        histogram_fill(&histograms[selection->pt], track->pt,
                       1.0 / (2.0 * G_PI * track->pt * 2.0 * ETA_MAX));
        pt_sum += track->pt;
    }
    const double weight = event->view->weight;
    histogram_commit(&histograms[selection->eta], weight);
    histogram_commit(&histograms[selection->pt], weight);
    histogram_fill(&histograms[selection->nch], count, 1.0);
    histogram_commit(&histograms[selection->nch], weight);
    if (selection->mean_pt != NOT_MEASURED) {
        histogram_fill_mean(&histograms[selection->mean_pt], count, pt_sum, count);
        histogram_commit(&histograms[selection->mean_pt], weight);
    }
    if (selection->has_averages) {
        histogram_fill(&histograms[AVERAGE_DENSITY], 0.0, count);
        histogram_commit(&histograms[AVERAGE_DENSITY], weight);
        histogram_fill_mean(&histograms[AVERAGE_PT], count, pt_sum, count);
        histogram_commit(&histograms[AVERAGE_PT], weight);
    }
}

static void fill(struct histogram *histograms, const struct analysed_event *event)
{
    for (size_t i = 0; i < G_N_ELEMENTS(selections); i++)
        fill_selection(histograms, event, &selections[i]);
}

static struct estimate average(const struct sums *sums, enum booked which)
{
    struct curve *curve = histogram_curve(atlas_pp.name, &observables[which], sums);
    const struct estimate estimate = curve ? curve->points[0] : (struct estimate){NAN, NAN};
    g_clear_pointer(&curve, curve_free);
    return estimate;
}

struct estimate atlas_pp_density(const struct sums *sums)
{
    return average(sums, AVERAGE_DENSITY);
}

struct estimate atlas_pp_mean_pt(const struct sums *sums)
{
    return average(sums, AVERAGE_PT);
}

const struct analysis atlas_pp = {.name = "ATLAS_2010_S8918562",
                                  .rivet4_name = "ATLAS_2010_I882098",
                                  .title = "pp at 7 TeV",
                                  .experiment = "ATLAS",
                                  .reference = "ATLAS, arXiv:1012.5104",
                                  .fits = fits,
                                  .observables = observables,
                                  .observable_count = COUNT,
                                  .fill = fill};
