// What makes a pier section impossible, or shows that a value was typed in the wrong unit.
#include "solvers/pier/layout.h"

#include "base/text.h"

#include <math.h>

enum { LEAST_STRIPS = 10, MOST_STRIPS = 100000 };

#define MOST_STEEL_RATIO 0.2

typedef struct NamedValue {
    const char *name;
    double value;
    bool needed;
} NamedValue;

static Status check_present(Work *work, const PierSection *s) {
    bool circle = s->shape == PIER_CIRCLE;
    const NamedValue values[] = {{"width", s->width, !circle},
                                 {"depth", s->depth, !circle},
                                 {"diameter", s->diameter, circle},
                                 {"cover", s->cover, true},
                                 {"bar_area", s->bar_area, true},
                                 {"bars_width", s->bars_width, !circle},
                                 {"bars_depth", s->bars_depth, !circle},
                                 {"bars_circle", s->bars_circle, circle},
                                 {"hoop_ratio", s->hoop_ratio + 1, true},
                                 {"concrete_strength", s->concrete_strength, true},
                                 {"steel_yield", s->steel_yield, true}};
    Text missing = {0};
    for (int k = 0; k < COUNT_OF(values); k++)
        if (values[k].needed && !(values[k].value > 0))
            text_add(work, &missing, "%s%s", missing.length ? ", " : "", values[k].name);
    if (missing.failed)
        return OUT_OF_MEMORY(work);
    if (missing.length)
        return FAIL(work, STATUS_INVALID, "a %s section needs %s", circle ? "circular" : "rectangular", missing.bytes);
    return STATUS_OK;
}

// A hollow or inner bars meant for the other shape would silently be left out.
static Status check_shape(Work *work, const PierSection *s) {
    bool circle = s->shape == PIER_CIRCLE;
    bool hollow[] = {[PIER_RECTANGLE] = s->hollow_width > 0 || s->hollow_depth > 0, s->hollow_diameter > 0};
    bool inner[] = {[PIER_RECTANGLE] = s->inner_bars_width > 0 || s->inner_bars_depth > 0, s->inner_bars_circle > 0};
    if (hollow[!circle] && !hollow[circle])
        return FAIL(work, STATUS_INVALID,
                    "a rectangle's hollow is given by hollow_width and hollow_depth, and a "
                    "circle's by hollow_diameter");
    if (inner[!circle] && !inner[circle])
        return FAIL(work, STATUS_INVALID,
                    "a rectangle's inner bars are given by inner_bars_width and "
                    "inner_bars_depth, and a circle's by inner_bars_circle");
    if (!circle && (s->hollow_width > 0) != (s->hollow_depth > 0))
        return FAIL(work, STATUS_INVALID, "hollow_width is %g m and hollow_depth %g m; give both, or 0 for both",
                    s->hollow_width, s->hollow_depth);
    return STATUS_OK;
}

static Status check_count(Work *work, const char *name, int count, int least, int most) {
    if (count < least || count > most)
        return FAIL(work, STATUS_INVALID, "%s is %d; it must be from %d to %d", name, count, least, most);
    return STATUS_OK;
}

static Status check_counts(Work *work, const PierSection *s) {
    bool tendons = s->prestress > 0 || s->tendon_area > 0;
    TRY(check_count(work, "bar_rings", s->bar_rings, 1, PIER_MOST_RINGS));
    if (s->strips > 0)
        TRY(check_count(work, "strips", s->strips, LEAST_STRIPS, MOST_STRIPS));
    if (s->shape == PIER_CIRCLE) {
        TRY(check_count(work, "bars_circle", s->bars_circle, 4, PIER_MOST_BARS));
        if (s->inner_bars_circle > 0)
            TRY(check_count(work, "inner_bars_circle", s->inner_bars_circle, 4, PIER_MOST_BARS));
        return tendons ? check_count(work, "tendons_circle", s->tendons_circle, 4, PIER_MOST_BARS) : STATUS_OK;
    }
    TRY(check_count(work, "bars_width", s->bars_width, 2, PIER_MOST_BARS));
    TRY(check_count(work, "bars_depth", s->bars_depth, 2, PIER_MOST_BARS));
    if (s->inner_bars_width > 0 || s->inner_bars_depth > 0) {
        TRY(check_count(work, "inner_bars_width", s->inner_bars_width, 2, PIER_MOST_BARS));
        TRY(check_count(work, "inner_bars_depth", s->inner_bars_depth, 2, PIER_MOST_BARS));
    }
    if (tendons) {
        TRY(check_count(work, "tendons_width", s->tendons_width, 2, PIER_MOST_BARS));
        TRY(check_count(work, "tendons_depth", s->tendons_depth, 2, PIER_MOST_BARS));
    }
    return STATUS_OK;
}

