// What the files of this folder share. Every law is put in one form:
//   phi(t, t0) = delayed(t - t0, t0) + flow(t) - flow(t0)
#pragma once

#include "solvers/creep/curve.h"

// The chain's terms: the flow, what comes at once, and the rest with retardation times half a decade apart.
enum { TERM_FLOW, TERM_AT_ONCE, TERM_FIRST_TIMED, FITTED_TERMS = CREEP_TERMS - TERM_AT_ONCE, FIT_SAMPLES = 48 };

// size (t / (t + half_time))^power
typedef struct Hyperbola {
    double size, half_time, power;
} Hyperbola;

struct Concrete {
    CreepLaw law;
    TimeCurves curves[CREEP_CURVE_MODULUS + 1];
    double maturity, creep_maturity; // adjusted days in a real day
    // two-part law: the factors of its three curves, and the built-in fits
    double delayed_size, flow_size, shrinkage_size;
    Hyperbola flow_fit, shrinkage_fit;
    // code laws
    Hyperbola drying_creep, drying_shrinkage;
    double basic_creep, basic_shrinkage;
    // Kelvin chain
    double retardation[CREEP_TERMS]; // days
    double sample_days[FIT_SAMPLES];
    double (*fit)[FIT_SAMPLES]; // FITTED_TERMS rows: the least-squares terms from the samples of `delayed`
    double shape[FITTED_TERMS]; // the terms, where the age at loading only scales them
};

double hyperbola_at(Hyperbola curve, double days);

// `days` under load; it may be tiny, but not 0.
double concrete_delayed(const Concrete *concrete, double days, double loaded_at);
double concrete_flow(const Concrete *concrete, double age);
double concrete_creep_modulus(const Concrete *concrete, double loaded_at);

// codes.c
Status code_law_prepare(Work *work, Concrete *concrete);
double code_law_creep(const Concrete *concrete, double days, double loaded_at);
double code_law_shrinkage(const Concrete *concrete, double age);
double code_law_growth(const Concrete *concrete, double age); // E / E28

// chain.c
Status chain_prepare(Work *work, Concrete *concrete);
