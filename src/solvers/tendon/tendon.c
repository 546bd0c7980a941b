// The tendon is followed through a table of stations. Between two of them the loss exponent g = friction angle +
// wobble length is linear, so the force exp(-g) and its integral are exact there.
#include "solvers/tendon/tendon.h"

#include "numerics/roots.h"
#include "numerics/vector.h"
#include "solvers/beam/rotation.h"
#include "solvers/tendon/profile.h"

#include <math.h>

enum { STEPS_PER_ARC = 8 };

typedef struct Station {
    double x, length, angle;
    double loss; // g, from the start
    int arc;
} Station;

struct Tendon {
    ProfileArc *y, *z;
    Station *stations; // two share an x at a kink
    int count;
    TendonJacking jacking;
    double anchored[2]; // kN, at the start and the end after draw-in; INFINITY where nothing draws in
    TendonSummary summary;
};

// ---- The girder's curvature

// The chords stand for a smooth axis: the turn at a node is spread from the middle of one chord to that of the next.
typedef struct Bend {
    double until;        // m, the x at which it ends
    double curvature[3]; // rad/m, about the girder's own x, y and z
} Bend;

// The rotation vector from one chord's axes to the next one's, in those axes, over the distance between their middles.
static void curvature_between(const TendonChord *a, const TendonChord *b, double curvature[3]) {
    double trace = 0;
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3, k = (i + 2) % 3;
        curvature[i] = (vector_dot(a->axes[k], b->axes[j], 3) - vector_dot(a->axes[j], b->axes[k], 3)) / 2;
        trace += vector_dot(a->axes[i], b->axes[i], 3);
    }
    double sine = vector_norm(curvature), angle = atan2(sine, (trace - 1) / 2);
    for (int i = 0; i < 3; i++)
        curvature[i] *= (sine > 1e-12 ? angle / sine : 1) * 2 / (a->length + b->length);
}

// A curve that runs through the last two nodes goes on to the end of the girder; a single corner does not.
static void continue_curve(const Bend *near, const Bend *far, Bend *end) {
    for (int i = 0; i < 3; i++) {
        double a = near->curvature[i], b = far->curvature[i];
        end->curvature[i] = a * b <= 0 ? 0 : fabs(a) < fabs(b) ? a : b;
    }
}

static Status find_bends(Work *work, const TendonChord *chords, int count, Bend **result) {
    Bend *bends;
    NEW(work, bends, count + 1);
    double x = 0;
    for (int i = 0; i < count; i++) {
        bends[i].until = x + chords[i].length / 2;
        x += chords[i].length;
        if (i > 0)
            curvature_between(&chords[i - 1], &chords[i], bends[i].curvature);
    }
    bends[count].until = INFINITY;
    if (count > 2) {
        continue_curve(&bends[1], &bends[2], &bends[0]);
        continue_curve(&bends[count - 1], &bends[count - 2], &bends[count]);
    }
    *result = bends;
    return STATUS_OK;
}

// ---- Length and angle

// d position / dx in the girder's axes: (1, y', z') + curvature x (0, y, z).
static void tangent_at(const Tendon *tendon, int arc, double x, const double curvature[3], double tangent[3]) {
    double offset[3] = {0}, slope[3] = {1, 0, 0};
    profile_at(&tendon->y[arc], x, &offset[1], &slope[1]);
    profile_at(&tendon->z[arc], x, &offset[2], &slope[2]);
    vector_cross(curvature, offset, tangent);
    for (int i = 0; i < 3; i++)
        tangent[i] += slope[i];
}

static double angle_between(const double a[3], const double b[3]) {
    double normal[3];
    vector_cross(a, b, normal);
    return atan2(vector_norm(normal), vector_dot(a, b, 3));
}

static Station advance(const Tendon *tendon, Station from, double x, const double curvature[3]) {
    double start[3], middle[3], end[3], run = x - from.x;
    tangent_at(tendon, from.arc, from.x, curvature, start);
    tangent_at(tendon, from.arc, from.x + run / 2, curvature, middle);
    tangent_at(tendon, from.arc, x, curvature, end);
    from.length += run * (vector_norm(start) + 4 * vector_norm(middle) + vector_norm(end)) / 6;
    const double turn[3] = {run * curvature[0], run * curvature[1], run * curvature[2]};
    rotation_apply(rotation_from_vector(turn), end, end);
    from.angle += angle_between(start, end);
    from.x = x;
    return from;
}

