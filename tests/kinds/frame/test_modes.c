// Natural modes, as a user's model asks for them.
#include "support/user.h"

#include "base/constants.h"

static double frequency(int mode) {
    return sql_number("SELECT frequency FROM mode_results WHERE mode = %d", mode);
}

static void plane_frame_of_bathe_and_wilson(void **state) {
    (void)state;
    load_model(
        "INSERT INTO models(name, kind) VALUES ('m', 'frame');"
        "INSERT INTO parameters(model, name, value) VALUES ('m', 'analysis_plane', 'xz');"
        "INSERT INTO materials(model, name, modulus, unit_weight) VALUES ('m', 'a', 432000, 0);"
        "INSERT INTO sections(model, name, material, area, iy) VALUES ('m', 's', 'a', 3, 1);"
        "WITH RECURSIVE n(k) AS (VALUES (0) UNION ALL SELECT k + 1 FROM n WHERE k < 109)"
        " INSERT INTO nodes(model, name, x, z) SELECT 'm', 'n' || k, 20 * (k % 11), 10 * (k - k % 11) / 11 FROM n;"
        "INSERT INTO elements(model, name, node1, node2, section, mass)"
        " SELECT 'm', a.name || b.name, a.name, b.name, 's', 3 FROM nodes a, nodes b"
        " WHERE (a.x = b.x AND b.z = a.z + 10) OR (a.z = b.z AND a.z > 0 AND b.x = a.x + 20);"
        "INSERT INTO supports(model, name, node, fixed) SELECT 'm', name, name, 'all' FROM nodes WHERE z = 0;"
        "INSERT INTO modal_analyses(model, name, modes, rotary_inertia) VALUES ('m', 'a', 3, 0);");
    solve_study("m", "s", "");
    assert_near(pow(2 * PI * frequency(1), 2), 0.589541, 1e-6);
    assert_near(pow(2 * PI * frequency(2), 2), 5.52695, 1e-5);
    assert_near(pow(2 * PI * frequency(3), 2), 16.5878, 1e-4);
}

// 100 m of 50 kg/m at 1 MN, in `n` trusses.
static void load_string(void) {
    load_model("INSERT INTO models(name, kind) VALUES ('m', 'frame');"
               "INSERT INTO parameters(model, name, value) VALUES ('m', 'large_displacement', 1), ('m', 'n', 50),"
               " ('m', 'tension', 1000), ('m', 'modes', 4);"
               "INSERT INTO materials(model, name, modulus, unit_weight) VALUES ('m', 'a', 2e8, 0);"
               "INSERT INTO sections(model, name, material, area) VALUES ('m', 's', 'a', 0.006);"
               "INSERT INTO generators(model, name, target, query) VALUES ('m', 'nodes', 'nodes',"
               " 'WITH RECURSIVE n(k) AS (VALUES (0) UNION ALL SELECT k + 1 FROM n WHERE k < :n)"
               "  SELECT ''n'' || k AS name, 100 * k / :n AS x FROM n'), ('m', 'bars', 'elements',"
               " 'WITH RECURSIVE n(k) AS (VALUES (1) UNION ALL SELECT k + 1 FROM n WHERE k < :n)"
               "  SELECT ''e'' || k AS name, ''truss'' AS type, ''n'' || (k - 1) AS node1, ''n'' || k AS node2,"
               "  ''s'' AS section, 0.05 AS mass, :tension AS force FROM n');"
               "INSERT INTO supports(model, name, node, fixed) VALUES ('m', 'a', 'n0', 'pinned'),"
               " ('m', 'b', '=printf(''n%d'', :n)', 'pinned');"
               "INSERT INTO modal_analyses(model, name, modes) VALUES ('m', 'a', ':modes');");
}

// A chain of n equal masses has f = (2 n / pi) sin(k pi / 2 n) times the string's first frequency.
static void tension_sets_a_strings_repeated_frequencies(void **state) {
    (void)state;
    load_string();
    solve_study("m", "s", "");
    for (int mode = 1; mode <= 4; mode++)
        assert_relative(frequency(mode), sqrt(0.5) * 100 / PI * sin((mode + 1 - (mode + 1) % 2) * PI / 200), 1e-9);
    // The pair is turned to the axes, and each has 8 / pi^2 of the string's 5 t.
    assert_relative(sql_number("SELECT mass_y FROM mode_results WHERE mode = 1"), 40 / (PI * PI), 1e-3);
    assert_relative(sql_number("SELECT mass_z FROM mode_results WHERE mode = 2"), 40 / (PI * PI), 1e-3);
    assert_near(sql_number("SELECT mass_z FROM mode_results WHERE mode = 1"), 0, 1e-12);
    assert_contains(failure_of("m", "small", "large_displacement=0"), "set large_displacement = 1");
}

