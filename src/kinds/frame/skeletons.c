// Gives springs and beams their hysteresis, from rows of `skeletons`.
#include "base/numbers.h"
#include "kinds/frame/dynamics_case.h"
#include "solvers/pier/skeleton.h"

#include <math.h>

enum { COMPONENT_MY = 6, COMPONENT_MZ };

const char *const skeleton_component_names[] = {"ux", "uy", "uz", "rx", "ry", "rz", "my", "mz", NULL};
static const char *const rule_names[] = {"bilinear", "takeda", "origin_oriented", NULL};

typedef struct SkeletonRow {
    const char *name, *element_group;
    int element, component, rule;
    double unloading_exponent;
    double crack_deformation, crack_force, yield_deformation, yield_force, ultimate_deformation, ultimate_force;
    double hardening, allowable_deformation;
    int pier_section, direction, motion_type;
    double compression, height, hinge_length;
} SkeletonRow;

const char *skeleton_deformation_unit(int component) {
    return component < FRAME_RX ? "m" : component < COMPONENT_MY ? "rad" : "1/m";
}

const char *skeleton_force_unit(int component) {
    return component < FRAME_RX ? "kN" : "kN m";
}

static const char *deformation_unit(const void *row) {
    return skeleton_deformation_unit(((const SkeletonRow *)row)->component);
}

static const char *force_unit(const void *row) {
    return skeleton_force_unit(((const SkeletonRow *)row)->component);
}

#define POINT_FIELD(member, unit, meaning) \
    NUMBER_FIELD(SkeletonRow, member, "", meaning, .optional = true, .range = RANGE_POSITIVE, .unit_for = (unit))

static const Field skeleton_fields[] = {
    TEXT_FIELD(SkeletonRow, name, "Its name"),
    REFERENCE_FIELD(SkeletonRow, element, "elements", "The spring or beam", .optional = true),
    TEXT_FIELD(SkeletonRow, element_group, "Or all of a group", .optional = true),
    CHOICE_FIELD(SkeletonRow, component, skeleton_component_names, "A spring's direction, or a beam's moment"),
    CHOICE_FIELD(SkeletonRow, rule, rule_names, "The hysteresis rule"),
    NUMBER_FIELD(SkeletonRow, unloading_exponent, "", "Takeda's", .fallback = "0.4", .range = RANGE_FRACTION),
    POINT_FIELD(crack_deformation, deformation_unit, "If empty, from the element's own stiffness"),
    POINT_FIELD(crack_force, force_unit, "If empty, the skeleton has two lines"),
    POINT_FIELD(yield_deformation, deformation_unit, "Of two lines: if empty, from the element's own stiffness"),
    POINT_FIELD(yield_force, force_unit, "The force or moment at yield"),
    POINT_FIELD(ultimate_deformation, deformation_unit, "With ultimate_force, it sets the slope after yield"),
    POINT_FIELD(ultimate_force, force_unit, "The force or moment at ultimate_deformation"),
    NUMBER_FIELD(SkeletonRow, hardening, "", "The slope after yield, as a share of the first", .optional = true,
                 .range = RANGE_FRACTION),
    POINT_FIELD(allowable_deformation, deformation_unit, "For hysteresis_results; a pier section's is the code's"),
    REFERENCE_FIELD(SkeletonRow, pier_section, "pier_sections", "Gives the points instead", .optional = true),
    CHOICE_FIELD(SkeletonRow, direction, pier_direction_names, "In which that section is pushed", .optional = true),
    CHOICE_FIELD(SkeletonRow, motion_type, motion_type_names, "Sets its ultimate point", .optional = true),
    NUMBER_FIELD(SkeletonRow, compression, "kN", "On that section, without its prestress", .optional = true),
    NUMBER_FIELD(SkeletonRow, height, "m", "Of the pier, which gives a spring its hinge length", .optional = true,
                 .range = RANGE_POSITIVE),
    NUMBER_FIELD(SkeletonRow, hinge_length, "m", "Given instead", .optional = true, .range = RANGE_POSITIVE),
};
const Table skeletons_table = TABLE("skeletons", SkeletonRow, skeleton_fields, "Springs and beams that yield");

