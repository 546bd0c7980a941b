#include "kinds/frame/inputs.h"

#define OPTIONAL .optional = true
#define ZERO .fallback = "0"
#define POSITIVE .range = RANGE_POSITIVE
#define NOT_NEGATIVE .range = RANGE_NOT_NEGATIVE
#define SWITCH_FIELD(Row, member, meaning, value) \
    INTEGER_FIELD(Row, member, meaning, .fallback = (value), NOT_NEGATIVE, .maximum = 1)
#define LIFE_FIELDS(Row) \
    REFERENCE_FIELD(Row, stage, "stages", "The stage that adds it; the first, if empty", OPTIONAL), \
        REFERENCE_FIELD(Row, remove_stage, "stages", "The stage that takes it away", OPTIONAL)

const char *const frame_freedom_names[] = {"ux", "uy", "uz", "rx", "ry", "rz", NULL};
const char *const frame_force_names[] = {"n", "vy", "vz", "t", "my", "mz", NULL};

static const char *const datums[] = {"centroid", "top", "bottom", NULL};

// ---- Stages and load cases

static const Field stage_fields[] = {
    TEXT_FIELD(StageRow, name, "Its name"),
    NUMBER_FIELD(StageRow, sequence, "", "Lowest first; if empty, as written", OPTIONAL),
    NUMBER_FIELD(StageRow, day, "day", "When it happens; if empty, with the stage before", OPTIONAL),
    NUMBER_FIELD(StageRow, temperature, "degC", "A lasting change in every member", ZERO),
    SWITCH_FIELD(StageRow, keep_rows, "0 leaves out its node, element and tendon rows", "1"),
};
const Table frame_stages = TABLE("stages", StageRow, stage_fields, "The steps of construction", .order_by = "sequence");

static const char *control_unit(const void *row) {
    return ((const LoadCaseRow *)row)->control_freedom >= FRAME_RX ? "rad" : "m";
}

static const Field load_case_fields[] = {
    TEXT_FIELD(LoadCaseRow, name, "Its name"),
    REFERENCE_FIELD(LoadCaseRow, stage, "stages", "The stage that it is put on; the last, if empty", OPTIONAL),
    NUMBER_FIELD(LoadCaseRow, temperature, "degC", "A change in every member", ZERO),
    REFERENCE_FIELD(LoadCaseRow, control_node, "nodes", "The loads are scaled until this node has moved", OPTIONAL),
    CHOICE_FIELD(LoadCaseRow, control_freedom, frame_freedom_names, "In this direction", OPTIONAL),
    NUMBER_FIELD(LoadCaseRow, control_displacement, "m", "By this much", OPTIONAL, .unit_for = control_unit),
    INTEGER_FIELD(LoadCaseRow, control_steps, "In this many steps; else 20", .optional = true, POSITIVE,
                  .maximum = 100000),
};
const Table frame_load_cases = TABLE("load_cases", LoadCaseRow, load_case_fields, "Passing loads on a stage's state");

// ---- Materials and sections

const char *const frame_creep_law_names[] = {"none", "two_part", "en1992", "mc2010", "rows", NULL};
static const char *const cements[] = {"slow", "normal", "rapid", NULL};
static const char *const creep_bases[] = {"28_days", "loading", NULL};
static const char *const relaxations[] = {"none", "final", "class1", "class2", "class3", NULL};

