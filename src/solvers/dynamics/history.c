#include "base/interrupt.h"
#include "solvers/dynamics/recorder.h"

#include <math.h>

enum { ENERGY_CHECKS = 200 };

// Below beta = gamma / 2 the rule is stable only while w step < 1 / sqrt(gamma / 2 - beta) for every mode, and a
// freedom with no mass is a mode of infinite frequency.
static Status check_stability(Work *work, DynamicSystem *system, const History *history) {
    const double shortfall = history->gamma / 2 - history->beta;
    if (shortfall <= 0 ||
        dynamic_modes_below(work, system, 1 / (shortfall * history->step * history->step)) == system->size)
        return STATUS_OK;
    return FAIL(work, STATUS_INVALID,
                "beta = %g is not stable with a step of %g s here: take beta = %g, or a shorter step and a mass on "
                "every freedom",
                history->beta, history->step, history->gamma / 2);
}

// M a = p at the start. M may be singular, so M + e K stands in for it; a second solve, from M a, lets the freedoms
// that have no mass follow the others.
static Status start_acceleration(Work *work, DynamicSystem *system, Loading *loading, double *acceleration) {
    double *load, size = 0;
    NEW(work, load, system->size);
    loading_at(loading, 0, load);
    for (int i = 0; i < system->size; i++)
        size += fabs(load[i]);
    if (size == 0)
        return STATUS_OK;
    band_clear(&system->spare);
    band_add(&system->spare, 1, &system->mass);
    band_add(&system->spare, 1e-8 * pow(loading->history->step, 2), &system->stiffness);
    band_factor(work, &system->spare);
    band_solve(&system->spare, load);
    band_multiply(&system->mass, load, acceleration);
    band_solve(&system->spare, acceleration);
    return STATUS_OK;
}

static bool is_piecewise_linear(const DynamicSystem *system) {
    for (int e = 0; e < system->model->element_count; e++) {
        const FrameElement *element = &system->model->elements[e];
        if (system->state->elements[e].active &&
            (element->type == FRAME_TIE || element->type == FRAME_CATENARY || (element->law && !yielding_of(element))))
            return false;
    }
    return !system->model->large;
}

static Status start(Work *work, DynamicSystem *system, const History *history, Stepper *stepper) {
    double *acceleration;
    *stepper = (Stepper){.system = system, .history = history};
    NEW(work, acceleration, system->size);
    NEW(work, stepper->loops, system->site_count);
    for (int s = 0; s < system->site_count; s++)
        stepper->loops[s] = system->sites[s].state.at;
    TRY(check_stability(work, system, history));
    TRY(loading_create(work, system, history, &stepper->loading));
    TRY(start_acceleration(work, system, &stepper->loading, acceleration));
    TRY(is_piecewise_linear(system) ? piecewise_stepper(work, stepper) : newton_stepper(work, stepper));
    for (int i = 0; i < system->size; i++)
        if (stepper->place[i] < stepper->size)
            stepper->a[stepper->place[i]] = acceleration[i];
    return STATUS_OK;
}

static double imbalance(const Energies *energies) {
    return fabs(energies->input - energies->kinetic - energies->damping - energies->strain);
}

static Status take_steps(Work *work, Stepper *stepper, Recorder *recorder, HistoryResults *results) {
    const History *history = stepper->history;
    const int interval = history->step_count / ENERGY_CHECKS + 1;
    NEW(work, results->energies, ENERGY_CHECKS + 2);
    results->energy_count = 1;
    TRY(recorder_take(work, recorder, 0));
    for (int step = 1, next_check = interval; step <= history->step_count; step++) {
        const double time = step * history->step;
        TRY_IN(work, stepper->advance(work, stepper, time), "at %g s", time);
        TRY(recorder_take(work, recorder, step));
        if (step < next_check && step < history->step_count)
            continue;
        next_check += interval;
        Energies *energies = &results->energies[results->energy_count++];
        *energies = stepper->energies(stepper);
        energies->time = time;
        if (!isfinite(imbalance(energies)))
            return FAIL(work, STATUS_UNSOLVED, "the movement has grown without bound by %g s", time);
        TRY(interrupt_check(work));
    }
    return STATUS_OK;
}

Status history_run(Work *work, DynamicSystem *system, const History *history, HistoryResults *results) {
    Stepper stepper;
    Recorder *recorder;
    *results = (HistoryResults){0};
    TRY(start(work, system, history, &stepper));
    TRY(recorder_create(work, &stepper, results, &recorder));
    TRY(take_steps(work, &stepper, recorder, results));
    double input = 0, worst = 0;
    for (int k = 0; k < results->energy_count; k++) {
        input = fmax(input, fabs(results->energies[k].input));
        worst = fmax(worst, imbalance(&results->energies[k]));
    }
    results->halved_steps = stepper.halved_steps;
    results->energy_error = input > 0 ? worst / input : 0;
    return STATUS_OK;
}
