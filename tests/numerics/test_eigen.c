#include "support/testing.h"

#include "base/constants.h"
#include "base/random.h"
#include "numerics/eigen.h"

// A = H D H, where H is a reflection: its eigenvalues are the diagonal of D.
typedef struct Known {
    int size;
    double values[400], normal[400];
    int miscount;
} Known;

static double dot(int size, const double *a, const double *b) {
    double sum = 0;
    for (int i = 0; i < size; i++)
        sum += a[i] * b[i];
    return sum;
}

static void reflect(const Known *known, double *x) {
    const double share = 2 * dot(known->size, known->normal, x) / dot(known->size, known->normal, known->normal);
    for (int i = 0; i < known->size; i++)
        x[i] -= share * known->normal[i];
}

static void apply(void *context, const double *x, double *y) {
    const Known *known = context;
    memcpy(y, x, known->size * sizeof *y);
    reflect(known, y);
    for (int i = 0; i < known->size; i++)
        y[i] *= known->values[i];
    reflect(known, y);
}

static int count_above(void *context, double value) {
    const Known *known = context;
    int count = known->miscount;
    for (int i = 0; i < known->size; i++)
        count += known->values[i] > value;
    return count;
}

// The values of `known` must be falling.
static void expect_pairs(Work *work, Known *known, int wanted, int expected) {
    const int n = known->size;
    for (int i = 0; i < n; i++)
        known->normal[i] = 1.5 + sin(i);
    EigenPairs pairs;
    assert_ok(work, eigen_largest(work, &(EigenProblem){n, apply, count_above, known}, wanted, &pairs));
    assert_int_equal(pairs.count, expected);
    for (int k = 0; k < pairs.count; k++) {
        const double *vector = pairs.vectors + (size_t)k * n;
        double image[400];
        assert_near(pairs.values[k], known->values[k], 1e-10 * known->values[k] + 1e-14 * known->values[0]);
        apply(known, vector, image);
        for (int i = 0; i < n; i++)
            assert_near(image[i], pairs.values[k] * vector[i], 1e-7 * known->values[0]);
        for (int other = 0; other <= k; other++)
            assert_near(dot(n, vector, pairs.vectors + (size_t)other * n), other == k, 1e-10);
    }
}

static void finds_every_repeat_of_seeded_spectra(void **state) {
    Random random = {7};
    for (int trial = 0; trial < 200; trial++) {
        Known known = {.size = 1 + (int)random_between(&random, 0, 120), .values = {random_between(&random, 1e-4, 50)}};
        for (int i = 1; i < known.size; i++)
            known.values[i] =
                known.values[i - 1] * (random_between(&random, 0, 1) < 0.4 ? 1 : random_between(&random, 0.6, 0.999));
        const int wanted = 1 + (int)random_between(&random, 0, 25);
        int expected = wanted < known.size ? wanted : known.size;
        while (expected < known.size && known.values[expected] == known.values[expected - 1])
            expected++;
        expect_pairs(*state, &known, wanted, expected);
    }
}

static void separates_the_tight_cluster_of_many_equal_spans(void **state) {
    Known known = {.size = 400};
    for (int i = 0; i < known.size; i++)
        known.values[i] = 3 + cos(PI * i / known.size);
    expect_pairs(*state, &known, 5, 5);
}

static void gives_all_of_a_multiple_of_the_identity(void **state) {
    Known known = {.size = 30};
    for (int i = 0; i < known.size; i++)
        known.values[i] = 2;
    expect_pairs(*state, &known, 3, 30);
}

static void stops_short_of_hundreds_of_repeats(void **state) {
    Work *work = *state;
    Known known = {.size = 400, .normal = {1}};
    for (int i = 0; i < known.size; i++)
        known.values[i] = i < 2 ? 3 : 2;
    EigenPairs pairs;
    assert_ok(work, eigen_largest(work, &(EigenProblem){400, apply, count_above, &known}, 5, &pairs));
    assert_in_range(pairs.count, 5, 10);
    assert_int_equal(pairs.count + pairs.left_out, 400);
    for (int k = 0; k < pairs.count; k++)
        assert_near(pairs.values[k], known.values[k], 1e-12);
}

static void leaves_out_zero_eigenvalues(void **state) {
    expect_pairs(*state, &(Known){.size = 20, .values = {4, 2, 2}}, 10, 3);
}

static void fails_in_words_when_the_count_disagrees(void **state) {
    Known known = {.size = 4, .values = {4, 3, 2, 1}, .normal = {1}, .miscount = 1};
    EigenPairs pairs;
    Work *work = *state;
    assert_refused(work, eigen_largest(work, &(EigenProblem){4, apply, count_above, &known}, 2, &pairs),
                   STATUS_UNSOLVED, "Sturm count");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(finds_every_repeat_of_seeded_spectra),
        scratch_test(separates_the_tight_cluster_of_many_equal_spans),
        scratch_test(gives_all_of_a_multiple_of_the_identity),
        scratch_test(stops_short_of_hundreds_of_repeats),
        scratch_test(leaves_out_zero_eigenvalues),
        scratch_test(fails_in_words_when_the_count_disagrees),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
