// The elements' forces and tangents where the nodes now are.
#include "solvers/cable/catenary.h"
#include "solvers/frame/engine.h"

// A slack tie keeps this share of its stiffness in the tangent, and none of its force.
static const double slack_share = 1e-7;

static void set_row(double *row, int at, double factor, const double axis[3]) {
    for (int k = 0; k < 3; k++)
        row[at + k] = factor * axis[k];
}

// A spring between two nodes lies midway between them, and turns by the mean of their rotations.
static void spring_axes(const Frame *frame, const FrameState *state, const FrameElement *element, Triad *axes,
                        double turn[3]) {
    const FrameNodeState *first = &state->nodes[element->node[0]];
    memcpy(axes->axis, element->axes, sizeof axes->axis);
    if (element->node[1] < 0) {
        memcpy(turn, first->u + 3, 3 * sizeof *turn);
    } else if (frame->model->large) {
        Rotation second = state->nodes[element->node[1]].rotation;
        rotation_to_vector(rotation_then(rotation_inverse(first->rotation), second), turn);
        *axes = rotation_turn_triad(rotation_spin(first->rotation, (double[3]){turn[0] / 2, turn[1] / 2, turn[2] / 2}),
                                    axes);
    }
}

// For end spins w1 and w2, and the turn t between the ends, the middle spins by (w1 + w2) / 2 - t x (w2 - w1) tan(t /
// 4) / 2t; t itself grows by w2 - w1 along it, and by (t / 2) / sin(t / 2) times that across it.
static void spring_gradient(const Frame *frame, const FrameState *state, const FrameElement *element,
                            double gradient[6][12]) {
    Triad axes;
    double turn[3] = {0}, gap[3], lever[3], lag[3];
    spring_axes(frame, state, element, &axes, turn);
    bool grounded = element->node[1] < 0;
    double angle = fmax(vector_norm(turn), 1e-8), lagging = tan(angle / 4) / (2 * angle),
           across = angle / 2 / sin(angle / 2);
    for (int k = 0; k < 3; k++) {
        set_row(gradient[k], 0, grounded ? 1 : -1, axes.axis[k]);
        set_row(gradient[3 + k], 3, grounded ? 1 : -1, axes.axis[k]);
        if (grounded)
            continue;
        frame_node_offset(frame, state, element->node[0], element->node[1], gap);
        vector_cross(axes.axis[k], gap, lever);
        set_row(gradient[k], 3, 0.5, lever);
        set_row(gradient[k], 6, 1, axes.axis[k]);
        set_row(gradient[k], 9, 0.5, lever);
        vector_cross(lever, turn, lag);
        vector_add(gradient[k] + 3, lagging, lag, 3);
        vector_add(gradient[k] + 9, -lagging, lag, 3);
        set_row(gradient[3 + k], 9, across, axes.axis[k]);
        vector_add(gradient[3 + k] + 9, (1 - across) * vector_dot(turn, axes.axis[k], 3) / (angle * angle), turn, 3);
        set_row(gradient[3 + k], 3, -1, gradient[3 + k] + 9);
    }
}

// Of a member, in the axes that it was last tried in.
void frame_element_gradient(const Frame *frame, const FrameState *state, int e, double gradient[6][12]) {
    const FrameElement *element = &frame->model->elements[e];
    const Member *member = &frame->members[e];
    memset(gradient, 0, 6 * sizeof *gradient);
    if (element->type == FRAME_SPRING) {
        spring_gradient(frame, state, element, gradient);
        return;
    }
    for (int end = 0; end < 2; end++) {
        double sign = end ? 1 : -1, tilt = sign / member->length;
        set_row(gradient[BASIC_STRETCH], 6 * end, sign, member->axes[0]);
        if (element->type != FRAME_BEAM)
            continue;
        set_row(gradient[BASIC_TWIST], 6 * end + 3, sign, member->axes[0]);
        set_row(gradient[BASIC_Y1 + end], 6 * end + 3, 1, member->axes[1]);
        set_row(gradient[BASIC_Z1 + end], 6 * end + 3, 1, member->axes[2]);
        for (int k = 0; k < 2; k++) {
            set_row(gradient[BASIC_Y1 + k], 6 * end, tilt, member->axes[2]);
            set_row(gradient[BASIC_Z1 + k], 6 * end, -tilt, member->axes[1]);
        }
    }
}

