/* Two averages of ATLAS's pp analysis, for pT > 0.5 GeV. Their errors allow for the correlation of
 * the bins. */
#ifndef SWING_ANALYSIS_ATLAS_PP_H
#define SWING_ANALYSIS_ATLAS_PP_H

#include "analysis.h"

/* dN/deta over |eta| < 2.5. */
struct estimate atlas_pp_density(const struct sums *sums);
/* The mean pT for 30 <= Nch < 60. */
struct estimate atlas_pp_mean_pt(const struct sums *sums);

#endif
