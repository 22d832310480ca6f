// What the global shower and the swing need of Pythia's settings.
#include "configuration.h"
#include "handover.h"
#include "mpi_tables.h"
#include "obstacles.h"
#include "tunes.h"

#include <Pythia8/HeavyIons.h>

namespace swing {

using Pythia8::Settings;

namespace {

bool isLepton(int id)
{
    return std::abs(id) >= 11 && std::abs(id) <= 16;
}

bool isHadron(int id)
{
    return std::abs(id) > 100;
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
    if (configuration.junctionStrength > 0.0)
        require(settings, configuration, "ColourReconnection:allowDoubleJunRem", false,
                "the hadron level would undo the swing's junction pairs");
}

// The hook stops looking after a few emissions, since later ones are softer. The global shower
// starts again at the handover, after the softest initial-state ones.
void keepPowhegVetoing(Settings &settings, Configuration &configuration)
{
    constexpr int always = 1000000;
    if (settings.mode("POWHEG:veto") == 0 || settings.mode("POWHEG:vetoCount") >= always)
        return;
    settings.mode("POWHEG:vetoCount", always);
    configuration.changes.push_back("POWHEG:vetoCount = " + std::to_string(always) +
                                    " (the veto must hold below the handover too)");
}

void setUpGlobalShower(Settings &settings, Configuration &configuration)
{
    const std::string why = "one final-state shower follows, over the whole event";
    const std::string whyLate = "resonances decay within that shower";
    if (configuration.handover == 0.0)
        require(settings, configuration, "PartonLevel:FSRinProcess", false, why);
    require(settings, configuration, "PartonLevel:FSRinResonances", false, why);
    require(settings, configuration, "PartonLevel:earlyResDec", false, whyLate);
    if (configuration.handover > 0.0) {
        require(settings, configuration, "TimeShower:interleaveResDec", false, whyLate);
        keepPowhegVetoing(settings, configuration);
    }
    const bool ropes = settings.flag("Ropewalk:RopeHadronization");
    configuration.stringsUseVertices = ropes || settings.flag("HadronLevel:Rescatter") ||
                                       settings.flag("Fragmentation:setVertices");
    if (!configuration.leptonBeams || !configuration.propagatesVertices() || ropes)
        require(settings, configuration, "PartonVertex:setVertex", true, "partons need positions");
    configuration.hadronise = settings.flag("HadronLevel:all");
    if (!configuration.angantyr)
        return;

    if (settings.hasHardProc())
        require(settings, configuration, "SoftQCD:all", false,
                "Angantyr adds soft collisions itself, and would draw them for the signal too");
    configuration.checkHistory = settings.flag("Check:event") && settings.flag("Check:history");
    require(settings, configuration, "Check:history", false,
            "the plugin makes the same check in linear time");
    // Angantyr calls the hook only if it is to hadronise. The hook then leaves that out.
    settings.flag("HadronLevel:all", true);
}

} // namespace

Configuration configure(Settings &settings)
{
    Configuration configuration;
    configuration.angantyr =
        Pythia8::HeavyIons::isHeavyIon(settings) || settings.mode("HeavyIon:mode") == 2;
    configuration.hasHadronBeam =
        isHadron(settings.mode("Beams:idA")) || isHadron(settings.mode("Beams:idB"));
    configuration.leptonBeams =
        isLepton(settings.mode("Beams:idA")) && isLepton(settings.mode("Beams:idB")) &&
        !settings.flag("PDF:beamA2gamma") && !settings.flag("PDF:beamB2gamma");
    configuration.model = readModel(settings);

    const UserKeys user(settings);
    applyTune(settings, user, configuration);
    readSwingSettings(settings, configuration);
    if (configuration.model == Model::pythia)
        return configuration;
    configuration.onlyCountsEvents = settings.flag("Merging:doXSectionEstimate");
    refuseObstacles(settings, configuration);
    chooseHandover(settings, user, configuration);
    dropStaleTables(settings, configuration);
    setUpGlobalShower(settings, configuration);
    if (configuration.model == Model::swing)
        switchOffReconnection(settings, user, configuration);
    return configuration;
}

} // namespace swing
