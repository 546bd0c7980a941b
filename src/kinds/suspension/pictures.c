// Pictures for the calculation sheet: the completed bridge, and cable, saddles and girder through the stages.
#include "kinds/suspension/run.h"

#include <math.h>

enum { SHAPE_LIMIT = 6 };

// Arrays along the bridge hold every point of every span, left to right.
struct SuspensionPictures {
    int point_count, stage_count, stages_seen, shape_count;
    double *x;
    const char *shape_names[SHAPE_LIMIT];
    double *shapes[SHAPE_LIMIT]; // m, the cable above its completed level
    double *moment_max, *moment_min, *hanger_max, *hanger_min;
    double *stage, *sag, *setback_left, *setback_right;
};

static int points_of(const Span *span) {
    return span->panels ? span->panels + 1 : 0;
}

static Status new_blank(Work *work, int count, double **values) {
    NEW(work, *values, count + 1);
    for (int k = 0; k < count; k++)
        (*values)[k] = NAN;
    return STATUS_OK;
}

Status suspension_start_pictures(Work *work, SuspensionRun *run, int stage_count) {
    NEW(work, run->pictures, 1);
    SuspensionPictures *p = run->pictures;
    p->stage_count = stage_count;
    for (SpanId id = 0; id < SPAN_COUNT; id++)
        p->point_count += points_of(&run->bridge.spans[id]);
    double **along[] = {&p->x, &p->moment_max, &p->moment_min, &p->hanger_max, &p->hanger_min};
    for (int k = 0; k < COUNT_OF(along); k++)
        TRY(new_blank(work, p->point_count, along[k]));
    for (int k = 0; k < SHAPE_LIMIT; k++)
        TRY(new_blank(work, p->point_count, &p->shapes[k]));
    double **staged[] = {&p->stage, &p->sag, &p->setback_left, &p->setback_right};
    for (int k = 0; k < COUNT_OF(staged); k++)
        TRY(new_blank(work, stage_count, staged[k]));
    for (int id = 0, at = 0; id < SPAN_COUNT; id++)
        for (int i = 0; i < points_of(&run->bridge.spans[id]); i++)
            p->x[at++] = run->bridge.spans[id].stations[i].x;
    return STATUS_OK;
}

void suspension_picture_stage(SuspensionRun *run, const char *name, const Survey *survey) {
    SuspensionPictures *p = run->pictures;
    int stage = p->stages_seen++;
    p->stage[stage] = stage + 1;
    p->sag[stage] = survey->sag;
    p->setback_left[stage] = saddle_setback(&run->erection, SUPPORT_LEFT_TOWER);
    p->setback_right[stage] = saddle_setback(&run->erection, SUPPORT_RIGHT_TOWER);
    double *shape = NULL;
    if (stage * SHAPE_LIMIT >= p->shape_count * p->stage_count) { // evenly through the stages
        p->shape_names[p->shape_count] = name;
        shape = p->shapes[p->shape_count++];
    }
    for (int id = 0, at = 0; id < SPAN_COUNT; id++) {
        const Span *span = &run->bridge.spans[id];
        for (int i = 0; i < points_of(span); i++, at++) {
            const Point *point = &run->erection.spans[id].points[i];
            if (shape)
                shape[at] = point->z - span->stations[i].z;
            p->moment_max[at] = fmax(p->moment_max[at], point->moment);
            p->moment_min[at] = fmin(p->moment_min[at], point->moment);
            if (i > 0 && i < span->panels && point->hung) {
                p->hanger_max[at] = fmax(p->hanger_max[at], point->hanger_force);
                p->hanger_min[at] = fmin(p->hanger_min[at], point->hanger_force);
            }
        }
    }
}

