#include "solvers/pier/section.h"

#include "base/constants.h"
#include "base/numbers.h"
#include "solvers/pier/layout.h"

#include <math.h>

typedef struct TablePoint {
    double x, value;
} TablePoint;

// Straight between the points, and level beyond them.
static double look_up(const TablePoint *table, int count, double x) {
    if (x <= table[0].x)
        return table[0].value;
    for (int k = 1; k < count; k++)
        if (x < table[k].x)
            return table[k - 1].value +
                   (table[k].value - table[k - 1].value) * (x - table[k - 1].x) / (table[k].x - table[k - 1].x);
    return table[count - 1].value;
}

// The code's shear tables follow a cube root, which carries them on below their first point.
static double look_up_falling(const TablePoint *table, int count, double x) {
    return look_up(table, count, x) * (x < table[0].x ? cbrt(x / table[0].x) : 1);
}

static double outline_inertia(const Outline *outline) {
    return outline_area(outline) * outline->half_depth * outline->half_depth / (outline->shape == PIER_CIRCLE ? 4 : 3);
}

PierProperties pier_properties(const PierSection *section) {
    static const TablePoint moduli[] = {{18e3, 2.2e7}, {21e3, 2.35e7}, {24e3, 2.5e7}, {27e3, 2.65e7},
                                        {30e3, 2.8e7}, {40e3, 3.1e7},  {50e3, 3.3e7}, {60e3, 3.5e7}};
    PierProperties properties = {.modulus = section->concrete_modulus};
    if (isnan(properties.modulus))
        properties.modulus = look_up_falling(moduli, COUNT_OF(moduli), section->concrete_strength);
    for (PierDirection direction = PIER_ALONG; direction < PIER_DIRECTION_COUNT; direction++) {
        PierLayout layout = pier_layout(section, direction);
        properties.area = layout.area;
        properties.inertia[direction] = outline_inertia(&layout.outer) - outline_inertia(&layout.hollow);
        properties.depth[direction] = 2 * layout.outer.half_depth;
    }
    return properties;
}

double pier_hinge_length(const PierSection *section, PierDirection direction, double height) {
    double depth = 2 * pier_layout(section, direction).outer.half_depth;
    double length = section->hinge_height_factor * height - section->hinge_depth_factor * depth;
    return fmin(fmax(length, section->hinge_least * depth), section->hinge_most * depth);
}

double pier_allowable(const PierSection *section, MotionType motion, double first_yield, double ultimate) {
    if (motion == MOTION_LEVEL_1)
        return first_yield;
    return first_yield +
           (ultimate - first_yield) / (motion == MOTION_TYPE_1 ? section->safety_factor_1 : section->safety_factor_2);
}

typedef struct ShearWeb {
    double width, depth; // m: b, without the hollow, and d
    double steel_ratio;  // pt: the bars on the tension side, over b d
} ShearWeb;

// d reaches the bars of the tension face. A circle counts as the square of its area, and d then reaches the centroid
// of the bars in its tension half.
static ShearWeb shear_web(const PierSection *section, PierDirection direction) {
    PierLayout layout = pier_layout(section, direction);
    bool circle = section->shape == PIER_CIRCLE;
    double squaring = circle ? sqrt(PI) / 2 : 1;
    double bars = (layout.bars[0].outline.half_depth + layout.bars[section->bar_rings - 1].outline.half_depth) / 2;
    ShearWeb web = {.width = 2 * squaring * (layout.outer.half_width - layout.hollow.half_width),
                    .depth = squaring * layout.outer.half_depth + (circle ? 2 / PI : 1) * bars};
    web.steel_ratio = layout_bar_area(&layout) / 2 / (web.width * web.depth);
    return web;
}

// Ps = cc ce cpt tau_c b d + Aw sigma_sy d / (1.15 a)
Status pier_shear_capacity(Work *work, const PierSection *s, PierDirection direction, MotionType motion,
                           double *capacity) {
    static const TablePoint stresses[] = {{21e3, 330}, {24e3, 350}, {27e3, 360}, {30e3, 370}, {40e3, 410}};
    static const TablePoint depths[] = {{1, 1}, {3, 0.7}, {5, 0.6}, {10, 0.5}};
    static const TablePoint ratios[] = {{0.001, 0.7}, {0.002, 0.9}, {0.003, 1}, {0.005, 1.2}, {0.01, 1.5}};
    TRY(pier_section_check(work, s));
    ShearWeb web = shear_web(s, direction);
    double cyclic = motion == MOTION_TYPE_1 ? s->shear_cyclic_1 : motion == MOTION_TYPE_2 ? s->shear_cyclic_2 : 1;
    double stress = given_or(s->shear_stress, look_up_falling(stresses, COUNT_OF(stresses), s->concrete_strength)) *
                    given_or(s->shear_depth_factor, look_up(depths, COUNT_OF(depths), web.depth)) *
                    given_or(s->shear_steel_factor, look_up_falling(ratios, COUNT_OF(ratios), web.steel_ratio));

    // rho_s = 4 Ah / (a d') with legs d' apart, so a web has at least Aw = rho_s a b / 4.
    double area = direction == PIER_ALONG ? s->shear_area : given_or(s->shear_area_across, s->shear_area);
    area = given_or(area, s->hoop_ratio * s->shear_spacing * web.width / 4);
    *capacity = cyclic * stress * web.width * web.depth +
                area * given_or(s->hoop_yield, s->steel_yield) * web.depth / (s->shear_lever_factor * s->shear_spacing);
    return STATUS_OK;
}
