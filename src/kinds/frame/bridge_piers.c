// The code's level 2 strength check of each pier, under the largest equivalent coefficient of its vibration unit.
#include "base/text.h"
#include "kinds/frame/dynamics_case.h"
#include "solvers/pier/capacity.h"
#include "solvers/pier/pushover.h"

#include <math.h>

enum { SLICES = 50 };

typedef struct PierRow {
    const char *name, *vibration_unit;
    int pier_section, direction, spectrum, modal_analysis, axis;
    double height, superstructure_weight, pier_weight, period;
    double pier_weight_share, least_coefficient, residual_factor;
} PierRow;

static const char *const axis_names[] = {"x", "y", NULL};

static const Field pier_fields[] = {
    TEXT_FIELD(PierRow, name, "Its name"),
    REFERENCE_FIELD(PierRow, pier_section, "pier_sections", "Its section"),
    CHOICE_FIELD(PierRow, direction, pier_direction_names, "In which the section is pushed", .fallback = "along"),
    NUMBER_FIELD(PierRow, height, "m", "From the base to the inertia force", .range = RANGE_POSITIVE),
    NUMBER_FIELD(PierRow, superstructure_weight, "kN", "That it carries", .range = RANGE_POSITIVE),
    NUMBER_FIELD(PierRow, pier_weight, "kN", "Spread evenly over the height", .range = RANGE_NOT_NEGATIVE),
    REFERENCE_FIELD(PierRow, spectrum, "spectra", "Of motion type_1 or type_2"),
    NUMBER_FIELD(PierRow, period, "s", "Of the vibration unit", .optional = true, .range = RANGE_POSITIVE),
    REFERENCE_FIELD(PierRow, modal_analysis, "modal_analyses", "Gives the period instead", .optional = true),
    CHOICE_FIELD(PierRow, axis, axis_names, "Of the sway; else x for along and y for across", .optional = true),
    TEXT_FIELD(PierRow, vibration_unit, "Piers of one unit, axis and spectrum share a coefficient", .optional = true),
    NUMBER_FIELD(PierRow, pier_weight_share, "", "In the equivalent weight", .fallback = "0.5",
                 .range = RANGE_FRACTION),
    NUMBER_FIELD(PierRow, least_coefficient, "", "Of the equivalent coefficient, before the zone factor",
                 .fallback = "0.4", .range = RANGE_NOT_NEGATIVE),
    NUMBER_FIELD(PierRow, residual_factor, "", "cR without tendons", .fallback = "0.6", .range = RANGE_NOT_NEGATIVE),
};
const Table bridge_piers_table = TABLE("bridge_piers", PierRow, pier_fields, "Piers for the code's strength check");

typedef struct PierResult {
    const char *pier;
    int failure_mode;
    double period, strength, shear_capacity, allowable_ductility, elastic_coefficient, own_coefficient;
    double shared_coefficient, equivalent_weight, inertia_force, residual_displacement;
} PierResult;

static const Field result_fields[] = {
    TEXT_FIELD(PierResult, pier, "Its name"),
    NUMBER_FIELD(PierResult, period, "s", "Of its vibration unit"),
    CHOICE_FIELD(PierResult, failure_mode, failure_mode_names, "How it fails"),
    NUMBER_FIELD(PierResult, strength, "kN", "Pa"),
    NUMBER_FIELD(PierResult, shear_capacity, "kN", "Ps"),
    NUMBER_FIELD(PierResult, allowable_ductility, "", "mu a"),
    NUMBER_FIELD(PierResult, elastic_coefficient, "", "khc"),
    NUMBER_FIELD(PierResult, own_coefficient, "", "Its own khe"),
    NUMBER_FIELD(PierResult, shared_coefficient, "", "The largest khe of its vibration unit"),
    NUMBER_FIELD(PierResult, equivalent_weight, "kN", "W"),
    NUMBER_FIELD(PierResult, inertia_force, "kN", "The shared khe times W"),
    NUMBER_FIELD(PierResult, residual_displacement, "m", "By the code's formula"),
};
const Table bridge_pier_results_table =
    TABLE("bridge_pier_results", PierResult, result_fields, "The strength check of each pier");

static int axis_of(const PierRow *row) {
    return row->axis < 0 ? row->direction : row->axis;
}

