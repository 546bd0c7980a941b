// The damping ratio of each mode, and the Rayleigh damping that stands for them in a time history.
#pragma once

#include "solvers/dynamics/modes.h"

// C = mass M + stiffness K
typedef struct Rayleigh {
    double mass;      // 1/s
    double stiffness; // s
} Rayleigh;

// Each mode's ratio is the mean of the elements' `ratios`, weighted by their strain energy in it.
Status modes_find_damping(Work *work, DynamicSystem *system, const double *ratios, Modes *modes);

// Gives both modes their ratios. One coefficient may come out negative.
Rayleigh rayleigh_through(const Mode *a, const Mode *b);

// The same where neither is negative; otherwise the one term that gives `leading` its ratio and comes nearer to
// `second`'s. With no second mode, half of the ratio comes from each term.
Rayleigh rayleigh_fit(const Mode *leading, const Mode *second);

double rayleigh_ratio(Rayleigh rayleigh, double omega);
