// The driven shower, without swings, against Pythia's own.
#include "collider.h"

namespace {

constexpr const char *global = "Swing:on = off\nSwing:globalFSR = on";

struct Sample {
    tally multiplicity{}, thrust{}, heavyEnergy{}, photons{};

    Sample(std::initializer_list<std::string> cards, int events)
    {
        const Printed printed;
        Collider collider(cards);
        collider.readString("Check:event = off");
        assert_true(collider.init());
        Pythia8::Thrust shape(1);
        for (int n = 0; n < events && collider.next(); n++) {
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
    const Sample pythia({zPeak, partons}, 12000), driven({plugin, global, zPeak, partons}, 12000);
    assertAlike(pythia, driven);
    const Sample retuned({plugin, global, zPeak, partons, "TimeShower:alphaSvalue = 0.14"}, 4000);
    assert_true(tally_distance(&pythia.multiplicity, &retuned.multiplicity) > 5.0);
}

TEST(b_quarks_keep_their_matrix_element_corrections)
{
    const std::string bottom = "HadronLevel:all = off\n23:onMode = off\n23:onIfAny = 5";
    const Sample pythia({zPeak, bottom}, 10000), driven({plugin, global, zPeak, bottom}, 10000);
    assertAlike(pythia, driven);
    const Sample uncorrected({plugin, global, zPeak, bottom, "TimeShower:MEcorrections = off"},
                             4000);
    assert_true(tally_distance(&pythia.heavyEnergy, &uncorrected.heavyEnergy) > 6.0);
}

} // namespace

int main()
{
    const CMUnitTest tests[] = {cmocka_unit_test(partons_from_z_decays_are_as_in_pythia),
                                cmocka_unit_test(b_quarks_keep_their_matrix_element_corrections)};
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
