/* How much each histogram counts in a scan. */
#ifndef SWING_ANALYSIS_WEIGHTS_H
#define SWING_ANALYSIS_WEIGHTS_H

#include "base/outcome.h"

/* From lines 'PATTERN WEIGHT', where PATTERN is a regular expression for part of a histogram's
 * path. Null after a message. */
GArray *weights_read(const char *path);

/* That of the last line that matches, or 0; 1 for all if `weights` is null. */
double weight_of(const GArray *weights, const char *histogram);

#endif
