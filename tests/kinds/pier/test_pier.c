// The pier kind, against Kato, Mori, Hiratsuka and Takemura, and against an independent fibre calculation.
#include "support/user.h"

#include <stdio.h>

static const char *const push_results[] = {"force_first_yield", "displacement_first_yield",
                                           "force_ultimate_1",  "displacement_ultimate_1",
                                           "force_ultimate_2",  "displacement_ultimate_2"};

static void rc_pier_matches_the_independent_values(void **state) {
    (void)state;
    const double along[] = {5669, 0.107, 6943, 0.591, 6943, 1.195}, across[] = {7314, 0.072, 9838, 0.449, 9836, 0.925};
    load_example("rc_pier");
    solve_study("rc_pier", "s", "");
    solve_study("rc_pier", "turned", "width=3.5 depth=5 bars_width=24 bars_depth=36 directions=along");
    for (int k = 0; k < COUNT_OF(push_results); k++) {
        assert_relative(sql_number("SELECT %s FROM s", push_results[k]), along[k], 0.01);
        assert_relative(sql_number("SELECT %s_across FROM s", push_results[k]), across[k], 0.01);
        assert_relative(sql_number("SELECT %s FROM turned", push_results[k]), across[k], 0.01);
    }
    assert_near(sql_number("SELECT ok AND tendon_share = 0 AND axial_prestress = 0 FROM s"), 1, 0);
    assert_near(sql_number("SELECT force_first_yield_across IS NULL FROM turned"), 1, 0);
    assert_near(sql_number("SELECT axial_load FROM s"), 16232, 0.5);
    assert_near(sql_number("SELECT max(abs(axial_imbalance)) FROM curvature_results"), 0, 0.05);
    assert_near(sql_number("SELECT tension_bar_strain FROM curvature_results WHERE landmark = 'first_yield'"), 0.001725,
                1e-15);
    assert_near(sql_number("SELECT compression_bar_strain FROM curvature_results WHERE landmark = 'ultimate_1'"),
                -(0.002 + 0.033 * 0.4 * 0.018 * 345 / 24), 1e-15);
}

static void pc_pier_is_near_the_paper(void **state) {
    (void)state;
    const double along[] = {4869, 0.091, 7153, 0.716, 7230, 0.724}, across[] = {5495, 0.080, 8230, 0.712, 8335, 0.721};
    load_example("pc_pier");
    solve_study("pc_pier", "s", "ultimate_rule=automatic,strain");
    for (int k = 0; k < COUNT_OF(push_results); k++) {
        assert_relative(sql_number("SELECT %s FROM s", push_results[k]), along[k], k % 2 ? 0.15 : 0.1);
        assert_relative(sql_number("SELECT %s_across FROM s", push_results[k]), across[k], k % 2 ? 0.15 : 0.1);
    }
    assert_near(sql_number("SELECT axial_prestress FROM s"), 2800, 1e-9);
    assert_near(sql_number("SELECT total_tendon_area * tendon_stress FROM s"), 2800 * 9, 1e-6);
    assert_near(sql_number("SELECT concrete_area / 17.5 FROM s"), 0.51, 0.005);
    assert_near(sql_number("SELECT total_bar_area / (116 * 2027e-6) FROM s"), 0.51, 0.005);
    assert_relative(sql_number("SELECT tendon_share FROM s"), 0.53, 0.1);
    assert_near(sql_number("SELECT ok FROM s"), 1, 0);
    assert_relative(
        sql_number(
            "SELECT curvature_ultimate_2 / curvature_first_yield * moment_first_yield / moment_ultimate_2 FROM s"),
        15, 1e-12);
    assert_near(
        sql_number(
            "SELECT curvature_ultimate_2 - curvature_results.curvature FROM s JOIN curvature_results USING (case_id)"
            " WHERE ultimate_rule = 'strain' AND landmark = 'ultimate_2' AND direction = 'along'"),
        0, 0);

    // Without prestress it is a reinforced pier.
    solve_study("pc_pier", "plain", "prestress=0");
    assert_near(sql_number("SELECT total_tendon_area + tendon_share FROM plain"), 0, 0);
}

