// The two equations of the catenary reduce to one. Let W = 2c be the whole load, H the force across it and V the mean
// force along it. The end tensions are the distances from (H, V) to (0, -c) and (0, c), so cables of mean end tension a
// lie on an ellipse of half axes a and b = sqrt(a^2 - c^2). On it, with k = 1 + strain,
//   run = Q H / b,   Q = s (b / EA + k (b / c) asinh(c / b))
//   rise = P V / a,  P = s (a / EA + k)
// and b is the root of (run / Q)^2 + (rise / P)^2 = 1. Both P and Q grow with b, so there is one root, and a bracket
// always finds it.
#include "solvers/cable/catenary.h"

#include "numerics/roots.h"
#include "solvers/cable/piece.h"

#include <float.h>
#include <math.h>

enum { NEWTON_LIMIT = 8, SECANT_LIMIT = 200 };

// A cable and its chord, seen in the cable's plane.
typedef struct Plane {
    double length, stiffness, swell; // s, EA, k
    double weight;                   // kN/m
    double up[3];                    // against the load; zero without one
    double across[3];                // m, the chord's part across the load
    double run, rise;                // m
} Plane;

typedef struct Ellipse {
    double a, b;   // kN
    double p, q;   // m
    double misfit; // (run / Q)^2 + (rise / P)^2 - 1
    double fall;   // 1/kN, -(d misfit / db) / 2
} Ellipse;

static double dot(const double a[3], const double b[3]) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

static Plane plane_of(const Catenary *cable, const double chord[3]) {
    Plane plane = {.length = cable->length, .stiffness = cable->stiffness, .swell = 1 + cable->strain};
    plane.weight = sqrt(dot(cable->load, cable->load));
    for (int i = 0; i < 3 && plane.weight > 0; i++)
        plane.up[i] = -cable->load[i] / plane.weight;
    plane.rise = dot(chord, plane.up);
    for (int i = 0; i < 3; i++)
        plane.across[i] = chord[i] - plane.rise * plane.up[i];
    plane.run = sqrt(dot(plane.across, plane.across));
    return plane;
}

static Ellipse ellipse_at(const Plane *plane, double b) {
    double s = plane->length, c = plane->weight * s / 2, a = sqrt(b * b + c * c), x = c / b, xx = x * x;
    double shape, shape_slope; // asinh(x) / x, and b times its derivative by b
    if (x < 0.01) {
        shape = 1 - xx * (1. / 6 - xx * (3. / 40 - xx * (15. / 336)));
        shape_slope = xx * (1. / 3 - xx * (3. / 10 - xx * (15. / 56)));
    } else {
        shape = asinh(x) / x;
        shape_slope = shape - b / a;
    }
    Ellipse e = {.a = a, .b = b};
    e.p = s * (a / plane->stiffness + plane->swell);
    e.q = s * (b / plane->stiffness + plane->swell * shape);
    double alpha = plane->run / e.q, beta = plane->rise / e.p;
    double q_slope = s * (1 / plane->stiffness + plane->swell * shape_slope / b);
    double p_slope = s * b / (a * plane->stiffness);
    e.misfit = alpha * alpha + beta * beta - 1;
    e.fall = alpha * alpha * q_slope / e.q + beta * beta * p_slope / e.p;
    return e;
}

static bool newton_from(const Plane *plane, double b, Ellipse *e) {
    for (int k = 0; k < NEWTON_LIMIT && b > 0 && b < INFINITY; k++) {
        *e = ellipse_at(plane, b);
        if (fabs(e->misfit) <= 4 * DBL_EPSILON)
            return true;
        b += e->misfit / (2 * e->fall);
    }
    return false;
}

static double misfit_of_logarithm(double log_b, void *context) {
    const Plane *plane = context;
    Ellipse e = ellipse_at(plane, exp(log_b));
    return log(hypot(plane->run / e.q, plane->rise / e.p));
}

// The misfit's sign says which way to walk; its slope, which vanishes for a nearly folded cable, does not.
static bool search(Plane *plane, Ellipse *e) {
    double stretching = plane->stiffness * (hypot(plane->run, plane->rise) / plane->length - plane->swell);
    double log_b = log(fmax(plane->weight * plane->length / 2, stretching));
    double value = misfit_of_logarithm(log_b, plane), step = copysign(1, value);
    Bracket bracket = {log_b, log_b, value, value};
    while (bracket.value_b * step > 0 && fabs(step) <= 128) {
        double next = bracket.b + step;
        bracket = (Bracket){bracket.b, next, bracket.value_b, misfit_of_logarithm(next, plane)};
        step *= 2;
    }
    if (!root_refine(misfit_of_logarithm, plane, bracket, 1e-15, &log_b))
        return false;
    if (!newton_from(plane, exp(log_b), e))
        *e = ellipse_at(plane, exp(log_b));
    return true;
}

