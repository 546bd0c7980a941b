// The equations of a stage, for erection.c and survey.c.
#pragma once

#include "solvers/suspension/erection.h"

// Gives an equation to each unknown that the rigid joints, slack hangers and saddles now leave, and shapes the matrix.
Status erection_number(Work *work, Erection *erection);

// Shapes every piece of cable, and finds the hanger forces, from H, V and the moments.
void erection_shape(Erection *erection);

// Fills the residual from those shapes, and returns its largest entry as a share of the span or of H.
double erection_residual(Erection *erection);

void erection_assemble(Erection *erection);

// kN, in the girder between the stations j and j + 1.
static inline double girder_shear(const Span *span, const Point *points, int j) {
    return (points[j + 1].moment - points[j].moment) / (span->stations[j + 1].x - span->stations[j].x);
}

// m, by which the girder at station i is further below the cable than in the completed bridge.
double erection_girder_offset(const Erection *erection, SpanId id, int i);

// rad, by which the girder turns at station i beyond what its moments bend it, sagging positive.
double erection_girder_kink(const Erection *erection, SpanId id, int i);
