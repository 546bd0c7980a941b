// Each end's bending rotation is the smallest rotation from the chord to the end's own x, and the twist is what is
// left of the rotation between the two ends when their x are brought together. Neither favours an end or an axis, and
// both are functions of dot products, so the tangent is their exact second derivative.
#include "solvers/beam/corotational.h"

#include "numerics/vector.h"
#include "numerics/vector_clones.h"

#include <math.h>
#include <string.h>

// A beam's deformations depend on nine freedoms only: the chord vector and the two spins.
enum { CHORD = 0, SPIN = 3, REDUCED = 9 };

#define SMALLEST_COSINE 0.17

// With all its helpers inlined and its short loops unrolled, the tables below become constants in the code.
#define STRAIGHT_CODE VECTOR_CLONES __attribute__((flatten))

// The cubic shape adds sum(factor p[a] p[b]) to a deformation, in the plain deformations p; the stretch's times the
// length. They are the second-order parts of the axial strain, the twist and the curvatures, integrated along it.
static const struct {
    int to, a, b;
    double factor;
} curved_terms[] = {
    {BASIC_STRETCH, BASIC_Y1, BASIC_Y1, 1.0 / 15},  {BASIC_STRETCH, BASIC_Y2, BASIC_Y2, 1.0 / 15},
    {BASIC_STRETCH, BASIC_Z1, BASIC_Z1, 1.0 / 15},  {BASIC_STRETCH, BASIC_Z2, BASIC_Z2, 1.0 / 15},
    {BASIC_STRETCH, BASIC_Y1, BASIC_Y2, -1.0 / 30}, {BASIC_STRETCH, BASIC_Z1, BASIC_Z2, -1.0 / 30},
    {BASIC_TWIST, BASIC_Y1, BASIC_Z2, 1},           {BASIC_TWIST, BASIC_Z1, BASIC_Y2, -1},
    {BASIC_Y1, BASIC_TWIST, BASIC_Z1, 1.0 / 6},     {BASIC_Y1, BASIC_TWIST, BASIC_Z2, -1.0 / 6},
    {BASIC_Y2, BASIC_TWIST, BASIC_Z1, 1.0 / 6},     {BASIC_Y2, BASIC_TWIST, BASIC_Z2, -1.0 / 6},
    {BASIC_Z1, BASIC_TWIST, BASIC_Y1, -1.0 / 6},    {BASIC_Z1, BASIC_TWIST, BASIC_Y2, 1.0 / 6},
    {BASIC_Z2, BASIC_TWIST, BASIC_Y1, -1.0 / 6},    {BASIC_Z2, BASIC_TWIST, BASIC_Y2, 1.0 / 6},
};
enum { CURVED_TERM_COUNT = sizeof curved_terms / sizeof *curved_terms };

static double curved_factor(const Corotational *beam, int term) {
    return curved_terms[term].factor * (curved_terms[term].to == BASIC_STRETCH ? beam->curved_length : 1);
}

// f(c) = acos(c) / sqrt(1 - c^2), f' and f''. Near c = 1, f = sum a_n (1 - c)^n with a_n = a_(n-1) n / (2 n + 1).
static void angle_over_sine(double cosine, double f[3]) {
    static const double series[] = {1, 1.0 / 3, 2.0 / 15, 2.0 / 35, 8.0 / 315, 8.0 / 693, 16.0 / 3003, 16.0 / 6435};
    double x = 1 - cosine;
    if (x < 0.02) {
        double value = 0, first = 0, half_second = 0;
        for (int n = 7; n >= 0; n--) {
            half_second = half_second * x + first;
            first = first * x + value;
            value = value * x + series[n];
        }
        f[0] = value, f[1] = -first, f[2] = 2 * half_second;
        return;
    }
    double sine_square = 1 - cosine * cosine;
    f[0] = acos(cosine) / sqrt(sine_square);
    f[1] = (cosine * f[0] - 1) / sine_square;
    f[2] = (f[0] + 3 * cosine * f[1]) / sine_square;
}

// The gradient of g . e, for a vector g that turns with one end: by the chord vector, then by that end's spin.
static void dot_gradient(const Corotational *beam, const double g[3], double by_chord[3], double by_spin[3]) {
    double along = vector_dot(g, beam->direction, 3), inverse = 1 / beam->length;
    for (int i = 0; i < 3; i++)
        by_chord[i] = (g[i] - along * beam->direction[i]) * inverse;
    vector_cross(g, beam->direction, by_spin);
}

