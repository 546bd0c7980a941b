// Lanes on a frame: their influence lines, and loads placed on them.
#pragma once

#include "solvers/influence/effect.h"
#include "solvers/influence/line.h"
#include "solvers/influence/span_load.h"

typedef struct LaneElement {
    int element;
    bool reversed;  // it points against the lane
    Span span;      // in the state for which the lane was laid
    double unit[6]; // a unit load on the lane, as a force and a moment at the element's axis
} LaneElement;

typedef struct Lane {
    LaneElement *elements;
    int count;
} Lane;

// `offset` is level, and to the left as the lane runs. The elements must be there in the state, which is open.
Status lane_lay(Work *work, const Frame *frame, const FrameState *state, const int *elements, const bool *reversed,
                int count, double offset, Lane *lane);

// For a unit downward load. The line has two pieces an element.
Status lane_line(Work *work, const FrameModel *model, const Lane *lane, Effect effect, const EffectWeights *weights,
                 InfluenceLine *line);

// Loads placed by the influence line `line` of `lane`.
typedef struct Placing {
    const Lane *lane;
    const InfluenceLine *line;
    LaneLoad *loads;
    int count;
} Placing;

// Solves them all together on `base`, nonlinearly if the frame is, and gives the whole response. `scratch` is
// overwritten.
Status placings_solve(Work *work, Frame *frame, const FrameState *base, const Placing *placings, int count,
                      FrameState *scratch, FrameResponse *response);
