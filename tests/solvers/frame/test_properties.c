// Seeded random frames of every kind of element: balance, invariance, tangents, and steps that are cut.
#include "base/random.h"
#include "numerics/vector.h"
#include "solvers/frame/system.h"
#include "support/testing.h"

enum { NODES = 7, ELEMENTS = 13, SEEDS = 12 };

typedef struct Sample {
    FrameModel model;
    FrameNode nodes[NODES];
    FrameElement elements[ELEMENTS];
    FrameSupport supports[2];
    FrameLoad loads[NODES + ELEMENTS];
    Frame *frame;
    FrameState state;
    FrameResponse response;
} Sample;

static const FrameStage stage = {"built", 0};
static const FrameLife always = {0, FRAME_NEVER};
static const FrameBar bar = {0.1, -0.2, 2e4, 1.2e-5};
static const FrameSection section = {.modulus = 1e6,
                                     .shear_modulus = 4e5,
                                     .expansion = 1e-5,
                                     .area = 0.1,
                                     .iy = 0.01,
                                     .iz = 0.02,
                                     .j = 0.015,
                                     .shear_area = {0.08, 0.07}};

static void draw_vector(Random *random, double size, Rotation turn, double vector[3]) {
    for (int k = 0; k < 3; k++)
        vector[k] = random_between(random, -size, size);
    rotation_apply(turn, vector, vector);
}

static void draw_axes(Random *random, Rotation turn, const double x[3], double axes[3][3]) {
    double up[3];
    draw_vector(random, 1, turn, up);
    memcpy(axes[0], x, sizeof axes[0]);
    vector_cross(up, x, axes[1]);
    vector_cross(x, axes[1], axes[2]);
    for (int k = 0; k < 3; k++)
        vector_scale(axes[k], 1 / vector_norm(axes[k]), 3);
}

static void draw_element(Random *random, Rotation turn, bool changed, Sample *sample, int e) {
    static const int ends[ELEMENTS][2] = {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {1, 4}, {5, 6},
                                          {0, 2}, {1, 3}, {2, 6}, {0, 6}, {3, 6}, {2, 5}};
    static const FrameElementType types[ELEMENTS] = {
        [6] = FRAME_RIGID, FRAME_TRUSS, FRAME_TIE, FRAME_SPRING, FRAME_CATENARY};
    FrameElement *element = &sample->elements[e];
    *element = (FrameElement){
        .name = "e", .type = types[e], .life = always, .force = NAN, .length = NAN, .sag = NAN, .horizontal = NAN};
    if (element->type == FRAME_CATENARY && !sample->model.large)
        element->type = FRAME_TRUSS;
    double chord[3];
    for (int end = 0; end < 2; end++)
        element->node[end ^ changed] = changed ? NODES - 1 - ends[e][end] : ends[e][end];
    for (int k = 0; k < 3; k++)
        chord[k] = sample->nodes[element->node[1]].at[k] - sample->nodes[element->node[0]].at[k];
    draw_axes(random, turn, chord, element->axes);
    for (int k = 0; element->type == FRAME_SPRING && k < 6; k++)
        element->spring[k] = 500 + 100 * k;
    if (element->type > FRAME_CATENARY)
        return;
    element->section = &section;
    element->force = element->type == FRAME_BEAM ? NAN : 20;
    FrameLoad *load = &sample->loads[sample->model.load_count++];
    *load =
        (FrameLoad){.kind = e % 3 ? FRAME_LOAD_ELEMENT : FRAME_LOAD_STRAIN, .target = e, .life = always, .value = {15}};
    if (e % 3)
        draw_vector(random, 1, turn, load->value);
}

