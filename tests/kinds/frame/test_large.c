// Cables, large rotations and instability.
#include "base/constants.h"
#include "support/frame_rows.h"

#define LARGE "parameters(name, value) ('large_displacement', 1);"
#define PLANE "parameters(name, value) ('analysis_plane', 'xz');"
#define PINNED(last) "supports(name, node, fixed) ('a', 'n0', 'pinned'), ('b', 'n" last "', 'pinned');"
#define ROOT "supports(name, node, fixed) ('a', 'n0', 'all');"
#define ROPE(stiffness) \
    "materials(name, modulus, expansion) ('m', " stiffness ", 6.5e-6); sections(name, material, area) ('s', 'm', 1);"
// EI 100 both ways
#define ROD \
    "materials(name, modulus) ('m', 1e6); sections(name, material, area, iy, iz, j) ('s', 'm', 100, 1e-4, 1e-4, " \
    "2e-4);"

static void a_point_load_moves_a_hanging_cable(void **state) {
    (void)state;
    solve_frame(LARGE ROPE("'131e6 * 548.4e-6'")
                    PINNED("2") "nodes(name, x, z) ('n0', 0, 0), ('n1', 121.92, -29), ('n2', 304.8, "
                                "0);" CHAIN("2", ", 'catenary' AS type, 0.04612 AS weight, iif(i = 1, 125.847, "
                                                 "186.855) AS length") "load_cases(name) ('load');"
                                                                       "node_loads(load_case, node, fz) ('load', "
                                                                       "'n1', -35.586);");
    assert_near(node_value("load", "n1", "uz_case"), -5.6255, 1e-4);
    assert_near(node_value("load", "n1", "ux_case"), -0.8593, 1e-4);
}

static void a_heated_cable_goes_from_slack_to_taut(void **state) {
    (void)state;
    solve_frame(LARGE ROPE("3e7") PINNED("1") "nodes(name, x, z) ('n0', 0, 60), ('n1', 0.02, 0);" CHAIN(
        "1", ", 'catenary' AS type, 1 AS weight, 100 AS length") "stages(name, temperature) ('0', 100), ('1', 0), "
                                                                 "('2', 0), ('3', 0), ('4', 0);"
                                                                 "settlements(stage, support, ux) ('1', 'b', 19.98), "
                                                                 "('2', 'b', 20), ('3', 'b', 20), ('4', 'b', 20);");
    const double horizontal[] = {0.0009, 3.0606, 9.1721, 22.146, 504.10},
                 up[] = {20.020, 19.932, 19.242, 15.734, -328.87};
    for (int k = 0; k < 5; k++) {
        char stage[] = {(char)('0' + k), 0};
        assert_near(reaction_value(stage, "b", "fx"), horizontal[k], 5e-5 + 3e-5 * horizontal[k]);
        assert_relative(reaction_value(stage, "b", "fz"), up[k], 4e-5);
    }
}

static void taut_vertical_weightless_and_folded_cables_need_no_guess(void **state) {
    (void)state;
    solve_frame(LARGE ROPE(
        "7e5") "nodes(name, x, z) ('o', 0, 0), ('far', 246.2242094, 263.5576633), ('up', 0, 100);"
               "supports <- SELECT name, name AS node, 'pinned' AS fixed FROM nodes;"
               "elements(name, type, node1, node2, section, weight, length) ('taut', 'catenary', 'o', 'far', 's', "
               "0.00308735, 360.6356626), "
               "('vertical', 'catenary', 'o', 'up', 's', 1, 99.9), ('weightless', 'catenary', 'o', 'up', 's', 0, 99), "
               "('loose', 'catenary', 'o', 'far', 's', 0, 400), ('folded', 'catenary', 'o', 'up', 's', 0.001, 140);");
    assert_near(sql_number("SELECT horizontal_force FROM cable_results WHERE element = 'taut'"), 58.377, 5e-4);
    assert_relative(force_value("built", "vertical", 0.5, "n"), 7e5 * 0.1 / 99.9, 1e-9);
    assert_relative(force_value("built", "weightless", 0, "n"), 7e5 / 99, 1e-9);
    assert_near(force_value("built", "loose", 0, "n"), 0, 0);
    assert_relative(force_value("built", "folded", 0, "n"), 0.02, 1e-5);
}

