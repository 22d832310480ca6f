/* The results of a finished run, as its folder holds them. */
#ifndef SWING_ANALYSIS_RESULTS_H
#define SWING_ANALYSIS_RESULTS_H

#include "histogram/sum_names.h"
#include "histogram/sums.h"

#include <jansson.h>

#define FOLDER_FORMAT 1
#define SUMMARY_FILE "summary.json"
#define TOTAL_FILE "total.sums"
#define YODA_FILE "histograms.yoda"
#define PAGE_FILE "index.html"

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

/* A GPtrArray of results, as an array. */
#define RESULTS_OF(list) ((const struct results *const *)(list)->pdata)

#endif
