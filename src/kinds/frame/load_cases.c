// A stage's own results, its load cases and its combinations.
#include "base/text.h"
#include "kinds/frame/report.h"
#include "numerics/vector.h"

#include <string.h>

enum { LOAD_CASE_LIMIT = 20000, USUAL_CONTROL_STEPS = 20 };

static void copy_response(FrameResponse *to, const FrameResponse *from) {
    memcpy(to->values, from->values, (size_t)to->count * sizeof *to->values);
}

Status frame_report_begin(Work *work, FrameRun *run) {
    FrameReport *report = run->report;
    report->has_parts = run->model.tendon_count > 0;
    for (int e = 0; e < run->model.element_count; e++)
        report->has_parts |= run->elements[e].section && run->elements[e].section->concrete;
    TRY(frame_response_create(work, run->frame, &run->total));
    TRY(frame_response_create(work, run->frame, &report->sum));
    if (report->has_parts) {
        TRY(frame_response_create(work, run->frame, &report->elastic));
        TRY(frame_response_create(work, run->frame, &report->parts.prestress));
        TRY(frame_response_create(work, run->frame, &report->parts.creep));
        report->parts.scratch = report->sum;
    } else {
        report->elastic = run->total;
    }
    return frame_envelopes_begin(work, run);
}

static Sheet stage_sheet(const FrameRun *run) {
    const FrameReport *report = run->report;
    return (Sheet){.part = {&run->total, &report->elastic, report->has_parts ? &report->parts.prestress : NULL,
                            report->has_parts ? &report->parts.creep : NULL},
                   .factor = {1, 1, 1, 1, 1}};
}

static Status take_name(Work *work, FrameReport *report, const char *name) {
    if (report->name_count == LOAD_CASE_LIMIT)
        return FAIL(work, STATUS_INVALID, "there are more than %d load cases and combinations", LOAD_CASE_LIMIT);
    for (int k = 0; k < report->name_count; k++)
        if (name_equal(report->names[k], name))
            return FAIL(work, STATUS_INVALID, "two load cases or combinations are named '%s'", name);
    PUSH(work, report->names, report->name_count, name);
    return STATUS_OK;
}

// A load case's total is added up here.
static Status publish(Work *work, FrameRun *run, Sheet sheet) {
    FrameReport *report = run->report;
    if (sheet.load_case) {
        TRY(take_name(work, report, sheet.load_case));
        memset(report->sum.values, 0, (size_t)report->sum.count * sizeof *report->sum.values);
        for (int p = PART_ELASTIC; p < PART_COUNT; p++)
            if (sheet.part[p])
                frame_response_add(&report->sum, sheet.factor[p], sheet.part[p]);
        sheet.part[PART_TOTAL] = &report->sum;
    }
    TRY(frame_write_sheet(work, run, &sheet));
    frame_envelopes_take(run, &sheet);
    for (int a = 0; report->analyses[a]; a++)
        if (report->analyses[a]->observe)
            TRY(report->analyses[a]->observe(work, run, report->data[a], sheet.load_case, sheet.part[PART_TOTAL]));
    return STATUS_OK;
}

static Status new_effect(Work *work, FrameRun *run, const char *name, Effect **effect) {
    FrameReport *report = run->report;
    if (case_rows(run->current, &frame_combinations).count == 0)
        report->effect_count = 0; // only combinations look back
    if (report->effect_count == report->effect_room) {
        PUSH(work, report->effects, report->effect_room, (Effect){0});
        TRY(frame_response_create(work, run->frame, &report->effects[report->effect_count].response));
    }
    *effect = &report->effects[report->effect_count++];
    **effect = (Effect){.name = name, .response = (*effect)->response};
    return STATUS_OK;
}

Status frame_run_report(Work *work, FrameRun *run, const char *name, const FrameResponse *effect) {
    Effect *kept;
    TRY(new_effect(work, run, name, &kept));
    copy_response(&kept->response, effect);
    Sheet sheet = stage_sheet(run);
    sheet.load_case = name;
    sheet.part[PART_CASE] = &kept->response;
    return publish(work, run, sheet);
}

// Leaves the state in report->loaded, and its change from the stage's in `change`.
static Status solve_change(Work *work, FrameRun *run, LoadList loads, const FrameControl *control,
                           FrameResponse *change) {
    FrameReport *report = run->report;
    if (!report->loaded.nodes)
        TRY(frame_state_create(work, run->frame, &report->loaded));
    TRY(frame_solve_loads(work, run->frame, &run->state, loads.loads, loads.count, control, &report->loaded));
    TRY(frame_response(work, run->frame, &report->loaded, change));
    frame_response_add(change, -1, &run->total);
    return STATUS_OK;
}

static Status solve_case(Work *work, FrameRun *run, const char *name, LoadList loads, const FrameControl *control) {
    Effect *effect;
    TRY(new_effect(work, run, name, &effect));
    TRY_IN(work, solve_change(work, run, loads, control, &effect->response), "load case '%s'", name);
    if (!control) {
        effect->loads = loads.loads;
        effect->load_count = loads.count;
    }
    Sheet sheet = stage_sheet(run);
    sheet.load_case = name;
    sheet.part[PART_CASE] = &effect->response;
    sheet.state = &run->report->loaded;
    sheet.controlled = control != NULL;
    return publish(work, run, sheet);
}