// With e = (c, a, b) in the end's axes, the rotations are b f(c) about y and -a f(c) about z.
static bool bend_end(Corotational *beam, int side, const Triad *triad) {
    CorotationalEnd *end = &beam->end[side];
    end->triad = *triad;
    for (int k = 0; k < 3; k++)
        end->chord[k] = vector_dot(triad->axis[k], beam->direction, 3);
    if (!(end->chord[0] > SMALLEST_COSINE))
        return false;
    angle_over_sine(end->chord[0], end->ratio);
    double a = end->chord[1], b = end->chord[2], f = end->ratio[0], slope = end->ratio[1], about_y[3], about_z[3];
    beam->plain[BASIC_Y1 + side] = b * f;
    beam->plain[BASIC_Z1 + side] = -a * f;
    for (int i = 0; i < 3; i++) {
        about_y[i] = f * triad->axis[2][i] + b * slope * triad->axis[0][i];
        about_z[i] = -f * triad->axis[1][i] - a * slope * triad->axis[0][i];
    }
    double *y_row = beam->gradient[BASIC_Y1 + side], *z_row = beam->gradient[BASIC_Z1 + side];
    dot_gradient(beam, about_y, y_row + CHORD, y_row + SPIN + 3 * side);
    dot_gradient(beam, about_z, z_row + CHORD, z_row + SPIN + 3 * side);
    return true;
}

// d twist = (x1 + x2) / (1 + x1 . x2) . (spin2 - spin1)
static bool twist_ends(Corotational *beam, const Triad *first, const Triad *second) {
    double cosine = vector_dot(first->axis[1], second->axis[1], 3) + vector_dot(first->axis[2], second->axis[2], 3);
    double sine = vector_dot(first->axis[2], second->axis[1], 3) - vector_dot(first->axis[1], second->axis[2], 3);
    double sum = 1 + vector_dot(first->axis[0], second->axis[0], 3);
    if (!(cosine > -0.9 * sum))
        return false;
    beam->plain[BASIC_TWIST] = atan2(sine, cosine);
    for (int i = 0; i < 3; i++) {
        double lever = (first->axis[0][i] + second->axis[0][i]) / sum;
        beam->gradient[BASIC_TWIST][SPIN + i] = -lever;
        beam->gradient[BASIC_TWIST][SPIN + 3 + i] = lever;
    }
    return true;
}

STRAIGHT_CODE bool corotational_update(Corotational *beam, const double chord[3], const Triad *first,
                                       const Triad *second, double unstressed_length, bool curved) {
    beam->length = vector_norm(chord);
    if (!(beam->length > 1e-6 * unstressed_length))
        return false;
    memset(beam->gradient, 0, sizeof beam->gradient);
    for (int i = 0; i < 3; i++)
        beam->gradient[BASIC_STRETCH][CHORD + i] = beam->direction[i] = chord[i] / beam->length;
    beam->plain[BASIC_STRETCH] = beam->length - unstressed_length;
    if (!bend_end(beam, 0, first) || !bend_end(beam, 1, second) || !twist_ends(beam, first, second))
        return false;
    beam->curved_length = curved ? unstressed_length : 0;
    memcpy(beam->deformation, beam->plain, sizeof beam->plain);
    if (!curved)
        return true;
#pragma GCC unroll 16
    for (int t = 0; t < CURVED_TERM_COUNT; t++)
        beam->deformation[curved_terms[t].to] +=
            curved_factor(beam, t) * beam->plain[curved_terms[t].a] * beam->plain[curved_terms[t].b];
    return true;
}

// The forces that work on the plain deformations.
static void plain_forces(const Corotational *beam, const double basic[BASIC_COUNT], double plain[BASIC_COUNT]) {
    memcpy(plain, basic, BASIC_COUNT * sizeof *plain);
    if (beam->curved_length == 0)
        return;
#pragma GCC unroll 16
    for (int t = 0; t < CURVED_TERM_COUNT; t++) {
        double force = curved_factor(beam, t) * basic[curved_terms[t].to];
        plain[curved_terms[t].a] += force * beam->plain[curved_terms[t].b];
        plain[curved_terms[t].b] += force * beam->plain[curved_terms[t].a];
    }
}

// Which of the nine each of the twelve freedoms moves; the first three move it backwards.
static const int reduced_of[12] = {0, 1, 2, 3, 4, 5, 0, 1, 2, 6, 7, 8};

