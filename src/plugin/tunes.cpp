#include "tunes.h"

#include <Pythia8/HeavyIons.h>

namespace swing {

namespace {

struct TunedValue {
    const char *tune, *key;
    double value;
};

// docs/tuning.md has the fits. A released tune never changes.
// The Angantyr keys matter for nuclei only; its epsilon acts only with SASDmode = -1.
constexpr TunedValue tunedValues[] = {
    {"paper", "TimeShower:alphaSvalue", 0.14},
    {"paper", "MultipartonInteractions:pT0Ref", 2.60},
    {"paper", "Angantyr:SASDmode", -1},
    {"paper", "Angantyr:epsilonSABS", -0.05},

    {"refit", "TimeShower:alphaSvalue", 0.1407},
    {"refit", "MultipartonInteractions:pT0Ref", 2.446},
    {"refit", "Angantyr:SASDmode", -1},
    {"refit", "Angantyr:epsilonSABS", -0.081},

    {"joint", "TimeShower:alphaSvalue", 0.1423},
    {"joint", "MultipartonInteractions:pT0Ref", 2.40},
    {"joint", "Angantyr:SASDmode", -1},
    {"joint", "Angantyr:epsilonSABS", -0.35},
    {"joint", "Swing:strength", 3.7},
    {"joint", "Swing:cut", 0.29},
    {"joint", "Swing:tauS", 0.67},
    {"joint", "Swing:nudge", 1.35},
    {"joint", "Swing:weightPower", 2.4},
};

bool isKnown(const std::string &tune, std::string &names)
{
    names = "none";
    bool known = tune == "none";
    for (const TunedValue &tuned : tunedValues) {
        known = known || tune == tuned.tune;
        if (names.find(tuned.tune) == std::string::npos)
            names += std::string(", ") + tuned.tune;
    }
    return known;
}

bool isForeignTune(Pythia8::Settings &settings, Configuration &configuration)
{
    for (const char *key : {"Tune:pp", "Tune:ee"})
        if (settings.mode(key) != settings.modeDefault(key)) {
            configuration.notes.push_back(
                key + (" = " + std::to_string(settings.mode(key))) +
                " replaces the swing's tune, but was not made for the swing");
            return true;
        }
    return false;
}

} // namespace

const char *defaultTune()
{
    return "refit";
}

void applyTune(Pythia8::Settings &settings, const UserKeys &user, Configuration &configuration)
{
    const std::string tune = Pythia8::toLower(settings.word("Swing:tune"));
    std::string names;
    if (!isKnown(tune, names)) {
        configuration.refusals.push_back("Swing:tune: '" + tune + "' is unknown; use " + names);
        return;
    }
    if (configuration.model != Model::swing || tune == "none" ||
        isForeignTune(settings, configuration))
        return;

    configuration.tune = tune;
    const bool nuclei = Pythia8::HeavyIons::isHeavyIon(settings);
    for (const TunedValue &tuned : tunedValues) {
        const std::string key = tuned.key;
        if (tune != tuned.tune || (!nuclei && key.find("Angantyr:") == 0))
            continue;
        if (user.isSet(key))
            continue;
        if (settings.isMode(key))
            settings.mode(key, static_cast<int>(tuned.value));
        else
            settings.parm(key, tuned.value);
        std::ostringstream change;
        change << key << " = " << tuned.value << " (tune " << tune << ")";
        configuration.changes.push_back(change.str());
    }
}

} // namespace swing
