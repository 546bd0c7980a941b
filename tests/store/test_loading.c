#include "support/probe.h"
#include "support/process.h"

#define PARAMETER "INSERT INTO parameters (model, name, value, unit) VALUES ('kikko', "
#define CHECK "INSERT INTO checks (model, name, expression, unit) VALUES ('kikko', 'c', "
#define RESULT "INSERT INTO results (model, name, expression, unit) VALUES ('kikko', 'r', "

static void expect_scripts_refused(const char *const (*scripts)[2], int count) {
    load_example("kikko");
    solve_study("kikko", "s", "");
    write_file("good.sql", "UPDATE parameters SET value = 80 WHERE name = 'span';");
    for (int k = 0; k < count; k++) {
        write_file("bad.sql", scripts[k][0]);
        expect_refusal(scripts[k][1], "spandb load t.db good.sql bad.sql");
    }
}

static void a_wrong_model_changes_nothing(void **state) {
    (void)state;
    const char *const scripts[][2] = {
        {"\n\nINSERT INTO modles VALUES (1);", "bad.sql: line 3: no such table: modles"},
        {"UPDATE parameters SET value = '2 kN' WHERE name = 'sag'", "parameter 'sag': wrong unit"},
        {"UPDATE stages SET load = '2 m' WHERE name = 'surfacing'", "stages, row 3 ('surfacing'): load: wrong unit"},
        {PARAMETER "'depth', 200, 'mm')", "declare it as 'm', and give the value as '200 mm'"},
        {PARAMETER "'SAG', 1, NULL)", "clashes"},
        {PARAMETER "'selfweight', '2 tf/m', NULL)", "did you mean 'self_weight'?"},
        {"UPDATE parameters SET value = 1.1 * value WHERE name = 'prestress'", "'259.5 tf' would drop its unit"},
        {PARAMETER "'snow', '0.2 tf/m' * 1.5, NULL)", "would drop its unit"},
        {CHECK "'abs(:sag) <= 2000 mm', 'mm')", "wrong unit"},
        {CHECK "':sag <= 3 kN', 'kN')", "wrong unit"},
        {CHECK "':sag <= :prestress', NULL)", "wrong unit"},
        {RESULT "':sag', 'mm')", "do not label it mm"},
        {RESULT "'1000 * :sag', 'mm');" CHECK "':r <= 2 m', NULL)", "as a plain number"},
        {PARAMETER "'Cost', 1, NULL)", "clashes"},
        {PARAMETER "'ok', 1, NULL)", "clashes with a column that every study has"},
        {PARAMETER "'a', ':b', NULL), ('kikko', 'b', '2 * :a', NULL)", "circular expression: a -> b -> a"},
        {PARAMETER "'a', ':cost', NULL)", "comes from solving"},
        {PARAMETER "'a', :span, NULL)", ":span stands outside quotes"},
        {"UPDATE parameters SET value = -1 WHERE name = 'sag'", "sag must be positive"},
        {"UPDATE load_cases SET stage = 'creeep' WHERE name = 'live'",
         "stage 'creeep' is not in stages; did you mean 'creep'?"},
        {"UPDATE stages SET action = 'paint' WHERE name = 'creep'", "is not one of"},
        {"INSERT INTO stages (model, name) VALUES ('kiko', 'x')", "not in the table models"},
        {"INSERT INTO nodes (model, name, x) VALUES ('kikko', 'n', 1)", "the kind 'ribbon' does not read"},
        {"INSERT INTO models (name, kind) VALUES ('m', 'ribon')", "did you mean 'ribbon'?"},
        {"INSERT INTO generators VALUES ('kikko', 'g', 'load_cases', 'SELECT ''LIVE'' AS name', NULL)", "clashes"},
        {"INSERT INTO generators VALUES ('kikko', 'g', 'load_cases', 'SELECT ''x'' AS name, 1 AS laod', NULL)",
         "did you mean 'load'?"},
    };
    expect_scripts_refused(scripts, COUNT_OF(scripts));
}

static void a_script_stays_inside_its_load(void **state) {
    (void)state;
    const char *const scripts[][2] = {
        {"ATTACH 'other.db' AS other; CREATE TABLE other.t (a);", "cannot attach"},
        {"COMMIT; VACUUM INTO 'other.db';", "cannot VACUUM"},
        {"SELECT load_extension('other')", "cannot load an extension"},
        {"SELECT writefile('other.db', 'x')", "no such function"},
        {"PRAGMA writable_schema = ON", "cannot use PRAGMA"},
        {"COMMIT; SELECT nonsense;", "no such column"},
        {"ROLLBACK", "one transaction"},
        {"UPDATE spandb_solved_1 SET cost = 0", "cannot write to spandb_solved_1"},
        {"DELETE FROM stage_results", "cannot write to stage_results"},
        {"DROP VIEW s", "cannot drop"},
        {"DROP TABLE stages", "cannot drop"},
        {"ALTER TABLE stages ADD colour", "cannot alter"},
        {"CREATE TEMP TABLE models (name, kind, note)", "cannot create"},
        {"CREATE TRIGGER t AFTER INSERT ON models BEGIN DELETE FROM spandb_frozen; END; INSERT INTO models VALUES "
         "('m', 'stay', '')",
         "cannot write"},
        {"CREATE TABLE t (a); ALTER TABLE t RENAME TO spandb_later", "spandb_"},
        {"WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT count(*) FROM n", "limit on work"},
    };
    expect_scripts_refused(scripts, COUNT_OF(scripts));
    expect_exit(1, "test -e other.db");
}

