#include "solvers/pier/skeleton.h"

#include <math.h>

#define MOST_CRACKING_SHARE 0.95 // of the moment at first yield

SkeletonPoint skeleton_cracking(const SectionState *cracking, const SectionState *first_yield) {
    double share = fmin(1, MOST_CRACKING_SHARE * first_yield->moment / cracking->moment);
    return (SkeletonPoint){share * cracking->strain.curvature, share * cracking->moment};
}

Status skeleton_from_limits(Work *work, const PierSection *section, const LimitStates *limits, MotionType motion,
                            PierSkeleton *skeleton) {
    const SectionState *first = &limits->first_yield, *last = &limits->ultimate[level_2_index(motion)];
    if (!limits->yields || last->strain.curvature <= first->strain.curvature)
        return FAIL(work, STATUS_UNSOLVED,
                    "under an axial load of %g kN the concrete reaches its limit strain before the bars yield, so the "
                    "section has no ductility",
                    limits->axial);
    // phi_y = phi_y0 Mu / My0
    *skeleton = (PierSkeleton){.cracking = skeleton_cracking(&limits->cracking, first),
                               .first_yield = {first->strain.curvature, first->moment},
                               .yield = {first->strain.curvature * last->moment / first->moment, last->moment},
                               .ultimate = {last->strain.curvature, last->moment},
                               .tendon_share = limits->tendon_share[level_2_index(motion)]};
    if (section->ultimate_rule == ULTIMATE_DUCTILITY ||
        (section->ultimate_rule == ULTIMATE_AUTOMATIC && limits->has_tendons))
        skeleton->ultimate.curvature = section->curvature_ductility * skeleton->yield.curvature;
    if (skeleton->ultimate.curvature <= skeleton->first_yield.curvature)
        return FAIL(work, STATUS_INVALID, "a curvature_ductility of %g puts the ultimate point before first yield",
                    section->curvature_ductility);
    return STATUS_OK;
}

Status pier_skeleton(Work *work, const PierSection *section, PierDirection direction, MotionType motion, double axial,
                     PierSkeleton *skeleton) {
    ArenaMark mark = arena_mark(&work->arena);
    Fibres fibres;
    LimitStates limits;
    TRY(fibres_build(work, section, direction, &fibres));
    TRY(section_limit_states(work, &fibres, axial, &limits));
    arena_rewind(&work->arena, mark);
    return skeleton_from_limits(work, section, &limits, motion, skeleton);
}
