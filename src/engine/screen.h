#ifndef SWING_ENGINE_SCREEN_H
#define SWING_ENGINE_SCREEN_H

#include "lanes.h"
#include "shelf.h"

/* Slots are screened in batches, so that the survivors fit on the stack. */
enum { SCREEN_BATCH = 2048 };

/* Lists the slots in [first, first + count) whose pair with `sketch` may pass the size rule, and
 * returns how many. `first` is a multiple of SCREEN_BATCH, and `count` no more than it. */
int KERNEL(screen)(const struct shelf *shelf, int first, int count,
                   const float sketch[SKETCH_FIELDS], double largest_tau0, int *survivors);

#endif
