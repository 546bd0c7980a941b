// A concrete plate as a sandwich: two reinforced faces carry its in-plane forces and moments, and the core its shear.
#pragma once

#include <stdbool.h>

// Forces in the plane of a face, kN/m; tension is positive.
typedef struct Membrane {
    double xx, yy, xy;
} Membrane;

// A strip that runs out from the plate in the direction `angle`, and what it carries for each metre of its width.
typedef struct Strip {
    double angle;       // rad, from x
    double pull, shear; // kN/m: outwards, and a quarter turn anticlockwise from that
} Strip;

// The forces within one strip, in the plate's axes.
Membrane membrane_in_strip(Strip strip);

// The uniform state that comes nearest, by least squares, to balancing the strips round it: exact for three strips
// whose forces are in balance. False when they are all parallel.
bool membrane_between_strips(const Strip *strips, int count, Membrane *membrane);

typedef struct FaceDesign {
    double steel[3]; // kN/m of tension in the bars at `angle`, and 60 and 120 degrees on
    double concrete; // kN/m, the largest compression left to the concrete; positive
} FaceDesign;

// The least steel with which the concrete need take no tension.
FaceDesign face_design(Membrane membrane, double angle);
