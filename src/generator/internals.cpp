#include "internals.h"
#include "plugin/expose.h"

namespace swing::internals {

using Pythia8::HeavyIons;

template struct Expose<struct Generators, &HeavyIons::pythia>;

const std::vector<Pythia8::Pythia *> &generators(const HeavyIons &ions)
{
    return ions.*member(Tag<Generators>{});
}

} // namespace swing::internals
