#include "handed_partons.h"
#include "record.h"

namespace swing {

using Pythia8::Event;
using Pythia8::Particle;

namespace {

constexpr int hardResonance = 22, hardOutgoing = 23, softOutgoing = 33, remnant = 63; // statuses

// The parton that a beam gives to one interaction.
bool isInitiator(const Event &event, const Particle &particle)
{
    return !particle.isFinal() && isColoured(particle) && particle.statusAbs() != remnant &&
           isBeam(event[particle.mother1()]);
}

bool holds(const std::vector<int> &sorted, int value)
{
    return std::binary_search(sorted.begin(), sorted.end(), value);
}

} // namespace

void HandedPartons::initialise(Pythia8::Settings &settings, double scale,
                               const Pythia8::PartonSystems *pythias)
{
    handover = scale;
    systems = pythias;
    dipoleRecoil = settings.flag("SpaceShower:dipoleRecoil");
    // POWHEG starts Pythia's shower with no limit only in order to veto it at the event's scale.
    const bool isUnlimited =
        settings.mode("TimeShower:pTmaxMatch") == 2 && settings.mode("POWHEG:veto") == 0;
    hardFudge = isUnlimited ? INFINITY : settings.parm("TimeShower:pTmaxFudge");
    // An interaction cannot radiate before the interleaved evolution has reached it.
    softFudge = std::min(1.0, settings.parm("TimeShower:pTmaxFudgeMPI"));
}

void HandedPartons::read(const Event &event)
{
    hardEntries.clear();
    incomingColours.clear();
    incomingAnticolours.clear();
    for (int i = 0; systems != nullptr && systems->sizeSys() > 0 && i < systems->sizeOut(0); i++)
        hardEntries.push_back(event[systems->getOut(0, i)].iBotCopy());
    for (int entry = 0; dipoleRecoil && entry < event.size(); entry++)
        if (isInitiator(event, event[entry])) {
            incomingColours.push_back(event[entry].col());
            incomingAnticolours.push_back(event[entry].acol());
        }
    for (std::vector<int> *list : {&hardEntries, &incomingColours, &incomingAnticolours})
        std::sort(list->begin(), list->end());
}

double HandedPartons::start(const Event &event, const Pythia8::TimeDipoleEnd &end) const
{
    const Particle &parton = event[end.iRadiator];
    // With dipole recoil, the initial-state shower has made all the radiation of a dipole that
    // reaches to a beam, down to its own cutoff.
    if ((end.colType > 0 && holds(incomingColours, parton.col())) ||
        (end.colType < 0 && holds(incomingAnticolours, parton.acol())))
        return 0.0;

    const Particle &origin = event[parton.iTopCopy()];
    double fudge = 1.0;
    if (origin.scale() == parton.scale()) { // it has neither radiated nor taken recoil
        if (origin.statusAbs() == hardResonance || origin.statusAbs() == hardOutgoing)
            fudge = hardFudge;
        else if (origin.statusAbs() == softOutgoing)
            fudge = softFudge;
    }
    return std::min(handover, fudge * parton.scale());
}

bool HandedPartons::isOfHardProcess(Entry parton) const
{
    return systems == nullptr || holds(hardEntries, parton);
}

} // namespace swing
