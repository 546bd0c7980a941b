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
    Packed stiffness, mass, damping;
    SparseFactor factor; // with room for both, and for every site's stiffness
} PiecewiseMatrices;

Status piecewise_matrices(Work *work, const DynamicSystem *system, const Loading *loading, PiecewiseMatrices *matrices);

// Adds scale * matrix to values laid out as the factor's.
void packed_add(const Packed *matrix, double scale, const SparseFactor *factor, double *values);

// x' matrix x
double packed_form(const Packed *matrix, int size, const double *x);

enum { FORM_LANES = 4 };

// The sum of x' matrix x over FORM_LANES vectors, which lie one after another. Taking them together reads the matrix
// once for all. `size` is even, and `room` holds as many numbers as they do.
double packed_forms(const Packed *matrix, int size, const double *vectors, double *room);
