// A rigid block on soil springs that take no tension, under its base and behind its back, held by ground anchors.
// x runs from the middle of the base towards the span, and z up. The ribbon and the anchors act on the front face.
#pragma once

#include "base/work.h"

typedef struct Abutment {
    double length, height, width;      // m: along the bridge, up, and across
    double unit_weight;                // kN/m3
    double load_height, anchor_height; // m, above the base
    double back_height;                // m of the back face that bears on the ground
    double base_modulus, back_modulus; // kN/m3
    double shear_ratio;                // the base's modulus in shear over that in compression
    int anchors;
    double anchor_angle;                // rad, below the horizontal
    double anchor_prestress;            // kN each, at lock-off
    double anchor_area, anchor_modulus; // m2 each, kN/m2
    double anchor_free_length;          // m
} Abutment;

typedef struct AbutmentLoad {
    double horizontal; // kN, towards the span
    double vertical;   // kN, down
    double moment;     // kN m, tipping it towards the span
} AbutmentLoad;

typedef struct AbutmentState {
    double slide, settlement, tilt;       // m towards the span, m down, rad towards the span; of the middle of the base
    double base_force, base_shear;        // kN: up, and against the ribbon's pull
    double eccentricity;                  // m, of the base force, towards the span
    double contact_length;                // m of the base
    double pressure_front, pressure_rear; // kN/m2, under the base's edges
    double back_force, back_pressure;     // kN, and the most in kN/m2
    double anchor_force;                  // kN each
} AbutmentState;

// `locked` is the state in which the anchors were locked off; NULL solves for that state.
Status abutment_solve(Work *work, const Abutment *block, AbutmentLoad load, const AbutmentState *locked,
                      AbutmentState *state);

// The length over which grout in a bore of that diameter must bond: factor force / (pi diameter bond).
double anchor_bond_length(double force, double diameter, double bond, double factor);
