#include "numerics/sparse.h"

#include "numerics/pairing.h"
#include "numerics/vector_clones.h"

#include <stdlib.h>
#include <string.h>

#define ENTRIES_MAX 40000000

enum { BATCH = 8 };

static int compare_ints(const void *a, const void *b) {
    return *(const int *)a - *(const int *)b;
}

// Pair k is eliminated at turn[k], and is then joined to the pairs later[k].
static Status lay_out_columns(Work *work, SparseFactor *factor, const int *turn, const Neighbours *later) {
    const int n = factor->size;
    NEW(work, factor->start, n + 1);
    for (int k = 0; k < n / 2; k++) {
        factor->start[2 * turn[k] + 1] = 2 * later[k].count + 2;
        factor->start[2 * turn[k] + 2] = 2 * later[k].count + 1;
        factor->block_count += later[k].count;
    }
    for (int j = 0; j < n; j++) {
        factor->start[j + 1] += factor->start[j];
        if (factor->start[j + 1] > ENTRIES_MAX)
            return FAIL(work, STATUS_INVALID, "the factor of the stiffness has more than %d entries", ENTRIES_MAX);
    }
    factor->count = factor->start[n];
    NEW(work, factor->rows, factor->count);
    for (int k = 0; k < n / 2; k++) {
        const int j = 2 * turn[k], length = 2 * later[k].count + 2;
        int *column = factor->rows + factor->start[j];
        for (int p = 0; p < length; p++)
            column[p] = (p < 2 ? j : 2 * turn[later[k].items[p / 2 - 1]]) + p % 2;
        qsort(column, length, sizeof *column, compare_ints);
        memcpy(column + length, column + 1, (length - 1) * sizeof *column);
    }
    return STATUS_OK;
}

// Lists the steps of one sweep by the earliest turn at which each can be taken, so that neighbours in the list are
// independent and the processor overlaps them.
static Status schedule(Work *work, SparseFactor *factor, bool backward) {
    const int n = factor->size, count = factor->block_count;
    const ArenaMark mark = arena_mark(&work->arena);
    int *ready, *turn, *first;
    NEW(work, ready, n);
    NEW(work, turn, factor->count);
    NEW(work, first, count + 2);
    for (int k = 0; k < n; k += 2) {
        const int j = backward ? n - 2 - k : k;
        for (int p = factor->start[j + 1] - 2; p > factor->start[j]; p -= 2) {
            const int i = factor->rows[p];
            turn[p] = ready[i] > ready[j] ? ready[i] : ready[j];
            ready[backward ? j : i] = turn[p] + 1;
            first[turn[p] + 1]++;
        }
    }
    first[0] = backward ? count : 0;
    for (int t = 0; t < count; t++)
        first[t + 1] += first[t];
    for (int j = 0; j < n; j += 2)
        for (int p = factor->start[j] + 2; p < factor->start[j + 1]; p += 2) {
            const int i = factor->rows[p], at = first[turn[p]]++;
            factor->steps[at] = (SparseStep){.to = backward ? j : i, .from = backward ? i : j};
            factor->sources[at] = p;
        }
    arena_rewind(&work->arena, mark);
    return STATUS_OK;
}

Status sparse_prepare(Work *work, int size, const SparseEntry *entries, int entry_count, SparseFactor *factor) {
    Neighbours *later;
    SparseEntry *joins;
    int *slot, *turn, pair_count;
    NEW(work, slot, size);
    NEW(work, joins, entry_count);
    TRY(pair_unknowns(work, size, entries, entry_count, slot, &pair_count));
    for (int k = 0; k < entry_count; k++)
        joins[k] = (SparseEntry){slot[entries[k].row] / 2, slot[entries[k].column] / 2, 0};
    NEW(work, later, pair_count);
    NEW(work, turn, pair_count);
    TRY(minimum_degree(work, pair_count, joins, entry_count, turn, later));
    *factor = (SparseFactor){.size = 2 * pair_count};
    NEW(work, factor->place, size);
    NEW(work, factor->taken, factor->size);
    for (int i = 0; i < size; i++) {
        factor->place[i] = 2 * turn[slot[i] / 2] + slot[i] % 2;
        factor->taken[factor->place[i]] = true;
    }
    TRY(lay_out_columns(work, factor, turn, later));
    NEW(work, factor->values, factor->count);
    NEW(work, factor->inverses, pair_count);
    NEW(work, factor->steps, 2 * factor->block_count);
    NEW(work, factor->sources, 2 * factor->block_count);
    TRY(schedule(work, factor, false));
    return schedule(work, factor, true);
}

