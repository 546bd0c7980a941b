// One cable of a suspension bridge with its hangers and girder, in the cable's plane, after Murakami and Saeki, "On the
// erection calculation of suspension bridges". x runs from the left tower to the right; z is up from its saddle.
#pragma once

#include "base/work.h"
#include "solvers/cable/piece.h"

typedef enum SpanId { SPAN_LEFT_BACKSTAY, SPAN_LEFT, SPAN_MAIN, SPAN_RIGHT, SPAN_RIGHT_BACKSTAY, SPAN_COUNT } SpanId;

// Support k stands between the spans k - 1 and k. Where one of the two is missing, it is an anchorage.
typedef enum SupportId {
    SUPPORT_LEFT_END,
    SUPPORT_LEFT_SPLAY,
    SUPPORT_LEFT_TOWER,
    SUPPORT_RIGHT_TOWER,
    SUPPORT_RIGHT_SPLAY,
    SUPPORT_RIGHT_END,
    SUPPORT_COUNT
} SupportId;

extern const char *const bridge_span_names[SPAN_COUNT + 1]; // ends with NULL

// A point of the completed cable: an end of its span, or a hanger's top.
typedef struct Station {
    double x;                // m
    double z;                // m; given at the span's ends, else found
    double block_weight;     // kN, of the girder block that the hanger lifts
    double dead_load;        // kN, at the hanger's foot in the completed bridge
    double hanger_stiffness; // kN, EA
    double hanger_length;    // m, in the completed bridge; NAN for one that reaches the deck
    // Found:
    double hanger_reach;      // m, its completed length, given or not
    double hanger_unstressed; // m
    double length;            // m, unstressed, of the cable from here to the next station
} Station;

typedef struct Span {
    int panels;        // 0 for a span that the bridge does not have
    Station *stations; // panels + 1
    double girder_ei;  // kN m2
    // Found: the cable's pull on the span's left end in the completed bridge, and its vertical force at the right end.
    double h, v, v_end; // kN
} Span;

typedef struct Bridge {
    Span spans[SPAN_COUNT];
    double sag;             // m, below the middle of the main span's chord
    double cable_stiffness; // kN, EA
    double cable_weight;    // kN per m unstressed
    double hanger_weight;   // kN per m unstressed
    double expansion;       // 1/degC, of cable and hangers
    // The deck is level at the towers, and `camber` higher at midspan on a parabola whose tangents serve the side
    // spans.
    double deck_z;                         // m, at the towers; NAN to set it by `hanger_min`
    double hanger_min;                     // m, the shortest hanger
    double camber;                         // m
    double tower_stiffness[SUPPORT_COUNT]; // kN/m, along the bridge; INFINITY for a rigid tower
} Bridge;

// Finds the completed shape, in which the cable carries all the dead load, and every unstressed length.
Status bridge_complete(Work *work, Bridge *bridge);

// The piece that starts with the forces H and V and covers `run` metres. Sets piece->length, which is a first guess
// if positive, and piece->weight; the length is NAN if there is no such piece.
PieceShape bridge_piece_covering(Piece *piece, double unit_weight, double h, double v, double run);
