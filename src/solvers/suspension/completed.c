// The completed bridge. The stations are known, so each span has two unknowns, H and V at its left end. Newton finds
// them from the level of its right end and one more condition, which is the paper's three cases.
#include "solvers/suspension/bridge.h"

#include <math.h>

enum { PIECE_LIMIT = 50, NEWTON_LIMIT = 100, HANGER_LIMIT = 100 };

const char *const bridge_span_names[] = {"left_backstay", "left", "main", "right", "right_backstay", NULL};

typedef enum Given { GIVEN_SAG, GIVEN_H, GIVEN_START_TENSION, GIVEN_END_TENSION } Given;

// A value, and its derivatives by H and by V at the span's left end.
typedef struct Sensitive {
    double value, by_h, by_v;
} Sensitive;

typedef struct Walk {
    Sensitive z, v;
} Walk;

// d run / ds = H (1 / EA + swell / T'), which is positive: Newton's steps only need keeping within bounds.
PieceShape bridge_piece_covering(Piece *piece, double unit_weight, double h, double v, double run) {
    double s = piece->length > 0 ? piece->length : run * hypot(h, v + unit_weight * run / 2) / h;
    PieceShape shape;
    for (int k = 0; k < PIECE_LIMIT; k++) {
        piece->length = s;
        piece->weight = unit_weight * s;
        shape = piece_shape(piece, h, v);
        if (fabs(run - shape.run) <= 1e-14 * run)
            return shape;
        double step = (run - shape.run) / (h * (piece->compliance + piece->swell / shape.tension_end));
        s = step > s ? 2 * s : step < -s / 2 ? s / 2 : s + step;
    }
    piece->length = NAN;
    return shape;
}

// Carries the walk over one piece. With the run fixed, ds = -(run_h dH + run_v dV) / (d run / ds).
static Walk walk_over(const Bridge *bridge, Walk at, double h, double run, double *length) {
    Piece piece = {.length = *length, .compliance = 1 / bridge->cable_stiffness, .swell = 1};
    PieceShape shape = bridge_piece_covering(&piece, bridge->cable_weight, h, at.v.value, run);
    double run_s = h * (piece.compliance + 1 / shape.tension_end), slope = (at.v.value + piece.weight) / h;
    double run_by_h = shape.run_h + shape.run_v * at.v.by_h, run_by_v = shape.run_v * at.v.by_v;
    at.z.value += isnan(piece.length) ? NAN : shape.rise;
    at.z.by_h += shape.run_v + shape.rise_v * at.v.by_h - slope * run_by_h;
    at.z.by_v += shape.rise_v * at.v.by_v - slope * run_by_v;
    at.v.value += piece.weight;
    at.v.by_h -= bridge->cable_weight * run_by_h / run_s;
    at.v.by_v -= bridge->cable_weight * run_by_v / run_s;
    *length = piece.length;
    return at;
}

static double station_load(const Bridge *bridge, const Station *station) {
    return station->dead_load + bridge->hanger_weight * station->hanger_unstressed;
}

// From the left end to the right, filling in levels and lengths. `middle` is the level halfway.
static Walk walk_span(const Bridge *bridge, Span *span, Sensitive *middle) {
    Station *stations = span->stations;
    double halfway = (stations[0].x + stations[span->panels].x) / 2;
    Walk at = {.z = {stations[0].z, 0, 0}, .v = {span->v, 0, 1}};
    for (int i = 0; i < span->panels; i++) {
        if (i > 0) {
            stations[i].z = at.z.value;
            at.v.value += station_load(bridge, &stations[i]);
        }
        if (stations[i].x < halfway && halfway <= stations[i + 1].x)
            *middle = walk_over(bridge, at, span->h, halfway - stations[i].x, &(double){0}).z;
        at = walk_over(bridge, at, span->h, stations[i + 1].x - stations[i].x, &stations[i].length);
    }
    span->v_end = at.v.value;
    return at;
}

// The span as a simple beam: H is its moment halfway over the sag.
static void guess_forces(const Bridge *bridge, Span *span, Given given, double value) {
    const Station *start = span->stations, *end = start + span->panels;
    double run = end->x - start->x, slope = (end->z - start->z) / run, secant = hypot(1, slope);
    double reaction = bridge->cable_weight * secant * run / 2, moment = reaction * run / 4;
    for (const Station *station = start + 1; station < end; station++) {
        reaction += station_load(bridge, station) * (end->x - station->x) / run;
        moment += station_load(bridge, station) * fmin(station->x - start->x, end->x - station->x) / 2;
    }
    span->h = given == GIVEN_SAG ? moment / value : given == GIVEN_H ? value : value / secant;
    span->v = span->h * slope - reaction;
}

// Zero when the span has what is given; as a share of it.
static Sensitive condition(const Span *span, Given given, double value, Sensitive middle, Sensitive v_end) {
    if (given == GIVEN_H)
        return (Sensitive){0, 1, 0};
    if (given == GIVEN_SAG) {
        double chord = (span->stations[0].z + span->stations[span->panels].z) / 2;
        return (Sensitive){(middle.value - chord) / value + 1, middle.by_h / value, middle.by_v / value};
    }
    Sensitive v = given == GIVEN_END_TENSION ? v_end : (Sensitive){span->v, 0, 1};
    double tension = hypot(span->h, v.value), scale = 1 / (tension * value);
    return (Sensitive){tension / value - 1, (span->h + v.value * v.by_h) * scale, v.value * v.by_v * scale};
}