static void a_catenary_is_given_by_sag_or_tension(void **state) {
    (void)state;
    solve_frame(LARGE ROPE("1e12") NODES("1", "100 * i AS x")
                    PINNED("1") "elements(name, type, node1, node2, section, weight, sag, horizontal_force, force) "
                                "('sag', 'catenary', 'n0', 'n1', 's', 2, '100 * (cosh(0.5) - 1)', NULL, NULL), "
                                "('h', 'catenary', 'n0', 'n1', 's', 2, NULL, 200, NULL), ('t', 'catenary', 'n0', 'n1', "
                                "'s', 2, NULL, NULL, '200 * cosh(0.5)');");
    assert_near(sql_number("SELECT max(abs(unstressed_length - %.12g)) FROM cable_results", 200 * sinh(0.5)), 0, 1e-6);
    assert_near(sql_number("SELECT max(abs(sag - %.12g)) FROM cable_results", 100 * (cosh(0.5) - 1)), 0, 1e-6);
}

static void a_cable_shares_a_node_with_a_beam(void **state) {
    (void)state;
    solve_frame(LARGE ROD ROOT NODES("4", "i / 4 AS z")
                    CHAIN("4", "") "sections(name, material, area) ('rope', 'm', 1);"
                                   "nodes(name, x, z) ('anchor', 10, 1);"
                                   "supports(name, node, fixed) ('b', 'anchor', 'pinned');"
                                   "elements(name, type, node1, node2, section, weight, length) ('guy', 'catenary', "
                                   "'n4', 'anchor', 'rope', 0.01, 10.5);");
    double pull = reaction_value("built", "b", "fx");
    assert_relative(node_value("built", "n4", "ux"), pull / 300, 1e-3);
    assert_relative(reaction_value("built", "a", "fz") + reaction_value("built", "b", "fz"), 0.105, 1e-7);
}

static void an_unstressed_straight_cable_finds_its_sag(void **state) {
    (void)state;
    load_frame(LARGE ROPE("1e4") NODES("10", "0.6 * i AS x, 0.8 * i AS y") CHAIN("10", ", :type AS type")
                   PINNED("10") "parameters(name, value, unit) ('type', 'tie', 'text');"
                                "node_loads(node, fz) ('n5', '-2e4 * (sqrt(26) / 5 - 1) / sqrt(26)');");
    solve_study("m", "s", "type=tie,truss,catenary");
    assert_near(sql_number("SELECT max(abs(uz + 1)) FROM node_results WHERE node = 'n5'"), 0, 1e-6);
}

static void a_slack_hanger_takes_up_its_load(void **state) {
    (void)state;
    solve_frame(LARGE ROPE("1e4") NODES("1", "-10 * i AS z")
                    CHAIN("1", ", 'tie' AS type, 12 AS length") "supports(name, node, fixed) ('a', 'n0', 'pinned');"
                                                                "node_loads(node, fz, fx) ('n1', -80, 60);");
    assert_relative(node_value("built", "n1", "ux"), 0.6 * 12.12, 1e-6);
    assert_relative(force_value("built", "e1", 0, "n"), 100, 1e-7);
}

