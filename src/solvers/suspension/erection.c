// Newton on the equations of a stage: first with every joint hinged, then with the rigid ones. No step lets a hanger
// push. One that reaches zero force goes slack, and a slack one whose gap closes is taken up again. As the energy is
// convex and always falls, this ends in the one answer.
#include "solvers/suspension/equations.h"

#include <math.h>

enum { NEWTON_LIMIT = 200, STEPS_A_HANGER = 40, HALVING_LIMIT = 30 };

static const double TOLERANCE = 1e-12; // share of a span's length, or of its H

static bool is_tower(SupportId support) {
    return support == SUPPORT_LEFT_TOWER || support == SUPPORT_RIGHT_TOWER;
}

static bool is_saddle(const Bridge *bridge, SupportId support) {
    return support != SUPPORT_LEFT_END && support != SUPPORT_RIGHT_END && bridge->spans[support - 1].panels > 0 &&
           bridge->spans[support].panels > 0;
}

static Saddle start_saddle(const Bridge *bridge, SupportId support) {
    if (!is_saddle(bridge, support))
        return (Saddle){.direction = {1, 0}, .stiffness = INFINITY};
    if (is_tower(support))
        return (Saddle){.direction = {1, 0}};
    const Span *left = &bridge->spans[support - 1], *right = left + 1; // their tensions are equal here
    double x = left->h + right->h, z = left->v_end + right->v;
    return (Saddle){.direction = {x / hypot(x, z), z / hypot(x, z)}};
}

// Adds up the loads along a span, and hinges its joints. V moves as a simple beam's reaction does.
static void load_span(const Bridge *bridge, const Span *span, SpanState *state) {
    const Station *stations = span->stations;
    double total = 0, moment = 0;
    for (int j = 0; j < span->panels; j++) {
        Point *point = &state->points[j];
        if (j > 0) {
            point->hanger_force = point->hung ? stations[j].block_weight + point->girder_load : 0;
            total += point->hanger_force + point->cable_load +
                     (point->rigged ? bridge->hanger_weight * stations[j].hanger_unstressed : 0);
        }
        point->rigid = point->slack = false;
        point->moment = point->gap = 0;
        point->loads_before = total;
        double weight = bridge->cable_weight * stations[j].length;
        moment += (total + weight / 2) * (stations[j + 1].x - stations[j].x);
        total += weight;
    }
    double reaction = moment / (stations[span->panels].x - stations[0].x);
    state->v -= reaction - state->reaction;
    state->reaction = reaction;
    state->total = total;
    state->bent = false;
}

Status erection_start(Work *work, const Bridge *bridge, Erection *erection) {
    *erection = (Erection){.bridge = bridge};
    int most = SUPPORT_COUNT;
    for (SpanId id = 0; id < SPAN_COUNT; id++) {
        const Span *span = &bridge->spans[id];
        SpanState *state = &erection->spans[id];
        if (span->panels == 0)
            continue;
        NEW(work, state->points, span->panels + 1);
        const Station *start = span->stations, *end = start + span->panels;
        state->points[0] = state->points[span->panels] = (Point){.hung = true, .moment_equation = -1};
        load_span(bridge, span, state);
        const Span *main = &bridge->spans[SPAN_MAIN];
        state->h = span->h * bridge->cable_weight * main->stations[main->panels].x / (main->v_end - main->v);
        state->v = state->h * (end->z - start->z) / (end->x - start->x) - state->reaction;
        most += 2 * span->panels;
    }
    for (SupportId k = 0; k < SUPPORT_COUNT; k++)
        erection->saddles[k] = start_saddle(bridge, k);
    NEW(work, erection->profile, most);
    NEW(work, erection->residual, most);
    NEW(work, erection->step, most);
    return STATUS_OK;
}

