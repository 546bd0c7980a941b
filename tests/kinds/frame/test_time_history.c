// Time histories, as a user's model asks for them.
#include "support/user.h"

#include "base/constants.h"

#include <unistd.h>

static double sample(const char *name, int index) {
    expect_exit(0,
                "spandb query t.db \"SELECT value FROM series_results, series(samples) WHERE name = '%s' AND i = %d"
                " ORDER BY case_id DESC LIMIT 1\" --format csv | tail -n 1",
                name, index);
    return strtod(last_output(), NULL);
}

static double gauge(const char *name, const char *column) {
    return sql_number("SELECT %s FROM gauge_results WHERE gauge = '%s' ORDER BY case_id DESC", column, name);
}

// One mass on one spring to the ground, moving along x.
static void load_oscillator(const char *more) {
    load_model(
        "INSERT INTO models(name, kind) VALUES ('m', 'frame');"
        "INSERT INTO parameters(model, name, value) VALUES ('m', 'mass', 0.2533), ('m', 'k', 10);"
        "INSERT INTO nodes(model, name) VALUES ('m', 'base'), ('m', 'top');"
        "INSERT INTO supports(model, name, node, fixed) VALUES ('m', 'base', 'base', 'all'),"
        " ('m', 'guide', 'top', 'uy uz rx ry rz');"
        "INSERT INTO elements(model, name, type, node1, node2, kx) VALUES ('m', 'k', 'spring', 'base', 'top', ':k');"
        "INSERT INTO masses(model, node, mass) VALUES ('m', 'top', ':mass');"
        "INSERT INTO gauges(model, name, node, quantity) VALUES ('m', 'u', 'top', 'ux');");
    load_model(more);
}

// The book takes 5 % damping as c = 0.1592.
static void load_chopra(void) {
    load_oscillator("INSERT INTO parameters(model, name, value) VALUES ('m', 'beta', 0.25), ('m', 'step', 0.1);"
                    "INSERT INTO time_histories(model, name, step, duration, beta, mass_damping, energy_tolerance)"
                    " VALUES ('m', 'h', ':step', 1, ':beta', 0.1592 / 0.2533, 0.1);"
                    "WITH RECURSIVE n(k) AS (VALUES (0) UNION ALL SELECT k + 1 FROM n WHERE k < 6)"
                    " INSERT INTO history_forces(model, time_history, node, time, fx)"
                    " SELECT 'm', 'h', 'top', k / 10.0, 10 * sin(pi() * k / 6) FROM n;");
}

// large_displacement sends the same problem through Newton's method on the elements.
static void expect_steps(const double expected[7]) {
    for (int large = 0; large < 2; large++) {
        solve_study("m", large ? "large" : "small", large ? "large_displacement=1" : "");
        for (int k = 0; k < 7; k++)
            assert_near(sample("u", k + 1), expected[k], 1e-4);
    }
    assert_near(sql_number("SELECT max(energy_error) FROM history_results"), 0, 1e-5);
}

static void newmark_of_chopra_elastic(void **state) {
    (void)state;
    load_chopra();
    expect_steps((double[]){0.0437, 0.2326, 0.6121, 1.0825, 1.4309, 1.4231, 0.9622});
}

static void newmark_of_chopra_yielding(void **state) {
    (void)state;
    load_chopra();
    load_model("INSERT INTO skeletons(model, name, element, component, rule, yield_force)"
               " VALUES ('m', 'y', 'k', 'ux', 'bilinear', 7.5);");
    expect_steps((double[]){0.0437, 0.2326, 0.6121, 1.1143, 1.6214, 1.9891, 2.0951});
    assert_near(sql_number("SELECT max(abs(ductility - 2.0951 / 0.75)) FROM hysteresis_results"), 0, 2e-4);
    assert_near(sql_number("SELECT max(abs(n - 7.5)) FROM element_results WHERE load_case = 'h max'"), 0, 1e-9);
    assert_near(
        sql_number("SELECT max(abs(fx + 7.5)) FROM reaction_results WHERE load_case = 'h min' AND support = 'base'"), 0,
        1e-9);
    assert_near(sample("k ux force", 5), 7.5, 1e-9);
}

