#include "support/testing.h"

#include "base/random.h"
#include "solvers/influence/line.h"
#include "solvers/influence/span_load.h"

static double effect_of(const InfluenceLine *line, const LaneLoad *loads, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++)
        sum += line_effect(line, loads[i]);
    return sum;
}

static void placing_matches_a_fine_search(void **state) {
    Work *work = *state;
    Random random = {4};
    const LaneLoad train[] = {{0, 0, 35}, {1.3, 1.3, 145}, {2.9, 2.9, 90}, {3.5, 6, 20}};
    for (int trial = 0; trial < 20; trial++) {
        InfluenceLine line = {0};
        for (int p = 0; p < 4; p++) {
            double y[4];
            for (int i = 0; i < 4; i++)
                y[i] = random_between(&random, -1, 1);
            assert_ok(work, line_extend(work, &line, random_between(&random, 2, 5), y));
        }
        double sign = trial % 2 ? 1 : -1, area = 0, worst = 0;
        bool one_way = trial % 4 < 2;
        for (int step = -6000; step < 26000; step++) {
            double x = (step + 0.5) / 1000;
            area += fmax(sign * line_effect(&line, (LaneLoad){x, x, 1}), 0) / 1000;
            for (int way = 1; way >= (one_way ? 1 : -1); way -= 2) {
                double sum = 0;
                for (int i = 0; i < COUNT_OF(train); i++) {
                    double a = x - way * train[i].from, b = x - way * train[i].to;
                    sum += line_effect(&line, (LaneLoad){fmin(a, b), fmax(a, b), train[i].value});
                }
                worst = fmax(worst, sign * sum);
            }
        }
        LaneLoad *loads = NULL;
        int count = 0;
        assert_ok(work, line_place_uniform(work, &line, sign, 0, 1, &loads, &count));
        assert_near(sign * effect_of(&line, loads, count), area, 3e-3);
        loads = NULL, count = 0;
        assert_ok(work, line_place_train(work, &line, sign, 0, train, COUNT_OF(train), one_way, &loads, &count));
        assert_true(sign * effect_of(&line, loads, count) >= worst - 1e-9);
        assert_relative(sign * effect_of(&line, loads, count), worst, 0.005);
    }
}

static Span prism(double length, double shear, unsigned released) {
    Span span = {.length = length, .axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, .released = released};
    for (int k = 0; k < 6; k++)
        span.flexibility[k][k] = k == 1 || k == 2 ? shear : 1;
    assert_true(span_prepare(&span));
    return span;
}

static void fixed_end_forces_meet_the_tables(void **state) {
    (void)state;
    Span span = prism(10, 0, 0);
    SpanLoad load = {0.3, {0, 0, -1, 0, 0, 0}};
    double nodes[2][6], forces[6], a = 3, b = 7;
    span_node_loads(&span, &load, nodes);
    assert_near(nodes[0][4], a * b * b / 100, 1e-12);
    assert_near(nodes[1][2], -a * a * (a + 3 * b) / 1000, 1e-12);
    span = prism(10, 0, 1U << (6 + 4));
    span_node_loads(&span, &load, nodes);
    assert_near(nodes[0][4], a * b * (10 + b) / 200, 1e-12);
    span = prism(10, 0, 1U << (6 + 4) | 1U << 4);
    span_section_forces(&span, &load, 0.5, true, forces);
    assert_near(forces[4], -a / 2, 1e-12);
}

static void the_far_end_balances_any_load(void **state) {
    (void)state;
    Random random = {8};
    const unsigned releases[] = {0, 1U << 1, 1U << 3, 1U << 5 | 1U << 11, 1U << 6 | 1U << 8, 1U << 2 | 1U << 10};
    for (int trial = 0; trial < COUNT_OF(releases); trial++) {
        Span span = prism(7, 2, releases[trial]);
        SpanLoad load = {.at = random_between(&random, 0, 1)};
        for (int i = 0; i < 6; i++)
            load.value[i] = random_between(&random, -1, 1);
        double nodes[2][6], forces[6];
        span_node_loads(&span, &load, nodes);
        span_section_forces(&span, &load, 1, true, forces);
        for (int i = 0; i < 6; i++)
            assert_near(forces[i], -nodes[1][i], 1e-12);
        for (int i = 0; i < 12; i++)
            assert_true(!(span.released >> i & 1) || nodes[i / 6][i % 6] == 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(placing_matches_a_fine_search),
                                       cmocka_unit_test(fixed_end_forces_meet_the_tables),
                                       cmocka_unit_test(the_far_end_balances_any_load)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