void erection_set_saddle(Erection *erection, SupportId support, SaddleMode mode) {
    if (!is_saddle(erection->bridge, support))
        return;
    Saddle *saddle = &erection->saddles[support];
    if (mode == SADDLE_HELD && saddle->stiffness > 0)
        return;
    double tower = is_tower(support) ? erection->bridge->tower_stiffness[support] : INFINITY;
    saddle->stiffness = mode == SADDLE_SLIDING ? 0 : tower;
    saddle->rest = mode == SADDLE_HELD ? saddle->travel : 0;
    if (saddle->stiffness == INFINITY)
        saddle->travel = saddle->rest;
}

// Returns the count of hangers in the spans that have a rigid joint.
static int close_joints(Erection *erection) {
    int hangers = 0;
    for (SpanId id = 0; id < SPAN_COUNT; id++) {
        SpanState *state = &erection->spans[id];
        int panels = erection->bridge->spans[id].panels;
        for (int i = 1; i < panels; i++) {
            Point *point = &state->points[i];
            point->rigid = point->joined && point->hung && point[-1].hung && point[1].hung;
            state->bent |= point->rigid;
        }
        hangers += state->bent ? panels - 1 : 0;
    }
    return hangers;
}

// The multipliers take their whole step: they are an answer, not a place to start from.
static void move_multipliers(Erection *erection) {
    for (Saddle *saddle = erection->saddles; saddle < erection->saddles + SUPPORT_COUNT; saddle++) {
        if (saddle->equation >= 0) {
            saddle->travel += erection->step[saddle->equation];
            erection->step[saddle->equation] = 0;
        }
    }
    for (SpanId id = 0; id < SPAN_COUNT; id++) {
        for (int i = 1; i < erection->bridge->spans[id].panels && erection->spans[id].bent; i++) {
            Point *point = &erection->spans[id].points[i];
            if (point->slack) {
                point->gap += erection->step[point->gap_equation];
                erection->step[point->gap_equation] = 0;
            }
        }
    }
}

static double moment_step(const Erection *erection, const Point *point) {
    return point->rigid ? erection->step[point->moment_equation] : 0;
}

static void move_forces(Erection *erection, double share) {
    for (SpanId id = 0; id < SPAN_COUNT; id++) {
        SpanState *state = &erection->spans[id];
        int panels = erection->bridge->spans[id].panels;
        if (panels == 0)
            continue;
        state->h += share * erection->step[state->equation];
        state->v += share * erection->step[state->equation + 1];
        for (int i = 1; i < panels && state->bent; i++)
            state->points[i].moment += share * moment_step(erection, &state->points[i]);
    }
    erection_shape(erection);
}

// The share of the step that keeps every hanger from pushing, and the hanger that sets it.
static double longest_share(const Erection *erection, Point **blocking) {
    double share = 1;
    *blocking = NULL;
    for (SpanId id = 0; id < SPAN_COUNT; id++) {
        const SpanState *state = &erection->spans[id];
        for (int i = 1; i < erection->bridge->spans[id].panels && state->bent; i++) {
            const Station *station = &erection->bridge->spans[id].stations[i];
            Point *point = &state->points[i];
            double here = moment_step(erection, point);
            double change = (moment_step(erection, point + 1) - here) / (station[1].x - station->x) -
                            (here - moment_step(erection, point - 1)) / (station->x - station[-1].x);
            if (!point->slack && change < 0 && point->hanger_force + share * change < -1e-10 * state->h) {
                share = fmax(point->hanger_force, 0) / -change;
                *blocking = point;
            }
        }
    }
    return share;
}

// Of the energy, along the step.
static double slope_along(const Erection *erection) {
    double slope = 0;
    for (int k = 0; k < erection->equation_count; k++)
        slope += erection->step[k] * erection->residual[k];
    return slope;
}

