// The fields of a pier section: the `pier` kind's parameters and the columns of `pier_sections` are both made from this
// list. It serves any struct whose first member is a PierSection.
#pragma once

#include "solvers/pier/section.h"
#include "store/field.h"

extern const char *const pier_shape_names[], *const ultimate_rule_names[], *const cover_rule_names[];

// clang-format off
#define PIER_SECTION_FIELDS(usual_shape) \
    CHOICE_FIELD(PierSection, shape, pier_shape_names, "Outline of the section", .fallback = (usual_shape)), \
    NUMBER_FIELD(PierSection, width, "m", "Of a rectangle, across the push", \
        .optional = true, .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, depth, "m", "Of a rectangle, along the push", \
        .optional = true, .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, hollow_width, "m", "Of a rectangle's hollow", \
        .fallback = "0", .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, hollow_depth, "m", "Of a rectangle's hollow", \
        .fallback = "0", .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, diameter, "m", "Of a circle", .optional = true, .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, hollow_diameter, "m", "Of a circle's hollow", \
        .fallback = "0", .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, cover, "m", "From a face to the bars' centres", \
        .optional = true, .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, bar_area, "m2", "Of one bar", .optional = true, .range = RANGE_POSITIVE), \
    INTEGER_FIELD(PierSection, bars_width, "Bars on each face along the width, corners included", \
        .optional = true, .range = RANGE_POSITIVE), \
    INTEGER_FIELD(PierSection, bars_depth, "Bars on each face along the depth, corners included", \
        .optional = true, .range = RANGE_POSITIVE), \
    INTEGER_FIELD(PierSection, bars_circle, "Bars in a circle's ring", .optional = true, .range = RANGE_POSITIVE), \
    INTEGER_FIELD(PierSection, bar_rings, "Rings of outer bars, each with those counts", \
        .fallback = "1", .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, ring_spacing, "m", "Between rings of outer bars", \
        .fallback = "0.1", .range = RANGE_POSITIVE), \
    INTEGER_FIELD(PierSection, inner_bars_width, "Bars on each face along the hollow's width, corners included", \
        .fallback = "0", .range = RANGE_NOT_NEGATIVE), \
    INTEGER_FIELD(PierSection, inner_bars_depth, "Bars on each face along the hollow's depth, corners included", \
        .fallback = "0", .range = RANGE_NOT_NEGATIVE), \
    INTEGER_FIELD(PierSection, inner_bars_circle, "Bars around a circle's hollow", \
        .fallback = "0", .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, prestress, "kN/m2", "The tendons' force after losses over the concrete's area", \
        .optional = true, .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, tendon_area, "m2", "Of one tendon; if empty, what the prestress needs", \
        .optional = true, .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, tendon_stress, "kN/m2", \
        "After losses; if empty, from the last two or from tendon_stress_ratio", \
        .optional = true, .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, tendon_cover, "m", \
        "From the outer face to the tendons' centres; if empty, mid-wall, or twice the cover in a solid section", \
        .optional = true, .range = RANGE_POSITIVE), \
    INTEGER_FIELD(PierSection, tendons_width, "Tendons on each face along the width, corners included", \
        .fallback = "0", .range = RANGE_NOT_NEGATIVE), \
    INTEGER_FIELD(PierSection, tendons_depth, "Tendons on each face along the depth, corners included", \
        .fallback = "0", .range = RANGE_NOT_NEGATIVE), \
    INTEGER_FIELD(PierSection, tendons_circle, "Tendons in a circle's ring", \
        .fallback = "0", .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, hoop_ratio, "", "Volume ratio of the confining steel, rho_s", \
        .optional = true, .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, hoop_yield, "kN/m2", "Yield stress of hoops and shear steel; if empty, steel_yield", \
        .optional = true, .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, shear_area, "m2", \
        "Shear steel in one spacing, Aw; if empty, the least that hoop_ratio implies", \
        .optional = true, .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, shear_area_across, "m2", "The same for the push across; if empty, as shear_area", \
        .optional = true, .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, shear_spacing, "m", "Spacing of the shear steel, a", \
        .fallback = "0.15", .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, concrete_strength, "kN/m2", "Design strength, sigma_ck", \
        .optional = true, .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, concrete_modulus, "kN/m2", "If empty, the code's for that strength", \
        .optional = true, .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, steel_yield, "kN/m2", "Yield stress of the bars", \
        .optional = true, .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, steel_modulus, "kN/m2", "Of the bars", .fallback = "2e8", .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, tendon_strength, "kN/m2", "Tensile strength of the tendons, sigma_pu", \
        .fallback = "1850e3", .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, tendon_modulus, "kN/m2", "Of the tendons", .fallback = "2e8", .range = RANGE_POSITIVE), \
    CHOICE_FIELD(PierSection, ultimate_rule, ultimate_rule_names, \
        "What sets the ultimate curvature; automatic is ductility with tendons, else strain", \
        .fallback = "automatic"), \
    CHOICE_FIELD(PierSection, cover_rule, cover_rule_names, \
        "Whether concrete outside the compression bar is lost past its peak strain", .fallback = "spalls"), \
    INTEGER_FIELD(PierSection, strips, "Concrete strips of equal thickness; 0 gives 160 graded ones", \
        .fallback = "0", .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, confinement_alpha, "", \
        "Shape factor on the confined strength; if empty, 1 for a solid circle, else 0.2", \
        .optional = true, .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, confinement_beta, "", \
        "Shape factor on the peak strain; if empty, 1 for a solid circle, else 0.4", \
        .optional = true, .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, confined_strength_factor, "", "On the hoops' term of the confined strength", \
        .fallback = "3.8", .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, unconfined_strain, "", "Peak strain without hoops", \
        .fallback = "0.002", .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, confined_strain_factor, "", "On the hoops' term of the peak strain", \
        .fallback = "0.033", .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, softening_factor, "", "On the falling slope, Edes", \
        .fallback = "11.2", .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, hoop_ratio_limit, "", "The most of hoop_ratio that confines", \
        .fallback = "0.018", .range = RANGE_FRACTION), \
    NUMBER_FIELD(PierSection, ultimate_stress_drop, "", "Share of the strength lost at the type 2 limit strain", \
        .fallback = "0.2", .range = RANGE_FRACTION), \
    NUMBER_FIELD(PierSection, cracking_factor, "", "Tensile strength over sigma_ck^(2/3), both in MPa", \
        .fallback = "0.23", .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, curvature_ductility, "", "Ultimate over yield curvature, under the ductility rule", \
        .fallback = "15", .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, tendon_elastic_ratio, "", "The tendons' elastic limit over their strength", \
        .fallback = "0.84", .range = RANGE_FRACTION), \
    NUMBER_FIELD(PierSection, tendon_yield_ratio, "", "The tendons' greatest stress over their strength", \
        .fallback = "0.93", .range = RANGE_FRACTION), \
    NUMBER_FIELD(PierSection, tendon_yield_strain, "", "Strain at which the tendons reach that stress", \
        .fallback = "0.015", .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, tendon_stress_ratio, "", "Stress after losses over strength, unless otherwise fixed", \
        .fallback = "0.6", .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, hinge_height_factor, "", "On the height, in the hinge length", \
        .fallback = "0.2", .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, hinge_depth_factor, "", "On the depth, in the hinge length", \
        .fallback = "0.1", .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, hinge_least, "", "Least hinge length over the depth", \
        .fallback = "0.1", .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, hinge_most, "", "Greatest hinge length over the depth", \
        .fallback = "0.5", .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, safety_factor_1, "", "On the plastic deformation in type 1 motions, alpha", \
        .fallback = "3", .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, safety_factor_2, "", "On the plastic deformation in type 2 motions, alpha", \
        .fallback = "1.5", .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, shear_cyclic_1, "", "On the concrete's shear strength in type 1 motions, cc", \
        .fallback = "0.6", .range = RANGE_FRACTION), \
    NUMBER_FIELD(PierSection, shear_cyclic_2, "", "On the concrete's shear strength in type 2 motions, cc", \
        .fallback = "0.8", .range = RANGE_FRACTION), \
    NUMBER_FIELD(PierSection, shear_lever_factor, "", "Effective depth over lever arm", \
        .fallback = "1.15", .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, shear_stress, "kN/m2", \
        "The concrete's shear strength, tau_c; if empty, from the code's table", \
        .optional = true, .range = RANGE_NOT_NEGATIVE), \
    NUMBER_FIELD(PierSection, shear_depth_factor, "", \
        "For the effective depth, ce; if empty, from the code's table", .optional = true, .range = RANGE_POSITIVE), \
    NUMBER_FIELD(PierSection, shear_steel_factor, "", "For the tension steel, cpt; if empty, from the code's table", \
        .optional = true, .range = RANGE_POSITIVE)
// clang-format on
