#include "support/testing.h"

#include "base/constants.h"
#include "base/random.h"
#include "solvers/section/section.h"

static SectionProperties of_shape(Work *work, SectionShape shape) {
    SectionProperties properties;
    assert_ok(work, section_properties(work, &shape, &properties));
    return properties;
}

static SectionProperties of_points(Work *work, const SectionPoint *points, int count) {
    return of_shape(work, (SectionShape){SECTION_POLYGON, .points = points, .point_count = count});
}

// Timoshenko and Goodier, Theory of Elasticity: J = k a b^3.
static void rectangles_meet_the_series(void **state) {
    const double ratios[] = {1, 2, 5, 10, 1000}, factors[] = {0.1406, 0.229, 0.291, 0.312, 0.333};
    for (int i = 0; i < COUNT_OF(ratios); i++) {
        double a = ratios[i];
        SectionProperties named = of_shape(*state, (SectionShape){SECTION_RECTANGLE, .width = a, .depth = 1});
        assert_near(named.j / a, factors[i], 5e-4);
        assert_relative(named.iy, a / 12, 1e-12);
        assert_relative(named.iz, a * a * a / 12, 1e-12);
        assert_int_equal(named.edge_count, 4);
        const SectionPoint points[] = {{0, 0, 0}, {0, 1, 0}, {a, 1, 0}, {a, 0, 0}, {0, 0, 0}};
        assert_relative(of_points(*state, points, 5).j, named.j, 1e-3);
    }
}

static void torsion_meets_closed_forms(void **state) {
    const SectionPoint triangle[] = {{0, 0, 0}, {1, 0, 0}, {0.5, sqrt(0.75), 0}};
    assert_relative(of_points(*state, triangle, 3).j, sqrt(3) / 80, 5e-4);
    // An ellipse of half axes 2 and 1 with a similar hole; the corners lie outside it, so that the areas are equal.
    enum { N = 60 };
    SectionPoint ring[2 * N];
    for (int i = 0; i < 2 * N; i++) {
        double angle = 2 * PI * i / N, scale = (i < N ? 1 : 0.6) * sqrt(2 * PI / N / sin(2 * PI / N));
        ring[i] = (SectionPoint){2 * scale * cos(angle), scale * sin(angle), i / N};
    }
    assert_relative(of_points(*state, ring, 2 * N).j, PI * 8 / 5 * (1 - pow(0.6, 4)), 1e-3);
    SectionProperties tube = of_shape(*state, (SectionShape){SECTION_CIRCLE, .depth = 2, .web = 0.4});
    assert_relative(tube.j, PI / 2 * (1 - pow(0.6, 4)), 1e-12);
    assert_relative(tube.drying_perimeter, 2 * PI * 1.3, 1e-12);
}

// Bredt's 4 A^2 / sum(s / t) and sum(b t^3) / 3 are exact as the walls vanish; their error is about t / b.
static void thin_walls_meet_their_limits(void **state) {
    double t = 0.002;
    SectionShape box = {SECTION_BOX, .width = 6, .depth = 1 + t, .web = t, .top = t, .bottom_width = 2 + t};
    assert_relative(of_shape(*state, box).j, 4 * 4 / (6 / t), 2e-3);
    SectionShape tee = {SECTION_TEE, .width = 1, .depth = 1, .web = t, .top = t};
    assert_relative(of_shape(*state, tee).j, 2 * t * t * t / 3, 2e-3);
}

// The constants are from tests/peer/section_torsion.py: Prandtl's stress function by finite differences.
static void thick_walls_meet_finite_differences(void **state) {
    SectionProperties tee =
        of_shape(*state, (SectionShape){SECTION_TEE, .width = 2, .depth = 1.5, .web = 0.4, .top = 0.2});
    assert_relative(tee.area, 0.92, 1e-12);
    assert_relative(tee.bottom, (0.4 * 1.4 + 0.52 * 0.65) / 0.92, 1e-12);
    assert_relative(tee.iy, 2 * 0.008 / 12 + 0.4 * pow(1.3, 3) / 12 + 0.4 * 0.52 / 0.92 * 0.75 * 0.75, 1e-12);
    assert_int_equal(tee.edge_count, 6);
    assert_relative(tee.j, 0.0317696, 1e-3);
    SectionShape hollow = {SECTION_HOLLOW_RECTANGLE, .width = 2, .depth = 2, .web = 0.5, .top = 0.5};
    assert_relative(of_shape(*state, hollow).j, 2.0661, 1e-3);
    SectionShape box = {SECTION_BOX, .width = 10,   .depth = 2.2,     .web = 0.4,
                        .top = 0.3,  .bottom = 0.2, .bottom_width = 5};
    assert_relative(of_shape(*state, box).j, 7.12067, 1e-3);
    box.top_width = 6;
    assert_relative(of_shape(*state, box).area, 3 + 2 * 0.4 * 1.7 + 0.2 * (5 + 0.1 / 1.9), 1e-12);
}

