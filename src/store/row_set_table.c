// A RowSet as a read-only virtual table, so that a SELECT reads the structs where they lie.
#include "store/row_set.h"

#include "store/sql.h"

#include <string.h>

enum { FEWEST_INDEXED_ROWS = 16 };

typedef struct VirtualTable {
    sqlite3_vtab base;
    RowSet *set;
} VirtualTable;

typedef struct Cursor {
    sqlite3_vtab_cursor base;
    RowSet *set;
    int row;
    int field; // that is being matched, or -1 in a scan
} Cursor;

static int connect_table(sqlite3 *handle, void *context, int count, const char *const *words, sqlite3_vtab **table,
                         char **error) {
    (void)count, (void)words, (void)error;
    const Table *described = ((RowSet *)context)->table;
    sqlite3_str *text = sqlite3_str_new(handle);
    for (int k = 0; k < described->field_count; k++)
        sqlite3_str_appendf(text, "%s\"%w\" %s", k ? ", " : "CREATE TABLE x(", described->fields[k].name,
                            field_holds_text(&described->fields[k]) ? "TEXT COLLATE NOCASE" : "NUMERIC");
    sqlite3_str_appendall(text, ")");
    char *declaration = sqlite3_str_finish(text);
    int code = declaration ? sqlite3_declare_vtab(handle, declaration) : SQLITE_NOMEM;
    sqlite3_free(declaration);
    VirtualTable *made = code == SQLITE_OK ? sqlite3_malloc(sizeof *made) : NULL;
    if (!made)
        return code == SQLITE_OK ? SQLITE_NOMEM : code;
    *made = (VirtualTable){.set = context};
    *table = &made->base;
    return SQLITE_OK;
}

static int disconnect_table(sqlite3_vtab *table) {
    sqlite3_free(table);
    return SQLITE_OK;
}

// Uses one equality on a text, the last such column's: tables list the stage first, and the rarer names after it.
// SQLite tests every condition again.
static int plan_search(sqlite3_vtab *table, sqlite3_index_info *plan) {
    const Table *described = ((VirtualTable *)table)->set->table;
    int chosen = -1;
    for (int k = 0; k < plan->nConstraint; k++) {
        const struct sqlite3_index_constraint *constraint = &plan->aConstraint[k];
        if (constraint->usable && constraint->op == SQLITE_INDEX_CONSTRAINT_EQ && constraint->iColumn >= 0 &&
            field_holds_text(&described->fields[constraint->iColumn]) &&
            !name_equal(sqlite3_vtab_collation(plan, k), "RTRIM") &&
            (chosen < 0 || constraint->iColumn > plan->aConstraint[chosen].iColumn))
            chosen = k;
    }
    plan->idxNum = chosen < 0 ? -1 : plan->aConstraint[chosen].iColumn;
    plan->estimatedRows = chosen < 0 ? 1000 : 10;
    plan->estimatedCost = (double)plan->estimatedRows;
    if (chosen >= 0)
        plan->aConstraintUsage[chosen].argvIndex = 1;
    return SQLITE_OK;
}

static int open_cursor(sqlite3_vtab *table, sqlite3_vtab_cursor **cursor) {
    Cursor *made = sqlite3_malloc(sizeof *made);
    if (!made)
        return SQLITE_NOMEM;
    *made = (Cursor){.set = ((VirtualTable *)table)->set};
    *cursor = &made->base;
    return SQLITE_OK;
}

static int close_cursor(sqlite3_vtab_cursor *cursor) {
    sqlite3_free(cursor);
    return SQLITE_OK;
}

static int start_search(sqlite3_vtab_cursor *base, int field, const char *unused, int count, sqlite3_value **values) {
    (void)unused;
    Cursor *cursor = (Cursor *)base;
    cursor->row = 0;
    cursor->field = -1;
    if (count == 0 || sqlite3_value_type(values[0]) != SQLITE_TEXT || cursor->set->count < FEWEST_INDEXED_ROWS)
        return SQLITE_OK;
    const char *text = (const char *)sqlite3_value_text(values[0]);
    if (!text || row_set_index(cursor->set->memory, cursor->set, field) != STATUS_OK)
        return SQLITE_NOMEM;
    cursor->field = field;
    cursor->row = row_set_find(cursor->set, field, text, -1);
    return SQLITE_OK;
}

static int next_row(sqlite3_vtab_cursor *base) {
    Cursor *cursor = (Cursor *)base;
    int field = cursor->field, row = cursor->row;
    cursor->row = field < 0 ? row + 1 : row_set_find(cursor->set, field, row_set_text(cursor->set, row, field), row);
    return SQLITE_OK;
}

static int at_end(sqlite3_vtab_cursor *base) {
    const Cursor *cursor = (Cursor *)base;
    return cursor->row < 0 || cursor->row >= cursor->set->count;
}

static int read_cell(sqlite3_vtab_cursor *base, sqlite3_context *context, int column) {
    const Cursor *cursor = (Cursor *)base;
    const Field *field = &cursor->set->table->fields[column];
    if (field_holds_text(field)) {
        sqlite3_result_text(context, row_set_text(cursor->set, cursor->row, column), -1, SQLITE_STATIC);
        return SQLITE_OK;
    }
    double number = field_get(field, row_set_item(cursor->set, cursor->row)).number;
    if (field->type == FIELD_INTEGER && !isnan(number))
        sqlite3_result_int(context, (int)number);
    else
        sqlite3_result_double(context, number);
    return SQLITE_OK;
}

static int read_rowid(sqlite3_vtab_cursor *base, sqlite3_int64 *rowid) {
    *rowid = ((Cursor *)base)->row + 1;
    return SQLITE_OK;
}

int row_set_expose(struct sqlite3 *handle, RowSet *set) {
    // With no xCreate, the module is a table by its own name.
    static const sqlite3_module module = {.xConnect = connect_table,
                                          .xBestIndex = plan_search,
                                          .xDisconnect = disconnect_table,
                                          .xOpen = open_cursor,
                                          .xClose = close_cursor,
                                          .xFilter = start_search,
                                          .xNext = next_row,
                                          .xEof = at_end,
                                          .xColumn = read_cell,
                                          .xRowid = read_rowid};
    return sqlite3_create_module(handle, set->table->name, &module, set);
}
