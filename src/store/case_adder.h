// Adding cases that all set the same parameters, inside the caller's transaction.
#pragma once

#include "store/queue.h"

typedef struct CaseAdder {
    Database *db;
    Study *study;
    const int *parameters;
    int parameter_count;
    Datum *typed, *stored; // the last case, as it was offered and as it is stored
    bool *sets;            // whether any case has set each parameter
    struct sqlite3_stmt *insert_one, *insert_many;
    Datum *waiting; // cases for insert_many
    int waiting_count;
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

// Refuses a count of cases that is over the limit for a study.
Status cases_check_room(Work *work, double count);
