// Small Les Houches files for the tests. Each function returns the card that reads its file.
#pragma once

#include "collider.h"

#include <fstream>

// Of one of Pythia's own processes.
inline std::string writeProcess(const std::string &path, const std::string &card, int events)
{
    const Printed printed;
    Collider source({card, "PartonLevel:all = off"});
    assert_true(source.init());
    Pythia8::LHAupFromPYTHIA8 writer(&source.process, &source.info);
    assert_true(writer.openLHEF(path) && writer.setInit() && writer.initLHEF());
    for (int n = 0; n < events; n++)
        assert_true(source.next() && writer.setEvent() && writer.eventLHEF());
    assert_true(writer.updateSigma() && writer.closeLHEF(true));
    return "Beams:frameType = 4\nBeams:LHEF = " + path;
}

struct Coloured {
    int id, colour, anticolour;
};

struct PairDecay {
    Coloured resonance;
    std::array<Coloured, 2> products;
};

// R-parity violating stops, whose colour ends on a junction.
constexpr std::array<PairDecay, 2> stopPair = {
    {{{1000006, 501, 0}, {{{-1, 0, 502}, {-3, 0, 503}}}},
     {{-1000006, 0, 501}, {{{1, 504, 0}, {3, 505, 0}}}}}};
// Sextets, whose second colour is written as a negative anticolour.
constexpr std::array<PairDecay, 2> sextetPair = {
    {{{6000001, 501, -502}, {{{2, 501, 0}, {2, 502, 0}}}},
     {{-6000001, -502, 501}, {{{-2, 0, 501}, {-2, 0, 502}}}}}};

// Of e+e- at 1 TeV into a pair of coloured resonances, each of which decays to two partons.
inline std::string writePairs(const std::string &path, const std::array<PairDecay, 2> &pair,
                              int events)
{
    constexpr double beam = 500.0, mass = 200.0;
    Pythia8::Rndm random(1);
    std::ofstream file(path);
    file.precision(12);
    const auto line = [&](const Coloured &particle, int status, const char *mothers,
                          const Pythia8::Vec4 &p, double m) {
        file << particle.id << ' ' << status << ' ' << mothers << ' ' << particle.colour << ' '
             << particle.anticolour << ' ' << p.px() << ' ' << p.py() << ' ' << p.pz() << ' '
             << p.e() << ' ' << m << " 0 9\n";
    };
    file << "<LesHouchesEvents version=\"1.0\">\n<init>\n11 -11 500 500 0 0 0 0 3 1\n2 0.1 2 "
            "1\n</init>\n";
    for (int n = 0; n < events; n++) {
        file << "<event>\n8 1 1 500 0.0078 0.12\n";
        line({11, 0, 0}, -1, "0 0", {0.0, 0.0, beam, beam}, 0.0);
        line({-11, 0, 0}, -1, "0 0", {0.0, 0.0, -beam, beam}, 0.0);
        const auto [first, second] = random.phaseSpace2(2.0 * beam, mass, mass);
        line(pair[0].resonance, 2, "1 2", first, mass);
        line(pair[1].resonance, 2, "1 2", second, mass);
        for (const int which : {0, 1}) {
            auto [a, b] = random.phaseSpace2(mass, 0.0, 0.0);
            a.bst(which == 0 ? first : second);
            b.bst(which == 0 ? first : second);
            line(pair[which].products[0], 1, which == 0 ? "3 3" : "4 4", a, 0.0);
            line(pair[which].products[1], 1, which == 0 ? "3 3" : "4 4", b, 0.0);
        }
        file << "</event>\n";
    }
    file << "</LesHouchesEvents>\n";
    return "Beams:frameType = 4\nPDF:lepton = off\nSLHA:readFrom = 0\n"
           "6000001:all = S6 S6bar 1 4 3 200 1 100 300\n1000006:m0 = 200\nBeams:LHEF = " +
           path;
}
