#include "study/runner.h"

#include "base/clock.h"
#include "base/interrupt.h"
#include "store/results.h"
#include "study/pool.h"

#include <sched.h>
#include <stdlib.h>

enum { MOST_BATCH_CASES = 8192, MOST_UNSAVED_BYTES = 16 << 20 };
#define COMMIT_SECONDS 0.5

typedef struct Run {
    Runner *runner;
    Study *study;
    Pool pool;
    ResultWriter writer;
    Datum *values;
    RunProgress progress;
    double started, committed_at;
    int64_t last_size; // of a batch
    bool drained;      // the last claim found nothing
} Run;

int runner_core_count(void) {
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

static int compare_parcels(const void *first, const void *second) {
    int64_t a = ((const Parcel *)first)->range.first, b = ((const Parcel *)second)->range.first;
    return (a > b) - (a < b);
}

static Status store_arrivals(Work *work, Run *run) {
    Arrivals *arrivals = &run->pool.arrivals;
    Database *db = run->runner->db;
    if (arrivals->parcel_count > 1)
        qsort(arrivals->parcels, (size_t)arrivals->parcel_count, sizeof(Parcel), compare_parcels);
    for (int k = 0; k < arrivals->parcel_count; k++) {
        Unpacker unpacker = {arrivals->parcels[k].bytes};
        for (int64_t left = range_size(arrivals->parcels[k].range); left > 0; left--) {
            Outcome outcome = {.values = run->values};
            unpack_outcome(&unpacker, &run->study->model, &outcome);
            TRY(writer_add(work, &run->writer, &outcome));
        }
    }
    for (int k = 0; k < arrivals->unsolved_count; k++)
        TRY(queue_give_back(work, db, arrivals->unsolved[k]));
    for (int k = 0; k < arrivals->record_count; k++)
        TRY(record_mark_used(work, db, arrivals->records[k]));
    RunProgress *progress = &run->progress;
    progress->done += run->writer.tally.done;
    progress->failed += run->writer.tally.failed;
    progress->seconds = clock_seconds(CLOCK_MONOTONIC) - run->started;
    progress->rate = (double)(progress->done + progress->failed) / progress->seconds;
    return writer_settle(work, &run->writer, progress->rate);
}

// About BATCH_SECONDS of work, reached by steps, and small enough near the end that no worker is left idle.
static int64_t batch_size(const Run *run) {
    const Study *study = run->study;
    if (run->pool.case_seconds == 0)
        return 1;
    double share =
        (double)(study->cases - study->done - study->failed) / (2.0 * BATCHES_A_WORKER * run->pool.seat_count);
    double size =
        fmin(fmin(BATCH_SECONDS / run->pool.case_seconds, share), fmin(MOST_BATCH_CASES, 4.0 * (double)run->last_size));
    return size < 1 ? 1 : (int64_t)size;
}

// A slow case is not queued behind another, where it could wait while a second worker has nothing to do.
static int seat_room(const Run *run) {
    return run->pool.case_seconds > 0 && run->pool.case_seconds < BATCH_SECONDS ? BATCHES_A_WORKER : 1;
}

static Status claim(Work *work, Run *run, int64_t size, CaseRange *range) {
    Runner *runner = run->runner;
    TRY(queue_claim(work, runner->db, run->study, runner->id, size, range));
    if (range_size(*range) > 0)
        return STATUS_OK;
    TRY(queue_recover(work, runner->db, runner->id));
    return queue_claim(work, runner->db, run->study, runner->id, size, range);
}

static Status claim_batches(Work *work, Run *run) {
    run->last_size = batch_size(run);
    run->drained = false;
    for (int depth = 1; depth <= seat_room(run); depth++) {
        for (Seat *seat = run->pool.seats; seat < run->pool.seats + run->pool.seat_count && !run->drained; seat++) {
            CaseRange range;
            if (seat->count >= depth)
                continue;
            TRY(claim(work, run, run->last_size, &range));
            run->drained = range_size(range) == 0;
            if (!run->drained)
                TRY(pool_assign(work, &run->pool, run->study, seat, range));
        }
    }
    return STATUS_OK;
}

static Status commit(Work *work, Run *run, bool stopping) {
    Runner *runner = run->runner;
    ArenaMark mark = arena_mark(&work->arena);
    TRY(db_begin(work, runner->db));
    TRY(study_refresh(work, runner->db, run->study));
    if (run->committed_at == 0)
        TRY(queue_recover(work, runner->db, runner->id));
    TRY(store_arrivals(work, run));
    TRY(study_refresh(work, runner->db, run->study));
    TRY(stopping ? queue_release(work, runner->db, runner->id) : claim_batches(work, run));
    TRY(db_commit(work, runner->db));
    arena_rewind(&work->arena, mark);
    arrivals_clear(&run->pool.arrivals);
    run->committed_at = clock_seconds(CLOCK_MONOTONIC);
    return STATUS_OK;
}

static bool commit_is_due(const Run *run) {
    const Arrivals *arrivals = &run->pool.arrivals;
    bool room = false;
    for (int k = 0; k < run->pool.seat_count; k++)
        room |= run->pool.seats[k].count < seat_room(run);
    return (room && !run->drained) || !pool_busy(&run->pool) || arrivals->unsolved_count > 0 ||
           arrivals->bytes > MOST_UNSAVED_BYTES ||
           (arrivals->parcel_count > 0 && clock_seconds(CLOCK_MONOTONIC) - run->committed_at > COMMIT_SECONDS);
}

static void show_progress(Run *run, bool is_last) {
    run->progress.is_last = is_last;
    run->progress.seconds = clock_seconds(CLOCK_MONOTONIC) - run->started;
    if (run->runner->show_progress)
        run->runner->show_progress(run->runner->context, &run->progress);
}

static Status solve_all(Work *work, Run *run) {
    Runner *runner = run->runner;
    NEW(work, run->values, run->study->model.column_count);
    TRY(pool_open(work, runner->db, run->study, runner->jobs, runner->timeout, &run->pool));
    TRY(writer_open(work, runner->db, run->study, &run->writer));
    TRY(commit(work, run, false));
    while (pool_busy(&run->pool)) {
        TRY(pool_exchange(work, &run->pool));
        if (interrupt_seen()) {
            TRY(commit(work, run, true));
            return interrupt_check(work);
        }
        if (commit_is_due(run))
            TRY(commit(work, run, false));
        show_progress(run, false);
    }
    return STATUS_OK;
}

Status runner_solve(Work *work, Runner *runner, Study *study) {
    TRY(interrupt_check(work));
    if (!runner->id)
        TRY(queue_register_runner(work, runner->db, &runner->id));
    Run run = {.runner = runner,
               .study = study,
               .progress.study = study,
               .started = clock_seconds(CLOCK_MONOTONIC),
               .last_size = 1};
    ArenaMark mark = arena_mark(&work->arena);
    runner->db->patient = true;
    Status status = solve_all(work, &run);
    runner->db->patient = false;
    writer_close(&run.writer);
    pool_close(&run.pool);
    arena_rewind(&work->arena, mark);
    runner->done += run.progress.done;
    runner->failed += run.progress.failed;
    if (status == STATUS_OK || status == STATUS_INTERRUPTED)
        show_progress(&run, true);
    return status;
}
