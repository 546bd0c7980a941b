// Roots of a function of one variable. A root is always held in a bracket, so the search cannot run away.
#pragma once

#include <stdbool.h>

// NAN where the function has no value.
typedef double (*RootFunction)(double x, void *context);

// Two points, in either order, whose values differ in sign (or one of which is a root).
typedef struct Bracket {
    double a, b;
    double value_a, value_b;
} Bracket;

// Walks from `start` in doubling steps until the sign changes: first by `step`, turning back once if that leads
// away from zero. It stays within [low, high], which may be infinite. False when no change of sign is found.
bool root_bracket(RootFunction function, void *context, double start, double step, double low, double high,
                  Bracket *bracket);

// Narrows the bracket to `tolerance` in x, or to rounding if that is 0. False when it is no bracket, or on a NAN.
// The function's last call is not always at the root.
bool root_refine(RootFunction function, void *context, Bracket bracket, double tolerance, double *root);

// The root between a and b.
bool root_between(RootFunction function, void *context, double a, double b, double tolerance, double *root);

// root_bracket, then root_refine.
bool root_near(RootFunction function, void *context, double start, double step, double low, double high,
               double tolerance, double *root);
