// The driven shower, without swings, against Pythia's own; and what resonances do with them.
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

// The share of events in which a colour line runs from one W's quarks to the other's.
double shareJoined(double width)
{
    const Printed printed;
    Collider collider({plugin,
                       "Beams:idA = 11\nBeams:idB = -11\nBeams:eCM = 240\nPDF:lepton = "
                       "off\nHadronLevel:all = off\n"
                       "WeakDoubleBoson:ffbar2WW = on\n24:onMode = off\n24:onIfAny = 1 2 3 "
                       "4\n24:doForceWidth = on",
                       "24:mWidth = " + std::to_string(width)});
    assert_true(collider.init());
    const int events = 600;
    double joined = 0.0;
    for (int n = 0; n < events && collider.next(); n++) {
        const Pythia8::Event &event = collider.event;
        std::map<int, int> owners;
        bool isJoined = false;
        for (int i = 0; i < event.size(); i++) {
            int w = i;
            while (w > 0 && event[w].idAbs() != 24)
                w = event[w].mother1();
            for (const int tag : {event[i].col(), event[i].acol()})
                if (event[i].isFinal() && tag != 0)
                    isJoined = isJoined || owners.emplace(tag, w).first->second != w;
        }
        joined += isJoined ? 1.0 : 0.0;
    }
    return joined / events;
}

TEST(swings_between_two_ws_die_out_with_their_width)
{
    const double real = shareJoined(2.085), narrow = shareJoined(0.2),
                 narrowest = shareJoined(0.01);
    print_message("joined: %.3f, %.3f, %.3f\n", real, narrow, narrowest);
    assert_true(real > 0.1 && narrow < 0.5 * real && narrowest < 0.01);
}

TEST(an_upsilon_gets_its_own_shower_and_swing)
{
    const Printed printed;
    Collider collider({plugin, zPeak, "Beams:allowVertexSpread = on\nBeams:offsetVertexZ = 20"});
    assert_true(collider.init() && collider.next());
    const double before = collider.counts().swings;
    for (int n = 0; n < 500; n++) {
        collider.event.reset();
        collider.event.append(553, 1, 0, 0, Pythia8::Vec4(0.0, 0.0, 0.0, 9.4603), 9.4603);
        collider.event.back().vProd(0.1, 0.0, 20.0, 0.0);
        assert_true(collider.moreDecays(true));
        for (const Pythia8::Particle &particle : collider.event)
            if (particle.statusAbs() == 51 && particle.isGluon())
                assert_near(particle.zProd(), 20.0, 1e-6);
    }
    assert_true(collider.counts().swings > before + 20);
}

} // namespace

int main()
{
    const CMUnitTest tests[] = {cmocka_unit_test(partons_from_z_decays_are_as_in_pythia),
                                cmocka_unit_test(b_quarks_keep_their_matrix_element_corrections),
                                cmocka_unit_test(swings_between_two_ws_die_out_with_their_width),
                                cmocka_unit_test(an_upsilon_gets_its_own_shower_and_swing)};
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
