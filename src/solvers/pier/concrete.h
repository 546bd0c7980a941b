// Confined concrete, after Hoshikuma, Kawashima, Nagaya and Taylor. Compression is positive; it carries no tension.
//   stress = Ec e (1 - (e / ecc)^(n - 1) / n)  up to ecc,  then  scc - Edes (e - ecc)  down to zero
#pragma once

#include "solvers/pier/section.h"

#include <stdint.h>
#include <string.h>

enum { POWER_KNOT_BITS = 6, POWER_KNOTS = 1 << POWER_KNOT_BITS, POWER_OCTAVES = 64, POWER_TERMS = 5 };

// x^p for one p and many x: pow() would take most of a section's time. With x = 2^-k m (1 + r), where m is the nearest
// knot and |r| < 1/128, the first two factors are looked up and the last is a binomial series. The error is below
// 1e-14 for ordinary concrete (p < 1), and 1e-8 at the largest p allowed.
typedef struct PowerTable {
    double octave[POWER_OCTAVES];
    double knot[POWER_KNOTS], knot_inverse[POWER_KNOTS];
    double binomial[POWER_TERMS];
} PowerTable;

typedef struct ConfinedConcrete {
    double modulus;          // kN/m2, Ec
    double strength;         // kN/m2, scc
    double peak_strain;      // ecc
    double exponent;         // n
    double softening;        // kN/m2, Edes; 0 without hoops, when the stress ends at the peak
    double spent_strain;     // where the stress has fallen to zero
    double limit_strain[2];  // for type 1 and type 2 motions
    double tensile_strength; // kN/m2, in bending
    PowerTable power;        // of n - 1
} ConfinedConcrete;

Status confined_concrete(Work *work, const PierSection *section, ConfinedConcrete *concrete);

// For 0 < x < 2.
static inline double power_of(const PowerTable *table, double x) {
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    uint64_t octave = 1023 - (bits >> 52), knot = (bits >> (52 - POWER_KNOT_BITS)) % POWER_KNOTS;
    bits = (bits & 0x000FFFFFFFFFFFFFU) | 0x3FF0000000000000U;
    double mantissa;
    memcpy(&mantissa, &bits, sizeof mantissa);
    const double *c = table->binomial;
    double r = mantissa * table->knot_inverse[knot] - 1, r2 = r * r;
    double series = (1 + c[0] * r) + r2 * ((c[1] + c[2] * r) + r2 * (c[3] + c[4] * r));
    return table->octave[octave < POWER_OCTAVES ? octave : POWER_OCTAVES - 1] * table->knot[knot] * series;
}
