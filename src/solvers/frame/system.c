// Tangents, masses and small movements about a state.
#include "solvers/frame/engine.h"

Status frame_open(Work *work, Frame *frame, const FrameState *state) {
    frame_step_open(frame, state, state->day);
    TRY(frame_equations_number(work, frame, state));
    TRY(frame_equations_impose(work, frame));
    return frame_step_stiffen(work, frame, state);
}

Status frame_tangent(Work *work, Frame *frame, const FrameState *state, Band *stiffness) {
    return frame_elements_try(work, frame, state, &(Trial){.frozen = true, .tangent = stiffness});
}

Status frame_element_tangent(Work *work, Frame *frame, const FrameState *state, int element, double matrix[144]) {
    memset(matrix, 0, 144 * sizeof *matrix);
    if (!state->elements[element].active || frame->model->elements[element].type == FRAME_RIGID)
        return STATUS_OK;
    return frame_element_try(work, frame, state, element, &(Trial){.frozen = true, .matrix = matrix});
}

// Half of the member's mass times its section's radii of gyration squared, about each of its axes.
static void add_rotary_inertia(const Frame *frame, const FrameState *state, int e, int end, double mass,
                               FrameNodeMass *node) {
    const FrameElement *element = &frame->model->elements[e];
    const FrameSection *section = element->section;
    Triad axes = rotation_turn_triad(state->nodes[element->node[end]].rotation, &state->elements[e].ends[end]);
    const double moments[3][3] = {
        {section->iy + section->iz, 0, 0}, {0, section->iy, -section->iyz}, {0, -section->iyz, section->iz}};
    for (int a = 0; a < 3; a++)
        for (int b = 0; b < 3; b++)
            for (int i = 0; moments[a][b] != 0 && i < 3; i++)
                vector_add(node->inertia[i], mass / section->area * moments[a][b] * axes.axis[a][i], axes.axis[b], 3);
}

void frame_node_masses(const Frame *frame, const FrameState *state, bool rotary, FrameNodeMass *masses) {
    const FrameModel *model = frame->model;
    for (int n = 0; n < model->node_count; n++) {
        double mass = fmax(0, state->nodes[n].mass);
        masses[n] = (FrameNodeMass){.mass = {mass, mass, mass}};
    }
    for (int m = 0; m < model->mass_count; m++) {
        const FrameMass *mass = &model->masses[m];
        for (int k = 0; k < 3 && frame_alive(mass->life, state->stage) && state->nodes[mass->node].active; k++) {
            masses[mass->node].mass[k] += mass->mass[k];
            masses[mass->node].inertia[k][k] += mass->mass[3 + k];
        }
    }
    for (int e = 0; e < model->element_count; e++) {
        const FrameElement *element = &model->elements[e];
        if (!state->elements[e].active || !element->section)
            continue;
        double half = loaded_length(frame, state, e) / 2;
        for (int end = 0; end < 2; end++) {
            for (int k = 0; k < 3; k++)
                masses[element->node[end]].mass[k] += half * (element->mass + fmax(0, state->elements[e].mass));
            if (rotary && element->type == FRAME_BEAM)
                add_rotary_inertia(frame, state, e, end, half * element->mass, &masses[element->node[end]]);
        }
    }
}

void frame_add_masses(const Frame *frame, const FrameNodeMass *masses, Band *band) {
    for (int n = 0; n < frame->model->node_count; n++) {
        double matrix[36] = {0};
        for (int k = 0; k < 3; k++) {
            matrix[7 * k] = masses[n].mass[k];
            memcpy(matrix + 6 * (3 + k) + 3, masses[n].inertia[k], sizeof masses[n].inertia[k]);
        }
        frame_add_node_matrix(frame, n, matrix, band);
    }
}

void frame_element_basis(const Frame *frame, const FrameState *state, int element, double gradient[6][12],
                         double stiffness[6][6]) {
    frame_element_gradient(frame, state, element, gradient);
    memcpy(stiffness, frame->members[element].stiffness, sizeof frame->members[element].stiffness);
}

