#include "support/testing.h"

#include "base/random.h"
#include "solvers/hysteresis/hysteresis.h"

static const Hysteresis bilinear = {RULE_BILINEAR, {2, 20}, {2, 20}, 1, 0.4};
static const Hysteresis takeda = {RULE_TAKEDA, {1, 10}, {5, 20}, 0.2, 0.4};
static const Hysteresis takeda_two_lines = {RULE_TAKEDA, {2, 20}, {2, 20}, 0, 0.5};
static const Hysteresis origin_oriented = {RULE_ORIGIN_ORIENTED, {1, 10}, {5, 20}, 0.2, 0.4};
static const Hysteresis *const laws[] = {&bilinear, &takeda, &takeda_two_lines, &origin_oriented};

static void expect_path(const Hysteresis *law, const LoopPoint *path, int count) {
    HysteresisState state = hysteresis_start(law);
    for (int i = 0; i < count; i++) {
        assert_near(hysteresis_try(law, &state, path[i].deformation).force, path[i].force, 1e-12);
        hysteresis_commit(law, &state, path[i].deformation);
    }
}

static double on_line(LoopPoint from, LoopPoint to, double deformation) {
    return from.force +
           (to.force - from.force) * (deformation - from.deformation) / (to.deformation - from.deformation);
}

static void bilinear_on_a_worked_path(void **state) {
    (void)state;
    const LoopPoint path[] = {{1, 10}, {6, 24}, {3, -6}, {2, -16}, {-4, -22}, {-1, 8}, {-2, -2}, {0, 18}, {8, 26}};
    expect_path(&bilinear, path, COUNT_OF(path));
}

static void takeda_before_yield_aims_at_the_opposite_cracking_point(void **state) {
    (void)state;
    // From (3, 15) to (-1, -10) the slope is 6.25; from (-2, -12.5) to (1, 10) it is 7.5, and zero is at -1/3.
    const LoopPoint path[] = {{-1, -10},   {0.5, 5}, {3, 15}, {1, 2.5}, {0, -3.75},
                              {-2, -12.5}, {-1, -5}, {1, 6},  {4, 17.5}};
    expect_path(&takeda, path, COUNT_OF(path));
}

static void takeda_after_yield_with_inner_loops(void **state) {
    (void)state;
    const LoopPoint high = {20, 23}, low = {-10, -21};
    const double from_high = 30.0 / 6 * pow(4, -0.4), from_low = 30.0 / 6 * pow(2, -0.4);
    const LoopPoint zero_1 = {20 - 23 / from_high, 0}, zero_2 = {-10 + 21 / from_low, 0};
    const LoopPoint turn_1 = {12, on_line(zero_2, high, 12)}, zero_3 = {12 - turn_1.force / from_high, 0};
    const LoopPoint turn_2 = {-2, on_line(zero_3, low, -2)}, zero_4 = {-2 - turn_2.force / from_low, 0};
    const LoopPoint turn_3 = {8, on_line(zero_4, turn_1, 8)}, zero_5 = {8 - turn_3.force / from_high, 0};
    const LoopPoint path[] = {
        high,
        {18, 23 - 2 * from_high},
        {19, 23 - from_high}, // back up the unloading line
        {5, on_line(zero_1, (LoopPoint){-1, -10}, 5)},
        {-3, -15},
        low,
        {-8, -21 + 2 * from_low},
        turn_1,
        turn_2,
        turn_3,
        {0, on_line(zero_5, turn_2, 0)},
        {-6, on_line(zero_3, low, -6)}, // past turn_2, the outer line is taken up again
        {25, 24},
    };
    expect_path(&takeda, path, COUNT_OF(path));
}

static void takeda_on_two_lines(void **state) {
    (void)state;
    // The unloading slope from 8 is 10 x 4^-0.5 = 5, so zero is at 4; then it aims at (-2, -20).
    const LoopPoint path[] = {{8, 20}, {6, 10}, {1, -10}, {-3, -20}};
    expect_path(&takeda_two_lines, path, COUNT_OF(path));
}

static void origin_oriented_on_a_worked_path(void **state) {
    (void)state;
    const LoopPoint path[] = {{3, 15}, {1.5, 7.5}, {-0.5, -5}, {-10, -21}, {-5, -10.5},
                              {2, 10}, {20, 23},   {10, 11.5}, {0, 0},     {-15, -22}};
    expect_path(&origin_oriented, path, COUNT_OF(path));
}

// One long move equals many short ones, the tangent is the derivative, and no path gives out energy.
static void seeded_paths_keep_their_properties(void **state) {
    (void)state;
    Random random = {11};
    for (int trial = 0; trial < 200; trial++) {
        const Hysteresis *law = laws[trial % COUNT_OF(laws)];
        HysteresisState whole = hysteresis_start(law), parts = whole;
        double energy = 0;
        for (int move = 0; move < 60; move++) {
            const double from = whole.at.deformation, size = 40 * pow(0.93, abs(move - 10));
            const double to = (move % 2 ? size : -size) * random_between(&random, trial % 8 < 4 ? -0.5 : 0.99, 1);
            const HysteresisResponse tried = hysteresis_try(law, &whole, to);
            assert_near((hysteresis_try(law, &whole, to + 1e-7).force - tried.force) / 1e-7, tried.tangent, 1e-5);
            hysteresis_commit(law, &whole, to);
            for (int k = 1; k <= 100; k++) {
                const LoopPoint before = parts.at;
                hysteresis_commit(law, &parts, from + (to - from) * k / 100);
                energy += (before.force + parts.at.force) / 2 * (parts.at.deformation - before.deformation);
            }
            assert_near(parts.at.force, whole.at.force, 1e-9);
            assert_true(energy > -1e-9);
        }
    }
}

static void refuses_skeletons_that_are_not_concave(void **state) {
    Work *work = *state;
    const struct {
        Hysteresis law;
        const char *words;
    } faults[] = {
        {{RULE_TAKEDA, {1, 1}, {2, 20}, 0, 0.4}, "stiffer after cracking"},
        {{RULE_TAKEDA, {1, 30}, {2, 20}, 0, 0.4}, "between zero and the yield point"},
        {{RULE_TAKEDA, {1, 15}, {2, 20}, -1, 0.4}, "softening"},
        {{RULE_TAKEDA, {1, 15}, {2, 20}, 6, 0.4}, "slope after yield"},
        {{RULE_BILINEAR, {1, 15}, {2, 20}, 0, 0.4}, "no cracking point"},
        {{RULE_BILINEAR, {0, 20}, {0, 20}, 0, 0.4}, "must be positive"},
    };
    for (int i = 0; i < COUNT_OF(faults); i++)
        assert_refused(work, hysteresis_check(work, &faults[i].law), STATUS_INVALID, faults[i].words);
    for (int i = 0; i < COUNT_OF(laws); i++)
        assert_ok(work, hysteresis_check(work, laws[i]));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bilinear_on_a_worked_path),
        cmocka_unit_test(takeda_before_yield_aims_at_the_opposite_cracking_point),
        cmocka_unit_test(takeda_after_yield_with_inner_loops),
        cmocka_unit_test(takeda_on_two_lines),
        cmocka_unit_test(origin_oriented_on_a_worked_path),
        cmocka_unit_test(seeded_paths_keep_their_properties),
        scratch_test(refuses_skeletons_that_are_not_concave),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
