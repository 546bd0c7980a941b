// A pier section's moment-curvature skeleton.
#pragma once

#include "solvers/pier/limit_states.h"

typedef struct SkeletonPoint {
    double curvature; // 1/m
    double moment;    // kN m
} SkeletonPoint;

// The section's own trilinear curve is cracking, first_yield, ultimate. The code's elastic-plastic idealisation
// turns at `yield`, which is first_yield scaled to the ultimate moment. Cracking is held below first
// yield in a section so lightly reinforced that it would come later.
typedef struct PierSkeleton {
    SkeletonPoint cracking, first_yield, yield, ultimate;
    double tendon_share; // gamma, at ultimate; 0 without tendons
} PierSkeleton;

// `axial` is in kN, compression positive, without the prestress. MOTION_LEVEL_1 takes type 1's limit strain.
// Leaves nothing in the arena, and takes some tens of microseconds.
Status pier_skeleton(Work *work, const PierSection *section, PierDirection direction, MotionType motion, double axial,
                     PierSkeleton *skeleton);

// The same from limit states that are already known.
Status skeleton_from_limits(Work *work, const PierSection *section, const LimitStates *limits, MotionType motion,
                            PierSkeleton *skeleton);

// The skeleton's first corner.
SkeletonPoint skeleton_cracking(const SectionState *cracking, const SectionState *first_yield);
