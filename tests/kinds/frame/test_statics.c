// Linear frames against textbook answers.
#include "base/constants.h"
#include "support/frame_rows.h"

// EA 2e6, EIy 1e5, EIz 2e5, GJ 5e4
#define STEEL \
    "materials(name, modulus, shear_modulus) ('steel', 1e6, 5e5);" \
    "sections(name, material, area, iy, iz, j, to_top, to_bottom, width) ('s', 'steel', 2, 0.1, 0.2, 0.1, 0.4, 0.6, " \
    "1);"
#define SPAN STEEL NODES("2", "5 * i AS x") CHAIN("2", "")
#define SIMPLE "supports(name, node, fixed) ('a', 'n0', 'pinned rx'), ('b', 'n2', 'uy, uz');"
#define CLAMPED "supports(name, node, fixed) ('a', 'n0', 'all'), ('b', 'n2', 'all');"
#define CANTILEVER "supports(name, node, fixed) ('a', 'n0', 'all');"

static const double exact = 1e-9;

static void a_simple_span_has_the_documented_signs(void **state) {
    (void)state;
    solve_frame(SPAN SIMPLE "element_loads(wx, wy, wz, torque) (1, -4, -12, 3);");
    assert_relative(node_value("built", "n1", "uz"), -5 * 12e4 / 384 / 1e5, exact);
    assert_relative(node_value("built", "n1", "uy"), -5 * 4e4 / 384 / 2e5, exact);
    assert_relative(node_value("built", "n0", "ry"), 12e3 / 24 / 1e5, exact);
    assert_relative(node_value("built", "n2", "rx"), 3 * 50 / 5e4, exact);
    assert_relative(force_value("built", "e1", 1, "my"), 150, exact);
    assert_relative(force_value("built", "e1", 0.5, "my"), 112.5, exact);
    assert_relative(force_value("built", "e1", 1, "mz"), 50, exact);
    assert_relative(force_value("built", "e1", 0, "vz"), 60, exact);
    assert_relative(force_value("built", "e1", 0, "vy"), 20, exact);
    assert_relative(force_value("built", "e1", 0, "t"), 30, exact);
    assert_relative(force_value("built", "e1", 0, "n"), 10, exact);
    assert_relative(reaction_value("built", "a", "fz"), 60, exact);
    assert_relative(reaction_value("built", "a", "mx"), -30, exact);
    assert_relative(stress_value("built", "e1", 1, "stress_top"), 2.5 - 150 * 4, exact);
    assert_relative(stress_value("built", "e1", 1, "stress_max"), 2.5 + 150 * 6 + 50 * 2.5, exact);
}

static void a_shape_gives_weight_and_shear_areas_add_deflection(void **state) {
    (void)state;
    solve_frame("materials(name, modulus, poisson, unit_weight) ('c', '30 GPa', 0.25, 25);"
                "sections(name, material, shape, width, depth, shear_area_z) ('s', 'c', 'rectangle', 1, 2, 1.5);" NODES(
                    "1", "4 * i AS x") CHAIN("1", "") CANTILEVER);
    assert_relative(node_value("built", "n1", "uz"), -50 * 256 / (8 * 2e7) - 50 * 16 / (2 * 1.2e7 * 1.5), exact);
    assert_relative(stress_value("built", "e1", 0, "stress_top"), 400 * 1.5, exact);
}

static void a_product_moment_bends_a_beam_sideways(void **state) {
    (void)state;
    solve_frame("materials(name, modulus) ('c', 1e6);"
                "sections(name, material, area, iy, iz, iyz, j) ('s', 'c', 1, 0.2, 0.1, 0.1, 1);" NODES(
                    "1", "3 * i AS x") CHAIN("1", "") CANTILEVER "node_loads(node, fz) ('n1', -1);");
    assert_relative(node_value("built", "n1", "uz"), -9 * 0.1 / (1e6 * 0.01), exact);
    assert_relative(node_value("built", "n1", "uy"), 9 * 0.1 / (1e6 * 0.01), exact);
}

