// Writing outcomes into a study, inside the caller's transaction.
#pragma once

#include "store/outcome.h"
#include "store/queue.h"

// Counts the cases that have arrived, for the study's row and its failure reasons.
typedef struct Tally {
    int64_t done, failed, ok, detailed;
} Tally;

typedef struct ResultWriter {
    Database *db;
    const Study *study;
    struct sqlite3_stmt *summary, **details, *failure;
    Datum *bound;  // the numbers that `summary` holds from the case before
    CaseRange run; // written, and still in the queue
    Tally tally;
} ResultWriter;

Status writer_open(Work *work, Database *db, const Study *study, ResultWriter *writer);
void writer_close(ResultWriter *writer);

// Cases in ascending order are written fastest.
Status writer_add(Work *work, ResultWriter *writer, const Outcome *outcome);

// For a case whose rows are there already: counts it, and takes it from the queue.
Status writer_count(Work *work, ResultWriter *writer, int64_t case_id, const char *message, bool ok);

// Deletes a failed case's row. After the last of these, count the reasons anew.
Status writer_forget_failure(Work *work, ResultWriter *writer, int64_t case_id);
Status writer_regroup_failures(Work *work, ResultWriter *writer);

// Before each commit. `rate` is in cases a second, or NAN.
Status writer_settle(Work *work, ResultWriter *writer, double rate);

// Puts an outcome's detail in temporary tables that hide the real ones from this connection.
Status results_shadow(Work *work, Database *db, const Study *study, const Outcome *outcome);

// Rows of cases, first_case and first_message, the commonest reason first.
Status results_failures(Work *work, Database *db, const Study *study, Grid *failures);
