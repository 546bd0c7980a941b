// The VALUES of `PARAM=VALUES`: 2.45, a list 2,2.5,3, START:STOP:STEP, or LOW..HIGH. A list may hold ranges.
#pragma once

#include "base/work.h"

#include <stdint.h>

typedef struct ValueRun {
    double start, stop, step;
    int64_t count;
    bool reaches_stop;
} ValueRun;

typedef struct Values {
    int64_t count; // 1 for an interval; saturates far above any limit
    bool is_interval;
    double low, high;
    ValueRun *runs;
    int run_count;
    const char **texts; // instead of runs, for a text parameter
} Values;

// `unit` is the parameter's, or NULL for a text parameter.
Status values_parse(Work *work, const char *text, const char *unit, Values *values);

// Steps do not drift: each value is the number that its decimal digits would read as.
double values_at(const Values *values, int64_t index);
