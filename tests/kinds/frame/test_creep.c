// Tendons, creep and shrinkage in frames.
#include "support/frame_rows.h"

#define SIMPLE(last) "supports(name, node, fixed) ('a', 'n0', 'pinned rx'), ('b', 'n" last "', 'uy uz');"
#define BOX \
    "sections(name, material, area, iy, iz, j, to_top, to_bottom, notional_size) ('s', 'c', 1, 0.25, 0.5, 0.3, 0.8, " \
    "0.8, 0.3);"
#define ELASTIC "materials(name, modulus) ('c', 3e7), ('p', 2e8);" BOX

// Bazant's law of 1972, for loading at any age
#define BAZANT \
    "materials(name, modulus, creep_law, creep_basis) ('c', 3e7, 'rows', 'loading');" \
    "creep_curves <- " UP_TO("44") "SELECT 'c' AS material, 'modulus' AS curve, pow(10, i / 10) AS days, " \
                                   "sqrt(pow(10, i / 10) / (4 + 0.85 * pow(10, i / 10))) AS value FROM k;" \
                                   "creep_curves <- " UP_TO( \
                                       "32") ", ages(t0) AS (SELECT pow(10, 1 + i / 4) FROM k WHERE i <= 13), " \
                                             "times(t) AS (SELECT pow(10, i / 4 - 3.5) FROM k) SELECT 'c' AS " \
                                             "material, 'creep' AS curve, t0 AS loaded_at, " \
                                             "t AS days, 3.125 * pow(t0, -0.118) * pow(t, 0.6) / (10 + pow(t, 0.6)) " \
                                             "AS value FROM ages, times;" \
                                             "stages(name, day) ('0', 0), ('joined', 0), ('10', 10), ('100', 100), " \
                                             "('1000', 1000), ('10000', 10000);" BOX

static const char *const days[] = {"10", "100", "1000", "10000"};
// 0.555, 0.328, 0.220 and 0.179, to one more digit by tests/peer/relaxation.py
static const double kept[] = {0.5558, 0.3287, 0.2199, 0.1787};

static void a_fixed_strain_relaxes(void **state) {
    (void)state;
    solve_frame(BAZANT NODES("1", "i AS x")
                    CHAIN("1", ", 10 AS age") "supports(name, node, fixed) ('a', 'n0', 'all'), ('b', 'n1', 'all');"
                                              "settlements(support, ux) ('b', 1e-4);");
    for (int k = 0; k < 4; k++)
        assert_relative(force_value(days[k], "e1", 0, "n / n_elastic"), kept[k], 0.005);
}

static void two_spans_joined_later_gain_a_support_moment(void **state) {
    (void)state;
    solve_frame(BAZANT NODES("2", "20 * i AS x") CHAIN("2", ", 10 AS age, 10 AS weight")
                    SIMPLE("2") "supports(name, node, fixed) ('pier', 'n1', 'uz');"
                                "releases(element, element_end, released, remove_stage) ('e1', 2, 'my', 'joined');");
    for (int k = 0; k < 4; k++)
        assert_relative(force_value(days[k], "e1", 1, "my_creep"), -(1 - kept[k]) * 500, 0.005);
}

#define LOADED_BAR \
    NODES("1", "i AS x") \
    CHAIN("1", ", 7 AS age") "supports(name, node, fixed) ('a', 'n0', 'all'); node_loads(node, mx) ('n1', 10);"

static void the_code_laws_give_their_creep_coefficients(void **state) {
    (void)state;
    solve_frame(LOADED_BAR
                "materials(name, modulus, creep_law, strength, humidity) ('c', 3e7, 'en1992', '38 MPa', 55);"
                "sections(name, material, area, iy, iz, j, notional_size) ('s', 'c', 1, 1, 1, 1, '136.5 mm');"
                "stages(name, day) ('loaded', 0), ('end', 18256);");
    assert_relative(node_value("end", "n1", "rx_creep / rx_elastic"), 3.083, 0.002);
    solve_frame(LOADED_BAR "materials(name, modulus, creep_law, strength, humidity, mean_temperature) ('c', 3e7, "
                           "'mc2010', '28 MPa', 40, 20);"
                           "sections(name, material, area, iy, iz, j, notional_size) ('s', 'c', 1, 1, 1, 1, '150 mm');"
                           "stages(name, day) ('loaded', 0), ('end', 7);");
    assert_relative(node_value("end", "n1", "rx_creep / rx_elastic"), 1.70443, 0.002);
}

