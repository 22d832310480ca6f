/* The results of a finished run, as its folder holds them. */
#ifndef SWING_ANALYSIS_RESULTS_H
#define SWING_ANALYSIS_RESULTS_H

#include "sums.h"

#include <jansson.h>

#define FOLDER_FORMAT 1
#define SUMMARY_FILE "summary.json"
#define TOTAL_FILE "total.sums"
#define YODA_FILE "histograms.yoda"
#define PAGE_FILE "index.html"

#define SUM_EVENTS "events"
#define SUM_FAILED "failed"
#define SUM_MENDED "mended"
#define SUM_WEIGHTS "weights"
#define SUM_SQUARED_WEIGHTS "weights.squared"
#define SUM_TRIALS "cross_section.trials"
#define SUM_CROSS_SECTION "cross_section.sum"
#define SUM_VARIANCE "cross_section.variance"
#define SUM_SECONDS_INIT "seconds.init"
#define SUM_SECONDS_EVENTS "seconds.events"
#define SUM_SECONDS_EVOLVE "seconds.evolve"
#define SUM_MESSAGES "message."

struct results {
    char *folder;
    char *label; /* for a legend: the run's own, or else its model */
    json_t *summary;
    struct sums *total;
    GPtrArray *curves;
};

/* Call results_clear whatever the outcome. */
enum outcome results_load(const char *folder, struct results *results);
void results_clear(void *pointer);

#endif