// The first step of the linear acceleration method is p / (k + 3 c / h + 6 m / h^2).
static void linear_acceleration_is_refused_where_it_is_unstable(void **state) {
    (void)state;
    load_chopra();
    solve_study("m", "a", "beta=0.16666666666666666");
    assert_relative(sample("u", 1), 5 / (10 + 30 * 0.1592 + 600 * 0.2533), 1e-9);
    assert_contains(failure_of("m", "b", "beta=0.16666666666666666 k=1000"), "is not stable");
    assert_contains(failure_of("m", "c", "step=0.6"), "would give the force on node 'top' 0 % of its impulse");
}

static void el_centro_of_chopra(void **state) {
    (void)state;
    const char *path = SPANDB_SOURCE "/../shared/motions/elCentro.at2";
    if (access(path, R_OK) != 0) {
        print_message("skipped: the El Centro record is not here\n");
        skip();
    }
    expect_exit(0, "spandb new t.db && spandb load t.db %s", path);
    load_oscillator("INSERT INTO parameters(model, name, value, unit) VALUES ('m', 'record', 'elCentro', 'text');"
                    "INSERT INTO motions(model, name, record) VALUES ('m', 'g', ':record');"
                    "INSERT INTO time_histories(model, name, motion, factor_x, damping, output_step)"
                    " VALUES ('m', 'h', 'g', 1, 0.02, 0.02);");
    solve_study("m", "s", "k=39.47841760435743 mass=0.25,1,4");
    const double inches[] = {2.67, 5.97, 7.47};
    for (int k = 0; k < 3; k++)
        assert_relative(
            sql_number("SELECT peak FROM gauge_results JOIN s USING (case_id) ORDER BY mass LIMIT 1 OFFSET %d", k),
            inches[k] * 0.0254, 0.01);
}

static const char steady_ground[] = "INSERT INTO motions(model, name) VALUES ('m', 'g');"
                                    "INSERT INTO motion_points(model, motion, time, acceleration)"
                                    " VALUES ('m', 'g', 0, 2), ('m', 'g', 5, 2);";

// A sudden steady acceleration a: u = -(a / w^2) (1 - cos w t), and the absolute acceleration peaks at 2 a.
static void sudden_ground_acceleration_doubles_the_static_answer(void **state) {
    (void)state;
    load_oscillator(steady_ground);
    load_model("INSERT INTO time_histories(model, name, motion, factor_x, damping, duration)"
               " VALUES ('m', 'h', 'g', 1, 0, 0.75);"
               "INSERT INTO masses(model, node, mass) VALUES ('m', 'base', 3);"
               "INSERT INTO gauges(model, name, node, quantity) VALUES ('m', 'a', 'top', 'acceleration_x'),"
               " ('m', 'v', 'top', 'velocity_x');"
               "INSERT INTO gauges(model, name, support, quantity) VALUES ('m', 'r', 'base', 'fx');");
    solve_study("m", "s", "mass=1 k=39.47841760435743");
    assert_relative(gauge("u", "minimum"), -4 / (4 * PI * PI), 1e-4);
    assert_near(gauge("u", "peak_time"), 0.5, 0.002);
    assert_relative(gauge("v", "peak"), 1 / PI, 1e-4);
    assert_relative(gauge("a", "maximum"), 4, 1e-4);
    assert_near(gauge("a", "initial"), 0, 1e-9);
    assert_relative(gauge("r", "maximum"), 4 + 3 * 2, 1e-4);
}

// With stiffness damping alone, a spring that was left out of it would ring on.
static void springs_are_damped_and_the_residual_ignores_what_still_swings(void **state) {
    (void)state;
    load_oscillator(steady_ground);
    load_model("INSERT INTO time_histories(model, name, motion, factor_x, stiffness_damping, duration, free_vibration)"
               " VALUES ('m', 'h', 'g', 1, '0.01 / pi()', 0.5, 10);");
    solve_study("m", "s", "mass=1 k=39.47841760435743");
    assert_relative(sample("u", 5250) / sample("u", 250), exp(-0.01 * 2 * PI * 10), 0.001);
    assert_near(gauge("u", "residual"), 0, 0.002 * fabs(gauge("u", "final")));
    assert_near(sample("ground x", 251), 0, 0);
}