#define FLOWING(shrinkage) \
    "materials(name, modulus, creep_law, creep_delayed, creep_flow, shrinkage, total_from, total_until) " \
    "('c', 3e7, 'two_part', 0, 3, " shrinkage ", 28, 10028); materials(name, modulus) ('p', 2e8);" \
    "stages(name, day) ('loaded', 0), ('end', 10000);" BOX

// Dischinger: the concrete keeps exp(-phi Es As / (Ec Ac + Es As)) of its force.
static void bars_take_load_from_creeping_concrete(void **state) {
    (void)state;
    solve_frame(FLOWING("0") NODES("1", "i AS z") CHAIN(
        "1",
        "") "bars(section, material, area, z, z_from) ('s', 'p', 0.025, -0.1, 'top'), ('s', 'p', 0.025, 0.1, 'bottom');"
            "supports(name, node, fixed) ('a', 'n0', 'all');"
            "node_loads(node, fz) ('n1', -1000);");
    assert_relative(force_value("loaded", "e1", 0, "n_concrete"), -750, 1e-9);
    assert_relative(force_value("end", "e1", 0, "n_concrete"), -750 * exp(-0.75), 1e-3);
    assert_relative(force_value("end", "e1", 0, "n"), -1000, 1e-9);
}

static void a_free_bar_shrinks_without_stress(void **state) {
    (void)state;
    solve_frame(FLOWING("2e-4") NODES("1", "10 * i AS x") CHAIN("1", "") SIMPLE("1"));
    assert_relative(node_value("end", "n1", "ux_creep"), -2e-3, 1e-6);
    assert_near(stress_value("end", "e1", 0, "stress_max"), 0, 1e-6);
}

// Under flow alone, the bow of a column grows by exp(phi P / (Pe - P)).
static void creep_magnifies_the_bow_of_a_column(void **state) {
    (void)state;
    solve_frame(FLOWING("0") NODES("16", "12.5 * i AS x, 0.01 * sin(pi() * i / 16) AS z") CHAIN("16", "")
                    SIMPLE("16") "parameters(name, value) ('large_displacement', 1);"
                                 "node_loads(node, fx) ('n16', '-0.25 * pi() * pi() * 7.5e6 / 200 / 200');");
    assert_relative(node_value("loaded", "n8", "z + uz"), 0.01 / 0.75, 0.002);
    assert_relative(node_value("end", "n8", "z + uz"), 0.01 / 0.75 * exp(1), 0.005);
}

static void friction_and_draw_in_match_the_worked_example(void **state) {
    (void)state;
    load_frame(NODES("4", "5 * i AS x") CHAIN("4", "") SIMPLE("4") BOX
               "parameters(name, value, unit) ('jack', 'start', 'text');"
               "materials(name, modulus) ('c', 3e7), ('p', '195 GPa');"
               "tendons(name, element_group, material, area, stress, friction, wobble, draw_in, jack) "
               "('t', 'g', 'p', '2850 mm2', '1239 MPa', 0.25, 0.0017, '5 mm', ':jack');"
               "tendon_points(tendon, x, z, piece) ('t', 0, 0, NULL), ('t', 10, -0.558, 'parabola'), ('t', 20, 0, "
               "'parabola');");
    const double forces[] = {3123.8, 3267.3, 3227.9};
    for (int reverse = 0; reverse < 2; reverse++) {
        solve_study("m", "s", reverse ? "jack=end" : "");
        for (int k = 0; k < 3; k++)
            assert_relative(tendon_value("built", "t", 10 * (reverse ? 2 - k : k), "force"), forces[k], 5e-4);
    }
    assert_relative(stress_value("built", "e2", 1, "stress_bottom"), -3267.3 * (1 + 0.558 * 3.2), 5e-4);
    assert_near(force_value("built", "e2", 1, "my"), 0, 1e-6);
}

