// Angantyr has room for one HIUserHooks. This one takes the hadronisation call, and passes
// everything else on to the user's.
#pragma once

#include "pythia_versions.h"

#include <functional>

namespace swing {

class IonHooks : public Pythia8::HIUserHooks {
  public:
    using Hadroniser = std::function<bool(Pythia8::Pythia &)>;
    using EventInfo = Pythia8::EventInfo;

    // Installed after Angantyr's own start-up, which has taken any models from `users` directly.
    IonHooks(const Pythia8::HIUserHooksPtr &users, Hadroniser hadroniser)
        : users(users ? users : std::make_shared<HIUserHooks>()), hadroniser(std::move(hadroniser))
    {
    }

    bool canForceHadronLevel() const override { return true; }
    bool forceHadronLevel(Pythia8::Pythia &pythia) override { return hadroniser(pythia); }

    bool hasEventOrdering() const override { return users->hasEventOrdering(); }
    double eventOrdering(const Pythia8::Event &event, const Pythia8::Info &info) override
    {
        return users->eventOrdering(event, info);
    }
    bool canFixIsoSpin() const override { return users->canFixIsoSpin(); }
    bool fixIsoSpin(EventInfo &info) override { return users->fixIsoSpin(info); }
    bool canShiftEvent() const override { return users->canShiftEvent(); }
    EventInfo &shiftEvent(EventInfo &info) const override { return users->shiftEvent(info); }
    bool canAddNucleonExcitation() const SWING_OVERRIDE_EXCITATION
    {
        return users->canAddNucleonExcitation();
    }
    bool addNucleonExcitation(EventInfo &to, EventInfo &added,
                              bool connect) const SWING_OVERRIDE_EXCITATION
    {
        return users->addNucleonExcitation(to, added, connect);
    }
    bool canFindRecoilers() const override { return users->canFindRecoilers(); }
    std::vector<int> findRecoilers(const Pythia8::Event &event, bool targetSide, int beam, int end,
                                   const Pythia8::Vec4 &diffractive,
                                   const Pythia8::Vec4 &beamMomentum) const override
    {
        return users->findRecoilers(event, targetSide, beam, end, diffractive, beamMomentum);
    }

  private:
    Pythia8::HIUserHooksPtr users;
    Hadroniser hadroniser;
};

} // namespace swing