static void temperature_and_settlement_strain_a_clamped_beam(void **state) {
    (void)state;
    solve_frame(SPAN CLAMPED "load_cases(name, temperature) ('warm', 10), ('sun', NULL), ('sink', NULL);"
                             "element_loads(load_case, element_group, gradient_z, gradient_y) ('sun', 'G', 5, -2);"
                             "settlements(load_case, support, uz) ('sink', 'b', '-10 mm');");
    assert_relative(force_value("warm", "e1", 0, "n"), -200, exact);
    assert_relative(force_value("sun", "e1", 0.5, "my"), 5, exact);
    assert_relative(force_value("sun", "e1", 0.5, "mz"), -4, exact);
    assert_relative(force_value("sink", "e1", 0, "my"), -6 * 1e5 * 0.01 / 100, exact);
    assert_relative(reaction_value("sink", "b", "fz"), -12, exact);
}

static void a_member_added_later_starts_unstressed(void **state) {
    (void)state;
    solve_frame(
        "parameters(name, value) ('analysis_plane', 'xz');"
        "materials(name, modulus) ('m', 29000);"
        "sections(name, material, area, iy) ('s', 'm', 20, 2000), ('p', 'm', 25, NULL);"
        "stages(name) ('first'), ('second');" NODES("2", "100 * i AS x") CHAIN(
            "2",
            "") "nodes(name, x, z) ('foot', 100, -100);"
                "elements(name, type, node1, node2, section, stage) ('prop', 'truss', 'foot', 'n1', 'p', 'second');"
                "supports(name, node, fixed) ('a', 'n0', 'pinned'), ('b', 'n2', 'uz'), ('c', 'foot', 'pinned');"
                "node_loads(stage, node, fz) ('first', 'n1', -50), ('second', 'n1', -30);");
    assert_near(force_value("second", "prop", 0, "n"), -28.63, 0.005);
}

static void stages_add_and_remove_hinges_props_and_loads(void **state) {
    (void)state;
    solve_frame(SPAN CLAMPED
                "stages(name) ('propped'), ('struck'), ('hinged'), ('locked'), ('unloaded');"
                "supports(name, node, fixed, remove_stage) ('prop', 'n1', 'uz', 'struck');"
                "releases(element, element_end, released, stage, remove_stage) ('e2', 2, 'my', 'hinged', 'locked');"
                "element_loads(wz, remove_stage) (-12, 'unloaded');");
    assert_relative(reaction_value("propped", "prop", "fz"), 60, exact);
    assert_relative(force_value("struck", "e2", 1, "my"), -100, exact);
    assert_near(force_value("hinged", "e2", 1, "my"), 0, 1e-9);
    assert_relative(force_value("locked", "e1", 0, "my"), -150, exact);
    assert_relative(force_value("unloaded", "e2", 1, "my"), 100, exact);
    assert_relative(force_value("unloaded", "e1", 0, "my"), -50, exact);
}

static void hinges_may_meet_at_a_skew_node_and_shear_may_be_released(void **state) {
    (void)state;
    solve_frame(STEEL NODES("2", "3 * i AS x, 4 * i AS y") CHAIN("2", "") CLAMPED
                "releases(element, element_end, released) ('e1', 2, 'my'), ('e2', 1, 'my');"
                "node_loads(node, fz) ('n1', -24);");
    assert_relative(node_value("built", "n1", "uz"), -12 * 125 / 3e5, exact);
    solve_frame(SPAN CLAMPED "releases(element, element_end, released) ('e2', 2, 'vz n'); element_loads(wz) (-12);");
    assert_relative(force_value("built", "e1", 0, "my"), -400, exact);
    assert_near(reaction_value("built", "b", "fz"), 0, 1e-9);
}