// The b of the ellipse through a pull on the first end.
static double minor_axis(const Catenary *cable, const Plane *plane, const double start[3]) {
    double end[3], c = plane->weight * plane->length / 2;
    for (int i = 0; i < 3; i++)
        end[i] = cable->load[i] * cable->length - start[i];
    double a = (sqrt(dot(start, start)) + sqrt(dot(end, end))) / 2;
    return sqrt((a - c) * (a + c));
}

// Leaves b = 0 for a cable that is slack or folded.
static bool find_ellipse(const Catenary *cable, Plane *plane, const double guess[3], Ellipse *e) {
    double s = plane->length, c = plane->weight * s / 2;
    if (c > 0 && plane->run > 1e-30 * s)
        return (guess && newton_from(plane, minor_axis(cable, plane, guess), e)) || search(plane, e);
    double a = plane->stiffness * (hypot(plane->run, plane->rise) / s - plane->swell);
    if (a > c)
        *e = ellipse_at(plane, sqrt((a - c) * (a + c)));
    else
        *e = (Ellipse){.a = c, .p = s * (c / plane->stiffness + plane->swell), .q = s};
    return true;
}

static Status check_cable(Work *work, const Catenary *cable, const double chord[3]) {
    if (!(cable->stiffness > 0 && cable->stiffness < INFINITY))
        return FAIL(work, STATUS_INVALID, "the cable's EA is %g kN; it must be positive", cable->stiffness);
    if (!(cable->strain > -1 && cable->strain < INFINITY))
        return FAIL(work, STATUS_INVALID, "a free strain of %g leaves the cable no length", cable->strain);
    if (!isfinite(dot(chord, chord) + dot(cable->load, cable->load)))
        return FAIL(work, STATUS_UNSOLVED, "the cable's ends or its load are not finite");
    return STATUS_OK;
}

// K = (b / Q) (I - up up') + (a / P) up up' + g n n',  n = across / Q^2 + up rise / P^2,  g = s k b / (a fall)
Status catenary_solve(Work *work, const Catenary *cable, const double chord[3], const double guess[3],
                      CatenaryForces *forces) {
    TRY(check_cable(work, cable, chord));
    if (!(cable->length > 0 && cable->length < INFINITY))
        return FAIL(work, STATUS_INVALID, "the cable's unstressed length is %g m; it must be positive", cable->length);
    Plane plane = plane_of(cable, chord);
    Ellipse e;
    if (!find_ellipse(cable, &plane, guess, &e))
        return FAIL(work, STATUS_UNSOLVED, "no shape was found for a cable %g m long on a chord of %g m", cable->length,
                    hypot(plane.run, plane.rise));
    double across = e.b / e.q, along = e.a / e.p, n[3];
    double g = e.b > 0 ? plane.length * plane.swell * e.b / (e.a * e.fall) : 0;
    for (int i = 0; i < 3; i++) {
        double mean = across * plane.across[i] + along * plane.rise * plane.up[i];
        forces->start[i] = cable->load[i] * cable->length / 2 + mean;
        forces->end[i] = cable->load[i] * cable->length / 2 - mean;
        n[i] = plane.across[i] / (e.q * e.q) + plane.up[i] * plane.rise / (e.p * e.p);
    }
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            forces->tangent[i][j] =
                (i == j ? across : 0) + (along - across) * (plane.up[i] * plane.up[j]) + g * (n[i] * n[j]);
    return STATUS_OK;
}

static double horizontal_force(const Plane *plane, const CatenaryForces *forces) {
    double v = dot(forces->start, plane->up), h[3];
    for (int i = 0; i < 3; i++)
        h[i] = forces->start[i] - v * plane->up[i];
    return sqrt(dot(h, h));
}

static PieceShape part_shape(const Plane *plane, const CatenaryForces *forces, double share) {
    double s = share * plane->length, h = horizontal_force(plane, forces);
    Piece part = {s, plane->weight * s, 1 / plane->stiffness, plane->swell};
    return piece_shape(&part, fmax(h, 1e-30 * plane->weight * plane->length), dot(forces->start, plane->up));
}

