// Transverse momentum and charged particles in rings around the two hardest jets, in pp or PbPb.
//     jet_profile dijets.cmnd [CARD]... ['Key = value']...
//
// The underlying event is measured in the same rings, a quarter turn to either side, and
// subtracted.
#include "study.h"

#include <array>

namespace {

using fjcore::PseudoJet;
using Pythia8::Particle;

// Axes come from hard particles alone, so that a heavy-ion event hardly moves or selects them.
constexpr double leastSeedPT = 4.0, radius = 0.3, leastJetPT = 30.0, largestRapidity = 2.0;
constexpr std::array<double, 6> ringEnds = {0.05, 0.1, 0.2, 0.3, 0.4, 0.6};
constexpr size_t coneRings = 5;

struct Contents {
    double pT = 0.0, charged = 0.0;
};
using Rings = std::array<Contents, ringEnds.size()>;

void addToRings(Rings &rings, const Particle &particle, double rapidity, double azimuth,
                double share)
{
    const double distance =
        std::hypot(particle.y() - rapidity, std::remainder(particle.phi() - azimuth, 2.0 * M_PI));
    const size_t ring =
        std::upper_bound(ringEnds.begin(), ringEnds.end(), distance) - ringEnds.begin();
    if (ring == rings.size())
        return;
    rings[ring].pT += share * particle.pT();
    rings[ring].charged += particle.isCharged() ? share : 0.0;
}

Rings profileOf(const Pythia8::Event &event, const PseudoJet &jet)
{
    Rings rings;
    for (const Particle &particle : event) {
        if (!particle.isFinal() || !particle.isVisible())
            continue;
        addToRings(rings, particle, jet.rap(), jet.phi(), 1.0);
        for (const double turn : {-M_PI_2, M_PI_2})
            addToRings(rings, particle, jet.rap(), jet.phi() + turn, -0.5);
    }
    return rings;
}

struct Row {
    Mean pT, charged;

    void add(const Contents &contents)
    {
        pT.add(contents.pT);
        charged.add(contents.charged);
    }
    void print(double from, double to) const
    {
        std::printf("%4.2f to %4.2f  %8.2f +- %4.2f  %8.2f +- %4.2f\n", from, to, pT.value(),
                    pT.error(), charged.value(), charged.error());
    }
};

} // namespace

int main(int argc, char **argv)
{
    Pythia8::Pythia pythia("", false);
    if (!start(pythia, argc, argv))
        return 2;

    std::array<Row, ringEnds.size() + 1> rows;
    Row &cone = rows.back();
    generate(pythia, [&](const Pythia8::Event &event, double weight) {
        const auto isSeed = [](const Particle &particle) {
            return particle.isVisible() && particle.pT() > leastSeedPT;
        };
        const std::vector<PseudoJet> jets =
            antiKtJets(finalMomenta(event, isSeed), radius, leastJetPT);
        for (size_t jet = 0; jet < std::min<size_t>(2, jets.size()); jet++) {
            if (std::abs(jets[jet].rap()) > largestRapidity)
                continue;
            const Rings rings = profileOf(event, jets[jet]);
            Contents inside;
            for (size_t ring = 0; ring < rings.size(); ring++) {
                rows[ring].add(rings[ring]);
                inside.pT += ring < coneRings ? rings[ring].pT : 0.0;
                inside.charged += ring < coneRings ? rings[ring].charged : 0.0;
            }
            cone.add(inside);
        }
        for (Row &row : rows) {
            row.pT.endEvent(weight);
            row.charged.endEvent(weight);
        }
    });
    std::printf("%-12s  %16s  %16s\n", "distance", "pT [GeV]", "charged");
    for (size_t ring = 0; ring < ringEnds.size(); ring++)
        rows[ring].print(ring == 0 ? 0.0 : ringEnds[ring - 1], ringEnds[ring]);
    cone.print(0.0, ringEnds[coneRings - 1]);
    return 0;
}
