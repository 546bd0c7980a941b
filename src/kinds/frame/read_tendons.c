// Tendons, and the lines of beams that they run in.
#include "kinds/frame/inputs.h"
#include "numerics/vector.h"

#include <stdlib.h>

static const double least_twist_cosine = 0.85; // about 30 degrees

// A group's beams, end to end.
typedef struct Girder {
    int count;
    int *elements;
    bool *reversed;
    int *nodes;    // count + 1 of them
    double *start; // m along the line to each of those
} Girder;

typedef struct PointList {
    TendonPointRow *rows;
    int count;
} PointList;

static Status trace_girder(Work *work, const FrameRun *run, const GroupMember *members, int count, Girder *girder) {
    const ElementRow *rows = case_rows(run->current, &frame_elements).items;
    NEW(work, girder->elements, count);
    NEW(work, girder->nodes, count + 1);
    NEW(work, girder->start, count + 1);
    for (int k = 0; k < count; k++) {
        girder->elements[k] = members[k].element;
        if (rows[members[k].element].type != FRAME_BEAM)
            return FAIL(work, STATUS_INVALID, "element '%s' of its group is not a beam", rows[members[k].element].name);
    }
    TRY(frame_line_up(work, run, girder->elements, count, &girder->reversed));
    for (int k = 0; k < count; k++) {
        const ElementRow *row = &rows[girder->elements[k]];
        double chord[3];
        frame_drawn_chord(&run->model, &run->elements[girder->elements[k]], chord);
        girder->nodes[k] = girder->reversed[k] ? row->node2 : row->node1;
        girder->nodes[k + 1] = girder->reversed[k] ? row->node1 : row->node2;
        girder->start[k + 1] = girder->start[k] + vector_norm(chord);
    }
    girder->count = count;
    return STATUS_OK;
}

