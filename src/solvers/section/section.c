#include "solvers/section/section.h"

#include "base/constants.h"
#include "solvers/section/polygon.h"

#include <math.h>
#include <stdlib.h>

enum { CIRCLE_POINTS = 72, SHAPE_POINTS = 12 };

// ---- Named shapes

static bool given(double size) {
    return size != 0 && !isnan(size);
}

static double given_or(double size, double otherwise) {
    return given(size) ? size : otherwise;
}

static Status check_sizes(Work *work, const SectionShape *shape) {
    // For each size in the order below: 'n' needed, 'm' may be given, '-' not used.
    static const struct {
        const char *name, *use;
    } shapes[] = {
        [SECTION_RECTANGLE] = {"rectangle", "nn-----"},
        [SECTION_HOLLOW_RECTANGLE] = {"hollow rectangle", "nnnnm--"},
        [SECTION_CIRCLE] = {"circle", "-nm----"},
        [SECTION_TEE] = {"T", "nnnn---"},
        [SECTION_BOX] = {"box", "nnnnmmm"},
        [SECTION_POLYGON] = {"polygon", "-------"},
    };
    static const char *const names[] = {"width",         "depth",     "web",         "top flange",
                                        "bottom flange", "top width", "bottom width"};
    const double sizes[] = {shape->width,  shape->depth,     shape->web,         shape->top,
                            shape->bottom, shape->top_width, shape->bottom_width};
    const char *name = shapes[shape->kind].name, *use = shapes[shape->kind].use;
    for (int i = 0; i < COUNT_OF(sizes); i++) {
        if (use[i] == '-' && given(sizes[i]))
            return FAIL(work, STATUS_INVALID, "a %s takes no %s%s", name, names[i],
                        shape->kind == SECTION_CIRCLE ? "; its depth is its diameter" : "");
        if ((use[i] == 'n' || given(sizes[i])) && !(sizes[i] > 0 && sizes[i] <= 1e6))
            return FAIL(work, STATUS_INVALID, "a %s needs a positive %s", name, names[i]);
    }
    if (shape->point_count > 0 && shape->kind != SECTION_POLYGON)
        return FAIL(work, STATUS_INVALID, "a %s takes no points; only a polygon does", name);
    return STATUS_OK;
}

// Adds a ring from the points of its right half, bottom to top.
static void add_mirrored(SectionPoint *points, int *count, const SectionPoint *half, int half_count) {
    for (int i = 0; i < half_count; i++)
        points[(*count)++] = half[i];
    for (int i = half_count - 1; i >= 0; i--)
        points[(*count)++] = (SectionPoint){-half[i].y, half[i].z, half[i].ring};
}

static Status outline_tee(Work *work, const SectionShape *shape, SectionPoint *points, int *count) {
    if (shape->web > shape->width || shape->top >= shape->depth)
        return FAIL(work, STATUS_INVALID,
                    "a T's web (%g m) must fit its width (%g m), and its flange (%g m) its depth (%g m)", shape->web,
                    shape->width, shape->top, shape->depth);
    double web = shape->web / 2, flange = shape->width / 2, soffit = shape->depth - shape->top;
    const SectionPoint half[] = {{web, 0, 0}, {web, soffit, 0}, {flange, soffit, 0}, {flange, shape->depth, 0}};
    add_mirrored(points, count, half, COUNT_OF(half));
    return STATUS_OK;
}

// A hollow rectangle is a box with upright webs and no cantilevers.
static Status outline_box(Work *work, const SectionShape *shape, SectionPoint *points, int *count) {
    double floor = given_or(shape->bottom, shape->top), soffit = shape->depth - shape->top, deck = shape->width / 2;
    double low = given_or(shape->bottom_width, shape->width) / 2, high = given_or(shape->top_width, 2 * low) / 2;
    if (floor >= soffit)
        return FAIL(work, STATUS_INVALID, "flanges of %g and %g m leave no cell in a depth of %g m", shape->top, floor,
                    shape->depth);
    if (high > deck)
        return FAIL(work, STATUS_INVALID, "the width over the webs, %g m, is more than the deck's %g m", 2 * high,
                    2 * deck);
    double cell_low = low + (high - low) * floor / soffit - shape->web, cell_high = high - shape->web;
    if (cell_low <= 0 || cell_high <= 0)
        return FAIL(work, STATUS_INVALID, "two webs of %g m leave no cell in a width of %g m", shape->web,
                    2 * fmin(low, high));
    const SectionPoint outer[] = {{low, 0, 0}, {high, soffit, 0}, {deck, soffit, 0}, {deck, shape->depth, 0}};
    const SectionPoint inner[] = {{cell_low, floor, 1}, {cell_high, soffit, 1}};
    add_mirrored(points, count, outer, COUNT_OF(outer));
    add_mirrored(points, count, inner, COUNT_OF(inner));
    return STATUS_OK;
}

// J = a b^3 (1/3 - 64 b / (pi^5 a) sum tanh(n pi a / 2 b) / n^5), over odd n
static double rectangle_torsion(double width, double depth) {
    double a = fmax(width, depth), b = fmin(width, depth), sum = 1.0045237627951396; // the sum of 1 / n^5
    for (int n = 1; n <= 7; n += 2)
        sum -= (1 - tanh(n * PI * a / (2 * b))) / (n * n * n * n * n);
    return a * b * b * b * (1.0 / 3 - 64 * b / (pow(PI, 5) * a) * sum);
}

