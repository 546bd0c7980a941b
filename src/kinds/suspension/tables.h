// The rows that the `suspension` kind reads and writes.
#pragma once

#include "solvers/suspension/erection.h"
#include "store/kind.h"

enum { PANEL_LIMIT = 5000 }; // of a span

typedef struct SuspensionParameters {
    double main_span, side_span, sag, side_drop;
    int main_panels, side_panels;
    double backstay_span, backstay_drop, tower_rise;
    double side_span_right, side_drop_right;
    int side_panels_right;
    double backstay_span_right, backstay_drop_right;
    double cable_area, cable_modulus, cable_weight, expansion;
    double girder_weight, side_girder_weight, surfacing, girder_ei, side_girder_ei, girder_depth;
    double hanger_area, hanger_modulus, hanger_weight, deck_drop, hanger_min, camber;
    SaddleMode saddles, splay_saddles;
    double tower_stiffness, tower_stiffness_right;
    double cable_stress_limit, hanger_stress_limit, girder_moment_limit, joint_opening_limit;
} SuspensionParameters;

typedef struct SuspensionResults {
    double tension_completed, unstressed_length_main, unstressed_length_side, unstressed_length_side_right;
    double unstressed_length_backstay, unstressed_length_backstay_right;
    double tension_free, sag_free, saddle_setback, saddle_setback_right;
    double cable_force_max, hanger_force_max, girder_moment_max, joint_opening_max, tower_force_max;
    int slack_hangers_max;
    double closure_error;
} SuspensionResults;

typedef struct HangerRow {
    SpanId span;
    double distance, block_weight, area, length;
} HangerRow;

typedef struct ErectionStageRow {
    const char *name;
    double sequence, load, temperature;
} ErectionStageRow;

typedef struct ErectionCaseRow {
    const char *name;
    int stage;
    double load, temperature;
} ErectionCaseRow;

typedef enum StepAction {
    STEP_RIG,
    STEP_HANG,
    STEP_LOWER,
    STEP_JOIN,
    STEP_RELEASE,
    STEP_SLIDE_SADDLE,
    STEP_FIX_SADDLE,
    STEP_HOLD_SADDLE,
} StepAction;

typedef struct StepRow {
    int stage;
    StepAction action;
    int span, hanger, to_hanger;
} StepRow;

typedef enum Carrier { CARRIER_GIRDER, CARRIER_CABLE } Carrier;

typedef struct ErectionLoadRow {
    int stage, last_stage, load_case, span, hanger, to_hanger;
    Carrier carrier;
    double force, load;
} ErectionLoadRow;

// The columns that say which state a result is of. It is the first member of each row below.
typedef struct StateName {
    int sequence;
    const char *stage, *load_case;
} StateName;

typedef struct ErectionStateRow {
    StateName name;
    double temperature, sag, tension, setback_left, setback_right, displacement_max;
    double cable_force_max, hanger_force_max, moment_max, moment_min, joint_opening_max;
    int blocks_hung, slack_hangers;
} ErectionStateRow;

typedef struct ErectionPointRow {
    StateName name;
    const char *span;
    int point;
    double x, z, dx, dz, tension_left, tension_right, hanger_force, hanger_gap, girder_drop, girder_moment;
    const char *joint;
    double joint_rotation, joint_opening;
} ErectionPointRow;

typedef struct SaddleRow {
    StateName name;
    const char *saddle;
    double setback, dz, horizontal_force, vertical_force;
} SaddleRow;

typedef struct CuttingRow {
    const char *span;
    int point;
    double x, z, cable_unstressed, cable_mark, hanger_length, hanger_unstressed, hanger_force;
} CuttingRow;

extern const Table suspension_parameters, suspension_results;
extern const Table hanger_stations, erection_stages, erection_cases, erection_steps, erection_loads;
extern const Table erection_states, erection_points, saddle_results, cutting_results;
