#include "cli/running.h"

#include "formats/display.h"
#include "store/results.h"

#include <unistd.h>

enum { DEFAULT_TIMEOUT = 3600, MOST_JOBS = 480, REASONS_SHOWN = 5 };
#define TERMINAL_INTERVAL 0.2
#define LOG_INTERVAL 10.0

Status call_runner(Work *work, Call *call, Runner *runner) {
    int64_t jobs = runner_core_count() < MOST_JOBS ? runner_core_count() : MOST_JOBS;
    *runner = (Runner){.db = &call->db, .timeout = DEFAULT_TIMEOUT};
    TRY(call_integer(work, call, "--jobs", 1, MOST_JOBS, &jobs));
    runner->jobs = (int)jobs;
    return call_quantity(work, call, "--timeout", "s", &runner->timeout);
}

Status print_failures(Work *work, Database *db, const Study *study, int most, FILE *stream) {
    Grid failures;
    TRY(results_failures(work, db, study, &failures));
    for (int k = 0; k < failures.row_count && k < most; k++) {
        const Value *row = grid_row(&failures, k);
        fprintf(stream, "  %lld failed%s case %lld: %s\n", (long long)row[0].integer,
                row[0].integer > 1 ? ", such as" : ",", (long long)row[1].integer, row[2].text);
    }
    if (failures.row_count > most)
        fprintf(stream, "  and %d other reasons: see the query `failures`\n", failures.row_count - most);
    return STATUS_OK;
}

// A terminal has one line that is rewritten; a log gets a plain line now and then.
static void show_progress(void *context, const RunProgress *progress) {
    double *shown_at = context;
    bool terminal = isatty(STDERR_FILENO);
    const Study *study = progress->study;
    int64_t solved = study->done + study->failed, own = progress->done + progress->failed;
    char time[NUMBER_TEXT_SIZE], rate[NUMBER_TEXT_SIZE];
    if (!progress->is_last && progress->seconds - *shown_at < (terminal ? TERMINAL_INTERVAL : LOG_INTERVAL))
        return;
    *shown_at = progress->is_last ? 0 : progress->seconds;
    display_number(number_round(progress->rate, 3), rate);
    fputs(terminal ? "\r\033[K" : "", stderr);
    if (progress->is_last) {
        if (own > 0)
            say("%s: %lld done, %lld failed in %s (%s cases/s)", study->name, (long long)progress->done,
                (long long)progress->failed, display_duration(progress->seconds, time), rate);
        return;
    }
    fprintf(stderr, "%s: %lld of %lld (%.0f %%), %lld failed", study->name, (long long)solved, (long long)study->cases,
            floor(100.0 * (double)solved / (double)study->cases), (long long)study->failed);
    if (own > 0)
        fprintf(stderr, ", %s cases/s, %s left", rate,
                display_duration((double)(study->cases - solved) / progress->rate, time));
    fputs(terminal ? "" : "\n", stderr);
}

static Status solve_study(Work *work, Runner *runner, Study *study, bool retry) {
    Database *db = runner->db;
    if (retry && study->failed > 0) {
        TRY(db_begin(work, db));
        TRY(queue_retry_failed(work, db, study));
        TRY(db_commit(work, db));
    }
    if (study->done + study->failed == study->cases)
        return STATUS_OK;
    int64_t failed_before = runner->failed, held = 0;
    int others = 0;
    TRY(runner_solve(work, runner, study));
    if (runner->failed > failed_before)
        TRY(print_failures(work, db, study, REASONS_SHOWN, stderr));
    TRY(queue_count_running(work, db, study, runner->id, &held, &others));
    if (held > 0)
        say("%s: %lld case%s still being solved by %d other runner%s", study->name, (long long)held,
            held == 1 ? " is" : "s are", others, plural(others));
    return STATUS_OK;
}

// A study whose frozen model cannot be read does not hold up the others.
static Status solve_every_study(Work *work, Call *call, Runner *runner, bool retry) {
    Study *studies = NULL;
    int count = 0;
    TRY(study_list(work, &call->db, &studies, &count));
    for (Study *study = studies; study < studies + count; study++) {
        ArenaMark mark = arena_mark(&work->arena);
        TRY(study_refresh(work, &call->db, study));
        if (study->done + (retry ? 0 : study->failed) == study->cases)
            continue;
        Status status = study_thaw(work, &call->db, study);
        if (status == STATUS_INVALID && count > 1) {
            say("spandb: %s", work->message);
            call->found_failures = true;
            continue;
        }
        TRY(status);
        TRY(solve_study(work, runner, study, retry));
        arena_rewind(&work->arena, mark);
    }
    return STATUS_OK;
}

static Status run(Work *work, Call *call) {
    Runner runner;
    double shown_at = 0;
    bool retry = call_option(call, "--retry-failed") != NULL;
    TRY(call_runner(work, call, &runner));
    runner.show_progress = show_progress;
    runner.context = &shown_at;
    TRY(call_open(work, call, ACCESS_WRITE));
    Study *study = NULL;
    if (call->word_count > 1)
        TRY(study_open(work, &call->db, call->words[1], &study));
    Status status = study ? solve_study(work, &runner, study, retry) : solve_every_study(work, call, &runner, retry);
    if (status == STATUS_INTERRUPTED)
        return FAIL(work, status, "interrupted; what was solved is kept, and the next run goes on from here");
    if (status == STATUS_OK && runner.done + runner.failed == 0)
        say("nothing is pending");
    call->found_failures |= runner.failed > 0;
    return status;
}

const Command run_command = {
    "run",
    "DB [STUDY] [-j N]",
    "Solve what is pending",
    "A case that is invalid, diverges, hangs or crashes fails alone, with its reason, and the exit code is 1.\n"
    "Stop it at any time, by Ctrl-C or otherwise: the next run goes on. Several runners may share a file.",
    1,
    2,
    (const Option[]){
        JOBS_OPTION, TIMEOUT_OPTION, {"--retry-failed", 0, NULL, "solve the failed cases again", false}, {0}},
    run,
    true,
};
