// The stiffness and the mass of a frame in one state, as every dynamic analysis starts from them.
#pragma once

#include "solvers/frame/system.h"
#include "solvers/hysteresis/yielding.h"

// A linear form over the equations of one or two nodes.
typedef struct ShortRow {
    int count;
    int index[12];
    double value[12];
} ShortRow;

static inline double row_dot(const ShortRow *row, const double *x) {
    double sum = 0;
    for (int k = 0; k < row->count; k++)
        sum += row->value[k] * x[row->index[k]];
    return sum;
}

static inline void row_add(const ShortRow *row, double factor, double *x) {
    for (int k = 0; k < row->count; k++)
        x[row->index[k]] += factor * row->value[k];
}

// A yield point of an element that is there in this stage.
typedef struct YieldSite {
    const YieldPoint *point;
    int element, index; // the point is yielding_of(element)->points[index]
    ShortRow row;       // its deformation
    HysteresisState state;
} YieldSite;

typedef struct DynamicOptions {
    bool rotary; // members have rotary inertia
    bool secant; // yield sites have the stiffness of the line to their yield point, not their first slope
} DynamicOptions;

typedef struct DynamicSystem {
    Frame *frame;
    const FrameModel *model;
    const FrameState *state;
    DynamicOptions options;
    int size;
    Band stiffness, mass, spare;
    FrameNodeMass *node_masses;
    // The mass matrix is the sum of root root' over these. Each starts at a later equation than the one before.
    ShortRow *roots;
    int root_count;
    YieldSite *sites;
    int site_count;
    double (*movement)[6], (*extra)[6]; // room for a node vector, and for each element's basic forces
} DynamicSystem;

Status dynamic_open(Work *work, Frame *frame, const FrameState *state, DynamicOptions options, DynamicSystem *system);

// The factored stiffness. Fails for a state that is not stable.
Status dynamic_factor(Work *work, const DynamicSystem *system, Band *factored);

// How many modes lie below that squared circular frequency, by a Sturm count.
int dynamic_modes_below(Work *work, DynamicSystem *system, double omega_squared);

// row += sum of weight[i] * freedom i of the node.
void dynamic_add_to_row(const DynamicSystem *system, int node, const double weight[6], ShortRow *row);

// Turns a node vector of accelerations into mass times acceleration.
void dynamic_inertia(const DynamicSystem *system, double (*vector)[6]);

// M r, where r moves every node by `direction`.
void dynamic_ground_load(DynamicSystem *system, const double direction[3], double *load);

// The state of a site in `state`.
HysteresisState dynamic_site_state(const DynamicSystem *system, const FrameState *state, const YieldSite *site);

// The slope that a site has in `stiffness`, less its first slope.
double dynamic_site_softening(const DynamicSystem *system, const YieldSite *site);

// The change of every result for the solution x. `excess` is each site's force less its first slope times its
// deformation; NULL takes it from dynamic_site_softening. `applied` is a node vector for the reactions, or NULL.
Status dynamic_response(Work *work, DynamicSystem *system, const double *x, const double *excess, double (*applied)[6],
                        FrameResponse *response);

// ISO C does not add the const by itself.
#define SIXES(vector) ((const double(*)[6])(vector))
