// One row of time_histories: its loads, its steps, and its check of the energy.
#include "kinds/frame/history_damping.h"

#include <math.h>

#define USUAL_STEP 0.002      // s
#define IMPULSE_TOLERANCE 0.1 // of a force, that its values at the steps may lose or gain

#define OPTIONAL_POSITIVE .optional = true, .range = RANGE_POSITIVE

static const Field history_fields[] = {
    MODAL_FIELDS,
    DAMPING_FIELD,
    REFERENCE_FIELD(HistoryRow, motion, "motions", "The ground's acceleration", .optional = true),
    DIRECTION_FIELDS(HistoryRow),
    NUMBER_FIELD(HistoryRow, step, "s", "If empty, 0.002, or the motion's own if shorter", OPTIONAL_POSITIVE),
    NUMBER_FIELD(HistoryRow, duration, "s", "If empty, until the last load ends", OPTIONAL_POSITIVE),
    NUMBER_FIELD(HistoryRow, free_vibration, "s", "More time, with no load", .fallback = "0",
                 .range = RANGE_NOT_NEGATIVE),
    NUMBER_FIELD(HistoryRow, beta, "", "Newmark's", .fallback = "0.25", .range = RANGE_POSITIVE, .maximum = 1),
    NUMBER_FIELD(HistoryRow, gamma, "", "Newmark's", .fallback = "0.5", .range = RANGE_POSITIVE, .maximum = 1),
    INTEGER_FIELD(HistoryRow, damping_mode_1, "A mode that Rayleigh damping is fitted to", OPTIONAL_POSITIVE,
                  .maximum = MODES_MAX),
    INTEGER_FIELD(HistoryRow, damping_mode_2, "The other", OPTIONAL_POSITIVE, .maximum = MODES_MAX),
    NUMBER_FIELD(HistoryRow, mass_damping, "1/s", "Rayleigh's factor on the mass, instead of a fit", .optional = true,
                 .range = RANGE_NOT_NEGATIVE),
    NUMBER_FIELD(HistoryRow, stiffness_damping, "s", "And on the initial stiffness", .optional = true,
                 .range = RANGE_NOT_NEGATIVE),
    INTEGER_FIELD(HistoryRow, envelopes, "0 leaves out the load cases 'NAME max' and 'NAME min'", .fallback = "1",
                  .range = RANGE_FRACTION),
    NUMBER_FIELD(HistoryRow, output_step, "s", "Between the values of series and envelopes", OPTIONAL_POSITIVE),
    NUMBER_FIELD(HistoryRow, energy_tolerance, "", "The imbalance of energy at which the case fails",
                 .fallback = "0.02", .range = RANGE_POSITIVE),
};
const Table time_histories_table = TABLE("time_histories", HistoryRow, history_fields, "Newmark time histories");

static const Field result_fields[] = {
    TEXT_FIELD(HistoryResult, time_history, "Its name"),
    NUMBER_FIELD(HistoryResult, step, "s", "Of time"),
    INTEGER_FIELD(HistoryResult, steps, "How many"),
    INTEGER_FIELD(HistoryResult, halved_steps, "How many of them did not converge whole, and were taken in parts"),
    NUMBER_FIELD(HistoryResult, mass_damping, "1/s", "Rayleigh's factor on the mass"),
    NUMBER_FIELD(HistoryResult, stiffness_damping, "s", "Rayleigh's factor on the initial stiffness"),
    INTEGER_FIELD(HistoryResult, damping_mode_1, "A mode that they were fitted to", .optional = true),
    INTEGER_FIELD(HistoryResult, damping_mode_2, "The other", .optional = true),
    NUMBER_FIELD(HistoryResult, damping_1, "", "The ratio that the first gets", .optional = true),
    NUMBER_FIELD(HistoryResult, damping_2, "", "The ratio that the other gets", .optional = true),
    NUMBER_FIELD(HistoryResult, mass_ratio, "", "Share of the shaken mass in the modes that they were chosen from",
                 .optional = true),
    NUMBER_FIELD(HistoryResult, energy_input, "kN m", "Work of the loads"),
    NUMBER_FIELD(HistoryResult, energy_kinetic, "kN m", "At the end"),
    NUMBER_FIELD(HistoryResult, energy_damping, "kN m", "Lost to damping"),
    NUMBER_FIELD(HistoryResult, energy_strain, "kN m", "Stored, or lost by yielding"),
    NUMBER_FIELD(HistoryResult, energy_error, "", "The worst imbalance, as a share of the largest input"),
};
const Table history_results_table =
    TABLE("history_results", HistoryResult, result_fields, "Damping and energy of each time history");

static Status read_loads(Work *work, FrameRun *run, const HistoryRow *row, int index, History *history) {
    if (row->motion >= 0)
        TRY(history_add_shaking(work, run, row->motion, row->direction, history));
    else if (row->direction[0] != 0 || row->direction[1] != 0 || row->direction[2] != 0)
        return FAIL(work, STATUS_INVALID, "it has a direction but no motion");
    TRY(history_read_inputs(work, run, index, history));
    if (history->shaking_count + history->force_count == 0)
        return FAIL(work, STATUS_INVALID, "it has no load: give it a motion, or rows of history_forces");
    return STATUS_OK;
}

