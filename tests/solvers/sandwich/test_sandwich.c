#include "support/testing.h"

#include "base/constants.h"
#include "base/random.h"
#include "solvers/sandwich/sandwich.h"

// The largest and smallest principal force that the bars leave to the concrete.
static void left_over(Membrane m, double angle, const double steel[3], double *largest, double *smallest) {
    for (int k = 0; k < 3; k++) {
        double c = cos(angle + k * PI / 3), s = sin(angle + k * PI / 3);
        m = (Membrane){m.xx - steel[k] * c * c, m.yy - steel[k] * s * s, m.xy - steel[k] * c * s};
    }
    double radius = hypot((m.xx - m.yy) / 2, m.xy);
    *largest = (m.xx + m.yy) / 2 + radius;
    *smallest = (m.xx + m.yy) / 2 - radius;
}

static void no_grid_of_steel_beats_the_design(void **state) {
    (void)state;
    Random random = {2};
    for (int trial = 0; trial < 60; trial++) {
        Membrane m = {random_between(&random, -1, 1.5), random_between(&random, -1, 1.5),
                      random_between(&random, -0.7, 0.7)};
        double angle = random_between(&random, 0, 7), largest, smallest;
        FaceDesign design = face_design(m, angle);
        left_over(m, angle, design.steel, &largest, &smallest);
        assert_true(largest < 1e-12 && fmin(design.steel[0], fmin(design.steel[1], design.steel[2])) >= 0);
        assert_near(design.concrete, -smallest, 1e-12);
        // Every way of sharing out 1 % less steel leaves the concrete in tension.
        double less = 0.99 * (design.steel[0] + design.steel[1] + design.steel[2]) / 40;
        for (int i = 0; less > 0 && i <= 40; i++)
            for (int j = 0; i + j <= 40; j++) {
                left_over(m, angle, (double[]){less * i, less * j, less * (40 - i - j)}, &largest, &smallest);
                assert_true(largest > 0);
            }
    }
}

static void strips_give_back_a_uniform_state(void **state) {
    (void)state;
    Membrane uniform = {3, -1, 0.7}, found;
    Strip strips[] = {{.angle = 0.3}, {.angle = 2}, {.angle = 4.5}};
    for (int i = 0; i < 3; i++) {
        double c = cos(strips[i].angle), s = sin(strips[i].angle);
        strips[i].pull = uniform.xx * c * c + uniform.yy * s * s + 2 * uniform.xy * c * s;
        strips[i].shear = (uniform.yy - uniform.xx) * c * s + uniform.xy * (c * c - s * s);
    }
    assert_true(membrane_between_strips(strips, 3, &found));
    assert_near(fabs(found.xx - 3) + fabs(found.yy + 1) + fabs(found.xy - 0.7), 0, 1e-12);
    assert_false(membrane_between_strips(strips, 1, &found));
    FaceDesign along = face_design(membrane_in_strip((Strip){2 * PI / 3, 5, 0}), 0);
    assert_near(along.steel[2], 5, 1e-12);
    assert_near(along.steel[0] + along.steel[1], 0, 1e-12);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_grid_of_steel_beats_the_design),
                                       cmocka_unit_test(strips_give_back_a_uniform_state)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
