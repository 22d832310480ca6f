/* The results of several runs. RESULTS_OF gives them as an array. */
#ifndef SWING_ANALYSIS_RESULTS_LIST_H
#define SWING_ANALYSIS_RESULTS_LIST_H

#include "results.h"

GPtrArray *results_list_new(void);
/* A zeroed entry at the end of the list, which owns it. */
struct results *results_list_add(GPtrArray *list);

#endif
