// The loads of a time history as a right-hand side.
#pragma once

#include "solvers/dynamics/history.h"

typedef struct Loading {
    const History *history;
    int size;
    double *patterns; // -M r of each shaking
    ShortRow *rows;   // of each node force
    int *cursors;     // where each signal was last read: the shakings', then the forces'
    double *levels;   // and what it gave
} Loading;

Status loading_create(Work *work, DynamicSystem *system, const History *history, Loading *loading);

// Sets loaded[i] for each equation that a load reaches.
void loading_mark(const Loading *loading, bool *loaded);

// Moves equation i to place[i]. Those whose place is `size` have no load, and are dropped.
Status loading_renumber(Work *work, Loading *loading, const int *place, int size);

void loading_at(Loading *loading, double time, double *load);

// Along a global axis, at the time last asked for.
double loading_ground_acceleration(const Loading *loading, int axis);
