// Between the nodes' six freedoms and the equations.
#include "solvers/frame/engine.h"

static void expand_node(const FrameNodeMap *map, const double *x, double movement[6]) {
    memset(movement, 0, 6 * sizeof *movement);
    for (int k = 0; k < map->count; k++) {
        if (map->plain)
            movement[map->freedom[k]] = x[map->first + k];
        else
            vector_add(movement, x[map->first + k], map->basis[k], 6);
    }
}

void frame_expand(const Frame *frame, const double *x, double (*movement)[6]) {
    for (int n = 0; n < frame->model->node_count; n++)
        expand_node(&frame->maps[n], x, movement[n]);
}

void frame_reduce(const Frame *frame, const double (*force)[6], double *x) {
    memset(x, 0, (size_t)frame->equation_count * sizeof *x);
    for (int n = 0; n < frame->model->node_count; n++) {
        const FrameNodeMap *map = &frame->maps[n];
        for (int k = 0; k < map->count; k++)
            x[map->first + k] += map->plain ? force[n][map->freedom[k]] : vector_dot(map->basis[k], force[n], 6);
    }
}

// Adds what falls in the lower triangle of a block between the first `size` freedoms of two nodes.
static inline void add_block(const FrameNodeMap *rows, const FrameNodeMap *columns, const double *block, int stride,
                             int size, double sign, Band *band) {
    if (rows->first < columns->first || !columns->count)
        return;
    bool own = rows->first == columns->first, plain = rows->plain && columns->plain;
    if (plain && rows->count == 6 && columns->count == 6) {
        for (int i = 0; i < size; i++)
            vector_add(band_at(band, rows->first + i, columns->first), sign, block + i * stride, own ? i + 1 : size);
        return;
    }
    for (int i = 0; i < rows->count; i++) {
        double *entries = band_at(band, rows->first + i, columns->first), mixed[6] = {0};
        if (!plain)
            for (int k = 0; k < size; k++)
                vector_add(mixed, sign * rows->basis[i][k], block + k * stride, size);
        for (int j = 0; j < (own ? i + 1 : columns->count); j++) {
            if (!plain)
                entries[j] += vector_dot(mixed, columns->basis[j], size);
            else if (rows->freedom[i] < size && columns->freedom[j] < size)
                entries[j] += sign * block[rows->freedom[i] * stride + columns->freedom[j]];
        }
    }
}

void frame_add_node_matrix(const Frame *frame, int node, const double *matrix, Band *band) {
    add_block(&frame->maps[node], &frame->maps[node], matrix, 6, 6, 1, band);
}

void frame_add_element_matrix(const Frame *frame, int element, const double *matrix, Band *band) {
    const int *node = frame->model->elements[element].node;
    int ends = node[1] < 0 ? 1 : 2;
    for (int a = 0; a < ends; a++)
        for (int b = 0; b < ends; b++)
            add_block(&frame->maps[node[a]], &frame->maps[node[b]], matrix + 72 * a + 6 * b, 12, 6, 1, band);
}

// [K -K; -K K] on the two nodes' translations.
void frame_assemble_pair(const Frame *frame, const int node[2], const double *block, Band *band) {
    for (int a = 0; a < 2; a++)
        for (int b = 0; b < 2; b++)
            add_block(&frame->maps[node[a]], &frame->maps[node[b]], block, 3, 3, a == b ? 1 : -1, band);
}

// A force f at the end of a rigid arm a stiffens its rotation by (f . a) I - (a f' + f a') / 2.
void frame_assemble_arms(const Frame *frame, const FrameState *state, Band *band) {
    for (int n = 0; n < frame->model->node_count; n++) {
        int master = frame->body_of[n] < 0 ? n : frame->bodies[frame->body_of[n]].master;
        if (master == n)
            continue;
        double arm[3], matrix[36] = {0};
        const double *force = frame->unbalance[n];
        frame_node_offset(frame, state, master, n, arm);
        for (int i = 0; i < 3; i++)
            for (int j = 0; j < 3; j++)
                matrix[6 * (3 + i) + 3 + j] =
                    (i == j ? vector_dot(force, arm, 3) : 0) - (arm[i] * force[j] + force[i] * arm[j]) / 2;
        frame_add_node_matrix(frame, master, matrix, band);
    }
}

// A moment m about a fixed axis adds -skew(m) / 2 to its node's stiffness, which is then not symmetric.
Status frame_assemble_moment_loads(Work *work, Frame *frame, const FrameState *state, double share) {
    Band *band = &frame->tangent;
    for (int n = 0; n < frame->model->node_count; n++) {
        const FrameNodeMap *map = &frame->maps[n];
        double moment[3], turned[3];
        for (int k = 0; k < 3; k++)
            moment[k] = state->nodes[n].load[3 + k] + share * frame->load_change[n][3 + k];
        if (vector_dot(moment, moment, 3) == 0)
            continue;
        if (frame->upper_capacity < band->capacity) {
            NEW(work, frame->upper, band->capacity);
            frame->upper_capacity = band->capacity;
        }
        if (!band->upper)
            band->upper = memcpy(frame->upper, band->values, band->count * sizeof *band->values);
        for (int j = 0; j < map->count; j++) {
            vector_cross(moment, map->basis[j] + 3, turned);
            for (int i = j + 1; i < map->count; i++) {
                ptrdiff_t at = band->row[map->first + i] + map->first + j;
                double skew = vector_dot(map->basis[i] + 3, turned, 3) / 2;
                band->values[at] -= skew;
                band->upper[at] += skew;
            }
        }
    }
    return STATUS_OK;
}

