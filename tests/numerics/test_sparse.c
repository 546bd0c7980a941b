#include "support/testing.h"

#include "base/random.h"
#include "numerics/sparse.h"

enum { SIZE_MAX_TRIED = 80 };

// Springs of random stiffness between random unknowns, each unknown also tied to the ground.
static void solves_seeded_networks(void **state) {
    Work *work = *state;
    Random random = {3};
    for (int trial = 0; trial < 200; trial++) {
        const int size = 1 + trial % SIZE_MAX_TRIED, count = (int)random_between(&random, 0, 3 * size);
        SparseEntry springs[3 * SIZE_MAX_TRIED];
        double answer[2 * SIZE_MAX_TRIED] = {0}, x[2 * SIZE_MAX_TRIED] = {0};
        for (int k = 0; k < count; k++)
            springs[k] = (SparseEntry){(int)random_between(&random, 0, size), (int)random_between(&random, 0, size),
                                       random_between(&random, 1, 100)};
        SparseFactor factor;
        assert_ok(work, sparse_prepare(work, size, springs, count, &factor));
        for (int k = 0; k < size; k++) {
            const int i = factor.place[k];
            x[i] = answer[i] = random_between(&random, -1, 1);
            factor.values[sparse_index(&factor, i, i)] = 1;
        }
        for (int k = 0; k < count; k++) {
            const int i = factor.place[springs[k].row], j = factor.place[springs[k].column];
            if (i == j)
                continue;
            factor.values[sparse_index(&factor, i, i)] += springs[k].value;
            factor.values[sparse_index(&factor, j, j)] += springs[k].value;
            factor.values[sparse_index(&factor, i, j)] -= springs[k].value;
            x[i] += springs[k].value * (answer[i] - answer[j]);
            x[j] -= springs[k].value * (answer[i] - answer[j]);
        }
        assert_true(sparse_factor(&factor));
        sparse_solve(&factor, x);
        for (int i = 0; i < factor.size; i++)
            assert_near(x[i], answer[i], 1e-11);
    }
}

static void a_tree_fills_little_and_a_zero_pivot_is_seen(void **state) {
    Work *work = *state;
    SparseEntry branches[62];
    for (int k = 0; k < COUNT_OF(branches); k++)
        branches[k] = (SparseEntry){k + 1, k / 2, 1};
    SparseFactor factor;
    assert_ok(work, sparse_prepare(work, 63, branches, 62, &factor));
    assert_true(factor.block_count <= 2 * (factor.size / 2));
    assert_false(sparse_factor(&factor));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(solves_seeded_networks),
        scratch_test(a_tree_fills_little_and_a_zero_pivot_is_seen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
