// A 3D frame, as the engine reads it. It is constant while it is solved. Signs are those of docs/signs.md.
#pragma once

#include "solvers/creep/creep.h"
#include "solvers/creep/relaxation.h"
#include "solvers/section/section.h"
#include "solvers/tendon/tendon.h"

#include <limits.h>

enum { FRAME_UX, FRAME_UY, FRAME_UZ, FRAME_RX, FRAME_RY, FRAME_RZ }; // a node's freedoms
enum { FRAME_N, FRAME_VY, FRAME_VZ, FRAME_T, FRAME_MY, FRAME_MZ };   // a section's forces
enum { FRAME_NEVER = INT_MAX };

// A thing is there from the stage `from`, and gone in the stage `until`.
typedef struct FrameLife {
    int from, until;
} FrameLife;

static inline bool frame_alive(FrameLife life, int stage) {
    return life.from <= stage && stage < life.until;
}

typedef struct FrameNode {
    const char *name;
    double at[3]; // m, as drawn
} FrameNode;

typedef struct FrameMass {
    int node;
    double mass[6]; // t along, and t m2 about, the global axes
    FrameLife life;
} FrameMass;

typedef struct FrameBar {
    double y, z;      // m
    double stiffness; // kN, E A
    double expansion; // 1/degC
} FrameBar;

// The main material, about its own centroid, which lies on the member's axis; and the bars in it.
typedef struct FrameSection {
    double modulus, shear_modulus; // kN/m2; with a `concrete`, at 28 days
    double expansion;              // 1/degC
    const Concrete *concrete;      // NULL when it neither creeps, shrinks nor stiffens
    double area, iy, iz, iyz, j;   // m2, m4
    double shear_area[2];          // m2, along y and z; 0 for no shear strain
    const FrameBar *bars;
    int bar_count;
    const SectionPoint *points; // where stress is found: none, or the top, the bottom, then any others
    int point_count;
} FrameSection;

typedef enum FrameElementType {
    FRAME_BEAM,
    FRAME_TRUSS,
    FRAME_TIE, // a truss that goes slack: in compression, or in tension if it `pushes`
    FRAME_CATENARY,
    FRAME_SPRING,
    FRAME_RIGID,
} FrameElementType;

typedef enum FrameFit {
    FRAME_UNSTRESSED, // takes the shape of the gap that it finds
    FRAME_FABRICATED, // is closed to its drawn shape
    FRAME_JACKED,     // holds its `force` through the stage that adds it
} FrameFit;

// An element's six basic deformations and forces are BASIC_* of solvers/beam/corotational.h for members, and
// FRAME_UX to FRAME_RZ in its own axes for a spring (second node less first; a grounded spring's node less the ground).
//
// A law makes an element nonlinear. `force` and `stiffness` (6 x 6, symmetric) come in as those of the elastic element
// and go out as the true ones. `deformation` is counted from when the element was added. The law reads `history`, as
// last committed and zero at first, and writes all of `trial`; the engine commits or drops it. False cuts the step.
// `load` is a beam's distributed load in its own axes.
typedef struct FrameLaw {
    bool (*respond)(const void *data, const double deformation[6], const double load[4], const double *history,
                    double *trial, double force[6], double *stiffness);
    const void *data;
    int history_count;
} FrameLaw;

typedef struct FrameElement {
    const char *name;
    FrameElementType type;
    int node[2];                 // node[1] is -1 for a spring to the ground
    const FrameSection *section; // NULL for springs and rigid links
    double axes[3][3];           // unit x, y and z, as drawn
    FrameLife life;
    FrameFit fit;
    double cast_day;
    double weight;     // kN/m, put on when it is added
    double mass;       // t/m
    double force;      // kN, its tension at the start; a catenary's is the mean of its ends'; NAN if not given
    double length;     // m, unstressed, of a truss, tie or catenary; NAN if not given
    double sag;        // m, of a catenary; NAN if not given
    double horizontal; // kN, likewise
    double spring[6];  // kN/m and kN m/rad, in its own axes
    bool pushes;       // the tie is a strut
    const FrameLaw *law;
} FrameElement;

