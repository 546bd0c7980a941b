// The viaduct example, beside Kato, Mori, Hiratsuka and Takemura; and the ribbon of the benchmark.
#include "support/user.h"

static double checked(const char *column, const char *pier_type, int pier) {
    expect_exit(0, "spandb query t.db viaduct-checks study=s --format csv > checks.csv");
    expect_exit(0,
                "awk -F, 'NR == 1 { for (i = 1; i <= NF; i++) if ($i == \"%s\") c = i }"
                " $2 == \"%s\" && $5 == %d { print $c }' checks.csv | grep .",
                column, pier_type, pier);
    return strtod(last_output(), NULL);
}

// Steps of 0.01 s and short records keep it quick.
static void load_viaduct(void) {
    load_example("viaduct");
    assert_null(sql_try("UPDATE parameters SET value = 0.01 WHERE name = 'step';"
                        "UPDATE time_histories SET output_step = 0.5"));
}

static void the_query_averages_the_records_and_shares_the_coefficient(void **state) {
    (void)state;
    load_viaduct();
    expect_exit(0,
                "spandb sweep t.db viaduct --name s pier_type=rc,pc seed=1,2 --keep summary && spandb run t.db -j 1");
    assert_relative(sql_number("SELECT max(period) FROM s"), 1.497, 0.01);
    assert_near(checked("records", "pc", 2), 2, 0);
    assert_relative(checked("rotation", "pc", 3), sql_number("SELECT avg(rotation_3) FROM s WHERE pier_type = 'pc'"),
                    1e-9);
    assert_near(checked("ok", "pc", 2), 1, 0);
    // The prestressed pier's 0.57 governs the others, and it comes back to where it stood.
    assert_near(checked("own_coefficient", "pc", 2), 0.57, 0.015);
    assert_near(checked("shared_coefficient", "pc", 4), checked("own_coefficient", "pc", 2), 0);
    assert_true(checked("own_coefficient", "pc", 4) < 0.5);
    assert_true(checked("residual", "pc", 2) < checked("residual", "rc", 2));
    assert_near(sql_number("SELECT max(energy_error) FROM s"), 0, 1e-6);
}

static void it_is_shaken_across_by_a_loaded_record(void **state) {
    (void)state;
    load_viaduct();
    expect_exit(0, "awk 'BEGIN { for (i = 0; i < 1500; i++) print sin(i * i / 3000) * sin(i / 478) }' > sweep.txt"
                   " && spandb load t.db sweep.txt --unit m/s2 --step 0.01");
    assert_null(sql_try("UPDATE motions SET adjust = 'no'"));
    solve_study("viaduct", "s", "direction=across record=sweep");
    assert_relative(sql_number("SELECT period FROM s"), 1.479, 0.01);
    assert_int_equal(sql_number("SELECT steps FROM history_results"), 1499 + 1000);
    assert_true(sql_number("SELECT rotation_2 FROM s") > 0);
    expect_exit(0, "spandb report t.db --case 1 -o sheet.html && grep -q 'hysteresis of hinge_' sheet.html"
                   " && grep -q 'yielded: mode 6' sheet.html && grep -q 'energy balance' sheet.html");
}

// The figures are OpenSees 3.8's, whose beams leave out their own bowing.
static void the_benchmark_ribbon_agrees_with_its_peer(void **state) {
    (void)state;
    expect_exit(0, "spandb new t.db && spandb load t.db " SPANDB_SOURCE "/tests/bench/ribbon_3d.sql");
    expect_exit(0, "spandb sweep t.db ribbon_3d --name s --keep summary && spandb run t.db");
    assert_relative(sql_number("SELECT deflection_one_arm FROM s"), 0.02868, 0.005);
    const double frequencies[] = {0.8972, 0.8972, 1.1641, 1.7074, 1.9504, 1.9504, 2.5331, 3.2804, 3.2804, 3.4085};
    for (int k = 0; k < COUNT_OF(frequencies); k++)
        assert_near(sql_number("SELECT frequency_%d FROM s", k + 1), frequencies[k], 1e-4);
}

static void the_page_runs(void **state) {
    (void)state;
    run_page("docs/viaduct.md");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(the_query_averages_the_records_and_shares_the_coefficient),
        scratch_test(it_is_shaken_across_by_a_loaded_record),
        scratch_test(the_benchmark_ribbon_agrees_with_its_peer),
        scratch_test(the_page_runs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