// A stage's load of 4 leaves 3.5 to yield. A sudden 3 more then goes on to where its work is used up:
// 3 u = 3.5^2 / (2 k) + 3.5 (u - 3.5 / k).
static void starts_from_the_stage_s_state(void **state) {
    (void)state;
    load_oscillator("INSERT INTO skeletons(model, name, element, component, rule, yield_force)"
                    " VALUES ('m', 'y', 'k', 'ux', 'takeda', 7.5);"
                    "INSERT INTO node_loads(model, node, fx) VALUES ('m', 'top', 4);"
                    "INSERT INTO time_histories(model, name, damping, step) VALUES ('m', 'h', 0, 0.001);"
                    "INSERT INTO history_forces(model, time_history, node, time, fx)"
                    " VALUES ('m', 'h', 'top', 0, 3), ('m', 'h', 'top', 2, 3);"
                    "INSERT INTO gauges(model, name, element, quantity) VALUES ('m', 'n', 'k', 'n');");
    for (int large = 0; large < 2; large++) {
        solve_study("m", large ? "large" : "small", large ? "large_displacement=1" : "");
        assert_relative(gauge("u", "initial"), 0.4, 1e-9);
        assert_relative(gauge("u", "maximum"), 0.4 + 3.5 * 3.5 / 20 / 0.5, 1e-4);
        assert_relative(gauge("n", "maximum"), 7.5, 1e-9);
    }
}

// A node with no mass follows its load at once, so its path is known whatever the steps. From far up the flat line of
// a bilinear spring, Newton's method circles between the two flat lines until the step is short enough.
static void a_halved_step_leaves_no_trace(void **state) {
    (void)state;
    load_oscillator("INSERT INTO nodes(model, name) VALUES ('m', 'light');"
                    "INSERT INTO supports(model, name, node, fixed) VALUES ('m', 'light', 'light', 'uy uz rx ry rz');"
                    "INSERT INTO elements(model, name, type, node1, kx) VALUES ('m', 'pad', 'spring', 'light', 1000);"
                    "INSERT INTO skeletons(model, name, element, component, rule, yield_force, hardening)"
                    " VALUES ('m', 'y', 'pad', 'ux', 'bilinear', 10, 0.01);"
                    "INSERT INTO time_histories(model, name, step, mass_damping) VALUES ('m', 'h', 1, 0);"
                    "INSERT INTO history_forces(model, time_history, node, time, fx) VALUES ('m', 'h', 'light', 0, 0),"
                    " ('m', 'h', 'light', 1, 12), ('m', 'h', 'light', 2, 13), ('m', 'h', 'light', 3, 1),"
                    " ('m', 'h', 'light', 4, -11), ('m', 'h', 'light', 5, 0);"
                    "UPDATE gauges SET node = 'light';");
    solve_study("m", "s", "large_displacement=1");
    assert_true(sql_number("SELECT halved_steps FROM history_results") > 0);
    const double path[] = {0.21, 0.31, 0.298, -0.11, -0.099};
    for (int k = 0; k < COUNT_OF(path); k++)
        assert_near(sample("u", k + 1), path[k], 1e-6);
}

// Masses of 1, 3 and 2 t at 1, 10 and 11 rad/s. Damping fitted to the two heaviest would give the first 26 %.
static void the_mode_that_moves_most_gets_its_damping(void **state) {
    (void)state;
    load_oscillator(steady_ground);
    load_model(
        "INSERT INTO nodes(model, name, x) VALUES ('m', 'a', 3), ('m', 'b', 2);"
        "INSERT INTO supports(model, name, node, fixed) SELECT 'm', 'at_' || name, name, 'uy uz rx ry rz' FROM nodes "
        "WHERE x > 0;"
        "INSERT INTO masses(model, node, mass) SELECT 'm', name, x FROM nodes WHERE x > 0;"
        "INSERT INTO elements(model, name, type, node1, kx) VALUES ('m', 'a', 'spring', 'a', 300), ('m', 'b', "
        "'spring', 'b', 242);"
        "INSERT INTO time_histories(model, name, motion, factor_x) VALUES ('m', 'h', 'g', 1);");
    solve_study("m", "s", "mass=1 k=1");
    assert_relative(gauge("u", "peak"), 2 * (1 + exp(-0.05 * PI / sqrt(1 - 0.0025))), 1e-4);
}

