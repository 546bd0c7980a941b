// Reading a study's cases: what they set and what they gave.
#pragma once

#include "store/outcome.h"
#include "store/queue.h"

// Packs, for each case of the range, what it sets, for unpack_given.
Status cases_pack_given(Work *work, Database *db, const Study *study, CaseRange range, Text *packet);

typedef struct StoredCase {
    Datum *given;
    bool solved;
    Outcome outcome; // without detail
    const char *solver_version, *solved_at;
} StoredCase;

// Fills one StoredCase for each case of the range.
Status cases_read(Work *work, Database *db, const Study *study, CaseRange range, StoredCase *cases);

// The detail that was kept, as outcome_tables gives it; `*kept` is false when there is none.
Status case_read_tables(Work *work, Database *db, const Study *study, int64_t case_id, Grid **tables, bool *kept);

// The parameters that some case sets.
Status cases_swept(Work *work, Database *db, const Study *study, int **parameters, int *count);

// The solved cases, but for those that were stopped.
Status cases_solved_runs(Work *work, Database *db, const Study *study, CaseRange **runs, int *count);

// By counting the rows themselves.
Status cases_count_solved(Work *work, Database *db, const Study *study, int64_t *count);
