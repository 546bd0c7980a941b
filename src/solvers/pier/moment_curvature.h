// A section's moment-curvature curve under a constant axial load.
#pragma once

#include "solvers/pier/limit_states.h"

enum { CURVE_MOST_STEPS = 100000 };

typedef enum Landmark {
    LANDMARK_NONE = -1,
    LANDMARK_CRACKING,
    LANDMARK_FIRST_YIELD,
    LANDMARK_ULTIMATE_1,
    LANDMARK_ULTIMATE_2,
    LANDMARK_COUNT,
} Landmark;

typedef struct CurvePoint {
    SectionState state;
    Landmark landmark;
    bool cracked; // before that, the elastic transformed section serves
} CurvePoint;

typedef struct MomentCurvature {
    CurvePoint *points; // by rising curvature, from 0
    int count;
} MomentCurvature;

// Equal steps up to the curvature `last`, or to the type 2 limit strain if that is NAN. The limit states on the way are
// put in between.
Status moment_curvature(Work *work, const Fibres *fibres, const LimitStates *limits, double last, int steps,
                        MomentCurvature *curve);
