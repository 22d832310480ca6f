#pragma once

#include "configuration.h"

namespace swing {

// Tables of multiparton interactions that a card loads hold their own pT0, whatever pT0Ref says.
// If theirs is another, has Pythia compute them anew.
void dropStaleTables(Pythia8::Settings &settings, Configuration &configuration);

} // namespace swing