static const Field material_fields[] = {
    TEXT_FIELD(MaterialRow, name, "Its name"),
    NUMBER_FIELD(MaterialRow, modulus, "kN/m2", "Young's modulus; of concrete, at 28 days", POSITIVE),
    NUMBER_FIELD(MaterialRow, shear_modulus, "kN/m2", "If empty, from Poisson's ratio", OPTIONAL, POSITIVE),
    NUMBER_FIELD(MaterialRow, poisson, "", "Poisson's ratio", .fallback = "0.2", NOT_NEGATIVE, .maximum = 0.5),
    NUMBER_FIELD(MaterialRow, unit_weight, "kN/m3", "Gives weight and mass", ZERO, NOT_NEGATIVE),
    NUMBER_FIELD(MaterialRow, expansion, "1/degC", "Thermal expansion", .fallback = "1e-5", .maximum = 1e-3),
    NUMBER_FIELD(MaterialRow, strength, "kN/m2", "Mean cylinder strength, or a tendon's tensile strength", OPTIONAL,
                 POSITIVE),
    CHOICE_FIELD(MaterialRow, creep_law, frame_creep_law_names, "How it creeps and shrinks; not at all, if empty",
                 OPTIONAL),
    NUMBER_FIELD(MaterialRow, humidity, "", "Relative humidity in per cent, for the code laws; 70 if empty", OPTIONAL),
    CHOICE_FIELD(MaterialRow, cement, cements, "How fast it hardens", .fallback = "normal"),
    NUMBER_FIELD(MaterialRow, drying_from, "day", "The age at which curing ends, for the code laws; 3 if empty",
                 OPTIONAL),
    NUMBER_FIELD(MaterialRow, mean_temperature, "degC", "Adjusts the ages", OPTIONAL),
    SWITCH_FIELD(MaterialRow, modulus_grows, "1 if the modulus follows the age", "0"),
    NUMBER_FIELD(MaterialRow, creep_delayed, "", "The two-part law's delayed elastic part; 0.4 if empty", OPTIONAL),
    NUMBER_FIELD(MaterialRow, creep_flow, "", "Its flow part; 2 if empty", OPTIONAL),
    NUMBER_FIELD(MaterialRow, shrinkage, "", "Its shrinkage, positive; 250e-6 if empty", OPTIONAL),
    SWITCH_FIELD(MaterialRow, delayed_at_once, "1 if the delayed part comes straight after loading", "0"),
    NUMBER_FIELD(MaterialRow, total_from, "day", "If given, those three values are what develops from this age",
                 OPTIONAL),
    NUMBER_FIELD(MaterialRow, total_until, "day", "Until this age; for ever, if empty", OPTIONAL),
    NUMBER_FIELD(MaterialRow, size_factor, "", "The two-part law's thickness over the notional size; 1.5 if empty",
                 OPTIONAL),
    CHOICE_FIELD(MaterialRow, creep_basis, creep_bases, "The modulus that creep rows refer to", .fallback = "28_days"),
    CHOICE_FIELD(MaterialRow, relaxation, relaxations, "How a tendon of it relaxes; not at all, if empty", OPTIONAL),
    NUMBER_FIELD(MaterialRow, relaxation_loss, "", "The share lost in the end, or in 1000 hours for a class", OPTIONAL),
};
const Table frame_materials = TABLE("materials", MaterialRow, material_fields, "Concrete and steel");

static const char *const curves[] = {"creep", "delayed", "flow", "shrinkage", "modulus", NULL};

static const Field creep_curve_fields[] = {
    REFERENCE_FIELD(CreepCurveRow, material, "materials", "The concrete"),
    CHOICE_FIELD(CreepCurveRow, curve, curves, "Which curve"),
    NUMBER_FIELD(CreepCurveRow, loaded_at, "day", "The age at loading, for a creep curve", OPTIONAL),
    NUMBER_FIELD(CreepCurveRow, days, "day", "The time under load for creep and delayed, else the age"),
    NUMBER_FIELD(CreepCurveRow, value, "", "The curve's value"),
};
const Table frame_creep_curves =
    TABLE("creep_curves", CreepCurveRow, creep_curve_fields, "Time curves, point by point");

static const char *const shapes[] = {"rectangle", "hollow_rectangle", "circle", "tee", "box", "polygon", NULL};

