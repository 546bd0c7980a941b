#include "support/probe.h"
#include "support/process.h"

#include <signal.h>
#include <sqlite3.h>
#include <stdio.h>
#include <unistd.h>

static void sweep_probe(const char *values) {
    load_probe();
    expect_exit(0, "spandb_probe sweep t.db probe --name s --keep full %s", values);
    copy_file("t.db", "calm.db");
}

static void assert_as_if_undisturbed(void) {
    char expected[DIGEST_SIZE], found[DIGEST_SIZE];
    expect_exit(0, "touch go && spandb_probe run calm.db -j 1");
    digest_database("calm.db", expected);
    digest_database("t.db", found);
    assert_string_equal(found, expected);
}

static void a_case_that_misbehaves_fails_alone(void **state) {
    (void)state;
    const char *const reasons[][2] = {{"nan", "NaN"},
                                      {"diverge", "no convergence at x = 37"},
                                      {"crash", "crashed its worker (Segmentation fault)"},
                                      {"hang", "time limit of 2 s"}};
    sweep_probe("behaviour=nan,diverge,crash,hang x=1:100:1 only_at=37");
    expect_exit(0, "spandb_probe sweep t.db probe --name s delay=-1");
    expect_exit(1, "spandb_probe run t.db --timeout 2");
    for (int k = 0; k < COUNT_OF(reasons); k++)
        assert_contains(sql_text("SELECT message FROM s WHERE behaviour = '%s' AND x = 37 AND status = 'failed' AND y "
                                 "IS NULL AND ok IS NULL",
                                 reasons[k][0]),
                        reasons[k][1]);
    assert_contains(sql_text("SELECT message FROM s WHERE delay < 0"), "delay must not be negative");
    assert_near(sql_number("SELECT count(*) FROM s WHERE status = 'done' AND y = x * x"), 396, 0);
    assert_near(sql_number("SELECT count(*) FROM stage_results"), 396, 0);
    expect_exit(0, "spandb_probe run t.db");
    assert_contains(last_errors(), "nothing is pending");
}

static void failures_are_grouped_and_can_be_retried(void **state) {
    (void)state;
    sweep_probe("behaviour=diverge x=-1.5,2,3e-9");
    expect_exit(0, "spandb_probe sweep t.db probe --name s behaviour=wait");
    expect_exit(1, "spandb_probe run t.db --timeout 0.5");
    expect_exit(0, "spandb_probe status t.db");
    assert_contains(last_output(), "3 failed, such as case 1: no convergence at x = -1.5");
    expect_exit(1, "touch go && spandb_probe run t.db --retry-failed");
    assert_string_equal(sql_text("SELECT done || ' ' || failed FROM studies"), "1 3");
    assert_string_equal(sql_text("SELECT group_concat(cases || ' ' || reason) FROM study_failures"),
                        "3 no convergence at x = #");
}

static void ctrl_c_keeps_what_is_solved(void **state) {
    (void)state;
    sweep_probe("x=1:200:1 behaviour=wait only_at=150");
    pid_t runner = start_command("PROBE_LOG=log spandb_probe run t.db -j 2");
    await_shell("grep -q '^150 ' log");
    kill(-runner, SIGINT);
    assert_int_equal(finish_command(runner), 130);
    assert_near(sql_number("SELECT count(*) FROM s WHERE status NOT IN ('done', 'pending')"), 0, 0);
    assert_true(sql_number("SELECT done FROM studies") > 0);
    expect_exit(0, "touch go && spandb_probe run t.db");
    assert_as_if_undisturbed();
}

static void a_killed_runners_cases_are_taken_up_at_once(void **state) {
    (void)state;
    sweep_probe("x=1:50:1 behaviour=wait only_at=1");
    pid_t runner = start_command("PROBE_LOG=log spandb_probe run t.db -j 1");
    await_shell("grep -q '^1 ' log");
    assert_string_equal(sql_text("SELECT status FROM s WHERE x = 1"), "running");
    kill(runner, SIGKILL);
    finish_command(runner);
    await_shell("! grep -qs '^State:.[^Z]' /proc/$(cut -d ' ' -f 2 log)/status"); // its worker goes with it
    expect_exit(0, "spandb_probe status t.db --format csv");
    assert_contains(last_output(), "s,probe,50,50,0,0,0");
    expect_exit(0, "touch go && spandb_probe run t.db");
    assert_as_if_undisturbed();
}

static void a_killed_worker_costs_no_case(void **state) {
    (void)state;
    sweep_probe("x=1:50:1 behaviour=wait only_at=20");
    pid_t runner = start_command("PROBE_LOG=log spandb_probe run t.db -j 2");
    await_shell("grep -q '^20 ' log");
    expect_exit(0, "kill -9 $(grep '^20 ' log | cut -d ' ' -f 2)");
    await_shell("test $(grep -c '^20 ' log) = 2");
    write_file("go", "");
    assert_int_equal(finish_command(runner), 0);
    assert_as_if_undisturbed();
}

