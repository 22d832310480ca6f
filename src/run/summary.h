#ifndef SWING_RUN_SUMMARY_H
#define SWING_RUN_SUMMARY_H

#include "histogram/sums.h"

#include <jansson.h>

/* Writes the results of a whole run. summary.json comes last, and so marks the run as complete. */
enum outcome summary_write(const char *folder, const json_t *identity, const char *kernel,
                           const struct sums *total);

#endif
