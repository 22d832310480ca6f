#include "internals.h"
#include "expose.h"

namespace swing::internals {

using Pythia8::SimpleTimeShower;
using Pythia8::TimeDipoleEnd;

template struct Expose<struct Ends, &SimpleTimeShower::dipEnd>;
template struct Expose<struct Selected, &SimpleTimeShower::dipSel>;
template struct Expose<struct SelectedIndex, &SimpleTimeShower::iDipSel>;
template struct Expose<struct FindCorrection, &SimpleTimeShower::findMEtype>;
template struct Expose<struct TwoHard, &SimpleTimeShower::twoHard>;
template struct Expose<struct Fragmentations, &Pythia8::Pythia::fragPtrs>;

std::vector<TimeDipoleEnd> &dipoleEnds(SimpleTimeShower &shower)
{
    return shower.*member(Tag<Ends>{});
}

void selectEnd(SimpleTimeShower &shower, int index)
{
    shower.*member(Tag<Selected>{}) = &dipoleEnds(shower)[index];
    shower.*member(Tag<SelectedIndex>{}) = index;
}

void chooseCorrection(SimpleTimeShower &shower, Pythia8::Event &event, TimeDipoleEnd &dipole)
{
    (shower.*member(Tag<FindCorrection>{}))(event, dipole);
}

void forgetSecondHardProcess(SimpleTimeShower &shower)
{
    shower.*member(Tag<TwoHard>{}) = false;
}

std::vector<Pythia8::FragmentationModelPtr> &fragmentationModels(Pythia8::Pythia &pythia)
{
    return pythia.*member(Tag<Fragmentations>{});
}

} // namespace swing::internals
