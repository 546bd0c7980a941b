// With C = c M + b K and w = u + b v, the equation of motion is M (a + c v) + K w + sum of row' excess = p, where a
// site's excess is its force less that of its first slope. Newmark's rule makes w = w0 + s du, with s = 1 + b to_v, so
//     (K + (to_a + c to_v) / s M + sum of softening / s row' row) w = known loads,
// which needs no product with K. The hysteresis rules are straight lines: while every site stays on its line, one
// solve is exact and the factor is kept.
#include "numerics/vector_clones.h"
#include "solvers/dynamics/piecewise_matrices.h"
#include "solvers/dynamics/stepper.h"

#include <math.h>
#include <string.h>

#define FORCE_TOLERANCE 1e-9      // of a site's force at its first corner
#define LEAST_TANGENT_SHARE 1e-10 // keeps a node between two flat sites from being a mechanism

enum { ITERATIONS_MAX = 200, FULL_STEPS = 2, BISECTIONS = 30 };

// Deformations here are counted from the start of the history.
typedef struct Site {
    double deformation, excess; // as last committed
    double unmoved;             // what `trial` is, less row' w / s
    double trial;               // this iteration's deformation
    // The excess is assumed to be line_excess + softening (d - line_at). That is out of balance by `residual` there.
    double line_at, line_excess, softening, residual;
    double first_slope, weight, work;
    LoopPoint start;
    const Hysteresis *law;
    int index; // among the system's
    ShortRow row;
    HysteresisState state;
} Site;

typedef struct Piecewise {
    PiecewiseMatrices matrices;
    Newmark newmark;
    double inverse_s, mass_factor;
    double *elastic; // the matrix without softening, laid out as the factor
    Site *sites;
    int site_count;
    double *excess;
    double *load, *last_load, *w0, *w;
    double *carried; // M times this, with the load, is the right-hand side before the sites
    double *input;   // the sum over the steps of (p + p') du, for each equation
    double damping;  // and of du' C du, without the latest `waiting` steps,
    double *changes; // whose du are here
    int waiting;
    double *room;
} Piecewise;

static bool refactor(Piecewise *run) {
    SparseFactor *factor = &run->matrices.factor;
    memcpy(factor->values, run->elastic, factor->count * sizeof *factor->values);
    for (const Site *site = run->sites; site < run->sites + run->site_count; site++) {
        const ShortRow *row = &site->row;
        const double scale = site->weight * site->softening * run->inverse_s;
        for (int i = 0; i < row->count && scale != 0; i++)
            for (int j = 0; j <= i; j++)
                factor->values[sparse_index(factor, row->index[i], row->index[j])] +=
                    scale * row->value[i] * row->value[j];
    }
    return sparse_factor(factor);
}

static inline HysteresisResponse excess_at(const Site *site, double deformation) {
    const HysteresisResponse whole = hysteresis_try(site->law, &site->state, site->start.deformation + deformation);
    const double least = LEAST_TANGENT_SHARE * site->first_slope;
    return (HysteresisResponse){whole.force - site->start.force - site->first_slope * deformation,
                                (whole.tangent > least ? whole.tangent : least) - site->first_slope};
}

// The true excess less the assumed.
static inline double mismatch_at(const Site *site, double deformation) {
    return excess_at(site, deformation).force - site->line_excess - site->softening * (deformation - site->line_at);
}

// The slope of the step's potential energy, a share t of the way from the last iterate to the new one.
static double slope_along(const Piecewise *run, double t) {
    double slope = 0;
    for (const Site *site = run->sites; site < run->sites + run->site_count; site++) {
        const double change = site->trial - site->line_at;
        slope += site->weight * change * ((1 - t) * site->residual + mismatch_at(site, site->line_at + t * change));
    }
    return slope;
}

// Newton's method can circle round a corner. The energy is convex, so stopping at its lowest point cannot.
static double search_line(const Piecewise *run) {
    double low = 0, high = 1;
    if (slope_along(run, 1) <= 0)
        return 1;
    for (int k = 0; k < BISECTIONS; k++)
        *(slope_along(run, (low + high) / 2) < 0 ? &low : &high) = (low + high) / 2;
    return high;
}

