// The pier kind's parameters, results and tables.
#include "kinds/pier/pier_case.h"

#include "kinds/pier/section_fields.h"
#include "kinds/pier/section_rows.h"

static const char *const analysis_names[] = {"automatic", "pushover", "section", "curve", NULL};
static const char *const directions_names[] = {"along", "across", "both", NULL};
static const char *const level_2_names[] = {"type_1", "type_2", NULL};
static const char *const landmark_names[] = {"cracking", "first_yield", "ultimate_1", "ultimate_2", NULL};
static const char *const corner_names[] = {"cracking", "first_yield", "yield", "ultimate", NULL};

// A number that may be left empty, and one with a default.
#define GIVEN(member, unit, meaning, least) \
    NUMBER_FIELD(PierParameters, member, unit, meaning, .optional = true, .range = (least))
#define USUAL(member, unit, meaning, value, least) \
    NUMBER_FIELD(PierParameters, member, unit, meaning, .fallback = (value), .range = (least))
#define COEFFICIENT(text, member, words) \
    { \
        .name = (text), .offset = offsetof(PierParameters, member), .unit = "", .meaning = (words), .optional = true, \
        .range = RANGE_POSITIVE, .maximum = 10 \
    }

static const Field parameter_fields[] = {
    CHOICE_FIELD(PierParameters, analysis, analysis_names,
                 "What is solved; automatic is curve when pier_curves has rows, else pushover",
                 .fallback = "automatic"),
    CHOICE_FIELD(PierParameters, directions, directions_names, "The pushes that are solved and checked",
                 .fallback = "both"),
    GIVEN(height, "m", "From the base to the superstructure's inertia force, h", RANGE_POSITIVE),
    GIVEN(height_across, "m", "The same for the push across; if empty, height", RANGE_POSITIVE),
    GIVEN(superstructure_weight, "kN", "The weight that the pier carries, Wu", RANGE_NOT_NEGATIVE),
    GIVEN(superstructure_weight_across, "kN", "The weight whose inertia it carries across; if empty, the same",
          RANGE_NOT_NEGATIVE),
    USUAL(unit_weight, "kN/m3", "Of the shaft", "24.5", RANGE_NOT_NEGATIVE),
    GIVEN(shaft_weight, "kN", "If empty, unit_weight times area times height", RANGE_NOT_NEGATIVE),
    USUAL(cap_weight, "kN", "The pier's own weight at its top, beyond the shaft's", "0", RANGE_NOT_NEGATIVE),
    GIVEN(axial, "kN", "Load pressing on the base section, without prestress; if empty, the three weights", RANGE_ANY),
    CHOICE_FIELD(PierParameters, ground, ground_type_names, "Ground type", .optional = true),
    NUMBER_FIELD(PierParameters, zone_factor, "", "cz: 1, 0.85 and 0.7 in zones A, B and C", .fallback = "1",
                 .range = RANGE_POSITIVE, .maximum = 10),
    GIVEN(period, "s", "Of the bridge; if empty, that of this pier alone on a fixed base", RANGE_POSITIVE),
    GIVEN(period_across, "s", "The same across; if empty, as period", RANGE_POSITIVE),
    GIVEN(period_level_1, "s", "For the level 1 coefficient; if empty, as the last two", RANGE_POSITIVE),
    PIER_SECTION_FIELDS("=iif(:diameter IS NULL, 'rectangle', 'circle')"),
    GIVEN(curvature, "1/m", "Where the moment-curvature curve ends; if empty, at the type 2 limit strain",
          RANGE_POSITIVE),
    INTEGER_FIELD(PierParameters, steps, "Equal steps of that curve", .fallback = "100", .range = RANGE_POSITIVE),
    INTEGER_FIELD(PierParameters, slices, "Slices of the shaft", .fallback = "50", .range = RANGE_POSITIVE),
    COEFFICIENT("seismic_coefficient_level_1", seismic_coefficient_level_1, "kh, with cz; if empty, the code's"),
    COEFFICIENT("seismic_coefficient_1", seismic_coefficient[0], "khc for type 1, with cz; if empty, the code's"),
    COEFFICIENT("seismic_coefficient_2", seismic_coefficient[1], "khc for type 2, with cz; if empty, the code's"),
    COEFFICIENT("shared_coefficient_1", shared_coefficient[0], "Largest khe of the other piers: along, type 1"),
    COEFFICIENT("shared_coefficient_2", shared_coefficient[1], "Largest khe of the other piers: along, type 2"),
    COEFFICIENT("shared_coefficient_1_across", shared_coefficient_across[0], "The same across, type 1"),
    COEFFICIENT("shared_coefficient_2_across", shared_coefficient_across[1], "The same across, type 2"),
    USUAL(period_factor, "", "The period in s over the root of the sway in m", "2.01", RANGE_POSITIVE),
    USUAL(period_weight_share, "", "Share of the shaft's weight that sways the top, for the period", "0.3",
          RANGE_FRACTION),
    USUAL(least_coefficient, "", "Least khe, over cz", "0.4", RANGE_NOT_NEGATIVE),
    USUAL(pier_weight_share, "", "Share of the pier's weight in W, unless it fails in shear", "0.5", RANGE_FRACTION),
    USUAL(residual_factor, "", "cR without tendons", "0.6", RANGE_NOT_NEGATIVE),
    USUAL(residual_tendon_factor, "", "cR is residual_factor times 1 less this times the tendons' share", "1",
          RANGE_FRACTION),
    USUAL(residual_limit_ratio, "", "Allowable residual displacement over the height", "0.01", RANGE_POSITIVE),
    USUAL(modular_ratio, "", "The bars' modulus over the concrete's, at level 1", "15", RANGE_POSITIVE),
    GIVEN(allowable_concrete, "kN/m2", "Compression at level 1; if empty, 0.5 of concrete_strength", RANGE_POSITIVE),
    GIVEN(allowable_bars, "kN/m2", "Tension at level 1; if empty, 300/345 of steel_yield", RANGE_POSITIVE),
    GIVEN(allowable_tendons, "kN/m2", "Tension at level 1; if empty, 0.7 of tendon_strength", RANGE_POSITIVE),
};

