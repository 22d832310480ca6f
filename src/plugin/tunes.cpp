#include "tunes.h"
#include "pythia_versions.h"

namespace swing {

namespace {

struct TunedValue {
    const char *tune, *key;
    double value;
};

// docs/tuning.md has the fits. A released tune never changes.
// Angantyr's epsilon acts only with SASDmode = -1.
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

    {"compact", "Swing:cut", 0.065},
    {"compact", "Swing:tauS", 2},
    {"compact", "Swing:weightPower", 1.954},
    {"compact", "PartonVertex:ProtonRadius", 0.1549},
    {"compact", "PartonVertex:EmissionWidth", 0.01},
    {"compact", "TimeShower:alphaSvalue", 0.1384},
    {"compact", "TimeShower:pTmin", 0.64},
    {"compact", "StringZ:aLund", 0.7615},
    {"compact", "StringPT:sigma", 0.3264},
    {"compact", "MultipartonInteractions:pT0Ref", 2.243},
    {"compact", "MultipartonInteractions:ecmPow", 0.27},
    {"compact", "MultipartonInteractions:expPow", 1.7},
    {"compact", "Angantyr:impactFudge", 0.855},

    {"baryons", "Swing:cut", 0.065},
    {"baryons", "Swing:tauS", 2},
    {"baryons", "Swing:weightPower", 1.954},
    {"baryons", "PartonVertex:ProtonRadius", 0.1549},
    {"baryons", "PartonVertex:EmissionWidth", 0.01},
    {"baryons", "TimeShower:alphaSvalue", 0.1384},
    {"baryons", "TimeShower:pTmin", 0.64},
    {"baryons", "StringZ:aLund", 0.7641},
    {"baryons", "StringPT:sigma", 0.3096},
    {"baryons", "MultipartonInteractions:pT0Ref", 2.141},
    {"baryons", "MultipartonInteractions:ecmPow", 0.27},
    {"baryons", "MultipartonInteractions:expPow", 1.7},
    {"baryons", "Angantyr:impactFudge", 0.855},
    {"baryons", "StringFragmentation:doStrangeJunctions", 1},
    {"baryons", "Swing:junctionStrength", 0.6956},
    {"baryons", "StringFlav:probQQtoQ", 0.0792},
};

// Part of every tune, where it is not Pythia's default.
constexpr TunedValue stopMass = {"", "StringFragmentation:stopMass", 0.8};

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

bool needsEpsilon(const std::string &key)
{
    return key == "Angantyr:SASDmode" || key == "Angantyr:epsilonSABS";
}

// Only a nucleus has secondary collisions.
bool canAct(const std::string &key, Pythia8::Settings &settings, const Configuration &configuration)
{
    if (needsEpsilon(key))
        return Pythia8::HeavyIons::isHeavyIon(settings);
    return configuration.angantyr || key.find("Angantyr:") != 0;
}

std::string textOf(double value)
{
    std::ostringstream text;
    text << value;
    return text.str();
}

// Returns the value as a card would give it.
std::string assign(Pythia8::Settings &settings, const TunedValue &tuned)
{
    if (settings.isFlag(tuned.key)) {
        settings.flag(tuned.key, tuned.value != 0.0);
        return tuned.value != 0.0 ? "on" : "off";
    }
    if (settings.isMode(tuned.key))
        settings.mode(tuned.key, static_cast<int>(tuned.value));
    else
        settings.parm(tuned.key, tuned.value);
    return textOf(tuned.value);
}

// GeV, for a pair of nucleons. It neglects their masses, and is 0 if the settings do not tell it.
double collisionEnergy(Pythia8::Settings &settings)
{
    switch (settings.mode("Beams:frameType")) {
    case 1:
        return settings.parm("Beams:eCM");
    case 2:
        return 2.0 * std::sqrt(std::max(1.0, settings.parm("Beams:eA")) *
                               std::max(1.0, settings.parm("Beams:eB")));
    default:
        return 0.0;
    }
}

constexpr const char *energyKey = "MultipartonInteractions:ecmPow";

void noteLowEnergy(Pythia8::Settings &settings, Configuration &configuration)
{
    constexpr double lowestFitted = 2700.0; // GeV; the fits begin at 2.76 TeV
    const double energy = collisionEnergy(settings);
    const bool hasInteractions =
        settings.flag("PartonLevel:MPI") &&
        std::min(std::abs(settings.mode("Beams:idA")), std::abs(settings.mode("Beams:idB"))) >
            100; // two hadrons
    if (hasInteractions && energy > 0.0 && energy < lowestFitted)
        configuration.notes.push_back("the tune " + configuration.tune +
                                      " gives too many particles below 2.76 TeV; set " + energyKey +
                                      " = " + textOf(settings.parmDefault(energyKey)));
}

// The paper's tables give the keys that it tuned, and count on the defaults for all others.
std::string chosenTune(Pythia8::Settings &settings, const UserKeys &user,
                       Configuration &configuration)
{
    constexpr const char *papersSwitch = "Gleipnir:perturbativeSwing";
    if (user.isSet("Swing:tune") || !user.isSet(papersSwitch) ||
        configuration.model != Model::swing)
        return Pythia8::toLower(settings.word("Swing:tune"));
    configuration.notes.push_back(std::string(papersSwitch) +
                                  " marks one of the paper's cards, so the tune is paper; name "
                                  "another with Swing:tune");
    return "paper";
}

} // namespace

const char *defaultTune()
{
    return "compact";
}

void applyTune(Pythia8::Settings &settings, const UserKeys &user, Configuration &configuration)
{
    const std::string tune = chosenTune(settings, user, configuration);
    std::string names;
    if (!isKnown(tune, names)) {
        configuration.refusals.push_back("Swing:tune: '" + tune + "' is unknown; use " + names);
        return;
    }
    if (configuration.model != Model::swing || tune == "none" ||
        isForeignTune(settings, configuration))
        return;

    configuration.tune = tune;
    const auto set = [&](const TunedValue &tuned) {
        configuration.changes.push_back(tuned.key + (" = " + assign(settings, tuned)) + " (tune " +
                                        tune + ")");
    };
    if (this_pythia::hasFormerStopMass && !user.isSet(stopMass.key))
        set(stopMass);
    std::string leftOut;
    for (const TunedValue &tuned : tunedValues) {
        const std::string key = tuned.key;
        if (tune != tuned.tune || !canAct(key, settings, configuration) || user.isSet(key))
            continue;
        if (needsEpsilon(key) && !this_pythia::hasAngantyrEpsilon)
            leftOut += (leftOut.empty() ? "" : " and ") + key + " = " + textOf(tuned.value);
        else
            set(tuned);
        if (key == energyKey)
            noteLowEnergy(settings, configuration);
    }
    if (!leftOut.empty())
        configuration.notes.push_back(
            "the tune " + tune + " runs without " + leftOut + ", a model that Pythia " +
            this_pythia::nameOf(this_pythia::version) +
            " lacks, so its results for nuclei are not those of the manual; for those, use " +
            this_pythia::withEpsilon);
}

} // namespace swing
