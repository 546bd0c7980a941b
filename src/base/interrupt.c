#include "base/interrupt.h"

#include <signal.h>

static volatile sig_atomic_t seen;

static void note_signal(int number) {
    (void)number;
    seen = 1;
}

void interrupt_catch(void) {
    struct sigaction action = {.sa_handler = note_signal, .sa_flags = SA_RESTART}, hangup;
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    // Under nohup a hang-up is ignored, and must stay so.
    if (sigaction(SIGHUP, NULL, &hangup) == 0 && hangup.sa_handler != SIG_IGN)
        sigaction(SIGHUP, &action, NULL);
}

bool interrupt_seen(void) {
    return seen;
}

Status interrupt_check(Work *work) {
    return seen ? FAIL(work, STATUS_INTERRUPTED, "interrupted") : STATUS_OK;
}