void frame_node_move(const Frame *frame, FrameNodeState *node, const double movement[6], double factor) {
    vector_add(node->u, factor, movement, 6);
    double spin[3] = {factor * movement[3], factor * movement[4], factor * movement[5]};
    if (frame->model->large && vector_dot(spin, spin, 3) > 0)
        node->rotation = rotation_spin(node->rotation, spin);
}

// How the end of an arm moves when it turns.
static void swing_arm(const Frame *frame, Rotation rotation, const double turn[3], const double arm[3],
                      double swing[3]) {
    if (frame->model->large) {
        rotation_apply(rotation, arm, swing);
        vector_add(swing, -1, arm, 3);
    } else {
        vector_cross(turn, arm, swing);
    }
}

// Puts a new node where it would be had it always been rigidly joined to `leader`.
void frame_node_follow(const Frame *frame, FrameState *state, int node, int leader) {
    FrameNodeState *own = &state->nodes[node];
    double arm[3], swing[3];
    for (int k = 0; k < 3; k++)
        arm[k] = frame->model->nodes[node].at[k] - frame->model->nodes[leader].at[k];
    memcpy(own->u, state->nodes[leader].u, sizeof own->u);
    own->rotation = state->nodes[leader].rotation;
    swing_arm(frame, own->rotation, own->u + 3, arm, swing);
    vector_add(own->u, 1, swing, 3);
}

// Leaves each node's movement in frame->movement. `x` may be NULL.
void frame_nodes_move(Frame *frame, FrameState *state, const double *x, double settlement_share) {
    const FrameModel *model = frame->model;
    for (int b = 0; b < frame->body_count; b++) {
        const Body *body = &frame->bodies[b];
        if (x)
            expand_node(&frame->maps[body->master], x, frame->movement[body->master]);
        else
            memset(frame->movement[body->master], 0, sizeof frame->movement[0]);
        if (body->hold_count)
            vector_add(frame->movement[body->master], settlement_share, body->imposed, 6);
    }
    for (int n = 0; frame->has_arms && n < model->node_count; n++) {
        int master = frame->body_of[n] < 0 ? n : frame->bodies[frame->body_of[n]].master;
        if (master == n)
            continue;
        double arm[3], swing[3],
            *movement = memcpy(frame->movement[n], frame->movement[master], sizeof frame->movement[0]);
        frame_node_offset(frame, state, master, n, arm);
        swing_arm(frame, model->large ? rotation_from_vector(movement + 3) : ROTATION_NONE, movement + 3, arm, swing);
        vector_add(movement, 1, swing, 3);
    }
    for (int n = 0; n < model->node_count; n++)
        if (frame->body_of[n] >= 0)
            frame_node_move(frame, &state->nodes[n], frame->movement[n], 1);
    frame_equations_follow_arms(frame, state);
}

void frame_move(Frame *frame, FrameState *state, const double *x) {
    frame_nodes_move(frame, state, x, 0);
}

// Finds the reactions from frame->unbalance, and what they leave over on each body.
void frame_supports_react(Frame *frame, FrameState *state) {
    const FrameModel *model = frame->model;
    for (int b = 0; b < frame->body_count; b++)
        memcpy(frame->bodies[b].leftover, frame->unbalance[frame->bodies[b].master], sizeof frame->unbalance[0]);
    for (int n = 0; frame->has_arms && n < model->node_count; n++) {
        Body *body = frame->body_of[n] < 0 ? NULL : &frame->bodies[frame->body_of[n]];
        if (!body || body->master == n)
            continue;
        double arm[3], moment[3];
        frame_node_offset(frame, state, body->master, n, arm);
        vector_cross(arm, frame->unbalance[n], moment);
        vector_add(body->leftover, 1, frame->unbalance[n], 6);
        vector_add(body->leftover + 3, 1, moment, 3);
    }
    for (int s = 0; s < model->support_count; s++) {
        int spring = model->supports[s].spring;
        memset(state->supports[s].reaction, 0, sizeof state->supports[s].reaction);
        if (spring >= 0 && state->elements[spring].active)
            vector_add(state->supports[s].reaction, -1, frame->members[spring].end_forces, 6);
    }
    for (int b = 0; b < frame->body_count; b++) {
        Body *body = &frame->bodies[b];
        double load[6];
        memcpy(load, body->leftover, sizeof load);
        for (int h = body->first_hold; h < body->first_hold + body->hold_count; h++) {
            const Hold *hold = &frame->holds[h];
            double force = -vector_dot(hold->dual, load, 6);
            vector_add(state->supports[hold->support].reaction + hold->freedom / 3 * 3, force,
                       model->supports[hold->support].axes[hold->freedom % 3], 3);
            vector_add(body->leftover, force, hold->row, 6);
        }
    }
}
