// Numbers the equations of a stage. Rigidly linked nodes make one body, and a body's equations are the movements that
// its supports leave free. So links and skew bearings are exact, with no stiff springs.
#include "numerics/renumber.h"
#include "solvers/frame/engine.h"

static const double independent = 1e-7; // what must be left of a unit vector for it to be a new direction

// The global freedoms that a plane model leaves out.
static const unsigned out_of_plane[] = {
    [FRAME_SPACE] = 0,
    [FRAME_PLANE_XZ] = 1U << FRAME_UY | 1U << FRAME_RX | 1U << FRAME_RZ,
    [FRAME_PLANE_XY] = 1U << FRAME_UZ | 1U << FRAME_RX | 1U << FRAME_RY,
    [FRAME_PLANE_YZ] = 1U << FRAME_UX | 1U << FRAME_RY | 1U << FRAME_RZ,
};

// Orthonormal directions in a body's six freedoms.
typedef struct Span {
    double vector[6][6];
    int count;
} Span;

static bool span_add(Span *span, const double direction[6], double least) {
    if (span->count == 6)
        return false;
    double *vector = memcpy(span->vector[span->count], direction, sizeof span->vector[0]);
    for (int pass = 0; pass < 2; pass++)
        for (int k = 0; k < span->count; k++)
            vector_add(vector, -vector_dot(vector, span->vector[k], 6), span->vector[k], 6);
    double size = sqrt(vector_dot(vector, vector, 6));
    if (size <= least)
        return false;
    for (int k = 0; k < 6; k++)
        vector[k] /= size;
    span->count++;
    return true;
}

void frame_node_offset(const Frame *frame, const FrameState *state, int from, int to, double offset[3]) {
    const FrameNode *nodes = frame->model->nodes;
    for (int k = 0; k < 3; k++) {
        offset[k] = nodes[to].at[k] - nodes[from].at[k];
        if (frame->model->large)
            offset[k] += state->nodes[to].u[k] - state->nodes[from].u[k];
    }
}

static int find_root(int *parent, int node) {
    while (parent[node] != node)
        node = parent[node] = parent[parent[node]];
    return node;
}

// A supported node is the master if there is one, so that its support stays exact when the body turns far.
static void form_bodies(Frame *frame, const FrameState *state, int *parent) {
    const FrameModel *model = frame->model;
    for (int n = 0; n < model->node_count; n++)
        parent[n] = n;
    for (int e = 0; e < model->element_count; e++) {
        if (model->elements[e].type == FRAME_RIGID && state->elements[e].active) {
            int first = find_root(parent, model->elements[e].node[0]);
            parent[find_root(parent, model->elements[e].node[1])] = first;
        }
    }
    frame->body_count = 0;
    frame->has_arms = false;
    for (int n = 0; n < model->node_count; n++) {
        frame->body_of[n] = -1;
        if (state->nodes[n].active && parent[n] == n) {
            frame->body_of[n] = frame->body_count;
            frame->bodies[frame->body_count++] = (Body){.master = n};
        }
    }
    for (int n = 0; n < model->node_count; n++)
        frame->body_of[n] = frame->body_of[find_root(parent, n)];
    for (int s = model->support_count - 1; s >= 0; s--)
        if (state->supports[s].active && model->supports[s].spring < 0)
            frame->bodies[frame->body_of[model->supports[s].node]].master = model->supports[s].node;
    for (int n = 0; n < model->node_count; n++) {
        Body *body = frame->body_of[n] < 0 ? NULL : &frame->bodies[frame->body_of[n]];
        if (body && body->master != n) {
            double arm[3];
            frame_node_offset(frame, state, body->master, n, arm);
            body->has_arms |= vector_norm(arm) > 0;
            frame->has_arms = true;
        }
    }
}

static void resist(Body *body, const double axis[3]) {
    double square = vector_dot(axis, axis, 3);
    for (int i = 0; square > 1e-20 && i < 3; i++)
        vector_add(body->resisted[i], axis[i] / square, axis, 3);
}

static void gather_holds(Frame *frame, const FrameState *state) {
    const FrameModel *model = frame->model;
    for (int s = 0; s < model->support_count; s++)
        for (int k = 0; k < 6 && state->supports[s].active; k++)
            frame->bodies[frame->body_of[model->supports[s].node]].hold_count += model->supports[s].fixed[k];
    frame->hold_count = 0;
    for (int b = 0; b < frame->body_count; b++) {
        frame->bodies[b].first_hold = frame->hold_count;
        frame->hold_count += frame->bodies[b].hold_count;
        frame->bodies[b].hold_count = 0;
    }
    for (int s = 0; s < model->support_count; s++) {
        const FrameSupport *support = &model->supports[s];
        for (int k = 0; k < 6 && state->supports[s].active; k++) {
            if (!support->fixed[k])
                continue;
            Body *body = &frame->bodies[frame->body_of[support->node]];
            Hold *hold = &frame->holds[body->first_hold + body->hold_count++];
            *hold = (Hold){.support = s, .freedom = k};
            memcpy(hold->row + k / 3 * 3, support->axes[k % 3], sizeof support->axes[0]);
            if (k < 3) {
                double arm[3];
                for (int i = 0; i < 3; i++)
                    arm[i] = model->nodes[support->node].at[i] - model->nodes[body->master].at[i] + support->arm[i];
                vector_cross(arm, support->axes[k], hold->row + 3);
            }
            resist(body, hold->row + 3);
        }
    }
}