void catenary_point(const Catenary *cable, const double chord[3], const CatenaryForces *forces, double share,
                    double point[3]) {
    Plane plane = plane_of(cable, chord);
    double run_share = share, rise = 0;
    if (plane.weight > 0) {
        PieceShape part = part_shape(&plane, forces, share);
        run_share = part.run / part_shape(&plane, forces, 1).run;
        rise = part.rise;
    }
    for (int i = 0; i < 3; i++)
        point[i] = run_share * plane.across[i] + rise * plane.up[i];
}

// ---- The unstressed length

typedef struct Fit {
    Work *work;
    Catenary cable;
    const double *chord;
    CatenaryGiven given;
    double value;
    Plane plane;
    CatenaryForces forces;
} Fit;

static double past_middle(double share, void *context) {
    const Fit *fit = context;
    return part_shape(&fit->plane, &fit->forces, share).run - fit->plane.run / 2;
}

// Grows with the length.
static double fit_misfit(double log_length, void *context) {
    Fit *fit = context;
    fit->plane.length = fit->cable.length = exp(log_length);
    if (catenary_solve(fit->work, &fit->cable, fit->chord, fit->forces.start, &fit->forces) != STATUS_OK)
        return NAN;
    if (fit->given == CATENARY_HORIZONTAL)
        return log(fit->value / horizontal_force(&fit->plane, &fit->forces));
    double share;
    if (!root_between(past_middle, fit, 0, 1, 0, &share))
        return NAN;
    return fit->plane.rise / 2 - part_shape(&fit->plane, &fit->forces, share).rise - fit->value;
}

// With a fixed, s sqrt(1 + misfit) - s is convex in s, so secants from the straight cable's length climb to its first
// root, and stop falling if it has none.
static bool length_at_tension(Plane plane, double a, double *length) {
    double s = hypot(plane.run, plane.rise) / (plane.swell + a / plane.stiffness), last_s = 0, last_lack = 0;
    for (int k = 0; k < SECANT_LIMIT; k++) {
        double c = plane.weight * s / 2;
        if (!(c < a))
            return false;
        *length = plane.length = s;
        double lack = s * (sqrt(1 + ellipse_at(&plane, sqrt((a - c) * (a + c))).misfit) - 1);
        if (lack <= 4 * DBL_EPSILON * s)
            return true;
        double slope = k ? (lack - last_lack) / (s - last_s) : -1;
        if (!(slope < 0))
            return lack < 1e-13 * s;
        last_s = s, last_lack = lack;
        s -= lack / slope;
    }
    return false;
}

Status catenary_fit(Work *work, Catenary *cable, const double chord[3], CatenaryGiven given, double value) {
    TRY(check_cable(work, cable, chord));
    const char *what = given == CATENARY_SAG ? "sag" : given == CATENARY_HORIZONTAL ? "horizontal tension" : "tension";
    Fit fit = {.work = work, .cable = *cable, .chord = chord, .given = given, .value = value};
    fit.plane = plane_of(cable, chord);
    double distance = hypot(fit.plane.run, fit.plane.rise), log_length;
    if (!(value > 0 && value < INFINITY))
        return FAIL(work, STATUS_INVALID, "the cable's %s is %g; it must be positive", what, value);
    if (distance == 0)
        return FAIL(work, STATUS_INVALID, "the cable's ends coincide, so its %s does not give its length", what);
    if (given == CATENARY_SAG && fit.plane.weight == 0)
        return FAIL(work, STATUS_INVALID, "a weightless cable has no sag: give its length or its tension");
    if (given == CATENARY_TENSION || fit.plane.weight == 0) {
        if (!length_at_tension(fit.plane, value, &cable->length))
            return FAIL(work, STATUS_INVALID, "a tension of %g kN cannot carry the cable's weight over %g m", value,
                        distance);
        return STATUS_OK;
    }
    if (fit.plane.run < 1e-9 * distance)
        return FAIL(work, STATUS_INVALID, "a vertical cable has no %s: give its length or its tension", what);
    double start = log(distance / fit.plane.swell);
    if (!root_near(fit_misfit, &fit, start, 1e-3, start - 30, start + 30, 1e-16, &log_length))
        return FAIL(work, STATUS_INVALID, "no cable on a chord of %g m has a %s of %g", distance, what, value);
    cable->length = exp(log_length);
    return STATUS_OK;
}