static const Field skeleton_result_fields[] = {
    TEXT_FIELD(Skeleton, skeleton, "The row of skeletons"),
    TEXT_FIELD(Skeleton, element, "The spring or beam"),
    CHOICE_FIELD(Skeleton, component, skeleton_component_names, "What yields"),
    CHOICE_FIELD(Skeleton, rule, rule_names, "The hysteresis rule"),
    NUMBER_FIELD(Skeleton, crack_deformation, "", "In m, rad or 1/m", .optional = true),
    NUMBER_FIELD(Skeleton, crack_force, "", "In kN or kN m", .optional = true),
    NUMBER_FIELD(Skeleton, yield_deformation, "", "In m, rad or 1/m"),
    NUMBER_FIELD(Skeleton, yield_force, "", "In kN or kN m"),
    NUMBER_FIELD(Skeleton, ultimate_deformation, "", "In m, rad or 1/m", .optional = true),
    NUMBER_FIELD(Skeleton, ultimate_force, "", "In kN or kN m", .optional = true),
    NUMBER_FIELD(Skeleton, hardening, "", "The slope after yield, as a share of the first"),
    NUMBER_FIELD(Skeleton, allowable_deformation, "", "In m, rad or 1/m", .optional = true),
    NUMBER_FIELD(Skeleton, hinge_length, "m", "Of a spring from a pier section", .optional = true),
    NUMBER_FIELD(Skeleton, shear_capacity, "kN", "Of the pier section", .optional = true),
};
const Table skeleton_results_table =
    TABLE("skeleton_results", Skeleton, skeleton_result_fields, "The skeleton that each element was given");

static Status check_columns(Work *work, const SkeletonRow *row) {
    const bool has_points = !isnan(row->crack_deformation) || !isnan(row->crack_force) ||
                            !isnan(row->yield_deformation) || !isnan(row->yield_force) ||
                            !isnan(row->ultimate_deformation) || !isnan(row->ultimate_force) || !isnan(row->hardening);
    const bool has_length = !isnan(row->height) || !isnan(row->hinge_length);
    if (row->pier_section >= 0) {
        if (has_points)
            return FAIL(work, STATUS_INVALID, "give either a pier_section or the skeleton's points, not both");
        if (row->component < FRAME_RX)
            return FAIL(work, STATUS_INVALID, "a pier_section gives a moment: the component must be a rotation");
        if (row->motion_type < 0 || isnan(row->compression))
            return FAIL(work, STATUS_INVALID, "a pier_section needs its motion_type and its compression");
        if (!isnan(row->height) && !isnan(row->hinge_length))
            return FAIL(work, STATUS_INVALID, "give either a height or a hinge_length");
        if (has_length != (row->component < COMPONENT_MY))
            return FAIL(work, STATUS_INVALID, "a spring needs the pier's height or a hinge_length, and a beam neither");
        return STATUS_OK;
    }
    if (has_length || row->direction >= 0 || row->motion_type >= 0 || !isnan(row->compression))
        return FAIL(work, STATUS_INVALID,
                    "direction, motion_type, compression, height and hinge_length need a pier_section");
    if (isnan(row->yield_force))
        return FAIL(work, STATUS_INVALID, "give a yield_force or a pier_section");
    if (isnan(row->crack_force) && !isnan(row->crack_deformation))
        return FAIL(work, STATUS_INVALID, "crack_deformation needs a crack_force");
    if (!isnan(row->crack_force) && isnan(row->yield_deformation))
        return FAIL(work, STATUS_INVALID, "a skeleton that cracks needs its yield_deformation");
    if (!isnan(row->ultimate_force) && (isnan(row->ultimate_deformation) || !isnan(row->hardening)))
        return FAIL(work, STATUS_INVALID,
                    "ultimate_force needs ultimate_deformation, and takes the place of hardening");
    return STATUS_OK;
}

