#include "hooks.h"
#include "plugin/pythia_versions.h"

// Each of these headers declares itself a plugin library, which they cannot all be in one file.
#undef PYTHIA8_PLUGIN_CLASS
#undef PYTHIA8_PLUGIN_SETTINGS
#undef PYTHIA8_PLUGIN_VERSIONS
#define PYTHIA8_PLUGIN_CLASS(...)
#define PYTHIA8_PLUGIN_SETTINGS(...)
#define PYTHIA8_PLUGIN_VERSIONS(...)
#include <Pythia8Plugins/PowhegHooks.h>
#include SWING_JET_MATCHING_HEADER
#include SWING_DECAY_FILTER_HEADER

namespace swing {

using Pythia8::Pythia;

namespace {

using DecayFilter = SWING_DECAY_FILTER;

class CountingFilter final : public DecayFilter {
  public:
    explicit CountingFilter(FilterCounts &counts)
        : DecayFilter(SWING_DECAY_FILTER_ARGUMENTS), counts(counts)
    {
    }

    // Pythia decays the same resonances again until they pass, and has no way to give up.
    bool doVetoResonanceDecays(Pythia8::Event &process) override
    {
        constexpr int mostTries = 1000000;
        const bool isVetoed = DecayFilter::doVetoResonanceDecays(process);
        counts.tried++;
        counts.passed += isVetoed ? 0.0 : 1.0;
        tries = isVetoed ? tries + 1 : 0;
        if (tries == mostTries) {
            loggerPtr->abortMsg("ResonanceDecayFilter",
                                "a million decays of one event have not passed; check its mothers "
                                "and daughters against the process and the open channels");
            std::exit(1); // NOLINT(concurrency-mt-unsafe): as Pythia's own hooks do
        }
        return isVetoed;
    }

  private:
    FilterCounts &counts;
    int tries = 0;
};

bool refuse(const std::string &key, const char *cause)
{
    std::cout << " Swing error: " << key << ": " << cause << '\n';
    return false;
}

bool fitsOneLoop(Pythia &pythia)
{
    for (const char *family : {"merging:doumeps", "merging:donl3", "merging:dounlops"})
        for (const auto &[key, flag] : pythia.settings.getFlagMap(family))
            if (flag.valNow)
                return refuse(
                    flag.name,
                    "this scheme needs several passes over its files, and swing run makes "
                    "one; run Pythia's example main164, with the plugin's line in its card");
    if (pythia.flag("Merging:doUserMerging"))
        return refuse("Merging:doUserMerging",
                      "this needs MergingHooks of your own; choose another definition of the "
                      "merging scale, or use the plugin in your program");
    if (pythia.word("Alpgen:file") != "void")
        return refuse("Alpgen:file",
                      "swing run reads Les Houches files only; convert the events, or "
                      "run Pythia's example main164, with the plugin's line in its card");
    return true;
}

// "library::Class", and then perhaps how to install it and a card to read.
std::vector<std::string> fieldsOf(const std::string &plugin)
{
    std::vector<std::string> fields;
    for (size_t start = 0, end = 0; end != std::string::npos; start = end + 2) {
        end = plugin.find("::", start);
        fields.push_back(plugin.substr(start, end - start));
    }
    fields.resize(std::max<size_t>(fields.size(), 3));
    return fields;
}

bool cardLoads(Pythia &pythia, const std::string &className)
{
    const std::vector<std::string> plugins = pythia.settings.wvec("Init:plugins");
    return std::any_of(plugins.begin(), plugins.end(), [&](const std::string &plugin) {
        return fieldsOf(plugin)[1].rfind(className, 0) == 0;
    });
}

// A plugin that is a UserHooks removes all earlier ones, unless it is marked "add".
void letPluginsJoin(Pythia &pythia)
{
    std::vector<std::string> plugins = pythia.settings.wvec("Init:plugins");
    for (std::string &plugin : plugins) {
        std::vector<std::string> fields = fieldsOf(plugin);
        if (Pythia8::type_plugin(fields[0], fields[1], &pythia.logger) !=
            typeid(Pythia8::UserHooks).name())
            continue;
        fields[2] = "add";
        plugin.clear();
        for (const std::string &field : fields)
            plugin += (plugin.empty() ? "" : "::") + field;
    }
    pythia.settings.wvec("Init:plugins", plugins);
}

// The hook takes an empty list for "any", but the settings' default is {0}, which nothing matches.
void clearUnsetLists(Pythia8::Settings &settings)
{
    for (const char *key : {"ResonanceDecayFilter:mothers", "ResonanceDecayFilter:daughters"})
        if (settings.mvec(key) == std::vector<int>{0})
            settings.mvec(key, {});
}

// By the key that asks for each.
std::map<std::string, Pythia8::UserHooksPtr> wantedHooks(Pythia &pythia, FilterCounts &filter)
{
    std::map<std::string, Pythia8::UserHooksPtr> hooks;
    if ((pythia.mode("POWHEG:veto") > 0 || pythia.mode("POWHEG:MPIveto") > 0) &&
        !cardLoads(pythia, "PowhegHooks"))
        hooks["POWHEG:veto"] = std::make_shared<Pythia8::PowhegHooks>();
    if (pythia.flag("JetMatching:merge") && !cardLoads(pythia, "JetMatching")) {
        if (pythia.mode("JetMatching:scheme") == 1)
            hooks["JetMatching:merge"] = std::make_shared<Pythia8::JetMatchingMadgraph>();
        else
            hooks["JetMatching:merge"] = std::make_shared<Pythia8::JetMatchingAlpgen>();
    }
    if (pythia.flag("ResonanceDecayFilter:filter") && !cardLoads(pythia, "ResonanceDecayFilter")) {
        clearUnsetLists(pythia.settings);
        hooks["ResonanceDecayFilter:filter"] = std::make_shared<CountingFilter>(filter);
    }
    return hooks;
}

} // namespace

bool installHooks(Pythia &pythia, FilterCounts &filter)
{
    if (!fitsOneLoop(pythia))
        return false;
    // These change no event, only how Pythia reports it: with the merging weight in the event's
    // weight and in the cross section, and with a veto not as a failure.
    pythia.settings.flag("Merging:includeWeightInXsection", true);
    pythia.settings.flag("Check:abortIfVeto", false);

    const bool angantyr =
        Pythia8::HeavyIons::isHeavyIon(pythia.settings) || pythia.mode("HeavyIon:mode") == 2;
    const auto hooks = wantedHooks(pythia, filter);
    if (angantyr && !hooks.empty())
        return refuse(
            hooks.begin()->first,
            "Pythia's heavy-ion model does not pass hooks on to its hard process; collide "
            "two hadrons, with 'HeavyIon:mode = 1'");
    for (const auto &[key, hook] : hooks)
        pythia.addUserHooksPtr(hook);
    if (!hooks.empty())
        letPluginsJoin(pythia);
    return true;
}

} // namespace swing
