#include "kinds/frame/history_damping.h"

#include <math.h>

static Status choose_modes(Work *work, const HistoryRow *row, DynamicSystem *system, const History *history,
                           Modes *modes, int chosen[2]) {
    if (row->damping_mode_1 != INTEGER_ABSENT) {
        chosen[0] = row->damping_mode_1 - 1;
        chosen[1] = row->damping_mode_2 - 1;
        if (chosen[0] >= modes->count || chosen[1] >= modes->count)
            return FAIL(work, STATUS_INVALID, "the structure has only %d modes to fit the damping to", modes->count);
        if (modes_coincide(&modes->items[chosen[0]], &modes->items[chosen[1]]))
            return FAIL(work, STATUS_INVALID, "the two modes for the damping have one frequency");
        return STATUS_OK;
    }
    TRY(history_leading_modes(work, system, history, modes, chosen));
    chosen[0] = chosen[0] < 0 ? 0 : chosen[0]; // the loads go straight to the supports
    return STATUS_OK;
}

static Status fit_damping(Work *work, const FrameRun *run, const HistoryRow *row, DynamicSystem *system,
                          History *history, HistoryResult *result) {
    const bool named = row->damping_mode_1 != INTEGER_ABSENT;
    ModalRow modal = row->modal;
    Modes modes;
    const double **directions;
    int chosen[2];
    NEW(work, directions, history->shaking_count);
    for (int k = 0; k < history->shaking_count; k++)
        directions[k] = history->shakings[k].direction;
    const MassNeed need = {directions, named ? 0 : history->shaking_count, LEADING_MASS_SOUGHT, LEADING_MASS_LEAST,
                           "or name the damping's two modes"};
    if (named)
        modal.modes = (int)fmax(modal.modes == INTEGER_ABSENT ? USUAL_MODES : modal.modes,
                                fmax(row->damping_mode_1, row->damping_mode_2));
    TRY(modal_solve(work, run, &modal, need, system, &modes));
    TRY(choose_modes(work, row, system, history, &modes, chosen));
    result->mass_ratio = modes_mass_ratio(&modes, directions, history->shaking_count);
    const Mode *first = &modes.items[chosen[0]], *second = chosen[1] < 0 ? NULL : &modes.items[chosen[1]];
    const Rayleigh damping = history->damping = named ? rayleigh_through(first, second) : rayleigh_fit(first, second);
    if (damping.mass < 0 || damping.stiffness < 0)
        return FAIL(work, STATUS_INVALID,
                    "the ratios of modes %d and %d need negative damping (mass %g, stiffness %g): choose other modes",
                    chosen[0] + 1, chosen[1] + 1, damping.mass, damping.stiffness);
    result->damping_mode_1 = chosen[0] + 1;
    result->damping_1 = rayleigh_ratio(damping, first->omega);
    if (second) {
        result->damping_mode_2 = chosen[1] + 1;
        result->damping_2 = rayleigh_ratio(damping, second->omega);
    }
    return STATUS_OK;
}

Status history_find_damping(Work *work, const FrameRun *run, const HistoryRow *row, DynamicSystem *system,
                            History *history, HistoryResult *result) {
    const bool named = row->damping_mode_1 != INTEGER_ABSENT;
    if (named != (row->damping_mode_2 != INTEGER_ABSENT))
        return FAIL(work, STATUS_INVALID, "give both damping_mode_1 and damping_mode_2, or neither");
    if (isnan(row->mass_damping) && isnan(row->stiffness_damping))
        return fit_damping(work, run, row, system, history, result);
    if (named || !isnan(row->modal.damping))
        return FAIL(
            work, STATUS_INVALID,
            "give either mass_damping and stiffness_damping, or the damping ratio and the modes to fit them to");
    history->damping = (Rayleigh){fmax(row->mass_damping, 0), fmax(row->stiffness_damping, 0)};
    return STATUS_OK;
}