// The beam that x lies in.
static int beam_at(const Girder *girder, double x) {
    int low = 0, high = girder->count - 1;
    while (low < high) {
        int middle = (low + high + 1) / 2;
        if (girder->start[middle] <= x)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

static int compare_points(const void *first, const void *second) {
    double a = ((const TendonPointRow *)first)->x, b = ((const TendonPointRow *)second)->x;
    return (a > b) - (a < b);
}

// Measures every x from the girder's start, and sorts the points.
static Status locate_points(Work *work, const FrameRun *run, const Girder *girder, PointList *list) {
    double length = girder->start[girder->count];
    if (list->count < 2)
        return FAIL(work, STATUS_INVALID, "it needs at least two tendon_points");
    for (int p = 0; p < list->count; p++) {
        TendonPointRow *row = &list->rows[p];
        int k = 0;
        while (row->node >= 0 && k <= girder->count && girder->nodes[k] != row->node)
            k++;
        if (k > girder->count)
            return FAIL(work, STATUS_INVALID, "node '%s' is not on its group's beams",
                        run->model.nodes[row->node].name);
        row->x += girder->start[k];
        if (row->x < -1e-9 * length || row->x > (1 + 1e-9) * length)
            return FAIL(
                work, STATUS_INVALID,
                "a point lies at x = %.9g m, but its group's beams run from 0 to %.9g m; a point may name a node",
                row->x, length);
        row->x = fmin(fmax(row->x, 0), length);
    }
    qsort(list->rows, (size_t)list->count, sizeof *list->rows, compare_points);
    return STATUS_OK;
}

static const SectionInput *section_of(const FrameRun *run, int element) {
    return &run->input->sections[((const ElementRow *)case_rows(run->current, &frame_elements).items)[element].section];
}

// Where the section changes, the profile is smooth as seen from one edge, and steps as seen from the centroids. That
// edge is the top if a point is measured from it, or else the bottom if one is.
static Status find_rises(Work *work, const FrameRun *run, const PointList *list, FrameTendon *tendon) {
    Datum datum = FROM_CENTROID;
    for (int p = 0; p < list->count; p++)
        if (datum != FROM_TOP && list->rows[p].z_from != FROM_CENTROID)
            datum = (Datum)list->rows[p].z_from;
    double *rise;
    NEW(work, rise, tendon->element_count);
    for (int k = 0; k < tendon->element_count; k++)
        TRY(frame_height(work, section_of(run, tendon->elements[k]), datum, &rise[k]));
    for (int k = tendon->element_count - 1; k >= 0; k--)
        rise[k] -= rise[0];
    tendon->rise = rise;
    return STATUS_OK;
}

// A tendon off the axis would jump across the section where one beam's y and z are turned against the next one's.
static Status check_beams(Work *work, const FrameRun *run, const FrameTendon *tendon) {
    bool off_axis = false;
    for (int p = 0; p < tendon->point_count; p++)
        off_axis |= tendon->points[p].y != 0 || tendon->points[p].z != 0;
    for (int k = 0; k < tendon->element_count; k++) {
        const FrameElement *beam = &run->elements[tendon->elements[k]];
        if (tendon->area > beam->section->area)
            return FAIL(work, STATUS_INVALID, "its area of %g m2 is more than that of element '%s'", tendon->area,
                        beam->name);
        if (k == 0 || !off_axis)
            continue;
        // cos(twist) = (y . y' + z . z') / (1 + x . x')
        const FrameElement *before = &run->elements[tendon->elements[k - 1]];
        double sense = tendon->reversed[k] == tendon->reversed[k - 1] ? 1 : -1, along[3];
        for (int i = 0; i < 3; i++)
            along[i] = (i < 2 ? sense : 1) * vector_dot(beam->axes[i], before->axes[i], 3);
        if (along[1] + along[2] < least_twist_cosine * (1 + along[0]))
            return FAIL(work, STATUS_INVALID,
                        "the y and z of element '%s' are turned against those of '%s': give both the same up_x, up_y "
                        "and up_z",
                        beam->name, before->name);
    }
    return STATUS_OK;
}

static Status read_profile(Work *work, FrameRun *run, const Girder *girder, PointList *list, FrameTendon *tendon,
                           double *start) {
    TRY(locate_points(work, run, girder, list));
    double near = 1e-9 * girder->start[girder->count];
    int first = beam_at(girder, list->rows[0].x + near), last = beam_at(girder, list->rows[list->count - 1].x - near);
    if (last < first)
        return FAIL(work, STATUS_INVALID, "its points all lie at one x");
    tendon->elements = girder->elements + first;
    tendon->reversed = girder->reversed + first;
    tendon->element_count = last - first + 1;
    TRY(find_rises(work, run, list, tendon));
    TendonPoint *points;
    NEW(work, points, list->count);
    *start = girder->start[first];
    for (int p = 0; p < list->count; p++) {
        const TendonPointRow *row = &list->rows[p];
        double x = fmin(fmax(row->x, *start), girder->start[last + 1]);
        int k = beam_at(girder, x - near);
        k = k < first ? first : k > last ? last : k;
        points[p] = (TendonPoint){x - *start, row->y, row->z, row->slope_y, row->slope_z, (TendonPiece)row->piece};
        TRY(frame_height(work, section_of(run, girder->elements[k]), (Datum)row->z_from, &points[p].z));
        points[p].z -= tendon->rise[k - first];
        if (hypot(points[p].y, points[p].z) > girder->start[girder->count])
            return FAIL(work, STATUS_INVALID, "its point at x = %g m lies %g m from the axis, far outside its beams",
                        row->x, hypot(points[p].y, points[p].z));
    }
    tendon->points = points;
    tendon->point_count = list->count;
    return check_beams(work, run, tendon);
}

static Status read_times(Work *work, const FrameRun *run, const TendonRow *row, FrameTendon *tendon) {
    TRY(frame_life(work, run, row->stage, row->remove_stage, &tendon->life));
    if (row->bond != BOND_GROUTED && row->grout_stage >= 0)
        return FAIL(work, STATUS_INVALID, "only a grouted tendon has a grout_stage");
    tendon->grouted = row->bond == BOND_UNBONDED ? FRAME_NEVER
                      : row->grout_stage < 0     ? tendon->life.from
                                                 : row->grout_stage;
    if (tendon->grouted < tendon->life.from)
        return FAIL(work, STATUS_INVALID, "it is grouted before it is stressed");
    for (int k = 0; k < tendon->element_count; k++) {
        const FrameElement *element = &run->elements[tendon->elements[k]];
        if (element->life.from > tendon->life.from)
            return FAIL(work, STATUS_INVALID, "it is stressed in stage '%s', before its element '%s' is there",
                        run->model.stages[tendon->life.from].name, element->name);
        if (element->life.until < tendon->life.until)
            return FAIL(work, STATUS_INVALID,
                        "its element '%s' is removed in stage '%s': give the tendon a remove_stage", element->name,
                        run->model.stages[element->life.until].name);
    }
    return STATUS_OK;
}

static Status read_steel(Work *work, const FrameRun *run, const TendonRow *row, FrameTendon *tendon) {
    const MaterialRow *steel = (const MaterialRow *)case_rows(run->current, &frame_materials).items + row->material;
    if (isnan(row->force) == isnan(row->stress))
        return FAIL(work, STATUS_INVALID, "give either its force or its stress");
    double force = given_or(row->force, row->stress * row->area);
    if (force > steel->strength * row->area || force > 0.05 * steel->modulus * row->area)
        return FAIL(work, STATUS_INVALID, "%g kN on %g m2 would break it", force, row->area);
    if (row->bond == BOND_PRETENSIONED && row->friction + row->wobble + row->draw_in > 0)
        return FAIL(work, STATUS_INVALID, "a pretensioned tendon has no friction, wobble or draw_in");
    *tendon = (FrameTendon){
        .name = row->name,
        .jacking = {(TendonEnds)row->jack, force, steel->modulus * row->area, row->friction, row->wobble, row->draw_in},
        .area = row->area,
        .expansion = steel->expansion,
        .relaxation = {steel->relaxation < 0 ? RELAXATION_NONE : (RelaxationKind)steel->relaxation,
                       steel->relaxation_loss, steel->strength},
        .turn = row->turn,
        .pretensioned = row->bond == BOND_PRETENSIONED,
    };
    if (steel->relaxation < 0 && steel->relaxation_loss > 0)
        return FAIL(work, STATUS_INVALID, "material '%s' has a relaxation_loss but no relaxation law", steel->name);
    TRY_IN(work, relaxation_check(work, &tendon->relaxation), "material '%s'", steel->name);
    return STATUS_OK;
}

static Status read_tendon(Work *work, FrameRun *run, const TendonRow *row, Girder *girders, PointList *points,
                          FrameTendon *tendon) {
    const GroupMember *members;
    int count;
    TRY(read_steel(work, run, row, tendon));
    TRY(frame_group(work, run, row->element_group, &members, &count));
    Girder *girder = &girders[members - run->input->grouped];
    if (!girder->count)
        TRY(trace_girder(work, run, members, count, girder));
    TRY(read_profile(work, run, girder, points, tendon, &run->input->tendon_starts[run->model.tendon_count]));
    TRY(read_times(work, run, row, tendon));
    run->model.tendon_count += row->area > 0;
    return STATUS_OK;
}

Status frame_read_tendons(Work *work, FrameRun *run) {
    Rows rows = case_rows(run->current, &frame_tendons), point_rows = case_rows(run->current, &frame_tendon_points);
    if (rows.count == 0)
        return STATUS_OK;
    FrameTendon *tendons;
    Girder *girders; // by a group's first place in input->grouped
    PointList *points;
    NEW(work, tendons, rows.count);
    NEW(work, girders, run->input->grouped_count);
    NEW(work, points, rows.count);
    NEW(work, run->input->tendon_starts, rows.count);
    for (int p = 0; p < point_rows.count; p++) {
        const TendonPointRow *row = (const TendonPointRow *)point_rows.items + p;
        PUSH(work, points[row->tendon].rows, points[row->tendon].count, *row);
    }
    run->model.tendons = tendons;
    for (int t = 0; t < rows.count; t++) {
        const TendonRow *row = (const TendonRow *)rows.items + t;
        TRY_IN(work, read_tendon(work, run, row, girders, &points[t], &tendons[run->model.tendon_count]), "tendon '%s'",
               row->name);
    }
    return STATUS_OK;
}
