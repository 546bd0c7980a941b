// Seismic coefficients and response spectra, as a user's model asks for them.
#include "support/user.h"

#include "base/constants.h"

// Two storeys of 10 t on springs of 1000 kN/m along x and `ky` along y, under a flat spectrum of 4 m/s2.
static void load_building(const char *more) {
    load_model("INSERT INTO models(name, kind) VALUES ('m', 'frame');"
               "INSERT INTO parameters(model, name, value) VALUES ('m', 'ky', 4000);"
               "INSERT INTO nodes(model, name) VALUES ('m', 'n0'), ('m', 'n1'), ('m', 'n2');"
               "INSERT INTO supports(model, name, node, fixed) VALUES ('m', 'base', 'n0', 'all'),"
               " ('m', 'g1', 'n1', 'uz rx ry rz'), ('m', 'g2', 'n2', 'uz rx ry rz');"
               "INSERT INTO elements(model, name, type, node1, node2, kx, ky) VALUES"
               " ('m', 's1', 'spring', 'n0', 'n1', 1000, ':ky'), ('m', 's2', 'spring', 'n1', 'n2', 1000, ':ky');"
               "INSERT INTO masses(model, node, mass) VALUES ('m', 'n1', 10), ('m', 'n2', 10);"
               "INSERT INTO spectra(model, name) VALUES ('m', 'flat');"
               "INSERT INTO spectrum_points(model, spectrum, period, acceleration) VALUES ('m', 'flat', 0.01, 4), "
               "('m', 'flat', 9, 4);"
               "INSERT INTO spectra(model, name, motion_type, ground) VALUES ('m', 'code', 'type_2', 'I');");
    load_model(more);
}

static double shear(const char *load_case) {
    return sql_number("SELECT n FROM element_results WHERE element = 's1' AND load_case = '%s'", load_case);
}

// w^2 = 100 (3 -+ sqrt 5) / 2, and the effective masses are 10 (1 +- 2 / sqrt 5).
static void two_storeys_by_srss_and_cqc(void **state) {
    (void)state;
    load_building(
        "INSERT INTO spectrum_analyses(model, name, spectrum, factor_x, combination, damping, modes, missing_mass)"
        " VALUES ('m', 'srss', 'flat', 1, 'srss', NULL, NULL, NULL), ('m', 'cqc', 'flat', 1, NULL, NULL, NULL, NULL),"
        " ('m', 'damped', 'flat', 0.5, 'srss', 0.1, NULL, NULL), ('m', 'one', 'flat', 1, NULL, NULL, 1, NULL),"
        " ('m', 'missing', 'flat', 1, NULL, NULL, 1, 1);"
        "INSERT INTO node_loads(model, node, fx) VALUES ('m', 'n2', 7);");
    solve_study("m", "s", "");
    const double first = 40 * (1 + 2 / sqrt(5)), second = 40 * (1 - 2 / sqrt(5)), r = (3 - sqrt(5)) / 2;
    const double correlation = 0.02 * (1 + r) * pow(r, 1.5) / (pow(1 - r * r, 2) + 0.01 * r * pow(1 + r, 2));
    const double srss = hypot(first, second), cqc = sqrt(srss * srss + 2 * correlation * first * second);
    assert_relative(shear("srss max"), 7 + srss, 1e-9);
    assert_relative(shear("srss min"), 7 - srss, 1e-9);
    assert_relative(shear("cqc max"), 7 + cqc, 1e-9);
    assert_relative(shear("damped max"), 7 + 0.5 * 0.8 * srss, 1e-9);
    assert_relative(shear("one max"), 7 + first, 1e-9);
    assert_relative(shear("missing max"), 7 + srss, 1e-9);
    assert_relative(sql_number("SELECT base_shear FROM seismic_results WHERE analysis = 'cqc'"), cqc, 1e-9);
    assert_relative(sql_number("SELECT mass_ratio FROM seismic_results WHERE analysis = 'one'"), first / 80, 1e-9);
    assert_relative(sql_number("SELECT fx_case FROM reaction_results WHERE support = 'base' AND load_case = 'cqc max'"),
                    cqc, 1e-9);
}

