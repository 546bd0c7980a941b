#include "base/constants.h"
#include "support/user.h"

static double state_of(const char *study, const char *state, const char *column) {
    return sql_number(
        "SELECT r.%s FROM stage_results AS r JOIN %s USING (case_id) WHERE coalesce(load_case, stage) = '%s'", column,
        study, state);
}

static void kikko_meets_the_papers_tables(void **state) {
    (void)state;
    // m and tf. After creep the paper's concrete force does not add up to its H; these are what equilibrium gives.
    static const char *const columns[] = {"tension", "concrete_force", "rebar_force", "bearing_force", "tendon_force"};
    static const struct {
        const char *name;
        double sag, forces[5];
    } table[] = {
        {"erection", 2.607, {338.5, 0, 0, 338.5, 0}},
        {"prestress", 2.535, {348.2, -225.5, -10.3, 324.5, 259.5}},
        {"surfacing", 2.557, {426.6, -157.6, -7.2, 328.7, 262.7}},
        {"dead", 2.450, {445.1, -59.0, -22.1, 292.0, 234.7}},
        {"dead_hot", 2.531, {430.9, -71.3, -22.6, 291.2, 234.1}},
        {"dead_cold", 2.367, {460.7, -45.5, -21.4, 292.8, 235.3}},
        {"live", 2.463, {488.5, -21.4, -20.3, 294.3, 236.5}},
        {"live_hot", 2.543, {473.2, -34.7, -20.9, 293.5, 235.8}},
        {"live_cold", 2.380, {505.4, -6.9, -19.7, 295.2, 237.1}},
    };
    load_example("kikko");
    solve_study("kikko", "built", "");
    for (int k = 0; k < COUNT_OF(table); k++) {
        assert_near(state_of("built", table[k].name, "sag"), table[k].sag, 0.001);
        for (int c = 0; c < COUNT_OF(columns); c++)
            assert_near(state_of("built", table[k].name, columns[c]) / GRAVITY, table[k].forces[c], 1);
    }
    assert_int_equal(sql_number("SELECT ok FROM built"), 1);
    assert_near(sql_number("SELECT sag_erection FROM built"), 2.607, 0.001);
    assert_near(sql_number("SELECT tension_max FROM built") / GRAVITY, 505.4, 0.2);
    assert_near(sql_number("SELECT concrete_force_max FROM built") / GRAVITY, -6.9, 0.1);
    assert_near(sql_number("SELECT slope FROM built"), 0.1307, 5e-5);
    assert_near(sql_number("SELECT prestress_ratio FROM built"), 259.5 / 445.1, 5e-4);
    assert_near(sql_number("SELECT movement_thermal FROM built"), 2.531 - 2.367, 0.001);
    // With no rows at all, a ribbon is the same bridge.
    load_model("INSERT INTO models (name, kind) VALUES ('plain', 'ribbon');");
    solve_study("plain", "bare", "");
    assert_relative(sql_number("SELECT cost FROM bare"), sql_number("SELECT cost FROM built"), 1e-12);
}

// How often a result of the study `sags` falls as the sag grows.
static int falls(const char *result) {
    return (int)sql_number(
        "SELECT total(change < 0) FROM (SELECT %s - lag(%s) OVER (ORDER BY sag) AS change FROM sags)", result, result);
}

static void a_sag_sweep_shows_the_four_trends(void **state) {
    (void)state;
    load_example("kikko");
    solve_study("kikko", "sags", "sag=0.25:5:0.25");
    assert_int_equal(falls("tension_max"), 19);
    assert_int_equal(falls("cost"), 19);
    assert_int_equal(falls("slope"), 0);
    assert_in_range(falls("movement_live"), 10, 18); // they peak at a small sag
    assert_in_range(falls("movement_thermal"), 10, 18);
    assert_true(sql_number("SELECT max(sag) FROM sags WHERE frequency_symmetric < frequency_antisymmetric") <
                sql_number("SELECT min(sag) FROM sags WHERE frequency_symmetric > frequency_antisymmetric"));
    assert_int_equal(falls("prestress_efficiency"), 0);
    assert_near(sql_number("SELECT prestress_efficiency FROM sags WHERE sag = 0.25"), 0, 0.02);
    assert_near(
        sql_number("SELECT max(abs(tension - concrete_force - rebar_force - bearing_force - tendon_force) / tension) "
                   "FROM stage_results"),
        0, 1e-12);
}

