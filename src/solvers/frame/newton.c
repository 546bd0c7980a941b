// Finds a step's equilibrium by Newton's method, cutting the step where it must.
//
// Forces that are out of balance at the start, such as those of a removed prop, are let go with the step's share:
//   residual(u, share) = loads(share) - element forces(u, share) - (1 - share) * initial
#include "solvers/frame/engine.h"

#include <stdio.h>

enum { ITERATIONS = 30, STEADIED_ITERATIONS = 400, ATTEMPTS = 4000 };

static const double least_step = 0x1p-16, steadied_step = 0x1p-8;
static const double singular = 1e-13;  // a pivot's share of its diagonal
static const double widest_turn = 0.5; // rad, of a node or a chord in one iteration

typedef enum Outcome { BALANCED, UNSTABLE, SINGULAR, ADRIFT, REFUSED } Outcome;

typedef struct Newton {
    Work *work;
    Frame *frame;
    FrameState *state;
    const FrameControl *control;
    double share;
    double drive;      // kN, the force that the whole step puts out of balance
    double correction; // m, the last
    bool steadied;
    bool twisted; // moments on nodes outweigh all forces
    BandPivots pivots;
    int iterations;
    Status fault;    // of a trial that was REFUSED
    char where[200]; // of the last failure
} Newton;

static size_t nodes_size(const Frame *frame) {
    return (size_t)frame->model->node_count * sizeof *frame->saved_nodes;
}

static double residual_size(const Frame *frame, const double *residual) {
    double size = 0;
    for (int b = 0; b < frame->body_count; b++) {
        const FrameNodeMap *map = &frame->maps[frame->bodies[b].master];
        for (int k = 0; k < map->count; k++) {
            double force = fabs(residual[map->first + k]) / (map->freedom[k] < 3 ? 1 : frame->lever);
            size = force > size || isnan(force) ? force : size;
        }
    }
    return size;
}

static bool try_at(Newton *newton, double share, bool tangent, double steadying, double *residual) {
    Frame *frame = newton->frame;
    Trial trial = {.share = share, .steadying = steadying, .tangent = tangent ? &frame->tangent : NULL};
    newton->fault = frame_elements_try(newton->work, frame, newton->state, &trial);
    if (newton->fault == STATUS_OK && tangent && frame->model->large && frame->model->plane == FRAME_SPACE)
        newton->fault = frame_assemble_moment_loads(newton->work, frame, newton->state, share);
    frame_reduce(frame, (const double(*)[6])frame->unbalance, residual);
    vector_add(residual, share - 1, frame->initial, frame->equation_count);
    return newton->fault == STATUS_OK;
}

static bool is_balanced(const Newton *newton, double size) {
    const Frame *frame = newton->frame;
    if (size <= 1e-8 * fmin(newton->drive, frame->force_scale) + 1e-12 * fmax(frame->force_scale, newton->drive))
        return true;
    // Rounding can keep the residual above that; the corrections then stop mattering.
    double moved = 0;
    for (int b = 0; b < frame->body_count; b++)
        moved = fmax(moved, movement_size(frame, newton->state->nodes[frame->bodies[b].master].u));
    return isfinite(size) && newton->correction <= 1e-11 * moved + (frame->model->large ? 1e-14 * frame->size : 0);
}

static Outcome factor(Newton *newton) {
    Frame *frame = newton->frame;
    newton->pivots = band_factor(newton->work, &frame->tangent);
    if (newton->pivots.ratio < (frame->model->large ? singular : 1e-16)) {
        frame_describe_pivot(frame, newton->pivots.weakest, newton->where, sizeof newton->where);
        return SINGULAR;
    }
    // Moments about fixed axes have no potential; where they rule, only the determinant's sign tells of buckling.
    if ((newton->twisted ? newton->pivots.negative % 2 : newton->pivots.negative) == 0 || newton->control)
        return BALANCED;
    int equation = 0;
    while (*band_at(&frame->tangent, equation, equation) >= 0)
        equation++;
    frame_describe_pivot(frame, equation, newton->where, sizeof newton->where);
    return UNSTABLE;
}

