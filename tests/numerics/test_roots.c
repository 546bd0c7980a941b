#include "numerics/roots.h"
#include "support/testing.h"

static double cube_less_two(double x, void *calls) {
    ++*(int *)calls;
    return x * x * x - 2;
}

static double jump_at_one(double x, void *unused) {
    (void)unused;
    return x < 1 ? -1 : 1e6;
}

static double logarithm(double x, void *unused) {
    (void)unused;
    return log(x) + 5;
}

static void a_smooth_root_is_found_to_rounding_in_few_calls(void **state) {
    (void)state;
    int calls = 0;
    double root;
    assert_true(root_between(cube_less_two, &calls, 4, 0, 0, &root));
    assert_relative(root, cbrt(2), 1e-15);
    assert_in_range(calls, 3, 20); // bisection needs 54
}

static void a_jump_is_closed_in_on(void **state) {
    (void)state;
    double root;
    assert_true(root_between(jump_at_one, NULL, -50, 3, 1e-9, &root));
    assert_near(root, 1, 1e-9);
}

static void the_walk_turns_back_and_keeps_to_its_bounds(void **state) {
    (void)state;
    int calls = 0;
    double root;
    assert_true(root_near(cube_less_two, &calls, 1000, 0.1, -INFINITY, INFINITY, 0, &root));
    assert_relative(root, cbrt(2), 1e-15);
    assert_true(root_near(cube_less_two, &calls, 5, 1, 0, 5, 0, &root));
    assert_relative(root, cbrt(2), 1e-15);
    assert_false(root_near(cube_less_two, &calls, 5, 1, 2, 9, 0, &root));
    assert_false(root_between(cube_less_two, &calls, 2, 9, 0, &root));
}

static void the_walk_shortens_its_step_where_the_function_has_no_value(void **state) {
    (void)state;
    double root;
    assert_true(root_near(logarithm, NULL, 3, 0.7, -INFINITY, INFINITY, 0, &root));
    assert_relative(root, exp(-5), 1e-14);
    assert_false(root_between(logarithm, NULL, -1, 1, 0, &root));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_smooth_root_is_found_to_rounding_in_few_calls),
        cmocka_unit_test(a_jump_is_closed_in_on),
        cmocka_unit_test(the_walk_turns_back_and_keeps_to_its_bounds),
        cmocka_unit_test(the_walk_shortens_its_step_where_the_function_has_no_value),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