static void a_45_degree_bend_twists_out_of_its_plane(void **state) {
    (void)state;
    load_frame(LARGE NODES(":n", "100 * (1 - cos(pi() / 4 * i / :n)) AS x, 100 * sin(pi() / 4 * i / :n) AS y")
                   CHAIN(":n", "") ROOT
               "parameters(name, value) ('n', 8);"
               "materials(name, modulus, shear_modulus) ('m', 1e7, 5e6);"
               "sections(name, material, area, iy, iz, j) ('s', 'm', 1, '1 / 12', '1 / 12', '1 / 6');"
               "node_loads <- SELECT printf('n%d', :n) AS node, 600 AS fz;");
    const char *const columns[] = {"x + ux", "y + uy", "uz"};
    const double simo[] = {15.79, 47.23, 53.37}, rod[] = {15.685, 47.152, 53.472};
    solve_study("m", "s", "");
    for (int k = 0; k < 3; k++)
        assert_relative(node_value("built", "n8", columns[k]), simo[k], 0.005);
    solve_study("m", "s", "n=64");
    for (int k = 0; k < 3; k++)
        assert_relative(node_value("built", "n64", columns[k]), rod[k], 2e-4);
}

static void a_cantilever_bends_far_and_rolls_into_a_circle(void **state) {
    (void)state;
    solve_frame(LARGE ROD NODES("16", "i / 16 AS x") CHAIN("16", "") ROOT
                "load_cases(name) ('1'), ('5'), ('10'), ('roll');"
                "node_loads(load_case, node, fz) ('1', 'n16', -100), ('5', 'n16', -500), ('10', 'n16', -1000);"
                "node_loads(load_case, node, my) ('roll', 'n16', '200 * pi()');");
    const char *const loads[] = {"1", "5", "10"};
    const double down[] = {0.30172, 0.71379, 0.81061}, back[] = {0.05643, 0.38763, 0.55500};
    for (int k = 0; k < 3; k++) {
        assert_near(node_value(loads[k], "n16", "-uz"), down[k], 3e-5);
        assert_near(node_value(loads[k], "n16", "-ux"), back[k], 3e-5);
    }
    assert_near(node_value("roll", "n16", "abs(x + ux) + abs(uy) + abs(uz)"), 0, 1e-6);
    assert_relative(node_value("roll", "n16", "ry"), 2 * PI, 1e-6);
}

// Oda's closed form: cast in its hanging shape under H, with clamped ends, then pulled by a further 1500 kN.
static void a_concrete_stay_meets_the_closed_form(void **state) {
    (void)state;
    solve_frame(LARGE PLANE NODES("40", "i AS x, -12 * i * (40 - i) / 12000 AS z") CHAIN(
        "40", ", 6000 * sqrt(1 + pow(0.002 * (i - 20.5), 2)) AS force") "materials(name, modulus) ('m', 3e7);"
                                                                        "sections(name, material, area, iy) ('s', 'm', "
                                                                        "0.49, '4e5 / 3e7');"
                                                                        "supports(name, node, fixed) ('a', 'n0', "
                                                                        "'all'), ('b', 'n40', 'uz ry');"
                                                                        "node_loads <- SELECT name AS node, -12 AS fz "
                                                                        "FROM nodes WHERE x > 0 AND x < 40;"
                                                                        "node_loads(node, fx) ('n40', 6000);"
                                                                        "load_cases(name) ('live');"
                                                                        "node_loads(load_case, node, fx) ('live', "
                                                                        "'n40', 1500);");
    assert_near(force_value("built", "e1", 0, "my"), 0, 1e-4);
    assert_relative(force_value("live", "e1", 0, "my"), 281.85740, 0.01);
    assert_relative(force_value("live", "e20", 1, "my"), -103.09692, 0.01);
}

#define COLUMN \
    LARGE ROD NODES("4", "2.5 * i AS z") CHAIN("4", "") ROOT \
        "parameters(name, value) ('share', 0.5), ('push', 0);" \
        "node_loads(node, fx, fz) ('n4', ':push', '-:share * pi() * pi() / 4');"

static void member_forces_agree_with_reactions_under_p_delta(void **state) {
    (void)state;
    load_frame(COLUMN);
    solve_study("m", "s", "push=0.001");
    double load = PI * PI / 8, k = sqrt(load / 100), moment = 0.001 * tan(10 * k) / k;
    assert_relative(reaction_value("built", "a", "my"), -moment, 1e-4);
    assert_relative(force_value("built", "e1", 0, "my"), reaction_value("built", "a", "my"), 1e-9);
    assert_relative(force_value("built", "e1", 0.5, "my"), -0.001 * sin(8.75 * k) / cos(10 * k) / k, 1e-4);
}

