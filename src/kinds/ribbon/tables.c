// What the `ribbon` kind reads and writes. The defaults are the Kikko Bridge's.
#include "kinds/ribbon/ribbon_kind.h"

#define POSITIVE(member, unit, meaning, value) \
    NUMBER_FIELD(RibbonParameters, member, unit, meaning, .fallback = (value), .range = RANGE_POSITIVE)
#define NOT_NEGATIVE(member, unit, meaning, value) \
    NUMBER_FIELD(RibbonParameters, member, unit, meaning, .fallback = (value), .range = RANGE_NOT_NEGATIVE)

static const Field parameter_fields[] = {
    POSITIVE(span, "m", "Span", "75"),
    POSITIVE(sag, "m", "Sag after the last stage", "2.45"),
    POSITIVE(self_weight, "kN/m", "Weight of the slab, its cables and kerbs",
             "9.80665 * (0.205 + 2.5 * :width * :thickness)"),
    NOT_NEGATIVE(surfacing, "kN/m", "Weight of surfacing and rails", "0.296 tf/m"),
    NOT_NEGATIVE(live_load, "kN/m", "Crowd load", "0.160 tf/m"),
    NOT_NEGATIVE(prestress, "kN", "Force in the tendons after stressing", "259.5 tf"),
    NUMBER_FIELD(RibbonParameters, temperature, "degC", "Change of temperature, either way", .fallback = "20"),
    POSITIVE(width, "m", "Width of the slab", "2.1"),
    POSITIVE(thickness, "m", "Thickness of the slab", "0.2"),
    POSITIVE(concrete_area, "m2", "Net area of concrete", ":width * :thickness * 0.412 / 0.42"),
    NOT_NEGATIVE(rebar_area, "m2", "Area of the bars along the span", "27.87e-4"),
    POSITIVE(bearing_area, "m2", "Area of the bearing cables",
             "41.68e-4 * (:self_weight * :span * :span / :sag) / (1.255 * 9.80665 * 75 * 75 / 2.45)"),
    NOT_NEGATIVE(tendon_area, "m2", "Area of the tendons", "31.29e-4 * :prestress / (259.5 * 9.80665)"),
    POSITIVE(concrete_modulus, "kN/m2", "Modulus of the concrete", "3.1e6 tf/m2"),
    POSITIVE(rebar_modulus, "kN/m2", "Modulus of the bars", "2.1e7 tf/m2"),
    POSITIVE(bearing_modulus, "kN/m2", "Modulus of the bearing cables", "1.9e7 tf/m2"),
    POSITIVE(tendon_modulus, "kN/m2", "Modulus of the tendons", "1.95e7 tf/m2"),
    POSITIVE(bearing_strength, "kN/m2", "Breaking stress of the bearing cables", "4 * 200 * 9.80665 / 41.68e-4"),
    POSITIVE(tendon_strength, "kN/m2", "Breaking stress of the tendons", "10 * 60 * 9.80665 / 31.29e-4"),
    NOT_NEGATIVE(creep, "", "Creep coefficient", "2.6"),
    NUMBER_FIELD(RibbonParameters, shrinkage, "", "Shrinkage strain, positive for shortening", .fallback = "150e-6"),
    NUMBER_FIELD(RibbonParameters, relaxation, "", "Share of its force that each prestressing steel loses",
                 .fallback = "0.05", .range = RANGE_FRACTION),
    NOT_NEGATIVE(expansion, "1/degC", "Thermal expansion", "1e-5"),
    NUMBER_FIELD(RibbonParameters, concrete_tension_limit, "kN/m2", "Largest concrete stress allowed", .fallback = "0"),
    POSITIVE(concrete_compression_limit, "kN/m2", "Largest concrete compression allowed", "14000"),
    POSITIVE(steel_factor, "", "Factor of safety on each prestressing steel's breaking load", "2.5"),
    NUMBER_FIELD(RibbonParameters, construction_tension_limit, "kN/m2", "Largest concrete stress allowed in a stage",
                 .fallback = ":concrete_tension_limit + 2000"),
    POSITIVE(construction_steel_factor, "", "steel_factor in a stage", "1.25"),
    POSITIVE(slope_limit, "", "Steepest slope allowed", "0.14"),
    POSITIVE(anchor_factor, "", "Anchor capacity for each kN of tension_max", "2.5"),
    NOT_NEGATIVE(price_concrete, "JPY/m3", "Price of the slab's concrete, erected", "250000"),
    NOT_NEGATIVE(price_rebar, "JPY/t", "Price of the bars", "200000"),
    NOT_NEGATIVE(price_bearing, "JPY/t", "Price of the bearing cables", "1500000"),
    NOT_NEGATIVE(price_tendon, "JPY/t", "Price of the tendons", "1000000"),
    NOT_NEGATIVE(price_anchor, "JPY/kN", "Price of anchor capacity, at each of the two abutments", "1000"),
};