static const Field section_fields[] = {
    TEXT_FIELD(SectionRow, name, "Its name"),
    REFERENCE_FIELD(SectionRow, material, "materials", "What it is made of"),
    CHOICE_FIELD(SectionRow, shape, shapes, "If empty, give its properties", OPTIONAL),
    NUMBER_FIELD(SectionRow, width, "m", "Overall", OPTIONAL, POSITIVE),
    NUMBER_FIELD(SectionRow, depth, "m", "Overall; a circle's diameter", OPTIONAL, POSITIVE),
    NUMBER_FIELD(SectionRow, web, "m", "Thickness of one web, or of a tube", OPTIONAL, POSITIVE),
    NUMBER_FIELD(SectionRow, top, "m", "Thickness of the top flange", OPTIONAL, POSITIVE),
    NUMBER_FIELD(SectionRow, bottom, "m", "Thickness of the bottom flange", OPTIONAL, POSITIVE),
    NUMBER_FIELD(SectionRow, top_width, "m", "Over a box's webs, under the deck", OPTIONAL, POSITIVE),
    NUMBER_FIELD(SectionRow, bottom_width, "m", "Of a box's underside", OPTIONAL, POSITIVE),
    NUMBER_FIELD(SectionRow, area, "m2", "Area", OPTIONAL, POSITIVE),
    NUMBER_FIELD(SectionRow, iy, "m4", "Second moment for bending in the x-z plane", OPTIONAL, POSITIVE),
    NUMBER_FIELD(SectionRow, iz, "m4", "Second moment for bending in the x-y plane", OPTIONAL, POSITIVE),
    NUMBER_FIELD(SectionRow, iyz, "m4", "Product moment", OPTIONAL),
    NUMBER_FIELD(SectionRow, j, "m4", "Torsion constant", OPTIONAL, POSITIVE),
    NUMBER_FIELD(SectionRow, shear_area_y, "m2", "No shear strain along y, if empty", OPTIONAL, POSITIVE),
    NUMBER_FIELD(SectionRow, shear_area_z, "m2", "No shear strain along z, if empty", OPTIONAL, POSITIVE),
    NUMBER_FIELD(SectionRow, to_top, "m", "From the centroid to the top", OPTIONAL, POSITIVE),
    NUMBER_FIELD(SectionRow, to_bottom, "m", "From the centroid to the bottom", OPTIONAL, POSITIVE),
    NUMBER_FIELD(SectionRow, notional_size, "m", "Twice the area over the drying perimeter", OPTIONAL, POSITIVE),
};
const Table frame_sections = TABLE("sections", SectionRow, section_fields, "Cross-sections, by shape or by properties");

static const Field section_point_fields[] = {
    REFERENCE_FIELD(SectionPointRow, section, "sections", "A polygon"),
    INTEGER_FIELD(SectionPointRow, ring, "0 for the outline, another number for each hole", ZERO),
    NUMBER_FIELD(SectionPointRow, y, "m", "Across"),
    NUMBER_FIELD(SectionPointRow, z, "m", "Up"),
};
const Table frame_section_points =
    TABLE("section_points", SectionPointRow, section_point_fields, "Corners of polygons, in order");

static const Field bar_fields[] = {
    REFERENCE_FIELD(BarRow, section, "sections", "The section that it lies in"),
    REFERENCE_FIELD(BarRow, material, "materials", "Its steel"),
    NUMBER_FIELD(BarRow, area, "m2", "Of the bar or layer", NOT_NEGATIVE),
    NUMBER_FIELD(BarRow, y, "m", "From the centroid", ZERO),
    NUMBER_FIELD(BarRow, z, "m", "Up from z_from", ZERO),
    CHOICE_FIELD(BarRow, z_from, datums, "Where z is measured from", .fallback = "centroid"),
};
const Table frame_bars = TABLE("bars", BarRow, bar_fields, "Reinforcement");

// ---- The structure

static const Field node_fields[] = {
    TEXT_FIELD(FrameNode, name, "Its name"),
    ITEM_FIELD(FrameNode, at[0], "x", "m", "Position", ZERO),
    ITEM_FIELD(FrameNode, at[1], "y", "m", "Position", ZERO),
    ITEM_FIELD(FrameNode, at[2], "z", "m", "Height", ZERO),
};
const Table frame_nodes = TABLE("nodes", FrameNode, node_fields, "Points of the frame");

static const char *const element_types[] = {"beam", "truss", "tie", "catenary", "spring", "rigid", "strut", NULL};
static const char *const fits[] = {"unstressed", "fabricated", "jacked", NULL};
static const char *const support_fits[] = {"unstressed", "fabricated", NULL};

