/* The earliest few trial swings of one dipole. The bound keeps memory linear in the number of
 * dipoles; what fell off the end is found again, unchanged, by scanning again. */
#ifndef SWING_ENGINE_CANDIDATES_H
#define SWING_ENGINE_CANDIDATES_H

#include "shelf.h"

enum { MAX_CANDIDATES = 8 };

struct candidate {
    double tau;
    struct dipole_tag partner;
};

struct candidates {
    int count;
    bool overflowed;
    struct candidate list[MAX_CANDIDATES]; /* earliest first */
};

/* Ties go to the older partner, so the order of offers does not matter. */
void candidates_offer(struct candidates *candidates, struct candidate offer);
void candidates_drop_first(struct candidates *candidates);

#endif
