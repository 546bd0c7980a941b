// The Rayleigh damping of one row of time_histories.
#pragma once

#include "kinds/frame/dynamics_case.h"

typedef struct HistoryRow {
    ModalRow modal;
    double direction[3];
    int motion, damping_mode_1, damping_mode_2, envelopes;
    double step, duration, free_vibration, beta, gamma;
    double mass_damping, stiffness_damping, output_step, energy_tolerance;
} HistoryRow;

// A row of history_results.
typedef struct HistoryResult {
    const char *time_history;
    int steps, halved_steps, damping_mode_1, damping_mode_2;
    double step, mass_damping, stiffness_damping, damping_1, damping_2, mass_ratio;
    double energy_input, energy_kinetic, energy_damping, energy_strain, energy_error;
} HistoryResult;

// Takes the row's coefficients, or fits them to two modes. Sets history->damping, and what `result` says of the modes.
Status history_find_damping(Work *work, const FrameRun *run, const HistoryRow *row, DynamicSystem *system,
                            History *history, HistoryResult *result);