static void scripts_written_for_the_shell_load(void **state) {
    (void)state;
    load_example("kikko");
    solve_study("kikko", "s", "");
    load_model("PRAGMA foreign_keys = ON;\nBEGIN TRANSACTION;\nCREATE TABLE prices (item TEXT, yen);\n"
               "INSERT INTO prices VALUES ('a/b', 3/2);\nINSERT INTO s (sag) VALUES (3);\n"
               "DELETE FROM models WHERE name = 'kikko';\nCOMMIT;\n-- the end");
    assert_string_equal(sql_text("SELECT item || ' ' || yen FROM prices"), "a/b 1.5");
    assert_near(sql_number("SELECT count(*) FROM stages"), 0, 0);
    expect_exit(0, "spandb run t.db");
    assert_near(sql_number("SELECT count(*) FROM s WHERE status = 'done'"), 2, 0);
}

static void tables_load_whole_or_not_at_all(void **state) {
    (void)state;
    load_example("kikko");
    load_example("concrete_stay");
    write_file("cases.csv", "name,load\nsnow,0.5 * :live_load\nice,1 m\n");
    expect_refusal("give --table", "spandb load t.db cases.csv");
    expect_refusal("did you mean 'load_cases'?", "spandb load t.db cases.csv --table load_case");
    expect_refusal("give --model", "spandb load t.db cases.csv --table load_cases");
    expect_refusal("('ice'): load: wrong unit", "spandb load t.db cases.csv --table load_cases --model kikko");
    expect_refusal("no table 'stage_results'", "spandb load t.db cases.csv --table stage_results");
    write_file("cases.csv", "name,load\nsnow,0.5 * :live_load\nlive,1\n");
    expect_refusal("cases.csv: line 3: a name clashes", "spandb load t.db cases.csv --table load_cases --model kikko");
    expect_exit(0, "spandb load t.db cases.csv --table load_cases --model kikko --replace");
    solve_study("kikko", "s", "");
    assert_string_equal(sql_text("SELECT group_concat(load_case) FROM stage_results"), "snow,live");
}

static void no_load_is_doubled_or_lost_by_another_client(void **state) {
    (void)state;
    load_example("twisted_cantilever");
    expect_exit(0, "spandb query t.db 'SELECT * FROM node_loads' --format csv >node_loads.csv");
    expect_refusal("node_loads, row 2 repeats row 1", "spandb load t.db node_loads.csv");
    assert_null(sql_try("UPDATE models SET name = 'bar'; INSERT INTO load_cases (model, name) VALUES ('baz', 'wind')"));
    expect_refusal("a row for the model 'baz'", "spandb sweep t.db bar --name s");
    assert_null(sql_try("DELETE FROM load_cases WHERE model = 'baz'"));
    solve_study("bar", "s", "");
    assert_null(sql_try("DELETE FROM models"));
    assert_near(sql_number("SELECT count(*) FROM node_loads"), 0, 0);
    write_file("parameters.csv", "name,value,unit\ntag,007,text\n");
    expect_exit(0, "spandb load t.db --example kikko parameters.csv");
    assert_string_equal(sql_text("SELECT value FROM parameters WHERE name = 'tag'"), "007");
}

static void a_record_is_checked_pinned_and_hashed(void **state) {
    (void)state;
    load_probe();
    write_file("quake.txt", "10\n20\n-5\n");
    expect_refusal("--step", "spandb_probe load t.db quake.txt --unit gal");
    expect_exit(0, "cp t.db other.db && spandb_probe load t.db quake.txt --unit gal --step 0.01 && spandb_probe load "
                   "t.db quake.txt --unit gal --step 10ms");
    expect_refusal("a record never changes", "spandb_probe load t.db quake.txt --unit g --step 0.01");
    expect_exit(0, "spandb_probe load other.db quake.txt --unit g --step 0.01");
    expect_exit(1, "for db in other t; do spandb_probe sweep $db.db probe --name s record=quake,quack && spandb_probe "
                   "run $db.db; done");
    assert_near(sql_number("SELECT record_sum FROM s WHERE record = 'quake'"), 0.25, 1e-15);
    assert_contains(sql_text("SELECT message FROM s WHERE record = 'quack'"), "did you mean 'quake'?");
    expect_exit(0, "test $(sqlite3 other.db 'SELECT input_hash FROM s LIMIT 1') != %s",
                sql_text("SELECT input_hash FROM s LIMIT 1"));
    assert_contains(sql_try("DELETE FROM records"), "cannot be deleted");
    assert_contains(sql_try("UPDATE records SET step = 1"), "cannot be changed");
    expect_exit(0,
                "spandb query t.db 'SELECT i * step AS time, value FROM records, series(acceleration)' --format csv");
    assert_string_equal(last_output(), "time,value\n0,0.1\n0.01,0.2\n0.02,-0.05\n");

    assert_null(
        sql_try("DROP TRIGGER spandb_records_stay; UPDATE records SET acceleration = substr(acceleration, 1, 9)"));
    expect_refusal("the blob is damaged", "spandb query t.db 'SELECT value FROM records, series(acceleration)'");
    expect_exit(1, "spandb_probe sweep t.db probe --name s record=quake x=1 && spandb_probe run t.db");
    assert_contains(last_errors(), "record 'quake': the blob is damaged");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_wrong_model_changes_nothing),
        scratch_test(a_script_stays_inside_its_load),
        scratch_test(scripts_written_for_the_shell_load),
        scratch_test(tables_load_whole_or_not_at_all),
        scratch_test(no_load_is_doubled_or_lost_by_another_client),
        scratch_test(a_record_is_checked_pinned_and_hashed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