const Table pier_parameters =
    TABLE("parameters", PierParameters, parameter_fields, "The pier, its section and its site");

// clang-format off
#define TOTAL(member, unit, meaning) NUMBER_FIELD(PierResults, member, unit, meaning, .optional = true)

// A result for the push along, then its twin NAME_across.
#define ONE_WAY(text, way, member, result_unit, ...) \
    {.name = (text), .offset = offsetof(PierResults, direction[way].member), .unit = (result_unit), .optional = true, \
     __VA_ARGS__}
#define EACH_WAY(way, suffix, words, member, unit, text) \
    ONE_WAY(#member suffix, way, member, unit, .meaning = text words)
#define EACH_TYPE(way, suffix, words, member, unit, ...) \
    ONE_WAY(#member "_1" suffix, way, motion[0].member, unit, __VA_ARGS__ "; type 1" words), \
    ONE_WAY(#member "_2" suffix, way, motion[1].member, unit, __VA_ARGS__ "; type 2" words)

#define DIRECTION_FIELDS(...) \
    EACH_WAY(__VA_ARGS__, force_first_yield, "kN", "Force when the outermost bar yields, Py0"), \
    EACH_WAY(__VA_ARGS__, displacement_first_yield, "m", "Displacement then"), \
    EACH_TYPE(__VA_ARGS__, displacement_yield, "m", .meaning = "Yield displacement of the idealised curve"), \
    EACH_TYPE(__VA_ARGS__, force_ultimate, "kN", .meaning = "Ultimate force, Pu"), \
    EACH_TYPE(__VA_ARGS__, displacement_ultimate, "m", .meaning = "Ultimate displacement"), \
    EACH_WAY(__VA_ARGS__, yield_stiffness, "kN/m", "Force over displacement at yield"), \
    EACH_WAY(__VA_ARGS__, tendon_share, "", "The tendons' share of the steel's moment at type 1 ultimate, gamma"), \
    EACH_TYPE(__VA_ARGS__, shear_capacity, "kN", .meaning = "Shear capacity, Ps"), \
    EACH_TYPE(__VA_ARGS__, failure_mode, "", .type = FIELD_CHOICE, .choices = failure_mode_names, .meaning = "How it fails"), \
    EACH_TYPE(__VA_ARGS__, strength, "kN", .meaning = "Lateral strength, Pa"), \
    EACH_TYPE(__VA_ARGS__, allowable_ductility, "", .meaning = "Allowable ductility"), \
    EACH_WAY(__VA_ARGS__, natural_period, "s", "The period that sets khc"), \
    EACH_TYPE(__VA_ARGS__, elastic_coefficient, "", .meaning = "Seismic coefficient, khc"), \
    EACH_TYPE(__VA_ARGS__, equivalent_coefficient, "", .meaning = "Equivalent coefficient, khe"), \
    EACH_TYPE(__VA_ARGS__, inertia_force, "kN", .meaning = "khe W"), \
    EACH_TYPE(__VA_ARGS__, residual_displacement, "m", .meaning = "Residual displacement"), \
    EACH_WAY(__VA_ARGS__, level_1_coefficient, "", "Level 1 coefficient, kh"), \
    EACH_WAY(__VA_ARGS__, level_1_concrete_stress, "kN/m2", "The concrete's greatest compression at level 1"), \
    EACH_WAY(__VA_ARGS__, level_1_bar_stress, "kN/m2", "The bars' greatest tension at level 1"), \
    EACH_WAY(__VA_ARGS__, hinge_length, "m", "Plastic hinge length, Lp"), \
    EACH_WAY(__VA_ARGS__, moment_cracking, "kN m", "Cracking moment at the base"), \
    EACH_WAY(__VA_ARGS__, moment_first_yield, "kN m", "Moment at first yield, My0"), \
    EACH_WAY(__VA_ARGS__, curvature_first_yield, "1/m", "Curvature at first yield"), \
    EACH_TYPE(__VA_ARGS__, moment_ultimate, "kN m", .meaning = "Ultimate moment, Mu"), \
    EACH_TYPE(__VA_ARGS__, curvature_ultimate, "1/m", .meaning = "Ultimate curvature"), \
    EACH_WAY(__VA_ARGS__, moment_last, "kN m", "Moment at the curve's end, in a section analysis"), \
    EACH_WAY(__VA_ARGS__, moment_peak, "kN m", "Greatest moment on the curve, in a section analysis")
// clang-format on

static const Field result_fields[] = {
    TOTAL(concrete_area, "m2", "Area of the section"),
    TOTAL(total_bar_area, "m2", "Area of all the bars"),
    TOTAL(total_tendon_area, "m2", "Area of all the tendons"),
    TOTAL(axial_prestress, "kN/m2", "Axial compression from the prestress"),
    TOTAL(pier_weight, "kN", "Shaft and cap, Wp"),
    TOTAL(axial_load, "kN", "Load pressing on the base section"),
    DIRECTION_FIELDS(PIER_ALONG, "", ""),
    DIRECTION_FIELDS(PIER_ACROSS, "_across", " (across)"),
};

const Table pier_results = TABLE("results", PierResults, result_fields, "Strength, ductility and demand, both ways");

#define CURVE_CELL(member, unit, ...) NUMBER_FIELD(PierCurveRow, member, unit, __VA_ARGS__, .range = RANGE_POSITIVE)

static const Field curve_fields[] = {
    CHOICE_FIELD(PierCurveRow, direction, pier_direction_names, "Of the push", .fallback = "along"),
    CHOICE_FIELD(PierCurveRow, motion_type, level_2_names, "If empty, both", .optional = true),
    CURVE_CELL(force_first_yield, "kN", "Py0", .optional = true),
    CURVE_CELL(displacement_first_yield, "m", "At first yield", .optional = true),
    CURVE_CELL(displacement_yield, "m", "If empty, first yield scaled to the ultimate force", .optional = true),
    CURVE_CELL(force_ultimate, "kN", "Pu"),
    CURVE_CELL(displacement_ultimate, "m", "At ultimate"),
    CURVE_CELL(shear_capacity, "kN", "Ps; if empty, the section's", .optional = true),
    CURVE_CELL(shear_capacity_static, "kN", "Ps0; if empty, the section's, or Ps when that is given", .optional = true),
    NUMBER_FIELD(PierCurveRow, tendon_share, "", "gamma", .fallback = "0", .range = RANGE_FRACTION),
};

const Table pier_curves_table = TABLE("pier_curves", PierCurveRow, curve_fields, "Force-displacement curves to check");

static const Field curvature_fields[] = {
    CHOICE_FIELD(CurvatureRow, direction, pier_direction_names, "Of the push"),
    INTEGER_FIELD(CurvatureRow, point, "From 0, by rising curvature"),
    CHOICE_FIELD(CurvatureRow, landmark, landmark_names, "The limit state that the point is", .optional = true),
    NUMBER_FIELD(CurvatureRow, curvature, "1/m", "Curvature"),
    NUMBER_FIELD(CurvatureRow, moment, "kN m", "Moment about the centre"),
    NUMBER_FIELD(CurvatureRow, neutral_axis, "m", "From the compression face", .optional = true),
    NUMBER_FIELD(CurvatureRow, face_strain, "", "At the compression face; tension is positive"),
    NUMBER_FIELD(CurvatureRow, compression_bar_strain, "", "At the outermost bar on that side"),
    NUMBER_FIELD(CurvatureRow, tension_bar_strain, "", "At the outermost bar on the other"),
    NUMBER_FIELD(CurvatureRow, axial_imbalance, "kN", "The fibres' force less the load"),
};

const Table curvature_results_table =
    TABLE("curvature_results", CurvatureRow, curvature_fields, "Moment-curvature of the base section");

static const Field pushover_fields[] = {
    CHOICE_FIELD(PushoverRow, direction, pier_direction_names, "Of the push"),
    CHOICE_FIELD(PushoverRow, motion_type, level_2_names, "Motion type"),
    CHOICE_FIELD(PushoverRow, landmark, corner_names, "The corner"),
    NUMBER_FIELD(PushoverRow, force, "kN", "At the height of the inertia force"),
    NUMBER_FIELD(PushoverRow, displacement, "m", "There"),
    NUMBER_FIELD(PushoverRow, moment, "kN m", "At the base", .optional = true),
    NUMBER_FIELD(PushoverRow, curvature, "1/m", "At the base", .optional = true),
};

const Table pushover_results_table =
    TABLE("pushover_results", PushoverRow, pushover_fields, "Corners of the force-displacement curves");

static const Field capacity_fields[] = {
    CHOICE_FIELD(CapacityRow, direction, pier_direction_names, "Of the push"),
    CHOICE_FIELD(CapacityRow, motion_type, level_2_names, "Motion type"),
    CHOICE_FIELD(Capacity, failure_mode, failure_mode_names, "How it fails"),
    NUMBER_FIELD(CapacityRow, force_ultimate, "kN", "Pu"),
    NUMBER_FIELD(CapacityRow, displacement_yield, "m", "Of the idealised curve"),
    NUMBER_FIELD(CapacityRow, displacement_ultimate, "m", "At ultimate"),
    NUMBER_FIELD(CapacityRow, shear_capacity, "kN", "Ps"),
    NUMBER_FIELD(CapacityRow, shear_capacity_static, "kN", "Ps0"),
    NUMBER_FIELD(Capacity, strength, "kN", "Pa"),
    NUMBER_FIELD(Capacity, allowable_ductility, "", "mu a"),
    NUMBER_FIELD(CapacityRow, elastic_coefficient, "", "khc"),
    NUMBER_FIELD(Capacity, equivalent_coefficient, "", "khe"),
    NUMBER_FIELD(Capacity, equivalent_weight, "kN", "W"),
    NUMBER_FIELD(Capacity, inertia_force, "kN", "khe W"),
    NUMBER_FIELD(Capacity, response_ductility, "", "mu R"),
    NUMBER_FIELD(CapacityRow, tendon_share, "", "gamma"),
    NUMBER_FIELD(Capacity, residual_displacement, "m", "After the earthquake"),
    NUMBER_FIELD(CapacityRow, residual_limit, "m", "Its allowable value"),
};

const Table capacity_results_table = TABLE("capacity_results", CapacityRow, capacity_fields, "The level 2 checks");
