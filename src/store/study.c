#include "store/study.h"

#include "store/dictionary.h"
#include "store/model_check.h"
#include "store/sql.h"

#include <string.h>

const char *const keep_names[] = {"auto", "summary", "full", NULL};

static void take_counts(Study *study, const Grid *rows, int row) {
    study->cases = grid_cell(rows, row, "cases").integer;
    study->done = grid_cell(rows, row, "done").integer;
    study->failed = grid_cell(rows, row, "failed").integer;
    study->ok = grid_cell(rows, row, "ok").integer;
    study->detailed = grid_cell(rows, row, "detailed").integer;
    study->rate = grid_cell(rows, row, "rate").number;
}

static const char *text_in(const Grid *rows, int row, const char *column) {
    const char *text = grid_cell(rows, row, column).text;
    return text ? text : "";
}

Status study_list(Work *work, Database *db, Study **studies, int *count) {
    Grid rows;
    TRY(sql_select(work, db, &rows, "SELECT * FROM spandb_studies ORDER BY study_id"));
    NEW(work, *studies, rows.row_count);
    *count = rows.row_count;
    for (int row = 0; row < rows.row_count; row++) {
        Study *study = &(*studies)[row];
        *study = (Study){.id = (int)grid_cell(&rows, row, "study_id").integer,
                         .name = text_in(&rows, row, "name"),
                         .uid = text_in(&rows, row, "uid"),
                         .objective = grid_cell(&rows, row, "objective").text,
                         .created_at = text_in(&rows, row, "created_at"),
                         .shard = (int)grid_cell(&rows, row, "shard").integer,
                         .model_name = text_in(&rows, row, "model"),
                         .model_note = grid_cell(&rows, row, "model_note").text,
                         .model_hash = text_in(&rows, row, "model_hash"),
                         .kind_name = text_in(&rows, row, "kind")};
        for (Keep keep = KEEP_AUTO; keep <= KEEP_FULL; keep++)
            study->keep = name_equal(keep_names[keep], text_in(&rows, row, "keep")) ? keep : study->keep;
        take_counts(study, &rows, row);
    }
    return STATUS_OK;
}

Status study_refresh(Work *work, Database *db, Study *study) {
    Grid rows;
    TRY(sql_select(work, db, &rows, "SELECT * FROM spandb_studies WHERE study_id = %d AND uid = %Q", study->id,
                   study->uid));
    if (rows.row_count == 0)
        return FAIL(work, STATUS_INVALID, "the study '%s' has been dropped", study->name);
    take_counts(study, &rows, 0);
    return STATUS_OK;
}

Status study_look_up(Work *work, Database *db, const char *name, Study **study) {
    Study *studies = NULL;
    int count = 0;
    TRY(study_list(work, db, &studies, &count));
    Suggestion suggestion = {.typed = name};
    *study = NULL;
    for (int k = 0; k < count; k++) {
        *study = name_equal(studies[k].name, name) ? &studies[k] : *study;
        suggestion_offer(&suggestion, studies[k].name);
    }
    if (!*study)
        work_say(work, "%s has no study '%s'%s", db->path, name, suggestion_text(&suggestion));
    return STATUS_OK;
}

Status study_open(Work *work, Database *db, const char *name, Study **study) {
    TRY(study_look_up(work, db, name, study));
    return *study ? study_thaw(work, db, *study) : STATUS_INVALID;
}

Status study_of_case(Work *work, Database *db, int64_t case_id, Study **study) {
    int count = 0;
    TRY(study_list(work, db, study, &count));
    for (; count > 0; count--, ++*study) {
        int64_t found = 0;
        TRY(sql_integer(work, db, &found, "SELECT 1 FROM spandb_given_%d WHERE case_id = %lld", (*study)->id, case_id));
        if (found)
            return study_thaw(work, db, *study);
    }
    return FAIL(work, STATUS_INVALID, "%s has no case %lld", db->path, (long long)case_id);
}

static Status check_study_name(Work *work, Database *db, const char *name) {
    if (!*name || strlen(name) > 200 || strncasecmp(name, "spandb_", 7) == 0 || strncasecmp(name, "sqlite_", 7) == 0)
        return FAIL(work, STATUS_INVALID,
                    "a study's name has 1 to 200 bytes, and cannot start with spandb_ or sqlite_");
    Grid taken;
    TRY(sql_select(work, db, &taken, "SELECT type, name FROM sqlite_schema WHERE name = %Q COLLATE NOCASE", name));
    if (taken.row_count > 0)
        return FAIL(work, STATUS_INVALID, "the study name '%s' clashes with the %s '%s'", name, taken.cells[0].text,
                    taken.cells[1].text);
    return STATUS_OK;
}

