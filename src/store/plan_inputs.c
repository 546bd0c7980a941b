// Preparing one input table: its written cells, its fallbacks and its generators.
#include "store/plan_state.h"

#include "store/dictionary.h"

#include <string.h>

static Status note_formula(Work *work, Input *input, Formula *formula) {
    if (formula && formula->listed_by != input) {
        formula->listed_by = input;
        PUSH(work, input->formulas, input->formula_count, formula);
    }
    return STATUS_OK;
}

static Status prepare_field_cell(Work *work, Plan *plan, Input *input, const Field *field, Value value, Cell *cell) {
    bool is_text = field_holds_text(field);
    if (!is_text && !value.text) {
        *cell = (Cell){.constant = value_datum(value)};
        return STATUS_OK;
    }
    const char *text = NULL;
    TRY(value_text(work, value, &text));
    TRY_IN(work, cell_prepare(work, &plan->sandbox, text, is_text, field->unit_for ? NULL : field->unit, cell), "%s",
           field->name);
    return note_formula(work, input, cell->formula);
}

// The field that a column fills; -1 for one that only describes the row.
static Status find_field(Work *work, const Plan *plan, const Table *table, const char *column, int *index) {
    const Field *field = table_field(table, column);
    *index = field ? (int)(field - table->fields) : -1;
    if (field || name_equal(column, "note") || name_equal(column, "model"))
        return STATUS_OK;
    Suggestion suggestion = {.typed = column};
    for (int k = 0; k < table->field_count; k++)
        suggestion_offer(&suggestion, table->fields[k].name);
    return FAIL(work, STATUS_INVALID, "the kind '%s' reads no column '%s' in %s%s", plan->model->kind->name, column,
                table->name, suggestion_text(&suggestion));
}

static Status prepare_written_row(Work *work, Plan *plan, Input *input, const Grid *rows, int row) {
    const Table *table = input->set->table;
    Cell *cells = &input->cells[(size_t)row * table->field_count];
    memcpy(cells, input->fallbacks, (size_t)table->field_count * sizeof *cells);
    for (int column = 0; column < rows->column_count; column++) {
        Value value = grid_row(rows, row)[column];
        int field = -1;
        if (value.type != VALUE_NULL)
            TRY(find_field(work, plan, table, rows->columns[column], &field));
        if (field >= 0)
            TRY(prepare_field_cell(work, plan, input, &table->fields[field], value, &cells[field]));
    }
    return STATUS_OK;
}

static Status prepare_generator(Work *work, Plan *plan, Input *input, const char *query, Generator *generator) {
    TRY(formula_prepare(work, &plan->sandbox, query ? query : "", false, &generator->formula));
    sqlite3_stmt *statement = generator->formula->statement;
    if (!statement)
        return FAIL(work, STATUS_INVALID, "it is not a SELECT");
    NEW(work, generator->fields, sqlite3_column_count(statement));
    for (int k = 0; k < sqlite3_column_count(statement); k++) {
        const char *name = sqlite3_column_name(statement, k);
        TRY(name ? find_field(work, plan, input->set->table, name, &generator->fields[k]) : OUT_OF_MEMORY(work));
        for (int other = 0; other < k; other++)
            if (generator->fields[k] >= 0 && generator->fields[other] == generator->fields[k])
                return FAIL(work, STATUS_INVALID, "it gives the column '%s' twice", name);
    }
    return note_formula(work, input, generator->formula);
}

static Status prepare_fields(Work *work, Plan *plan, Input *input) {
    const Table *table = input->set->table;
    NEW(work, input->fallbacks, table->field_count);
    NEW(work, input->targets, table->field_count);
    input->name_field = -1;
    for (int k = 0; k < table->field_count; k++) {
        const Field *field = &table->fields[k];
        TRY(prepare_field_cell(work, plan, input, field, datum_value((Datum){NAN, field->fallback}),
                               &input->fallbacks[k]));
        input->name_field = field->type == FIELD_TEXT && strcmp(field->name, "name") == 0 ? k : input->name_field;
        plan->reads_records |= field->type == FIELD_TEXT && field->target;
        input->targets[k] = -1;
        for (int other = 0; other < plan->input_count && field->type == FIELD_REFERENCE; other++)
            if (name_equal(plan->inputs[other].set->table->name, field->target) &&
                table_field(plan->inputs[other].set->table, "name"))
                input->targets[k] = other;
        if (field->type == FIELD_REFERENCE && input->targets[k] < 0)
            return FAIL(work, STATUS_INVALID, "%s refers to %s, which is no table of named rows", field->name,
                        field->target);
    }
    return STATUS_OK;
}

Status input_prepare(Work *work, Plan *plan, Input *input) {
    const Table *table = input->set->table;
    TRY_IN(work, prepare_fields(work, plan, input), "%s", table->name);
    Grid rows = model_rows(plan->model, table->name), generators = model_rows(plan->model, "generators");
    input->written_count = rows.row_count;
    NEW(work, input->cells, (size_t)rows.row_count * table->field_count);
    for (int row = 0; row < rows.row_count; row++) {
        const char *name = grid_cell(&rows, row, "name").text;
        TRY_IN(work, prepare_written_row(work, plan, input, &rows, row), name ? "%s, row %d ('%s')" : "%s, row %d%s",
               table->name, row + 1, name ? name : "");
    }
    for (int row = 0; row < generators.row_count; row++) {
        if (!name_equal(grid_cell(&generators, row, "target").text, table->name))
            continue;
        Generator generator = {.name = grid_cell(&generators, row, "name").text};
        generator.name = generator.name ? generator.name : "";
        TRY_IN(work, prepare_generator(work, plan, input, grid_cell(&generators, row, "query").text, &generator),
               "generator '%s'", generator.name);
        PUSH(work, input->generators, input->generator_count, generator);
    }
    return STATUS_OK;
}
