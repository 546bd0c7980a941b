#include "base/random.h"
#include "numerics/band.h"
#include "numerics/renumber.h"
#include "support/testing.h"

enum { SIZE = 300 };

// Diagonally dominant, with `negative` diagonals of the other sign.
static void fill(Work *work, Band *band, int width, bool ragged, int negative, Random *random) {
    int first[SIZE];
    for (int i = 0; i < SIZE; i++)
        first[i] = (int)fmax(0, i - (ragged ? random_between(random, 0, width) : width));
    assert_ok(work, band_shape(work, band, SIZE, first));
    for (int i = 0; i < SIZE; i++) {
        for (int j = first[i]; j < i; j++)
            *band_at(band, i, j) = random_between(random, -1, 1);
        *band_at(band, i, i) = (i % 7 == 3 && i / 7 < negative ? -3 : 3) * width;
    }
}

static void narrow_ragged_wide_and_indefinite_bands_are_solved(void **state) {
    Work *work = *state;
    Random random = {1};
    Band band = {0};
    for (int trial = 0; trial < 8; trial++) {
        double x[SIZE], y[SIZE];
        fill(work, &band, trial & 1 ? 220 : 9, trial & 2, trial & 4, &random);
        for (int i = 0; i < SIZE; i++)
            x[i] = random_between(&random, -1, 1);
        band_multiply(&band, x, y);
        assert_int_equal(band_factor(work, &band).negative, trial & 4);
        band_solve(&band, y);
        for (int i = 0; i < SIZE; i++)
            assert_near(y[i], x[i], 1e-12);
    }
}

static void a_band_that_is_not_symmetric_is_solved(void **state) {
    Work *work = *state;
    Random random = {2};
    Band band = {0};
    static double upper[20 * SIZE];
    double x[SIZE], y[SIZE] = {0};
    fill(work, &band, 12, true, 0, &random);
    band.upper = upper;
    for (int i = 0; i < SIZE; i++) {
        x[i] = random_between(&random, -1, 1);
        for (int j = band.first[i]; j <= i; j++) {
            upper[band.row[i] + j] = j < i ? random_between(&random, -1, 1) : 0;
            y[i] += *band_at(&band, i, j) * x[j];
            y[j] += upper[band.row[i] + j] * x[i];
        }
    }
    band_factor(work, &band);
    band_solve(&band, y);
    for (int i = 0; i < SIZE; i++)
        assert_near(y[i], x[i], 1e-12);
}

static void a_shuffled_ladder_is_renumbered_to_its_own_width(void **state) {
    Work *work = *state;
    int edges[2 * SIZE][2], order[SIZE], place[SIZE], count = 0;
    for (int v = 0; v + 2 < SIZE; v++) {
        for (int step = 1 + v % 2; step <= 2; step++) {
            edges[count][0] = (v * 77 + 5) % SIZE;
            edges[count++][1] = ((v + step) * 77 + 5) % SIZE;
        }
    }
    assert_ok(work, renumber(work, SIZE, (const int(*)[2])edges, count, order));
    for (int k = 0; k < SIZE; k++)
        place[order[k]] = k;
    for (int e = 0; e < count; e++)
        assert_in_range(abs(place[edges[e][0]] - place[edges[e][1]]), 1, 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(narrow_ragged_wide_and_indefinite_bands_are_solved),
        scratch_test(a_band_that_is_not_symmetric_is_solved),
        scratch_test(a_shuffled_ladder_is_renumbered_to_its_own_width),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