// Irvine's first symmetric mode at lambda^2 = 10, 4 pi^2 and 100, set through the bearing cables' modulus.
static void the_frequencies_are_irvines(void **state) {
    (void)state;
    load_model("INSERT INTO models (name, kind) VALUES ('wire', 'ribbon');"
               "INSERT INTO stages (model, name, action, load) VALUES ('wire', 'hung', 'erect', 8);"
               "INSERT INTO parameters (model, name, value) VALUES ('wire', 'span', 100), ('wire', 'sag', 1), "
               "('wire', 'prestress', 0), ('wire', 'bearing_area', 1), ('wire', 'lambda2', 1), "
               "('wire', 'bearing_modulus', ':lambda2 * 10000 / (0.08 * 0.08)');");
    solve_study("wire", "wires", "lambda2=10,39.4784176,100");
    const double half_string = sqrt(10000 * GRAVITY / 8) / 200, expected[] = {1.3451, 2.0000, 2.5972};
    for (int k = 0; k < COUNT_OF(expected); k++)
        assert_near(sql_number("SELECT frequency_symmetric FROM wires ORDER BY lambda2 LIMIT 1 OFFSET %d", k) /
                        half_string,
                    expected[k], 5e-5);
    assert_relative(sql_number("SELECT frequency_antisymmetric FROM wires"), 2 * half_string, 1e-12);
}

static void one_row_adds_a_load_case_or_a_stage(void **state) {
    (void)state;
    load_example("kikko");
    load_model("INSERT INTO load_cases (model, name, load, temperature) VALUES ('kikko', 'snow', '0.4 tf/m', -25);"
               "INSERT INTO load_cases (model, name, stage, load) VALUES ('kikko', 'crew', 'erection', 0.5);");
    solve_study("kikko", "snowy", "");
    assert_int_equal(sql_number("SELECT ok FROM snowy"), 0);
    assert_relative(sql_number("SELECT tension_max FROM snowy"),
                    1.951 * GRAVITY * 75 * 75 / (8 * state_of("snowy", "snow", "sag")), 1e-12);
    assert_near(state_of("snowy", "crew", "concrete_force"), 0, 0);
    load_model("INSERT INTO stages (model, name, sequence, load) VALUES ('kikko', 'lamps', 35, '0.049 tf/m');");
    solve_study("kikko", "lit", "");
    assert_relative(sql_number("SELECT tension_dead FROM lit"), 1.6 * GRAVITY * 75 * 75 / (8 * 2.45), 1e-12);
    assert_true(state_of("lit", "lamps", "sag") > state_of("lit", "surfacing", "sag"));
}

// The creep formula is exact for a linear structure, so two halves give what the whole does, but for the sag's change.
static void creep_may_be_split_between_stages(void **state) {
    (void)state;
    load_example("kikko");
    solve_study("kikko", "whole", "relaxation=0");
    load_model(
        "INSERT INTO stages (model, name, sequence, action, share) VALUES ('kikko', 'early', 35, 'creep', 0.3);");
    solve_study("kikko", "split", "relaxation=0 creep=0,2.6");
    solve_study("kikko", "parts", "relaxation=0");
    assert_near(sql_number("SELECT sag_erection FROM parts"), sql_number("SELECT sag_erection FROM whole"), 0.005);
    // Shrinkage alone is elastic, so its parts add up exactly.
    load_model("DELETE FROM stages WHERE name = 'early';");
    solve_study("kikko", "elastic", "relaxation=0 creep=0");
    assert_relative(sql_number("SELECT concrete_force_max FROM split WHERE creep = 0"),
                    sql_number("SELECT concrete_force_max FROM elastic"), 1e-9);
}

