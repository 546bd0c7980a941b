#include "report/report.h"

#include "report/sheet_parts.h"
#include "store/dictionary.h"

enum { MOST_INPUT_ROWS = 400, MOST_RESULT_ROWS = 150 };

Status write_verdict(Page *page, const Sheet *sheet) {
    const char *verdict = NULL;
    TRY(sheet_verdict(page->work, sheet, &verdict));
    html_element(page, sheet->outcome.ok ? "p class=pass" : "p class=fail", "Case %lld is %s.",
                 (long long)sheet->outcome.case_id, verdict);
    if (sheet->difference)
        html_element(page, "p class=fail",
                     "This version of spandb does not give the stored answer: %s. The pictures, and any tables that "
                     "were not kept, are its own.",
                     sheet->difference);
    return STATUS_OK;
}

Status write_checks(Page *page, const Sheet *sheet) {
    SheetTable table;
    TRY(sheet_checks(page->work, sheet, &table));
    html_table(page, &table.grid, NULL, INT_MAX);
    return STATUS_OK;
}

Status write_values(Page *page, const Sheet *sheet, Role role) {
    SheetTable table;
    TRY(sheet_values(page->work, sheet, role, &table));
    html_table(page, &table.grid, NULL, INT_MAX);
    return STATUS_OK;
}

void write_model_line(Page *page, const Study *study) {
    html_element(page, "p class=note", "Model %s, of kind %s%s%s", study->model_name, study->kind_name,
                 study->model_note ? ". " : "", study->model_note ? study->model_note : "");
}

static Status write_rows(Page *page, const Table *described, Grid rows, int most_rows) {
    SheetTable table;
    if (rows.row_count == 0)
        return STATUS_OK;
    TRY(sheet_rows(page->work, described, rows, &table));
    html_element(page, "h3", "%s: %s", table.name, table.meaning);
    html_table(page, &table.grid, table.units, most_rows);
    return STATUS_OK;
}

// The texts and whole numbers that a row starts with.
static Status name_of_row(Work *work, const Table *described, const Value *row, const char **name) {
    Text text = {0};
    for (int k = 0; k < described->field_count && described->fields[k].type != FIELD_NUMBER; k++) {
        if (row[k].type == VALUE_TEXT)
            text_add(work, &text, "%s%s", text.length ? ", " : "", row[k].text);
        else if (row[k].type == VALUE_INTEGER)
            text_add(work, &text, "%s%s %lld", text.length ? ", " : "", described->fields[k].name,
                     (long long)row[k].integer);
    }
    return text_finish(work, &text, name);
}

// Of a table too long to read, a checker wants the worst of each quantity, and where it is.
static Status write_extremes(Page *page, const Table *described, const Grid *rows) {
    const char *names[] = {"quantity", "unit", "least", "at", "greatest", "at"};
    Grid grid = GRID(names);
    for (int k = 0; k < described->field_count; k++) {
        const Value *least = NULL, *greatest = NULL;
        const char *least_at = NULL, *greatest_at = NULL;
        for (int index = 0; index < rows->row_count; index++) {
            const Value *row = grid_row(rows, index);
            least = row[k].type == VALUE_NUMBER && (!least || row[k].number < least[k].number) ? row : least;
            greatest =
                row[k].type == VALUE_NUMBER && (!greatest || row[k].number > greatest[k].number) ? row : greatest;
        }
        if (!least || !greatest || (least[k].number == 0 && greatest[k].number == 0))
            continue;
        TRY(name_of_row(page->work, described, least, &least_at));
        TRY(name_of_row(page->work, described, greatest, &greatest_at));
        TRY(grid_append(page->work, &grid,
                        (Value[]){text_value(described->fields[k].name), text_value(described->fields[k].unit),
                                  least[k], text_value(least_at), greatest[k], text_value(greatest_at)}));
    }
    html_element(page, "h3", "%s: %s", described->name, described->meaning);
    html_element(page, "p class=note", "The extremes of its %d rows. With --all the sheet has every row.",
                 rows->row_count);
    html_table(page, &grid, NULL, INT_MAX);
    return STATUS_OK;
}