static void load_curves(const char *model, double pier_weight, const char *columns, const char *rows) {
    char script[2000];
    snprintf(
        script, sizeof script,
        "INSERT INTO models(name, kind) VALUES ('%s', 'pier');"
        "INSERT INTO parameters(model, name, value) SELECT '%s', * FROM (VALUES ('height', 21.3), ('ground', 'III'),"
        " ('superstructure_weight', 7100), ('shaft_weight', %g), ('period', 1.497), ('period_across', 1.479));"
        "INSERT INTO pier_curves(model, %s) SELECT '%s', * FROM (VALUES %s);",
        model, model, pier_weight, columns, model, rows);
    load_model(script);
}

static void the_papers_curves_give_its_checks(void **state) {
    (void)state;
    const char *columns = "direction, motion_type, force_ultimate, displacement_yield, displacement_ultimate, "
                          "shear_capacity, tendon_share";
    load_curves("pc", 2 * (9853 - 7100), columns,
                "('along', 'type_1', 7153, '133 mm', '716 mm', 14369, 0.53), ('along', 'type_2', 7230, 0.133 * 7230 / "
                "7153, 0.724, 14758, 0.53),"
                "('across', 'type_1', 8230, 0.120, 0.712, 16588, 0.53), ('across', 'type_2', 8335, 0.120 * 8335 / "
                "8230, 0.721, 17021, 0.53)");
    load_curves(
        "rc", 2 * (11415 - 7100), columns,
        "('along', 'type_1', 6966, 0.127, 0.615, 36449, 0), ('along', 'type_2', 6964, 0.127 * 6964 / 6966, 1.225, "
        "37535, 0),"
        "('across', 'type_1', 9720, 0.098, 0.420, 41655, 0), ('across', 'type_2', 9724, 0.098, 0.831, 42636, 0)");
    solve_study("pc", "pc_study", "");
    solve_study("rc", "rc_study", "");
    const struct {
        const char *study, *suffix;
        double ductility, coefficient, residual;
    } paper[] = {{"pc", "1", 2.457, 0.51, 17},        {"pc", "2", 3.914, 0.57, 61},
                 {"rc", "1", 2.285, 0.53, 64},        {"rc", "2", 6.781, 0.42, 192},
                 {"pc", "1_across", 2.640, 0.48, 7},  {"pc", "2_across", 4.281, 0.55, 37},
                 {"rc", "1_across", 2.030, 0.57, 11}, {"rc", "2_across", 5.706, 0.46, 62}};
    for (int k = 0; k < COUNT_OF(paper); k++) {
        const char *study = paper[k].study, *suffix = paper[k].suffix;
        bool exception = k >= 6; // the paper's ductility is 3 to 5 % below what its own displacements give
        double ductility = sql_number("SELECT allowable_ductility_%s FROM %s_study", suffix, study);
        assert_near(ductility / paper[k].ductility, exception ? 1.04 : 1, exception ? 0.01 : 0.005);
        assert_near(sql_number("SELECT equivalent_coefficient_%s FROM %s_study", suffix, study), paper[k].coefficient,
                    (exception ? 0.02 : 0.01) + 1e-12);
        assert_near(sql_number("SELECT 1000 * residual_displacement_%s FROM %s_study", suffix, study),
                    paper[k].residual, 1.5);
        assert_string_equal(sql_text("SELECT failure_mode_%s FROM %s_study", suffix, study), "flexure");
    }
    assert_near(sql_number("SELECT inertia_force_2 FROM pc_study"), 5616, 0.5);
    assert_near(sql_number("SELECT inertia_force_2 FROM rc_study"), 4795, 1);
    assert_near(sql_number("SELECT min(ok) FROM (SELECT ok FROM pc_study UNION ALL SELECT ok FROM rc_study)"), 1, 0);

    // Another pier of the same vibration unit raises the coefficient.
    solve_study("rc", "shared", "shared_coefficient_2=0.57,0.65");
    assert_near(sql_number("SELECT inertia_force_2 FROM shared WHERE ok"), 0.57 * 11415, 1e-6);
    assert_near(sql_number("SELECT shared_coefficient_2 FROM shared WHERE NOT ok"), 0.65, 0);
}

