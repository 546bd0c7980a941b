// The largest eigenvalues of a symmetric operator that has none below zero, by Lanczos iteration.
#pragma once

#include "base/work.h"

enum { EIGEN_PAIRS_MAX = 2000 }; // with the repeats of the last one wanted

typedef struct EigenProblem {
    int size;
    void (*apply)(void *context, const double *x, double *y); // y = A x
    // How many eigenvalues exceed `value`, from a Sturm sequence. It proves that none was missed.
    int (*count_above)(void *context, double value);
    void *context;
} EigenProblem;

typedef struct EigenPairs {
    int count;
    double *values;  // falling
    double *vectors; // orthonormal, one after another
} EigenPairs;

// Gives `wanted` pairs; more if the last is repeated, and fewer if the operator has no more above zero.
Status eigen_largest(Work *work, const EigenProblem *problem, int wanted, EigenPairs *pairs);
