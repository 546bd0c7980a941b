// The force-displacement curve of a prismatic cantilever pier, by the code's plastic-hinge method.
#pragma once

#include "solvers/pier/skeleton.h"

enum { PUSHOVER_MOST_SLICES = 10000 };

typedef struct PierColumn {
    double height;       // m, from the base to the inertia force
    double shaft_weight; // kN, spread evenly; the axial load falls by this from the base to the top
    int slices;
} PierColumn;

typedef struct PushPoint {
    double displacement, force; // m, kN
} PushPoint;

typedef struct Pushover {
    PushPoint cracking, first_yield;
    PushPoint yield[2], ultimate[2]; // for type 1 and type 2
    PierSkeleton base[2];
    double hinge_length; // m
} Pushover;

// `limits` are those of the base.
Status pier_pushover(Work *work, const PierSection *section, PierDirection direction, const Fibres *fibres,
                     const LimitStates *limits, const PierColumn *column, Pushover *pushover);
