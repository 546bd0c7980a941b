// Keeps what is wanted of each step of a time history. What it keeps never changes the steps.
#pragma once

#include "solvers/dynamics/stepper.h"

typedef struct Recorder Recorder;

Status recorder_create(Work *work, Stepper *stepper, HistoryResults *results, Recorder **created);

// Step 0 is the start.
Status recorder_take(Work *work, Recorder *recorder, int step);
