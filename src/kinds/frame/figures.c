// Pictures: deflection and moment stage by stage; then the last stage's shape, and its forces and stresses.
#include "base/text.h"
#include "kinds/frame/report.h"
#include "numerics/vector.h"

enum { CABLE_PIECES = 16, MOST_STAGES_DRAWN = 8 };

// A line whose points are added one by one.
typedef struct Pen {
    double *x, *y;
    int count;
} Pen;

struct StageTrace {
    const char *name;
    Pen deflection, moment;
};

static Status pen_open(Work *work, const FrameRun *run, Pen *pen) {
    int room = (CABLE_PIECES + 2) * run->model.element_count + run->model.support_count;
    NEW(work, pen->x, room);
    NEW(work, pen->y, room);
    return STATUS_OK;
}

static void pen_add(Pen *pen, double x, double y) {
    pen->x[pen->count] = x;
    pen->y[pen->count++] = y;
}

static Status pen_finish(Work *work, FrameRun *run, Pen *pen, const char *label, CurveStyle style) {
    Curve curve = {label, style, pen->x, pen->y, pen->count};
    pen->count = 0;
    return curve.count ? case_add_curve(work, run->current, curve) : STATUS_OK;
}

static void trace_shape(const FrameRun *run, const int view[2], double scale, Pen *pen) {
    for (int e = 0; e < run->model.element_count; e++) {
        const FrameElement *element = &run->elements[e];
        if (!run->state.elements[e].active || element->node[1] < 0)
            continue;
        int pieces = element->type == FRAME_CATENARY ? CABLE_PIECES : 1;
        for (int p = 0; p <= pieces; p++) {
            double share = (double)p / pieces, point[3] = {0}, chord[3];
            if (pieces > 1) {
                frame_cable_point(run, &run->state, e, share, chord, point);
                vector_add(point, -share, chord, 3);
            }
            for (int end = 0; end < 2; end++) {
                vector_add(point, end ? share : 1 - share, run->model.nodes[element->node[end]].at, 3);
                vector_add(point, scale * (end ? share : 1 - share), run->total.displacement[element->node[end]], 3);
            }
            pen_add(pen, point[view[0]], point[view[1]]);
        }
        pen_add(pen, NAN, NAN);
    }
}

static Status draw_shape(Work *work, FrameRun *run, const char *title, const int view[2], double scale, Pen *pen) {
    static const char *const labels[] = {"x (m)", "y (m)", "z (m)"};
    const char *moved;
    TRY(text_format(work, &moved, "moved, times %g", scale));
    TRY(case_add_figure(
        work, run->current,
        (Figure){.title = title, .x_label = labels[view[0]], .y_label = labels[view[1]], .same_scale = true}));
    trace_shape(run, view, 0, pen);
    TRY(pen_finish(work, run, pen, "as drawn", CURVE_FAINT));
    trace_shape(run, view, scale, pen);
    TRY(pen_finish(work, run, pen, moved, CURVE_LINE));
    for (int s = 0; s < run->model.support_count; s++) {
        const FrameSupport *support = &run->model.supports[s];
        const double *at = run->model.nodes[support->node].at;
        if (run->state.supports[s].active)
            pen_add(pen, at[view[0]] + support->arm[view[0]], at[view[1]] + support->arm[view[1]]);
    }
    return pen_finish(work, run, pen, "supports", CURVE_POINTS);
}

// `force` is a section force; or, where it is -1, `point` is a stress point.
static void trace_beams(const FrameRun *run, const FrameResponse *response, int along, int force, int point, Pen *pen) {
    int last_node = -1;
    for (int e = 0; e < run->input->element_count; e++) {
        const FrameElement *element = &run->elements[e];
        if (!run->state.elements[e].active || element->type != FRAME_BEAM || fabs(element->axes[0][along]) < 0.4 ||
            (force < 0 && !element->section->point_count))
            continue;
        double from = run->model.nodes[element->node[0]].at[along], to = run->model.nodes[element->node[1]].at[along];
        if (pen->count && element->node[0] == last_node)
            pen->count--; // the pen stays down
        last_node = element->node[1];
        for (int place = 0; place < FRAME_PLACES; place++)
            pen_add(pen, from + (to - from) * place / 2,
                    force < 0 ? frame_stresses(run->frame, response, e, place)[point] / 1000
                              : response->force[e][place][force]);
        pen_add(pen, NAN, NAN);
    }
}

static Status draw_force(Work *work, FrameRun *run, Figure figure, int along, int force, Pen *pen) {
    const FrameReport *report = run->report;
    const FrameResponse *parts[] = {&run->total, &report->elastic, &report->parts.prestress, &report->parts.creep};
    static const char *const labels[] = {"total", "elastic", "secondary prestress", "creep"};
    trace_beams(run, &run->total, along, force, 0, pen);
    double peak = 0;
    for (int k = 0; k < pen->count; k++)
        peak = fmax(peak, fabs(pen->y[k]));
    pen->count = 0;
    if (peak <= 1e-7 * run->state.force_scale)
        return STATUS_OK;
    TRY(case_add_figure(work, run->current, figure));
    for (int p = 0; p < (report->has_parts ? 4 : 1); p++) {
        trace_beams(run, parts[p], along, force, 0, pen);
        TRY(pen_finish(work, run, pen, labels[p], p ? CURVE_DASHED : CURVE_LINE));
    }
    return STATUS_OK;
}

