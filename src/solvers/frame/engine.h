// What the files of the frame engine share.
//
// Everything happens in steps. A step is opened, given its changes, solved as they grow from 0 to 1 of their size
// (the `share`), and committed. Until then only the state's nodes move.
#pragma once

#include "numerics/vector.h"
#include "solvers/beam/corotational.h"
#include "solvers/frame/system.h"

#include <string.h>

// A section of a member, at which its flexibility is integrated.
typedef struct Station {
    double position, weight;        // both as shares of the length
    int first_strand, strand_count; // in Frame.strands_by_station
    // Over the step: strain = flexibility * (force + free_force)
    double flexibility[3][3]; // for N, My and Mz
    double free_force[6];     // what would hold back all that happens with no load
} Station;

// Members of one concrete and one age creep alike.
typedef struct Cast {
    const Concrete *concrete;
    double day;
    bool active;
    CreepStep step;
} Cast;

typedef struct Member {
    double length; // m, as drawn
    int first_station, station_count, place[FRAME_PLACES];
    int cast;            // or -1
    CreepMemory *memory; // `memory_count` for each station, or NULL
    int memory_count;
    int first_history, first_stress;
    bool curved;           // it bows between its ends under large displacement
    double bars[3][3];     // their stiffness for N, My and Mz
    double bar_heat[3][3]; // the same, each times its expansion

    // The step's changes
    struct MemberChange {
        double load[4];
        double strain[4];  // as FRAME_LOAD_STRAIN
        double closure[6]; // of its basic deformation, to be made with force
        double start[6];   // of its basic force, made at once
        bool jacked;
    } change;

    // Over the step: force = committed + start + share * ramp + stiffness * d deformation + load_gain * d local load
    bool settled;   // these are those of a step in which it does not change, and will serve the next such step
    double modulus; // kN/m2, effective
    double ramp[6], stiffness[6][6], load_gain[4][6];

    // As last tried
    double force[6], elastic[6], deformation[6], local_load[4];
    double end_forces[12]; // from the nodes, global
    double axes[3][3];     // now; of a truss only x
    double chord_length;
    double tension_rate[12]; // large displacement: d N / d movement of the ends, with the last tangent
} Member;

// Nodes that move as one. Its freedoms are those of its master, less what supports hold.
typedef struct Body {
    int master;
    int first_hold, hold_count; // in Frame.holds
    double basis[6][6];
    double imposed[6];  // the step's settlement
    double leftover[6]; // the force out of balance
    bool has_arms;
    double resisted[3][3]; // the sum of axis axis' over the rotations that something resists
} Body;

// One fixed freedom of a support: row * (the master's movement) is its movement; dual * (force on the body), its force.
typedef struct Hold {
    int support, freedom;
    double row[6], dual[6];
} Hold;

typedef struct TendonRun {
    const Tendon *profile;
    int first_strand, strand_count;
    double length;     // m
    double slip;       // kN, an unbonded tendon's change of force over the step
    double slip_error; // kN, in the last round
} TendonRun;

typedef struct StrandChange {
    double jacked, relaxed; // kN, gained and lost in the step at a fixed length
} StrandChange;

struct Frame {
    const FrameModel *model;
    bool nonlinear, has_laws, has_ties, has_cables;
    double size;  // m, of the whole frame
    double lever; // m, by which a moment is set against a force

    Member *members;
    Station *stations;
    Cast *casts;
    TendonRun *tendons;
    FrameStrand *strands;
    int *strands_by_station;
    int station_count, cast_count, strand_count, history_count, stress_count;

    // The equations of one stage
    int numbered_stage, equation_count, body_count, hold_count;
    Body *bodies;
    Hold *holds;
    int *body_of; // of each node, or -1
    FrameNodeMap *maps;
    int *profile;
    bool has_arms;
    Band tangent;
    double *upper; // for a tangent that is not symmetric
    size_t upper_capacity;

    // The step
    double to_day;
    double (*load_change)[6]; // of each node
    double (*settlement)[6];  // of each support
    StrandChange *strand_changes;
    double *trial_history;
    double (*unbalance)[6]; // of each node: loads less the elements' forces
    double force_scale;     // kN, the largest force on a node in the last trial
    int time_steps;

    // Room for the solver
    double *residual, *correction, *rate, *initial;
    double (*movement)[6];
    FrameNodeState *saved_nodes;
    FrameState probe;
    FrameResponse probe_response;
};

// How elements are tried.
typedef struct Trial {
    double share;
    bool frozen;      // no tie changes between slack and taut, and no law is asked
    double steadying; // kN: cables get the sideways stiffness of this much more tension
    Band *tangent;    // cleared and filled, unless NULL
    double *matrix;   // or NULL; for one element, takes its 12 x 12 tangent in place of that
} Trial;

