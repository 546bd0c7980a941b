#include "base/clock.h"
#include "base/random.h"
#include "faults/scenario.h"

#include <signal.h>

// The sanitizers learn nothing from a process that is killed, only from the recovery.
#ifdef __SANITIZE_ADDRESS__
enum { KILLS_A_STEP = 8 };
#else
enum { KILLS_A_STEP = 40 };
#endif

// The moments are seeded shares of the time that the step takes here. A step that ends first is tried again, sooner.
static void kill_repeatedly(const Step *step, Random *random) {
    go_back_to(step);
    double started = clock_seconds(CLOCK_MONOTONIC);
    assert_int_equal(finish_command(start_command(step->line)), 0);
    double seconds = clock_seconds(CLOCK_MONOTONIC) - started;
    for (int kills = 0; kills < KILLS_A_STEP;) {
        go_back_to(step);
        pid_t pid = start_command(step->line);
        usleep((useconds_t)(1e6 * seconds * random_between(random, 0.1, 1)));
        kill(kills % 2 ? pid : -pid, SIGKILL); // the runner alone, or its workers too
        int code = finish_command(pid);
        assert_true(code == 0 || code == 128 + SIGKILL);
        kills += code != 0;
        seconds *= code != 0 ? 1 : 0.9;
        if (check_whole(step, "a kill"))
            continue;
        expect_exit(0, "%s && ! ls ./*draft*", step->line);
        assert_true(check_whole(step, "a kill"));
    }
}

static void two_hundred_kills_lose_nothing(void **state) {
    (void)state;
    Step steps[STEP_COUNT];
    Random random = {8};
    rehearse("spandb sweep t.db kikko --name s sag=2:3:0.025 prestress=200tf:300tf:5tf", steps);
    for (int k = STEP_LOAD; k < STEP_COUNT; k++)
        kill_repeatedly(&steps[k], &random);
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(two_hundred_kills_lose_nothing)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
