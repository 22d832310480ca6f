/* The analyses on small events whose answers are known, and their errors on toy samples. */
#include "analysis/analysis.h"
#include "analysis/event_shapes.h"
#include "support.h"
#include "tune/fit.h"

static const struct beams lep = {{ELECTRON, -ELECTRON}, 91.2, 0.0},
                          pp = {{PROTON, PROTON}, 7000.0, 0.0};
static const struct beams ppb = {{PROTON, LEAD}, 5012.0, 0.467}, pbpb = {{LEAD, LEAD}, 2760.0, 0.0};

static struct particle pion(double pt, double eta, double phi)
{
    return (struct particle){pt * cos(phi), pt * sin(phi), pt * sinh(eta), pt * cosh(eta),
                             PION,          true,          true,           true};
}

static struct particle photon(double pt, double eta)
{
    return (struct particle){pt, 0.0, pt * sinh(eta), pt * cosh(eta), 22, false, true, true};
}

static void add(struct analyser *analyser, double weight, const struct particle *particles,
                size_t count)
{
    analyser_add(analyser, &(struct event_view){.weight = weight,
                                                .participants = (double)count,
                                                .particle_count = count,
                                                .particles = particles});
}
#define ADD(analyser, weight, ...)                                                                 \
    add(analyser, weight, (struct particle[]){__VA_ARGS__},                                        \
        sizeof(struct particle[]){__VA_ARGS__} / sizeof(struct particle))

static struct estimate at(const struct sums *sums, const struct analysis *analysis,
                          const char *name, double x)
{
    g_autoptr(GPtrArray) curves = analysis_curves(sums);
    g_autofree char *path = g_strdup_printf("/%s/%s", analysis->name, name);
    const struct curve *curve = curve_find(curves, path);
    for (size_t bin = 0; curve && bin < curve->bins; bin++)
        if (x >= curve->edges[bin] && x < curve->edges[bin + 1])
            return curve->points[bin];
    return (struct estimate){NAN, NAN};
}

TEST(shapes_of_symmetric_events)
{
    const double s = sqrt(3) / 2;
    const struct event_shapes pencil = event_shapes_of((struct vec3[]){{0, 0, 2}, {0, 0, -2}}, 2);
    assert_near(pencil.thrust, 1.0, 1e-12);
    assert_near(pencil.major + pencil.sphericity + pencil.c, 0.0, 1e-12);
    const struct event_shapes star =
        event_shapes_of((struct vec3[]){{1, 0, 0}, {-0.5, s, 0}, {-0.5, -s, 0}}, 3);
    assert_near(star.thrust, 2.0 / 3, 1e-12);
    assert_near(star.major, 1 / sqrt(3), 1e-12);
    assert_near(star.minor + star.aplanarity + star.d, 0.0, 1e-12);
    assert_near(star.sphericity, 0.75, 1e-12);
    assert_near(star.c, 0.75, 1e-12);
    const struct event_shapes ball =
        event_shapes_of((struct vec3[]){{1, 1, 1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}}, 4);
    assert_near(ball.thrust, 1 / sqrt(3), 1e-12);
    assert_near(ball.aplanarity, 0.5, 1e-12);
    assert_near(ball.d, 1.0, 1e-12);
}

TEST(thrust_is_the_best_of_all_divisions)
{
    enum { COUNT = 9 };
    srand48(1);
    for (int n = 0; n < 300; n++) {
        struct vec3 p[COUNT];
        double total = 0.0, best = 0.0;
        for (int i = 0; i < COUNT; i++) {
            p[i] = (struct vec3){gaussian(), gaussian(), gaussian()};
            total += sqrt(vec3_dot(p[i], p[i]));
        }
        for (unsigned signs = 0; signs < 1U << COUNT; signs++) {
            struct vec3 sum = {0};
            for (unsigned i = 0; i < COUNT; i++) {
                const double sign = signs >> i & 1U ? 1.0 : -1.0;
                sum = (struct vec3){sum.x + sign * p[i].x, sum.y + sign * p[i].y,
                                    sum.z + sign * p[i].z};
            }
            best = fmax(best, sqrt(vec3_dot(sum, sum)));
        }
        assert_near(event_shapes_of(p, COUNT).thrust, best / total, 1e-12);
    }
}

