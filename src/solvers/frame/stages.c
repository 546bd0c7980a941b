// Takes a frame through its stages and through time, and puts load cases on it.
#include "solvers/frame/engine.h"

enum { TIME_STEP_LIMIT = 1000000 };

static bool relaxes(const Frame *frame, const FrameState *state, int tendon) {
    return state->bonds[tendon] != FRAME_IDLE && frame->model->tendons[tendon].relaxation.kind != RELAXATION_NONE;
}

// INFINITY when nothing more happens.
static double next_day(const Frame *frame, const FrameState *state) {
    double day = INFINITY, fineness = frame->model->fineness;
    for (int c = 0; c < frame->cast_count; c++) {
        const Cast *cast = &frame->casts[c];
        if (cast->active)
            day = fmin(day, cast->day + creep_step_end(cast->concrete, state->changed_day - cast->day,
                                                       state->day - cast->day, fineness));
    }
    for (int t = 0; t < frame->model->tendon_count; t++)
        if (relaxes(frame, state, t))
            return fmin(day, state->day + fmax(1, 2 * (state->day - state->changed_day)) / fineness);
    return day;
}

static void relax_tendons(Frame *frame, const FrameState *state) {
    for (int k = 0; k < frame->strand_count; k++) {
        const FrameTendon *tendon = &frame->model->tendons[frame->strands[k].tendon];
        const FrameStrandState *now = &state->strands[k];
        if (relaxes(frame, state, frame->strands[k].tendon))
            frame->strand_changes[k].relaxed =
                tendon->area * relaxation_step(&tendon->relaxation, now->force / tendon->area,
                                               now->relaxation / tendon->area, frame->to_day - state->day);
    }
}

// Adds the state's response to a part, or with a factor of -1 takes it away.
static Status tally(Work *work, Frame *frame, const FrameState *state, FrameParts *parts, bool creep, double factor) {
    if (!parts)
        return STATUS_OK;
    TRY(frame_response(work, frame, state, &parts->scratch));
    frame_response_add(creep ? &parts->creep : &parts->prestress, factor, &parts->scratch);
    return STATUS_OK;
}

static Status pass_time(Work *work, Frame *frame, FrameState *state, double day, FrameParts *parts) {
    if (state->day < day && isfinite(next_day(frame, state))) {
        TRY(tally(work, frame, state, parts, true, -1));
        while (state->day < day) {
            if (++frame->time_steps > TIME_STEP_LIMIT)
                return FAIL(work, STATUS_INVALID, "the stages need more than %d time steps", TIME_STEP_LIMIT);
            frame_step_open(frame, state, fmin(day, fmax(next_day(frame, state), nextafter(state->day, day))));
            relax_tendons(frame, state);
            TRY_IN(work, frame_step_solve(work, frame, state, NULL, true), "creep up to day %g", frame->to_day);
        }
        TRY(tally(work, frame, state, parts, true, 1));
    }
    state->day = day;
    return STATUS_OK;
}

static void cut_tendons(Frame *frame, const FrameState *state) {
    for (int k = 0; k < frame->strand_count; k++)
        if (frame->model->tendons[frame->strands[k].tendon].life.until == state->stage)
            frame->strand_changes[k].jacked = -state->strands[k].force;
}

// The lowest turn above `done` in which a tendon is stressed; LLONG_MAX if there is none.
static long long next_turn(const FrameModel *model, int stage, long long done) {
    long long turn = LLONG_MAX;
    for (int t = 0; t < model->tendon_count; t++)
        if (model->tendons[t].life.from == stage && model->tendons[t].turn > done && model->tendons[t].turn < turn)
            turn = model->tendons[t].turn;
    return turn;
}

