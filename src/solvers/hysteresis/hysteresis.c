// Every rule is made of straight lines. A move runs to the end of the present line, asks the rule for the next one,
// and repeats, so the answer does not depend on the size of the step.
#include "solvers/hysteresis/hysteresis.h"

#include <math.h>
#include <string.h>

Status hysteresis_check(Work *work, const Hysteresis *law) {
    const LoopPoint crack = law->crack, yield = law->yield;
    if (!(yield.deformation > 0 && yield.force > 0 && isfinite(yield.force / yield.deformation)))
        return FAIL(work, STATUS_INVALID, "the yield point (%g, %g) must be positive", yield.deformation, yield.force);
    double slope = hysteresis_stiffness(law);
    if (crack.deformation != yield.deformation || crack.force != yield.force) {
        if (law->rule == RULE_BILINEAR)
            return FAIL(work, STATUS_INVALID, "the bilinear rule takes no cracking point");
        if (!(crack.deformation > 0 && crack.force > 0 && crack.deformation < yield.deformation &&
              crack.force < yield.force))
            return FAIL(work, STATUS_INVALID,
                        "the cracking point (%g, %g) must lie between zero and the yield point (%g, %g)",
                        crack.deformation, crack.force, yield.deformation, yield.force);
        const double cracked = (yield.force - crack.force) / (yield.deformation - crack.deformation);
        if (cracked > slope * (1 + 1e-12))
            return FAIL(work, STATUS_INVALID, "the skeleton is stiffer after cracking (%g) than before it (%g)",
                        cracked, slope);
        slope = cracked;
    }
    if (!(law->hardening >= 0))
        return FAIL(work, STATUS_INVALID, "the skeleton falls after yield, and softening is not supported");
    if (!(law->hardening < slope))
        return FAIL(work, STATUS_INVALID, "the slope after yield (%g) must be less than the slope before it (%g)",
                    law->hardening, slope);
    if (!(law->unloading_exponent >= 0 && law->unloading_exponent <= 1))
        return FAIL(work, STATUS_INVALID, "the unloading exponent %g must be from 0 to 1", law->unloading_exponent);
    return STATUS_OK;
}

HysteresisState hysteresis_start(const Hysteresis *law) {
    const LoopPoint crack = law->crack;
    return (HysteresisState){.slope = hysteresis_stiffness(law),
                             .low = -crack.deformation,
                             .high = crack.deformation,
                             .peak = {{-crack.deformation, -crack.force}, crack}};
}

// A line that is run both ways, between two deformations.
static void run_between(HysteresisState *state, double slope, double one_end, double other_end) {
    state->slope = slope;
    state->low = fmin(one_end, other_end);
    state->high = fmax(one_end, other_end);
    state->heading = 0;
    state->branch = BRANCH_UNLOADING;
}

static void run_towards(HysteresisState *state, LoopBranch branch, int heading, double slope, double end) {
    run_between(state, slope, state->at.deformation, end);
    state->heading = heading;
    state->branch = branch;
}

static void follow_skeleton(const Hysteresis *law, HysteresisState *state, int heading) {
    const LoopPoint crack = law->crack, yield = law->yield;
    if (heading * state->at.deformation < yield.deformation)
        run_towards(state, BRANCH_SKELETON, heading,
                    (yield.force - crack.force) / (yield.deformation - crack.deformation), heading * yield.deformation);
    else
        run_towards(state, BRANCH_SKELETON, heading, law->hardening, heading * HUGE_VAL);
}

// Kinematic hardening: the elastic range keeps its width, twice the yield deformation.
static void next_bilinear(const Hysteresis *law, HysteresisState *state, int heading) {
    const double here = state->at.deformation;
    if (state->heading == 0)
        run_towards(state, BRANCH_SKELETON, heading, law->hardening, heading * HUGE_VAL);
    else
        run_between(state, hysteresis_stiffness(law), here, here + heading * 2 * law->yield.deformation);
}

// Inside the peaks the point is on the line from the origin to the peak of its side.
static void next_origin_oriented(const Hysteresis *law, HysteresisState *state, int heading) {
    const double here = state->at.deformation;
    if (heading * here >= heading * state->peak[heading > 0].deformation) {
        follow_skeleton(law, state, heading);
        return;
    }
    if (here == 0)
        state->at.force = 0;
    const LoopPoint peak = state->peak[here == 0 ? heading > 0 : here > 0];
    run_between(state, peak.force / peak.deformation, 0, peak.deformation);
}

