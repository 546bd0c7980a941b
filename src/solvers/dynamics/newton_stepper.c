// Each step iterates on p - M a - C v - R(u) with the matrix Kt + to_v C + to_a M. Its factor is kept from step to
// step while it converges quickly. A step that does not converge is taken in halves.
#include "solvers/dynamics/stepper.h"

#include "solvers/beam/corotational.h"

#include <cblas.h>
#include <math.h>
#include <string.h>

// An iteration is measured by its work, correction' x unbalance, as a share of the largest that has begun a step.
#define WORK_TOLERANCE 1e-13
#define ROUNDING_WORK 1e-8 // is accepted, where a fresh tangent gains no more
#define SLOW_GAIN 0.01     // an iteration that leaves more than this share of the work asks for a fresh tangent

#define WIDEST_SWING 0.2 // rad, of a mass on a rigid arm, whose inertia is not turned with it

enum { ITERATIONS_MAX = 30, HALVINGS_MAX = 10 };

typedef struct Tie {
    int element;
    double sign;          // -1 for a strut
    double stretch, pull; // m, and kN had it not gone slack, as last committed
} Tie;

typedef struct Newton {
    FrameState state;
    FrameNodeState *saved;
    Band matrix;
    double factored_step;         // s, that `matrix` is for; 0 if none
    double reference;             // kN m
    double *start;                // the unbalance that the stage left
    double *resisted, *unbalance; // -R(u): as committed, and as tried
    double *load, *last_load, *change, *v, *a, *residual, *correction, *product;
    Energies sum;
    Tie *ties;
    int *swung; // the nodes that carry mass on a rigid arm
    int tie_count, swung_count;
} Newton;

// y += factor M x
static void add_inertia(const DynamicSystem *system, double factor, const double *x, double *y) {
    for (const ShortRow *root = system->roots; root < system->roots + system->root_count; root++)
        row_add(root, factor * row_dot(root, x), y);
}

// y += factor C x
static void add_damping(const Stepper *stepper, double factor, const double *x, double *y) {
    const Newton *run = stepper->data;
    const Rayleigh damping = stepper->history->damping;
    add_inertia(stepper->system, factor * damping.mass, x, y);
    if (damping.stiffness == 0)
        return;
    band_multiply(&stepper->system->stiffness, x, run->product);
    cblas_daxpy(stepper->size, factor * damping.stiffness, run->product, 1, y, 1);
}

// Finds the elements' forces, and with a `step` the matrix too.
static Status evaluate(Work *work, Stepper *stepper, double step) {
    Newton *run = stepper->data;
    const DynamicSystem *system = stepper->system;
    if (step > 0)
        run->factored_step = 0;
    TRY(frame_unbalance(work, system->frame, &run->state, run->unbalance, step > 0 ? &run->matrix : NULL));
    cblas_daxpy(stepper->size, -1, run->start, 1, run->unbalance, 1);
    if (step == 0)
        return STATUS_OK;
    const Newmark rule = newmark_for(stepper->history, step);
    const Rayleigh damping = stepper->history->damping;
    band_add(&run->matrix, rule.to_v * damping.stiffness, &system->stiffness);
    band_add(&run->matrix, rule.to_a + rule.to_v * damping.mass, &system->mass);
    if (!(band_factor(work, &run->matrix).ratio > 1e-15))
        return FAIL(work, STATUS_UNSOLVED, "a part that has no mass has become a mechanism");
    run->factored_step = step;
    return STATUS_OK;
}

// Returns the correction's work.
static double find_correction(Stepper *stepper) {
    Newton *run = stepper->data;
    const int n = stepper->size;
    for (int i = 0; i < n; i++)
        run->residual[i] = run->load[i] + run->unbalance[i];
    add_inertia(stepper->system, -1, run->a, run->residual);
    add_damping(stepper, -1, run->v, run->residual);
    memcpy(run->correction, run->residual, n * sizeof *run->correction);
    band_solve(&run->matrix, run->correction);
    return fabs(cblas_ddot(n, run->correction, 1, run->residual, 1));
}

