// What a stage adds to the structure and takes from it.
#include "base/constants.h"
#include "solvers/cable/catenary.h"
#include "solvers/frame/engine.h"

static bool changes_in(FrameLife life, int stage) {
    return life.from == stage || life.until == stage;
}

// A new node starts where it is drawn, unless a rigid link ties it to one that has already moved. One that no
// element reaches forgets its movement and its loads.
static void wake_nodes(const Frame *frame, FrameState *state) {
    const FrameModel *model = frame->model;
    for (bool spreading = state->stage > 0; spreading;) {
        spreading = false;
        for (int e = 0; e < model->element_count; e++) {
            const FrameElement *link = &model->elements[e];
            if (link->type != FRAME_RIGID || link->life.from != state->stage ||
                state->nodes[link->node[0]].active == state->nodes[link->node[1]].active)
                continue;
            int leader = state->nodes[link->node[0]].active ? 0 : 1;
            frame_node_follow(frame, state, link->node[1 - leader], link->node[leader]);
            spreading = state->nodes[link->node[1 - leader]].active = true;
        }
    }
    for (int n = 0; n < model->node_count; n++)
        state->nodes[n].active = false;
    for (int e = 0; e < model->element_count; e++)
        for (int end = 0; end < 2 && model->elements[e].node[end] >= 0; end++)
            state->nodes[model->elements[e].node[end]].active |= frame_alive(model->elements[e].life, state->stage);
    for (int n = 0; n < model->node_count; n++)
        if (!state->nodes[n].active)
            state->nodes[n] = (FrameNodeState){.rotation = ROTATION_NONE};
}

static Status hang_catenary(Work *work, Frame *frame, FrameState *state, int e) {
    const FrameElement *element = &frame->model->elements[e];
    FrameElementState *now = &state->elements[e];
    Catenary cable = {.stiffness = element->section->modulus * element->section->area,
                      .load = {0, 0, -element->weight}};
    double chord[3];
    frame_node_offset(frame, state, element->node[0], element->node[1], chord);
    for (int k = 0; element->fit == FRAME_FABRICATED && k < 3; k++)
        chord[k] = element->axes[0][k] * frame->members[e].length;
    cable.length = isnan(element->length) ? vector_norm(chord) : element->length;
    if (!isnan(element->sag))
        TRY(catenary_fit(work, &cable, chord, CATENARY_SAG, element->sag));
    else if (!isnan(element->horizontal))
        TRY(catenary_fit(work, &cable, chord, CATENARY_HORIZONTAL, element->horizontal));
    else if (!isnan(element->force))
        TRY(catenary_fit(work, &cable, chord, CATENARY_TENSION, element->force));
    now->length = cable.length;
    now->load[2] = -element->weight;
    return STATUS_OK;
}

// Under large displacement an unstressed member is made straight along its chord, with its drawn axes turned the
// shortest way onto it.
static void fit_to_gap(const Frame *frame, FrameState *state, int e) {
    const FrameElement *element = &frame->model->elements[e];
    FrameElementState *now = &state->elements[e];
    double chord[3], turn[3];
    frame_node_offset(frame, state, element->node[0], element->node[1], chord);
    now->length = vector_norm(chord);
    if (element->type != FRAME_BEAM || state->stage == 0)
        return;
    vector_cross(element->axes[0], chord, turn);
    double sine = vector_norm(turn);
    vector_scale(turn, sine > 0 ? atan2(sine, vector_dot(element->axes[0], chord, 3)) / sine : 0, 3);
    Triad axes = rotation_turn_triad(rotation_from_vector(turn), &now->ends[0]);
    for (int end = 0; end < 2; end++)
        now->ends[end] = rotation_turn_triad(rotation_inverse(state->nodes[element->node[end]].rotation), &axes);
}

