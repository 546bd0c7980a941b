// A checked polygon with holes, as directed edges that have the material on their left.
#pragma once

#include "solvers/section/section.h"

typedef struct PolygonEdge {
    SectionPoint from, to;
    int before; // the edge that ends where this one starts
} PolygonEdge;

typedef struct Polygon {
    PolygonEdge *edges;
    int count;
    double size; // m, the diagonal of its bounding box
} Polygon;

Status polygon_build(Work *work, const SectionPoint *points, int count, Polygon *polygon);

double distance_to_segment(SectionPoint point, SectionPoint from, SectionPoint to);

// Twice the area of the triangle: positive when a, b, c turn left.
static inline double turn_of(SectionPoint a, SectionPoint b, SectionPoint c) {
    return (b.y - a.y) * (c.z - a.z) - (b.z - a.z) * (c.y - a.y);
}

// St Venant's constant of a polygon whose centroid is at the origin; `polar` is iy + iz.
Status polygon_torsion(Work *work, const Polygon *polygon, double polar, double *constant);