// Released from level, a pendulum reaches the bottom after K(1 / 2) sqrt(L / g), pulling with three times its weight.
static void a_pendulum_swings_through_a_right_angle(void **state) {
    (void)state;
    load_model(
        "INSERT INTO models(name, kind) VALUES ('m', 'frame');"
        "INSERT INTO parameters(model, name, value) VALUES ('m', 'large_displacement', 1), ('m', 'analysis_plane', "
        "'xz');"
        "INSERT INTO materials(model, name, modulus, unit_weight) VALUES ('m', 'a', 1e5, 0);"
        "INSERT INTO sections(model, name, material, area) VALUES ('m', 's', 'a', 1);"
        "INSERT INTO nodes(model, name, x) VALUES ('m', 'pin', 0), ('m', 'bob', 1);"
        "INSERT INTO supports(model, name, node, fixed) VALUES ('m', 'pin', 'pin', 'pinned');"
        "INSERT INTO elements(model, name, type, node1, node2, section) VALUES ('m', 'rod', 'tie', 'pin', 'bob', 's');"
        "INSERT INTO elements(model, name, type, node1, kz) VALUES ('m', 'hair', 'spring', 'bob', 1e-4);"
        "INSERT INTO masses(model, node, mass) VALUES ('m', 'bob', 1);"
        "INSERT INTO motions(model, name) VALUES ('m', 'g');"
        "INSERT INTO motion_points(model, motion, time, acceleration) VALUES ('m', 'g', 0, 10), ('m', 'g', 1, 10);"
        "INSERT INTO time_histories(model, name, motion, factor_z, mass_damping, step) VALUES ('m', 'h', 'g', 1, 0, "
        "0.001);"
        "INSERT INTO gauges(model, name, node, element, quantity) VALUES ('m', 'z', 'bob', NULL, 'uz'),"
        " ('m', 'n', NULL, 'rod', 'n');");
    solve_study("m", "s", "");
    assert_near(gauge("z", "peak_time"), 1.854075 / sqrt(10), 0.002);
    assert_relative(gauge("n", "maximum"), 30, 0.005);
}

// A mass at 1 m/s snatches a slack tie of 1e4 kN/m, and pulls with v sqrt(k m).
static void a_snatching_tie_needs_a_short_step(void **state) {
    (void)state;
    load_oscillator(
        "INSERT INTO parameters(model, name, value) VALUES ('m', 'step', 0.0002);"
        "INSERT INTO materials(model, name, modulus, unit_weight) VALUES ('m', 'a', 1.1e4, 0);"
        "INSERT INTO sections(model, name, material, area) VALUES ('m', 's', 'a', 1);"
        "INSERT INTO nodes(model, name, x) VALUES ('m', 'far', -1);"
        "INSERT INTO supports(model, name, node, fixed) VALUES ('m', 'far', 'far', 'all');"
        "INSERT INTO elements(model, name, type, node1, node2, section, length) VALUES ('m', 'rope', 'tie', 'far', "
        "'top', 's', 1.1);"
        "INSERT INTO time_histories(model, name, step, duration, damping) VALUES ('m', 'h', ':step', 0.3, 0);"
        "INSERT INTO history_forces(model, time_history, node, time, fx) VALUES ('m', 'h', 'top', 0, 0), ('m', 'h', "
        "'top', 0.02, 50), ('m', 'h', 'top', 0.04, 0);");
    solve_study("m", "a", "mass=1 k=1e-3");
    assert_relative(sql_number("SELECT max(n) FROM element_results WHERE element = 'rope'"), 100, 0.005);
    assert_near(sql_number("SELECT min(n) FROM element_results WHERE element = 'rope'"), 0, 1e-9);
    assert_contains(failure_of("m", "b", "mass=1 k=1e-3 step=0.017"), "the energy is out of balance");
    // Its mirror image is a strut across a gap.
    assert_null(
        sql_try("UPDATE nodes SET x = 1.2 WHERE name = 'far'; UPDATE elements SET type = 'strut' WHERE name = 'rope'"));
    solve_study("m", "c", "mass=1 k=1e-3");
    assert_relative(sql_number("SELECT min(n) FROM element_results WHERE element = 'rope'"), -100, 0.005);
}