static const Field element_fields[] = {
    TEXT_FIELD(ElementRow, name, "Its name"),
    CHOICE_FIELD(ElementRow, type, element_types, "A tie is a truss that goes slack", .fallback = "beam"),
    REFERENCE_FIELD(ElementRow, node1, "nodes", "Where its x starts"),
    REFERENCE_FIELD(ElementRow, node2, "nodes", "Empty for a spring to the ground", OPTIONAL),
    REFERENCE_FIELD(ElementRow, section, "sections", "Of a beam, truss, tie or catenary", OPTIONAL),
    TEXT_FIELD(ElementRow, element_group, "A name by which loads and tendons pick elements", OPTIONAL),
    LIFE_FIELDS(ElementRow),
    CHOICE_FIELD(ElementRow, fit, fits, "How it is put in", .fallback = "unstressed"),
    NUMBER_FIELD(ElementRow, age, "day", "When added; 28 if this and cast_day are empty", OPTIONAL, NOT_NEGATIVE),
    NUMBER_FIELD(ElementRow, cast_day, "day", "The day it was cast", OPTIONAL),
    NUMBER_FIELD(ElementRow, weight, "kN/m", "In place of the section's", OPTIONAL, NOT_NEGATIVE),
    NUMBER_FIELD(ElementRow, mass, "t/m", "In place of its weight's", OPTIONAL, NOT_NEGATIVE),
    NUMBER_FIELD(ElementRow, force, "kN", "The tension that it starts with", OPTIONAL),
    NUMBER_FIELD(ElementRow, length, "m", "Unstressed, of a truss, tie or catenary", OPTIONAL, POSITIVE),
    NUMBER_FIELD(ElementRow, sag, "m", "Of a catenary, below the middle of its chord", OPTIONAL, POSITIVE),
    NUMBER_FIELD(ElementRow, horizontal_force, "kN", "Of a catenary", OPTIONAL, POSITIVE),
    NUMBER_FIELD(ElementRow, roll, "rad", "Turns a beam's y and z about its x", OPTIONAL),
    ITEM_FIELD(ElementRow, up[0], "up_x", "", "A direction that a beam's z leans to", OPTIONAL),
    ITEM_FIELD(ElementRow, up[1], "up_y", "", "A direction that a beam's z leans to", OPTIONAL),
    ITEM_FIELD(ElementRow, up[2], "up_z", "", "A direction that a beam's z leans to", OPTIONAL),
    ITEM_FIELD(ElementRow, offset[0][0], "offset1_x", "m", "Rigid arm from node1, global", ZERO),
    ITEM_FIELD(ElementRow, offset[0][1], "offset1_y", "m", "Rigid arm from node1, global", ZERO),
    ITEM_FIELD(ElementRow, offset[0][2], "offset1_z", "m", "Rigid arm from node1, global", ZERO),
    ITEM_FIELD(ElementRow, offset[1][0], "offset2_x", "m", "Rigid arm from node2, global", ZERO),
    ITEM_FIELD(ElementRow, offset[1][1], "offset2_y", "m", "Rigid arm from node2, global", ZERO),
    ITEM_FIELD(ElementRow, offset[1][2], "offset2_z", "m", "Rigid arm from node2, global", ZERO),
    ITEM_FIELD(ElementRow, spring[0], "kx", "kN/m", "A spring's stiffness along its x", OPTIONAL, NOT_NEGATIVE),
    ITEM_FIELD(ElementRow, spring[1], "ky", "kN/m", "Along its y", OPTIONAL, NOT_NEGATIVE),
    ITEM_FIELD(ElementRow, spring[2], "kz", "kN/m", "Along its z", OPTIONAL, NOT_NEGATIVE),
    ITEM_FIELD(ElementRow, spring[3], "krx", "kN m/rad", "About its x", OPTIONAL, NOT_NEGATIVE),
    ITEM_FIELD(ElementRow, spring[4], "kry", "kN m/rad", "About its y", OPTIONAL, NOT_NEGATIVE),
    ITEM_FIELD(ElementRow, spring[5], "krz", "kN m/rad", "About its z", OPTIONAL, NOT_NEGATIVE),
    NUMBER_FIELD(ElementRow, angle, "rad", "Of a spring's x in plan, from the global x", OPTIONAL),
    NUMBER_FIELD(ElementRow, slope, "rad", "Of a spring's x above the horizontal", OPTIONAL),
};
const Table frame_elements =
    TABLE("elements", ElementRow, element_fields, "Beams, trusses, cables, springs and rigid links");

