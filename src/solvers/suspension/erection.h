// A stage of erection: the unstressed lengths are fixed, and the whole bridge finds its balance.
// Hangers stay vertical. The girder's joints, and all its loads, are at the hangers; its ends rest on fixed bearings.
#pragma once

#include "numerics/band.h"
#include "solvers/suspension/bridge.h"

// A station as the stage leaves it. The caller sets the first group.
typedef struct Point {
    bool rigged;        // the hanger is there
    bool hung;          // and its block; always true at a span's ends, where the bearings are
    bool joined;        // the joint here is closed as soon as the blocks on both sides hang
    double girder_load; // kN, down, besides the block's weight
    double cable_load;  // kN, down, besides the hanger's

    bool rigid, slack;
    double moment;       // kN m, in the girder, sagging positive
    double hanger_force; // kN, at its foot
    double gap;          // m, by which a slack hanger is too long
    PieceShape piece;    // of the cable to the next station
    double x, z;         // m, of the cable
    double drop;         // m, of the girder below its completed place
    double kink;         // rad, at a hinged joint, positive when it opens at the bottom; NAN where there is none

    double loads_before; // kN, all that hangs on the span left of the piece
    int moment_equation, gap_equation;
} Point;

typedef struct SpanState {
    Point *points;
    double h, v;                  // kN; V is that at the left end if the girder's shear there were zero
    double reaction;              // kN, of the span's loads on a simple beam
    double total;                 // kN, of all its loads
    bool bent;                    // some joint is rigid
    int first_equation, equation; // of the span's unknowns; and of H, which V follows
} SpanState;

typedef struct Saddle {
    double direction[2]; // x and z of its travel
    double stiffness;    // kN/m: 0 when it slides, INFINITY when it cannot move
    double rest;         // m, the travel at which its tower is unbent
    double travel;       // m, from its completed place
    int equation;
} Saddle;

typedef struct Erection {
    const Bridge *bridge;
    SpanState spans[SPAN_COUNT];
    Saddle saddles[SUPPORT_COUNT];
    double temperature; // degC, above that of the completed shape

    int equation_count;
    int *profile;
    double *residual, *step;
    Band matrix;
} Erection;

typedef enum SaddleMode {
    SADDLE_SLIDING,
    SADDLE_FIXED, // at its completed place on the tower, so that the tower ends upright
    SADDLE_HELD,  // on the tower where it now stands
} SaddleMode;

// Starts from the bare cable of a completed bridge, with sliding saddles. Nothing is solved yet.
Status erection_start(Work *work, const Bridge *bridge, Erection *erection);

// Does nothing to an anchorage. A splay saddle is a rocker, whose travel halves the completed cable's turn.
void erection_set_saddle(Erection *erection, SupportId support, SaddleMode mode);

Status erection_solve(Work *work, Erection *erection);

typedef struct Survey {
    double sag;                    // m, below the middle of the main span's chord
    double displacement_max;       // m, of the cable from its completed shape
    double cable_force_max;        // kN
    double hanger_force_max;       // kN, at a top
    double hanger_strain_max;      // force / EA
    double moment_max, moment_min; // kN m
    double kink_max;               // rad, by size
    int blocks_hung, slack_hangers;
} Survey;

// Fills in x, z, drop and kink of the solved stage's points, and sums them up.
Survey erection_survey(Erection *erection);

// kN, x and z of the cable's force on a support.
void erection_support_force(const Erection *erection, SupportId support, double force[2]);