Status frame_run_loads(Work *work, FrameRun *run, const char *name, const FrameLoad *loads, int load_count) {
    LoadList kept = {.count = load_count};
    NEW(work, kept.loads, load_count);
    for (int k = 0; k < load_count; k++)
        kept.loads[k] = loads[k];
    return solve_case(work, run, name, kept, NULL);
}

static Status solve_row(Work *work, FrameRun *run, const LoadCaseRow *row, LoadList loads) {
    int given = (row->control_node >= 0) + (row->control_freedom >= 0) + !isnan(row->control_displacement);
    if (given == 0 && row->control_steps == INTEGER_ABSENT)
        return solve_case(work, run, row->name, loads, NULL);
    if (given < 3 || row->control_displacement == 0)
        return FAIL(work, STATUS_INVALID,
                    "load case '%s': displacement control needs control_node, control_freedom and a "
                    "control_displacement that is not 0",
                    row->name);
    const int steps = row->control_steps == INTEGER_ABSENT ? USUAL_CONTROL_STEPS : row->control_steps;
    FrameControl control = {row->control_node, row->control_freedom, row->control_displacement, steps, NULL};
    NEW(work, control.path, control.steps);
    TRY(solve_case(work, run, row->name, loads, &control));
    return frame_write_path(work, run, row->name, &control);
}

Status frame_report_stage(Work *work, FrameRun *run) {
    FrameReport *report = run->report;
    TRY(frame_response(work, run->frame, &run->state, &run->total));
    if (report->has_parts) {
        copy_response(&report->elastic, &run->total);
        frame_response_add(&report->elastic, -1, &report->parts.prestress);
        frame_response_add(&report->elastic, -1, &report->parts.creep);
    }
    report->effect_count = 0;
    Sheet sheet = stage_sheet(run);
    sheet.state = &run->state;
    TRY(publish(work, run, sheet));
    Rows rows = case_rows(run->current, &frame_load_cases);
    for (int c = 0; c < rows.count; c++) {
        const LoadCaseRow *row = (const LoadCaseRow *)rows.items + c;
        if (frame_run_is_at(run, row->stage))
            TRY(solve_row(work, run, row, run->input->cases[c]));
    }
    return STATUS_OK;
}

static Status find_effect(Work *work, const FrameRun *run, const char *name, const Effect **effect) {
    Suggestion suggestion = {.typed = name};
    for (int k = 0; k < run->report->effect_count; k++) {
        *effect = &run->report->effects[k];
        if (name_equal((*effect)->name, name))
            return STATUS_OK;
    }
    for (int k = 0; k < run->report->effect_count; k++)
        suggestion_offer(&suggestion, run->report->effects[k].name);
    return FAIL(work, STATUS_INVALID, "its stage '%s' has no load case '%s'%s", frame_stage_name(run), name,
                suggestion_text(&suggestion));
}

// Effects of a nonlinear model cannot be added, so there the factored loads are solved together.
static Status sum_terms(Work *work, FrameRun *run, int combination, Sheet *sheet) {
    FrameReport *report = run->report;
    Rows rows = case_rows(run->current, &frame_combination_terms);
    const TermRow *terms = rows.items;
    LoadList together = {0};
    if (!report->combined.values)
        TRY(frame_response_create(work, run->frame, &report->combined));
    memset(report->combined.values, 0, (size_t)report->combined.count * sizeof *report->combined.values);
    for (int k = 0; k < rows.count; k++) {
        const Effect *effect;
        if (terms[k].combination != combination)
            continue;
        TRY(find_effect(work, run, terms[k].load_case, &effect));
        if (!effect->loads || !frame_is_nonlinear(run->frame)) {
            frame_response_add(&report->combined, terms[k].factor, &effect->response);
            continue;
        }
        for (int l = 0; l < effect->load_count; l++) {
            PUSH(work, together.loads, together.count, effect->loads[l]);
            vector_scale(together.loads[together.count - 1].value, terms[k].factor, 6);
        }
    }
    if (together.count) {
        TRY(solve_change(work, run, together, NULL, &report->sum));
        frame_response_add(&report->combined, 1, &report->sum);
        report->equilibrium_error = fmax(report->equilibrium_error, report->loaded.equilibrium_error);
    }
    sheet->part[PART_CASE] = &report->combined;
    return STATUS_OK;
}

Status frame_report_combinations(Work *work, FrameRun *run) {
    Rows rows = case_rows(run->current, &frame_combinations);
    for (int c = 0; c < rows.count; c++) {
        const CombinationRow *row = (const CombinationRow *)rows.items + c;
        if (!frame_run_is_at(run, row->stage))
            continue;
        Sheet sheet = stage_sheet(run);
        sheet.load_case = row->name;
        sheet.factor[PART_ELASTIC] = row->factor_elastic;
        sheet.factor[PART_PRESTRESS] = row->factor_prestress;
        sheet.factor[PART_CREEP] = row->factor_creep;
        TRY_IN(work, sum_terms(work, run, c, &sheet), "combination '%s'", row->name);
        TRY(publish(work, run, sheet));
    }
    return STATUS_OK;
}
