#include "support/testing.h"

#include "base/constants.h"
#include "base/random.h"
#include "kinds/pier/section_rows.h"
#include "solvers/pier/moment_curvature.h"
#include "solvers/pier/pushover.h"
#include "solvers/pier/working_stress.h"

// A section with every default, and the materials that the tests share.
static PierSection plain_section(void) {
    PierSectionRow row = {0};
    for (int k = 0; k < pier_sections_table.field_count; k++) {
        const Field *field = &pier_sections_table.fields[k];
        void *member = (char *)&row + field->offset;
        if (field->type == FIELD_NUMBER)
            *(double *)member = field->fallback ? strtod(field->fallback, NULL) : NAN;
        else if (field->type == FIELD_INTEGER)
            *(int *)member = field->fallback ? (int)strtol(field->fallback, NULL, 10) : INTEGER_ABSENT;
    }
    PierSection s = row.section;
    s.concrete_strength = 24e3, s.steel_yield = 345e3, s.bar_area = 794e-6;
    return s;
}

static PierSection solid(void) {
    PierSection s = plain_section();
    s.width = 5, s.depth = 3.5, s.cover = 0.15, s.hoop_ratio = 0.018;
    s.bar_area = 2027e-6, s.bars_width = 36, s.bars_depth = 24;
    return s;
}

static PierSection hollow(void) {
    PierSection s = plain_section();
    s.width = 4, s.depth = 3.5, s.hollow_width = 2.5, s.hollow_depth = 2, s.cover = 0.15, s.hoop_ratio = 0.01;
    s.bars_width = 30, s.bars_depth = 20, s.inner_bars_width = 12, s.inner_bars_depth = 10;
    s.concrete_strength = 30e3, s.prestress = 3000, s.tendons_width = 6, s.tendons_depth = 4;
    return s;
}

static PierSection circle(void) {
    PierSection s = plain_section();
    s.shape = PIER_CIRCLE, s.diameter = 3, s.cover = 0.12, s.hoop_ratio = 0.008, s.bars_circle = 61, s.bar_rings = 2;
    return s;
}

static PierSection tube(void) {
    PierSection s = plain_section();
    s.shape = PIER_CIRCLE, s.diameter = 4, s.hollow_diameter = 2.6, s.cover = 0.12, s.hoop_ratio = 0.012;
    s.bars_circle = 80, s.inner_bars_circle = 40, s.concrete_strength = 30e3, s.prestress = 2000, s.tendons_circle = 12;
    return s;
}

static PierSection random_section(Random *random, double *axial) {
    PierSection (*const shapes[])(void) = {solid, hollow, circle, tube};
    PierSection s = shapes[random_bits(random) % 4]();
    s.concrete_strength = random_between(random, 21e3, 50e3);
    s.hoop_ratio = fmax(random_between(random, -0.002, 0.02), 0);
    s.bar_area *= random_between(random, 0.4, 1.8);
    s.prestress *= random_between(random, 0.1, 1.2);
    s.cover_rule = random_bits(random) % 4 ? COVER_SPALLS : COVER_KEPT;
    *axial = random_between(random, 200, 2000) * pier_properties(&s).area;
    return s;
}

