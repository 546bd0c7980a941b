#include "store/sql.h"

#include "base/clock.h"
#include "base/interrupt.h"

#include <stdarg.h>
#include <string.h>

Status sql_status(Work *work, const Database *db, int code) {
    if (code == SQLITE_OK || code == SQLITE_ROW || code == SQLITE_DONE)
        return STATUS_OK;
    const char *detail = db->handle ? sqlite3_errmsg(db->handle) : sqlite3_errstr(code);
    int system_error = db->handle ? sqlite3_system_errno(db->handle) : 0;
    switch (code == SQLITE_IOERR_NOMEM ? SQLITE_NOMEM : code & 0xFF) {
    case SQLITE_NOMEM:
        return OUT_OF_MEMORY(work);
    case SQLITE_FULL:
        return FAIL(work, STATUS_SYSTEM, "%s: the disk is full; what was committed is kept", db->path);
    case SQLITE_IOERR:
    case SQLITE_PROTOCOL:
        return FAIL(work, STATUS_SYSTEM, "%s: reading or writing the disk failed (%s); what was committed is kept",
                    db->path, system_error ? strerror(system_error) : detail);
    case SQLITE_BUSY:
        TRY(interrupt_check(work));
        return FAIL(work, STATUS_SYSTEM, "%s: another program keeps the file locked for writing", db->path);
    case SQLITE_INTERRUPT:
        TRY(interrupt_check(work));
        return FAIL(work, STATUS_INVALID,
                    "it does not finish within the limit on work; is a recursion missing its end?");
    case SQLITE_CORRUPT:
        return FAIL(work, STATUS_INVALID, "%s is damaged or truncated (%s); restore it from a copy", db->path, detail);
    case SQLITE_NOTADB:
        return FAIL(work, STATUS_INVALID, "%s is not a spandb database", db->path);
    case SQLITE_READONLY:
        return FAIL(work, STATUS_INVALID, "%s is read-only, or its folder is", db->path);
    case SQLITE_CANTOPEN:
        return FAIL(work, STATUS_INVALID, "cannot open %s: %s", db->path,
                    system_error ? strerror(system_error) : detail);
    default:
        return FAIL(work, STATUS_INVALID, "%s", detail);
    }
}

#define FORMAT_SQL(format, sql) \
    va_list arguments; \
    va_start(arguments, format); \
    (sql) = sqlite3_vmprintf(format, arguments); \
    va_end(arguments)

// Frees `sql`.
static Status prepare(Work *work, Database *db, char *sql, sqlite3_stmt **statement) {
    *statement = NULL;
    if (!sql)
        return OUT_OF_MEMORY(work);
    int code = sqlite3_prepare_v2(db->handle, sql, -1, statement, NULL);
    sqlite3_free(sql);
    return sql_status(work, db, code);
}

Status sql_prepare(Work *work, Database *db, sqlite3_stmt **statement, const char *format, ...) {
    char *sql;
    FORMAT_SQL(format, sql);
    return prepare(work, db, sql, statement);
}

Status sql_run(Work *work, Database *db, const char *format, ...) {
    char *sql;
    FORMAT_SQL(format, sql);
    if (!sql)
        return OUT_OF_MEMORY(work);
    int code = sqlite3_exec(db->handle, sql, NULL, NULL, NULL);
    sqlite3_free(sql);
    return sql_status(work, db, code);
}

void sql_add(Work *work, Text *text, const char *format, ...) {
    char *sql;
    FORMAT_SQL(format, sql);
    if (sql)
        text_add_bytes(work, text, sql, strlen(sql));
    text->failed |= !sql;
    sqlite3_free(sql);
}

Status sql_marks(Work *work, int count, const char **marks) {
    Text text = {0};
    for (int k = 0; k < count; k++)
        text_add(work, &text, k ? ", ?" : "?");
    return text_finish(work, &text, marks);
}

Status sql_next(Work *work, Database *db, sqlite3_stmt *statement, bool *found) {
    int code = sqlite3_step(statement);
    *found = code == SQLITE_ROW;
    Status status = sql_status(work, db, code);
    if (!*found)
        sqlite3_reset(statement);
    return status;
}

Status sql_step(Work *work, Database *db, sqlite3_stmt *statement) {
    bool found;
    return sql_next(work, db, statement, &found);
}

Status sql_column(Work *work, sqlite3_stmt *statement, int column, Value *value) {
    sqlite3_value *cell = sqlite3_column_value(statement, column);
    int type = sqlite3_value_type(cell);
    *value = NULL_VALUE;
    if (type == SQLITE_INTEGER) {
        int64_t integer = sqlite3_value_int64(cell);
        *value = (Value){.type = VALUE_INTEGER, .number = (double)integer, .integer = integer};
    } else if (type == SQLITE_FLOAT) {
        *value = (Value){.type = VALUE_NUMBER, .number = sqlite3_value_double(cell)};
    } else if (type != SQLITE_NULL) {
        value->type = type == SQLITE_TEXT ? VALUE_TEXT : VALUE_BLOB;
        value->text = type == SQLITE_TEXT ? (const char *)sqlite3_value_text(cell) : sqlite3_value_blob(cell);
        value->size = (size_t)sqlite3_value_bytes(cell);
        if (!value->text && (type == SQLITE_TEXT || value->size > 0))
            return OUT_OF_MEMORY(work);
        value->text = value->text ? value->text : "";
    }
    return STATUS_OK;
}

