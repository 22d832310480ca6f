// The class behind Init:plugins = {libpythia8swing.so::Swing}.
//
// It is a ShowerModel because that is constructed before Angantyr copies the settings, and because
// a UserHooks plugin would remove the user's hooks, or be removed by them.
#include "plugin.h"
#include "fragmentation.h"
#include "handover.h"
#include "ion_hooks.h"
#include "older_angantyr.h"
#include "pythia_versions.h"
#include "record.h"
#include "statistics.h"
#include "vertices.h"

#include <Pythia8/HeavyIons.h>
#include <Pythia8/Plugins.h>
#include <Pythia8/SimpleSpaceShower.h>

#include <chrono>
#include <optional>

namespace swing {

using Pythia8::Event;
using Pythia8::Pythia;
using Pythia8::Settings;

class Swing final : public Plugin {
  public:
    Swing(Pythia *pythia, Settings * /*settings*/, Pythia8::Logger * /*logger*/);

    bool init(Pythia8::MergingPtr merging, Pythia8::MergingHooksPtr mergingHooks,
              Pythia8::PartonVertexPtr vertices, Pythia8::WeightContainer *weights) override;
    bool initAfterBeams() override;
    EvolutionLog &log() override { return eventLog; }

  private:
    class Entrance;

    void refuseOtherShowerModels();
    void reconfigure();
    void noteBlindHooks();
    bool announce();
    void placeHadronsOnce();
    template <class Step> bool evolve(Step step);
    bool evolveCollision(Event &event);
    std::optional<int> evolveHadronDecay(Event &event, Entry first, Entry last, double pTmax);
    void cutBridges(Event &event);
    bool evolveIons();
    bool hadroniseIons();

    void onBeginEvent() override;
    void onEndEvent(Status status) override;
    void onStat() override { onStat({this}, &pythia); }
    void onStat(std::vector<PhysicsBase *> threads,
                Pythia * /*helper*/) SWING_OVERRIDE_THREADS_STAT;

    Pythia &pythia;
    Pythia8::ShowerModelPtr pythiasOwn; // does all the work when the model is Pythia's
    Configuration configuration;
    TemporarySettings forAngantyr{pythia.settings};
    EvolutionLog eventLog;
    Evolution evolution{configuration, eventLog};
    Pythia8::PartonVertexPtr partonVertices;
    Pythia8::WeightContainer *weightContainer = nullptr;
    std::shared_ptr<PatientFragmentation> fragmentation =
        std::make_shared<PatientFragmentation>(configuration, eventLog.counts);
    Pythia8::JunctionSplitting junctionSplitting;
    bool isInitialised = false;
    Statistics statistics;
};

// Pythia's own shower, for decays of leptons and above the handover, with the two calls through
// which we come in.
class Swing::Entrance final : public Pythia8::SimpleTimeShower {
  public:
    Entrance(Swing &plugin, bool stopsAtHandover) : plugin(plugin), stopsAtHandover(stopsAtHandover)
    {
    }

    // The trial showers of merging only make a weight, and run as they do in Pythia.
    double pTnext(Event &event, double from, double to, bool isFirst, bool isTrial) override
    {
        const double end =
            stopsAtHandover && !isTrial ? std::max(to, plugin.configuration.handover) : to;
        return SimpleTimeShower::pTnext(event, from, end, isFirst, isTrial);
    }
    using SimpleTimeShower::pTnext;

    // The last call of the ordinary parton level. It cannot report a failure, so a spoilt event
    // gets an entry that Pythia's checks reject.
    int showerQEDafterRemnants(Event &event) override
    {
        if (!plugin.configuration.onlyCountsEvents && !plugin.evolveCollision(event))
            spoil(event);
        return 0;
    }

    int shower(int first, int last, Event &event, double pTmax, int mostBranchings) override
    {
        if (plugin.configuration.model != Model::swing || mostBranchings > 0 ||
            std::none_of(&event[first], &event[last] + 1, isColoured))
            return SimpleTimeShower::shower(first, last, event, pTmax, mostBranchings);
        const std::optional<int> emissions =
            plugin.evolveHadronDecay(event, Entry(first), Entry(last), pTmax);
        if (!emissions)
            spoil(event);
        return emissions.value_or(0);
    }

