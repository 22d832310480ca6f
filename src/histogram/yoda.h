/* YODA's text format. */
#ifndef SWING_HISTOGRAM_YODA_H
#define SWING_HISTOGRAM_YODA_H

#include "histogram.h"

/* Every curve as a Histo1D of YODA 1, which YODA 2 and babyyoda read too: the height of a bin is
 * the value, and its error the error. One with a second path is written under both. */
char *yoda_text(const GPtrArray *curves, const struct sums *total);
/* One such object, of the run that has the sums `total`. */
void yoda_append_curve(GString *text, const struct curve *curve, const char *path,
                       const struct sums *total);

struct measured_point {
    double x; /* NaN for a bin whose label is no number */
    double y, down, up;
};

/* Adds the file's Scatter2D and one-dimensional Estimate objects to `objects`: a GArray of
 * measured_point under the last part of each path. Only the `wanted` names, a list that ends with
 * null, are looked into. */
enum outcome yoda_read(const char *path, const char *const *wanted, GHashTable *objects);

#endif
