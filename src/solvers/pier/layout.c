#include "solvers/pier/layout.h"

#include "base/constants.h"
#include "base/numbers.h"

#include <math.h>

double outline_area(const Outline *outline) {
    return (outline->shape == PIER_CIRCLE ? PI : 4) * outline->half_depth * outline->half_width;
}

void outline_above(const Outline *outline, double y, double *area, double *moment) {
    double r = outline->half_depth;
    y = y > r ? r : y < -r ? -r : y;
    if (outline->shape == PIER_RECTANGLE || r == 0) {
        *area = 2 * outline->half_width * (r - y);
        *moment = *area * (r + y) / 2;
        return;
    }
    double half_chord = sqrt((r - y) * (r + y));
    *area = r * r * acos(y / r) - y * half_chord;
    *moment = 2.0 / 3 * half_chord * half_chord * half_chord;
}

int ring_count(const SteelRing *ring) {
    if (ring->area == 0)
        return 0;
    return ring->outline.shape == PIER_CIRCLE ? ring->on_width : 2 * (ring->on_width + ring->on_depth) - 4;
}

int ring_layer_count(const SteelRing *ring) {
    if (ring->area == 0)
        return 0;
    return ring->outline.shape == PIER_CIRCLE ? ring->on_width / 2 + 1 : ring->on_depth;
}

// A circle has a bar at the bottom, where the tension is greatest.
SteelLayer ring_layer(const SteelRing *ring, int layer) {
    int from_bottom = ring_layer_count(ring) - 1 - layer;
    if (ring->outline.shape == PIER_CIRCLE) {
        bool alone = from_bottom == 0 || 2 * from_bottom == ring->on_width;
        return (SteelLayer){-ring->outline.half_depth * cos(2 * PI * from_bottom / ring->on_width),
                            (alone ? 1 : 2) * ring->area};
    }
    return (SteelLayer){ring->outline.half_depth * (from_bottom - layer) / (ring->on_depth - 1),
                        (layer == 0 || from_bottom == 0 ? ring->on_width : 2) * ring->area};
}

void ring_position(const SteelRing *ring, int bar, double *x, double *y) {
    const Outline *outline = &ring->outline;
    if (outline->shape == PIER_CIRCLE) {
        *x = outline->half_depth * sin(2 * PI * bar / ring->on_width);
        *y = -outline->half_depth * cos(2 * PI * bar / ring->on_width);
        return;
    }
    // Each bar has a twin on the opposite face.
    double side = bar % 2 ? 1 : -1;
    int pair = bar / 2;
    bool on_width = pair < ring->on_width;
    *x = outline->half_width * (on_width ? 2.0 * pair / (ring->on_width - 1) - 1 : side);
    *y = outline->half_depth * (on_width ? side : 2.0 * (pair - ring->on_width + 1) / (ring->on_depth - 1) - 1);
}

double layout_bar_area(const PierLayout *layout) {
    double area = 0;
    for (int k = 0; k < layout->ring_count; k++)
        area += ring_count(&layout->bars[k]) * layout->bars[k].area;
    return area;
}

double layout_tendon_area(const PierLayout *layout) {
    return ring_count(&layout->tendons) * layout->tendons.area;
}

static Outline outline_of(PierShape shape, PierDirection direction, double width, double depth, double diameter) {
    if (shape == PIER_CIRCLE)
        return (Outline){shape, diameter / 2, diameter / 2};
    return direction == PIER_ALONG ? (Outline){shape, depth / 2, width / 2} : (Outline){shape, width / 2, depth / 2};
}

static Outline inset(Outline outline, double distance) {
    return (Outline){outline.shape, outline.half_depth - distance, outline.half_width - distance};
}

static SteelRing ring_of(Outline outline, PierDirection direction, int width, int depth, int circle, double area) {
    if (outline.shape == PIER_CIRCLE)
        return (SteelRing){outline, circle, circle, area};
    return direction == PIER_ALONG ? (SteelRing){outline, width, depth, area}
                                   : (SteelRing){outline, depth, width, area};
}

// prestress x concrete area = tendon stress x tendons' area: any two give the third.
static void place_tendons(const PierSection *s, PierDirection direction, PierLayout *layout) {
    Outline outer = layout->outer, hollow = layout->hollow;
    Outline outline = inset(outer, given_or(s->tendon_cover, 2 * s->cover));
    if (isnan(s->tendon_cover) && outline_area(&hollow) > 0)
        outline =
            (Outline){s->shape, (outer.half_depth + hollow.half_depth) / 2, (outer.half_width + hollow.half_width) / 2};
    SteelRing ring = ring_of(outline, direction, s->tendons_width, s->tendons_depth, s->tendons_circle, 1);
    double force_each = s->prestress * layout->area / ring_count(&ring);
    double stress = given_or(s->tendon_stress, s->tendon_stress_ratio * s->tendon_strength);
    if (isnan(s->tendon_area)) {
        ring.area = force_each / stress;
    } else {
        ring.area = s->tendon_area;
        stress = isnan(s->prestress) ? stress : force_each / ring.area;
    }
    layout->tendons = ring;
    layout->tendon_stress = stress;
}

PierLayout pier_layout(const PierSection *s, PierDirection direction) {
    PierLayout layout = {.outer = outline_of(s->shape, direction, s->width, s->depth, s->diameter),
                         .hollow =
                             outline_of(s->shape, direction, s->hollow_width, s->hollow_depth, s->hollow_diameter)};
    if (outline_area(&layout.hollow) == 0)
        layout.hollow = (Outline){.shape = s->shape};
    layout.area = outline_area(&layout.outer) - outline_area(&layout.hollow);
    for (int k = 0; k < s->bar_rings; k++)
        layout.bars[layout.ring_count++] = ring_of(inset(layout.outer, s->cover + k * s->ring_spacing), direction,
                                                   s->bars_width, s->bars_depth, s->bars_circle, s->bar_area);
    SteelRing inner = ring_of(inset(layout.hollow, -s->cover), direction, s->inner_bars_width, s->inner_bars_depth,
                              s->inner_bars_circle, s->bar_area);
    if (layout.hollow.half_depth > 0 && (inner.on_width > 0 || inner.on_depth > 0))
        layout.bars[layout.ring_count++] = inner;
    if (s->tendon_area > 0 || s->prestress > 0)
        place_tendons(s, direction, &layout);
    return layout;
}
