// The rules of the database, as a plain SQLite client sees them.
#include "kinds/kinds.h"
#include "store/dictionary.h"
#include "support/process.h"

static void a_study_is_a_typed_view(void **state) {
    (void)state;
    load_example("kikko");
    expect_exit(0, "spandb sweep t.db kikko --name s sag=2:3:0.05 width=2");
    assert_string_equal(sql_text("SELECT group_concat(name || ' ' || type) FROM pragma_table_info('s') WHERE cid < 5"),
                        "case_id INTEGER,status TEXT,message TEXT,ok INTEGER,span REAL");
    const char *row = "SELECT printf('%%s %%s %%s %%s %%s', status, span, typeof(width), typeof(bearing_area), "
                      "typeof(cost)) FROM s WHERE sag = 2.45";
    assert_string_equal(sql_text(row, 0), "pending 75.0 real null null");
    expect_exit(0, "spandb run t.db");
    assert_string_equal(sql_text(row, 0), "done 75.0 real real real");
    assert_near(sql_number("SELECT count(DISTINCT input_hash) FROM s WHERE length(input_hash) = 32 AND solver_version "
                           "LIKE '1.%%+%%' AND solved_at > '2000'"),
                21, 0);
}

static void every_typed_step_is_found_again(void **state) {
    (void)state;
    load_example("kikko");
    expect_exit(0, "spandb sweep t.db kikko --name s shrinkage=0.0000001:0.002:0.0000001");
    assert_near(
        sql_number("WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 20000)"
                   " SELECT count(*) FROM s WHERE shrinkage IN (SELECT CAST(printf('0.%%07d', i) AS REAL) FROM n)"),
        20000, 0);
}

static void an_insert_queues_a_case_once(void **state) {
    (void)state;
    load_example("kikko");
    expect_exit(
        0, "spandb sweep t.db kikko --name s sag=2.45,3 && spandb sweep t.db kikko --name other && spandb run t.db");
    assert_null(sql_try("PRAGMA trusted_schema = OFF; INSERT INTO s (sag, prestress) VALUES (2.47, 2500), ('2.47', "
                        "2500.0), (2.48, NULL)"));
    assert_null(sql_try("INSERT OR REPLACE INTO s (sag, span) VALUES (3, 75); INSERT INTO s DEFAULT VALUES"));
    expect_exit(0, "spandb sweep t.db kikko --name S sag=2470mm prestress=2500,2500");
    assert_contains(last_errors(), "0 cases added, 2 there already; 4 in all");
    assert_contains(sql_try("INSERT INTO s (sag) VALUES ('2 m')"), "sag takes a plain number, in m");
    assert_contains(sql_try("INSERT INTO s (sag) VALUES (9e999)"), "plain number");
    assert_contains(sql_try("INSERT INTO s (sag, cost) VALUES (2, 1)"), "parameters only");
    assert_non_null(sql_try("UPDATE s SET cost = 0"));
    expect_exit(0, "spandb run t.db");
    assert_string_equal(sql_text("SELECT group_concat(case_id) FROM s WHERE status = 'done' AND bearing_area > 0"),
                        "1,2,4,5");
    assert_near(sql_number("SELECT count(*) FROM s JOIN other USING (input_hash)"), 1, 0);
}

static void a_study_keeps_its_model(void **state) {
    (void)state;
    load_example("kikko");
    expect_exit(0, "spandb sweep t.db kikko --name before");
    assert_null(sql_try("UPDATE parameters SET note = 'a remark' WHERE name = 'span'"));
    expect_exit(0, "spandb status t.db");
    assert_contains(last_output(), "unchanged");
    assert_null(sql_try("UPDATE parameters SET value = 80 WHERE name = 'span'; INSERT INTO load_cases (model, name, "
                        "load) VALUES ('kikko', 'crowd', 5);"
                        "INSERT INTO stages (model, name, action, load) VALUES ('kikko', 'rails', 'load', 0.5)"));
    expect_exit(0, "spandb sweep t.db kikko --name before sag=3");
    assert_contains(last_errors(), "has moved on");
    expect_exit(0, "spandb sweep t.db kikko --name after && spandb run t.db && spandb status t.db before");
    assert_contains(last_output(), "moved on");
    assert_string_equal(
        sql_text("SELECT group_concat(span) FROM (SELECT span FROM before UNION ALL SELECT span FROM after)"),
        "75.0,75.0,80.0");
    assert_string_equal(
        sql_text("SELECT group_concat(case_id) FROM stage_results WHERE load_case = 'crowd' AND stage = 'rails'"), "3");
    assert_null(sql_try("UPDATE spandb_frozen SET value = 70 WHERE value = 75"));
    expect_refusal("no longer matches its hash", "spandb show t.db 1");
}

