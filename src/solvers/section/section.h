// Properties of a cross-section from its shape. z is up and y is across; a named shape has its origin at the middle of
// its underside, and a polygon where its points put it.
#pragma once

#include "base/work.h"

enum { SECTION_POINT_LIMIT = 400 }; // of a polygon, holes included

typedef enum SectionShapeKind {
    SECTION_RECTANGLE,        // width, depth
    SECTION_HOLLOW_RECTANGLE, // width, depth, web, top; bottom (else as top)
    SECTION_CIRCLE,           // depth is the diameter; web (the wall) makes it a tube
    SECTION_TEE,              // width, depth, web, top
    SECTION_BOX,              // width (of the deck), depth, web, top; bottom (else as top), bottom_width (else width),
                              // and top_width, over the webs under the deck (else bottom_width: upright webs)
    SECTION_POLYGON,          // points
} SectionShapeKind;

typedef struct SectionPoint {
    double y, z; // m
    int ring;    // polygons: 0 for the outline, any other number for a hole. A ring's points run either way round.
} SectionPoint;

// A size that is not given is 0 or NAN. One that the shape does not use is refused.
typedef struct SectionShape {
    SectionShapeKind kind;
    double width, depth;            // m, overall
    double web;                     // m, the thickness of one web, measured along y
    double top, bottom;             // m, the thicknesses of the flanges
    double top_width, bottom_width; // m, over the outer faces of the webs
    const SectionPoint *points;
    int point_count;
} SectionShape;

typedef struct SectionProperties {
    double area;                   // m2
    double centroid_y, centroid_z; // m, from the shape's origin
    double iy, iz, iyz;            // m4: the integrals of z2, y2 and y z about the centroid
    double j;                      // m4, St Venant's torsion constant
    double perimeter;              // m, of the outline
    double inner_perimeter;        // m, of the holes
    double drying_perimeter;       // m, the outline and half of the holes
    double top, bottom;            // m, from the centroid to the highest and the lowest fibre; both positive
    // From the centroid: the corners of the convex hull, where a stress that is linear in y and z has its extremes.
    // A circle has 72. In the arena.
    const SectionPoint *edge;
    int edge_count;
} SectionProperties;

// T, box, hollow rectangle and polygon solve for j numerically, to 0.1 %, in a few milliseconds: call once a section.
Status section_properties(Work *work, const SectionShape *shape, SectionProperties *properties);