static void a_slow_live_runner_keeps_its_case(void **state) {
    (void)state;
    sweep_probe("x=1:50:1 behaviour=wait only_at=1");
    pid_t slow = start_command("PROBE_LOG=log spandb_probe run t.db -j 1");
    await_shell("grep -q '^1 ' log");
    kill(-slow, SIGSTOP);
    expect_exit(0, "PROBE_LOG=log spandb_probe run t.db");
    assert_contains(last_errors(), "1 case is still being solved by 1 other runner");
    expect_exit(2, "spandb_probe drop t.db s --force");
    write_file("go", "");
    kill(-slow, SIGCONT);
    assert_int_equal(finish_command(slow), 0);
    expect_exit(0, "test $(wc -l <log) = 50");
    assert_as_if_undisturbed();
}

static void sixteen_runners_solve_each_case_once(void **state) {
    (void)state;
    pid_t runners[16];
    sweep_probe("x=1:1500:1 delay=0.0003");
    for (int k = 0; k < COUNT_OF(runners); k++)
        runners[k] = start_command("PROBE_LOG=log spandb_probe run t.db -j 1");
    for (int k = 0; k < COUNT_OF(runners); k++)
        assert_int_equal(finish_command(runners[k]), 0);
    expect_exit(0, "test $(wc -l <log) = 1500 && test $(cut -d ' ' -f 1 log | sort -u | wc -l) = 1500");
    assert_as_if_undisturbed();
}

static void a_reader_does_not_stop_the_run_and_a_writer_only_delays_it(void **state) {
    (void)state;
    sqlite3 *reader = NULL, *writer = NULL;
    sweep_probe("x=1:3000:1");
    sqlite3_open("t.db", &reader);
    sqlite3_open("t.db", &writer);
    assert_int_equal(sqlite3_exec(reader, "BEGIN; SELECT count(*) FROM s", NULL, NULL, NULL), SQLITE_OK);
    assert_int_equal(sqlite3_exec(writer, "BEGIN IMMEDIATE", NULL, NULL, NULL), SQLITE_OK);
    pid_t runner = start_command("spandb_probe run t.db");
    expect_exit(0, "spandb_probe status t.db && sleep 0.2");
    assert_int_equal(sqlite3_close(writer), SQLITE_OK);
    assert_int_equal(finish_command(runner), 0);
    assert_int_equal(sqlite3_close(reader), SQLITE_OK);
    assert_as_if_undisturbed();
}

static void the_bits_do_not_depend_on_the_workers(void **state) {
    (void)state;
    char one[DIGEST_SIZE], many[DIGEST_SIZE];
    expect_exit(
        0,
        "spandb new t.db $(for name in '%s'/examples/*.sql; do name=${name##*/}; echo --example ${name%%.sql}; done)",
        SPANDB_SOURCE);
    const char *const sweeps[] = {"kikko sag=2:3:0.1 prestress=200tf,300tf",
                                  "concrete_stay length=20:60:10",
                                  "suspension sag=60,64,70",
                                  "rc_pier height=18,20,22",
                                  "three_span_girder radius=80,100,150",
                                  "kikko_3d sag=2.3,2.45,2.6",
                                  "viaduct pier_type=rc,pc"};
    for (int k = 0; k < COUNT_OF(sweeps); k++)
        expect_exit(0, "spandb sweep t.db --name s%d %s", k, sweeps[k]);
    expect_exit(0, "cp t.db many.db && spandb run t.db -j 1 && spandb run many.db -j 3");
    digest_database("t.db", one);
    digest_database("many.db", many);
    assert_string_equal(one, many);
}

// Counted in SQLite's instructions, not in seconds.
static int count_instruction(void *count) {
    ++*(long *)count;
    return 0;
}

static long cost_of(const char *sql) {
    sqlite3 *db = NULL;
    long count = 0;
    sqlite3_open("t.db", &db);
    sqlite3_exec(db, "SELECT 1 FROM studies", NULL, NULL, NULL);
    sqlite3_progress_handler(db, 1, count_instruction, &count);
    assert_int_equal(sqlite3_exec(db, sql, NULL, NULL, NULL), SQLITE_OK);
    sqlite3_close(db);
    return count;
}

static void queueing_and_counting_cost_the_same_in_a_large_study(void **state) {
    (void)state;
    sweep_probe("x=1:10:1");
    long insert = cost_of("INSERT INTO s (x) VALUES (0.5)"), counts = cost_of("SELECT * FROM studies");
    expect_exit(0, "spandb_probe sweep t.db probe --name s x=1:50000:1");
    assert_int_equal(cost_of("INSERT INTO s (x) VALUES (0.25)"), insert);
    assert_int_equal(cost_of("SELECT * FROM studies"), counts);
    assert_near(sql_number("SELECT count(*) FROM spandb_queue"), 2, 0); // what a claim searches
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_case_that_misbehaves_fails_alone),
        scratch_test(failures_are_grouped_and_can_be_retried),
        scratch_test(ctrl_c_keeps_what_is_solved),
        scratch_test(a_killed_runners_cases_are_taken_up_at_once),
        scratch_test(a_killed_worker_costs_no_case),
        scratch_test(a_slow_live_runner_keeps_its_case),
        scratch_test(sixteen_runners_solve_each_case_once),
        scratch_test(a_reader_does_not_stop_the_run_and_a_writer_only_delays_it),
        scratch_test(the_bits_do_not_depend_on_the_workers),
        scratch_test(queueing_and_counting_cost_the_same_in_a_large_study),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
