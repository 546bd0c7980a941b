// tests/slurm.sh runs `submit` against a real Slurm. Here a stand-in for sbatch keeps the commands that it is given.
#include "support/probe.h"
#include "support/process.h"

#include <signal.h>

static void assert_same_as_local(const char *program) {
    char local[DIGEST_SIZE], merged[DIGEST_SIZE];
    assert_true(shell("%s run local.db", program) <= 1);
    digest_database("local.db", local);
    digest_database("t.db", merged);
    assert_string_equal(local, merged);
}

static void shards_merge_in_any_order_and_twice(void **state) {
    (void)state;
    load_example("kikko");
    expect_exit(0, "spandb sweep t.db kikko --name s --keep full sag=2 && spandb sweep t.db kikko --name other && "
                   "spandb run t.db");
    expect_exit(0, "spandb sweep t.db kikko --name s sag=-0.2:3:0.1 thickness=0.18:0.22:0.01 && cp t.db local.db");
    expect_exit(0, "spandb split t.db s --shards 3 -o 'far away' >list && cmp t.db local.db && mv t.db home.db");
    expect_exit(1, "while read -r shard; do spandb run \"$shard\"; done <list");
    expect_exit(0, "mv home.db t.db && spandb merge t.db 'far away/shard-0003.db' 'far away/shard-0001.db' 'far "
                   "away/shard-0003.db'");
    assert_near(sql_number("SELECT count(*) FROM s WHERE status = 'pending'"), 164.0 / 3, 16);
    expect_exit(0, "spandb merge t.db 'far away' && spandb merge t.db 'far away'");
    assert_same_as_local("spandb");
}

static void a_half_finished_shard_gives_what_it_has(void **state) {
    (void)state;
    load_probe();
    write_file("quake.txt", "1\n2\n");
    expect_exit(0, "spandb_probe load t.db quake.txt --unit m/s2 --step 1 && spandb_probe sweep t.db probe --name s "
                   "x=1:60:1 behaviour=wait only_at=40 record=quake");
    expect_exit(0, "cp t.db local.db && spandb_probe split t.db --shards 1 && cp s-shards/shard-0001.db failing.db");
    pid_t runner = start_command("PROBE_LOG=log spandb_probe run s-shards/shard-0001.db -j 1");
    await_shell("grep -q '^40 ' log");
    kill(-runner, SIGKILL);
    finish_command(runner);
    expect_exit(0, "spandb_probe merge t.db s-shards");
    assert_near(sql_number("SELECT done FROM studies"), 20, 19);
    assert_near(sql_number("SELECT count(*) FROM s WHERE status = 'running'"), 0, 0);
    // A case that timed out on one machine gives way to its solution from another, whichever comes first.
    expect_exit(0, "spandb_probe run failing.db --timeout 1; spandb_probe merge t.db failing.db");
    assert_near(sql_number("SELECT failed FROM studies"), 1, 0);
    expect_exit(0,
                "touch go && spandb_probe run s-shards/shard-0001.db && spandb_probe merge t.db s-shards failing.db");
    assert_same_as_local("spandb_probe");
}

static void a_stranger_is_refused(void **state) {
    (void)state;
    load_example("kikko");
    expect_exit(0, "cp t.db twin.db && for db in t twin; do spandb sweep $db.db kikko --name s sag=2,3 || exit 9; done "
                   "&& cp t.db fork.db");
    expect_exit(0, "spandb sweep t.db kikko --name s sag=4 && spandb sweep fork.db kikko --name s sag=5");
    expect_exit(0, "for db in t twin fork; do spandb split $db.db --shards 1 -o $db && spandb run $db/shard-0001.db || "
                   "exit 9; done");
    expect_refusal("a shard of another study", "spandb merge t.db t twin");
    expect_refusal("its case 3 is not that of study 's'", "spandb merge t.db fork");
    expect_refusal("not a shard", "spandb merge t.db twin.db");
    expect_refusal("holds shards already", "spandb split t.db --shards 2 -o t");
    expect_refusal("is a shard", "spandb sweep t/shard-0001.db kikko --name s sag=9");
}

static void submit_sends_only_the_unfinished_shards_again(void **state) {
    (void)state;
    load_example("kikko");
    expect_exit(0, "spandb sweep t.db kikko --name \"it's\" sag=2:3:0.01 && cp t.db local.db && mkdir bin");
    expect_refusal("sbatch is not on the PATH",
                   "program=$(command -v spandb) && PATH=$PWD/bin \"$program\" submit t.db --shards 4");
    write_file("bin/sbatch", "#!/bin/sh\necho \"$@\" >>calls\necho \"$(wc -l <calls);cluster\"\n");
    write_file("bin/squeue", "#!/bin/sh\ncat queued\n");
    expect_exit(
        0, "chmod +x bin/* && PATH=$PWD/bin:$PATH spandb submit t.db --shards 4 -j 2 --sbatch=--time=10 && cat calls");
    assert_contains(last_output(), "1 2\n");
    assert_contains(last_output(), "--time=10 --array=1-4 --cpus-per-task=2");
    assert_contains(last_output(), "--dependency=afterany:1 ");
    expect_exit(0, "SLURM_ARRAY_TASK_ID=2 sh \"it's-shards/run.sh\" && echo 1_3 >queued");
    expect_refusal("job 1_3", "PATH=$PWD/bin:$PATH spandb submit t.db");
    expect_exit(0, ": >queued && PATH=$PWD/bin:$PATH spandb submit t.db && cat calls");
    assert_contains(last_output(), "--array=1,3-4 ");
    expect_exit(0,
                "cd \"it's-shards\" && for task in 1 3 4; do SLURM_ARRAY_TASK_ID=$task sh run.sh; done && sh merge.sh");
    assert_same_as_local("spandb");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(shards_merge_in_any_order_and_twice),
        scratch_test(a_half_finished_shard_gives_what_it_has),
        scratch_test(a_stranger_is_refused),
        scratch_test(submit_sends_only_the_unfinished_shards_again),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