static void find_resisted_rotations(Frame *frame, const FrameState *state) {
    static const int moments[3] = {FRAME_T, FRAME_MY, FRAME_MZ};
    for (int e = 0; e < frame->model->element_count; e++) {
        const FrameElement *element = &frame->model->elements[e];
        const FrameElementState *now = &state->elements[e];
        if (!now->active || (element->type != FRAME_BEAM && element->type != FRAME_SPRING))
            continue;
        double gradient[6][12];
        if (element->type == FRAME_SPRING)
            frame_element_gradient(frame, state, e, gradient);
        for (int end = 0; end < 2 && element->node[end] >= 0; end++) {
            Body *body = &frame->bodies[frame->body_of[element->node[end]]];
            unsigned released = now->released >> 6 * end | ((now->released | now->released >> 6) & 1U << FRAME_T);
            for (int k = 0; element->type == FRAME_BEAM && k < 3; k++)
                if (!(released & 1U << moments[k]))
                    resist(body, frame->members[e].axes[k]);
            for (int k = 0; element->type == FRAME_SPRING && k < 6; k++)
                if (element->spring[k] > 0)
                    resist(body, gradient[k] + 6 * end + 3);
        }
    }
}

// Supports that hold the same movement twice share its force evenly: dual = Q' (A' A)^-1 A', with A = rows Q'.
static void find_duals(Hold *holds, int count, const Span *held) {
    int size = held->count;
    double gram[6][12] = {{0}};
    for (int i = 0; i < size; i++) {
        for (int h = 0; h < count; h++)
            for (int j = 0; j < size; j++)
                gram[i][j] +=
                    vector_dot(holds[h].row, held->vector[i], 6) * vector_dot(holds[h].row, held->vector[j], 6);
        memcpy(gram[i] + 6, held->vector[i], sizeof held->vector[i]);
    }
    for (int i = 0; i < size; i++) {
        vector_scale(gram[i], 1 / gram[i][i], 12);
        for (int j = 0; j < size; j++)
            if (j != i)
                vector_add(gram[j], -gram[j][i], gram[i], 12);
    }
    for (int h = 0; h < count; h++)
        for (int i = 0; i < size; i++)
            vector_add(holds[h].dual, vector_dot(holds[h].row, held->vector[i], 6), gram[i] + 6, 6);
}

// Adds the rotations that nothing resists, such as those of a node of trusses.
static void leave_out_idle_rotations(Body *body, Span *span) {
    Span resisted = {0};
    for (int k = 0; k < 3; k++) {
        const double *sum = body->resisted[k];
        span_add(&resisted, (double[6]){0, 0, 0, sum[0], sum[1], sum[2]}, 1e-11);
    }
    for (int k = 3; k < 6 && resisted.count < 3; k++) {
        double axis[6] = {0};
        axis[k] = 1;
        if (span_add(&resisted, axis, 0.4))
            span_add(span, resisted.vector[resisted.count - 1], independent);
    }
}

static bool resists_all_rotations(const Body *body) {
    double normal[3];
    vector_cross(body->resisted[0], body->resisted[1], normal);
    return vector_dot(normal, body->resisted[2], 3) > 0.5;
}

static int find_basis(Frame *frame, Body *body) {
    static const double unit[6][6] = {{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}, {0, 0, 0, 0, 1}, {0, 0, 0, 0, 0, 1}};
    unsigned left_out = out_of_plane[frame->model->plane];
    if (!body->hold_count && !left_out && resists_all_rotations(body)) {
        memcpy(body->basis, unit, sizeof unit);
        return 6;
    }
    Span span = {0};
    for (int h = 0; h < body->hold_count; h++)
        span_add(&span, frame->holds[body->first_hold + h].row, independent);
    find_duals(frame->holds + body->first_hold, body->hold_count, &span);
    for (int k = 0; k < 6; k++) {
        if (left_out & 1U << k) {
            span_add(&span, unit[k], independent);
            resist(body, unit[k] + 3);
        }
    }
    if (!body->has_arms)
        leave_out_idle_rotations(body, &span);
    int count = 0;
    for (int k = 0; k < 6; k++)
        if (span_add(&span, unit[k], 0.3))
            memcpy(body->basis[count++], span.vector[span.count - 1], sizeof unit[k]);
    return count;
}

