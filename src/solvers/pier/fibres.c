#include "solvers/pier/fibres.h"

#include "numerics/vector_clones.h"

#include <math.h>
#include <stdlib.h>

enum { GRADED_COVER_STRIPS = 16, GRADED_CORE_STRIPS = 144, MOST_ITERATIONS = 200, LANES = 4 };

// Of the squash load. Newton's last correction is applied after this is met, so the balance is usually far closer.
#define FORCE_TOLERANCE 1e-7

// ---- Stresses

static Resultants added(Resultants a, Resultants b) {
    return (Resultants){a.axial + b.axial, a.moment + b.moment, a.stiffness + b.stiffness, a.coupling + b.coupling};
}

// The strips from `first` down, which are not past the peak. With x = e / ecc and q = x^(n-1), the stress is
// Ec ecc x (1 - q / n) and its slope Ec (1 - q).
static VECTOR_CLONES Resultants rising_resultants(const Fibres *fibres, StrainPlane plane, int first) {
    const ConfinedConcrete *c = &fibres->concrete;
    double centre = plane.centre / c->peak_strain, curvature = plane.curvature / c->peak_strain,
           inverse = 1 / c->exponent;
    double sums[4][LANES] = {{0}};
    const double *y = fibres->strips.y + first, *area = fibres->strips.area + first,
                 *end = fibres->strips.y + fibres->strips.count;
    for (; y < end && centre + curvature * *y > 0; y += LANES, area += LANES) {
#pragma GCC unroll 1
        for (int k = 0; k < LANES; k++) {
            double x = centre + curvature * y[k], all = area[k], pressed = x > 0 ? all : 0;
            double q = power_of(&c->power, x > POWER_LEAST ? x : POWER_LEAST);
            double force = pressed * x * (1 - q * inverse), slope = pressed * (1 - q);
            sums[0][k] += force;
            sums[1][k] += force * y[k];
            sums[2][k] += slope;
            sums[3][k] += slope * y[k];
        }
    }
    double total[4], stress = c->modulus * c->peak_strain;
    for (int n = 0; n < 4; n++)
        total[n] = (sums[n][0] + sums[n][2]) + (sums[n][1] + sums[n][3]);
    return (Resultants){stress * total[0], stress * total[1], c->modulus * total[2], c->modulus * total[3]};
}

static Resultants concrete_resultants(const Fibres *fibres, StrainPlane plane) {
    const ConfinedConcrete *c = &fibres->concrete;
    const Strips *strips = &fibres->strips;
    Resultants falling = {0};
    int k = 0;
    for (; k < strips->count && strain_at(plane, strips->y[k]) > c->peak_strain; k++) {
        double left = c->spent_strain - strain_at(plane, strips->y[k]), slope = c->softening * strips->area[k];
        if (k >= fibres->spalling_count && left > 0)
            falling =
                added(falling, (Resultants){slope * left, slope * left * strips->y[k], -slope, -slope * strips->y[k]});
    }
    return added(falling, rising_resultants(fibres, plane, k));
}

// The layers fall into three runs: yielded in compression, elastic, yielded in tension. Each is summed at once.
static inline Resultants bar_resultants(const Fibres *fibres, StrainPlane plane) {
    int first = 0, count = fibres->bar_count;
    while (first < count && strain_at(plane, fibres->bars[first].y) >= fibres->yield_strain)
        first++;
    int last = first;
    while (last < count && strain_at(plane, fibres->bars[last].y) > -fibres->yield_strain)
        last++;
    const AreaMoments *a = &fibres->bars_above[first], *b = &fibres->bars_above[last],
                      *all = &fibres->bars_above[count];
    double modulus = fibres->steel_modulus, yield = fibres->steel_yield;
    double area = modulus * (b->area - a->area), lever = modulus * (b->first - a->first);
    double inertia = modulus * (b->second - a->second);
    return (Resultants){yield * (a->area + b->area - all->area) + area * plane.centre + lever * plane.curvature,
                        yield * (a->first + b->first - all->first) + lever * plane.centre + inertia * plane.curvature,
                        area, lever};
}

