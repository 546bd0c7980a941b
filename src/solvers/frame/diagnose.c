// Says in words what is wrong with a structure, and where.
#include "base/constants.h"
#include "solvers/frame/engine.h"

#include <stdio.h>

enum { SUSPECT_LIMIT = 20 };

static const double balance_limit = 1e-5; // of the forces acting

// "node 'a' in uz (along z)"
static void describe(const Frame *frame, int node, const double vector[6], double rotation_weight, char *text,
                     size_t size) {
    int freedom = 0;
    for (int k = 1; k < 6; k++)
        if (fabs(vector[k]) * (k < 3 ? 1 : rotation_weight) >
            fabs(vector[freedom]) * (freedom < 3 ? 1 : rotation_weight))
            freedom = k;
    char axis = "xyz"[freedom % 3];
    snprintf(text, size, "node '%s' in %c%c (%s %c)", frame->model->nodes[node].name, freedom < 3 ? 'u' : 'r', axis,
             freedom < 3 ? "along" : "about", axis);
}

static void describe_largest(const Frame *frame, double (*vectors)[6], double rotation_weight, char *text,
                             size_t size) {
    int worst = 0;
    double most = -1;
    for (int n = 0; n < frame->model->node_count; n++) {
        double value = fmax(vector_peak(vectors[n], 3), vector_peak(vectors[n] + 3, 3) * rotation_weight);
        if (frame->body_of[n] >= 0 && value > most * (1 + 1e-9)) {
            most = value;
            worst = n;
        }
    }
    describe(frame, worst, vectors[worst], rotation_weight, text, size);
}

// Of frame->movement.
void frame_describe_movement(const Frame *frame, char *text, size_t size) {
    describe_largest(frame, frame->movement, frame->lever / 10, text, size);
}

void frame_describe_pivot(Frame *frame, int equation, char *text, size_t size) {
    band_pivot_shape(&frame->tangent, equation, frame->correction);
    frame_expand(frame, frame->correction, frame->movement);
    frame_describe_movement(frame, text, size);
}

// Of frame->residual.
void frame_describe_unbalance(const Frame *frame, char *text, size_t size) {
    frame_expand(frame, frame->residual, frame->movement);
    describe_largest(frame, frame->movement, 1 / frame->lever, text, size);
}

// Twice the strain energy of frame->movement, element by element.
static double strain_work(const Frame *frame, const FrameState *state) {
    double sum = 0;
    for (int e = 0; e < frame->model->element_count; e++) {
        const FrameElement *element = &frame->model->elements[e];
        if (!state->elements[e].active || element->type == FRAME_RIGID)
            continue;
        double gradient[6][12], deformation[6] = {0};
        frame_element_gradient(frame, state, e, gradient);
        for (int end = 0; end < 2 && element->node[end] >= 0; end++)
            for (int k = 0; k < 6; k++)
                deformation[k] += vector_dot(gradient[k] + 6 * end, frame->movement[element->node[end]], 6);
        for (int k = 0; k < 6; k++)
            sum += deformation[k] * vector_dot(frame->members[e].stiffness[k], deformation, 6);
    }
    return sum;
}

// Only large displacement lets a tension hold a node sideways.
static const char *cable_hint(const Frame *frame, const FrameState *state) {
    for (int e = 0; e < frame->model->element_count; e++) {
        const FrameElement *element = &frame->model->elements[e];
        if (state->elements[e].active && element->type != FRAME_BEAM && element->force > 0)
            return "; if a cable's tension should, set large_displacement = 1";
    }
    return "";
}

// For small displacements, once the tangent is factored. A small pivot is either rounding or a soft structure. The
// elements' own strain energy in its shape tells which, since that is exact to the square of the rounding.
Status frame_diagnose_mechanism(Work *work, Frame *frame, const FrameState *state) {
    const Band *band = &frame->tangent;
    for (int i = 0, suspects = 0; i < band->size; i++) {
        double pivot = *band_at(band, i, i);
        if (pivot > (suspects < SUSPECT_LIMIT ? 1e-7 : 1e-13) * band->diagonal[i])
            continue;
        suspects++;
        char where[200];
        frame_describe_pivot(frame, i, where, sizeof where);
        if (!(pivot > 0) || strain_work(frame, state) < 0.01 * pivot)
            return FAIL(work, STATUS_UNSOLVED, "the structure is a mechanism: nothing holds %s%s", where,
                        cable_hint(frame, state));
    }
    return STATUS_OK;
}

// One element cannot show a beam buckling between its own ends.
static Status check_beams(Work *work, const Frame *frame, const FrameState *state) {
    const FrameModel *model = frame->model;
    for (int e = 0; e < model->element_count; e++) {
        const FrameElement *element = &model->elements[e];
        const Member *member = &frame->members[e];
        double compression = -state->elements[e].force[BASIC_STRETCH];
        if (element->type != FRAME_BEAM || !state->elements[e].active || compression <= 0)
            continue;
        const Station *middle = &frame->stations[member->first_station + member->place[1]];
        for (int axis = 1; axis < 3; axis++) {
            double euler = PI * PI / (middle->flexibility[axis][axis] * member->length * member->length);
            bool bends =
                model->plane == FRAME_SPACE || fabs(element->axes[axis][frame_plane_normal(model->plane)]) > 0.5;
            if (bends && compression > euler)
                return FAIL(
                    work, STATUS_UNSOLVED,
                    "beam '%s' may be unstable between its ends: it carries %.4g kN, and would buckle at %.4g kN "
                    "if pinned. Divide it into shorter elements",
                    element->name, compression, euler);
        }
    }
    return STATUS_OK;
}

// Checks a committed step's equilibrium, in every direction, also in those that have no equation.
Status frame_diagnose_answer(Work *work, Frame *frame, FrameState *state) {
    char where[200];
    const Body *worst = NULL;
    double most = 0;
    for (int b = 0; b < frame->body_count; b++) {
        const Body *body = &frame->bodies[b];
        double size = force_size(frame, body->leftover);
        const double *u = state->nodes[body->master].u;
        if (!(movement_size(frame, u) < 1e9 * frame->size)) {
            describe(frame, body->master, u, frame->lever, where, sizeof where);
            return FAIL(work, STATUS_UNSOLVED, "the structure is a mechanism: nothing holds %s", where);
        }
        if (size > most || isnan(size)) {
            most = size;
            worst = body;
        }
    }
    double error = worst ? most / fmax(state->force_scale, most) : 0;
    state->equilibrium_error = fmax(state->equilibrium_error, error);
    if (worst && !(error <= balance_limit)) {
        describe(frame, worst->master, worst->leftover, 1 / frame->lever, where, sizeof where);
        return FAIL(work, STATUS_UNSOLVED, "the structure is a mechanism under its loads: nothing holds %s%s", where,
                    frame->model->plane == FRAME_SPACE ? "" : ", or the model is not plane");
    }
    return frame->model->large ? check_beams(work, frame, state) : STATUS_OK;
}
