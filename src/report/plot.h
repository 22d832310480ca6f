/* One figure, as a gnuplot script: data as points, models as steps, and a ratio panel. */
#ifndef SWING_REPORT_PLOT_H
#define SWING_REPORT_PLOT_H

#include "analysis/measurements.h"

struct series {
    const char *label; /* a user's text */
    const struct curve *curve;
};

/* All curves have the bins of the first. */
struct plot {
    const char *heading;
    const struct series *series;
    size_t series_count;
    const struct measured_point *data; /* or null */
    const char *data_label;
};

/* Appends the commands that write NAME.svg, and NAME.pdf if asked. False if all is empty. */
bool plot_script(GString *script, const struct plot *plot, const char *name, bool with_pdf);

#endif