static void deform_spring(const Frame *frame, const FrameState *state, int e) {
    const FrameElement *element = &frame->model->elements[e];
    double *deformation = frame->members[e].deformation;
    const double *first = state->nodes[element->node[0]].u;
    if (element->node[1] < 0) {
        vector_to_local((const double *)element->axes, first, deformation);
        vector_to_local((const double *)element->axes, first + 3, deformation + 3);
    } else if (frame->model->large) {
        Triad axes;
        double turn[3], gap[3], drawn[3];
        spring_axes(frame, state, element, &axes, turn);
        frame_node_offset(frame, state, element->node[0], element->node[1], gap);
        frame_drawn_chord(frame->model, element, drawn);
        for (int k = 0; k < 3; k++) {
            deformation[k] = vector_dot(axes.axis[k], gap, 3) - vector_dot(element->axes[k], drawn, 3);
            deformation[3 + k] = vector_dot(axes.axis[k], turn, 3);
        }
    } else {
        double gradient[6][12];
        frame_element_gradient(frame, state, e, gradient);
        for (int k = 0; k < 6; k++)
            deformation[k] =
                vector_dot(gradient[k], first, 6) + vector_dot(gradient[k] + 6, state->nodes[element->node[1]].u, 6);
    }
}

static void deform_slightly(const FrameElement *element, const double first[6], const double second[6],
                            Member *member) {
    double shift[3] = {second[0] - first[0], second[1] - first[1], second[2] - first[2]}, moved[3], turn[2][3];
    vector_to_local((const double *)element->axes, shift, moved);
    member->deformation[BASIC_STRETCH] = moved[0];
    if (element->type != FRAME_BEAM)
        return;
    vector_to_local((const double *)element->axes, first + 3, turn[0]);
    vector_to_local((const double *)element->axes, second + 3, turn[1]);
    member->deformation[BASIC_TWIST] = turn[1][0] - turn[0][0];
    for (int end = 0; end < 2; end++) {
        member->deformation[BASIC_Y1 + end] = turn[end][1] + moved[2] / member->length;
        member->deformation[BASIC_Z1 + end] = turn[end][2] - moved[1] / member->length;
    }
}

// Sets the member's trial deformation; and `beam`, for a beam under large displacement.
Status frame_element_deform(Work *work, Frame *frame, const FrameState *state, int e, Corotational *beam) {
    const FrameElement *element = &frame->model->elements[e];
    const FrameElementState *now = &state->elements[e];
    Member *member = &frame->members[e];
    if (element->type == FRAME_SPRING) {
        deform_spring(frame, state, e);
        return STATUS_OK;
    }
    const FrameNodeState *first = &state->nodes[element->node[0]], *second = &state->nodes[element->node[1]];
    if (!frame->model->large) {
        deform_slightly(element, first->u, second->u, member);
        return STATUS_OK;
    }
    double chord[3];
    frame_node_offset(frame, state, element->node[0], element->node[1], chord);
    member->chord_length = vector_norm(chord);
    if (!(member->chord_length > 1e-9 * member->length))
        return FAIL(work, STATUS_UNSOLVED, "the ends of element '%s' meet", element->name);
    set_row(member->axes[0], 0, 1 / member->chord_length, chord);
    if (element->type != FRAME_BEAM) {
        member->deformation[BASIC_STRETCH] = member->chord_length - now->length;
        return STATUS_OK;
    }
    Triad ends[2] = {rotation_turn_triad(first->rotation, &now->ends[0]),
                     rotation_turn_triad(second->rotation, &now->ends[1])};
    if (!corotational_update(beam, chord, &ends[0], &ends[1], now->length, member->curved))
        return FAIL(work, STATUS_UNSOLVED, "an end of beam '%s' turns too far from its chord", element->name);
    memcpy(member->deformation, beam->deformation, sizeof member->deformation);
    Triad axes = corotational_axes(beam);
    memcpy(member->axes, axes.axis, sizeof member->axes);
    return STATUS_OK;
}

