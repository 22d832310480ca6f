// How far the top and W masses from jets lie from the true ones, in pp -> t tbar.
//     top_mass ttbar.cmnd ['Key = value']...
#include "study.h"

#include <array>
#include <optional>

namespace {

using fjcore::PseudoJet;
using Pythia8::Event;
using Pythia8::Particle;

constexpr double radius = 0.4, leastJetPT = 25.0, largestRapidity = 2.5;
constexpr double matchingRadius = 0.3;
constexpr double wWindow = 15.0, topWindow = 25.0; // GeV around the true masses

// A jet for each of the three quarks, if they have three different ones.
std::optional<std::array<PseudoJet, 3>> matchJets(const std::vector<PseudoJet> &jets,
                                                  const std::array<Pythia8::Vec4, 3> &quarks)
{
    std::array<PseudoJet, 3> matched;
    std::set<size_t> taken;
    for (size_t i = 0; i < quarks.size(); i++) {
        const PseudoJet quark(quarks[i].px(), quarks[i].py(), quarks[i].pz(), quarks[i].e());
        const auto jet = std::find_if(jets.begin(), jets.end(), [&](const PseudoJet &candidate) {
            return candidate.delta_R(quark) < matchingRadius &&
                   std::abs(candidate.rap()) < largestRapidity;
        });
        if (jet == jets.end() || !taken.insert(jet - jets.begin()).second)
            return std::nullopt;
        matched[i] = *jet;
    }
    return matched;
}

// The last copy of the W that the top decays to, or 0 if this copy of the top does not decay.
int wBosonOf(const Event &event, const Particle &top)
{
    for (const int daughter : top.daughterList())
        if (event[daughter].idAbs() == 24)
            return event[daughter].iBotCopyId();
    return 0;
}

} // namespace

int main(int argc, char **argv)
{
    Pythia8::Pythia pythia("", false);
    if (!start(pythia, argc, argv))
        return 2;

    Mean wOffset, topOffset, accepted;
    generate(pythia, [&](const Event &event, double weight) {
        const auto isSeen = [](const Particle &particle) {
            return particle.isVisible() && std::abs(particle.eta()) < largestRapidity + 2 * radius;
        };
        const std::vector<PseudoJet> jets =
            antiKtJets(finalMomenta(event, isSeen), radius, leastJetPT);
        for (const Particle &top : event) {
            const int wAt = top.idAbs() == 6 ? wBosonOf(event, top) : 0;
            if (wAt == 0)
                continue;
            const Particle &w = event[wAt];
            const int bAt =
                event[top.daughter1()].idAbs() == 24 ? top.daughter2() : top.daughter1();
            const auto three = matchJets(
                jets, {event[w.daughter1()].p(), event[w.daughter2()].p(), event[bAt].p()});
            const PseudoJet pair = three ? (*three)[0] + (*three)[1] : PseudoJet();
            const double wDifference = pair.m() - w.m();
            const double topDifference = three ? (pair + (*three)[2]).m() - top.m() : INFINITY;
            const bool isAccepted =
                std::abs(wDifference) < wWindow && std::abs(topDifference) < topWindow;
            accepted.add(isAccepted ? 1.0 : 0.0);
            if (isAccepted) {
                wOffset.add(wDifference);
                topOffset.add(topDifference);
            }
        }
        for (Mean *mean : {&wOffset, &topOffset, &accepted})
            mean->endEvent(weight);
    });
    wOffset.print("W mass, reconstructed - true [GeV]");
    topOffset.print("top mass, reconstructed - true [GeV]");
    accepted.print("share of tops accepted");
    return 0;
}