static void a_fabricated_member_follows_the_tangent_and_is_forced_to_close(void **state) {
    (void)state;
    load_frame(STEEL NODES("2", "5 * i AS x") CHAIN("2", ", 's' || i AS stage, :fit AS fit") CANTILEVER
               "parameters(name, value, unit) ('fit', 'unstressed', 'text');"
               "stages(name) ('s1'), ('s2'), ('s3');"
               "supports(name, node, fixed, stage, fit) ('b', 'n2', 'uz', 's3', 'fabricated');"
               "node_loads(node, fz) ('n1', -24);");
    solve_study("m", "s", "");
    assert_near(node_value("s2", "n2", "uz"), 0, 1e-12);
    solve_study("m", "s", "fit=fabricated");
    assert_relative(node_value("s2", "n2", "uz"), -0.025, exact);
    assert_relative(reaction_value("s3", "b", "fz"), 24 * 5 / 16.0, exact);
}

static void a_stay_is_jacked_cut_to_length_or_given_a_force(void **state) {
    (void)state;
    solve_frame(STEEL
                "nodes(name, x, y) ('a', 0, 0), ('b', 10, 0), ('c', 20, 0), ('d', 30, 0), ('e', 40, 0), ('f', 50, 0);"
                "supports(name, node, fixed) ('a', 'a', 'all'), ('c', 'c', 'all'), ('e', 'e', 'all');"
                "supports(name, node, fixed) ('b', 'b', 'uy uz'), ('d', 'd', 'uy uz'), ('f', 'f', 'uy uz');"
                "elements(name, type, node1, node2, section, force, length, fit) ('jacked', 'tie', 'a', 'b', 's', 100, "
                "NULL, 'jacked'), "
                "('given', 'truss', 'c', 'd', 's', 100, NULL, NULL), ('cut', 'tie', 'e', 'f', 's', NULL, 8, NULL);"
                "elements(name, type, node1, kx) ('kb', 'spring', 'b', 2e5), ('kd', 'spring', 'd', 2e5), ('kf', "
                "'spring', 'f', 2.5e5);");
    assert_relative(force_value("built", "jacked", 0, "n"), 100, exact);
    assert_relative(force_value("built", "given", 0, "n"), 50, exact);
    assert_relative(force_value("built", "cut", 0, "n"), 2.5e5, exact);
    assert_relative(reaction_value("built", "kb", "fx"), 100, exact);
}

static void bearings_may_be_paired_and_skew(void **state) {
    (void)state;
    solve_frame(SPAN "supports(name, node, fixed, offset_y) ('left', 'n0', 'pinned', 2), ('right', 'n0', 'uy uz', -2);"
                     "supports(name, node, fixed, slope) ('ramp', 'n2', 'uy uz', '30 deg');"
                     "node_loads(node, fy, fz, mx) ('n1', 0, -100, 40);"
                     "load_cases(name) ('wind');"
                     "node_loads(load_case, node, fy) ('wind', 'n1', 8);");
    assert_relative(reaction_value("built", "left", "fz"), 15, exact);
    assert_relative(reaction_value("built", "right", "fz"), 35, exact);
    assert_relative(reaction_value("built", "ramp", "f_normal"), 50 / cos(PI / 6), exact);
    assert_near(node_value("built", "n2", "uz / ux"), tan(PI / 6), exact);
    assert_relative(reaction_value("wind", "left", "fy_case"), -2, exact);
    assert_relative(reaction_value("wind", "right", "fy_case"), -2, exact);
}