// Three lines go through cracking, first yield and ultimate; the bilinear rule takes the code's elastic-plastic curve.
// A hinge's rotation is the curvature times the hinge length.
static Status take_from_section(Work *work, const Case *current, const SkeletonRow *row, Skeleton *skeleton) {
    const PierSectionRow *sections = case_rows(current, &pier_sections_table).items;
    const PierSection *section = &sections[row->pier_section].section;
    const PierDirection direction = row->direction < 0 ? PIER_ALONG : (PierDirection)row->direction;
    const MotionType motion = (MotionType)row->motion_type;
    PierSkeleton points;
    TRY_IN(work, pier_skeleton(work, section, direction, motion, row->compression, &points), "pier section '%s'",
           sections[row->pier_section].name);
    TRY(pier_shear_capacity(work, section, direction, motion, &skeleton->shear_capacity));
    if (!isnan(row->height))
        skeleton->hinge_length = pier_hinge_length(section, direction, row->height);
    const double length = given_or(skeleton->hinge_length, 1);
    const SkeletonPoint yield = row->rule == RULE_BILINEAR ? points.yield : points.first_yield;
    if (row->rule != RULE_BILINEAR && points.cracking.moment < yield.moment) {
        skeleton->crack_deformation = points.cracking.curvature * length;
        skeleton->crack_force = points.cracking.moment;
    }
    skeleton->yield_deformation = yield.curvature * length;
    skeleton->yield_force = yield.moment;
    skeleton->ultimate_deformation = points.ultimate.curvature * length;
    skeleton->ultimate_force = points.ultimate.moment;
    if (isnan(row->allowable_deformation))
        skeleton->allowable_deformation =
            length * pier_allowable(section, motion, points.first_yield.curvature, points.ultimate.curvature);
    return STATUS_OK;
}

// Fills in what the skeleton leaves to the element's own `stiffness`.
static Status make_law(Work *work, const SkeletonRow *row, double stiffness, Skeleton *skeleton, Hysteresis *law) {
    const bool cracks = !isnan(skeleton->crack_force);
    double *first = cracks ? &skeleton->crack_deformation : &skeleton->yield_deformation;
    if (isnan(*first) && !(stiffness > 0))
        return FAIL(work, STATUS_INVALID, "it has no stiffness of its own in that direction: give %s_deformation",
                    cracks ? "crack" : "yield");
    if (isnan(*first))
        *first = (cracks ? skeleton->crack_force : skeleton->yield_force) / stiffness;
    const LoopPoint yield = {skeleton->yield_deformation, skeleton->yield_force};
    *law = (Hysteresis){.rule = (HysteresisRule)row->rule,
                        .crack = cracks ? (LoopPoint){*first, skeleton->crack_force} : yield,
                        .yield = yield,
                        .unloading_exponent = row->unloading_exponent};
    const double reach = skeleton->ultimate_deformation - yield.deformation;
    if (reach <= 0)
        return FAIL(work, STATUS_INVALID, "the ultimate deformation must lie beyond yield, at %g", yield.deformation);
    if (!isnan(skeleton->ultimate_force))
        law->hardening = (skeleton->ultimate_force - yield.force) / reach;
    else if (!isnan(row->hardening))
        law->hardening = row->hardening * hysteresis_stiffness(law);
    skeleton->ultimate_force = yield.force + law->hardening * reach;
    skeleton->hardening = law->hardening / hysteresis_stiffness(law);
    return hysteresis_check(work, law);
}

// The law of a beam stands for all that resists bending, and needs a plain elastic beam beneath it.
static Status check_plain_beam(Work *work, const FrameModel *model, int e, int component) {
    const FrameSection *section = model->elements[e].section;
    const int shear = component == FRAME_MY ? FRAME_VZ : FRAME_VY;
    const char *obstacle = section->concrete                           ? "a material that creeps, shrinks or ages"
                           : section->bar_count > 0                    ? "bars, which the skeleton already stands for"
                           : section->shear_area[shear - FRAME_VY] > 0 ? "a shear area"
                           : fabs(section->iyz) > 1e-12 * section->iy  ? "a section that is not symmetric"
                                                                       : NULL;
    for (int r = 0; r < model->release_count; r++)
        if (model->releases[r].element == e &&
            (model->releases[r].force == component || model->releases[r].force == shear))
            obstacle = "a release in that plane; use a spring for the hinge";
    for (int t = 0; t < model->tendon_count; t++)
        for (int k = 0; k < model->tendons[t].element_count; k++)
            if (model->tendons[t].elements[k] == e)
                obstacle = "a tendon, which the skeleton should stand for";
    return obstacle ? FAIL(work, STATUS_INVALID, "a beam with a skeleton cannot have %s", obstacle) : STATUS_OK;
}

