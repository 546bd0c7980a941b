// Nodes and elements.
#include "base/constants.h"
#include "kinds/frame/inputs.h"
#include "numerics/vector.h"

#include <string.h>

enum { ELEMENT_LIMIT = 200000 };

// Exact at right angles, so that a bearing turned by one holds nothing along the other axis.
static double snapped(double value) {
    return fabs(value) < 1e-14 ? 0 : value;
}

// A round number that is more than a whole turn was meant in degrees.
static Status check_radians(Work *work, const char *column, double angle) {
    if (fabs(angle) > 2 * PI && fmod(angle, 0.5) == 0)
        return FAIL(work, STATUS_INVALID, "its %s is %g rad: for degrees write '%g deg'", column, angle, angle);
    return STATUS_OK;
}

Status frame_axes_by_angles(Work *work, double angle, double slope, double axes[3][3]) {
    TRY(check_radians(work, "angle", angle));
    if (fabs(slope) > PI / 2 + 1e-4)
        return FAIL(work, STATUS_INVALID, "its slope is %g rad, which is past the vertical: for degrees write '%g deg'",
                    slope, slope);
    double c = snapped(cos(angle)), s = snapped(sin(angle)), level = snapped(cos(slope)), rise = snapped(sin(slope));
    memcpy(axes, (double[3][3]){{level * c, level * s, rise}, {-s, c, 0}, {-rise * c, -rise * s, level}},
           3 * sizeof *axes);
    return STATUS_OK;
}

// z is the most upward, or leans to `up`; a vertical member's y is the global y.
static Status orient_member(Work *work, const ElementRow *row, const double chord[3], double axes[3][3]) {
    double length = vector_norm(chord), up[3];
    bool given = !isnan(row->up[0]) || !isnan(row->up[1]) || !isnan(row->up[2]);
    for (int k = 0; k < 3; k++) {
        axes[0][k] = chord[k] / length;
        up[k] = given ? given_or(row->up[k], 0) : k == 2;
    }
    vector_cross(up, axes[0], axes[1]);
    if (!(vector_norm(axes[1]) > 1e-6 * vector_norm(up))) {
        if (given)
            return FAIL(work, STATUS_INVALID, "up_x, up_y and up_z must point away from its axis");
        vector_cross(axes[0], (double[3]){0, 1, 0}, up);
        vector_cross(up, axes[0], axes[1]);
    }
    vector_scale(axes[1], 1 / vector_norm(axes[1]), 3);
    vector_cross(axes[0], axes[1], axes[2]);
    if (!isnan(row->roll)) {
        TRY(check_radians(work, "roll", row->roll));
        vector_scale(axes[1], snapped(cos(row->roll)), 3);
        vector_add(axes[1], snapped(sin(row->roll)), axes[2], 3);
        vector_cross(axes[0], axes[1], axes[2]);
    }
    return STATUS_OK;
}

static bool any_given(const double *values, int count) {
    for (int k = 0; k < count; k++)
        if (!isnan(values[k]))
            return true;
    return false;
}

