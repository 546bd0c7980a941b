// Results and checks of the completed bridge and of each state.
#include "kinds/suspension/run.h"

#include <math.h>

static Status check_survey(Work *work, SuspensionRun *run, const char *place, const Survey *survey) {
    const SuspensionParameters *given = run->given;
    SuspensionResults *results = run->results;
    double moment = fmax(survey->moment_max, 0 - survey->moment_min), opening = survey->kink_max * given->girder_depth;
    results->cable_force_max = fmax(results->cable_force_max, survey->cable_force_max);
    results->hanger_force_max = fmax(results->hanger_force_max, survey->hanger_force_max);
    results->girder_moment_max = fmax(results->girder_moment_max, moment);
    results->joint_opening_max = fmax(results->joint_opening_max, opening);
    if (survey->slack_hangers > results->slack_hangers_max)
        results->slack_hangers_max = survey->slack_hangers;
    TRY(case_check(work, run->current, SUSPENSION_CABLE_STRESS, place, survey->cable_force_max / given->cable_area,
                   given->cable_stress_limit, 0));
    TRY(case_check(work, run->current, SUSPENSION_HANGER_STRESS, place,
                   survey->hanger_strain_max * given->hanger_modulus, given->hanger_stress_limit, 0));
    if (!isnan(given->girder_moment_limit))
        TRY(case_check(work, run->current, SUSPENSION_GIRDER_MOMENT, place, moment, given->girder_moment_limit, 0));
    if (!isnan(given->joint_opening_limit))
        TRY(case_check(work, run->current, SUSPENSION_JOINT_OPENING, place, opening, given->joint_opening_limit, 0));
    return STATUS_OK;
}

// Lists the span's lengths, and adds its forces to the survey.
static Status cut_span(Work *work, SuspensionRun *run, SpanId id, Survey *survey, double *length) {
    const Span *span = &run->bridge.spans[id];
    bool wanted = case_wants(run->current, &cutting_results);
    double mark = 0;
    for (int i = 0; i <= span->panels; i++) {
        const Station *station = &span->stations[i];
        CuttingRow row = {bridge_span_names[id], i, station->x, station->z, NAN, 0, NAN, NAN, NAN};
        if (i > 0) {
            row.cable_unstressed = station[-1].length;
            row.cable_mark = mark += station[-1].length;
        }
        if (i > 0 && i < span->panels) {
            row.hanger_length = station->hanger_reach;
            row.hanger_unstressed = station->hanger_unstressed;
            row.hanger_force = station->dead_load;
            double top = station->dead_load + run->bridge.hanger_weight * station->hanger_unstressed;
            survey->hanger_force_max = fmax(survey->hanger_force_max, top);
            survey->hanger_strain_max = fmax(survey->hanger_strain_max, top / station->hanger_stiffness);
        }
        if (wanted)
            TRY(case_add_row(work, run->current, &cutting_results, &row));
    }
    survey->cable_force_max = fmax(survey->cable_force_max, hypot(span->h, fmax(fabs(span->v), fabs(span->v_end))));
    *length = mark;
    return STATUS_OK;
}

Status suspension_report_completed(Work *work, SuspensionRun *run) {
    SuspensionResults *results = run->results;
    double *lengths[SPAN_COUNT] = {&results->unstressed_length_backstay, &results->unstressed_length_side,
                                   &results->unstressed_length_main, &results->unstressed_length_side_right,
                                   &results->unstressed_length_backstay_right};
    Survey survey = {0};
    for (SpanId id = 0; id < SPAN_COUNT; id++)
        if (run->bridge.spans[id].panels > 0)
            TRY(cut_span(work, run, id, &survey, lengths[id]));
    results->tension_completed = run->bridge.spans[SPAN_MAIN].h;
    results->tower_force_max = 0;
    results->slack_hangers_max = 0;
    return check_survey(work, run, "completed", &survey);
}

