#ifndef SWING_RUN_MERGE_H
#define SWING_RUN_MERGE_H

#include "base/outcome.h"

/* Adds finished runs of the same physics and different seeds into a new run folder. */
enum outcome merge_runs(const char *const *folders, const char *into);

#endif