static void a_sweep_through_buckling_fails_only_its_unstable_cases(void **state) {
    (void)state;
    load_frame(COLUMN);
    assert_contains(failure_of("m", "s", "share=0.99,2,1.01,30"), "unstable: it buckles or snaps through at 50 %");
    assert_string_equal(sql_text("SELECT group_concat(share) FROM s WHERE status = 'done'"), "0.99");
    assert_contains(sql_text("SELECT message FROM s WHERE share = 30"), "node 'n4'");
    assert_contains(frame_failure(LARGE ROD NODES("1", "10 * i AS x") CHAIN(
                        "1", "") "supports(name, node, fixed) ('a', 'n0', 'pinned rx'), ('b', 'n1', 'uy uz');"
                                 "node_loads(node, fx) ('n1', -11);"),
                    "beam 'e1' may be unstable");
}

// Timoshenko and Gere: a narrow beam under a central load at its axis tips over at 16.94 sqrt(EI GJ) / L^2.
static void a_narrow_beam_buckles_sideways(void **state) {
    (void)state;
    load_frame(LARGE NODES("10", "i AS x")
                   CHAIN("10", "") "parameters(name, value) ('share', 1);"
                                   "materials(name, modulus, shear_modulus) ('m', 1e6, 1e6);"
                                   "sections(name, material, area, iy, iz, j) ('s', 'm', 1, 1, 1e-4, 1e-4);"
                                   "supports(name, node, fixed) ('a', 'n0', 'pinned rx'), ('b', 'n10', 'uy uz rx');"
                                   "node_loads(node, fz) ('n5', '-16.94 * :share');");
    assert_contains(failure_of("m", "s", "share=0.99,1.01"), "node 'n5' in uy");
    assert_string_equal(sql_text("SELECT group_concat(share) FROM s WHERE status = 'done'"), "0.99");
}

#define ARCH \
    LARGE PLANE ROPE("1e6") NODES("2", "10 * i AS x, iif(i = 1, 1, 0) AS z") CHAIN("2", ", 'truss' AS type") PINNED("2")

static double arch_load(double down) {
    double rise = 1 - down;
    return 2e6 * (1 - hypot(10, rise) / hypot(10, 1)) * rise / hypot(10, rise);
}

static void displacement_control_passes_a_limit_point(void **state) {
    (void)state;
    solve_frame(ARCH "load_cases(name, control_node, control_freedom, control_displacement, control_steps) ('push', "
                     "'n1', 'uz', -2.5, 25);"
                     "node_loads(load_case, node, fz) ('push', 'n1', -1);");
    for (int step = 1; step <= 25; step++)
        assert_near(sql_number("SELECT load_factor FROM path_results WHERE step = %d", step), arch_load(0.1 * step),
                    1e-4);
    assert_string_equal(sql_text("SELECT min(step) || '-' || max(step) FROM path_results WHERE unstable_modes"),
                        "5-15");
    assert_relative(reaction_value("push", "a", "fz"), arch_load(2.5) / 2, 1e-7);
}

// The elastica: a pinned column with end slopes of 60 degrees carries 1.1517 times Euler's load and bows by 0.2966 L.
static void displacement_control_follows_a_column_past_buckling(void **state) {
    (void)state;
    solve_frame(LARGE PLANE ROD NODES("32", "i / 4 AS z, 1e-4 * sin(pi() * i / 32) AS x") CHAIN(
        "32",
        "") "supports(name, node, fixed) ('a', 'n0', 'pinned'), ('b', 'n32', 'ux');"
            "load_cases(name, control_node, control_freedom, control_displacement) ('push', 'n0', 'ry', '60 deg');"
            "node_loads(load_case, node, fz) ('push', 'n32', '-100 * pi() * pi() / 64');");
    assert_relative(sql_number("SELECT load_factor FROM stage_results WHERE load_case = 'push'"), 1.1517, 2e-4);
    assert_relative(node_value("push", "n16", "ux"), 0.2966 * 8, 2e-4);
    assert_int_equal(sql_number("SELECT max(unstable_modes) FROM path_results"), 0);
}

