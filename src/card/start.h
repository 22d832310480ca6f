#ifndef SWING_CARD_START_H
#define SWING_CARD_START_H

#include "setup.h"

/* An initialised generator, from the cache of Pythia's tables where that applies. */
enum outcome start_generator(const struct setup *setup, struct generator **generator);

#endif
