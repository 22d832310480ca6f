#ifndef SWING_CLI_SCAN_REPORT_H
#define SWING_CLI_SCAN_REPORT_H

#include "report/report.h"
#include "run/scan_points.h"

struct scan {
    const char *folder;
    struct scan_points points;
    size_t system_count; /* the cards, and one more for each --also */
    GPtrArray *runs;     /* point after point, system by system */
    struct measurements *measurements;
    GArray *weights; /* or null */
};

/* Writes the page and scan.json, and prints the best point. */
enum outcome scan_report(const struct scan *scan);

#endif
