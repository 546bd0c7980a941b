// Features of the frame that meet in real erection: haunches, pretensioning, falsework, and parts that come and go.
#include "support/frame_rows.h"

#define ELASTIC "materials(name, modulus) ('c', 3e7), ('p', 2e8);"
// Area 2, second moment 2 / 3
#define RECTANGLE "sections(name, material, shape, width, depth) ('s', 'c', 'rectangle', 1, 2);"
#define SPAN RECTANGLE NODES("2", "10 * i AS x") CHAIN("2", "")
#define SIMPLE "supports(name, node, fixed) ('a', 'n0', 'pinned rx'), ('b', 'n2', 'uy uz');"
#define CANTILEVER "supports(name, node, fixed) ('a', 'n0', 'all');"
#define TENDON "tendons(name, element_group, material, area, force) ('t', 'g', 'p', 0.001, 1000);"
#define STRAIGHT(y, z) "tendon_points(tendon, x, y, z) ('t', 0, " y ", " z "), ('t', 20, " y ", " z ");"
#define PIER(up) \
    ELASTIC RECTANGLE NODES("2", "10 * i AS z") \
        CANTILEVER TENDON STRAIGHT("0", "0.5") "elements(name, node1, node2, section, element_group, up_x) " \
                                               "('e1', 'n0', 'n1', 's', 'g', " up \
                                               "), ('e2', 'n2', 'n1', 's', 'g', " up ");"

static const double exact = 1e-8;

static void a_tendon_keeps_its_cover_along_a_haunch(void **state) {
    (void)state;
    solve_frame(ELASTIC NODES("3", "5 * i AS x") CANTILEVER
                "sections(name, material, shape, width, depth) "
                "('s1', 'c', 'rectangle', 1, 5), ('s2', 'c', 'rectangle', 1, 2.4), ('s3', 'c', 'rectangle', 1, 2);"
                "elements(name, node1, node2, section, element_group, offset1_z, offset2_z) "
                "('e1', 'n0', 'n1', 's1', 'g', -2.5, -2.5), ('e2', 'n2', 'n1', 's2', 'g', -1.2, -1.2), "
                "('e3', 'n2', 'n3', 's3', 'g', -1, -1);"
                "stages(name) ('top'), ('bottom');"
                "tendons(name, element_group, material, area, force, stage, remove_stage) "
                "('t', 'g', 'p', 0.001, 1000, 'top', 'bottom'), ('b', 'g', 'p', 0.001, 1000, 'bottom', NULL);"
                "tendon_points(tendon, x, z, z_from) ('t', 0, -0.15, 'top'), ('t', 15, -0.15, 'top'), "
                "('b', 5, 0.2, 'bottom'), ('b', 15, 0.2, 'bottom');");
    assert_relative(force_value("top", "e1", 1, "my_concrete"), 2350, exact);
    assert_relative(force_value("top", "e2", 0.5, "my_concrete"), 1050, exact);
    assert_relative(force_value("top", "e3", 0, "my_concrete"), 850, exact);
    assert_relative(force_value("bottom", "e2", 0.5, "my_concrete"), -1000, exact);
    assert_relative(force_value("bottom", "e3", 0.5, "my_concrete"), -800, exact);
}

static void a_tendon_stays_on_one_side_of_a_pier(void **state) {
    (void)state;
    assert_contains(frame_failure(PIER("NULL")), "'e2' are turned against those of 'e1'");
    solve_frame(PIER("1"));
    assert_relative(node_value("built", "n2", "ux"), 500 * 200 / 2e7, exact);
}

// loss = n Ap (P / A + P e e / I - M e / I) / (1 + n Ap (1 / A + e e / I))
static void weight_eases_the_elastic_loss_of_pretensioning(void **state) {
    (void)state;
    solve_frame(ELASTIC SPAN SIMPLE STRAIGHT("0", "-0.8") "element_loads(wz) (-50);"
                                                          "tendons(name, element_group, material, area, force, bond) "
                                                          "('t', 'g', 'p', 0.006, 6000, 'pretensioned');");
    assert_relative(tendon_value("built", "t", 10, "loss_elastic"), 0.04 * (6000 * 1.46 - 3000) / (1 + 0.04 * 1.46),
                    exact);
}

