#include "base/random.h"
#include "solvers/cable/catenary.h"
#include "solvers/cable/piece.h"
#include "support/testing.h"

static double norm(const double v[3]) {
    return sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
}

static double decades(Random *random, double low, double high) {
    return pow(10, random_between(random, low, high));
}

static CatenaryForces solved(Work *work, const Catenary *cable, const double chord[3]) {
    CatenaryForces forces;
    assert_ok(work, catenary_solve(work, cable, chord, NULL, &forces));
    return forces;
}

// O'Brien and Francis's cable: two pieces, and Newton on their joint.
static void joint_under(Work *work, double load, double joint[3]) {
    Catenary left = {125.847, 131e6 * 548.4e-6, {0, 0, -0.04612}, 0}, right = left;
    right.length = 186.855;
    for (int k = 0; k < 50; k++) {
        CatenaryForces a = solved(work, &left, joint),
                       b = solved(work, &right, (double[]){304.8 - joint[0], 0, -joint[2]});
        double fx = a.end[0] + b.start[0], fz = a.end[2] + b.start[2] - load;
        double xx = a.tangent[0][0] + b.tangent[0][0], xz = a.tangent[0][2] + b.tangent[0][2];
        double zz = a.tangent[2][2] + b.tangent[2][2], determinant = xx * zz - xz * xz;
        joint[0] += (zz * fx - xz * fz) / determinant;
        joint[2] += (xx * fz - xz * fx) / determinant;
    }
}

static void a_point_load_moves_the_joint(void **state) {
    double free[3] = {121.92, 0, -29.28}, loaded[3] = {121, 0, -35};
    joint_under(*state, 0, free);
    joint_under(*state, 35.586, loaded);
    assert_near(free[2] - loaded[2], 5.6255, 5e-5);
    assert_near(free[0] - loaded[0], 0.8593, 5e-5);
}

// Peyrot and Goulois's heated cable.
static void from_slack_to_taut(void **state) {
    const Catenary cable = {100, 3e7, {0, 0, -1}, 6.5e-4};
    const double table[][5] = {// offset; H and the lower end's reaction, each with half its last digit
                               {0.02, 0.0009, 5e-5, 20.020, 5e-4},
                               {20, 3.0606, 5e-5, 19.932, 5e-4},
                               {40, 9.1721, 5e-5, 19.242, 5e-4},
                               {60, 22.146, 5e-4, 15.734, 5e-4},
                               {80, 504.10, 5e-3, -328.87, 5e-3}};
    for (int k = 0; k < COUNT_OF(table); k++) {
        CatenaryForces forces = solved(*state, &cable, (double[]){table[k][0], 0, 60});
        assert_near(forces.start[0], table[k][1], table[k][2]);
        assert_near(-forces.start[2], table[k][3], table[k][4]);
    }
}

static void a_nearly_taut_cable(void **state) {
    const Catenary cable = {360.6356626, 7e8, {0, 0, -3.08735}, 0};
    assert_near(solved(*state, &cable, (double[]){246.2242094, 0, 263.5576633}).start[0], 58377, 0.5);
}

static void vertical_weightless_and_folded_cables(void **state) {
    Catenary cable = {10, 1000, {0, 0, -2}, 0};
    CatenaryForces taut = solved(*state, &cable, (double[]){0, 0, -10.5}); // mean tension 50
    assert_near(taut.start[2], -60, 1e-11);
    assert_near(taut.end[2], 40, 1e-11);
    assert_near(taut.tangent[2][2], 100, 1e-9);
    // Legs of 7 and 3 m, each stretched by w l^2 / (2 EA).
    const double chord[3] = {0, 0, -(7.049 - 3.009)};
    CatenaryForces folded = solved(*state, &cable, chord);
    assert_near(folded.start[2], -14, 1e-12);
    assert_near(folded.end[2], -6, 1e-12);
    double lowest[3];
    catenary_point(&cable, chord, &folded, 0.7, lowest);
    assert_near(lowest[2], -7.049, 1e-12);
    assert_near(solved(*state, &cable, (double[]){0, 0, 0}).start[2], -10, 1e-12);
    cable.load[2] = 0;
    assert_near(solved(*state, &cable, (double[]){6.6, 8.8, 0}).start[1], 80, 1e-11);
    CatenaryForces slack = solved(*state, &cable, (double[]){3, 4, 5});
    assert_near(norm(slack.start) + norm(slack.end) + norm(slack.tangent[0]), 0, 0);
}

