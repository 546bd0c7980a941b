#include "numerics/pairing.h"

#define CLOSE_LIKENESS 0.6

typedef struct Pairing {
    int *first, *neighbours; // those of i, itself among them, run from first[i] to first[i + 1]
    int *slot;               // -1 until it is paired
    int *shared, *met;       // room for one search
} Pairing;

static Status list_neighbours(Work *work, int size, const SparseEntry *entries, int entry_count, Pairing *pairing) {
    int *first;
    NEW(work, first, size + 1);
    NEW(work, pairing->neighbours, size + 2 * (size_t)entry_count);
    for (int k = 0; k < entry_count; k++) {
        first[entries[k].row]++;
        first[entries[k].column]++;
    }
    for (int i = 0, end = 0; i <= size; i++)
        first[i] = end += first[i] + (i < size);
    for (int k = 0; k < entry_count; k++) {
        pairing->neighbours[--first[entries[k].row]] = entries[k].column;
        pairing->neighbours[--first[entries[k].column]] = entries[k].row;
    }
    for (int i = 0; i < size; i++)
        pairing->neighbours[--first[i]] = i;
    pairing->first = first;
    return STATUS_OK;
}

// The unpaired unknown with the greatest likeness above `least`, or -1. Likeness is the neighbours that two share, over
// the mean of their counts.
static int most_alike(const Pairing *pairing, int i, double least) {
    const int *first = pairing->first, *neighbours = pairing->neighbours;
    int count = 0, best = -1;
    for (int p = first[i]; p < first[i + 1]; p++)
        for (int q = first[neighbours[p]]; q < first[neighbours[p] + 1]; q++) {
            const int j = neighbours[q];
            if (j != i && pairing->slot[j] < 0 && pairing->shared[j]++ == 0)
                pairing->met[count++] = j;
        }
    for (int k = 0; k < count; k++) {
        const int j = pairing->met[k];
        const double likeness = 2.0 * pairing->shared[j] / (first[i + 1] - first[i] + first[j + 1] - first[j]);
        pairing->shared[j] = 0;
        if (likeness > least) {
            least = likeness;
            best = j;
        }
    }
    return best;
}

Status pair_unknowns(Work *work, int size, const SparseEntry *entries, int entry_count, int *slot, int *pair_count) {
    const ArenaMark mark = arena_mark(&work->arena);
    Pairing pairing = {.slot = slot};
    NEW(work, pairing.shared, size);
    NEW(work, pairing.met, size);
    TRY(list_neighbours(work, size, entries, entry_count, &pairing));
    for (int i = 0; i < size; i++)
        slot[i] = -1;
    *pair_count = 0;
    for (int last = 0; last < 2; last++)
        for (int i = 0; i < size; i++) {
            if (slot[i] >= 0)
                continue;
            const int partner = most_alike(&pairing, i, last ? 0 : CLOSE_LIKENESS);
            if (partner >= 0)
                slot[partner] = 2 * *pair_count + 1;
            if (partner >= 0 || last)
                slot[i] = 2 * (*pair_count)++;
        }
    arena_rewind(&work->arena, mark);
    return STATUS_OK;
}
