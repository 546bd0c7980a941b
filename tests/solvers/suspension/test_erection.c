#include "base/random.h"
#include "solvers/cable/catenary.h"
#include "solvers/suspension/erection.h"
#include "support/testing.h"

enum { BRIDGE_COUNT = 300, STAGE_COUNT = 8 };

static double decades(Random *random, double low, double high) {
    return pow(10, random_between(random, low, high));
}

static bool one_in(Random *random, unsigned count) {
    return random_bits(random) % count == 0;
}

static void draw_span(Work *work, Random *random, Span *span, int panels, const double *x, const double *z,
                      double load) {
    *span = (Span){.panels = panels, .girder_ei = load * pow(x[1] - x[0], 3) * decades(random, -4, 1)};
    span->stations = arena_alloc(&work->arena, (size_t)panels + 1, sizeof(Station));
    double panel = (x[1] - x[0]) / panels;
    for (int i = 1; i < panels; i++) {
        double weight = load * panel * random_between(random, 0.5, 1.5);
        span->stations[i] = (Station){.x = x[0] + panel * (i + random_between(random, -0.3, 0.3)),
                                      .block_weight = weight,
                                      .dead_load = weight,
                                      .hanger_stiffness = weight * decades(random, 2.5, 4),
                                      .hanger_length = NAN};
    }
    span->stations[0] = (Station){.x = x[0], .z = z[0]};
    span->stations[panels] = (Station){.x = x[1], .z = z[1]};
}

// Footbridges to record spans; lopsided, with uneven panels, and with or without side spans and backstays.
static Bridge draw_bridge(Work *work, Random *random) {
    double span = decades(random, 1.5, 3.3), load = decades(random, 0, 2.5);
    Bridge bridge = {.sag = span / random_between(random, 5, 25),
                     .cable_weight = load * decades(random, -2, 0),
                     .expansion = 1.2e-5,
                     .deck_z = NAN,
                     .hanger_min = 2,
                     .camber = span / 200};
    double h = (load + bridge.cable_weight) * span * span / (8 * bridge.sag);
    bridge.cable_stiffness = h * decades(random, 2.4, 3.5);
    bridge.hanger_weight = one_in(random, 2) ? load / span : 0;
    double x[SUPPORT_COUNT] = {[SUPPORT_RIGHT_TOWER] = span};
    double z[SUPPORT_COUNT] = {[SUPPORT_RIGHT_TOWER] = span * random_between(random, -0.05, 0.05)};
    for (int out = 1; out <= 2; out++) {
        for (int side = -1; side <= 1; side += 2) {
            int k = (side < 0 ? SUPPORT_LEFT_TOWER : SUPPORT_RIGHT_TOWER) + side * out;
            double run = span * random_between(random, 0.1, 0.5) / (out * out);
            x[k] = x[k - side] + side * run;
            z[k] = z[k - side] - run * random_between(random, 0.1, 0.6) * out;
        }
    }
    int first = (int)(random_bits(random) % 3), last = SPAN_MAIN + (int)(random_bits(random) % 3);
    for (int id = first; id <= last; id++) {
        int panels = id == SPAN_LEFT_BACKSTAY || id == SPAN_RIGHT_BACKSTAY ? 1 : 1 + (int)(random_bits(random) % 60);
        draw_span(work, random, &bridge.spans[id], panels, x + id, z + id, load);
    }
    for (int k = 0; k < SUPPORT_COUNT; k++)
        bridge.tower_stiffness[k] = one_in(random, 3) ? INFINITY : h / span * decades(random, -1, 4);
    assert_ok(work, bridge_complete(work, &bridge));
    return bridge;
}

static void draw_stage(Random *random, Erection *erection) {
    erection->temperature = random_between(random, -40, 40);
    for (SupportId k = 0; k < SUPPORT_COUNT; k++)
        erection_set_saddle(erection, k, (SaddleMode)(random_bits(random) % 3));
    for (SpanId id = 0; id < SPAN_COUNT; id++) {
        const Span *span = &erection->bridge->spans[id];
        bool hung = one_in(random, 2), joined = !one_in(random, 4);
        for (int i = 1; i < span->panels; i++) {
            Point *point = &erection->spans[id].points[i];
            hung ^= one_in(random, 15);
            point->rigged = point->hung = hung;
            point->joined = joined && !one_in(random, 25);
            point->girder_load =
                one_in(random, 20) ? span->stations[i].block_weight * random_between(random, -1, 10) : 0;
            point->cable_load = one_in(random, 20) ? span->stations[i].block_weight : 0;
        }
    }
}

// The forces that the general catenary needs to join the reported points must balance the hangers.
static void expect_cable_balance(Work *work, const Erection *erection, SpanId id) {
    const Bridge *bridge = erection->bridge;
    const Span *span = &bridge->spans[id];
    CatenaryForces before = {0}, after;
    for (int j = 0; j < span->panels; j++, before = after) {
        const Point *point = &erection->spans[id].points[j];
        Catenary piece = {span->stations[j].length,
                          bridge->cable_stiffness,
                          {0, 0, -bridge->cable_weight},
                          bridge->expansion * erection->temperature};
        const double chord[3] = {point[1].x - point->x, 0, point[1].z - point->z};
        assert_ok(work, catenary_solve(work, &piece, chord, NULL, &after));
        double tolerance = 1e-9 * bridge->cable_stiffness;
        assert_near(after.start[0], erection->spans[id].h, tolerance);
        double rope = point->rigged ? bridge->hanger_weight * span->stations[j].hanger_unstressed : 0;
        if (j > 0)
            assert_near(before.end[2] + after.start[2], point->hanger_force + point->cable_load + rope, tolerance);
    }
}

