// One run of Lanczos iteration sees each eigenvalue once, however often it is repeated. So the pairs that converge
// are locked, a Sturm count says whether any is missing, and a new run starts at right angles to those locked.
#include "numerics/eigen.h"

#include "base/random.h"
#include "numerics/tridiagonal.h"

#include <cblas.h>
#include <math.h>
#include <string.h>

#define RESIDUAL_SHARE 1e-8  // of its eigenvalue, at which a pair has converged; the value is then good to its square
#define ROUNDING_SHARE 1e-15 // of the largest eigenvalue: no residual need be smaller
#define ZERO_SHARE 1e-13     // of the largest eigenvalue: anything smaller is zero
#define FIRST_MARGIN 1e-6    // how far below the last value wanted the count is taken
#define LAST_MARGIN 2e-2
#define BASIS_NUMBERS_MAX 2.5e8

typedef struct Lanczos {
    const EigenProblem *problem;
    int size, wanted;
    double margin, largest;
    Random random;
    int locked, steps, capacity;
    double *basis;        // the locked vectors, then this run's
    double *values;       // of the locked vectors, falling
    double *alpha, *beta; // this run's tridiagonal matrix
    double *ritz, *beside, *last_row, *overlap;
    int *order; // of `ritz`, falling
} Lanczos;

static double *vector_at(const Lanczos *run, int index) {
    return run->basis + (size_t)index * run->size;
}

static Status grow_numbers(Work *work, double **numbers, size_t old_count, size_t new_count) {
    double *grown;
    NEW(work, grown, new_count);
    if (old_count > 0)
        memcpy(grown, *numbers, old_count * sizeof *grown);
    *numbers = grown;
    return STATUS_OK;
}

static Status make_room(Work *work, Lanczos *run, int vectors) {
    if (vectors <= run->capacity)
        return STATUS_OK;
    const int old = run->capacity, doubled = 2 * old > vectors ? 2 * old : vectors;
    const int room = doubled > run->size ? run->size + 1 : doubled;
    if ((double)room * run->size > BASIS_NUMBERS_MAX)
        return FAIL(work, STATUS_UNSOLVED, "%d modes of %d masses need more than 2 GB: ask for fewer", run->wanted,
                    run->size);
    TRY(grow_numbers(work, &run->basis, (size_t)old * run->size, (size_t)room * run->size));
    double **lists[] = {&run->values, &run->alpha, &run->beta, &run->ritz, &run->beside, &run->last_row, &run->overlap};
    for (int i = 0; i < COUNT_OF(lists); i++)
        TRY(grow_numbers(work, lists[i], old, room));
    NEW(work, run->order, room);
    run->capacity = room;
    return STATUS_OK;
}

// Makes vector `index` a unit vector at right angles to those before it, and returns the length that it had left.
static double orthonormalise(Lanczos *run, int index) {
    const int n = run->size;
    double *vector = vector_at(run, index), length = sqrt(cblas_ddot(n, vector, 1, vector, 1));
    for (int pass = 0; pass < 3 && index > 0; pass++) {
        const double before = length;
        cblas_dgemv(CblasColMajor, CblasTrans, n, index, 1, run->basis, n, vector, 1, 0, run->overlap, 1);
        cblas_dgemv(CblasColMajor, CblasNoTrans, n, index, -1, run->basis, n, run->overlap, 1, 1, vector, 1);
        length = sqrt(cblas_ddot(n, vector, 1, vector, 1));
        if (length > 0.5 * before)
            break;
    }
    if (length > 0)
        cblas_dscal(n, 1 / length, vector, 1);
    return length;
}

// beta[k] q[k+1] = A q[k] - alpha[k] q[k] - beta[k-1] q[k-1]
static void lanczos_step(Lanczos *run) {
    const int n = run->size, k = run->steps++, index = run->locked + k;
    const double *q = vector_at(run, index);
    double *next = vector_at(run, index + 1);
    run->problem->apply(run->problem->context, q, next);
    if (k > 0)
        cblas_daxpy(n, -run->beta[k - 1], q - n, 1, next, 1);
    run->alpha[k] = cblas_ddot(n, q, 1, next, 1);
    cblas_daxpy(n, -run->alpha[k], q, 1, next, 1);
    run->beta[k] = index + 1 < n ? orthonormalise(run, index + 1) : 0;
    run->largest = fmax(run->largest, run->alpha[k]);
}

// Fills `ritz` and `order`, and the last `rows` components of each eigenvector of the tridiagonal matrix.
static Status find_ritz_values(Work *work, Lanczos *run, int rows, double *vectors) {
    const int k = run->steps;
    memcpy(run->ritz, run->alpha, k * sizeof *run->ritz);
    memcpy(run->beside, run->beta, k * sizeof *run->beside);
    memset(vectors, 0, (size_t)k * rows * sizeof *vectors);
    for (int i = 0; i < rows; i++)
        vectors[(size_t)(k - rows + i) * rows + i] = 1;
    if (!tridiagonal_eigen(k, run->ritz, run->beside, rows, vectors))
        return FAIL(work, STATUS_UNSOLVED, "the eigenvalue iteration does not converge");
    for (int i = 0; i < k; i++) {
        int place = i;
        for (; place > 0 && run->ritz[run->order[place - 1]] < run->ritz[i]; place--)
            run->order[place] = run->order[place - 1];
        run->order[place] = i;
    }
    run->largest = fmax(run->largest, run->ritz[run->order[0]]);
    return STATUS_OK;
}