static ErectionPointRow point_row(const SuspensionRun *run, StateName name, SpanId id, int i) {
    const Span *span = &run->bridge.spans[id];
    const Point *point = &run->erection.spans[id].points[i];
    bool block = i > 0 && i < span->panels && point->hung;
    return (ErectionPointRow){
        .name = name,
        .span = bridge_span_names[id],
        .point = i,
        .x = point->x,
        .z = point->z,
        .dx = point->x - span->stations[i].x,
        .dz = point->z - span->stations[i].z,
        .tension_left = i > 0 ? point[-1].piece.tension_end : NAN,
        .tension_right = i < span->panels ? point->piece.tension_start : NAN,
        .hanger_force = block ? point->hanger_force : NAN,
        .hanger_gap = block ? fmax(point->gap, 0) : NAN,
        .girder_drop = block ? point->drop : NAN,
        .girder_moment = block ? point->moment : NAN,
        .joint = point->rigid         ? "rigid"
                 : isnan(point->kink) ? NULL
                                      : "hinged",
        .joint_rotation = point->kink,
        .joint_opening = point->kink * run->given->girder_depth,
    };
}

static Status report_points(Work *work, const SuspensionRun *run, StateName name) {
    for (SpanId id = 0; id < SPAN_COUNT; id++) {
        int panels = run->bridge.spans[id].panels;
        for (int i = 0; panels > 0 && i <= panels; i++) {
            ErectionPointRow row = point_row(run, name, id, i);
            TRY(case_add_row(work, run->current, &erection_points, &row));
        }
    }
    return STATUS_OK;
}

static Status report_saddles(Work *work, const SuspensionRun *run, StateName name) {
    static const char *const saddles[] = {"left_anchorage", "left_splay",  "left_tower",
                                          "right_tower",    "right_splay", "right_anchorage"};
    bool wanted = case_wants(run->current, &saddle_results);
    for (SupportId k = 0; k < SUPPORT_COUNT; k++) {
        bool left = k <= SUPPORT_LEFT_TOWER;
        int inner = left ? (int)k : (int)k - 1, outer = left ? inner - 1 : inner + 1; // the spans beside it
        if (run->bridge.spans[inner].panels == 0)
            continue;
        bool anchored = outer < 0 || outer == SPAN_COUNT || run->bridge.spans[outer].panels == 0;
        double force[2];
        erection_support_force(&run->erection, k, force);
        const Saddle *saddle = &run->erection.saddles[k];
        if (inner == SPAN_MAIN && !anchored) {
            force[0] = saddle->stiffness == 0 ? 0 : force[0]; // and not what rounding leaves
            run->results->tower_force_max = fmax(run->results->tower_force_max, fabs(force[0]));
        }
        SaddleRow row = {name,
                         saddles[!anchored ? k
                                 : left    ? SUPPORT_LEFT_END
                                           : SUPPORT_RIGHT_END],
                         saddle_setback(&run->erection, k),
                         0 + saddle->travel * saddle->direction[1],
                         left ? 0 - force[0] : force[0],
                         -force[1]};
        if (wanted)
            TRY(case_add_row(work, run->current, &saddle_results, &row));
    }
    return STATUS_OK;
}

Status suspension_report_state(Work *work, SuspensionRun *run, StateName name, const Survey *survey) {
    const Erection *erection = &run->erection;
    ErectionStateRow row = {
        .name = name,
        .temperature = erection->temperature,
        .sag = survey->sag,
        .tension = erection->spans[SPAN_MAIN].h,
        .setback_left = saddle_setback(erection, SUPPORT_LEFT_TOWER),
        .setback_right = saddle_setback(erection, SUPPORT_RIGHT_TOWER),
        .displacement_max = survey->displacement_max,
        .cable_force_max = survey->cable_force_max,
        .hanger_force_max = survey->hanger_force_max,
        .moment_max = survey->moment_max,
        .moment_min = survey->moment_min,
        .joint_opening_max = survey->kink_max * run->given->girder_depth,
        .blocks_hung = survey->blocks_hung,
        .slack_hangers = survey->slack_hangers,
    };
    TRY(case_add_row(work, run->current, &erection_states, &row));
    TRY(report_saddles(work, run, name));
    if (case_wants(run->current, &erection_points))
        TRY(report_points(work, run, name));
    return check_survey(work, run, name.load_case ? name.load_case : name.stage, survey);
}
