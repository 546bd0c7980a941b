#include "support/user.h"

static const double BLOCK = 96.0 * 712 / 68; // kN

static double stage_of(const char *study, const char *state, const char *column) {
    return sql_number(
        "SELECT r.%s FROM stage_results AS r JOIN %s USING (case_id) WHERE coalesce(load_case, stage) = '%s'", column,
        study, state);
}

static double saddle_of(const char *study, const char *stage, const char *saddle, const char *column) {
    return sql_number("SELECT %s FROM saddle_results JOIN %s USING (case_id) WHERE stage = '%s' AND load_case IS NULL "
                      "AND saddle = '%s'",
                      column, study, stage, saddle);
}

// From an independent calculation, to the digits given.
static void the_example_meets_its_tables(void **state) {
    (void)state;
    load_example("suspension");
    solve_study("suspension", "usual", "");
    assert_near(sql_number("SELECT tension_completed FROM usual"), 118018.09, 0.005);
    assert_near(sql_number("SELECT unstressed_length_main FROM usual"), 725.5030, 5e-5);
    assert_near(sql_number("SELECT unstressed_length_side FROM usual"), 191.0335, 5e-5);
    assert_near(sql_number("SELECT tension_free FROM usual"), 24725.13, 0.005);
    assert_near(sql_number("SELECT sag_free FROM usual"), 59.5811, 5e-5);
    assert_near(sql_number("SELECT saddle_setback FROM usual"), 0.3580, 5e-5);
    static const struct {
        const char *stage;
        double blocks, tension, sag, setback;
    } table[] = {{"lift_6", 11, 49166.57, 66.8736, 0.1110},
                 {"lift_18", 35, 91968.19, 66.6269, -0.0941},
                 {"lift_34", 67, 116499.95, 64.7817, -0.1962}};
    for (int k = 0; k < COUNT_OF(table); k++) {
        assert_near(stage_of("usual", table[k].stage, "blocks_hung"), table[k].blocks, 0);
        assert_near(stage_of("usual", table[k].stage, "tension"), table[k].tension, 0.005);
        assert_near(stage_of("usual", table[k].stage, "sag"), table[k].sag, 5e-5);
        assert_near(stage_of("usual", table[k].stage, "setback_left"), table[k].setback, 5e-5);
        assert_near(stage_of("usual", table[k].stage, "setback_right"), table[k].setback, 5e-5);
    }
    assert_int_equal(sql_number("SELECT ok FROM usual"), 1);
    assert_relative(sql_number("SELECT hanger_unstressed FROM cutting_results WHERE span = 'left' AND point = 1"),
                    3 / (1 + BLOCK / 840000), 1e-12);
    expect_exit(0, "spandb query t.db cutting-list case=1 --format csv | tail -1");
    assert_contains(last_output(), "1107.5");
}

static void every_order_ends_in_the_completed_shape(void **state) {
    (void)state;
    load_example("suspension");
    expect_exit(0, "spandb sweep t.db suspension --name orders erection_order=midspan,towers joints=hinged,rigid "
                   "saddles=sliding,fixed main_panels=33,68 backstay_span=0,50 tower_stiffness=3000 tower_rise=6 "
                   "side_span_right=0.2km side_panels_right=9 hanger_weight=0.5 surfacing=15 camber=3 crane_weight=700 "
                   "&& spandb run t.db");
    assert_int_equal(sql_number("SELECT count(*) FROM orders WHERE closure_error < 1e-7"), 32);
    solve_study("suspension", "rigid", "erection_order=towers joints=rigid");
    assert_true(sql_number("SELECT girder_moment_max FROM rigid") > 1e4);
    assert_near(stage_of("rigid", "closed", "moment_max") - stage_of("rigid", "closed", "moment_min"), 0, 0.01);
    assert_relative(stage_of("rigid", "closed", "hanger_force_max"), BLOCK, 1e-6);
}

