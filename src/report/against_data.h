/* The tables that set runs against the measurements. */
#ifndef SWING_REPORT_AGAINST_DATA_H
#define SWING_REPORT_AGAINST_DATA_H

#include "report.h"

/* The main numbers and chi^2, if there is data. Runs of one label share a column. */
void report_against_data(struct report *report, const struct results *const *runs, size_t count);

#endif