// A checker needs to see how each derived value came about.
static Status write_expressions(Page *page, const Sheet *sheet) {
    const char *names[] = {"name", "role", "expression"};
    const Model *model = &sheet->study->model;
    Grid grid = GRID(names);
    for (int k = 0; k < model->column_count; k++) {
        const Column *column = &model->columns[k];
        if (column->expression && !(column->role == ROLE_PARAMETER && datum_present(sheet->stored.given[k])))
            TRY(grid_append(page->work, &grid,
                            (Value[]){text_value(column_title(column)), text_value(role_names[column->role]),
                                      text_value(column->expression)}));
    }
    if (grid.row_count > 0)
        html_element(page, "h3", "The model's own expressions");
    html_table(page, &grid, NULL, INT_MAX);
    return STATUS_OK;
}

static Status write_trace(Page *page, const Sheet *sheet) {
    const char *names[] = {"item", "value"};
    char hash[HASH_TEXT_SIZE];
    hash_to_text(sheet->outcome.input_hash, INPUT_HASH_SIZE, hash);
    const char *const rows[][2] = {{"Input hash", hash},
                                   {"Model hash", sheet->study->model_hash},
                                   {"Model frozen (UTC)", sheet->study->created_at},
                                   {"Solved (UTC)", sheet->stored.solved_at},
                                   {"Solved by spandb", sheet->stored.solver_version}};
    Grid grid = GRID(names);
    for (int k = 0; k < COUNT_OF(rows); k++)
        TRY(grid_append(page->work, &grid, (Value[]){text_value(rows[k][0]), text_value(rows[k][1])}));
    html_element(page, "h2", "Record");
    html_table(page, &grid, NULL, INT_MAX);
    return STATUS_OK;
}

static Status write_findings(Page *page, const Sheet *sheet) {
    if (sheet->outcome.governing >= 0)
        html_element(page, "h2", "Checks, each where it is worst");
    TRY(write_checks(page, sheet));
    html_element(page, "h2", "Results");
    TRY(write_values(page, sheet, ROLE_RESULT));
    html_raw(page, "<div class=plots>");
    for (int k = 0; k < sheet->figure_count; k++)
        write_figure(page, &sheet->figures[k]);
    html_raw(page, "</div>\n");
    return STATUS_OK;
}

static Status write_sheet(Page *page, const Sheet *sheet, bool every_row) {
    const Kind *kind = sheet->study->model.kind;
    const char *title = NULL;
    TRY(text_format(page->work, &title, "Calculation sheet: %s, case %lld", sheet->study->name,
                    (long long)sheet->outcome.case_id));
    page_start(page, title);
    write_model_line(page, sheet->study);
    TRY(write_verdict(page, sheet));
    if (!sheet->outcome.message)
        TRY(write_findings(page, sheet));
    html_element(page, "h2", "Method");
    html_element(page, "p class=method", "%s", kind->method);
    html_element(page, "h2", "Inputs");
    TRY(write_values(page, sheet, ROLE_PARAMETER));
    TRY(write_expressions(page, sheet));
    for (int k = 0; sheet->inputs && k < kind_input_count(kind); k++)
        TRY(write_rows(page, kind->inputs[k], sheet->inputs[k], every_row ? INT_MAX : MOST_INPUT_ROWS));
    if (!sheet->outcome.message)
        html_element(page, "h2", "Tables of results");
    for (int k = 0; k < kind_output_count(kind); k++)
        TRY(every_row || sheet->outputs[k].row_count <= MOST_RESULT_ROWS
                ? write_rows(page, kind_output(kind, k), sheet->outputs[k], INT_MAX)
                : write_extremes(page, kind_output(kind, k), &sheet->outputs[k]));
    return write_trace(page, sheet);
}

Status report_case(Work *work, Database *db, const Study *study, int64_t case_id, bool every_row, const char **html) {
    Page page = {.work = work};
    Sheet sheet;
    Status status = sheet_open(work, db, study, case_id, DETAIL_FIGURES, &sheet);
    if (status == STATUS_OK)
        status = write_sheet(&page, &sheet, every_row);
    sheet_close(&sheet);
    TRY(status);
    return page_finish(&page, html);
}
