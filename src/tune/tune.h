/* A scan from start to end: checks, runs, fit and page. */
#ifndef SWING_TUNE_TUNE_H
#define SWING_TUNE_TUNE_H

#include "scan.h"

/* The same request goes on after a stop. */
enum outcome tune_scan(const struct scan_request *request);

#endif
