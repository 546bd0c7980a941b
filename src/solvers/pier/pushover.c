#include "solvers/pier/pushover.h"

#include <math.h>

// The curvature under `moment`, on the first two legs of a slice's own trilinear curve. `guess` carries the curvature
// at first yield from slice to slice.
static Status slice_curvature(Work *work, const Fibres *fibres, double axial, double moment, double *guess,
                              double *curvature) {
    SectionState elastic = section_cracking(fibres, axial), first_yield;
    if (elastic.moment <= 0 || !section_first_yield(fibres, axial, *guess, &first_yield))
        return FAIL(work, STATUS_UNSOLVED, "the shaft has no first yield where its axial load is %g kN", axial);
    *guess = first_yield.strain.curvature;
    SkeletonPoint crack = skeleton_cracking(&elastic, &first_yield);
    if (moment <= crack.moment)
        *curvature = crack.curvature * moment / crack.moment;
    else
        *curvature = crack.curvature +
                     (*guess - crack.curvature) * (moment - crack.moment) / (first_yield.moment - crack.moment);
    return STATUS_OK;
}

// d = integral of phi y dy, with y down from the force, by the middle of each slice.
static Status tip_displacement(Work *work, const Fibres *fibres, const LimitStates *limits, const PierColumn *column,
                               double force, double *displacement) {
    double guess = limits->first_yield.strain.curvature, thickness = column->height / column->slices;
    *displacement = 0;
    for (int slice = 0; slice < column->slices; slice++) {
        double share = (slice + 0.5) / column->slices, y = column->height * (1 - share), curvature = 0;
        TRY(slice_curvature(work, fibres, limits->axial - share * column->shaft_weight, force * y, &guess, &curvature));
        *displacement += curvature * y * thickness;
    }
    return STATUS_OK;
}

Status pier_pushover(Work *work, const PierSection *section, PierDirection direction, const Fibres *fibres,
                     const LimitStates *limits, const PierColumn *column, Pushover *pushover) {
    if (column->slices < 10 || column->slices > PUSHOVER_MOST_SLICES)
        return FAIL(work, STATUS_INVALID, "slices is %d; it must be from 10 to %d", column->slices,
                    PUSHOVER_MOST_SLICES);
    double height = column->height, hinge = pier_hinge_length(section, direction, height);
    if (hinge > height)
        return FAIL(work, STATUS_INVALID, "the height of %g m is less than the hinge length of %g m", height, hinge);
    TRY(skeleton_from_limits(work, section, limits, MOTION_TYPE_1, &pushover->base[0]));
    TRY(skeleton_from_limits(work, section, limits, MOTION_TYPE_2, &pushover->base[1]));
    pushover->hinge_length = hinge;
    SkeletonPoint crack = pushover->base[0].cracking;
    pushover->cracking = (PushPoint){crack.curvature * height * height / 3, crack.moment / height};
    PushPoint *first = &pushover->first_yield;
    first->force = limits->first_yield.moment / height;
    TRY(tip_displacement(work, fibres, limits, column, first->force, &first->displacement));

    // Pu = Mu / h;  dy = dy0 Mu / My0;  du = dy + (phi_u - phi_y) Lp (h - Lp / 2)
    for (int type = 0; type < 2; type++) {
        const PierSkeleton *base = &pushover->base[type];
        double force = base->ultimate.moment / height, yield = first->displacement * force / first->force;
        double plastic = fmax(base->ultimate.curvature - base->yield.curvature, 0) * hinge * (height - hinge / 2);
        pushover->yield[type] = (PushPoint){yield, force};
        pushover->ultimate[type] = (PushPoint){yield + plastic, force};
    }
    return STATUS_OK;
}
