#include "solvers/dynamics/recorder.h"

#include "base/constants.h"
#include "numerics/vector_clones.h"

#include <math.h>
#include <string.h>

// How a gauge is read: as initial + row' vector + the sum of by_excess x excess, or else from the whole response.
typedef struct Reading {
    const double *vector;
    ShortRow row;
    double by_excess[6];
    int first_site, site_count;
    double initial;
    const double *value; // in Recorder.now
} Reading;

struct Recorder {
    Stepper *stepper;
    HistoryResults *results;
    Reading *readings;
    Trace *traces; // the gauges', then each site's deformation and force
    int trace_count;
    bool responds_always;
    FrameResponse base, now; // `now` is the change from `base`
    double *x, (*applied)[6];
    double window_sum;
};

static const double *value_in(const FrameResponse *response, const Gauge *gauge) {
    return gauge->kind == GAUGE_FORCE ? &response->force[gauge->target][gauge->place][gauge->component]
                                      : &response->reaction[gauge->target][gauge->component];
}

static double displacement_in(const FrameState *state, const Gauge *gauge) {
    const double other = gauge->relative_to < 0 ? 0 : state->nodes[gauge->relative_to].u[gauge->component];
    return state->nodes[gauge->target].u[gauge->component] - other;
}

static Status plan_movement(Work *work, const Stepper *stepper, const Gauge *gauge, Reading *reading) {
    const DynamicSystem *system = stepper->system;
    const int nodes[2] = {gauge->target, gauge->relative_to};
    for (int k = 0; k < 2 && nodes[k] >= 0; k++) {
        double weight[6] = {0};
        const int before = reading->row.count;
        weight[gauge->component] = k == 0 ? 1 : -1;
        if (!system->state->nodes[nodes[k]].active)
            return FAIL(work, STATUS_INVALID, "node '%s' is not there in this stage",
                        system->model->nodes[nodes[k]].name);
        dynamic_add_to_row(system, nodes[k], weight, &reading->row);
        double mass = 0;
        for (int i = before; i < reading->row.count; i++)
            mass += *band_at(&system->mass, reading->row.index[i], reading->row.index[i]);
        if (gauge->kind != GAUGE_DISPLACEMENT && reading->row.count > before && mass == 0)
            return FAIL(work, STATUS_INVALID,
                        "node '%s' has no mass in that direction, so its velocity and acceleration are not solved for",
                        system->model->nodes[nodes[k]].name);
    }
    reading->vector = gauge->kind == GAUGE_DISPLACEMENT ? stepper->u
                      : gauge->kind == GAUGE_VELOCITY   ? stepper->v
                                                        : stepper->a;
    reading->initial = gauge->kind == GAUGE_DISPLACEMENT ? displacement_in(system->state, gauge) : 0;
    return STATUS_OK;
}

// With small displacements an element's force is linear in its nodes' equations and its sites' excess forces. A unit
// of each in turn gives the coefficients.
static Status plan_linear_force(Work *work, Recorder *recorder, const Gauge *gauge, Reading *reading) {
    DynamicSystem *system = recorder->stepper->system;
    const int *nodes = system->model->elements[gauge->target].node;
    double *excess;
    NEW(work, excess, system->site_count);
    for (int end = 0; end < 2 && nodes[end] >= 0; end++) {
        const FrameNodeMap *map = frame_node_map(system->frame, nodes[end]);
        const bool shared = reading->row.count > 0 && reading->row.index[0] == map->first;
        for (int i = map->first; i < map->first + map->count && !shared; i++) {
            recorder->x[i] = 1;
            TRY(dynamic_response(work, system, recorder->x, excess, NULL, &recorder->now));
            recorder->x[i] = 0;
            reading->row.index[reading->row.count] = i;
            reading->row.value[reading->row.count++] = *value_in(&recorder->now, gauge);
        }
    }
    for (int s = 0; s < system->site_count; s++) {
        if (system->sites[s].element != gauge->target)
            continue;
        excess[s] = 1;
        TRY(dynamic_response(work, system, recorder->x, excess, NULL, &recorder->now));
        excess[s] = 0;
        reading->first_site = s - reading->site_count;
        reading->by_excess[reading->site_count++] = *value_in(&recorder->now, gauge);
    }
    reading->vector = recorder->stepper->u;
    return STATUS_OK;
}

