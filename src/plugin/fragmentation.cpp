#include "fragmentation.h"
#include "internals.h"
#include "repair.h"
#include "vertices.h"

namespace swing {

using Pythia8::ColConfig;
using Pythia8::Event;

namespace {

// As many tries as Pythia gives a whole event, before the colour flow is changed.
constexpr int triesPerFlow = 10;
constexpr int mostRepairs = 20; // of one singlet

} // namespace

// A failure leaves the record and the singlet as they were.
bool PatientFragmentation::tryOnce(int singlet, ColConfig &singlets, Event &event,
                                   bool isDiffractive, bool systemRecoil)
{
    const Entry firstNew(event.size());
    partonsBefore.clear();
    for (const int member : singlets[singlet].iParton)
        if (isParton(member))
            partonsBefore.push_back(event[member]);

    bool isGood = true;
    for (const Pythia8::FragmentationModelPtr &model : internals::fragmentationModels(pythia))
        if (isGood && model.get() != this && !singlets[singlet].isHandled)
            isGood = model->fragment(singlet, singlets, event, isDiffractive, systemRecoil);
    if (isGood) {
        inheritVertices(event, firstNew);
        if (singlets[singlet].hasJunction && !pythiaPlacesHadrons)
            placeLightJunction(event, firstNew, Entry(singlets[singlet].iParton.back()));
        return true;
    }

    event.popBack(event.size() - firstNew);
    singlets[singlet].isHandled = false;
    auto saved = partonsBefore.begin();
    for (const int member : singlets[singlet].iParton)
        if (isParton(member))
            event[member] = *saved++;
    return false;
}

bool PatientFragmentation::fragment(int singlet, ColConfig &singlets, Event &event,
                                    bool isDiffractive, bool systemRecoil)
{
    if (singlet < 0) { // the call before the first singlet
        inheritVertices(event, Entry(0));
        return true;
    }
    for (int repairs = 0;; repairs++) {
        renewJunctionEnds(singlets[singlet], event);
        for (int tries = 0; tries < triesPerFlow; tries++) {
            counts.retries += repairs + tries > 0 ? 1 : 0;
            if (tryOnce(singlet, singlets, event, isDiffractive, systemRecoil))
                return true;
        }
        if (repairs == mostRepairs ||
            !repairSinglet(singlet, singlets, event, configuration.engine, repairs))
            return false;
        counts.repairs += repairs == 0 ? 1 : 0;
    }
}

} // namespace swing