static void moving_and_turning_a_polygon_changes_nothing(void **state) {
    const SectionPoint cells[] = {{0, 0, 0},   {5, 0, 0},   {6, 2, 0},     {-1, 2.2, 0},  {0.3, 0.3, 7}, {2, 0.3, 7},
                                  {2, 1.8, 7}, {0, 1.8, 7}, {2.4, 0.3, 2}, {2.4, 1.7, 2}, {4.6, 0.3, 2}};
    SectionProperties first = of_points(*state, cells, COUNT_OF(cells));
    Random random = {1};
    for (int trial = 0; trial < 4; trial++) {
        double angle = random_between(&random, 0, 7), c = cos(angle), s = sin(angle);
        SectionPoint moved[COUNT_OF(cells)];
        for (int i = 0; i < COUNT_OF(cells); i++)
            moved[COUNT_OF(cells) - 1 - i] =
                (SectionPoint){100 + c * cells[i].y - s * cells[i].z, s * cells[i].y + c * cells[i].z, cells[i].ring};
        SectionProperties now = of_points(*state, moved, COUNT_OF(moved));
        assert_relative(now.area, first.area, 1e-12);
        assert_relative(now.j, first.j, 1e-8);
        assert_near(now.iyz, (first.iz - first.iy) * s * c + first.iyz * (c * c - s * s), 1e-10);
    }
}

static void bad_shapes_are_refused(void **state) {
    const SectionPoint bow[] = {{0, 0, 0}, {1, 1, 0}, {1, 0, 0}, {0, 1, 0}}, line[] = {{0, 0, 0}, {1, 0, 0}, {2, 0, 0}};
    const SectionPoint apart[] = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {2, 2, 1}, {3, 2, 1}, {2, 3, 1}};
    const struct {
        SectionShape shape;
        const char *words;
    } cases[] = {
        {{SECTION_RECTANGLE, .width = 1, .depth = NAN}, "needs a positive depth"},
        {{SECTION_RECTANGLE, .width = 1, .depth = 1, .web = 0.1}, "takes no web"},
        {{SECTION_CIRCLE, .depth = 1, .web = 0.6}, "more than the circle's radius"},
        {{SECTION_TEE, .width = 1, .depth = 1, .web = 2, .top = 0.1}, "must fit"},
        {{SECTION_BOX, .width = 1, .depth = 1, .web = 0.5, .top = 0.1}, "two webs"},
        {{SECTION_HOLLOW_RECTANGLE, .width = 1, .depth = 1, .web = 0.1, .top = 0.5}, "leave no cell"},
        {{SECTION_POLYGON, .points = bow, .point_count = 4}, "crosses"},
        {{SECTION_POLYGON, .points = line, .point_count = 3}, "touches"},
        {{SECTION_POLYGON, .points = apart, .point_count = 6}, "hole 1 lies outside"},
        {{SECTION_POLYGON, .points = apart, .point_count = 5}, "hole 1 needs"},
        {{SECTION_POLYGON, .points = apart + 3, .point_count = 3}, "the outline"},
    };
    Work *work = *state;
    SectionProperties properties;
    for (int i = 0; i < COUNT_OF(cases); i++)
        assert_refused(work, section_properties(work, &cases[i].shape, &properties), STATUS_INVALID, cases[i].words);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(rectangles_meet_the_series),
        scratch_test(torsion_meets_closed_forms),
        scratch_test(thin_walls_meet_their_limits),
        scratch_test(thick_walls_meet_finite_differences),
        scratch_test(moving_and_turning_a_polygon_changes_nothing),
        scratch_test(bad_shapes_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