static Status give_to_beam(Work *work, FrameRun *run, const SkeletonRow *row, int e, int component,
                           YieldingElement *own) {
    FrameElement *element = &run->elements[e];
    const double *from = run->model.nodes[element->node[0]].at, *to = run->model.nodes[element->node[1]].at;
    Hysteresis law;
    TRY(check_plain_beam(work, &run->model, e, component));
    own->section = *element->section;
    element->section = &own->section;
    double *inertia = component == FRAME_MY ? &own->section.iy : &own->section.iz;
    TRY(make_law(work, row, own->section.modulus * *inertia, &own->skeletons[component], &law));
    *inertia = hysteresis_stiffness(&law) / own->section.modulus;
    yielding_add_bending(&own->yielding, component, hypot(hypot(to[0] - from[0], to[1] - from[1]), to[2] - from[2]),
                         &law);
    return STATUS_OK;
}

static Status give_to_element(Work *work, Dynamics *dynamics, const SkeletonRow *row, const Skeleton *skeleton, int e) {
    FrameElement *element = &dynamics->run->elements[e];
    const bool bending = row->component >= COMPONENT_MY;
    const int component = bending ? row->component - COMPONENT_MY + FRAME_MY : row->component;
    if (element->type != (bending ? FRAME_BEAM : FRAME_SPRING))
        return FAIL(work, STATUS_INVALID, "the component %s is for a %s; springs take ux to rz, and beams my or mz",
                    skeleton_component_names[row->component], bending ? "beam" : "spring");
    if (!dynamics->yielding[e])
        NEW(work, dynamics->yielding[e], 1);
    YieldingElement *own = dynamics->yielding[e];
    if (own->skeletons[component].skeleton)
        return FAIL(work, STATUS_INVALID, "it already has the skeleton '%s' for that component",
                    own->skeletons[component].skeleton);
    own->skeletons[component] = *skeleton;
    own->skeletons[component].element = element->name;
    if (bending) {
        TRY(give_to_beam(work, dynamics->run, row, e, component, own));
    } else {
        Hysteresis law;
        TRY(make_law(work, row, element->spring[component], &own->skeletons[component], &law));
        element->spring[component] = hysteresis_stiffness(&law);
        yielding_add_spring(&own->yielding, component, &law);
    }
    element->law = &own->yielding.law;
    return case_add_row(work, dynamics->run->current, &skeleton_results_table, &own->skeletons[component]);
}

static Status apply_row(Work *work, Dynamics *dynamics, const SkeletonRow *row) {
    Skeleton skeleton = {.skeleton = row->name,
                         .component = row->component,
                         .rule = row->rule,
                         .crack_deformation = row->crack_deformation,
                         .crack_force = row->crack_force,
                         .yield_deformation = row->yield_deformation,
                         .yield_force = row->yield_force,
                         .ultimate_deformation = row->ultimate_deformation,
                         .ultimate_force = row->ultimate_force,
                         .allowable_deformation = row->allowable_deformation,
                         .hinge_length = row->hinge_length,
                         .shear_capacity = NAN};
    const int *elements;
    int count;
    TRY(check_columns(work, row));
    TRY(dynamics_elements(work, dynamics->run, row->element, row->element_group, &elements, &count));
    if (row->pier_section >= 0)
        TRY(take_from_section(work, dynamics->run->current, row, &skeleton));
    for (int k = 0; k < count; k++)
        TRY_IN(work, give_to_element(work, dynamics, row, &skeleton, elements[k]), "element '%s'",
               dynamics->run->elements[elements[k]].name);
    return STATUS_OK;
}

Status skeletons_prepare(Work *work, Dynamics *dynamics) {
    const Rows rows = case_rows(dynamics->run->current, &skeletons_table);
    const SkeletonRow *items = rows.items;
    if (rows.count > 0)
        NEW(work, dynamics->yielding, dynamics->run->model.element_count);
    for (int i = 0; i < rows.count; i++)
        TRY_IN(work, apply_row(work, dynamics, &items[i]), "skeletons '%s'", items[i].name);
    return STATUS_OK;
}