// A cell that the element's type does not read is a mistake.
static Status check_cells(Work *work, const ElementRow *row) {
    enum {
        BEAM = 1 << FRAME_BEAM,
        BAR = 1 << FRAME_TRUSS | 1 << FRAME_TIE | 1 << TYPE_STRUT,
        CABLE = 1 << FRAME_CATENARY,
        SPRING = 1 << FRAME_SPRING
    };
    const struct {
        bool given;
        unsigned types;
        const char *name;
    } cells[] = {
        {row->section >= 0, BEAM | BAR | CABLE, "section"},
        {!isnan(row->weight) || !isnan(row->mass), BEAM | BAR | CABLE, "weight or mass"},
        {!isnan(row->age) || !isnan(row->cast_day), BEAM | BAR | CABLE, "age or cast_day"},
        {!isnan(row->force), BEAM | BAR | CABLE, "force"},
        {!isnan(row->length), BAR | CABLE, "length"},
        {!isnan(row->sag) || !isnan(row->horizontal_force), CABLE, "sag or horizontal_force"},
        {!isnan(row->roll) || any_given(row->up, 3), BEAM, "roll or up direction"},
        {any_given(row->spring, 6), SPRING, "spring stiffness"},
        {!isnan(row->angle) || !isnan(row->slope), SPRING, "angle or slope"},
        {row->fit == FRAME_JACKED, BEAM | BAR, "fit 'jacked'"},
        {row->fit == FRAME_FABRICATED, BEAM | BAR | CABLE | SPRING, "fit 'fabricated'"},
    };
    const char *type = frame_elements.fields[1].choices[row->type];
    for (int k = 0; k < COUNT_OF(cells); k++)
        if (cells[k].given && !(cells[k].types >> row->type & 1))
            return FAIL(work, STATUS_INVALID, "its type '%s' takes no %s", type, cells[k].name);
    if ((BEAM | BAR | CABLE) >> row->type & 1 && row->section < 0)
        return FAIL(work, STATUS_INVALID, "a %s needs a section", type);
    if (row->node2 < 0 && row->type != FRAME_SPRING)
        return FAIL(work, STATUS_INVALID, "node2 is empty");
    if (row->node1 == row->node2)
        return FAIL(work, STATUS_INVALID, "node1 and node2 are the same");
    if (!isnan(row->force) + !isnan(row->length) + !isnan(row->sag) + !isnan(row->horizontal_force) > 1)
        return FAIL(work, STATUS_INVALID, "give only one of force, length, sag and horizontal_force");
    if (row->fit == FRAME_JACKED && isnan(row->force))
        return FAIL(work, STATUS_INVALID, "fit 'jacked' needs a force");
    if (row->force < 0 && (row->type == FRAME_TIE || row->type == FRAME_CATENARY))
        return FAIL(work, STATUS_INVALID, "a %s cannot start in compression", type);
    if (row->force > 0 && row->type == TYPE_STRUT)
        return FAIL(work, STATUS_INVALID, "a strut cannot start in tension: its force is negative");
    if (!isnan(row->age) && !isnan(row->cast_day))
        return FAIL(work, STATUS_INVALID, "give age or cast_day, not both");
    return STATUS_OK;
}

// In a plane model a beam needs only the stiffness that it uses; the rest is filled in. A beam whose section has no
// edges reports no stress.
static Status fit_beam_section(Work *work, const FrameRun *run, const SectionInput *input, FrameElement *element) {
    const FrameSection *given = &input->section;
    if (!isnan(given->iy + given->iz + given->j + input->to_top))
        return STATUS_OK;
    FrameSection *section;
    NEW(work, section, 1);
    *section = *given;
    element->section = section;
    if (isnan(input->to_top))
        section->point_count = 0;
    if (run->model.plane != FRAME_SPACE) {
        int normal = frame_plane_normal(run->model.plane);
        double used = fabs(element->axes[1][normal]) > 1 - 1e-12   ? given->iy
                      : fabs(element->axes[2][normal]) > 1 - 1e-12 ? given->iz
                                                                   : NAN;
        section->iy = given_or(given->iy, used);
        section->iz = given_or(given->iz, used);
        section->j = given_or(given->j, used);
    }
    if (isnan(section->iy + section->iz + section->j))
        return FAIL(work, STATUS_INVALID, "a beam's section needs a shape, or %s",
                    run->model.plane == FRAME_SPACE ? "iy, iz and j" : "the second moment that it bends by");
    return STATUS_OK;
}

static Status read_member(Work *work, FrameRun *run, const ElementRow *row, int e) {
    const SectionInput *input = &run->input->sections[row->section];
    FrameElement *element = &run->elements[e];
    double chord[3], day = run->model.stages[element->life.from].day;
    frame_drawn_chord(&run->model, element, chord);
    if (!(vector_norm(chord) > 1e-9 && vector_norm(chord) < 1e9))
        return FAIL(work, STATUS_INVALID, "its length is %g m", vector_norm(chord));
    TRY(orient_member(work, row, chord, element->axes));
    element->section = &input->section;
    element->cast_day = given_or(row->cast_day, day - given_or(row->age, 28));
    if (element->cast_day > day)
        return FAIL(work, STATUS_INVALID, "it is cast on day %g, after its stage on day %g", element->cast_day, day);
    run->input->weights[e] = given_or(row->weight, input->weight);
    element->weight = run->input->weights[e] * run->input->parameters->gravity_factor;
    element->mass = given_or(row->mass, run->input->weights[e] / GRAVITY);
    if (row->type == FRAME_CATENARY && !run->model.large)
        return FAIL(work, STATUS_INVALID, "a catenary needs the parameter large_displacement set to 1");
    if (row->type == FRAME_CATENARY && (input->section.concrete || input->section.bar_count))
        return FAIL(work, STATUS_INVALID, "a catenary cannot creep or hold bars: use ties or beams");
    return row->type == FRAME_BEAM ? fit_beam_section(work, run, input, element) : STATUS_OK;
}

