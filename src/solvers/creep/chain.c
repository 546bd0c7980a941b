// The delayed part of any law as a sum of exponentials, delayed(d, t0) = sum a_k(t0) (1 - exp(-d / tau_k)), and the
// step that is exact for that sum when the stress changes evenly. The flow needs no fit.
#include "solvers/creep/concrete.h"

#include "numerics/vector.h"

#include <math.h>

#define SHORTEST_RETARDATION 1e-3 // days
#define FIT_TOLERANCE 0.03        // of the final value, for a user's rows
#define STEP_CREEP 0.08           // the most that phi grows in a step
#define FOR_EVER 1e7              // days

static double term_shape(const Concrete *concrete, int fitted, double days) {
    return fitted == 0 ? 1 : -expm1(-days / concrete->retardation[TERM_AT_ONCE + fitted]);
}

// The pseudo-inverse R^-1 Q^T of the sampled terms, by Gram and Schmidt without scaling. LAPACK's set-up alone would
// take longer, and this runs in every case.
static void invert_terms(Concrete *concrete) {
    double(*rows)[FIT_SAMPLES] = concrete->fit, upper[FITTED_TERMS][FITTED_TERMS], square[FITTED_TERMS];
    for (int k = 0; k < FITTED_TERMS; k++) {
        for (int i = 0; i < FIT_SAMPLES; i++)
            rows[k][i] = term_shape(concrete, k, concrete->sample_days[i]);
        for (int j = 0; j < k; j++) {
            upper[j][k] = vector_dot(rows[j], rows[k], FIT_SAMPLES) / square[j];
            vector_add(rows[k], -upper[j][k], rows[j], FIT_SAMPLES);
        }
        square[k] = vector_dot(rows[k], rows[k], FIT_SAMPLES);
    }
    for (int k = FITTED_TERMS - 1; k >= 0; k--) {
        for (int i = 0; i < FIT_SAMPLES; i++)
            rows[k][i] /= square[k];
        for (int j = k + 1; j < FITTED_TERMS; j++)
            vector_add(rows[k], -upper[k][j], rows[j], FIT_SAMPLES);
    }
}

static void fit_terms(const Concrete *concrete, double loaded_at, double terms[FITTED_TERMS]) {
    double samples[FIT_SAMPLES];
    for (int i = 0; i < FIT_SAMPLES; i++)
        samples[i] = concrete_delayed(concrete, concrete->sample_days[i], loaded_at);
    for (int k = 0; k < FITTED_TERMS; k++)
        terms[k] = vector_dot(concrete->fit[k], samples, FIT_SAMPLES);
}

static Status check_fit(Work *work, const Concrete *concrete, double loaded_at) {
    double terms[FITTED_TERMS], final = concrete_delayed(concrete, FOR_EVER, loaded_at);
    fit_terms(concrete, loaded_at, terms);
    for (int i = 0; i < FIT_SAMPLES; i++) {
        double days = concrete->sample_days[i], error = -concrete_delayed(concrete, days, loaded_at);
        for (int k = 0; k < FITTED_TERMS; k++)
            error += terms[k] * term_shape(concrete, k, days);
        if (fabs(error) > FIT_TOLERANCE * final)
            return FAIL(work, STATUS_INVALID,
                        "the creep curve bends too sharply to be followed within %g %% near %.3g days under load",
                        100 * FIT_TOLERANCE, days);
    }
    return STATUS_OK;
}

static bool shape_ages(const Concrete *concrete) {
    return concrete->law.kind == CREEP_MC2010 || concrete->curves[CREEP_CURVE_CREEP].count > 1;
}

