#include "solvers/pier/moment_curvature.h"

#include <math.h>

// The limit states up to `last`, by rising curvature.
static int list_landmarks(const LimitStates *limits, double last, CurvePoint marks[LANDMARK_COUNT]) {
    const SectionState *states[] = {&limits->cracking, limits->yields ? &limits->first_yield : NULL,
                                    &limits->ultimate[0], &limits->ultimate[1]};
    int count = 0;
    for (int k = 0; k < LANDMARK_COUNT; k++) {
        if (!states[k] || states[k]->strain.curvature > last)
            continue;
        int place = count++;
        for (; place > 0 && marks[place - 1].state.strain.curvature > states[k]->strain.curvature; place--)
            marks[place] = marks[place - 1];
        marks[place] = (CurvePoint){*states[k], (Landmark)k, k != LANDMARK_CRACKING};
    }
    return count;
}

Status moment_curvature(Work *work, const Fibres *fibres, const LimitStates *limits, double last, int steps,
                        MomentCurvature *curve) {
    if (steps < 1 || steps > CURVE_MOST_STEPS)
        return FAIL(work, STATUS_INVALID, "steps is %d; it must be from 1 to %d", steps, CURVE_MOST_STEPS);
    if (isnan(last))
        last = fmax(limits->ultimate[0].strain.curvature, limits->ultimate[1].strain.curvature);
    CurvePoint marks[LANDMARK_COUNT], *points;
    int mark_count = list_landmarks(limits, last, marks), next_mark = 0, count = 0;
    NEW(work, points, steps + 1 + LANDMARK_COUNT);

    const SectionState *cracking = &limits->cracking;
    double centre = cracking->strain.centre, change = 0;
    for (int step = 0; step <= steps; step++) {
        double curvature = step == steps ? last : last * step / steps;
        while (next_mark < mark_count && marks[next_mark].state.strain.curvature <= curvature)
            points[count++] = marks[next_mark++];
        if (count > 0 && points[count - 1].state.strain.curvature == curvature)
            continue;
        CurvePoint *point = &points[count++];
        point->landmark = LANDMARK_NONE;
        point->cracked = curvature > cracking->strain.curvature;
        if (!point->cracked) {
            point->state =
                (SectionState){{centre, curvature}, cracking->moment * curvature / cracking->strain.curvature};
            continue;
        }
        if (!fibres_at_curvature(fibres, limits->axial, (StrainPlane){centre + change, curvature}, &point->state))
            return FAIL(work, STATUS_UNSOLVED,
                        "the section cannot carry an axial load of %g kN at a curvature of %g /m", limits->axial,
                        curvature);
        // A jump, as the cover goes, is not carried on into the next guess.
        double most = last / steps * fibres->layout.outer.half_depth;
        change = point->state.strain.centre - centre;
        change = fabs(change) < most ? change : 0;
        centre = point->state.strain.centre;
    }
    *curve = (MomentCurvature){points, count};
    return STATUS_OK;
}
