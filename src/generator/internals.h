// The members of Pythia that the program needs, beyond the plugin's, and that are not public.
#pragma once

#include <Pythia8/HeavyIons.h>

#include <vector>

namespace swing::internals {

// The outer generator and Angantyr's inner ones.
const std::vector<Pythia8::Pythia *> &generators(const Pythia8::HeavyIons &ions);

} // namespace swing::internals
