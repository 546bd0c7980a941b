#include "support/user.h"

#include "base/constants.h"

static double in_state(const char *state, const char *expression) {
    return sql_number("SELECT %s FROM abutment_results JOIN s USING (case_id) WHERE state = '%s'", expression, state);
}

static void the_example_holds_and_gives_the_bond_length(void **state) {
    (void)state;
    load_example("kikko_abutment");
    solve_study("kikko_abutment", "s", "");
    assert_near(sql_number("SELECT ok FROM s"), 1, 0);
    assert_relative(sql_number("SELECT bond_length / anchor_force_max FROM s"), 3 / (PI * 0.135 * 60 * GRAVITY), 1e-12);
    assert_relative(in_state("anchored", "anchor_force"), 0.38 * 170 * GRAVITY, 1e-12);
    double stretch = in_state("max", "(slide + 4.5 * tilt) * cos(0.35) - (settlement + 5 * tilt) * sin(0.35)") -
                     in_state("anchored", "(slide + 4.5 * tilt) * cos(0.35) - (settlement + 5 * tilt) * sin(0.35)");
    assert_relative(in_state("max", "(anchor_force - anchor_prestress) * 15 / anchor_area / anchor_modulus"), stretch,
                    1e-9);
}

// With no anchors and no back, statics alone gives the pressure: a trapezium, or a triangle beyond the middle third.
static void a_gravity_block_meets_statics(void **state) {
    (void)state;
    load_example("kikko_abutment");
    solve_study("kikko_abutment", "s", "length=8 anchors=0 back_modulus=0 slope=0 tension_dead=1000 tension_max=3000");
    double weight = 8 * 5 * 5 * 24.5;
    assert_relative(in_state("dead", "pressure_front"), weight / 40 * (1 + 6 * 4500 / weight / 8), 1e-10);
    assert_relative(in_state("max", "pressure_front"), 2 * weight / (3 * 5 * (4 - 13500 / weight)), 1e-10);
    assert_relative(sql_number("SELECT sliding_safety FROM s"), 0.6 * weight / 3000, 1e-10);
    assert_near(sql_number("SELECT ok FROM s"), 0, 0);
    assert_contains(failure_of("kikko_abutment", "tipped", "length=8 anchors=0"), "overturns");
    assert_contains(failure_of("kikko_abutment", "high", "load_height=6"), "within the height");
}

static void every_state_is_in_balance(void **state) {
    (void)state;
    load_example("kikko_abutment");
    solve_study("kikko_abutment", "s",
                "length=6..12 height=3..6 anchor_angle=0.1..0.7 back_modulus=1e4..1e6 --random 200 --seed 1");
    assert_near(
        sql_number("SELECT max(abs(base_shear - back_force + anchors * anchor_force * cos(anchor_angle) - pull) + "
                   "abs(base_force - anchors * anchor_force * sin(anchor_angle) - 24.5 * volume - slope * pull)) "
                   "FROM (SELECT *, CASE state WHEN 'dead' THEN tension_dead WHEN 'max' THEN tension_max ELSE 0 END "
                   "AS pull FROM abutment_results JOIN s USING (case_id))"),
        0, 1e-6);
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(the_example_holds_and_gives_the_bond_length),
                                       scratch_test(a_gravity_block_meets_statics),
                                       scratch_test(every_state_is_in_balance)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