// The figures are those of tests/peer/pier_sections.py. Graded strips should leave an error below 0.1 %.
static void limit_states_match_adaptive_integration(void **state) {
    Work *work = *state;
    const struct {
        PierSection section;
        double axial;
        SkeletonPoint first_yield, ultimate[2];
        double share[2];
    } cases[] = {
        {solid(), 16232, {0.000788871, 120752}, {{0.0138524, 147918}, {0.0307857, 147900}}, {0, 0}},
        {hollow(), 12000, {0.000846262, 102450}, {{0.00575383, 125908}, {0.0106359, 126772}}, {0.2637, 0.3065}},
        {circle(), 9000, {0.000970377, 33434.8}, {{0.0109775, 48931.9}, {0.0176997, 49102.3}}, {0, 0}},
        {tube(), 14000, {0.000754137, 74297.1}, {{0.00446078, 103699}, {0.00853803, 105249}}, {0.1704, 0.1946}},
    };
    for (int k = 0; k < COUNT_OF(cases); k++) {
        PierSection section = cases[k].section;
        section.ultimate_rule = ULTIMATE_STRAIN;
        for (int type = 0; type < 2; type++) {
            PierSkeleton s;
            assert_ok(work, pier_skeleton(work, &section, PIER_ALONG, MOTION_TYPE_1 + type, cases[k].axial, &s));
            assert_relative(s.first_yield.curvature, cases[k].first_yield.curvature, 1e-3);
            assert_relative(s.first_yield.moment, cases[k].first_yield.moment, 1e-3);
            assert_relative(s.ultimate.curvature, cases[k].ultimate[type].curvature, 1e-3);
            assert_relative(s.ultimate.moment, cases[k].ultimate[type].moment, 1e-3);
            assert_near(s.tendon_share, cases[k].share[type], 1e-3);
        }
    }
}

static void cracking_is_that_of_the_transformed_section(void **state) {
    Work *work = *state;
    PierSection section = solid();
    section.bars_depth = 2;
    double steel = 8 * 72 * 2027e-6, inertia = 5 * pow(3.5, 3) / 12 + steel * 1.6 * 1.6;
    double moment = (230 * pow(24, 2.0 / 3) + 16000 / (17.5 + steel)) * inertia / 1.75;
    PierSkeleton s;
    assert_ok(work, pier_skeleton(work, &section, PIER_ALONG, MOTION_TYPE_1, 16000, &s));
    assert_relative(s.cracking.moment, moment, 1e-12);
    assert_relative(s.cracking.curvature, moment / (2.5e7 * inertia), 1e-12);
}

static void tendons_bring_the_ductility_rule(void **state) {
    Work *work = *state;
    PierSection section = hollow();
    PierSkeleton s;
    assert_ok(work, pier_skeleton(work, &section, PIER_ALONG, MOTION_TYPE_2, 12000, &s));
    assert_relative(s.ultimate.curvature, 15 * 0.000846262 * 126772 / 102450, 1e-3);
    assert_relative(s.ultimate.moment, 126772, 1e-3);
}

static void the_power_table_agrees_with_pow(void **state) {
    Work *work = *state;
    Random random = {1};
    for (int k = 0; k < 20; k++) {
        double axial;
        PierSection section = random_section(&random, &axial);
        ConfinedConcrete concrete;
        assert_ok(work, confined_concrete(work, &section, &concrete));
        for (int n = 0; n < 1000; n++) {
            double x = exp(random_between(&random, -20, 0));
            assert_near(power_of(&concrete.power, x), pow(x, concrete.exponent - 1), 1e-13);
        }
    }
}

static void tangents_match_finite_differences(void **state) {
    Work *work = *state;
    Random random = {2};
    for (int k = 0; k < 100; k++) {
        double axial, h = 1e-11;
        PierSection section = random_section(&random, &axial);
        Fibres fibres;
        assert_ok(work, fibres_build(work, &section, PIER_ACROSS, &fibres));
        StrainPlane plane = {random_between(&random, -0.006, 0.001), random_between(&random, 0.001, 0.008)};
        Resultants r = fibres_resultants(&fibres, plane);
        Resultants pressed = fibres_resultants(&fibres, (StrainPlane){plane.centre + h, plane.curvature});
        Resultants bent = fibres_resultants(&fibres, (StrainPlane){plane.centre, plane.curvature + h});
        double tolerance = 1e-6 * fibres.concrete.modulus * fibres.layout.area;
        assert_near((pressed.axial - r.axial) / h, r.stiffness, tolerance);
        assert_near((pressed.moment - r.moment) / h, r.coupling, tolerance);
        assert_near((bent.axial - r.axial) / h, r.coupling, tolerance);
    }
}

