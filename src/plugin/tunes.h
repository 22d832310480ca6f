#pragma once

#include "configuration.h"
#include "user_keys.h"

namespace swing {

const char *defaultTune();

// Fills in the keys of Swing:tune that the user has not set.
void applyTune(Pythia8::Settings &settings, const UserKeys &user, Configuration &configuration);

} // namespace swing