static void a_girder_lifts_off_its_falsework(void **state) {
    (void)state;
    solve_frame(
        ELASTIC SPAN SIMPLE
        "nodes(name, x, z) ('foot', 10, -3); supports(name, node, fixed) ('f', 'foot', "
        "'pinned'); elements(name, type, node1, node2, section) ('prop', 'strut', 'foot', 'n1', 's');"
        "stages(name) ('cast'), ('stressed'); element_loads(element_group, wz) ('g', -10);"
        "tendons(name, element_group, material, area, force, stage) ('t', 'g', 'p', 0.001, 1000, 'stressed');" STRAIGHT(
            "0", "-0.8"));
    double sag = 5 * 10 * 16e4 / 384 / 2e7, flexibility = 8000.0 / 48 / 2e7 + 3 / 6e7;
    assert_relative(force_value("cast", "prop", 0.5, "n"), -sag / flexibility, exact);
    assert_near(reaction_value("stressed", "f", "fz"), 0, exact);
    assert_relative(node_value("stressed", "n1", "uz"), 800 * 400 / 8.0 / 2e7 - sag, 1e-6);
}

#define COMES_BACK \
    "materials(name, modulus, creep_law) ('c', 3e7, 'two_part');" RECTANGLE NODES("2", "10 * i AS x") CANTILEVER \
        "stages(name, day) ('first', 0), ('gone', 100), ('back', 100), ('last', 100);" \
        "elements(name, node1, node2, section, stage, remove_stage) ('e1', 'n0', 'n1', 's', NULL, NULL), " \
        "('old', 'n1', 'n2', 's', NULL, 'gone'), ('new', 'n1', 'n2', 's', 'back', NULL);"

static void a_node_that_comes_back_starts_afresh(void **state) {
    (void)state;
    solve_frame(COMES_BACK "node_loads(node, fz, remove_stage) ('n2', -100, 'last');");
    assert_near(node_value("back", "n2", "uz"), 0, 1e-12);
    assert_near(node_value("back", "n2", "uz_creep"), 0, 1e-12);
    assert_near(reaction_value("last", "a", "fz"), 0, exact);
    assert_contains(frame_failure(COMES_BACK "node_loads(node, fz, stage) ('n2', -100, 'gone');"),
                    "no element reaches node 'n2' in stage 'gone'");
}

static void a_support_brings_back_a_node_that_arrives_later(void **state) {
    (void)state;
    solve_frame(ELASTIC RECTANGLE NODES("2", "10 * i AS x") CHAIN("1", "") CANTILEVER
                "stages(name) ('loaded'), ('linked'); node_loads(node, fz) ('n1', -100);"
                "elements(name, type, node1, node2, stage) ('arm', 'rigid', 'n1', 'n2', 'linked');"
                "supports(name, node, fixed, fit) ('b', 'n2', 'uz', 'fabricated');");
    assert_near(node_value("linked", "n2", "uz"), 0, 1e-12);
    assert_relative(reaction_value("linked", "b", "fz"), 100 * 5.0 / 14, exact);
}

// The figures are those of tests/peer/joined_spans.py.
static void spans_of_two_ages_with_bars_and_tendons_are_joined(void **state) {
    (void)state;
    solve_frame(
        "materials(name, modulus, unit_weight, creep_law, strength, humidity) ('c', 35e6, 25, 'en1992', 48e3, 60);"
        "materials(name, modulus) ('p', 195e6), ('r', 200e6);"
        "sections(name, material, shape, width, depth) ('s', 'c', 'rectangle', 1, 1.6);"
        "bars(section, material, area, z, z_from) ('s', 'r', 0.008, 0.1, 'bottom');"
        "stages(name, day) ('apart', 0), ('joined', 30), ('final', 10000);" NODES("2", "25 * i AS x") SIMPLE
        "supports(name, node, fixed) ('pier', 'n1', 'uy uz');"
        "elements(name, node1, node2, section, element_group, age) "
        "('e1', 'n0', 'n1', 's', 'a', 7), ('e2', 'n1', 'n2', 's', 'b', 90);"
        "releases(element, element_end, released, remove_stage) ('e2', 1, 'my', 'joined');"
        "tendons(name, element_group, material, area, force, friction) "
        "('a', 'a', 'p', 0.004, 5000, 0.2), ('b', 'b', 'p', 0.004, 5000, 0.2);"
        "tendon_points(tendon, x, z, piece) ('a', 0, 0, NULL), ('a', 12.5, -0.6, 'parabola'), "
        "('a', 25, 0, 'parabola'), ('b', 0, 0, NULL), ('b', 12.5, -0.6, 'parabola'), ('b', 25, 0, 'parabola');");
    assert_relative(force_value("final", "e1", 1, "my"), -869.40, 1e-3);
    assert_relative(tendon_value("final", "a", 12.5, "force"), 4606.73, 1e-3);
    assert_relative(stress_value("final", "e1", 0.5, "stress_bottom"), -1437.10, 1e-3);
}

