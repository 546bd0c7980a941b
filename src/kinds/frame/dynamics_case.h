// What the files of the frame kind's dynamic analyses share.
#pragma once

#include "kinds/frame/dynamics.h"
#include "solvers/dynamics/history.h"

// One element's skeleton for one component, as it is reported.
typedef struct Skeleton {
    const char *skeleton, *element;
    int component; // an index into skeleton_component_names
    int rule;
    double crack_deformation, crack_force, yield_deformation, yield_force, ultimate_deformation, ultimate_force;
    double hardening, allowable_deformation, hinge_length, shear_capacity;
} Skeleton;

typedef struct YieldingElement {
    Yielding yielding;
    Skeleton skeletons[6]; // by the frame's component
    FrameSection section;  // a beam's own, with the skeletons' stiffness
} YieldingElement;

typedef struct Dynamics {
    FrameRun *run;
    YieldingElement **yielding; // of each element, or NULL; NULL itself if there are no skeletons
    double (*periods)[3];       // of each modal analysis: its mode with most mass along each axis, or NAN
} Dynamics;

static inline const Skeleton *skeleton_of_site(const Dynamics *dynamics, const YieldSite *site) {
    return &dynamics->yielding[site->element]->skeletons[site->point->component];
}

enum { USUAL_MODES = 10 };

// The columns of every analysis that finds modes. It is the first member of their rows.
typedef struct ModalRow {
    const char *name;
    int stage, modes, rotary_inertia, stiffness;
    double damping, axial_tolerance;
} ModalRow;

extern const char *const skeleton_component_names[], *const modal_stiffness_names[];

#define MODAL_FIELDS \
    TEXT_FIELD(ModalRow, name, "Its name"), \
        REFERENCE_FIELD(ModalRow, stage, "stages", "Whose state it starts from; else the last", .optional = true), \
        INTEGER_FIELD(ModalRow, modes, "How many are found; else 10, or as many as an earthquake needs", \
                      .optional = true, .range = RANGE_POSITIVE, .maximum = MODES_MAX), \
        NUMBER_FIELD(ModalRow, axial_tolerance, "", "The share of a frequency that axial forces may be neglected for", \
                     .fallback = "0.1", .range = RANGE_POSITIVE), \
        INTEGER_FIELD(ModalRow, rotary_inertia, "1 gives beams the rotary inertia of their sections", .fallback = "1", \
                      .range = RANGE_FRACTION)
#define STIFFNESS_FIELD \
    CHOICE_FIELD(ModalRow, stiffness, modal_stiffness_names, "Of elements with a skeleton", .fallback = "initial")
#define DAMPING_FIELD \
    NUMBER_FIELD(ModalRow, damping, "", "Of elements that damping_ratios does not name; else 0.05", .optional = true, \
                 .range = RANGE_FRACTION)

#define FACTOR_FIELD(Row, column, axis) \
    { \
        .name = (column), .offset = offsetof(Row, direction) + (axis) * sizeof(double), .type = FIELD_NUMBER, \
        .unit = "", .meaning = "The direction, whose length scales the motion", .fallback = "0" \
    }
#define DIRECTION_FIELDS(Row) \
    FACTOR_FIELD(Row, "factor_x", 0), FACTOR_FIELD(Row, "factor_y", 1), FACTOR_FIELD(Row, "factor_z", 2)

// dynamics.c

// The elements that a row names, by `element` or by `group`.
Status dynamics_elements(Work *work, const FrameRun *run, int element, const char *group, const int **elements,
                         int *count);
Status dynamics_check_direction(Work *work, const FrameRun *run, const double direction[3]);

// Reports `lowest` and `highest` as the load cases "NAME min" and "NAME max".
Status dynamics_report_peaks(Work *work, FrameRun *run, const char *name, const FrameResponse *lowest,
                             const FrameResponse *highest);

// skeletons.c
Status skeletons_prepare(Work *work, Dynamics *dynamics);
const char *skeleton_deformation_unit(int component);
const char *skeleton_force_unit(int component);

// modal.c
Status modal_open(Work *work, const FrameRun *run, const ModalRow *row, DynamicSystem *system);

// What an earthquake asks of the modes, as shares of the mass that is free in its directions.
typedef struct MassNeed {
    const double *const *directions;
    int count;
    double sought;      // where `modes` is empty, it is doubled until they carry this much
    double least;       // less is refused,
    const char *remedy; // with this advice after "raise `modes`"
} MassNeed;

// For picking out the leading modes, which give a period or the damping.
#define LEADING_MASS_SOUGHT 0.5
#define LEADING_MASS_LEAST 0.2

// Finds the modes and their damping, and adds their rows. `need` may be zeroed.
Status modal_solve(Work *work, const FrameRun *run, const ModalRow *row, MassNeed need, DynamicSystem *system,
                   Modes *modes);

// Of the mode with most effective mass along the direction; NAN if the modes carry too little to tell.
Status modal_leading_period(Work *work, const Modes *modes, const double direction[3], double *period);

// Each solves one row of its table, on the stage just solved.
Status modal_analysis_solve(Work *work, Dynamics *dynamics, int index);
Status seismic_coefficient_solve(Work *work, Dynamics *dynamics, int index);
Status spectrum_analysis_solve(Work *work, Dynamics *dynamics, int index);
Status time_history_solve(Work *work, Dynamics *dynamics, int index);

// history_inputs.c
Status history_add_shaking(Work *work, FrameRun *run, int motion, const double direction[3], History *history);

// The rows of history_motions, history_forces and gauges that belong to that row of time_histories.
Status history_read_inputs(Work *work, FrameRun *run, int index, History *history);
const char *gauge_unit(const Gauge *gauge);

// history_outputs.c
extern const char *const ground_series_names[3];
Status history_add_results(Work *work, const Dynamics *dynamics, const char *name, const DynamicSystem *system,
                           const History *history, const HistoryResults *results);

// bridge_piers.c
Status bridge_piers_check(Work *work, const Dynamics *dynamics);

// dynamics_figures.c
Status draw_modes(Work *work, const FrameRun *run, const char *name, DynamicSystem *system, const Modes *modes,
                  int count);
Status draw_history(Work *work, const Dynamics *dynamics, const char *name, const DynamicSystem *system,
                    const History *history, const HistoryResults *results);
