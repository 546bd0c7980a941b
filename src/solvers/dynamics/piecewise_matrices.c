#include "solvers/dynamics/piecewise_matrices.h"

#include "numerics/vector_clones.h"

// The off-diagonal places of the stiffness, of the mass, then of the sites.
typedef struct Pattern {
    SparseEntry *entries;
    int count, stiffness_end, mass_end;
} Pattern;

static Status add_band(Work *work, const Band *band, Pattern *pattern) {
    for (int i = 0; i < band->size; i++)
        for (int j = band->first[i]; j < i; j++)
            if (*band_at(band, i, j) != 0)
                PUSH(work, pattern->entries, pattern->count, (SparseEntry){i, j, *band_at(band, i, j)});
    return STATUS_OK;
}

static Status find_pattern(Work *work, const DynamicSystem *system, Pattern *pattern) {
    TRY(add_band(work, &system->stiffness, pattern));
    pattern->stiffness_end = pattern->count;
    TRY(add_band(work, &system->mass, pattern));
    pattern->mass_end = pattern->count;
    for (int s = 0; s < system->site_count; s++) {
        const ShortRow *row = &system->sites[s].row;
        for (int i = 0; i < row->count; i++)
            for (int j = 0; j < i; j++)
                PUSH(work, pattern->entries, pattern->count, (SparseEntry){row->index[i], row->index[j], 0});
    }
    return STATUS_OK;
}

static int family_of(int *parent, int i) {
    while (parent[i] != i)
        i = parent[i] = parent[parent[i]];
    return i;
}

// An equation that no entry joins to a loaded one stays at rest, as a plane frame's does out of its plane.
static Status number_moving(Work *work, const Pattern *pattern, const Loading *loading, PiecewiseMatrices *matrices) {
    const int n = loading->size;
    int *parent;
    bool *moves;
    NEW(work, parent, n);
    NEW(work, moves, n);
    NEW(work, matrices->place, n);
    for (int i = 0; i < n; i++)
        parent[i] = i;
    for (int k = 0; k < pattern->count; k++) {
        const int family = family_of(parent, pattern->entries[k].row);
        parent[family] = family_of(parent, pattern->entries[k].column);
    }
    loading_mark(loading, moves);
    for (int i = 0; i < n; i++)
        if (moves[i])
            moves[family_of(parent, i)] = true;
    for (int i = 0; i < n; i++)
        matrices->place[i] = moves[family_of(parent, i)] ? matrices->size++ : -1;
    return STATUS_OK;
}

// The entries from `first` to `end` that move, at their places.
static Status pick(Work *work, const Pattern *pattern, int first, int end, const PiecewiseMatrices *matrices,
                   Packed *picked) {
    NEW(work, picked->entries, end - first);
    for (int k = first; k < end; k++) {
        const SparseEntry entry = pattern->entries[k];
        const int row = matrices->place[entry.row];
        if (row >= 0 && row < matrices->size)
            picked->entries[picked->count++] = (SparseEntry){row, matrices->place[entry.column], entry.value};
    }
    return STATUS_OK;
}

static Status pick_diagonal(Work *work, const Band *band, const PiecewiseMatrices *matrices, Packed *picked) {
    NEW(work, picked->diagonal, matrices->size + 1);
    for (int i = 0; i < band->size; i++)
        picked->diagonal[matrices->place[i]] = *band_at(band, i, i);
    return STATUS_OK;
}

static Status find_damping(Work *work, Rayleigh rayleigh, PiecewiseMatrices *matrices) {
    const Packed *terms[] = {&matrices->mass, &matrices->stiffness};
    const double factors[] = {rayleigh.mass, rayleigh.stiffness};
    Packed *damping = &matrices->damping;
    NEW(work, damping->diagonal, matrices->size);
    NEW(work, damping->entries, matrices->mass.count + matrices->stiffness.count);
    for (int t = 0; t < COUNT_OF(terms); t++) {
        for (int i = 0; i < matrices->size; i++)
            damping->diagonal[i] += factors[t] * terms[t]->diagonal[i];
        for (int k = 0; k < terms[t]->count && factors[t] > 0; k++) {
            damping->entries[damping->count] = terms[t]->entries[k];
            damping->entries[damping->count++].value *= factors[t];
        }
    }
    return STATUS_OK;
}

