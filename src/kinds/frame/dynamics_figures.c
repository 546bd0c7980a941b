// Pictures of mode shapes, time histories and hysteresis loops.
#include "base/text.h"
#include "kinds/frame/dynamics_case.h"

#include <math.h>

#define SHAPE_SHARE 0.08 // of the structure's size, that a mode's largest movement is drawn at

enum { MODES_DRAWN = 6, GAUGES_DRAWN = 6, LOOPS_DRAWN = 4, POINTS_DRAWN = 3000 };

// Where a point lands on the page: right' p across, up' p upwards.
typedef struct View {
    const char *x_label, *y_label;
    double right[3], up[3];
} View;

// The first three look along x, y and z. The last is turned 15 degrees, to look along no member at a usual angle.
static const View views[] = {
    {"y (m)", "z (m)", {0, 1, 0}, {0, 0, 1}},
    {"x (m)", "z (m)", {1, 0, 0}, {0, 0, 1}},
    {"x (m)", "y (m)", {1, 0, 0}, {0, 1, 0}},
    {"Oblique view, across (m)", "Oblique view, up (m)", {0.966, 0.259, 0}, {-0.129, 0.483, 0.866}},
};

typedef struct Drawing {
    const View *view;
    double scale, *x, *y;
} Drawing;

// A flat view where neither the structure nor the mode leaves a plane.
static void choose_view(const FrameRun *run, double (*movement)[6], Drawing *drawing) {
    double extent[3], moved[3] = {0};
    for (int axis = 0; axis < 3; axis++) {
        double low = HUGE_VAL, high = -HUGE_VAL;
        for (int node = 0; node < run->model.node_count; node++) {
            low = fmin(low, run->model.nodes[node].at[axis]);
            high = fmax(high, run->model.nodes[node].at[axis]);
            moved[axis] = fmax(moved[axis], fabs(movement[node][axis]));
        }
        extent[axis] = high - low;
    }
    const double size = fmax(1, fmax(extent[0], fmax(extent[1], extent[2])));
    const double largest = fmax(moved[0], fmax(moved[1], moved[2]));
    drawing->scale = largest > 1e-9 ? SHAPE_SHARE * size / largest : 0;
    drawing->view = &views[3];
    for (int k = 0; k < 3; k++) {
        const int axis = (k + 2) % 3;
        if (extent[axis] + drawing->scale * moved[axis] < 1e-4 * size)
            drawing->view = &views[axis];
    }
}

static Status draw_elements(Work *work, const FrameRun *run, const Drawing *drawing, double (*movement)[6],
                            CurveStyle style) {
    int count = 0;
    for (int e = 0; e < run->model.element_count; e++) {
        const int *nodes = run->model.elements[e].node;
        if (!run->state.elements[e].active || nodes[1] < 0)
            continue;
        for (int end = 0; end < 2; end++, count++) {
            drawing->x[count] = drawing->y[count] = 0;
            for (int axis = 0; axis < 3; axis++) {
                const double at = run->model.nodes[nodes[end]].at[axis] +
                                  (run->model.large ? run->state.nodes[nodes[end]].u[axis] : 0) +
                                  (movement ? drawing->scale * movement[nodes[end]][axis] : 0);
                drawing->x[count] += drawing->view->right[axis] * at;
                drawing->y[count] += drawing->view->up[axis] * at;
            }
        }
        drawing->x[count] = drawing->y[count] = NAN;
        count++;
    }
    return case_add_curve(work, run->current, (Curve){NULL, style, drawing->x, drawing->y, count});
}

Status draw_modes(Work *work, const FrameRun *run, const char *name, DynamicSystem *system, const Modes *modes,
                  int count) {
    Drawing drawing;
    NEW(work, drawing.x, 3 * run->model.element_count);
    NEW(work, drawing.y, 3 * run->model.element_count);
    for (int k = 0; k < count && k < MODES_DRAWN; k++) {
        frame_expand(run->frame, modes->items[k].shape, system->movement);
        choose_view(run, system->movement, &drawing);
        Figure figure = {.x_label = drawing.view->x_label, .y_label = drawing.view->y_label, .same_scale = true};
        TRY(text_format(work, &figure.title, "%s: mode %d, %.4g Hz", name, k + 1, 1 / mode_period(&modes->items[k])));
        TRY(case_add_figure(work, run->current, figure));
        TRY(draw_elements(work, run, &drawing, NULL, CURVE_FAINT));
        TRY(draw_elements(work, run, &drawing, system->movement, CURVE_LINE));
    }
    return STATUS_OK;
}