// A `changed` frame is turned in space, has its nodes numbered backwards and every element's ends swapped.
static void draw_sample(int seed, bool large, bool changed, Sample *sample) {
    Random random = {(uint64_t)seed};
    Rotation turn = rotation_from_vector((double[3]){changed * 0.7, changed * -1.1, changed * 0.4});
    sample->model = (FrameModel){.nodes = sample->nodes,
                                 .elements = sample->elements,
                                 .supports = sample->supports,
                                 .loads = sample->loads,
                                 .stages = &stage,
                                 .node_count = NODES,
                                 .element_count = ELEMENTS,
                                 .support_count = 2,
                                 .load_count = NODES,
                                 .stage_count = 1,
                                 .large = large,
                                 .fineness = 1};
    for (int k = 0; k < NODES; k++) {
        int n = changed ? NODES - 1 - k : k;
        sample->nodes[n].name = "n";
        draw_vector(&random, 5, turn, sample->nodes[n].at);
        sample->loads[n] = (FrameLoad){.kind = FRAME_LOAD_NODE, .target = n, .life = always};
        draw_vector(&random, 10, turn, sample->loads[n].value);
    }
    for (int e = 0; e < ELEMENTS; e++)
        draw_element(&random, turn, changed, sample, e);
    for (int s = 0; s < 2; s++) {
        double x[3];
        sample->supports[s] = (FrameSupport){.name = "s",
                                             .node = changed ? NODES - 1 - 4 * s : 4 * s,
                                             .spring = -1,
                                             .life = always,
                                             .fixed = {true, !s, true, !s, !s, !s}};
        draw_vector(&random, 1, turn, x);
        draw_axes(&random, turn, x, sample->supports[s].axes);
    }
}

static void solve(Work *work, Sample *sample) {
    assert_ok(work, frame_create(work, &sample->model, &sample->frame));
    assert_ok(work, frame_state_create(work, sample->frame, &sample->state));
    assert_ok(work, frame_response_create(work, sample->frame, &sample->response));
    assert_ok(work, frame_next_stage(work, sample->frame, &sample->state, NULL));
    assert_ok(work, frame_response(work, sample->frame, &sample->state, &sample->response));
}

static void turning_renumbering_and_swapping_ends_change_nothing(void **state) {
    Work *work = *state;
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
        Sample plain, changed;
        draw_sample(seed / 2, seed % 2, false, &plain);
        draw_sample(seed / 2, seed % 2, true, &changed);
        solve(work, &plain);
        solve(work, &changed);
        for (int e = 0; e < ELEMENTS; e++)
            for (int k = 0; k < 6 * FRAME_PLACES; k++)
                assert_near(fabs(changed.response.force[e][2 - k / 6][k % 6]),
                            fabs(plain.response.force[e][k / 6][k % 6]), 1e-5);
    }
}

static void add_force(const Sample *sample, int node, double factor, const double force[3], double sum[6]) {
    double at[3], moment[3];
    for (int k = 0; k < 3; k++)
        at[k] = sample->nodes[node].at[k] + sample->model.large * sample->state.nodes[node].u[k];
    vector_cross(at, force, moment);
    vector_add(sum, factor, force, 3);
    vector_add(sum + 3, factor, moment, 3);
}

static void reactions_balance_the_loads_where_they_now_are(void **state) {
    Work *work = *state;
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
        Sample sample;
        double sum[6] = {0};
        draw_sample(seed / 2, seed % 2, false, &sample);
        sample.model.load_count = NODES;
        solve(work, &sample);
        for (int n = 0; n < NODES; n++)
            add_force(&sample, n, 1, sample.loads[n].value, sum);
        for (int s = 0; s < 2; s++) {
            add_force(&sample, sample.supports[s].node, 1, sample.response.reaction[s], sum);
            vector_add(sum + 3, 1, sample.response.reaction[s] + 3, 3);
        }
        assert_near(vector_peak(sum, 6), 0, 1e-5);
    }
}

