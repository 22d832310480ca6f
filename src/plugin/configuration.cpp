// What the global shower needs of Pythia's settings, and what it cannot work with.
#include "configuration.h"
#include "tunes.h"

#include <Pythia8/HeavyIons.h>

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

bool isAtDefault(Settings &settings, const std::string &key)
{
    if (settings.isFlag(key))
        return settings.flag(key) == settings.flagDefault(key);
    if (settings.isMode(key))
        return settings.mode(key) == settings.modeDefault(key);
    return !settings.isParm(key) || settings.parm(key) == settings.parmDefault(key);
}

void refuseObstacles(Settings &settings, Configuration &configuration)
{
    const auto refuse = [&](const std::string &key, const char *cause) {
        configuration.refusals.push_back(key + ": " + cause +
                                         "; remove this setting, or set Swing:on = off");
    };
    for (const Obstacle &obstacle : obstacles)
        if (!isAtDefault(settings, obstacle.key))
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

bool isLepton(int id)
{
    return std::abs(id) >= 11 && std::abs(id) <= 16;
}

void require(Settings &settings, Configuration &configuration, const std::string &key, bool value,
             const std::string &why)
{
    if (settings.flag(key) == value)
        return;
    settings.flag(key, value);
    configuration.changes.push_back(key + (value ? " = on (" : " = off (") + why + ")");
}

void switchOffReconnection(Settings &settings, const UserKeys &user, Configuration &configuration)
{
    const std::string reconnect = "ColourReconnection:reconnect";
    const std::string force = "ColourReconnection:forceHadronLevelCR";
    for (const std::string &key : {reconnect, force, std::string("ColourReconnection:mode")})
        if (user.isSet(key) && settings.flag(key == force ? force : reconnect))
            configuration.notes.push_back(
                key + " asks for a second colour reconnection, which is switched off");
    for (const std::string &key : {reconnect, force})
        require(settings, configuration, key, false, "the swing replaces it");
}

void setUpGlobalShower(Settings &settings, Configuration &configuration)
{
    const std::string why = "one final-state shower follows, over the whole event";
    require(settings, configuration, "PartonLevel:FSRinProcess", false, why);
    require(settings, configuration, "PartonLevel:FSRinResonances", false, why);
    require(settings, configuration, "PartonLevel:earlyResDec", false,
            "resonances decay within that shower");
    const bool ropes = settings.flag("Ropewalk:RopeHadronization");
    configuration.stringsUseVertices = ropes || settings.flag("HadronLevel:Rescatter") ||
                                       settings.flag("Fragmentation:setVertices");
    if (!configuration.leptonBeams || !configuration.propagatesVertices() || ropes)
        require(settings, configuration, "PartonVertex:setVertex", true, "partons need positions");
    if (!configuration.angantyr)
        return;

    if (settings.hasHardProc())
        require(settings, configuration, "SoftQCD:all", false,
                "Angantyr adds soft collisions itself, and would draw them for the signal too");
    configuration.checkHistory = settings.flag("Check:event") && settings.flag("Check:history");
    require(settings, configuration, "Check:history", false,
            "the plugin makes the same check in linear time");
    // Angantyr calls the hook only if it is to hadronise. The hook then leaves that out.
    configuration.hadronise = settings.flag("HadronLevel:all");
    settings.flag("HadronLevel:all", true);
}

} // namespace

Configuration configure(Settings &settings)
{
    Configuration configuration;
    configuration.angantyr =
        Pythia8::HeavyIons::isHeavyIon(settings) || settings.mode("HeavyIon:mode") == 2;
    configuration.leptonBeams =
        isLepton(settings.mode("Beams:idA")) && isLepton(settings.mode("Beams:idB")) &&
        !settings.flag("PDF:beamA2gamma") && !settings.flag("PDF:beamB2gamma");
    configuration.model = readModel(settings);

    const UserKeys user(settings);
    applyTune(settings, user, configuration);
    readSwingSettings(settings, configuration);
    if (configuration.model == Model::pythia)
        return configuration;
    refuseObstacles(settings, configuration);
    checkLaterStages(settings, configuration);
    setUpGlobalShower(settings, configuration);
    if (configuration.model == Model::swing)
        switchOffReconnection(settings, user, configuration);
    return configuration;
}

} // namespace swing
