// Hysteresis inside the frame's springs and beams.
#pragma once

#include "solvers/frame/model.h"
#include "solvers/hysteresis/hysteresis.h"

// One place where an element yields: a direction of a spring, or a Gauss point of a beam.
typedef struct YieldPoint {
    Hysteresis law;
    int component;        // FRAME_UX to FRAME_RZ of a spring; FRAME_MY or FRAME_MZ of a beam
    double position;      // 0 to 1 along a beam; NAN in a spring
    double shape[6];      // its deformation, from the element's basic deformations
    double share[6];      // its force, from the element's basic forces
    double load_share[3]; // and from a beam's load along its own axes
    double weight;        // m of beam that it stands for; 1 in a spring
} YieldPoint;

// Zeroed, it has no points. The element's elastic stiffness must be the first slope of each skeleton.
typedef struct Yielding {
    FrameLaw law; // for FrameElement.law
    YieldPoint points[6];
    int count;
} Yielding;

// Each component may be added once.
void yielding_add_spring(Yielding *yielding, int component, const Hysteresis *law);
void yielding_add_bending(Yielding *yielding, int component, double length, const Hysteresis *law);

// NULL for an element that does not yield.
const Yielding *yielding_of(const FrameElement *element);

// The state of a point, from the element's part of FrameState.history.
HysteresisState yielding_state(const Yielding *yielding, const double *history, int point);