static void load_now(const Member *member, const FrameElementState *now, double share, double load[4]) {
    for (int k = 0; k < 4; k++)
        load[k] = now->load[k] + share * member->change.load[k];
}

// Sets the trial basic forces, and points `stiffness` at their tangent, which may be written in `room`.
static Status find_basic_forces(Work *work, Frame *frame, const FrameState *state, int e, const Trial *trial,
                                double *room, const double **stiffness) {
    const FrameElement *element = &frame->model->elements[e];
    const FrameElementState *now = &state->elements[e];
    Member *member = &frame->members[e];
    int size = element->type == FRAME_BEAM || element->type == FRAME_SPRING ? 6 : 1;
    double change[6];
    memcpy(change, member->change.start, sizeof change);
    vector_add(change, trial->share, member->ramp, 6);
    for (int k = 0; k < size; k++)
        vector_add(change, member->deformation[k] - now->deformation[k], member->stiffness[k], 6);
    for (int k = 0; element->type == FRAME_BEAM && k < 4; k++)
        vector_add(change, member->local_load[k] - now->local_load[k], member->load_gain[k], 6);
    for (int k = 0; k < 6; k++) {
        member->elastic[k] = now->elastic[k] + change[k];
        member->force[k] = trial->frozen ? now->force[k] + change[k] : member->elastic[k];
    }
    *stiffness = (const double *)member->stiffness;
    double tension = trial->frozen ? now->elastic[0] : member->elastic[0];
    if (element->type == FRAME_TIE && (element->pushes ? tension > 0 : tension < 0)) {
        member->force[0] = 0;
        room[0] = slack_share * member->stiffness[0][0];
        *stiffness = room;
    } else if (element->law && !trial->frozen) {
        double deformation[6];
        for (int k = 0; k < 6; k++)
            deformation[k] = member->deformation[k] - now->origin[k];
        *stiffness = memcpy(room, member->stiffness, sizeof member->stiffness);
        if (!element->law->respond(element->law->data, deformation, member->local_load,
                                   state->history + member->first_history, frame->trial_history + member->first_history,
                                   member->force, room))
            return FAIL(work, STATUS_UNSOLVED, "element '%s' cannot follow its hysteresis law", element->name);
    }
    return STATUS_OK;
}

static bool wants_tangent(const Trial *trial) {
    return trial->tangent || trial->matrix;
}

static void give_matrix(const Frame *frame, int e, const double matrix[144], const Trial *trial) {
    if (trial->matrix)
        memcpy(trial->matrix, matrix, 144 * sizeof *matrix);
    else
        frame_add_element_matrix(frame, e, matrix, trial->tangent);
}

// [K -K; -K K] on the two nodes' translations.
static void give_pair(const Frame *frame, int e, const double block[9], const Trial *trial) {
    if (!trial->matrix)
        frame_assemble_pair(frame, frame->model->elements[e].node, block, trial->tangent);
    for (int k = 0; trial->matrix && k < 12; k++)
        set_row(trial->matrix + 12 * (k / 6 * 6 + k % 3), k / 3 % 2 * 6, k / 6 == k / 3 % 2 ? 1 : -1,
                block + 3 * (k % 3));
}

