// A prestressed concrete stay, clamped at both ends: EI y'''' - T y'' = load, after Oda, "Design method for
// prestressed concrete stays of cable-stayed bridges, part 1". A sagging moment and a downward deflection are positive.
#pragma once

#include "base/work.h"

typedef enum StayShape {
    STAY_HANGING,  // cast in the shape that its weight and first tension give it
    STAY_STRAIGHT, // cast straight, its weight carried by a parabolic tendon
} StayShape;

typedef struct Stay {
    StayShape shape;
    double length;         // m
    double weight;         // kN/m
    double ei;             // kN m2
    double tension;        // kN, H
    double tension_change; // kN
    double end_rotation;   // rad, at both ends, towards more sag
    double inclination;    // rad, of the chord
    double width, depth;   // m
    double prestress;      // kN, the tendons' force under H
    double prestress_loss; // the share of it that is lost
    double eccentricity;   // m, of a straight stay's tendon at midspan; NAN for the balancing one
} Stay;

typedef struct StayBending {
    double length, ei, end_rotation;
    double tension;                             // kN, T = H + change
    double lambda_l;                            // L sqrt(T / EI)
    double uplift;                              // kN/m, the load across the chord that is out of balance
    double axial_stress;                        // kN/m2
    double section_modulus;                     // m3
    double eccentricity, eccentricity_balanced; // m; NAN for a hanging stay
} StayBending;

typedef struct StayMoments {
    double exact, approximate, infinite; // kN m
} StayMoments;

Status stay_bend(Work *work, const Stay *stay, StayBending *bending);

// At `x` metres from either end.
StayMoments stay_moments(const StayBending *bending, double x);
double stay_deflection(const StayBending *bending, double x);
