// The frame's model tables, and how their rows become a FrameModel.
#pragma once

#include "base/numbers.h"
#include "kinds/frame/element_lists.h"
#include "kinds/frame/run.h"

#include <math.h>

// One item of an array member as a column of its own.
#define ITEM_FIELD(Row, item, column, field_unit, ...) \
    { \
        .name = (column), .offset = offsetof(Row, item), .type = FIELD_NUMBER, .unit = (field_unit), \
        .meaning = __VA_ARGS__ \
    }

typedef struct FrameParameters {
    int large_displacement;
    int analysis_plane;
    double gravity_factor, time_step_fineness;
} FrameParameters;

enum { TYPE_STRUT = FRAME_RIGID + 1 }; // in a row; the engine has a tie that pushes

typedef enum Datum { FROM_CENTROID, FROM_TOP, FROM_BOTTOM } Datum;
typedef enum LoadAxes { AXES_GLOBAL, AXES_LOCAL, AXES_PROJECTED } LoadAxes;
typedef enum TendonBond { BOND_GROUTED, BOND_UNBONDED, BOND_PRETENSIONED } TendonBond;

typedef struct StageRow {
    const char *name;
    double sequence, day, temperature;
    int keep_rows;
} StageRow;

typedef struct LoadCaseRow {
    const char *name;
    int stage, control_node, control_freedom, control_steps;
    double temperature, control_displacement;
} LoadCaseRow;

typedef struct MaterialRow {
    const char *name;
    double modulus, shear_modulus, poisson, unit_weight, expansion, strength;
    double humidity, drying_from, mean_temperature, creep_delayed, creep_flow, shrinkage, total_from, total_until;
    double size_factor, relaxation_loss;
    int creep_law, cement, modulus_grows, delayed_at_once, creep_basis, relaxation;
} MaterialRow;

typedef struct CreepCurveRow {
    int material, curve;
    double loaded_at, days, value;
} CreepCurveRow;

typedef struct SectionRow {
    const char *name;
    int material, shape;
    double width, depth, web, top, bottom, top_width, bottom_width;
    double area, iy, iz, iyz, j, shear_area_y, shear_area_z, to_top, to_bottom, notional_size;
} SectionRow;

typedef struct SectionPointRow {
    int section, ring;
    double y, z;
} SectionPointRow;

typedef struct BarRow {
    int section, material, z_from;
    double area, y, z;
} BarRow;

typedef struct ElementRow {
    const char *name, *element_group;
    int type, node1, node2, section, stage, remove_stage, fit;
    double age, cast_day, weight, mass, force, length, sag, horizontal_force;
    double roll, up[3], offset[2][3], spring[6], angle, slope;
} ElementRow;

typedef struct ReleaseRow {
    int element, element_end, stage, remove_stage;
    const char *released;
} ReleaseRow;

typedef struct SupportRow {
    const char *name, *fixed;
    int node, fit, stage, remove_stage;
    double angle, slope, offset[3];
} SupportRow;

typedef struct MassRow {
    int node, stage, remove_stage;
    double mass, along[3], inertia[3];
} MassRow;

typedef struct TendonRow {
    const char *name, *element_group;
    int material, jack, bond, stage, turn, grout_stage, remove_stage;
    double area, force, stress, friction, wobble, draw_in;
} TendonRow;

typedef struct TendonPointRow {
    int tendon, node, z_from, piece;
    double x, y, z, slope_y, slope_z;
} TendonPointRow;

// A row of node_loads, element_loads or settlements.
typedef struct LoadRow {
    int stage, remove_stage, load_case, target, as_mass, axes;
    const char *element_group;
    double value[6], weight[3], strain[4];
} LoadRow;

typedef struct CombinationRow {
    const char *name;
    int stage;
    double factor_elastic, factor_prestress, factor_creep;
} CombinationRow;

typedef struct TermRow {
    int combination;
    const char *load_case;
    double factor;
} TermRow;

typedef struct EnvelopeRow {
    const char *envelope, *load_case;
    int stage;
} EnvelopeRow;

extern const Table frame_stages, frame_load_cases, frame_materials, frame_creep_curves, frame_sections,
    frame_section_points, frame_bars, frame_nodes, frame_elements, frame_releases, frame_supports, frame_masses,
    frame_tendons, frame_tendon_points, frame_node_loads, frame_element_loads, frame_settlements, frame_combinations,
    frame_combination_terms, frame_envelopes;

extern const char *const frame_freedom_names[], *const frame_force_names[], *const frame_creep_law_names[];

// A section with what the engine does not need.
typedef struct SectionInput {
    FrameSection section;
    double to_top, to_bottom, notional_size; // m, or NAN
    double weight;                           // kN/m
} SectionInput;

typedef struct LoadList {
    FrameLoad *loads;
    int count;
} LoadList;

typedef struct FrameInput {
    const FrameParameters *parameters;
    SectionInput *sections;
    double *weights;      // kN/m of each element, before the gravity factor
    GroupMember *grouped; // sorted by group, then as written
    int grouped_count;
    double *tendon_starts;         // m along its group to the first element of each tendon
    LoadList *cases;               // of each load case
    int node_count, element_count; // of the rows; the model has more for rigid offsets
} FrameInput;

Status frame_read_sections(Work *work, FrameRun *run);
Status frame_read_stages(Work *work, FrameRun *run);
Status frame_read_elements(Work *work, FrameRun *run);
Status frame_check_springs(Work *work, const FrameRun *run); // once they have their laws
Status frame_read_restraints(Work *work, FrameRun *run);
Status frame_read_tendons(Work *work, FrameRun *run);
Status frame_read_loads(Work *work, FrameRun *run);

// From a row's `stage` and `remove_stage` cells.
Status frame_life(Work *work, const FrameRun *run, int stage, int remove_stage, FrameLife *life);

// A height measured from a datum, as one from the section's centroid.
Status frame_height(Work *work, const SectionInput *section, Datum datum, double *z);

// x at `angle` in plan and `slope` above the horizontal, y level, z the most upward.
Status frame_axes_by_angles(Work *work, double angle, double slope, double axes[3][3]);

// A material's creep, shrinkage and growth at a notional size; NULL if it has none.
Status frame_read_concrete(Work *work, FrameRun *run, int index, double notional_size, const Concrete **concrete);
