#ifndef SWING_CARD_CARD_CHECK_H
#define SWING_CARD_CARD_CHECK_H

#include "card.h"
#include "generator/generator.h"

/* Rewrites the line's key and value in their plain form, or says what Pythia would misread. Leaves
 * the value null for a line that has nothing to say to `swing run`. */
enum outcome card_check_line(struct generator *generator, struct card_line *line);

#endif
