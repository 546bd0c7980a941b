// Records that fit a design spectrum: real ones adjusted, and artificial ones.
#pragma once

#include "solvers/motion/design_spectrum.h"
#include "solvers/motion/response.h"

#include <stdint.h>

#define FIT_PERIOD_FROM 0.1 // s
#define FIT_PERIOD_TO 5.0   // s
#define FIT_TOLERANCE 0.1

typedef struct FitTarget {
    DesignSpectrum spectrum;       // fitted at its own damping ratio
    double period_from, period_to; // s
} FitTarget;

typedef struct FittedRecord {
    Accelerogram record; // in the arena; ends with the ground at rest where it started
    double misfit;       // the largest |response / target - 1| over the periods
} FittedRecord;

// The result lasts as long as the source. Its step is divided, if need be, to a tenth of `period_from` or less.
// A record that cannot be brought within FIT_TOLERANCE is STATUS_UNSOLVED.
Status motion_adjust(Work *work, const Accelerogram *source, const FitTarget *target, FittedRecord *fitted);

#define ARTIFICIAL_DURATION 30.0 // s
#define ARTIFICIAL_STEP 0.01     // s

typedef struct ArtificialMotion {
    uint64_t seed;
    double duration, step; // s
} ArtificialMotion;

Status motion_generate(Work *work, const ArtificialMotion *motion, const FitTarget *target, FittedRecord *fitted);
