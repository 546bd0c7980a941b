// Thin helpers over SQLite, for the files of store/ alone. Formats are sqlite3_mprintf's: %Q quotes a text, "%w" a
// name.
#pragma once

#include "base/text.h"
#include "store/db.h"
#include "store/value.h"

#include <sqlite3.h>

// Puts a result code into words. STATUS_OK for SQLITE_OK, SQLITE_ROW and SQLITE_DONE.
Status sql_status(Work *work, const Database *db, int code);

Status sql_run(Work *work, Database *db, const char *format, ...);
Status sql_select(Work *work, Database *db, Grid *grid, const char *format, ...);

// The first cell, or 0 when there is no row.
Status sql_integer(Work *work, Database *db, int64_t *value, const char *format, ...);

// A statement that a failure leaves open is finalized by db_close.
Status sql_prepare(Work *work, Database *db, sqlite3_stmt **statement, const char *format, ...);

// Steps a statement that gives no rows, and resets it.
Status sql_step(Work *work, Database *db, sqlite3_stmt *statement);

// Steps to the next row. At the end, or on a fault, resets the statement.
Status sql_next(Work *work, Database *db, sqlite3_stmt *statement, bool *found);

void sql_add(Work *work, Text *text, const char *format, ...);

// "?, ?, ?"
Status sql_marks(Work *work, int count, const char **marks);

// A view of a column, valid until the statement moves on.
Status sql_column(Work *work, sqlite3_stmt *statement, int column, Value *value);

// These never copy, and so never allocate: what they are given must outlive the step.
void sql_bind_value(sqlite3_stmt *statement, int index, Value value);
void sql_bind_datum(sqlite3_stmt *statement, int index, Datum datum);

// Settings under which a stranger's schema can do no harm.
int sql_harden(sqlite3 *handle);

// For the user's own SQL. The program's reads and writes go to plain tables only.
void sql_allow_views_and_triggers(Database *db, bool allowed);

// Bounds on the work of a statement, kept by a progress handler.
typedef struct Budget {
    int64_t most_steps, steps;
    double most_seconds, started;
} Budget;

void sql_watch_budget(sqlite3 *handle, Budget *budget);

// Back to stopping only on an interrupt.
void sql_watch_interrupt(Database *db);