static const Field release_fields[] = {
    REFERENCE_FIELD(ReleaseRow, element, "elements", "A beam"),
    INTEGER_FIELD(ReleaseRow, element_end, "1 or 2", POSITIVE, .maximum = 2),
    TEXT_FIELD(ReleaseRow, released, "Some of n, vy, vz, t, my, mz"),
    LIFE_FIELDS(ReleaseRow),
};
const Table frame_releases = TABLE("releases", ReleaseRow, release_fields, "Hinges and sliding joints");

static const Field support_fields[] = {
    TEXT_FIELD(SupportRow, name, "Its name"),
    REFERENCE_FIELD(SupportRow, node, "nodes", "What it holds"),
    TEXT_FIELD(SupportRow, fixed, "Some of ux, uy, uz, rx, ry, rz, in its own axes; or pinned, or all"),
    NUMBER_FIELD(SupportRow, angle, "rad", "Of its x in plan, from the global x", ZERO),
    NUMBER_FIELD(SupportRow, slope, "rad", "Of its x above the horizontal", ZERO),
    ITEM_FIELD(SupportRow, offset[0], "offset_x", "m", "From the node to the bearing, in its own axes", ZERO),
    ITEM_FIELD(SupportRow, offset[1], "offset_y", "m", "From the node to the bearing, in its own axes", ZERO),
    ITEM_FIELD(SupportRow, offset[2], "offset_z", "m", "From the node to the bearing, in its own axes", ZERO),
    CHOICE_FIELD(SupportRow, fit, support_fits, "fabricated brings the node back to where it was drawn",
                 .fallback = "unstressed"),
    LIFE_FIELDS(SupportRow),
};
const Table frame_supports = TABLE("supports", SupportRow, support_fields, "Bearings and fixed points");

static const Field mass_fields[] = {
    REFERENCE_FIELD(MassRow, node, "nodes", "Where it is"),
    NUMBER_FIELD(MassRow, mass, "t", "Along every axis", ZERO, NOT_NEGATIVE),
    ITEM_FIELD(MassRow, along[0], "mass_x", "t", "In place of mass, along x", OPTIONAL, NOT_NEGATIVE),
    ITEM_FIELD(MassRow, along[1], "mass_y", "t", "In place of mass, along y", OPTIONAL, NOT_NEGATIVE),
    ITEM_FIELD(MassRow, along[2], "mass_z", "t", "In place of mass, along z", OPTIONAL, NOT_NEGATIVE),
    ITEM_FIELD(MassRow, inertia[0], "ix", "t m2", "Rotary inertia about x", ZERO, NOT_NEGATIVE),
    ITEM_FIELD(MassRow, inertia[1], "iy", "t m2", "Rotary inertia about y", ZERO, NOT_NEGATIVE),
    ITEM_FIELD(MassRow, inertia[2], "iz", "t m2", "Rotary inertia about z", ZERO, NOT_NEGATIVE),
    LIFE_FIELDS(MassRow),
};
const Table frame_masses = TABLE("masses", MassRow, mass_fields, "Masses at nodes, with no weight");

// ---- Tendons

static const char *const jacks[] = {"start", "end", "both", NULL};
static const char *const bonds[] = {"grouted", "unbonded", "pretensioned", NULL};
static const char *const pieces[] = {"straight", "parabola", "smooth", NULL};

