/* The experiments' data, from a folder that the user names or from Rivet's. */
#ifndef SWING_ANALYSIS_MEASUREMENTS_H
#define SWING_ANALYSIS_MEASUREMENTS_H

#include "histogram/yoda.h"

struct measurements;

/* `folder` may be null, for Rivet's own paths. Files that are not there are no error. */
enum outcome measurements_load(const char *folder, struct measurements **measurements);
void measurements_free(struct measurements *measurements);

/* One point for each bin of the curve, with y = NaN where there is none; null if it was not
 * measured at all. Free with g_free. */
struct measured_point *measurements_for(const struct measurements *measurements,
                                        const struct curve *curve);

struct chi2 {
    double sum;
    int bins;
};

/* (model - data) over their errors in quadrature; NaN without data, or if too few events reached
 * the bin to give it an error. */
double measured_pull(const struct measured_point *data, struct estimate model);
/* Bins count as independent. */
struct chi2 chi2_of(const struct curve *curve, const struct measured_point *data);

#endif
