// A stress ribbon as a flat parabolic cable of four parts, followed through its stages, after Arai, Nishiki, Nakamura
// and Nagai, "Design of Kikko Bridge".
#pragma once

#include "base/work.h"

typedef enum RibbonPart { RIBBON_CONCRETE, RIBBON_REBAR, RIBBON_BEARING, RIBBON_TENDON, RIBBON_PARTS } RibbonPart;

typedef enum RibbonAction {
    RIBBON_ERECT,     // the bearing cables work alone
    RIBBON_PRESTRESS, // the tendons are stressed against the other parts, then grouted
    RIBBON_LOAD,      // the parts that are bonded share the change
    RIBBON_CREEP,     // creep, shrinkage and relaxation
} RibbonAction;

typedef struct RibbonStep {
    const char *name;
    RibbonAction action;
    double load;        // kN/m, added
    double temperature; // degC, added
    double share;       // of all the creep, shrinkage and relaxation
} RibbonStep;

typedef struct Ribbon {
    double span;                    // m
    double sag;                     // m, after the last stage
    double stiffness[RIBBON_PARTS]; // kN, EA
    double prestress;               // kN, the tendons' force after stressing
    double creep, shrinkage, relaxation;
    double expansion; // 1/degC
    const RibbonStep *stages;
    int stage_count;
} Ribbon;

typedef struct RibbonState {
    double load;                // kN/m
    double temperature;         // degC, since erection
    double sag;                 // m
    double tension;             // kN, H
    double force[RIBBON_PARTS]; // kN; they add up to H
    bool cast, grouted;         // whether concrete and bars, and the tendons, are bonded
} RibbonState;

// Finds the erection sag that ends in ribbon->sag, and fills one state a stage.
Status ribbon_build(Work *work, const Ribbon *ribbon, RibbonState *states);

// A passing load and change of temperature on a state.
Status ribbon_load(Work *work, const Ribbon *ribbon, const RibbonState *from, double load, double temperature,
                   RibbonState *loaded);

// Hz, the lowest vertical modes about a state, with its load as the mass.
double ribbon_frequency_symmetric(const Ribbon *ribbon, const RibbonState *state);
double ribbon_frequency_antisymmetric(const Ribbon *ribbon, const RibbonState *state);
