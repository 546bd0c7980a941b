// Springs and beams that yield, in stages and load cases.
#include "support/user.h"

static double moved(const char *node, const char *freedom, const char *where) {
    return sql_number("SELECT %s FROM node_results WHERE node = '%s' AND %s ORDER BY case_id DESC", freedom, node,
                      where);
}

// Cracks at (1, 10) and yields at (5, 20); the slope is then 0.2.
static void load_spring(void) {
    load_model(
        "INSERT INTO models(name, kind) VALUES ('m', 'frame');"
        "INSERT INTO parameters(model, name, value, unit) VALUES ('m', 'rule', 'takeda', 'text');"
        "INSERT INTO nodes(model, name) VALUES ('m', 'n');"
        "INSERT INTO supports(model, name, node, fixed) VALUES ('m', 'guide', 'n', 'uy uz rx ry rz');"
        "INSERT INTO elements(model, name, type, node1, kx) VALUES ('m', 'k', 'spring', 'n', 10);"
        "INSERT INTO skeletons(model, name, element, component, rule, crack_force, yield_deformation, yield_force,"
        " hardening) VALUES ('m', 'y', 'k', 'ux', ':rule', 10, '5000 mm', 20, 0.02);"
        "INSERT INTO stages(model, name) VALUES ('m', 'on'), ('m', 'off');"
        "INSERT INTO node_loads(model, stage, remove_stage, node, fx) VALUES ('m', 'on', 'off', 'n', 23);");
}

static void stages_keep_the_history_and_load_cases_do_not(void **state) {
    (void)state;
    load_spring();
    load_model(
        "INSERT INTO load_cases(model, name, stage) VALUES ('m', 'more', 'on'), ('m', 'back', 'off');"
        "INSERT INTO node_loads(model, load_case, node, fx) VALUES ('m', 'more', 'n', 2), ('m', 'back', 'n', -15);");
    solve_study("m", "takeda", "");
    assert_near(moved("n", "ux", "stage = 'on' AND load_case IS NULL"), 20, 1e-6);
    assert_near(moved("n", "ux", "load_case = 'more'"), 30, 1e-6);
    assert_near(moved("n", "ux", "stage = 'off' AND load_case IS NULL"), 20 - 23 / (5 * pow(4, -0.4)), 1e-6);
    assert_near(moved("n", "ux", "load_case = 'back'"), -3, 1e-6);
    solve_study("m", "origin", "rule=origin_oriented");
    assert_near(moved("n", "ux", "stage = 'off' AND load_case IS NULL"), 0, 1e-6);
}

static void a_load_above_the_strength_fails_in_words(void **state) {
    (void)state;
    load_spring();
    assert_null(sql_try("UPDATE skeletons SET hardening = NULL"));
    assert_contains(failure_of("m", "s", ""), "stage 'on'");
}

// A cantilever of 10 m in 40 beams. EI is 1000 up to a moment of 50, and 100 beyond it.
static void load_cantilever(const char *more) {
    load_model(
        "INSERT INTO models(name, kind) VALUES ('m', 'frame');"
        "INSERT INTO materials(model, name, modulus, unit_weight, expansion) VALUES ('m', 'a', 1e6, 0, 1e-5);"
        "INSERT INTO sections(model, name, material, area, iy, iz, j) VALUES ('m', 's', 'a', 1, 7, 0.001, 1);"
        "WITH RECURSIVE n(k) AS (VALUES (0) UNION ALL SELECT k + 1 FROM n WHERE k < 40)"
        " INSERT INTO nodes(model, name, x) SELECT 'm', 'n' || k, k / 4.0 FROM n;"
        "INSERT INTO elements(model, name, node1, node2, section, element_group)"
        " SELECT 'm', b.name, a.name, b.name, 's', 'beam' FROM nodes a, nodes b WHERE b.x = a.x + 0.25;"
        "INSERT INTO supports(model, name, node, fixed) VALUES ('m', 'root', 'n0', 'all');"
        "INSERT INTO skeletons(model, name, element_group, component, rule, yield_deformation, yield_force, hardening)"
        " VALUES ('m', 'y', 'beam', 'my', 'bilinear', 0.05, 50, 0.1), ('m', 'z', 'beam', 'mz', 'bilinear', NULL, 50, "
        "0.1);");
    load_model(more);
}

