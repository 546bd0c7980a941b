// A pier section cut into strips of concrete and layers of steel, for bending one way. Plane sections stay plane:
// the strain at y is centre + curvature y, compression positive. Stresses depend on the strain alone.
#pragma once

#include "solvers/pier/concrete.h"
#include "solvers/pier/layout.h"

// Sums of area, area y and area y^2.
typedef struct AreaMoments {
    double area, first, second;
} AreaMoments;

// Each array runs on for a few empty strips, so that they can be taken several at a time.
typedef struct Strips {
    double *y, *area; // m, m2
    int count;
} Strips;

typedef struct TendonLaw {
    double modulus, hardening;           // kN/m2
    double elastic_strain, yield_strain; // where it turns
    double prestrain;                    // its stretch where the concrete beside it has no strain
} TendonLaw;

// All lists run from the compression face down.
typedef struct Fibres {
    PierLayout layout;
    ConfinedConcrete concrete;
    Strips strips;
    int spalling_count; // the first strips, which carry nothing past the peak strain
    SteelLayer *bars, *tendons;
    int bar_count, tendon_count;
    AreaMoments *bars_above; // [k] sums the first k layers, for k up to bar_count
    double steel_yield, steel_modulus, yield_strain;
    TendonLaw tendon;
    double inertia;         // m4, of the concrete
    double force_tolerance; // kN
} Fibres;

typedef struct StrainPlane {
    double centre, curvature; // the curvature is in 1/m, and never negative
} StrainPlane;

typedef struct Resultants {
    double axial, moment;       // kN, kN m about the centre
    double stiffness, coupling; // d axial / d centre; and d axial / d curvature, which is d moment / d centre
} Resultants;

typedef struct SectionState {
    StrainPlane strain;
    double moment; // kN m
} SectionState;

static inline double strain_at(StrainPlane plane, double y) {
    return plane.centre + plane.curvature * y;
}

// Checks the section first.
Status fibres_build(Work *work, const PierSection *section, PierDirection direction, Fibres *fibres);

Resultants fibres_resultants(const Fibres *fibres, StrainPlane plane);

// The tendons' part of the moment that all the steel resists.
double fibres_tendon_share(const Fibres *fibres, StrainPlane plane);

// The planes origin + t direction for t between `low` and `high`. The axial force is too small at `low` and too large
// at `high`; one or both may be infinite.
typedef struct PlaneSearch {
    StrainPlane origin, direction;
    double low, high, start;
    double reach; // the longest first step towards an infinite end
} PlaneSearch;

// Finds the plane that carries `axial`. False when there is none.
bool fibres_balance(const Fibres *fibres, double axial, const PlaneSearch *given, SectionState *state);

// The same at a given curvature, starting from the strain plane `guess`.
bool fibres_at_curvature(const Fibres *fibres, double axial, StrainPlane guess, SectionState *state);
