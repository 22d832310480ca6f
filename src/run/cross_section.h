/* A run's cross section, from the sums of its blocks: what one long Pythia loop would print. */
#ifndef SWING_RUN_CROSS_SECTION_H
#define SWING_RUN_CROSS_SECTION_H

#include "histogram/ratio.h"
#include "histogram/sums.h"

/* What the sums themselves do not tell. */
struct cross_section_rules {
    /* The estimates of old blocks, those of release 0.2 and earlier, are biased for this kind of
     * run, and count only if there is no other. */
    bool old_is_biased;
    /* By how much the variance grows because hard events are used more than once; at least 1. */
    double reuse;
};

/* In mb. Zero, as in Pythia, where there is none. */
struct estimate cross_section_estimate(const struct sums *sums, struct cross_section_rules rules);

/* From the old blocks alone. */
struct estimate cross_section_of_old_blocks(const struct sums *sums);
bool has_old_blocks(const struct sums *sums);
bool has_new_blocks(const struct sums *sums);

/* A block's spool gives its cross section up to each event as this many doubles. */
size_t cross_section_length(const struct sums *block);
/* Adds such doubles to `sums`; false if they do not fit those that it has. */
bool cross_section_add(struct sums *sums, const double *values, size_t length);

#endif
