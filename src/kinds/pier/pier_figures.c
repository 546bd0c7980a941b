// The pier's pictures: its section, moment-curvature curves and push-over.
#include "kinds/pier/pier_case.h"

#include <math.h>

enum { CIRCLE_POINTS = 72 };

// Points that grow into one curve of the last figure.
typedef struct Pen {
    double *x, *y;
    int count, y_count;
} Pen;

static Status pen_to(Work *work, Pen *pen, double x, double y) {
    PUSH(work, pen->x, pen->count, x);
    PUSH(work, pen->y, pen->y_count, y);
    return STATUS_OK;
}

static Status pen_finish(Work *work, const PierCase *pier, Pen *pen, const char *label, CurveStyle style) {
    if (pen->count)
        TRY(case_add_curve(work, pier->current, (Curve){label, style, pen->x, pen->y, pen->count}));
    *pen = (Pen){0};
    return STATUS_OK;
}

static Status trace_ring(Work *work, Pen *pen, const SteelRing *ring) {
    for (int bar = 0; bar < ring_count(ring); bar++) {
        double x, y;
        ring_position(ring, bar, &x, &y);
        TRY(pen_to(work, pen, x, y));
    }
    return STATUS_OK;
}

static Status trace_outline(Work *work, Pen *pen, Outline outline) {
    if (outline.shape == PIER_CIRCLE) {
        TRY(trace_ring(work, pen, &(SteelRing){outline, CIRCLE_POINTS, CIRCLE_POINTS, 1}));
        return pen_to(work, pen, 0, -outline.half_depth);
    }
    static const double corners[][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {-1, -1}};
    for (int k = 0; k < COUNT_OF(corners); k++)
        TRY(pen_to(work, pen, corners[k][0] * outline.half_width, corners[k][1] * outline.half_depth));
    return STATUS_OK;
}

Status draw_pier_section(Work *work, const PierCase *pier) {
    if (!case_wants_figures(pier->current))
        return STATUS_OK;
    PierLayout layout = pier_layout(&pier->parameters->section, PIER_ALONG);
    Figure figure = {.title = "Section", .x_label = "Across (m)", .y_label = "Along (m)", .same_scale = true};
    TRY(case_add_figure(work, pier->current, figure));
    Pen pen = {0};
    TRY(trace_outline(work, &pen, layout.outer));
    if (layout.hollow.half_depth > 0) {
        TRY(pen_to(work, &pen, NAN, NAN));
        TRY(trace_outline(work, &pen, layout.hollow));
    }
    TRY(pen_finish(work, pier, &pen, "Concrete", CURVE_LINE));
    for (int k = 0; k < layout.ring_count; k++)
        TRY(trace_ring(work, &pen, &layout.bars[k]));
    TRY(pen_finish(work, pier, &pen, "Bars", CURVE_POINTS));
    TRY(trace_ring(work, &pen, &layout.tendons));
    return pen_finish(work, pier, &pen, "Tendons", CURVE_POINTS);
}

Status draw_moment_curvature(Work *work, const PierCase *pier, const MomentCurvature *curve, const Pushover *pushover) {
    static const char *const titles[] = {"Moment-curvature at the base, along", "Moment-curvature at the base, across"};
    if (!case_wants_figures(pier->current))
        return STATUS_OK;
    Figure figure = {.title = titles[pier->direction], .x_label = "Curvature (1/m)", .y_label = "Moment (kN m)"};
    TRY(case_add_figure(work, pier->current, figure));
    Pen pen = {0}, marks = {0};
    for (const CurvePoint *point = curve->points; point < curve->points + curve->count; point++) {
        TRY(pen_to(work, &pen, point->state.strain.curvature, point->state.moment));
        if (point->landmark != LANDMARK_NONE)
            TRY(pen_to(work, &marks, point->state.strain.curvature, point->state.moment));
    }
    TRY(pen_finish(work, pier, &pen, "Fibre section", CURVE_LINE));
    TRY(pen_finish(work, pier, &marks, "Cracking, first yield, limit strains", CURVE_POINTS));
    for (int type = 0; pushover && type < 2; type++) {
        const PierSkeleton *base = &pushover->base[type];
        const SkeletonPoint corners[] = {{0, 0}, base->cracking, base->first_yield, base->yield, base->ultimate};
        for (int k = 0; k < COUNT_OF(corners); k++)
            TRY(pen_to(work, &pen, corners[k].curvature, corners[k].moment));
        TRY(pen_finish(work, pier, &pen, type ? "Idealised, type 2" : "Idealised, type 1", CURVE_DASHED));
    }
    return STATUS_OK;
}

// The curve, and the demand khe W out to the allowable displacement.
static Status draw_one_push(Work *work, const PierCase *pier, const PierCurveRow *curve) {
    const MotionResults *results = &pier->results->direction[pier->direction].motion[curve->motion_type];
    Pen pen = {0};
    TRY(pen_to(work, &pen, 0, 0));
    TRY(pen_to(work, &pen, curve->displacement_yield, curve->force_ultimate));
    TRY(pen_to(work, &pen, curve->displacement_ultimate, curve->force_ultimate));
    TRY(pen_finish(work, pier, &pen, curve->motion_type ? "Type 2" : "Type 1", CURVE_LINE));
    double allowable = results->allowable_ductility * curve->displacement_yield;
    TRY(pen_to(work, &pen, 0, results->inertia_force));
    TRY(pen_to(work, &pen, allowable, results->inertia_force));
    TRY(pen_to(work, &pen, allowable, 0));
    return pen_finish(work, pier, &pen, curve->motion_type ? "khe W and μa δy, type 2" : "khe W and μa δy, type 1",
                      CURVE_DASHED);
}

Status draw_pushover(Work *work, const PierCase *pier, const PierCurveRow curves[2], const PushPoint *cracking) {
    static const char *const titles[] = {"Push-over, along", "Push-over, across"};
    if (!case_wants_figures(pier->current))
        return STATUS_OK;
    Figure figure = {.title = titles[pier->direction], .x_label = "Displacement (m)", .y_label = "Force (kN)"};
    TRY(case_add_figure(work, pier->current, figure));
    Pen marks = {0};
    if (cracking)
        TRY(pen_to(work, &marks, cracking->displacement, cracking->force));
    for (int type = 1; type >= 0; type--) { // the longer curve goes beneath
        const PierCurveRow *curve = &curves[type];
        if (isnan(curve->force_ultimate))
            continue;
        TRY(draw_one_push(work, pier, curve));
        if (!isnan(curve->force_first_yield))
            TRY(pen_to(work, &marks, curve->displacement_first_yield, curve->force_first_yield));
        TRY(pen_to(work, &marks, curve->displacement_ultimate, curve->force_ultimate));
    }
    return pen_finish(work, pier, &marks, "Limit states", CURVE_POINTS);
}
