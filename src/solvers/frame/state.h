// All that changes while a frame is built and loaded. The engine writes it; anyone may read it.
#pragma once

#include "solvers/beam/rotation.h"
#include "solvers/frame/model.h"

enum { FRAME_PLACES = 3 }; // along an element: its first end, its middle, its second end

typedef struct FrameNodeState {
    double u[6];       // m, and rad summed turn by turn
    Rotation rotation; // large displacement only
    double load[6];    // kN and kN m, put on the node itself
    double mass;       // t, from loads
    bool active;       // an element reaches it
} FrameNodeState;

typedef struct FrameElementState {
    double force[6];                 // basic
    double elastic[6];               // the same, had it neither gone slack nor yielded
    double deformation[6];           // basic
    double origin[6];                // the deformation when it was added
    double load[4];                  // kN/m, global, then kN m/m
    double local_load[4];            // the same in its own axes
    double section[FRAME_PLACES][6]; // FRAME_N to FRAME_MZ
    double mass;                     // t/m, from loads
    double length;                   // m, unstressed
    double strain;                   // a catenary's free strain
    Triad ends[2];                   // large displacement: its axes at each end, before the node's rotation
    unsigned released;               // bit 6 * end + force
    bool active;
} FrameElementState;

typedef struct FrameSupportState {
    double reaction[6]; // kN and kN m on the structure at the bearing, global
    bool active;        // it and its node are there
} FrameSupportState;

// A tendon where it passes one section. Losses are positive.
typedef struct FrameStrandState {
    double force;                      // kN
    double elastic, creep, relaxation; // kN, lost since lock-off
} FrameStrandState;

typedef enum FrameBond { FRAME_IDLE, FRAME_UNBONDED, FRAME_BONDED } FrameBond;

typedef struct FrameState {
    int stage; // -1 before the first
    double day;
    double changed_day;       // of the last sudden change
    double equilibrium_error; // the largest force out of balance, as a share of the forces acting
    double force_scale;       // kN, the largest force so far
    double load_factor;       // 1, or as found under displacement control
    FrameNodeState *nodes;
    FrameElementState *elements;
    FrameSupportState *supports;
    FrameStrandState *strands;
    FrameBond *bonds;      // of each tendon
    double (*concrete)[6]; // the forces in the main material at each station
    double *history;       // of the laws
} FrameState;
