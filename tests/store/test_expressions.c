// SQL as the language of models: what it gives, and the traps that must never give a wrong number.
#include "support/process.h"

#include <stdio.h>

static void add_result(const char *name, const char *expression) {
    assert_null(
        sql_try("INSERT INTO results (model, name, expression) VALUES ('kikko', '%s', replace(\"%s\", '`', char(34)))",
                name, expression));
}

static void expressions_give_what_an_engineer_means(void **state) {
    (void)state;
    const struct {
        const char *expression;
        double value;
    } cases[] = {
        {"1/6", 1.0 / 6},
        {"SELECT sum((SELECT load FROM load_cases WHERE name = s.load_case) > 0) FROM stage_results AS s, (SELECT 1) "
         "WHERE s.stage IN (SELECT name FROM stages)",
         3},
        {"1 / (SELECT (SELECT 4 FROM stages) WHERE '28d' NOT IN ('7d')) + (1 < 2) * (2 < 3)", 1.25},
        {":span / 30", 2.5},
        {"SPAN / -(2 * 15) / 5", -0.5},
        {"7 / abs(2) * 3", 10.5},
        {"1 / CASE WHEN 1 THEN 4 END", 0.25},
        {"SELECT count(*) / 4 FROM load_cases", 1.5},
        {"2 * :r0", 1.0 / 3},
        {"mod(5.5, 2) -- a comment", 1.5},
        {":`sag` * 2;", 4.9},
        {"SELECT sag FROM stage_results WHERE stage = 'CREEP' AND load_case IS NULL", 2.45},
        {"(SELECT sum(value) FROM json_each('[1, 2]'))", 3},
        {"SELECT count(*) FROM stage_results JOIN load_cases ON load_case = name WHERE load_cases.temperature > 0", 2},
    };
    load_example("kikko");
    for (int k = COUNT_OF(cases) - 1; k >= 0; k--) {
        char name[16];
        snprintf(name, sizeof name, "r%d", k);
        add_result(name, cases[k].expression);
    }
    expect_exit(0, "spandb sweep t.db kikko --name s --keep summary && spandb run t.db");
    for (int k = 0; k < COUNT_OF(cases); k++)
        assert_near(sql_number("SELECT r%d FROM s", k), cases[k].value, 1e-9);
    assert_near(sql_number("SELECT count(*) FROM stage_results"), 0, 0);
    load_model("INSERT INTO parameters (model, name, value) VALUES ('kikko', 'sixth', 1/6)");
    assert_near(sql_number("SELECT value FROM parameters WHERE name = 'sixth'"), 1.0 / 6, 0);
}

static void what_has_no_value_fails_the_case(void **state) {
    (void)state;
    const char *const cases[][2] = {
        {"1 / (:sag - 2.45)", "division by zero"},
        {"SELECT max(1 / load) FROM (SELECT 0 AS load UNION SELECT 1)", "division by zero"},
        {"coalesce(sqrt(-:sag), 0)", "sqrt(-2.45)"},
        {"SELECT max(sag) FROM stage_results WHERE stage = 'none'", "NULL"},
        {"SELECT sag FROM stage_results WHERE 0", "no row"},
        {"SELECT sag FROM stage_results", "more than one row"},
        {"SELECT min(stage) FROM stage_results", "the text 'creep'"},
        {"1e308 * :span", "infinity"},
        {"2 * (SELECT tension FROM stage_results WHERE stage = 'creep')", "more than one row"},
        {"WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT count(*) FROM n", "limit on work"},
    };
    load_example("kikko");
    for (int k = 0; k < COUNT_OF(cases); k++) {
        char study[16];
        snprintf(study, sizeof study, "s%d", k);
        add_result("mine", cases[k][0]);
        const char *message = failure_of("kikko", study, "");
        assert_contains(message, "result 'mine'");
        assert_contains(message, cases[k][1]);
        assert_near(sql_number("SELECT count(*) FROM %s WHERE cost IS NULL AND ok IS NULL AND sag = 2.45", study), 1,
                    0);
        assert_null(sql_try("DELETE FROM results"));
    }
}