static Status draw_bridge(Work *work, const SuspensionRun *run) {
    const SuspensionPictures *p = run->pictures;
    double *cable, *deck, *x, *z, foot = 0;
    TRY(new_blank(work, p->point_count, &cable));
    TRY(new_blank(work, p->point_count, &deck));
    TRY(new_blank(work, 3 * p->point_count, &x));
    TRY(new_blank(work, 3 * p->point_count, &z));
    for (int id = 0, at = 0; id < SPAN_COUNT; id++) {
        const Span *span = &run->bridge.spans[id];
        for (int i = 0; i < points_of(span); i++, at++) {
            x[3 * at] = x[3 * at + 1] = p->x[at];
            cable[at] = z[3 * at] = span->stations[i].z;
            if (i > 0 && i < span->panels)
                deck[at] = z[3 * at + 1] = cable[at] - span->stations[i].hanger_reach;
            foot = fmin(foot, fmin(cable[at], deck[at]));
        }
    }
    const SuspensionParameters *given = run->given;
    const double tower_x[] = {0, 0, NAN, given->main_span, given->main_span};
    const double tower_z[] = {0, foot - given->sag / 4, NAN, given->tower_rise, foot - given->sag / 4};
    TRY(case_add_figure(
        work, run->current,
        (Figure){.title = "The completed bridge", .x_label = "x (m)", .y_label = "z (m)", .same_scale = true}));
    TRY(case_add_curve(work, run->current, (Curve){NULL, CURVE_FAINT, x, z, 3 * p->point_count}));
    TRY(case_add_curve(work, run->current, (Curve){"cable", CURVE_LINE, p->x, cable, p->point_count}));
    TRY(case_add_curve(work, run->current, (Curve){"girder", CURVE_LINE, p->x, deck, p->point_count}));
    return case_add_curve(work, run->current, (Curve){"towers", CURVE_LINE, tower_x, tower_z, COUNT_OF(tower_x)});
}

static Status draw_envelope(Work *work, const SuspensionRun *run, Figure figure, const double *most,
                            const double *least) {
    const SuspensionPictures *p = run->pictures;
    figure.x_label = "x (m)";
    TRY(case_add_figure(work, run->current, figure));
    TRY(case_add_curve(work, run->current, (Curve){"largest", CURVE_LINE, p->x, most, p->point_count}));
    return case_add_curve(work, run->current, (Curve){"least", CURVE_LINE, p->x, least, p->point_count});
}

Status suspension_draw(Work *work, const SuspensionRun *run) {
    const SuspensionPictures *p = run->pictures;
    Case *current = run->current;
    TRY(draw_bridge(work, run));
    if (p->stage_count == 0)
        return STATUS_OK;
    TRY(case_add_figure(
        work, current,
        (Figure){.title = "The cable above its completed level", .x_label = "x (m)", .y_label = "dz (m)"}));
    for (int k = 0; k < p->shape_count; k++)
        TRY(case_add_curve(work, current, (Curve){p->shape_names[k], CURVE_LINE, p->x, p->shapes[k], p->point_count}));
    TRY(case_add_figure(work, current,
                        (Figure){.title = "Sag", .x_label = "Stage", .y_label = "Sag (m)", .y_down = true}));
    TRY(case_add_curve(work, current, (Curve){NULL, CURVE_LINE, p->stage, p->sag, p->stage_count}));
    TRY(case_add_figure(work, current,
                        (Figure){.title = "Saddle set-back", .x_label = "Stage", .y_label = "Towards the shore (m)"}));
    TRY(case_add_curve(work, current, (Curve){"left", CURVE_LINE, p->stage, p->setback_left, p->stage_count}));
    TRY(case_add_curve(work, current, (Curve){"right", CURVE_DASHED, p->stage, p->setback_right, p->stage_count}));
    if (run->results->girder_moment_max < 1e-9 * run->results->tension_completed * run->given->sag)
        return STATUS_OK;
    TRY(draw_envelope(work, run,
                      (Figure){.title = "Girder moment over the stages", .y_label = "Moment (kN m)", .y_down = true},
                      p->moment_max, p->moment_min));
    return draw_envelope(work, run, (Figure){.title = "Hanger force over the stages", .y_label = "Force (kN)"},
                         p->hanger_max, p->hanger_min);
}