static Status collect(Work *work, Database *db, sqlite3_stmt *statement, Grid *grid) {
    *grid = (Grid){.column_count = sqlite3_column_count(statement)};
    NEW(work, grid->columns, grid->column_count);
    for (int k = 0; k < grid->column_count; k++) {
        const char *name = sqlite3_column_name(statement, k);
        TRY(name ? text_copy(work, name, strlen(name), &grid->columns[k]) : OUT_OF_MEMORY(work));
    }
    for (size_t count = 0;; grid->row_count++) {
        bool found;
        TRY(sql_next(work, db, statement, &found));
        if (!found)
            return STATUS_OK;
        for (int k = 0; k < grid->column_count; k++) {
            Value value;
            TRY(sql_column(work, statement, k, &value));
            if (value.text)
                TRY(text_copy(work, value.text, value.size, &value.text));
            PUSH(work, grid->cells, count, value);
        }
    }
}

Status sql_select(Work *work, Database *db, Grid *grid, const char *format, ...) {
    char *sql;
    FORMAT_SQL(format, sql);
    sqlite3_stmt *statement;
    TRY(prepare(work, db, sql, &statement));
    Status status = collect(work, db, statement, grid);
    sqlite3_finalize(statement);
    return status;
}

Status sql_integer(Work *work, Database *db, int64_t *value, const char *format, ...) {
    char *sql;
    FORMAT_SQL(format, sql);
    sqlite3_stmt *statement;
    TRY(prepare(work, db, sql, &statement));
    bool found;
    Status status = sql_next(work, db, statement, &found);
    *value = found ? sqlite3_column_int64(statement, 0) : 0;
    sqlite3_finalize(statement);
    return status;
}

void sql_bind_value(sqlite3_stmt *statement, int index, Value value) {
    if (value.type == VALUE_INTEGER)
        sqlite3_bind_int64(statement, index, value.integer);
    else if (value.type == VALUE_BLOB)
        sqlite3_bind_blob64(statement, index, value.text, value.size, SQLITE_STATIC);
    else
        sql_bind_datum(statement, index, (Datum){value.type == VALUE_NUMBER ? value.number : NAN, value.text});
}

// SQLite binds a NAN as NULL.
void sql_bind_datum(sqlite3_stmt *statement, int index, Datum datum) {
    if (datum.text)
        sqlite3_bind_text(statement, index, datum.text, -1, SQLITE_STATIC);
    else
        sqlite3_bind_double(statement, index, datum.number);
}

int sql_harden(sqlite3 *handle) {
    static const int settings[][2] = {
        {SQLITE_DBCONFIG_DEFENSIVE, 1},
        {SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0},
        {SQLITE_DBCONFIG_ENABLE_LOAD_EXTENSION, 0},
        {SQLITE_DBCONFIG_ENABLE_FTS3_TOKENIZER, 0},
        {SQLITE_DBCONFIG_ENABLE_TRIGGER, 0},
        {SQLITE_DBCONFIG_ENABLE_VIEW, 0},
        {SQLITE_DBCONFIG_DQS_DML, 0}, // a mistyped "name" is an error, not a string
        {SQLITE_DBCONFIG_ENABLE_FKEY, 1},
    };
    int code = sqlite3_extended_result_codes(handle, 1);
    for (int k = 0; k < COUNT_OF(settings) && code == SQLITE_OK; k++)
        code = sqlite3_db_config(handle, settings[k][0], settings[k][1], NULL);
    return code;
}

void sql_allow_views_and_triggers(Database *db, bool allowed) {
    sqlite3_db_config(db->handle, SQLITE_DBCONFIG_ENABLE_TRIGGER, allowed, NULL);
    sqlite3_db_config(db->handle, SQLITE_DBCONFIG_ENABLE_VIEW, allowed, NULL);
}

enum { STEPS_A_LOOK = 1000 };

// The clock starts at the second look, so that a short statement never pays for reading it.
static int over_budget(void *context) {
    Budget *budget = context;
    budget->steps += STEPS_A_LOOK;
    if (budget->steps == 2LL * STEPS_A_LOOK)
        budget->started = clock_seconds(CLOCK_PROCESS_CPUTIME_ID);
    return interrupt_seen() || budget->steps > budget->most_steps ||
           (budget->steps % (16LL * STEPS_A_LOOK) == 0 &&
            clock_seconds(CLOCK_PROCESS_CPUTIME_ID) - budget->started > budget->most_seconds);
}

void sql_watch_budget(sqlite3 *handle, Budget *budget) {
    sqlite3_progress_handler(handle, STEPS_A_LOOK, over_budget, budget);
}

static int interrupted(void *context) {
    return interrupt_seen() && !((const Database *)context)->patient;
}

void sql_watch_interrupt(Database *db) {
    sqlite3_progress_handler(db->handle, 10 * STEPS_A_LOOK, interrupted, db);
}
