// The states at which a section cracks, yields and reaches its limit strain. Each is solved for, not stepped to.
#pragma once

#include "solvers/pier/fibres.h"

typedef struct LimitStates {
    double axial; // kN, compression positive
    SectionState cracking, first_yield;
    bool yields;              // whether the outermost bar yields before the type 2 limit strain
    SectionState ultimate[2]; // at the limit strains of type 1 and type 2
    double tendon_share[2];
    bool has_tendons;
} LimitStates;

// The index into the arrays that hold type 1 and type 2. Level 1 takes type 1's.
static inline int level_2_index(MotionType motion) {
    return motion == MOTION_TYPE_2;
}

// The face reaches the tensile strength, on the elastic transformed section. The moment is not positive where the
// axial tension alone cracks it.
SectionState section_cracking(const Fibres *fibres, double axial);

// The outermost bar reaches its yield strain; false if the concrete fails first. `guess` is a curvature, or 0.
bool section_first_yield(const Fibres *fibres, double axial, double guess, SectionState *state);

Status section_limit_states(Work *work, const Fibres *fibres, double axial, LimitStates *limits);