static void curves_balance_and_land_on_their_limits(void **state) {
    Work *work = *state;
    Random random = {3};
    for (int k = 0; k < 300; k++) {
        double axial;
        PierSection section = random_section(&random, &axial);
        section.strips = k % 3 ? 0 : 300;
        Fibres f;
        LimitStates limits;
        MomentCurvature curve;
        assert_ok(work, fibres_build(work, &section, (PierDirection)(k % 2), &f));
        assert_ok(work, section_limit_states(work, &f, axial, &limits));
        assert_ok(work, moment_curvature(work, &f, &limits, NAN, 1 + k, &curve));
        int landmarks = 0;
        for (const CurvePoint *point = curve.points + 1; point < curve.points + curve.count; point++) {
            StrainPlane plane = point->state.strain;
            assert_true(plane.curvature >= point[-1].state.strain.curvature);
            landmarks += point->landmark != LANDMARK_NONE;
            if (!point->cracked)
                continue;
            Resultants r = fibres_resultants(&f, plane);
            assert_near(r.axial, axial, f.force_tolerance);
            assert_relative(point->state.moment, r.moment, 1e-6);
            if (point->landmark == LANDMARK_FIRST_YIELD)
                assert_relative(strain_at(plane, f.bars[f.bar_count - 1].y), -345e3 / 2e8, 1e-12);
            if (point->landmark >= LANDMARK_ULTIMATE_1)
                assert_relative(strain_at(plane, f.bars[0].y),
                                f.concrete.limit_strain[point->landmark - LANDMARK_ULTIMATE_1], 1e-12);
        }
        assert_int_equal(landmarks, LANDMARK_COUNT);
        assert_true(curve.points[curve.count - 1].landmark >= LANDMARK_ULTIMATE_1);
        arena_reset(&work->arena);
    }
}

static void across_is_the_section_turned(void **state) {
    Work *work = *state;
    PierSection a = hollow(), b = a;
    b.width = a.depth, b.depth = a.width, b.hollow_width = a.hollow_depth, b.hollow_depth = a.hollow_width;
    b.bars_width = a.bars_depth, b.bars_depth = a.bars_width, b.tendons_width = a.tendons_depth;
    b.tendons_depth = a.tendons_width, b.inner_bars_width = a.inner_bars_depth, b.inner_bars_depth = a.inner_bars_width;
    PierSkeleton across, turned;
    assert_ok(work, pier_skeleton(work, &a, PIER_ACROSS, MOTION_TYPE_2, 9000, &across));
    assert_ok(work, pier_skeleton(work, &b, PIER_ALONG, MOTION_TYPE_2, 9000, &turned));
    assert_relative(across.ultimate.curvature, turned.ultimate.curvature, 1e-12);
    assert_relative(across.ultimate.moment, turned.ultimate.moment, 1e-12);
    assert_relative(across.cracking.moment, turned.cracking.moment, 1e-12);
}

// With one trilinear curve for the whole shaft, the integral of phi y has a closed form.
static void a_weightless_shaft_has_the_closed_form_displacement(void **state) {
    Work *work = *state;
    PierSection section = solid();
    Fibres fibres;
    LimitStates limits;
    Pushover push;
    assert_ok(work, fibres_build(work, &section, PIER_ALONG, &fibres));
    assert_ok(work, section_limit_states(work, &fibres, 12000, &limits));
    assert_ok(work, pier_pushover(work, &section, PIER_ALONG, &fibres, &limits, &(PierColumn){20, 0, 500}, &push));
    SkeletonPoint c = push.base[0].cracking, y = push.base[0].first_yield;
    double a = 20 * c.moment / y.moment;
    double cracked = (20 - a) / 6 * (c.curvature * (2 * a + 20) + y.curvature * (a + 40));
    assert_relative(push.first_yield.displacement, c.curvature * a * a / 3 + cracked, 1e-5);
    assert_near(pier_hinge_length(&section, PIER_ALONG, 20), 1.75, 1e-12);
    assert_near(pier_hinge_length(&section, PIER_ALONG, 8), 1.25, 1e-12);
    assert_near(pier_hinge_length(&section, PIER_ACROSS, 4), 0.5, 1e-12);
    assert_near(pier_allowable(&section, MOTION_TYPE_1, 1, 7), 3, 1e-12);
    assert_near(pier_allowable(&section, MOTION_TYPE_2, 1, 7), 5, 1e-12);
}

