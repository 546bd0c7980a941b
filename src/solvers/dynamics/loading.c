#include "solvers/dynamics/loading.h"

#include "numerics/vector_clones.h"

#include <math.h>
#include <string.h>

static bool is_supported(const DynamicSystem *system, int node) {
    for (int s = 0; s < system->model->support_count; s++)
        if (system->model->supports[s].node == node &&
            frame_alive(system->model->supports[s].life, system->state->stage))
            return true;
    return false;
}

Status loading_create(Work *work, DynamicSystem *system, const History *history, Loading *loading) {
    *loading = (Loading){.history = history, .size = system->size};
    NEW(work, loading->patterns, (size_t)history->shaking_count * system->size);
    NEW(work, loading->rows, history->force_count);
    NEW(work, loading->cursors, history->shaking_count + history->force_count);
    NEW(work, loading->levels, history->shaking_count + history->force_count);
    for (int k = 0; k < history->shaking_count; k++) {
        const double *along = history->shakings[k].direction;
        dynamic_ground_load(system, (double[3]){-along[0], -along[1], -along[2]},
                            loading->patterns + (size_t)k * system->size);
    }
    for (int k = 0; k < history->force_count; k++) {
        const NodeForce *force = &history->forces[k];
        double weight[6] = {0};
        weight[force->freedom] = 1;
        dynamic_add_to_row(system, force->node, weight, &loading->rows[k]);
        if (loading->rows[k].count == 0 && signal_peak(&force->force) > 0 && !is_supported(system, force->node))
            return FAIL(work, STATUS_INVALID,
                        "a force on node '%s' is out of the analysis_plane, or nothing resists it",
                        system->model->nodes[force->node].name);
    }
    return STATUS_OK;
}

void loading_mark(const Loading *loading, bool *loaded) {
    for (int k = 0; k < loading->history->shaking_count; k++)
        for (int i = 0; i < loading->size; i++)
            loaded[i] = loaded[i] || loading->patterns[(size_t)k * loading->size + i] != 0;
    for (int k = 0; k < loading->history->force_count; k++)
        for (int i = 0; i < loading->rows[k].count; i++)
            loaded[loading->rows[k].index[i]] = true;
}

Status loading_renumber(Work *work, Loading *loading, const int *place, int size) {
    double *patterns;
    NEW(work, patterns, (size_t)loading->history->shaking_count * size);
    for (int k = 0; k < loading->history->shaking_count; k++)
        for (int i = 0; i < loading->size; i++)
            if (place[i] < size)
                patterns[(size_t)k * size + place[i]] = loading->patterns[(size_t)k * loading->size + i];
    for (int k = 0; k < loading->history->force_count; k++)
        for (int i = 0; i < loading->rows[k].count; i++)
            loading->rows[k].index[i] = place[loading->rows[k].index[i]];
    loading->patterns = patterns;
    loading->size = size;
    return STATUS_OK;
}

VECTOR_CLONES void loading_at(Loading *loading, double time, double *load) {
    const History *history = loading->history;
    const int n = loading->size;
    const bool over = time > (history->step_count - history->free_steps) * history->step + TIME_SLACK;
    if (over || history->shaking_count == 0)
        memset(load, 0, n * sizeof *load);
    if (over) {
        memset(loading->levels, 0, (history->shaking_count + history->force_count) * sizeof *loading->levels);
        return;
    }
    for (int k = 0; k < history->shaking_count; k++) {
        const double *pattern = loading->patterns + (size_t)k * n;
        const double level = signal_at(&history->shakings[k].acceleration, time, &loading->cursors[k]);
        loading->levels[k] = level;
        for (int i = 0; i < n; i++)
            load[i] = k == 0 ? level * pattern[i] : load[i] + level * pattern[i];
    }
    for (int k = 0, at = history->shaking_count; k < history->force_count; k++, at++) {
        loading->levels[at] = signal_at(&history->forces[k].force, time, &loading->cursors[at]);
        row_add(&loading->rows[k], loading->levels[at], load);
    }
}

double loading_ground_acceleration(const Loading *loading, int axis) {
    double sum = 0;
    for (int k = 0; k < loading->history->shaking_count; k++)
        sum += loading->levels[k] * loading->history->shakings[k].direction[axis];
    return sum;
}
