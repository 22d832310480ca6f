// Someone else's plugins, to load beside ours.
#include <Pythia8/HeavyIons.h>
#include <Pythia8/Plugins.h>

using namespace Pythia8;

struct SpeakingHook : UserHooks {
    SpeakingHook(Pythia * /*pythia*/, Settings * /*settings*/, Logger * /*logger*/) {}
    bool canVetoFSREmission() override { return true; }
    bool doVetoFSREmission(int /*size*/, const Event & /*event*/, int /*system*/,
                           bool /*inDecay*/) override
    {
        std::cout << "hook saw an emission\n";
        return false;
    }
};

struct SpeakingIonHook : HIUserHooks {
    SpeakingIonHook(Pythia * /*pythia*/, Settings * /*settings*/, Logger * /*logger*/) {}
    bool hasEventOrdering() const override { return true; }
    double eventOrdering(const Event & /*event*/, const Info &info) override
    {
        std::cout << "hook ordered\n";
        return info.bMPI();
    }
    bool canForceHadronLevel() const override { return true; }
    bool forceHadronLevel(Pythia &pythia) override
    {
        std::cout << "hook hadronised\n";
        return pythia.forceHadronLevel(false);
    }
};

struct OtherShower : SimpleShowerModel {
    OtherShower(Pythia * /*pythia*/, Settings * /*settings*/, Logger * /*logger*/) {}
};

#pragma GCC visibility push(default)
// NOLINTBEGIN: the code in Pythia's macros is not ours
PYTHIA8_PLUGIN_CLASS(UserHooks, SpeakingHook, false, false, false)
PYTHIA8_PLUGIN_CLASS(HIUserHooks, SpeakingIonHook, false, false, false)
PYTHIA8_PLUGIN_CLASS(ShowerModel, OtherShower, false, false, false)
PYTHIA8_PLUGIN_VERSIONS(PYTHIA_VERSION_INTEGER)
// NOLINTEND
#pragma GCC visibility pop