// How many of this run's values would be among those wanted, taken together with the locked ones.
static int count_needed(const Lanczos *run) {
    int taken = 0, locked = 0;
    double bound = 0;
    for (int rank = 0; rank < run->wanted && (taken < run->steps || locked < run->locked); rank++) {
        const bool from_run =
            taken < run->steps && (locked == run->locked || run->ritz[run->order[taken]] > run->values[locked]);
        bound = from_run ? run->ritz[run->order[taken++]] : run->values[locked++];
    }
    bound = fmax(bound * (1 - run->margin), ZERO_SHARE * run->largest);
    int needed = 0;
    while (needed < run->steps && run->ritz[run->order[needed]] > bound)
        needed++;
    return needed;
}

// The residual of a Ritz pair is beta times the last component of its eigenvector.
static bool have_converged(const Lanczos *run, int count) {
    for (int i = 0; i < count; i++) {
        const int which = run->order[i];
        const double residual = fabs(run->beta[run->steps - 1] * run->last_row[which]);
        if (!(residual <= fmax(RESIDUAL_SHARE * run->ritz[which], ROUNDING_SHARE * run->largest)))
            return false;
    }
    return true;
}

// Merges this run's largest pairs into the locked ones.
static Status lock(Work *work, Lanczos *run, int count) {
    const int n = run->size, k = run->steps;
    const ArenaMark mark = arena_mark(&work->arena);
    double *small, *found;
    NEW(work, small, (size_t)k * k);
    NEW(work, found, (size_t)count * n);
    TRY(find_ritz_values(work, run, k, small));
    for (int i = 0; i < count; i++)
        cblas_dgemv(CblasColMajor, CblasNoTrans, n, k, 1, vector_at(run, run->locked), n,
                    small + (size_t)run->order[i] * k, 1, 0, found + (size_t)i * n, 1);
    for (int old = run->locked - 1, fresh = count - 1; fresh >= 0;) {
        const int place = old + fresh + 1;
        const bool from_run = old < 0 || run->ritz[run->order[fresh]] <= run->values[old];
        memcpy(vector_at(run, place), from_run ? found + (size_t)fresh * n : vector_at(run, old), n * sizeof *found);
        run->values[place] = from_run ? run->ritz[run->order[fresh--]] : run->values[old--];
    }
    run->locked += count;
    arena_rewind(&work->arena, mark);
    return STATUS_OK;
}

// One run from a random vector. The first look at convergence comes after `first_look` steps.
static Status run_once(Work *work, Lanczos *run, int first_look) {
    TRY(make_room(work, run, run->locked + first_look + 16));
    double *start = vector_at(run, run->locked);
    for (int i = 0; i < run->size; i++)
        start[i] = random_between(&run->random, -1, 1);
    orthonormalise(run, run->locked);
    run->steps = 0;
    for (int look = first_look;;) {
        TRY(make_room(work, run, run->locked + run->steps + 2));
        lanczos_step(run);
        const double beta = run->beta[run->steps - 1];
        if (!isfinite(beta + run->alpha[run->steps - 1]))
            return FAIL(work, STATUS_UNSOLVED, "the eigenvalue iteration overflows");
        if (run->steps < look && beta > ROUNDING_SHARE * run->largest)
            continue;
        TRY(find_ritz_values(work, run, 1, run->last_row));
        const int needed = count_needed(run);
        if (have_converged(run, needed > 0 ? needed : 1))
            return needed > 0 ? lock(work, run, needed) : STATUS_OK;
        look = run->steps + 3 + run->steps / 8;
    }
}

static int locked_above(const Lanczos *run, double value) {
    int count = 0;
    while (count < run->locked && run->values[count] > value)
        count++;
    return count;
}

Status eigen_largest(Work *work, const EigenProblem *problem, int wanted, EigenPairs *pairs) {
    Lanczos run = {.problem = problem, .size = problem->size, .wanted = wanted, .margin = FIRST_MARGIN};
    *pairs = (EigenPairs){0};
    for (int first_look = 2 * wanted + 6; run.size > 0; first_look = 10 + wanted / 4) {
        const int before = run.locked;
        TRY(run_once(work, &run, first_look));
        const bool stalled = run.locked == before;
        if (run.locked == 0)
            break;
        if (run.locked < wanted && run.locked < run.size && !stalled)
            continue;
        const double cut = run.values[(run.locked < wanted ? run.locked : wanted) - 1] * (1 - run.margin);
        *pairs = (EigenPairs){.count = locked_above(&run, cut), .values = run.values, .vectors = run.basis};
        if (run.locked == run.size)
            break;
        const int count = problem->count_above(problem->context, cut);
        if (count == pairs->count)
            break;
        const double over = cut * (1 + 2 * run.margin);
        if (count > wanted + EIGEN_REPEATS_MAX &&
            problem->count_above(problem->context, over) == locked_above(&run, over)) {
            pairs->left_out = count - pairs->count;
            break;
        }
        // Rounding in the count can put a value on the wrong side of the cut: move the cut away.
        if (stalled || count < pairs->count)
            run.margin *= 100;
        if (run.margin > LAST_MARGIN)
            return FAIL(work, STATUS_UNSOLVED,
                        "%d modes were found where a Sturm count gives %d: the stiffnesses or the masses differ too "
                        "much in size",
                        pairs->count, count);
    }
    return STATUS_OK;
}
