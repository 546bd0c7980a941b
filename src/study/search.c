// A Latin hypercube first; then NLopt's COBYLA, which models each check, from the best few distinct samples; then
// Nelder and Mead's simplex, which needs no smoothness, for failed trials and true-or-false checks.
#include "study/search.h"

#include <nlopt.h>
#include <string.h>

enum { SAMPLES_A_PARAMETER = 10, STARTS = 3, MOST_FREE_PARAMETERS = 100, MOST_POLISHES = 4 };
#define DISTINCT_STARTS 0.25 // of a range
#define PLACE_TOLERANCE 1e-6
#define CHECK_MARGIN 1e-6 // COBYLA nears a limit from either side; this puts its answer on the passing one

typedef struct Searcher {
    Work *work;
    const Search *search;
    Trials *trials;
    nlopt_opt optimizer;
    Status status;
    int best, current;
    double last_place[MOST_FREE_PARAMETERS];
    double lowest, spread; // of the sampled objectives
    bool ran_out;
} Searcher;

static void note_trial(Searcher *searcher, int index) {
    const Trials *trials = searcher->trials;
    if (!trial_is_better(&trials->items[index], &trials->items[searcher->best]))
        return;
    searcher->best = index;
    if (searcher->search->show_best)
        searcher->search->show_best(trials, &trials->items[index]);
}

// NLopt asks for the objective and the checks at one place in turn. Once stopped, it is answered with the last trial.
static const Trial *try_place(Searcher *searcher, const double *place) {
    Trials *trials = searcher->trials;
    size_t size = (size_t)trials->free_count * sizeof *place;
    bool sound = true;
    for (int k = 0; k < trials->free_count; k++)
        sound &= isfinite(place[k]) != 0;
    if (memcmp(place, searcher->last_place, size) == 0)
        return &trials->items[searcher->current];
    searcher->ran_out |= trials->count >= searcher->search->most_trials;
    int index = 0;
    if (searcher->status == STATUS_OK && !searcher->ran_out && sound)
        searcher->status = trials_run(searcher->work, trials, place, 1, &index);
    if (searcher->status != STATUS_OK || searcher->ran_out || !sound) {
        nlopt_force_stop(searcher->optimizer);
        return &trials->items[searcher->current];
    }
    memcpy(searcher->last_place, place, size);
    searcher->current = index;
    note_trial(searcher, index);
    return &trials->items[index];
}

// A trial that was not solved counts as a little worse than any sample, and as failing a check of its own.
static double scaled_objective(unsigned count, const double *place, double *gradient, void *context) {
    (void)count, (void)gradient;
    Searcher *searcher = context;
    const Trial *trial = try_place(searcher, place);
    return trial->solved ? (trial->objective - searcher->lowest) / searcher->spread : 2;
}

static void check_excesses(unsigned check_count, double *excess, unsigned count, const double *place, double *gradient,
                           void *context) {
    (void)count, (void)gradient;
    const Trial *trial = try_place(context, place);
    for (unsigned k = 0; k + 1 < check_count; k++)
        excess[k] = trial->solved ? asinh(trial->excess[k]) + CHECK_MARGIN : 1;
    excess[check_count - 1] = trial->solved ? -1 : 1;
}

// The simplex only ranks its points, so the classes of trial can lie far apart.
static double ranked_objective(unsigned count, const double *place, double *gradient, void *context) {
    const Trial *trial = try_place(context, place);
    return trial->ok       ? asinh(scaled_objective(count, place, gradient, context))
           : trial->solved ? 1e4 + asinh(trial->violation)
                           : 1e5;
}

