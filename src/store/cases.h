// A study's cases: adding them, and reading what they set and what they gave.
#pragma once

#include "store/outcome.h"
#include "store/queue.h"

// Adds cases that all set the same parameters, inside the caller's transaction.
typedef struct CaseAdder {
    Database *db;
    Study *study;
    const int *parameters;
    int parameter_count;
    struct sqlite3_stmt *insert;
    Datum *typed, *stored; // the last case, before and after db_literal
    CaseRange added;
    int64_t repeated; // cases that the study had already
} CaseAdder;

Status adder_start(Work *work, Database *db, Study *study, const int *parameters, int parameter_count,
                   CaseAdder *adder);

// A value for each of the adder's parameters, or NO_DATUM for the model's.
Status adder_add(Work *work, CaseAdder *adder, const Datum *values);

// The id of the case that was last offered, new or not.
Status adder_last_case(Work *work, CaseAdder *adder, int64_t *case_id);

Status adder_finish(Work *work, CaseAdder *adder);

// Refuses at once a count that would take the study over the limit.
Status cases_check_room(Work *work, const Study *study, double count);

// Packs, for each case of the range, what it sets: pack_data of every parameter.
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

// The parameters that some case sets. Scans the study.
Status cases_swept(Work *work, Database *db, const Study *study, int **parameters, int *count);

// The solved cases, but for those that were stopped.
Status cases_solved_runs(Work *work, Database *db, const Study *study, CaseRange **runs, int *count);

// By counting the rows themselves.
Status cases_count_solved(Work *work, Database *db, const Study *study, int64_t *count);