static Status find_period(Work *work, const Dynamics *dynamics, const PierRow *row, double *period) {
    if (isnan(row->period) == (row->modal_analysis < 0))
        return FAIL(work, STATUS_INVALID, "give either a period or a modal_analysis");
    *period = row->modal_analysis < 0 ? row->period : dynamics->periods[row->modal_analysis][axis_of(row)];
    if (isnan(*period))
        return FAIL(work, STATUS_INVALID,
                    "the modes of its modal_analysis carry too little mass along %s: raise `modes`",
                    axis_names[axis_of(row)]);
    return STATUS_OK;
}

// Fills in what the pier can bear.
static Status push_over(Work *work, const Case *current, const PierRow *row, MotionType motion, CapacityInput *input) {
    const PierSectionRow *sections = case_rows(current, &pier_sections_table).items;
    const PierSection *section = &sections[row->pier_section].section;
    const PierDirection direction = (PierDirection)row->direction;
    const PierColumn column = {.height = row->height, .shaft_weight = row->pier_weight, .slices = SLICES};
    const int type = level_2_index(motion);
    Fibres fibres;
    LimitStates limits;
    Pushover curve;
    TRY(fibres_build(work, section, direction, &fibres));
    TRY(section_limit_states(work, &fibres, row->superstructure_weight + row->pier_weight, &limits));
    TRY(pier_pushover(work, section, direction, &fibres, &limits, &column, &curve));
    input->force_ultimate = curve.ultimate[type].force;
    input->displacement_yield = curve.yield[type].displacement;
    input->displacement_ultimate = curve.ultimate[type].displacement;
    input->safety_factor = type ? section->safety_factor_2 : section->safety_factor_1;
    input->residual_factor = row->residual_factor * (1 - curve.base[type].tendon_share);
    TRY(pier_shear_capacity(work, section, direction, motion, &input->shear_capacity));
    return pier_shear_capacity(work, section, direction, MOTION_LEVEL_1, &input->shear_capacity_static);
}

static Status check_alone(Work *work, const Dynamics *dynamics, const PierRow *row, PierResult *result) {
    Case *current = dynamics->run->current;
    DesignSpectrum spectrum;
    double period;
    TRY(spectrum_of_row(work, current, row->spectrum, &spectrum));
    if (spectrum.motion != MOTION_TYPE_1 && spectrum.motion != MOTION_TYPE_2)
        return FAIL(work, STATUS_INVALID, "its spectrum must have the motion_type type_1 or type_2");
    CapacityInput input = {.superstructure_weight = row->superstructure_weight,
                           .pier_weight = row->pier_weight,
                           .pier_weight_share = row->pier_weight_share,
                           .least_coefficient = code_round(row->least_coefficient * spectrum.scale)};
    TRY(find_period(work, dynamics, row, &period));
    TRY(coefficient_of_row(work, current, row->spectrum, period, &input.seismic_coefficient));
    TRY(push_over(work, current, row, spectrum.motion, &input));
    const Capacity capacity = pier_capacity(&input);
    *result = (PierResult){.pier = row->name,
                           .failure_mode = (int)capacity.failure_mode,
                           .period = period,
                           .strength = capacity.strength,
                           .shear_capacity = input.shear_capacity,
                           .allowable_ductility = capacity.allowable_ductility,
                           .elastic_coefficient = input.seismic_coefficient,
                           .own_coefficient = capacity.equivalent_coefficient,
                           .equivalent_weight = capacity.equivalent_weight,
                           .residual_displacement = capacity.residual_displacement};
    return STATUS_OK;
}

static bool sway_together(const PierRow *a, const PierRow *b) {
    return a->spectrum == b->spectrum && axis_of(a) == axis_of(b) &&
           (a->vibration_unit == b->vibration_unit || name_equal(a->vibration_unit, b->vibration_unit));
}

Status bridge_piers_check(Work *work, const Dynamics *dynamics) {
    const Rows rows = case_rows(dynamics->run->current, &bridge_piers_table);
    const PierRow *piers = rows.items;
    PierResult *results;
    NEW(work, results, rows.count);
    for (int i = 0; i < rows.count; i++)
        TRY_IN(work, check_alone(work, dynamics, &piers[i], &results[i]), "bridge_piers '%s'", piers[i].name);
    for (int i = 0; i < rows.count; i++) {
        PierResult *result = &results[i];
        for (int other = 0; other < rows.count; other++)
            if (sway_together(&piers[i], &piers[other]))
                result->shared_coefficient = fmax(result->shared_coefficient, results[other].own_coefficient);
        result->inertia_force = result->shared_coefficient * result->equivalent_weight;
        TRY(case_add_row(work, dynamics->run->current, &bridge_pier_results_table, result));
    }
    return STATUS_OK;
}
