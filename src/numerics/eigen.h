// The largest eigenvalues of a symmetric operator that has none below zero, by Lanczos iteration.
#pragma once

#include "base/work.h"

enum { EIGEN_REPEATS_MAX = 100 }; // of the last value, beyond the count wanted

typedef struct EigenProblem {
    int size;
    void (*apply)(void *context, const double *x, double *y); // y = A x
    // How many eigenvalues exceed `value`, from a Sturm sequence. It proves that none was missed.
    int (*count_above)(void *context, double value);
    void *context;
} EigenProblem;

typedef struct EigenPairs {
    int count;
    int left_out;    // repeats of the last value that were not found, as there are too many
    double *values;  // falling
    double *vectors; // orthonormal, one after another
} EigenPairs;

// Gives `wanted` pairs; more if the last is repeated, and fewer if the operator has no more above zero.
Status eigen_largest(Work *work, const EigenProblem *problem, int wanted, EigenPairs *pairs);