static void a_long_chain_needs_no_dense_matrix(void **state) {
    (void)state;
    load_string();
    sql_try(
        "INSERT INTO results(model, name, expression) VALUES ('m', 'f', 'SELECT max(frequency) FROM mode_results')");
    expect_exit(0, "spandb sweep t.db m --name s n=5000 modes=6 && spandb run t.db");
    assert_relative(sql_number("SELECT f FROM s"), 3 * sqrt(0.5), 1e-6);
}

static void all_the_modes_carry_all_the_mass(void **state) {
    (void)state;
    load_string();
    solve_study("m", "s", "n=8 modes=100");
    assert_int_equal(sql_number("SELECT count(*) FROM mode_results"), 21);
    assert_near(sql_number("SELECT sum(mass_ratio_x) + sum(mass_ratio_y) + sum(mass_ratio_z) FROM mode_results"), 3,
                1e-9);
    assert_near(sql_number("SELECT sum(mass_x) FROM mode_results"), 5.0 * 7 / 8, 1e-9);
    assert_near(sql_number("SELECT sum(ux * ux + uy * uy + uz * uz) * 5 / 8 FROM mode_shape_results WHERE mode = 5"), 1,
                1e-9);
}

// Irvine's parameter is (8 sag / L)^2 EA / H, over 1 + 8 (sag / L)^2. Here L = 100, the sag is 1, and H = 1250 w.
static void sagging_cable_of_irvine(void **state) {
    (void)state;
    load_model(
        "INSERT INTO models(name, kind) VALUES ('m', 'frame');"
        "INSERT INTO parameters(model, name, value) VALUES ('m', 'large_displacement', 1),"
        " ('m', 'analysis_plane', 'xz'), ('m', 'irvine', 10);"
        "INSERT INTO materials(model, name, modulus, unit_weight)"
        " VALUES ('m', 'a', ':irvine * 1250 * 1.0008 / 0.0064', 1);"
        "INSERT INTO sections(model, name, material, area) VALUES ('m', 's', 'a', 1);"
        "WITH RECURSIVE n(k) AS (VALUES (0) UNION ALL SELECT k + 1 FROM n WHERE k < 50)"
        " INSERT INTO nodes(model, name, x, z)"
        " SELECT 'm', 'n' || k, 2 * k, 1250 * (cosh((2 * k - 50) / 1250.0) - cosh(0.04)) FROM n;"
        "INSERT INTO elements(model, name, type, node1, node2, section, force)"
        " SELECT 'm', b.name, 'truss', a.name, b.name, 's', 1250 * cosh((a.x - 49) / 1250.0)"
        " FROM nodes a, nodes b WHERE b.x = a.x + 2;"
        "INSERT INTO supports(model, name, node, fixed) VALUES ('m', 'a', 'n0', 'pinned'), ('m', 'b', 'n50', 'pinned');"
        "INSERT INTO modal_analyses(model, name, modes) VALUES ('m', 'a', 2);");
    solve_study("m", "s", "irvine=10,39.4784,100");
    const double symmetric[] = {1.3451, 2, 2.5972}, scale = 2 * 100 * sqrt(1 / GRAVITY / 1250);
    for (int k = 0; k < 3; k++) {
        const char *query = "SELECT frequency FROM mode_results JOIN s USING (case_id) ORDER BY irvine, mass_z DESC"
                            " LIMIT 1 OFFSET %d";
        assert_relative(scale * sql_number(query, 2 * k), symmetric[k], 0.005);
        assert_relative(scale * sql_number(query, 2 * k + 1), 2, 0.005);
    }
}

