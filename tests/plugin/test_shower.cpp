// The driven shower, without swings, against Pythia's own.
#include "collider.h"

namespace {

struct Sample {
    tally multiplicity{}, thrust{}, heavyEnergy{}, photons{};

    Sample(std::initializer_list<std::string> cards, int events)
    {
        const Printed printed;
        Collider collider(cards);
        collider.readString("Check:event = off");
        assert_true(collider.init());
        Pythia8::Thrust shape(1);
        for (int n = 0; n < events; n++) {
            assert_true(collider.next());
            double heavy = 0.0, light = 0.0;
            for (const Pythia8::Particle &particle : collider.event) {
                heavy += particle.isFinal() && particle.idAbs() == 5 ? particle.e() : 0.0;
                light += particle.status() == 51 && particle.id() == 22 ? 1.0 : 0.0;
            }
            shape.analyze(collider.event);
            tally_add(&multiplicity, collider.event.nFinal());
            tally_add(&thrust, shape.thrust());
            tally_add(&heavyEnergy, heavy);
            tally_add(&photons, light);
        }
    }
};

void assertAlike(const Sample &a, const Sample &b)
{
    for (const auto member :
         {&Sample::multiplicity, &Sample::thrust, &Sample::heavyEnergy, &Sample::photons})
        assert_near(tally_distance(&(a.*member), &(b.*member)), 0.0, 3.5);
    assert_near(tally_variance(&a.thrust) / tally_variance(&b.thrust), 1.0, 0.1);
}

TEST(partons_from_z_decays_are_as_in_pythia)
{
    const std::string partons = "HadronLevel:all = off";
    const Sample pythia({zPeak, partons}, 12000),
        driven({plugin, globalShower, zPeak, partons}, 12000);
    assertAlike(pythia, driven);
    const Sample retuned({plugin, globalShower, zPeak, partons, "TimeShower:alphaSvalue = 0.14"},
                         4000);
    assert_true(tally_distance(&pythia.multiplicity, &retuned.multiplicity) > 5.0);
}

TEST(b_quarks_keep_their_matrix_element_corrections)
{
    const std::string bottom = "HadronLevel:all = off\n23:onMode = off\n23:onIfAny = 5";
    const Sample pythia({zPeak, bottom}, 10000),
        driven({plugin, globalShower, zPeak, bottom}, 10000);
    assertAlike(pythia, driven);
    const Sample uncorrected(
        {plugin, globalShower, zPeak, bottom, "TimeShower:MEcorrections = off"}, 4000);
    assert_true(tally_distance(&pythia.heavyEnergy, &uncorrected.heavyEnergy) > 6.0);
}

TEST(w_pairs_radiate_photons_and_gluons_as_in_pythia)
{
    const std::string pairs = "Beams:idA = 11\nBeams:idB = -11\nBeams:eCM = 500\nPDF:lepton = off\n"
                              "WeakDoubleBoson:ffbar2WW = on\nHadronLevel:all = off\n24:onMode = "
                              "off\n24:onIfAny = 1 2 3 4";
    const Sample pythia({pairs}, 3000), driven({plugin, globalShower, pairs}, 3000);
    const Sample mute({plugin, globalShower, pairs, "TimeShower:QEDshowerByOther = off"}, 1000);
    for (const auto member : {&Sample::multiplicity, &Sample::thrust, &Sample::photons})
        assert_near(tally_distance(&(pythia.*member), &(driven.*member)), 0.0, 3.5);
    assert_true(tally_distance(&pythia.photons, &mute.photons) > 5.0);
}

tally gluonsFromTops(std::initializer_list<std::string> model)
{
    const Printed printed;
    Collider collider(model);
    for (const char *line :
         {"Beams:eCM = 7000", "Top:gg2ttbar = on", "24:onMode = off", "24:onIfAny = 11",
          "PartonLevel:MPI = off", "HadronLevel:all = off", "Check:event = off"})
        collider.readString(line);
    assert_true(collider.init());
    tally gluons{};
    for (int n = 0; n < 2000; n++) {
        assert_true(collider.next());
        double count = 0.0;
        // Well above the top's width, where its decay ends our shower and not Pythia's.
        for (const Pythia8::Particle &particle : collider.event)
            count += particle.isGluon() && particle.statusAbs() == 51 && particle.scale() > 10.0 &&
                             collider.event[particle.mother1()].idAbs() == 6
                         ? 1.0
                         : 0.0;
        tally_add(&gluons, count);
    }
    return gluons;
}

// The global shower has no incoming recoilers, and so nothing like Pythia's damping for them. Its
// dipoles end on other partons, so the two are not equal: 12,000 events give a ratio of 0.81(3).
TEST(tops_radiate_nearly_as_in_pythia_without_its_damping)
{
    const tally pythia = gluonsFromTops({"TimeShower:dampenBeamRecoil = off"});
    const tally driven = gluonsFromTops({plugin, globalShower});
    const tally uncorrected =
        gluonsFromTops({plugin, globalShower, "TimeShower:MEcorrections = off"});
    const double error =
        std::sqrt((tally_variance(&pythia) + tally_variance(&driven)) / pythia.count);
    assert_near(tally_mean(&driven), 0.81 * tally_mean(&pythia), 3.5 * error);
    assert_true(uncorrected.sum > driven.sum && tally_distance(&uncorrected, &driven) > 4.5);
}

} // namespace

int main()
{
    const CMUnitTest tests[] = {
        cmocka_unit_test(partons_from_z_decays_are_as_in_pythia),
        cmocka_unit_test(tops_radiate_nearly_as_in_pythia_without_its_damping),
        cmocka_unit_test(w_pairs_radiate_photons_and_gluons_as_in_pythia),
        cmocka_unit_test(b_quarks_keep_their_matrix_element_corrections)};
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