static void offsets_and_links_make_two_beams_one_section(void **state) {
    (void)state;
    solve_frame(STEEL NODES("1", "10 * i AS x") CHAIN("1", "") CANTILEVER
                "nodes(name, x, z) ('arm', 10, 3);"
                "elements(name, node1, node2, section, offset1_z, offset2_z) ('slab', 'n0', 'n1', 's', 1, 1);"
                "elements(name, type, node1, node2) ('link', 'rigid', 'arm', 'n1');"
                "node_loads(node, fx) ('arm', 6), ('n1', -6);");
    double curvature = 18 / (2e5 + 2 * 2e6 * 0.25);
    assert_relative(node_value("built", "n1", "ry"), 10 * curvature, exact);
    assert_relative(force_value("built", "slab", 0, "n"), 2e6 * 0.5 * curvature, exact);
    assert_relative(node_value("built", "arm", "ux"), 25 * curvature, exact);
}

static void a_spring_between_distant_nodes_balances_moments(void **state) {
    (void)state;
    solve_frame(
        "nodes(name, z) ('a', 0), ('b', 2);"
        "elements(name, type, node1, node2, kx, ky, kz, krx, kry, krz) ('k', 'spring', 'a', 'b', 10, 1, 1, 1, 50, 1);"
        "supports(name, node, fixed) ('a', 'a', 'all');"
        "node_loads(node, fx) ('b', 5);");
    assert_relative(reaction_value("built", "a", "my"), -10, exact);
    assert_relative(node_value("built", "b", "ux"), 0.5 + 0.1, exact);
}

static void a_vertical_member_has_its_y_along_the_global_y(void **state) {
    (void)state;
    load_frame(STEEL NODES("1", "3 * i AS z") CHAIN("1", ", :roll AS roll") CANTILEVER
               "parameters(name, value, unit) ('roll', 0, 'rad');"
               "node_loads(node, fx) ('n1', 10);");
    solve_study("m", "s", "");
    assert_relative(node_value("built", "n1", "ux"), 90 / 1e5, exact);
    assert_relative(force_value("built", "e1", 0, "my"), -30, exact);
    solve_study("m", "s", "roll=90deg");
    assert_relative(node_value("built", "n1", "ux"), 90 / 2e5, exact);
}

static void loads_may_be_local_projected_or_a_share_of_the_weight(void **state) {
    (void)state;
    solve_frame(STEEL NODES("1", "4 * i AS x, 3 * i AS z") CHAIN("1", ", 2 AS weight") CANTILEVER
                "parameters(name, value) ('gravity_factor', 0);"
                "load_cases(name) ('local'), ('snow'), ('quake');"
                "element_loads(load_case, axes, wz, weight_y) ('local', 'local', -1, 0), ('snow', 'projected', -1, 0), "
                "('quake', NULL, 0, 0.2);");
    assert_relative(reaction_value("local", "a", "fx"), -3, exact);
    assert_relative(reaction_value("snow", "a", "fz"), 4, exact);
    assert_relative(reaction_value("quake", "a", "fy"), -2, exact);
}

static void combinations_and_envelopes_add_up(void **state) {
    (void)state;
    solve_frame(SPAN SIMPLE "element_loads(wz) (-8);"
                            "load_cases(name) ('truck'), ('uplift');"
                            "node_loads(load_case, node, fz) ('truck', 'n1', -20), ('uplift', 'n1', 60);"
                            "combinations(name, factor_elastic) ('down', 1.35), ('up', 0.9);"
                            "combination_terms(combination, load_case, factor) ('down', 'truck', 1.5), ('up', "
                            "'uplift', 1.5), ('up', 'truck', 1);"
                            "envelopes(envelope, load_case) ('uls', 'down'), ('uls', 'up'), ('stages', NULL);");
    assert_relative(force_value("truck", "e1", 1, "my"), 150, exact);
    assert_relative(force_value("truck", "e1", 1, "my_case"), 50, exact);
    assert_relative(force_value("down", "e1", 1, "my"), 210, exact);
    const char *row = "FROM envelope_results WHERE item = 'e1' AND position = 1 AND envelope =";
    assert_relative(sql_number("SELECT minimum %s 'uls' AND quantity = 'my'", row), -85, exact);
    assert_string_equal(sql_text("SELECT maximum_from %s 'uls' AND quantity = 'my'", row), "down");
    assert_relative(sql_number("SELECT maximum %s 'uls' AND quantity = 'stress'", row), 1260, exact);
    assert_relative(sql_number("SELECT maximum %s 'stages' AND quantity = 'my'", row), 100, exact);
}

