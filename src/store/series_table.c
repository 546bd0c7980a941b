// series(blob): a stored series as rows of (i, value), with i from 0.
#include "store/query.h"

#include "formats/series.h"
#include "store/sql.h"

enum { COLUMN_INDEX, COLUMN_VALUE, COLUMN_BLOB };

typedef struct SeriesCursor {
    sqlite3_vtab_cursor base;
    Work work;
    const double *values;
    int count, at;
} SeriesCursor;

static int series_connect(sqlite3 *handle, void *context, int count, const char *const *words, sqlite3_vtab **table,
                          char **error) {
    (void)context, (void)count, (void)words, (void)error;
    int code = sqlite3_declare_vtab(handle, "CREATE TABLE x(i INTEGER, value REAL, packed HIDDEN)");
    if (code != SQLITE_OK)
        return code;
    sqlite3_vtab_config(handle, SQLITE_VTAB_INNOCUOUS);
    *table = sqlite3_malloc(sizeof **table);
    if (*table)
        **table = (sqlite3_vtab){0};
    return *table ? SQLITE_OK : SQLITE_NOMEM;
}

static int series_disconnect(sqlite3_vtab *table) {
    sqlite3_free(table);
    return SQLITE_OK;
}

static int series_plan(sqlite3_vtab *table, sqlite3_index_info *plan) {
    (void)table;
    for (int k = 0; k < plan->nConstraint; k++) {
        if (plan->aConstraint[k].iColumn == COLUMN_BLOB && plan->aConstraint[k].op == SQLITE_INDEX_CONSTRAINT_EQ &&
            plan->aConstraint[k].usable) {
            plan->aConstraintUsage[k] = (struct sqlite3_index_constraint_usage){.argvIndex = 1, .omit = 1};
            return SQLITE_OK;
        }
    }
    return SQLITE_CONSTRAINT;
}

static int series_open(sqlite3_vtab *table, sqlite3_vtab_cursor **cursor) {
    (void)table;
    SeriesCursor *made = sqlite3_malloc(sizeof *made);
    if (!made)
        return SQLITE_NOMEM;
    *made = (SeriesCursor){0};
    *cursor = &made->base;
    return SQLITE_OK;
}

static int series_close(sqlite3_vtab_cursor *cursor) {
    arena_free(&((SeriesCursor *)cursor)->work.arena);
    sqlite3_free(cursor);
    return SQLITE_OK;
}

static int series_start(sqlite3_vtab_cursor *base, int plan, const char *unused, int count, sqlite3_value **values) {
    (void)plan, (void)unused, (void)count;
    SeriesCursor *cursor = (SeriesCursor *)base;
    arena_reset(&cursor->work.arena);
    cursor->at = cursor->count = 0;
    if (sqlite3_value_type(values[0]) == SQLITE_NULL)
        return SQLITE_OK;
    const void *blob = sqlite3_value_blob(values[0]);
    Status status =
        series_unpack(&cursor->work, blob, (size_t)sqlite3_value_bytes(values[0]), &cursor->values, &cursor->count);
    if (status != STATUS_INVALID)
        return status == STATUS_OK ? SQLITE_OK : SQLITE_NOMEM;
    base->pVtab->zErrMsg = sqlite3_mprintf("series(): %s", cursor->work.message);
    return SQLITE_ERROR;
}

static int series_next(sqlite3_vtab_cursor *cursor) {
    ((SeriesCursor *)cursor)->at++;
    return SQLITE_OK;
}

static int series_ended(sqlite3_vtab_cursor *cursor) {
    return ((SeriesCursor *)cursor)->at >= ((SeriesCursor *)cursor)->count;
}

static int series_cell(sqlite3_vtab_cursor *base, sqlite3_context *context, int column) {
    const SeriesCursor *cursor = (SeriesCursor *)base;
    if (column == COLUMN_INDEX)
        sqlite3_result_int(context, cursor->at);
    else if (column == COLUMN_VALUE)
        sqlite3_result_double(context, cursor->values[cursor->at]);
    return SQLITE_OK;
}

static int series_rowid(sqlite3_vtab_cursor *cursor, sqlite3_int64 *rowid) {
    *rowid = ((SeriesCursor *)cursor)->at;
    return SQLITE_OK;
}

Status query_add_series(Work *work, Database *db) {
    static const sqlite3_module module = {.xConnect = series_connect,
                                          .xBestIndex = series_plan,
                                          .xDisconnect = series_disconnect,
                                          .xOpen = series_open,
                                          .xClose = series_close,
                                          .xFilter = series_start,
                                          .xNext = series_next,
                                          .xEof = series_ended,
                                          .xColumn = series_cell,
                                          .xRowid = series_rowid};
    return sql_status(work, db, sqlite3_create_module(db->handle, "series", &module, NULL));
}
