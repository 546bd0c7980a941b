#include "study/sheet.h"

#include "store/dictionary.h"
#include "store/results.h"
#include "study/difference.h"

static Status solve_again(Work *work, Database *db, Detail detail, Sheet *sheet, Outcome *fresh) {
    const Model *model = &sheet->study->model;
    TRY(plan_open(work, model, records_of(db), &sheet->plan));
    TRY(plan_solve(work, sheet->plan, sheet->stored.given, detail, fresh));
    fresh->case_id = sheet->stored.outcome.case_id;
    sheet->solved_again = true;
    sheet->figures = fresh->figures;
    sheet->figure_count = fresh->figure_count;
    NEW(work, sheet->inputs, kind_input_count(model->kind));
    for (int k = 0; k < kind_input_count(model->kind); k++)
        TRY(plan_input_rows(work, sheet->plan, k, &sheet->inputs[k]));
    if (!sheet->stored.solved) {
        sheet->outcome = *fresh;
        return STATUS_OK;
    }
    return outcome_difference(work, model, &sheet->stored.outcome, fresh, SAME_ANSWER_TOLERANCE, &sheet->difference);
}

// A failed case is never solved again here: it may be one that hangs or crashes.
static Status fill(Work *work, Database *db, int64_t case_id, Detail detail, Sheet *sheet, Outcome *fresh) {
    bool kept = false;
    TRY(cases_read(work, db, sheet->study, (CaseRange){case_id, case_id}, &sheet->stored));
    sheet->outcome = sheet->stored.outcome;
    TRY(case_read_tables(work, db, sheet->study, case_id, &sheet->outputs, &kept));
    if (sheet->stored.outcome.message || (kept && detail != DETAIL_FIGURES))
        return STATUS_OK;
    TRY(solve_again(work, db, detail, sheet, fresh));
    return kept ? STATUS_OK : outcome_tables(work, &sheet->study->model, fresh, &sheet->outputs);
}

Status sheet_open(Work *work, Database *db, const Study *study, int64_t case_id, Detail detail, Sheet *sheet) {
    *sheet = (Sheet){.study = study};
    return fill(work, db, case_id, detail, sheet, &(Outcome){0});
}

void sheet_close(Sheet *sheet) {
    plan_close(sheet->plan);
    sheet->plan = NULL;
}

Status sheet_shadow_detail(Work *work, Database *db, const Study *study, int64_t case_id) {
    Sheet sheet = {.study = study};
    Outcome fresh = {0};
    Status status = fill(work, db, case_id, DETAIL_ROWS, &sheet, &fresh);
    if (status == STATUS_OK && sheet.outcome.message)
        status = FAIL(work, STATUS_INVALID, "case %lld failed: %s", (long long)case_id, sheet.outcome.message);
    if (status == STATUS_OK && sheet.difference)
        status =
            FAIL(work, STATUS_INVALID, "the detail of case %lld was not kept, and this version answers differently: %s",
                 (long long)case_id, sheet.difference);
    if (status == STATUS_OK && sheet.solved_again)
        status = results_shadow(work, db, study, &fresh);
    sheet_close(&sheet);
    return status;
}