// The two worst placings of a lane load together cover the lane.
static void traffic_on_hinged_unsymmetric_beams_adds_up_to_a_uniform_load(void **state) {
    (void)state;
    solve_frame(ELASTIC NODES("2", "10 * i AS x") CHAIN(
        "2", "") "sections(name, material, area, iy, iz, iyz, j, shear_area_z) ('s', 'c', 1, 0.2, 0.1, 0.1, 0.1, 0.05);"
                 "bars(section, material, area, y, z) ('s', 'p', 0.03, 0.2, -0.5);"
                 "supports(name, node, fixed) ('a', 'n0', 'all'), ('b', 'n2', 'all');"
                 "releases(element, element_end, released) ('e1', 1, 'vy'), ('e2', 2, 'my');"
                 "load_cases(name) ('whole'); element_loads(load_case, wz) ('whole', -1);"
                 "lanes(name, elements) ('l', 'g'); traffic_loads(traffic, lane, uniform) ('t', 'l', 1);"
                 "influence_lines(name, element, position, effect, traffic) ('i', 'e1', 0.5, 'my', 't');");
    static const char *const columns[] = {"n", "vz", "my", "mz"};
    for (int k = 0; k < COUNT_OF(columns); k++)
        assert_relative(force_value("i max", "e2", 0.5, columns[k]) + force_value("i min", "e2", 0.5, columns[k]),
                        force_value("whole", "e2", 0.5, columns[k]), 1e-6);
}

static void slips_of_sign_and_unit_are_refused(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {ELASTIC SPAN SIMPLE TENDON STRAIGHT("0", "1.15"), "tendon 't' lies outside element 'e1'"},
        {ELASTIC SPAN SIMPLE TENDON STRAIGHT("-0.6", "0"), "tendon 't' lies outside element 'e1'"},
        {ELASTIC SPAN SIMPLE STRAIGHT("0", "0") "tendons(name, element_group, material, area, force) "
                                                "('t', 'g', 'p', 1500, 1000);",
         "area of 1500 m2"},
        {ELASTIC SPAN SIMPLE "bars(section, material, area) ('s', 'p', 2500);", "area of 2500 m2"},
        {ELASTIC SPAN SIMPLE "bars(section, material, area, y) ('s', 'p', 0.01, 50);", "outside its section"},
        {ELASTIC SPAN "supports(name, node, fixed, angle) ('a', 'n0', 'all', 30);", "write '30 deg'"},
        {ELASTIC SPAN "supports(name, node, fixed, slope) ('a', 'n0', 'all', 3);", "write '3 deg'"},
        {ELASTIC RECTANGLE NODES("2", "i AS x") CHAIN("2", ", 90 AS roll") SIMPLE, "write '90 deg'"},
        {ELASTIC SPAN SIMPLE "elements(name, type, node1, node2, section, force) ('x', 'strut', 'n0', 'n2', 's', 5);",
         "cannot start in tension"},
        {SPAN SIMPLE "materials(name, modulus, creep_law, humidity) ('c', 3e7, 'two_part', 50);",
         "does not use humidity"},
        {SPAN SIMPLE "materials(name, modulus, drying_from) ('c', 3e7, 7);", "drying_from, but no creep_law"},
    };
    for (int k = 0; k < COUNT_OF(cases); k++)
        assert_contains(frame_failure(cases[k][0]), cases[k][1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_tendon_keeps_its_cover_along_a_haunch),
        scratch_test(a_tendon_stays_on_one_side_of_a_pier),
        scratch_test(weight_eases_the_elastic_loss_of_pretensioning),
        scratch_test(a_girder_lifts_off_its_falsework),
        scratch_test(a_node_that_comes_back_starts_afresh),
        scratch_test(a_support_brings_back_a_node_that_arrives_later),
        scratch_test(spans_of_two_ages_with_bars_and_tendons_are_joined),
        scratch_test(traffic_on_hinged_unsymmetric_beams_adds_up_to_a_uniform_load),
        scratch_test(slips_of_sign_and_unit_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