static void map_node(Frame *frame, const FrameState *state, int node) {
    const Body *body = &frame->bodies[frame->body_of[node]];
    FrameNodeMap *map = &frame->maps[node];
    double arm[3], swing[3];
    frame_node_offset(frame, state, body->master, node, arm);
    map->first = frame->maps[body->master].first;
    map->count = frame->maps[body->master].count;
    map->plain = true;
    for (int k = 0; k < map->count; k++) {
        double *basis = memcpy(map->basis[k], body->basis[k], sizeof map->basis[k]);
        vector_cross(basis + 3, arm, swing);
        vector_add(basis, 1, swing, 3);
        int used = 0;
        for (int i = 0; i < 6; i++) {
            if (basis[i] != 0) {
                map->freedom[k] = i;
                used += basis[i] == 1 ? 1 : 2;
            }
        }
        map->plain &= used == 1;
    }
}

void frame_equations_follow_arms(Frame *frame, const FrameState *state) {
    for (int n = 0; frame->has_arms && frame->model->large && n < frame->model->node_count; n++)
        if (frame->body_of[n] >= 0 && frame->bodies[frame->body_of[n]].master != n)
            map_node(frame, state, n);
}

static FrameNodeMap *body_map(Frame *frame, int body) {
    return &frame->maps[frame->bodies[body].master];
}

static Status order_bodies(Work *work, Frame *frame, const FrameState *state) {
    const FrameModel *model = frame->model;
    int(*edges)[2], *order, edge_count = 0;
    NEW(work, edges, model->element_count);
    NEW(work, order, frame->body_count);
    for (int e = 0; e < model->element_count; e++) {
        const int *node = model->elements[e].node;
        if (!state->elements[e].active || node[1] < 0)
            continue;
        int a = frame->body_of[node[0]], b = frame->body_of[node[1]];
        if (a != b && body_map(frame, a)->count && body_map(frame, b)->count) {
            edges[edge_count][0] = a;
            edges[edge_count++][1] = b;
        }
    }
    TRY(renumber(work, frame->body_count, (const int(*)[2])edges, edge_count, order));
    frame->equation_count = 0;
    for (int k = 0; k < frame->body_count; k++) {
        FrameNodeMap *map = body_map(frame, order[k]);
        map->first = frame->equation_count;
        for (int i = 0; i < map->count; i++)
            frame->profile[frame->equation_count++] = map->first;
    }
    for (int e = 0; e < edge_count; e++) {
        for (int end = 0; end < 2; end++) {
            const FrameNodeMap *own = body_map(frame, edges[e][end]), *other = body_map(frame, edges[e][1 - end]);
            for (int i = own->first; i < own->first + own->count; i++)
                frame->profile[i] = other->first < frame->profile[i] ? other->first : frame->profile[i];
        }
    }
    return STATUS_OK;
}

Status frame_equations_number(Work *work, Frame *frame, const FrameState *state) {
    const FrameModel *model = frame->model;
    if (frame->numbered_stage == state->stage) {
        frame_equations_follow_arms(frame, state);
        return STATUS_OK;
    }
    form_bodies(frame, state, frame->profile);
    gather_holds(frame, state);
    find_resisted_rotations(frame, state);
    for (int n = 0; n < model->node_count; n++)
        frame->maps[n].count = 0;
    for (int b = 0; b < frame->body_count; b++)
        body_map(frame, b)->count = find_basis(frame, &frame->bodies[b]);
    ArenaMark mark = arena_mark(&work->arena);
    TRY(order_bodies(work, frame, state));
    arena_rewind(&work->arena, mark);
    for (int n = 0; n < model->node_count; n++)
        if (frame->body_of[n] >= 0)
            map_node(frame, state, n);
    frame->numbered_stage = state->stage;
    return frame_band(work, frame, &frame->tangent);
}

Status frame_equations_impose(Work *work, Frame *frame) {
    for (int b = 0; b < frame->body_count; b++) {
        Body *body = &frame->bodies[b];
        const Hold *holds = frame->holds + body->first_hold;
        memset(body->imposed, 0, sizeof body->imposed);
        for (int h = 0; h < body->hold_count; h++)
            vector_add(body->imposed, frame->settlement[holds[h].support][holds[h].freedom], holds[h].dual, 6);
        for (int h = 0; h < body->hold_count; h++) {
            double miss =
                vector_dot(holds[h].row, body->imposed, 6) - frame->settlement[holds[h].support][holds[h].freedom];
            if (fabs(miss) > 1e-6 * vector_peak(body->imposed, 6) + 1e-14)
                return FAIL(work, STATUS_INVALID,
                            "support '%s' cannot move as asked: another support on the same node, or "
                            "rigidly linked to it, holds that movement",
                            frame->model->supports[holds[h].support].name);
        }
    }
    return STATUS_OK;
}

int frame_equation_count(const Frame *frame) {
    return frame->equation_count;
}

Status frame_band(Work *work, const Frame *frame, Band *band) {
    return band_shape(work, band, frame->equation_count, frame->profile);
}

const FrameNodeMap *frame_node_map(const Frame *frame, int node) {
    return &frame->maps[node];
}
