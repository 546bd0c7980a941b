// Puts the unknowns of a sparse symmetric matrix in pairs that have much the same neighbours, such as a beam's
// deflection and its slope, so that its blocks of 2 x 2 hold few zeros.
#pragma once

#include "numerics/minimum_degree.h"

// Unknown i is member slot[i] % 2 of pair slot[i] / 2. One that finds no partner has a pair to itself.
Status pair_unknowns(Work *work, int size, const SparseEntry *entries, int entry_count, int *slot, int *pair_count);
