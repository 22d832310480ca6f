/* The legend of a figure. A long label goes on in further rows, so that a point of a scan shows
 * all of its values. */
#ifndef SWING_REPORT_LEGEND_H
#define SWING_REPORT_LEGEND_H

#include "plot.h"

/* The rows for one series, with its chi^2 at the end of the last. Free with g_strfreev. */
char **legend_rows(const struct plot *plot, size_t series);
/* Of the whole legend, the data's row included. */
size_t legend_row_count(const struct plot *plot);

#endif