static Status add_element(Work *work, Frame *frame, FrameState *state, int e) {
    const FrameElement *element = &frame->model->elements[e];
    FrameElementState *now = &state->elements[e];
    Member *member = &frame->members[e];
    bool large = frame->model->large;
    if (element->type == FRAME_RIGID)
        return STATUS_OK;
    if (element->type == FRAME_CATENARY)
        return hang_catenary(work, frame, state, e);
    if (member->cast >= 0)
        TRY(concrete_check_age(work, element->section->concrete, state->day - element->cast_day));
    bool made_to_size = element->fit == FRAME_FABRICATED || !isnan(element->length);
    now->length = isnan(element->length) ? member->length : element->length;
    for (int end = 0; end < 2; end++)
        memcpy(now->ends[end].axis, element->axes, sizeof element->axes);
    if (large && !made_to_size && is_member(element))
        fit_to_gap(frame, state, e);
    member->change.load[2] -= element->weight;
    member->change.start[BASIC_STRETCH] = isnan(element->force) ? 0 : element->force;
    member->change.jacked = element->fit == FRAME_JACKED;
    if (made_to_size && (element->type == FRAME_TRUSS || element->type == FRAME_TIE)) {
        now->origin[0] = now->deformation[0] = large ? 0 : now->length - member->length;
        return STATUS_OK;
    }
    Corotational beam;
    TRY(frame_element_deform(work, frame, state, e, &beam));
    memcpy(now->deformation, member->deformation, sizeof now->deformation);
    memcpy(made_to_size ? member->change.closure : now->origin, member->deformation, sizeof now->origin);
    return STATUS_OK;
}

static void bring_back(Frame *frame, const FrameState *state, int s) {
    const FrameSupport *support = &frame->model->supports[s];
    const double *u = state->nodes[support->node].u;
    double moved[3];
    vector_cross(u + 3, support->arm, moved);
    vector_add(moved, 1, u, 3);
    for (int k = 0; k < 3; k++) {
        frame->settlement[s][k] -= vector_dot(support->axes[k], moved, 3);
        frame->settlement[s][3 + k] -= vector_dot(support->axes[k], u + 3, 3);
    }
}

static bool change_loads(Frame *frame, FrameState *state) {
    bool changed = false;
    for (int k = 0; k < frame->model->load_count; k++) {
        const FrameLoad *load = &frame->model->loads[k];
        if (!changes_in(load->life, state->stage) ||
            (load->kind == FRAME_LOAD_NODE && !state->nodes[load->target].active))
            continue;
        double factor = load->life.from == state->stage ? 1 : -1, mass = -factor * load->value[2] / GRAVITY;
        frame_step_add_load(frame, load, factor);
        if (load->is_mass)
            *(load->kind == FRAME_LOAD_NODE ? &state->nodes[load->target].mass : &state->elements[load->target].mass) +=
                mass;
        changed = true;
    }
    return changed;
}

// Gives the open step the changes of state->stage, but for its tendons.
Status frame_erect_stage(Work *work, Frame *frame, FrameState *state, bool *changed) {
    const FrameModel *model = frame->model;
    int stage = state->stage;
    wake_nodes(frame, state);
    *changed = change_loads(frame, state);
    for (int c = 0; c < frame->cast_count; c++)
        frame->casts[c].active = false;
    for (int e = 0; e < model->element_count; e++) {
        const FrameElement *element = &model->elements[e];
        state->elements[e].active = frame_alive(element->life, stage);
        state->elements[e].released = 0;
        *changed |= changes_in(element->life, stage);
        if (element->life.from == stage)
            TRY_IN(work, add_element(work, frame, state, e), "element '%s'", element->name);
        if (state->elements[e].active && frame->members[e].cast >= 0)
            frame->casts[frame->members[e].cast].active = true;
    }
    for (int r = 0; r < model->release_count; r++) {
        const FrameRelease *release = &model->releases[r];
        *changed |= changes_in(release->life, stage);
        if (frame_alive(release->life, stage))
            state->elements[release->element].released |= 1U << (6 * release->end + release->force);
    }
    for (int s = 0; s < model->support_count; s++) {
        const FrameSupport *support = &model->supports[s];
        bool was_active = state->supports[s].active;
        state->supports[s].active = frame_alive(support->life, stage) && state->nodes[support->node].active;
        *changed |= changes_in(support->life, stage);
        if (state->supports[s].active && !was_active && support->fit == FRAME_FABRICATED)
            bring_back(frame, state, s);
    }
    return STATUS_OK;
}
