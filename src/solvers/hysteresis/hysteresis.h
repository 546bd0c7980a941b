// Force against deformation under cycles: a spring's force or moment, or a section's moment against its curvature.
// Trying a deformation changes nothing, so a step that is cut and tried again leaves no trace.
#pragma once

#include "base/work.h"

typedef enum HysteresisRule { RULE_BILINEAR, RULE_TAKEDA, RULE_ORIGIN_ORIENTED } HysteresisRule;

typedef struct LoopPoint {
    double deformation, force;
} LoopPoint;

// The skeleton runs from the origin through `crack` and `yield`, then on at `hardening`; it is the same both ways.
typedef struct Hysteresis {
    HysteresisRule rule;
    LoopPoint crack; // equal to `yield` where the skeleton has two lines
    LoopPoint yield;
    double hardening;          // the slope after yield
    double unloading_exponent; // Takeda's, usually 0.4
} Hysteresis;

enum { REVERSALS_KEPT = 16 };

typedef enum LoopBranch { BRANCH_SKELETON, BRANCH_UNLOADING, BRANCH_RELOADING } LoopBranch;

typedef struct HysteresisState {
    LoopPoint at;
    double slope;     // of the straight line that the point is on,
    double low, high; // which holds between these deformations
    int heading;      // +1 or -1 on a line that is left by turning back; 0 on one that is run both ways
    LoopBranch branch;
    LoopPoint peak[2]; // the farthest points reached on the skeleton: negative side, positive side
    // Takeda only.
    LoopPoint turn;         // where the unloading began
    LoopBranch before_turn; // and the branch that it left
    int reversal_count;
    LoopPoint reversals[REVERSALS_KEPT]; // of the inner loops still open, oldest first, on alternate sides
} HysteresisState;

typedef struct HysteresisResponse {
    double force, tangent;
} HysteresisResponse;

// Refuses a skeleton that does not rise, or whose slopes do not fall from one line to the next.
Status hysteresis_check(Work *work, const Hysteresis *law);

static inline double hysteresis_stiffness(const Hysteresis *law) {
    return law->crack.force / law->crack.deformation;
}

HysteresisState hysteresis_start(const Hysteresis *law);

// The response if the deformation went straight from the state's to this one.
HysteresisResponse hysteresis_try(const Hysteresis *law, const HysteresisState *state, double deformation);

// Moves the state there. Call it once a step has converged.
void hysteresis_commit(const Hysteresis *law, HysteresisState *state, double deformation);
