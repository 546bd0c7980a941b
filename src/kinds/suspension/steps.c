// The rows of erection_steps and erection_loads, applied to the bridge.
#include "kinds/suspension/run.h"

// The hangers that a row names: `first` to `last` of one span, or all those of the spans it names.
typedef struct Choice {
    int first_span, last_span;
    int first, last;
} Choice;

static Status choose(Work *work, const Bridge *bridge, int span, int hanger, int to_hanger, Choice *choice) {
    *choice = (Choice){span < 0 ? 0 : span, span < 0 ? SPAN_COUNT - 1 : span, 1, INT_MAX};
    if (span >= 0 && bridge->spans[span].panels == 0)
        return FAIL(work, STATUS_INVALID, "the bridge has no span '%s'", bridge_span_names[span]);
    if (hanger == INTEGER_ABSENT)
        return to_hanger == INTEGER_ABSENT ? STATUS_OK : FAIL(work, STATUS_INVALID, "to_hanger needs a hanger");
    if (span < 0)
        return FAIL(work, STATUS_INVALID, "hanger %d needs a span", hanger);
    int other = to_hanger == INTEGER_ABSENT ? hanger : to_hanger, count = bridge->spans[span].panels - 1;
    choice->first = hanger < other ? hanger : other;
    choice->last = hanger < other ? other : hanger;
    if (choice->first < 1 || choice->last > count)
        return FAIL(work, STATUS_INVALID, "the span '%s' has no hanger %d; it has %d, numbered from 1",
                    bridge_span_names[span], choice->first < 1 ? choice->first : choice->last, count);
    return STATUS_OK;
}

// A side span stands for its tower's saddle, and a backstay for its splay saddle.
static Status step_saddles(Work *work, SuspensionRun *run, const StepRow *step) {
    if (step->hanger != INTEGER_ABSENT)
        return FAIL(work, STATUS_INVALID, "a saddle's step takes no hanger");
    SaddleMode mode = step->action == STEP_SLIDE_SADDLE ? SADDLE_SLIDING
                      : step->action == STEP_FIX_SADDLE ? SADDLE_FIXED
                                                        : SADDLE_HELD;
    int span = step->span < 0 ? SPAN_MAIN : step->span;
    if (span <= SPAN_MAIN)
        erection_set_saddle(&run->erection, span == SPAN_LEFT_BACKSTAY ? SUPPORT_LEFT_SPLAY : SUPPORT_LEFT_TOWER, mode);
    if (span >= SPAN_MAIN)
        erection_set_saddle(&run->erection, span == SPAN_RIGHT_BACKSTAY ? SUPPORT_RIGHT_SPLAY : SUPPORT_RIGHT_TOWER,
                            mode);
    return STATUS_OK;
}

static Status take_step(Work *work, SuspensionRun *run, const StepRow *step) {
    Choice choice;
    TRY(choose(work, &run->bridge, step->span, step->hanger, step->to_hanger, &choice));
    if (step->action >= STEP_SLIDE_SADDLE)
        return step_saddles(work, run, step);
    for (int id = choice.first_span; id <= choice.last_span; id++) {
        for (int i = choice.first; i <= choice.last && i < run->bridge.spans[id].panels; i++) {
            Point *point = &run->erection.spans[id].points[i];
            if (step->action == STEP_RIG || step->action == STEP_HANG)
                point->rigged = true;
            if (step->action == STEP_HANG || step->action == STEP_LOWER)
                point->hung = step->action == STEP_HANG;
            if (step->action == STEP_JOIN || step->action == STEP_RELEASE)
                point->joined = step->action == STEP_JOIN;
        }
    }
    return STATUS_OK;
}

Status suspension_take_steps(Work *work, SuspensionRun *run, int stage) {
    Rows rows = case_rows(run->current, &erection_steps);
    const StepRow *steps = rows.items;
    for (int k = 0; k < rows.count; k++)
        if (steps[k].stage == stage)
            TRY_IN(work, take_step(work, run, &steps[k]), "erection_steps");
    return STATUS_OK;
}

Status suspension_check_loads(Work *work, const SuspensionRun *run) {
    Rows rows = case_rows(run->current, &erection_loads);
    const ErectionLoadRow *loads = rows.items;
    const ErectionStageRow *stages = case_rows(run->current, &erection_stages).items;
    for (int k = 0; k < rows.count; k++) {
        const ErectionLoadRow *row = &loads[k];
        if ((row->stage < 0) == (row->load_case < 0))
            return FAIL(work, STATUS_INVALID, "erection_loads, row %d: give either a stage or a load_case", k + 1);
        if (row->last_stage >= 0 && (row->stage < 0 || row->last_stage < row->stage))
            return FAIL(work, STATUS_INVALID, "erection_loads, row %d: last_stage '%s' needs a stage no later than it",
                        k + 1, stages[row->last_stage].name);
    }
    return STATUS_OK;
}

static Status put_load(Work *work, SuspensionRun *run, const ErectionLoadRow *row) {
    Choice choice;
    TRY(choose(work, &run->bridge, row->span, row->hanger, row->to_hanger, &choice));
    bool carried = false;
    for (int id = choice.first_span; id <= choice.last_span; id++) {
        const Span *span = &run->bridge.spans[id];
        for (int i = choice.first; i <= choice.last && i < span->panels; i++) {
            Point *point = &run->erection.spans[id].points[i];
            double force = row->force + row->load * tributary_length(&span->stations[i]);
            if (row->carrier == CARRIER_CABLE)
                point->cable_load += force;
            else if (point->hung)
                point->girder_load += force;
            else if (row->hanger != INTEGER_ABSENT)
                return FAIL(work, STATUS_INVALID, "block %d of the span '%s' does not hang, so it can carry no load", i,
                            bridge_span_names[id]);
            carried |= row->carrier == CARRIER_CABLE || point->hung;
        }
    }
    return carried ? STATUS_OK : FAIL(work, STATUS_INVALID, "a load has no block or hanger to stand on");
}

static bool acts(const ErectionLoadRow *row, int stage, int load_case) {
    if (row->stage < 0)
        return row->load_case == load_case;
    return row->stage == stage || (row->stage < stage && stage <= row->last_stage);
}

Status suspension_put_loads(Work *work, SuspensionRun *run, int stage, int load_case, double load) {
    bool hung = false;
    for (SpanId id = 0; id < SPAN_COUNT; id++) {
        const Span *span = &run->bridge.spans[id];
        for (int i = 1; i < span->panels; i++) {
            Point *point = &run->erection.spans[id].points[i];
            point->girder_load = load * tributary_length(&span->stations[i]);
            point->cable_load = 0;
            hung |= point->hung;
        }
    }
    if (load != 0 && !hung)
        return FAIL(work, STATUS_INVALID,
                    "no block hangs to carry the load of %g kN/m; load the cable in erection_loads", load);
    Rows rows = case_rows(run->current, &erection_loads);
    const ErectionLoadRow *loads = rows.items;
    for (int k = 0; k < rows.count; k++)
        if (acts(&loads[k], stage, load_case))
            TRY_IN(work, put_load(work, run, &loads[k]), "erection_loads");
    return STATUS_OK;
}
