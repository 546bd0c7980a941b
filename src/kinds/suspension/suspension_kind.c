// The `suspension` kind: the completed bridge, the cable alone, then each stage with its load cases.
#include "kinds/kinds.h"
#include "kinds/suspension/run.h"

#include <string.h>

static const KindCheck checks[] = {
    [SUSPENSION_CABLE_STRESS] = {"cable_stress", "kN/m2", CHECK_AT_MOST, "Cable stress, up to cable_stress_limit"},
    [SUSPENSION_HANGER_STRESS] = {"hanger_stress", "kN/m2", CHECK_AT_MOST, "Hanger stress, up to hanger_stress_limit"},
    [SUSPENSION_GIRDER_MOMENT] = {"girder_moment", "kN m", CHECK_AT_MOST, "Girder moment, up to girder_moment_limit"},
    [SUSPENSION_JOINT_OPENING] = {"joint_opening", "m", CHECK_AT_MOST, "Joint opening, up to joint_opening_limit"},
};

// What the stages so far have left.
typedef struct Progress {
    int stage, sequence;
    const char *name;
    double load, temperature;
} Progress;

static Status solve_free_cable(Work *work, SuspensionRun *run) {
    Erection *erection = &run->erection;
    TRY(erection_start(work, &run->bridge, erection));
    erection_set_saddle(erection, SUPPORT_LEFT_TOWER, run->given->saddles);
    erection_set_saddle(erection, SUPPORT_RIGHT_TOWER, run->given->saddles);
    erection_set_saddle(erection, SUPPORT_LEFT_SPLAY, run->given->splay_saddles);
    erection_set_saddle(erection, SUPPORT_RIGHT_SPLAY, run->given->splay_saddles);
    TRY(erection_solve(work, erection));
    run->results->tension_free = erection->spans[SPAN_MAIN].h;
    run->results->sag_free = erection_survey(erection).sag;
    run->results->saddle_setback = saddle_setback(erection, SUPPORT_LEFT_TOWER);
    run->results->saddle_setback_right = saddle_setback(erection, SUPPORT_RIGHT_TOWER);
    return STATUS_OK;
}

static Status solve_stage(Work *work, SuspensionRun *run, Progress *at) {
    TRY(suspension_take_steps(work, run, at->stage));
    TRY(suspension_put_loads(work, run, at->stage, -1, at->load));
    run->erection.temperature = at->temperature;
    TRY(erection_solve(work, &run->erection));
    Survey survey = erection_survey(&run->erection);
    run->results->closure_error = survey.displacement_max;
    if (run->pictures)
        suspension_picture_stage(run, at->name, &survey);
    return suspension_report_state(work, run, (StateName){++at->sequence, at->name, NULL}, &survey);
}

// A state has no memory but where its saddles stand, so only they are put back.
static Status solve_load_case(Work *work, SuspensionRun *run, Progress *at, int index, const ErectionCaseRow *row) {
    Saddle saddles[SUPPORT_COUNT];
    memcpy(saddles, run->erection.saddles, sizeof saddles);
    TRY(suspension_put_loads(work, run, at->stage, index, at->load + row->load));
    run->erection.temperature = at->temperature + row->temperature;
    TRY(erection_solve(work, &run->erection));
    Survey survey = erection_survey(&run->erection);
    TRY(suspension_report_state(work, run, (StateName){++at->sequence, at->name, row->name}, &survey));
    memcpy(run->erection.saddles, saddles, sizeof saddles);
    return STATUS_OK;
}

static Status solve_stages(Work *work, SuspensionRun *run, Rows stages) {
    Rows cases = case_rows(run->current, &erection_cases);
    if (stages.count == 0 && cases.count > 0)
        return FAIL(work, STATUS_INVALID, "load_cases: a load case is put on a stage, and the model has none");
    TRY(suspension_check_loads(work, run));
    for (Progress at = {0}; at.stage < stages.count; at.stage++) {
        const ErectionStageRow *stage = (const ErectionStageRow *)stages.items + at.stage;
        at.name = stage->name;
        at.load += stage->load;
        at.temperature += stage->temperature;
        TRY_IN(work, solve_stage(work, run, &at), "stage '%s'", stage->name);
        for (int k = 0; k < cases.count; k++) {
            const ErectionCaseRow *row = (const ErectionCaseRow *)cases.items + k;
            if (at.stage == (row->stage < 0 ? stages.count - 1 : row->stage))
                TRY_IN(work, solve_load_case(work, run, &at, k, row), "load case '%s'", row->name);
        }
    }
    return STATUS_OK;
}

static Status solve(Work *work, Case *current, const void *parameters, void *results) {
    SuspensionRun run = {.current = current, .given = parameters, .results = results};
    Rows stages = case_rows(current, &erection_stages);
    TRY(suspension_read_bridge(work, &run));
    TRY(bridge_complete(work, &run.bridge));
    TRY(suspension_report_completed(work, &run));
    TRY_IN(work, solve_free_cable(work, &run), "the cable alone");
    if (case_wants_figures(current))
        TRY(suspension_start_pictures(work, &run, stages.count));
    TRY(solve_stages(work, &run, stages));
    return run.pictures ? suspension_draw(work, &run) : STATUS_OK;
}

const Kind suspension_kind = {
    .name = "suspension",
    .summary = "One cable of a suspension bridge: completed shape, unstressed lengths and erection stages",
    .method =
        "The cable is a chain of exact elastic catenaries. A piece of unstressed length s and weight w, with forces H "
        "and V at its start and V' = V + w s, has run = H s / EA + (H / w) (asinh(V' / H) - asinh(V / H)) and rise = "
        "(V + V') s / (2 EA) + (sqrt(H^2 + V'^2) - sqrt(H^2 + V^2)) / w.\n\n"
        "In the completed bridge the cable carries all the dead load and the hangers stand at their stations. The main "
        "span follows from its sag, a side span from the same H, and a backstay from the tension carried over the "
        "splay saddle. This gives the unstressed lengths of cable and hangers.\n\n"
        "In each stage those lengths are fixed, and cable, saddles and girder are solved together by Newton. A hinged "
        "block hangs its own weight. Joints close to the completed shape, so that with d the girder's drop from it, "
        "hanger stretch included, a rigid joint has M(i-1) + 4 M(i) + M(i+1) = -(6 EI / a^2) (d(i-1) - 2 d(i) + "
        "d(i+1)), "
        "and its hanger gains (M(i-1) - 2 M(i) + M(i+1)) / a. A hanger that would push goes slack.\n\n"
        "Hangers stay vertical, the girder's joints and loads are at the hangers, and its ends rest on bearings that "
        "do not move. A tower is a horizontal spring that does not shorten. Temperature changes cable and hangers "
        "alike.\n\n"
        "Source: Murakami and Saeki, \"On the erection calculation of suspension bridges\".",
    .parameters = &suspension_parameters,
    .results = &suspension_results,
    .inputs = (const Table *const[]){&hanger_stations, &erection_stages, &erection_cases, &erection_steps,
                                     &erection_loads, NULL},
    .outputs = (const Table *const[]){&erection_states, &erection_points, &saddle_results, &cutting_results, NULL},
    .checks = checks,
    .check_count = COUNT_OF(checks),
    .solve = solve,
};
