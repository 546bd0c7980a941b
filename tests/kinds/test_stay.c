#include "support/user.h"

static void the_hanging_stay_meets_its_table(void **state) {
    (void)state;
    static const char *const columns[] = {"lambda_l", "moment_end", "moment_mid", "moment_end_approx",
                                          "moment_end_infinite"};
    static const struct {
        const char *study, *values;
        double results[5];
    } table[] = {
        {"usual", "", {5.477226, 281.85740, -103.09692, 441.85740, 438.17805}},
        {"slender",
         "length=150 weight=0.6 ei=900 tension=4000 tension_change=800",
         {346.41016, 3.874614, -0.022500, 3.897114, 3.897114}},
        {"stiff",
         "length=20 weight=15 ei=2e6 tension=3000 tension_change=-600",
         {0.692820, -99.20903, 49.30875, -2599.2090, -866.02540}},
    };
    load_example("concrete_stay");
    for (int k = 0; k < COUNT_OF(table); k++) {
        solve_study("concrete_stay", table[k].study, table[k].values);
        for (int c = 0; c < COUNT_OF(columns); c++)
            assert_relative(sql_number("SELECT %s FROM %s", columns[c], table[k].study), table[k].results[c], 1e-6);
    }
    assert_relative(sql_number("SELECT stress_max FROM usual"), -4500 / 0.48 + 281.8574 / 0.04, 1e-6);
    assert_relative(sql_number("SELECT min(stress_top) FROM stay_results JOIN usual USING (case_id)"),
                    -4500 / 0.48 - 281.8574 / 0.04, 1e-6);
    assert_int_equal(sql_number("SELECT ok FROM usual"), 1);
    assert_int_equal(sql_number("SELECT count(*) FROM stay_results JOIN slender USING (case_id) WHERE x < 1"), 5);
}

static void inclination_rotation_and_prestress_act(void **state) {
    (void)state;
    load_example("concrete_stay");
    solve_study("concrete_stay", "turned", "inclination=60deg end_rotation=0.001 prestress=8000");
    double clamp = 0.001 * sqrt(7500 * 4e5) / tanh(sqrt(30) / 2);
    assert_relative(sql_number("SELECT moment_end FROM turned"), 281.85740 / 2 + clamp, 1e-7);
    assert_int_equal(sql_number("SELECT ok FROM turned"), 0);
    solve_study("concrete_stay", "crushed", "prestress=60000");
    assert_string_equal(sql_text("SELECT governing_check FROM crushed WHERE NOT ok"), "concrete_compression");
    assert_contains(failure_of("concrete_stay", "slack", "tension_change=-6000"), "goes slack");
    assert_contains(failure_of("concrete_stay", "degrees", "inclination=30"), "'30 deg'");
    assert_contains(failure_of("concrete_stay", "draped", "eccentricity=0.1"), "straight stay");
}

static void the_straight_stay_is_balanced_while_its_tendon_fits(void **state) {
    (void)state;
    load_example("straight_stay");
    solve_study("straight_stay", "lengths", "length=40,60 tension_change=0,3000");
    assert_near(sql_number("SELECT max(abs(moment_end)) FROM lengths"), 0, 0);
    assert_relative(sql_number("SELECT eccentricity_balanced FROM lengths WHERE length = 60"), 0.45, 1e-14);
    assert_int_equal(sql_number("SELECT count(*) FROM lengths WHERE tendon_fits = (length = 40) AND ok = tendon_fits"),
                     4);
    // A quarter of the weight is left over: the hanging stay's moment, reversed.
    solve_study("straight_stay", "decayed", "prestress_loss=0.25 ei=4e5");
    solve_study("straight_stay", "off", "eccentricity=0.15 ei=4e5");
    assert_relative(sql_number("SELECT moment_end FROM decayed"), -281.85740, 1e-7);
    assert_relative(sql_number("SELECT moment_mid FROM off"), 103.09692, 1e-7);
    load_example("concrete_stay");
    solve_study("concrete_stay", "hung", "length=40,60 tension_change=0,3000");
    expect_exit(0, "spandb query t.db compare-stays hanging=hung straight=lengths --format csv | wc -l");
    assert_string_equal(last_output(), "5\n");
}

static void the_manuals_commands_run(void **state) {
    (void)state;
    run_page("docs/stay.md");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(the_hanging_stay_meets_its_table),
        scratch_test(inclination_rotation_and_prestress_act),
        scratch_test(the_straight_stay_is_balanced_while_its_tendon_fits),
        scratch_test(the_manuals_commands_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
