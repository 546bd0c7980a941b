// A curve through a user's rows: a monotone cubic in the logarithm of time.
#pragma once

#include "solvers/creep/creep.h"

typedef struct TimeCurve {
    double loaded_at;             // days, or NAN
    double scale;                 // days: the abscissa is ln(1 + days / scale)
    double *time, *value, *slope; // by that abscissa
    int count;
} TimeCurve;

typedef struct TimeCurves {
    TimeCurve *items; // by age at loading
    int count;
} TimeCurves;

// All the curves of one sort among a law's rows.
Status time_curves_build(Work *work, const CreepLaw *law, CreepCurve sort, TimeCurves *curves);

double time_curve_at(const TimeCurve *curve, double days);

// Between two ages at loading, the value is a power of the age. Outside them, the nearest curve serves.
double time_curves_at(const TimeCurves *curves, double days, double loaded_at);
