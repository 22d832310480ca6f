/* A run from its cards to its page. Call results_clear whatever the outcome. */
#ifndef SWING_WORKFLOW_WHOLE_RUN_H
#define SWING_WORKFLOW_WHOLE_RUN_H

#include "analysis/measurements.h"
#include "analysis/results.h"
#include "run/run.h"

/* Makes or resumes the run. One that makes only some blocks has neither results nor a page. */
enum outcome make_run(const struct run_request *request, const struct measurements *measurements,
                      struct results *results);
/* Adds finished runs, a list that ends with null, into a new folder. */
enum outcome make_merged_run(const char *const *folders, const char *into,
                             const struct measurements *measurements, struct results *results);

#endif