static Status descend(Searcher *searcher, nlopt_algorithm algorithm, int start, double step) {
    const Trials *trials = searcher->trials;
    unsigned count = (unsigned)trials->free_count;
    if (searcher->ran_out)
        return STATUS_OK;
    double place[MOST_FREE_PARAMETERS], lowest = 0;
    memcpy(place, trials->items[start].place, count * sizeof *place);
    nlopt_opt optimizer = searcher->optimizer = nlopt_create(algorithm, count);
    bool modelled = algorithm == NLOPT_LN_COBYLA;
    bool ready = optimizer && nlopt_set_lower_bounds1(optimizer, 0) > 0 && nlopt_set_upper_bounds1(optimizer, 1) > 0 &&
                 nlopt_set_initial_step1(optimizer, step) > 0 && nlopt_set_xtol_abs1(optimizer, PLACE_TOLERANCE) > 0 &&
                 nlopt_set_maxeval(optimizer, 20 * ((int)count + 1)) > 0 &&
                 nlopt_set_min_objective(optimizer, modelled ? scaled_objective : ranked_objective, searcher) > 0 &&
                 (!modelled || nlopt_add_inequality_mconstraint(optimizer, (unsigned)trials->check_count + 1,
                                                                check_excesses, searcher, NULL) > 0);
    // However else it ends, its trials are stored, and the best of them is known.
    bool had_memory = ready && nlopt_optimize(optimizer, place, &lowest) != NLOPT_OUT_OF_MEMORY;
    nlopt_destroy(optimizer);
    TRY(searcher->status);
    return had_memory ? STATUS_OK : OUT_OF_MEMORY(searcher->work);
}

static Status sample(Work *work, Searcher *searcher, int round) {
    Trials *trials = searcher->trials;
    int count = SAMPLES_A_PARAMETER * trials->free_count << (round < 4 ? round : 4), *indexes;
    int left = searcher->search->most_trials - trials->count;
    double *places;
    NEW(work, places, count * trials->free_count);
    NEW(work, indexes, count);
    for (int k = 0; k < trials->free_count; k++) {
        Sampler sampler;
        TRY(sampler_open(work, SAMPLING_LATIN, count, searcher->search->seed + (uint64_t)round,
                         trials->study->model.columns[trials->axes[k].parameter].name, &sampler));
        for (int trial = 0; trial < count; trial++)
            places[trial * trials->free_count + k] = sampler_draw(&sampler);
    }
    searcher->ran_out |= left <= count;
    count = left < count ? left : count;
    TRY(trials_run(work, trials, places, count, indexes));
    for (int k = 0; k < count; k++)
        note_trial(searcher, indexes[k]);
    double highest = -INFINITY;
    searcher->lowest = INFINITY;
    for (const Trial *trial = trials->items; trial < trials->items + trials->count; trial++) {
        searcher->lowest = trial->solved ? fmin(searcher->lowest, trial->objective) : searcher->lowest;
        highest = trial->solved ? fmax(highest, trial->objective) : highest;
    }
    searcher->spread = highest > searcher->lowest ? highest - searcher->lowest : 1;
    return STATUS_OK;
}

// The best of the first `count` trials that is not near an earlier start, or -1.
static int next_start(const Trials *trials, int count, const int *starts, int start_count) {
    int chosen = -1;
    for (int k = 0; k < count; k++) {
        bool distinct = trials->items[k].solved;
        for (int other = 0; other < start_count; other++) {
            double distance = 0;
            for (int axis = 0; axis < trials->free_count; axis++)
                distance =
                    fmax(distance, fabs(trials->items[k].place[axis] - trials->items[starts[other]].place[axis]));
            distinct &= distance > DISTINCT_STARTS;
        }
        if (distinct && (chosen < 0 || trial_is_better(&trials->items[k], &trials->items[chosen])))
            chosen = k;
    }
    return chosen;
}

static Status search_round(Work *work, Searcher *searcher, int round) {
    const Trials *trials = searcher->trials;
    TRY(sample(work, searcher, round));
    int starts[STARTS], sampled = trials->count;
    for (int k = 0; k < STARTS; k++) {
        starts[k] = next_start(trials, sampled, starts, k);
        if (starts[k] < 0)
            break;
        TRY(descend(searcher, NLOPT_LN_COBYLA, starts[k], 0.2));
    }
    for (int polish = 0; polish < MOST_POLISHES && trials->items[searcher->best].solved; polish++) {
        Trial before = trials->items[searcher->best];
        TRY(descend(searcher, NLOPT_LN_COBYLA, searcher->best, 0.02));
        TRY(descend(searcher, NLOPT_LN_NELDERMEAD, searcher->best, 0.05 / (1 + 3 * polish)));
        const Trial *after = &trials->items[searcher->best];
        if (before.ok ? before.objective - after->objective <= 1e-6 * searcher->spread
                      : !trial_is_better(after, &before))
            break;
    }
    return STATUS_OK;
}