static Status plan_reading(Work *work, Recorder *recorder, const Gauge *gauge, Reading *reading) {
    const Stepper *stepper = recorder->stepper;
    const FrameModel *model = stepper->system->model;
    if (gauge->kind == GAUGE_FORCE || gauge->kind == GAUGE_REACTION) {
        const bool of_element = gauge->kind == GAUGE_FORCE;
        if (!frame_alive(of_element ? model->elements[gauge->target].life : model->supports[gauge->target].life,
                         stepper->system->state->stage))
            return FAIL(work, STATUS_INVALID, "its %s is not there in this stage", of_element ? "element" : "support");
        if (of_element && model->elements[gauge->target].type == FRAME_RIGID)
            return FAIL(work, STATUS_INVALID, "a rigid element reports no force: use a stiff spring");
        reading->initial = *value_in(&recorder->base, gauge);
        if (of_element && !stepper->moved)
            TRY(plan_linear_force(work, recorder, gauge, reading));
        else
            reading->value = value_in(&recorder->now, gauge);
        recorder->responds_always |= reading->value != NULL;
    } else {
        TRY(plan_movement(work, stepper, gauge, reading));
    }
    for (int k = 0; k < reading->row.count; k++)
        reading->row.index[k] = stepper->place[reading->row.index[k]];
    return STATUS_OK;
}

static Status create_traces(Work *work, Recorder *recorder) {
    const History *history = recorder->stepper->history;
    const DynamicSystem *system = recorder->stepper->system;
    HistoryResults *results = recorder->results;
    recorder->trace_count = history->gauge_count + 2 * system->site_count;
    NEW(work, recorder->traces, recorder->trace_count);
    NEW(work, results->sites, system->site_count);
    results->gauges = recorder->traces;
    results->series_count = history->step_count / history->output_every + 1;
    for (int s = 0; s < system->site_count; s++) {
        Trace *pair = &recorder->traces[history->gauge_count + 2 * s];
        results->sites[s] = (SiteTraces){.deformation = pair, .force = pair + 1};
    }
    for (int axis = 0; axis < 3 && history->series; axis++)
        for (int k = 0; k < history->shaking_count && !results->ground[axis]; k++)
            if (history->shakings[k].direction[axis] != 0)
                NEW(work, results->ground[axis], results->series_count);
    double numbers = 0;
    for (int k = 0; k < recorder->trace_count; k++) {
        Trace *trace = &recorder->traces[k];
        *trace = (Trace){.minimum = HUGE_VAL, .maximum = -HUGE_VAL, .settled = NAN};
        const bool in_beam =
            k >= history->gauge_count && !isnan(system->sites[(k - history->gauge_count) / 2].point->position);
        if (!(in_beam ? history->beam_series : history->series))
            continue;
        numbers += results->series_count;
        if (numbers > HISTORY_SERIES_NUMBERS_MAX)
            return FAIL(work, STATUS_INVALID, "its series hold more than %d numbers: raise output_step",
                        HISTORY_SERIES_NUMBERS_MAX);
        NEW(work, trace->series, results->series_count);
    }
    return STATUS_OK;
}

Status recorder_create(Work *work, Stepper *stepper, HistoryResults *results, Recorder **created) {
    const History *history = stepper->history;
    const DynamicSystem *system = stepper->system;
    Recorder *recorder;
    NEW(work, recorder, 1);
    *recorder = (Recorder){.stepper = stepper, .results = results};
    NEW(work, recorder->x, system->size);
    NEW(work, recorder->applied, system->model->node_count);
    NEW(work, recorder->readings, history->gauge_count);
    FrameResponse *responses[] = {&recorder->base, &recorder->now, &results->lowest, &results->highest};
    for (int k = 0; k < (history->envelopes ? 4 : 2); k++)
        TRY(frame_response_create(work, system->frame, responses[k]));
    TRY(frame_response(work, system->frame, system->state, &recorder->base));
    for (int g = 0; g < history->gauge_count; g++)
        TRY_IN(work, plan_reading(work, recorder, &history->gauges[g], &recorder->readings[g]), "gauge '%s'",
               history->gauges[g].name);
    *created = recorder;
    return create_traces(work, recorder);
}

// The node forces less mass times absolute acceleration. Reactions need them where a mass sits on a support.
static void find_applied(Recorder *recorder) {
    const Stepper *stepper = recorder->stepper;
    const DynamicSystem *system = stepper->system;
    const History *history = stepper->history;
    for (int i = 0; i < system->size; i++)
        recorder->x[i] = -stepper->a[stepper->place[i]];
    frame_expand(system->frame, recorder->x, recorder->applied);
    for (int axis = 0; axis < 3; axis++) {
        const double ground = loading_ground_acceleration(&stepper->loading, axis);
        for (int node = 0; node < system->model->node_count; node++)
            recorder->applied[node][axis] -= ground;
    }
    dynamic_inertia(system, recorder->applied);
    for (int k = 0; k < history->force_count; k++)
        recorder->applied[history->forces[k].node][history->forces[k].freedom] +=
            stepper->loading.levels[history->shaking_count + k];
}

