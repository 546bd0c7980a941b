// The peak response of linear oscillators to a ground motion.
#pragma once

#include "base/work.h"

// The ground's acceleration is straight between the points, the first of which is at time 0, and zero after the last.
typedef struct Accelerogram {
    double step;                // s
    const double *acceleration; // m/s2
    int count;
} Accelerogram;

typedef struct SpectralPeaks {
    double displacement;        // m, relative to the ground
    double velocity;            // m/s, relative to the ground
    double acceleration;        // m/s2, absolute: what the code's spectra give
    double pseudo_acceleration; // m/s2, omega^2 times the displacement
} SpectralPeaks;

// Fills peaks[count], from rest. A period of 0 gives the ground's own peak.
Status response_spectrum(Work *work, const Accelerogram *record, double damping, const double *periods, int count,
                         SpectralPeaks *peaks);

// One oscillator's absolute acceleration at the record's first `count` steps, which may run on past its end.
void response_history(const Accelerogram *record, double damping, double period, int count, double *history);

// The ground's own motion, integrated from rest.
typedef struct GroundPeaks {
    double acceleration, velocity, displacement; // the largest in size, with their signs
    double last_velocity, last_displacement;
} GroundPeaks;

GroundPeaks ground_peaks(const Accelerogram *record);

// `count` periods from `from` to `to`, both in, at equal ratios.
void spaced_periods(double from, double to, int count, double *periods);
