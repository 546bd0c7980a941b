#include "numerics/roots.h"

#include <float.h>
#include <math.h>

enum { WALK_LIMIT = 200, REFINE_LIMIT = 400 };

static bool straddles(double a, double b) {
    return (a <= 0 && b >= 0) || (a >= 0 && b <= 0);
}

bool root_bracket(RootFunction function, void *context, double start, double step, double low, double high,
                  Bracket *bracket) {
    double x = start, value = function(x, context);
    *bracket = (Bracket){x, x, value, value};
    if (value == 0 || isnan(value))
        return value == 0;
    for (int k = 0; k < WALK_LIMIT; k++) {
        double next = fmin(fmax(x + step, low), high);
        if (next == x && k > 0)
            return false;
        double next_value = next == x ? value : function(next, context);
        if (straddles(value, next_value)) {
            *bracket = (Bracket){x, next, value, next_value};
            return true;
        }
        if (k == 0 && (next == x || !(fabs(next_value) <= fabs(value)))) {
            step = -step;
        } else if (isnan(next_value)) {
            step = (next - x) / 2;
        } else {
            x = next;
            value = next_value;
            step *= 2;
        }
    }
    return false;
}

// Chandrupatla's method: inverse quadratic interpolation where the three last points allow it, else bisection.
// `a` is the newest point, `b` lies across the root from it, and `c` is the point just dropped.
bool root_refine(RootFunction function, void *context, Bracket bracket, double tolerance, double *root) {
    double a = bracket.a, b = bracket.b, fa = bracket.value_a, fb = bracket.value_b;
    if (!straddles(fa, fb))
        return false;
    double least = DBL_EPSILON * DBL_EPSILON * fabs(b - a); // ends the search for a root at zero
    double share = fmin(fmax(fa / (fa - fb), 0.01), 0.99);
    for (int k = 0; k < REFINE_LIMIT; k++) {
        *root = fabs(fa) < fabs(fb) ? a : b;
        double margin = (DBL_EPSILON * fabs(*root) + fmax(tolerance / 2, least)) / fabs(b - a);
        if (fa == 0 || fb == 0 || !(margin < 0.5))
            return true;
        double x = a + fmin(fmax(share, margin), 1 - margin) * (b - a), value = function(x, context);
        if (isnan(value))
            return false;
        double c = a, fc = fa;
        if ((value > 0) != (fa > 0)) {
            c = b, fc = fb;
            b = a, fb = fa;
        }
        a = x, fa = value;
        double xi = (a - b) / (c - b), phi = (fa - fb) / (fc - fb);
        share = 0.5;
        if (phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi)
            share = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb);
    }
    return false;
}

bool root_between(RootFunction function, void *context, double a, double b, double tolerance, double *root) {
    Bracket bracket = {a, b, function(a, context), 0};
    bracket.value_b = function(b, context);
    return root_refine(function, context, bracket, tolerance, root);
}

bool root_near(RootFunction function, void *context, double start, double step, double low, double high,
               double tolerance, double *root) {
    Bracket bracket;
    return root_bracket(function, context, start, step, low, high, &bracket) &&
           root_refine(function, context, bracket, tolerance, root);
}
