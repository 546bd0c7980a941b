#include "support/probe.h"
#include "support/process.h"

static void make_archive(void) {
    load_probe();
    expect_exit(1, "spandb_probe sweep t.db probe --name s --keep full x=1:200:1 behaviour=crash only_at=7 && "
                   "spandb_probe run t.db");
    expect_exit(0, "spandb_probe archive t.db -o a.db");
}

static void an_archive_is_one_plain_file_that_describes_itself(void **state) {
    (void)state;
    char original[DIGEST_SIZE], copy[DIGEST_SIZE];
    make_archive();
    digest_database("t.db", original);
    digest_database("a.db", copy);
    assert_string_equal(original, copy);
    expect_exit(0, "cp a.db t.db && spandb_probe verify t.db --all --tolerance 0 && cmp a.db t.db");
    assert_contains(last_output(), "199 cases solved again");
    assert_string_equal(
        sql_text("SELECT journal_mode || freelist_count FROM pragma_journal_mode, pragma_freelist_count"), "delete0");
    assert_contains(sql_text("SELECT about FROM spandb_archive WHERE sealed_by = (SELECT max(solver_version) FROM s)"),
                    "study_columns");
    // As `about` says: the tag I, then 1 in eight little-endian bytes.
    expect_exit(0, "printf 'I\\001\\0\\0\\0\\0\\0\\0\\0' | sha256sum");
    assert_contains(
        last_output(),
        sql_text("SELECT hash FROM spandb_seals WHERE table_name = 'spandb_file' AND column_name = 'only_row'"));
    expect_refusal("sealed archive", "spandb_probe sweep t.db probe --name s x=0");
    expect_refusal("never overwritten", "spandb_probe archive a.db -o t.db");
    expect_exit(0, "spandb_probe archive a.db --unseal -o work.db && spandb_probe sweep work.db probe --name s x=0");
}

static void verify_tells_what_was_altered(void **state) {
    (void)state;
    const char *const edits[][2] = {
        {"UPDATE spandb_solved_1 SET y = y * (1 + 1e-15) WHERE case_id = 3", "altered result: column y of study s"},
        {"UPDATE spandb_solved_1 SET y = 0 WHERE case_id = 3",
         "altered result: study s, case 3: y is stored as 0, and is now 9"},
        {"UPDATE spandb_solved_1 SET utilisation = 0.5 WHERE case_id = 3", "the stored row of case 3 has been altered"},
        {"DELETE FROM spandb_solved_1 WHERE case_id = 200", "altered result: study s has 199 solved rows"},
        {"UPDATE stage_results SET day = 0 WHERE case_id = 3", "altered result: study s, case 3: day differs"},
        {"UPDATE spandb_given_1 SET x = 0.5 WHERE case_id = 3",
         "altered input: study s, case 3: its inputs do not match its hash"},
        {"UPDATE spandb_solved_1 SET x = 0.5 WHERE case_id = 3", "altered input: column x of study s"},
        {"UPDATE spandb_columns SET constant = 1e-9 WHERE name = 'delay'",
         "altered input: column constant of table spandb_columns"},
        {"DROP VIEW s; CREATE VIEW s AS SELECT 1", "altered: the definition"},
        {"DELETE FROM spandb_seals WHERE column_name = 'y'", "column y"},
        {"DELETE FROM spandb_archive", "spandb_archive"},
    };
    make_archive();
    for (int k = 0; k < COUNT_OF(edits); k++) {
        copy_file("a.db", "t.db");
        assert_null(sql_try("%s", edits[k][0]));
        expect_exit(1, "spandb_probe verify t.db --all");
        assert_contains(last_output(), edits[k][1]);
        assert_null(strstr(last_output(), "solver differs"));
    }
    expect_refusal("has been altered", "spandb_probe archive t.db -o again.db");
}

static void verify_tells_a_solver_that_answers_differently(void **state) {
    (void)state;
    make_archive();
    expect_exit(1, "PROBE_DRIFT=1 spandb_probe verify a.db --sample 5");
    assert_contains(last_output(), "solver differs: study s, case ");
    assert_contains(last_output(), "5 cases solved again, to a tolerance of 1e-06; 5 differences");
    assert_null(strstr(last_output(), "altered"));
    expect_exit(0, "PROBE_DRIFT=1 spandb_probe verify a.db --tolerance 0.002");
    expect_exit(0, "dd if=/dev/zero of=a.db bs=1 count=64 seek=$(($(wc -c <a.db) / 2 / 16384 * 16384)) conv=notrunc");
    assert_true(shell("spandb_probe verify a.db") > 0);
    assert_true(strstr(last_output(), "damaged") || strstr(last_errors(), "damaged"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(an_archive_is_one_plain_file_that_describes_itself),
        scratch_test(verify_tells_what_was_altered),
        scratch_test(verify_tells_a_solver_that_answers_differently),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
