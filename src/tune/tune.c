#include "tune.h"

#include "scan_export.h"
#include "scan_report.h"
#include "scan_runs.h"

enum outcome tune_scan(const struct scan_request *request)
{
    struct scan scan;
    enum outcome outcome = scan_open(request, &scan);
    if (outcome == DONE)
        outcome = scan_make_runs(&scan);
    if (outcome == DONE)
        outcome = scan_export(&scan);
    if (outcome == DONE)
        outcome = scan_report(&scan);
    scan_close(&scan);
    return outcome;
}
