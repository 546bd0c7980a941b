// The second stage of fitting a record to a spectrum, and what it shares with the first, in adjust.c.
#pragma once

#include "base/constants.h"
#include "solvers/motion/adjust.h"

#include <complex.h> // before fftw3.h, which then uses C's complex type

#include <fftw3.h>
#include <math.h>

#define LONG_WAVE 3.0 // times the longest period fitted: the ground's displacement keeps no longer wave

typedef struct Fit {
    const FitTarget *target;
    Accelerogram record;
    double *values; // the record's, which are changed in place
    double *taper;  // brings a change to zero at both ends

    int period_count;
    double *periods, *wanted; // s, m/s2

    int size;            // of the transform
    double *signal;      // [size]
    fftw_complex *terms; // [size / 2 + 1]
    fftw_plan forward, backward;

    struct PeakFit *peaks;
} Fit;

static inline double smooth_rise(double share) {
    return share <= 0 ? 0 : share >= 1 ? 1 : (1 - cos(PI * share)) / 2;
}

// Held beyond the fitted periods.
static inline double target_at(const FitTarget *target, double period) {
    period = fmin(fmax(period, target->period_from), target->period_to);
    return design_spectrum_at(&target->spectrum, period, target->spectrum.damping);
}

Status peak_fit_prepare(Work *work, Fit *fit);

// The smallest change after which the ground ends at rest where it started, and has no long waves.
void peak_fit_remove_drift(Fit *fit);

// Finds the peaks that matter at every `stride`th period, and returns the largest |response / target - 1|.
double peak_fit_survey(Fit *fit, int stride);

// Corrects the peaks of the last survey, without drift.
void peak_fit_correct(Fit *fit);
