#include "support/user.h"

static void the_built_bridge_meets_the_paper_and_feeds_its_abutment(void **state) {
    (void)state;
    run_page("docs/kikko-3d.md");
    expect_exit(0, "mv kikko.db t.db");
    const double published[] = {0.903, 0.903, 1.228, 1.724, 1.974, 1.979, 2.766, 3.404, 3.420, 3.511};
    for (int i = 0; i < COUNT_OF(published); i++)
        assert_relative(sql_number("SELECT frequency_%d FROM built", i + 1), published[i], i == 0 ? 0.03 : 0.1);
    assert_relative(sql_number("SELECT frequency_2 / frequency_1 FROM built"), 1, 1e-6);
    assert_relative(sql_number("SELECT sag_dead FROM built"), 2.45, 0.01);
    assert_near(sql_number("SELECT ok FROM built"), 1, 0);
    assert_relative(sql_number("SELECT tension_max FROM fed"), sql_number("SELECT tension_max FROM built"), 1e-5);
    // The crowd is a tenth of the dead load, so the line is right to about that; and no plain placing is worse.
    assert_near(sql_number("SELECT max(abs(solved / linear - 1)) FROM traffic_results"), 0, 0.1);
    assert_true(sql_number("SELECT min(solved) FROM traffic_results WHERE influence = 'root1_15'") <=
                sql_number("SELECT min(my_case) FROM element_results WHERE element = 'root1_15' AND position = 1 AND "
                           "load_case IN ('live', 'one_arm')"));
    assert_near(sql_number("SELECT max(abs(steel_1 - steel_2) + abs(steel_1 - steel_3)) FROM hub_results WHERE arm IS "
                           "NULL AND load_case = 'live'"),
                0, 1e-9);
}

static void a_uniform_slab_agrees_with_cable_theory(void **state) {
    (void)state;
    load_example("kikko");
    load_example("kikko_3d");
    solve_study("kikko", "cable", "sag=2.45,3.5");
    solve_study("kikko_3d", "uniform", "sag=2.45,3.5 root_thickness=0.2 hub_thickness=0.2 hub_weight=0 earthquake=0");
    const char *pairs = "FROM cable JOIN uniform USING (sag) JOIN stage_results c ON c.case_id = cable.case_id "
                        "JOIN reaction_results r ON r.case_id = uniform.case_id AND r.support = 'abutment1' "
                        "AND coalesce(c.load_case, c.stage) = coalesce(r.load_case, r.stage)";
    assert_near(sql_number("SELECT count(*) %s", pairs), 2 * 9, 0);
    assert_near(
        sql_number("SELECT max(abs(r.fx / c.tension - 1)) %s WHERE ifnull(c.load_case, '') NOT LIKE '%%cold'", pairs),
        0, 0.01);
    // In the cold the difference is bending: H f and the moments at the root and the hub make up the cable's q L^2 / 8.
    assert_near(
        sql_number(
            "SELECT max(abs((-r.fx * (n.z + n.uz) + f.my + e.my) / (c.tension * c.sag) - 1)) %s "
            "JOIN node_results n ON n.case_id = r.case_id AND n.load_case = r.load_case AND n.node = 'hub' "
            "JOIN reaction_results f ON f.case_id = r.case_id AND f.load_case = r.load_case AND f.support = 'fixing1' "
            "JOIN element_results e ON e.case_id = r.case_id AND e.load_case = r.load_case AND element = 'hub1_1' AND "
            "position = 0",
            pairs),
        0, 1e-3);
}

static double sway(const char *method, const char *direction, const char *freedom) {
    return sql_number("SELECT max(abs(%s_case)) FROM node_results WHERE load_case LIKE 'quake %s %s %%'", freedom,
                      method, direction);
}

static void three_methods_shake_it_in_three_directions(void **state) {
    (void)state;
    load_example("kikko_3d");
    solve_study("kikko_3d", "s", "earthquake=3 panels=4 root_panels=2");
    assert_near(sql_number("SELECT count(DISTINCT load_case) FROM stress_results WHERE load_case LIKE 'quake %%'"), 18,
                0);
    assert_relative(
        sql_number("SELECT sum(fz_case) FROM reaction_results WHERE load_case = 'quake static vertical minus'"),
        0.08 * sql_number("SELECT sum(fz) FROM reaction_results WHERE stage = 'creep' AND load_case IS NULL"), 1e-6);
    // The record is within 10 % of the spectrum at 5 % damping; at 2 %, and with several modes, a third is as near as
    // they come.
    assert_relative(sway("history", "along", "uz"), sway("spectrum", "along", "uz"), 0.33);
    assert_relative(sway("history", "across", "uy"), sway("spectrum", "across", "uy"), 0.33);
    assert_relative(sway("history", "vertical", "uz"), sway("spectrum", "vertical", "uz"), 0.33);
}

static void the_other_pages_run(void **state) {
    (void)state;
    run_page("docs/influence-lines.md");
    run_page("docs/hubs-and-abutments.md");
    expect_exit(0, "mv traffic.db t.db");
    assert_true(sql_number("SELECT solved FROM traffic_results WHERE load_case = 'pier min'") < -9 * 400 / 8.0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(the_built_bridge_meets_the_paper_and_feeds_its_abutment),
        scratch_test(a_uniform_slab_agrees_with_cable_theory),
        scratch_test(three_methods_shake_it_in_three_directions),
        scratch_test(the_other_pages_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
