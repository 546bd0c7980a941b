#include "solvers/sandwich/sandwich.h"

#include "base/constants.h"

#include <math.h>

Membrane membrane_in_strip(Strip strip) {
    double c = cos(strip.angle), s = sin(strip.angle);
    return (Membrane){strip.pull * c * c - 2 * strip.shear * c * s, strip.pull * s * s + 2 * strip.shear * c * s,
                      strip.pull * c * s + strip.shear * (c * c - s * s)};
}

// N d = f for every strip, so sym(N D) = sum sym(f d^T), with D = sum d d^T.
bool membrane_between_strips(const Strip *strips, int count, Membrane *membrane) {
    Membrane d = {0}, f = {0};
    for (int i = 0; i < count; i++) {
        double c = cos(strips[i].angle), s = sin(strips[i].angle);
        double fx = strips[i].pull * c - strips[i].shear * s, fy = strips[i].pull * s + strips[i].shear * c;
        d = (Membrane){d.xx + c * c, d.yy + s * s, d.xy + c * s};
        f = (Membrane){f.xx + fx * c, f.yy + fy * s, f.xy + fx * s + fy * c};
    }
    double determinant = d.xx * d.yy - d.xy * d.xy;
    if (!(determinant > 1e-3))
        return false;
    double xy = (f.xy * d.xx * d.yy - d.xy * (f.xx * d.yy + f.yy * d.xx)) / ((d.xx + d.yy) * determinant);
    *membrane = (Membrane){(f.xx - d.xy * xy) / d.xx, (f.yy - d.xy * xy) / d.yy, xy};
    return true;
}

// Two sets of bars, where the forces are a d1 d1 + b d2 d2 + c (d1 d2 + d2 d1): the concrete takes no tension if
// (f1 - a) (f2 - b) >= c^2.
static void design_pair(double a, double b, double c, double *first, double *second) {
    *first = a + fabs(c);
    *second = b + fabs(c);
    if (*first < 0) {
        *first = 0;
        *second = fmax(b - c * c / a, 0);
    } else if (*second < 0) {
        *first = fmax(a - c * c / b, 0);
        *second = 0;
    }
}

// Three sets of bars alone can balance any forces, in one way only. If that puts a set in compression, the least steel
// leaves a set out.
FaceDesign face_design(Membrane membrane, double angle) {
    double mean = (membrane.xx + membrane.yy) / 2, half = (membrane.xx - membrane.yy) / 2, exact[3];
    for (int k = 0; k < 3; k++) {
        double twice = 2 * (angle + k * PI / 3);
        exact[k] = 2 * (mean + 2 * (half * cos(twice) + membrane.xy * sin(twice))) / 3;
    }
    FaceDesign best = {{exact[0], exact[1], exact[2]}, 0};
    if (fmin(exact[0], fmin(exact[1], exact[2])) >= 0)
        return best;
    double least = INFINITY;
    for (int out = 0; out < 3; out++) {
        // The direction left out is the sum or the difference of the other two.
        int i = (out + 1) % 3, j = (out + 2) % 3;
        FaceDesign pair = {{0}, 0};
        design_pair(exact[i] + exact[out], exact[j] + exact[out], exact[out], &pair.steel[i], &pair.steel[j]);
        if (pair.steel[i] + pair.steel[j] < least) {
            least = pair.steel[i] + pair.steel[j];
            best = pair;
        }
    }
    for (int k = 0; k < 3; k++) {
        half -= best.steel[k] / 2 * cos(2 * (angle + k * PI / 3));
        membrane.xy -= best.steel[k] / 2 * sin(2 * (angle + k * PI / 3));
    }
    best.concrete = least / 2 - mean + hypot(half, membrane.xy);
    return best;
}