// K = (k - N / L) x x' + N / L I
static void push_axially(Frame *frame, int e, double stiffness, const Trial *trial) {
    Member *member = &frame->members[e];
    const double *x = member->axes[0];
    memset(member->end_forces, 0, sizeof member->end_forces);
    set_row(member->end_forces, 0, -member->force[0], x);
    set_row(member->end_forces, 6, member->force[0], x);
    if (!wants_tangent(trial))
        return;
    set_row(member->tension_rate, 0, -stiffness, x);
    set_row(member->tension_rate, 6, stiffness, x);
    double sideways = frame->model->large ? member->force[0] / member->chord_length : 0, block[9];
    for (int i = 0; i < 3; i++) {
        set_row(block, 3 * i, (stiffness - sideways) * x[i], x);
        block[4 * i] += sideways + trial->steadying / member->length;
    }
    give_pair(frame, e, block, trial);
}

// A spring's force and moment turn with it, by the mean spin of its nodes. This is the symmetric part of that.
static void add_spring_geometry(const Frame *frame, const FrameState *state, int e, double *matrix) {
    const int *node = frame->model->elements[e].node;
    const double *force = frame->members[e].end_forces + 6;
    double gap[3], moment[3];
    frame_node_offset(frame, state, node[0], node[1], gap);
    for (int k = 0; k < 3; k++)
        moment[k] = (force[3 + k] - frame->members[e].end_forces[3 + k]) / 2;
    for (int i = 0; i < 3; i++) {
        double axis[3] = {0}, turned[3], twisted[3];
        axis[i] = 1;
        vector_cross(axis, moment, twisted);
        vector_cross(axis, force, turned);
        for (int j = 0; j < 3; j++) {
            double lever = (force[i] * gap[j] + gap[i] * force[j]) / 2 - (i == j ? vector_dot(force, gap, 3) : 0);
            matrix[12 * (9 + j) + 3 + i] += twisted[j] / 2;
            matrix[12 * (3 + i) + 9 + j] += twisted[j] / 2;
            for (int a = 0; a < 12; a += 6) {
                for (int b = 0; b < 12; b += 6) {
                    matrix[12 * (a + j) + b + 3 + i] += (a ? 0.5 : -0.5) * turned[j];
                    matrix[12 * (b + 3 + i) + a + j] += (a ? 0.5 : -0.5) * turned[j];
                    matrix[12 * (a + 3 + j) + b + 3 + i] += lever / 4;
                }
            }
        }
    }
}

// f = B' q and K = B' k B
static void push_by_gradient(Frame *frame, const FrameState *state, int e, const double *stiffness,
                             const Trial *trial) {
    Member *member = &frame->members[e];
    double gradient[6][12];
    frame_element_gradient(frame, state, e, gradient);
    memset(member->end_forces, 0, sizeof member->end_forces);
    for (int k = 0; k < 6; k++)
        vector_add(member->end_forces, member->force[k], gradient[k], 12);
    if (!wants_tangent(trial))
        return;
    double matrix[144] = {0};
    for (int i = 0; i < 6; i++) {
        double row[12] = {0};
        for (int k = 0; k < 6; k++)
            if (stiffness[6 * i + k] != 0)
                vector_add(row, stiffness[6 * i + k], gradient[k], 12);
        for (int j = 0; j < 12; j++)
            if (gradient[i][j] != 0)
                vector_add(matrix + 12 * j, gradient[i][j], row, 12);
    }
    if (frame->model->large && frame->model->elements[e].node[1] >= 0)
        add_spring_geometry(frame, state, e, matrix);
    give_matrix(frame, e, matrix, trial);
}

