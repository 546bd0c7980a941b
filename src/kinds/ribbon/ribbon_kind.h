// What the files of the `ribbon` kind share.
#pragma once

#include "solvers/ribbon/ribbon.h"
#include "store/kind.h"

typedef struct RibbonParameters {
    double span, sag, self_weight, surfacing, live_load, prestress, temperature;
    double width, thickness, concrete_area, rebar_area, bearing_area, tendon_area;
    double concrete_modulus, rebar_modulus, bearing_modulus, tendon_modulus, bearing_strength, tendon_strength;
    double creep, shrinkage, relaxation, expansion;
    double concrete_tension_limit, concrete_compression_limit, steel_factor, slope_limit, anchor_factor;
    double construction_tension_limit, construction_steel_factor;
    double price_concrete, price_rebar, price_bearing, price_tendon, price_anchor;
} RibbonParameters;

typedef struct RibbonResults {
    double sag_erection, tension_dead, tension_max, concrete_force_max, slope, prestress_ratio, prestress_efficiency;
    double movement_live, movement_thermal, frequency_symmetric, frequency_antisymmetric, cost;
} RibbonResults;

typedef struct RibbonStageRow {
    const char *name;
    double sequence;
    RibbonAction action;
    double load, temperature, share;
} RibbonStageRow;

typedef struct RibbonCaseRow {
    const char *name;
    int stage;
    double load, temperature;
} RibbonCaseRow;

// A row of stage_results.
typedef struct RibbonStateRow {
    int sequence;
    const char *stage, *load_case;
    double load, temperature, sag, tension, slope, concrete_force, rebar_force, bearing_force, tendon_force;
} RibbonStateRow;

extern const Table ribbon_parameters, ribbon_results, ribbon_stages, ribbon_load_cases, ribbon_states;