// tests/peer/suspension.py, with vertical hangers: the same structure, so it agrees to the digits kept.
static void rigid_stages_agree_with_opensees(void **state) {
    (void)state;
    static const struct {
        const char *state;
        double tension, drop, setback, moment, hanger_force, slack;
    } peer[] = {{"lift_6", 48800.890, 1.669919, 0.113210, 82683.89, 3813.523, 0},
                {"lift_18", 90931.807, 2.259927, -0.089666, 102039.32, 2343.262, 0},
                {"lift_28", 112057.031, 1.231610, -0.177942, 20673.28, 1209.560, 0},
                {"crane", 102577.871, 3.134464, -0.138721, 198626.79, 2491.905, 3}};
    load_example("suspension");
    load_model("INSERT INTO load_cases (model, name, stage) VALUES ('suspension', 'crane', 'lift_18');"
               "INSERT INTO erection_loads (model, load_case, span, hanger, carrier, force) "
               "VALUES ('suspension', 'crane', 'main', 28, 'cable', 6000);");
    solve_study("suspension", "rigid", "joints=rigid");
    for (int k = 0; k < COUNT_OF(peer); k++) {
        const char *name = peer[k].state;
        assert_relative(stage_of("rigid", name, "tension"), peer[k].tension, 1e-5);
        assert_relative(stage_of("rigid", name, "setback_left"), peer[k].setback, 1e-5);
        assert_relative(stage_of("rigid", name, "moment_max"), peer[k].moment, 1e-5);
        assert_relative(stage_of("rigid", name, "hanger_force_max"), peer[k].hanger_force, 1e-5);
        assert_near(stage_of("rigid", name, "slack_hangers"), peer[k].slack, 0);
        assert_relative(sql_number("SELECT -dz FROM erection_results WHERE span = 'main' AND point = 34 AND "
                                   "coalesce(load_case, stage) = '%s'",
                                   name),
                        peer[k].drop, 1e-5);
    }
    assert_int_equal(sql_number("SELECT count(*) FROM erection_results WHERE hanger_gap > 0 AND hanger_force = 0"), 3);
}

// The frame's hangers lean, which this kind neglects.
static void a_rigid_stage_agrees_with_the_frame_engine(void **state) {
    (void)state;
    load_example("suspension");
    solve_study("suspension", "rigid", "joints=rigid");
    expect_exit(0, "spandb load t.db " SPANDB_SOURCE "/tests/kinds/suspension_as_frame.sql");
    solve_study("as_frame", "framed", "");
    assert_near(stage_of("framed", "whole", "displacement_max"), 0, 1e-6);
    assert_relative(stage_of("rigid", "lift_18", "moment_max"), stage_of("framed", "part", "moment_max"), 0.005);
    assert_relative(stage_of("rigid", "lift_18", "displacement_max"), stage_of("framed", "part", "displacement_max"),
                    0.005);
    assert_relative(stage_of("rigid", "lift_18", "tension"),
                    sql_number("SELECT fx FROM reaction_results WHERE stage = 'part' AND support = 'right_anchorage'"),
                    0.005);
    assert_relative(stage_of("rigid", "lift_18", "setback_left"),
                    sql_number("SELECT -ux FROM node_results WHERE stage = 'part' AND node = 'c17'"), 0.005);
    assert_relative(stage_of("rigid", "lift_18", "hanger_force_max"),
                    sql_number("SELECT max(n) FROM element_results WHERE stage = 'part' AND element_group = 'hangers'"),
                    0.005);
}