static void commit_trial(Frame *frame, FrameState *state, const double (*applied)[6], double factor) {
    for (int n = 0; applied && n < frame->model->node_count; n++)
        vector_add(frame->unbalance[n], factor, applied[n], 6);
    state->load_factor = 1;
    frame_supports_react(frame, state);
    frame_step_commit(frame, state, false);
}

// The state with no force and no movement, but with the same ties slack.
static void empty_probe(Frame *frame, const FrameState *state) {
    FrameState *probe = &frame->probe;
    probe->stage = state->stage;
    probe->day = state->day;
    for (int n = 0; n < frame->model->node_count; n++)
        probe->nodes[n] = (FrameNodeState){.active = state->nodes[n].active};
    for (int e = 0; e < frame->model->element_count; e++) {
        FrameElementState *now = &probe->elements[e];
        memset(now->force, 0, sizeof now->force);
        memset(now->deformation, 0, sizeof now->deformation);
        now->elastic[0] = state->elements[e].elastic[0];
        now->active = state->elements[e].active;
    }
    memcpy(probe->bonds, state->bonds, (size_t)frame->model->tendon_count * sizeof *state->bonds);
    memset(probe->concrete, 0, (size_t)frame->station_count * sizeof *probe->concrete);
}

typedef struct Push {
    const double (*movement)[6], (*applied)[6], (*extra)[6];
} Push;

static Status probe(Work *work, Frame *frame, const FrameState *state, Push push, double factor,
                    FrameResponse *response) {
    if (frame->model->large)
        frame_state_copy(frame, state, &frame->probe);
    else
        empty_probe(frame, state);
    for (int n = 0; n < frame->model->node_count; n++)
        frame_node_move(frame, &frame->probe.nodes[n], push.movement[n], factor);
    for (int e = 0; push.extra && e < frame->model->element_count; e++)
        vector_add(frame->members[e].change.start, factor, push.extra[e], 6);
    TRY(frame_elements_try(work, frame, &frame->probe, &(Trial){.frozen = true}));
    for (int e = 0; push.extra && e < frame->model->element_count; e++)
        memset(frame->members[e].change.start, 0, sizeof push.extra[e]);
    commit_trial(frame, &frame->probe, push.applied, factor);
    return frame_response(work, frame, &frame->probe, response);
}

// Under large displacement this is a central difference.
Status frame_linear_response(Work *work, Frame *frame, const FrameState *state, const double (*movement)[6],
                             const double (*applied)[6], const double (*extra)[6], FrameResponse *response) {
    const FrameModel *model = frame->model;
    Push push = {movement, applied, extra};
    if (!frame->probe_response.values) {
        TRY(frame_state_create(work, frame, &frame->probe));
        TRY(frame_response_create(work, frame, &frame->probe_response));
    }
    if (!model->large)
        return probe(work, frame, state, push, 1, response);
    double size = 0;
    for (int n = 0; n < model->node_count; n++)
        size = fmax(size, movement_size(frame, movement[n]));
    double factor = size > 0 ? 1e-6 * frame->lever / size : 1;
    TRY(probe(work, frame, state, push, factor, response));
    TRY(probe(work, frame, state, push, -factor, &frame->probe_response));
    frame_response_add(response, -1, &frame->probe_response);
    vector_scale(response->values, 0.5 / factor, response->count);
    return STATUS_OK;
}

Status frame_unbalance(Work *work, Frame *frame, const FrameState *state, double *unbalance, Band *stiffness) {
    frame_equations_follow_arms(frame, state);
    TRY(frame_elements_try(work, frame, state, &(Trial){.tangent = stiffness}));
    frame_reduce(frame, (const double(*)[6])frame->unbalance, unbalance);
    return STATUS_OK;
}

void frame_commit(Frame *frame, FrameState *state, const double (*applied)[6]) {
    memcpy(state->history, frame->trial_history, (size_t)frame->history_count * sizeof *state->history);
    commit_trial(frame, state, applied, 1);
}