// Of each run of points, keeps the least and the greatest y, in order. With no `x`, the points are `step` apart.
static Status draw_thinned(Work *work, Case *current, const double *x, double step, const double *y, int count) {
    const int stride = 2 * count / POINTS_DRAWN + 1;
    double *kept_x, *kept_y;
    int kept = 0;
    NEW(work, kept_x, POINTS_DRAWN + 2);
    NEW(work, kept_y, POINTS_DRAWN + 2);
    for (int first = 0; first < count; first += stride) {
        int low = first, high = first;
        for (int i = first; i < first + stride && i < count; i++) {
            low = y[i] < y[low] ? i : low;
            high = y[i] > y[high] ? i : high;
        }
        const int pair[2] = {low < high ? low : high, low < high ? high : low};
        for (int k = low == high; k < 2; k++, kept++) {
            kept_x[kept] = x ? x[pair[k]] : step * pair[k];
            kept_y[kept] = y[pair[k]];
        }
    }
    return case_add_curve(work, current, (Curve){NULL, CURVE_LINE, kept_x, kept_y, kept});
}

static Status draw_series(Work *work, Case *current, const char *name, const char *what, const char *unit, double step,
                          Series series) {
    Figure figure = {.x_label = "Time (s)"};
    TRY(text_format(work, &figure.title, "%s: %s", name, what));
    TRY(text_format(work, &figure.y_label, "%s (%s)", what, unit));
    TRY(case_add_figure(work, current, figure));
    return draw_thinned(work, current, NULL, step, series.values, series.count);
}

static Status draw_loops(Work *work, const Dynamics *dynamics, const char *name, const DynamicSystem *system,
                         const HistoryResults *results) {
    double *ductility;
    NEW(work, ductility, system->site_count);
    for (int s = 0; s < system->site_count; s++)
        ductility[s] = trace_peak(results->sites[s].deformation) / system->sites[s].point->law.yield.deformation;
    for (int drawn = 0; drawn < LOOPS_DRAWN && system->site_count > 0; drawn++) {
        int worst = 0;
        for (int s = 0; s < system->site_count; s++)
            worst = ductility[s] > ductility[worst] ? s : worst;
        if (ductility[worst] < 0.01)
            break;
        ductility[worst] = 0;
        const Skeleton *skeleton = skeleton_of_site(dynamics, &system->sites[worst]);
        const int component = skeleton->component;
        Figure figure = {0};
        TRY(text_format(work, &figure.title, "%s: hysteresis of %s, %s", name, skeleton->element,
                        skeleton_component_names[component]));
        TRY(text_format(work, &figure.x_label, "Deformation (%s)", skeleton_deformation_unit(component)));
        TRY(text_format(work, &figure.y_label, "%s (%s)", component < FRAME_RX ? "Force" : "Moment",
                        skeleton_force_unit(component)));
        TRY(case_add_figure(work, dynamics->run->current, figure));
        TRY(draw_thinned(work, dynamics->run->current, results->sites[worst].deformation->series, 0,
                         results->sites[worst].force->series, results->series_count));
    }
    return STATUS_OK;
}

static Status draw_energies(Work *work, Case *current, const char *name, const HistoryResults *results) {
    static const char *const labels[] = {"Strain and yielding", "and damping", "and kinetic", "Input"};
    const int count = results->energy_count;
    Figure figure = {.x_label = "Time (s)", .y_label = "Energy (kN m)"};
    double *times, *values;
    NEW(work, times, count);
    NEW(work, values, count);
    TRY(text_format(work, &figure.title, "%s: energy balance", name));
    TRY(case_add_figure(work, current, figure));
    for (int curve = 0; curve < COUNT_OF(labels); curve++) {
        for (int k = 0; k < count; k++) {
            const Energies *at = &results->energies[k];
            const double sums[] = {at->strain, at->strain + at->damping, at->strain + at->damping + at->kinetic,
                                   at->input};
            times[k] = at->time;
            values[k] = sums[curve];
        }
        TRY(case_add_curve(work, current,
                           (Curve){labels[curve], curve == 3 ? CURVE_DASHED : CURVE_LINE, times, values, count}));
    }
    return STATUS_OK;
}

Status draw_history(Work *work, const Dynamics *dynamics, const char *name, const DynamicSystem *system,
                    const History *history, const HistoryResults *results) {
    Case *current = dynamics->run->current;
    const double step = history->step * history->output_every;
    for (int axis = 0; axis < 3; axis++)
        if (results->ground[axis])
            TRY(draw_series(work, current, name, ground_series_names[axis], "m/s2", step,
                            (Series){results->ground[axis], results->series_count}));
    for (int g = 0; g < history->gauge_count && g < GAUGES_DRAWN; g++)
        TRY(draw_series(work, current, name, history->gauges[g].name, gauge_unit(&history->gauges[g]), step,
                        (Series){results->gauges[g].series, results->series_count}));
    TRY(draw_loops(work, dynamics, name, system, results));
    return draw_energies(work, current, name, results);
}
