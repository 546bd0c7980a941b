#include "numerics/sparse.h"

#include "numerics/vector_clones.h"

#include <stdlib.h>

#define ENTRIES_MAX 40000000

static int compare_ints(const void *a, const void *b) {
    return *(const int *)a - *(const int *)b;
}

static Status lay_out_columns(Work *work, SparseFactor *factor, const Neighbours *later) {
    const int n = factor->size;
    NEW(work, factor->start, n + 1);
    for (int i = 0; i < n; i++)
        factor->start[factor->place[i] + 1] = later[i].count + 1;
    for (int j = 0; j < n; j++) {
        factor->start[j + 1] += factor->start[j];
        if (factor->start[j + 1] > ENTRIES_MAX)
            return FAIL(work, STATUS_INVALID, "the factor of the stiffness has more than %d entries", ENTRIES_MAX);
    }
    factor->count = factor->start[n];
    NEW(work, factor->rows, factor->count);
    for (int i = 0; i < n; i++) {
        int *column = factor->rows + factor->start[factor->place[i]];
        column[0] = factor->place[i];
        for (int k = 0; k < later[i].count; k++)
            column[k + 1] = factor->place[later[i].items[k]];
        qsort(column + 1, later[i].count, sizeof *column, compare_ints);
    }
    return STATUS_OK;
}

// Lists the steps of one sweep by the earliest turn at which each can be taken, so that neighbours in the list are
// independent and the processor overlaps them.
static Status schedule(Work *work, SparseFactor *factor, bool backward) {
    const int n = factor->size, count = factor->count - n;
    const ArenaMark mark = arena_mark(&work->arena);
    int *ready, *turn, *first;
    NEW(work, ready, n);
    NEW(work, turn, factor->count);
    NEW(work, first, count + 2);
    for (int k = 0; k < n; k++) {
        const int j = backward ? n - 1 - k : k;
        for (int p = factor->start[j + 1] - 1; p > factor->start[j]; p--) {
            const int i = factor->rows[p];
            turn[p] = ready[i] > ready[j] ? ready[i] : ready[j];
            ready[backward ? j : i] = turn[p] + 1;
            first[turn[p] + 1]++;
        }
    }
    first[0] = backward ? count : 0;
    for (int t = 0; t < count; t++)
        first[t + 1] += first[t];
    for (int j = 0; j < n; j++)
        for (int p = factor->start[j] + 1; p < factor->start[j + 1]; p++) {
            const int i = factor->rows[p], at = first[turn[p]]++;
            factor->steps[at] = (SparseStep){.to = backward ? j : i, .from = backward ? i : j};
            factor->sources[at] = p;
        }
    arena_rewind(&work->arena, mark);
    return STATUS_OK;
}

Status sparse_prepare(Work *work, int size, const SparseEntry *entries, int entry_count, SparseFactor *factor) {
    Neighbours *later;
    *factor = (SparseFactor){.size = size};
    NEW(work, later, size);
    NEW(work, factor->place, size);
    TRY(minimum_degree(work, size, entries, entry_count, factor->place, later));
    TRY(lay_out_columns(work, factor, later));
    NEW(work, factor->values, factor->count);
    NEW(work, factor->inverse, size);
    NEW(work, factor->steps, 2 * (factor->count - size));
    NEW(work, factor->sources, 2 * (factor->count - size));
    TRY(schedule(work, factor, false));
    return schedule(work, factor, true);
}

int sparse_index(const SparseFactor *factor, int row, int column) {
    int p = factor->start[row < column ? row : column];
    while (factor->rows[p] != (row < column ? column : row))
        p++;
    return p;
}

bool sparse_factor(SparseFactor *factor) {
    const int *start = factor->start, *rows = factor->rows;
    double *values = factor->values;
    for (int j = 0; j < factor->size; j++) {
        if (!(values[start[j]] > 0))
            return false;
        const double inverse = factor->inverse[j] = 1 / values[start[j]];
        const int end = start[j + 1];
        for (int p = start[j] + 1; p < end; p++) {
            const double multiplier = values[p] * inverse;
            for (int q = p, target = start[rows[p]]; q < end; q++, target++) {
                while (rows[target] != rows[q])
                    target++;
                values[target] -= multiplier * values[q];
            }
            values[p] = multiplier;
        }
    }
    for (int k = 0; k < 2 * (factor->count - factor->size); k++)
        factor->steps[k].value = values[factor->sources[k]];
    return true;
}

static inline void sweep(const SparseStep *steps, int count, double *x) {
#pragma GCC unroll 4
    for (int k = 0; k < count; k++)
        x[steps[k].to] -= steps[k].value * x[steps[k].from];
}

VECTOR_CLONES void sparse_solve(const SparseFactor *factor, double *x) {
    const int count = factor->count - factor->size;
    sweep(factor->steps, count, x);
    for (int i = 0; i < factor->size; i++)
        x[i] *= factor->inverse[i];
    sweep(factor->steps + count, count, x);
}
