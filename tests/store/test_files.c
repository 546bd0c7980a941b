// Files that are foreign, damaged, read-only, newer or older.
#include "kinds/kinds.h"
#include "store/db.h"
#include "support/process.h"

#include <unistd.h>

static void every_command_refuses(const char *words) {
    const char *const commands[] = {"status t.db",
                                    "run t.db",
                                    "sweep t.db kikko --name x",
                                    "load t.db --example rc_pier",
                                    "describe t.db",
                                    "query t.db 'SELECT 1'",
                                    "show t.db 1",
                                    "archive t.db -o a.db",
                                    "verify t.db",
                                    "report t.db s -o r.html"};
    for (int k = 0; k < COUNT_OF(commands); k++)
        expect_refusal(words, "spandb %s", commands[k]);
    expect_refusal("never overwritten", "spandb new t.db");
}

static void foreign_and_newer_files_are_left_alone(void **state) {
    (void)state;
    write_file("t.db", "sag,prestress\n2.45,2500\n");
    every_command_refuses("t.db is not a spandb database");
    expect_exit(0, "rm t.db && sqlite3 t.db 'CREATE TABLE models (name)'");
    every_command_refuses("t.db is not a spandb database");
    expect_exit(0, "rm t.db && spandb new t.db && sqlite3 t.db 'PRAGMA user_version = 999'");
    every_command_refuses("format 999, from a newer spandb");
    expect_exit(2, "spandb run none.db || test -e none.db || exit 2");
}

static void a_truncated_file_says_so(void **state) {
    (void)state;
    load_example("kikko");
    expect_exit(0, "truncate -s -100 t.db");
    every_command_refuses("damaged or truncated");
    expect_exit(0, "truncate -s 131072 t.db");
    every_command_refuses("damaged or truncated");
}

// Root may write anywhere, unless it gives that power up.
static const char *without_privilege(void) {
    return geteuid() == 0 ? "setpriv --bounding-set=-dac_override,-dac_read_search " : "";
}

static void a_read_only_folder_can_be_read_and_not_written(void **state) {
    (void)state;
    const char *user = without_privilege();
    if (shell("%s true", user) != 0)
        skip();
    load_example("kikko");
    solve_study("kikko", "s", "");
    expect_exit(0, "mkdir disc && spandb archive t.db -o disc/a.db && cp t.db disc && chmod -R a-w disc");
    int reading = shell("for db in a t; do %s spandb verify disc/$db.db && %s spandb query disc/$db.db optimal-sag && "
                        "%s spandb report disc/$db.db s -o r.html || exit 9; done"
                        " && %s sqlite3 disc/a.db 'SELECT cost FROM s' && test $(ls disc | wc -l) = 2",
                        user, user, user, user);
    int writing = shell("%s spandb run disc/t.db; code=$?; chmod -R u+w disc; exit $code", user);
    assert_int_equal(reading, 0);
    assert_int_equal(writing, 2);
    assert_contains(last_errors(), "read-only");
    expect_refusal("read-only", "chmod a-w t.db && %s spandb sweep t.db kikko --name x", user);
}

static void a_file_size_limit_is_a_fault_of_the_system(void **state) {
    (void)state;
    char before[DIGEST_SIZE], after[DIGEST_SIZE];
    load_example("kikko");
    digest_database("t.db", before);
    expect_exit(3, "ulimit -f 1000 && spandb sweep t.db kikko --name s sag=1:4:0.00002");
    digest_database("t.db", after);
    assert_string_equal(before, after);
    expect_exit(3, "spandb describe t.db >/dev/full");
}

static void a_dead_databases_log_is_not_replayed_into_a_new_one(void **state) {
    (void)state;
    load_example("kikko");
    expect_exit(0, "sqlite3 t.db 'DELETE FROM stages' '.shell cp t.db-wal kept' && rm t.db && mv kept t.db-wal && "
                   "spandb new t.db --example kikko");
    assert_near(sql_number("SELECT count(*) FROM stages"), 4, 0);
}

static Status open_as(Work *work, const EmbeddedFile *migrations, Access access) {
    Edition edition = {all_kinds(), migrations, NULL};
    Database db;
    Status status = db_open(work, &edition, "t.db", access, &db);
    db_close(&db);
    return status;
}

static void migrations_run_in_order_and_in_one_transaction(void **state) {
    Work *work = *state;
    const EmbeddedFile first = {"2",
                                "CREATE TABLE spandb_later (a); INSERT INTO spandb_later SELECT count(*) FROM stages"};
    const EmbeddedFile good[] = {first, {"3", "UPDATE spandb_later SET a = a + 1"}, {0}},
                       bad[] = {first, {"3", "UPDATE nothing SET a = 1"}, {0}};
    load_example("kikko");
    assert_null(sql_try("PRAGMA user_version = 1"));
    copy_file("t.db", "original.db");
    assert_refused(work, open_as(work, bad, ACCESS_WRITE), STATUS_INVALID, "upgrading t.db to format 3");
    assert_ok(work, open_as(work, good, ACCESS_READ));
    expect_exit(0, "cmp t.db original.db");
    for (int time = 0; time < 2; time++)
        assert_ok(work, open_as(work, good, ACCESS_WRITE));
    assert_string_equal(sql_text("SELECT a || ' ' || user_version FROM spandb_later, pragma_user_version"), "5 3");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(foreign_and_newer_files_are_left_alone),
        scratch_test(a_truncated_file_says_so),
        scratch_test(a_read_only_folder_can_be_read_and_not_written),
        scratch_test(a_file_size_limit_is_a_fault_of_the_system),
        scratch_test(a_dead_databases_log_is_not_replayed_into_a_new_one),
        scratch_test(migrations_run_in_order_and_in_one_transaction),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
