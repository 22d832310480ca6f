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

// Pythia corrects the radiation of a top for its interference with the antitop, but looks for that
// among direct sisters only. After initial-state radiation both are copies.
int heavySister(const Pythia8::Event &event, int entry)
{
    int found = 0;
    for (const int sister : event[entry].sisterList(true))
        if (event[sister].isFinal() && event[sister].isResonance() &&
            (found == 0 || event[sister].idAbs() == event[entry].idAbs()))
            found = sister;
    return found;
}

} // namespace

void Shower::initialise(const Pythia8::PartonVertexPtr &vertices, Pythia8::WeightContainer *weights)
{
    initPtrs(nullptr, vertices, weights);
    init(beamAPtr, beamBPtr);
    partonSystemsPtr = &systems;
    qcdCutoff = parm("TimeShower:pTmin");
    quarkQedCutoff = parm("TimeShower:pTminChgQ");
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
    End &end = ends.add() = {0, true, {noParticle, noParticle}, dipole};
    // Pythia would move some emissions next to a junction to the radiator's other colour line.
    end.dipole.hasJunction = false;
    return ends.size() - 1;
}

void Shower::watch(int end)
{
    End &own = ends[end];
    const std::array<ParticleId, 2> now = {own.dipole.iRadiator, own.dipole.iRecoiler};
    for (const ParticleId particle : now)
        if (particle != own.listedBy[0] && particle != own.listedBy[1])
            endsOf[particle].push_back(end);
    own.listedBy = now;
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

    const int firstEnd = ends.size();
    for (TimeDipoleEnd dipole : dipoleEnds(*this)) {
        dipole.pTmax = std::min(dipole.pTmax, pTlimit);
        const bool isHeavy =
            resonance == 0 && dipole.colType != 0 && (*event)[dipole.iRadiator].isResonance();
        if (const int sister = isHeavy ? heavySister(*event, dipole.iRadiator) : 0; sister != 0) {
            dipole.iMEpartner = sister;
            dipole.MEtype = -1;
            internals::chooseCorrection(*this, *event, dipole);
        }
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
    for (int end = firstEnd; end < ends.size(); end++) {
        highestStartPT = std::max(highestStartPT, ends[end].dipole.pTmax);
        watch(end);
        tryEnd(end, pTlimit);
    }
}

// In a top's decay Pythia corrects the radiation for a colourless recoiler, and insists on one.
void Shower::release(int resonance)
{
    for (int system = 0; system < systems.sizeSys(); system++)
        if (systems.getInRes(system) == resonance)
            systems.setInRes(system, 0);
}

// Appends the end to Pythia's list, in terms of the event record.
void Shower::lend(int end)
{
    dipoleEnds(*this).push_back(ends[end].dipole);
    renumber(dipoleEnds(*this).back(), [this](ParticleId particle) { return places[particle]; });
}

// Spares Pythia the ends that it would turn away at once. No dipole reaches beyond pT^2 = p.q/2.
bool Shower::isBelowCutoff(const TimeDipoleEnd &dipole, double pT) const
{
    const Pythia8::Particle &radiator = (*event)[places[dipole.iRadiator]];
    const bool hasQuarkCharge = dipole.chgType != 0 && std::abs(dipole.chgType) != 3;
    const double cutoff = dipole.colType != 0 ? qcdCutoff : hasQuarkCharge ? quarkQedCutoff : 0.0;
    return std::min(pT, dipole.pTmax) <= cutoff ||
           0.5 * (radiator.p() * (*event)[places[dipole.iRecoiler]].p()) < cutoff * cutoff;
}

void Shower::tryEnd(int end, double pT)
{
    End &own = ends[end];
    own.trial++;
    if (!own.alive || isBelowCutoff(own.dipole, pT))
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
    size_t kept = 0;
    for (const int end : list) {
        const End &own = ends[end];
        if (!own.alive || (own.listedBy[0] != particle && own.listedBy[1] != particle))
            continue;
        list[kept++] = end;
        if ((own.dipole.iRadiator == particle || own.dipole.iRecoiler == particle) &&
            std::count(touched.begin(), touched.end(), end) == 0)
            touched.push_back(end);
    }
    list.resize(kept);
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
