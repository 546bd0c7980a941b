#include "study/sheet_tables.h"

#include "store/dictionary.h"

#include <stdlib.h>
#include <strings.h>

enum { MOST_COLUMNS_WITH_ZEROS = 12 };

static const char *source_of(const Sheet *sheet, int index) {
    const Column *column = &sheet->study->model.columns[index];
    if (column->role != ROLE_PARAMETER)
        return NULL;
    if (datum_present(sheet->stored.given[index]))
        return "set by the case";
    return column->expression ? "derived" : column->source ? column->source : column->built_in ? "default" : NULL;
}

Status sheet_values(Work *work, const Sheet *sheet, Role role, SheetTable *table) {
    static const char *names[] = {"name", "value", "unit", "source", "meaning"};
    const Model *model = &sheet->study->model;
    *table = (SheetTable){role == ROLE_PARAMETER ? "Parameters" : "Results", NULL, GRID(names), NULL};
    for (int k = 0; k < model->column_count; k++) {
        const Column *column = &model->columns[k];
        Datum value = sheet->outcome.values[k];
        if (column->role == role && datum_present(value))
            TRY(grid_append(work, &table->grid,
                            (Value[]){text_value(column->name), datum_value(value), text_value(column->unit),
                                      text_value(source_of(sheet, k)), text_value(column->meaning)}));
    }
    return STATUS_OK;
}

static int compare_utilisations(const void *first, const void *second) {
    const Value *a = first, *b = second;
    return a[1].number != b[1].number ? (a[1].number < b[1].number ? 1 : -1) : strcasecmp(a[0].text, b[0].text);
}

Status sheet_checks(Work *work, const Sheet *sheet, SheetTable *table) {
    static const char *names[] = {"check",    "utilisation", "verdict", "place",  "value",
                                  "relation", "limit",       "unit",    "meaning"};
    const Model *model = &sheet->study->model;
    const Grid *rows = &sheet->outputs[kind_output_count(model->kind) - 1];
    *table = (SheetTable){"Checks", NULL, GRID(names), NULL};
    for (const Column *column = model->columns; column < model->columns + model->column_count; column++) {
        int worst = -1;
        bool holds = true;
        for (int row = 0; row < rows->row_count && column->role == ROLE_CHECK; row++) {
            if (!name_equal(grid_cell(rows, row, "name").text, column_title(column)))
                continue;
            holds &= grid_cell(rows, row, "ok").integer != 0;
            if (worst < 0 || grid_cell(rows, row, "utilisation").number > grid_cell(rows, worst, "utilisation").number)
                worst = row;
        }
        if (worst >= 0)
            TRY(grid_append(work, &table->grid,
                            (Value[]){text_value(column_title(column)), grid_cell(rows, worst, "utilisation"),
                                      text_value(holds ? "holds" : "FAILS"), grid_cell(rows, worst, "place"),
                                      grid_cell(rows, worst, "value"), grid_cell(rows, worst, "relation"),
                                      grid_cell(rows, worst, "bound"), grid_cell(rows, worst, "unit"),
                                      text_value(column->meaning ? column->meaning : column->expression)}));
    }
    if (table->grid.row_count > 1)
        qsort(table->grid.cells, (size_t)table->grid.row_count, COUNT_OF(names) * sizeof(Value), compare_utilisations);
    return STATUS_OK;
}

static Status blank_zero_columns(Work *work, SheetTable *table) {
    Grid whole = table->grid;
    bool any = false;
    NEW(work, table->grid.cells, (size_t)whole.row_count * whole.column_count);
    for (int k = 0; k < whole.column_count; k++) {
        bool zeros = true, filled = false;
        for (int row = 0; row < whole.row_count; row++) {
            Value value = grid_row(&whole, row)[k];
            zeros &= value.type == VALUE_NULL || (value.type == VALUE_NUMBER && value.number == 0);
            filled |= value.type != VALUE_NULL;
        }
        any |= zeros && filled;
        for (int row = 0; row < whole.row_count; row++)
            grid_row(&table->grid, row)[k] = zeros ? NULL_VALUE : grid_row(&whole, row)[k];
    }
    return any ? text_format(work, &table->meaning, "%s (without its columns of zeros)", table->meaning) : STATUS_OK;
}

Status sheet_rows(Work *work, const Table *described, Grid rows, SheetTable *table) {
    *table = (SheetTable){described->name, described->meaning, rows, NULL};
    NEW(work, table->units, described->field_count);
    for (int k = 0; k < described->field_count; k++)
        table->units[k] = described->fields[k].unit_for ? "" : described->fields[k].unit;
    return rows.column_count > MOST_COLUMNS_WITH_ZEROS && rows.row_count > 0 ? blank_zero_columns(work, table)
                                                                             : STATUS_OK;
}

Status sheet_verdict(Work *work, const Sheet *sheet, const char **verdict) {
    const Outcome *outcome = &sheet->outcome;
    const char *status = !sheet->stored.solved ? "pending; solved here, and not stored"
                         : outcome->message    ? "failed"
                                               : "done";
    if (outcome->message)
        return text_format(work, verdict, "%s: %s", status, outcome->message);
    if (outcome->governing < 0)
        return text_format(work, verdict, "%s: no check applies", status);
    return text_format(work, verdict, "%s: %s; %s governs, with a utilisation of %.3f", status,
                       outcome->ok ? "every check holds" : "a check FAILS",
                       column_title(&sheet->study->model.columns[outcome->governing]),
                       outcome->values[outcome->governing].number);
}