static void shear_decides_the_failure_mode(void **state) {
    (void)state;
    load_curves("m", 2000,
                "force_first_yield, displacement_first_yield, force_ultimate, displacement_ultimate, shear_capacity, "
                "shear_capacity_static",
                "(4000, 0.08, 5000, 1.6, 'min(:zone_factor * 5000, 5000)', ':zone_factor * 6000')");
    solve_study("m", "s", "zone_factor=1,0.85,0.7");
    assert_string_equal(sql_text("SELECT group_concat(failure_mode_2) FROM s"), "flexure,shear_after_flexure,shear");
    assert_near(sql_number("SELECT allowable_ductility_2 FROM s WHERE zone_factor = 1"), 11, 1e-12);
    assert_near(sql_number("SELECT equivalent_coefficient_2 FROM s WHERE zone_factor = 1"), 0.4, 0);
    assert_near(sql_number("SELECT inertia_force_1 FROM s WHERE zone_factor = 0.85"), 0.85 * 8100, 1e-9);
    assert_near(sql_number("SELECT strength_1 FROM s WHERE zone_factor = 0.85"), 5000, 0);
    assert_near(sql_number("SELECT inertia_force_1 FROM s WHERE zone_factor = 0.7"), 0.7 * 9100, 1e-9);
    assert_near(sql_number("SELECT strength_1 FROM s WHERE zone_factor = 0.7"), 4200, 1e-9);

    solve_study("m", "weak", "seismic_coefficient_1=0.3");
    assert_near(sql_number("SELECT residual_displacement_1 FROM weak"), 0, 0);
}

static const char circle[] =
    "INSERT INTO models(name, kind) VALUES ('c', 'pier');"
    "INSERT INTO parameters(model, name, value) SELECT 'c', * FROM (VALUES ('shape', 'circle'), ('diameter', 2.4),"
    " ('cover', '120 mm'), ('bar_area', '794 mm2'), ('bars_circle', 60), ('hoop_ratio', '1 %'), ('height', 10),"
    " ('concrete_strength', '24 MPa'), ('steel_yield', '345 MPa'), ('superstructure_weight', 4000), ('ground', 'I'));";

static void a_lone_pier_finds_its_own_period(void **state) {
    (void)state;
    load_model(circle);
    solve_study("c", "s", "");
    double period = 2.01 * sqrt(sql_number("SELECT (4000 + 0.3 * pier_weight) / yield_stiffness FROM s"));
    assert_relative(sql_number("SELECT natural_period FROM s"), period, 1e-12);
    assert_near(sql_number("SELECT elastic_coefficient_2 FROM s"), fmin(2, 1.24 * pow(period, -4.0 / 3)), 0.005);
    assert_near(sql_number("SELECT force_ultimate_2 - force_ultimate_2_across FROM s"), 0, 0);
    assert_near(sql_number("SELECT level_1_coefficient FROM s"), 0.2, 0);
}

static void each_check_can_fail_the_pier(void **state) {
    (void)state;
    const char *changes[] = {"allowable_concrete=5MPa",    "allowable_bars=50MPa", "allowable_tendons=700MPa",
                             "residual_limit_ratio=0.002", "cracking_factor=1.5",  "shear_area=0"};
    load_example("pc_pier");
    for (int k = 0; k < COUNT_OF(changes); k++)
        solve_study("pc_pier", "s", changes[k]);
    assert_near(sql_number("SELECT count(*) FROM s WHERE NOT ok"), COUNT_OF(changes), 0);
}

