// Sections and bars.
#include "kinds/frame/inputs.h"

#include <string.h>

enum { KEPT_SHAPES = 509 };

// A shape's torsion constant can take milliseconds, so shapes are kept from case to case.
typedef struct KeptShape {
    SectionShape shape;
    SectionProperties properties;
    SectionPoint *points; // the shape's, then the edge's
    int capacity;
} KeptShape;

typedef struct FrameCache {
    void *analyses;
    KeptShape shapes[KEPT_SHAPES];
} FrameCache;

static bool same_shape(const SectionShape *a, const SectionShape *b) {
    bool same = a->kind == b->kind && a->width == b->width && a->depth == b->depth && a->web == b->web &&
                a->top == b->top && a->bottom == b->bottom && a->top_width == b->top_width &&
                a->bottom_width == b->bottom_width && a->point_count == b->point_count;
    for (int p = 0; same && p < a->point_count; p++)
        same = a->points[p].y == b->points[p].y && a->points[p].z == b->points[p].z &&
               a->points[p].ring == b->points[p].ring;
    return same;
}

// The edge lasts only until the next call.
static Status find_properties(Work *work, KindCache *cache, int row, const SectionShape *shape,
                              SectionProperties *properties) {
    KeptShape *kept = &((FrameCache *)cache->data)->shapes[row % KEPT_SHAPES];
    if (kept->capacity && same_shape(&kept->shape, shape)) {
        *properties = kept->properties;
        return STATUS_OK;
    }
    TRY(section_properties(work, shape, properties));
    int count = shape->point_count + properties->edge_count;
    if (count > kept->capacity) {
        kept->points = arena_alloc(&cache->work.arena, 2 * (size_t)count, sizeof *kept->points);
        kept->capacity = kept->points ? 2 * count : 0;
    }
    if (!kept->points)
        return OUT_OF_MEMORY(work);
    for (int p = 0; p < count; p++)
        kept->points[p] = p < shape->point_count ? shape->points[p] : properties->edge[p - shape->point_count];
    kept->shape = *shape;
    kept->shape.points = kept->points;
    kept->properties = *properties;
    kept->properties.edge = kept->points + shape->point_count;
    return STATUS_OK;
}

static Status measure_shape(Work *work, FrameRun *run, int index, const SectionRow *row,
                            SectionProperties *properties) {
    SectionShape shape = {.kind = (SectionShapeKind)row->shape,
                          .width = given_or(row->width, 0),
                          .depth = given_or(row->depth, 0),
                          .web = given_or(row->web, 0),
                          .top = given_or(row->top, 0),
                          .bottom = given_or(row->bottom, 0),
                          .top_width = given_or(row->top_width, 0),
                          .bottom_width = given_or(row->bottom_width, 0)};
    Rows rows = case_rows(run->current, &frame_section_points);
    const SectionPointRow *corners = rows.items;
    SectionPoint *points = NULL;
    for (int p = 0; p < rows.count; p++)
        if (corners[p].section == index)
            PUSH(work, points, shape.point_count, (SectionPoint){corners[p].y, corners[p].z, corners[p].ring});
    shape.points = points;
    if (row->shape != SECTION_POLYGON && points)
        return FAIL(work, STATUS_INVALID, "it has section_points, so its shape must be 'polygon'");
    if (row->shape >= 0)
        return find_properties(work, case_cache(run->current), index, &shape, properties);
    if (shape.depth + shape.web + shape.top + shape.bottom + shape.top_width + shape.bottom_width > 0)
        return FAIL(work, STATUS_INVALID, "it has sizes but no shape");
    *properties = (SectionProperties){
        .area = NAN, .iy = NAN, .iz = NAN, .j = NAN, .top = NAN, .bottom = NAN, .drying_perimeter = NAN};
    return STATUS_OK;
}

// With no shape, `width` makes four corners.
static Status place_points(Work *work, const SectionRow *row, const SectionProperties *shape, SectionInput *input) {
    if (isnan(input->to_top) != isnan(input->to_bottom))
        return FAIL(work, STATUS_INVALID, "give both to_top and to_bottom, or neither");
    if (row->shape >= 0 && !(isnan(row->to_top) && isnan(row->to_bottom)))
        return FAIL(work, STATUS_INVALID, "to_top and to_bottom come from its shape");
    if (row->shape < 0 && !isnan(row->width) && isnan(row->to_top))
        return FAIL(work, STATUS_INVALID, "its width needs a shape, or to_top and to_bottom");
    int count = 2 + (row->shape >= 0 ? shape->edge_count : isnan(row->width) ? 0 : 4);
    SectionPoint *points;
    NEW(work, points, count);
    points[0].z = given_or(input->to_top, 0);
    points[1].z = -given_or(input->to_bottom, 0);
    for (int p = 2; p < count; p++)
        points[p] = row->shape >= 0 ? shape->edge[p - 2]
                                    : (SectionPoint){(p < 4 ? 0.5 : -0.5) * row->width, points[p % 2].z, 0};
    input->section.points = points;
    input->section.point_count = count;
    return STATUS_OK;
}