// Over two spans, parabolas of drape f through the centroid at the supports give the secondary moment P f.
static void a_tendon_does_not_depend_on_the_mesh(void **state) {
    (void)state;
    load_frame(ELASTIC NODES(
        "2 * :n",
        "40 * i / :n AS x") "parameters(name, value) ('n', 1), ('flip', 0);"
                            "elements <- WITH RECURSIVE k(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM k WHERE i < 2 * "
                            ":n) "
                            "SELECT 'e' || i AS name, printf('n%d', i - 1 + :flip * mod(i, 2)) AS node1, printf('n%d', "
                            "i - :flip * mod(i, 2)) AS node2, "
                            "'s' AS section, 'g' AS element_group FROM k;"
                            "supports <- SELECT column1 AS name, printf('n%d', column2 * :n) AS node, column3 AS fixed "
                            "FROM (VALUES ('a', 0, 'pinned rx'), ('b', 1, 'uy uz'), ('c', 2, 'uy uz'));"
                            "tendons(name, element_group, material, area, force) ('t', 'g', 'p', 0.001, 1000), ('cap', "
                            "'g', 'p', 0.001, 500);"
                            "tendon_points(tendon, x, z, slope_z, piece) ('t', 0, 0, NULL, NULL), ('t', 20, -0.4, 0, "
                            "'parabola'), "
                            "('t', 40, 0, NULL, 'parabola');"
                            "tendon_points(tendon, x, y, z) ('cap', 33, 0.2, 0.5), ('cap', 47, 0.2, 0.5);");
    solve_study("m", "s", "n=1,3,10 flip=0,1");
    // The first tendon fills one span, and gives half of P f; the cap gives -3 P e (1 - (33 / 40)^2) / 2.
    double moment = 200 - 375 * (1 - pow(33.0 / 40, 2));
    const char *rows = "FROM reaction_results WHERE support = 'a'";
    assert_relative(sql_number("SELECT min(fz_prestress) %s", rows), moment / 40, 0.002);
    assert_relative(sql_number("SELECT max(fz_prestress) %s", rows), moment / 40, 0.002);
    assert_near(sql_number("SELECT max(abs(abs(fy) - 150 * (1 - pow(33.0 / 40, 2)) / 40)) %s", rows), 0, 1e-6);
}

#define PRISM NODES("2", "10 * i AS x") CHAIN("2", "") SIMPLE("2")
#define STRAIGHT(z) "tendon_points <- SELECT name AS tendon, column1 AS x, " z " AS z FROM tendons, (VALUES (0), (20));"

static void later_tendons_shorten_earlier_ones(void **state) {
    (void)state;
    solve_frame(ELASTIC PRISM STRAIGHT("0") "tendons(name, element_group, material, area, force, turn) ('first', 'g', "
                                            "'p', 0.01, 9000, 1), ('second', 'g', 'p', 0.01, 8000, 2);");
    assert_relative(tendon_value("built", "first", 5, "loss_elastic"), 8000 * 2e6 / 3.2e7, 1e-7);
    assert_relative(tendon_value("built", "second", 5, "force"), 8000, 1e-9);
    solve_frame(ELASTIC PRISM STRAIGHT("0") "stages(name) ('cast'), ('cut');"
                                            "tendons(name, element_group, material, area, force, bond, remove_stage) "
                                            "('t', 'g', 'p', 0.01, 8000, 'pretensioned', 'cut');");
    assert_relative(tendon_value("cast", "t", 5, "force"), 7500, 1e-9);
    assert_near(node_value("cut", "n2", "ux"), 0, 1e-12);
}

