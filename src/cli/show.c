#include "cli/print.h"

#include "base/version.h"
#include "store/dictionary.h"
#include "study/sheet_tables.h"

enum { ROWS_SHOWN = 60 };

static Status print_section(Work *work, const SheetTable *table, bool whole) {
    Grid shown = table->grid;
    if (shown.row_count == 0)
        return STATUS_OK;
    shown.row_count = whole || shown.row_count < ROWS_SHOWN ? shown.row_count : ROWS_SHOWN;
    printf("\n%s%s%s\n", table->name, table->meaning ? ": " : "", table->meaning ? table->meaning : "");
    TRY(print_grid(work, FORMAT_TABLE, &shown, table->units));
    if (shown.row_count < table->grid.row_count)
        printf("... and %d more rows: --all prints them\n", table->grid.row_count - shown.row_count);
    return STATUS_OK;
}

static Status print_heading(Work *work, const Sheet *sheet) {
    const Study *study = sheet->study;
    const char *verdict = NULL;
    char hash[HASH_TEXT_SIZE];
    TRY(sheet_verdict(work, sheet, &verdict));
    hash_to_text(sheet->outcome.input_hash, INPUT_HASH_SIZE, hash);
    printf("Case %lld of study %s: model %s, kind %s\nStatus: %s\nInput hash: %s\n", (long long)sheet->outcome.case_id,
           study->name, study->model_name, study->kind_name, verdict, hash);
    if (sheet->stored.solved)
        printf("Solved: %s UTC by spandb %s\n", sheet->stored.solved_at, sheet->stored.solver_version);
    if (sheet->stored.solved && sheet->solved_again)
        printf("The detail was not kept, and has been solved again by spandb %s.\n", spandb_version);
    if (sheet->difference)
        printf("WARNING: the detail does not match the stored results: %s\n", sheet->difference);
    return STATUS_OK;
}

static Status print_sheet(Work *work, const Sheet *sheet, bool whole) {
    const Kind *kind = sheet->study->model.kind;
    SheetTable table;
    TRY(print_heading(work, sheet));
    for (Role role = ROLE_PARAMETER; role <= ROLE_RESULT; role++) {
        TRY(sheet_values(work, sheet, role, &table));
        TRY(print_section(work, &table, true));
    }
    for (int k = 0; k < kind_output_count(kind) - !whole; k++) {
        TRY(sheet_rows(work, kind_output(kind, k), sheet->outputs[k], &table));
        TRY(print_section(work, &table, whole));
    }
    TRY(sheet_checks(work, sheet, &table));
    return print_section(work, &table, true);
}

static Status show(Work *work, Call *call) {
    int64_t case_id = 0;
    Study *study = NULL;
    TRY(parse_integer(work, "CASE", call->words[1], 1, 1LL << 53, &case_id));
    TRY(call_open(work, call, ACCESS_READ));
    TRY(study_of_case(work, &call->db, case_id, &study));
    Sheet sheet;
    Status status = sheet_open(work, &call->db, study, case_id, DETAIL_ROWS, &sheet);
    if (status == STATUS_OK)
        status = print_sheet(work, &sheet, call_option(call, "--all") != NULL);
    sheet_close(&sheet);
    return status;
}

const Command show_command = {
    "show",
    "DB CASE",
    "Print one case whole: inputs, results, stages and checks",
    "CASE is a case_id. Detail that was not kept is solved again, and compared with the stored results.",
    2,
    2,
    (const Option[]){{"--all", 0, NULL, "print long tables in full, and every check at every place", false}, {0}},
    show,
    false,
};