// Each hanger fits between cable and girder or is slack, and the girder obeys statics and the three moments.
static void expect_girder_fit(const Erection *erection, SpanId id, int i) {
    const Bridge *bridge = erection->bridge;
    const Station *station = &bridge->spans[id].stations[i];
    const Point *point = &erection->spans[id].points[i];
    double a = station->x - station[-1].x, b = station[1].x - station->x, h = erection->spans[id].h;
    double gain = (point[1].moment - point->moment) / b - (point->moment - point[-1].moment) / a;
    assert_near(point->hanger_force, station->block_weight + point->girder_load + gain, 1e-8 * h);
    double force = point->hanger_force + bridge->hanger_weight * station->hanger_unstressed / 2;
    double length = station->hanger_unstressed *
                    (1 + force / station->hanger_stiffness + bridge->expansion * erection->temperature);
    double room = point->z - (station->z - station->hanger_reach - point->drop);
    assert_true(room < length + 1e-6);
    assert_true(point->hanger_force == 0 || room > length - 1e-6);
    if (!point[-1].hung || !point[1].hung) {
        assert_near(point->moment, 0, 0);
        return;
    }
    double turn = (point->drop - point[-1].drop) / a - (point[1].drop - point->drop) / b;
    double bending =
        (a * point[-1].moment + 2 * (a + b) * point->moment + b * point[1].moment) / (6 * bridge->spans[id].girder_ei);
    assert_near(turn - bending, point->joined ? 0 : point->kink, 1e-8);
}

static void expect_saddle_balance(const Erection *erection, SupportId k) {
    const Saddle *saddle = &erection->saddles[k];
    if (saddle->stiffness == INFINITY)
        return;
    const SpanState *left = &erection->spans[k - 1], *right = &erection->spans[k];
    const PieceShape *end = &left->points[erection->bridge->spans[k - 1].panels - 1].piece;
    double force[2];
    erection_support_force(erection, k, force);
    double v_end = sqrt(end->tension_end * end->tension_end - left->h * left->h);
    double v_start = sqrt(pow(right->points[0].piece.tension_start, 2) - right->h * right->h);
    assert_near(fmin(fabs(fabs(force[1]) - v_end - v_start), fabs(fabs(force[1]) - fabs(v_end - v_start))), 0,
                1e-7 * left->h);
    assert_near((right->h - left->h) * saddle->direction[0] + force[1] * saddle->direction[1],
                saddle->stiffness * (saddle->travel - saddle->rest), 1e-8 * left->h);
}

static void expect_completed_shape(Work *work, Erection *erection, SaddleMode mode) {
    erection->temperature = 0;
    for (SupportId k = 0; k < SUPPORT_COUNT; k++)
        erection_set_saddle(erection, k, mode);
    for (SpanId id = 0; id < SPAN_COUNT; id++)
        for (int i = 1; i < erection->bridge->spans[id].panels; i++)
            erection->spans[id].points[i] = (Point){.rigged = true, .hung = true, .joined = true};
    assert_ok(work, erection_solve(work, erection));
    Survey survey = erection_survey(erection);
    double h = erection->bridge->spans[SPAN_MAIN].h, sag = erection->bridge->sag;
    assert_near(survey.displacement_max, 0, 1e-8 * sag);
    assert_relative(survey.sag, sag, 1e-8);
    assert_relative(erection->spans[SPAN_MAIN].h, h, 1e-8);
    assert_near(survey.moment_max - survey.moment_min, 0, 1e-7 * h * sag);
}

static void any_stage_balances_and_any_order_ends_in_the_completed_shape(void **state) {
    Work *work = *state;
    Random random = {11};
    int slack = 0;
    for (int k = 0; k < BRIDGE_COUNT; k++) {
        arena_reset(&work->arena);
        Bridge bridge = draw_bridge(work, &random);
        Erection erection;
        assert_ok(work, erection_start(work, &bridge, &erection));
        for (int stage = 0; stage < STAGE_COUNT; stage++) {
            draw_stage(&random, &erection);
            assert_ok(work, erection_solve(work, &erection));
            slack += erection_survey(&erection).slack_hangers > 0;
            for (SpanId id = 0; id < SPAN_COUNT; id++) {
                expect_cable_balance(work, &erection, id);
                for (int i = 1; i < bridge.spans[id].panels; i++)
                    if (erection.spans[id].points[i].hung)
                        expect_girder_fit(&erection, id, i);
            }
            for (SupportId support = SUPPORT_LEFT_SPLAY; support < SUPPORT_RIGHT_END; support++)
                expect_saddle_balance(&erection, support);
        }
        expect_completed_shape(work, &erection, k % 2 ? SADDLE_FIXED : SADDLE_SLIDING);
    }
    assert_true(slack > BRIDGE_COUNT * STAGE_COUNT / 10);
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(any_stage_balances_and_any_order_ends_in_the_completed_shape)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
