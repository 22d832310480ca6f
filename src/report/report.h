/* A page that works offline: index.html, with its figures in plots/. All text passed in is plain
 * text, and is escaped here. */
#ifndef SWING_REPORT_REPORT_H
#define SWING_REPORT_REPORT_H

#include "analysis/results.h"
#include "plot.h"
#include "scatter.h"

struct report;

struct report *report_new(const char *folder, const char *title,
                          const struct measurements *measurements, bool with_pdf);
/* Draws the figures, writes the page, and frees the report. */
enum outcome report_finish(struct report *report);

void report_heading(struct report *report, const char *text);
void report_text(struct report *report, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Cells are separated by tabs. The first row after anything else is the head of a new table. */
void report_row(struct report *report, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* A row that starts with the curve's name, as a link to its overlay on the same page. */
void report_curve_row(struct report *report, const struct curve *curve, const char *cells);
/* Folded away until opened. */
void report_listing(struct report *report, const char *summary, const char *text);
/* Under a name of letters, digits and dashes. */
void report_plot(struct report *report, const struct plot *plot, const char *name);
void report_scatter(struct report *report, const struct scatter *scatter, const char *name);

/* The histogram at `path`, from those runs that have it, with its measurement if there is one. */
void report_overlay(struct report *report, const char *path, const struct results *const *runs,
                    size_t count);
const struct measurements *report_measurements(const struct report *report);

#endif