static void saddles_slide_or_bend_their_towers(void **state) {
    (void)state;
    load_model(
        "INSERT INTO models (name, kind) VALUES ('b', 'suspension');"
        "INSERT INTO parameters (model, name, value) VALUES ('b', 'tower_stiffness', 5000), ('b', 'backstay_span', 40);"
        "INSERT INTO stages (model, name) VALUES ('b', 'free'), ('b', 'held'), ('b', 'hung'), ('b', 'fixed');"
        "INSERT INTO load_cases (model, name, stage, temperature) VALUES ('b', 'hot', 'free', 30);"
        "INSERT INTO erection_steps (model, stage, action, span) VALUES ('b', 'held', 'hold_saddle', 'left'), "
        "('b', 'hung', 'hang', NULL), ('b', 'fixed', 'fix_saddle', NULL);");
    solve_study("b", "towers", "");
    double free = stage_of("towers", "free", "setback_left"), hung = stage_of("towers", "hung", "setback_left");
    assert_near(stage_of("towers", "held", "setback_left"), free, 1e-8);
    assert_relative(saddle_of("towers", "hung", "left_tower", "horizontal_force"), 5000 * (hung - free), 1e-8);
    assert_near(saddle_of("towers", "hung", "right_tower", "horizontal_force"), 0, 0);
    assert_near(sql_number("SELECT closure_error FROM towers"), 0, 1e-7);
    // The supports carry the whole weight, and the splay saddle passes the tension on.
    assert_relative(sql_number("SELECT sum(vertical_force) FROM saddle_results WHERE stage = 'fixed'"),
                    99 * BLOCK + 23 * sql_number("SELECT sum(cable_unstressed) FROM cutting_results"), 1e-10);
    assert_relative(
        sql_number(
            "SELECT tension_left FROM erection_results WHERE stage = 'fixed' AND span = 'left_backstay' AND point = 1"),
        sql_number("SELECT tension_right FROM erection_results WHERE stage = 'fixed' AND span = 'left' AND point = 0"),
        1e-9);
    // Between rigid towers the main span is on its own.
    load_example("suspension");
    solve_study("suspension", "locked", "saddles=fixed side_span=0,178");
    assert_relative(sql_number("SELECT min(sag_free) FROM locked"), sql_number("SELECT max(sag_free) FROM locked"),
                    1e-10);
}

// A flat parabola that does not stretch sags by 3 L^2 / (16 f) for each unit of strain.
static void heat_lengthens_the_cable(void **state) {
    (void)state;
    load_model("INSERT INTO models (name, kind) VALUES ('b', 'suspension');"
               "INSERT INTO stages (model, name, temperature) VALUES ('b', 'cool', NULL), ('b', 'warm', 0.1), ('b', "
               "'still', NULL);");
    solve_study("b", "flat", "side_span=0 sag=10 cable_modulus=2e14 girder_weight=0");
    assert_relative(stage_of("flat", "still", "sag") - stage_of("flat", "cool", "sag"), 1.2e-6 * 3 * 712 * 712 / 160,
                    0.003);
}

static void hangers_stand_at_given_stations_and_hinges_open(void **state) {
    (void)state;
    load_model("INSERT INTO models (name, kind) VALUES ('b', 'suspension');"
               "INSERT INTO hanger_stations (model, span, distance, block_weight, length) VALUES "
               "('b', 'main', 20, 100, 9), ('b', 'main', 50, NULL, NULL), ('b', 'main', 90, 200, NULL);"
               "INSERT INTO stages (model, name) VALUES ('b', 'all'), ('b', 'after');"
               "INSERT INTO erection_steps (model, stage, action) VALUES ('b', 'all', 'hang');"
               "INSERT INTO erection_loads (model, stage, span, hanger, force) VALUES ('b', 'all', 'main', 2, 100);");
    solve_study("b", "few", "main_span=100 side_span=0 sag=10 cable_weight=1e-9 girder_weight=10");
    // A weightless cable is the moment diagram: the reaction is 275 kN, and the moment halfway 10750 kN m.
    assert_relative(sql_number("SELECT tension_completed FROM few"), 1075, 1e-8);
    assert_relative(sql_number("SELECT z FROM cutting_results WHERE point = 1"), -5500.0 / 1075, 1e-8);
    assert_near(sql_number("SELECT hanger_length FROM cutting_results WHERE point = 1"), 9, 0);
    double drop[4];
    for (int i = 1; i < 4; i++)
        drop[i] = sql_number("SELECT girder_drop FROM erection_results WHERE stage = 'all' AND point = %d", i);
    double kink = (drop[2] - drop[1]) / 30 + (drop[2] - drop[3]) / 40;
    assert_true(kink > 0);
    assert_relative(sql_number("SELECT joint_opening FROM erection_results WHERE stage = 'all' AND point = 2"),
                    9 * kink, 1e-7);
    assert_near(sql_number("SELECT closure_error FROM few"), 0, 1e-8); // the load has gone
}

