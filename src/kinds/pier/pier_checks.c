// The code's demands on a pier, set against what it can bear.
#include "kinds/pier/pier_case.h"

#include "base/numbers.h"
#include "kinds/pier/section_rows.h"
#include "solvers/pier/working_stress.h"

#include <math.h>

// Allowable stresses in an earthquake, over the strength: 1.5 x 1/3 for concrete, and 1.5 x 200 MPa for SD345 bars.
#define ALLOWABLE_CONCRETE 0.5
#define ALLOWABLE_BARS (300.0 / 345)
#define ALLOWABLE_TENDONS 0.7

// T = 2.01 sqrt(sway under the weights turned sideways), unless the bridge's period is given.
static double natural_period(const PierCase *pier, double stiffness) {
    const PierParameters *p = pier->parameters;
    double weight = pier->superstructure_weight + p->cap_weight + p->period_weight_share * pier->shaft_weight;
    double given = pier->direction == PIER_ACROSS ? given_or(p->period_across, p->period) : p->period;
    return given_or(given, p->period_factor * sqrt(weight / stiffness));
}

static Status seismic_coefficient(Work *work, const PierParameters *p, MotionType motion, double period,
                                  double *coefficient) {
    static const char *const suffixes[] = {"level_1", "1", "2"};
    *coefficient =
        motion == MOTION_LEVEL_1 ? p->seismic_coefficient_level_1 : p->seismic_coefficient[level_2_index(motion)];
    if (!isnan(*coefficient))
        return STATUS_OK;
    if (p->ground < 0)
        return FAIL(work, STATUS_INVALID, "the checks need ground (I, II or III), or seismic_coefficient_%s",
                    suffixes[motion]);
    *coefficient = code_coefficient(motion, (GroundType)p->ground, p->zone_factor, period);
    return STATUS_OK;
}

static MotionType motion_of(const PierCurveRow *curve) {
    return curve->motion_type ? MOTION_TYPE_2 : MOTION_TYPE_1;
}

Status add_shear_capacities(Work *work, const PierCase *pier, PierCurveRow *curve) {
    const PierSection *section = &pier->parameters->section;
    TRY(pier_shear_capacity(work, section, pier->direction, motion_of(curve), &curve->shear_capacity));
    if (isnan(curve->shear_capacity_static))
        TRY(pier_shear_capacity(work, section, pier->direction, MOTION_LEVEL_1, &curve->shear_capacity_static));
    return STATUS_OK;
}

static CapacityInput capacity_input(const PierCase *pier, const PierCurveRow *curve, double coefficient) {
    const PierParameters *p = pier->parameters;
    const double *shared = pier->direction == PIER_ALONG ? p->shared_coefficient : p->shared_coefficient_across;
    return (CapacityInput){
        .force_ultimate = curve->force_ultimate,
        .displacement_yield = curve->displacement_yield,
        .displacement_ultimate = curve->displacement_ultimate,
        .shear_capacity = curve->shear_capacity,
        .shear_capacity_static = curve->shear_capacity_static,
        .superstructure_weight = pier->superstructure_weight,
        .pier_weight = pier->results->pier_weight,
        .pier_weight_share = p->pier_weight_share,
        .safety_factor = curve->motion_type ? p->section.safety_factor_2 : p->section.safety_factor_1,
        .seismic_coefficient = coefficient,
        .least_coefficient = fmax(code_round(p->least_coefficient * p->zone_factor), shared[curve->motion_type]),
        .residual_factor = p->residual_factor * (1 - p->residual_tendon_factor * curve->tendon_share),
    };
}

static void summarise(const CapacityRow *row, MotionResults *results) {
    results->force_ultimate = row->force_ultimate;
    results->displacement_yield = row->displacement_yield;
    results->displacement_ultimate = row->displacement_ultimate;
    results->shear_capacity = row->shear_capacity;
    results->failure_mode = (int)row->capacity.failure_mode;
    results->strength = row->capacity.strength;
    results->allowable_ductility = row->capacity.allowable_ductility;
    results->elastic_coefficient = row->elastic_coefficient;
    results->equivalent_coefficient = row->capacity.equivalent_coefficient;
    results->inertia_force = row->capacity.inertia_force;
    results->residual_displacement = row->capacity.residual_displacement;
}

