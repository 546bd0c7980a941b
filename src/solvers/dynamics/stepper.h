// Takes M a + C v + R(u) = p one step on, in one of two ways.
#pragma once

#include "solvers/dynamics/loading.h"

// With no movement in the step, a' = -from_v v - from_a a and v' = v + keep a + gain a'. A movement du then adds
// to_a du to the acceleration and to_v du to the velocity.
typedef struct Newmark {
    double from_v, from_a, keep, gain, to_a, to_v;
} Newmark;

static inline Newmark newmark_for(const History *history, double step) {
    const double beta = history->beta, gamma = history->gamma;
    return (Newmark){.from_v = 1 / (beta * step),
                     .from_a = 1 / (2 * beta) - 1,
                     .keep = (1 - gamma) * step,
                     .gain = gamma * step,
                     .to_a = 1 / (beta * step * step),
                     .to_v = gamma / (beta * step)};
}

typedef struct Stepper Stepper;

struct Stepper {
    DynamicSystem *system;
    const History *history;
    Loading loading;
    int size;
    int *place;        // of each equation in u, v and a. Place `size` stays zero: it is for what no load can move.
    double *u, *v, *a; // against the ground, since the start
    int halved_steps;
    LoopPoint *loops; // of each site
    // One of these is NULL.
    const double *excess;    // of each site, for dynamic_response
    const FrameState *moved; // the frame as it is now
    Status (*advance)(Work *work, Stepper *stepper, double time);
    Energies (*energies)(Stepper *stepper);
    // For a stepper with `moved`: the total response, with those forces on the nodes.
    Status (*response)(Work *work, Stepper *stepper, double (*applied)[6], FrameResponse *response);
    void *data;
};

// Each fills in the rest of a stepper that has its system, history, loading and loops.

// Small displacements, where all that is not linear is at the yield sites.
Status piecewise_stepper(Work *work, Stepper *stepper);

// Anything that the frame engine solves, by Newton's method on its elements.
Status newton_stepper(Work *work, Stepper *stepper);