static Status iterate(Work *work, Stepper *stepper, double step) {
    Newton *run = stepper->data;
    const int n = stepper->size;
    const Newmark rule = newmark_for(stepper->history, step);
    for (int i = 0; i < n; i++) {
        run->a[i] = -rule.from_v * stepper->v[i] - rule.from_a * stepper->a[i];
        run->v[i] = stepper->v[i] + rule.keep * stepper->a[i] + rule.gain * run->a[i];
        run->change[i] = 0;
        run->unbalance[i] = run->resisted[i];
    }
    if (run->factored_step != step)
        TRY(evaluate(work, stepper, step));
    double gap = find_correction(stepper);
    const double reference = fmax(run->reference, gap);
    for (int iteration = 0, slow = 0; iteration < ITERATIONS_MAX && isfinite(gap); iteration++) {
        frame_move(stepper->system->frame, &run->state, run->correction);
        cblas_daxpy(n, 1, run->correction, 1, run->change, 1);
        cblas_daxpy(n, rule.to_v, run->correction, 1, run->v, 1);
        cblas_daxpy(n, rule.to_a, run->correction, 1, run->a, 1);
        TRY(evaluate(work, stepper, slow > 0 ? step : 0));
        const double last_gap = gap;
        gap = find_correction(stepper);
        slow = gap > SLOW_GAIN * last_gap ? slow + 1 : 0;
        if (gap <= WORK_TOLERANCE * reference || (slow > 2 && gap <= ROUNDING_WORK * reference)) {
            run->reference = reference;
            return STATUS_OK;
        }
    }
    return FAIL(work, STATUS_UNSOLVED, "the step does not converge");
}

// In a step in which a tie goes slack or taut, the trapezoid rule overstates its work, and Newmark's method makes or
// loses that much energy. Returns the true work less the rule's, so that the balance shows it.
static double follow_ties(Newton *run) {
    double error = 0;
    for (Tie *tie = run->ties; tie < run->ties + run->tie_count; tie++) {
        const FrameElementState *now = &run->state.elements[tie->element];
        const double stretch = tie->sign * now->deformation[BASIC_STRETCH],
                     pull = tie->sign * now->elastic[BASIC_STRETCH];
        if (pull * tie->pull < 0)
            error +=
                fmax(pull, tie->pull) / 2 * (stretch - tie->stretch) * fmin(pull, tie->pull) / fabs(pull - tie->pull);
        tie->stretch = stretch;
        tie->pull = pull;
    }
    return error;
}

static void accept(Stepper *stepper, double step) {
    Newton *run = stepper->data;
    const int n = stepper->size;
    frame_commit(stepper->system->frame, &run->state, NULL);
    run->sum.strain += follow_ties(run);
    memset(run->residual, 0, n * sizeof *run->residual);
    add_damping(stepper, 1 / step, run->change, run->residual);
    for (int i = 0; i < n; i++) {
        const double du = run->change[i];
        run->sum.input += (run->load[i] + run->last_load[i]) / 2 * du;
        run->sum.strain -= (run->unbalance[i] + run->resisted[i]) / 2 * du;
        run->sum.damping += run->residual[i] * du;
        run->last_load[i] = run->load[i];
        run->resisted[i] = run->unbalance[i];
        stepper->u[i] += du;
        stepper->v[i] = run->v[i];
        stepper->a[i] = run->a[i];
    }
}

static Status take_step(Work *work, Stepper *stepper, double end, double step, int halvings) {
    Newton *run = stepper->data;
    const size_t bytes = stepper->system->model->node_count * sizeof *run->saved;
    memcpy(run->saved, run->state.nodes, bytes);
    loading_at(&stepper->loading, end, run->load);
    const Status status = iterate(work, stepper, step);
    if (status == STATUS_OK)
        accept(stepper, step);
    if (status != STATUS_UNSOLVED || halvings == HALVINGS_MAX)
        return status;
    memcpy(run->state.nodes, run->saved, bytes);
    stepper->halved_steps += halvings == 0;
    TRY(take_step(work, stepper, end - step / 2, step / 2, halvings + 1));
    return take_step(work, stepper, end, step / 2, halvings + 1);
}

