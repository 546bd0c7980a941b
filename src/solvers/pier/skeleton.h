// A pier section's moment-curvature skeleton.
#pragma once

#include "solvers/pier/section.h"

typedef struct SkeletonPoint {
    double curvature; // 1/m
    double moment;    // kN m
} SkeletonPoint;

// The section's own trilinear curve is cracking, first_yield, ultimate. The code's elastic-plastic idealisation
// turns at `yield`, which is first_yield scaled to the ultimate moment. Curvatures rise in this order.
typedef struct PierSkeleton {
    SkeletonPoint cracking, first_yield, yield, ultimate;
    double tendon_share; // gamma, at ultimate; 0 without tendons
} PierSkeleton;

// `axial` is in kN, compression positive, without the prestress. MOTION_LEVEL_1 takes type 1's limit strain.
// Leaves nothing in the arena, and takes some tens of microseconds.
Status pier_skeleton(Work *work, const PierSection *section, PierDirection direction, MotionType motion, double axial,
                     PierSkeleton *skeleton);
