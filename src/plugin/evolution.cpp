// The competition between emissions and swings (paper, section 3.6). Decays are in decays.cpp.
#include "evolution.h"
#include "record.h"
#include "vertices.h"

#include <array>

namespace swing {

using Pythia8::Particle;

namespace {

constexpr double lowestStart = 0.5; // GeV; the evolution cannot start later than this scale

void check(swing_status status)
{
    if (status != SWING_OK)
        throw EvolutionError(swing_status_text(status));
}

// From Pythia's generator, so that its seed fixes the swings too. Each number has 48 bits.
uint64_t drawSeed(Pythia8::Rndm &random)
{
    const auto high = static_cast<uint64_t>(random.flat() * 0x1p32);
    return high << 32U | static_cast<uint64_t>(random.flat() * 0x1p32);
}

} // namespace

void Evolution::begin(Pythia8::Event &record, Pythia8::Rndm &generator, bool propagate)
{
    event = &record;
    random = &generator;
    propagating = propagate;
    driver.start(record,
                 [this](ParticleId particle, swing_side side) { return partner(particle, side); });
    engine.reset();
    tracked.clear();
    particleOf.clear();
    keptIndices.clear();
    scheduled.clear();
    firstUnjoined = 0;
    tauNow = 0.0;
}

ParticleId Evolution::partner(ParticleId particle, swing_side side) const
{
    const int other = swing_event_partner(engine.get(), tracked[particle].parton, side);
    return other == SWING_NO_PARTON ? noParticle : particleOf[other];
}

// Tells the engine of the particles added since the last call. A colour tag with only one parton
// ends on a junction: that leg is left out, so it radiates and does not swing.
void Evolution::joinEngine()
{
    const ParticleId first = firstUnjoined;
    firstUnjoined = driver.size();
    std::vector<std::pair<int, ParticleId>> anticolours;
    for (ParticleId particle = 0; particle < driver.size(); particle++) {
        const Particle &parton = entry(particle);
        if (!parton.isFinal() || !isColoured(parton))
            continue;
        if (particle >= first) {
            const swing_parton line = toParton(parton);
            check(swing_event_add_parton(engine.get(), &line, &tracked[particle].parton));
            particleOf.push_back(particle);
        }
        if (parton.acol() > 0 && partner(particle, SWING_ANTICOLOUR) == noParticle)
            anticolours.emplace_back(parton.acol(), particle);
    }
    std::sort(anticolours.begin(), anticolours.end());

    // Dipoles that keep an index go first, so that the drawn ones can avoid it.
    for (const bool keeping : {true, false})
        for (const ParticleId particle : particleOf) {
            const int tag = entry(particle).col();
            const auto kept = keptIndices.find(tag);
            if (!entry(particle).isFinal() || (kept != keptIndices.end()) != keeping)
                continue;
            const auto other = std::lower_bound(anticolours.begin(), anticolours.end(),
                                                std::make_pair(tag, noParticle));
            if (other == anticolours.end() || other->first != tag)
                continue;
            const int colourEnd = tracked[particle].parton,
                      otherEnd = tracked[other->second].parton;
            if (!keeping ||
                swing_event_add_dipole(engine.get(), colourEnd, otherEnd, kept->second) != SWING_OK)
                check(swing_event_add_dipole(engine.get(), colourEnd, otherEnd, SWING_DRAW_INDEX));
            driver.followColour(particle, SWING_COLOUR, scaleOf(tauNow));
            driver.followColour(other->second, SWING_ANTICOLOUR, scaleOf(tauNow));
            traceParton(particle);
            traceParton(other->second);
        }
    keptIndices.clear();
}

void Evolution::run()
{
    tauNow = scaleOf(std::max(lowestStart, driver.highestStart()));
    swing_settings settings = configuration.engine;
    if (configuration.model != Model::swing)
        settings.strength = 0.0;
    swing_event *created = nullptr;
    check(swing_event_create(&settings, drawSeed(*random), tauNow, &created));
    engine.reset(created);
    joinEngine();
    if (log.detailed && isCollision)
        log.counts.length_before += totalLength();

    for (;;) {
        swing_step step;
        check(swing_event_next(engine.get(), &step));
        const double pT = driver.nextPT();
        const double emission = pT > 0.0 ? std::max(tauNow, scaleOf(pT)) : INFINITY;
        const double decayTime =
            scheduled.empty() ? INFINITY : std::max(tauNow, scheduled.begin()->first);
        const double tau = std::min({step.tau, emission, decayTime});
        if (std::isinf(tau))
            break;
        tauNow = tau;
        if (tau == step.tau) {
            swing(step);
        } else if (tau == emission) {
            emit(tau);
        } else {
            check(swing_event_advance(engine.get(), tau));
            const Resonance resonance = scheduled.begin()->second;
            scheduled.erase(scheduled.begin());
            decay(resonance);
            joinEngine();
        }
    }

    if (propagating && configuration.stringsUseVertices)
        for (const ParticleId particle : particleOf)
            if (entry(particle).isFinal())
                rewindVertex(entry(particle));
    if (!isCollision)
        return;
    for (const ParticleId particle : particleOf)
        log.counts.dipoles += partner(particle, SWING_COLOUR) == noParticle ? 0 : 1;
    if (log.detailed)
        log.counts.length_after += totalLength();
}

void Evolution::emit(double tau)
{
    Emission emission{};
    if (!driver.emit(emission))
        return;
    log.counts.emissions++;
    tracked.push_back({SWING_NO_PARTON, tracked[emission.radiator].collision});
    // A photon, however soft, must not put off the decay of the W that it came from.
    const Particle &radiator = entry(emission.radiator);
    if (propagating && (isColoured(radiator) || !radiator.isResonance())) {
        swing_parton mother = toParton((*event)[emission.radiatorBefore]);
        const swing_parton recoiler = toParton((*event)[emission.recoilerBefore]);
        // A pair at rest or exactly collinear has no such point; the daughters then stay put.
        swing_parton_propagate(&mother, &recoiler, tau);
        entry(emission.radiator).vProd(toVertex(mother));
        entry(emission.emitted).vProd(toVertex(mother));
    }
    // The products of a decay shower on their own before they join the engine.
    if (emission.radiator < firstUnjoined)
        report(emission, tau);
    driver.settle(emission);
}

void Evolution::report(const Emission &emission, double tau)
{
    const Particle &before = (*event)[emission.radiatorBefore], &emitted = entry(emission.emitted);
    swing_branching branching = {tau,
                                 SWING_EMIT_COLOURLESS,
                                 SWING_COLOUR,
                                 tracked[emission.radiator].parton,
                                 tracked[emission.recoiler].parton,
                                 toParton(entry(emission.radiator)),
                                 toParton(emitted),
                                 toParton(entry(emission.recoiler))};
    if (isColoured(before) && isColoured(emitted)) {
        branching.kind = emitted.isGluon() ? SWING_EMIT_GLUON : SWING_SPLIT_GLUON;
        if (emitted.col() == 0 || emitted.col() != before.col())
            branching.side = SWING_ANTICOLOUR;
    }
    check(swing_event_branch(engine.get(), &branching, &tracked[emission.emitted].parton));
    firstUnjoined = driver.size();

    if (branching.kind != SWING_EMIT_COLOURLESS) {
        particleOf.push_back(emission.emitted);
    } else if (isColoured(emitted)) { // a photon has split into quarks
        for (const ParticleId quark : {emission.radiator, emission.emitted}) {
            const swing_parton line = toParton(entry(quark));
            check(swing_event_add_parton(engine.get(), &line, &tracked[quark].parton));
            particleOf.push_back(quark);
        }
        std::array<int, 2> ends = {tracked[emission.radiator].parton,
                                   tracked[emission.emitted].parton};
        if (emitted.col() > 0)
            std::swap(ends[0], ends[1]);
        check(swing_event_add_dipole(engine.get(), ends[0], ends[1], SWING_DRAW_INDEX));
    }
    traceMark(TRACE_EMISSION, emission.radiator, emission.emitted);
    for (const ParticleId particle : {emission.radiator, emission.emitted, emission.recoiler})
        traceParton(particle);
}

void Evolution::swing(const swing_step &step)
{
    check(swing_event_apply(engine.get()));
    std::array<ParticleId, 4> four{};
    for (size_t i = 0; i < four.size(); i++)
        four[i] = particleOf[step.partons[i]];
    const auto [one, two, three, fourth] = four;

    int twoAt = driver.place(two), fourthAt = driver.place(fourth);
    exchangeAnticolours(*event, twoAt, fourthAt);
    driver.move(two, twoAt);
    driver.move(fourth, fourthAt);
    for (size_t i = 0; i < four.size(); i++)
        driver.followColour(four[i], i % 2 == 0 ? SWING_COLOUR : SWING_ANTICOLOUR,
                            scaleOf(step.tau));

    log.counts.swings++;
    if (tracked[one].collision != tracked[fourth].collision ||
        tracked[three].collision != tracked[two].collision)
        log.counts.swings_across++;
    if (log.detailed) {
        log.swingTimes.push_back(step.tau);
        log.counts.length_swung +=
            std::log(lengthChange(entry(one), entry(two), entry(three), entry(fourth)));
    }
    traceMark(TRACE_SWING, one, three);
    traceMark(TRACE_LINK, one, fourth);
    traceMark(TRACE_LINK, three, two);
}

double Evolution::totalLength() const
{
    double length = 0.0;
    for (const ParticleId particle : particleOf)
        if (const ParticleId other = partner(particle, SWING_COLOUR); other != noParticle)
            length += std::log(lengthFactor(entry(particle), entry(other)));
    return length;
}

void Evolution::traceMark(trace_kind kind, ParticleId first, ParticleId second)
{
    if (log.traced && isCollision)
        log.trace.push_back({kind, tauNow, {first, second}, 0, {}});
}

// The parton's line, and the dipoles on both its sides.
void Evolution::traceParton(ParticleId particle)
{
    if (!log.traced || !isCollision || tracked[particle].parton == SWING_NO_PARTON)
        return;
    log.trace.push_back({TRACE_PARTON,
                         tauNow,
                         {particle, noParticle},
                         tracked[particle].collision,
                         toParton(entry(particle))});
    traceMark(TRACE_LINK, particle, partner(particle, SWING_COLOUR));
    if (const ParticleId other = partner(particle, SWING_ANTICOLOUR); other != noParticle)
        traceMark(TRACE_LINK, other, particle);
}

} // namespace swing
