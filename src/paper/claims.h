/* The paper's stated results, against ours. */
#ifndef SWING_PAPER_CLAIMS_H
#define SWING_PAPER_CLAIMS_H

#include "report/report.h"

/* Adds the table to the page, and returns it as Markdown. `runs` is indexed by paper_run. */
char *paper_claims(struct report *report, const struct results *const *runs);

#endif