static Status trace(Work *work, Tendon *tendon, int arc_count, const Bend *bend) {
    Station here = {.x = tendon->y->start};
    for (int arc = 0; arc < arc_count; arc++) {
        double start = tendon->y[arc].start, length = tendon->y[arc].length, before[3], after[3];
        if (arc > 0) {
            tangent_at(tendon, arc - 1, start, bend->curvature, before);
            tangent_at(tendon, arc, start, bend->curvature, after);
            here.angle += angle_between(before, after);
        }
        here.arc = arc;
        PUSH(work, tendon->stations, tendon->count, here);
        for (int step = 1; step <= STEPS_PER_ARC; step++) {
            double x = start + length * step / STEPS_PER_ARC;
            while (here.x < x) {
                while (bend->until <= here.x)
                    bend++;
                here = advance(tendon, here, fmin(x, bend->until), bend->curvature);
                PUSH(work, tendon->stations, tendon->count, here);
            }
        }
    }
    for (int i = 0; i < tendon->count; i++) {
        Station *station = &tendon->stations[i];
        station->loss = tendon->jacking.friction * station->angle + tendon->jacking.wobble * station->length;
    }
    return STATUS_OK;
}

// ---- Force

static double total_loss(const Tendon *tendon) {
    return tendon->stations[tendon->count - 1].loss;
}

// The integral of exp(sign g) along the tendon where g, counted from the end `side`, is below `limit`.
static double integral_until(const Tendon *tendon, int side, double limit, double sign) {
    double sum = 0, origin = side ? total_loss(tendon) : 0;
    for (int k = 1; k < tendon->count; k++) {
        const Station *b = &tendon->stations[side ? tendon->count - 1 - k : k], *a = side ? b + 1 : b - 1;
        double low = fabs(a->loss - origin), rise = fabs(b->loss - a->loss), length = fabs(b->length - a->length);
        if (low >= limit)
            break;
        if (low + rise > limit) {
            length *= (limit - low) / rise;
            rise = limit - low;
        }
        sum += length * exp(sign * low) * (sign * rise != 0 ? expm1(sign * rise) / (sign * rise) : 1);
    }
    return sum;
}

static double jacked_force(const Tendon *tendon, double loss) {
    double from_end = total_loss(tendon) - loss;
    TendonEnds ends = tendon->jacking.ends;
    return tendon->jacking.force * exp(-(ends == JACK_START ? loss
                                         : ends == JACK_END ? from_end
                                                            : fmin(loss, from_end)));
}

// The steel slides back as far as the loss exponent `reach`, and there friction is reversed: P = anchored exp(g).
// What it gives up must be the draw-in: integral (jacked - P) ds = draw_in Ep Ap.
static double force_at_anchor(const Tendon *tendon, int side, double reach) {
    const TendonJacking *jacking = &tendon->jacking;
    double jacked = integral_until(tendon, side, reach, -1), total = total_loss(tendon);
    if (jacking->ends == JACK_BOTH && reach > total / 2)
        jacked = integral_until(tendon, side, total / 2, -1) +
                 exp(-total) * (integral_until(tendon, side, reach, 1) - integral_until(tendon, side, total / 2, 1));
    return (jacking->force * jacked - jacking->draw_in * jacking->stiffness) / integral_until(tendon, side, reach, 1);
}

typedef struct Search {
    const Tendon *tendon;
    int side;
} Search;

// Both are zero when the force is continuous at `reach`.
static double step_to_jacked(double reach, void *context) {
    const Search *search = context;
    return force_at_anchor(search->tendon, search->side, reach) - search->tendon->jacking.force * exp(-2 * reach);
}

static double step_between_ends(double reach, void *context) {
    const Tendon *tendon = context;
    double rest = total_loss(tendon) - reach;
    return force_at_anchor(tendon, 0, reach) * exp(reach) - force_at_anchor(tendon, 1, rest) * exp(rest);
}

static double length_until(const Tendon *tendon, int side, double reach) {
    return integral_until(tendon, side, reach, 0);
}

// Returns false when the slide from this end runs through all that its jack had pulled.
static bool lock_end(Tendon *tendon, int side, double pulled) {
    Search search = {tendon, side};
    double reach;
    bool stops = root_between(step_to_jacked, &search, 1e-20 * pulled, pulled, 0, &reach);
    if (!stops)
        reach = pulled;
    tendon->anchored[side] = force_at_anchor(tendon, side, reach);
    tendon->summary.draw_in_reach[side] = length_until(tendon, side, reach);
    return stops;
}

static Status lock_off(Work *work, Tendon *tendon) {
    const TendonJacking *jacking = &tendon->jacking;
    double total = total_loss(tendon), pulled = jacking->ends == JACK_BOTH ? total / 2 : total;
    bool apart = true;
    for (int side = 0; side < 2; side++) {
        tendon->anchored[side] = INFINITY;
        if (jacking->ends == (side ? JACK_START : JACK_END))
            continue;
        tendon->summary.extension += jacking->force * integral_until(tendon, side, pulled, -1) / jacking->stiffness;
        if (jacking->draw_in > 0 && jacking->force > 0)
            apart &= lock_end(tendon, side, pulled);
    }
    double reach; // both ends are locked together, and their slides meet at a point that stays still
    if (!apart && jacking->ends == JACK_BOTH) {
        if (!root_between(step_between_ends, tendon, 1e-14 * total, (1 - 1e-14) * total, 0, &reach))
            return FAIL(work, STATUS_INVALID, "the draw-in of %g m leaves the tendon slack", jacking->draw_in);
        for (int side = 0; side < 2; side++) {
            tendon->anchored[side] = force_at_anchor(tendon, side, side ? total - reach : reach);
            tendon->summary.draw_in_reach[side] = length_until(tendon, side, side ? total - reach : reach);
        }
    }
    if (!(tendon->anchored[0] > 0 && tendon->anchored[1] > 0))
        return FAIL(work, STATUS_INVALID, "the draw-in of %g m leaves the tendon slack: jacking stretches it by %g m",
                    jacking->draw_in, tendon->summary.extension);
    return STATUS_OK;
}

