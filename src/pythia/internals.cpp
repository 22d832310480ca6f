// Access rules do not apply to the arguments of an explicit template instantiation
// ([temp.spec]), so standard C++ can name these members without a patch to Pythia.
#include "internals.h"

namespace swing::internals {

using Pythia8::HeavyIons;
using Pythia8::SimpleTimeShower;
using Pythia8::TimeDipoleEnd;

template <class Tag, auto Member> struct Expose {
    friend auto member(Tag /*tag*/) { return Member; }
};

#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic ignored "-Wunknown-warning-option"
#pragma GCC diagnostic ignored "-Wnon-template-friend"
template <int Which> struct Tag {
    friend auto member(Tag tag);
};
using Ends = Tag<0>;
using Selected = Tag<1>;
using SelectedIndex = Tag<2>;
using Generators = Tag<3>;
using FindCorrection = Tag<4>;

template struct Expose<Ends, &SimpleTimeShower::dipEnd>;
template struct Expose<Selected, &SimpleTimeShower::dipSel>;
template struct Expose<SelectedIndex, &SimpleTimeShower::iDipSel>;
template struct Expose<Generators, &HeavyIons::pythia>;
template struct Expose<FindCorrection, &SimpleTimeShower::findMEtype>;

std::vector<TimeDipoleEnd> &dipoleEnds(SimpleTimeShower &shower)
{
    return shower.*member(Ends{});
}

void selectEnd(SimpleTimeShower &shower, int index)
{
    shower.*member(Selected{}) = &dipoleEnds(shower)[index];
    shower.*member(SelectedIndex{}) = index;
}

void chooseCorrection(SimpleTimeShower &shower, Pythia8::Event &event, TimeDipoleEnd &dipole)
{
    (shower.*member(FindCorrection{}))(event, dipole);
}

const std::vector<Pythia8::Pythia *> &generators(const HeavyIons &ions)
{
    return ions.*member(Generators{});
}

} // namespace swing::internals