// Before yield, towards the opposite cracking point: (Fmax + Fc) / (Dmax + Dc).
// After it: (Fc + Fy) / (Dc + Dy) |Dmax / Dy|^-exponent, but no less than the secant, or a loop would give energy out.
static double takeda_unloading_slope(const Hysteresis *law, LoopPoint peak) {
    const LoopPoint crack = law->crack, yield = law->yield;
    const double reach = fabs(peak.deformation), force = fabs(peak.force);
    if (reach <= yield.deformation)
        return (force + crack.force) / (reach + crack.deformation);
    const double at_yield = (crack.force + yield.force) / (crack.deformation + yield.deformation);
    return fmax(at_yield * pow(reach / yield.deformation, -law->unloading_exponent), force / reach);
}

static void takeda_unload(const Hysteresis *law, HysteresisState *state) {
    const int side = state->heading;
    double slope = takeda_unloading_slope(law, state->peak[side > 0]);
    if (state->branch == BRANCH_RELOADING)
        slope = fmax(slope, state->slope);
    state->turn = state->at;
    state->before_turn = state->branch;
    run_between(state, slope, state->at.deformation, state->at.deformation - state->at.force / slope);
}

// Aims at the last reversal on the side ahead that has not been passed, or else at that side's peak.
static void takeda_reload(const Hysteresis *law, HysteresisState *state, int heading) {
    const LoopPoint here = state->at;
    for (;; state->reversal_count -= 2) {
        const int count = state->reversal_count;
        const LoopPoint aim = count >= 2 ? state->reversals[count - 2] : state->peak[heading > 0];
        if (heading * (aim.deformation - here.deformation) > 0) {
            const double slope = (aim.force - here.force) / (aim.deformation - here.deformation);
            run_towards(state, BRANCH_RELOADING, heading, fmin(fmax(slope, 0), hysteresis_stiffness(law)),
                        aim.deformation);
            return;
        }
        if (count < 2)
            break;
    }
    state->reversal_count = 0;
    follow_skeleton(law, state, heading);
}

static void remember_reversal(HysteresisState *state) {
    if (state->reversal_count == REVERSALS_KEPT) {
        state->reversal_count -= 2;
        memmove(state->reversals, state->reversals + 2, state->reversal_count * sizeof *state->reversals);
    }
    state->reversals[state->reversal_count++] = state->turn;
}

static void next_takeda(const Hysteresis *law, HysteresisState *state, int heading) {
    if (state->heading == -heading) {
        takeda_unload(law, state);
        return;
    }
    if (state->branch == BRANCH_UNLOADING && heading * state->turn.force <= 0) { // through zero force
        state->at.force = 0;
        if (state->before_turn == BRANCH_RELOADING)
            remember_reversal(state);
    }
    takeda_reload(law, state, heading);
}

static void slide(HysteresisState *state, double deformation) {
    state->at.force += state->slope * (deformation - state->at.deformation);
    state->at.deformation = deformation;
    if (state->heading == 0)
        return;
    *(state->heading > 0 ? &state->low : &state->high) = deformation;
    LoopPoint *peak = &state->peak[state->heading > 0];
    if (state->branch == BRANCH_SKELETON && state->heading * (deformation - peak->deformation) > 0)
        *peak = state->at;
}

void hysteresis_commit(const Hysteresis *law, HysteresisState *state, double deformation) {
    while (deformation < state->low || deformation > state->high) {
        const int heading = deformation > state->high ? 1 : -1;
        slide(state, heading > 0 ? state->high : state->low);
        if (law->rule == RULE_BILINEAR)
            next_bilinear(law, state, heading);
        else if (law->rule == RULE_TAKEDA)
            next_takeda(law, state, heading);
        else
            next_origin_oriented(law, state, heading);
    }
    slide(state, deformation);
}

HysteresisResponse hysteresis_try(const Hysteresis *law, const HysteresisState *state, double deformation) {
    if (deformation >= state->low && deformation <= state->high)
        return (HysteresisResponse){state->at.force + state->slope * (deformation - state->at.deformation),
                                    state->slope};
    HysteresisState moved = *state;
    hysteresis_commit(law, &moved, deformation);
    return (HysteresisResponse){moved.at.force, moved.slope};
}
