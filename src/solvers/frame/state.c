// States, and the results that they hold.
#include "base/constants.h"
#include "solvers/frame/engine.h"

Status frame_state_create(Work *work, const Frame *frame, FrameState *state) {
    const FrameModel *model = frame->model;
    *state = (FrameState){.stage = -1, .load_factor = 1};
    NEW(work, state->nodes, model->node_count);
    NEW(work, state->elements, model->element_count);
    NEW(work, state->supports, model->support_count);
    NEW(work, state->strands, frame->strand_count);
    NEW(work, state->bonds, model->tendon_count);
    NEW(work, state->concrete, frame->station_count);
    NEW(work, state->history, frame->history_count);
    for (int n = 0; n < model->node_count; n++)
        state->nodes[n].rotation = ROTATION_NONE;
    return STATUS_OK;
}

#define COPY_ARRAY(member, count) (copy.member = memcpy(to->member, from->member, (size_t)(count) * sizeof *to->member))

void frame_state_copy(const Frame *frame, const FrameState *from, FrameState *to) {
    const FrameModel *model = frame->model;
    FrameState copy = *from;
    COPY_ARRAY(nodes, model->node_count);
    COPY_ARRAY(elements, model->element_count);
    COPY_ARRAY(supports, model->support_count);
    COPY_ARRAY(strands, frame->strand_count);
    COPY_ARRAY(bonds, model->tendon_count);
    COPY_ARRAY(concrete, frame->station_count);
    COPY_ARRAY(history, frame->history_count);
    *to = copy;
}

Status frame_response_create(Work *work, const Frame *frame, FrameResponse *response) {
    const FrameModel *model = frame->model;
    int forces = 6 * FRAME_PLACES * model->element_count, ends = 6 * model->node_count + 9 * model->support_count;
    response->count = ends + 2 * forces + frame->stress_count;
    NEW(work, response->values, response->count);
    response->displacement = (void *)response->values;
    response->reaction = response->displacement + model->node_count;
    response->bearing = (void *)(response->reaction + model->support_count);
    response->force = (void *)(response->values + ends);
    response->concrete = response->force + model->element_count;
    response->stress = response->values + ends + 2 * forces;
    return STATUS_OK;
}

void frame_response_add(FrameResponse *to, double factor, const FrameResponse *from) {
    vector_add(to->values, factor, from->values, to->count);
}

double *frame_stresses(const Frame *frame, const FrameResponse *response, int element, int place) {
    const FrameSection *section = frame->model->elements[element].section;
    return response->stress + frame->members[element].first_stress + (section ? place * section->point_count : 0);
}

// The rotation vector, with as many whole turns as the node has made.
static void unwrap_rotation(const FrameNodeState *node, double vector[3]) {
    rotation_to_vector(node->rotation, vector);
    double angle = vector_norm(vector), summed = vector_norm(node->u + 3);
    if (summed < PI / 2)
        return;
    if (angle < 1e-6) {
        memcpy(vector, node->u + 3, 3 * sizeof *vector);
        return;
    }
    double turns = round((vector_dot(vector, node->u + 3, 3) / angle - angle) / (2 * PI));
    vector_scale(vector, 1 + 2 * PI * turns / angle, 3);
}

// stress = N / A - z by - y bz, where [Iy Iyz; Iyz Iz] (by, bz) = (My, Mz)
static void add_stresses(const FrameElement *element, const double force[6], double *stress) {
    const FrameSection *section = element->section;
    double mean = force[FRAME_N] / section->area, by = 0, bz = 0;
    if (element->type == FRAME_BEAM) {
        double inverse = 1 / (section->iy * section->iz - section->iyz * section->iyz);
        by = (section->iz * force[FRAME_MY] - section->iyz * force[FRAME_MZ]) * inverse;
        bz = (section->iy * force[FRAME_MZ] - section->iyz * force[FRAME_MY]) * inverse;
    }
    for (int p = 0; p < section->point_count; p++)
        stress[p] += mean - section->points[p].z * by - section->points[p].y * bz;
}

static void respond_element(const Frame *frame, const FrameState *state, int e, FrameResponse *response) {
    const FrameElement *element = &frame->model->elements[e];
    const FrameElementState *now = &state->elements[e];
    const Member *member = &frame->members[e];
    memcpy(response->force[e], now->section, sizeof now->section);
    memcpy(response->concrete[e], now->section, sizeof now->section);
    for (int place = 0; element->section && place < FRAME_PLACES; place++) {
        double *concrete = response->concrete[e][place];
        if (is_member(element)) {
            // The stations leave out the moments of a beam's own bowing; they go to the main material.
            double plain[6];
            frame_section_forces(member->length, place / 2.0, now->force, now->local_load, plain);
            const double *kept = state->concrete[member->first_station + member->place[place]];
            for (int k = 0; k < 6; k++)
                concrete[k] = kept[k] + (concrete[k] - plain[k]);
        }
        add_stresses(element, concrete, frame_stresses(frame, response, e, place));
    }
}

Status frame_response(Work *work, Frame *frame, const FrameState *state, FrameResponse *response) {
    const FrameModel *model = frame->model;
    memset(response->values, 0, (size_t)response->count * sizeof *response->values);
    for (int n = 0; n < model->node_count; n++) {
        if (!state->nodes[n].active)
            continue;
        memcpy(response->displacement[n], state->nodes[n].u, sizeof state->nodes[n].u);
        if (model->large)
            unwrap_rotation(&state->nodes[n], response->displacement[n] + 3);
    }
    for (int s = 0; s < model->support_count; s++) {
        memcpy(response->reaction[s], state->supports[s].reaction, sizeof state->supports[s].reaction);
        vector_to_local((const double *)model->supports[s].axes, response->reaction[s], response->bearing[s]);
    }
    for (int e = 0; e < model->element_count; e++)
        if (state->elements[e].active)
            respond_element(frame, state, e, response);
    bool finite = true;
    for (int k = 0; k < response->count; k++)
        finite &= fabs(response->values[k]) < INFINITY;
    return finite ? STATUS_OK : FAIL(work, STATUS_UNSOLVED, "a result is too large to be a number");
}

void frame_add_section_forces(const Frame *frame, const FrameState *state, int element, int place,
                              const double force[6], FrameResponse *response) {
    const FrameElement *beam = &frame->model->elements[element];
    const Member *member = &frame->members[element];
    double own[6];
    frame_station_concrete_share(frame, state, element, member->first_station + member->place[place], force, own);
    vector_add(response->force[element][place], 1, force, 6);
    vector_add(response->concrete[element][place], 1, own, 6);
    add_stresses(beam, own, frame_stresses(frame, response, element, place));
}

const double *frame_law_history(const Frame *frame, const FrameState *state, int element) {
    return state->history + frame->members[element].first_history;
}
