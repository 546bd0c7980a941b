// Solving what is pending. Each transaction stores the outcomes that have arrived, takes them from the queue and claims
// more, so that at any moment a case is either solved or still queued.
#pragma once

#include "store/study.h"

typedef struct RunProgress {
    const Study *study;   // with its counts as just committed
    int64_t done, failed; // by this runner
    double seconds, rate;
    bool is_last;
} RunProgress;

typedef struct Runner {
    Database *db;
    int jobs;
    double timeout; // s for a case, or 0
    void (*show_progress)(void *context, const RunProgress *progress);
    void *context;
    int64_t id;           // set by the first run
    int64_t done, failed; // over all its runs
} Runner;

// The cores that this process may use.
int runner_core_count(void);

// Returns when the study has no case left that is pending or held by a dead runner.
Status runner_solve(Work *work, Runner *runner, Study *study);
