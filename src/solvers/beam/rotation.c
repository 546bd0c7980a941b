#include "solvers/beam/rotation.h"

#include "numerics/vector.h"

#include <math.h>

// q = (cos(a / 2), sin(a / 2) axis). The series are exact to rounding below 0.01 rad.
Rotation rotation_from_vector(const double vector[3]) {
    double square = vector_dot(vector, vector, 3), cosine, factor;
    if (square < 1e-4) {
        cosine = 1 - square * (1.0 / 8 - square / 384);
        factor = 0.5 - square * (1.0 / 48 - square / 3840);
    } else {
        double angle = sqrt(square);
        cosine = cos(angle / 2);
        factor = sin(angle / 2) / angle;
    }
    return (Rotation){cosine, {factor * vector[0], factor * vector[1], factor * vector[2]}};
}

void rotation_to_vector(Rotation rotation, double vector[3]) {
    double sine = vector_norm(rotation.v);
    double factor = copysign(sine > 1e-9 ? 2 * atan2(sine, fabs(rotation.w)) / sine : 2, rotation.w);
    for (int i = 0; i < 3; i++)
        vector[i] = factor * rotation.v[i];
}

Rotation rotation_then(Rotation first, Rotation second) {
    Rotation both = {.w = first.w * second.w - vector_dot(first.v, second.v, 3)};
    vector_cross(second.v, first.v, both.v);
    for (int i = 0; i < 3; i++)
        both.v[i] += second.w * first.v[i] + first.w * second.v[i];
    // One Newton step back to unit length, so that rounding never piles up.
    double scale = 1.5 - 0.5 * (both.w * both.w + vector_dot(both.v, both.v, 3));
    return (Rotation){scale * both.w, {scale * both.v[0], scale * both.v[1], scale * both.v[2]}};
}

Rotation rotation_inverse(Rotation rotation) {
    return (Rotation){rotation.w, {-rotation.v[0], -rotation.v[1], -rotation.v[2]}};
}

Rotation rotation_spin(Rotation rotation, const double spin[3]) {
    return rotation_then(rotation, rotation_from_vector(spin));
}

// x + 2 w (v x x) + 2 v x (v x x)
void rotation_apply(Rotation rotation, const double vector[3], double turned[3]) {
    double once[3], twice[3];
    vector_cross(rotation.v, vector, once);
    vector_cross(rotation.v, once, twice);
    for (int i = 0; i < 3; i++)
        turned[i] = vector[i] + 2 * (rotation.w * once[i] + twice[i]);
}

Triad rotation_turn_triad(Rotation rotation, const Triad *triad) {
    Triad turned;
    for (int k = 0; k < 3; k++)
        rotation_apply(rotation, triad->axis[k], turned.axis[k]);
    return turned;
}