// Even when the count of modes would cut a pair in two.
static void equal_frequencies_give_one_answer_in_every_direction(void **state) {
    (void)state;
    load_building("INSERT INTO spectrum_analyses(model, name, spectrum, factor_x, factor_y, combination, modes) VALUES"
                  " ('m', 'x', 'flat', 1, 0, 'srss', 3), ('m', 'skew', 'flat', 0.6, 0.8, 'srss', 3);");
    solve_study("m", "s", "ky=1000");
    assert_relative(sql_number("SELECT max(base_shear) / min(base_shear) FROM seismic_results"), 1, 1e-9);
    assert_relative(shear("skew max"), 0.6 * shear("x max"), 1e-9);
}

static void coefficients_are_given_or_follow_the_period(void **state) {
    (void)state;
    load_building(
        "INSERT INTO seismic_coefficients(model, name, factor_x, factor_y, coefficient, spectrum, period) VALUES"
        " ('m', 'given', -1, 0, 0.2, NULL, NULL), ('m', 'x', 1, 0, NULL, 'code', NULL),"
        " ('m', 'y', 0, 1, NULL, 'code', NULL), ('m', 'long', 1, 0, NULL, 'code', 1.5);"
        "INSERT INTO spectrum_analyses(model, name, spectrum, factor_x, modes) VALUES ('m', 'mode', 'code', 1, 1);");
    solve_study("m", "s", "");
    const double period = 2 * PI / sqrt(50 * (3 - sqrt(5)));
    const char *query = "SELECT coefficient FROM seismic_results WHERE analysis = '%s'";
    assert_relative(shear("given"), -0.2 * 20 * GRAVITY, 1e-9);
    assert_near(sql_number(query, "x"), 1.24 * pow(period, -4.0 / 3), 0.005);
    assert_near(sql_number(query, "y"), 2, 0);
    assert_near(sql_number(query, "long"), 0.72, 1e-12);
    assert_relative(shear("x"), sql_number(query, "x") * 20 * GRAVITY, 1e-9);
    assert_relative(shear("mode max"), 10 * (1 + 2 / sqrt(5)) * 11.04 * pow(period, -5.0 / 3), 1e-9);
}

// The secant to yield is a quarter of the first slope, so the period doubles; a flat spectrum gives the same forces.
static void yield_stiffness_lengthens_the_period(void **state) {
    (void)state;
    load_building(
        "INSERT INTO skeletons(model, name, element, component, rule, crack_force, yield_force, yield_deformation)"
        " VALUES ('m', 'a', 's1', 'ux', 'takeda', 10, 50, 0.2), ('m', 'b', 's2', 'ux', 'takeda', 10, 50, 0.2);"
        "INSERT INTO spectrum_analyses(model, name, spectrum, factor_x, stiffness) VALUES"
        " ('m', 'initial', 'flat', 1, NULL), ('m', 'yield', 'flat', 1, 'yield');");
    solve_study("m", "s", "");
    assert_relative(sql_number("SELECT max(period) / min(period) FROM seismic_results"), 2, 1e-9);
    assert_relative(shear("yield max"), shear("initial max"), 1e-9);
}