Status check_pier_curve(Work *work, const PierCase *pier, const PierCurveRow *curve) {
    static const char *const places[PIER_DIRECTION_COUNT][2] = {{"along, type 1", "along, type 2"},
                                                                {"across, type 1", "across, type 2"}};
    DirectionResults *results = &pier->results->direction[pier->direction];
    double stiffness = curve->force_ultimate / curve->displacement_yield, period = natural_period(pier, stiffness);
    if (isnan(results->yield_stiffness)) {
        results->force_first_yield = curve->force_first_yield;
        results->displacement_first_yield = curve->displacement_first_yield;
        results->tendon_share = curve->tendon_share;
        results->yield_stiffness = stiffness;
        results->natural_period = period;
    }
    CapacityRow row = {.direction = (int)pier->direction,
                       .motion_type = curve->motion_type,
                       .force_ultimate = curve->force_ultimate,
                       .displacement_yield = curve->displacement_yield,
                       .displacement_ultimate = curve->displacement_ultimate,
                       .shear_capacity = curve->shear_capacity,
                       .shear_capacity_static = curve->shear_capacity_static,
                       .tendon_share = curve->tendon_share,
                       .residual_limit = pier->parameters->residual_limit_ratio * pier->height};
    TRY(seismic_coefficient(work, pier->parameters, motion_of(curve), period, &row.elastic_coefficient));
    CapacityInput input = capacity_input(pier, curve, row.elastic_coefficient);
    row.capacity = pier_capacity(&input);
    summarise(&row, &results->motion[curve->motion_type]);

    const char *place = places[pier->direction][curve->motion_type];
    const Capacity *c = &row.capacity;
    TRY(case_check(work, pier->current, CHECK_STRENGTH, place, c->inertia_force, c->strength, 0));
    TRY(case_check(work, pier->current, CHECK_RESIDUAL, place, c->residual_displacement, row.residual_limit, 0));
    return case_add_row(work, pier->current, &capacity_results_table, &row);
}

// The period is that of the uncracked pier, unless one is given. The shaft's inertia acts at half its height.
Status check_pier_level_1(Work *work, const PierCase *pier, const Fibres *fibres) {
    const PierParameters *p = pier->parameters;
    const PierSection *s = &p->section;
    DirectionResults *results = &pier->results->direction[pier->direction];
    double height = pier->height, stiffness = 3 * fibres->concrete.modulus * fibres->inertia / pow(height, 3);
    double period = given_or(p->period_level_1, natural_period(pier, stiffness));
    TRY(seismic_coefficient(work, p, MOTION_LEVEL_1, period, &results->level_1_coefficient));
    double moment = results->level_1_coefficient *
                    ((pier->superstructure_weight + p->cap_weight) * height + pier->shaft_weight * p->height / 2);
    WorkingStress stress;
    TRY(section_working_stress(work, fibres, p->modular_ratio, pier->results->axial_load, moment, &stress));
    results->level_1_concrete_stress = stress.concrete;
    results->level_1_bar_stress = stress.bars;

    const char *place = pier_direction_names[pier->direction];
    TRY(case_check(work, pier->current, CHECK_LEVEL_1_CONCRETE, place, stress.concrete,
                   given_or(p->allowable_concrete, ALLOWABLE_CONCRETE * s->concrete_strength), 0));
    TRY(case_check(work, pier->current, CHECK_LEVEL_1_BARS, place, stress.bars,
                   given_or(p->allowable_bars, ALLOWABLE_BARS * s->steel_yield), 0));
    if (fibres->tendon_count)
        TRY(case_check(work, pier->current, CHECK_LEVEL_1_TENDONS, place, stress.tendons,
                       given_or(p->allowable_tendons, ALLOWABLE_TENDONS * s->tendon_strength), 0));
    return STATUS_OK;
}