// One step, halved while it overshoots the least energy by far. Leaves the residual filled in.
static Status take_step(Work *work, Erection *erection, double *error) {
    erection_assemble(erection);
    band_factor(work, &erection->matrix);
    for (int k = 0; k < erection->equation_count; k++)
        erection->step[k] = -erection->residual[k];
    band_solve(&erection->matrix, erection->step);
    move_multipliers(erection);
    erection_residual(erection);
    Point *blocking;
    double falling = fabs(slope_along(erection)), share = longest_share(erection, &blocking);
    move_forces(erection, share);
    *error = erection_residual(erection);
    for (int k = 0; k < HALVING_LIMIT; k++) {
        bool overshot = *error > 1e4 * TOLERANCE && slope_along(erection) > falling / 2;
        if (!overshot)
            break;
        share /= 2;
        blocking = NULL;
        move_forces(erection, -share);
        *error = erection_residual(erection);
    }
    if (blocking) {
        blocking->slack = true;
        TRY(erection_number(work, erection));
        *error = erection_residual(erection);
    }
    return STATUS_OK;
}

// The slack hanger that is furthest from being slack, or NULL.
static Point *tightest_slack_hanger(const Erection *erection) {
    const Span *main = &erection->bridge->spans[SPAN_MAIN];
    double gap = -100 * TOLERANCE * main->stations[main->panels].x;
    Point *tightest = NULL;
    for (SpanId id = 0; id < SPAN_COUNT; id++) {
        for (int i = 1; i < erection->bridge->spans[id].panels && erection->spans[id].bent; i++) {
            Point *point = &erection->spans[id].points[i];
            if (point->gap < gap) {
                gap = point->gap;
                tightest = point;
            }
        }
    }
    return tightest;
}

static Status find_balance(Work *work, Erection *erection, int step_limit) {
    TRY(erection_number(work, erection));
    erection_shape(erection);
    double error = erection_residual(erection);
    for (int k = 0; k < step_limit && !isnan(error); k++) {
        if (error <= TOLERANCE) {
            Point *taut = tightest_slack_hanger(erection);
            if (!taut)
                return STATUS_OK;
            taut->slack = false;
            taut->gap = 0;
            TRY(erection_number(work, erection));
            erection_residual(erection);
        }
        TRY(take_step(work, erection, &error));
    }
    return FAIL(work, STATUS_UNSOLVED, "the cable and girder find no balance; check the loads and stiffnesses");
}

static Status check_loads(Work *work, const Erection *erection, SpanId id) {
    for (int i = 1; i < erection->bridge->spans[id].panels; i++) {
        double load = erection->spans[id].points[i].hanger_force;
        if (load < 0)
            return FAIL(work, STATUS_INVALID, "block %d of the span '%s' is lifted by %g kN more than its weight", i,
                        bridge_span_names[id], -load);
    }
    return STATUS_OK;
}

// On the way H may pass through zero, as the energy is even in it. It ends negative only if a span's ends have crossed.
static Status check_tensions(Work *work, const Erection *erection) {
    for (SpanId id = 0; id < SPAN_COUNT; id++)
        if (erection->bridge->spans[id].panels > 0 && !(erection->spans[id].h > 0))
            return FAIL(work, STATUS_UNSOLVED, "the span '%s' folds up: its saddle runs past its other end",
                        bridge_span_names[id]);
    return STATUS_OK;
}

Status erection_solve(Work *work, Erection *erection) {
    const Bridge *bridge = erection->bridge;
    if (!(fabs(bridge->expansion * erection->temperature) < 0.1))
        return FAIL(work, STATUS_INVALID, "a temperature of %g degC changes the cable's length by over a tenth",
                    erection->temperature);
    for (SpanId id = 0; id < SPAN_COUNT; id++) {
        if (bridge->spans[id].panels > 0) {
            load_span(bridge, &bridge->spans[id], &erection->spans[id]);
            TRY(check_loads(work, erection, id));
        }
    }
    TRY(find_balance(work, erection, NEWTON_LIMIT));
    int hangers = close_joints(erection);
    if (hangers > 0)
        TRY(find_balance(work, erection, NEWTON_LIMIT + STEPS_A_HANGER * hangers));
    return check_tensions(work, erection);
}
