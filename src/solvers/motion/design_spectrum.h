// Design spectra and seismic coefficients of the Japanese highway code, part V (1996), and spectra given as points.
#pragma once

#include <stdbool.h>

// Level 2 motions are of type 1 (plate boundary) or type 2 (inland, near the fault).
typedef enum MotionType { MOTION_LEVEL_1, MOTION_TYPE_1, MOTION_TYPE_2, MOTION_TYPE_COUNT } MotionType;
typedef enum GroundType { GROUND_I, GROUND_II, GROUND_III, GROUND_COUNT } GroundType;

// For choice fields; each ends with NULL.
extern const char *const motion_type_names[]; // "level_1", "type_1", "type_2"
extern const char *const ground_type_names[]; // "I", "II", "III"

#define STANDARD_DAMPING 0.05

// S0 in m/s2: the absolute acceleration at 5 % damping, before the zone factor.
double code_spectrum(MotionType motion, GroundType ground, double period);

// kh0 (level 1) or khc0, before the zone factor.
double code_standard_coefficient(MotionType motion, GroundType ground, double period);

// kh or khc: cz times the standard value, to two decimals, and no less than the code's least value.
double code_coefficient(MotionType motion, GroundType ground, double zone_factor, double period);

// The code gives its coefficients to two decimals, a half going up.
double code_round(double coefficient);

// cD = 1.5 / (40 damping + 1) + 0.5, which is 1 at 5 %.
double code_damping_factor(double damping);

typedef struct DesignSpectrum {
    MotionType motion; // these two choose the code's spectrum, when there are no points
    GroundType ground;
    const double *period;       // s, rising
    const double *acceleration; // m/s2; the first and last are held beyond the ends
    int count;
    bool logarithmic; // points are joined by straight lines on logarithmic axes
    double damping;   // the ratio that the ordinates are for: STANDARD_DAMPING for the code's
    double scale;     // holds the zone factor
} DesignSpectrum;

DesignSpectrum design_spectrum_of_code(MotionType motion, GroundType ground, double zone_factor);

// In m/s2, scaled, and corrected by cD from the spectrum's own damping ratio to `damping`.
double design_spectrum_at(const DesignSpectrum *spectrum, double period, double damping);
