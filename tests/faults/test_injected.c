// Fails the writes and the allocations of every step in turn. There are a few hundred writes, and a plain build fails
// each. Allocations run to hundreds of thousands, so a seeded spread of them fails; SPANDB_FAULTS=N makes it N a step.
#include "base/random.h"
#include "faults/injection.h"
#include "faults/scenario.h"

#include <limits.h>

static long most_faults(Fault fault) {
    const char *asked = getenv("SPANDB_FAULTS");
    if (asked)
        return strtol(asked, NULL, 10);
#ifdef __SANITIZE_ADDRESS__
    return fault <= FAULT_WRITE_FAILS ? 5 : 15;
#else
    return fault <= FAULT_WRITE_FAILS ? LONG_MAX : 20;
#endif
}

static void expect_code(const Step *step, bool as_expected, const char *what) {
    if (as_expected)
        return;
    shell("cat injected.log");
    stop_test("`%s` gave the wrong exit code after %s:\n%s", step->line, what, last_output());
}

static void disturb(const Step *step, Fault fault, long at) {
    char what[64];
    snprintf(what, sizeof what, "fault %d at step %ld", fault, at);
    go_back_to(step);
    Injected result = run_injected(step->line, fault, at);
    expect_code(step, result.exit_code == 0 || result.exit_code == 3, what);
    if (check_whole(step, what))
        return;
    if (result.exit_code == 0)
        stop_test("`%s` claimed success after %s", step->line, what);
    assert_int_equal(run_injected(step->line, fault, 0).exit_code, 0);
    assert_true(check_whole(step, what));
}

static void disturb_each_step(Fault fault, const char *words) {
    Step steps[STEP_COUNT];
    Random random = {fault};
    rehearse("spandb sweep t.db kikko --name s sag=2:3:0.2 prestress=200tf,260tf", steps);
    for (const Step *step = steps; step < steps + STEP_COUNT; step++) {
        go_back_to(step);
        Injected calm = run_injected(step->line, fault, 0);
        expect_code(step, calm.exit_code == 0, "no fault");
        long count = calm.steps, parts = count < most_faults(fault) ? count : most_faults(fault);
        print_message("%s: %ld of %ld\n", step->line, parts, count);
        assert_true(count > 0);
        for (long part = 0; part < parts; part++)
            disturb(step, fault,
                    1 + (long)random_between(&random, floor((double)(part * count) / (double)parts),
                                             floor((double)((part + 1) * count) / (double)parts)));
    }
    go_back_to(&steps[STEP_SWEEP]);
    assert_int_equal(run_injected(steps[STEP_SWEEP].line, fault, 2).exit_code, 3);
    shell("cat injected.log");
    assert_contains(last_output(), words);
}

static void a_full_disk_loses_nothing(void **state) {
    (void)state;
    disturb_each_step(FAULT_DISK_FULL, "the disk is full");
}

static void a_failed_write_loses_nothing(void **state) {
    (void)state;
    disturb_each_step(FAULT_WRITE_FAILS, "writing the disk failed");
}

static void a_failed_allocation_of_ours_loses_nothing(void **state) {
    (void)state;
    disturb_each_step(FAULT_ARENA, "out of memory");
}

static void a_failed_allocation_of_sqlites_loses_nothing(void **state) {
    (void)state;
    disturb_each_step(FAULT_SQLITE_MEMORY, "out of memory");
}

int main(int count, char **arguments) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_full_disk_loses_nothing),
        scratch_test(a_failed_write_loses_nothing),
        scratch_test(a_failed_allocation_of_ours_loses_nothing),
        scratch_test(a_failed_allocation_of_sqlites_loses_nothing),
    };
    if (count > 1)
        cmocka_set_test_filter(arguments[1]);
    return cmocka_run_group_tests(tests, NULL, NULL);
}