STRAIGHT_CODE void corotational_forces(const Corotational *beam, const double basic[BASIC_COUNT], double forces[12]) {
    double plain[BASIC_COUNT], reduced[REDUCED] = {0};
    plain_forces(beam, basic, plain);
    for (int k = 0; k < BASIC_COUNT; k++)
        for (int i = 0; i < REDUCED; i++)
            reduced[i] += plain[k] * beam->gradient[k][i];
    for (int i = 0; i < 12; i++)
        forces[i] = i < 3 ? -reduced[i] : reduced[reduced_of[i]];
}

typedef double Quad __attribute__((vector_size(4 * sizeof(double)), aligned(sizeof(double)), may_alias));

// result = B^T k B, where B has six rows of `width` numbers, `width` apart. Each row is worked in runs of four, the
// last of which overlaps the one before.
static void congruence(int width, const double *b, const double *k, double *result) {
    for (int run = 0; run < width; run += 4) {
        const int first = run + 4 > width ? width - 4 : run;
        Quad rows[BASIC_COUNT], forces[BASIC_COUNT];
        for (int m = 0; m < BASIC_COUNT; m++)
            rows[m] = *(const Quad *)(b + width * m + first);
        for (int i = 0; i < BASIC_COUNT; i++) {
            forces[i] = k[BASIC_COUNT * i] * rows[0];
            for (int m = 1; m < BASIC_COUNT; m++)
                forces[i] += k[BASIC_COUNT * i + m] * rows[m];
        }
        for (int i = 0; i < width; i++) {
            Quad sum = b[i] * forces[0];
            for (int m = 1; m < BASIC_COUNT; m++)
                sum += b[width * m + i] * forces[m];
            *(Quad *)(result + width * i + first) = sum;
        }
    }
}

// A^T k A + sum(basic[k] times the second derivative of deformation k), with A = d deformation / d plain.
static void curved_stiffness(const Corotational *beam, const double basic[BASIC_COUNT], const double *stiffness,
                             double *result) {
    double a[BASIC_COUNT * BASIC_COUNT];
#pragma GCC unroll 36
    for (int k = 0; k < BASIC_COUNT * BASIC_COUNT; k++)
        a[k] = k % (BASIC_COUNT + 1) == 0;
#pragma GCC unroll 16
    for (int t = 0; t < CURVED_TERM_COUNT; t++) {
        int to = curved_terms[t].to, i = curved_terms[t].a, j = curved_terms[t].b;
        a[BASIC_COUNT * to + i] += curved_factor(beam, t) * beam->plain[j];
        a[BASIC_COUNT * to + j] += curved_factor(beam, t) * beam->plain[i];
    }
    congruence(BASIC_COUNT, a, stiffness, result);
#pragma GCC unroll 16
    for (int t = 0; t < CURVED_TERM_COUNT; t++) {
        int i = curved_terms[t].a, j = curved_terms[t].b;
        result[BASIC_COUNT * i + j] += curved_factor(beam, t) * basic[curved_terms[t].to];
        result[BASIC_COUNT * j + i] += curved_factor(beam, t) * basic[curved_terms[t].to];
    }
}

// The functions below add to the upper triangle of the reduced tangent.

// The second derivative of the end's work f(c) m, with m = My b - Mz a.
static void add_end_moments(const Corotational *beam, int side, double moment_y, double moment_z,
                            double tangent[REDUCED][REDUCED]) {
    const CorotationalEnd *end = &beam->end[side];
    const double *e = beam->direction, *f = end->ratio;
    double m = moment_y * end->chord[2] - moment_z * end->chord[1], lever[3], g[3], dc[6], dm[6], dg[6];
    for (int i = 0; i < 3; i++) {
        lever[i] = moment_y * end->triad.axis[2][i] - moment_z * end->triad.axis[1][i];
        g[i] = f[0] * lever[i] + f[1] * m * end->triad.axis[0][i];
    }
    dot_gradient(beam, end->triad.axis[0], dc, dc + 3);
    dot_gradient(beam, lever, dm, dm + 3);
    dot_gradient(beam, g, dg, dg + 3);
    int spin = SPIN + 3 * side;
    const int place[6] = {0, 1, 2, spin, spin + 1, spin + 2};
#pragma GCC unroll 6
    for (int i = 0; i < 6; i++) {
        double with_c = f[2] * m * dc[i] + f[1] * dm[i], with_m = f[1] * dc[i];
        for (int j = i; j < 6; j++)
            tangent[place[i]][place[j]] += with_c * dc[j] + with_m * dm[j];
    }
    // The second derivative of g . e, with g held in the end's axes.
    const double skew[3][3] = {{0, -g[2], g[1]}, {g[2], 0, -g[0]}, {-g[1], g[0], 0}};
    double along = vector_dot(g, e, 3), inverse = 1 / beam->length;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++) {
            tangent[i][j] -= (dg[i] * e[j] + e[i] * dg[j] + along * inverse * ((i == j) - e[i] * e[j])) * inverse;
            tangent[j][spin + i] += (skew[i][j] - dg[3 + i] * e[j]) * inverse;
            tangent[spin + i][spin + j] += (g[i] * e[j] + e[i] * g[j]) / 2 - (i == j) * along;
        }
}