static void a_slack_tie_carries_nothing_and_combinations_are_solved_anew(void **state) {
    (void)state;
    solve_frame(
        STEEL
        "parameters(name, value) ('analysis_plane', 'xz');"
        "nodes(name, x, z) ('a', 0, 0), ('b', 4, 0), ('c', 0, 3), ('d', 4, 3);"
        "elements(name, type, node1, node2, section) ('ac', 'truss', 'a', 'c', 's'), ('bd', 'truss', 'b', 'd', 's'), "
        "('cd', 'truss', 'c', 'd', 's'), ('ad', 'tie', 'a', 'd', 's'), ('bc', 'tie', 'b', 'c', 's');"
        "supports(name, node, fixed) ('a', 'a', 'pinned'), ('b', 'b', 'pinned');"
        "node_loads(node, fz) ('c', -100), ('d', -100);"
        "load_cases(name) ('wind');"
        "node_loads(load_case, node, fx) ('wind', 'c', 8);"
        "combinations(name) ('reverse');"
        "combination_terms(combination, load_case, factor) ('reverse', 'wind', -2);");
    assert_relative(force_value("wind", "ad", 0, "n"), 10, 1e-7);
    assert_near(force_value("wind", "bc", 0, "n"), 0, 0);
    assert_relative(force_value("reverse", "bc", 0, "n"), 20, 1e-7);
    assert_near(force_value("reverse", "ad", 0, "n"), 0, 0);
}

static void a_mechanism_names_a_node_and_a_direction(void **state) {
    (void)state;
    assert_contains(frame_failure(SPAN "supports(name, node, fixed) ('a', 'n0', 'pinned'), ('b', 'n2', 'uy uz');"),
                    "in rx");
    assert_contains(frame_failure(SPAN SIMPLE "releases(element, element_end, released) ('e1', 2, 'my');"),
                    "mechanism: nothing holds node 'n1' in uz");
    assert_contains(frame_failure(STEEL NODES("300", "0.7 * i AS x, 0.3 * i AS y")
                                      CHAIN("300", "") "supports(name, node, fixed) ('a', 'n0', 'pinned rx ry');"),
                    "node 'n300' in uy");
    assert_contains(
        frame_failure(SPAN SIMPLE "parameters(name, value) ('analysis_plane', 'xz'); node_loads(node, fy) ('n1', 1);"),
        "node 'n1' in uy");
    assert_contains(
        frame_failure(STEEL NODES("1", "i AS x") CHAIN(
            "1", ", 'truss' AS type") "supports(name, node, fixed) ('a', 'n0', 'pinned'), ('b', 'n1', 'pinned');"
                                      "node_loads(node, my) ('n1', 1);"),
        "node 'n1' in ry");
}

static void a_fine_mesh_is_not_taken_for_a_mechanism(void **state) {
    (void)state;
    solve_frame(STEEL NODES("1000", "i / 100 AS x") CHAIN("1000", "") CANTILEVER "node_loads(node, fz) ('n1000', -3);");
    assert_relative(node_value("built", "n1000", "uz"), -0.01, 1e-8);
}

