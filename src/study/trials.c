#include "study/trials.h"

#include "base/interrupt.h"

#include <string.h>
#include <unistd.h>

enum { WAIT_MICROSECONDS = 100000 };

bool trial_is_better(const Trial *a, const Trial *b) {
    if (a->solved != b->solved || a->ok != b->ok)
        return a->solved != b->solved ? a->solved : a->ok;
    return a->ok ? a->objective < b->objective : a->solved && a->violation < b->violation;
}

// To a power of ten near a ten-millionth of the range, so that a design can be typed again.
static Datum value_at(const Trials *trials, int index, const double *place) {
    const Values *values = &trials->axes[index].values;
    if (index >= trials->free_count)
        return values->texts ? (Datum){NAN, values->texts[0]} : (Datum){values_at(values, 0), NULL};
    double value = values->low + place[index] * (values->high - values->low);
    if (parameter_is_whole(&trials->study->model, trials->axes[index].parameter))
        return (Datum){fmin(floor(values->high), fmax(ceil(values->low), round(value))), NULL};
    double decimals = 7 - floor(log10(values->high - values->low)), scale = pow(10, fabs(decimals));
    value = decimals > 0 ? round(value * scale) / scale : round(value / scale) * scale;
    return (Datum){fmin(values->high, fmax(values->low, value)), NULL};
}

static Status queue_trials(Work *work, Trials *trials, const double *places, int count, int64_t *case_ids) {
    Database *db = trials->runner->db;
    int *parameters;
    Datum *values;
    NEW(work, parameters, trials->axis_count);
    NEW(work, values, trials->axis_count);
    for (int k = 0; k < trials->axis_count; k++)
        parameters[k] = trials->axes[k].parameter;
    CaseAdder adder;
    TRY(db_begin(work, db));
    TRY(study_refresh(work, db, trials->study));
    TRY(adder_start(work, db, trials->study, parameters, trials->axis_count, &adder));
    for (int trial = 0; trial < count; trial++) {
        for (int k = 0; k < trials->axis_count; k++)
            values[k] = value_at(trials, k, places + (size_t)trial * trials->free_count);
        TRY(adder_add(work, &adder, values));
        TRY(adder_last_case(work, &adder, &case_ids[trial]));
    }
    TRY(adder_finish(work, &adder));
    return db_commit(work, db);
}

// Another runner on the file may have taken the case.
static Status await_case(Work *work, Trials *trials, int64_t case_id, StoredCase *stored) {
    for (int attempt = 0;; attempt++) {
        TRY(cases_read(work, trials->runner->db, trials->study, (CaseRange){case_id, case_id}, stored));
        if (stored->solved)
            return interrupt_check(work);
        if (attempt > 0)
            usleep(WAIT_MICROSECONDS);
        TRY(runner_solve(work, trials->runner, trials->study));
    }
}

static Status record_trial(Work *work, Trials *trials, int64_t case_id, const double *place) {
    Trial trial = {.case_id = case_id, .violation = -INFINITY};
    NEW(work, trial.place, trials->free_count);
    NEW(work, trial.excess, trials->check_count);
    memcpy(trial.place, place, (size_t)trials->free_count * sizeof *place);
    StoredCase stored;
    ArenaMark mark = arena_mark(&work->arena);
    TRY(await_case(work, trials, case_id, &stored));
    trial.objective = stored.outcome.values[trials->objective].number;
    trial.solved = !stored.outcome.message && !isnan(trial.objective);
    trial.ok = trial.solved && stored.outcome.ok;
    for (int k = 0; k < trials->check_count; k++) {
        double utilisation = stored.outcome.values[trials->first_check + k].number;
        trial.excess[k] = isnan(utilisation) ? -1 : utilisation - 1;
        trial.violation = fmax(trial.violation, trial.excess[k]);
    }
    arena_rewind(&work->arena, mark);
    PUSH(work, trials->items, trials->count, trial);
    return STATUS_OK;
}

Status trials_run(Work *work, Trials *trials, const double *places, int count, int *indexes) {
    int64_t *case_ids;
    NEW(work, case_ids, count);
    ArenaMark mark = arena_mark(&work->arena);
    TRY(queue_trials(work, trials, places, count, case_ids));
    arena_rewind(&work->arena, mark);
    for (int k = 0; k < count; k++) {
        for (indexes[k] = 0; indexes[k] < trials->count && trials->items[indexes[k]].case_id != case_ids[k];)
            indexes[k]++;
        if (indexes[k] == trials->count)
            TRY(record_trial(work, trials, case_ids[k], places + (size_t)k * trials->free_count));
    }
    return STATUS_OK;
}
