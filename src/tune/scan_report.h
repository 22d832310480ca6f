/* A finished scan, and the parts of its page. */
#ifndef SWING_TUNE_SCAN_REPORT_H
#define SWING_TUNE_SCAN_REPORT_H

#include "fit.h"
#include "report/report.h"
#include "scan_points.h"
#include "weights.h"

struct scan {
    const char *folder;
    struct scan_points points;
    size_t system_count; /* the cards, and one more for each --also */
    GPtrArray *runs;     /* point after point, system by system */
    struct measurements *measurements;
    GArray *weights; /* or null */
    gboolean is_cautious;
    struct bin_choice sides[FIT_SIDES]; /* of --trade-off; without patterns if not given */
};

static inline const struct results *scan_run(const struct scan *scan, size_t point, size_t system)
{
    return scan->runs->pdata[point * scan->system_count + system];
}

/* Writes the page and scan.json, and prints the best point. */
enum outcome scan_report(const struct scan *scan);

/* In scan_judge.c: the points against the data. */
struct judged_point {
    size_t point;
    double chi2;
    struct {
        double sum; /* of model over data */
        int bins;
    } sides[FIT_SIDES];
};

struct judgement {
    struct judged_point *points;
    int bins;
    struct fit *fit; /* null for a grid */
    int order;
    const struct curve *side_curves[FIT_SIDES]; /* the first of each side, or null */
};

struct judgement scan_judge(const struct scan *scan);
void judgement_clear(struct judgement *judgement);

/* In scan_fit.c: each adds to the page, and returns its part of scan.json. */
json_t *scan_report_fit(const struct scan *scan, struct report *report,
                        const struct judgement *judgement);
json_t *scan_report_trade_off(const struct scan *scan, struct report *report,
                              const struct judgement *judgement);

#endif
