// The exact elastic catenary in space: a cable with no bending stiffness, under a load that is uniform along its
// unstressed length and fixed in direction. A piece ds is stretched to (1 + strain + T / EA) ds.
#pragma once

#include "base/work.h"

typedef struct Catenary {
    double length;    // m, unstressed and before `strain`
    double stiffness; // kN, EA
    double load[3];   // kN per m of `length`: {0, 0, -w} for its weight. May be zero.
    double strain;    // free strain, such as expansion times temperature; the total load stays the same
} Catenary;

typedef struct CatenaryForces {
    double start[3]; // kN, the cable's pull on its first end; its norm is the tension there
    double end[3];   // kN, its pull on the second end: load * length - start
    // kN/m, d start / d chord: symmetric, never negative. The element's stiffness is [K -K; -K K].
    // It is zero for a slack weightless cable, and zero across a cable that hangs folded on a vertical chord.
    double tangent[3][3];
} CatenaryForces;

// The forces when the second end lies at `chord` from the first. `guess` is NULL, or `start` from a nearby solution
// (it may point into `forces`); it saves time, and a bad one does no harm.
Status catenary_solve(Work *work, const Catenary *cable, const double chord[3], const double guess[3],
                      CatenaryForces *forces);

// The place, from the first end, of the point at `share` (0 to 1) of the unstressed length.
void catenary_point(const Catenary *cable, const double chord[3], const CatenaryForces *forces, double share,
                    double point[3]);

typedef enum CatenaryGiven {
    CATENARY_SAG,        // m, from the chord's middle to the cable, in the direction of the load
    CATENARY_HORIZONTAL, // kN, the tension's part across the load; with no load, the tension
    CATENARY_TENSION,    // kN, the mean of the two end tensions; of the two cables that have it, the shorter
} CatenaryGiven;

// Sets cable->length so that the cable has that sag or tension on the chord.
Status catenary_fit(Work *work, Catenary *cable, const double chord[3], CatenaryGiven given, double value);
