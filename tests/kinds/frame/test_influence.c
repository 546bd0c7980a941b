#include "support/user.h"

// Two spans of 20 m, one element each; the second points backwards.
static const char two_spans[] =
    "INSERT INTO models (name, kind) VALUES ('m', 'frame');"
    "INSERT INTO materials (model, name, modulus) VALUES ('m', 'steel', 2e8);"
    "INSERT INTO sections (model, name, material, shape, width, depth) VALUES ('m', 's', 'steel', 'rectangle', 0.3, 1);"
    "INSERT INTO nodes (model, name, x, y, z) VALUES ('m', 'a', 0, 0, 0), ('m', 'b', 20, 0, 0), ('m', 'c', 40, 0, 0);"
    "INSERT INTO elements (model, name, node1, node2, section) VALUES ('m', 'left', 'a', 'b', 's'), ('m', 'right', "
    "'c', 'b', 's');"
    "INSERT INTO supports (model, name, node, fixed) VALUES ('m', 'a', 'a', 'ux uy uz rx'), ('m', 'b', 'b', 'uy uz'), "
    "('m', 'c', 'c', 'uy uz');"
    "INSERT INTO lanes (model, name, elements, offset_y) VALUES ('m', 'road', 'left, right', 1.5);"
    "INSERT INTO axles (model, train, distance, load) VALUES ('m', 'one', 0, 100), ('m', 'two', 0, 50), ('m', 'two', "
    "4, 100);"
    "INSERT INTO traffic_loads (model, traffic, lane, uniform, train, direction) VALUES ('m', 'crowd', 'road', 10, "
    "NULL, NULL),"
    " ('m', 'axle', 'road', NULL, 'one', NULL), ('m', 'lorry', 'road', NULL, 'two', 'forward');";

static double worst(const char *load_case) {
    double linear = sql_number("SELECT linear FROM traffic_results WHERE load_case = '%s'", load_case);
    assert_near(sql_number("SELECT solved FROM traffic_results WHERE load_case = '%s'", load_case), linear,
                1e-7 * fabs(linear) + 1e-9);
    return linear;
}

static void two_spans_meet_the_closed_forms(void **state) {
    (void)state;
    load_model(two_spans);
    load_model(
        "INSERT INTO influence_lines (model, name, node, element, support, position, effect, traffic) VALUES"
        " ('m', 'pier', NULL, 'left', NULL, 1, 'my', 'crowd'), ('m', 'span', NULL, 'right', NULL, 0.5, 'my', 'crowd'),"
        " ('m', 'peak', NULL, 'left', NULL, 1, 'my', 'axle'), ('m', 'shear', NULL, 'left', NULL, 0.5, 'vz', 'axle'),"
        " ('m', 'edge', NULL, 'left', NULL, 0.5, 'stress_bottom', 'axle'), ('m', 'end', NULL, NULL, 'a', NULL, 'fz', "
        "'crowd'),"
        " ('m', 'twist', NULL, NULL, 'a', NULL, 'mx', 'crowd'), ('m', 'turn', 'a', NULL, NULL, NULL, 'ry', 'crowd'),"
        " ('m', 'ahead', NULL, NULL, 'a', NULL, 'fz', 'lorry');"
        "INSERT INTO combinations (model, name) VALUES ('m', 'factored');"
        "INSERT INTO combination_terms (model, combination, load_case, factor) VALUES ('m', 'factored', 'pier min', "
        "1.5);");
    solve_study("m", "s", "");
    assert_relative(worst("pier min"), -10 * 400 / 8.0, 1e-9);
    assert_near(worst("pier max"), 0, 1e-9);
    assert_relative(worst("span max"), 10 * 400 * 3 / 32.0, 1e-9);
    assert_relative(worst("span min"), -10 * 400 / 32.0, 1e-9);
    assert_relative(worst("peak min"), -100 * 20 / (6 * sqrt(3)), 1e-9);
    assert_relative(sql_number("SELECT abs(x_from - 20) FROM placing_results WHERE influence = 'peak'"),
                    20 - 20 / sqrt(3), 1e-7);
    assert_relative(worst("shear max"), 100 * 13 / 32.0, 1e-8);
    assert_relative(worst("shear min"), -100 * 19 / 32.0, 1e-8);
    assert_relative(worst("edge max"), 100 * 20 * 13 / 64.0 / 0.05, 1e-8);
    assert_relative(worst("end max"), 10 * 20 * 7 / 16.0, 1e-9);
    assert_relative(worst("twist max"), 10 * 40 * 1.5, 1e-9);
    assert_relative(worst("turn max"), 10 * 8000 / (32 * 2e8 * 0.025), 1e-9);
    assert_relative(worst("ahead max"), 100 + 50 * (1 - 1.25 * 0.2 + 0.25 * 0.008), 1e-8);
    assert_near(sql_number("SELECT count(*) FROM influence_results WHERE influence = 'shear' AND x = 10"), 2, 0);
    assert_relative(
        sql_number(
            "SELECT my_case FROM element_results WHERE load_case = 'factored' AND element = 'left' AND position = 1"),
        -750, 1e-9);
}

