// A model's parameters, results and checks: the kind's, merged with the user's rows.
#include "store/model.h"

#include "base/limits.h"
#include "base/text.h"
#include "formats/decode.h"
#include "formats/units.h"
#include "store/dictionary.h"
#include "store/sql_text.h"

#include <ctype.h>
#include <string.h>

const char *const role_names[] = {"parameter", "result", "check"};

Status cell_classify(Work *work, const char *text, bool is_text, CellText *cell) {
    *cell = (CellText){CELL_EXPRESSION, NAN, text + (*text == '=')};
    if (is_text) {
        cell->form = *text == ':' || *text == '=' ? CELL_EXPRESSION : CELL_LITERAL;
        return STATUS_OK;
    }
    const char *plain = NULL;
    TRY(decode_plain(work, text, &plain));
    const char *rest = number_scan(plain + strspn(plain, " "), &cell->number);
    if (!rest || strchr(rest, ':'))
        return STATUS_OK;
    rest += strspn(rest, " ");
    // "1e-5 /degC" has a unit, but "1/6" and "1 / span" do not; nor has "0 OR ...".
    Unit unit;
    bool per_unit = (rest[0] == '/' && rest[-1] == ' ' && rest[1] != ' ') || strncmp(rest, "1/", 2) == 0;
    bool word =
        (isalpha((unsigned char)*rest) || (*rest & 0x80)) && !token_in(token_next(rest), "AND OR NOT IS IN BETWEEN");
    Status as_unit = per_unit ? unit_parse(work, rest, &unit) : STATUS_INVALID;
    if (!*rest || word || strcmp(rest, "%") == 0 || as_unit == STATUS_OK)
        *cell = (CellText){CELL_QUANTITY, cell->number, rest};
    return as_unit == STATUS_SYSTEM ? as_unit : STATUS_OK;
}

Status field_choice(Work *work, const Field *field, const char *text, int *choice) {
    for (*choice = 0; field->choices[*choice]; ++*choice)
        if (name_equal(field->choices[*choice], text))
            return STATUS_OK;
    Text list = {0};
    for (int k = 0; field->choices[k]; k++)
        text_add(work, &list, "%s%s", k ? ", " : "", field->choices[k]);
    const char *choices = NULL;
    TRY(text_finish(work, &list, &choices));
    return FAIL(work, STATUS_INVALID, "'%s' is not one of: %s", text, choices);
}

static Status check_name(Work *work, const Model *model, const Column *column) {
    static const char *const reserved[] = {"case_id",         "status",      "message",    "ok",
                                           "governing_check", "utilisation", "input_hash", "solver_version",
                                           "solved_at",       "rowid"};
    if (!column->name)
        return FAIL(work, STATUS_INVALID, "a %s has no name", role_names[column->role]);
    const char *role = role_names[column->role], *name = column->name;
    for (int k = 0; k < COUNT_OF(reserved); k++)
        if (name_equal(reserved[k], name))
            return FAIL(work, STATUS_INVALID, "%s '%s' clashes with a column that every study has", role, name);
    if (strncasecmp(name, "spandb_", 7) == 0 || strpbrk(name, "=\n"))
        return FAIL(work, STATUS_INVALID, "%s '%s': a name cannot start with spandb_, or hold '='", role, name);
    int other = model_column(model, name);
    if (other >= 0)
        return FAIL(work, STATUS_INVALID, "%s '%s' clashes with the %s%s '%s'", role, name,
                    model->columns[other].built_in ? "built-in " : "", role_names[model->columns[other].role],
                    model->columns[other].name);
    if (model->column_count == LIMIT_COLUMNS)
        return FAIL(work, STATUS_INVALID, "over the limit of %d parameters, results and checks", LIMIT_COLUMNS);
    return STATUS_OK;
}

static Status add_column(Work *work, Model *model, Column column) {
    TRY(check_name(work, model, &column));
    PUSH(work, model->columns, model->column_count, column);
    return STATUS_OK;
}

Status model_add_result(Work *work, Model *model, Column result) {
    TRY(add_column(work, model, result));
    for (int k = model->column_count - 1; k > 0 && model->columns[k - 1].role == ROLE_CHECK; k--) {
        model->columns[k] = model->columns[k - 1];
        model->columns[k - 1] = result;
    }
    return STATUS_OK;
}

// `typed_unit` is that of a bare number.
static Status set_default(Work *work, Column *column, const char *text, const char *typed_unit) {
    CellText cell;
    TRY(cell_classify(work, text, column->is_text, &cell));
    column->constant = (Datum){NAN, cell.form == CELL_LITERAL ? cell.text : NULL};
    column->expression = cell.form == CELL_EXPRESSION ? cell.text : NULL;
    if (cell.form == CELL_QUANTITY)
        return quantity_convert(work, cell.number, *cell.text ? cell.text : typed_unit, column->unit,
                                &column->constant.number);
    double factor = 1;
    if (*typed_unit && !column->is_text)
        TRY(unit_factor(work, typed_unit, column->unit, &factor));
    return factor == 1 ? STATUS_OK
                       : FAIL(work, STATUS_INVALID, "an expression is in %s, not %s", column->unit, typed_unit);
}