static const Field result_fields[] = {
    NUMBER_FIELD(RibbonResults, sag_erection, "m", "Sag after the first stage"),
    NUMBER_FIELD(RibbonResults, tension_dead, "kN", "Horizontal force H after the last stage"),
    NUMBER_FIELD(RibbonResults, tension_max, "kN", "Largest H of any stage or load case"),
    NUMBER_FIELD(RibbonResults, concrete_force_max, "kN", "Most tensile force in the concrete, over the load cases"),
    NUMBER_FIELD(RibbonResults, slope, "", "Slope at the abutments under dead load, 4 sag / span"),
    NUMBER_FIELD(RibbonResults, prestress_ratio, "", "prestress / tension_dead"),
    NUMBER_FIELD(RibbonResults, prestress_efficiency, "",
                 "Share of the prestress still compressing the concrete, against the same ribbon unstressed",
                 .optional = true),
    NUMBER_FIELD(RibbonResults, movement_live, "m", "Drop of midspan under live_load"),
    NUMBER_FIELD(RibbonResults, movement_thermal, "m", "Travel of midspan from -temperature to +temperature"),
    NUMBER_FIELD(RibbonResults, frequency_symmetric, "Hz", "Lowest symmetric vertical mode, under dead load"),
    NUMBER_FIELD(RibbonResults, frequency_antisymmetric, "Hz", "Lowest antisymmetric vertical mode"),
    NUMBER_FIELD(RibbonResults, cost, "JPY", "Concrete, steel and anchors"),
};

static const char *const actions[] = {"erect", "prestress", "load", "creep", NULL};

static const Field stage_fields[] = {
    TEXT_FIELD(RibbonStageRow, name, "Name of the stage"),
    NUMBER_FIELD(RibbonStageRow, sequence, "", "Lowest first; if empty, after the rows before it", .optional = true),
    CHOICE_FIELD(RibbonStageRow, action, actions, "What the stage does", .fallback = "load"),
    NUMBER_FIELD(RibbonStageRow, load, "kN/m", "Load added over the whole span", .fallback = "0"),
    NUMBER_FIELD(RibbonStageRow, temperature, "degC", "Change of temperature, which stays", .fallback = "0"),
    NUMBER_FIELD(RibbonStageRow, share, "", "A creep stage's share of the creep; if empty, an equal share of the rest",
                 .optional = true, .range = RANGE_FRACTION),
};

static const Field case_fields[] = {
    TEXT_FIELD(RibbonCaseRow, name, "Name of the load case"),
    REFERENCE_FIELD(RibbonCaseRow, stage, "stages", "The stage it follows; the last, if empty", .optional = true),
    NUMBER_FIELD(RibbonCaseRow, load, "kN/m", "Load over the whole span", .fallback = "0"),
    NUMBER_FIELD(RibbonCaseRow, temperature, "degC", "Change of temperature", .fallback = "0"),
};

static const Field state_fields[] = {
    INTEGER_FIELD(RibbonStateRow, sequence, "Order of solving"),
    TEXT_FIELD(RibbonStateRow, stage, "The stage"),
    TEXT_FIELD(RibbonStateRow, load_case, "The load case, or NULL for the stage itself", .optional = true),
    NUMBER_FIELD(RibbonStateRow, load, "kN/m", "Whole load"),
    NUMBER_FIELD(RibbonStateRow, temperature, "degC", "Whole change of temperature"),
    NUMBER_FIELD(RibbonStateRow, sag, "m", "Sag at midspan"),
    NUMBER_FIELD(RibbonStateRow, tension, "kN", "Horizontal force H"),
    NUMBER_FIELD(RibbonStateRow, slope, "", "Slope at the abutments"),
    NUMBER_FIELD(RibbonStateRow, concrete_force, "kN", "Force in the concrete"),
    NUMBER_FIELD(RibbonStateRow, rebar_force, "kN", "Force in the bars"),
    NUMBER_FIELD(RibbonStateRow, bearing_force, "kN", "Force in the bearing cables"),
    NUMBER_FIELD(RibbonStateRow, tendon_force, "kN", "Force in the tendons"),
};

const Table ribbon_parameters = TABLE("parameters", RibbonParameters, parameter_fields, "The ribbon");
const Table ribbon_results = TABLE("results", RibbonResults, result_fields, "Summary");
const Table ribbon_stages =
    TABLE("stages", RibbonStageRow, stage_fields, "Construction; with no rows: erect, prestress, surface, creep",
          .order_by = "sequence");
const Table ribbon_load_cases = TABLE("load_cases", RibbonCaseRow, case_fields,
                                      "Passing loads; with no rows: dead and live load, each also hot and cold");
const Table ribbon_states = TABLE("stage_results", RibbonStateRow, state_fields, "Each stage and load case");
