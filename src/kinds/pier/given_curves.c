// The rows of pier_curves: force-displacement curves that the user already has.
#include "kinds/pier/pier_case.h"

#include "base/numbers.h"

#include <math.h>

static Status complete_curve(Work *work, const PierCase *pier, PierCurveRow *curve) {
    if (isnan(curve->force_first_yield) != isnan(curve->displacement_first_yield))
        return FAIL(work, STATUS_INVALID, "force_first_yield and displacement_first_yield go together");
    if (isnan(curve->displacement_yield))
        curve->displacement_yield = curve->displacement_first_yield * curve->force_ultimate / curve->force_first_yield;
    if (isnan(curve->displacement_yield))
        return FAIL(work, STATUS_INVALID, "give displacement_yield, or force_first_yield and displacement_first_yield");
    if (curve->displacement_ultimate < curve->displacement_yield)
        return FAIL(work, STATUS_INVALID, "displacement_ultimate of %g m is less than the yield displacement of %g m",
                    curve->displacement_ultimate, curve->displacement_yield);
    if (curve->displacement_ultimate > pier->height)
        return FAIL(work, STATUS_INVALID,
                    "displacement_ultimate of %g m is more than the pier's height; a number with no unit is in m",
                    curve->displacement_ultimate);
    if (isnan(curve->shear_capacity))
        TRY_IN(work, add_shear_capacities(work, pier, curve), "shear_capacity is empty");
    curve->shear_capacity_static = given_or(curve->shear_capacity_static, curve->shear_capacity);
    if (curve->shear_capacity_static < curve->shear_capacity)
        return FAIL(work, STATUS_INVALID, "shear_capacity_static is less than shear_capacity");
    return STATUS_OK;
}

static Status check_given_curve(Work *work, const PierCase *pier, const PierCurveRow *curve) {
    const SkeletonPoint unknown = {NAN, NAN};
    int type = curve->motion_type;
    PushPoint first_yield = {curve->displacement_first_yield, curve->force_first_yield};
    PushPoint yield = {curve->displacement_yield, curve->force_ultimate};
    PushPoint ultimate = {curve->displacement_ultimate, curve->force_ultimate};
    if (!isnan(first_yield.force))
        TRY(add_corner(work, pier, type, CORNER_FIRST_YIELD, first_yield, unknown));
    TRY(add_corner(work, pier, type, CORNER_YIELD, yield, unknown));
    TRY(add_corner(work, pier, type, CORNER_ULTIMATE, ultimate, unknown));
    return check_pier_curve(work, pier, curve);
}

Status check_given_curves(Work *work, const PierCase *pier, int *checked) {
    Rows rows = case_rows(pier->current, &pier_curves_table);
    const PierCurveRow *given = rows.items;
    PierCurveRow curves[2] = {{.force_ultimate = NAN}, {.force_ultimate = NAN}};
    int before = *checked;
    for (int type = 0; type < 2; type++) {
        for (int k = 0; k < rows.count; k++) {
            if (given[k].direction != (int)pier->direction || given[k].motion_type == !type)
                continue;
            if (!isnan(curves[type].force_ultimate))
                return FAIL(work, STATUS_INVALID, "pier_curves has two rows for type_%d", type + 1);
            curves[type] = given[k];
            curves[type].motion_type = type;
            TRY_IN(work, complete_curve(work, pier, &curves[type]), "pier_curves row %d", k + 1);
            TRY(check_given_curve(work, pier, &curves[type]));
            ++*checked;
        }
    }
    return *checked > before ? draw_pushover(work, pier, curves, NULL) : STATUS_OK;
}
