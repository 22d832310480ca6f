// The global shower against Pythia's own, for each family of processes and settings that reaches
// it. Prints the numbers of docs/validation.md.
#include "collider.h"

namespace {

constexpr int events = 400;

struct Beams {
    const char *card;
    bool hasRemnants;
};

// Without multiparton interactions where possible: they would only dilute a difference.
constexpr Beams pp = {"Beams:eCM = 7000\nPartonLevel:MPI = off", true};
constexpr Beams soft = {"Beams:eCM = 2000", true};
constexpr Beams ep = {"Beams:idB = 11\nBeams:eCM = 318\nPDF:lepton = off\nPartonLevel:MPI = off",
                      true};
constexpr Beams photons = {
    "Beams:idA = 11\nBeams:idB = -11\nBeams:eCM = 500\nPDF:lepton2gamma = on\n"
    "Photon:Wmin = 20\nPartonLevel:MPI = off",
    true};
constexpr Beams ee = {"Beams:idA = 11\nBeams:idB = -11\nBeams:eCM = 500", false};

struct Family {
    const char *name;
    Beams beams;
    const char *card;
    // Its ratio to Pythia in 8.318, from 6000 events, if that lies right at the limit below.
    double newestRatio = 0.0;
};

constexpr Family families[] = {
    {"dijets", pp, "HardQCD:all = on\nPhaseSpace:pTHatMin = 100"},
    {"dijets without initial-state radiation", pp,
     "HardQCD:all = on\nPhaseSpace:pTHatMin = 100\nPartonLevel:ISR = off", 1.253},
    {"dijets with initial-state W and Z", pp,
     "HardQCD:all = on\nPhaseSpace:pTHatMin = 1000\nSpaceShower:weakShower = "
     "on\nWeakShower:enhancement = 100"},
    {"three jets", pp,
     "HardQCD:3parton = on\nPhaseSpace:pTHat3Min = 60\nPhaseSpace:pTHat5Min = 40"},
    {"b quarks", pp, "HardQCD:hardbbbar = on\nPhaseSpace:pTHatMin = 20"},
    {"prompt photons", pp, "PromptPhoton:all = on\nPhaseSpace:pTHatMin = 50"},
    {"photon collisions", pp, "PhotonCollision:gmgm2qqbar = on\nPhaseSpace:mHatMin = 50"},
    {"W", pp, "WeakSingleBoson:ffbar2W = on"},
    {"Z and a jet", pp, "WeakBosonAndParton:qg2gmZq = on\nPhaseSpace:pTHatMin = 50\n23:mMin = 60"},
    {"ZW", pp, "WeakDoubleBoson:ffbar2ZW = on"},
    {"Higgs boson by W fusion", pp, "HiggsSM:ff2Hff(t:WW) = on"},
    {"single top", pp, "Top:qq2tq(t:W) = on"},
    {"top pairs, with other options for decays", pp,
     "Top:gg2ttbar = on\nTimeShower:interleaveResDec = on\nTimeShower:recoilStrategyRF = 1"},
    {"octet charmonium", pp,
     "Charmonium:gg2ccbar(3S1)[3S1(8)]g = on,off\nPhaseSpace:pTHatMin = 30"},
    {"leptoquarks", pp, "LeptoQuark:gg2LQLQbar = on"},
    {"excited quarks", pp, "ExcitedFermion:dg2dStar = on"},
    {"fourth generation", pp, "FourthTop:gg2tPrimetPrimebar = on"},
    {"Z'", pp, "NewGaugeBoson:ffbar2gmZZprime = on\n32:mMin = 400"},
    {"doubly charged Higgs bosons", pp, "LeftRightSymmmetry:ffbar2HLHL = on"},
    {"Kaluza-Klein gluons", pp, "ExtraDimensionsG*:qqbar2KKgluon* = on"},
    {"dark matter and a jet", pp, "DM:ffbar2Zp2XXj = on\nPhaseSpace:pTHatMin = 100"},
    {"hidden valley without its shower", pp,
     "HiddenValley:gg2DvDvbar = on\nHiddenValley:fragment = on"},
    {"second hard process", soft,
     "HardQCD:all = on\nPhaseSpace:pTHatMin = 20\nSecondHard:generate = on\nSecondHard:TwoJets = "
     "on"},
    {"soft diffraction", soft,
     "SoftQCD:singleDiffractive = on\nSoftQCD:doubleDiffractive = on\nSoftQCD:centralDiffractive = "
     "on\nSigmaTotal:zeroAXB = off"},
    {"hard diffraction", soft,
     "HardQCD:all = on\nPhaseSpace:pTHatMin = 20\nDiffraction:doHard = on\nDiffraction:sampleType "
     "= 3"},
    {"rescattering of partons", soft,
     "SoftQCD:nonDiffractive = on\nMultipartonInteractions:allowRescatter = on"},
    {"pion beam", soft, "SoftQCD:nonDiffractive = on\nBeams:idA = 211"},
    {"photon beam", soft, "SoftQCD:nonDiffractive = on\nBeams:idA = 22\nBeams:eCM = 200"},
    {"deep inelastic scattering", ep,
     "WeakBosonExchange:ff2ff(t:gmZ) = on\nPhaseSpace:Q2Min = 100"},
    {"photoproduction", ep,
     "PDF:lepton2gamma = on\nPhoton:Q2max = 1\nPhoton:Wmin = 100\nHardQCD:all = "
     "on\nPhotonParton:all = on\nPhaseSpace:pTHatMin = 10"},
    {"two resolved photons", photons,
     "HardQCD:all = on\nPhaseSpace:pTHatMin = 5\nPhoton:ProcessType = 1"},
    {"e+e- to fermions", ee, "WeakSingleBoson:ffbar2ffbar(s:gmZ) = on"},
    {"e+e- to top pairs", ee, "Top:ffbar2ttbar(s:gmZ) = on"},
    {"e+e- to ZH", ee, "HiggsSM:ffbar2HZ = on\n25:onMode = off\n25:onIfAny = 21 24"},
    {"e+e- to WW, with options of the hadron level", ee,
     "WeakDoubleBoson:ffbar2WW = on\nClosePacking:doClosePacking = on\nHadronLevel:BoseEinstein = "
     "on\nHadronLevel:DeuteronProduction = on"},
};

tally chargedIn(const Family &family, std::initializer_list<std::string> model, int count = events)
{
    const Printed printed;
    Collider collider(model);
    std::istringstream card(std::string(quickStart) + "ColourReconnection:reconnect = off\n" +
                            family.beams.card + "\n" + family.card);
    assert_true(collider.readFile(card) && collider.init());
    tally charged{};
    for (int n = 0; n < count; n++) {
        assert_true(collider.next());
        tally_add(&charged, collider.event.nFinal(true));
    }
    assert_int_equal(printed.count("check of event"), 0);
    return charged;
}

// Without remnants the two showers are the same. With them they are not: Pythia's dipoles end on
// the beams, where it damps their radiation, and ours on the remnants. Switching that damping off
// raises Pythia's multiplicity by a tenth, so ours must be within a tenth of Pythia either way.
bool agrees(const Family &family)
{
    const tally pythia = chargedIn(family, {}), global = chargedIn(family, {plugin, globalShower});
    const double ratio = tally_mean(&global) / tally_mean(&pythia);
    const double error = std::sqrt((tally_variance(&pythia) + tally_variance(&global)) / events);
    print_message("| %s | %.1f | %+.0f ± %.0f |\n", family.name, tally_mean(&pythia),
                  100.0 * (ratio - 1.0), 100.0 * error / tally_mean(&pythia));
    if (!family.beams.hasRemnants)
        return tally_distance(&pythia, &global) < 3.5;
    if (std::abs(ratio - 1.0) < 0.1)
        return true;
    // The older versions' undamped shower gives up to 2 % less, and ours does not.
    if (family.newestRatio > 0.0 && swing::this_pythia::version < 8318)
        return std::abs(ratio - family.newestRatio) < 3.5 * error / tally_mean(&pythia);
    // Close to the limit, the error of the first samples would decide.
    const tally undamped = chargedIn(family, {"TimeShower:dampenBeamRecoil = off"}, 3 * events);
    const tally again = chargedIn(family, {plugin, globalShower}, 3 * events);
    return std::abs(tally_mean(&again) / tally_mean(&undamped) - 1.0) < 0.1;
}

TEST(every_family_has_pythias_multiplicity)
{
    int disagreements = 0;
    for (const Family &family : families)
        if (!agrees(family)) {
            print_error("%s: the global shower is not Pythia's\n", family.name);
            disagreements++;
        }
    assert_int_equal(disagreements, 0);
}

// Pythia looks a tau's spin up through its mothers, which the global shower rearranges.
TEST(taus_keep_their_polarisation)
{
    const auto pionShare = [](std::initializer_list<std::string> model) {
        const Printed printed;
        Collider collider(model);
        std::istringstream card(
            "Beams:idA = 11\nBeams:idB = -11\nBeams:eCM = 170\nPDF:lepton = off\n"
            "WeakDoubleBoson:ffbar2WW = on\n24:onMode = off\n24:onIfAny = 15\n"
            "15:onMode = off\n15:onIfMatch = 16 211");
        assert_true(collider.readFile(card) && collider.init());
        tally share{};
        for (int n = 0; n < 1500; n++) {
            assert_true(collider.next());
            for (const Pythia8::Particle &pion : collider.event)
                if (const Pythia8::Particle &tau = collider.event[pion.mother1()];
                    pion.idAbs() == 211 && tau.idAbs() == 15)
                    tally_add(&share, pion.e() / tau.e());
        }
        return share;
    };
    const tally pythia = pionShare({}), ours = pionShare({plugin});
    assert_near(tally_distance(&pythia, &ours), 0.0, 3.5);
    assert_near(tally_mean(&ours), 1.0 / 3.0, 0.02); // 1/2 without polarisation
}

} // namespace

int main()
{
    const CMUnitTest tests[] = {cmocka_unit_test(taus_keep_their_polarisation),
                                cmocka_unit_test(every_family_has_pythias_multiplicity)};
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
