// The frame engine: stages, load cases and their results. solvers/frame/system.h opens its equations to other analyses.
#pragma once

#include "solvers/frame/state.h"

// What is prepared once from a model, the creep history, and room to work in. It lives in the arena.
typedef struct Frame Frame;

Status frame_create(Work *work, const FrameModel *model, Frame **result);
const FrameModel *frame_model(const Frame *frame);

// False when effects can be added up: small displacements, and no tie or law.
bool frame_is_nonlinear(const Frame *frame);

// Nothing built yet.
Status frame_state_create(Work *work, const Frame *frame, FrameState *state);
void frame_state_copy(const Frame *frame, const FrameState *from, FrameState *to);

// ---- Results. They are one run of numbers, so they can be scaled, added and combined value by value.

typedef struct FrameResponse {
    double *values;
    int count;
    // These point into `values`. What is not there in the stage is zero.
    double (*displacement)[6];           // of each node
    double (*reaction)[6];               // of each support, global
    double (*bearing)[3];                // its force in its own axes, which peaks of the global forces would not give
    double (*force)[FRAME_PLACES][6];    // of each element's whole section, FRAME_N to FRAME_MZ; a spring's basic force
    double (*concrete)[FRAME_PLACES][6]; // the main material's share, without bars and tendons
    double *stress;                      // see frame_stresses
} FrameResponse;

Status frame_response_create(Work *work, const Frame *frame, FrameResponse *response);

// to += factor * from
void frame_response_add(FrameResponse *to, double factor, const FrameResponse *from);

// The stresses at the `point_count` points of the element's section.
double *frame_stresses(const Frame *frame, const FrameResponse *response, int element, int place);

// All that a state holds.
Status frame_response(Work *work, Frame *frame, const FrameState *state, FrameResponse *response);

// ---- Stages

// The shares of the response that stressing and time have caused so far.
typedef struct FrameParts {
    FrameResponse prestress, creep;
    FrameResponse scratch;
} FrameParts;

// Takes the state through its next stage: time passes, the structure and its loads change, tendons are stressed, then
// grouted. Only one state of a Frame may go through the stages. `parts` may be NULL.
Status frame_next_stage(Work *work, Frame *frame, FrameState *state, FrameParts *parts);

// How many time steps have been taken.
int frame_time_steps(const Frame *frame);

// ---- Load cases

typedef struct FramePathPoint {
    double load_factor;
    int unstable_modes; // were the load held, not the node
} FramePathPoint;

// Scales the loads until a node has moved by `displacement`, in `steps` equal steps.
typedef struct FrameControl {
    int node, freedom;
    double displacement; // m or rad
    int steps;
    FramePathPoint *path; // out: after each step
} FrameControl;

// `result` becomes `base` with the loads put on, in no time. `control` may be NULL.
Status frame_solve_loads(Work *work, Frame *frame, const FrameState *base, const FrameLoad *loads, int load_count,
                         const FrameControl *control, FrameState *result);

// ---- Tendons

// A tendon where it passes one section. Those of a tendon follow each other along it.
typedef struct FrameStrand {
    int tendon, element, station;
    double position;            // 0 to 1, along the element
    double x;                   // m, as in the tendon's points
    double y, z;                // m, in the element's axes
    double effect[6];           // the section forces that 1 kN of tendon force makes up
    double length;              // m of tendon that it stands for
    double force_jacked, force; // kN, after friction, and after draw-in too
} FrameStrand;

// In the order of FrameState.strands.
const FrameStrand *frame_strands(const Frame *frame, int *count);
TendonSummary frame_tendon_summary(const Frame *frame, int tendon);