Status chain_prepare(Work *work, Concrete *concrete) {
    for (int k = TERM_FIRST_TIMED; k < CREEP_TERMS; k++)
        concrete->retardation[k] =
            k == TERM_FIRST_TIMED ? SHORTEST_RETARDATION : concrete->retardation[k - 1] * sqrt(10);
    double final = concrete_delayed(concrete, FOR_EVER, 28);
    if (!shape_ages(concrete) && concrete_delayed(concrete, 1e-9, 28) == final) {
        concrete->shape[0] = 1;
        return STATUS_OK;
    }
    for (int i = 0; i < FIT_SAMPLES; i++)
        concrete->sample_days[i] = i == 0 ? 0.4 * SHORTEST_RETARDATION : concrete->sample_days[i - 1] * pow(10, 0.19);
    NEW(work, concrete->fit, FITTED_TERMS);
    invert_terms(concrete);
    for (int sort = CREEP_CURVE_CREEP; sort <= CREEP_CURVE_DELAYED; sort++)
        for (int i = 0; i < concrete->curves[sort].count; i++)
            TRY(check_fit(work, concrete, fmax(concrete->curves[sort].items[i].loaded_at, 0)));
    if (shape_ages(concrete))
        return STATUS_OK;
    fit_terms(concrete, 28, concrete->shape);
    for (int k = 0; k < FITTED_TERMS; k++)
        concrete->shape[k] /= final;
    return STATUS_OK;
}

static void terms_at(const Concrete *concrete, double loaded_at, double terms[FITTED_TERMS]) {
    if (shape_ages(concrete)) {
        fit_terms(concrete, loaded_at, terms);
        return;
    }
    double final = concrete_delayed(concrete, FOR_EVER, loaded_at);
    for (int k = 0; k < FITTED_TERMS; k++)
        terms[k] = final * concrete->shape[k];
}

// A term remembers the strain that it has still to give; the flow remembers the strain that its coefficient multiplies.
void creep_step(const Concrete *concrete, double from, double to, CreepStep *step) {
    double days = to - from, middle = from + days / 2, terms[FITTED_TERMS];
    double unit_strain = 1 / concrete_creep_modulus(concrete, middle);
    terms_at(concrete, middle, terms);
    step->release[TERM_FLOW] = concrete_flow(concrete, to) - concrete_flow(concrete, from);
    step->keep[TERM_FLOW] = 1;
    step->gain[TERM_FLOW] = unit_strain;
    double creep = step->release[TERM_FLOW] / 2;
    for (int k = TERM_AT_ONCE; k < CREEP_TERMS; k++) {
        double release = days > 0, delay = 1 - release; // delay = (1 - exp(-x)) / x, the share still to come
        if (days > 0 && k >= TERM_FIRST_TIMED) {
            double x = days / concrete->retardation[k];
            release = x > 40 ? 1 : -expm1(-x);
            delay = release / x;
        }
        step->release[k] = release;
        step->keep[k] = 1 - release;
        step->gain[k] = unit_strain * terms[k - TERM_AT_ONCE] * delay;
        creep += terms[k - TERM_AT_ONCE] * (1 - delay);
    }
    double modulus = concrete_modulus(concrete, middle);
    step->modulus = modulus / (1 + modulus * unit_strain * creep);
    step->shrinkage = concrete_shrinkage(concrete, to) - concrete_shrinkage(concrete, from);
}

// How far the concrete has come, in units of phi: a shrinkage of 300e-6 counts as 1.
static double progress(const Concrete *concrete, double changed_at, double days) {
    double age = changed_at + days;
    return concrete_delayed(concrete, fmax(days, 1e-12), changed_at) + concrete_flow(concrete, age) +
           fabs(concrete_shrinkage(concrete, age)) / 300e-6;
}

double creep_step_end(const Concrete *concrete, double changed_at, double from, double fineness) {
    double days = fmax(from - changed_at, 0), start = progress(concrete, changed_at, days);
    double allowed = STEP_CREEP / fineness, length = days > 0 ? 10 * days : 100, shortest = 1e-4 + 1e-3 * days;
    if (days >= FOR_EVER || fabs(progress(concrete, changed_at, FOR_EVER) - start) < 1e-3 * allowed)
        return INFINITY;
    // Stress is far from even over a step that is long beside the time under load, so such a step may hold less creep.
    while (length > shortest) {
        double stretch = fmin(length / fmax(days, shortest), 4);
        double excess = fabs(progress(concrete, changed_at, days + length) - start) * fmax(stretch, 1) / allowed;
        if (excess <= 1)
            break;
        length *= fmax(0.9 / sqrt(excess), 0.1);
    }
    return from + fmax(length, shortest);
}
