#ifndef SWING_RUN_MERGE_H
#define SWING_RUN_MERGE_H

#include "base/outcome.h"

/* Adds finished runs of the same physics into a new run folder. They need different seeds, or
 * different Les Houches files of one process. */
enum outcome merge_runs(const char *const *folders, const char *into);

#endif