typedef struct FrameRelease {
    int element, end; // end is 0 or 1
    int force;        // FRAME_N to FRAME_MZ
    FrameLife life;
} FrameRelease;

typedef struct FrameSupport {
    const char *name;
    int node;
    double axes[3][3]; // its own x, y and z
    double arm[3];     // m, global, from the node to the bearing
    bool fixed[6];     // in its own axes
    FrameFit fit;      // FRAME_FABRICATED brings the node back to where it was drawn
    int spring;        // -1, or a spring to the ground whose force is this support's reaction
    FrameLife life;
} FrameSupport;

typedef struct FrameTendon {
    const char *name;
    const int *elements;  // the beams that it runs through, end to end
    const bool *reversed; // true where a beam points against the tendon
    const double *rise;   // m, added to the points' z in each beam
    int element_count;
    const TendonPoint *points; // x from the start of the first of `elements`
    int point_count;
    TendonJacking jacking;
    double area, expansion; // m2, 1/degC
    Relaxation relaxation;
    FrameLife life;    // stressed, and cut
    int turn;          // within a stage the lowest is stressed first, and equals together
    int grouted;       // the stage at whose end it is bonded, or FRAME_NEVER
    bool pretensioned; // bonded before its force is let go
} FrameTendon;

typedef enum FrameLoadKind {
    FRAME_LOAD_NODE,       // kN and kN m, global
    FRAME_LOAD_ELEMENT,    // kN/m along global x, y and z, then kN m/m about the member's own x; over its whole length
    FRAME_LOAD_STRAIN,     // degC at the axis, degC/m along its y and its z, then a free strain
    FRAME_LOAD_SETTLEMENT, // m and rad, in the support's axes
} FrameLoadKind;

typedef struct FrameLoad {
    FrameLoadKind kind;
    int target; // a node, an element or a support
    double value[6];
    FrameLife life; // of a stage's load
    bool is_mass;   // its downward part counts as mass
} FrameLoad;

typedef struct FrameStage {
    const char *name;
    double day;
} FrameStage;

typedef enum FramePlane { FRAME_SPACE, FRAME_PLANE_XZ, FRAME_PLANE_XY, FRAME_PLANE_YZ } FramePlane;

typedef struct FrameModel {
    const FrameNode *nodes;
    const FrameMass *masses;
    const FrameElement *elements;
    const FrameRelease *releases;
    const FrameSupport *supports;
    const FrameTendon *tendons;
    const FrameLoad *loads; // of the stages
    const FrameStage *stages;
    int node_count, mass_count, element_count, release_count, support_count, tendon_count, load_count, stage_count;
    bool large; // equilibrium in the deformed shape
    FramePlane plane;
    double fineness; // of the time steps; 1 as a rule
} FrameModel;

// m, from an element's first node to its second, as drawn.
static inline void frame_drawn_chord(const FrameModel *model, const FrameElement *element, double chord[3]) {
    for (int k = 0; k < 3; k++)
        chord[k] = model->nodes[element->node[1]].at[k] - model->nodes[element->node[0]].at[k];
}

// The global axis that is square to a plane.
static inline int frame_plane_normal(FramePlane plane) {
    return plane == FRAME_PLANE_YZ ? 0 : plane == FRAME_PLANE_XZ ? 1 : 2;
}

// Whether y lies beyond the section's whole width, where that is known.
static inline bool frame_is_beside(const FrameSection *section, double y) {
    bool within = section->point_count <= 2;
    for (int p = 2; p < section->point_count; p++)
        within |= (y < 0 ? y - section->points[p].y : section->points[p].y - y) > -1e-9;
    return !within;
}
