#include "formats/units.h"
#include "formats/values.h"
#include "support/testing.h"

#include <stdio.h>

static void typed_units_are_converted(void **state) {
    Work *work = *state;
    const struct {
        const char *typed, *wanted;
        double value;
    } cases[] = {
        {"31 GPa", "kN/m2", 3.1e7},
        {"200 mm", "m", 0.2},
        {"200mm", "m", 0.2},
        {"1.255 tf/m", "kN/m", 12.30734575},
        {"24 N/mm^2", "kN/m2", 24000},
        {"24 N/mm²", "kN/m2", 24000},
        {"6 kgf/cm2", "kN/m2", 588.399},
        {"5 KN", "kN", 5},
        {"2 tf·m", "kN m", 19.6133},
        {"2 kN-m", "kN m", 2},
        {"2 kNm2", "kN m2", 2},
        {"100 gal", "m/s2", 1},
        {"1 g", "m/s2", 9.80665},
        {"2500 kg/m3", "t/m3", 2.5},
        {"5 %", "", 0.05},
        {"2 years", "day", 730.5},
        {"1e-5 /°C", "1/degC", 1e-5},
        {"1e-5 1/degC", "1/degC", 1e-5},
        {"－２．５ ｍ", "m", -2.5},
        {"−3", "m", -3},
        {"180 deg", "rad", 3.14159265358979},
        {"10 ft", "m", 3.048},
        {"3 cm4", "m4", 3e-8},
    };
    for (int k = 0; k < COUNT_OF(cases); k++) {
        double value = NAN;
        assert_ok(work, quantity_parse(work, cases[k].typed, cases[k].wanted, &value));
        assert_near(value, cases[k].value, 0);
    }
}

static void wrong_units_and_numbers_are_refused(void **state) {
    Work *work = *state;
    const char *const cases[][3] = {
        {"2 kN", "m", "wrong unit"},   {"250 t", "kN", "forces are tf"},    {"3 m", "", "a pure number"},
        {"5 s", "day", "wrong unit"},  {"2 furlongs", "m", "unknown unit"}, {"2 mN", "kN", "unknown unit"},
        {"2 m/", "m", "unknown unit"}, {"1 USD", "JPY", "wrong unit"},      {"1 g m9", "m", "unknown unit"},
        {"nan", "m", "not a number"},  {"inf", "m", "not a number"},        {"1e999", "m", "not a number"},
        {"0x10", "m", "not a number"}, {"2,5", "m", "not a number"},        {"1.2.3", "m", "not a number"},
        {"2 1", "", "not a number"},   {"", "m", "not a number"},
    };
    for (int k = 0; k < COUNT_OF(cases); k++)
        assert_refused(work, quantity_parse(work, cases[k][0], cases[k][1], &(double){0}), STATUS_INVALID, cases[k][2]);
}

static void steps_do_not_drift(void **state) {
    Work *work = *state;
    Values values;
    assert_ok(work, values_parse(work, "-7:13:0.001", "m", &values));
    assert_int_equal(values.count, 20001);
    for (int k = 0; k < values.count; k++) {
        char digits[32];
        snprintf(digits, sizeof digits, "%de-3", k - 7000);
        assert_near(values_at(&values, k), strtod(digits, NULL), 0);
    }
    assert_ok(work, values_parse(work, "150tf:350tf:10tf", "kN", &values));
    assert_int_equal(values.count, 21);
    assert_near(values_at(&values, 11), 2549.729, 0);
    assert_ok(work, values_parse(work, "0:90deg:15deg", "rad", &values));
    assert_true(values.count == 7 && values.runs->reaches_stop);
}

static void lists_ranges_and_intervals_are_read(void **state) {
    Work *work = *state;
    Values values;
    const double expected[] = {5, 3, 2, 1, 0, 0.4, 0.8};
    assert_ok(work, values_parse(work, "5, 3:1:-1, 0:1:0.4", "m", &values));
    assert_int_equal(values.count, COUNT_OF(expected));
    for (int k = 0; k < COUNT_OF(expected); k++)
        assert_near(values_at(&values, k), expected[k], 0);
    assert_false(values.runs[2].reaches_stop);
    assert_ok(work, values_parse(work, "-100mm..2m", "m", &values));
    assert_true(values.is_interval && values.low == -0.1 && values.high == 2);
    assert_ok(work, values_parse(work, "a..b, c", NULL, &values));
    assert_string_equal(values.texts[1], "c");
}

static void doubtful_values_are_refused(void **state) {
    Work *work = *state;
    const char *const cases[][2] = {{"1:2", "START:STOP:STEP"}, {"1:2:0", "zero"},
                                    {"2:1:0.1", "away"},        {"1:0.1:4", "away"},
                                    {"1:1.1:4", "longer"},      {"150:350:10mm", "every number"},
                                    {"1,,2", "missing"},        {"1,000", "not 1,000"},
                                    {"4..1", "not below"},      {"1...4", "LOW..HIGH"}};
    for (int k = 0; k < COUNT_OF(cases); k++)
        assert_refused(work, values_parse(work, cases[k][0], "m", &(Values){0}), STATUS_INVALID, cases[k][1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(typed_units_are_converted),   scratch_test(wrong_units_and_numbers_are_refused),
        scratch_test(steps_do_not_drift),          scratch_test(lists_ranges_and_intervals_are_read),
        scratch_test(doubtful_values_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
