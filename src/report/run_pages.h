/* The page of one run, and the page that compares several. */
#ifndef SWING_REPORT_RUN_PAGES_H
#define SWING_REPORT_RUN_PAGES_H

#include "analysis/measurements.h"
#include "analysis/results.h"

/* Into the run's own folder. */
enum outcome write_run_page(const struct results *results, const struct measurements *measurements);
/* Of the finished runs in `folders`, a list that ends with null. */
enum outcome write_comparison_page(char **folders, const struct measurements *measurements,
                                   const char *out);

#endif
