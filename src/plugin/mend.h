#pragma once

#include "indices.h"

#include <Pythia8/Event.h>

namespace swing {

// Joins each colour singlet that is too light to hadronise to another string, by the one swing
// that adds the least string length. Looks at entries from `first` on; returns how many it mended.
int mendLightSinglets(Pythia8::Event &event, Entry first);

} // namespace swing