// Draws each site's line anew, a share t of the way to its trial deformation. True if a slope has changed.
static bool redraw_lines(Piecewise *run, double t) {
    bool changed = false;
    for (Site *site = run->sites; site < run->sites + run->site_count; site++) {
        const double deformation = site->line_at + t * (site->trial - site->line_at);
        const HysteresisResponse excess = excess_at(site, deformation);
        site->residual = (1 - t) * site->residual + excess.force - site->line_excess -
                         site->softening * (deformation - site->line_at);
        changed = changed || excess.tangent != site->softening;
        site->line_at = deformation;
        site->line_excess = excess.force;
        site->softening = excess.tangent;
    }
    return changed;
}

// Solves with the sites on their lines. True if that is where they are.
static inline bool solve_on_lines(Piecewise *run) {
    const Packed *mass = &run->matrices.mass;
    const double *load = run->load, *carried = run->carried, *diagonal = mass->diagonal;
    double *w = run->w;
#pragma GCC ivdep
    for (int i = 0; i < run->matrices.size; i++)
        w[i] = load[i] + diagonal[i] * carried[i];
    for (const SparseEntry *entry = mass->entries; entry < mass->entries + mass->count; entry++) {
        w[entry->row] += entry->value * carried[entry->column];
        w[entry->column] += entry->value * carried[entry->row];
    }
    for (const Site *site = run->sites; site < run->sites + run->site_count; site++)
        row_add(&site->row, -site->weight * (site->line_excess + site->softening * (site->unmoved - site->line_at)),
                run->w);
    sparse_solve(&run->matrices.factor, run->w);
    bool balanced = true;
    for (Site *site = run->sites; site < run->sites + run->site_count; site++) {
        site->trial = site->unmoved + row_dot(&site->row, run->w) * run->inverse_s;
        balanced &= fabs(mismatch_at(site, site->trial)) <=
                    FORCE_TOLERANCE * (site->law->crack.force + 1e-4 * site->first_slope * fabs(site->trial));
    }
    return balanced;
}

static inline void predict(const Stepper *stepper, Piecewise *run) {
    const Newmark rule = run->newmark;
    const Rayleigh damping = stepper->history->damping;
    const double mass_factor = run->mass_factor, *u = stepper->u;
    double *v = stepper->v, *a = stepper->a, *w0 = run->w0, *carried = run->carried;
#pragma GCC ivdep
    for (int i = 0; i < stepper->size; i++) {
        const double acceleration = -rule.from_v * v[i] - rule.from_a * a[i];
        const double velocity = v[i] + rule.keep * a[i] + rule.gain * acceleration;
        const double unmoved = u[i] + damping.stiffness * velocity;
        carried[i] = mass_factor * unmoved - acceleration - damping.mass * velocity;
        w0[i] = unmoved;
        v[i] = velocity;
        a[i] = acceleration;
    }
    for (Site *site = run->sites; site < run->sites + run->site_count; site++)
        site->unmoved = site->deformation - row_dot(&site->row, w0) * run->inverse_s;
}

static inline void commit_sites(Stepper *stepper, Piecewise *run) {
    for (Site *site = run->sites; site < run->sites + run->site_count; site++) {
        hysteresis_commit(site->law, &site->state, site->start.deformation + site->trial);
        const double excess = site->state.at.force - site->start.force - site->first_slope * site->trial;
        site->work += (site->excess + excess) / 2 * (site->trial - site->deformation);
        site->deformation = site->line_at = site->trial;
        site->excess = site->line_excess = run->excess[site->index] = excess;
        stepper->loops[site->index] = site->state.at;
    }
}

static inline void correct(Stepper *stepper, Piecewise *run) {
    const double inverse_s = run->inverse_s, to_v = run->newmark.to_v, to_a = run->newmark.to_a;
    const double *w = run->w, *w0 = run->w0, *load = run->load, *last_load = run->last_load;
    double *u = stepper->u, *v = stepper->v, *a = stepper->a;
    double *change = run->changes + (size_t)run->waiting * stepper->size, *input = run->input;
#pragma GCC ivdep
    for (int i = 0; i < stepper->size; i++) {
        const double du = (w[i] - w0[i]) * inverse_s;
        u[i] += du;
        v[i] += to_v * du;
        a[i] += to_a * du;
        input[i] += (load[i] + last_load[i]) * du;
        change[i] = du;
    }
    run->waiting = (run->waiting + 1) % FORM_LANES;
    if (run->waiting == 0)
        run->damping += packed_forms(&run->matrices.damping, stepper->size, run->changes, run->room);
}