static Status draw_beams(Work *work, FrameRun *run, int along, Pen *pen) {
    const char *axis = along == 0 ? "x (m)" : along == 1 ? "y (m)" : "z (m)";
    TRY(draw_force(
        work, run,
        (Figure){.title = "Moment at the last stage", .x_label = axis, .y_label = "my (kN m)", .y_down = true}, along,
        FRAME_MY, pen));
    TRY(draw_force(work, run, (Figure){.title = "Torque at the last stage", .x_label = axis, .y_label = "t (kN m)"},
                   along, FRAME_T, pen));
    for (int point = 0; point < 2; point++) {
        trace_beams(run, &run->total, along, -1, point, pen);
        if (point == 0 && pen->count)
            TRY(case_add_figure(
                work, run->current,
                (Figure){.title = "Edge stress at the last stage", .x_label = axis, .y_label = "Stress (MPa)"}));
        TRY(pen_finish(work, run, pen, point ? "bottom" : "top", CURVE_LINE));
    }
    return STATUS_OK;
}

// Returns the plan axis along which the frame mostly runs.
static int measure_extent(const FrameRun *run, double extent[3]) {
    for (int k = 0; k < 3; k++) {
        extent[k] = 0;
        for (int n = 0; n < run->model.node_count; n++)
            extent[k] = fmax(extent[k], fabs(run->model.nodes[n].at[k] - run->model.nodes[0].at[k]));
    }
    return extent[1] > 2 * extent[0];
}

static void trace_deflection(const FrameRun *run, int along, Pen *pen) {
    for (int e = 0; e < run->input->element_count; e++) {
        const FrameElement *element = &run->elements[e];
        if (!run->state.elements[e].active || element->node[1] < 0)
            continue;
        const double *from = run->model.nodes[element->node[0]].at, *to = run->model.nodes[element->node[1]].at;
        if (fabs(to[along] - from[along]) <= fabs(to[2] - from[2]))
            continue;
        pen_add(pen, from[along], 1000 * run->total.displacement[element->node[0]][2]);
        pen_add(pen, to[along], 1000 * run->total.displacement[element->node[1]][2]);
        pen_add(pen, NAN, NAN);
    }
}

// Of many stages, some at even steps back from the last.
Status frame_trace_stage(Work *work, FrameRun *run) {
    int count = run->model.stage_count, stride = (count + MOST_STAGES_DRAWN - 1) / MOST_STAGES_DRAWN;
    if (count < 2 || (count - 1 - run->state.stage) % stride != 0)
        return STATUS_OK;
    double extent[3];
    int along = measure_extent(run, extent);
    StageTrace trace = {.name = run->model.stages[run->state.stage].name};
    TRY(pen_open(work, run, &trace.deflection));
    TRY(pen_open(work, run, &trace.moment));
    trace_deflection(run, along, &trace.deflection);
    trace_beams(run, &run->total, along, FRAME_MY, 0, &trace.moment);
    PUSH(work, run->report->traces, run->report->trace_count, trace);
    return STATUS_OK;
}

static Status draw_stages(Work *work, FrameRun *run, int along) {
    const char *axis = along == 0 ? "x (m)" : "y (m)";
    const Figure figures[] = {{.title = "Deflection by stage", .x_label = axis, .y_label = "uz (mm)"},
                              {.title = "Moment by stage", .x_label = axis, .y_label = "my (kN m)", .y_down = true}};
    for (int f = 0; f < COUNT_OF(figures) && run->report->trace_count > 0; f++) {
        TRY(case_add_figure(work, run->current, figures[f]));
        for (StageTrace *trace = run->report->traces; trace < run->report->traces + run->report->trace_count; trace++)
            TRY(pen_finish(work, run, f ? &trace->moment : &trace->deflection, trace->name, CURVE_LINE));
    }
    return STATUS_OK;
}

Status frame_draw(Work *work, FrameRun *run) {
    Pen pen = {0};
    TRY(pen_open(work, run, &pen));
    double extent[3], moved = 0;
    int along = measure_extent(run, extent);
    for (int n = 0; n < run->model.node_count; n++)
        moved = fmax(moved, vector_norm(run->total.displacement[n]));
    double size = vector_peak(extent, 3),
           scale = moved > 1e-9 * size ? pow(10, fmax(0, floor(log10(size / moved / 8)))) : 1;
    TRY(draw_stages(work, run, along));
    TRY(draw_shape(work, run, "Elevation at the last stage", (int[2]){along, 2}, scale, &pen));
    if (extent[0] > 0 && extent[1] > 0)
        TRY(draw_shape(work, run, "Plan at the last stage", (int[2]){0, 1}, scale, &pen));
    return draw_beams(work, run, extent[along] > 0.1 * size ? along : 2, &pen);
}
