// Confined concrete, after Hoshikuma, Kawashima, Nagaya and Taylor. Compression is positive; it carries no tension.
//   stress = Ec e (1 - (e / ecc)^(n - 1) / n)  up to ecc,  then  scc - Edes (e - ecc)  down to zero
#pragma once

#include "solvers/pier/section.h"

#include <stdint.h>

enum { POWER_KNOT_BITS = 6, POWER_KNOTS = 1 << POWER_KNOT_BITS, POWER_OCTAVES = 64, POWER_TERMS = 5 };

// x^p for one p and many x: pow() would take most of a section's time. With x = 2^-k m (1 + r), where m is the nearest
// knot and |r| < 1/128, the first two factors are looked up and the last is a binomial series. The error is below
// 1e-14 for ordinary concrete (p < 1), and 1e-8 at the largest p allowed.
typedef struct PowerTable {
    double octave[POWER_OCTAVES];
    double knot[POWER_KNOTS];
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

#define POWER_LEAST 0x1p-63

typedef union DoubleBits {
    double number;
    uint64_t bits;
} DoubleBits;

// For POWER_LEAST <= x < 2. It has no branch, so that loops over it are vectorised.
static inline double power_of(const PowerTable *table, double x) {
    const int below_knot = 52 - POWER_KNOT_BITS;
    uint64_t leading = (DoubleBits){x}.bits >> below_knot;
    uint64_t octave = 1023 - leading / POWER_KNOTS, knot = leading % POWER_KNOTS;
    double r = x / (DoubleBits){.bits = (2 * leading + 1) << (below_knot - 1)}.number - 1, r2 = r * r;
    const double *c = table->binomial;
    double series = (1 + c[0] * r) + r2 * ((c[1] + c[2] * r) + r2 * (c[3] + c[4] * r));
    return table->octave[octave] * table->knot[knot] * series;
}
