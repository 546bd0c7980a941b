// Relaxation of prestressing steel.
#pragma once

#include "base/work.h"

typedef enum RelaxationKind {
    RELAXATION_NONE,
    RELAXATION_FINAL,   // `loss` is the share lost in the end (500,000 hours), at any stress
    RELAXATION_CLASS_1, // EN 1992-1-1: ordinary wire and strand. `loss` is the share lost in 1000 hours; NAN: 0.08
    RELAXATION_CLASS_2, // low-relaxation wire and strand; NAN: 0.025
    RELAXATION_CLASS_3, // bars; NAN: 0.04
} RelaxationKind;

typedef struct Relaxation {
    RelaxationKind kind;
    double loss;
    double strength; // kN/m2, fpk; for the three classes
} Relaxation;

Status relaxation_check(Work *work, const Relaxation *law);

// The further stress lost (kN/m2, not negative) in `days` at a fixed length, by steel that now carries `stress` and
// has already lost `lost` to relaxation. Other losses slow it, by the equivalent time of EN 1992-1-1 annex D.
double relaxation_step(const Relaxation *law, double stress, double lost, double days);