// What frame->movement does to the members' chords: their widest turn, and the stiffness, as work, that the compression
// it adds would take away.
static void survey_movement(const Newton *newton, double share_change, double *turn, double *softening) {
    const Frame *frame = newton->frame;
    double widest = 0;
    *softening = 0;
    for (int e = 0; e < frame->model->element_count; e++) {
        const FrameElement *element = &frame->model->elements[e];
        const Member *member = &frame->members[e];
        if (!newton->state->elements[e].active || !element->section)
            continue;
        const double *first = frame->movement[element->node[0]], *second = frame->movement[element->node[1]];
        double shift[3] = {second[0] - first[0], second[1] - first[1], second[2] - first[2]};
        double square = vector_dot(shift, shift, 3), turns[3] = {square / (member->length * member->length)};
        for (int end = 0; element->type == FRAME_BEAM && end < 2; end++)
            turns[1 + end] = vector_dot((end ? second : first) + 3, (end ? second : first) + 3, 3);
        for (int k = 0; k < 3; k++)
            widest = turns[k] > widest ? turns[k] : widest;
        if (element->type != FRAME_BEAM && element->type != FRAME_TRUSS && !element->pushes)
            continue;
        double stretch = vector_dot(shift, member->axes[0], 3), before = member->force[0];
        double after = before + share_change * member->ramp[0] + vector_dot(member->tension_rate, first, 6) +
                       vector_dot(member->tension_rate + 6, second, 6);
        *softening +=
            ((before < 0 ? before : 0) - (after < 0 ? after : 0)) * (square - stretch * stretch) / member->length;
    }
    *turn = sqrt(widest);
}

// Moves by frame->correction. False when that could leap over a limit point to a far equilibrium.
static bool advance(Newton *newton, double share_change) {
    Frame *frame = newton->frame;
    bool safe = true;
    if (frame->model->large) {
        double turn, softening;
        frame_expand(frame, frame->correction, frame->movement);
        for (int b = 0; b < frame->body_count; b++)
            vector_add(frame->movement[frame->bodies[b].master], share_change, frame->bodies[b].imposed, 6);
        survey_movement(newton, share_change, &turn, &softening);
        double stiffness = vector_dot(frame->correction, frame->residual, frame->equation_count);
        safe = newton->control || newton->steadied || !(stiffness > 0 && softening > stiffness / 2);
        if (turn > widest_turn)
            vector_scale(frame->correction, widest_turn / turn, frame->equation_count);
    }
    if (!safe) {
        frame_describe_movement(frame, newton->where, sizeof newton->where);
        return false;
    }
    frame_nodes_move(frame, newton->state, frame->correction, share_change);
    newton->share += share_change;
    newton->correction = 0;
    for (int b = 0; b < frame->body_count; b++)
        newton->correction = fmax(newton->correction, movement_size(frame, frame->movement[frame->bodies[b].master]));
    return true;
}

// d residual / d share, with the supports moving too. It leaves the elements tried a little way off.
static bool find_rate(Newton *newton) {
    const double nudge = 0x1p-14;
    Frame *frame = newton->frame;
    FrameNodeState *kept =
        memcpy(frame->saved_nodes + frame->model->node_count, newton->state->nodes, nodes_size(frame));
    frame_nodes_move(frame, newton->state, NULL, nudge);
    bool found = try_at(newton, newton->share + nudge, false, 0, frame->rate);
    memcpy(newton->state->nodes, kept, nodes_size(frame));
    frame_equations_follow_arms(frame, newton->state);
    for (int k = 0; k < frame->equation_count; k++)
        frame->rate[k] = (frame->rate[k] - frame->residual[k]) / nudge;
    if (newton->drive == 0)
        newton->drive = residual_size(frame, frame->rate);
    return found;
}

static void solve_correction(Frame *frame) {
    memcpy(frame->correction, frame->residual, (size_t)frame->equation_count * sizeof *frame->correction);
    band_solve(&frame->tangent, frame->correction);
}