static void working_stresses_match_the_textbook(void **state) {
    Work *work = *state;
    PierSection section = solid();
    section.bars_depth = 2;
    Fibres fibres;
    WorkingStress stress;
    assert_ok(work, fibres_build(work, &section, PIER_ALONG, &fibres));

    // Cracked, in pure bending: b x^2 / 2 + n A (x - 0.15) = n A (3.35 - x).
    double steel = 15 * 36 * 2027e-6, x = (sqrt(4 * steel * steel + 2 * 5 * 3.5 * steel) - 2 * steel) / 5;
    double inertia = 5 * x * x * x / 3 + steel * (pow(x - 0.15, 2) + pow(3.35 - x, 2));
    assert_ok(work, section_working_stress(work, &fibres, 15, 0, 40000, &stress));
    assert_relative(stress.concrete, 40000 * x / inertia, 1e-3);
    assert_relative(stress.bars, 15 * 40000 * (3.35 - x) / inertia, 1e-3);

    // Within the kern.
    assert_ok(work, section_working_stress(work, &fibres, 15, 20000, 5000, &stress));
    assert_relative(stress.concrete,
                    20000 / (17.5 + 2 * steel) + 5000 * 1.75 / (5 * pow(3.5, 3) / 12 + 2 * steel * 2.56), 1e-3);
    assert_near(stress.bars, 0, 0);

    // The prestress alone leaves the tendons at their given stress.
    section = hollow();
    assert_ok(work, fibres_build(work, &section, PIER_ALONG, &fibres));
    assert_ok(work, section_working_stress(work, &fibres, 15, 0, 0, &stress));
    assert_relative(stress.tendons, 0.6 * 1850e3, 1e-9);
    assert_relative(stress.concrete, 3000 * 9 / (9 + 15 * 136 * 794e-6), 1e-9);
}

static void shear_capacity_follows_the_tables(void **state) {
    Work *work = *state;
    PierSection section = solid();
    section.shear_area = 4950e-6;
    double capacity, ratio = 58 * 2027e-6 / (5 * 3.35);
    double concrete = (0.7 - 0.05 * 0.35) * (1.2 + 0.3 * (ratio - 0.005) / 0.005) * 350 * 5 * 3.35;
    double steel = 4950e-6 * 345e3 * 3.35 / (1.15 * 0.15);
    const double cyclic[] = {[MOTION_LEVEL_1] = 1, 0.6, 0.8};
    for (MotionType motion = MOTION_LEVEL_1; motion < MOTION_TYPE_COUNT; motion++) {
        assert_ok(work, pier_shear_capacity(work, &section, PIER_ALONG, motion, &capacity));
        assert_relative(capacity, cyclic[motion] * concrete + steel, 1e-12);
    }
    // The paper's two capacities differ by 0.2 of the concrete's part, which the assumed bars should give roughly.
    assert_relative(0.2 * concrete, 37535 - 36449, 0.05);

    section = circle();
    section.shear_area = 0, section.shear_depth_factor = section.shear_steel_factor = 1;
    double side = 1.5 * sqrt(PI);
    assert_ok(work, pier_shear_capacity(work, &section, PIER_ACROSS, MOTION_LEVEL_1, &capacity));
    assert_relative(capacity, 350 * side * (side / 2 + 2 * 1.33 / PI), 1e-12);
}

