/* A finished scan: its points, the best of them, and the overlays. */
#ifndef SWING_TUNE_SCAN_REPORT_H
#define SWING_TUNE_SCAN_REPORT_H

#include "scan.h"

/* Writes the page and scan.json, and prints the best point. */
enum outcome scan_report(const struct scan *scan);

#endif