static void a_slack_chain_of_ties_hangs_as_a_catenary(void **state) {
    (void)state;
    solve_frame(LARGE ROPE("1e7") NODES("100", "i AS x") CHAIN("100", ", 'tie' AS type, 2 AS weight, sinh(1) AS length")
                    PINNED("100"));
    assert_relative(reaction_value("built", "b", "fx"), 100, 2e-4);
}

static void a_snap_through_is_never_jumped(void **state) {
    (void)state;
    load_frame(ARCH "parameters(name, value) ('load', 1); node_loads(node, fz) ('n1', '-:load');");
    assert_contains(failure_of("m", "s", "load=380,382,400,600,1000,2000,3000,4000,5900,6000,1e4,1e5,1e7"),
                    "snaps through");
    assert_string_equal(sql_text("SELECT group_concat(load) FROM s WHERE status = 'done'"), "380.0");
    assert_int_equal(sql_number("SELECT count(*) FROM s WHERE message LIKE '%%unstable%%'"), 12);
    assert_relative(arch_load(node_value("built", "n1", "-uz")), 380, 1e-7);
}

static void a_rigid_arm_on_a_spring_leans_and_a_late_beam_is_unstressed(void **state) {
    (void)state;
    solve_frame(LARGE PLANE ROD "stages(name) ('leaning'), ('braced');"
                                "nodes(name, x, z) ('foot', 0, 0), ('top', 0, 2), ('wall', -3, 2);"
                                "elements(name, type, node1, node2) ('arm', 'rigid', 'top', 'foot');"
                                "elements(name, type, node1, kry) ('k', 'spring', 'foot', 100);"
                                "elements(name, node1, node2, section, stage) ('brace', 'wall', 'top', 's', 'braced');"
                                "supports(name, node, fixed) ('a', 'foot', 'pinned'), ('b', 'wall', 'all');"
                                "node_loads(node, fx, fz) ('top', '(50 - 40 * sin(0.5)) / (2 * cos(0.5))', -20);");
    assert_relative(node_value("leaning", "top", "ux"), 2 * sin(0.5), 1e-7);
    assert_relative(node_value("braced", "top", "ry"), 0.5, 1e-7);
    assert_near(force_value("braced", "brace", 0, "abs(n) + abs(my)"), 0, 1e-5);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_point_load_moves_a_hanging_cable),
        scratch_test(a_heated_cable_goes_from_slack_to_taut),
        scratch_test(taut_vertical_weightless_and_folded_cables_need_no_guess),
        scratch_test(a_catenary_is_given_by_sag_or_tension),
        scratch_test(a_cable_shares_a_node_with_a_beam),
        scratch_test(an_unstressed_straight_cable_finds_its_sag),
        scratch_test(a_slack_hanger_takes_up_its_load),
        scratch_test(a_45_degree_bend_twists_out_of_its_plane),
        scratch_test(a_cantilever_bends_far_and_rolls_into_a_circle),
        scratch_test(a_concrete_stay_meets_the_closed_form),
        scratch_test(member_forces_agree_with_reactions_under_p_delta),
        scratch_test(a_sweep_through_buckling_fails_only_its_unstable_cases),
        scratch_test(a_narrow_beam_buckles_sideways),
        scratch_test(displacement_control_passes_a_limit_point),
        scratch_test(displacement_control_follows_a_column_past_buckling),
        scratch_test(a_slack_chain_of_ties_hangs_as_a_catenary),
        scratch_test(a_snap_through_is_never_jumped),
        scratch_test(a_rigid_arm_on_a_spring_leans_and_a_late_beam_is_unstressed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
