#include "cli/print.h"
#include "cli/running.h"

#include "base/clock.h"
#include "formats/display.h"
#include "study/search.h"

enum { DEFAULT_TRIALS = 500, MOST_TRIALS = 100000, REASONS_SHOWN = 5 };

static void show_best(const Trials *trials, const Trial *best) {
    static double shown_at;
    char number[NUMBER_TEXT_SIZE];
    if (!best->ok || clock_seconds(CLOCK_MONOTONIC) - shown_at < 1)
        return;
    shown_at = clock_seconds(CLOCK_MONOTONIC);
    say("%s: trial %d, %s %s", trials->study->name, trials->count, trials->study->objective,
        display_number(best->objective, number));
}

static Status print_best(Work *work, Database *db, const SearchReport *report, Format format) {
    const Trials *trials = &report->trials;
    const Model *model = &trials->study->model;
    StoredCase stored;
    TRY(cases_read(work, db, trials->study, (CaseRange){report->best->case_id, report->best->case_id}, &stored));
    Grid grid = {.row_count = 1};
    const char **units;
    NEW(work, grid.columns, trials->axis_count + 4);
    NEW(work, grid.cells, trials->axis_count + 4);
    NEW(work, units, trials->axis_count + 4);
    grid.columns[0] = "case_id";
    grid.cells[grid.column_count++] = integer_value(report->best->case_id);
    for (int k = 0; k <= trials->axis_count; k++) {
        int column = k < trials->axis_count ? trials->axes[k].parameter : trials->objective;
        if (grid_column(&grid, model->columns[column].name) >= 0)
            continue;
        grid.columns[grid.column_count] = model->columns[column].name;
        units[grid.column_count] = column_unit(&model->columns[column]);
        grid.cells[grid.column_count++] = datum_value(stored.outcome.values[column]);
    }
    int governing = stored.outcome.governing;
    grid.columns[grid.column_count] = "governing_check";
    grid.cells[grid.column_count++] = text_value(governing < 0 ? NULL : column_title(&model->columns[governing]));
    grid.columns[grid.column_count] = "utilisation";
    grid.cells[grid.column_count++] = governing < 0 ? NULL_VALUE : datum_value(stored.outcome.values[governing]);
    return print_grid(work, format, &grid, units);
}

static Status tell(Work *work, Call *call, const SearchReport *report, Format format) {
    const Trials *trials = &report->trials;
    int failed = 0;
    for (int k = 0; k < trials->count; k++)
        failed += !trials->items[k].solved;
    if (report->model_state != MODEL_SAME)
        say("note: the model '%s' has moved on; the search uses it as it was when the study was made",
            trials->study->model_name);
    say("%s: %d trial%s, %d failed%s", trials->study->name, trials->count, plural(trials->count), failed,
        report->ran_out ? "; the search had not ended, and a larger --trials goes on with it" : "");
    if (failed > 0)
        TRY(print_failures(work, &call->db, trials->study, REASONS_SHOWN, stderr));
    call->found_failures = failed > 0 || !report->best->ok;
    if (report->best->ok)
        return print_best(work, &call->db, report, format);
    if (report->best->solved)
        say("no trial passes every check; case %lld comes nearest, with a utilisation of %.4g",
            (long long)report->best->case_id, 1 + report->best->violation);
    else
        say("no trial gave a value of %s", trials->study->objective);
    return STATUS_OK;
}

static Status optimize(Work *work, Call *call) {
    Search search = {.model = call->words[1], .show_best = show_best};
    Setting *settings = NULL;
    int64_t trials = DEFAULT_TRIALS, seed = 1;
    Runner runner;
    Format format;
    TRY(call_required(work, call, "--name", &search.study));
    TRY(call_required(work, call, "--minimize", &search.objective));
    TRY(call_integer(work, call, "--trials", 1, MOST_TRIALS, &trials));
    TRY(call_integer(work, call, "--seed", 0, 1LL << 53, &seed));
    TRY(call_settings(work, call, 2, &settings, &search.setting_count));
    TRY(call_format(work, call, &format));
    TRY(call_runner(work, call, &runner));
    search.settings = settings;
    search.most_trials = (int)trials;
    search.seed = (uint64_t)seed;
    TRY(call_open(work, call, ACCESS_WRITE));
    SearchReport report;
    Status status = search_run(work, &runner, &search, &report);
    if (status == STATUS_INTERRUPTED)
        return FAIL(work, status, "interrupted; the trials are kept, and the same command goes on from here");
    TRY(status);
    return tell(work, call, &report, format);
}

static const Option options[] = {
    {"--name", 0, "STUDY", "the study that holds the trials", false},
    {"--minimize", 0, "EXPR", "a result, or an expression of results and parameters; -EXPR maximises", false},
    {"--trials", 0, "N", "at most this many: 500 by default", false},
    {"--seed", 0, "S", "of the first samples: 1 by default", false},
    JOBS_OPTION,
    TIMEOUT_OPTION,
    FORMAT_OPTION,
    {0},
};

const Command optimize_command = {
    "optimize",
    "DB MODEL --name STUDY --minimize EXPR PARAM=LOW..HIGH...",
    "Search for the best design that passes every check",
    "PARAM=VALUE holds a parameter. Every trial is a stored case, so the same command resumes after a stop.\n"
    "It prints the best passing trial. The exit code is 1 if some trials failed, or none passes.",
    3,
    -1,
    options,
    optimize,
    true,
};
