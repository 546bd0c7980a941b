// Creep, shrinkage and stiffening of concrete. Ages are real days since casting; each law adjusts them itself.
// A stress put on at age t0 gives at age t the strain stress * J(t, t0), J = 1 / E(t0) + phi(t, t0) / E_creep.
#pragma once

#include "base/work.h"

typedef enum CreepLawKind {
    CREEP_NONE,
    CREEP_TWO_PART, // phi = delayed bd(t - t0) + flow (bf(t) - bf(t0)), shrinkage bs(t)
    CREEP_EN1992,   // EN 1992-1-1:2004
    CREEP_MC2010,   // fib Model Code 2010
    CREEP_ROWS,     // phi from rows, and shrinkage bs(t) too
} CreepLawKind;

typedef enum Cement { CEMENT_SLOW, CEMENT_NORMAL, CEMENT_RAPID } Cement;

// What a creep coefficient multiplies: the strain at the 28-day modulus, or at the modulus when loaded.
typedef enum CreepBasis { CREEP_BASIS_28_DAYS, CREEP_BASIS_LOADING } CreepBasis;

typedef enum CreepCurve {
    CREEP_CURVE_CREEP,     // phi after `days` under a load put on at `loaded_at`; CREEP_ROWS only
    CREEP_CURVE_DELAYED,   // bd after `days` under load, in place of the built-in fit; CREEP_TWO_PART only
    CREEP_CURVE_FLOW,      // bf at the age `days`, likewise
    CREEP_CURVE_SHRINKAGE, // bs at the age `days`; CREEP_TWO_PART and CREEP_ROWS
    CREEP_CURVE_MODULUS,   // E / E28 at the age `days`; any law
} CreepCurve;

// Rows may come in any order. A curve is smooth and monotone between them, and level after the last.
typedef struct CreepRow {
    CreepCurve curve;
    double loaded_at; // days; NAN for other curves than CREEP_CURVE_CREEP, or when creep does not depend on age
    double days, value;
} CreepRow;

// Start from creep_law_defaults. NAN means "not given".
typedef struct CreepLaw {
    CreepLawKind kind;
    double modulus;       // kN/m2, at 28 days
    double notional_size; // m, 2 Ac / u, for every law. The two-part law's h is size_factor times this.
    double size_factor;   // 1.5 outdoors
    double temperature;   // degC, the mean, to adjust ages by; NAN leaves them as they are
    Cement cement;
    bool modulus_grows; // as in EN 1992-1-1 or Model Code 2010; modulus rows always apply
    // two-part law; `shrinkage` also multiplies the shrinkage rows of CREEP_ROWS (NAN: 250e-6, and 1 for CREEP_ROWS)
    double delayed, flow, shrinkage;
    bool delayed_at_once; // bd = 1: all the delayed part comes in the first instant after the elastic strain
    // If total_from is given, delayed, flow and shrinkage are what develops between these two ages under a load put on
    // at the first. total_until NAN is for ever.
    double total_from, total_until;
    // code laws
    double strength;    // kN/m2, the mean cylinder strength fcm
    double humidity;    // %
    double drying_from; // days, the end of curing
    // rows
    CreepBasis basis;
    const CreepRow *rows;
    int row_count;
} CreepLaw;

CreepLaw creep_law_defaults(CreepLawKind kind);

// A law that has been checked and made ready. It is constant, and lives in the arena.
typedef struct Concrete Concrete;

Status concrete_prepare(Work *work, const CreepLaw *law, const Concrete **concrete);

// Refuses an age at which the law cannot take a load: 0 with a code law, or a modulus that is still 0.
Status concrete_check_age(Work *work, const Concrete *concrete, double age);

double concrete_modulus(const Concrete *concrete, double age);                      // kN/m2
double concrete_creep(const Concrete *concrete, double age, double loaded_at);      // phi, as its law defines it
double concrete_compliance(const Concrete *concrete, double age, double loaded_at); // J, m2/kN
double concrete_shrinkage(const Concrete *concrete, double age);                    // since casting; positive shortens

// ---- Step by step, at a cost that does not grow with the history (a Kelvin chain)

enum { CREEP_TERMS = 20 };

// What one stress, or one force or moment of the concrete, remembers. Zeroed, it has never been loaded.
typedef struct CreepMemory {
    double term[CREEP_TERMS];
} CreepMemory;

// Over a step in which the stress changes evenly by ds:
//   change of strain = ds / step.modulus + creep_strain(step, memory) - step.shrinkage
// The same holds for N (strain times A), M (curvature times I) and torque (twist times J G / E), without shrinkage.
typedef struct CreepStep {
    double modulus;   // kN/m2, effective: E(age) for a step of no length
    double shrinkage; // positive shortens
    double release[CREEP_TERMS], keep[CREEP_TERMS], gain[CREEP_TERMS];
} CreepStep;

// `from` == `to` is a sudden change, such as a stage's loads, and must be remembered too. Takes a few microseconds:
// share one step among all members of the same concrete and age.
void creep_step(const Concrete *concrete, double from, double to, CreepStep *step);

// Where a step that starts at the age `from` should end, when the last sudden change was at the age `changed_at`.
// At fineness 1 stresses are right to about 0.1 %; 2 halves the steps. INFINITY when nothing more happens.
double creep_step_end(const Concrete *concrete, double changed_at, double from, double fineness);

// The strain that the step adds if the stress stays as it is.
static inline double creep_strain(const CreepStep *step, const CreepMemory *memory) {
    double sum[4] = {0};
    for (int k = 0; k < CREEP_TERMS; k += 4)
        for (int lane = 0; lane < 4; lane++)
            sum[lane] += step->release[k + lane] * memory->term[k + lane];
    return (sum[0] + sum[1]) + (sum[2] + sum[3]);
}

// Call once the step has converged.
static inline void creep_remember(const CreepStep *restrict step, CreepMemory *restrict memory, double stress_change) {
    for (int k = 0; k < CREEP_TERMS; k++)
        memory->term[k] = step->keep[k] * memory->term[k] + step->gain[k] * stress_change;
}