static Status read_section(Work *work, FrameRun *run, int index) {
    const SectionRow *rows = case_rows(run->current, &frame_sections).items, *row = &rows[index];
    const MaterialRow *material = (const MaterialRow *)case_rows(run->current, &frame_materials).items + row->material;
    SectionInput *input = &run->input->sections[index];
    SectionProperties shape;
    TRY(measure_shape(work, run, index, row, &shape));
    FrameSection *section = &input->section;
    *section = (FrameSection){
        .modulus = material->modulus,
        .shear_modulus = given_or(material->shear_modulus, material->modulus / (2 + 2 * material->poisson)),
        .expansion = material->expansion,
        .area = given_or(row->area, shape.area),
        .iy = given_or(row->iy, shape.iy),
        .iz = given_or(row->iz, shape.iz),
        .iyz = given_or(row->iyz, shape.iyz),
        .j = given_or(row->j, shape.j),
        .shear_area = {given_or(row->shear_area_y, 0), given_or(row->shear_area_z, 0)},
    };
    if (isnan(section->area))
        return FAIL(work, STATUS_INVALID, "give a shape or an area");
    if (section->iyz * section->iyz >= section->iy * section->iz)
        return FAIL(work, STATUS_INVALID, "iyz squared must be less than iy times iz");
    input->to_top = given_or(row->to_top, shape.top);
    input->to_bottom = given_or(row->to_bottom, shape.bottom);
    input->notional_size = given_or(row->notional_size, 2 * section->area / shape.drying_perimeter);
    input->weight = material->unit_weight * section->area;
    TRY(place_points(work, row, &shape, input));
    for (int k = index - 1; k >= 0 && k >= index - KEPT_SHAPES; k--) {
        if (rows[k].material == row->material && run->input->sections[k].notional_size == input->notional_size) {
            section->concrete = run->input->sections[k].section.concrete;
            return STATUS_OK;
        }
    }
    TRY_IN(work, frame_read_concrete(work, run, row->material, input->notional_size, &section->concrete),
           "material '%s'", material->name);
    return STATUS_OK;
}

Status frame_height(Work *work, const SectionInput *section, Datum datum, double *z) {
    *z += datum == FROM_TOP ? section->to_top : datum == FROM_BOTTOM ? -section->to_bottom : 0;
    return isnan(*z) ? FAIL(work, STATUS_INVALID, "z_from needs a section with a shape, or with to_top and to_bottom")
                     : STATUS_OK;
}

static Status read_bar(Work *work, FrameRun *run, const BarRow *row) {
    const MaterialRow *steel = (const MaterialRow *)case_rows(run->current, &frame_materials).items + row->material;
    SectionInput *input = &run->input->sections[row->section];
    FrameBar bar = {row->y, row->z, steel->modulus * row->area, steel->expansion},
             *bars = (FrameBar *)input->section.bars;
    TRY(frame_height(work, input, (Datum)row->z_from, &bar.z));
    if (bar.z > input->to_top + 1e-9 || bar.z < -input->to_bottom - 1e-9)
        return FAIL(work, STATUS_INVALID, "it lies %g m %s the centroid, outside its section", fabs(bar.z),
                    bar.z > 0 ? "above" : "below");
    if (frame_is_beside(&input->section, bar.y))
        return FAIL(work, STATUS_INVALID, "it lies at y = %g m, outside its section", bar.y);
    if (row->area > input->section.area)
        return FAIL(work, STATUS_INVALID, "its area of %g m2 is more than its section's", row->area);
    PUSH(work, bars, input->section.bar_count, bar);
    input->section.bars = bars;
    return STATUS_OK;
}

Status frame_read_sections(Work *work, FrameRun *run) {
    KindCache *cache = case_cache(run->current);
    if (!cache->data)
        cache->data = arena_alloc(&cache->work.arena, 1, sizeof(FrameCache));
    if (!cache->data)
        return OUT_OF_MEMORY(work);
    run->kept = &((FrameCache *)cache->data)->analyses;
    Rows sections = case_rows(run->current, &frame_sections), bars = case_rows(run->current, &frame_bars);
    NEW(work, run->input->sections, sections.count);
    for (int s = 0; s < sections.count; s++)
        TRY_IN(work, read_section(work, run, s), "section '%s'", ((const SectionRow *)sections.items)[s].name);
    for (int b = 0; b < bars.count; b++)
        TRY_IN(work, read_bar(work, run, (const BarRow *)bars.items + b), "bars, row %d", b + 1);
    return STATUS_OK;
}
