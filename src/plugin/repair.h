// Another colour flow for a singlet that Pythia cannot fragment. No momentum changes.
#pragma once

#include <Pythia8/FragmentationSystems.h>
#include <swing/swing.h>

namespace swing {

// A singlet lists its partons' entries along the string. With a junction, a negative number opens
// each leg, whose partons follow from the junction outwards.
inline bool isParton(int member)
{
    return member >= 0;
}

// Moves one gluon into the singlet or within it, and may change one later singlet. `earlier` is the
// number of moves that have not helped. False if there is no gluon to move.
bool repairSinglet(int singlet, Pythia8::ColConfig &singlets, Pythia8::Event &event,
                   const swing_settings &settings, int earlier);

// Tells the singlet's junction the tags of the three ends, by which Pythia places its hadrons.
void renewJunctionEnds(const Pythia8::ColSinglet &singlet, Pythia8::Event &event);

} // namespace swing
