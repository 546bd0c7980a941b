#include "support/testing.h"

#include "base/random.h"
#include "solvers/tendon/tendon.h"

static TendonPoint point(double x, double z, TendonPiece piece) {
    return (TendonPoint){x, 0, z, NAN, NAN, piece};
}

static const TendonJacking strand = {JACK_START, 2850 * 1.239, 2850 * 195, 0.25, 0.0017, 0.005};

static const Tendon *prepared(Work *work, const TendonPoint *points, int count, TendonJacking jacking) {
    const Tendon *tendon;
    assert_ok(work, tendon_prepare(work, points, count, NULL, 0, &jacking, &tendon));
    return tendon;
}

// Universiti Teknologi Malaysia, SAB 4323, with exponential friction. It takes slopes as small, which is worth
// 1 kN: so the printed digits are met with a quarter of the drape and four times the friction.
static void friction_and_draw_in_meet_the_worked_example(void **state) {
    for (TendonPiece piece = TENDON_PARABOLA; piece <= TENDON_SMOOTH; piece++)
        for (TendonEnds ends = JACK_START; ends <= JACK_END; ends++) {
            const TendonPoint points[] = {point(0, 0, piece), point(10, -0.558 / 4, piece), point(20, 0, piece)};
            TendonJacking jacking = strand;
            jacking.ends = ends;
            jacking.friction *= 4;
            const Tendon *tendon = prepared(*state, points, 3, jacking);
            const double forces[] = {3123.8, 3267.3, 3227.9};
            for (int i = 0; i < 3; i++)
                assert_near(tendon_at(tendon, ends == JACK_END ? 20 - 10 * i : 10 * i).force, forces[i], 0.15);
            assert_near(tendon_at(tendon, 5).z, -0.75 * 0.558 / 4, 1e-12);
            assert_near(tendon_summary(tendon).angle, 2 * atan(0.558 / 20), 1e-12);
        }
}

static void the_force_given_up_is_the_draw_in(void **state) {
    Random random = {3};
    for (int trial = 0; trial < 120; trial++) {
        TendonPoint points[5];
        double spacing = random_between(&random, 2, 20);
        for (int i = 0; i < 5; i++) {
            points[i] = point(i * spacing, random_between(&random, -0.5, 0.5), (TendonPiece)(trial / 3 % 3));
            points[i].y = random_between(&random, -0.1, 0.1);
        }
        TendonJacking jacking = strand;
        jacking.ends = (TendonEnds)(trial % 3);
        jacking.wobble *= trial % 2;
        jacking.friction *= trial % 5 / 4.0;
        const Tendon *tendon = prepared(*state, points, 5, jacking);
        double given_up = 0, stretch = 0;
        for (int i = 0; i < 1000; i++) {
            TendonPlace place = tendon_at(tendon, (i + 0.5) * spacing / 250);
            double length = spacing / 250 * sqrt(1 + place.slope_y * place.slope_y + place.slope_z * place.slope_z);
            given_up += (place.force_jacked - place.force) * length / jacking.stiffness;
            stretch += place.force_jacked * length / jacking.stiffness;
        }
        assert_relative(given_up, (jacking.ends == JACK_BOTH ? 2 : 1) * jacking.draw_in, 1e-3);
        assert_relative(tendon_summary(tendon).extension, stretch, 1e-4);
    }
}

static void parabolas_are_level_at_high_and_low_points(void **state) {
    // The point of contraflexure at x = 18 lies on the line from the low point to the high one.
    const double x[] = {0, 8, 18, 20, 22, 32, 40}, z[] = {0, -0.6, 0.4, 0.6, 0.4, -0.6, 0};
    TendonPoint points[7];
    for (int i = 0; i < 7; i++)
        points[i] = point(x[i], z[i], TENDON_PARABOLA);
    const Tendon *tendon = prepared(*state, points, 7, strand);
    assert_near(tendon_at(tendon, 13).z, -0.35, 1e-12);
    assert_near(tendon_summary(tendon).angle, 2 * atan(0.15) + 4 * atan(0.2), 1e-12);
    const TendonPoint draped[] = {point(0, 0, TENDON_STRAIGHT), point(10, -1, TENDON_PARABOLA),
                                  point(20, -1, TENDON_STRAIGHT), point(30, 0, TENDON_STRAIGHT)};
    tendon = prepared(*state, draped, 4, strand);
    assert_near(tendon_at(tendon, 5).z, -0.75, 1e-12);
    assert_near(tendon_at(tendon, 20).angle - tendon_at(tendon, 19.9).angle, atan(0.1), 1e-12);
}

static void a_parabola_in_elevation_may_be_straight_in_plan(void **state) {
    const TendonPoint points[] = {{0, 0, 0, NAN, NAN, TENDON_STRAIGHT}, {10, 1, -1, NAN, 0, TENDON_PARABOLA}};
    TendonPlace middle = tendon_at(prepared(*state, points, 2, strand), 5);
    assert_near(middle.y, 0.5, 1e-12);
    assert_near(middle.z, -0.75, 1e-12);
}

static void a_curved_girder_adds_its_turn_whatever_the_mesh(void **state) {
    Work *work = *state;
    for (int count = 3; count <= 48; count *= 4) {
        TendonChord chords[48];
        for (int i = 0; i < count; i++) {
            double angle = 0.8 * (i + 0.5) / count, c = cos(angle), s = sin(angle);
            chords[i] = (TendonChord){40.0 / count, {{c, s, 0}, {-s, c, 0}, {0, 0, 1}}};
        }
        const TendonPoint points[] = {{0, 2, -1, NAN, NAN, TENDON_STRAIGHT}, {40, 2, -1, NAN, NAN, TENDON_STRAIGHT}};
        const Tendon *tendon;
        assert_ok(work, tendon_prepare(work, points, 2, chords, count, &strand, &tendon));
        assert_relative(tendon_summary(tendon).length, 48 * 0.8, 1e-12);
        assert_relative(tendon_at(tendon, 40).force, strand.force * exp(-0.25 * 0.8 - 0.0017 * 38.4), 1e-12);
        assert_refused(work, tendon_prepare(work, points, 2, chords, count - 1, &strand, &tendon), STATUS_INVALID,
                       "its girder");
    }
}

static void bad_tendons_are_refused(void **state) {
    Work *work = *state;
    const Tendon *tendon;
    TendonPoint points[] = {point(0, 0, TENDON_STRAIGHT), point(0.5, 0, TENDON_STRAIGHT)};
    assert_refused(work, tendon_prepare(work, points, 2, NULL, 0, &strand, &tendon), STATUS_INVALID, "slack");
    assert_refused(work, tendon_prepare(work, points, 1, NULL, 0, &strand, &tendon), STATUS_INVALID, "has 1 points");
    points[1] = point(9, 1, TENDON_PARABOLA);
    assert_refused(work, tendon_prepare(work, points, 2, NULL, 0, &strand, &tendon), STATUS_INVALID, "needs a slope");
    points[1].x = -1;
    assert_refused(work, tendon_prepare(work, points, 2, NULL, 0, &strand, &tendon), STATUS_INVALID, "must increase");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(friction_and_draw_in_meet_the_worked_example),
        scratch_test(the_force_given_up_is_the_draw_in),
        scratch_test(parabolas_are_level_at_high_and_low_points),
        scratch_test(a_curved_girder_adds_its_turn_whatever_the_mesh),
        scratch_test(a_parabola_in_elevation_may_be_straight_in_plan),
        scratch_test(bad_tendons_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