static void names_stay_names(void **state) {
    (void)state;
    load_model(
        "INSERT INTO models (name, kind) VALUES ('it''s \"a\" 100%s', 'stay');"
        "INSERT INTO parameters (model, name, value) SELECT name, column1, 2 FROM models, (VALUES ('order'), ('a\"b''c "
        "%d'), ('g'), ('oid'));"
        "INSERT INTO results (model, name, expression) SELECT name, 'select', ':order * :\"a\"\"b''c %d\"' FROM models;"
        "INSERT INTO checks (model, name, expression) SELECT name, 'from; --', ':select < 7' FROM models;");
    write_file("names.sh",
               "study='x\"; DROP TABLE models; --'\n"
               "spandb sweep t.db \"it's \\\"a\\\" 100%s\" --name \"$study\" order=3,4 \"a\\\"b'c %d=2,1\" && spandb "
               "run t.db \"$study\" &&\n"
               "spandb query t.db governing-check \"study=$study\" && spandb query t.db sensitivity result=select &&\n"
               "spandb report t.db \"$study\" -o r.html && spandb archive t.db -o a.db && spandb verify a.db &&\n"
               "spandb sweep t.db \"it's \\\"a\\\" 100%s\" --name group && spandb split t.db --shards 1 && spandb drop "
               "t.db group");
    expect_exit(0, "sh names.sh");
    assert_string_equal(sql_text("SELECT group_concat(\"select\") FROM \"x\"\"; DROP TABLE models; --\""),
                        "6.0,3.0,8.0,4.0");
    expect_refusal("clashes with the table 'nodes'",
                   "spandb sweep t.db \"$(sqlite3 t.db 'SELECT name FROM models')\" --name Nodes");
    expect_refusal("spandb_", "spandb sweep t.db \"$(sqlite3 t.db 'SELECT name FROM models')\" --name SPANDB_x");
}

static void large_studies_keep_summaries_and_detail_comes_back(void **state) {
    (void)state;
    load_example("kikko");
    expect_exit(0, "spandb sweep t.db kikko --name s sag=2:3:0.01 && spandb run t.db");
    assert_near(sql_number("SELECT count(*) FROM stage_results"), 0, 0);
    expect_exit(0, "spandb show t.db 46");
    assert_contains(last_output(), "solved again");
    assert_contains(last_output(), "live_cold");
    expect_exit(0, "spandb query t.db stage-history case=46 --format csv | wc -l");
    assert_string_equal(last_output(), "11\n");
    assert_near(sql_number("SELECT count(*) FROM stage_results"), 0, 0);
    expect_exit(0, "spandb sweep t.db kikko --name s --keep full sag=2.456 && spandb run t.db && spandb query t.db "
                   "'SELECT max(tension) FROM stage_results'");
    assert_contains(last_errors(), "hold only 1 of the 102 solved cases of s");
    expect_refusal("--force", "spandb drop t.db s");
    expect_exit(0, "spandb drop t.db s --force && spandb sweep t.db kikko --name s");
    assert_near(sql_number("SELECT case_id FROM s"), 103, 0);
}

static void check_fields(const Table *table, bool is_input) {
    for (const Field *field = table->fields; field < table->fields + table->field_count; field++) {
        bool number = field->type == FIELD_NUMBER || field->type == FIELD_INTEGER;
        const char *type =
            sql_text("SELECT type FROM pragma_table_info('%s') WHERE name = '%s'", table->name, field->name);
        const char *expected = field->type == FIELD_SERIES   ? "BLOB"
                               : !number                     ? "TEXT"
                               : is_input                    ? ""
                               : field->type == FIELD_NUMBER ? "REAL"
                                                             : "INTEGER";
        if (strcmp(type, expected) != 0 || !field->meaning || !*field->meaning)
            stop_test("%s.%s is '%s', not '%s', or has no meaning", table->name, field->name, type, expected);
    }
    if (!is_input)
        assert_near(sql_number("SELECT count(*) FROM pragma_index_list('%s') WHERE name = 'spandb_%s_by_case'",
                               table->name, table->name),
                    1, 0);
    else
        assert_near(sql_number("SELECT count(*) FROM pragma_foreign_key_list('%s') WHERE \"table\" = 'models' AND "
                               "on_delete = 'CASCADE'",
                               table->name),
                    1, 0);
}

static void the_schema_and_the_kinds_agree(void **state) {
    (void)state;
    expect_exit(0, "spandb new t.db");
    for (const Kind *const *kind = all_kinds(); *kind; kind++) {
        for (int k = 0; k < kind_input_count(*kind); k++)
            check_fields((*kind)->inputs[k], true);
        for (int k = 0; k < kind_output_count(*kind); k++)
            check_fields(kind_output(*kind, k), false);
    }
    assert_string_equal(
        sql_text(
            "SELECT ifnull(group_concat(t.name || '.' || c.name), '') FROM sqlite_schema AS t, "
            "pragma_table_info(t.name) AS c"
            " WHERE t.name IN (SELECT table_name FROM spandb_dictionary) AND c.name NOT IN ('model', 'note', 'case_id')"
            " AND (t.name, c.name) NOT IN (SELECT table_name, column_name FROM spandb_dictionary)"),
        "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_study_is_a_typed_view),
        scratch_test(every_typed_step_is_found_again),
        scratch_test(an_insert_queues_a_case_once),
        scratch_test(a_study_keeps_its_model),
        scratch_test(names_stay_names),
        scratch_test(large_studies_keep_summaries_and_detail_comes_back),
        scratch_test(the_schema_and_the_kinds_agree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
