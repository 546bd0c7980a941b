// Orders a graph's vertices so that its matrix has a small profile (reverse Cuthill-McKee).
#pragma once

#include "base/work.h"

// Edges may repeat. order[k] is the vertex that comes k-th. Leaves nothing in the arena.
Status renumber(Work *work, int vertex_count, const int (*edges)[2], int edge_count, int *order);