static void light_steel_keeps_the_skeleton_in_order(void **state) {
    Work *work = *state;
    PierSection section = solid();
    section.bar_area = 127e-6;
    PierSkeleton s;
    assert_ok(work, pier_skeleton(work, &section, PIER_ALONG, MOTION_TYPE_1, 2000, &s));
    assert_relative(s.cracking.moment, 0.95 * s.first_yield.moment, 1e-12);
    assert_true(s.cracking.curvature < s.first_yield.curvature);
}

#define assert_section_refused(start, change, axial, status, words) \
    do { \
        PierSection s = start(); \
        PierSkeleton skeleton; \
        change; \
        assert_refused(work, pier_skeleton(work, &s, PIER_ALONG, MOTION_TYPE_1, axial, &skeleton), status, words); \
    } while (0)

static void impossible_sections_are_refused(void **state) {
    Work *work = *state;
    assert_section_refused(solid, s.width = s.cover = NAN, 1e4, STATUS_INVALID, "needs width, cover");
    assert_section_refused(solid, s.shape = PIER_CIRCLE, 1e4, STATUS_INVALID, "needs diameter, bars_circle");
    assert_section_refused(circle, s.hollow_width = 1, 1e4, STATUS_INVALID, "hollow_diameter");
    assert_section_refused(solid, s.hollow_width = 1, 1e4, STATUS_INVALID, "give both");
    assert_section_refused(hollow, s.hollow_depth = 3.5, 1e4, STATUS_INVALID, "not smaller");
    assert_section_refused(hollow, s.hollow_depth = 3, 1e4, STATUS_INVALID, "too thin");
    assert_section_refused(solid, s.cover = 150, 1e4, STATUS_INVALID, "outside the concrete");
    assert_section_refused(solid, s.bar_area = 2027, 1e4, STATUS_INVALID, "bar_area");
    assert_section_refused(solid, s.bars_depth = 1, 1e4, STATUS_INVALID, "bars_depth is 1");
    assert_section_refused(solid, s.concrete_strength = 24, 1e4, STATUS_INVALID, "concrete_strength is 24 kN/m2");
    assert_section_refused(solid, s.hoop_ratio = 1.8, 1e4, STATUS_INVALID, "0.018");
    assert_section_refused(solid, s.prestress = 2800, 1e4, STATUS_INVALID, "tendons_width");
    assert_section_refused(hollow, s.prestress = 2.8, 1e4, STATUS_INVALID, "prestress is 2.8 kN/m2");
    assert_section_refused(hollow, s.tendon_area = 1e-4, 1e4, STATUS_INVALID, "elastic limit");
    assert_section_refused(hollow, s.tendon_cover = 1, 1e4, STATUS_INVALID, "tendon_cover");
    assert_section_refused(hollow, (s.tendon_area = 2e-3, s.tendon_stress = 1e6), 1e4, STATUS_INVALID, "at most two");
    assert_section_refused(solid, s.concrete_modulus = 5e6, 1e4, STATUS_INVALID, "too low");
    assert_section_refused(solid, s.strips = 10, 1e4, STATUS_UNSOLVED, "Raise strips");
    assert_section_refused(solid, (void)0, 400e3, STATUS_UNSOLVED, "before the bars yield");
    assert_section_refused(solid, (void)0, 900e3, STATUS_UNSOLVED, "cannot carry");
    assert_section_refused(solid, (void)0, -60e3, STATUS_UNSOLVED, "tension");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(limit_states_match_adaptive_integration),
        scratch_test(cracking_is_that_of_the_transformed_section),
        scratch_test(tendons_bring_the_ductility_rule),
        scratch_test(the_power_table_agrees_with_pow),
        scratch_test(tangents_match_finite_differences),
        scratch_test(curves_balance_and_land_on_their_limits),
        scratch_test(across_is_the_section_turned),
        scratch_test(a_weightless_shaft_has_the_closed_form_displacement),
        scratch_test(working_stresses_match_the_textbook),
        scratch_test(shear_capacity_follows_the_tables),
        scratch_test(light_steel_keeps_the_skeleton_in_order),
        scratch_test(impossible_sections_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
