// L D L' of a sparse positive definite matrix that is solved many thousand times. Preparing it costs more than
// factoring a Band; in return a solve touches no zero, and its steps seldom wait for each other.
#pragma once

#include "numerics/minimum_degree.h"

// x[to] -= value * x[from]
typedef struct SparseStep {
    int to, from;
    double value;
} SparseStep;

typedef struct SparseFactor {
    int size, count;
    int *place; // of each unknown in the factor's own order, which everything below is in
    int *start; // column j is values[start[j]] to values[start[j + 1] - 1], its diagonal first
    int *rows;
    double *values; // `count` of them: the matrix, until sparse_factor overwrites it
    double *inverse;
    SparseStep *steps; // forward, then backward
    int *sources;      // of each step's value
} SparseFactor;

// Only the places of the entries are read. They may repeat.
Status sparse_prepare(Work *work, int size, const SparseEntry *entries, int entry_count, SparseFactor *factor);

// Where one of those entries is in `values`.
int sparse_index(const SparseFactor *factor, int row, int column);

// False if the matrix is not positive definite.
bool sparse_factor(SparseFactor *factor);

void sparse_solve(const SparseFactor *factor, double *x);
