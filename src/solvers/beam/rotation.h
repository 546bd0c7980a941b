// Finite rotations in 3D.
#pragma once

// A unit quaternion. Start it at ROTATION_NONE.
typedef struct Rotation {
    double w, v[3];
} Rotation;

#define ROTATION_NONE ((Rotation){1, {0, 0, 0}})

// Three right-handed unit vectors, x, y and z, in global components.
typedef struct Triad {
    double axis[3][3];
} Triad;

// A rotation vector lies along the axis, and its length is the angle: at most pi from rotation_to_vector.
Rotation rotation_from_vector(const double vector[3]);
void rotation_to_vector(Rotation rotation, double vector[3]);

// `first`, and after it `second`, both about the global axes.
Rotation rotation_then(Rotation first, Rotation second);
Rotation rotation_inverse(Rotation rotation);

// Newton's update of a node: turns it further by `spin`, about the global axes.
Rotation rotation_spin(Rotation rotation, const double spin[3]);

// The result may be the input.
void rotation_apply(Rotation rotation, const double vector[3], double turned[3]);
Triad rotation_turn_triad(Rotation rotation, const Triad *triad);
