// The cross section and jets of a matched or merged sample, with the hooks that its card needs.
//     matched_jets mlm.cmnd 'Beams:LHEF = FILE' ['Key = value']...
#include "study.h"

#if PYTHIA_VERSION_INTEGER >= 8318
#include <Pythia8Plugins/JetMatchingHooks.h>
#else
#include <Pythia8Plugins/JetMatching.h>
#endif
// Each of these headers declares itself a plugin, which a program can do only once.
#undef PYTHIA8_PLUGIN_VERSIONS
#define PYTHIA8_PLUGIN_VERSIONS(...)
#include <Pythia8Plugins/PowhegHooks.h>

namespace {

using Pythia8::Event;
using Pythia8::Particle;

constexpr double radius = 0.4, leastJetPT = 20.0, largestRapidity = 4.5;
constexpr double pbPerMb = 1e9;

// As in any Pythia program. The plugin leaves them in place.
void addHooks(Pythia8::Pythia &pythia)
{
    if (pythia.mode("POWHEG:veto") > 0)
        pythia.addUserHooksPtr(std::make_shared<Pythia8::PowhegHooks>());
    if (pythia.flag("JetMatching:merge"))
        pythia.addUserHooksPtr(std::make_shared<Pythia8::JetMatchingMadgraph>());
}

// Of the Z or the top pair, after all radiation.
double pTOfResonances(const Event &event)
{
    Pythia8::Vec4 sum;
    for (const Particle &particle : event)
        if (particle.statusAbs() == 22 && (particle.id() == 23 || particle.idAbs() == 6))
            sum += event[particle.iBotCopyId()].p();
    return sum.pT();
}

} // namespace

int main(int argc, char **argv)
{
    Pythia8::Pythia pythia("", false);
    if (!readCards(pythia, argc, argv))
        return 2;
    addHooks(pythia);
    if (!pythia.init())
        return 2;

    Mean jetCount, leadingPT, resonancePT;
    std::array<Mean, 3> withJets;
    generate(pythia, [&](const Event &event, double weight) {
        const auto isInJets = [](const Particle &particle) {
            return !particle.isLepton() && std::abs(particle.eta()) < largestRapidity;
        };
        const auto jets = antiKtJets(finalMomenta(event, isInJets), radius, leastJetPT);
        jetCount.add(static_cast<double>(jets.size()));
        if (!jets.empty())
            leadingPT.add(jets[0].pt());
        resonancePT.add(pTOfResonances(event));
        for (Mean *mean : {&jetCount, &leadingPT, &resonancePT})
            mean->endEvent(weight);
        for (size_t i = 0; i < withJets.size(); i++) {
            withJets[i].add(jets.size() > i ? 1.0 : 0.0);
            withJets[i].endEvent(weight);
        }
    });
    std::printf("%-44s %9.1f +- %.1f\n", "cross section [pb]", pbPerMb * pythia.info.sigmaGen(),
                pbPerMb * pythia.info.sigmaErr());
    jetCount.print("jets");
    for (size_t i = 0; i < withJets.size(); i++)
        withJets[i].print(("share with " + std::to_string(i + 1) + " or more").c_str());
    leadingPT.print("pT of the leading jet [GeV]");
    resonancePT.print("pT of the Z or the top pair [GeV]");
    return 0;
}