static const Field tendon_fields[] = {
    TEXT_FIELD(TendonRow, name, "Its name"),
    TEXT_FIELD(TendonRow, element_group, "The beams that it runs in, written end to end"),
    REFERENCE_FIELD(TendonRow, material, "materials", "Its steel"),
    NUMBER_FIELD(TendonRow, area, "m2", "Of the steel; 0 leaves the tendon out", NOT_NEGATIVE),
    NUMBER_FIELD(TendonRow, force, "kN", "At the jack", OPTIONAL, NOT_NEGATIVE),
    NUMBER_FIELD(TendonRow, stress, "kN/m2", "At the jack, in place of force", OPTIONAL, NOT_NEGATIVE),
    CHOICE_FIELD(TendonRow, jack, jacks, "Where it is jacked", .fallback = "start"),
    NUMBER_FIELD(TendonRow, friction, "1/rad", "mu in exp(-mu angle - wobble length)", ZERO, NOT_NEGATIVE),
    NUMBER_FIELD(TendonRow, wobble, "1/m", "Loss for each metre; mu times the k of EN 1992", ZERO, NOT_NEGATIVE),
    NUMBER_FIELD(TendonRow, draw_in, "m", "Of the wedges, at each jacked end", ZERO, NOT_NEGATIVE),
    CHOICE_FIELD(TendonRow, bond, bonds, "How it is joined to the concrete", .fallback = "grouted"),
    LIFE_FIELDS(TendonRow),
    INTEGER_FIELD(TendonRow, turn, "In a stage the lowest is stressed first, and equals together", ZERO),
    REFERENCE_FIELD(TendonRow, grout_stage, "stages", "At whose end it is grouted; its own stage, if empty", OPTIONAL),
};
const Table frame_tendons = TABLE("tendons", TendonRow, tendon_fields, "Prestressing steel");

static const Field tendon_point_fields[] = {
    REFERENCE_FIELD(TendonPointRow, tendon, "tendons", "The tendon"),
    REFERENCE_FIELD(TendonPointRow, node, "nodes", "From which x is measured; the group's start, if empty", OPTIONAL),
    NUMBER_FIELD(TendonPointRow, x, "m", "Along the beams", ZERO),
    NUMBER_FIELD(TendonPointRow, y, "m", "To the left of their axis", ZERO),
    NUMBER_FIELD(TendonPointRow, z, "m", "Up from z_from", ZERO),
    CHOICE_FIELD(TendonPointRow, z_from, datums, "Where z is measured from", .fallback = "centroid"),
    NUMBER_FIELD(TendonPointRow, slope_y, "", "dy/dx there", OPTIONAL),
    NUMBER_FIELD(TendonPointRow, slope_z, "", "dz/dx there", OPTIONAL),
    CHOICE_FIELD(TendonPointRow, piece, pieces, "Its shape from the point before", .fallback = "straight"),
};
const Table frame_tendon_points = TABLE("tendon_points", TendonPointRow, tendon_point_fields, "Tendon profiles");

// ---- Loads

#define WHEN_FIELDS \
    LIFE_FIELDS(LoadRow), REFERENCE_FIELD(LoadRow, load_case, "load_cases", "In place of a stage", OPTIONAL)
#define TARGET_FIELD(column, table, ...) \
    { \
        .name = (column), .offset = offsetof(LoadRow, target), .type = FIELD_REFERENCE, .unit = "", .target = (table), \
        .meaning = __VA_ARGS__ \
    }

static const Field node_load_fields[] = {
    WHEN_FIELDS,
    TARGET_FIELD("node", "nodes", "Where it acts"),
    ITEM_FIELD(LoadRow, value[0], "fx", "kN", "Along x", ZERO),
    ITEM_FIELD(LoadRow, value[1], "fy", "kN", "Along y", ZERO),
    ITEM_FIELD(LoadRow, value[2], "fz", "kN", "Up", ZERO),
    ITEM_FIELD(LoadRow, value[3], "mx", "kN m", "About x", ZERO),
    ITEM_FIELD(LoadRow, value[4], "my", "kN m", "About y", ZERO),
    ITEM_FIELD(LoadRow, value[5], "mz", "kN m", "About z", ZERO),
    SWITCH_FIELD(LoadRow, as_mass, "1 if its downward force is also a mass", "0"),
};
const Table frame_node_loads = TABLE("node_loads", LoadRow, node_load_fields, "Forces and moments on nodes");

static const char *const load_axes[] = {"global", "local", "projected", NULL};