// A sloping frame, kinked in plan, with a hinge, shear strain, bars, a rigid offset and a bearing off the axis.
static void every_line_agrees_with_its_placing_solved(void **state) {
    (void)state;
    load_model(
        "INSERT INTO models (name, kind) VALUES ('m', 'frame');"
        "INSERT INTO materials (model, name, modulus) VALUES ('m', 'concrete', 3e7), ('m', 'steel', 2e8);"
        "INSERT INTO sections (model, name, material, shape, width, depth, shear_area_y, shear_area_z) VALUES ('m', "
        "'s', 'concrete', 'rectangle', 1, 2, 1, 0.5);"
        "INSERT INTO bars (model, section, material, area, y, z) VALUES ('m', 's', 'steel', 0.01, 0.2, -0.9);"
        "INSERT INTO nodes (model, name, x, y, z) VALUES ('m', 'a', 0, 0, 0), ('m', 'b', 9, 2, 1), ('m', 'c', 20, 1, "
        "3), ('m', 'd', 27, -3, 2);"
        "INSERT INTO elements (model, name, node1, node2, section, element_group, roll, offset1_z, offset2_z) VALUES"
        " ('m', 'e1', 'b', 'a', 's', 'deck', 0.3, 0, 0), ('m', 'e2', 'b', 'c', 's', 'deck', 0, 0.5, 0.5), ('m', 'e3', "
        "'d', 'c', 's', 'deck', 0, 0, 0);"
        "INSERT INTO releases (model, element, element_end, released) VALUES ('m', 'e2', 1, 'my');"
        "INSERT INTO supports (model, name, node, fixed, offset_y) VALUES ('m', 'a', 'a', 'all', 0), ('m', 'c', 'c', "
        "'uz', 1), ('m', 'd', 'd', 'pinned', 0);"
        "INSERT INTO lanes (model, name, elements, offset_y) VALUES ('m', 'near', 'deck', 1), ('m', 'far', 'e3, e2', "
        "2);"
        "INSERT INTO axles (model, train, distance, load, length) VALUES ('m', 't', 0, 70, 0), ('m', 't', 2, 120, 0), "
        "('m', 't', 3, 90, 5);"
        "INSERT INTO traffic_loads (model, traffic, lane, uniform, train) VALUES ('m', 'both', 'near', 7, 't'), ('m', "
        "'both', 'far', 3, 't');"
        "INSERT INTO generators (model, name, target, query) VALUES ('m', 'g', 'influence_lines', '"
        "WITH e (effect) AS (VALUES (''n''), (''vy''), (''vz''), (''t''), (''my''), (''mz''), (''stress_top'')), p "
        "(position) AS (VALUES (0), (0.5), (1)),"
        " r (effect) AS (VALUES (''fx''), (''fz''), (''my'')) "
        "SELECT name || effect || position AS name, name AS element, NULL AS support, position, effect, ''both'' AS "
        "traffic FROM elements, e, p "
        "UNION ALL SELECT name || effect, NULL, name, NULL, effect, ''both'' FROM supports, r');");
    solve_study("m", "s", "");
    assert_near(sql_number("SELECT count(*) FROM traffic_results"), 2 * (63 + 9), 0);
    assert_near(sql_number("SELECT max(abs(linear - solved)) FROM traffic_results"), 0, 1e-6);
    assert_near(sql_number("SELECT max(abs(my)) FROM element_results WHERE element = 'e2' AND position = 0"), 0, 1e-6);
    assert_near(sql_number("SELECT max(abs((SELECT total(force) FROM placing_results p WHERE p.influence = t.influence "
                           "AND p.extreme = t.extreme)"
                           " - (SELECT sum(fz_case) FROM reaction_results r WHERE r.load_case = t.load_case))) FROM "
                           "traffic_results t"),
                0, 1e-6);
}