// ---- Interface

static Status check_input(Work *work, const TendonPoint *points, int count, const TendonJacking *jacking) {
    if (count < 2 || count > TENDON_POINT_LIMIT)
        return FAIL(work, STATUS_INVALID, "the profile has %d points; it needs from 2 to %d", count,
                    TENDON_POINT_LIMIT);
    for (int i = 0; i < count; i++) {
        if (!isfinite(points[i].x + points[i].y + points[i].z))
            return FAIL(work, STATUS_INVALID, "point %d of the profile needs x, y and z", i + 1);
        if (i > 0 && !(points[i].x > points[i - 1].x + 1e-6))
            return FAIL(work, STATUS_INVALID, "the profile's x must increase, but %g m follows %g m", points[i].x,
                        points[i - 1].x);
    }
    if (!(jacking->force >= 0 && jacking->stiffness > 0))
        return FAIL(work, STATUS_INVALID,
                    "the jacking force must not be negative, and the steel needs an area and a modulus");
    if (!(jacking->friction >= 0 && jacking->friction <= 1 && jacking->wobble >= 0 && jacking->wobble <= 0.1))
        return FAIL(work, STATUS_INVALID, "friction runs from 0 to 1 /rad and wobble from 0 to 0.1 /m, not %g and %g",
                    jacking->friction, jacking->wobble);
    if (!(jacking->draw_in >= 0))
        return FAIL(work, STATUS_INVALID, "the draw-in must not be negative");
    return STATUS_OK;
}

Status tendon_prepare(Work *work, const TendonPoint *points, int point_count, const TendonChord *chords,
                      int chord_count, const TendonJacking *jacking, const Tendon **tendon) {
    TRY(check_input(work, points, point_count, jacking));
    double girder = 0, start = points->x, end = points[point_count - 1].x;
    for (int i = 0; i < chord_count; i++)
        girder += chords[i].length;
    if (chord_count > 0 && (start < -1e-6 * girder || end > (1 + 1e-6) * girder))
        return FAIL(work, STATUS_INVALID, "the profile runs from x = %g to %g m, but its girder from 0 to %g m", start,
                    end, girder);
    Tendon *made;
    Bend *bends;
    NEW(work, made, 1);
    made->jacking = *jacking;
    // A trace of wobble keeps g rising, so that it can stand for the place along a tendon that has no friction.
    made->jacking.wobble = fmax(jacking->wobble, 1e-10 / (end - start));
    TRY(profile_build(work, points, point_count, false, &made->y));
    TRY(profile_build(work, points, point_count, true, &made->z));
    TRY(find_bends(work, chords, chord_count, &bends));
    TRY(trace(work, made, 2 * (point_count - 1), bends));
    const Station *last = &made->stations[made->count - 1];
    made->summary = (TendonSummary){.start = start, .end = end, .length = last->length, .angle = last->angle};
    if (last->loss > 20)
        return FAIL(work, STATUS_INVALID, "friction takes all the force, over %g m and %g rad", last->length,
                    last->angle);
    TRY(lock_off(work, made));
    *tendon = made;
    return STATUS_OK;
}

TendonPlace tendon_at(const Tendon *tendon, double x) {
    x = fmin(fmax(x, tendon->summary.start), tendon->summary.end);
    int low = 0, high = tendon->count - 1;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        *(x < tendon->stations[middle].x ? &high : &low) = middle;
    }
    const Station *a = &tendon->stations[low], *b = &tendon->stations[high];
    double share = b->x > a->x ? (x - a->x) / (b->x - a->x) : 0, loss = a->loss + share * (b->loss - a->loss);
    TendonPlace place = {.length = a->length + share * (b->length - a->length),
                         .angle = a->angle + share * (b->angle - a->angle),
                         .force_jacked = jacked_force(tendon, loss)};
    profile_at(&tendon->y[a->arc], x, &place.y, &place.slope_y);
    profile_at(&tendon->z[a->arc], x, &place.z, &place.slope_z);
    place.force = fmin(place.force_jacked,
                       fmin(tendon->anchored[0] * exp(loss), tendon->anchored[1] * exp(total_loss(tendon) - loss)));
    return place;
}

TendonSummary tendon_summary(const Tendon *tendon) {
    return tendon->summary;
}