// Two catenaries hang a mass. A small sudden force overshoots its static answer as the damped mode does.
static void catenaries_respond_as_their_mode_does(void **state) {
    (void)state;
    load_model(
        "INSERT INTO models(name, kind) VALUES ('m', 'frame');"
        "INSERT INTO parameters(model, name, value) VALUES ('m', 'large_displacement', 1);"
        "INSERT INTO materials(model, name, modulus, unit_weight) VALUES ('m', 'a', 1.6e8, 78);"
        "INSERT INTO sections(model, name, material, area) VALUES ('m', 's', 'a', 0.001);"
        "INSERT INTO nodes(model, name, x, z) VALUES ('m', 'a', 0, 0), ('m', 'b', 50, -5), ('m', 'c', 100, 0);"
        "INSERT INTO elements(model, name, type, node1, node2, section, length) VALUES"
        " ('m', 'ab', 'catenary', 'a', 'b', 's', 50.25), ('m', 'bc', 'catenary', 'b', 'c', 's', 50.25);"
        "INSERT INTO supports(model, name, node, fixed) VALUES ('m', 'a', 'a', 'pinned'), ('m', 'c', 'c', 'pinned');"
        "INSERT INTO node_loads(model, node, fz, as_mass) VALUES ('m', 'b', -20, 1);"
        "INSERT INTO time_histories(model, name, damping) VALUES ('m', 'h', 0.02);"
        "INSERT INTO history_forces(model, time_history, node, time, fz) VALUES ('m', 'h', 'b', 0, 0.01), ('m', 'h', "
        "'b', 3, 0.01);"
        "INSERT INTO gauges(model, name, node, quantity) VALUES ('m', 'z', 'b', 'uz');");
    solve_study("m", "s", "");
    const double period = sql_number("SELECT period FROM mode_results ORDER BY mass_z DESC");
    const double stiffness = sql_number("SELECT max(mass_z) FROM mode_results") * pow(2 * PI / period, 2);
    assert_relative(gauge("z", "maximum - initial"), 0.01 / stiffness * (1 + exp(-0.02 * PI)), 0.005);
}

// A pier of yielding beams on a hinge, under two components of motion. Its top sits on a skew arm.
static void load_pier(void) {
    load_model(
        "INSERT INTO models(name, kind) VALUES ('m', 'frame');"
        "INSERT INTO parameters(model, name, value) VALUES ('m', 'gravity_factor', 0), ('m', 'tied', 0),"
        " ('m', 'damping', 0.03), ('m', 'step', 0.005);"
        "INSERT INTO parameters(model, name, value, unit) VALUES ('m', 'rule', 'takeda', 'text');"
        "INSERT INTO materials(model, name, modulus, unit_weight) VALUES ('m', 'a', 2.5e7, 25);"
        "INSERT INTO sections(model, name, material, shape, width, depth) VALUES ('m', 's', 'a', 'rectangle', 2, 1.5);"
        "INSERT INTO nodes(model, name, x, z) VALUES ('m', 'n0', 0, 0), ('m', 'n1', 0, 2), ('m', 'n2', 0, 5),"
        " ('m', 'n3', 0, 10), ('m', 'arm', 1, 11), ('m', 'far', 50, 0), ('m', 'farther', 51, 0);"
        "INSERT INTO elements(model, name, node1, node2, section, element_group) VALUES"
        " ('m', 'e1', 'n0', 'n1', 's', 'shaft'), ('m', 'e2', 'n1', 'n2', 's', 'shaft'), ('m', 'e3', 'n2', 'n3', 's', "
        "'shaft');"
        "INSERT INTO elements(model, name, type, node1, node2) VALUES ('m', 'link', 'rigid', 'n3', 'arm');"
        "INSERT INTO elements(model, name, type, node1, kry) VALUES ('m', 'hinge', 'spring', 'n0', 5e6);"
        "INSERT INTO elements(model, name, type, node1, node2, section)"
        " VALUES ('m', 'idle', '=iif(:tied, ''tie'', ''truss'')', 'far', 'farther', 's');"
        "INSERT INTO supports(model, name, node, fixed) VALUES ('m', 'foot', 'n0', 'ux uy uz rx rz'),"
        " ('m', 'far', 'far', 'all'), ('m', 'farther', 'farther', 'all');"
        "INSERT INTO node_loads(model, node, fz, as_mass) VALUES ('m', 'arm', -3500, 1);"
        "INSERT INTO skeletons(model, name, element, element_group, component, rule, crack_force, yield_force, "
        "yield_deformation)"
        " VALUES ('m', 'h', 'hinge', NULL, 'ry', ':rule', 3000, 9000, 0.004),"
        " ('m', 'y', NULL, 'shaft', 'my', ':rule', 2500, 8000, 0.002), ('m', 'z', NULL, 'shaft', 'mz', 'bilinear', "
        "NULL, 9000, NULL);"
        "INSERT INTO motions(model, name, step) VALUES ('m', 'g', 0.05), ('m', 'k', 0.05);"
        "WITH RECURSIVE n(k) AS (VALUES (0) UNION ALL SELECT k + 1 FROM n WHERE k < 60)"
        " INSERT INTO motion_points(model, motion, acceleration) SELECT 'm', 'g', 3 * sin(0.4 * k) + sin(1.7 * k) FROM "
        "n"
        " UNION ALL SELECT 'm', 'k', 4 * sin(0.6 * k) FROM n;"
        "INSERT INTO time_histories(model, name, motion, factor_x, step, free_vibration, damping)"
        " VALUES ('m', 'h', 'g', 1, ':step', 1, ':damping');"
        "INSERT INTO history_motions(model, time_history, motion, factor_y, factor_z) VALUES ('m', 'h', 'k', 1, 0.5);"
        "INSERT INTO gauges(model, name, node, element, position, quantity) VALUES ('m', 'x', 'arm', NULL, NULL, 'ux'),"
        " ('m', 'y', 'arm', NULL, NULL, 'uy'), ('m', 'my', NULL, 'e1', 1, 'my'), ('m', 'vy', NULL, 'e1', 0, 'vy');");
}