TEST(delphi_counts_charged_particles_per_event_and_unit)
{
    struct sums *sums = sums_new();
    struct analyser *analyser = analyser_new(&lep, sums);
    ADD(analyser, 1.0, pion(10, 0, 0), pion(10, 0, 2 * G_PI / 3), pion(10, 0, -2 * G_PI / 3),
        photon(30, 1));
    ADD(analyser, 3.0, pion(20, 0, 0), pion(20, 0, G_PI));
    ADD(analyser, 9.0, pion(20, 0, 0), photon(20, 1)); /* too few charged */
    assert_near(at(sums, &delphi, "d35-x01-y01", 91.2).value, (3 + 3 * 2) / 4.0, 1e-12);
    assert_near(at(sums, &delphi, "d11-x01-y01", 1.0 / 3).value, 0.25 / 0.05, 1e-9);
    assert_near(at(sums, &delphi, "d07-x01-y01", 20 / 45.6).value, 2 * 0.75 / 0.1, 1e-9);
    assert_near(at(sums, &delphi, "d01-x01-y01", 8.66).value, 2 * 0.25 / 2, 1e-9);
    assert_near(at(sums, &delphi, "d02-x01-y01", 0.0).value, 2.25 / 0.1, 1e-9);
    assert_true(isnan(at(sums, &atlas_pp, "d03-x01-y01", 0.0).value));
    analyser_free(analyser);
    sums_free(sums);
}

TEST(atlas_pp_applies_its_cuts_and_weights)
{
    struct sums *sums = sums_new();
    struct analyser *analyser = analyser_new(&pp, sums);
    struct particle from_a_kaon = pion(1.05, 0.05, 0);
    from_a_kaon.primary = false;
    ADD(analyser, 1.0, pion(1.05, 0.05, 0), pion(2.05, 1.0, 0), pion(0.3, 0.05, 0), pion(5, 2.6, 0),
        from_a_kaon);
    ADD(analyser, 3.0, pion(0.65, 0.05, 0), pion(0.75, -1.0, 0), photon(3, 0));
    ADD(analyser, 5.0, pion(0.3, 0.05, 0));
    assert_near(at(sums, &atlas_pp, "d03-x01-y01", 0.05).value, 1 / 0.1, 1e-9);
    assert_near(at(sums, &atlas_pp, "d05-x01-y01", 0.05).value, (2 + 3) / 4.0 / 0.1, 1e-9);
    assert_near(at(sums, &atlas_pp, "d10-x01-y01", 1.05).value, 0.25 / (2 * G_PI * 1.05 * 5) / 0.1,
                1e-9);
    assert_near(at(sums, &atlas_pp, "d19-x01-y01", 3).value, 0.25, 1e-9);
    assert_near(at(sums, &atlas_pp, "d23-x01-y01", 2).value, (3.1 + 3 * 1.4) / 8, 1e-9);
    assert_near(at(sums, &atlas_pp, "d07-x01-y01", 0.05).value, 0.0, 0.0);
    assert_near(atlas_pp_density(sums).value, 2 / 5.0, 1e-9);
    analyser_free(analyser);
    sums_free(sums);
}

TEST(atlas_ppb_ranks_triggered_events_by_weight_on_the_lead_side)
{
    struct sums *sums = sums_new();
    struct analyser *analyser = analyser_new(&ppb, sums);
    const struct particle left = pion(0.2, -2.5, 0), right = pion(0.2, 2.5, 0),
                          middle = pion(1, 0.05, 0);
    ADD(analyser, 3.0, left, right, photon(101, -4), middle, middle); /* the top 3 % */
    ADD(analyser, 97.0, left, right, photon(11, -4), photon(200, 4), middle);
    ADD(analyser, 50.0, left, photon(250, -4), middle); /* no trigger */
    assert_near(at(sums, &atlas_ppb, "d02-x01-y08", 0.05).value, 20.0, 1e-9);
    assert_near(at(sums, &atlas_ppb, "d02-x01-y07", 0.05).value, 15.0, 1e-9);
    assert_near(at(sums, &atlas_ppb, "d02-x01-y01", 0.05).value, 10.0, 1e-9);
    assert_near(at(sums, &atlas_ppb_centrality, "SumETPb", 101).value, 0.03 / 2, 1e-9);
    analyser_free(analyser);
    sums_free(sums);
}

