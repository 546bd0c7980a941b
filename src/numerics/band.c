#include "numerics/band.h"

#include "numerics/vector_clones.h"

#include <lapacke.h>
#include <math.h>
#include <string.h>

// From this mean width LAPACK's blocked Cholesky is faster than the loops here, if the profile fills most of the band.
enum { LAPACK_WIDTH = 128 };
enum { GROUP_MOST = 6 };

static const size_t value_limit = 250000000;

// The six freedoms of a node in space, or the three of one in a plane or a truss, start at the same column.
static void find_groups(Band *band) {
    for (int i = 0; i < band->size;) {
        int same = 1;
        while (same < GROUP_MOST && i + same < band->size && band->first[i + same] == band->first[i])
            same++;
        const int rows = same == 6 ? 6 : same >= 3 ? 3 : 1;
        for (int r = 0; r < rows; r++)
            band->group[i++] = rows;
    }
}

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
        NEW(work, band->group, band->size_capacity);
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
    find_groups(band);
    band_clear(band);
    return STATUS_OK;
}

void band_clear(Band *band) {
    memset(band->values, 0, band->count * sizeof *band->values);
}

VECTOR_CLONES void band_add(Band *band, double factor, const Band *other) {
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

VECTOR_CLONES void band_multiply(const Band *band, const double *x, double *y) {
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

// The rows of a group are worked on together: their sums are independent, and each earlier row is read once for all.
// These functions are always inlined, with `rows` a constant, so that the loops over the group unroll.
#define GROUP_FUNCTION static inline __attribute__((always_inline)) void
#define EACH_ROW(r, from, end) _Pragma("GCC unroll 6") for (int(r) = (from); (r) < (end); (r)++)
#define FOR_GROUP(function, band, i, ...) \
    ((band)->group[i] == 6   ? function(6, band, __VA_ARGS__) \
     : (band)->group[i] == 3 ? function(3, band, __VA_ARGS__) \
                             : function(1, band, __VA_ARGS__))

// g(i,j) = a(i,j) - sum g(i,k) l(j,k); l(i,j) = g(i,j) / d(j); d(i) = a(i,i) - sum g(i,j) l(i,j).
GROUP_FUNCTION factor_group(int rows, Band *band, int top) {
    const int first = band->first[top];
    double *row[GROUP_MOST], corner[GROUP_MOST][GROUP_MOST], sum[GROUP_MOST];
    EACH_ROW(r, 0, rows) {
        row[r] = band_at(band, top + r, first);
        EACH_ROW(c, 0, r + 1) corner[r][c] = row[r][top - first + c];
    }
    for (int j = first + 1; j < top; j++) {
        const int from = first > band->first[j] ? first : band->first[j];
        const double *earlier = band_at(band, j, from);
        EACH_ROW(r, 0, rows) sum[r] = row[r][j - first];
        for (int k = 0; k < j - from; k++)
            EACH_ROW(r, 0, rows) sum[r] -= row[r][from - first + k] * earlier[k];
        EACH_ROW(r, 0, rows) row[r][j - first] = sum[r];
    }
    for (int j = 0; j < top - first; j++) {
        const double inverse = band->inverse[first + j];
        EACH_ROW(r, 0, rows) {
            sum[r] = row[r][j];
            const double multiplier = row[r][j] = sum[r] * inverse;
            EACH_ROW(c, 0, r + 1) corner[r][c] -= multiplier * sum[c];
        }
    }
    EACH_ROW(j, 0, rows) {
        set_pivot(band, top + j, corner[j][j]);
        const double inverse = band->inverse[top + j];
        EACH_ROW(r, j + 1, rows) {
            const double multiplier = row[r][top - first + j] = corner[r][j] * inverse;
            EACH_ROW(c, j + 1, r + 1) corner[r][c] -= multiplier * corner[c][j];
        }
    }
}

VECTOR_CLONES static void factor_symmetric(Band *band) {
    for (int i = 0; i < band->size; i += band->group[i])
        FOR_GROUP(factor_group, band, i, i);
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

GROUP_FUNCTION forward_group(int rows, const Band *band, int top, double *x) {
    const int first = band->first[top];
    const double *row[GROUP_MOST];
    double sum[GROUP_MOST];
    EACH_ROW(r, 0, rows) {
        row[r] = band_at(band, top + r, first);
        sum[r] = x[top + r];
    }
    for (int j = 0; j < top - first; j++)
        EACH_ROW(r, 0, rows) sum[r] -= row[r][j] * x[first + j];
    EACH_ROW(r, 0, rows) {
        EACH_ROW(c, 0, r) sum[r] -= row[r][top - first + c] * sum[c];
        x[top + r] = sum[r];
    }
}

GROUP_FUNCTION backward_group(int rows, const Band *band, int bottom, double *restrict x) {
    const int top = bottom + 1 - rows, first = band->first[top];
    const double *values = band->upper ? band->upper : band->values, *row[GROUP_MOST];
    double solved[GROUP_MOST];
    EACH_ROW(r, 0, rows) {
        row[r] = values + (band->row[top + r] + first);
        solved[r] = x[top + r];
    }
    EACH_ROW(up, 0, rows) {
        const int r = rows - 1 - up;
        EACH_ROW(c, 0, r) solved[c] -= row[r][top - first + c] * solved[r];
        x[top + r] = solved[r];
    }
    for (int j = 0; j < top - first; j++) {
        double sum = x[first + j];
        EACH_ROW(up, 0, rows) sum -= row[rows - 1 - up][j] * solved[rows - 1 - up];
        x[first + j] = sum;
    }
}

VECTOR_CLONES void band_solve(const Band *band, double *x) {
    for (int i = 0; i < band->size; i += band->group[i])
        FOR_GROUP(forward_group, band, i, i, x);
    for (int i = 0; i < band->size; i++)
        x[i] *= band->inverse[i];
    for (int i = band->size - 1; i >= 0; i -= band->group[i])
        FOR_GROUP(backward_group, band, i, i, x);
}

void band_pivot_shape(const Band *band, int equation, double *x) {
    memset(x, 0, (size_t)band->size * sizeof *x);
    x[equation] = 1;
    for (int i = equation; i > 0; i--)
        backward_group(1, band, i, x);
}
