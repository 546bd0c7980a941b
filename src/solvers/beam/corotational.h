// Takes the rigid movement, of any size, out of a 3D beam, leaving six small deformations for a linear element.
// A beam's twelve freedoms are the movement and the spin (see rotation_spin) of its first end, then of its second,
// all in global axes.
#pragma once

#include "solvers/beam/rotation.h"

#include <stdbool.h>

// End rotations are measured from the chord, right-handed about the beam's own y and z. The forces that work on
// these are N, T and the end moments; an elastic beam has EA/L, GJ/L and EI/L [4 2; 2 4] for each pair.
enum { BASIC_STRETCH, BASIC_TWIST, BASIC_Y1, BASIC_Y2, BASIC_Z1, BASIC_Z2, BASIC_COUNT };

typedef struct CorotationalEnd {
    Triad triad;
    double chord[3]; // the chord's direction in the triad
    double ratio[3]; // angle / sin(angle) between the chord and the triad's x, and two derivatives by the cosine
} CorotationalEnd;

typedef struct Corotational {
    double deformation[BASIC_COUNT]; // m and rad
    double length, direction[3];     // of the chord now
    // The rest is for corotational_forces and corotational_tangent.
    CorotationalEnd end[2];
    double curved_length;            // m; 0 unless `curved`
    double plain[BASIC_COUNT];       // the deformations without the terms that `curved` adds
    double gradient[BASIC_COUNT][9]; // of those, by the chord vector and the two spins
} Corotational;

// `chord` runs from the first end to the second, now. `first` and `second` are the beam's axes as each end has carried
// them: rotation_turn_triad(the node's rotation since the beam was added, the beam's axes then).
// `curved` adds the second-order terms of the cubic shape between the ends (bowing, and twist with bending), so that
// two to four elements find a buckling load within 1 %. Leave it off for a beam with an end release.
// False when an end has turned more than about 80 degrees from the chord, or the chord has vanished: cut the step.
bool corotational_update(Corotational *beam, const double chord[3], const Triad *first, const Triad *second,
                         double unstressed_length, bool curved);

// The forces and moments that the nodes put on the beam, for the basic forces `basic`.
void corotational_forces(const Corotational *beam, const double basic[BASIC_COUNT], double forces[12]);

// Their derivative, material and geometric, 12 x 12. `stiffness` is d basic / d deformation, 6 x 6 and symmetric.
// The result is symmetric: it leaves out -skew(moment) / 2 at each end, which sums to nothing at a node in balance.
void corotational_tangent(const Corotational *beam, const double basic[BASIC_COUNT], const double *stiffness,
                          double *tangent);

// The beam's axes now: x along the chord, y and z midway between those of the ends. For loads and section forces.
Triad corotational_axes(const Corotational *beam);
