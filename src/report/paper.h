/* The results of arXiv:2503.15413, made again. */
#ifndef SWING_REPORT_PAPER_H
#define SWING_REPORT_PAPER_H

#include "report.h"

enum paper_run {
    EE_PYTHIA,
    EE_UNTUNED,
    EE_SWING,
    PP_PYTHIA,
    PP_ANGANTYR,
    PP_GLOBAL,
    PP_PT0_228,
    PP_PT0_245,
    PP_PT0_275,
    PP_STRENGTH_001,
    PP_STRENGTH_01,
    PP_STRENGTH_05,
    PP_STRENGTH_2,
    PP_STRENGTH_10,
    PP_CUT_05,
    PP_CUT_2,
    PPB_PYTHIA,
    PPB_EPSILON_0,
    PPB_SWING,
    PPB_EPSILON_01,
    PBPB_PYTHIA,
    PBPB_SWING,
    PP_SWING,
    PAPER_RUNS
};

/* `runs` is indexed by paper_run. Writes the page, and claims.md with the page's table. */
enum outcome paper_write(const char *folder, const struct results *const *runs,
                         const struct measurements *measurements, bool is_quick);

/* In claims.c: adds the table to the page, and returns it as Markdown. */
char *paper_claims(struct report *report, const struct results *const *runs);

#endif
