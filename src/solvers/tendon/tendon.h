// A tendon's profile along a girder, and its force after jacking and lock-off. x is the distance along the girder's
// axis, and y and z are offsets in the girder's own axes there, so the profile does not depend on the mesh.
#pragma once

#include "base/work.h"

enum { TENDON_POINT_LIMIT = 2000 };

typedef enum TendonPiece {
    TENDON_STRAIGHT,
    // Three points with no slopes make one parabola. Otherwise a piece takes a slope given at either end, is level at a
    // high or low point, or else is tangent to its neighbour. With a slope at both ends it is two parabolas.
    TENDON_PARABOLA,
    TENDON_SMOOTH, // a cubic spline, tangent to the pieces beside it
} TendonPiece;

typedef struct TendonPoint {
    double x, y, z;          // m; x increases
    double slope_y, slope_z; // dy/dx and dz/dx, or NAN
    TendonPiece piece;       // from the point before to this one; not read for the first
} TendonPoint;

// One straight element of the girder. They follow each other from x = 0, and their turns add to the friction.
typedef struct TendonChord {
    double length;     // m
    double axes[3][3]; // its unit x (the way the tendon runs), y and z, in global components
} TendonChord;

typedef enum TendonEnds { JACK_START, JACK_END, JACK_BOTH } TendonEnds;

// P = force exp(-friction angle - wobble length), and the same in reverse where the wedges draw in.
typedef struct TendonJacking {
    TendonEnds ends;
    double force;     // kN, at the jack
    double stiffness; // kN, Ep Ap
    double friction;  // 1/rad
    double wobble;    // 1/m; EN 1992's k times the friction
    double draw_in;   // m, at each jacked end
} TendonJacking;

typedef struct Tendon Tendon; // constant, in the arena

// With no chords the girder is straight.
Status tendon_prepare(Work *work, const TendonPoint *points, int point_count, const TendonChord *chords,
                      int chord_count, const TendonJacking *jacking, const Tendon **tendon);

typedef struct TendonPlace {
    double y, z, slope_y, slope_z;
    double length;       // m, along the tendon from its start
    double angle;        // rad, turned since its start
    double force_jacked; // kN, after friction
    double force;        // kN, after draw-in too
} TendonPlace;

// x is kept within the tendon. At a kink, the values are those just after it.
TendonPlace tendon_at(const Tendon *tendon, double x);

typedef struct TendonSummary {
    double start, end;       // m, the x of the anchors
    double length, angle;    // m and rad, in all
    double extension;        // m, of the steel at the jacks, before draw-in
    double draw_in_reach[2]; // m of tendon that lose force, from the start and from the end
} TendonSummary;

TendonSummary tendon_summary(const Tendon *tendon);