static Status respond(Work *work, Recorder *recorder) {
    Stepper *stepper = recorder->stepper;
    find_applied(recorder);
    if (stepper->moved) {
        TRY(stepper->response(work, stepper, recorder->applied, &recorder->now));
        frame_response_add(&recorder->now, -1, &recorder->base);
        return STATUS_OK;
    }
    for (int i = 0; i < stepper->system->size; i++)
        recorder->x[i] = stepper->u[stepper->place[i]];
    return dynamic_response(work, stepper->system, recorder->x, stepper->excess, recorder->applied, &recorder->now);
}

VECTOR_CLONES static void widen(int count, const double *values, double *restrict lowest, double *restrict highest) {
    for (int i = 0; i < count; i++) {
        lowest[i] = values[i] < lowest[i] ? values[i] : lowest[i];
        highest[i] = values[i] > highest[i] ? values[i] : highest[i];
    }
}

static double read_gauge(const Stepper *stepper, const Gauge *gauge, const Reading *reading) {
    if (reading->value)
        return reading->initial + *reading->value;
    if (gauge->kind == GAUGE_DISPLACEMENT && stepper->moved)
        return displacement_in(stepper->moved, gauge);
    double value = reading->initial + row_dot(&reading->row, reading->vector);
    for (int k = 0; k < reading->site_count; k++)
        value += reading->by_excess[k] * stepper->excess[reading->first_site + k];
    if (gauge->kind == GAUGE_ACCELERATION && gauge->relative_to < 0 && gauge->component < 3)
        value += loading_ground_acceleration(&stepper->loading, gauge->component);
    return value;
}

static inline void follow(Trace *trace, double value, double time) {
    trace->last = value;
    if (value < trace->minimum) {
        trace->minimum = value;
        trace->time_minimum = time;
    }
    if (value > trace->maximum) {
        trace->maximum = value;
        trace->time_maximum = time;
    }
}

// A running mean over the second half of the free vibration. The window keeps what still swings out of it.
static void settle(Recorder *recorder, int step) {
    const History *history = recorder->stepper->history;
    const int length = history->free_steps / 2, done = step - (history->step_count - length);
    if (done <= 0)
        return;
    const double weight = pow(sin(PI * done / (length + 1)), 2);
    recorder->window_sum += weight;
    const double share = weight / recorder->window_sum;
    for (Trace *trace = recorder->traces; trace < recorder->traces + recorder->trace_count; trace++)
        trace->settled = done == 1 ? trace->last : trace->settled + share * (trace->last - trace->settled);
}

Status recorder_take(Work *work, Recorder *recorder, int step) {
    const Stepper *stepper = recorder->stepper;
    const History *history = stepper->history;
    HistoryResults *results = recorder->results;
    const double time = step * history->step;
    const bool output = (history->envelopes || history->series) && step % history->output_every == 0;
    const bool enveloped = history->envelopes && (output || step == history->step_count);
    if (recorder->responds_always || enveloped)
        TRY(respond(work, recorder));
    if (enveloped)
        widen(recorder->now.count, recorder->now.values, results->lowest.values, results->highest.values);
    for (int g = 0; g < history->gauge_count; g++)
        follow(&recorder->traces[g], read_gauge(stepper, &history->gauges[g], &recorder->readings[g]), time);
    for (int s = 0; s < stepper->system->site_count; s++) {
        SiteTraces *site = &results->sites[s];
        const LoopPoint point = stepper->loops[s];
        if (step > 0)
            site->work += (site->force->last + point.force) / 2 * (point.deformation - site->deformation->last);
        follow(site->deformation, point.deformation, time);
        follow(site->force, point.force, time);
    }
    settle(recorder, step);
    for (int axis = 0; axis < 3 && output; axis++)
        if (results->ground[axis])
            results->ground[axis][step / history->output_every] = loading_ground_acceleration(&stepper->loading, axis);
    for (int k = 0; k < recorder->trace_count && (output || step == 0); k++) {
        Trace *trace = &recorder->traces[k];
        trace->initial = step == 0 ? trace->last : trace->initial;
        if (trace->series)
            trace->series[step / history->output_every] = trace->last;
    }
    return STATUS_OK;
}
