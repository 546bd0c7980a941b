// An order of elimination that keeps the factor of a symmetric matrix sparse.
#pragma once

#include "base/work.h"

// Stands for (column, row) too.
typedef struct SparseEntry {
    int row, column;
    double value;
} SparseEntry;

typedef struct Neighbours {
    int *items;
    int count, capacity;
} Neighbours;

// place[i] is the turn at which unknown i is eliminated, and later[i] lists the unknowns that it is then joined to.
Status minimum_degree(Work *work, int size, const SparseEntry *entries, int entry_count, int *place, Neighbours *later);