static Status check_materials(Work *work, const PierSection *s) {
    const struct {
        const char *name;
        double value, least, most; // kN/m2
    } stresses[] = {{"concrete_strength", s->concrete_strength, 5e3, 200e3},
                    {"concrete_modulus", s->concrete_modulus, 5e6, 1e8},
                    {"steel_yield", s->steel_yield, 100e3, 2000e3},
                    {"hoop_yield", s->hoop_yield, 100e3, 2000e3},
                    {"steel_modulus", s->steel_modulus, 2e7, 4e8},
                    {"tendon_strength", s->tendon_strength, 300e3, 4000e3},
                    {"tendon_modulus", s->tendon_modulus, 2e7, 4e8},
                    {"tendon_stress", s->tendon_stress == 0 ? NAN : s->tendon_stress, 10e3, 4000e3},
                    {"prestress", s->prestress == 0 ? NAN : s->prestress, 10, 100e3},
                    {"shear_stress", s->shear_stress == 0 ? NAN : s->shear_stress, 10, 10e3}};
    for (int k = 0; k < COUNT_OF(stresses); k++)
        if (stresses[k].value < stresses[k].least || stresses[k].value > stresses[k].most)
            return FAIL(work, STATUS_INVALID, "%s is %g kN/m2, outside %g to %g MPa; a number with no unit is in kN/m2",
                        stresses[k].name, stresses[k].value, stresses[k].least / 1e3, stresses[k].most / 1e3);
    if (s->hoop_ratio > 0.1)
        return FAIL(work, STATUS_INVALID, "hoop_ratio is %g; it is a ratio, so 1.8 %% is 0.018", s->hoop_ratio);
    double widest = s->shape == PIER_CIRCLE ? s->diameter : fmax(s->width, s->depth);
    if (fmax(s->shear_area, s->shear_area_across) > MOST_STEEL_RATIO * widest * s->shear_spacing)
        return FAIL(work, STATUS_INVALID, "shear_area of %g m2 does not fit in a shear_spacing of %g m",
                    fmax(s->shear_area, s->shear_area_across), s->shear_spacing);
    if (s->hinge_least > s->hinge_most)
        return FAIL(work, STATUS_INVALID, "hinge_least is more than hinge_most");
    return STATUS_OK;
}

static bool surrounds(const Outline *outer, const Outline *inner) {
    return outer->half_depth > inner->half_depth && outer->half_width > inner->half_width;
}

static Status check_bars(Work *work, const PierSection *s, const PierLayout *layout) {
    if (!surrounds(&layout->outer, &layout->hollow))
        return FAIL(work, STATUS_INVALID, "the hollow (%s) is not smaller than the section",
                    s->shape == PIER_CIRCLE ? "hollow_diameter" : "hollow_width, hollow_depth");
    const Outline *last = &layout->bars[s->bar_rings - 1].outline;
    if (!surrounds(last, &layout->hollow))
        return FAIL(work, STATUS_INVALID,
                    "the bars lie outside the concrete: the section or its wall is too thin for "
                    "cover, bar_rings and ring_spacing");
    if (layout->ring_count > s->bar_rings && !surrounds(last, &layout->bars[s->bar_rings].outline))
        return FAIL(work, STATUS_INVALID, "the wall is too thin for outer and inner bars with a cover of %g m",
                    s->cover);
    double ratio = (layout_bar_area(layout) + layout_tendon_area(layout)) / layout->area;
    if (ratio > MOST_STEEL_RATIO)
        return FAIL(work, STATUS_INVALID,
                    "the steel is %.3g %% of the section, over the limit of %g %%; bar_area and tendon_area are "
                    "in m2, for one bar or tendon",
                    100 * ratio, 100 * MOST_STEEL_RATIO);
    return STATUS_OK;
}

static Status check_prestress(Work *work, const PierSection *s) {
    if (!isnan(s->prestress) && !isnan(s->tendon_area) && !isnan(s->tendon_stress))
        return FAIL(work, STATUS_INVALID,
                    "give at most two of prestress, tendon_area and tendon_stress: they fix the third");
    if (s->prestress > 0 && (s->tendon_area == 0 || s->tendon_stress == 0))
        return FAIL(work, STATUS_INVALID, "there is prestress, but tendon_area or tendon_stress is 0");
    if (s->tendon_stress > 0 && isnan(s->prestress) && isnan(s->tendon_area))
        return FAIL(work, STATUS_INVALID, "tendon_stress needs prestress or tendon_area beside it");
    return STATUS_OK;
}

static Status check_tendons(Work *work, const PierSection *s, const PierLayout *layout) {
    if (!surrounds(&layout->tendons.outline, &layout->hollow))
        return FAIL(work, STATUS_INVALID, "the tendons lie outside the concrete; change tendon_cover");
    double elastic = s->tendon_elastic_ratio * s->tendon_strength;
    if (layout->tendon_stress > elastic)
        return FAIL(work, STATUS_INVALID,
                    "the tendons are stressed to %.0f MPa, over their elastic limit of %.0f MPa; lower prestress or "
                    "tendon_stress, or raise tendon_area",
                    layout->tendon_stress / 1e3, elastic / 1e3);
    if (s->tendon_yield_ratio < s->tendon_elastic_ratio ||
        s->tendon_yield_strain <= s->tendon_yield_ratio * s->tendon_strength / s->tendon_modulus)
        return FAIL(work, STATUS_INVALID,
                    "tendon_yield_ratio and tendon_yield_strain must give a point beyond the "
                    "elastic limit and below the elastic line");
    return STATUS_OK;
}

Status pier_section_check(Work *work, const PierSection *section) {
    TRY(check_present(work, section));
    TRY(check_shape(work, section));
    TRY(check_materials(work, section));
    TRY(check_prestress(work, section));
    TRY(check_counts(work, section));
    PierLayout layout = pier_layout(section, PIER_ALONG);
    TRY(check_bars(work, section, &layout));
    return layout.tendons.area > 0 ? check_tendons(work, section, &layout) : STATUS_OK;
}
