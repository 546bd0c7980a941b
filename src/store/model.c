#include "store/model.h"

#include "store/dictionary.h"
#include "store/sql.h"

#include <string.h>

Status model_list(Work *work, Database *db, Grid *models) {
    return sql_select(work, db, models, "SELECT name, kind, note FROM models ORDER BY rowid");
}

static Status find_model(Work *work, Database *db, const char *name, Model *model) {
    Grid models;
    TRY(model_list(work, db, &models));
    Suggestion suggestion = {.typed = name};
    for (int k = 0; k < models.row_count; k++) {
        const Value *row = grid_row(&models, k);
        if (name_equal(row[0].text, name)) {
            *model = (Model){.name = row[0].text, .note = row[2].text};
            TRY_IN(work, kind_named(work, db->edition, row[1].text ? row[1].text : "", &model->kind), "model '%s'",
                   name);
            return STATUS_OK;
        }
        suggestion_offer(&suggestion, row[0].text);
    }
    return FAIL(work, STATUS_INVALID, "%s has no model '%s'%s", db->path, name, suggestion_text(&suggestion));
}

// A blank text is an empty cell: that is what the sqlite3 shell's .import and most editors write for one.
static Status tidy_rows(Work *work, ModelTable *table) {
    Grid *rows = &table->rows;
    int skipped = grid_column(rows, "model"), kept = 0;
    Value *to = rows->cells;
    for (int row = 0; row < rows->row_count; row++) {
        for (int k = 0; k < rows->column_count; k++) {
            Value value = grid_row(rows, row)[k];
            if (value.type == VALUE_BLOB || (value.type == VALUE_NUMBER && !isfinite(value.number)))
                return FAIL(work, STATUS_INVALID, "%s, row %d: %s is neither a finite number nor a text", table->name,
                            row + 1, rows->columns[k]);
            if (value.text)
                TRY(text_trim(work, value.text, strlen(value.text), &value.text));
            if (k != skipped)
                *to++ = value.text && !*value.text ? NULL_VALUE : value;
        }
    }
    for (int k = 0; k < rows->column_count; k++)
        if (k != skipped)
            rows->columns[kept++] = rows->columns[k];
    rows->column_count = kept;
    return STATUS_OK;
}

Status model_table_names(Work *work, Database *db, const char ***names, int *count) {
    Grid tables;
    TRY(sql_select(work, db, &tables, "SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY name"));
    *names = NULL;
    *count = 0;
    for (int k = 0; k < tables.row_count; k++)
        if (is_model_table(db->edition, tables.cells[k].text))
            PUSH(work, *names, *count, tables.cells[k].text);
    return STATUS_OK;
}

Status model_read_rows(Work *work, Database *db, const char *name, Model *model) {
    TRY(find_model(work, db, name, model));
    const char **names = NULL;
    int count = 0;
    TRY(model_table_names(work, db, &names, &count));
    for (int k = 0; k < count; k++) {
        ModelTable table = {.name = names[k]};
        TRY(sql_select(work, db, &table.rows, "SELECT * FROM \"%w\" WHERE model = %Q ORDER BY rowid", table.name,
                       name));
        TRY_IN(work, tidy_rows(work, &table), "model '%s'", name);
        if (table.rows.row_count > 0)
            PUSH(work, model->tables, model->table_count, table);
    }
    model_hash(model);
    return STATUS_OK;
}

Status model_read(Work *work, Database *db, const char *name, Model *model) {
    TRY(model_read_rows(work, db, name, model));
    TRY_IN(work, model_define_columns(work, model), "model '%s'", name);
    return STATUS_OK;
}

// The filled cell of the row whose column's name comes next after `after`, or -1.
static int next_cell(const Grid *rows, int row, const char *after) {
    int next = -1;
    for (int k = 0; k < rows->column_count; k++)
        if (grid_row(rows, row)[k].type != VALUE_NULL && strcmp(rows->columns[k], after) > 0 &&
            (next < 0 || strcmp(rows->columns[k], rows->columns[next]) < 0))
            next = k;
    return next;
}

void model_hash(Model *model) {
    Hash hash;
    hash_start(&hash);
    hash_add_text(&hash, model->kind->name);
    for (const ModelTable *table = model->tables; table < model->tables + model->table_count; table++) {
        const Grid *rows = &table->rows;
        hash_add_text(&hash, table->name);
        for (int row = 0; row < rows->row_count; row++) {
            hash_add_integer(&hash, row);
            for (int k = next_cell(rows, row, ""); k >= 0; k = next_cell(rows, row, rows->columns[k])) {
                if (name_equal(rows->columns[k], "note") ||
                    (name_equal(rows->columns[k], "source") && name_equal(table->name, "parameters")))
                    continue;
                Value value = grid_row(rows, row)[k];
                hash_add_text(&hash, rows->columns[k]);
                if (value.text)
                    hash_add_text(&hash, value.text);
                else
                    hash_add_number(&hash, value.number);
            }
        }
    }
    hash_finish_text(&hash, model->hash);
}

Grid model_rows(const Model *model, const char *table) {
    for (int k = 0; k < model->table_count; k++)
        if (name_equal(model->tables[k].name, table))
            return model->tables[k].rows;
    return (Grid){0};
}

int model_column(const Model *model, const char *name) {
    for (int k = 0; k < model->column_count; k++)
        if (name_equal(model->columns[k].name, name))
            return k;
    return -1;
}

Status model_parameter(Work *work, const Model *model, const char *name, int *index) {
    *index = model_column(model, name);
    if (*index >= model->parameter_count)
        return FAIL(work, STATUS_INVALID, "'%s' is a %s of model '%s', not a parameter", name,
                    role_names[model->columns[*index].role], model->name);
    if (*index >= 0)
        return STATUS_OK;
    Suggestion suggestion = {.typed = name};
    for (int k = 0; k < model->parameter_count; k++)
        suggestion_offer(&suggestion, model->columns[k].name);
    return FAIL(work, STATUS_INVALID, "model '%s' has no parameter '%s'%s", model->name, name,
                suggestion.best ? suggestion_text(&suggestion) : "; `spandb describe` lists them");
}

static const Field *parameter_field(const Model *model, int parameter) {
    return model->columns[parameter].built_in ? table_field(model->kind->parameters, model->columns[parameter].name)
                                              : NULL;
}

bool parameter_is_whole(const Model *model, int parameter) {
    const Field *field = parameter_field(model, parameter);
    return field && field->type == FIELD_INTEGER;
}

Status parameter_check_text(Work *work, const Model *model, int parameter, const char **text) {
    const Field *field = parameter_field(model, parameter);
    int choice = 0;
    if (field && field->choices) {
        TRY_IN(work, field_choice(work, field, *text, &choice), "%s", field->name);
        *text = field->choices[choice];
    }
    return STATUS_OK;
}