static Resultants tendon_resultants(const Fibres *fibres, StrainPlane plane) {
    const TendonLaw *law = &fibres->tendon;
    Resultants sum = {0};
    for (int k = 0; k < fibres->tendon_count; k++) {
        SteelLayer layer = fibres->tendons[k];
        double stretch = law->prestrain - strain_at(plane, layer.y), size = fabs(stretch);
        double stress = law->modulus * size, slope = law->modulus;
        if (size > law->elastic_strain) {
            slope = size < law->yield_strain ? law->hardening : 0;
            stress = law->modulus * law->elastic_strain +
                     law->hardening * (fmin(size, law->yield_strain) - law->elastic_strain);
        }
        double force = -copysign(stress, stretch) * layer.area;
        sum.axial += force;
        sum.moment += force * layer.y;
        sum.stiffness += slope * layer.area;
        sum.coupling += slope * layer.area * layer.y;
    }
    return sum;
}

Resultants fibres_resultants(const Fibres *fibres, StrainPlane plane) {
    Resultants sum = added(concrete_resultants(fibres, plane), bar_resultants(fibres, plane));
    return fibres->tendon_count ? added(sum, tendon_resultants(fibres, plane)) : sum;
}

double fibres_tendon_share(const Fibres *fibres, StrainPlane plane) {
    double tendons = tendon_resultants(fibres, plane).moment;
    return tendons / (tendons + bar_resultants(fibres, plane).moment);
}

// ---- Axial balance

static StrainPlane plane_at(const PlaneSearch *search, double t) {
    return (StrainPlane){search->origin.centre + t * search->direction.centre,
                         search->origin.curvature + t * search->direction.curvature};
}

// Newton's method, held in a bracket. Spalling makes the force jump, but only against its trend, so a bracket always
// closes on a true balance and never on a jump.
bool fibres_balance(const Fibres *fibres, double axial, const PlaneSearch *given, SectionState *state) {
    PlaneSearch search = *given;
    double t = search.start, trend = search.high > search.low ? 1 : -1;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
        Resultants r = fibres_resultants(fibres, plane_at(&search, t));
        double excess = r.axial - axial;
        double slope = r.stiffness * search.direction.centre + r.coupling * search.direction.curvature;
        double step = -excess / slope;
        if (fabs(excess) <= fibres->force_tolerance) {
            // Along a turning plane the moment's slope is not at hand, so the moment is summed again.
            step = fabs(step) < 1e-3 * search.reach ? step : 0;
            state->strain = plane_at(&search, t + step);
            state->moment = search.direction.curvature == 0 ? r.moment + r.coupling * step * search.direction.centre
                                                            : fibres_resultants(fibres, state->strain).moment;
            return true;
        }
        *(excess < 0 ? &search.low : &search.high) = t;
        double other = excess < 0 ? search.high : search.low;
        bool sound = slope * trend > 0 && (iteration < 12 || iteration % 2);
        if (!isinf(other)) {
            t += sound && fabs(step) < fabs(other - t) ? step : (other - t) / 2;
        } else if (sound && fabs(step) < search.reach) {
            t += step;
        } else {
            t += copysign(search.reach, other);
            search.reach *= 1.25;
        }
    }
    return false;
}

bool fibres_at_curvature(const Fibres *fibres, double axial, StrainPlane guess, SectionState *state) {
    PlaneSearch search = {.origin = {0, guess.curvature},
                          .direction = {1, 0},
                          .low = -INFINITY,
                          .high = INFINITY,
                          .start = guess.centre,
                          .reach = fibres->concrete.peak_strain / 8};
    return fibres_balance(fibres, axial, &search, state);
}

// ---- Building

typedef struct Cutter {
    Fibres *fibres;
    double level, area, moment; // the last cut, and the concrete above it
} Cutter;

// Each strip has the true area and centroid of its slice.
static void cut_at(Cutter *cutter, double y) {
    const PierLayout *layout = &cutter->fibres->layout;
    if (cutter->level - y < 1e-6 * layout->outer.half_depth)
        return;
    double area, moment, hollow_area, hollow_moment;
    outline_above(&layout->outer, y, &area, &moment);
    outline_above(&layout->hollow, y, &hollow_area, &hollow_moment);
    area -= hollow_area;
    moment -= hollow_moment;
    Strips *strips = &cutter->fibres->strips;
    strips->area[strips->count] = area - cutter->area;
    strips->y[strips->count++] = (moment - cutter->moment) / (area - cutter->area);
    *cutter = (Cutter){cutter->fibres, y, area, moment};
}