// An idle tie sends the model through the other stepper, which shares no equation with the first.
static void both_steppers_agree_on_a_yielding_pier(void **state) {
    (void)state;
    load_pier();
    solve_study("m", "s", "tied=0,1 rule=takeda,origin_oriented");
    assert_true(sql_number("SELECT min(worst) FROM (SELECT max(ductility) AS worst FROM hysteresis_results"
                           " WHERE element = 'e1' GROUP BY case_id, component)") > 1.5);
    assert_near(
        sql_number("SELECT max(spread) FROM (SELECT (max(peak) - min(peak) + max(final) - min(final)) / max(peak)"
                   " AS spread FROM gauge_results JOIN s USING (case_id) GROUP BY rule, gauge)"),
        0, 1e-4);
    assert_near(sql_number("SELECT max(spread) FROM (SELECT max(fx) - min(fx) + max(mx) - min(mx) AS spread"
                           " FROM reaction_results JOIN s USING (case_id) GROUP BY rule, load_case, support)"),
                0, 1);
    assert_near(sql_number("SELECT max(abs(my - maximum)) FROM element_results JOIN gauge_results USING (case_id)"
                           " WHERE gauge = 'my' AND element = 'e1' AND position = 1 AND load_case = 'h max'"),
                0, 1e-5);
    assert_near(sql_number("SELECT max(energy_error) FROM history_results"), 0, 1e-5);
}

static void converges_with_no_damping_and_long_steps(void **state) {
    (void)state;
    load_pier();
    solve_study("m", "s", "damping=0 step=0.05,0.01 tied=0,1 rule=takeda,origin_oriented");
    assert_near(sql_number("SELECT max(energy_error) FROM history_results"), 0, 1e-4);
}

static void a_history_leaves_its_stage_as_it_was(void **state) {
    (void)state;
    load_pier();
    load_model("INSERT INTO stages(model, name) VALUES ('m', 'before'), ('m', 'after');"
               "UPDATE time_histories SET stage = 'before';"
               "INSERT INTO time_histories(model, name, stage, motion, factor_x, step, free_vibration, damping) VALUES"
               " ('m', 'again', 'before', 'g', 1, ':step', 1, ':damping'), ('m', 'later', 'after', 'g', 1, ':step', 1, "
               "':damping');"
               "INSERT INTO history_motions(model, time_history, motion, factor_y, factor_z) VALUES"
               " ('m', 'again', 'k', 1, 0.5), ('m', 'later', 'k', 1, 0.5);");
    solve_study("m", "s", "large_displacement=0,1");
    assert_int_equal(sql_number("SELECT count(*) FROM gauge_results"), 24);
    assert_near(sql_number("SELECT max(spread) FROM (SELECT (max(final) - min(final)) / max(peak) AS spread"
                           " FROM gauge_results GROUP BY case_id, gauge)"),
                0, 1e-6);
}