// Slack to taut, level to vertical, heavy to weightless; one in eight has its load in any direction.
static Catenary draw_cable(Random *random, double chord[3]) {
    Catenary cable = {decades(random, -1, 3.5), decades(random, 2, 9), {0}, random_between(random, -1e-3, 1e-3)};
    double weight = random_bits(random) % 16 ? cable.stiffness / cable.length * decades(random, -12, 0) : 0;
    double ratios[] = {random_between(random, 0, 1.1), 1 + decades(random, -12, -1), 1 - decades(random, -12, -1)};
    double distance = ratios[random_bits(random) % 3] * cable.length * (1 + cable.strain);
    double leans[] = {random_between(random, 0, 1), decades(random, -16, 0), 1, 0};
    double lean = leans[random_bits(random) % 4], turn = random_between(random, 0, 7);
    chord[0] = distance * lean * cos(turn);
    chord[1] = distance * lean * sin(turn);
    chord[2] = distance * sqrt(1 - lean * lean) * (random_bits(random) % 2 ? 1 : -1);
    cable.load[2] = -weight;
    if (random_bits(random) % 8 == 0)
        for (int i = 0; i < 3; i++)
            cable.load[i] = weight * random_between(random, -1, 1);
    return cable;
}

// The forces are put back into the two equations of the catenary, which the solver does not use.
static void expect_closure(const Catenary *cable, const double chord[3], const CatenaryForces *forces) {
    double weight = cable->load[2] * -cable->length, h = hypot(forces->start[0], forces->start[1]);
    if (cable->load[0] != 0 || weight == 0)
        return;
    Piece piece = {cable->length, weight, 1 / cable->stiffness, 1 + cable->strain};
    PieceShape shape = piece_shape(&piece, fmax(h, 1e-40 * weight), forces->start[2]);
    assert_near(shape.run, hypot(chord[0], chord[1]), 1e-11 * cable->length);
    assert_near(shape.rise, chord[2], 1e-11 * cable->length);
}

static void converges_on_100000_geometries(void **state) {
    Random random = {4};
    CatenaryForces other = {0};
    for (int k = 0; k < 100000; k++) {
        double chord[3];
        Catenary cable = draw_cable(&random, chord);
        CatenaryForces forces = solved(*state, &cable, chord);
        expect_closure(&cable, chord, &forces);
        // From the far end, and with the last cable's answer as a bad guess.
        const double back[3] = {-chord[0], -chord[1], -chord[2]};
        assert_ok((Work *)*state, catenary_solve(*state, &cable, back, other.start, &other));
        for (int i = 0; i < 3; i++) {
            assert_near(other.start[i], forces.end[i], 1e-12 * norm(forces.end) + 1e-14 * cable.stiffness);
            assert_true(forces.tangent[i][i] >= 0 && isfinite(norm(forces.tangent[i])));
        }
    }
}

static Catenary draw_plain_cable(Random *random, double chord[3]) {
    Catenary cable = {.stiffness = decades(random, 3, 6), .strain = random_between(random, -1e-3, 1e-3)};
    for (int i = 0; i < 3; i++) {
        chord[i] = random_between(random, -50, 50);
        cable.load[i] = random_between(random, -1, 1);
    }
    cable.length = norm(chord) * (0.98 + decades(random, -2, 0));
    return cable;
}

static void the_tangent_matches_finite_differences(void **state) {
    Random random = {5};
    for (int k = 0; k < 500; k++) {
        double chord[3];
        Catenary cable = draw_plain_cable(&random, chord);
        CatenaryForces forces = solved(*state, &cable, chord);
        double size = forces.tangent[0][0] + forces.tangent[1][1] + forces.tangent[2][2], step = 1e-7 * cable.length;
        for (int j = 0; j < 3; j++) {
            chord[j] += step;
            CatenaryForces ahead = solved(*state, &cable, chord);
            chord[j] -= 2 * step;
            CatenaryForces behind = solved(*state, &cable, chord);
            chord[j] += step;
            for (int i = 0; i < 3; i++)
                assert_near(forces.tangent[i][j], (ahead.start[i] - behind.start[i]) / (2 * step), 1e-6 * size);
        }
    }
}

