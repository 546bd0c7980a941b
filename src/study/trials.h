// The trials of a search. Each is a case of the study, solved by the runner unless it has been already: a search that
// is started again retraces its steps through stored cases, and goes on from where it stopped.
#pragma once

#include "study/runner.h"
#include "study/sweep.h"

typedef struct Trial {
    int64_t case_id;
    double *place; // each free parameter, from 0 at LOW to 1 at HIGH
    bool solved, ok;
    double objective;
    double *excess;   // each check's utilisation less 1
    double violation; // the largest of those
} Trial;

typedef struct Trials {
    Runner *runner;
    Study *study;
    const Axis *axes; // the free parameters, then the fixed ones
    int free_count, axis_count;
    int objective, first_check, check_count; // columns
    Trial *items;                            // distinct, in the order tried
    int count;
} Trials;

// Tries `count` places together, on all the runner's workers. `indexes` receives their places in `items`.
Status trials_run(Work *work, Trials *trials, const double *places, int count, int *indexes);

// Passing before failing a check before unsolved; then by objective, or by violation.
bool trial_is_better(const Trial *a, const Trial *b);
