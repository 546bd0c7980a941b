// tests/fixtures/format-N.db is an archive written by the release of that format, with a study of every kind, a record,
// and a failed and a pending case. These files are never written again: every later version must open them.
#include "support/process.h"

static void copy_fixture(int format) {
    expect_exit(0, "cp '%s/tests/fixtures/format-%d.db' t.db && chmod u+w t.db", SPANDB_SOURCE, format);
    assert_near(sql_number("PRAGMA user_version"), format, 0);
}

static void format_1_keeps_its_hashes_and_its_answers(void **state) {
    (void)state;
    copy_fixture(1);
    assert_string_equal(sql_text("SELECT group_concat(kind) FROM (SELECT DISTINCT kind FROM studies ORDER BY 1)"),
                        "abutment,frame,pier,ribbon,stay,suspension");
    expect_exit(0, "cp t.db before.db && spandb verify t.db --all >&2 && spandb verify t.db --sample 1");
    assert_contains(last_output(), "3bd5bc3e3561edaefa89307d1e0c815f99b60bae1af83bc790e8e066fdc34351");
    expect_exit(0, "spandb status t.db && spandb show t.db 1 && spandb query t.db optimal-sag study=sags && spandb "
                   "report t.db sags -o r.html && cmp t.db before.db");
    assert_null(strstr(last_output(), "moved on"));
}

static void format_1_can_be_worked_on(void **state) {
    (void)state;
    copy_fixture(1);
    expect_exit(0, "mv t.db old.db && spandb archive old.db --unseal -o t.db && spandb run t.db");
    assert_null(sql_try("INSERT INTO sags (sag) VALUES (2.45), (2.6)"));
    expect_exit(0, "for model in $(sqlite3 t.db 'SELECT name FROM models'); do spandb sweep t.db $model --name "
                   "again_$model || exit 9; done && spandb run t.db");
    assert_string_equal(sql_text("SELECT group_concat(status) FROM (SELECT status FROM sags ORDER BY case_id)"),
                        "done,done,failed,done,done");
    assert_relative(sql_number("SELECT cost FROM again_kikko"), sql_number("SELECT cost FROM sags WHERE sag = 2.45"),
                    1e-6);
}

// So a change to schema/*.sql that has no migration fails here.
static void an_upgraded_file_has_the_tables_of_a_new_one(void **state) {
    (void)state;
    copy_fixture(1);
    write_file("columns.sql", "SELECT t.name, c.name, c.type FROM sqlite_schema AS t, pragma_table_info(t.name) AS c "
                              "WHERE t.name NOT IN (SELECT name FROM studies)"
                              " AND t.name NOT GLOB 'spandb_*_[0-9]*' ORDER BY 1, 2;");
    expect_exit(0, "spandb archive t.db --unseal -o old.db && spandb new new.db && sqlite3 old.db <columns.sql >old && "
                   "sqlite3 new.db <columns.sql | diff old - >&2 && test -s old");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(format_1_keeps_its_hashes_and_its_answers),
        scratch_test(format_1_can_be_worked_on),
        scratch_test(an_upgraded_file_has_the_tables_of_a_new_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
