#include "obstacles.h"
#include "user_keys.h"

namespace swing {

using Pythia8::Settings;

namespace {

struct Obstacle {
    const char *key, *cause;
};

// Each must be at its default.
constexpr Obstacle obstacles[] = {
    {"PartonShowers:model", "the swing is interleaved with Pythia's simple shower only"},
    {"ProcessLevel:all", "the swing needs a collision to act on"},
    {"PartonLevel:all", "with the parton level off the swing cannot run"},
    {"PartonLevel:FSR", "the swing is part of the final-state shower"},
    {"PartonLevel:FSRinProcess", "the global shower covers the whole event"},
    {"PartonLevel:FSRinResonances", "the global shower covers the whole event"},
    {"PartonLevel:Remnants", "without beam remnants, dipoles have open ends"},
    {"TimeShower:weakShower", "the global shower has no weak emissions"},
    {"HiddenValley:FSR", "the global shower has no hidden-valley emissions"},
    {"TimeShower:globalRecoil", "the global shower has dipole recoil only"},
    {"SpaceShower:dipoleRecoil", "the global shower runs after the beam remnants are added"},
    {"TimeShower:pTmaxMatch", "in the global shower each parton starts from its own scale"},
    {"TimeShower:pTmaxFudge", "in the global shower each parton starts from its own scale"},
    {"TimeShower:pTmaxFudgeMPI", "in the global shower each parton starts from its own scale"},
    {"TimeShower:pTdampMatch", "in the global shower each parton starts from its own scale"},
    {"Beams:setDipoleShowerStartingScalesFromLHEF",
     "in the global shower each parton starts from its own scale"},
    {"TimeShower:skipFirstMECinHardProc", "the global shower does not count a system's emissions"},
    {"TimeShower:skipFirstMECinResDecIDs", "the global shower does not count a system's emissions"},
    {"UncertaintyBands:doVariations", "the global shower computes no variation weights"},
    {"Enhancements:doEnhance", "the global shower has no enhanced emissions"},
    {"Enhancements:doEnhanceTrial", "the global shower has no enhanced emissions"},
    {"RHadrons:allow", "R-hadrons decay outside the global shower"},
    {"JetMatching:merge", "jet matching must see the shower before the beam remnants"},
    {"POWHEG:veto", "the POWHEG veto must see the shower before the beam remnants"},
    {"Angantyr:cascadeMode", "cascades do not go through the global shower"},
};

// Any flag that is on and starts so.
constexpr Obstacle obstacleFamilies[] = {
    {"Merging:do", "merging needs the interleaved shower that the global one replaces"},
    {"OniaShower:", "the global shower makes no onia"},
    {"CharmoniumShower:", "the global shower makes no onia"},
    {"BottomoniumShower:", "the global shower makes no onia"},
};

void refuseSettings(Settings &settings, Configuration &configuration)
{
    const auto refuse = [&](const std::string &key, const char *cause) {
        configuration.refusals.push_back(key + ": " + cause +
                                         "; remove this setting, or set Swing:on = off");
    };
    for (const Obstacle &obstacle : obstacles)
        if (differsFromDefault(settings, obstacle.key))
            refuse(obstacle.key, obstacle.cause);
    for (const Obstacle &family : obstacleFamilies) {
        const std::string prefix = Pythia8::toLower(family.key);
        for (const auto &[key, flag] : settings.getFlagMap(prefix))
            if (key.find(prefix) == 0 && flag.valNow && !flag.valDefault)
                refuse(flag.name, family.cause);
        for (const auto &[key, flags] : settings.getFVecMap(prefix))
            if (key.find(prefix) == 0 && flags.valNow != flags.valDefault)
                refuse(flags.name, family.cause);
    }
}

// Of these, Pythia stops only for the first. For the others it runs without the ropes.
void checkLaterStages(Settings &settings, Configuration &configuration)
{
    if (settings.flag("HadronLevel:Rescatter") && settings.flag("HadronLevel:BoseEinstein"))
        configuration.refusals.emplace_back("HadronLevel:BoseEinstein: Pythia cannot run this with "
                                            "HadronLevel:Rescatter; switch one of them off");
    const bool ropes = settings.flag("Ropewalk:RopeHadronization");
    if (ropes && settings.flag("Ropewalk:doShoving") &&
        settings.parm("Ropewalk:deltat") > settings.parm("Ropewalk:tShove"))
        configuration.refusals.emplace_back("Ropewalk:deltat: Pythia cannot shove in steps longer "
                                            "than Ropewalk:tShove; make the step shorter");
    if (ropes != (settings.flag("Ropewalk:doShoving") || settings.flag("Ropewalk:doFlavour")))
        configuration.notes.emplace_back("Pythia makes ropes only with Ropewalk:RopeHadronization "
                                         "= on and also Ropewalk:doFlavour or Ropewalk:doShoving");
}

} // namespace

void refuseObstacles(Settings &settings, Configuration &configuration)
{
    refuseSettings(settings, configuration);
    checkLaterStages(settings, configuration);
}

} // namespace swing