// Iterates at a fixed share. It ends with the tangent factored at the answer, or where the forces were within 1e-4 of
// it: from there the factor is kept while it serves.
static Outcome iterate(Newton *newton) {
    Frame *frame = newton->frame;
    bool keep = false, smooth = !newton->steadied && !frame->has_laws && !frame->has_ties;
    double last = INFINITY;
    for (newton->iterations = 1; newton->iterations <= (newton->steadied ? STEADIED_ITERATIONS : ITERATIONS);
         newton->iterations++) {
        if (!try_at(newton, newton->share, !keep, 0, frame->residual))
            return REFUSED;
        double size = residual_size(frame, frame->residual);
        if (newton->drive == 0)
            newton->drive = size;
        bool balanced = is_balanced(newton, size);
        if (newton->steadied && !balanced && !try_at(newton, newton->share, true, size, frame->residual))
            return REFUSED;
        Outcome outcome = keep ? BALANCED : factor(newton);
        if (balanced || (outcome != BALANCED && !newton->steadied))
            return outcome;
        keep = smooth && size < 1e-4 * fmin(newton->drive, frame->force_scale) && size < last / 30;
        last = size;
        solve_correction(frame);
        if (!advance(newton, 0))
            return UNSTABLE;
    }
    frame_describe_unbalance(frame, newton->where, sizeof newton->where);
    return ADRIFT;
}

// From a balanced state whose tangent is factored.
static Outcome load_to(Newton *newton, double share) {
    Frame *frame = newton->frame;
    if (!find_rate(newton))
        return REFUSED;
    vector_add(frame->residual, share - newton->share, frame->rate, frame->equation_count);
    solve_correction(frame);
    if (!advance(newton, share - newton->share))
        return UNSTABLE;
    newton->share = share;
    return iterate(newton);
}

// Cables with no tension have no sideways stiffness. They are lent some, which fades with the residual. Short of the
// whole step the answer may still be slack.
static Outcome load_steadied(Newton *newton, double share) {
    frame_nodes_move(newton->frame, newton->state, NULL, share - newton->share);
    newton->share = share;
    newton->correction = INFINITY;
    newton->drive = 0;
    Outcome outcome = iterate(newton);
    newton->drive = 0;
    newton->steadied = outcome != BALANCED;
    return outcome == SINGULAR && share < 1 ? BALANCED : outcome;
}

// The share is the unknown: correction = K^-1 residual + d share K^-1 rate, such that the node arrives.
static Outcome displace_to(Newton *newton, double target) {
    Frame *frame = newton->frame;
    const FrameControl *control = newton->control;
    const FrameNodeMap *map = &frame->maps[control->node];
    for (newton->iterations = 1; newton->iterations <= ITERATIONS; newton->iterations++) {
        if (!find_rate(newton))
            return REFUSED;
        band_solve(&frame->tangent, frame->rate);
        solve_correction(frame);
        double gap = target - newton->state->nodes[control->node].u[control->freedom], reach = 0;
        for (int k = 0; k < map->count; k++) {
            gap -= map->basis[k][control->freedom] * frame->correction[map->first + k];
            reach += map->basis[k][control->freedom] * frame->rate[map->first + k];
        }
        if (!(fabs(reach) > 1e-9 * vector_peak(frame->rate, frame->equation_count))) {
            newton->fault = FAIL(newton->work, STATUS_UNSOLVED, "the loads do not move the control node that way");
            return REFUSED;
        }
        vector_add(frame->correction, gap / reach, frame->rate, frame->equation_count);
        advance(newton, gap / reach);
        if (!try_at(newton, newton->share, true, 0, frame->residual))
            return REFUSED;
        newton->pivots = band_factor(newton->work, &frame->tangent);
        gap = target - newton->state->nodes[control->node].u[control->freedom];
        if (is_balanced(newton, residual_size(frame, frame->residual)) &&
            fabs(gap) <= 1e-9 * fabs(control->displacement))
            return BALANCED;
    }
    frame_describe_unbalance(frame, newton->where, sizeof newton->where);
    return ADRIFT;
}

