// What the files of the pier kind share: its parameters, results and tables.
#pragma once

#include "solvers/pier/capacity.h"
#include "solvers/pier/moment_curvature.h"
#include "solvers/pier/pushover.h"
#include "store/kind.h"

typedef enum PierAnalysis { ANALYSIS_AUTOMATIC, ANALYSIS_PUSHOVER, ANALYSIS_SECTION, ANALYSIS_CURVE } PierAnalysis;

enum { BOTH_DIRECTIONS = PIER_DIRECTION_COUNT };

// pier_tables.c gives the units and meanings. Arrays of two are for type 1 and type 2 motions.
typedef struct PierParameters {
    PierSection section; // first, as PIER_SECTION_FIELDS requires
    PierAnalysis analysis;
    int directions;
    double height, height_across, superstructure_weight, superstructure_weight_across;
    double unit_weight, shaft_weight, cap_weight, axial;
    double curvature;
    int steps, slices;
    int ground;
    double zone_factor, period, period_across, period_level_1;
    double seismic_coefficient_level_1, seismic_coefficient[2], shared_coefficient[2], shared_coefficient_across[2];
    double period_factor, period_weight_share, least_coefficient, pier_weight_share;
    double residual_factor, residual_tendon_factor, residual_limit_ratio;
    double modular_ratio, allowable_concrete, allowable_bars, allowable_tendons;
} PierParameters;

typedef struct MotionResults {
    double moment_ultimate, curvature_ultimate, force_ultimate, displacement_yield, displacement_ultimate;
    double shear_capacity;
    int failure_mode;
    double strength, allowable_ductility, elastic_coefficient, equivalent_coefficient, inertia_force;
    double residual_displacement;
} MotionResults;

typedef struct DirectionResults {
    double moment_cracking, moment_first_yield, curvature_first_yield, tendon_share, moment_last, moment_peak;
    double force_first_yield, displacement_first_yield, yield_stiffness, hinge_length, natural_period;
    double level_1_coefficient, level_1_concrete_stress, level_1_bar_stress;
    MotionResults motion[2];
} DirectionResults;

typedef struct PierResults {
    double concrete_area, total_bar_area, total_tendon_area, axial_prestress, pier_weight, axial_load;
    DirectionResults direction[PIER_DIRECTION_COUNT];
} PierResults;

typedef struct PierCurveRow {
    int direction, motion_type; // the latter is 0 for type 1, 1 for type 2, -1 for both
    double force_first_yield, displacement_first_yield, displacement_yield, force_ultimate, displacement_ultimate;
    double shear_capacity, shear_capacity_static, tendon_share;
} PierCurveRow;

typedef struct CurvatureRow {
    int direction, point, landmark;
    double curvature, moment, neutral_axis, face_strain, compression_bar_strain, tension_bar_strain, axial_imbalance;
} CurvatureRow;

typedef enum Corner { CORNER_CRACKING, CORNER_FIRST_YIELD, CORNER_YIELD, CORNER_ULTIMATE } Corner;

typedef struct PushoverRow {
    int direction, motion_type;
    Corner landmark;
    double force, displacement, moment, curvature;
} PushoverRow;

typedef struct CapacityRow {
    Capacity capacity; // first, so that its members serve as fields
    int direction, motion_type;
    double force_ultimate, displacement_yield, displacement_ultimate, shear_capacity, shear_capacity_static;
    double elastic_coefficient, tendon_share, residual_limit;
} CapacityRow;

typedef enum PierCheck {
    CHECK_STRENGTH,
    CHECK_RESIDUAL,
    CHECK_CRACKING,
    CHECK_LEVEL_1_CONCRETE,
    CHECK_LEVEL_1_BARS,
    CHECK_LEVEL_1_TENDONS,
    PIER_CHECK_COUNT,
} PierCheck;

extern const Table pier_parameters, pier_results, pier_curves_table;
extern const Table curvature_results_table, pushover_results_table, capacity_results_table;

// One case, pushed one way.
typedef struct PierCase {
    Case *current;
    const PierParameters *parameters;
    PierResults *results;
    double shaft_weight; // kN
    PierDirection direction;
    double height, superstructure_weight; // m and kN, for that direction
} PierCase;

// ---- pier_checks.c

// The level 2 checks of one curve, which has its yield displacement, its shear capacities and one motion type.
Status check_pier_curve(Work *work, const PierCase *pier, const PierCurveRow *curve);

Status check_pier_level_1(Work *work, const PierCase *pier, const Fibres *fibres);

// Fills in the shear capacities from the section.
Status add_shear_capacities(Work *work, const PierCase *pier, PierCurveRow *curve);

// ---- pier_figures.c: each does nothing unless figures are wanted.

Status draw_pier_section(Work *work, const PierCase *pier);
Status draw_moment_curvature(Work *work, const PierCase *pier, const MomentCurvature *curve, const Pushover *pushover);

// A curve whose force is NAN is left out. `cracking` may be NULL.
Status draw_pushover(Work *work, const PierCase *pier, const PierCurveRow curves[2], const PushPoint *cracking);

// ---- pier.c

// A row of pushover_results.
Status add_corner(Work *work, const PierCase *pier, int type, Corner corner, PushPoint push, SkeletonPoint base);

// ---- given_curves.c

// Checks this direction's rows of pier_curves, and adds their number to `checked`.
Status check_given_curves(Work *work, const PierCase *pier, int *checked);