// A cantilever of 10 m along (dx, dy, dz), with its elements either way round, and a load along it.
static void load_cantilever(void) {
    load_model(
        "INSERT INTO models(name, kind) VALUES ('m', 'frame');"
        "INSERT INTO parameters(model, name, value) VALUES ('m', 'gravity_factor', 0), ('m', 'dx', 1),"
        " ('m', 'dy', 0), ('m', 'dz', 0), ('m', 'swap', 0), ('m', 'push', 0), ('m', 'rotary', 1);"
        "INSERT INTO materials(model, name, modulus, shear_modulus, unit_weight)"
        " VALUES ('m', 'a', 3e7, 1.25e7, 2.5 * 9.80665);"
        "INSERT INTO sections(model, name, material, area, iy, iz, j) VALUES ('m', 's', 'a', 1, 0.05, 0.2, 0.1);"
        "WITH RECURSIVE n(k) AS (VALUES (0) UNION ALL SELECT k + 1 FROM n WHERE k < 20)"
        " INSERT INTO nodes(model, name, x, y, z) SELECT 'm', 'n' || k, k || ' * :dx / 2', k || ' * :dy / 2',"
        " k || ' * :dz / 2' FROM n;"
        "INSERT INTO generators(model, name, target, query) VALUES ('m', 'beams', 'elements',"
        " 'WITH RECURSIVE n(k) AS (VALUES (1) UNION ALL SELECT k + 1 FROM n WHERE k < 20)"
        "  SELECT ''e'' || k AS name, printf(''n%d'', k - 1 + :swap) AS node1, printf(''n%d'', k - :swap) AS node2,"
        "  ''s'' AS section FROM n');"
        "INSERT INTO supports(model, name, node, fixed) VALUES ('m', 'a', 'n0', 'all');"
        "INSERT INTO stages(model, name) VALUES ('m', 'bare'), ('m', 'pushed');"
        "INSERT INTO node_loads(model, stage, node, fx) VALUES ('m', 'pushed', 'n20', '-:push');"
        "INSERT INTO modal_analyses(model, name, stage, modes, rotary_inertia)"
        " VALUES ('m', 'bare', 'bare', 8, ':rotary'), ('m', 'pushed', NULL, 1, ':rotary');");
}

static void rotary_inertia_gives_a_mode_of_torsion(void **state) {
    (void)state;
    load_cantilever();
    solve_study("m", "s", "rotary=0,1");
    const char *query =
        "SELECT min(abs(frequency / %.12g - 1)) FROM mode_results JOIN s USING (case_id) WHERE rotary = %d";
    const double torsion = sqrt(1.25e7 * 0.1 / (2.5 * 0.25)) / 40,
                 bending = 3.51602 * sqrt(1.5e6 / 2.5) / 100 / (2 * PI);
    assert_near(sql_number(query, torsion, 1), 0, 0.005);
    assert_true(sql_number(query, torsion, 0) > 0.1);
    assert_near(sql_number(query, bending, 0), 0, 0.005);
}

static void turning_the_model_or_its_elements_changes_nothing(void **state) {
    (void)state;
    load_cantilever();
    solve_study("m", "a", "swap=0,1");
    solve_study("m", "b", "dx=0.36 dy=0.48 dz=0.8 swap=0,1");
    solve_study("m", "c", "dx=0 dz=1");
    assert_int_equal(sql_number("SELECT count(DISTINCT case_id) FROM mode_results"), 5);
    assert_near(sql_number("SELECT max(spread) FROM (SELECT max(frequency) / min(frequency) - 1 +"
                           " max(mass_x + mass_y + mass_z) - min(mass_x + mass_y + mass_z) AS spread"
                           " FROM mode_results GROUP BY analysis, mode)"),
                0, 1e-6);
}

// On a cantilever, w^2 falls by 0.927 P / Pcr at first; this is from its first mode's Rayleigh quotient.
static void a_stage_s_compression_lowers_the_frequency(void **state) {
    (void)state;
    load_cantilever();
    solve_study("m", "s", "large_displacement=1 rotary=0 push=1000");
    const double bare = sql_number("SELECT frequency FROM mode_results WHERE analysis = 'bare' AND mode = 1");
    const double pushed = sql_number("SELECT frequency FROM mode_results WHERE analysis = 'pushed'");
    assert_relative(1 - pow(pushed / bare, 2), 4.64778 / 12.36236 * 1000 * 100 / 1.5e6, 0.01);
}

