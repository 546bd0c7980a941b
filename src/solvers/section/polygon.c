#include "solvers/section/polygon.h"

#include <math.h>

#define TOUCHING 1e-7 // of the polygon's size

static double distance_between(SectionPoint a, SectionPoint b) {
    return sqrt((a.y - b.y) * (a.y - b.y) + (a.z - b.z) * (a.z - b.z));
}

double distance_to_segment(SectionPoint point, SectionPoint from, SectionPoint to) {
    double dy = to.y - from.y, dz = to.z - from.z;
    double along = ((point.y - from.y) * dy + (point.z - from.z) * dz) / (dy * dy + dz * dz);
    along = along < 0 ? 0 : along > 1 ? 1 : along;
    return distance_between(point, (SectionPoint){from.y + along * dy, from.z + along * dz, 0});
}

static Status measure(Work *work, const SectionPoint *points, int count, double *size) {
    SectionPoint low = {INFINITY, INFINITY, 0}, high = {-INFINITY, -INFINITY, 0};
    for (int i = 0; i < count; i++) {
        if (!isfinite(points[i].y) || !isfinite(points[i].z))
            return FAIL(work, STATUS_INVALID, "point %d of the polygon needs both y and z", i + 1);
        low = (SectionPoint){fmin(low.y, points[i].y), fmin(low.z, points[i].z), 0};
        high = (SectionPoint){fmax(high.y, points[i].y), fmax(high.z, points[i].z), 0};
    }
    *size = distance_between(low, high);
    if (!(*size >= 1e-6 && *size <= 1e6))
        return FAIL(work, STATUS_INVALID, "the section is %g m across", *size);
    return STATUS_OK;
}

// A point that repeats the one before it, or that closes the ring, is dropped.
static Status add_ring(Work *work, const SectionPoint *points, int count, int ring, Polygon *polygon) {
    SectionPoint corners[SECTION_POINT_LIMIT];
    double near = TOUCHING * polygon->size, area = 0;
    int n = 0;
    for (int i = 0; i < count; i++)
        if (points[i].ring == ring && (n == 0 || distance_between(points[i], corners[n - 1]) > near))
            corners[n++] = points[i];
    while (n > 1 && distance_between(corners[0], corners[n - 1]) <= near)
        n--;
    if (n < 3)
        return ring ? FAIL(work, STATUS_INVALID, "hole %d needs at least three distinct points", ring)
                    : FAIL(work, STATUS_INVALID, "the outline (ring 0) needs at least three distinct points");
    for (int i = 2; i < n; i++)
        area += turn_of(corners[0], corners[i - 1], corners[i]);
    int first = polygon->count, step = (area > 0) == (ring == 0) ? 1 : n - 1;
    for (int i = 0; i < n; i++)
        polygon->edges[polygon->count++] =
            (PolygonEdge){corners[i * step % n], corners[(i + 1) * step % n], first + (i + n - 1) % n};
    return STATUS_OK;
}

// Every corner starts one edge, so testing each edge's start against the others finds all touching.
static Status check_crossings(Work *work, const Polygon *polygon) {
    for (int i = 0; i < polygon->count; i++)
        for (int j = 0; j < polygon->count; j++) {
            const PolygonEdge *a = &polygon->edges[i], *b = &polygon->edges[j];
            if (i == j || a->before == j)
                continue;
            double near = TOUCHING * polygon->size, flat = -near * near * near * near;
            bool touches = distance_to_segment(a->from, b->from, b->to) <= near;
            bool crosses = turn_of(a->from, a->to, b->from) * turn_of(a->from, a->to, b->to) < flat &&
                           turn_of(b->from, b->to, a->from) * turn_of(b->from, b->to, a->to) < flat;
            if (touches || crosses)
                return FAIL(work, STATUS_INVALID,
                            "the polygon's edge from (%g, %g) to (%g, %g) %s the one from (%g, %g) to (%g, %g)",
                            a->from.y, a->from.z, a->to.y, a->to.z, touches ? "touches" : "crosses", b->from.y,
                            b->from.z, b->to.y, b->to.z);
        }
    return STATUS_OK;
}

// How often the other rings wind round the point: 1 in the material.
static int winding_of_others(const Polygon *polygon, SectionPoint point) {
    int winding = 0;
    for (int i = 0; i < polygon->count; i++) {
        const PolygonEdge *edge = &polygon->edges[i];
        bool rises = edge->to.z > point.z;
        if (edge->from.ring != point.ring && rises != (edge->from.z > point.z) &&
            rises == (turn_of(edge->from, edge->to, point) > 0))
            winding += rises ? 1 : -1;
    }
    return winding;
}

Status polygon_build(Work *work, const SectionPoint *points, int count, Polygon *polygon) {
    if (count < 3 || count > SECTION_POINT_LIMIT)
        return FAIL(work, STATUS_INVALID, "the polygon has %d points; it needs from 3 to %d", count,
                    SECTION_POINT_LIMIT);
    *polygon = (Polygon){0};
    TRY(measure(work, points, count, &polygon->size));
    NEW(work, polygon->edges, count);
    TRY(add_ring(work, points, count, 0, polygon));
    for (int i = 0; i < count; i++) {
        int first = 0;
        while (points[first].ring != points[i].ring)
            first++;
        if (first == i && points[i].ring != 0)
            TRY(add_ring(work, points, count, points[i].ring, polygon));
    }
    TRY(check_crossings(work, polygon));
    for (int i = 0; i < polygon->count; i++) {
        SectionPoint corner = polygon->edges[i].from;
        if (corner.ring != 0 && winding_of_others(polygon, corner) != 1)
            return FAIL(work, STATUS_INVALID, "hole %d lies outside the outline, or inside another hole", corner.ring);
    }
    return STATUS_OK;
}
