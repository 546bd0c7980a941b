#include "numerics/band.h"

#include "numerics/vector.h"

#include <lapacke.h>
#include <math.h>
#include <string.h>

// From this mean width LAPACK's blocked Cholesky is faster than the loops here, if the profile fills most of the band.
enum { LAPACK_WIDTH = 64 };

static const size_t value_limit = 250000000;

Status band_shape(Work *work, Band *band, int size, const int *first) {
    size_t count = 0;
    for (int i = 0; i < size; i++)
        count += (size_t)(i - first[i] + 1);
    if (count > value_limit)
        return FAIL(work, STATUS_INVALID, "the stiffness matrix needs %zu numbers, and the limit is %zu", count,
                    value_limit);
    if (!band->first || size > band->size_capacity) {
        band->size_capacity = band->first ? 2 * size : size;
        NEW(work, band->first, band->size_capacity);
        NEW(work, band->row, band->size_capacity);
        NEW(work, band->diagonal, band->size_capacity);
        NEW(work, band->inverse, band->size_capacity);
    }
    if (!band->values || count > band->capacity) {
        band->capacity = band->values ? count + count / 2 : count;
        NEW(work, band->values, band->capacity);
    }
    band->size = size;
    band->count = count;
    band->upper = NULL;
    ptrdiff_t start = 0;
    for (int i = 0; i < size; i++) {
        band->first[i] = first[i];
        band->row[i] = start - first[i];
        start += i - first[i] + 1;
    }
    band_clear(band);
    return STATUS_OK;
}

void band_clear(Band *band) {
    memset(band->values, 0, band->count * sizeof *band->values);
}

void band_add(Band *band, double factor, const Band *other) {
    for (size_t k = 0; k < band->count; k++)
        band->values[k] += factor * other->values[k];
}

static inline double dot(const double *a, const double *b, int count) {
    double sum[4] = {0};
    int k = 0;
    for (; k + 4 <= count; k += 4)
        for (int lane = 0; lane < 4; lane++)
            sum[lane] += a[k + lane] * b[k + lane];
    for (; k < count; k++)
        sum[0] += a[k] * b[k];
    return (sum[0] + sum[2]) + (sum[1] + sum[3]);
}

void band_multiply(const Band *band, const double *x, double *y) {
    for (int i = 0; i < band->size; i++) {
        int first = band->first[i];
        const double *row = band_at(band, i, first);
        y[i] = dot(row, x + first, i - first + 1);
        for (int j = first; j < i; j++)
            y[j] += row[j - first] * x[i];
    }
}

// A pivot of exactly zero is replaced, so that the rest stays finite and the pivot's shape can be found.
static void set_pivot(Band *band, int i, double pivot) {
    *band_at(band, i, i) = pivot;
    double stand_in = band->diagonal[i] != 0 ? band->diagonal[i] : 1;
    band->inverse[i] = 1 / (pivot != 0 ? pivot : stand_in);
}

// Row by row: g(i,j) = a(i,j) - sum g(i,k) l(j,k); l(i,j) = g(i,j) / d(j); d(i) = a(i,i) - sum g(i,j) l(i,j).
static void factor_symmetric(Band *band) {
    for (int i = 0; i < band->size; i++) {
        int first = band->first[i];
        double *row = band_at(band, i, first);
        for (int j = first + 1; j < i; j++) {
            int from = first > band->first[j] ? first : band->first[j];
            row[j - first] -= dot(row + (from - first), band_at(band, j, from), j - from);
        }
        double pivot = row[i - first];
        for (int j = first; j < i; j++) {
            double g = row[j - first];
            row[j - first] = g * band->inverse[j];
            pivot -= g * row[j - first];
        }
        set_pivot(band, i, pivot);
    }
}

static void factor_general(Band *band) {
    for (int i = 0; i < band->size; i++) {
        int first = band->first[i];
        double *row = band_at(band, i, first), *column = band->upper + (band->row[i] + first);
        for (int j = first + 1; j < i; j++) {
            int from = first > band->first[j] ? first : band->first[j];
            row[j - first] -= dot(row + (from - first), band->upper + (band->row[j] + from), j - from);
            column[j - first] -= dot(column + (from - first), band_at(band, j, from), j - from);
        }
        double pivot = row[i - first];
        for (int j = first; j < i; j++) {
            row[j - first] *= band->inverse[j];
            pivot -= row[j - first] * column[j - first];
            column[j - first] *= band->inverse[j];
        }
        set_pivot(band, i, pivot);
    }
}

// False, with the band untouched, when it is narrow, ragged or not positive definite.
static bool factor_by_lapack(Work *work, Band *band) {
    int size = band->size, width = 0;
    if (band->count <= (size_t)size * LAPACK_WIDTH)
        return false;
    for (int i = 0; i < size; i++)
        width = i - band->first[i] > width ? i - band->first[i] : width;
    size_t stride = (size_t)width + 1;
    if (2 * band->count < stride * (size_t)size)
        return false;
    ArenaMark mark = arena_mark(&work->arena);
    double *packed = arena_alloc(&work->arena, stride * (size_t)size, sizeof *packed);
    for (int i = 0; packed && i < size; i++)
        for (int j = band->first[i]; j <= i; j++)
            packed[stride * (size_t)j + (size_t)(i - j)] = *band_at(band, i, j);
    bool done = packed && LAPACKE_dpbtrf_work(LAPACK_COL_MAJOR, 'L', size, width, packed, width + 1) == 0;
    for (int i = 0; done && i < size; i++) {
        for (int j = band->first[i]; j < i; j++)
            *band_at(band, i, j) = packed[stride * (size_t)j + (size_t)(i - j)] / packed[stride * (size_t)j];
        set_pivot(band, i, packed[stride * (size_t)i] * packed[stride * (size_t)i]);
    }
    arena_rewind(&work->arena, mark);
    return done;
}

BandPivots band_factor(Work *work, Band *band) {
    for (int i = 0; i < band->size; i++)
        band->diagonal[i] = *band_at(band, i, i);
    if (band->upper)
        factor_general(band);
    else if (!factor_by_lapack(work, band))
        factor_symmetric(band);
    BandPivots pivots = {.weakest = -1, .ratio = INFINITY};
    for (int i = 0; i < band->size; i++) {
        double pivot = *band_at(band, i, i);
        double ratio = band->diagonal[i] != 0 && isfinite(pivot) ? fabs(pivot / band->diagonal[i]) : 0;
        pivots.negative += pivot < 0;
        if (ratio < pivots.ratio) {
            pivots.ratio = ratio;
            pivots.weakest = i;
        }
    }
    return pivots;
}

static void substitute_back(const Band *band, int last, double *x) {
    const double *values = band->upper ? band->upper : band->values;
    for (int i = last; i > 0; i--) {
        int first = band->first[i];
        vector_add(x + first, -x[i], values + (band->row[i] + first), i - first);
    }
}

void band_solve(const Band *band, double *x) {
    for (int i = 0; i < band->size; i++)
        x[i] -= dot(band_at(band, i, band->first[i]), x + band->first[i], i - band->first[i]);
    for (int i = 0; i < band->size; i++)
        x[i] *= band->inverse[i];
    substitute_back(band, band->size - 1, x);
}

void band_pivot_shape(const Band *band, int equation, double *x) {
    memset(x, 0, (size_t)band->size * sizeof *x);
    x[equation] = 1;
    substitute_back(band, equation, x);
}
