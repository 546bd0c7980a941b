#include "study/verify.h"

#include "base/interrupt.h"
#include "base/random.h"
#include "base/version.h"
#include "store/cases.h"
#include "study/difference.h"
#include "study/pool.h"

#include <stdio.h>
#include <string.h>

enum { MOST_BATCH_CASES = 2048 };

static const char *const altered_names[] = {"altered input", "altered result", "altered"};

static void report(Verifier *verifier, const char *kind, const char *description) {
    verifier->differences++;
    verifier->report(verifier->context, kind, description);
}

Status verify_file(Work *work, Database *db, Verifier *verifier, bool *readable) {
    const char *fault = NULL;
    TRY(db_check_integrity(work, db, &fault));
    if (fault)
        report(verifier, "damaged", fault);
    Status status = seal_check(work, db, &verifier->seals);
    *readable = status == STATUS_OK;
    if (status == STATUS_INVALID && fault)
        return STATUS_OK;
    TRY(status);
    for (int k = 0; k < verifier->seals.broken_count; k++)
        report(verifier, altered_names[verifier->seals.broken[k].what], verifier->seals.broken[k].description);
    return STATUS_OK;
}

// With its seals whole, what is stored is what was stored, and it is the solver that has changed.
static const char *blame(const Verifier *verifier, const Study *study, bool in_detail) {
    const SealCheck *seals = &verifier->seals;
    for (Altered what = ALTERED_INPUT; what <= ALTERED_RESULT; what++)
        for (int k = 0; k < seals->broken_count; k++)
            if (seals->broken[k].what == what && (seals->broken[k].study_id == study->id ||
                                                  (!seals->broken[k].study_id && what == ALTERED_RESULT && in_detail)))
                return altered_names[what];
    return seals->is_archive ? "solver differs" : "differs";
}

static Status compare_detail(Work *work, Database *db, const Verifier *verifier, const Study *study,
                             const Outcome *fresh, const char **difference) {
    Grid *stored = NULL, *now = NULL;
    bool kept = false;
    TRY(case_read_tables(work, db, study, fresh->case_id, &stored, &kept));
    if (!kept)
        return STATUS_OK;
    TRY(outcome_tables(work, &study->model, fresh, &now));
    return tables_difference(work, study->model.kind, stored, now, verifier->tolerance, difference);
}

static Status compare_case(Work *work, Database *db, Verifier *verifier, const Study *study, const StoredCase *stored,
                           const Outcome *fresh) {
    const char *difference = NULL, *kind = blame(verifier, study, false);
    if (memcmp(stored->outcome.input_hash, fresh->input_hash, INPUT_HASH_SIZE) != 0 &&
        !(fresh->message && strstr(fresh->message, STOPPED_PREFIX))) {
        kind = altered_names[ALTERED_INPUT];
        difference = "its inputs do not match its hash";
    } else {
        TRY(outcome_difference(work, &study->model, &stored->outcome, fresh, verifier->tolerance, &difference));
    }
    if (!difference && fresh->detail) {
        kind = blame(verifier, study, true);
        TRY(compare_detail(work, db, verifier, study, fresh, &difference));
    }
    verifier->solved++;
    if (!difference)
        return STATUS_OK;
    TRY(text_format(work, &difference, "study %s, case %lld: %s (solved by %s; this is %s)", study->name,
                    (long long)fresh->case_id, difference, stored->solver_version,
                    strcmp(stored->solver_version, spandb_version) ? spandb_version : "the same version"));
    report(verifier, kind, difference);
    return STATUS_OK;
}

static Status compare_parcel(Work *work, Database *db, Verifier *verifier, const Study *study, Parcel parcel) {
    StoredCase *stored;
    Outcome fresh = {0};
    NEW(work, stored, range_size(parcel.range));
    NEW(work, fresh.values, study->model.column_count);
    TRY(cases_read(work, db, study, parcel.range, stored));
    Unpacker unpacker = {parcel.bytes};
    for (int64_t k = 0; k < range_size(parcel.range); k++) {
        unpack_outcome(&unpacker, &study->model, &fresh);
        TRY(compare_case(work, db, verifier, study, &stored[k], &fresh));
    }
    return STATUS_OK;
}

// The cases still to solve, as a stack of runs.
typedef struct Backlog {
    CaseRange *runs;
    int count;
} Backlog;

