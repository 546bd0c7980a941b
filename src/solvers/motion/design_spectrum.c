#include "solvers/motion/design_spectrum.h"

#include <math.h>
#include <stddef.h>

const char *const motion_type_names[] = {"level_1", "type_1", "type_2", NULL};
const char *const ground_type_names[] = {"I", "II", "III", NULL};

// max(rising T^p, least) before the plateau, falling T^-q after it.
typedef struct Branches {
    double rising, least, plateau, falling;
} Branches;

typedef struct CodeCurve {
    double from, to; // s, the plateau's ends
    Branches coefficient;
    Branches spectrum; // gal
} CodeCurve;

static const CodeCurve curves[MOTION_TYPE_COUNT][GROUND_COUNT] = {
    [MOTION_LEVEL_1] = {{0.1, 1.1, {0.431, 0.16, 0.20, 0.213}, {431, 160, 200, 220}},
                        {0.2, 1.3, {0.427, 0.20, 0.25, 0.298}, {427, 200, 250, 325}},
                        {0.34, 1.5, {0.430, 0.24, 0.30, 0.393}, {430, 240, 300, 450}}},
    [MOTION_TYPE_1] = {{0, 1.4, {0, 0.7, 0.70, 0.876}, {0, 700, 700, 980}},
                       {0.18, 1.6, {1.51, 0.7, 0.85, 1.16}, {1505, 700, 850, 1360}},
                       {0.29, 2.0, {1.51, 0.7, 1.00, 1.59}, {1511, 700, 1000, 2000}}},
    [MOTION_TYPE_2] = {{0.3, 0.7, {4.46, 0, 2.00, 1.24}, {4463, 0, 2000, 1104}},
                       {0.4, 1.2, {3.22, 0, 1.75, 2.23}, {3224, 0, 1750, 2371}},
                       {0.5, 1.5, {2.38, 0, 1.50, 2.57}, {2381, 0, 1500, 2948}}},
};

static double ordinate(MotionType motion, const CodeCurve *curve, const Branches *branches, double falling_power,
                       double period) {
    if (period < curve->from)
        return fmax(branches->rising * pow(period, motion == MOTION_TYPE_2 ? 2.0 / 3 : 1.0 / 3), branches->least);
    return period <= curve->to ? branches->plateau : branches->falling * pow(period, -falling_power);
}

double code_spectrum(MotionType motion, GroundType ground, double period) {
    const CodeCurve *curve = &curves[motion][ground];
    return ordinate(motion, curve, &curve->spectrum, motion == MOTION_TYPE_2 ? 5.0 / 3 : 1, period) / 100;
}

double code_standard_coefficient(MotionType motion, GroundType ground, double period) {
    const CodeCurve *curve = &curves[motion][ground];
    return ordinate(motion, curve, &curve->coefficient, motion == MOTION_TYPE_2 ? 4.0 / 3 : 2.0 / 3, period);
}

double code_round(double coefficient) {
    return floor(coefficient * 100 + 0.5 + 1e-9) / 100; // 0.85 x 0.3 is a half, though its double is just below
}

double code_coefficient(MotionType motion, GroundType ground, double zone_factor, double period) {
    static const double least[MOTION_TYPE_COUNT] = {0.1, 0.3, 0.6};
    return fmax(code_round(zone_factor * code_standard_coefficient(motion, ground, period)), least[motion]);
}

double code_damping_factor(double damping) {
    return 1.5 / (40 * damping + 1) + 0.5;
}

DesignSpectrum design_spectrum_of_code(MotionType motion, GroundType ground, double zone_factor) {
    return (DesignSpectrum){.motion = motion, .ground = ground, .damping = STANDARD_DAMPING, .scale = zone_factor};
}

static double between_points(const DesignSpectrum *spectrum, double period) {
    const double *t = spectrum->period, *s = spectrum->acceleration;
    int low = 0, high = spectrum->count - 1;
    if (period <= t[low])
        return s[low];
    if (period >= t[high])
        return s[high];
    while (high - low > 1) {
        int middle = (low + high) / 2;
        *(t[middle] <= period ? &low : &high) = middle;
    }
    if (spectrum->logarithmic && t[low] > 0 && s[low] > 0 && s[high] > 0)
        return s[low] * pow(s[high] / s[low], log(period / t[low]) / log(t[high] / t[low]));
    return s[low] + (s[high] - s[low]) * (period - t[low]) / (t[high] - t[low]);
}

double design_spectrum_at(const DesignSpectrum *spectrum, double period, double damping) {
    double standard = spectrum->count > 0 ? between_points(spectrum, period)
                                          : code_spectrum(spectrum->motion, spectrum->ground, period);
    return spectrum->scale * standard * (code_damping_factor(damping) / code_damping_factor(spectrum->damping));
}
