// The cross-section of a reinforced or prestressed concrete pier, and what the 1996 Japanese highway code, part V,
// derives from it. In this folder an axial force is positive in compression, as the code has it.
#pragma once

#include "base/work.h"
#include "solvers/motion/design_spectrum.h"

typedef enum PierShape { PIER_RECTANGLE, PIER_CIRCLE } PierShape;

// Pushed along, the section bends over its depth; pushed across, over its width.
typedef enum PierDirection { PIER_ALONG, PIER_ACROSS, PIER_DIRECTION_COUNT } PierDirection;

typedef enum UltimateRule {
    ULTIMATE_AUTOMATIC, // by ductility if there are tendons, else by strain
    ULTIMATE_STRAIN,    // the concrete's limit strain at the outermost compression bar
    ULTIMATE_DUCTILITY, // curvature_ductility times the yield curvature
} UltimateRule;

typedef enum CoverRule { COVER_SPALLS, COVER_KEPT } CoverRule;

// Members marked "or NAN" are worked out when absent. src/kinds/pier/section_fields.h gives meanings and defaults.
typedef struct PierSection {
    PierShape shape;
    double width, depth, hollow_width, hollow_depth; // m, of a rectangle
    double diameter, hollow_diameter;                // m, of a circle

    double cover;    // m, to the bars' centres
    double bar_area; // m2, of one bar
    int bars_width, bars_depth, bars_circle;
    int bar_rings;
    double ring_spacing; // m
    int inner_bars_width, inner_bars_depth, inner_bars_circle;

    double prestress;     // kN/m2 on the concrete, or NAN
    double tendon_area;   // m2 of one tendon, or NAN
    double tendon_stress; // kN/m2 after losses, or NAN
    double tendon_cover;  // m to the tendons' centres, or NAN
    int tendons_width, tendons_depth, tendons_circle;

    double hoop_ratio;
    double hoop_yield;                    // kN/m2, or NAN
    double shear_area, shear_area_across; // m2 in one spacing, or NAN
    double shear_spacing;                 // m

    double concrete_strength, concrete_modulus; // kN/m2; the modulus may be NAN
    double steel_yield, steel_modulus;          // kN/m2
    double tendon_strength, tendon_modulus;     // kN/m2

    UltimateRule ultimate_rule;
    CoverRule cover_rule;
    int strips; // of equal thickness; 0 or less for graded ones

    // The code's coefficients.
    double confinement_alpha, confinement_beta; // or NAN
    double confined_strength_factor, unconfined_strain, confined_strain_factor, softening_factor, hoop_ratio_limit;
    double ultimate_stress_drop, cracking_factor, curvature_ductility;
    double tendon_elastic_ratio, tendon_yield_ratio, tendon_yield_strain, tendon_stress_ratio;
    double hinge_height_factor, hinge_depth_factor, hinge_least, hinge_most;
    double safety_factor_1, safety_factor_2;
    double shear_cyclic_1, shear_cyclic_2, shear_lever_factor;
    double shear_stress, shear_depth_factor, shear_steel_factor; // or NAN
} PierSection;

// Refuses a section that cannot be built, naming the parameter. The functions below that return a Status call it.
Status pier_section_check(Work *work, const PierSection *section);

// Of the concrete alone.
typedef struct PierProperties {
    double area;                          // m2
    double inertia[PIER_DIRECTION_COUNT]; // m4
    double depth[PIER_DIRECTION_COUNT];   // m, in the direction of the push
    double modulus;                       // kN/m2
} PierProperties;

PierProperties pier_properties(const PierSection *section);

// Lp = 0.2 h - 0.1 D, within 0.1 D and 0.5 D. `height` is from the base to the inertia force.
double pier_hinge_length(const PierSection *section, PierDirection direction, double height);

// The allowable rotation or curvature, first_yield + (ultimate - first_yield) / alpha. At level 1 it is first_yield.
double pier_allowable(const PierSection *section, MotionType motion, double first_yield, double ultimate);

// Ps in kN. MOTION_LEVEL_1 gives Ps0, with no loss for load reversals.
Status pier_shear_capacity(Work *work, const PierSection *section, PierDirection direction, MotionType motion,
                           double *capacity);