VECTOR_CLONES static Status advance(Work *work, Stepper *stepper, double time) {
    Piecewise *run = stepper->data;
    double *load = run->last_load;
    run->last_load = run->load;
    run->load = load;
    loading_at(&stepper->loading, time, load);
    predict(stepper, run);
    for (int iteration = 0; !solve_on_lines(run); iteration++) {
        if (iteration == ITERATIONS_MAX)
            return FAIL(work, STATUS_UNSOLVED, "the yielding elements find no balance: take a shorter step");
        if (redraw_lines(run, iteration < FULL_STEPS ? 1 : search_line(run)) && !refactor(run))
            return FAIL(work, STATUS_UNSOLVED, "yielding has left a mechanism that has no mass");
    }
    commit_sites(stepper, run);
    correct(stepper, run);
    return STATUS_OK;
}

static Energies energies(Stepper *stepper) {
    const Piecewise *run = stepper->data;
    const int n = stepper->size;
    Energies sum = {.kinetic = packed_form(&run->matrices.mass, n, stepper->v) / 2,
                    .strain = packed_form(&run->matrices.stiffness, n, stepper->u) / 2,
                    .damping = run->damping};
    for (int i = 0; i < n; i++)
        sum.input += run->input[i] / 2;
    for (int k = 0; k < run->waiting; k++)
        sum.damping += packed_form(&run->matrices.damping, n, run->changes + (size_t)k * n);
    sum.damping /= stepper->history->step;
    for (const Site *site = run->sites; site < run->sites + run->site_count; site++)
        sum.strain += site->weight * site->work;
    return sum;
}

static Status take_moving_sites(Work *work, const DynamicSystem *system, Piecewise *run) {
    NEW(work, run->sites, system->site_count);
    NEW(work, run->excess, system->site_count);
    for (int s = 0; s < system->site_count; s++) {
        const YieldSite *from = &system->sites[s];
        if (from->row.count == 0 || run->matrices.place[from->row.index[0]] == run->matrices.size)
            continue;
        Site *site = &run->sites[run->site_count++];
        *site = (Site){.first_slope = hysteresis_stiffness(&from->point->law),
                       .weight = from->point->weight,
                       .start = from->state.at,
                       .law = &from->point->law,
                       .index = s,
                       .row = from->row,
                       .state = from->state};
        for (int k = 0; k < site->row.count; k++)
            site->row.index[k] = run->matrices.place[site->row.index[k]];
    }
    return STATUS_OK;
}

Status piecewise_stepper(Work *work, Stepper *stepper) {
    const Rayleigh damping = stepper->history->damping;
    Piecewise *run;
    NEW(work, run, 1);
    PiecewiseMatrices *matrices = &run->matrices;
    TRY(piecewise_matrices(work, stepper->system, &stepper->loading, matrices));
    TRY(loading_renumber(work, &stepper->loading, matrices->place, matrices->size));
    TRY(take_moving_sites(work, stepper->system, run));
    double **vectors[] = {&stepper->u, &stepper->v,   &stepper->a, &run->load, &run->last_load,
                          &run->w0,    &run->carried, &run->w,     &run->input};
    for (int k = 0; k < COUNT_OF(vectors); k++)
        NEW(work, *vectors[k], matrices->size + 1);
    NEW(work, run->changes, FORM_LANES * matrices->size);
    NEW(work, run->room, FORM_LANES * matrices->size);
    run->newmark = newmark_for(stepper->history, stepper->history->step);
    run->inverse_s = 1 / (1 + damping.stiffness * run->newmark.to_v);
    run->mass_factor = (run->newmark.to_a + damping.mass * run->newmark.to_v) * run->inverse_s;
    NEW(work, run->elastic, matrices->factor.count);
    packed_add(&matrices->stiffness, 1, &matrices->factor, run->elastic);
    packed_add(&matrices->mass, run->mass_factor, &matrices->factor, run->elastic);
    if (!refactor(run))
        return FAIL(work, STATUS_UNSOLVED, "the structure has a mechanism that has no mass");
    loading_at(&stepper->loading, 0, run->load);
    stepper->size = matrices->size;
    stepper->place = matrices->place;
    stepper->excess = run->excess;
    stepper->advance = advance;
    stepper->energies = energies;
    stepper->data = run;
    return STATUS_OK;
}
