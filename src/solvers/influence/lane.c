#include "solvers/influence/lane.h"

#include "numerics/vector.h"
#include "solvers/beam/corotational.h"

#include <math.h>
#include <string.h>

// From the forces on a section's forward face to the frame's signs, in which Vz = d My / dx and sagging is positive.
static const double section_signs[6] = {1, -1, -1, 1, -1, 1};

static void follow_nodes(const FrameElement *element, const FrameState *state, int e, const double drawn[3],
                         Span *span) {
    const FrameNodeState *first = &state->nodes[element->node[0]], *second = &state->nodes[element->node[1]];
    Triad ends[] = {rotation_turn_triad(first->rotation, &state->elements[e].ends[0]),
                    rotation_turn_triad(second->rotation, &state->elements[e].ends[1])};
    double chord[3];
    for (int k = 0; k < 3; k++)
        chord[k] = drawn[k] + second->u[k] - first->u[k];
    Corotational beam;
    if (corotational_update(&beam, chord, &ends[0], &ends[1], span->length, false)) {
        Triad axes = corotational_axes(&beam);
        memcpy(span->axes, axes.axis, sizeof span->axes);
    }
}

static Status lay_element(Work *work, const Frame *frame, const FrameState *state, double offset, LaneElement *part) {
    const FrameModel *model = frame_model(frame);
    const FrameElement *element = &model->elements[part->element];
    if (!state->elements[part->element].active)
        return FAIL(work, STATUS_INVALID, "element '%s' is not there in this stage", element->name);
    double drawn[3] = {0};
    if (element->node[1] >= 0)
        frame_drawn_chord(model, element, drawn);
    Span *span = &part->span;
    *span = (Span){.length = vector_norm(drawn),
                   .released = state->elements[part->element].released,
                   .lever = element->type != FRAME_BEAM};
    double level = hypot(drawn[0], drawn[1]), arm = part->reversed ? -offset : offset;
    if (!(level > 1e-6))
        return FAIL(work, STATUS_INVALID, "element '%s' has no length in plan", element->name);
    if (offset != 0 && span->lever && element->type != FRAME_RIGID)
        return FAIL(work, STATUS_INVALID, "a lane with an offset needs beams, and '%s' is none", element->name);
    memcpy(part->unit, (double[6]){0, 0, -1, -arm * drawn[0] / level, -arm * drawn[1] / level, 0}, sizeof part->unit);
    if (span->lever)
        return STATUS_OK;
    memcpy(span->axes, element->axes, sizeof span->axes);
    if (model->large)
        follow_nodes(element, state, part->element, drawn, span);
    frame_mean_flexibility(frame, part->element, span->flexibility);
    for (int i = 0; i < 6; i++)
        for (int j = 0; j < 6; j++)
            span->flexibility[i][j] *= section_signs[i] * section_signs[j];
    return span_prepare(span) ? STATUS_OK : FAIL(work, STATUS_UNSOLVED, "element '%s' is a mechanism", element->name);
}

Status lane_lay(Work *work, const Frame *frame, const FrameState *state, const int *elements, const bool *reversed,
                int count, double offset, Lane *lane) {
    NEW(work, lane->elements, count);
    lane->count = count;
    for (int i = 0; i < count; i++) {
        lane->elements[i] = (LaneElement){.element = elements[i], .reversed = reversed[i]};
        TRY(lay_element(work, frame, state, offset, &lane->elements[i]));
    }
    return STATUS_OK;
}

// What a point load does to the element that it stands on.
typedef struct Footprint {
    double nodes[2][6];
    double sections[FRAME_PLACES][6]; // with the nodes held
} Footprint;

// Adds a load of `force` at the share u of a piece of the lane's line.
static void press(const Lane *lane, int piece, double u, double force, Footprint *print) {
    const LaneElement *part = &lane->elements[piece / 2];
    double along = (piece % 2 + u) / 2, nodes[2][6], forces[6];
    SpanLoad load = {.at = part->reversed ? 1 - along : along};
    vector_add(load.value, force, part->unit, 6);
    span_node_loads(&part->span, &load, nodes);
    for (int end = 0; end < 2; end++)
        vector_add(print->nodes[end], 1, nodes[end], 6);
    int half = part->reversed ? 1 - piece % 2 : piece % 2;
    for (int place = 0; place < FRAME_PLACES; place++) {
        span_section_forces(&part->span, &load, place / 2.0, place > half, forces);
        for (int k = 0; k < 6; k++)
            print->sections[place][k] += section_signs[k] * forces[k];
    }
}

Status lane_line(Work *work, const FrameModel *model, const Lane *lane, Effect effect, const EffectWeights *weights,
                 InfluenceLine *line) {
    *line = (InfluenceLine){0};
    for (int piece = 0; piece < 2 * lane->count; piece++) {
        const LaneElement *part = &lane->elements[piece / 2];
        double ordinates[4] = {0};
        for (int i = 0; i < 4; i++) {
            Footprint print = {0};
            press(lane, piece, i / 3.0, 1, &print);
            for (int end = 0; end < 2; end++)
                ordinates[i] +=
                    vector_dot(weights->node[model->elements[part->element].node[end]], print.nodes[end], 6);
            if (part->element == effect.target)
                ordinates[i] += vector_dot(weights->section, print.sections[effect.place], 6);
        }
        TRY(line_extend(work, line, part->span.length / 2, ordinates));
    }
    return STATUS_OK;
}

// On each piece, a spread load is the same as two point loads at Gauss's points.
static void press_load(const Placing *placing, LaneLoad load, Footprint *prints) {
    const InfluenceLine *line = placing->line;
    for (int p = line_piece_of(line, load.from), last = line_piece_of(line, load.to); p <= last; p++) {
        const LinePiece *piece = &line->pieces[p];
        double from = fmax((load.from - piece->start) / piece->length, 0),
               to = fmin((load.to - piece->start) / piece->length, 1);
        double force = load.value * (load.to > load.from ? (to - from) * piece->length : 1);
        Footprint *print = &prints[placing->lane->elements[p / 2].element];
        for (int side = -1; side <= 1; side += 2)
            press(placing->lane, p, (from + to) / 2 + side * (to - from) / sqrt(12), force / 2, print);
    }
}

Status placings_solve(Work *work, Frame *frame, const FrameState *base, const Placing *placings, int count,
                      FrameState *scratch, FrameResponse *response) {
    const FrameModel *model = frame_model(frame);
    Footprint *prints;
    FrameLoad *loads = NULL;
    int load_count = 0;
    NEW(work, prints, model->element_count);
    for (int i = 0; i < count; i++)
        for (int k = 0; k < placings[i].count; k++)
            press_load(&placings[i], placings[i].loads[k], prints);
    for (int e = 0; e < model->element_count; e++)
        for (int end = 0; end < 2 && vector_peak(prints[e].nodes[0], 6) + vector_peak(prints[e].nodes[1], 6) > 0;
             end++) {
            FrameLoad load = {.kind = FRAME_LOAD_NODE, .target = model->elements[e].node[end]};
            memcpy(load.value, prints[e].nodes[end], sizeof load.value);
            PUSH(work, loads, load_count, load);
        }
    TRY(frame_solve_loads(work, frame, base, loads, load_count, NULL, scratch));
    TRY(frame_response(work, frame, scratch, response));
    for (int e = 0; e < model->element_count; e++)
        for (int place = 0; place < FRAME_PLACES; place++)
            if (vector_peak(prints[e].sections[place], 6) > 0)
                frame_add_section_forces(frame, scratch, e, place, prints[e].sections[place], response);
    return STATUS_OK;
}
