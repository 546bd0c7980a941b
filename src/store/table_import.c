#include "store/table_import.h"

#include "formats/csv.h"
#include "formats/units.h"
#include "store/dictionary.h"
#include "store/model.h"
#include "store/script.h"
#include "store/sql.h"

#include <string.h>

static Status check_table_name(Work *work, Database *db, const char *table) {
    Grid tables;
    TRY(sql_select(work, db, &tables,
                   "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'spandb^_%%' ESCAPE '^'"
                   " AND name NOT LIKE 'sqlite^_%%' ESCAPE '^' AND name <> 'records'"));
    Suggestion suggestion = {.typed = table};
    for (int k = 0; k < tables.row_count; k++) {
        if (is_result_table(db->edition, tables.cells[k].text))
            continue;
        if (name_equal(tables.cells[k].text, table))
            return STATUS_OK;
        suggestion_offer(&suggestion, tables.cells[k].text);
    }
    return FAIL(work, STATUS_INVALID, "there is no table '%s' to load into%s (--table names one)", table,
                suggestion_text(&suggestion));
}

static Status choose_model(Work *work, Database *db, const char **model) {
    Model found;
    if (*model) {
        TRY(model_read_rows(work, db, *model, &found));
        *model = found.name;
        return STATUS_OK;
    }
    Grid models;
    TRY(model_list(work, db, &models));
    if (models.row_count != 1)
        return FAIL(work, STATUS_INVALID, "the database has %d models; give --model", models.row_count);
    *model = models.cells[0].text;
    return STATUS_OK;
}

// The model, where it is not a column of the file, is the last parameter.
static Status prepare_insert(Work *work, Database *db, const Csv *csv, const char *table, bool add_model,
                             sqlite3_stmt **insert) {
    Text names = {0}, marks = {0};
    for (int k = 0; k < csv->column_count + add_model; k++) {
        if (k < csv->column_count && csv->columns[k].name < 0)
            continue;
        sql_add(work, &names, ", \"%w\"", k < csv->column_count ? csv->names[csv->columns[k].name].name : "model");
        text_add(work, &marks, ", ?%d", k + 1);
    }
    if (names.failed || marks.failed || !names.bytes || !marks.bytes)
        return OUT_OF_MEMORY(work);
    return sql_prepare(work, db, insert, "INSERT INTO \"%w\" (%s) VALUES (%s)", table, names.bytes + 2,
                       marks.bytes + 2);
}

static Status insert_row(Work *work, Database *db, const Csv *csv, sqlite3_stmt *insert, const char **cells,
                         const char *model) {
    bool is_text = false; // a text parameter's value stays as typed, even 007
    for (int k = 0; k < csv->column_count; k++)
        is_text |= name_equal(cells[k], "text") && name_equal(csv->names[csv->columns[k].name].name, "unit");
    for (int k = 0; k < csv->column_count; k++) {
        if (csv->columns[k].name < 0)
            continue;
        const CsvName *name = &csv->names[csv->columns[k].name];
        Datum datum = {NAN, is_text ? csv->typed[k] : cells[k]};
        const char *end = name->numeric && !is_text && cells[k] ? number_scan(cells[k], &datum.number) : NULL;
        if (end && !*end) {
            datum.text = NULL;
            TRY(db_literal(work, db, &datum.number));
        }
        if (model && name_equal(name->name, "model") && cells[k] && !name_equal(cells[k], model))
            return FAIL(work, STATUS_INVALID, "the row is of model '%s', but --model is '%s'", cells[k], model);
        if (!cells[k] && name_equal(name->name, "model"))
            datum.text = model;
        sql_bind_datum(insert, k + 1, datum);
    }
    return script_explain(work, db, sql_step(work, db, insert));
}

Status table_for_file(Work *work, Database *db, const char *stem, const char **table) {
    Grid found;
    TRY(sql_select(work, db, &found,
                   "SELECT name FROM sqlite_schema WHERE type = 'table' AND name <> 'records'"
                   " AND name = replace(replace(trim(%Q), ' ', '_'), '-', '_') COLLATE NOCASE",
                   stem));
    *table = found.row_count ? found.cells[0].text : NULL;
    return STATUS_OK;
}

Status table_import(Work *work, Database *db, const char *text, Import import, int64_t *rows) {
    const char *table = import.table, *model = import.model;
    TRY(check_table_name(work, db, table));
    Grid columns;
    TRY(sql_select(work, db, &columns,
                   "SELECT name, type NOT LIKE '%%TEXT%%' AND type NOT LIKE '%%CHAR%%' FROM pragma_table_info(%Q)",
                   table));
    CsvName *names;
    NEW(work, names, columns.row_count);
    for (int k = 0; k < columns.row_count; k++)
        names[k] = (CsvName){grid_row(&columns, k)[0].text, grid_row(&columns, k)[1].integer};
    Csv csv;
    TRY(csv_open(work, text, names, columns.row_count, import.decimal, &csv));
    bool add_model = is_model_table(db->edition, table);
    for (int k = 0; k < csv.column_count; k++)
        add_model &= csv.columns[k].name < 0 || !name_equal(names[csv.columns[k].name].name, "model");
    if (import.replace && !is_model_table(db->edition, table))
        return FAIL(work, STATUS_INVALID, "--replace is for the tables of a model, and %s is not one", table);
    if (add_model || import.replace)
        TRY(choose_model(work, db, &model));
    if (import.replace)
        TRY(sql_run(work, db, "DELETE FROM \"%w\" WHERE model = %Q", table, model));
    sqlite3_stmt *insert;
    TRY(prepare_insert(work, db, &csv, table, add_model, &insert));
    if (add_model)
        sql_bind_datum(insert, csv.column_count + 1, (Datum){NAN, model});
    *rows = 0;
    for (ArenaMark mark = arena_mark(&work->arena);; ++*rows, arena_rewind(&work->arena, mark)) {
        const char **cells = NULL;
        TRY(csv_next(work, &csv, &cells));
        if (!cells)
            break;
        TRY_IN(work, insert_row(work, db, &csv, insert, cells, model), "line %d", csv.line);
    }
    sqlite3_finalize(insert);
    return *rows > 0 ? STATUS_OK : FAIL(work, STATUS_INVALID, "the file has a header but no rows");
}