static Status freeze_columns(Work *work, Database *db, const Study *study) {
    sqlite3_stmt *insert;
    TRY(sql_prepare(work, db, &insert,
                    "INSERT INTO spandb_columns (study_id, position, is_text, built_in, constant, name, role, unit, "
                    "expression, scale, source, meaning)"
                    " VALUES (%d, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    study->id));
    for (int k = 0; k < study->model.column_count; k++) {
        Column column = study->model.columns[k];
        const char *texts[] = {column.name,  role_names[column.role], column.unit,   column.expression,
                               column.scale, column.source,           column.meaning};
        if (!isnan(column.constant.number))
            TRY(db_literal(work, db, &column.constant.number));
        sqlite3_bind_int(insert, 1, k);
        sqlite3_bind_int(insert, 2, column.is_text);
        sqlite3_bind_int(insert, 3, column.built_in);
        sql_bind_datum(insert, 4, column.constant);
        for (int text = 0; text < COUNT_OF(texts); text++)
            sql_bind_datum(insert, 5 + text, (Datum){NAN, texts[text]});
        TRY(sql_step(work, db, insert));
    }
    sqlite3_finalize(insert);
    return STATUS_OK;
}

static Status freeze_rows(Work *work, Database *db, const Study *study) {
    sqlite3_stmt *insert;
    TRY(sql_prepare(work, db, &insert, "INSERT INTO spandb_frozen VALUES (%d, ?, ?, ?, ?)", study->id));
    for (const ModelTable *table = study->model.tables; table < study->model.tables + study->model.table_count;
         table++) {
        for (int row = 0; row < table->rows.row_count; row++) {
            bool any = false;
            for (int k = 0; k < table->rows.column_count; k++) {
                Value value = grid_row(&table->rows, row)[k];
                any |= value.type != VALUE_NULL;
                sql_bind_datum(insert, 1, (Datum){NAN, table->name});
                sqlite3_bind_int(insert, 2, row);
                sql_bind_datum(insert, 3, (Datum){NAN, table->rows.columns[k]});
                sql_bind_value(insert, 4, value);
                if (value.type != VALUE_NULL)
                    TRY(sql_step(work, db, insert));
            }
            if (!any)
                return FAIL(work, STATUS_INVALID, "model '%s': %s, row %d is empty", study->model.name, table->name,
                            row + 1);
        }
    }
    sqlite3_finalize(insert);
    return STATUS_OK;
}

Status study_create(Work *work, Database *db, const char *name, const Model *model, const int *swept, int swept_count,
                    Study **study) {
    TRY(check_study_name(work, db, name));
    TRY(models_refuse_orphans(work, db));
    TRY(model_check(work, db, model));
    TRY(sql_run(work, db,
                "INSERT INTO spandb_studies (name, uid, model, kind, model_note, model_hash, keep, created_at)"
                " VALUES (%Q, lower(hex(randomblob(16))), %Q, %Q, %Q, %Q, 'auto', datetime('now'))",
                name, model->name, model->kind->name, model->note, model->hash));
    Study frozen = {.id = (int)sqlite3_last_insert_rowid(db->handle), .model = *model};
    TRY(freeze_columns(work, db, &frozen));
    TRY(freeze_rows(work, db, &frozen));
    TRY(sql_run(work, db,
                "UPDATE records SET used = 1 WHERE name IN (SELECT value FROM spandb_frozen WHERE study_id = %d)",
                frozen.id));
    TRY(study_open(work, db, name, study));
    return study_create_tables(work, db, *study, swept, swept_count);
}

static Status thaw_columns(Work *work, Database *db, Study *study) {
    Model *model = &study->model;
    Grid rows;
    TRY(sql_select(work, db, &rows, "SELECT * FROM spandb_columns WHERE study_id = %d ORDER BY position", study->id));
    for (int row = 0; row < rows.row_count; row++) {
        Column column = {.name = text_in(&rows, row, "name"),
                         .is_text = grid_cell(&rows, row, "is_text").integer,
                         .built_in = grid_cell(&rows, row, "built_in").integer,
                         .unit = text_in(&rows, row, "unit"),
                         .constant = value_datum(grid_cell(&rows, row, "constant")),
                         .expression = grid_cell(&rows, row, "expression").text,
                         .scale = grid_cell(&rows, row, "scale").text,
                         .source = grid_cell(&rows, row, "source").text,
                         .meaning = grid_cell(&rows, row, "meaning").text};
        while (column.role < ROLE_CHECK && !name_equal(role_names[column.role], text_in(&rows, row, "role")))
            column.role++;
        bool well_formed = (row == 0 || column.role >= model->columns[row - 1].role) &&
                           (column.role != ROLE_CHECK ||
                            (strncmp(column.name, CHECK_PREFIX, strlen(CHECK_PREFIX)) == 0 && !column.is_text)) &&
                           (!datum_present(column.constant) ||
                            (column.role == ROLE_PARAMETER && column.is_text == (column.constant.text != NULL)));
        if (!well_formed)
            return FAIL(work, STATUS_INVALID, "its frozen column '%s' has been altered", column.name);
        PUSH(work, model->columns, model->column_count, column);
        model->parameter_count += column.role == ROLE_PARAMETER;
    }
    return STATUS_OK;
}

static Status thaw_table(Work *work, Database *db, const Study *study, ModelTable *table) {
    Grid names, cells, *rows = &table->rows;
    TRY(sql_select(work, db, &names,
                   "SELECT DISTINCT column_name FROM spandb_frozen WHERE study_id = %d AND table_name = %Q", study->id,
                   table->name));
    TRY(sql_select(work, db, &cells,
                   "SELECT row_index, column_name, value FROM spandb_frozen WHERE study_id = %d AND table_name = %Q "
                   "ORDER BY row_index",
                   study->id, table->name));
    for (int k = 0; k < names.row_count; k++)
        PUSH(work, rows->columns, rows->column_count, text_in(&names, k, "column_name"));
    size_t count = 0;
    for (int k = 0; k < cells.row_count; k++) {
        const Value *cell = grid_row(&cells, k);
        bool new_row = k == 0 || cell[0].integer != grid_row(&cells, k - 1)[0].integer;
        for (int column = 0; new_row && column < rows->column_count; column++)
            PUSH(work, rows->cells, count, NULL_VALUE);
        rows->row_count += new_row;
        int column = grid_column(rows, cell[1].text);
        if (column >= 0)
            grid_row(rows, rows->row_count - 1)[column] = cell[2];
    }
    return STATUS_OK;
}

static Status thaw(Work *work, Database *db, Study *study) {
    Model *model = &study->model;
    *model = (Model){.name = study->model_name, .note = study->model_note};
    TRY(kind_named(work, db->edition, study->kind_name, &model->kind));
    TRY(thaw_columns(work, db, study));
    Grid names;
    TRY(sql_select(work, db, &names, "SELECT DISTINCT table_name FROM spandb_frozen WHERE study_id = %d ORDER BY 1",
                   study->id));
    for (int k = 0; k < names.row_count; k++) {
        ModelTable table = {.name = text_in(&names, k, "table_name")};
        TRY(thaw_table(work, db, study, &table));
        PUSH(work, model->tables, model->table_count, table);
    }
    model_hash(model);
    if (strcmp(model->hash, study->model_hash) != 0)
        return FAIL(work, STATUS_INVALID, "its frozen model has been altered, and no longer matches its hash");
    return STATUS_OK;
}

Status study_thaw(Work *work, Database *db, Study *study) {
    TRY_IN(work, thaw(work, db, study), "study '%s'", study->name);
    return STATUS_OK;
}

Status study_set_keep(Work *work, Database *db, Study *study, Keep keep) {
    study->keep = keep;
    return sql_run(work, db, "UPDATE spandb_studies SET keep = %Q WHERE study_id = %d", keep_names[keep], study->id);
}

Status study_set_objective(Work *work, Database *db, Study *study, const char *column) {
    study->objective = column;
    return sql_run(work, db, "UPDATE spandb_studies SET objective = %Q WHERE study_id = %d", column, study->id);
}

Status study_drop(Work *work, Database *db, const Study *study) {
    const Kind *kind = NULL;
    TRY(kind_named(work, db->edition, study->kind_name, &kind));
    for (int k = 0; k < kind_output_count(kind); k++)
        TRY(sql_run(work, db, "DELETE FROM \"%w\" WHERE case_id IN (SELECT case_id FROM spandb_solved_%d)",
                    kind_output(kind, k)->name, study->id));
    return sql_run(work, db,
                   "DROP VIEW IF EXISTS \"%w\"; DROP TABLE spandb_solved_%d; DROP TABLE spandb_given_%d; DELETE FROM "
                   "spandb_studies WHERE study_id = %d",
                   study->name, study->id, study->id, study->id);
}

Status study_model_state(Work *work, Database *db, const Study *study, ModelState *state) {
    int64_t exists = 0;
    TRY(sql_integer(work, db, &exists, "SELECT 1 FROM models WHERE name = %Q", study->model_name));
    *state = study->shard ? MODEL_SAME : MODEL_GONE; // a shard carries the frozen model alone
    if (!exists)
        return STATUS_OK;
    Model live;
    ArenaMark mark = arena_mark(&work->arena);
    Status status = model_read_rows(work, db, study->model_name, &live);
    *state = status == STATUS_OK && strcmp(live.hash, study->model_hash) == 0 ? MODEL_SAME : MODEL_MOVED_ON;
    arena_rewind(&work->arena, mark);
    return status == STATUS_INVALID ? STATUS_OK : status;
}
