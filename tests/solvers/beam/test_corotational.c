#include "support/testing.h"

#include "base/constants.h"
#include "base/random.h"
#include "solvers/beam/corotational.h"

#include <lapacke.h>

typedef struct Node {
    double at[3];
    Rotation turned;
} Node;

typedef struct Beam {
    Triad axes;
    double length, stiffness[36];
    bool curved;
} Beam;

static const Triad global_axes = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

static Beam elastic_beam(double length, double ea, double gj, double eiy, double eiz, bool curved) {
    Beam beam = {global_axes, length, {[0] = ea / length, [7] = gj / length}, curved};
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++) {
            beam.stiffness[6 * (BASIC_Y1 + i) + BASIC_Y1 + j] = (i == j ? 4 : 2) * eiy / length;
            beam.stiffness[6 * (BASIC_Z1 + i) + BASIC_Z1 + j] = (i == j ? 4 : 2) * eiz / length;
        }
    return beam;
}

// Returns the strain energy.
static double respond(const Beam *beam, const Node ends[2], double forces[12], double tangent[144]) {
    const double chord[3] = {ends[1].at[0] - ends[0].at[0], ends[1].at[1] - ends[0].at[1],
                             ends[1].at[2] - ends[0].at[2]};
    Triad first = rotation_turn_triad(ends[0].turned, &beam->axes),
          second = rotation_turn_triad(ends[1].turned, &beam->axes);
    Corotational now;
    assert_true(corotational_update(&now, chord, &first, &second, beam->length, beam->curved));
    double basic[BASIC_COUNT] = {0}, energy = 0;
    for (int i = 0; i < 36; i++)
        basic[i / 6] += beam->stiffness[i] * now.deformation[i % 6];
    for (int i = 0; i < BASIC_COUNT; i++)
        energy += basic[i] * now.deformation[i] / 2;
    corotational_forces(&now, basic, forces);
    corotational_tangent(&now, basic, beam->stiffness, tangent);
    return energy;
}

static void move(Node *node, const double change[6]) {
    for (int i = 0; i < 3; i++)
        node->at[i] += change[i];
    node->turned = rotation_spin(node->turned, change + 3);
}

// A beam of length 2, deformed by up to `size` and then turned anywhere.
static void random_ends(Random *random, double size, Node ends[2]) {
    const double vector[3] = {random_between(random, -3, 3), random_between(random, -3, 3),
                              random_between(random, -3, 3)};
    Rotation whole = rotation_from_vector(vector);
    for (int side = 0; side < 2; side++) {
        double change[6];
        for (int i = 0; i < 6; i++)
            change[i] = random_between(random, -size, size);
        ends[side] = (Node){{2 * side, 0, 0}, ROTATION_NONE};
        move(&ends[side], change);
        rotation_apply(whole, ends[side].at, ends[side].at);
        ends[side].turned = rotation_then(ends[side].turned, whole);
    }
}

static void forces_and_tangent_are_derivatives_of_the_energy(void **state) {
    (void)state;
    Random random = {5};
    for (int trial = 0; trial < 40; trial++) {
        Beam beam = elastic_beam(2, 9, 2, 3, 5, trial % 2);
        Node ends[2];
        random_ends(&random, trial % 4 < 2 ? 0.4 : 0.05, ends);
        double forces[12], tangent[144], unused[144], step = 1e-5, derivative[12][12];
        respond(&beam, ends, forces, tangent);
        for (int j = 0; j < 12; j++) {
            double energy[2], pushed[2][12];
            for (int way = 0; way < 2; way++) {
                Node moved[2] = {ends[0], ends[1]};
                double change[6] = {0};
                change[j % 6] = way ? step : -step;
                move(&moved[j / 6], change);
                energy[way] = respond(&beam, moved, pushed[way], unused);
            }
            assert_near(forces[j], (energy[1] - energy[0]) / (2 * step), 1e-7);
            for (int i = 0; i < 12; i++)
                derivative[i][j] = (pushed[1][i] - pushed[0][i]) / (2 * step);
        }
        for (int i = 0; i < 144; i++)
            assert_near(tangent[i], (derivative[i / 12][i % 12] + derivative[i % 12][i / 12]) / 2, 1e-7);
    }
}

static void swapping_ends_or_moving_rigidly_changes_nothing(void **state) {
    (void)state;
    Random random = {6};
    for (int trial = 0; trial < 40; trial++) {
        Beam beam = elastic_beam(2, 9, 2, 3, 5, trial % 2), swapped = beam;
        swapped.axes = (Triad){{{-1, 0, 0}, {0, -1, 0}, {0, 0, 1}}};
        Node ends[2];
        double forces[12], other[12], tangent[144];
        random_ends(&random, 0, ends);
        assert_near(respond(&beam, ends, forces, tangent), 0, 1e-26);
        random_ends(&random, 0.4, ends);
        respond(&beam, ends, forces, tangent);
        respond(&swapped, (Node[]){ends[1], ends[0]}, other, tangent);
        for (int i = 0; i < 12; i++)
            assert_near(other[i], forces[(i + 6) % 12], 1e-12);
    }
}