static const Field element_load_fields[] = {
    WHEN_FIELDS,
    TARGET_FIELD("element", "elements", "Every member, if this and element_group are empty", OPTIONAL),
    TEXT_FIELD(LoadRow, element_group, "Its members that are there at the time", OPTIONAL),
    ITEM_FIELD(LoadRow, value[0], "wx", "kN/m", "Along x", ZERO),
    ITEM_FIELD(LoadRow, value[1], "wy", "kN/m", "Along y", ZERO),
    ITEM_FIELD(LoadRow, value[2], "wz", "kN/m", "Along z", ZERO),
    CHOICE_FIELD(LoadRow, axes, load_axes, "projected is global, on the length seen from the load",
                 .fallback = "global"),
    ITEM_FIELD(LoadRow, value[3], "torque", "kN m/m", "About a beam's x", ZERO),
    ITEM_FIELD(LoadRow, weight[0], "weight_x", "", "Times the member's weight, along the global x", ZERO),
    ITEM_FIELD(LoadRow, weight[1], "weight_y", "", "Along the global y", ZERO),
    ITEM_FIELD(LoadRow, weight[2], "weight_z", "", "Up; -1 is its weight once more", ZERO),
    ITEM_FIELD(LoadRow, strain[0], "temperature", "degC", "Change at the axis", ZERO),
    ITEM_FIELD(LoadRow, strain[1], "gradient_y", "degC/m", "Warmer towards a beam's y", ZERO),
    ITEM_FIELD(LoadRow, strain[2], "gradient_z", "degC/m", "Warmer towards its top", ZERO),
    ITEM_FIELD(LoadRow, strain[3], "strain", "", "A free lengthening", ZERO),
    SWITCH_FIELD(LoadRow, as_mass, "1 if its downward force is also a mass", "0"),
};
const Table frame_element_loads = TABLE("element_loads", LoadRow, element_load_fields, "Loads over whole elements");

static const Field settlement_fields[] = {
    WHEN_FIELDS,
    TARGET_FIELD("support", "supports", "What moves"),
    ITEM_FIELD(LoadRow, value[0], "ux", "m", "Along its x", ZERO),
    ITEM_FIELD(LoadRow, value[1], "uy", "m", "Along its y", ZERO),
    ITEM_FIELD(LoadRow, value[2], "uz", "m", "Along its z: negative sinks", ZERO),
    ITEM_FIELD(LoadRow, value[3], "rx", "rad", "About its x", ZERO),
    ITEM_FIELD(LoadRow, value[4], "ry", "rad", "About its y", ZERO),
    ITEM_FIELD(LoadRow, value[5], "rz", "rad", "About its z", ZERO),
};
const Table frame_settlements = TABLE("settlements", LoadRow, settlement_fields, "Movements of supports");

// ---- Combinations and envelopes

static const Field combination_fields[] = {
    TEXT_FIELD(CombinationRow, name, "Its name"),
    REFERENCE_FIELD(CombinationRow, stage, "stages", "That of its load cases; the last, if empty", OPTIONAL),
    NUMBER_FIELD(CombinationRow, factor_elastic, "", "On the stages' own loads", .fallback = "1"),
    NUMBER_FIELD(CombinationRow, factor_prestress, "", "On the effects of stressing", .fallback = "1"),
    NUMBER_FIELD(CombinationRow, factor_creep, "", "On creep, shrinkage and relaxation", .fallback = "1"),
};
const Table frame_combinations = TABLE("combinations", CombinationRow, combination_fields, "Factored sums");

static const Field term_fields[] = {
    REFERENCE_FIELD(TermRow, combination, "combinations", "The combination"),
    TEXT_FIELD(TermRow, load_case, "A load case of its stage"),
    NUMBER_FIELD(TermRow, factor, "", "On that load case", .fallback = "1"),
};
const Table frame_combination_terms =
    TABLE("combination_terms", TermRow, term_fields, "The load cases of combinations");

static const Field envelope_fields[] = {
    TEXT_FIELD(EnvelopeRow, envelope, "Its name, on each of its rows"),
    REFERENCE_FIELD(EnvelopeRow, stage, "stages", "A stage; every one, if this and load_case are empty", OPTIONAL),
    TEXT_FIELD(EnvelopeRow, load_case, "A load case or combination", OPTIONAL),
};
const Table frame_envelopes = TABLE("envelopes", EnvelopeRow, envelope_fields, "What each envelope takes in");