Status piecewise_matrices(Work *work, const DynamicSystem *system, const Loading *loading,
                          PiecewiseMatrices *matrices) {
    Pattern pattern = {0};
    Packed all = {0};
    *matrices = (PiecewiseMatrices){0};
    TRY(find_pattern(work, system, &pattern));
    TRY(number_moving(work, &pattern, loading, matrices));
    TRY(pick(work, &pattern, 0, pattern.count, matrices, &all));
    TRY(sparse_prepare(work, matrices->size, all.entries, all.count, &matrices->factor));
    matrices->size = matrices->factor.size;
    for (int i = 0; i < system->size; i++)
        matrices->place[i] = matrices->place[i] < 0 ? matrices->size : matrices->factor.place[matrices->place[i]];
    TRY(pick(work, &pattern, 0, pattern.stiffness_end, matrices, &matrices->stiffness));
    TRY(pick(work, &pattern, pattern.stiffness_end, pattern.mass_end, matrices, &matrices->mass));
    TRY(pick_diagonal(work, &system->stiffness, matrices, &matrices->stiffness));
    TRY(pick_diagonal(work, &system->mass, matrices, &matrices->mass));
    return find_damping(work, loading->history->damping, matrices);
}

void packed_add(const Packed *matrix, double scale, const SparseFactor *factor, double *values) {
    for (int i = 0; i < factor->size; i++)
        values[factor->start[i]] += scale * matrix->diagonal[i];
    for (const SparseEntry *entry = matrix->entries; entry < matrix->entries + matrix->count; entry++)
        values[sparse_index(factor, entry->row, entry->column)] += scale * entry->value;
}

double packed_form(const Packed *matrix, int size, const double *x) {
    double sum = 0;
    for (const SparseEntry *entry = matrix->entries; entry < matrix->entries + matrix->count; entry++)
        sum += 2 * entry->value * x[entry->row] * x[entry->column];
    for (int i = 0; i < size; i++)
        sum += matrix->diagonal[i] * x[i] * x[i];
    return sum;
}

typedef double Lanes __attribute__((vector_size(FORM_LANES * sizeof(double)), aligned(sizeof(double)), may_alias));

VECTOR_CLONES double packed_forms(const Packed *matrix, int size, const double *restrict vectors,
                                  double *restrict room) {
    const double *a = vectors, *b = a + size, *c = b + size, *d = c + size;
    const SparseEntry *entry = matrix->entries, *end = entry + matrix->count;
    Lanes *x = (Lanes *)room, odd = {0}, even = {0};
    for (int i = 0; i < size; i += 2) {
        const Lanes first = {a[i], b[i], c[i], d[i]}, second = {a[i + 1], b[i + 1], c[i + 1], d[i + 1]};
        even += matrix->diagonal[i] * first * first;
        odd += matrix->diagonal[i + 1] * second * second;
        x[i] = first;
        x[i + 1] = second;
    }
    const Lanes own = even + odd;
    odd = even = (Lanes){0};
    for (; end - entry >= 2; entry += 2) {
        even += entry[0].value * x[entry[0].row] * x[entry[0].column];
        odd += entry[1].value * x[entry[1].row] * x[entry[1].column];
    }
    if (entry < end)
        even += entry->value * x[entry->row] * x[entry->column];
    double sum = 0;
    for (int lane = 0; lane < FORM_LANES; lane++)
        sum += own[lane] + 2 * (even[lane] + odd[lane]);
    return sum;
}