// A taut string of two bars sinks by P L / (4 H) under a small load, and by less under a large one.
static void tension_stiffens_the_line_and_the_placing_is_nonlinear(void **state) {
    (void)state;
    load_model(
        "INSERT INTO models (name, kind) VALUES ('m', 'frame');"
        "INSERT INTO parameters (model, name, value) VALUES ('m', 'large_displacement', 1);"
        "INSERT INTO materials (model, name, modulus) VALUES ('m', 'steel', 2e8);"
        "INSERT INTO sections (model, name, material, area) VALUES ('m', 's', 'steel', 1e-3);"
        "INSERT INTO nodes (model, name, x, y, z) VALUES ('m', 'a', 0, 0, 0), ('m', 'b', 10, 0, 0), ('m', 'c', 20, 0, "
        "0);"
        "INSERT INTO elements (model, name, type, node1, node2, section, force) VALUES ('m', 'e1', 'truss', 'a', 'b', "
        "'s', 500), ('m', 'e2', 'truss', 'b', 'c', 's', 500);"
        "INSERT INTO supports (model, name, node, fixed) VALUES ('m', 'a', 'a', 'pinned'), ('m', 'c', 'c', 'pinned');"
        "INSERT INTO lanes (model, name, elements) VALUES ('m', 'rope', 'e1,e2');"
        "INSERT INTO traffic_loads (model, traffic, lane, uniform) VALUES ('m', 'ice', 'rope', 5);"
        "INSERT INTO influence_lines (model, name, node, support, effect, traffic) VALUES ('m', 'dip', 'b', NULL, "
        "'uz', 'ice'), ('m', 'hold', NULL, 'a', 'fz', NULL);");
    solve_study("m", "s", "");
    assert_relative(sql_number("SELECT linear FROM traffic_results WHERE extreme = 'min'"), -50 * 20 / 2000.0, 1e-9);
    double dip = -sql_number("SELECT solved FROM traffic_results WHERE extreme = 'min'"), chord = hypot(10, dip);
    assert_relative(2 * (500 + 2e5 * (chord / 10 - 1)) * dip / chord, 50, 1e-6);
    assert_near(sql_number("SELECT max(abs(ordinate - (1 - x / 20))) FROM influence_results WHERE influence = 'hold'"),
                0, 1e-7);
}

static void bad_rows_are_refused_by_name(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"UPDATE influence_lines SET position = 0.3", "must be 0, 0.5 or 1"},
        {"UPDATE influence_lines SET position = 1, effect = 'fz'", "an element's effect"},
        {"UPDATE influence_lines SET effect = 'my', node = 'a'", "one of node, element and support"},
        {"UPDATE influence_lines SET node = NULL, traffic = 'crowds'", "did you mean 'crowd'"},
        {"UPDATE traffic_loads SET train = 'six' WHERE train = 'one'", "no row of axles has the train 'six'"},
        {"UPDATE lanes SET elements = 'left, left'", "listed twice"},
        {"UPDATE lanes SET elements = 'left, rihgt'", "lanes 'road'"},
    };
    load_model(two_spans);
    load_model("INSERT INTO influence_lines (model, name, element, position, effect, traffic) VALUES ('m', 'i', "
               "'left', 1, 'my', 'crowd');");
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const char study[] = {'s', (char)('0' + i), 0};
        assert_null(sql_try("%s", cases[i][0]));
        assert_contains(failure_of("m", study, ""), cases[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(two_spans_meet_the_closed_forms),
        scratch_test(every_line_agrees_with_its_placing_solved),
        scratch_test(tension_stiffens_the_line_and_the_placing_is_nonlinear),
        scratch_test(bad_rows_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