static Status plan_steps(Work *work, const HistoryRow *row, History *history) {
    double end = 0, finest = HUGE_VAL;
    for (int k = 0; k < history->shaking_count; k++) {
        end = fmax(end, signal_end(&history->shakings[k].acceleration));
        finest = fmin(finest, history->shakings[k].acceleration.step);
    }
    for (int k = 0; k < history->force_count; k++)
        end = fmax(end, signal_end(&history->forces[k].force));
    const double step = history->step = isnan(row->step) ? fmin(USUAL_STEP, finest) : row->step;
    if (step > finest * (1 + 1e-6))
        return FAIL(work, STATUS_INVALID, "a step of %g s would skip points of the motion, which are %g s apart", step,
                    finest);
    const double loaded = ceil((isnan(row->duration) ? end : row->duration) / step - 1e-6);
    const double unloaded = ceil(row->free_vibration / step - 1e-6);
    if (loaded + unloaded < 1 || loaded + unloaded > HISTORY_STEPS_MAX)
        return FAIL(work, STATUS_INVALID, "it has %.0f steps of %g s; from 1 to %d are allowed", loaded + unloaded,
                    step, HISTORY_STEPS_MAX);
    history->step_count = (int)(loaded + unloaded);
    history->free_steps = (int)unloaded;
    const double every = isnan(row->output_step) ? 1 : floor(row->output_step / step + 1e-6);
    history->output_every = (int)fmax(1, fmin(every, history->step_count));
    return STATUS_OK;
}

// A force is read at the steps only, so a pulse could fall between them.
static Status check_impulses(Work *work, const FrameRun *run, const History *history) {
    for (int k = 0; k < history->force_count; k++) {
        const NodeForce *force = &history->forces[k];
        const double seen = signal_share_seen(&force->force, history->step, history->step_count - history->free_steps);
        if (fabs(seen - 1) > IMPULSE_TOLERANCE)
            return FAIL(work, STATUS_INVALID,
                        "steps of %g s would give the force on node '%s' %.0f %% of its impulse: take a shorter step",
                        history->step, run->model.nodes[force->node].name, 100 * seen);
    }
    return STATUS_OK;
}

static Status add_summary(Work *work, Case *current, const History *history, const HistoryResults *results,
                          HistoryResult *result) {
    const Energies *last = &results->energies[results->energy_count - 1];
    result->step = history->step;
    result->steps = history->step_count;
    result->halved_steps = results->halved_steps;
    result->mass_damping = history->damping.mass;
    result->stiffness_damping = history->damping.stiffness;
    result->energy_input = last->input;
    result->energy_kinetic = last->kinetic;
    result->energy_damping = last->damping;
    result->energy_strain = last->strain;
    result->energy_error = results->energy_error;
    return case_add_row(work, current, &history_results_table, result);
}

Status time_history_solve(Work *work, Dynamics *dynamics, int index) {
    FrameRun *run = dynamics->run;
    const HistoryRow *row = (const HistoryRow *)case_rows(run->current, &time_histories_table).items + index;
    const char *name = row->modal.name;
    const bool figures = case_wants_figures(run->current);
    History history = {.beta = row->beta,
                       .gamma = row->gamma,
                       .envelopes = row->envelopes,
                       .series = figures || case_wants(run->current, &series_results_table),
                       .beam_series = figures};
    HistoryResult result = {.time_history = name,
                            .damping_mode_1 = INTEGER_ABSENT,
                            .damping_mode_2 = INTEGER_ABSENT,
                            .damping_1 = NAN,
                            .damping_2 = NAN,
                            .mass_ratio = NAN};
    DynamicSystem system;
    HistoryResults results;
    if (row->gamma < 0.5)
        return FAIL(work, STATUS_INVALID, "gamma below 0.5 feeds energy in");
    TRY(read_loads(work, run, row, index, &history));
    TRY(plan_steps(work, row, &history));
    TRY(check_impulses(work, run, &history));
    TRY(modal_open(work, run, &row->modal, &system));
    TRY(history_find_damping(work, run, row, &system, &history, &result));
    TRY(history_run(work, &system, &history, &results));
    if (results.energy_error > row->energy_tolerance)
        return FAIL(work, STATUS_UNSOLVED,
                    "the energy is out of balance by %.3g of the input, and energy_tolerance is %g: take a shorter "
                    "step, or look for very short or stiff elements",
                    results.energy_error, row->energy_tolerance);
    TRY(add_summary(work, run->current, &history, &results, &result));
    TRY(history_add_results(work, dynamics, name, &system, &history, &results));
    if (figures)
        TRY(draw_history(work, dynamics, name, &system, &history, &results));
    return row->envelopes ? dynamics_report_peaks(work, run, name, &results.lowest, &results.highest) : STATUS_OK;
}
