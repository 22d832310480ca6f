/* The analyses, each in a file of its own, and the means of the summary. */
#ifndef SWING_ANALYSIS_ANALYSIS_H
#define SWING_ANALYSIS_ANALYSIS_H

#include "histogram/histogram.h"
#include "kinematics.h"

struct analysed_event {
    const struct event_view *view;
    const struct beams *beams;
    size_t track_count;
    const struct track *tracks;
};

struct analysis {
    const char *name;        /* in Rivet 3 */
    const char *rivet4_name; /* where that differs */
    const char *title;
    const char *experiment;                  /* for the legend; null if nothing was measured */
    const char *reference;                   /* the paper to cite */
    bool (*fits)(const struct beams *beams); /* null for all */
    const struct observable *observables;
    size_t observable_count;
    void (*fill)(struct histogram *histograms, const struct analysed_event *event);
    /* Adds the curves that need centrality; may be null. */
    void (*finish)(const struct sums *sums, GPtrArray *curves);
};

extern const struct analysis delphi, atlas_pp, atlas_ppb, atlas_ppb_centrality, alice_pbpb,
    alice_pbpb_centrality, general_spectra, swing_diagnostics;

/* All of them, in the order of a page; ends with null. */
extern const struct analysis *const analyses[];
const struct analysis *analysis_of_path(const char *path);

/* Fills `sums` with the analyses that fit the beams. */
struct analyser;
struct analyser *analyser_new(const struct beams *beams, struct sums *sums);
void analyser_add(struct analyser *analyser, const struct event_view *event);
void analyser_free(struct analyser *analyser);

/* The curves of whatever was filled. */
GPtrArray *analysis_curves(const struct sums *sums);

/* dN/deta over |eta| < 2.5, and the mean pT for 30 <= Nch < 60, both for pT > 0.5 GeV. */
struct estimate atlas_pp_density(const struct sums *sums);
struct estimate atlas_pp_mean_pt(const struct sums *sums);

struct centrality_class {
    const char *name, *title; /* of its histogram */
    double from, to;          /* per cent */
};
enum { PPB_CLASSES = 8 };
/* The most central first. */
extern const struct centrality_class atlas_ppb_classes[PPB_CLASSES];
/* dN/deta over |eta| < 0.5. */
struct estimate atlas_ppb_density(const struct sums *sums, const struct centrality_class *class);

enum mean {
    MEAN_CHARGED,
    MEAN_MID_RAPIDITY,
    MEAN_DIPOLES,
    MEAN_EMISSIONS,
    MEAN_SWINGS,
    MEAN_SWINGS_ACROSS,
    MEAN_PARTICIPANTS,
    MEAN_COUNT
};
const char *totals_mean_name(enum mean mean);
struct estimate totals_mean(const struct sums *sums, enum mean mean);
void totals_add(struct sums *sums, const struct analysed_event *event);

#endif
