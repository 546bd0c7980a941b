#include "solvers/hysteresis/yielding.h"

#include "numerics/vector.h"
#include "solvers/beam/corotational.h"

#include <math.h>
#include <string.h>

enum { STATE_NUMBERS = sizeof(HysteresisState) / sizeof(double) };
_Static_assert(STATE_NUMBERS * sizeof(double) == sizeof(HysteresisState), "a state fills whole numbers");

// Newton's tangent is kept this far above flat, so that two yielded points in a row are not a mechanism.
#define LEAST_TANGENT_SHARE 1e-7

HysteresisState yielding_state(const Yielding *yielding, const double *history, int point) {
    HysteresisState state;
    memcpy(&state, history + (size_t)point * STATE_NUMBERS, sizeof state);
    return state.peak[1].force > 0 ? state : hysteresis_start(&yielding->points[point].law);
}

// A point's deformation is its elastic force over its first slope, so free strains and starting forces count as they
// should. Then q += w b (f - k d), and the tangent += w (f' - k) b b'.
static bool respond(const void *data, const double deformation[6], const double load[4], const double *history,
                    double *trial, double force[6], double *stiffness) {
    const Yielding *yielding = data;
    double elastic[6];
    (void)deformation;
    memcpy(elastic, force, sizeof elastic);
    for (int p = 0; p < yielding->count; p++) {
        const YieldPoint *point = &yielding->points[p];
        const double first_slope = hysteresis_stiffness(&point->law);
        double elastic_force = vector_dot(point->share, elastic, 6) + vector_dot(point->load_share, load, 3);
        if (!isfinite(elastic_force))
            return false;
        HysteresisState state = yielding_state(yielding, history, p);
        hysteresis_commit(&point->law, &state, elastic_force / first_slope);
        memcpy(trial + (size_t)p * STATE_NUMBERS, &state, sizeof state);
        const double softening = point->weight * (fmax(state.slope, LEAST_TANGENT_SHARE * first_slope) - first_slope);
        for (int i = 0; i < 6; i++) {
            force[i] += point->weight * point->shape[i] * (state.at.force - elastic_force);
            for (int j = 0; j < 6 && stiffness && point->shape[i] != 0; j++)
                stiffness[6 * i + j] += softening * point->shape[i] * point->shape[j];
        }
    }
    return true;
}

static YieldPoint *add_point(Yielding *yielding, int component, const Hysteresis *law) {
    YieldPoint *point = &yielding->points[yielding->count++];
    *point = (YieldPoint){.law = *law, .component = component, .position = NAN, .weight = 1};
    yielding->law = (FrameLaw){.respond = respond, .data = yielding, .history_count = yielding->count * STATE_NUMBERS};
    return point;
}

void yielding_add_spring(Yielding *yielding, int component, const Hysteresis *law) {
    YieldPoint *point = add_point(yielding, component, law);
    point->shape[component] = point->share[component] = 1;
}

// At x along the beam, curvature = ((6 x - 4) rotation 1 + (6 x - 2) rotation 2) / L, and moment = x M2 - (1 - x) M1
// plus that of the load on a simple span. With two Gauss points both hold at once.
void yielding_add_bending(Yielding *yielding, int component, double length, const Hysteresis *law) {
    const int first = component == FRAME_MY ? BASIC_Y1 : BASIC_Z1;
    const double sign = component == FRAME_MY ? -1 : 1; // a sagging moment is positive
    for (int side = -1; side <= 1; side += 2) {
        YieldPoint *point = add_point(yielding, component, law);
        const double x = point->position = 0.5 + side * 0.5 / sqrt(3);
        point->weight = length / 2;
        point->shape[first] = sign * (6 * x - 4) / length;
        point->shape[first + 1] = sign * (6 * x - 2) / length;
        point->share[first] = sign * (x - 1);
        point->share[first + 1] = sign * x;
        point->load_share[component == FRAME_MY ? 2 : 1] = -length * length * x * (1 - x) / 2;
    }
}

const Yielding *yielding_of(const FrameElement *element) {
    return element->law && element->law->respond == respond ? element->law->data : NULL;
}
