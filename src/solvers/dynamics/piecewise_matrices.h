// The matrices of a time history with small displacements, cut down to the equations that its loads can move.
#pragma once

#include "numerics/sparse.h"
#include "solvers/dynamics/loading.h"

// A symmetric matrix in the factor's order, without its zeros.
typedef struct Packed {
    double *diagonal;
    SparseEntry *entries; // off the diagonal, each pair once
    int count;
} Packed;

typedef struct PiecewiseMatrices {
    int size;
    int *place; // of each of the frame's equations, or `size`
    Packed stiffness, mass;
    SparseFactor factor; // with room for both, and for every site's stiffness
} PiecewiseMatrices;

Status piecewise_matrices(Work *work, const DynamicSystem *system, const Loading *loading, PiecewiseMatrices *matrices);

// Adds scale * matrix to values laid out as the factor's.
void packed_add(const Packed *matrix, double scale, const SparseFactor *factor, double *values);

// x' matrix x, without the diagonal. Separate sums let the additions overlap.
static inline double packed_off_diagonal_form(const Packed *matrix, const double *x) {
    const SparseEntry *entry = matrix->entries, *end = entry + matrix->count;
    double first = 0, second = 0, third = 0;
    for (; end - entry >= 3; entry += 3) {
        first += entry[0].value * x[entry[0].row] * x[entry[0].column];
        second += entry[1].value * x[entry[1].row] * x[entry[1].column];
        third += entry[2].value * x[entry[2].row] * x[entry[2].column];
    }
    for (; entry < end; entry++)
        first += entry->value * x[entry->row] * x[entry->column];
    return 2 * (first + second + third);
}
