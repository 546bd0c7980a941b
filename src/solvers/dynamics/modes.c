// With M = B B', the problem K x = w^2 M x becomes B' K^-1 B y = y / w^2: symmetric, inverted about a shift of zero,
// and only as large as the count of masses, so a singular M does no harm. Then x = w^2 K^-1 B y.
#include "solvers/dynamics/modes.h"

#include "base/constants.h"
#include "numerics/eigen.h"
#include "numerics/vector.h"

#include <cblas.h>
#include <math.h>
#include <string.h>

#define SAME_FREQUENCY 1e-7

typedef struct Flexibility {
    Work *work;
    DynamicSystem *system;
    const Band *factored;
    double *x;
} Flexibility;

// x = K^-1 B y
static void deflect(const DynamicSystem *system, const Band *factored, const double *y, double *x) {
    memset(x, 0, system->size * sizeof *x);
    for (int k = 0; k < system->root_count; k++)
        row_add(&system->roots[k], y[k], x);
    band_solve(factored, x);
}

static void apply(void *context, const double *y, double *image) {
    const Flexibility *flexibility = context;
    const DynamicSystem *system = flexibility->system;
    deflect(system, flexibility->factored, y, flexibility->x);
    for (int k = 0; k < system->root_count; k++)
        image[k] = row_dot(&system->roots[k], flexibility->x);
}

static int count_above(void *context, double value) {
    const Flexibility *flexibility = context;
    return dynamic_modes_below(flexibility->work, flexibility->system, 1 / value);
}

// Solves B s = M r by forward substitution.
static Status weigh_rigid_movements(Work *work, DynamicSystem *system, double *load, Modes *modes) {
    for (int axis = 0; axis < 3; axis++) {
        NEW(work, modes->rigid[axis], system->root_count);
        dynamic_ground_load(system, (double[3]){axis == 0, axis == 1, axis == 2}, load);
        for (int k = 0; k < system->root_count; k++) {
            const ShortRow *root = &system->roots[k];
            modes->rigid[axis][k] = load[root->index[0]] / root->value[0];
            row_add(root, -modes->rigid[axis][k], load);
        }
    }
    return STATUS_OK;
}

// Any mixture of the `count` vectors of one frequency is a mode. Plane rotations pick the mixtures along the axes.
static void turn_to_axes(const Modes *modes, double *vectors, int count) {
    const int n = modes->root_count;
    for (int axis = 0; axis < 3 && count > 1; axis++) {
        const double *rigid = modes->rigid[axis];
        double gathered = cblas_ddot(n, vectors, 1, rigid, 1);
        const double noise = 1e-6 * sqrt(cblas_ddot(n, rigid, 1, rigid, 1));
        for (int k = 1; k < count; k++) {
            double *other = vectors + (size_t)k * n;
            const double part = cblas_ddot(n, other, 1, rigid, 1), both = hypot(gathered, part);
            if (both <= noise)
                continue;
            cblas_drot(n, vectors, 1, other, 1, gathered / both, part / both);
            gathered = both;
        }
        if (fabs(gathered) > noise) {
            vectors += n;
            count--;
        }
    }
}

Status modes_find(Work *work, DynamicSystem *system, int wanted, Modes *modes) {
    const int n = system->root_count;
    *modes = (Modes){.wanted = wanted, .root_count = n};
    Flexibility flexibility = {.work = work, .system = system, .factored = &modes->factored};
    NEW(work, flexibility.x, system->size);
    TRY(dynamic_factor(work, system, &modes->factored));
    TRY(weigh_rigid_movements(work, system, flexibility.x, modes));
    EigenPairs pairs;
    TRY(eigen_largest(work, &(EigenProblem){n, apply, count_above, &flexibility}, wanted, &pairs));
    modes->count = pairs.count;
    modes->left_out = pairs.left_out;
    NEW(work, modes->items, pairs.count);
    for (int k = 0; k < pairs.count; k++)
        modes->items[k] = (Mode){.omega = 1 / sqrt(pairs.values[k]), .weighted = pairs.vectors + (size_t)k * n};
    for (int first = 0, end = 0; first < pairs.count; first = end) {
        while (end < pairs.count && modes_coincide(&modes->items[first], &modes->items[end]))
            end++;
        turn_to_axes(modes, pairs.vectors + (size_t)first * n, end - first);
    }
    for (int k = 0; k < pairs.count; k++) {
        double *vector = pairs.vectors + (size_t)k * n;
        if (vector[cblas_idamax(n, vector, 1)] < 0)
            cblas_dscal(n, -1, vector, 1);
        for (int axis = 0; axis < 3; axis++)
            modes->items[k].participation[axis] = cblas_ddot(n, vector, 1, modes->rigid[axis], 1);
    }
    return STATUS_OK;
}