static void a_tendon_follows_the_mean_strain_until_it_is_grouted(void **state) {
    (void)state;
    solve_frame(ELASTIC PRISM STRAIGHT("-0.5") "stages(name) ('stressed'), ('grouted');"
                                               "tendons(name, element_group, material, area, force, grout_stage) ('t', "
                                               "'g', 'p', 0.01, 8000, 'grouted');"
                                               "load_cases(name, stage, temperature) ('loose', 'stressed', 0), "
                                               "('bonded', 'grouted', 0), ('warm', 'grouted', 30);"
                                               "element_loads(load_case, wz) ('loose', -30), ('bonded', -30);");
    double gain = 1500 * 0.5 / 7.5e6 / (1 / 2e6 + 1 / 3e7 + 0.25 / 7.5e6);
    assert_relative(tendon_value("bonded", "t", 10, "force - 8000"), gain, 1e-7);
    assert_relative(tendon_value("loose", "t", 10, "force - 8000"), gain * 2 / 3, 1e-6);
    assert_relative(tendon_value("loose", "t", 0, "force - 8000"), gain * 2 / 3, 1e-6);
    assert_relative(tendon_value("warm", "t", 10, "force"), 8000, 1e-9);
}

static void creep_and_relaxation_take_force_from_a_tendon(void **state) {
    (void)state;
    solve_frame(FLOWING("0") PRISM STRAIGHT(
        "0") "tendons(name, element_group, material, area, force) ('t', 'g', 'p', 0.01, 8000);");
    assert_relative(tendon_value("end", "t", 10, "loss_creep"), 8000 * (1 - exp(-3.0 / 16)), 1e-3);
    solve_frame(
        PRISM STRAIGHT("0") BOX
        "materials(name, modulus, strength, relaxation) ('c', 3e11, NULL, NULL), ('p', 2e8, '1860 MPa', 'class2');"
        "stages(name, day) ('stressed', 0), ('end', '500000 / 24');"
        "tendons(name, element_group, material, area, stress) ('t', 'g', 'p', 0.01, '1302 MPa');");
    assert_relative(tendon_value("end", "t", 10, "loss_relaxation / 13020"),
                    0.66 * 2.5e-5 * exp(9.1 * 0.7) * pow(500, 0.225), 1e-4);
}

static void wrong_tendons_are_refused_by_name(void **state) {
    (void)state;
#define TENDON "tendons(name, element_group, material, area, force) ('t', 'g', 'p', 0.01, 8000);"
    static const char *const cases[][2] = {
        {ELASTIC PRISM TENDON, "tendon 't': it needs at least two"},
        {ELASTIC PRISM TENDON "tendon_points(tendon, x) ('t', 0), ('t', 21);", "run from 0 to 20 m"},
        {ELASTIC PRISM TENDON "tendon_points(tendon, x, z) ('t', 0, -800), ('t', 20, -800);", "far outside"},
        {ELASTIC PRISM STRAIGHT("0") "tendons(name, element_group, material, area, force) ('t', 'g', 'p', 1e-5, 8000);",
         "break"},
        {ELASTIC NODES("2", "10 * i AS x") CHAIN("2", ", 's' || i AS stage") SIMPLE("2")
             TENDON STRAIGHT("0") "stages(name) ('s1'), ('s2');",
         "before its element 'e2'"},
        {PRISM BOX "materials(name, modulus, creep_flow) ('c', 3e7, 2);", "no creep_law"},
        {PRISM BOX "materials(name, modulus, creep_law) ('c', 3e7, 'en1992');", "material 'c'"},
    };
    for (int k = 0; k < COUNT_OF(cases); k++)
        assert_contains(frame_failure(cases[k][0]), cases[k][1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_fixed_strain_relaxes),
        scratch_test(two_spans_joined_later_gain_a_support_moment),
        scratch_test(the_code_laws_give_their_creep_coefficients),
        scratch_test(bars_take_load_from_creeping_concrete),
        scratch_test(a_free_bar_shrinks_without_stress),
        scratch_test(creep_magnifies_the_bow_of_a_column),
        scratch_test(friction_and_draw_in_match_the_worked_example),
        scratch_test(a_tendon_does_not_depend_on_the_mesh),
        scratch_test(later_tendons_shorten_earlier_ones),
        scratch_test(a_tendon_follows_the_mean_strain_until_it_is_grouted),
        scratch_test(creep_and_relaxation_take_force_from_a_tendon),
        scratch_test(wrong_tendons_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
