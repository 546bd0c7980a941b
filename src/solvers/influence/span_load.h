// A force and a moment between the ends of a member, as loads on its two nodes and forces within it.
#pragma once

#include <stdbool.h>

typedef struct Span {
    double length;            // m
    double axes[3][3];        // unit x, y and z
    unsigned released;        // bit 6 * end + freedom, in its own axes
    bool lever;               // the load reaches the nodes by the lever rule, and the member does not feel it
    double flexibility[6][6]; // of its section, for the forces of span_section_forces
    double gain[12][6];       // set by span_prepare
} Span;

typedef struct SpanLoad {
    double at;       // 0 to 1
    double value[6]; // kN and kN m, global
} SpanLoad;

// Once for a span that is not `lever`. False if its releases make it a mechanism.
bool span_prepare(Span *span);

// The loads on the two nodes, global, that move them as the load does.
void span_node_loads(const Span *span, const SpanLoad *load, double nodes[2][6]);

// With both nodes held: the force and moment that the part beyond `section` (0 to 1) puts on the part before it, in the
// member's axes. `passed` says that the load is on the part before.
void span_section_forces(const Span *span, const SpanLoad *load, double section, bool passed, double forces[6]);