static void a_pieces_flexibility_matches_finite_differences(void **state) {
    (void)state;
    Random random = {6};
    for (int k = 0; k < 500; k++) {
        Piece piece = {10, decades(&random, -1, 3), 1e-5, 1.001};
        double h = decades(&random, 1, 3), v = random_between(&random, -500, 500), step = 1e-5 * h;
        PieceShape at = piece_shape(&piece, h, v);
        PieceShape more_h = piece_shape(&piece, h + step, v), less_h = piece_shape(&piece, h - step, v);
        PieceShape more_v = piece_shape(&piece, h, v + step), less_v = piece_shape(&piece, h, v - step);
        double tolerance = 1e-7 * (at.run_h + at.rise_v);
        assert_near(at.run_h, (more_h.run - less_h.run) / (2 * step), tolerance);
        assert_near(at.run_v, (more_v.run - less_v.run) / (2 * step), tolerance);
        assert_near(at.run_v, (more_h.rise - less_h.rise) / (2 * step), tolerance);
        assert_near(at.rise_v, (more_v.rise - less_v.rise) / (2 * step), tolerance);
    }
}

// A cable that does not stretch is z = c cosh(x / c), with c = H / w.
static void the_length_follows_from_a_sag_or_a_tension(void **state) {
    Work *work = *state;
    const double c = 80, chord[3] = {60, 80, 2 * c * sinh(50 / c) * sinh(20 / c)}; // x from -30 to 70
    const double given[] = {[CATENARY_SAG] = c * (cosh(30 / c) + cosh(70 / c)) / 2 - c * cosh(20 / c),
                            [CATENARY_HORIZONTAL] = 2 * c,
                            [CATENARY_TENSION] = c * (cosh(30 / c) + cosh(70 / c))};
    for (CatenaryGiven kind = CATENARY_SAG; kind <= CATENARY_TENSION; kind++) {
        Catenary cable = {0, 1e14, {0, 0, -2}, 0};
        assert_ok(work, catenary_fit(work, &cable, chord, kind, given[kind]));
        assert_relative(cable.length, c * (sinh(30 / c) + sinh(70 / c)), 1e-10);
    }
    Random random = {7};
    for (int k = 0; k < 300; k++) {
        double ends[3];
        Catenary cable = draw_plain_cable(&random, ends);
        double tension = norm(cable.load) * norm(ends) * decades(&random, 0, 3);
        assert_ok(work, catenary_fit(work, &cable, ends, CATENARY_TENSION, tension));
        CatenaryForces forces = solved(work, &cable, ends);
        assert_relative((norm(forces.start) + norm(forces.end)) / 2, tension, 1e-9);
        assert_ok(work, catenary_fit(work, &cable, ends, CATENARY_HORIZONTAL, tension));
        assert_ok(work, catenary_fit(work, &cable, ends, CATENARY_SAG, norm(ends) * decades(&random, -3, 1)));
    }
}

static void impossible_cables_are_refused(void **state) {
    Work *work = *state;
    Catenary cable = {0, 1e6, {0, 0, -1}, 0};
    CatenaryForces forces;
    const double level[3] = {100, 0, 0}, vertical[3] = {0, 0, 100};
    assert_refused(work, catenary_solve(work, &cable, level, NULL, &forces), STATUS_INVALID, "unstressed length");
    // The least end tension on a level span is 0.7544 w L.
    assert_refused(work, catenary_fit(work, &cable, level, CATENARY_TENSION, 75), STATUS_INVALID, "cannot carry");
    assert_ok(work, catenary_fit(work, &cable, level, CATENARY_TENSION, 76));
    assert_refused(work, catenary_fit(work, &cable, vertical, CATENARY_SAG, 1), STATUS_INVALID, "vertical");
    assert_ok(work, catenary_fit(work, &cable, vertical, CATENARY_TENSION, 1000));
    assert_relative(cable.length, 100 / 1.001, 1e-14);
    cable.load[2] = 0;
    assert_refused(work, catenary_fit(work, &cable, level, CATENARY_SAG, 1), STATUS_INVALID, "weightless");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_point_load_moves_the_joint),
        scratch_test(from_slack_to_taut),
        scratch_test(a_nearly_taut_cable),
        scratch_test(vertical_weightless_and_folded_cables),
        scratch_test(converges_on_100000_geometries),
        scratch_test(the_tangent_matches_finite_differences),
        scratch_test(a_pieces_flexibility_matches_finite_differences),
        scratch_test(the_length_follows_from_a_sag_or_a_tension),
        scratch_test(impossible_cables_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