static void rotation_vectors_come_back(void **state) {
    (void)state;
    for (int power = 0; power < 14; power++) {
        double angle = 3.1 * pow(0.1, power), back[3];
        const double vector[3] = {0.6 * angle, 0, -0.8 * angle};
        rotation_to_vector(rotation_from_vector(vector), back);
        assert_relative(back[2], vector[2], 1e-14);
    }
}

enum { BEAMS = 16, SIZE = 6 * BEAMS };

// Out-of-balance forces and the tangent of a cantilever that is fixed at node 0.
static void assemble(const Beam *beams, const Node *nodes, double residual[SIZE], double matrix[SIZE][SIZE]) {
    memset(matrix, 0, sizeof(double[SIZE][SIZE]));
    memset(residual, 0, sizeof(double[SIZE]));
    for (int b = 0; b < BEAMS; b++) {
        double forces[12], tangent[144];
        respond(&beams[b], nodes + b, forces, tangent);
        for (int i = b ? 0 : 6; i < 12; i++) {
            residual[6 * b - 6 + i] -= forces[i];
            for (int j = b ? 0 : 6; j < 12; j++)
                matrix[6 * b - 6 + i][6 * b - 6 + j] += tangent[12 * i + j];
        }
    }
}

// Bends a cantilever, curved in plan by `arc`, with a tip load; returns the tip.
static Node load_tip(Beam beam, double arc, const double load[6]) {
    Beam beams[BEAMS];
    Node nodes[BEAMS + 1] = {{{0}, ROTATION_NONE}};
    for (int b = 0; b < BEAMS; b++) {
        beams[b] = beam;
        beams[b].axes =
            rotation_turn_triad(rotation_from_vector((double[]){0, 0, arc * (b + 0.5) / BEAMS}), &global_axes);
        nodes[b + 1] = nodes[b];
        for (int i = 0; i < 3; i++)
            nodes[b + 1].at[i] += beam.length * beams[b].axes.axis[0][i];
    }
    for (int pass = 0; pass < 30 * 8; pass++) {
        double residual[SIZE], matrix[SIZE][SIZE];
        int pivots[SIZE], step = pass / 8 + 1;
        assemble(beams, nodes, residual, matrix);
        for (int i = 0; i < 6; i++)
            residual[SIZE - 6 + i] += load[i] * step / 30;
        assert_int_equal(LAPACKE_dgesv(LAPACK_COL_MAJOR, SIZE, 1, &matrix[0][0], SIZE, pivots, residual, SIZE), 0);
        for (int b = 0; b < BEAMS; b++)
            move(&nodes[b + 1], residual + 6 * b);
    }
    return nodes[BEAMS];
}

// Bathe and Bolourchi's 45 degree bend against the continuous rod, and Mattiasson's cantilever.
static void large_rotations_meet_the_known_answers(void **state) {
    (void)state;
    Beam beam = elastic_beam(200 * sin(PI / 8 / BEAMS), 1e7, 5e6 / 6, 1e7 / 12, 1e7 / 12, true);
    Node tip = load_tip(beam, PI / 4, (double[6]){[2] = 600});
    assert_relative(tip.at[1], 15.685, 0.005);
    assert_relative(tip.at[0], 47.152, 0.005);
    assert_relative(tip.at[2], 53.472, 0.005);
    beam = elastic_beam(1.0 / BEAMS, 1e6, 1, 1, 1, true);
    tip = load_tip(beam, 0, (double[6]){[2] = 10});
    assert_relative(tip.at[2], 0.81061, 1e-3);
    assert_relative(1 - tip.at[0], 0.55500, 1e-3);
    tip = load_tip(beam, 0, (double[6]){[4] = 2 * PI});
    assert_near(hypot(tip.at[0], tip.at[2]), 0, 1e-9);
}

// A cantilever with a deep section tips sideways at P = 4.013 sqrt(EI GJ) / L^2 (Prandtl). Below it, a side load
// is amplified by about 1 / (1 - (P / Pcr)^2), so two loads near it give the critical one.
static void lateral_buckling_meets_prandtl(void **state) {
    (void)state;
    Beam beam = elastic_beam(1.0 / BEAMS, 1e7, 1, 1e5, 1, true);
    double low = 1 / load_tip(beam, 0, (double[6]){[1] = 1e-7, [2] = 3.9}).at[1];
    double high = 1 / load_tip(beam, 0, (double[6]){[1] = 1e-7, [2] = 3.98}).at[1];
    assert_relative(3.98 + 0.08 * high / (low - high), 4.013, 0.005);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(forces_and_tangent_are_derivatives_of_the_energy),
        cmocka_unit_test(swapping_ends_or_moving_rigidly_changes_nothing),
        cmocka_unit_test(rotation_vectors_come_back),
        cmocka_unit_test(large_rotations_meet_the_known_answers),
        cmocka_unit_test(lateral_buckling_meets_prandtl),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
