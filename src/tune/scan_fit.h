/* What a scan's page says of its fit. Each adds to the page, and returns its part of scan.json. */
#ifndef SWING_TUNE_SCAN_FIT_H
#define SWING_TUNE_SCAN_FIT_H

#include "report/report.h"
#include "scan_judge.h"

json_t *scan_report_fit(const struct scan *scan, struct report *report,
                        const struct judgement *judgement);
json_t *scan_report_trade_off(const struct scan *scan, struct report *report,
                              const struct judgement *judgement);
/* A card with the best values of `fit`, as scan_report_fit returns it, for the next stage. */
enum outcome scan_write_fit_card(const struct scan *scan, const json_t *fit);

#endif