int sparse_index(const SparseFactor *factor, int row, int column) {
    int p = factor->start[row < column ? row : column];
    while (factor->rows[p] != (row < column ? column : row))
        p++;
    return p;
}

// With U = [1 0; u 1] the part of L within a pair, its pivot is U D U', and its blocks of L are multiplied by U^-1.
static void gather_blocks(SparseFactor *factor) {
    const int *start = factor->start;
    const double *values = factor->values;
    for (int j = 0; j < factor->size; j += 2) {
        const double u = values[start[j] + 1], first = 1 / values[start[j]], second = 1 / values[start[j + 1]];
        const double inverse[2][2] = {{first + u * u * second, -u * second}, {-u * second, second}};
        memcpy(factor->inverses[j / 2], inverse, sizeof inverse);
    }
    for (int k = 0; k < 2 * factor->block_count; k++) {
        SparseStep *step = &factor->steps[k];
        const bool backward = k >= factor->block_count;
        const int j = backward ? step->to : step->from;
        const double *left = values + factor->sources[k], *right = left + (start[j + 1] - start[j] - 1);
        for (int i = 0; i < 2; i++) {
            *(backward ? &step->columns[i][0] : &step->columns[0][i]) = left[i] - right[i] * values[start[j] + 1];
            *(backward ? &step->columns[i][1] : &step->columns[1][i]) = right[i];
        }
    }
}

bool sparse_factor(SparseFactor *factor) {
    const int *start = factor->start, *rows = factor->rows;
    double *values = factor->values;
    for (int j = 0; j < factor->size; j++) {
        if (!factor->taken[j])
            values[start[j]] = 1;
        if (!(values[start[j]] > 0))
            return false;
        const double inverse = 1 / values[start[j]];
        const int end = start[j + 1];
        for (int p = start[j] + 1; p < end; p++) {
            const double multiplier = values[p] * inverse;
            for (int q = p, target = start[rows[p]]; q < end && multiplier != 0; q++, target++) {
                while (rows[target] != rows[q])
                    target++;
                values[target] -= multiplier * values[q];
            }
            values[p] = multiplier;
        }
    }
    gather_blocks(factor);
    return true;
}

typedef double Pair __attribute__((vector_size(2 * sizeof(double)), aligned(sizeof(double)), may_alias));

static inline void take_step(const SparseStep *step, int to, double *x) {
    const Pair *columns = (const Pair *)step->columns;
    Pair *pair = (Pair *)(x + to);
    *pair = *pair - columns[0] * x[step->from] - columns[1] * x[step->from + 1];
}

// Where the processor may not guess, each load waits for the addresses of the stores before it: so those are read
// early.
static inline void sweep(const SparseStep *steps, int count, double *x) {
    int k = 0;
    for (; k + BATCH <= count; k += BATCH) {
        int to[BATCH];
#pragma GCC unroll 8
        for (int i = 0; i < BATCH; i++)
            to[i] = steps[k + i].to;
#pragma GCC unroll 8
        for (int i = 0; i < BATCH; i++)
            take_step(&steps[k + i], to[i], x);
    }
    for (; k < count; k++)
        take_step(&steps[k], steps[k].to, x);
}

VECTOR_CLONES void sparse_solve(const SparseFactor *factor, double *x) {
    const Pair *inverse = (const Pair *)factor->inverses;
    const int size = factor->size, count = factor->block_count;
    sweep(factor->steps, count, x);
    for (int j = 0; j < size; j += 2)
        *(Pair *)(x + j) = inverse[j] * x[j] + inverse[j + 1] * x[j + 1];
    sweep(factor->steps + count, count, x);
}
