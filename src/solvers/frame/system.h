// The equations of a frame in one state, for modes, influence lines and time history.
//
// Supports, rigid links and the plane of a 2D model are taken out of the equations, and so is a rotation that no
// element resists. "Node vectors" hold six global values for every node of the model.
#pragma once

#include "numerics/band.h"
#include "solvers/frame/frame.h"

// Numbers the equations of the state's stage, and gives each element its stiffness under a sudden load on that day.
// Call it before the rest, and again after frame_next_stage or frame_solve_loads.
Status frame_open(Work *work, Frame *frame, const FrameState *state);

int frame_equation_count(const Frame *frame);

// A zeroed or used Band gets the profile that all of these matrices share, cleared.
Status frame_band(Work *work, const Frame *frame, Band *band);

// A node moves by the sum over k < count of basis[k] * x[first + k]. Rigidly linked nodes share their equations.
typedef struct FrameNodeMap {
    int first, count;
    double basis[6][6];
    bool plain;     // each of its equations is one global freedom
    int freedom[6]; // that freedom
} FrameNodeMap;

const FrameNodeMap *frame_node_map(const Frame *frame, int node);

// From a solution to a node vector of movements; and from a node vector of forces to a right-hand side (overwritten).
void frame_expand(const Frame *frame, const double *x, double (*movement)[6]);
void frame_reduce(const Frame *frame, const double (*force)[6], double *x);

// Adds a symmetric matrix on one node (6 x 6), or on an element's two nodes (12 x 12), in global axes.
void frame_add_node_matrix(const Frame *frame, int node, const double *matrix, Band *band);
void frame_add_element_matrix(const Frame *frame, int element, const double *matrix, Band *band);

// Overwrites `stiffness` with the tangent, material and geometric. An element with a law has its elastic stiffness.
Status frame_tangent(Work *work, Frame *frame, const FrameState *state, Band *stiffness);

// The same of one element, 12 x 12 in global axes; zeros for one that is rigid or not there.
Status frame_element_tangent(Work *work, Frame *frame, const FrameState *state, int element, double matrix[144]);

// Each node's lumped mass, from elements, masses and loads: along the global axes, and its rotary inertia. Without
// `rotary`, only the model's nodal masses have rotary inertia.
typedef struct FrameNodeMass {
    double mass[3];       // t
    double inertia[3][3]; // t m2
} FrameNodeMass;

void frame_node_masses(const Frame *frame, const FrameState *state, bool rotary, FrameNodeMass *masses);
void frame_add_masses(const Frame *frame, const FrameNodeMass *masses, Band *band);

// A beam's strains under sudden section forces, FRAME_N to FRAME_MZ, as a mean along it. Bars and bonded tendons count.
void frame_mean_flexibility(const Frame *frame, int element, double flexibility[6][6]);

// A beam, truss, tie or spring under small movements u of its two nodes: its basic deformation grows by gradient * u,
// and its elastic basic force by stiffness times that. A grounded spring has zeros in the last six columns.
void frame_element_basis(const Frame *frame, const FrameState *state, int element, double gradient[6][12],
                         double stiffness[6][6]);

// The change of every result, by the tangent, when the nodes move by `movement` under the node forces `applied`, which
// matter only to reactions. `extra` is added to each element's basic force. Either may be NULL. Only the first call
// allocates.
Status frame_linear_response(Work *work, Frame *frame, const FrameState *state, const double (*movement)[6],
                             const double (*applied)[6], const double (*extra)[6], FrameResponse *response);

// Adds sudden section forces at one place of a beam to a response, with the main material's share and stresses.
void frame_add_section_forces(const Frame *frame, const FrameState *state, int element, int place,
                              const double force[6], FrameResponse *response);

// The element's part of state->history.
const double *frame_law_history(const Frame *frame, const FrameState *state, int element);

// ---- Stepping a copy of the state by hand, after frame_open. Nothing here allocates.

// Moves the nodes by the solution x.
void frame_move(Frame *frame, FrameState *state, const double *x);

// The standing loads less the elements' forces, as a right-hand side, and the tangent unless `stiffness` is NULL. Laws
// are tried from their committed history. STATUS_UNSOLVED asks for a shorter step: restore state->nodes, and go again.
Status frame_unbalance(Work *work, Frame *frame, const FrameState *state, double *unbalance, Band *stiffness);

// Accepts the last frame_unbalance. `applied` is a node vector of further forces for the reactions, or NULL.
void frame_commit(Frame *frame, FrameState *state, const double (*applied)[6]);