static Status explain(const Newton *newton, Outcome outcome, double reached) {
    char when[100];
    if (newton->control)
        snprintf(when, sizeof when, "at a load factor of %.4g", reached);
    else
        snprintf(when, sizeof when, "at %.4g %% of %s", 100 * reached,
                 newton->frame->to_day > newton->state->day ? "a time step" : "the change");
    if (outcome == REFUSED) {
        work_prefix(newton->work, newton->fault, "no equilibrium is found %s", when);
        return newton->fault;
    }
    if (outcome == UNSTABLE)
        return FAIL(newton->work, STATUS_UNSOLVED,
                    "the structure is unstable: it buckles or snaps through %s, moving most at %s", when,
                    newton->where);
    if (outcome == SINGULAR && reached == 0)
        return FAIL(newton->work, STATUS_UNSOLVED, "the structure is a mechanism: nothing holds %s", newton->where);
    if (outcome == SINGULAR)
        return FAIL(newton->work, STATUS_UNSOLVED,
                    "the structure is unstable: %s it becomes a mechanism, and nothing holds %s", when, newton->where);
    return FAIL(newton->work, STATUS_UNSOLVED, "no equilibrium is found %s: the force does not balance at %s%s", when,
                newton->where, newton->frame->has_ties ? "; a tie or strut that held it may be slack" : "");
}

static void keep_history(Newton *newton) {
    Frame *frame = newton->frame;
    memcpy(newton->state->history, frame->trial_history, (size_t)frame->history_count * sizeof *frame->trial_history);
}

static bool may_be_slack(const Newton *newton) {
    return newton->frame->model->large && newton->frame->has_cables && !newton->control;
}

static bool moments_rule(const Frame *frame, const FrameState *state) {
    double force = 0, moment = 0;
    for (int e = 0; frame->tangent.upper && e < frame->model->element_count; e++) {
        if (state->elements[e].active) {
            force = fmax(force, vector_peak(frame->members[e].end_forces, 3));
            moment = fmax(moment, vector_peak(frame->members[e].end_forces + 3, 3));
        }
    }
    return moment > 100 * force * frame->size;
}

// Under displacement control a long step may land on another branch, where more modes are unstable.
static Outcome try_step(Newton *newton, double target, bool is_short) {
    if (!newton->control)
        return newton->steadied ? load_steadied(newton, target) : load_to(newton, target);
    int unstable = newton->pivots.negative;
    Outcome outcome = displace_to(newton, target);
    return outcome == BALANCED && !is_short && newton->pivots.negative > unstable ? UNSTABLE : outcome;
}

// Goes from one share, or one displacement of the control node, to another. A step that fails is dropped and halved.
static Status follow(Newton *newton, double from, double to) {
    Frame *frame = newton->frame;
    double longest = frame->has_laws && !newton->control ? 0.125 : 1;
    double done = 0, step = newton->steadied ? steadied_step : longest;
    for (int attempt = 0; done < 1; attempt++) {
        double next = fmin(1, done + step), share = newton->share;
        bool steadied = newton->steadied;
        memcpy(frame->saved_nodes, newton->state->nodes, nodes_size(frame));
        Outcome outcome = try_step(newton, from + next * (to - from), step <= steadied_step);
        if (outcome == BALANCED) {
            keep_history(newton);
            newton->twisted = moments_rule(frame, newton->state);
            done = next;
            step = newton->iterations <= 8 || steadied ? fmin(2 * step, longest) : step;
            continue;
        }
        memcpy(newton->state->nodes, frame->saved_nodes, nodes_size(frame));
        frame_equations_follow_arms(frame, newton->state);
        newton->share = share;
        step = (next - done) / 2;
        if (attempt > ATTEMPTS)
            return FAIL(newton->work, STATUS_UNSOLVED, "no equilibrium is found in %d steps; the trouble is at %s",
                        ATTEMPTS, newton->where);
        if (steadied || newton->fault == STATUS_SYSTEM ||
            (step < least_step && (outcome == UNSTABLE || !may_be_slack(newton))))
            return explain(newton, outcome, share);
        if (step < least_step) {
            newton->steadied = true;
            step = steadied_step;
        }
        if (!try_at(newton, share, true, 0, frame->residual))
            return newton->fault;
        newton->pivots = band_factor(newton->work, &frame->tangent);
    }
    return STATUS_OK;
}

