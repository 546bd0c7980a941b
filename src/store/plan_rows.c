// Evaluating one input table for a case. A table whose formulas read nothing that has changed is kept as it is.
#include "store/plan_state.h"

#include "base/limits.h"
#include "formats/units.h"

#include <stdlib.h>
#include <string.h>

static Status keep_text(Work *work, Input *input, const char **text) {
    if (*text && text_copy(&input->memory, *text, strlen(*text), text) != STATUS_OK)
        return OUT_OF_MEMORY(work);
    return STATUS_OK;
}

static Status fill_field(Work *work, Plan *plan, Input *input, int index, const Cell *cell, void *item) {
    const RowSet *set = input->set;
    const Field *field = &set->table->fields[index];
    Datum datum = cell->constant;
    if (cell->formula) {
        TRY_IN(work, cell_datum(work, &plan->sandbox, cell, field_holds_text(field), &datum), "%s", field->name);
        TRY(keep_text(work, input, &datum.text));
        if (datum.text && !*datum.text)
            datum = input->fallbacks[index].constant;
    } else if (cell->unit) {
        const char *unit = field->unit_for ? field->unit_for(item) : field->unit;
        TRY_IN(work, quantity_convert(work, datum.number, cell->unit, unit, &datum.number), "%s", field->name);
    }
    if (field->type != FIELD_REFERENCE)
        return field_set(work, field, item, datum);
    set->references[(size_t)(set->count - 1) * set->table->field_count + index] = datum.text;
    return datum.text || field->optional ? STATUS_OK : FAIL(work, STATUS_INVALID, "%s needs a value", field->name);
}

static Status name_row(Work *work, const Input *input, int row, Status status) {
    RowOrigin origin = input->origins[row];
    const char *name = input->name_field < 0 ? NULL : row_set_text(input->set, row, input->name_field);
    const char *table = input->set->table->name, *open = name ? " ('" : "", *close = name ? "')" : "";
    if (origin.generator)
        work_prefix(work, status, "%s, row %d%s%s%s of generator '%s'", table, origin.number, open, name ? name : "",
                    close, origin.generator->name);
    else
        work_prefix(work, status, "%s, row %d%s%s%s", table, origin.number, open, name ? name : "", close);
    return status;
}

static Status add_row(Work *work, Plan *plan, Input *input, RowOrigin origin, const Cell *cells) {
    RowSet *set = input->set;
    const Table *table = set->table;
    size_t row = (size_t)set->count;
    if (row == LIMIT_MODEL_ROWS)
        return FAIL(work, STATUS_INVALID, "%s is over the limit of %d rows", table->name, LIMIT_MODEL_ROWS);
    set->items = work_grow(set->memory, set->items, row, table->row_size);
    set->references =
        work_grow(set->memory, set->references, row, (size_t)table->field_count * sizeof *set->references);
    input->origins = work_grow(set->memory, input->origins, row, sizeof origin);
    if (!set->items || !set->references || !input->origins)
        return OUT_OF_MEMORY(work);
    input->origins[set->count++] = origin;
    for (int k = 0; k < table->field_count; k++) {
        Status status = fill_field(work, plan, input, k, &cells[k], row_set_item(set, (int)row));
        if (status != STATUS_OK)
            return name_row(work, input, (int)row, status);
    }
    return STATUS_OK;
}

// A NULL or an empty text leaves the fallback in place.
static Status take_generated_cell(Work *work, Input *input, const Field *field, Value value, Cell *cell) {
    if (value.type == VALUE_NULL || (value.text && !*value.text))
        return STATUS_OK;
    if (field_holds_text(field)) {
        *cell = (Cell){.constant = NO_DATUM};
        TRY(value_text(work, value, &cell->constant.text));
        return keep_text(work, input, &cell->constant.text);
    }
    CellText typed = {CELL_QUANTITY, value.number, ""};
    if (value.text)
        TRY(cell_classify(work, value.text, false, &typed));
    if (typed.form != CELL_QUANTITY)
        return FAIL(work, STATUS_INVALID, "%s is the text '%s', not a number", field->name, value.text);
    *cell = (Cell){{typed.number, NULL}, *typed.text ? typed.text : NULL, NULL};
    return STATUS_OK;
}

static Status read_generated_row(Work *work, Plan *plan, Input *input, const Generator *generator, Cell *cells,
                                 bool *found) {
    const Table *table = input->set->table;
    sqlite3_stmt *statement = generator->formula->statement;
    TRY(sql_next(work, &plan->sandbox.db, statement, found));
    memcpy(cells, input->fallbacks, (size_t)table->field_count * sizeof *cells);
    for (int k = 0, count = *found ? sqlite3_column_count(statement) : 0; k < count; k++) {
        Value value;
        int field = generator->fields[k];
        TRY(sql_column(work, statement, k, &value));
        if (field >= 0)
            TRY(take_generated_cell(work, input, &table->fields[field], value, &cells[field]));
    }
    return STATUS_OK;
}

static Status generate_rows(Work *work, Plan *plan, Input *input, const Generator *generator) {
    Cell *cells;
    NEW(work, cells, input->set->table->field_count);
    formula_start(&plan->sandbox, generator->formula);
    for (int number = 1;; number++) {
        bool found = false;
        TRY_IN(work, read_generated_row(work, plan, input, generator, cells, &found), "generator '%s', row %d",
               generator->name, number);
        if (!found)
            return STATUS_OK;
        TRY(add_row(work, plan, input, (RowOrigin){generator, number}, cells));
    }
}

