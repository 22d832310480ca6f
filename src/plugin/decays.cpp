// How a collision, and each decay in it, enters the evolution. docs/model.md gives the choices.
#include "evolution.h"
#include "mend.h"
#include "record.h"

namespace swing {

using Pythia8::Event;
using Pythia8::FM2MM;
using Pythia8::MM2FM;
using Pythia8::Particle;
using Pythia8::Vec4;

namespace {

constexpr double longLived = 1e6; // fm; past this, a lifetime in the record is the user's

bool hasDecayed(const Event &event, int entry)
{
    const int daughter = event[entry].daughter1();
    return event[entry].status() < 0 && daughter > 0 && isDecayProduct(event, daughter) &&
           event[daughter].mother1() == entry;
}

std::vector<int> productsOf(const Particle &resonance)
{
    std::vector<int> products;
    const int last = std::max(resonance.daughter1(), resonance.daughter2());
    for (int entry = resonance.daughter1(); entry <= last; entry++)
        products.push_back(entry);
    return products;
}

} // namespace

// The mean is hbar/Gamma on the peak and falls off it, as in Sjöstrand and Khoze's model of
// W pairs (hep-ph/9310242).
double Evolution::drawLifetime(const Particle &resonance)
{
    const double width = resonance.mWidth(), pole = resonance.m0(), m2 = resonance.m2();
    if (width <= 0.0 || pole <= 0.0 || resonance.tau() * MM2FM > longLived)
        return resonance.tau() * MM2FM;
    return SWING_HBARC * resonance.m() / std::hypot(m2 - pole * pole, width * m2 / pole) *
           random->exp();
}

// Schedules the coloured resonances among the entries, and returns the colourless ones.
std::vector<Evolution::Resonance> Evolution::addSystem(const std::vector<int> &entries, int mother,
                                                       double pTlimit, int collision)
{
    std::vector<Resonance> colourless;
    ParticleId particle = driver.size();
    for (const int index : entries) {
        Particle &member = (*event)[index];
        if (!member.isFinal()) {
            const Resonance resonance = {particle, member, drawLifetime(member), collision};
            member.statusPos();
            member.daughters(0, 0);
            if (isColoured(member))
                scheduled.emplace(tauNow + std::min(resonance.lifetime, configuration.engine.tau_s),
                                  resonance);
            else
                colourless.push_back(resonance);
        }
        tracked.push_back({SWING_NO_PARTON, collision});
        particle++;
    }
    driver.addSystem(entries, mother, pTlimit);
    return colourless;
}

// A colourless resonance has decayed by the time that the shower starts. Where there are several,
// as in a W pair, they first radiate photons against each other. Takes them out of `entries`.
std::vector<Evolution::Resonance> Evolution::radiateFromBosons(std::vector<int> &entries,
                                                               int collision)
{
    const auto isBoson = [this](int index) {
        return !(*event)[index].isFinal() && !isColoured((*event)[index]);
    };
    std::vector<int> bosons;
    std::copy_if(entries.begin(), entries.end(), std::back_inserter(bosons), isBoson);
    if (bosons.size() < 2)
        return {};
    entries.erase(std::remove_if(entries.begin(), entries.end(), isBoson), entries.end());
    std::vector<Resonance> resonances = addSystem(bosons, 0, INFINITY, collision);
    while (driver.nextPT() > 0.0)
        emit(scaleOf(driver.nextPT()));
    return resonances;
}

// Gives the products, and theirs in turn, the momentum and colours that the resonance has now.
void Evolution::handOverToProducts(const Resonance &resonance)
{
    const Particle &then = resonance.asDecayed;
    Particle &now = entry(resonance.particle);
    now.statusNeg();
    now.daughters(then.daughter1(), then.daughter2());
    now.tau(resonance.lifetime * FM2MM);

    Pythia8::RotBstMatrix boost;
    boost.bst(then.p(), now.p());
    const bool hasMoved = now.e() != then.e();
    std::vector<int> family = productsOf(then);
    for (const int product : family) {
        (*event)[product].mothers(driver.place(resonance.particle), 0);
        (*event)[product].vProd(now.vDec());
    }
    while (!family.empty()) {
        Particle &member = (*event)[family.back()];
        family.pop_back();
        if (hasMoved)
            member.rotbst(boost, false);
        if (member.col() != 0 && member.col() == then.col())
            member.col(now.col());
        if (member.acol() != 0 && member.acol() == then.acol())
            member.acol(now.acol());
        if (!member.isFinal())
            for (const int product : productsOf(member))
                family.push_back(product);
    }
}

void Evolution::leaveEngine(ParticleId particle)
{
    const int parton = tracked[particle].parton;
    for (const swing_side side : {SWING_COLOUR, SWING_ANTICOLOUR}) {
        const int other = swing_event_partner(engine.get(), parton, side);
        if (other == SWING_NO_PARTON)
            continue;
        const int tag = side == SWING_COLOUR ? entry(particle).col() : entry(particle).acol();
        keptIndices[tag] = swing_event_index(engine.get(), parton, side);
        const int colourEnd = side == SWING_COLOUR ? parton : other;
        swing_event_remove_dipole(engine.get(), colourEnd);
        traceMark(TRACE_LINK, particleOf[colourEnd], noParticle);
    }
}

// The products shower from half the mass. If the event is already past that scale they first
// catch up on their own, which keeps the mass of the resonance.
void Evolution::decay(const Resonance &first)
{
    const double pTnow = tauNow > 0.0 ? scaleOf(tauNow) : INFINITY;
    for (std::vector<Resonance> chain = {first}; !chain.empty();) {
        const Resonance resonance = chain.back();
        chain.pop_back();
        leaveEngine(resonance.particle);
        handOverToProducts(resonance);
        const std::vector<int> products = productsOf(resonance.asDecayed);
        const int mother = driver.place(resonance.particle);
        if (!isColoured(resonance.asDecayed) && resonance.lifetime > configuration.engine.tau_s) {
            driver.retire(resonance.particle, noParticle, pTnow);
            late.push_back({products, mother, resonance.collision});
            continue;
        }
        const ParticleId heir = driver.size();
        for (const Resonance &inner :
             addSystem(products, mother, 0.5 * resonance.asDecayed.m(), resonance.collision))
            chain.push_back(inner);
        driver.retire(resonance.particle, heir, pTnow);
        while (driver.nextPT() > pTnow)
            emit(scaleOf(driver.nextPT()));
        if (isColoured(resonance.asDecayed))
            driver.release(mother);
    }
}

void Evolution::evolveCollision(Event &record, Pythia8::Rndm &generator)
{
    const std::vector<int> collisions = subCollisions(record);
    std::vector<std::vector<int>> systems;
    for (int index = 3; index < record.size(); index++) {
        Particle &particle = record[index];
        if (!(particle.isFinal() || hasDecayed(record, index)) || isDecayProduct(record, index))
            continue;
        // The beams are Lorentz-contracted, whatever z Pythia gave the nucleons at rest.
        if (particle.hasVertex())
            particle.vProd(particle.xProd(), particle.yProd(), 0.0, 0.0);
        if (particle.isFinal() && !isColoured(particle) && particle.scale() <= 0.0)
            continue;
        systems.resize(std::max<size_t>(systems.size(), collisions[index] + 1));
        systems[collisions[index]].push_back(index);
    }

    isCollision = true;
    late.clear();
    begin(record, generator, configuration.propagatesVertices());
    const int collisionCount = static_cast<int>(systems.size());
    std::vector<Resonance> bosons;
    for (int collision = 0; collision < collisionCount; collision++)
        for (const Resonance &boson : radiateFromBosons(systems[collision], collision))
            bosons.push_back(boson);
    for (const Resonance &boson : bosons)
        decay(boson);
    for (int collision = 0; collision < collisionCount; collision++)
        for (const Resonance &resonance : addSystem(systems[collision], 0, INFINITY, collision))
            decay(resonance);
    run();

    while (!late.empty()) {
        const LateDecay next = late.back();
        late.pop_back();
        evolveAlone(next, 0.5 * record[next.mother].m());
    }
    if (configuration.model == Model::swing) {
        log.counts.mended += mendLightSinglets(record, 0);
        forgetJunctionEnds(record);
    }
}

// Around an origin of its own, because fm are lost in the rounding of a vertex mm away.
void Evolution::evolveAlone(const LateDecay &alone, double pTmax)
{
    const Vec4 origin = (*event)[alone.products.front()].vProd();
    std::vector<int> family = alone.products;
    for (size_t i = 0; i < family.size(); i++) {
        Particle &member = (*event)[family[i]];
        member.vProd(Vec4());
        if (!member.isFinal())
            for (const int product : productsOf(member))
                family.push_back(product);
    }
    const int firstNew = event->size();

    begin(*event, *random, true);
    for (const Resonance &resonance :
         addSystem(alone.products, alone.mother, pTmax, alone.collision))
        decay(resonance);
    run();

    for (int index = firstNew; index < event->size(); index++)
        family.push_back(index);
    for (const int index : family)
        (*event)[index].vProdAdd(origin);
}

int Evolution::evolveHadronDecay(Event &record, Pythia8::Rndm &generator, int first, int last,
                                 double pTmax)
{
    LateDecay products = {{}, record[first].mother1(), 0};
    for (int index = first; index <= last; index++)
        if (record[index].isFinal())
            products.products.push_back(index);
    event = &record;
    random = &generator;
    isCollision = false;
    const double before = log.counts.emissions;
    evolveAlone(products, pTmax);
    log.counts.mended += mendLightSinglets(record, first);
    return static_cast<int>(log.counts.emissions - before);
}

} // namespace swing