  private:
    static void spoil(Event &event) { event.append(22, 51, 0, 0, NAN, NAN, NAN, NAN); }

    Swing &plugin;
    bool stopsAtHandover;
};

Swing::Swing(Pythia *pythia, Settings * /*settings*/, Pythia8::Logger * /*logger*/)
    : pythia(*pythia), pythiasOwn(pythia->getShowerModelPtr())
{
    registerSettings(&pythia->settings);
    configuration = configure(pythia->settings);
    if (configuration.model != Model::pythia)
        refuseOtherShowerModels();
    if (configuration.angantyr && configuration.handover > 0.0)
        forAngantyr.stopShowerAt(configuration.handover);
    if (configuration.angantyr)
        hideFromInnerGenerators(pythia->settings);
    if (configuration.angantyr && configuration.model != Model::pythia)
        followAngantyrsStat(*pythia, [this] { onStat(); });
    // Makes init() fail even if another plugin is about to replace this one.
    if (!announce())
        pythia->settings.readString("Swing:refused", false);
}

void Swing::refuseOtherShowerModels()
{
    const std::string cure = " is another shower model, and the swing needs its own; remove one";
    if (pythiasOwn)
        configuration.refusals.push_back("setShowerModelPtr: what was set before" + cure);
    for (const std::string &plugin : pythia.settings.wvec("Init:plugins")) {
        const size_t split = plugin.find("::");
        if (split == std::string::npos)
            continue;
        const std::string name = plugin.substr(split + 2, plugin.find("::", split + 2) - split - 2);
        if (name != "Swing" && Pythia8::type_plugin(plugin.substr(0, split), name,
                                                    &pythia.logger) == typeid(ShowerModel).name())
            configuration.refusals.emplace_back("Init:plugins: ").append(plugin).append(cure);
    }
}

// Says each thing once, and from one thread only. False if there was a refusal.
bool Swing::announce()
{
    std::ostringstream text;
    for (const std::string &change : configuration.changes)
        text << " Swing sets " << change << '\n';
    for (const std::string &note : configuration.notes)
        text << " Swing note: " << note << '\n';
    for (const std::string &refusal : configuration.refusals)
        text << " Swing error: " << refusal << '\n';
    if (pythia.settings.mode("Parallelism:index") <= 0)
        std::cout << text.str() << std::flush;
    configuration.changes.clear();
    configuration.notes.clear();
    return configuration.refusals.empty();
}

// Pythia constructs plugins in its first init() only, and by now has read some of the settings.
void Swing::reconfigure()
{
    Settings settings = pythia.settings;
    if (configuration.model != Model::pythia)
        for (const char *key : {"PartonLevel:FSRinProcess", "PartonLevel:FSRinResonances"})
            settings.resetFlag(key);
    Configuration again = configure(settings);
    bool same = again.model == configuration.model && again.tune == configuration.tune &&
                again.angantyr == configuration.angantyr;
    for (const char *key : {"PartonVertex:setVertex", "ColourReconnection:reconnect",
                            "ColourReconnection:forceHadronLevelCR", "PartonLevel:FSRinProcess",
                            "PartonLevel:FSRinResonances", "PartonLevel:earlyResDec",
                            "ColourReconnection:allowDoubleJunRem"})
        same = same && settings.flag(key) == pythia.settings.flag(key);
    if (!same)
        again.refusals.emplace_back(
            "a second init() cannot change the model, the tune, the kind of "
            "beams or what the swing has set; use a new Pythia object");
    again.changes.clear();
    again.notes.clear();
    again.model = configuration.model;
    again.handoverIsOurs = configuration.handoverIsOurs && again.handover == configuration.handover;
    configuration = again;
}

void Swing::noteBlindHooks()
{
    if (!userHooksPtr || isInitialised)
        return;
    const bool seesNoShower = configuration.handover == 0.0;
    const std::pair<bool, const char *> hooks[] = {
        {seesNoShower && userHooksPtr->canVetoPT(), "doVetoPT"},
        {seesNoShower && userHooksPtr->canVetoStep(), "doVetoStep"},
        {seesNoShower && userHooksPtr->canVetoPartonLevelEarly(), "doVetoPartonLevelEarly"},
        {userHooksPtr->canSetResonanceScale(), "scaleResonance"},
        {userHooksPtr->canReconnectResonanceSystems(), "doReconnectResonanceSystems"}};
    for (const auto &[isUsed, name] : hooks)
        if (isUsed)
            configuration.notes.push_back(
                std::string("UserHooks::") + name +
                " does not see the global shower, which runs later" +
                (seesNoShower ? "; Swing:handover gives the hard emissions back to Pythia" : ""));
}

// Pythia hands its PartonVertex to the hadron level only later. A user's own is left in place.
void Swing::placeHadronsOnce()
{
    const Pythia8::PartonVertex *present = partonVertices.get();
    if (present == nullptr || typeid(*present) != typeid(Pythia8::PartonVertex))
        return;
    partonVertices = std::make_shared<HadronVertices>(partonVertices);
    registerSubObject(*partonVertices);
    partonVertices->init();
    pythia.setPartonVertexPtr(partonVertices);
}

bool Swing::init(Pythia8::MergingPtr merging, Pythia8::MergingHooksPtr mergingHooks,
                 Pythia8::PartonVertexPtr vertices, Pythia8::WeightContainer *weights)
{
    forAngantyr.restore();
    if (isInitialised)
        reconfigure();
    if (configuration.model != Model::pythia)
        noteBlindHooks();
    isInitialised = true;
    if (!announce())
        return false;
    subObjects.clear();

    if (configuration.model == Model::pythia) {
        if (!pythiasOwn)
            pythiasOwn = this_pythia::makeShowerModel(mode("PartonShowers:model"));
        registerSubObject(*pythiasOwn);
        if (!pythiasOwn->init(merging, mergingHooks, vertices, weights))
            return false;
        timesPtr = pythiasOwn->getTimeShower();
        timesDecPtr = pythiasOwn->getTimeDecShower();
        spacePtr = pythiasOwn->getSpaceShower();
        mergingPtr = pythiasOwn->getMerging();
        mergingHooksPtr = pythiasOwn->getMergingHooks();
        return true;
    }

    mergingPtr = merging;
    mergingHooksPtr = mergingHooks;
    timesDecPtr = std::make_shared<Entrance>(*this, false);
    timesPtr = configuration.handover > 0.0 ? std::make_shared<Entrance>(*this, true) : timesDecPtr;
    spacePtr = std::make_shared<Pythia8::SimpleSpaceShower>();
    registerSubObject(*timesPtr);
    registerSubObject(*timesDecPtr);
    registerSubObject(*spacePtr);
    registerSubObject(evolution.physics());
    partonVertices = vertices;
    placeHadronsOnce();
    registerSubObject(junctionSplitting);
    fragmentation->takeOver(pythia);
    weightContainer = weights;
    if (configuration.angantyr) {
        pythia.getHeavyIonsPtr()->setHIUserHooksPtr(std::make_shared<IonHooks>(
            pythia.hiHooksPtr, [this](Pythia & /*same*/) { return hadroniseIons(); }));
        settingsPtr->flag("HadronLevel:all", configuration.hadronise);
    }
    return true;
}

bool Swing::initAfterBeams()
{
    if (configuration.model == Model::pythia)
        return pythiasOwn->initAfterBeams();
    // Only now are the beams of a Les Houches file known.
    if (mode("Beams:frameType") >= 4)
        configuration.leptonBeams = beamAPtr->isLepton() && beamBPtr->isLepton();
    const double mergingScale = mergingHooksPtr ? mergingHooksPtr->tms() : 0.0;
    if (configuration.handover > 0.0)
        fitHandoverToInput(*settingsPtr, mergingScale, configuration.leptonBeams, configuration);
    evolution.initialise(*settingsPtr, *partonSystemsPtr, partonVertices, weightContainer);
    junctionSplitting.init();
    return announce();
}

template <class Step> bool Swing::evolve(Step step)
{
    const auto start = std::chrono::steady_clock::now();
    try {
        step();
    } catch (const EvolutionError &error) {
        loggerPtr->errorMsg("Swing::evolve", "event dropped:", error.what());
        return false;
    }
    eventLog.counts.seconds +=
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    return true;
}

bool Swing::evolveCollision(Event &event)
{
    // Of an earlier try at this event, only its cost and its failure are left.
    evolution_counts fresh{};
    fresh.seconds = eventLog.counts.seconds;
    fresh.failures = eventLog.counts.failures;
    eventLog.counts = fresh;
    eventLog.swingTimes.clear();
    eventLog.trace.clear();
    if (!evolve([&] { evolution.evolveCollision(event, *rndmPtr); }))
        return false;
    // Ropes are made before the quarks that cut the bridges could be given their vertices.
    if (eventLog.counts.junction_pairs > 0.0 && configuration.hadronise &&
        flag("Ropewalk:RopeHadronization"))
        cutBridges(event);
    return true;
}

// Gives the number of emissions.
std::optional<int> Swing::evolveHadronDecay(Event &event, Entry first, Entry last, double pTmax)
{
    const double pairsBefore = eventLog.counts.junction_pairs;
    int emissions = 0;
    if (!evolve(
            [&] { emissions = evolution.evolveHadronDecay(event, *rndmPtr, first, last, pTmax); }))
        return std::nullopt;
    // The hadron level cuts bridges only once, before its first decay.
    if (eventLog.counts.junction_pairs > pairsBefore)
        cutBridges(event);
    return emissions;
}

// Leaves each singlet one junction at most. If Pythia cannot, the hadron level will say so.
void Swing::cutBridges(Event &event)
{
    const Entry firstNew(event.size());
    junctionSplitting.checkColours(event);
    inheritVertices(event, firstNew);
    forgetJunctionEnds(event);
}

bool Swing::evolveIons()
{
    const NucleonFrame frame(pythia.event, *beamSetupPtr);
    return evolveCollision(pythia.event);
}

// After a failure Angantyr quietly draws another collision, so it must be counted here.
bool Swing::hadroniseIons()
{
    bool isGood = evolveIons();
    if (isGood && configuration.hadronise) {
        const Pythia8::HIUserHooksPtr &users = pythia.hiHooksPtr;
        isGood = users && users->canForceHadronLevel() ? users->forceHadronLevel(pythia)
                                                       : pythia.forceHadronLevel(false);
    }
    if (isGood && configuration.checkHistory && !historyIsSound(pythia.event)) {
        loggerPtr->errorMsg("Swing::hadroniseIons", "mismatch in daughter and mother lists");
        isGood = false;
    }
    eventLog.counts.failures += isGood ? 0 : 1;
    return isGood;
}

void Swing::onBeginEvent()
{
    eventLog.counts = {};
}

void Swing::onEndEvent(Status status)
{
    // Pythia counts the hadron level's starts in 16, and the events that then pass in 18.
    if (!configuration.angantyr && status == COMPLETE)
        eventLog.counts.failures = std::max(0, infoPtr->getCounter(16) - infoPtr->getCounter(18));
    statistics.addEvent(eventLog.counts, status == COMPLETE);
}

void Swing::onStat(std::vector<PhysicsBase *> threads, Pythia * /*helper*/)
{
    Statistics all;
    for (const PhysicsBase *thread : threads)
        if (const auto *other = dynamic_cast<const Swing *>(thread))
            all.add(other->statistics);
    if (configuration.model != Model::pythia)
        all.print();
}

} // namespace swing

using Pythia8::Logger;
using Pythia8::Pythia;
using Pythia8::Settings;
using swing::Swing;

#pragma GCC visibility push(default)
// NOLINTBEGIN: the code in Pythia's macros is not ours
PYTHIA8_PLUGIN_CLASS(Pythia8::ShowerModel, Swing, true, false, false)
PYTHIA8_PLUGIN_SETTINGS(swing::registerSettings)
PYTHIA8_PLUGIN_PARALLEL(true)
// NOLINTEND
#pragma GCC visibility pop