// Graded strips are thinnest just inside the compression bar, where a shallow compression zone ends.
static Status cut_strips(Work *work, const PierSection *section, Fibres *fibres) {
    double top = fibres->layout.outer.half_depth, bar = fibres->bars[0].y;
    bool graded = section->strips <= 0, spalls = section->cover_rule == COVER_SPALLS;
    int count = graded ? GRADED_COVER_STRIPS + GRADED_CORE_STRIPS : section->strips;
    NEW(work, fibres->strips.y, count + 1 + LANES);
    NEW(work, fibres->strips.area, count + 1 + LANES);
    Cutter cutter = {.fibres = fibres, .level = top};
    for (int k = 1; k <= count; k++) {
        double y = top - 2 * top * k / count;
        if (graded) {
            double share = (double)(k - GRADED_COVER_STRIPS) / GRADED_CORE_STRIPS;
            y = share <= 0 ? top - (top - bar) * k / GRADED_COVER_STRIPS : bar - (bar + top) * share * share;
        }
        if (spalls && y < bar)
            cut_at(&cutter, bar);
        cut_at(&cutter, y);
    }
    for (int k = 0; k < LANES; k++)
        fibres->strips.y[fibres->strips.count + k] = -top;
    while (spalls && fibres->strips.y[fibres->spalling_count] > bar)
        fibres->spalling_count++;
    return STATUS_OK;
}

static int higher_first(const void *a, const void *b) {
    const SteelLayer *first = a, *second = b;
    if (first->y == second->y)
        return (first->area < second->area) - (first->area > second->area);
    return first->y < second->y ? 1 : -1;
}

static Status lay_steel(Work *work, const SteelRing *rings, int count, SteelLayer **layers, int *layer_count) {
    int total = 0;
    for (int r = 0; r < count; r++)
        total += ring_layer_count(&rings[r]);
    NEW(work, *layers, total + 1);
    for (int r = 0; r < count; r++)
        for (int k = 0, layers_in_ring = ring_layer_count(&rings[r]); k < layers_in_ring; k++)
            (*layers)[(*layer_count)++] = ring_layer(&rings[r], k);
    if (count > 1)
        qsort(*layers, (size_t)total, sizeof **layers, higher_first);
    return STATUS_OK;
}

static Status lay_bars(Work *work, Fibres *fibres) {
    TRY(lay_steel(work, fibres->layout.bars, fibres->layout.ring_count, &fibres->bars, &fibres->bar_count));
    NEW(work, fibres->bars_above, fibres->bar_count + 1);
    for (int k = 0; k < fibres->bar_count; k++) {
        SteelLayer bar = fibres->bars[k];
        AreaMoments sum = fibres->bars_above[k];
        fibres->bars_above[k + 1] =
            (AreaMoments){sum.area + bar.area, sum.first + bar.area * bar.y, sum.second + bar.area * bar.y * bar.y};
    }
    return STATUS_OK;
}

// The tendons are bonded once the concrete and bars have shortened under their force.
static Status bond_tendons(Work *work, const PierSection *s, Fibres *fibres) {
    const PierLayout *layout = &fibres->layout;
    SectionState shortened;
    if (!fibres_at_curvature(fibres, layout->tendon_stress * layout_tendon_area(layout), (StrainPlane){0},
                             &shortened) ||
        shortened.strain.centre > fibres->concrete.peak_strain)
        return FAIL(work, STATUS_UNSOLVED, "the prestress alone crushes the section");
    TendonLaw *law = &fibres->tendon;
    law->modulus = s->tendon_modulus;
    law->elastic_strain = s->tendon_elastic_ratio * s->tendon_strength / law->modulus;
    law->yield_strain = s->tendon_yield_strain;
    law->hardening = (s->tendon_yield_ratio - s->tendon_elastic_ratio) * s->tendon_strength /
                     (law->yield_strain - law->elastic_strain);
    law->prestrain = layout->tendon_stress / law->modulus + shortened.strain.centre;
    return lay_steel(work, &layout->tendons, 1, &fibres->tendons, &fibres->tendon_count);
}

Status fibres_build(Work *work, const PierSection *section, PierDirection direction, Fibres *fibres) {
    TRY(pier_section_check(work, section));
    *fibres = (Fibres){.layout = pier_layout(section, direction),
                       .steel_yield = section->steel_yield,
                       .steel_modulus = section->steel_modulus,
                       .yield_strain = section->steel_yield / section->steel_modulus,
                       .inertia = pier_properties(section).inertia[direction]};
    fibres->force_tolerance = FORCE_TOLERANCE * section->concrete_strength * fibres->layout.area;
    TRY(confined_concrete(work, section, &fibres->concrete));
    TRY(lay_bars(work, fibres));
    TRY(cut_strips(work, section, fibres));
    return fibres->layout.tendons.area > 0 ? bond_tendons(work, section, fibres) : STATUS_OK;
}