static void add_torque(const Corotational *beam, double torque, double tangent[REDUCED][REDUCED]) {
    const double *x1 = beam->end[0].triad.axis[0], *x2 = beam->end[1].triad.axis[0];
    const double *h = beam->gradient[BASIC_TWIST] + SPIN + 3;
    const double skew[3][3] = {{0, -h[2], h[1]}, {h[2], 0, -h[0]}, {-h[1], h[0], 0}};
    double normal[3], factor = torque / (2 + 2 * vector_dot(x1, x2, 3));
    vector_cross(x1, x2, normal);
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++) {
            double both = factor * (h[i] * normal[j] + normal[i] * h[j]);
            tangent[SPIN + i][SPIN + j] += both;
            tangent[SPIN + 3 + i][SPIN + 3 + j] += both;
            tangent[SPIN + i][SPIN + 3 + j] += torque / 2 * skew[i][j] - both;
        }
}

STRAIGHT_CODE void corotational_tangent(const Corotational *beam, const double basic[BASIC_COUNT],
                                        const double *stiffness, double *tangent) {
    double reduced[REDUCED][REDUCED], plain[BASIC_COUNT], curved[BASIC_COUNT * BASIC_COUNT];
    if (beam->curved_length > 0)
        curved_stiffness(beam, basic, stiffness, curved);
    congruence(REDUCED, (const double *)beam->gradient, beam->curved_length > 0 ? curved : stiffness,
               (double *)reduced);
    plain_forces(beam, basic, plain);
    for (int i = 0; i < 3; i++)
        for (int j = i; j < 3; j++)
            reduced[i][j] += plain[BASIC_STRETCH] / beam->length * ((i == j) - beam->direction[i] * beam->direction[j]);
    for (int side = 0; side < 2; side++)
        add_end_moments(beam, side, plain[BASIC_Y1 + side], plain[BASIC_Z1 + side], reduced);
    add_torque(beam, plain[BASIC_TWIST], reduced);
#pragma GCC unroll 9
    for (int i = 1; i < REDUCED; i++)
        for (int j = 0; j < i; j++)
            reduced[i][j] = reduced[j][i];
#pragma GCC unroll 12
    for (int i = 0; i < 12; i++) {
        const double *row = reduced[reduced_of[i]];
        double sign = i < 3 ? -1 : 1, *out = tangent + 12 * i;
        for (int j = 0; j < 3; j++) {
            out[j] = -sign * row[j];
            out[3 + j] = sign * row[SPIN + j];
            out[6 + j] = sign * row[j];
            out[9 + j] = sign * row[SPIN + 3 + j];
        }
    }
}

Triad corotational_axes(const Corotational *beam) {
    // Each end's y is carried to the chord by the smallest rotation: y - (y . e) (x + e) / (1 + x . e).
    Triad axes = {{{beam->direction[0], beam->direction[1], beam->direction[2]}}};
    double *y = axes.axis[1];
    for (int side = 0; side < 2; side++) {
        const CorotationalEnd *end = &beam->end[side];
        double share = end->chord[1] / (1 + end->chord[0]);
        for (int i = 0; i < 3; i++)
            y[i] += end->triad.axis[1][i] - share * (end->triad.axis[0][i] + beam->direction[i]);
    }
    double length = vector_norm(y);
    for (int i = 0; i < 3; i++)
        y[i] /= length;
    vector_cross(axes.axis[0], y, axes.axis[2]);
    return axes;
}
