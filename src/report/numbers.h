/* The few numbers that sum up a run, and the same of the data. */
#ifndef SWING_REPORT_NUMBERS_H
#define SWING_REPORT_NUMBERS_H

#include "report.h"

struct estimate percent_above(struct estimate a, struct estimate b);

/* The average height over a range, for bins that are independent; NaN if `curve` is null. */
struct estimate curve_average(const struct curve *curve, double from, double to);
/* The data's average over a range of the curve, with no error; NaN without data. */
struct estimate measured_average(const struct measurements *measurements, const struct curve *curve,
                                 double from, double to);

/* Tables of those numbers and of chi^2, if there is data. Runs of one label share a column. */
void report_against_data(struct report *report, const struct results *const *runs, size_t count);

#endif