static Status shape_span(Work *work, Bridge *bridge, SpanId id, Given given, double value) {
    Span *span = &bridge->spans[id];
    if (span->panels == 0)
        return STATUS_OK;
    const Station *start = span->stations, *end = start + span->panels;
    double size = hypot(end->x - start->x, end->z - start->z);
    guess_forces(bridge, span, given, value);
    for (int k = 0; k < NEWTON_LIMIT; k++) {
        Sensitive middle = {0};
        Walk walk = walk_span(bridge, span, &middle);
        Sensitive level = walk.z, other = condition(span, given, value, middle, walk.v);
        level.value -= end->z;
        double tolerance = 2e-14 * (10 + span->panels);
        if (fabs(level.value) <= tolerance * size &&
            fabs(other.value) <= tolerance * (given == GIVEN_SAG ? size / value : 1))
            return STATUS_OK;
        double determinant = level.by_h * other.by_v - level.by_v * other.by_h;
        double step_h = (level.by_v * other.value - other.by_v * level.value) / determinant;
        double step_v = (other.by_h * level.value - level.by_h * other.value) / determinant;
        if (!isfinite(step_h + step_v))
            break;
        double share = fmin(1, fmin(span->h / fabs(2 * step_h), hypot(span->h, span->v) / fabs(step_v)));
        span->h += share * step_h;
        span->v += share * step_v;
    }
    if (given == GIVEN_SAG)
        return FAIL(work, STATUS_UNSOLVED, "no completed shape of the main span has a sag of %g m", value);
    return FAIL(work, STATUS_UNSOLVED, "the span '%s' cannot carry its weight with the %g kN passed over its saddle",
                bridge_span_names[id], value);
}

static Status shape_cable(Work *work, Bridge *bridge) {
    const Span *left = &bridge->spans[SPAN_LEFT], *right = &bridge->spans[SPAN_RIGHT];
    TRY(shape_span(work, bridge, SPAN_MAIN, GIVEN_SAG, bridge->sag));
    TRY(shape_span(work, bridge, SPAN_LEFT, GIVEN_H, bridge->spans[SPAN_MAIN].h));
    TRY(shape_span(work, bridge, SPAN_RIGHT, GIVEN_H, bridge->spans[SPAN_MAIN].h));
    TRY(shape_span(work, bridge, SPAN_LEFT_BACKSTAY, GIVEN_END_TENSION, hypot(left->h, left->v)));
    return shape_span(work, bridge, SPAN_RIGHT_BACKSTAY, GIVEN_START_TENSION, hypot(right->h, right->v_end));
}

// The station's height above the deck, were that at z = 0 at the towers.
static double above_deck(const Bridge *bridge, const Station *station) {
    const Span *main = &bridge->spans[SPAN_MAIN];
    double share = station->x / main->stations[main->panels].x;
    double profile = share < 0 ? share : share > 1 ? 1 - share : share * (1 - share);
    return station->z - 4 * bridge->camber * profile;
}

static double deck_level(const Bridge *bridge) {
    if (!isnan(bridge->deck_z))
        return bridge->deck_z;
    double lowest = INFINITY;
    for (const Span *span = bridge->spans; span < bridge->spans + SPAN_COUNT; span++)
        for (int i = 1; i < span->panels; i++)
            if (isnan(span->stations[i].hanger_length))
                lowest = fmin(lowest, above_deck(bridge, &span->stations[i]));
    return lowest - bridge->hanger_min;
}

// A hanger of unstressed length l under F at its foot is l (1 + (F + w l / 2) / EA) long. `change` is the largest
// change of an unstressed length.
static Status cut_hangers(Work *work, Bridge *bridge, double *change) {
    double deck = deck_level(bridge);
    *change = 0;
    for (SpanId id = 0; id < SPAN_COUNT; id++) {
        for (int i = 1; i < bridge->spans[id].panels; i++) {
            Station *station = &bridge->spans[id].stations[i];
            double reach = isnan(station->hanger_length) ? above_deck(bridge, station) - deck : station->hanger_length;
            if (!(reach > 0))
                return FAIL(work, STATUS_INVALID, "at hanger %d of the span '%s' the cable is %g m below the deck", i,
                            bridge_span_names[id], -reach);
            double b = 1 + station->dead_load / station->hanger_stiffness;
            double unstressed =
                2 * reach / (b + sqrt(b * b + 2 * bridge->hanger_weight * reach / station->hanger_stiffness));
            *change = fmax(*change, fabs(unstressed - station->hanger_unstressed));
            station->hanger_reach = reach;
            station->hanger_unstressed = unstressed;
        }
    }
    return STATUS_OK;
}

// The hangers' weight depends on the shape, so the two are found in turn.
Status bridge_complete(Work *work, Bridge *bridge) {
    const Span *main = &bridge->spans[SPAN_MAIN];
    double run = main->stations[main->panels].x;
    if (bridge->sag > run / 2)
        return FAIL(work, STATUS_INVALID, "sag is %g m; the limit is half the main span, %g m", bridge->sag, run / 2);
    for (int k = 0; k < HANGER_LIMIT; k++) {
        double change;
        TRY(shape_cable(work, bridge));
        TRY(cut_hangers(work, bridge, &change));
        if (bridge->hanger_weight == 0 || change < 1e-11 * run)
            return STATUS_OK;
    }
    return FAIL(work, STATUS_UNSOLVED, "the hangers' lengths and weights do not settle");
}