// A tendon on the jack has the force that friction leaves it, however the concrete moves.
static Status stress_turn(Work *work, Frame *frame, FrameState *state, long long turn) {
    const FrameModel *model = frame->model;
    frame_step_open(frame, state, state->day);
    for (int t = 0; t < model->tendon_count; t++) {
        const TendonRun *run = &frame->tendons[t];
        if (model->tendons[t].life.from != state->stage || model->tendons[t].turn != turn)
            continue;
        for (int k = run->first_strand; k < run->first_strand + run->strand_count; k++)
            frame->strand_changes[k].jacked = frame->strands[k].force;
    }
    TRY(frame_step_solve(work, frame, state, NULL, true));
    for (int t = 0; t < model->tendon_count; t++)
        if (model->tendons[t].life.from == state->stage && model->tendons[t].turn == turn &&
            !model->tendons[t].pretensioned)
            state->bonds[t] = FRAME_UNBONDED;
    return STATUS_OK;
}

static Status change_tendons(Work *work, Frame *frame, FrameState *state, FrameParts *parts) {
    const FrameModel *model = frame->model;
    bool cuts = false;
    for (int t = 0; t < model->tendon_count; t++)
        cuts |= model->tendons[t].life.until == state->stage;
    long long turn = next_turn(model, state->stage, LLONG_MIN);
    if (cuts || turn != LLONG_MAX) {
        TRY(tally(work, frame, state, parts, false, -1));
        if (cuts) {
            frame_step_open(frame, state, state->day);
            cut_tendons(frame, state);
            TRY_IN(work, frame_step_solve(work, frame, state, NULL, true), "cutting tendons");
        }
        for (; turn != LLONG_MAX; turn = next_turn(model, state->stage, turn))
            TRY_IN(work, stress_turn(work, frame, state, turn), "stressing tendons");
        TRY(tally(work, frame, state, parts, false, 1));
        state->changed_day = state->day;
    }
    for (int t = 0; t < model->tendon_count; t++)
        if (model->tendons[t].grouted == state->stage && state->bonds[t] == FRAME_UNBONDED)
            state->bonds[t] = FRAME_BONDED;
    return STATUS_OK;
}

// A tendon adds no stiffness in the stage that cuts it. A pretensioned one is cast in, so it feels its stage's loads.
static void change_bonds(const Frame *frame, FrameState *state) {
    for (int t = 0; t < frame->model->tendon_count; t++) {
        const FrameTendon *tendon = &frame->model->tendons[t];
        if (tendon->life.until == state->stage)
            state->bonds[t] = FRAME_IDLE;
        else if (tendon->life.from == state->stage && tendon->pretensioned)
            state->bonds[t] = FRAME_BONDED;
    }
}

static void forget_lost_nodes(const Frame *frame, const FrameState *state, FrameParts *parts) {
    for (int n = 0; parts && n < frame->model->node_count; n++) {
        if (!state->nodes[n].active) {
            memset(parts->prestress.displacement[n], 0, sizeof state->nodes[n].u);
            memset(parts->creep.displacement[n], 0, sizeof state->nodes[n].u);
        }
    }
}

Status frame_next_stage(Work *work, Frame *frame, FrameState *state, FrameParts *parts) {
    double day = frame->model->stages[state->stage + 1].day;
    bool changed;
    if (state->stage < 0)
        state->day = state->changed_day = day;
    state->equilibrium_error = 0;
    TRY(pass_time(work, frame, state, day, parts));
    state->stage++;
    change_bonds(frame, state);
    frame_step_open(frame, state, day);
    TRY(frame_erect_stage(work, frame, state, &changed));
    forget_lost_nodes(frame, state, parts);
    if (changed) {
        TRY(frame_step_solve(work, frame, state, NULL, true));
        state->changed_day = day;
    }
    return change_tendons(work, frame, state, parts);
}

Status frame_solve_loads(Work *work, Frame *frame, const FrameState *base, const FrameLoad *loads, int load_count,
                         const FrameControl *control, FrameState *result) {
    frame_state_copy(frame, base, result);
    result->equilibrium_error = 0;
    frame_step_open(frame, result, result->day);
    for (int k = 0; k < load_count; k++)
        frame_step_add_load(frame, &loads[k], 1);
    return frame_step_solve(work, frame, result, control, false);
}