static void the_example_erects_the_hangers_that_a_user_lists(void **state) {
    (void)state;
    load_example("suspension");
    load_model("INSERT INTO hanger_stations (model, span, distance) VALUES ('suspension', 'main', 100),"
               " ('suspension', 'main', 250), ('suspension', 'main', 400), ('suspension', 'main', 500),"
               " ('suspension', 'main', 650), ('suspension', 'left', 60);");
    solve_study("suspension", "s", "main_panels=4 side_panels=4 erection_order=midspan,towers");
    assert_near(sql_number("SELECT max(closure_error) FROM s"), 0, 1e-8);
    assert_int_equal(sql_number("SELECT min(blocks_hung) FROM stage_results WHERE stage = 'closed'"), 1 + 5 + 3);
    load_model("INSERT INTO models (name, kind) VALUES ('own', 'suspension');");
    solve_study("own", "sags", "sag=60,70");
    expect_exit(0, "spandb query t.db erection-orders study=sags --format csv");
    assert_contains(last_output(), "case_id,sag");
}

static void wrong_plans_fail_in_words(void **state) {
    (void)state;
    load_model(
        "INSERT INTO models (name, kind) VALUES ('b', 'suspension');"
        "INSERT INTO parameters (model, name, value) VALUES ('b', 'block', 3), ('b', 'crane', 3), ('b', 'pull', 10);"
        "INSERT INTO stages (model, name) VALUES ('b', 'first');"
        "INSERT INTO erection_steps (model, stage, action, span, hanger) VALUES ('b', 'first', 'hang', 'left', "
        "':block');"
        "INSERT INTO erection_loads (model, stage, span, hanger, force) VALUES ('b', 'first', 'left', ':crane', "
        "':pull');");
    assert_contains(failure_of("b", "beyond", "block=17"),
                    "stage 'first': erection_steps: the span 'left' has no hanger 17");
    assert_contains(failure_of("b", "airborne", "crane=4"), "block 4 of the span 'left' does not hang");
    assert_contains(failure_of("b", "lifted", "pull=-2000"), "is lifted");
    assert_contains(failure_of("b", "missing", "side_span=0"), "no span 'left'");
    assert_contains(failure_of("b", "buried", "deck_drop=60"), "below the deck");
    assert_contains(failure_of("b", "deep", "sag=400"), "half the main span");
    assert_contains(failure_of("b", "long", "backstay_span=20000"), "'left_backstay' cannot carry its weight");
}

static void the_benchmarks_twin_agrees_with_opensees(void **state) {
    (void)state;
    expect_exit(0, "spandb new t.db && spandb load t.db " SPANDB_SOURCE "/tests/bench/erection.sql");
    solve_study("erection", "twin", "");
    assert_int_equal(sql_number("SELECT count(*) FROM stage_results"), 35);
    assert_relative(sql_number("SELECT sag_free FROM twin"), 59.5811, 1e-5);
    assert_relative(sql_number("SELECT sag_11_hung FROM twin"), 66.8736, 1e-5);
    assert_relative(sql_number("SELECT sag_35_hung FROM twin"), 66.6269, 1e-5);
    assert_relative(sql_number("SELECT sag_67_hung FROM twin"), 64.7817, 1e-5);
}

static void the_manuals_commands_run(void **state) {
    (void)state;
    run_page("docs/suspension.md");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(the_example_meets_its_tables),
        scratch_test(every_order_ends_in_the_completed_shape),
        scratch_test(rigid_stages_agree_with_opensees),
        scratch_test(a_rigid_stage_agrees_with_the_frame_engine),
        scratch_test(saddles_slide_or_bend_their_towers),
        scratch_test(heat_lengthens_the_cable),
        scratch_test(hangers_stand_at_given_stations_and_hinges_open),
        scratch_test(the_example_erects_the_hangers_that_a_user_lists),
        scratch_test(wrong_plans_fail_in_words),
        scratch_test(the_benchmarks_twin_agrees_with_opensees),
        scratch_test(the_manuals_commands_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
