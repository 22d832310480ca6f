/* The experiments' data, from a folder that the user names or from Rivet's. */
#ifndef SWING_ANALYSIS_MEASUREMENTS_H
#define SWING_ANALYSIS_MEASUREMENTS_H

#include "yoda.h"

struct measurements;

/* `folder` may be null, for Rivet's own paths. Files that are not there are no error. */
enum outcome measurements_load(const char *folder, struct measurements **measurements);
void measurements_free(struct measurements *measurements);

/* One point for each bin of the curve, with y = NaN where there is none; null if it was not
 * measured at all. Free with g_free. */
struct measured_point *measurements_for(const struct measurements *measurements, const struct curve *curve);

struct chi2 {
    double sum;
    int bins;
};

/* The error of the data on the side of `value`. */
double measured_error(const struct measured_point *point, double value);
/* Errors add in quadrature, and bins count as independent. Bins that no event reached are left out. */
struct chi2 chi2_of(const struct curve *curve, const struct measured_point *data);

#endif