static bool has_offset(const ElementRow *row, int end) {
    return vector_peak(row->offset[end], 3) > 0;
}

// An offset end is a node of its own, on a rigid link.
static Status read_element(Work *work, FrameRun *run, FrameNode *nodes, const ElementRow *row, int e) {
    FrameModel *model = &run->model;
    FrameElement *element = &run->elements[e];
    TRY(check_cells(work, row));
    *element = (FrameElement){.name = row->name,
                              .type = row->type == TYPE_STRUT ? FRAME_TIE : (FrameElementType)row->type,
                              .pushes = row->type == TYPE_STRUT,
                              .node = {row->node1, row->node2},
                              .fit = (FrameFit)row->fit,
                              .force = row->force,
                              .length = row->length,
                              .sag = row->sag,
                              .horizontal = row->horizontal_force};
    TRY(frame_life(work, run, row->stage, row->remove_stage, &element->life));
    for (int end = 0; end < 2; end++) {
        if (!has_offset(row, end))
            continue;
        if (element->node[end] < 0)
            return FAIL(work, STATUS_INVALID, "it has an offset from node2, which is empty");
        nodes[model->node_count] = nodes[element->node[end]];
        vector_add(nodes[model->node_count].at, 1, row->offset[end], 3);
        run->elements[model->element_count++] = (FrameElement){.name = row->name,
                                                               .type = FRAME_RIGID,
                                                               .node = {element->node[end], model->node_count},
                                                               .life = element->life};
        element->node[end] = model->node_count++;
    }
    if (row->section >= 0)
        return read_member(work, run, row, e);
    TRY(frame_axes_by_angles(work, given_or(row->angle, 0), given_or(row->slope, 0), element->axes));
    for (int k = 0; k < 6; k++)
        element->spring[k] = given_or(row->spring[k], 0);
    return STATUS_OK;
}

Status frame_read_elements(Work *work, FrameRun *run) {
    Rows node_rows = case_rows(run->current, &frame_nodes), element_rows = case_rows(run->current, &frame_elements);
    const ElementRow *rows = element_rows.items;
    FrameInput *input = run->input;
    int count = element_rows.count, offsets = 0;
    if (count == 0)
        return FAIL(work, STATUS_INVALID, "the model has no elements");
    if (count > ELEMENT_LIMIT || node_rows.count > ELEMENT_LIMIT)
        return FAIL(work, STATUS_INVALID, "there are %d nodes and %d elements, and the limit is %d of each",
                    node_rows.count, count, ELEMENT_LIMIT);
    for (int e = 0; e < count; e++)
        offsets += has_offset(&rows[e], 0) + has_offset(&rows[e], 1);
    FrameNode *nodes;
    NEW(work, nodes, node_rows.count + offsets);
    NEW(work, run->elements, count + offsets);
    NEW(work, run->groups, count + offsets);
    NEW(work, input->weights, count);
    run->model.nodes = memcpy(nodes, node_rows.items, (size_t)node_rows.count * sizeof *nodes);
    run->model.elements = run->elements;
    run->model.node_count = input->node_count = node_rows.count;
    run->model.element_count = input->element_count = count;
    for (int e = 0; e < count; e++) {
        TRY_IN(work, read_element(work, run, nodes, &rows[e], e), "element '%s'", rows[e].name);
        run->groups[e] = rows[e].element_group;
    }
    return frame_sort_groups(work, run);
}

Status frame_check_springs(Work *work, const FrameRun *run) {
    const Rows rows = case_rows(run->current, &frame_elements);
    for (int e = 0; e < rows.count; e++) {
        const ElementRow *row = (const ElementRow *)rows.items + e;
        if (row->type == FRAME_SPRING && !any_given(row->spring, 6) && !run->elements[e].law)
            return FAIL(work, STATUS_INVALID, "spring '%s' has no stiffness: give some of kx to krz, or a skeleton",
                        row->name);
    }
    return STATUS_OK;
}