static Status add_fields(Work *work, Model *model, const Table *table, Role role) {
    for (int k = 0; table && k < table->field_count; k++) {
        const Field *field = &table->fields[k];
        Column column = {field->name,
                         role,
                         field->type == FIELD_TEXT || field->type == FIELD_CHOICE,
                         true,
                         field->unit,
                         NO_DATUM,
                         .meaning = field->meaning};
        if (role == ROLE_PARAMETER && field->fallback)
            TRY_IN(work, set_default(work, &column, field->fallback, ""), "parameter '%s'", field->name);
        TRY(add_column(work, model, column));
    }
    return STATUS_OK;
}

// A parameter declared in mm would be swept in mm and used as m, so only the program's own units are taken. With none
// declared, a unit on the value gives the dimension.
static Status declare_unit(Work *work, Column *column, const char *declared, const char *value) {
    column->is_text = name_equal(declared, "text");
    column->unit = column->is_text ? "" : declared;
    CellText cell;
    TRY(cell_classify(work, value, column->is_text, &cell));
    Unit unit;
    char base[UNIT_TEXT_SIZE];
    TRY(unit_parse(work, !*declared && cell.form == CELL_QUANTITY ? cell.text : column->unit, &unit));
    if (!*declared)
        return text_format(work, &column->unit, "%s", unit_base_text(&unit, base));
    if (!unit_is_own(&unit))
        return FAIL(
            work, STATUS_INVALID,
            "wrong unit: parameters are kept in kN, m, t and s; declare it as '%s', and give the value as '%s %s'",
            unit_base_text(&unit, base), cell.form == CELL_QUANTITY && !*cell.text ? value : "NUMBER", declared);
    return STATUS_OK;
}

static Status define_parameter(Work *work, Column *column, const Grid *rows, int row) {
    const char *unit = grid_cell(rows, row, "unit").text, *note = grid_cell(rows, row, "note").text, *value = NULL;
    unit = !unit || strcmp(unit, "-") == 0 ? "" : unit;
    TRY(value_text(work, grid_cell(rows, row, "value"), &value));
    if (!column->built_in)
        TRY(declare_unit(work, column, unit, value ? value : ""));
    if (!value && (!column->is_text || column->built_in))
        return FAIL(work, STATUS_INVALID, "it has no value");
    column->source = grid_cell(rows, row, "source").text;
    if (note && column->meaning)
        TRY(text_format(work, &note, "%s. %s", column->meaning, note));
    column->meaning = note ? note : column->meaning;
    return set_default(work, column, value ? value : "", unit);
}

static Status add_parameters(Work *work, Model *model) {
    TRY(add_fields(work, model, model->kind->parameters, ROLE_PARAMETER));
    Grid rows = model_rows(model, "parameters");
    for (int row = 0; row < rows.row_count; row++) {
        const char *name = grid_cell(&rows, row, "name").text;
        int index = model_column(model, name);
        if (index < 0 || !model->columns[index].built_in) {
            TRY(add_column(work, model, (Column){.name = name, .role = ROLE_PARAMETER}));
            index = model->column_count - 1;
        }
        TRY_IN(work, define_parameter(work, &model->columns[index], &rows, row), "parameter '%s'", name);
    }
    model->parameter_count = model->column_count;
    return STATUS_OK;
}

static Status add_expressions(Work *work, Model *model, const char *table, Role role) {
    Grid rows = model_rows(model, table);
    for (int row = 0; row < rows.row_count; row++) {
        const char *name = grid_cell(&rows, row, "name").text, *unit = grid_cell(&rows, row, "unit").text;
        Column column = {name, role, .unit = unit ? unit : "", NO_DATUM, .meaning = grid_cell(&rows, row, "note").text};
        TRY(value_text(work, grid_cell(&rows, row, "expression"), &column.expression));
        TRY(value_text(work, grid_cell(&rows, row, "scale"), &column.scale));
        if (!name || !column.expression)
            return FAIL(work, STATUS_INVALID, "%s, row %d: it needs a name and an expression", table, row + 1);
        if (role == ROLE_CHECK)
            TRY(text_format(work, &column.name, CHECK_PREFIX "%s", name));
        TRY(add_column(work, model, column));
    }
    return STATUS_OK;
}

Status model_define_columns(Work *work, Model *model) {
    TRY(add_parameters(work, model));
    TRY(add_fields(work, model, model->kind->results, ROLE_RESULT));
    TRY(add_expressions(work, model, "results", ROLE_RESULT));
    for (int k = 0; k < model->kind->check_count; k++) {
        const KindCheck *check = &model->kind->checks[k];
        Column column = {NULL, ROLE_CHECK, false, true, check->unit, NO_DATUM, .meaning = check->meaning};
        TRY(text_format(work, &column.name, CHECK_PREFIX "%s", check->name));
        TRY(add_column(work, model, column));
    }
    return add_expressions(work, model, "checks", ROLE_CHECK);
}