static void rayleigh_damping_meets_the_two_leading_modes(void **state) {
    (void)state;
    load_pier();
    solve_study("m", "s", "");
    for (int k = 1; k <= 2; k++)
        assert_relative(sql_number("SELECT mass_damping * period / (4 * pi()) + stiffness_damping * pi() / period"
                                   " FROM history_results, mode_results WHERE mode = damping_mode_%d",
                                   k),
                        0.03, 1e-9);
}

static void what_is_kept_changes_no_bit(void **state) {
    (void)state;
    load_pier();
    load_model(
        "INSERT INTO results(model, name, expression) VALUES ('m', 'last', 'SELECT sum(final) FROM gauge_results');");
    solve_study("m", "whole", "tied=0,1");
    expect_exit(0, "spandb sweep t.db m --name lean tied=0,1 --keep summary && spandb run t.db");
    assert_int_equal(sql_number("SELECT count(*) FROM whole JOIN lean USING (tied, last)"), 2);
}

static void mistakes_are_named(void **state) {
    (void)state;
    load_pier();
    assert_contains(failure_of("m", "a", "step=0.1"), "would skip points of the motion");
    assert_contains(failure_of("m", "b", "step=1e-9"), "steps of 1e-09 s");
    assert_null(sql_try("UPDATE time_histories SET gamma = 0.9, beta = 0.49, step = 0.05"));
    assert_contains(failure_of("m", "c", ""), "the energy is out of balance");
    assert_null(sql_try("UPDATE gauges SET element = 'link' WHERE name = 'vy'"));
    assert_contains(failure_of("m", "rigid", ""), "a rigid element reports no force");
    assert_null(sql_try("UPDATE time_histories SET mass_damping = 0.1"));
    assert_contains(failure_of("m", "twice", ""), "give either mass_damping and stiffness_damping, or");
    assert_null(sql_try("UPDATE gauges SET quantity = 'fx' WHERE name = 'x'"));
    assert_contains(failure_of("m", "d", ""), "gauge 'x': the quantity fx is that of a support");
    assert_null(sql_try("UPDATE time_histories SET factor_x = NULL"));
    assert_contains(failure_of("m", "e", ""), "it has no direction");
}

// The figures are OpenSees 3.8's, for the same viaduct.
static void the_benchmark_agrees_with_its_peer(void **state) {
    (void)state;
    expect_exit(0, "spandb new t.db && spandb load t.db " SPANDB_SOURCE "/tests/bench/time_history.sql");
    expect_exit(0, "spandb sweep t.db time_history --name s --keep summary && spandb run t.db");
    assert_relative(sql_number("SELECT period FROM s"), 0.97818, 0.001);
    assert_relative(sql_number("SELECT deck_peak FROM s"), 0.31334, 0.001);
    assert_relative(sql_number("SELECT hinge_rotation_peak FROM s"), 0.0044723, 0.001);
}

static void the_page_runs(void **state) {
    (void)state;
    run_page("docs/time-history.md");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(newmark_of_chopra_elastic),
        scratch_test(newmark_of_chopra_yielding),
        scratch_test(linear_acceleration_is_refused_where_it_is_unstable),
        scratch_test(el_centro_of_chopra),
        scratch_test(sudden_ground_acceleration_doubles_the_static_answer),
        scratch_test(springs_are_damped_and_the_residual_ignores_what_still_swings),
        scratch_test(starts_from_the_stage_s_state),
        scratch_test(a_halved_step_leaves_no_trace),
        scratch_test(the_mode_that_moves_most_gets_its_damping),
        scratch_test(a_pendulum_swings_through_a_right_angle),
        scratch_test(a_snatching_tie_needs_a_short_step),
        scratch_test(a_history_leaves_its_stage_as_it_was),
        scratch_test(catenaries_respond_as_their_mode_does),
        scratch_test(both_steppers_agree_on_a_yielding_pier),
        scratch_test(converges_with_no_damping_and_long_steps),
        scratch_test(rayleigh_damping_meets_the_two_leading_modes),
        scratch_test(what_is_kept_changes_no_bit),
        scratch_test(mistakes_are_named),
        scratch_test(the_benchmark_agrees_with_its_peer),
        scratch_test(the_page_runs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
