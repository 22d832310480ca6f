/* A program built on the header of release 0.2.0, which calls every function in it. The expected
 * numbers are those that it gives with the library of that release. */
#include "partons.h"

#include <string.h>

#ifdef SWING_MAX_JUNCTION_STRENGTH
#error "this test must be built on the header in release-0.2.0"
#endif

TEST(settings_keep_their_size_and_layout)
{
    const swing_settings settings = swing_settings_default();
    const double members[] = {settings.strength, settings.cut, settings.tau_s, settings.m_min,
                              settings.weight_power},
                 defaults[] = {1.0, 1.0, 1.0, 0.01, 1.0};
    assert_memory_equal(members, defaults, sizeof members);
    assert_int_equal(settings.kernel, SWING_KERNEL_AUTO);
    assert_ok(swing_settings_check(&settings, NULL));

    /* A program may write through these offsets, so none may lie outside its struct. */
    const char *const names[] = {"strength", "cut", "tauS", "mMin", "weightPower"};
    for (int i = 0; i < 5; i++) {
        assert_string_equal(swing_settings_parameter(i)->name, names[i]);
        assert_int_equal(swing_settings_parameter(i)->offset, (size_t)i * sizeof(double));
    }
    assert_null(swing_settings_parameter(5));
}

TEST(codes_keep_their_numbers)
{
    assert_non_null(strstr(swing_status_text(SWING_ERROR_TOO_LARGE), "more than 250000"));
    assert_int_equal(swing_parton_check(&(swing_parton){0}), SWING_ERROR_ZERO_MOMENTUM);
    assert_string_equal(swing_kernel_name(SWING_KERNEL_AVX512), "avx512");
    assert_true(swing_kernel_available(swing_kernel_fastest()));
    assert_true(strverscmp(swing_version(), "0.2.0") >= 0);
}

TEST(a_pair_gives_the_released_numbers)
{
    const swing_settings settings = swing_settings_default();
    swing_parton p[4];
    srand48(43);
    random_pair(p, 1.0, 0.3, 0.1);
    const swing_pair_report report = report_of(&settings, p);
    double tau = 0.0;
    assert_ok(swing_pair_sample(&settings, p, 0.01, 7, 1, &tau));
    const double weight = weight_at(&settings, p, 0.9);
    assert_ok(swing_parton_propagate(&p[0], &p[1], 0.5));
    const double found[] = {report.vy, report.tau0[3], report.windows[0][0], weight, tau, p[0].t},
                 released[] = {0.31613124524, 0.04654346463, 0.21078953152,
                               1.18957638864, 0.53557250652, 1.12144889464};
    for (size_t i = 0; i < sizeof found / sizeof found[0]; i++)
        assert_near(found[i], released[i], 1e-9);
}

static const swing_step released_swings[] = {
    {0.27684111210, {10, 11, 26, 27}}, {0.28580880144, {30, 1, 24, 25}},
    {0.34357989083, {16, 17, 22, 23}}, {0.36039198167, {14, 15, 28, 29}},
    {0.36572545303, {14, 29, 28, 15}}, {0.36973010307, {14, 15, 28, 29}},
    {0.40820135436, {16, 23, 22, 17}}, {0.45830340872, {16, 17, 22, 23}},
    {0.56102016213, {0, 30, 20, 21}},  {0.59802184313, {16, 23, 18, 19}}};

TEST(an_event_gives_the_released_swings)
{
    enum { PARTONS = 30, SWINGS = sizeof released_swings / sizeof released_swings[0] };
    const swing_settings settings = swing_settings_default();
    swing_parton p[PARTONS + 2];
    srand48(42);
    for (int i = 0; i < PARTONS + 2; i++)
        p[i] = random_parton(2.0, 0.6, 0.0);
    swing_event *event = event_of(&settings, 3, 0.01, p, PARTONS, SWING_DRAW_INDEX);
    assert_ok(swing_event_advance(event, 0.011));
    const swing_branching branching = {0.012, SWING_EMIT_GLUON, SWING_COLOUR,   0,
                                       1,     p[PARTONS],       p[PARTONS + 1], p[1]};
    assert_ok(swing_event_branch(event, &branching, NULL));
    assert_int_equal(swing_event_partner(event, 0, SWING_COLOUR), PARTONS);
    assert_ok(swing_event_remove_dipole(event, 2));
    assert_int_equal(swing_event_index(event, 2, SWING_COLOUR), -1);

    for (int i = 0; i < SWINGS; i++) {
        swing_step step;
        assert_ok(swing_event_next(event, &step));
        assert_near(step.tau, released_swings[i].tau, 1e-9);
        assert_memory_equal(step.partons, released_swings[i].partons, sizeof step.partons);
        assert_ok(swing_event_apply(event));
    }
    assert_int_equal(swing_event_apply(event), SWING_ERROR_NO_SWING);
    swing_event_free(event);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(settings_keep_their_size_and_layout),
                                       cmocka_unit_test(codes_keep_their_numbers),
                                       cmocka_unit_test(a_pair_gives_the_released_numbers),
                                       cmocka_unit_test(an_event_gives_the_released_swings)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