// The tangent's answer to a small load is the central difference of two full solutions.
static void the_tangent_and_its_results_match_finite_differences(void **state) {
    Work *work = *state;
    FrameSection reinforced = section;
    reinforced.bars = &bar;
    reinforced.bar_count = 1;
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
        Sample sample;
        draw_sample(seed / 2, seed % 2, false, &sample);
        sample.elements[2].section = &reinforced;
        sample.model.load_count = sample.model.large ? NODES : sample.model.load_count;
        sample.elements[10].type = FRAME_TRUSS;
        solve(work, &sample);
        FrameState loaded;
        FrameResponse linear, sides[2];
        Band band = {0};
        double force[NODES][6] = {[6] = {1, -2, 3}}, movement[NODES][6], x[6 * NODES];
        assert_ok(work, frame_state_create(work, sample.frame, &loaded));
        for (int side = 0; side < 2; side++) {
            FrameLoad load = {.kind = FRAME_LOAD_NODE, .target = 6};
            vector_add(load.value, side ? 0.01 : -0.01, force[6], 6);
            assert_ok(work, frame_solve_loads(work, sample.frame, &sample.state, &load, 1, NULL, &loaded));
            assert_ok(work, frame_response_create(work, sample.frame, &sides[side]));
            assert_ok(work, frame_response(work, sample.frame, &loaded, &sides[side]));
        }
        assert_ok(work, frame_open(work, sample.frame, &sample.state));
        assert_ok(work, frame_band(work, sample.frame, &band));
        assert_ok(work, frame_tangent(work, sample.frame, &sample.state, &band));
        assert_int_equal(band_factor(work, &band).negative, 0);
        frame_reduce(sample.frame, (const double(*)[6])force, x);
        band_solve(&band, x);
        frame_expand(sample.frame, x, movement);
        assert_ok(work, frame_response_create(work, sample.frame, &linear));
        assert_ok(work, frame_linear_response(work, sample.frame, &sample.state, (const double(*)[6])movement,
                                              (const double(*)[6])force, NULL, &linear));
        for (int k = 0; k < linear.count; k++)
            assert_near(linear.values[k], (sides[1].values[k] - sides[0].values[k]) / 0.02,
                        2e-5 * vector_peak(linear.values, k < 6 * NODES ? 6 * NODES : linear.count));
    }
}

typedef struct Fussy {
    int *refusals;
} Fussy;

// Elastic, but it refuses long steps. Its history is its deformation, and the path that this has travelled.
static bool respond_fussily(const void *data, const double deformation[6], const double load[4], const double *history,
                            double *trial, double force[6], double *stiffness) {
    (void)load, (void)force, (void)stiffness;
    trial[0] = deformation[0];
    trial[1] = history[1] + fabs(deformation[0] - history[0]);
    bool too_long = trial[1] - history[1] > 1e-6;
    *((const Fussy *)data)->refusals += too_long;
    return !too_long;
}

static void a_cut_step_leaves_no_stale_creep_or_history(void **state) {
    Work *work = *state;
    CreepLaw law = creep_law_defaults(CREEP_TWO_PART);
    law.modulus = section.modulus;
    law.notional_size = 0.3;
    FrameSection concrete = section;
    assert_ok(work, concrete_prepare(work, &law, &concrete.concrete));
    int refusals = 0;
    FrameLaw fussy = {respond_fussily, &(Fussy){&refusals}, 2};
    double ends[2];
    for (int cut = 0; cut < 2; cut++) {
        Sample sample = {
            .nodes = {{"a", {0}}, {"b", {1}}},
            .elements = {{"bar",
                          FRAME_TRUSS,
                          {0, 1},
                          &concrete,
                          {{1}, {0, 1}, {0, 0, 1}},
                          always,
                          .cast_day = -7,
                          .force = NAN,
                          .length = NAN},
                         {"k",
                          FRAME_SPRING,
                          {1, -1},
                          NULL,
                          {{1}, {0, 1}, {0, 0, 1}},
                          always,
                          .force = NAN,
                          .length = NAN,
                          .spring = {1e4, 1, 1},
                          .law = cut ? &fussy : NULL}},
            .supports = {{"a", 0, {{1}, {0, 1}, {0, 0, 1}}, .fixed = {true, true, true}, .spring = -1, .life = always}},
            .loads = {{FRAME_LOAD_NODE, 1, {-5}, always, false}}};
        sample.model = (FrameModel){.nodes = sample.nodes,
                                    .elements = sample.elements,
                                    .supports = sample.supports,
                                    .loads = sample.loads,
                                    .stages = (FrameStage[]){stage, {"end", 1000}},
                                    .node_count = 2,
                                    .element_count = 2,
                                    .support_count = 1,
                                    .load_count = 1,
                                    .stage_count = 2,
                                    .fineness = 1};
        solve(work, &sample);
        assert_ok(work, frame_next_stage(work, sample.frame, &sample.state, NULL));
        ends[cut] = sample.state.nodes[1].u[0];
        if (cut)
            assert_relative(sample.state.history[1], -ends[0], 1e-9);
    }
    assert_true(refusals > 10);
    assert_relative(ends[1], ends[0], 1e-9);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(turning_renumbering_and_swapping_ends_change_nothing),
        scratch_test(reactions_balance_the_loads_where_they_now_are),
        scratch_test(the_tangent_and_its_results_match_finite_differences),
        scratch_test(a_cut_step_leaves_no_stale_creep_or_history),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
