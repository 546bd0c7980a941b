// A symmetric matrix stored by its profile: each row from its first entry to the diagonal. It is factored as L D L',
// with no pivoting, so the count of negative pivots is the count of negative eigenvalues.
#pragma once

#include "base/work.h"

typedef struct Band {
    int size;
    int *first;     // the first column of each row
    int *group;     // of each row: how many rows in a run, itself included, share that column and are solved together
    ptrdiff_t *row; // entry (i, j), first[i] <= j <= i, is values[row[i] + j]
    size_t count;   // of values
    double *values;
    double *upper; // NULL, or entry (j, i) at [row[i] + j] of a matrix that is not symmetric; it is factored as L D U
    double *diagonal; // as it was before factoring
    double *inverse;  // 1 / D
    size_t capacity;
    int size_capacity;
} Band;

typedef struct BandPivots {
    int negative;
    int weakest;  // the equation whose pivot is the smallest share of its diagonal, by size; -1 if there is none
    double ratio; // that share: about 1e-16 or 0 when the matrix is singular
} BandPivots;

// Gives a zeroed or used Band this profile, and clears it. Its memory is used again when it is large enough.
Status band_shape(Work *work, Band *band, int size, const int *first);
void band_clear(Band *band);

// j <= i, within the profile.
static inline double *band_at(const Band *band, int i, int j) {
    return band->values + (band->row[i] + j);
}

// band += factor * other, of the same profile.
void band_add(Band *band, double factor, const Band *other);

// y = band x, for a symmetric band that is not factored.
void band_multiply(const Band *band, const double *x, double *y);

// In place. A zero pivot does not stop it: look at the ratio. `work` lends memory to LAPACK for wide bands.
BandPivots band_factor(Work *work, Band *band);

// x = band^-1 x, once factored.
void band_solve(const Band *band, double *x);

// The movement that the pivot of `equation` resists: 1 there, 0 in later equations, and x' band x is the pivot.
void band_pivot_shape(const Band *band, int equation, double *x);