// One solution, refined with the same factor until rounding is all that is left.
static Status solve_linear(Newton *newton) {
    Frame *frame = newton->frame;
    frame_nodes_move(frame, newton->state, NULL, 1 - newton->share);
    newton->share = 1;
    if (!try_at(newton, 1, true, 0, frame->residual))
        return newton->fault;
    newton->drive = residual_size(frame, frame->residual);
    band_factor(newton->work, &frame->tangent);
    if (frame->to_day == newton->state->day)
        TRY(frame_diagnose_mechanism(newton->work, frame, newton->state));
    for (int round = 0; round < ITERATIONS; round++) {
        solve_correction(frame);
        advance(newton, 0);
        if (!try_at(newton, 1, false, 0, frame->residual))
            return newton->fault;
        if (is_balanced(newton, residual_size(frame, frame->residual)))
            return STATUS_OK;
    }
    frame_describe_unbalance(frame, newton->where, sizeof newton->where);
    return FAIL(newton->work, STATUS_UNSOLVED,
                "the force does not balance at %s: the structure is nearly a mechanism, or its stiffnesses differ too "
                "widely",
                newton->where);
}

static Status solve_nonlinear(Newton *newton) {
    Frame *frame = newton->frame;
    const FrameControl *control = newton->control;
    if (!try_at(newton, 0, true, 0, frame->residual))
        return newton->fault;
    memcpy(frame->initial, frame->residual, (size_t)frame->equation_count * sizeof *frame->initial);
    memset(frame->residual, 0, (size_t)frame->equation_count * sizeof *frame->residual);
    newton->twisted = moments_rule(frame, newton->state);
    Outcome outcome = factor(newton);
    if (!frame->model->large)
        TRY(frame_diagnose_mechanism(newton->work, frame, newton->state));
    newton->steadied = outcome == SINGULAR && may_be_slack(newton);
    if (outcome != BALANCED && !newton->steadied)
        return explain(newton, outcome, 0);
    if (!control)
        return follow(newton, 0, 1);
    memset(frame->initial, 0, (size_t)frame->equation_count * sizeof *frame->initial);
    double start = newton->state->nodes[control->node].u[control->freedom],
           step = control->displacement / control->steps;
    for (int k = 0; k < control->steps; k++) {
        TRY(follow(newton, start + k * step, start + (k + 1) * step));
        control->path[k] = (FramePathPoint){newton->share, newton->pivots.negative};
    }
    return STATUS_OK;
}

static Status finish(const Newton *newton) {
    FrameState *state = newton->state;
    double drive = newton->drive * fmin(1, fabs(newton->share));
    state->load_factor = newton->share;
    state->force_scale = fmax(state->force_scale, fmax(newton->frame->force_scale, 1e-3 * drive));
    return STATUS_OK;
}

Status frame_newton_solve(Work *work, Frame *frame, FrameState *state, const FrameControl *control) {
    Newton newton = {.work = work, .frame = frame, .state = state, .control = control};
    memset(frame->initial, 0, (size_t)frame->equation_count * sizeof *frame->initial);
    TRY(frame->nonlinear || control ? solve_nonlinear(&newton) : solve_linear(&newton));
    return finish(&newton);
}

// Balances the solved step again, after a small change to it.
Status frame_newton_polish(Work *work, Frame *frame, FrameState *state) {
    Newton newton = {.work = work, .frame = frame, .state = state, .share = 1, .correction = INFINITY};
    if (!frame->nonlinear)
        return solve_linear(&newton);
    Outcome outcome = iterate(&newton);
    keep_history(&newton);
    return outcome == BALANCED ? STATUS_OK : explain(&newton, outcome, 1);
}
