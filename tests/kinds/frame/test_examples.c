// The girders of Maeda, Sakai, So and Mitsui (2004), the tutorial, and the benchmark's viaduct.
#include "support/user.h"

// The loads one at a time, at the defaults and with flow alone.
static void solve_girder(const char *name) {
    load_example(name);
    solve_study(name, "s", "tendon_stress=0");
    solve_study(name, "s", "unit_weight=0");
    solve_study(name, "s", "tendon_stress=0 creep_delayed=0 creep_flow=3.2");
    solve_study(name, "s", "unit_weight=0 creep_delayed=0 creep_flow=3.2");
}

static double result(const char *column, int row) {
    return sql_number("SELECT %s FROM s ORDER BY case_id LIMIT 1 OFFSET %d", column, row);
}

static void the_curved_girder_meets_the_paper_and_an_independent_calculation(void **state) {
    (void)state;
    const char *const columns[] = {"deflection_elastic", "deflection_creep", "twist_elastic", "twist_creep"};
    const double expected[4][4] = {{42.7, 125.3, -1.687, -5.175},
                                   {-28.4, -79.6, 0.568, 1.592},
                                   {42.738, 127.16, -1.703, -5.260},
                                   {-28.355, -80.40, 0.567, 1.608}};
    solve_girder("curved_girder");
    for (int row = 0; row < 4; row++)
        for (int k = 0; k < 4; k++)
            assert_relative(1000 * result(columns[k], row), expected[row][k], row < 2 ? 0.02 : 0.005);
}

static void the_propped_girder_meets_the_paper_and_an_independent_calculation(void **state) {
    (void)state;
    const double expected[4][2] = {{1494, 253}, {-1184, 464}, {1541, 267}, {-1241, 487}};
    solve_girder("propped_girder");
    for (int row = 0; row < 4; row++) {
        assert_relative(result("reaction_outer", row), expected[row][0], row < 2 ? 0.04 : 0.005);
        assert_relative(result("reaction_inner", row), expected[row][1], row < 2 ? 0.04 : 0.005);
    }
}

static void the_cantilever_creeps_in_torsion(void **state) {
    (void)state;
    load_example("twisted_cantilever");
    solve_study("twisted_cantilever", "s", "");
    solve_study("twisted_cantilever", "s", "torque=0 distributed_torque=50");
    for (int row = 0; row < 2; row++) {
        assert_near(result("twist_elastic", row), 0.370e-3, 0.5e-6);
        assert_near(result("twist_creep", row), 1.185e-3, 0.5e-6);
    }
}

static void creep_moves_three_spans_towards_the_bridge_built_in_one_go(void **state) {
    (void)state;
    load_example("three_span_girder");
    solve_study("three_span_girder", "s", "radius=100,1e9 staged=1,0");
    const char *curved = "FROM s WHERE radius = 100 AND staged", *straight = "FROM s WHERE radius > 100 AND staged";
    double whole = sql_number("SELECT moment_pier_final FROM s WHERE radius = 100 AND NOT staged");
    double built = sql_number("SELECT moment_pier_built %s", curved),
           final = sql_number("SELECT moment_pier_final %s", curved);
    assert_true(fabs(final - whole) < exp(-1) * fabs(built - whole));
    assert_relative(final, sql_number("SELECT moment_pier_final %s", straight), 0.02);
    assert_true(sql_number("SELECT torsion_final < torsion_built %s", curved));
    run_page("docs/frame-method.md");
    assert_contains(last_output(), "torsion");
}

static void finer_time_steps_change_little(void **state) {
    (void)state;
    load_example("three_span_girder");
    solve_study("three_span_girder", "s", "time_step_fineness=1,8");
    assert_relative(result("moment_pier_final", 0), result("moment_pier_final", 1), 1e-3);
    assert_relative(result("deflection_final", 0), result("deflection_final", 1), 1e-3);
}

static void the_tutorial_runs(void **state) {
    (void)state;
    run_page("docs/first-girder.md");
    assert_contains(last_output(), "tendon_force");
}

static void the_growth_model_is_solved(void **state) {
    (void)state;
    expect_exit(0, "spandb new t.db && spandb load t.db '%s/tests/bench/growth.sql'", SPANDB_SOURCE);
    solve_study("growth", "s", "element_count=40 stage_count=4");
    double weight = 25 * 5.25 *
                    sql_number("SELECT sum(sqrt(pow(b.x - a.x, 2) + pow(b.y - a.y, 2))) FROM node_results a JOIN "
                               "node_results b ON b.x = a.x + 4 WHERE a.stage = 's4' AND b.stage = 's4'");
    assert_relative(sql_number("SELECT sum(fz) FROM reaction_results WHERE stage = 's4'"), weight, 1e-8);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(the_curved_girder_meets_the_paper_and_an_independent_calculation),
        scratch_test(the_propped_girder_meets_the_paper_and_an_independent_calculation),
        scratch_test(the_cantilever_creeps_in_torsion),
        scratch_test(creep_moves_three_spans_towards_the_bridge_built_in_one_go),
        scratch_test(finer_time_steps_change_little),
        scratch_test(the_tutorial_runs),
        scratch_test(the_growth_model_is_solved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