static Status circle_properties(Work *work, const SectionShape *shape, SectionProperties *properties) {
    double outer = shape->depth / 2, inner = outer - given_or(shape->web, outer);
    if (inner < 0)
        return FAIL(work, STATUS_INVALID, "a wall of %g m is more than the circle's radius, %g m", shape->web, outer);
    SectionPoint *edge;
    NEW(work, edge, CIRCLE_POINTS);
    for (int i = 0; i < CIRCLE_POINTS; i++)
        edge[i] = (SectionPoint){outer * cos(2 * PI * i / CIRCLE_POINTS), outer * sin(2 * PI * i / CIRCLE_POINTS), 0};
    double area = PI * (outer - inner) * (outer + inner), inertia = area * (outer * outer + inner * inner) / 4;
    *properties = (SectionProperties){.area = area,
                                      .centroid_z = outer,
                                      .iy = inertia,
                                      .iz = inertia,
                                      .j = 2 * inertia,
                                      .perimeter = 2 * PI * outer,
                                      .inner_perimeter = 2 * PI * inner,
                                      .drying_perimeter = PI * (2 * outer + inner),
                                      .top = outer,
                                      .bottom = outer,
                                      .edge = edge,
                                      .edge_count = CIRCLE_POINTS};
    return STATUS_OK;
}

// ---- Polygons

// Finds the area and the centroid, and moves the origin there.
static void centre(Polygon *polygon, SectionProperties *properties) {
    SectionPoint origin = polygon->edges->from;
    double y = 0, z = 0;
    for (int i = 0; i < polygon->count; i++) {
        SectionPoint a = polygon->edges[i].from, b = polygon->edges[i].to;
        double area = turn_of(origin, a, b) / 2;
        properties->area += area;
        y += area * (a.y + b.y - 2 * origin.y) / 3;
        z += area * (a.z + b.z - 2 * origin.z) / 3;
    }
    y = origin.y + y / properties->area;
    z = origin.z + z / properties->area;
    properties->centroid_y = y = fabs(y) < 1e-13 * polygon->size ? 0 : y;
    properties->centroid_z = z;
    for (int i = 0; i < polygon->count; i++) {
        PolygonEdge *edge = &polygon->edges[i];
        edge->from.y -= y, edge->to.y -= y;
        edge->from.z -= z, edge->to.z -= z;
    }
}

static void integrate(const Polygon *polygon, SectionProperties *properties) {
    for (int i = 0; i < polygon->count; i++) {
        SectionPoint a = polygon->edges[i].from, b = polygon->edges[i].to;
        double cross = a.y * b.z - b.y * a.z;
        properties->iy += cross * (a.z * a.z + a.z * b.z + b.z * b.z) / 12;
        properties->iz += cross * (a.y * a.y + a.y * b.y + b.y * b.y) / 12;
        properties->iyz += cross * (2 * a.y * a.z + a.y * b.z + b.y * a.z + 2 * b.y * b.z) / 24;
        *(a.ring ? &properties->inner_perimeter : &properties->perimeter) += hypot(b.y - a.y, b.z - a.z);
        properties->top = fmax(properties->top, a.z);
        properties->bottom = fmax(properties->bottom, -a.z);
    }
    if (fabs(properties->iyz) < 1e-13 * (properties->iy + properties->iz))
        properties->iyz = 0;
    properties->drying_perimeter = properties->perimeter + properties->inner_perimeter / 2;
}

static int compare_points(const void *first, const void *second) {
    const SectionPoint *a = first, *b = second;
    return a->y != b->y ? (a->y > b->y) - (a->y < b->y) : (a->z > b->z) - (a->z < b->z);
}

// Andrew's monotone chain: the lower hull from left to right, then the upper one back.
static Status find_hull(Work *work, const Polygon *polygon, SectionProperties *properties) {
    SectionPoint sorted[SECTION_POINT_LIMIT], *hull;
    int n = polygon->count, count = 0;
    NEW(work, hull, 2 * n);
    for (int i = 0; i < n; i++)
        sorted[i] = polygon->edges[i].from;
    qsort(sorted, (size_t)n, sizeof *sorted, compare_points);
    for (int pass = 0; pass < 2; pass++) {
        int start = count;
        for (int i = 0; i < n; i++) {
            SectionPoint next = sorted[pass ? n - 1 - i : i];
            while (count >= start + 2 && turn_of(hull[count - 2], hull[count - 1], next) <= 0)
                count--;
            hull[count++] = next;
        }
        count--;
    }
    properties->edge = hull;
    properties->edge_count = count;
    return STATUS_OK;
}

Status section_properties(Work *work, const SectionShape *shape, SectionProperties *properties) {
    TRY(check_sizes(work, shape));
    if (shape->kind == SECTION_CIRCLE)
        return circle_properties(work, shape, properties);
    SectionPoint outline[SHAPE_POINTS];
    int count = 0;
    if (shape->kind == SECTION_RECTANGLE)
        add_mirrored(outline, &count, (SectionPoint[]){{shape->width / 2, 0, 0}, {shape->width / 2, shape->depth, 0}},
                     2);
    else if (shape->kind == SECTION_TEE)
        TRY(outline_tee(work, shape, outline, &count));
    else if (shape->kind != SECTION_POLYGON)
        TRY(outline_box(work, shape, outline, &count));
    Polygon polygon;
    TRY(polygon_build(work, count ? outline : shape->points, count ? count : shape->point_count, &polygon));
    *properties = (SectionProperties){0};
    centre(&polygon, properties);
    integrate(&polygon, properties);
    TRY(find_hull(work, &polygon, properties));
    if (shape->kind != SECTION_RECTANGLE)
        return polygon_torsion(work, &polygon, properties->iy + properties->iz, &properties->j);
    properties->j = rectangle_torsion(shape->width, shape->depth);
    return STATUS_OK;
}
