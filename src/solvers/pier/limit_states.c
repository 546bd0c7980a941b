#include "solvers/pier/limit_states.h"

#include <math.h>

enum { LEAST_COMPRESSED_STRIPS = 3 };

// Mc = (sbt + N / A + P / Ac) I / y, where the prestress P acts before the tendons are bonded.
SectionState section_cracking(const Fibres *fibres, double axial) {
    const PierLayout *layout = &fibres->layout;
    double modulus = fibres->concrete.modulus;
    AreaMoments bars = fibres->bars_above[fibres->bar_count];
    double stretching = modulus * layout->area + fibres->steel_modulus * bars.area;
    double bending = modulus * fibres->inertia + fibres->steel_modulus * bars.second;
    double centre = layout->tendon_stress * layout_tendon_area(layout) / stretching;
    for (int k = 0; k < fibres->tendon_count; k++) {
        SteelLayer layer = fibres->tendons[k];
        stretching += fibres->tendon.modulus * layer.area;
        bending += fibres->tendon.modulus * layer.area * layer.y * layer.y;
    }
    centre += axial / stretching;
    double curvature = (centre + fibres->concrete.tensile_strength / modulus) / layout->outer.half_depth;
    return (SectionState){{centre, curvature}, bending * curvature};
}

// The planes that hold the level y at that strain, with the curvature as their parameter.
static PlaneSearch turning_about(double y, double strain) {
    return (PlaneSearch){.origin = {strain, 0}, .direction = {-y, 1}};
}

static double axial_at(const Fibres *fibres, const PlaneSearch *search, double curvature) {
    StrainPlane plane = {search->origin.centre + curvature * search->direction.centre, curvature};
    return fibres_resultants(fibres, plane).axial;
}

// The force rises with the curvature until the cover starts to spall, so the first balance is looked for there first.
bool section_first_yield(const Fibres *fibres, double axial, double guess, SectionState *state) {
    const ConfinedConcrete *concrete = &fibres->concrete;
    double yield = fibres->yield_strain, bottom = fibres->bars[fibres->bar_count - 1].y;
    double between_bars = fibres->bars[0].y - bottom;
    const double ends[] = {(yield + concrete->peak_strain) / (fibres->layout.outer.half_depth - bottom),
                           (yield + concrete->limit_strain[0]) / between_bars,
                           (yield + concrete->limit_strain[1]) / between_bars};
    PlaneSearch search = turning_about(bottom, -yield);
    if (axial_at(fibres, &search, 0) >= axial)
        return false;
    for (int k = 0; k < COUNT_OF(ends); search.low = ends[k++]) {
        if (axial_at(fibres, &search, ends[k]) < axial)
            continue;
        search.high = search.reach = ends[k];
        search.start = guess > search.low && guess < search.high ? guess : (search.low + search.high) / 2;
        return fibres_balance(fibres, axial, &search, state);
    }
    return false;
}

// Turning about the compression bar, the force falls as the curvature grows.
static Status ultimate_state(Work *work, const Fibres *fibres, double axial, double limit, SectionState *state) {
    double top = fibres->bars[0].y, between_bars = top - fibres->bars[fibres->bar_count - 1].y;
    PlaneSearch search = turning_about(top, limit);
    search.low = search.reach = (limit + fibres->yield_strain) / between_bars;
    search.high = search.low * 1e-3;
    while (axial_at(fibres, &search, search.low) > axial) {
        search.high = search.low;
        search.low *= 2;
        if (search.high * between_bars > 10)
            return FAIL(work, STATUS_UNSOLVED,
                        "the concrete never reaches its limit strain under an axial load of %g kN: the compression "
                        "bars balance the others alone",
                        axial);
    }
    search.start = search.high;
    if (axial_at(fibres, &search, search.high) < axial || !fibres_balance(fibres, axial, &search, state))
        return FAIL(work, STATUS_UNSOLVED, "the section cannot carry an axial load of %g kN at its limit strain",
                    axial);
    int last = LEAST_COMPRESSED_STRIPS - 1;
    for (int k = 0; k < fibres->strips.count && fibres->strips.y[k] > top; k++)
        last++;
    if (last >= fibres->strips.count || strain_at(state->strain, fibres->strips.y[last]) <= 0)
        return FAIL(work, STATUS_UNSOLVED,
                    "at the limit strain under an axial load of %g kN, the compression zone is only %.2g m deep: too "
                    "shallow for the strips. Raise strips, or leave it empty for graded ones",
                    axial, limit / state->strain.curvature);
    return STATUS_OK;
}

Status section_limit_states(Work *work, const Fibres *fibres, double axial, LimitStates *limits) {
    *limits = (LimitStates){
        .axial = axial, .cracking = section_cracking(fibres, axial), .has_tendons = fibres->tendon_count > 0};
    if (limits->cracking.moment <= 0)
        return FAIL(work, STATUS_UNSOLVED, "an axial tension of %g kN cracks the section before any bending", -axial);
    limits->yields = section_first_yield(fibres, axial, 0, &limits->first_yield);
    for (int type = 0; type < 2; type++) {
        TRY(ultimate_state(work, fibres, axial, fibres->concrete.limit_strain[type], &limits->ultimate[type]));
        limits->tendon_share[type] = fibres_tendon_share(fibres, limits->ultimate[type].strain);
    }
    return STATUS_OK;
}