static void traps_and_reaching_outside_are_refused(void **state) {
    (void)state;
    const char *const cases[][2] = {
        {":sga", "did you mean 'sag'?"},
        {"sga", "did you mean 'sag'?"},
        {":sag % 2", "mod(a, b)"},
        {":sag ^ 2", "pow(a, b)"},
        {"log(:sag)", "ln()"},
        {"'2 m' * :sag", "used as a number"},
        {":sag * 200 mm", "a unit such as 'mm'"},
        {"SELECT `sagg` FROM stage_results", "no such column"},
        {"SELECT sag FROM stage_result", "did you mean 'stage_results'?"},
        {"SELECT 1 FROM stage_results WHERE case_id = 1", "leave it out"},
        {"SELECT :span > 1 AND (1 < max(sag) < 2) FROM stage_results", "a < b AND b < c"},
        {"min(:sag, '200 mm')", "is a text"},
        {":sag NOT BETWEEN '2 m' AND '3 m'", "is a text"},
        {":sag--1", "starts a comment"},
        {"random()", "not allowed"},
        {"julianday('now')", "not allowed"},
        {"load_extension('x')", "not allowed"},
        {"1); ATTACH 'x.db' AS x; --", "unexpected"},
        {"SELECT 1; ATTACH 'x.db' AS x", "unexpected"},
        {"WITH t AS (SELECT 1) DELETE FROM stage_results", "stage_results"},
        {":mine + 1", "circular expression: mine -> mine"},
    };
    load_example("kikko");
    for (int k = 0; k < COUNT_OF(cases); k++) {
        add_result("mine", cases[k][0]);
        expect_refusal(cases[k][1], "spandb sweep t.db kikko --name s");
        assert_null(sql_try("DELETE FROM results"));
    }
    expect_exit(1, "test -e x.db");
}

static void a_users_checks_decide_ok_and_have_a_utilisation(void **state) {
    (void)state;
    load_example("kikko");
    load_model("INSERT INTO checks (model, name, expression) VALUES ('kikko', 'anchors', 'tension_dead <= 890.2 tf'),"
               " ('kikko', 'deep', ':sag > 2.4'), ('kikko', 'either', ':width = 2.1 OR :span < 0'), ('kikko', "
               "'negative', '-:span >= -100')");
    solve_study("kikko", "s", "sag=2.4,2.45 width=2.1,2.11");
    assert_string_equal(sql_text("SELECT group_concat(ok, '') FROM s"), "0010");
    assert_near(sql_number("SELECT check_anchors FROM s WHERE ok"), 0.5,
                1.0 / 890); // the published H is 445.1 tf, within 1
    assert_near(sql_number("SELECT check_deep FROM s WHERE ok"), 2.4 / 2.45, 1e-15);
    assert_near(sql_number("SELECT check_negative FROM s WHERE ok"), 0.75, 1e-15);
    assert_string_equal(sql_text("SELECT governing_check FROM s WHERE case_id = 4"), "either");
    assert_string_equal(
        sql_text("SELECT value || relation || bound || ok FROM check_results WHERE case_id = 1 AND name = 'deep'"),
        "2.4>2.40");
    load_model("INSERT INTO checks (model, name, expression) VALUES ('kikko', 'vague', ':sag')");
    assert_contains(failure_of("kikko", "vague", ""), "neither true");
    write_file("chain.sql", "INSERT INTO checks (model, name, expression) VALUES ('kikko', 'chain', '1 < :sag < 2')");
    expect_refusal("a < b AND b < c", "spandb load t.db chain.sql");
}

// Rows are kept from case to case while nothing that they read changes; that must never show.
static void generated_rows_follow_each_case(void **state) {
    (void)state;
    load_example("kikko");
    load_model("INSERT INTO parameters (model, name, value) VALUES ('kikko', 'steps', 2), ('kikko', 'last', "
               "'=''creep''' || '');"
               "UPDATE parameters SET unit = 'text' WHERE name = 'last';"
               "INSERT INTO generators (model, name, target, query) VALUES ('kikko', 'ramp', 'load_cases',"
               " 'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < :steps)"
               " SELECT printf(''part%d'', i) AS name, :last AS stage, :live_load * i / :steps AS load FROM n');"
               "INSERT INTO results (model, name, expression) VALUES ('kikko', 'parts', 'SELECT count(*) FROM "
               "stage_results WHERE load_case LIKE ''part%'''),"
               " ('kikko', 'first_part', 'SELECT load FROM load_cases WHERE name = ''part1''')");
    expect_exit(0,
                "spandb sweep t.db kikko --name s live_load=1,2 steps=4,1,3 last=creep,missing,Surfacing sag=2.4,2.5");
    expect_exit(1, "spandb run t.db -j 1");
    assert_near(
        sql_number(
            "SELECT count(*) FROM s WHERE parts = steps AND first_part = live_load / steps AND last <> 'missing'"),
        24, 0);
    assert_near(sql_number("SELECT count(*) FROM s WHERE message = 'load_cases, row 1 (''part1'') of generator "
                           "''ramp'': stage ''missing'' is not in stages'"),
                12, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(expressions_give_what_an_engineer_means),
        scratch_test(what_has_no_value_fails_the_case),
        scratch_test(traps_and_reaching_outside_are_refused),
        scratch_test(a_users_checks_decide_ok_and_have_a_utilisation),
        scratch_test(generated_rows_follow_each_case),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