typedef struct SortKey {
    double key;
    int row;
} SortKey;

static int compare_keys(const void *first, const void *second) {
    const SortKey *a = first, *b = second;
    return a->key != b->key ? (a->key < b->key ? -1 : 1) : a->row - b->row;
}

static Status permute(Work *work, void *items, size_t size, const SortKey *keys, int count) {
    char *copy;
    NEW(work, copy, size * count);
    memcpy(copy, items, size * count);
    for (int k = 0; k < count; k++)
        memcpy((char *)items + size * k, copy + size * keys[k].row, size);
    return STATUS_OK;
}

static Status sort_rows(Work *work, Input *input) {
    RowSet *set = input->set;
    const Field *field = set->table->fields;
    while (strcmp(field->name, set->table->order_by) != 0)
        field++;
    SortKey *keys;
    NEW(work, keys, set->count);
    double highest = -INFINITY;
    for (int row = 0; row < set->count; row++) {
        double key = field_get(field, row_set_item(set, row)).number;
        highest = fmax(highest, key);
        keys[row] = (SortKey){isnan(key) ? highest : key, row};
    }
    qsort(keys, (size_t)set->count, sizeof *keys, compare_keys);
    TRY(permute(work, set->items, set->table->row_size, keys, set->count));
    TRY(permute(work, set->references, (size_t)set->table->field_count * sizeof *set->references, keys, set->count));
    return permute(work, input->origins, sizeof *input->origins, keys, set->count);
}

static Status index_names(Work *work, Input *input) {
    TRY(row_set_index(work, input->set, input->name_field));
    for (int row = 0; row < input->set->count; row++) {
        const char *name = row_set_text(input->set, row, input->name_field);
        if (name && row_set_find(input->set, input->name_field, name, -1) != row)
            return name_row(work, input, row, FAIL(work, STATUS_INVALID, "the name clashes with an earlier row's"));
    }
    return STATUS_OK;
}

Status input_build(Work *work, Plan *plan, Input *input) {
    bool current = input->built_at > 0;
    for (int k = 0; k < input->formula_count && current; k++)
        current = formula_unchanged_since(&plan->sandbox, input->formulas[k], input->built_at);
    if (current)
        return STATUS_OK;
    RowSet *set = input->set;
    arena_reset(&input->memory.arena);
    row_set_clear(set);
    input->origins = NULL;
    input->built_at = input->linked_at = 0;
    set->changed_at = plan->sandbox.now;
    for (int row = 0; row < input->written_count; row++)
        TRY(add_row(work, plan, input, (RowOrigin){NULL, row + 1},
                    &input->cells[(size_t)row * set->table->field_count]));
    for (int k = 0; k < input->generator_count; k++)
        TRY(generate_rows(work, plan, input, &input->generators[k]));
    if (set->table->order_by && input->origins)
        TRY(sort_rows(work, input));
    if (input->name_field >= 0 && set->count > 0)
        TRY(index_names(work, input));
    input->built_at = plan->sandbox.now;
    return STATUS_OK;
}

static Status link_field(Work *work, Input *input, int index, const Input *target) {
    const Field *field = &input->set->table->fields[index];
    for (int row = 0; row < input->set->count; row++) {
        const char *name = row_set_text(input->set, row, index);
        int found = name ? row_set_find(target->set, target->name_field, name, -1) : -1;
        *(int *)((char *)row_set_item(input->set, row) + field->offset) = found;
        if (found >= 0 || !name)
            continue;
        Suggestion suggestion = {.typed = name};
        for (int k = 0; k < target->set->count; k++)
            suggestion_offer(&suggestion, row_set_text(target->set, k, target->name_field));
        return name_row(work, input, row,
                        FAIL(work, STATUS_INVALID, "%s '%s' is not in %s%s", field->name, name, field->target,
                             suggestion_text(&suggestion)));
    }
    return STATUS_OK;
}

Status input_link(Work *work, Plan *plan, Input *input) {
    uint64_t linked_at = input->linked_at;
    input->linked_at = 0;
    for (int k = 0; k < input->set->table->field_count && input->set->count > 0; k++)
        if (input->targets[k] >= 0 && plan->inputs[input->targets[k]].set->changed_at > linked_at)
            TRY(link_field(work, input, k, &plan->inputs[input->targets[k]]));
    input->linked_at = plan->sandbox.now;
    return STATUS_OK;
}

Status plan_input_rows(Work *work, const Plan *plan, int input, Grid *rows) {
    const RowSet *set = plan->inputs[input].set;
    *rows = (Grid){.column_count = set->table->field_count, .row_count = plan->inputs[input].built_at ? set->count : 0};
    NEW(work, rows->columns, rows->column_count);
    NEW(work, rows->cells, (size_t)rows->row_count * rows->column_count);
    for (int k = 0; k < rows->column_count; k++) {
        rows->columns[k] = set->table->fields[k].name;
        for (int row = 0; row < rows->row_count; row++)
            grid_row(rows, row)[k] = datum_value(
                (Datum){field_get(&set->table->fields[k], row_set_item(set, row)).number, row_set_text(set, row, k)});
    }
    return STATUS_OK;
}