// One case at random from each of `sample` equal parts, so that no stride of a grid is favoured.
static Status choose_sample(Work *work, int64_t sample, Backlog *backlog) {
    Backlog all = *backlog;
    int64_t total = 0;
    for (int k = 0; k < all.count; k++)
        total += range_size(all.runs[k]);
    *backlog = (Backlog){0};
    bool every = sample == 0 || total <= sample;
    for (int k = all.count - 1; k >= 0 && every; k--)
        PUSH(work, backlog->runs, backlog->count, all.runs[k]);
    Random random = {1};
    for (int64_t part = 0, run = 0, passed = 0; part < sample && !every; part++) {
        int64_t start = part * total / sample, end = (part + 1) * total / sample;
        int64_t place = start + (int64_t)(random_bits(&random) % (uint64_t)(end - start));
        for (; place >= passed + range_size(all.runs[run]); run++)
            passed += range_size(all.runs[run]);
        int64_t case_id = all.runs[run].first + place - passed;
        PUSH(work, backlog->runs, backlog->count, (CaseRange){case_id, case_id});
    }
    return STATUS_OK;
}

static Status hand_out(Work *work, Pool *pool, const Study *study, Backlog *backlog) {
    int64_t size =
        pool->case_seconds > 0 ? (int64_t)fmax(1, fmin(MOST_BATCH_CASES, BATCH_SECONDS / pool->case_seconds)) : 1;
    for (Seat *seat = pool->seats; seat < pool->seats + pool->seat_count && backlog->count > 0; seat++) {
        if (seat->count > 0)
            continue;
        CaseRange *run = &backlog->runs[backlog->count - 1];
        CaseRange batch = {run->first, range_size(*run) > size ? run->first + size - 1 : run->last};
        run->first = batch.last + 1;
        backlog->count -= range_size(*run) == 0;
        TRY(pool_assign(work, pool, study, seat, batch));
    }
    return STATUS_OK;
}

static Status solve_sample(Work *work, Database *db, Verifier *verifier, const Study *study, Pool *pool) {
    Backlog backlog;
    TRY(cases_solved_runs(work, db, study, &backlog.runs, &backlog.count));
    TRY(choose_sample(work, verifier->sample, &backlog));
    TRY(pool_open(work, db, study, verifier->jobs, verifier->timeout, pool));
    while (backlog.count > 0 || pool_busy(pool)) {
        TRY(hand_out(work, pool, study, &backlog));
        TRY(pool_exchange(work, pool));
        TRY(interrupt_check(work));
        for (int k = 0; k < pool->arrivals.unsolved_count; k++)
            PUSH(work, backlog.runs, backlog.count, pool->arrivals.unsolved[k]);
        ArenaMark mark = arena_mark(&work->arena);
        for (int k = 0; k < pool->arrivals.parcel_count; k++, arena_rewind(&work->arena, mark))
            TRY(compare_parcel(work, db, verifier, study, pool->arrivals.parcels[k]));
        arrivals_clear(&pool->arrivals);
    }
    return STATUS_OK;
}

static Status verify_study(Work *work, Database *db, Verifier *verifier, Study *study) {
    int64_t rows = 0;
    const char *description = NULL;
    TRY(cases_count_solved(work, db, study, &rows));
    if (rows != study->done + study->failed) {
        TRY(text_format(work, &description, "study %s has %lld solved rows, but counts %lld", study->name,
                        (long long)rows, (long long)(study->done + study->failed)));
        report(verifier, altered_names[ALTERED_RESULT], description);
    }
    TRY(study_thaw(work, db, study));
    Pool pool = {0};
    Status status = solve_sample(work, db, verifier, study, &pool);
    pool_close(&pool);
    return status;
}

Status verify_results(Work *work, Database *db, Verifier *verifier) {
    Study *studies = NULL;
    int count = 0;
    TRY(study_list(work, db, &studies, &count));
    ArenaMark mark = arena_mark(&work->arena);
    for (int k = 0; k < count; k++, arena_rewind(&work->arena, mark)) {
        Status status = verify_study(work, db, verifier, &studies[k]);
        if (status == STATUS_INVALID)
            report(verifier,
                   altered_names[!studies[k].model.kind || strstr(work->message, "frozen") ? ALTERED_INPUT
                                                                                           : ALTERED_OTHER],
                   work->message);
        else
            TRY(status);
    }
    return STATUS_OK;
}