static void optimal_pier_applies_the_recipe(void **state) {
    (void)state;
    load_example("pc_pier");
    expect_exit(0, "spandb sweep t.db pc_pier --name s wall=0.55:0.95:0.2 bars_width=14,26,60 prestress=1MPa:5MPa:1MPa "
                   "&& spandb run t.db");
    expect_exit(0, "spandb query t.db optimal-pier study=s limit=1 --format csv | tail -n 1");
    long best = strtol(last_output(), NULL, 10);
    const char *recipe =
        "ok AND prestress BETWEEN 2000 AND 4000 AND tendon_share BETWEEN 0.4 AND 0.6"
        " AND force_ultimate_1 / 6966 BETWEEN 0.9 AND 1.1 AND yield_stiffness / 54850 BETWEEN 0.9 AND 1.1";
    assert_near(sql_number("SELECT wall FROM s WHERE case_id = %ld AND %s", best, recipe),
                sql_number("SELECT min(wall) FROM s WHERE %s", recipe), 0);
    expect_exit(0, "spandb query t.db optimal-pier study=s strength=20000");
    assert_contains(last_errors(), "no case");
}

// OpenSees gives 154580 with a parabola for the concrete, and 154673 with the confined curve.
static void the_benchmark_twin_agrees(void **state) {
    (void)state;
    expect_exit(0, "spandb new t.db && spandb load t.db " SPANDB_SOURCE "/tests/bench/moment_curvature.sql");
    solve_study("moment_curvature", "s", "");
    assert_relative(sql_number("SELECT moment_last FROM s"), 154673, 1e-3);
    assert_near(sql_number("SELECT count(*) FROM curvature_results WHERE landmark IS NULL"), 201, 0);
    assert_near(sql_number("SELECT max(curvature) FROM curvature_results"), 0.02, 0);
}

static void a_diameter_makes_the_pier_circular(void **state) {
    (void)state;
    load_example("rc_pier");
    assert_contains(failure_of("rc_pier", "bare", "diameter=3.2"), "a circular section needs bars_circle");
    solve_study("rc_pier", "s", "diameter=3.2 bars_circle=60 bar_area=1140e-6 height=12 hoop_ratio=0.008");
    // By 8000 equal strips, solved apart from this program.
    assert_relative(sql_number("SELECT moment_first_yield FROM s"), 30155.4, 1e-3);
    assert_relative(sql_number("SELECT moment_ultimate_2 FROM s"), 42090.8, 1e-3);
}

static void faults_are_told_in_words(void **state) {
    (void)state;
    load_example("rc_pier");
    assert_contains(failure_of("rc_pier", "a", "superstructure_weight=400000"), "pushed along: under an axial load");
    assert_contains(failure_of("rc_pier", "b", "analysis=curve"), "pier_curves has no row");
    assert_contains(failure_of("rc_pier", "c", "curvature=0.01"), "analysis = section");
    assert_contains(failure_of("rc_pier", "d", "height=0.2"), "hinge length");
    assert_contains(failure_of("rc_pier", "e", "analysis=section axial=300000 curvature=0.1"), "cannot carry");
    assert_contains(failure_of("rc_pier", "f", "analysis=section steps=1000000"), "steps is 1000000");
    assert_null(sql_try("INSERT INTO pier_curves(model, force_ultimate, displacement_yield, displacement_ultimate) "
                        "VALUES ('rc_pier', 7000, 127, 615)"));
    assert_contains(failure_of("rc_pier", "g", ""), "pier_curves row 1: displacement_ultimate of 615 m");
    assert_null(sql_try("UPDATE pier_curves SET displacement_yield = 0.127, displacement_ultimate = 0.615"));
    solve_study("rc_pier", "h", "");
    assert_relative(sql_number("SELECT shear_capacity_1 FROM h"), 36449, 0.01);
    assert_null(sql_try("DELETE FROM parameters WHERE name = 'ground'"));
    assert_contains(failure_of("rc_pier", "i", ""), "need ground");
}

static void the_page_runs(void **state) {
    (void)state;
    run_page("docs/pier.md");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(rc_pier_matches_the_independent_values),
        scratch_test(pc_pier_is_near_the_paper),
        scratch_test(the_papers_curves_give_its_checks),
        scratch_test(shear_decides_the_failure_mode),
        scratch_test(a_lone_pier_finds_its_own_period),
        scratch_test(each_check_can_fail_the_pier),
        scratch_test(optimal_pier_applies_the_recipe),
        scratch_test(the_benchmark_twin_agrees),
        scratch_test(a_diameter_makes_the_pier_circular),
        scratch_test(faults_are_told_in_words),
        scratch_test(the_page_runs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