static Status arrange_axes(Work *work, const Search *search, const Axis *given, Trials *trials) {
    Axis *axes = NULL;
    for (int fixed = 0; fixed < 2; fixed++) {
        trials->free_count = trials->axis_count;
        for (int k = 0; k < search->setting_count; k++) {
            if (given[k].values.count != 1)
                return FAIL(work, STATUS_INVALID, "%s=%s: give LOW..HIGH to search, or one value to hold",
                            search->settings[k].name, search->settings[k].value);
            if (given[k].values.is_interval != fixed)
                PUSH(work, axes, trials->axis_count, given[k]);
        }
    }
    trials->axes = axes;
    if (trials->free_count == 0 || trials->free_count > MOST_FREE_PARAMETERS)
        return FAIL(work, STATUS_INVALID, "give from 1 to %d parameters as PARAM=LOW..HIGH", MOST_FREE_PARAMETERS);
    return STATUS_OK;
}

// An objective that is not simply a column becomes one more result of the study.
static Status settle_objective(Work *work, const Search *search, Model *model, bool is_frozen, const char **name) {
    const char *typed = search->objective;
    int column = model_column(model, typed + (*typed == ':'));
    *name = column >= 0 ? model->columns[column].name : "objective";
    if (column >= 0)
        return model->columns[column].is_text ? FAIL(work, STATUS_INVALID, "--minimize: '%s' is a text", typed)
                                              : STATUS_OK;
    if (!is_frozen)
        return model_add_result(
            work, model,
            (Column){*name, ROLE_RESULT, .unit = "", NO_DATUM, typed, .meaning = "What the search minimises"});
    column = model_column(model, *name);
    if (column < 0 || !model->columns[column].expression || strcmp(model->columns[column].expression, typed) != 0)
        return FAIL(work, STATUS_INVALID, "study '%s' has no column for '%s'; give the search another --name",
                    search->study, typed);
    return STATUS_OK;
}

static Status open_study(Work *work, Database *db, const Search *search, SearchReport *report) {
    Trials *trials = &report->trials;
    Model model;
    Axis *given = NULL;
    const char *objective = NULL;
    TRY(db_begin(work, db));
    TRY(sweep_find_model(work, db, search->study, search->model, &trials->study, &model));
    TRY(sweep_read_axes(work, &model, search->settings, search->setting_count, &given));
    TRY(arrange_axes(work, search, given, trials));
    TRY(settle_objective(work, search, &model, trials->study != NULL, &objective));
    if (trials->study && trials->study->objective && !name_equal(trials->study->objective, objective))
        return FAIL(work, STATUS_INVALID, "study '%s' minimises %s; give this search another --name", search->study,
                    trials->study->objective);
    if (trials->study)
        TRY(study_model_state(work, db, trials->study, &report->model_state));
    else
        TRY(study_create(work, db, search->study, &model, NULL, 0, &trials->study));
    TRY(study_set_objective(work, db, trials->study, objective));
    trials->objective = model_column(&model, objective);
    while (trials->first_check < model.column_count && model.columns[trials->first_check].role != ROLE_CHECK)
        trials->first_check++;
    trials->check_count = model.column_count - trials->first_check;
    // A fixed value that no case can take is refused before anything is kept.
    for (int k = trials->free_count; k < trials->axis_count; k++)
        if (trials->axes[k].values.texts)
            TRY(parameter_check_text(work, &model, trials->axes[k].parameter, &trials->axes[k].values.texts[0]));
    return db_commit(work, db);
}

Status search_run(Work *work, Runner *runner, const Search *search, SearchReport *report) {
    *report = (SearchReport){.trials.runner = runner};
    Trials *trials = &report->trials;
    TRY(open_study(work, runner->db, search, report));
    Searcher searcher = {.work = work, .search = search, .trials = trials, .last_place = {NAN}};
    // Until something passes, it looks again with more samples.
    for (int round = 0, before = -1;
         !searcher.ran_out && trials->count > before && (round == 0 || !trials->items[searcher.best].ok); round++) {
        before = trials->count;
        TRY(search_round(work, &searcher, round));
    }
    report->best = &trials->items[searcher.best];
    report->ran_out = searcher.ran_out;
    return STATUS_OK;
}
