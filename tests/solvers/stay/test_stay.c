#include "solvers/stay/stay.h"
#include "support/testing.h"

static const Stay HANGING = {.length = 40,
                             .weight = 12,
                             .ei = 4e5,
                             .tension = 6000,
                             .tension_change = 1500,
                             .width = 0.96,
                             .depth = 0.5,
                             .prestress = 12000,
                             .eccentricity = NAN};

static StayBending bent(Work *work, Stay stay, double lambda_l) {
    StayBending bending;
    stay.ei = (stay.tension + stay.tension_change) * pow(stay.length / lambda_l, 2);
    assert_ok(work, stay_bend(work, &stay, &bending));
    return bending;
}

// M / (p L^2) at the end, the quarter and the middle, and -y T / (p L^2) at the middle, from 60-digit arithmetic
// (tests/peer/stay.py).
static const double EXACT[][5] = {
    {1e-4, 8.333333331944444e-2, -1.041666666590712e-2, -4.166666665451389e-2, 2.604166666015625e-11},
    {1e-2, 8.333319444477513e-2, -1.041665907118556e-2, -4.166654513920924e-2, 2.604160156266470e-7},
    {0.5, 8.298816507359657e-2, -1.039770918595779e-2, -4.136483669799964e-2, 6.469982284037919e-4},
    {1.999, 7.826345773144419e-2, -1.012094441520595e-2, -3.727444187180842e-2, 9.462100396747398e-3},
    {2.001, 7.825418349515349e-2, -1.012036762170701e-2, -3.726649278604168e-2, 9.479323718804831e-3},
    {30, 1.555555555555867e-2, -1.101893035455483e-3, -1.111100914367094e-3, 1.083333435300742e-1},
    {2000, 2.497500000000000e-4, -2.500000000000000e-7, -2.500000000000000e-7, 1.247500000000000e-1},
    {1e5, 4.999900000000000e-6, -1.000000000000000e-10, -1.000000000000000e-10, 1.249950000000000e-1},
};

static void nine_digits_hold_from_stiff_to_slender(void **state) {
    for (int k = 0; k < COUNT_OF(EXACT); k++) {
        StayBending bending = bent(*state, HANGING, EXACT[k][0]);
        double scale = 3 * 40 * 40;
        for (int point = 0; point < 3; point++)
            assert_relative(stay_moments(&bending, 10 * point).exact / scale, EXACT[k][1 + point], 1e-12);
        assert_relative(-stay_deflection(&bending, 20) * 7500 / scale, EXACT[k][4], 1e-12);
    }
}

// M = -EI y'' and M'' + T y'' = p, and the ends turn as told.
static void moment_and_deflection_obey_the_beam_equation(void **state) {
    const double slenderness[] = {0.3, 1.99, 2.01, 12}, h = 0.01;
    Stay stay = HANGING;
    stay.end_rotation = 0.002;
    for (int k = 0; k < COUNT_OF(slenderness); k++) {
        StayBending b = bent(*state, stay, slenderness[k]);
        for (int point = 0; point < 5; point++) {
            double x = 1 + 9 * point, moment = stay_moments(&b, x).exact;
            double curvature =
                (stay_deflection(&b, x - h) - 2 * stay_deflection(&b, x) + stay_deflection(&b, x + h)) / (h * h);
            double load = (stay_moments(&b, x - h).exact - 2 * moment + stay_moments(&b, x + h).exact) / (h * h);
            assert_near(-b.ei * curvature, moment, 1e-5 * fabs(stay_moments(&b, 0).exact));
            assert_near(load + b.tension * curvature, b.uplift, 1e-4);
        }
        assert_near(stay_deflection(&b, 0), 0, 1e-15);
        assert_near(stay_deflection(&b, 1e-5) / 1e-5, 0.002, 1e-7);
    }
}

static void a_straight_stay_is_bent_only_by_what_its_tendon_leaves(void **state) {
    Stay stay = HANGING;
    stay.shape = STAY_STRAIGHT;
    StayBending balanced = bent(*state, stay, 5);
    assert_relative(balanced.eccentricity_balanced, 0.2, 1e-15);
    assert_near(stay_moments(&balanced, 0).exact, 0, 0);
    stay.prestress_loss = 0.25; // as a stiff clamped beam under a quarter of its weight
    StayBending decayed = bent(*state, stay, 1e-4);
    assert_relative(stay_moments(&decayed, 0).exact, -3.0 * 1600 / 12, 1e-9);
    assert_relative(stay_moments(&decayed, 20).exact, 3.0 * 1600 / 24, 1e-9);
    stay.prestress_loss = 0;
    stay.eccentricity = 0.15;
    StayBending off = bent(*state, stay, 1e-4);
    assert_relative(stay_deflection(&off, 20), 3 * pow(40, 4) / (384 * off.ei), 1e-9);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(nine_digits_hold_from_stiff_to_slender),
        scratch_test(moment_and_deflection_obey_the_beam_equation),
        scratch_test(a_straight_stay_is_bent_only_by_what_its_tendon_leaves),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
