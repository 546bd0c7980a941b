// If the effect is g . u + d . f under the loads f, and K u = f with K symmetric, its weights are K^-1 g + d.
#include "solvers/influence/effect.h"

#include <string.h>

// How a node bears on the effect: by its movement, or by the load on it too.
enum { APART, NEIGHBOUR, HELD };

double effect_value(const Frame *frame, const FrameResponse *response, Effect effect) {
    switch (effect.kind) {
    case EFFECT_DISPLACEMENT:
        return response->displacement[effect.target][effect.component];
    case EFFECT_FORCE:
        return response->force[effect.target][effect.place][effect.component];
    case EFFECT_STRESS:
        return frame_stresses(frame, response, effect.target, effect.place)[effect.component];
    default:
        return response->reaction[effect.target][effect.component];
    }
}

Status tangent_open(Work *work, Frame *frame, const FrameState *state, Tangent *tangent) {
    int nodes = frame_model(frame)->node_count;
    *tangent = (Tangent){.frame = frame, .state = state};
    TRY(frame_open(work, frame, state));
    TRY(frame_band(work, frame, &tangent->stiffness));
    TRY(frame_tangent(work, frame, state, &tangent->stiffness));
    BandPivots pivots = band_factor(work, &tangent->stiffness);
    if (pivots.negative > 0 || (pivots.weakest >= 0 && !(pivots.ratio > 1e-14)))
        return FAIL(work, STATUS_UNSOLVED, "the structure is not stable, so it has no influence lines");
    TRY(frame_response_create(work, frame, &tangent->response));
    NEW(work, tangent->probe, nodes);
    NEW(work, tangent->still, nodes);
    NEW(work, tangent->slope, nodes);
    NEW(work, tangent->marks, nodes);
    NEW(work, tangent->solution, frame_equation_count(frame) + 1);
    return STATUS_OK;
}

// A reaction depends on the nodes that are rigidly linked to its own, and on their neighbours.
static void mark_round_support(const Tangent *tangent, int support) {
    const FrameModel *model = frame_model(tangent->frame);
    char *marks = tangent->marks;
    marks[model->supports[support].node] = HELD;
    for (bool spreading = true; spreading;) {
        spreading = false;
        for (int e = 0; e < model->element_count; e++) {
            const FrameElement *element = &model->elements[e];
            const int *node = element->node;
            if (!tangent->state->elements[e].active || node[1] < 0 ||
                (marks[node[0]] == HELD) == (marks[node[1]] == HELD))
                continue;
            marks[node[marks[node[0]] == HELD]] = element->type == FRAME_RIGID ? HELD : NEIGHBOUR;
            spreading |= element->type == FRAME_RIGID;
        }
    }
}

static void mark_nodes(const Tangent *tangent, Effect effect) {
    const FrameModel *model = frame_model(tangent->frame);
    memset(tangent->marks, APART, (size_t)model->node_count);
    if (effect.kind == EFFECT_REACTION)
        mark_round_support(tangent, effect.target);
    else if (effect.kind != EFFECT_DISPLACEMENT)
        for (int end = 0; end < 2 && model->elements[effect.target].node[end] >= 0; end++)
            tangent->marks[model->elements[effect.target].node[end]] = NEIGHBOUR;
}

// The effect of a unit movement of each marked node, or of a unit load on each held one.
static Status probe_nodes(Work *work, Tangent *tangent, Effect effect, bool by_load, double (*slope)[6]) {
    const double(*probe)[6] = (const double(*)[6])tangent->probe, (*still)[6] = (const double(*)[6])tangent->still;
    for (int n = 0; n < frame_model(tangent->frame)->node_count; n++)
        for (int k = 0; k < 6 && tangent->marks[n] >= (by_load ? HELD : NEIGHBOUR); k++) {
            tangent->probe[n][k] = 1;
            TRY(frame_linear_response(work, tangent->frame, tangent->state, by_load ? still : probe,
                                      by_load ? probe : NULL, NULL, &tangent->response));
            tangent->probe[n][k] = 0;
            slope[n][k] += effect_value(tangent->frame, &tangent->response, effect);
        }
    return STATUS_OK;
}

static void weigh_section(Tangent *tangent, Effect effect, double section[6]) {
    if ((effect.kind != EFFECT_FORCE && effect.kind != EFFECT_STRESS) ||
        frame_model(tangent->frame)->elements[effect.target].type != FRAME_BEAM)
        return;
    for (int k = 0; k < 6; k++) {
        double unit[6] = {0};
        unit[k] = 1;
        memset(tangent->response.values, 0, (size_t)tangent->response.count * sizeof(double));
        frame_add_section_forces(tangent->frame, tangent->state, effect.target, effect.place, unit, &tangent->response);
        section[k] = effect_value(tangent->frame, &tangent->response, effect);
    }
}

Status effect_weights(Work *work, Tangent *tangent, Effect effect, EffectWeights *weights) {
    int nodes = frame_model(tangent->frame)->node_count;
    *weights = (EffectWeights){0};
    NEW(work, weights->node, nodes);
    memset(tangent->slope, 0, (size_t)nodes * sizeof *tangent->slope);
    if (effect.kind == EFFECT_DISPLACEMENT)
        tangent->slope[effect.target][effect.component] = 1;
    mark_nodes(tangent, effect);
    TRY(probe_nodes(work, tangent, effect, false, tangent->slope));
    frame_reduce(tangent->frame, (const double(*)[6])tangent->slope, tangent->solution);
    band_solve(&tangent->stiffness, tangent->solution);
    frame_expand(tangent->frame, tangent->solution, weights->node);
    TRY(probe_nodes(work, tangent, effect, true, weights->node));
    weigh_section(tangent, effect, weights->section);
    return STATUS_OK;
}