/* V0M is 2 + k, with k uniform up to 400; k/4 particles are central. Heavy events are rarer. */
static void add_toy_ions(struct sums *sums, int events)
{
    struct analyser *analyser = analyser_new(&pbpb, sums);
    static struct particle particles[510];
    for (int n = 0; n < events; n++) {
        const size_t k = (size_t)(400 * drand48());
        const double weight = k < 200 ? 3.0 : 1.0;
        for (size_t i = 0; i < 2 + k + k / 4; i++)
            particles[i] = (struct particle){
                1, 0, i == 0 ? -5 : i < 2 + k ? 20 : 0, 30, PION, true, true, true};
        if (drand48() * weight < 1.0)
            add(analyser, weight, particles, 2 + k + k / 4);
    }
    analyser_free(analyser);
}

TEST(alice_calibrates_itself_after_a_merge_with_the_right_error)
{
    struct tally values = {0}, errors = {0};
    srand48(2);
    for (int sample = 0; sample < 150; sample++) {
        struct sums *sums = sums_new(), *other = sums_new();
        add_toy_ions(sums, 200);
        add_toy_ions(other, 300);
        assert_true(sums_add(sums, other));
        const struct estimate found = at(sums, &alice_pbpb, "d01-x01-y01", 35.0);
        tally_add(&values, found.value);
        tally_add(&errors, found.error);
        sums_free(sums);
        sums_free(other);
    }
    /* 30 to 40 % is k from 240 to 280, and the division by 4 drops 0.5 on average. */
    assert_near(tally_mean(&values), 260 / 4.0 - 0.5, 0.8);
    assert_near(tally_mean(&errors) / sqrt(tally_variance(&values)), 1.0, 0.2);
}

TEST(alice_divides_by_pairs_of_participants)
{
    struct sums *sums = sums_new();
    struct analyser *analyser = analyser_new(&pbpb, sums);
    const struct particle a = pion(1, 3, 0), c = pion(1, -2, 0), middle = pion(1, 0.2, 0),
                          aside = pion(1, 0.7, 0);
    ADD(analyser, 1.0, a, c, middle, middle, middle, aside, aside, aside, aside, aside);
    ADD(analyser, 2.0, a, c, middle, aside, aside, aside, aside, aside, aside, aside, aside, aside);
    assert_near(at(sums, &alice_pbpb, "d02-x01-y01", 15.8).value, (3 + 2 * 1) / (5.0 + 2 * 6.0),
                1e-9);
    analyser_free(analyser);
    sums_free(sums);
}

TEST(errors_of_weighted_spectra_match_their_scatter)
{
    struct tally values = {0}, errors = {0};
    srand48(3);
    for (int sample = 0; sample < 300; sample++) {
        struct sums *sums = sums_new();
        struct analyser *analyser =
            analyser_new(&(struct beams){{PROTON, PROTON}, 200.0, 0.0}, sums);
        struct particle particles[20];
        for (int n = 0; n < 200; n++) {
            for (int i = 0; i < 20; i++)
                particles[i] = pion(1, 0.1, 0);
            add(analyser, uniform(0.1, 3.0), particles, drand48() < 0.3 ? 20 : 1);
        }
        const struct estimate found = at(sums, &general_spectra, "eta", 0.1);
        tally_add(&values, found.value);
        tally_add(&errors, found.error);
        analyser_free(analyser);
        sums_free(sums);
    }
    assert_near(tally_mean(&errors) / sqrt(tally_variance(&values)), 1.0, 0.15);
}

static double toy_bin(int bin, const double x[2])
{
    return 10 + sin(bin) * x[0] + cos(3 * bin) * x[1] + 0.3 * sin(5 * bin) * x[0] * x[1] +
           0.2 * x[0] * x[0];
}