static Status advance(Work *work, Stepper *stepper, double time) {
    const DynamicSystem *system = stepper->system;
    const Newton *run = stepper->data;
    TRY(take_step(work, stepper, time, stepper->history->step, 0));
    for (const int *node = run->swung; node < run->swung + run->swung_count; node++)
        for (int i = FRAME_RX; i <= FRAME_RZ; i++)
            if (fabs(run->state.nodes[*node].u[i] - system->state->nodes[*node].u[i]) > WIDEST_SWING)
                return FAIL(
                    work, STATUS_UNSOLVED,
                    "the mass of node '%s' has swung more than %g rad on a rigid link: use a stiff beam instead",
                    system->model->nodes[*node].name, WIDEST_SWING);
    for (int s = 0; s < system->site_count; s++)
        stepper->loops[s] = dynamic_site_state(system, stepper->moved, &system->sites[s]).at;
    return STATUS_OK;
}

static Energies energies(Stepper *stepper) {
    const DynamicSystem *system = stepper->system;
    Energies sum = ((const Newton *)stepper->data)->sum;
    for (int k = 0; k < system->root_count; k++)
        sum.kinetic += pow(row_dot(&system->roots[k], stepper->v), 2) / 2;
    return sum;
}

static Status response(Work *work, Stepper *stepper, double (*applied)[6], FrameResponse *total) {
    Newton *run = stepper->data;
    frame_commit(stepper->system->frame, &run->state, SIXES(applied));
    return frame_response(work, stepper->system->frame, &run->state, total);
}

// The first steps of a record can be smaller than the rounding of the forces, so the yardstick starts from the
// history's largest load.
static void set_reference(Stepper *stepper) {
    Newton *run = stepper->data;
    const History *history = stepper->history;
    double largest = 0, when = 0;
    for (int k = 0; k <= history->step_count; k++) {
        loading_at(&stepper->loading, k * history->step, run->load);
        const double size = cblas_dasum(stepper->size, run->load, 1);
        when = size > largest ? k * history->step : when;
        largest = fmax(largest, size);
    }
    loading_at(&stepper->loading, when, run->load);
    run->reference = find_correction(stepper);
}

static bool is_on_arm(const FrameNodeMap *map) {
    for (int k = 0; k < map->count; k++)
        if (cblas_dasum(3, map->basis[k], 1) > 0 && cblas_dasum(3, map->basis[k] + 3, 1) > 0)
            return true;
    return false;
}

static Status list_ties_and_arms(Work *work, const DynamicSystem *system, Newton *run) {
    const FrameModel *model = system->model;
    for (int e = 0; e < model->element_count; e++)
        if (model->elements[e].type == FRAME_TIE && system->state->elements[e].active)
            PUSH(work, run->ties, run->tie_count, (Tie){.element = e, .sign = model->elements[e].pushes ? -1 : 1});
    follow_ties(run);
    for (int node = 0; model->large && node < model->node_count; node++)
        if (cblas_dasum(3, system->node_masses[node].mass, 1) > 0 && is_on_arm(frame_node_map(system->frame, node)))
            PUSH(work, run->swung, run->swung_count, node);
    return STATUS_OK;
}

Status newton_stepper(Work *work, Stepper *stepper) {
    const DynamicSystem *system = stepper->system;
    const int n = stepper->size = system->size;
    Newton *run;
    NEW(work, run, 1);
    double **vectors[] = {&stepper->u,     &stepper->v,    &stepper->a,      &run->start,  &run->resisted,
                          &run->unbalance, &run->load,     &run->last_load,  &run->change, &run->v,
                          &run->a,         &run->residual, &run->correction, &run->product};
    for (int k = 0; k < COUNT_OF(vectors); k++)
        NEW(work, *vectors[k], n + 1);
    NEW(work, stepper->place, n);
    for (int i = 0; i < n; i++)
        stepper->place[i] = i;
    NEW(work, run->saved, system->model->node_count);
    TRY(frame_state_create(work, system->frame, &run->state));
    frame_state_copy(system->frame, system->state, &run->state);
    TRY(frame_band(work, system->frame, &run->matrix));
    TRY(list_ties_and_arms(work, system, run));
    stepper->moved = &run->state;
    stepper->advance = advance;
    stepper->energies = energies;
    stepper->response = response;
    stepper->data = run;
    TRY(frame_unbalance(work, system->frame, &run->state, run->start, NULL));
    TRY(evaluate(work, stepper, stepper->history->step));
    set_reference(stepper);
    loading_at(&stepper->loading, 0, run->last_load);
    return STATUS_OK;
}