static void efficiency_is_against_the_same_ribbon_unstressed(void **state) {
    (void)state;
    load_example("kikko");
    solve_study("kikko", "pair", "prestress=0,2500 tendon_area=0.003");
    double gain =
        sql_number("SELECT max(concrete_force) - min(concrete_force) FROM stage_results WHERE load_case = 'dead'");
    assert_relative(sql_number("SELECT prestress_efficiency FROM pair WHERE prestress > 0"), gain / 2500, 1e-12);
    assert_int_equal(sql_number("SELECT prestress_efficiency IS NULL FROM pair WHERE prestress = 0"), 1);
}

static void the_queries_find_the_cheapest_passing_design(void **state) {
    (void)state;
    load_example("kikko");
    solve_study("kikko", "grid", "sag=2.3:2.7:0.1 prestress=200tf:300tf:20tf thickness=0.16,0.18,0.2");
    expect_exit(0, "spandb query t.db optimal-sag study=grid --format csv | sed -n 2p | cut -d, -f1");
    assert_near(sql_number("SELECT cost FROM grid WHERE case_id = %s", last_output()),
                sql_number("SELECT min(cost) FROM grid WHERE ok"), 0);
    assert_string_equal(sql_text("SELECT sag || ' ' || thickness FROM grid WHERE ok ORDER BY cost"), "2.5 0.18");
    expect_exit(0, "spandb query t.db optimal-prestress study=grid --format csv | cut -d, -f1 | tr '\\n' ' '");
    assert_contains(last_output(), "2.4 2.5 ");
}

static void a_ribbon_that_is_damaged_while_it_is_built_fails(void **state) {
    (void)state;
    load_example("kikko");
    load_model("INSERT INTO parameters (model, name, value) VALUES ('kikko', 'ballast', 0), ('kikko', 'plant', 0);"
               "INSERT INTO stages (model, name, sequence, action, load) VALUES"
               " ('kikko', 'ballasted', 11, 'erect', ':ballast'), ('kikko', 'cleared', 12, 'erect', '-:ballast'),"
               " ('kikko', 'plant_on', 21, 'load', ':plant'), ('kikko', 'plant_off', 22, 'load', '-:plant');");
    solve_study("kikko", "s", "ballast=0,25 plant=0,15");
    assert_int_equal(sql_number("SELECT count(*) FROM s WHERE ok = (ballast + plant = 0)"), 4);
    assert_relative(sql_number("SELECT max(tension_dead) FROM s"), sql_number("SELECT min(tension_dead) FROM s"), 1e-9);
    assert_string_equal(sql_text("SELECT governing_check FROM s WHERE ballast > 0 AND plant = 0"),
                        "construction_steel");
    assert_string_equal(sql_text("SELECT governing_check FROM s WHERE ballast = 0 AND plant > 0"),
                        "construction_tension");
}

static void impossible_ribbons_fail_in_words(void **state) {
    (void)state;
    load_example("kikko");
    assert_contains(failure_of("kikko", "deep", "sag=20"), "span / 8");
    assert_contains(failure_of("kikko", "thin", "tendon_area=1e-4"), "breaks tendons");
    load_model("INSERT INTO load_cases (model, name, load) VALUES ('kikko', 'gale', -20);");
    assert_contains(failure_of("kikko", "lifted", ""), "load case 'gale': the whole load");
    load_model("INSERT INTO stages (model, name, action) VALUES ('kikko', 'again', 'prestress');");
    assert_contains(failure_of("kikko", "twice", ""), "stage 'again': the tendons are already stressed");
    load_model("UPDATE stages SET action = 'erect' WHERE name = 'again';");
    assert_contains(failure_of("kikko", "late", ""), "'erect' cannot follow 'creep'");
}

static void the_manuals_commands_run(void **state) {
    (void)state;
    run_page("docs/ribbon.md");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(kikko_meets_the_papers_tables),
        scratch_test(a_sag_sweep_shows_the_four_trends),
        scratch_test(the_frequencies_are_irvines),
        scratch_test(one_row_adds_a_load_case_or_a_stage),
        scratch_test(creep_may_be_split_between_stages),
        scratch_test(efficiency_is_against_the_same_ribbon_unstressed),
        scratch_test(the_queries_find_the_cheapest_passing_design),
        scratch_test(a_ribbon_that_is_damaged_while_it_is_built_fails),
        scratch_test(impossible_ribbons_fail_in_words),
        scratch_test(the_manuals_commands_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
