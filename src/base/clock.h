#pragma once

#include <time.h>

// CLOCK_MONOTONIC for time passed, CLOCK_PROCESS_CPUTIME_ID for time worked.
static inline double clock_seconds(clockid_t clock) {
    struct timespec now = {0};
    clock_gettime(clock, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}
