// Where a pier section's concrete and steel lie. y runs in the direction of the push, from the centre.
#pragma once

#include "solvers/pier/section.h"

enum { PIER_MOST_RINGS = 8, PIER_MOST_BARS = 2000 }; // bars on one face or in one circle

// A rectangle, or a circle of radius half_depth. Sizes are in m.
typedef struct Outline {
    PierShape shape;
    double half_depth, half_width;
} Outline;

// Equal bars or tendons, evenly spaced. A rectangle's corners count on both faces; a circle has `on_width` in all.
typedef struct SteelRing {
    Outline outline;
    int on_width, on_depth;
    double area; // m2, of one
} SteelRing;

typedef struct PierLayout {
    Outline outer, hollow;
    double area;                         // m2, of concrete
    SteelRing bars[PIER_MOST_RINGS + 1]; // the outermost first
    int ring_count;
    SteelRing tendons;    // none when its area is 0
    double tendon_stress; // kN/m2, under the prestress alone
} PierLayout;

// Steel at one level.
typedef struct SteelLayer {
    double y, area; // m, m2
} SteelLayer;

// The section's counts must be within their limits.
PierLayout pier_layout(const PierSection *section, PierDirection direction);

double outline_area(const Outline *outline);

// The area above the level y, and its first moment about the centre.
void outline_above(const Outline *outline, double y, double *area, double *moment);

int ring_count(const SteelRing *ring);
int ring_layer_count(const SteelRing *ring);

// Layers come from the top down.
SteelLayer ring_layer(const SteelRing *ring, int layer);

// Where one bar is: x across the push, y along it.
void ring_position(const SteelRing *ring, int bar, double *x, double *y);

double layout_bar_area(const PierLayout *layout);
double layout_tendon_area(const PierLayout *layout);
