#include "store/model_check.h"

#include "store/dictionary.h"
#include "store/plan.h"
#include "store/sql.h"

#include <string.h>

// A load has no name to clash, so a file that is loaded twice would double it. The points of an outline may repeat.
static Status refuse_repeats(Work *work, Database *db, const Model *model, const ModelTable *table) {
    if (strstr(table->name, "points"))
        return STATUS_OK;
    Text list = {0};
    for (int k = 0; k < table->rows.column_count; k++)
        sql_add(work, &list, "%s\"%w\"", k ? ", " : "", table->rows.columns[k]);
    const char *columns = NULL;
    Grid twins;
    TRY(text_finish(work, &list, &columns));
    TRY(sql_select(work, db, &twins,
                   "SELECT min(spandb_row), max(spandb_row) FROM (SELECT *, row_number() OVER (ORDER BY rowid) AS "
                   "spandb_row FROM \"%w\""
                   " WHERE model = %Q) GROUP BY %s HAVING count(*) > 1 ORDER BY 1 LIMIT 1",
                   table->name, model->name, columns));
    if (twins.row_count == 0)
        return STATUS_OK;
    return FAIL(work, STATUS_INVALID,
                "model '%s': %s, row %lld repeats row %lld. Were they loaded twice? --replace clears a table first; if "
                "both are meant, give one a note",
                model->name, table->name, (long long)twins.cells[1].integer, (long long)twins.cells[0].integer);
}

Status model_check(Work *work, Database *db, const Model *model) {
    for (int k = 0; k < model->table_count; k++)
        if (model->tables[k].rows.row_count > 1)
            TRY(refuse_repeats(work, db, model, &model->tables[k]));
    return plan_check_model(work, model, records_of(db), NULL);
}

Status models_refuse_orphans(Work *work, Database *db) {
    const char **tables = NULL;
    int count = 0;
    TRY(model_table_names(work, db, &tables, &count));
    for (int k = 0; k < count; k++) {
        Grid orphans;
        TRY(sql_select(work, db, &orphans,
                       "SELECT CAST(model AS TEXT) FROM \"%w\" WHERE model NOT IN (SELECT name FROM models) LIMIT 1",
                       tables[k]));
        if (orphans.row_count > 0)
            return FAIL(work, STATUS_INVALID,
                        "%s has a row for the model '%s', which is not in the table models; correct it or delete it",
                        tables[k], orphans.cells[0].text);
    }
    return STATUS_OK;
}

// A model that cannot be read has the reason in place of a hash.
Status models_fingerprint(Work *work, Database *db, Grid *fingerprint) {
    TRY(sql_select(work, db, fingerprint, "SELECT CAST(name AS TEXT), '' FROM models ORDER BY rowid"));
    for (int k = 0; k < fingerprint->row_count; k++) {
        Value *row = grid_row(fingerprint, k);
        Model model;
        ArenaMark mark = arena_mark(&work->arena);
        Status status = model_read_rows(work, db, row[0].text, &model);
        arena_rewind(&work->arena, mark);
        if (status != STATUS_INVALID)
            TRY(status);
        TRY(text_format(work, &row[1].text, "%s", status == STATUS_OK ? model.hash : work->message));
    }
    return STATUS_OK;
}

Status models_check_changed(Work *work, Database *db, const Grid *fingerprint, const char ***changed, int *count) {
    Grid now;
    TRY(models_fingerprint(work, db, &now));
    *changed = NULL;
    *count = 0;
    for (int k = 0; k < now.row_count; k++) {
        const Value *row = grid_row(&now, k);
        bool same = false;
        for (int old = 0; old < fingerprint->row_count && !same; old++)
            same = name_equal(grid_row(fingerprint, old)[0].text, row[0].text) &&
                   name_equal(grid_row(fingerprint, old)[1].text, row[1].text);
        if (same)
            continue;
        Model model;
        TRY(model_read(work, db, row[0].text, &model));
        TRY(model_check(work, db, &model));
        PUSH(work, *changed, *count, row[0].text);
    }
    return STATUS_OK;
}

Status models_write_triggers(Work *work, Database *db) {
    const char **tables = NULL, *deletes = NULL, *renames = NULL;
    int count = 0;
    Text deleting = {0}, renaming = {0};
    TRY(model_table_names(work, db, &tables, &count));
    for (int k = 0; k < count; k++) {
        sql_add(work, &deleting, "    DELETE FROM \"%w\" WHERE model = OLD.name;\n", tables[k]);
        sql_add(work, &renaming, "    UPDATE \"%w\" SET model = NEW.name WHERE model = OLD.name;\n", tables[k]);
    }
    TRY(text_finish(work, &deleting, &deletes));
    TRY(text_finish(work, &renaming, &renames));
    return sql_run(work, db,
                   "DROP TRIGGER IF EXISTS spandb_model_deleted; DROP TRIGGER IF EXISTS spandb_model_renamed;"
                   "CREATE TRIGGER spandb_model_deleted AFTER DELETE ON models BEGIN\n%sEND;"
                   "CREATE TRIGGER spandb_model_renamed AFTER UPDATE OF name ON models BEGIN\n%sEND",
                   deletes, renames);
}
