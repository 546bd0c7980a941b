// L D L' of a sparse positive definite matrix that is solved many thousand times. Preparing it costs more than
// factoring a Band; in return a solve takes two unknowns at a time, touches few zeros, and its steps seldom wait for
// each other.
#pragma once

#include "numerics/minimum_degree.h"

// The pair at x[to] loses `columns` times the pair at x[from].
typedef struct SparseStep {
    int to, from;
    double columns[2][2];
} SparseStep;

typedef struct SparseFactor {
    int size;    // of the factor: the unknowns, and a filler beside each that has no partner
    int *place;  // of each unknown in the factor's own order, which everything below is in
    bool *taken; // of each place; false at a filler, which is joined to nothing
    int *start;  // column j is values[start[j]] to values[start[j + 1] - 1], its diagonal first
    int *rows;
    double *values; // `count` of them: the matrix, until sparse_factor overwrites it
    int count, block_count;
    double (*inverses)[2][2]; // of each pair's pivot
    SparseStep *steps;        // `block_count` forward, then as many backward
    int *sources;             // where each step's block starts in `values`
} SparseFactor;

// Only the places of the entries are read. They may repeat.
Status sparse_prepare(Work *work, int size, const SparseEntry *entries, int entry_count, SparseFactor *factor);

// Where one of those entries is in `values`.
int sparse_index(const SparseFactor *factor, int row, int column);

// False if the matrix is not positive definite.
bool sparse_factor(SparseFactor *factor);

void sparse_solve(const SparseFactor *factor, double *x);