TEST(the_fit_recovers_known_parameters_with_the_right_error)
{
    enum { POINTS = 20 };
    const double truth[2] = {0.3, -0.5};
    struct tally pulls = {0};
    srand48(4);
    for (int sample = 0; sample < 100; sample++) {
        double coordinates[POINTS][2], values[POINTS];
        for (int i = 0; i < 2 * POINTS; i++)
            coordinates[i / 2][i % 2] = uniform(-1, 1);
        struct fit *fit = fit_new(2, POINTS, coordinates[0], 2);
        for (int bin = 0; bin < 30; bin++) {
            for (int point = 0; point < POINTS; point++)
                values[point] = toy_bin(bin, coordinates[point]) + 0.05 * gaussian();
            fit_add_bin(
                fit, values,
                (struct measured_point){0, toy_bin(bin, truth) + 0.1 * gaussian(), 0.1, 0.1}, 1.0,
                NEITHER_SIDE);
        }
        struct fit_result result;
        assert_true(fit_minimise(fit, 1.0, &result));
        for (int i = 0; i < 2; i++)
            tally_add(&pulls, (result.best[i] - truth[i]) / result.error[i]);
        fit_free(fit);
    }
    assert_near(tally_mean(&pulls), 0.0, 0.25);
    assert_near(sqrt(tally_variance(&pulls)), 1.0, 0.2);
}

/* Both bins are 2 + x. With data 1.5 and 2.5, the weighted mean is x = (1 - t^2) / (2 + 2 t^2). */
TEST(a_tilt_trades_one_side_for_the_other_and_gaps_are_left_out)
{
    const double coordinates[] = {-1, -0.5, 0, 0.5, 1}, values[] = {1, 1.5, 2, 2.5, 3};
    const double one_gap[] = {1, 1.5, NAN, 2.5, 3}, two_gaps[] = {1, NAN, NAN, 2.5, 3};
    const struct measured_point low = {0, 1.5, 0.1, 0.1}, high = {0, 2.5, 0.1, 0.1};
    struct fit *fit = fit_new(1, G_N_ELEMENTS(values), coordinates, 1);
    assert_true(fit_add_bin(fit, values, low, 1.0, FIRST_SIDE));
    assert_true(fit_add_bin(fit, one_gap, high, 1.0, SECOND_SIDE));
    assert_false(fit_add_bin(fit, two_gaps, high, 1.0, NEITHER_SIDE));
    for (int tilt = 1; tilt <= 3; tilt++) {
        const double x = (1.0 - tilt * tilt) / (2.0 + 2.0 * tilt * tilt);
        struct fit_result result;
        assert_true(fit_minimise(fit, tilt, &result));
        assert_near(result.best[0], x, 1e-6);
        assert_near(result.ratios[FIRST_SIDE], (2 + x) / 1.5, 1e-6);
        assert_near(result.ratios[SECOND_SIDE], (2 + x) / 2.5, 1e-6);
    }
    fit_free(fit);
}

/* The line through these is 2 + x, with a scatter of 4/30 about it and a leverage of 1/5 + x^2/2.5.
 * Against data at 3, the expected chi^2 goes as (x - 1)^2 + (4/75) x^2. */
TEST(a_cautious_fit_shuns_the_edge_by_the_polynomials_variance)
{
    const double coordinates[] = {-1, -0.5, 0, 0.5, 1}, values[] = {1.2, 1.1, 2, 2.9, 2.8};
    struct fit *fit = fit_new(1, G_N_ELEMENTS(values), coordinates, 1);
    fit_be_cautious(fit);
    assert_true(
        fit_add_bin(fit, values, (struct measured_point){0, 3.0, 0.1, 0.1}, 1.0, NEITHER_SIDE));
    struct fit_result result;
    assert_true(fit_minimise(fit, 1.0, &result));
    assert_near(result.best[0], 75.0 / 79.0, 1e-5);
    fit_free(fit);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shapes_of_symmetric_events),
        cmocka_unit_test(thrust_is_the_best_of_all_divisions),
        cmocka_unit_test(delphi_counts_charged_particles_per_event_and_unit),
        cmocka_unit_test(atlas_pp_applies_its_cuts_and_weights),
        cmocka_unit_test(atlas_ppb_ranks_triggered_events_by_weight_on_the_lead_side),
        cmocka_unit_test(alice_calibrates_itself_after_a_merge_with_the_right_error),
        cmocka_unit_test(alice_divides_by_pairs_of_participants),
        cmocka_unit_test(a_tilt_trades_one_side_for_the_other_and_gaps_are_left_out),
        cmocka_unit_test(a_cautious_fit_shuns_the_edge_by_the_polynomials_variance),
        cmocka_unit_test(errors_of_weighted_spectra_match_their_scatter),
        cmocka_unit_test(the_fit_recovers_known_parameters_with_the_right_error)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