Status modes_find_shapes(Work *work, const DynamicSystem *system, Modes *modes) {
    for (Mode *mode = modes->items; mode < modes->items + modes->count && !mode->shape; mode++) {
        NEW(work, mode->shape, system->size);
        deflect(system, &modes->factored, mode->weighted, mode->shape);
        cblas_dscal(system->size, mode->omega * mode->omega, mode->shape, 1);
    }
    return STATUS_OK;
}

bool modes_coincide(const Mode *a, const Mode *b) {
    return fabs(a->omega - b->omega) <= SAME_FREQUENCY * a->omega;
}

double mode_period(const Mode *mode) {
    return 2 * PI / mode->omega;
}

double mode_participation(const Mode *mode, const double direction[3]) {
    const double *along = mode->participation;
    return along[0] * direction[0] + along[1] * direction[1] + along[2] * direction[2];
}

double modes_free_mass(const Modes *modes, const double direction[3]) {
    double sum = 0;
    for (int k = 0; k < modes->root_count; k++) {
        const double part =
            modes->rigid[0][k] * direction[0] + modes->rigid[1][k] * direction[1] + modes->rigid[2][k] * direction[2];
        sum += part * part;
    }
    return sum;
}

double modes_mass_ratio(const Modes *modes, const double *const *directions, int count) {
    double carried = 0, whole = 0;
    for (int d = 0; d < count; d++) {
        whole += modes_free_mass(modes, directions[d]);
        for (int k = 0; k < modes->count; k++)
            carried += pow(mode_participation(&modes->items[k], directions[d]), 2);
    }
    return whole > 0 ? carried / whole : NAN;
}

// Rayleigh's quotient: w^2 grows by the sum of N / L times the square of one end's movement across the chord.
static double axial_shift(DynamicSystem *system, const Mode *mode) {
    const FrameModel *model = system->model;
    double growth = 0;
    frame_expand(system->frame, mode->shape, system->movement);
    for (int e = 0; e < model->element_count; e++) {
        const int *ends = model->elements[e].node;
        if (!model->elements[e].section || !system->state->elements[e].active)
            continue;
        double chord[3], moved[3];
        for (int i = 0; i < 3; i++) {
            chord[i] = model->nodes[ends[1]].at[i] - model->nodes[ends[0]].at[i];
            moved[i] = system->movement[ends[1]][i] - system->movement[ends[0]][i];
        }
        const double length = vector_norm(chord), along = vector_dot(moved, chord, 3) / length;
        const double tension = system->state->elements[e].section[1][FRAME_N];
        growth += tension / length * (vector_dot(moved, moved, 3) - along * along);
    }
    return sqrt(fmax(0, 1 + growth / (mode->omega * mode->omega))) - 1;
}

Status modes_find_axial_shifts(Work *work, DynamicSystem *system, Modes *modes) {
    const bool large = system->model->large;
    if (!large)
        TRY(modes_find_shapes(work, system, modes));
    for (Mode *mode = modes->items; mode < modes->items + modes->count; mode++)
        mode->axial_shift = large ? NAN : axial_shift(system, mode);
    return STATUS_OK;
}

int modes_leading(const Modes *modes, const double *weights, double least, int except) {
    int leading = -1;
    for (int first = 0, end = 0; first < modes->count; first = end) {
        double sum = 0;
        int heaviest = first;
        for (; end < modes->count && modes_coincide(&modes->items[first], &modes->items[end]); end++) {
            sum += weights[end];
            heaviest = weights[end] > weights[heaviest] ? end : heaviest;
        }
        if (sum > least && (except < first || except >= end)) {
            least = sum;
            leading = heaviest;
        }
    }
    return leading;
}
