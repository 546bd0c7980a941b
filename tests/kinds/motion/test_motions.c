// The tables of spectra and motions, seen through one mass on one spring.
#include "support/user.h"

#include "base/constants.h"

// It has 5 % damping and the period :swing, and is shaken by the motion 'g'. The peak is in m/s2.
static void load_oscillator(const char *more) {
    load_model("INSERT INTO models(name, kind) VALUES ('m', 'frame');"
               "INSERT INTO parameters(model, name, value) VALUES ('m', 'swing', 1), ('m', 'x', 1);"
               "INSERT INTO nodes(model, name) VALUES ('m', 'top');"
               "INSERT INTO supports(model, name, node, fixed) VALUES ('m', 'guide', 'top', 'uy uz rx ry rz');"
               "INSERT INTO elements(model, name, type, node1, kx) VALUES ('m', 'k', 'spring', 'top', 'pow(2 * pi() / "
               ":swing, 2)');"
               "INSERT INTO masses(model, node, mass) VALUES ('m', 'top', 1);"
               "INSERT INTO gauges(model, name, node, quantity) VALUES ('m', 'u', 'top', 'ux');"
               "INSERT INTO results(model, name, expression) VALUES"
               " ('m', 'response', 'SELECT abs(peak) * pow(2 * pi() / :swing, 2) FROM gauge_results');");
    load_model(more);
    load_model("INSERT INTO time_histories(model, name, motion, factor_x, step, mass_damping, envelopes)"
               " VALUES ('m', 'h', 'g', 1, 0.002, '0.2 * pi() / :swing', 0);");
}

#define SUDDEN (1 + exp(-PI * 0.05 / sqrt(1 - 0.05 * 0.05))) // the overshoot under a sudden steady push

static void points_are_joined_by_straight_lines(void **state) {
    (void)state;
    load_oscillator("INSERT INTO motions(model, name, scale) VALUES ('m', 'g', ':x');"
                    "INSERT INTO motion_points(model, motion, time, acceleration) VALUES"
                    " ('m', 'g', 0, '100 gal'), ('m', 'g', 0.1, 1), ('m', 'g', 3, 1);");
    solve_study("m", "s", "x=1,-2");
    assert_relative(sql_number("SELECT response FROM s WHERE x = 1"), SUDDEN, 1e-3);
    assert_relative(sql_number("SELECT response FROM s WHERE x = -2"), 2 * SUDDEN, 1e-3);

    // A ramp that lasts a whole period leaves almost no swing: at most 1 - exp(-2 pi xi) over 2 pi.
    assert_null(sql_try(
        "UPDATE motion_points SET acceleration = 0 WHERE time = 0; UPDATE motion_points SET time = 1 WHERE time = 0.1;"
        "UPDATE motions SET step = 0.05"));
    solve_study("m", "ramp", "");
    assert_near(sql_number("SELECT response FROM ramp"), 1, 0.043);

    assert_null(sql_try("UPDATE motions SET step = 0.3"));
    assert_contains(failure_of("m", "a", ""), "motion 'g': the point at 1 s is not on a step");
    assert_null(sql_try("UPDATE motion_points SET time = 4 WHERE time = 1"));
    assert_contains(failure_of("m", "b", ""), "must rise");
    assert_null(sql_try("UPDATE motion_points SET time = NULL WHERE time = 4"));
    assert_contains(failure_of("m", "c", ""), "a time in every row");
    assert_null(sql_try("UPDATE motion_points SET time = NULL; UPDATE motions SET seed = 1"));
    assert_contains(failure_of("m", "d", ""), "both motion_points and a seed");
}

static const char artificial[] =
    "INSERT INTO parameters(model, name, value, unit) VALUES ('m', 'quake', 'none', 'text'), ('m', 'draw', 1, NULL);"
    "INSERT INTO spectra(model, name, interpolation, zone_factor) VALUES ('m', 'site', 'logarithmic', ':x');"
    "INSERT INTO spectrum_points(model, spectrum, period, acceleration) VALUES"
    " ('m', 'site', 2, '200 gal'), ('m', 'site', 0.1, 8), ('m', 'site', 0.5, 8);"
    "INSERT INTO motions(model, name, record, seed, spectrum, duration, period_from, period_to) VALUES"
    " ('m', 'g', '=iif(:quake = ''none'', '''', :quake)', ':draw', 'site', 10, 0.3, 1.5);";

static void a_sweep_varies_the_seed_and_the_spectrum(void **state) {
    (void)state;
    load_oscillator(artificial);
    expect_exit(0, "spandb sweep t.db m --name s swing=0.4,1,1.4 draw=1,2 x=1,0.7 && spandb run t.db -j 1");
    assert_near(sql_number("SELECT max(abs(response / (x * min(8, 4 / swing)) - 1)) FROM s"), 0, 0.1);
    assert_near(sql_number("SELECT count(DISTINCT response) FROM s"), 12, 0);

    // A record that was kept from an earlier case has the bits of a new one.
    solve_study("m", "alone", "swing=1.4 draw=2 x=0.7");
    assert_near(sql_number("SELECT count(*) FROM s JOIN alone USING (response)"), 1, 0);

    assert_null(sql_try("UPDATE spectra SET ground = 'I'"));
    assert_contains(failure_of("m", "a", ""), "spectrum 'site': it has both");
    assert_null(sql_try("DELETE FROM spectrum_points"));
    assert_contains(failure_of("m", "b", ""), "give motion_type and ground");
    assert_null(sql_try("UPDATE motions SET spectrum = NULL"));
    assert_contains(failure_of("m", "c", ""), "needs a spectrum");
    assert_null(sql_try("UPDATE motions SET seed = NULL"));
    assert_contains(failure_of("m", "d", ""), "give a record, a seed");
}

static void a_loaded_record_takes_the_seeds_place(void **state) {
    (void)state;
    load_oscillator(artificial);
    expect_exit(0, "awk 'BEGIN { for (k = 0; k < 600; k++) print 50 * sin(k * k / 900) }' > chirp.txt && yes 100 | "
                   "head -n 200 > push.txt"
                   " && spandb load t.db chirp.txt push.txt --unit gal --step 0.02");
    solve_study("m", "fitted", "quake=chirp");
    assert_relative(sql_number("SELECT response FROM fitted"), 4, 0.1);
    assert_null(sql_try("UPDATE motions SET adjust = 'no'"));
    solve_study("m", "raw", "quake=push");
    assert_relative(sql_number("SELECT response FROM raw"), SUDDEN, 1e-3);
}

static void the_page_runs(void **state) {
    (void)state;
    run_page("docs/ground-motions.md");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(points_are_joined_by_straight_lines),
        scratch_test(a_sweep_varies_the_seed_and_the_spectrum),
        scratch_test(a_loaded_record_takes_the_seeds_place),
        scratch_test(the_page_runs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
