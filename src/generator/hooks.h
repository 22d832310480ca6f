// Pythia's hooks for matching and for filtering decays. It ships them as headers, and without them
// their settings do nothing.
#pragma once

#include <Pythia8/Pythia.h>

namespace swing {

// Chains of resonance decays that the filter has seen.
struct FilterCounts {
    double tried = 0.0, passed = 0.0;
};

// Before init(). False, after a line that starts with " Swing error", for settings that need more
// than one loop over one file.
bool installHooks(Pythia8::Pythia &pythia, FilterCounts &filter);

} // namespace swing