// Under a tip load of 10 the inner half yields: the extra deflection is 0.009 times the integral of (10 s - 50) s.
static void a_cantilever_yields_about_either_axis(void **state) {
    (void)state;
    load_cantilever(
        "INSERT INTO stages(model, name) VALUES ('m', 'on'), ('m', 'off');"
        "INSERT INTO node_loads(model, stage, remove_stage, node, fy, fz) VALUES ('m', 'on', 'off', 'n40', 10, -10);");
    solve_study("m", "s", "");
    const double plastic = 0.009 * (10 * 875.0 / 3 - 25 * 75);
    assert_relative(moved("n40", "uz", "stage = 'on'"), -10.0 / 3 - plastic, 1e-6);
    assert_relative(moved("n40", "uy", "stage = 'on'"), 10.0 / 3 + plastic, 1e-6);
    assert_relative(moved("n40", "uz", "stage = 'off'"), -plastic, 1e-6);
    assert_relative(sql_number("SELECT min(my) FROM element_results"), -100, 1e-6);
}

// With w = 4 the moment 2 s^2 passes 50 at s = 5. A free gradient of temperature bends it with no moment.
static void loads_inside_a_beam_count_and_free_strains_do_not(void **state) {
    (void)state;
    load_cantilever("INSERT INTO load_cases(model, name) VALUES ('m', 'w'), ('m', 'heat');"
                    "INSERT INTO element_loads(model, load_case, element_group, wy, wz, gradient_z) VALUES"
                    " ('m', 'w', 'beam', 4, -4, NULL), ('m', 'heat', 'beam', NULL, NULL, 10000);");
    solve_study("m", "s", "");
    const double deflection = 5 + 0.009 * (9375.0 / 2 - 25 * 75);
    assert_relative(moved("n40", "uz", "load_case = 'w'"), -deflection, 1e-6);
    assert_relative(moved("n40", "uy", "load_case = 'w'"), deflection, 1e-6);
    assert_relative(moved("n40", "uz", "load_case = 'heat'"), -5, 1e-6);
}

// The independent fibre calculation of this section gives 5669 kN at first yield and 6943 kN at the end, 21.3 m up.
static void a_hinge_takes_its_skeleton_from_a_pier_section(void **state) {
    (void)state;
    load_cantilever(
        "INSERT INTO pier_sections(model, name, width, depth, cover, bar_area, bars_width, bars_depth, hoop_ratio,"
        " concrete_strength, concrete_modulus, steel_yield) VALUES ('m', 'rc', 5, 3.5, 0.15, 2027e-6, 36, 24, 0.018, "
        "24e3, 2.5e7, 345e3);"
        "INSERT INTO elements(model, name, type, node1, kz) VALUES ('m', 'hinge', 'spring', 'n40', 1);"
        "INSERT INTO skeletons(model, name, element, component, rule, pier_section, motion_type, compression, height)"
        " VALUES ('m', 'h', 'hinge', 'ry', 'takeda', 'rc', 'type_1', 7100 + 24.5 * 17.5 * 21.3, 21.3);");
    solve_study("m", "s", "");
    const char *query = "SELECT %s FROM skeleton_results WHERE skeleton = 'h'";
    assert_relative(sql_number(query, "yield_force"), 5669 * 21.3, 0.01);
    assert_relative(sql_number(query, "ultimate_force"), 6943 * 21.3, 0.01);
    assert_relative(sql_number(query, "hinge_length"), 1.75, 1e-12);
    assert_relative(sql_number(query, "allowable_deformation"),
                    sql_number(query, "(2 * yield_deformation + ultimate_deformation) / 3"), 1e-12);
}

static void mistakes_are_named(void **state) {
    (void)state;
    load_cantilever("INSERT INTO releases(model, element, element_end, released) VALUES ('m', 'n3', 1, 'my');");
    assert_contains(failure_of("m", "a", ""),
                    "skeletons 'y': element 'n3': a beam with a skeleton cannot have a release");
    assert_null(sql_try("DELETE FROM releases; UPDATE skeletons SET component = 'my'"));
    assert_contains(failure_of("m", "b", ""), "already has the skeleton 'y'");
    assert_null(sql_try("UPDATE skeletons SET component = 'ry'"));
    assert_contains(failure_of("m", "c", ""), "the component ry is for a spring");
    assert_null(sql_try("UPDATE skeletons SET yield_force = NULL"));
    assert_contains(failure_of("m", "d", ""), "give a yield_force or a pier_section");
}

static void the_page_runs(void **state) {
    (void)state;
    run_page("docs/yielding.md");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(stages_keep_the_history_and_load_cases_do_not),
        scratch_test(a_load_above_the_strength_fails_in_words),
        scratch_test(a_cantilever_yields_about_either_axis),
        scratch_test(loads_inside_a_beam_count_and_free_strains_do_not),
        scratch_test(a_hinge_takes_its_skeleton_from_a_pier_section),
        scratch_test(mistakes_are_named),
        scratch_test(the_page_runs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
