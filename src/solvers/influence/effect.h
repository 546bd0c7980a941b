// One result of a frame, and how it answers small loads on a state.
#pragma once

#include "solvers/frame/system.h"

typedef enum EffectKind { EFFECT_DISPLACEMENT, EFFECT_FORCE, EFFECT_STRESS, EFFECT_REACTION } EffectKind;

typedef struct Effect {
    EffectKind kind;
    int target;    // a node, an element or a support
    int place;     // along an element
    int component; // a freedom, a section force, or a point of the section
} Effect;

// The effect changes by the sum of node[n][k] times the load on the node n, and of section[k] times the forces that
// loads within the target element cause at its place while its nodes are held.
typedef struct EffectWeights {
    double (*node)[6];
    double section[6];
} EffectWeights;

// The factored tangent of one state, and room to work in.
typedef struct Tangent {
    Frame *frame;
    const FrameState *state;
    Band stiffness;
    FrameResponse response;
    double (*probe)[6], (*still)[6], (*slope)[6], *solution;
    char *marks;
} Tangent;

double effect_value(const Frame *frame, const FrameResponse *response, Effect effect);

// Holds until the frame next solves a stage or a load case.
Status tangent_open(Work *work, Frame *frame, const FrameState *state, Tangent *tangent);

// By reciprocity, with one solution whatever the size of the frame. The weights are in the arena.
Status effect_weights(Work *work, Tangent *tangent, Effect effect, EffectWeights *weights);
