// How far the W mass from four jets lies from the true one, in e+e- -> W+W- -> q qbar q qbar.
//     w_mass ww.cmnd ['Key = value']...
#include "study.h"

#include <optional>

namespace {

constexpr double leastResolution = 0.005; // Durham y at which four jets would become three
constexpr double window = 4.0;            // GeV around the true mass; keeps wrong pairings out

// The average of the two pairs of jets that come closest to the pole mass.
std::optional<double> reconstructedMass(const Pythia8::Event &event, double pole)
{
    const fjcore::ClusterSequence sequence(
        finalMomenta(event, [](const Pythia8::Particle & /*any*/) { return true; }),
        fjcore::JetDefinition(fjcore::ee_kt_algorithm));
    if (sequence.exclusive_ymerge(3) < leastResolution)
        return std::nullopt;
    const std::vector<fjcore::PseudoJet> jets = sequence.exclusive_jets(4);
    double best = 0.0, leastDistance = INFINITY;
    for (int mate = 1; mate < 4; mate++) {
        const double first = (jets[0] + jets[mate]).m();
        const double second = (jets[mate % 3 + 1] + jets[(mate + 1) % 3 + 1]).m();
        const double distance = std::abs(first - pole) + std::abs(second - pole);
        if (distance < leastDistance) {
            leastDistance = distance;
            best = 0.5 * (first + second);
        }
    }
    return best;
}

double trueMass(const Pythia8::Event &process)
{
    double sum = 0.0;
    for (const Pythia8::Particle &particle : process)
        sum += particle.idAbs() == 24 ? particle.m() : 0.0;
    return 0.5 * sum;
}

} // namespace

int main(int argc, char **argv)
{
    Pythia8::Pythia pythia("", false);
    if (!start(pythia, argc, argv))
        return 2;

    Mean offset, accepted, charged;
    generate(pythia, [&](const Pythia8::Event &event, double weight) {
        const std::optional<double> mass = reconstructedMass(event, pythia.particleData.m0(24));
        const double difference = mass ? *mass - trueMass(pythia.process) : INFINITY;
        const bool isAccepted = std::abs(difference) < window;
        if (isAccepted)
            offset.add(difference);
        accepted.add(isAccepted ? 1.0 : 0.0);
        charged.add(event.nFinal(true));
        for (Mean *mean : {&offset, &accepted, &charged})
            mean->endEvent(weight);
    });
    offset.print("W mass, reconstructed - true [GeV]");
    accepted.print("share of events accepted");
    charged.print("charged particles");
    return 0;
}