static inline bool is_member(const FrameElement *element) {
    return element->type <= FRAME_TIE;
}

// kN, of a force and a moment together.
static inline double force_size(const Frame *frame, const double force[6]) {
    return vector_peak(force, 3) + vector_peak(force + 3, 3) / frame->lever;
}

// m, of a movement and a rotation together.
static inline double movement_size(const Frame *frame, const double movement[6]) {
    return vector_peak(movement, 3) + vector_peak(movement + 3, 3) * frame->lever;
}

// m, over which a member's weight, mass and loads are spread.
static inline double loaded_length(const Frame *frame, const FrameState *state, int e) {
    const FrameElement *element = &frame->model->elements[e];
    return element->type == FRAME_CATENARY || element->length > 0 ? state->elements[e].length
                                                                  : frame->members[e].length;
}

static inline double catenary_strain_change(const Frame *frame, int e) {
    const double *strain = frame->members[e].change.strain;
    return frame->model->elements[e].section->expansion * strain[0] + strain[3];
}

// N, My and Mz are coupled; the shears and the torque are each on their own.
static const int bending_forces[3] = {FRAME_N, FRAME_MY, FRAME_MZ};

// stations.c
Status frame_stations_lay_out(Work *work, Frame *frame);

// equations.c
Status frame_equations_number(Work *work, Frame *frame, const FrameState *state);
void frame_equations_follow_arms(Frame *frame, const FrameState *state);
Status frame_equations_impose(Work *work, Frame *frame);
void frame_node_offset(const Frame *frame, const FrameState *state, int from, int to, double offset[3]);

// assembly.c
void frame_assemble_pair(const Frame *frame, const int node[2], const double *block, Band *band);
void frame_assemble_arms(const Frame *frame, const FrameState *state, Band *band);
Status frame_assemble_moment_loads(Work *work, Frame *frame, const FrameState *state, double share);
void frame_nodes_move(Frame *frame, FrameState *state, const double *x, double settlement_share);
void frame_node_move(const Frame *frame, FrameNodeState *node, const double movement[6], double factor);
void frame_node_follow(const Frame *frame, FrameState *state, int node, int leader);
void frame_supports_react(Frame *frame, FrameState *state);

// section.c
void frame_section_forces(double length, double position, const double basic[6], const double load[4],
                          double forces[6]);
Status frame_member_stiffen(Work *work, Frame *frame, const FrameState *state, int e);
void frame_member_strain(const Frame *frame, const FrameState *state, int e, int station_index, double force[6],
                         double strain[3]);
double frame_strand_stretch(const Frame *frame, const FrameStrand *strand, const double strain[3]);
void frame_station_concrete_share(const Frame *frame, const FrameState *state, int e, int station_index,
                                  const double force[6], double own[6]);
void frame_member_commit(Frame *frame, FrameState *state, int e, bool remember);

// element.c
void frame_element_gradient(const Frame *frame, const FrameState *state, int e, double gradient[6][12]);
Status frame_element_deform(Work *work, Frame *frame, const FrameState *state, int e, Corotational *beam);
Status frame_element_try(Work *work, Frame *frame, const FrameState *state, int e, const Trial *trial);
Status frame_elements_try(Work *work, Frame *frame, const FrameState *state, const Trial *trial);

// step.c
void frame_step_open(Frame *frame, const FrameState *state, double to_day);
void frame_step_add_load(Frame *frame, const FrameLoad *load, double factor);
Status frame_step_stiffen(Work *work, Frame *frame, const FrameState *state);
Status frame_step_solve(Work *work, Frame *frame, FrameState *state, const FrameControl *control, bool remember);
void frame_step_commit(Frame *frame, FrameState *state, bool remember);

// newton.c. The elements are left as tried at the answer, whose share is state->load_factor.
Status frame_newton_solve(Work *work, Frame *frame, FrameState *state, const FrameControl *control);
Status frame_newton_polish(Work *work, Frame *frame, FrameState *state);

// diagnose.c
Status frame_diagnose_mechanism(Work *work, Frame *frame, const FrameState *state);
void frame_describe_movement(const Frame *frame, char *text, size_t size);
void frame_describe_pivot(Frame *frame, int equation, char *text, size_t size);
void frame_describe_unbalance(const Frame *frame, char *text, size_t size);
Status frame_diagnose_answer(Work *work, Frame *frame, FrameState *state);

// erect.c
Status frame_erect_stage(Work *work, Frame *frame, FrameState *state, bool *changed);