// Fifteen soft oscillators along y take the first modes. The storeys' first along x has 0.947 of their mass.
static void modes_are_added_until_they_carry_the_mass(void **state) {
    (void)state;
    load_building(
        "WITH RECURSIVE n(k) AS (VALUES (1) UNION ALL SELECT k + 1 FROM n WHERE k < 15)"
        " INSERT INTO nodes(model, name, x) SELECT 'm', 'soft' || k, k FROM n;"
        "INSERT INTO supports(model, name, node, fixed) SELECT 'm', 'at_' || name, name, 'ux uz rx ry rz' FROM nodes "
        "WHERE x > "
        "0;"
        "INSERT INTO elements(model, name, type, node1, ky) SELECT 'm', name, 'spring', name, x FROM nodes WHERE x > 0;"
        "INSERT INTO masses(model, node, mass) SELECT 'm', name, 10 FROM nodes WHERE x > 0;"
        "INSERT INTO spectrum_analyses(model, name, spectrum, factor_x, modes, missing_mass, least_mass_ratio) VALUES"
        " ('m', 'enough', 'flat', 1, NULL, NULL, NULL), ('m', 'missing', 'code', 1, 3, 1, NULL),"
        " ('m', 'allowed', 'flat', 1, 3, NULL, 0);"
        "INSERT INTO seismic_coefficients(model, name, factor_x, spectrum) VALUES ('m', 'k', 1, 'code');");
    solve_study("m", "s", "");
    assert_near(sql_number("SELECT mass_ratio FROM seismic_results WHERE analysis = 'enough'"), 1, 1e-9);
    assert_relative(sql_number("SELECT period FROM seismic_results WHERE analysis = 'k'"),
                    2 * PI / sqrt(50 * (3 - sqrt(5))), 1e-9);
    assert_near(shear("allowed max"), 0, 1e-6);
    // The third mode's 11 s would give the missing 20 t only 0.2 m/s2, where the plateau is 20.
    assert_relative(shear("missing max"), 20 * 20, 1e-6);
    assert_null(sql_try("UPDATE seismic_coefficients SET modes = 10"));
    assert_contains(failure_of("m", "t", ""), "raise `modes`, or give the period");
}

// A guide at 45 degrees to the shaking: the mass slides along it, and the guide holds nothing that way.
static void a_skew_bearing_has_its_own_peaks(void **state) {
    (void)state;
    load_building("UPDATE supports SET fixed = 'uy uz rx ry rz', angle = '45 deg' WHERE name = 'g2';"
                  "UPDATE supports SET fixed = 'all' WHERE name = 'g1';"
                  "INSERT INTO spectrum_analyses(model, name, spectrum, factor_x, missing_mass) VALUES ('m', 'q', "
                  "'flat', 1, 1);");
    solve_study("m", "s", "ky=1000");
    const char *query = "SELECT %s FROM reaction_results WHERE support = 'g2' AND load_case = 'q max'";
    assert_near(sql_number(query, "f_along"), 0, 1e-6);
    assert_relative(sql_number(query, "f_across"), 40 / sqrt(2), 1e-9);
}

static void the_page_runs(void **state) {
    (void)state;
    run_page("docs/earthquakes.md");
}

static void mistakes_are_named(void **state) {
    (void)state;
    load_building(
        "INSERT INTO spectrum_analyses(model, name, spectrum, factor_y, modes) VALUES ('m', 'a', 'flat', 1, 1);");
    assert_contains(failure_of("m", "a", ""), "its 1 modes carry 0.0 % of the mass in that direction, where 90 %");
    assert_contains(failure_of("m", "b", "analysis_plane=xz"), "factor_y points out of the analysis_plane");
    load_model("INSERT INTO seismic_coefficients(model, name, factor_x) VALUES ('m', 'k', 1);");
    assert_contains(failure_of("m", "c", ""), "give either a coefficient or a spectrum");
    load_model("INSERT INTO modal_analyses(model, name) VALUES ('m', 'A');");
    assert_contains(failure_of("m", "d", ""), "is a name in both");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(two_storeys_by_srss_and_cqc),
        scratch_test(equal_frequencies_give_one_answer_in_every_direction),
        scratch_test(coefficients_are_given_or_follow_the_period),
        scratch_test(yield_stiffness_lengthens_the_period),
        scratch_test(modes_are_added_until_they_carry_the_mass),
        scratch_test(a_skew_bearing_has_its_own_peaks),
        scratch_test(the_page_runs),
        scratch_test(mistakes_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
