#include "shower.h"
#include "internals.h"

#include <algorithm>

namespace swing {

using internals::dipoleEnds;
using Pythia8::TimeDipoleEnd;

namespace {

swing_side sideOf(const TimeDipoleEnd &dipole)
{
    return dipole.colType > 0 ? SWING_COLOUR : SWING_ANTICOLOUR;
}

template <class Map> void renumber(TimeDipoleEnd &dipole, Map map)
{
    dipole.iRadiator = map(dipole.iRadiator);
    dipole.iRecoiler = map(dipole.iRecoiler);
    if (dipole.iMEpartner >= 0)
        dipole.iMEpartner = map(dipole.iMEpartner);
}

} // namespace

void Shower::initialise(const Pythia8::PartonVertexPtr &vertices, Pythia8::WeightContainer *weights)
{
    initPtrs(nullptr, vertices, weights);
    init(beamAPtr, beamBPtr);
    partonSystemsPtr = &systems;
    qcdCutoff = parm("TimeShower:pTmin");
}

void Shower::start(Pythia8::Event &record, PartnerFinder partnerFinder)
{
    event = &record;
    partnerOf = std::move(partnerFinder);
    systems.clear();
    places.clear();
    ends.clear();
    while (!trials.empty())
        trials.pop();
    highestStartPT = 0.0;
}

ParticleId Shower::addParticle(int entry)
{
    if (endsOf.size() == places.size())
        endsOf.emplace_back();
    endsOf[places.size()].clear();
    places.push_back(entry);
    return size() - 1;
}

int Shower::addEnd(const TimeDipoleEnd &dipole)
{
    ends.push_back({0, true, dipole});
    // Pythia would move some emissions next to a junction to the radiator's other colour line.
    ends.back().dipole.hasJunction = false;
    return static_cast<int>(ends.size()) - 1;
}

void Shower::watch(int end)
{
    for (const ParticleId particle : {ends[end].dipole.iRadiator, ends[end].dipole.iRecoiler}) {
        std::vector<int> &list = endsOf[particle];
        if (std::find(list.begin(), list.end(), end) == list.end())
            list.push_back(end);
    }
}

void Shower::addSystem(const std::vector<int> &entries, int resonance, double pTlimit)
{
    const ParticleId first = size();
    const int system = systems.addSys();
    systems.setInRes(system, resonance);
    for (const int entry : entries) {
        systems.addOut(system, entry);
        addParticle(entry);
    }
    prepare(system, *event, true);
    // From now on Pythia only asks whether the system is a decay; it need not list its members.
    systems.popBack();
    systems.addSys();
    systems.setInRes(system, resonance);
    systems.setInA(system, resonance == 0 ? 1 : 0);
    systems.setInB(system, resonance == 0 ? 2 : 0);

    const int firstEnd = static_cast<int>(ends.size());
    for (TimeDipoleEnd dipole : dipoleEnds(*this)) {
        dipole.pTmax = std::min(dipole.pTmax, pTlimit);
        renumber(dipole, [&](int entry) {
            const auto found = std::lower_bound(entries.begin(), entries.end(), entry);
            return found == entries.end() || *found != entry
                       ? noParticle
                       : first + static_cast<int>(found - entries.begin());
        });
        if (dipole.iMEpartner == noParticle)
            dipole.MEtype = 0;
        if (dipole.iRecoiler != noParticle)
            addEnd(dipole);
    }
    for (int end = firstEnd; end < static_cast<int>(ends.size()); end++) {
        highestStartPT = std::max(highestStartPT, ends[end].dipole.pTmax);
        watch(end);
        tryEnd(end, pTlimit);
    }
}

// Appends the end to Pythia's list, in terms of the event record.
void Shower::lend(int end)
{
    dipoleEnds(*this).push_back(ends[end].dipole);
    renumber(dipoleEnds(*this).back(), [this](ParticleId particle) { return places[particle]; });
}

void Shower::tryEnd(int end, double pT)
{
    End &own = ends[end];
    own.trial++;
    if (!own.alive || (own.dipole.colType != 0 && pT <= qcdCutoff))
        return;

    const int radiator = own.dipole.iRadiator, recoiler = own.dipole.iRecoiler;
    const int partner = own.dipole.iMEpartner;
    std::vector<TimeDipoleEnd> &lent = dipoleEnds(*this);
    lent.clear();
    lend(end);
    const double trialPT = pTnext(*event, pT, 0.0);
    if (trialPT <= 0.0)
        return;
    own.dipole = std::move(lent.front());
    own.dipole.iRadiator = radiator;
    own.dipole.iRecoiler = recoiler;
    own.dipole.iMEpartner = partner;
    trials.push({trialPT, end, own.trial});
}

double Shower::nextPT()
{
    while (!trials.empty() && trials.top().number != ends[trials.top().end].trial)
        trials.pop();
    return trials.empty() ? 0.0 : trials.top().pT;
}

// Adds to `touched` the ends that the particle is radiator or recoiler of now.
void Shower::collectEnds(ParticleId particle)
{
    std::vector<int> &list = endsOf[particle];
    const auto isOver = [&](int end) {
        const TimeDipoleEnd &dipole = ends[end].dipole;
        return !ends[end].alive || (dipole.iRadiator != particle && dipole.iRecoiler != particle);
    };
    list.erase(std::remove_if(list.begin(), list.end(), isOver), list.end());
    for (const int end : list)
        if (std::find(touched.begin(), touched.end(), end) == touched.end())
            touched.push_back(end);
}

bool Shower::emit(Emission &emission)
{
    emissionPT = nextPT();
    const int selected = trials.top().end;
    emission.radiator = ends[selected].dipole.iRadiator;
    emission.recoiler = ends[selected].dipole.iRecoiler;
    emission.radiatorBefore = places[emission.radiator];
    emission.recoilerBefore = places[emission.recoiler];

    touched.assign(1, selected);
    collectEnds(emission.radiator);
    dipoleEnds(*this).clear();
    for (const int end : touched)
        lend(end);
    internals::selectEnd(*this, 0);

    // Pythia appends the radiator, the emitted particle and the recoiler, in that order.
    const int firstNew = event->size();
    if (!branch(*event)) {
        tryEnd(selected, emissionPT);
        return false;
    }
    places[emission.radiator] = firstNew;
    emission.emitted = addParticle(firstNew + 1);
    places[emission.recoiler] = firstNew + 2;
    takeBack(emission);
    // Pythia would only renumber these, but their dipoles have lost mass.
    collectEnds(emission.recoiler);
    return true;
}

void Shower::takeBack(const Emission &emission)
{
    std::vector<TimeDipoleEnd> &lent = dipoleEnds(*this);
    const size_t oldEnds = touched.size();
    const int firstNew = places[emission.radiator];
    const ParticleId newcomers[] = {emission.radiator, emission.emitted, emission.recoiler};
    for (size_t i = 0; i < lent.size(); i++) {
        TimeDipoleEnd &dipole = lent[i];
        // A new end names only the three newcomers; an old one may also name those it had.
        const TimeDipoleEnd &before = ends[touched[i < oldEnds ? i : 0]].dipole;
        renumber(dipole, [&](int entry) {
            if (entry >= firstNew)
                return newcomers[entry - firstNew];
            if (entry == places[before.iRadiator])
                return before.iRadiator;
            return entry == places[before.iRecoiler] ? before.iRecoiler : before.iMEpartner;
        });
        if (i < oldEnds) {
            // Pythia would let a recoiler radiate from this pT, even above its own scale.
            dipole.pTmax = std::min(dipole.pTmax, before.pTmax);
            ends[touched[i]].dipole = std::move(dipole);
        } else {
            touched.push_back(addEnd(dipole));
        }
    }
}

bool Shower::pointAtPartner(int end)
{
    TimeDipoleEnd &dipole = ends[end].dipole;
    const ParticleId partner = partnerOf(dipole.iRadiator, sideOf(dipole));
    if (partner == noParticle || partner == dipole.iRecoiler)
        return false;
    dipole.iRecoiler = partner;
    return true;
}

void Shower::settle(const Emission &emission)
{
    for (const int end : touched) {
        TimeDipoleEnd &dipole = ends[end].dipole;
        if (dipole.colType != 0) {
            // After g -> q qbar, Pythia can leave a junction leg's second end on the wrong quark.
            const Pythia8::Particle &radiator = (*event)[places[dipole.iRadiator]];
            if ((dipole.colType > 0 ? radiator.col() : radiator.acol()) == 0)
                dipole.iRadiator =
                    dipole.iRadiator == emission.radiator ? emission.emitted : emission.radiator;
            pointAtPartner(end);
        }
        const bool radiates = dipole.colType != 0 || dipole.chgType != 0 || dipole.gamType != 0;
        ends[end].alive = radiates && dipole.iRadiator != dipole.iRecoiler;
        watch(end);
        tryEnd(end, emissionPT);
    }
}

void Shower::followColour(ParticleId particle, swing_side side, double pT)
{
    if (pT <= qcdCutoff) // most swings come after the last gluon
        return;
    touched.clear();
    collectEnds(particle);
    for (const int end : touched) {
        const TimeDipoleEnd &dipole = ends[end].dipole;
        if (dipole.iRadiator == particle && dipole.colType != 0 && sideOf(dipole) == side &&
            pointAtPartner(end)) {
            watch(end);
            tryEnd(end, pT);
        }
    }
}

void Shower::retire(ParticleId particle, ParticleId heir, double pT)
{
    touched.clear();
    collectEnds(particle);
    for (const int end : touched) {
        TimeDipoleEnd &dipole = ends[end].dipole;
        ends[end].alive = dipole.iRadiator != particle && heir != noParticle;
        if (ends[end].alive)
            dipole.iRecoiler = heir;
        dipole.pTmax = std::min(dipole.pTmax, pT);
        watch(end);
        tryEnd(end, pT);
    }
}

} // namespace swing