static Status try_basic(Work *work, Frame *frame, const FrameState *state, int e, const Trial *trial) {
    FrameElementType type = frame->model->elements[e].type;
    Member *member = &frame->members[e];
    Corotational beam;
    double load[4], room[36];
    const double *stiffness;
    TRY(frame_element_deform(work, frame, state, e, &beam));
    load_now(member, &state->elements[e], trial->share, load);
    if (type == FRAME_BEAM) {
        vector_to_local((const double *)member->axes, load, member->local_load);
        member->local_load[3] = load[3];
    }
    TRY(find_basic_forces(work, frame, state, e, trial, room, &stiffness));
    if (type == FRAME_TRUSS || type == FRAME_TIE) {
        push_axially(frame, e, stiffness[0], trial);
    } else if (type == FRAME_BEAM && frame->model->large) {
        corotational_forces(&beam, member->force, member->end_forces);
        if (wants_tangent(trial)) {
            double matrix[144];
            corotational_forces(&beam, stiffness, member->tension_rate);
            corotational_tangent(&beam, member->force, stiffness, matrix);
            give_matrix(frame, e, matrix, trial);
        }
    } else {
        push_by_gradient(frame, state, e, stiffness, trial);
    }
    for (int end = 0; end < 12; end += 6) {
        vector_add(member->end_forces + end, -loaded_length(frame, state, e) / 2, load, 3);
        vector_add(member->end_forces + end + 3, -load[3] * member->length / 2, member->axes[0], 3);
    }
    return STATUS_OK;
}

// A catenary's basic force is its pull on its first end.
static Status try_catenary(Work *work, Frame *frame, const FrameState *state, int e, const Trial *trial) {
    const FrameElement *element = &frame->model->elements[e];
    const FrameElementState *now = &state->elements[e];
    Member *member = &frame->members[e];
    double chord[3], load[4];
    frame_node_offset(frame, state, element->node[0], element->node[1], chord);
    load_now(member, now, trial->share, load);
    Catenary cable = {.length = now->length,
                      .stiffness = element->section->modulus * element->section->area,
                      .load = {load[0], load[1], load[2]},
                      .strain = now->strain + trial->share * catenary_strain_change(frame, e)};
    CatenaryForces forces;
    TRY_IN(work, catenary_solve(work, &cable, chord, now->force, &forces), "element '%s'", element->name);
    for (int k = 0; k < 3; k++) {
        member->force[k] = forces.start[k];
        member->end_forces[k] = -forces.start[k];
        member->end_forces[6 + k] = -forces.end[k];
        forces.tangent[k][k] += trial->steadying / member->length;
    }
    if (wants_tangent(trial))
        give_pair(frame, e, (const double *)forces.tangent, trial);
    return STATUS_OK;
}

Status frame_element_try(Work *work, Frame *frame, const FrameState *state, int e, const Trial *trial) {
    bool hangs = frame->model->elements[e].type == FRAME_CATENARY;
    return hangs ? try_catenary(work, frame, state, e, trial) : try_basic(work, frame, state, e, trial);
}

// Fills frame->unbalance, and the tangent if it is asked for.
Status frame_elements_try(Work *work, Frame *frame, const FrameState *state, const Trial *trial) {
    const FrameModel *model = frame->model;
    double peak[6] = {0};
    if (trial->tangent) {
        band_clear(trial->tangent);
        trial->tangent->upper = NULL;
    }
    for (int n = 0; n < model->node_count; n++)
        for (int k = 0; k < 6; k++)
            frame->unbalance[n][k] = state->nodes[n].load[k] + trial->share * frame->load_change[n][k];
    for (int e = 0; e < model->element_count; e++) {
        const FrameElement *element = &model->elements[e];
        if (!state->elements[e].active || element->type == FRAME_RIGID)
            continue;
        TRY(frame_element_try(work, frame, state, e, trial));
        for (int end = 0; end < 2 && element->node[end] >= 0; end++) {
            const double *force = frame->members[e].end_forces + 6 * end;
            vector_add(frame->unbalance[element->node[end]], -1, force, 6);
            for (int k = 0; k < 6; k++)
                peak[k] = fabs(force[k]) > peak[k] ? fabs(force[k]) : peak[k];
        }
    }
    frame->force_scale = force_size(frame, peak);
    if (trial->tangent && model->large && frame->has_arms)
        frame_assemble_arms(frame, state, trial->tangent);
    return STATUS_OK;
}