// The same quotient gives the estimate, whose chords leave out only the elements' own bowing.
static void axial_force_is_not_neglected_in_silence(void **state) {
    (void)state;
    load_cantilever();
    solve_study("m", "s", "rotary=0 push=1000");
    assert_relative(sql_number("SELECT axial_shift FROM mode_results WHERE analysis = 'pushed'"),
                    sqrt(1 - 4.64778 / 12.36236 * 1000 * 100 / 1.5e6) - 1, 0.01);
    assert_contains(failure_of("m", "strut", "push=10000"), "by about -13 %, but are left out of the stiffness");
    assert_contains(failure_of("m", "string", "push=-10000"), "set large_displacement = 1");
    assert_null(sql_try("UPDATE modal_analyses SET axial_tolerance = 0.2"));
    solve_study("m", "allowed", "push=10000");
}

static void load_springs(void) {
    load_model("INSERT INTO models(name, kind) VALUES ('m', 'frame');"
               "INSERT INTO nodes(model, name, z) VALUES ('m', 'low', 0), ('m', 'high', 0), ('m', 'arm', 2);"
               "INSERT INTO supports(model, name, node, fixed) VALUES ('m', 'a', 'low', 'uy uz rx ry rz');"
               "INSERT INTO elements(model, name, type, node1, node2, kx) VALUES"
               " ('m', 'soil', 'spring', 'low', NULL, 300), ('m', 'pad', 'spring', 'low', 'high', 100);"
               "INSERT INTO elements(model, name, type, node1, node2) VALUES ('m', 'link', 'rigid', 'high', 'arm');"
               "INSERT INTO supports(model, name, node, fixed) VALUES ('m', 'b', 'high', 'uy uz rx rz');"
               "INSERT INTO elements(model, name, type, node1, kry) VALUES ('m', 'rock', 'spring', 'high', 1200);"
               "INSERT INTO modal_analyses(model, name, damping) VALUES ('m', 'a', 0.02);");
}

// Three springs in series, of 300, 100 and 1200 / 2^2, hold a fifth, three fifths and a fifth of the energy.
static void one_mass_on_an_arm_has_one_mode_damped_by_strain_energy(void **state) {
    (void)state;
    load_springs();
    load_model("INSERT INTO masses(model, node, mass) VALUES ('m', 'arm', 15);"
               "INSERT INTO damping_ratios(model, element, ratio) VALUES ('m', 'soil', 0.2), ('m', 'rock', 0.1);");
    solve_study("m", "s", "");
    assert_int_equal(sql_number("SELECT count(*) FROM mode_results"), 1);
    assert_relative(frequency(1), 1 / PI, 1e-12);
    assert_relative(sql_number("SELECT mass_x FROM mode_results"), 15, 1e-12);
    assert_relative(sql_number("SELECT damping FROM mode_results"), 0.2 * 0.2 + 0.6 * 0.02 + 0.2 * 0.1, 1e-12);
}

static void mistakes_are_named(void **state) {
    (void)state;
    load_springs();
    assert_contains(failure_of("m", "a", ""), "modal_analyses 'a': no mass is free to move");
    load_model("INSERT INTO masses(model, node, mass) VALUES ('m', 'arm', 15);"
               "INSERT INTO damping_ratios(model, element_group, ratio) VALUES ('m', 'soils', 0.2);");
    assert_contains(failure_of("m", "b", ""), "no element is in the group 'soils'");
}

static void the_page_runs(void **state) {
    (void)state;
    run_page("docs/modes.md");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(plane_frame_of_bathe_and_wilson),
        scratch_test(tension_sets_a_strings_repeated_frequencies),
        scratch_test(a_long_chain_needs_no_dense_matrix),
        scratch_test(all_the_modes_carry_all_the_mass),
        scratch_test(sagging_cable_of_irvine),
        scratch_test(rotary_inertia_gives_a_mode_of_torsion),
        scratch_test(turning_the_model_or_its_elements_changes_nothing),
        scratch_test(a_stage_s_compression_lowers_the_frequency),
        scratch_test(axial_force_is_not_neglected_in_silence),
        scratch_test(one_mass_on_an_arm_has_one_mode_damped_by_strain_energy),
        scratch_test(mistakes_are_named),
        scratch_test(the_page_runs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
