#include "candidates.h"

#include <string.h>

static bool is_before(struct candidate a, struct candidate b)
{
    return a.tau < b.tau || (a.tau == b.tau && a.partner.serial < b.partner.serial);
}

void candidates_offer(struct candidates *candidates, struct candidate offer)
{
    if (candidates->count == MAX_CANDIDATES) {
        candidates->overflowed = true;
        if (!is_before(offer, candidates->list[MAX_CANDIDATES - 1]))
            return;
        candidates->count--;
    }
    int at = candidates->count++;
    for (; at > 0 && is_before(offer, candidates->list[at - 1]); at--)
        candidates->list[at] = candidates->list[at - 1];
    candidates->list[at] = offer;
}

void candidates_drop_first(struct candidates *candidates)
{
    candidates->count--;
    memmove(candidates->list, candidates->list + 1,
            (size_t)candidates->count * sizeof candidates->list[0]);
}