static void wrong_rows_are_refused_by_name(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {SPAN "supports(name, node, fixed) ('a', 'n0', 'ux up');", "support 'a': 'up' is not one of"},
        {SPAN SIMPLE "elements(name, node1, node2) ('x', 'n0', 'n2');", "element 'x': a beam needs a section"},
        {SPAN SIMPLE "elements(name, node1, node2, section, sag) ('x', 'n0', 'n2', 's', 1);", "takes no sag"},
        {SPAN SIMPLE "elements(name, type, node1, node2, section) ('x', 'catenary', 'n0', 'n2', 's');",
         "large_displacement"},
        {SPAN SIMPLE "nodes(name) ('twin'); elements(name, node1, node2, section) ('x', 'n0', 'twin', 's');",
         "length is 0"},
        {SPAN SIMPLE "nodes(name) ('stray'); node_loads(node, fz) ('stray', 1);", "no element reaches node 'stray'"},
        {SPAN SIMPLE "element_loads(element_group, wz) ('h', 1);", "element_group 'h'"},
        {SPAN SIMPLE "settlements(support, ux) ('b', 1);", "does not fix ux"},
        {SPAN SIMPLE "supports(name, node, fixed) ('c', 'n2', 'uz'); settlements(support, uz) ('b', 1);",
         "cannot move as asked"},
        {SPAN SIMPLE "stages(name, day) ('a', 5), ('b', 4);", "before stage 'a'"},
        {SPAN SIMPLE "releases(element, element_end, released) ('e1', 1, 'n'), ('e1', 2, 'n');", "'e1' is a mechanism"},
        {SPAN SIMPLE "combinations(name) ('c'); combination_terms(combination, load_case) ('c', 'x');",
         "no load case 'x'"},
        {SPAN SIMPLE "envelopes(envelope, load_case) ('e', 'x');", "envelope 'e'"},
    };
    for (int k = 0; k < COUNT_OF(cases); k++)
        assert_contains(frame_failure(cases[k][0]), cases[k][1]);
}

static void an_empty_spring_and_stray_control_steps_are_refused(void **state) {
    (void)state;
    load_model("INSERT INTO models(name, kind) VALUES ('m', 'frame');"
               "INSERT INTO nodes(model, name) VALUES ('m', 'a');"
               "INSERT INTO supports(model, name, node, fixed) VALUES ('m', 'a', 'a', 'all');"
               "INSERT INTO elements(model, name, type, node1) VALUES ('m', 'pad', 'spring', 'a');"
               "INSERT INTO load_cases(model, name, control_steps) VALUES ('m', 'push', 5);");
    assert_contains(failure_of("m", "a", ""), "spring 'pad' has no stiffness");
    assert_null(sql_try("UPDATE elements SET kx = 0"));
    assert_contains(failure_of("m", "b", ""), "displacement control needs control_node");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_simple_span_has_the_documented_signs),
        scratch_test(a_shape_gives_weight_and_shear_areas_add_deflection),
        scratch_test(a_product_moment_bends_a_beam_sideways),
        scratch_test(temperature_and_settlement_strain_a_clamped_beam),
        scratch_test(a_member_added_later_starts_unstressed),
        scratch_test(stages_add_and_remove_hinges_props_and_loads),
        scratch_test(hinges_may_meet_at_a_skew_node_and_shear_may_be_released),
        scratch_test(a_fabricated_member_follows_the_tangent_and_is_forced_to_close),
        scratch_test(a_stay_is_jacked_cut_to_length_or_given_a_force),
        scratch_test(bearings_may_be_paired_and_skew),
        scratch_test(offsets_and_links_make_two_beams_one_section),
        scratch_test(a_spring_between_distant_nodes_balances_moments),
        scratch_test(a_vertical_member_has_its_y_along_the_global_y),
        scratch_test(loads_may_be_local_projected_or_a_share_of_the_weight),
        scratch_test(combinations_and_envelopes_add_up),
        scratch_test(a_slack_tie_carries_nothing_and_combinations_are_solved_anew),
        scratch_test(a_mechanism_names_a_node_and_a_direction),
        scratch_test(a_fine_mesh_is_not_taken_for_a_mechanism),
        scratch_test(wrong_rows_are_refused_by_name),
        scratch_test(an_empty_spring_and_stray_control_steps_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
