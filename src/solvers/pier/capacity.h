// The code's level 2 checks of a pier, from its idealised force-displacement curve.
#pragma once

#include <stdbool.h>

typedef enum FailureMode { FAILURE_FLEXURE, FAILURE_SHEAR_AFTER_FLEXURE, FAILURE_SHEAR } FailureMode;

extern const char *const failure_mode_names[]; // ends with NULL

// For one direction and one motion type.
typedef struct CapacityInput {
    double force_ultimate;                            // kN, Pu
    double displacement_yield, displacement_ultimate; // m
    double shear_capacity, shear_capacity_static;     // kN, Ps and Ps0
    double superstructure_weight, pier_weight;        // kN, Wu and Wp
    double pier_weight_share;                         // of Wp in W, unless the pier fails in shear
    double safety_factor;                             // alpha
    double seismic_coefficient;                       // khc
    double least_coefficient;                         // of khe: 0.4 cz, or the largest khe of the vibration unit
    double residual_factor;                           // cR
} CapacityInput;

typedef struct Capacity {
    FailureMode failure_mode;
    double strength;               // kN, Pa
    double allowable_ductility;    // mu a
    double equivalent_coefficient; // khe
    double equivalent_weight;      // kN, W
    double inertia_force;          // kN, khe W
    double response_ductility;     // mu R
    double residual_displacement;  // m
} Capacity;

Capacity pier_capacity(const CapacityInput *input);
