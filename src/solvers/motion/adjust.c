// Fitting has two stages, both in the frequency domain. The first, here, scales each Fourier amplitude by target over
// response at its period and keeps the phases; it comes within 10 to 30 %. The second is in peak_fit.c.
#include "solvers/motion/adjust.h"

#include "base/constants.h"
#include "base/interrupt.h"
#include "base/random.h"
#include "solvers/motion/peak_fit.h"

#include <string.h>

enum {
    SCALING_ROUNDS = 4,
    MOST_PEAK_ROUNDS = 40,
    COARSE_STRIDE = 3,
    MOST_DRAWS = 4,
    STEPS_A_PERIOD = 10,
    MOST_FIT_POINTS = 1000000
};

#define PERIOD_RATIO 1.01   // between the periods that are fitted
#define CLOSE_ENOUGH 0.04   // the rounds stop here
#define EASING 0.0005       // and a little sooner with each round
#define CHECKS_BETWEEN 3    // the answer is judged at this many times as many periods
#define BETWEEN_CHECKS 0.01 // what the misfit may gain between those
#define PADDING 2.0         // longest periods of stillness after the record, so that a filter does not wrap round

// Waves far longer than the fitted periods are left out: nothing would hold their size, and they make the ground
// wander.
static double long_wave_share(const FitTarget *target, double period) {
    return smooth_rise((LONG_WAVE * target->period_to / period - 1) / (LONG_WAVE - 1));
}

static void transform_record(Fit *fit) {
    memset(fit->signal, 0, (size_t)fit->size * sizeof *fit->signal);
    memcpy(fit->signal, fit->values, (size_t)fit->record.count * sizeof *fit->signal);
    fftw_execute(fit->forward);
}

// Target over response at that period, held beyond the ends.
static double ratio_at(const Fit *fit, const SpectralPeaks *peaks, double period) {
    int last = fit->period_count - 1;
    double place = last * log(period / fit->periods[0]) / log(fit->periods[last] / fit->periods[0]);
    place = fmin(fmax(place, 0), last);
    int j = (int)fmin(place, last - 1);
    return (j + 1 - place) * fit->wanted[j] / peaks[j].acceleration +
           (place - j) * fit->wanted[j + 1] / peaks[j + 1].acceleration;
}

// The first round filters the whole record, and tapers its ends more briefly than those of a change.
static Status scale_amplitudes(Work *work, Fit *fit, bool first) {
    SpectralPeaks *peaks;
    NEW(work, peaks, fit->period_count);
    TRY(response_spectrum(work, &fit->record, fit->target->spectrum.damping, fit->periods, fit->period_count, peaks));
    for (int j = 0; j < fit->period_count; j++)
        if (!isnormal(peaks[j].acceleration))
            return FAIL(work, STATUS_UNSOLVED, "the record has no motion at a period of %.3g s", fit->periods[j]);
    transform_record(fit);
    fit->terms[0] = 0;
    for (int k = 1; k <= fit->size / 2; k++) {
        double period = fit->size * fit->record.step / k, ratio = ratio_at(fit, peaks, period);
        fit->terms[k] *= long_wave_share(fit->target, period) * (first ? ratio : ratio - 1) / fit->size;
    }
    fftw_execute(fit->backward);
    for (int k = 0; k < fit->record.count; k++)
        fit->values[k] = first ? smooth_rise(2 * sqrt(fit->taper[k])) * fit->signal[k]
                               : fit->values[k] + fit->taper[k] * fit->signal[k];
    return STATUS_OK;
}

// Fits every `stride`th period. It keeps the best round, since lowering one peak may uncover another.
static Status correct_peaks(Work *work, Fit *fit, int stride, double *best) {
    size_t size = (size_t)fit->record.count * sizeof *best;
    double least = INFINITY;
    for (int round = 0; round < MOST_PEAK_ROUNDS && least > CLOSE_ENOUGH + round * EASING; round++) {
        TRY(interrupt_check(work));
        if (round > 0)
            peak_fit_correct(fit);
        double misfit = peak_fit_survey(fit, stride);
        if (misfit < least) {
            least = misfit;
            memcpy(best, fit->values, size);
        }
    }
    memcpy(fit->values, best, size);
    return STATUS_OK;
}

static Status iterate(Work *work, Fit *fit, double *best) {
    TRY(peak_fit_prepare(work, fit));
    for (int round = 0; round < SCALING_ROUNDS; round++) {
        TRY(scale_amplitudes(work, fit, round == 0));
        peak_fit_remove_drift(fit);
    }
    TRY(correct_peaks(work, fit, COARSE_STRIDE, best));
    return correct_peaks(work, fit, 1, best);
}

// Measures the answer afresh, between the fitted periods too.
static Status judge(Work *work, const Fit *fit, FittedRecord *fitted) {
    const FitTarget *target = fit->target;
    int count = CHECKS_BETWEEN * (fit->period_count - 1) + 1, worst = 0;
    double *periods;
    SpectralPeaks *peaks;
    NEW(work, periods, count);
    NEW(work, peaks, count);
    spaced_periods(target->period_from, target->period_to, count, periods);
    TRY(response_spectrum(work, &fitted->record, target->spectrum.damping, periods, count, peaks));
    fitted->misfit = 0;
    for (int k = 0; k < count; k++) {
        double misfit = fabs(peaks[k].acceleration / target_at(target, periods[k]) - 1);
        if (!(misfit <= fitted->misfit)) {
            fitted->misfit = misfit;
            worst = k;
        }
    }
    if (!(fitted->misfit <= FIT_TOLERANCE - BETWEEN_CHECKS))
        return FAIL(
            work, STATUS_UNSOLVED,
            "the record cannot be brought within %.0f %% of the spectrum: it stays %.0f %% away at %.3g s. A longer "
            "record, a narrower range of periods or a smoother spectrum may fit",
            100 * FIT_TOLERANCE, 100 * (fitted->misfit + BETWEEN_CHECKS), periods[worst]);
    return STATUS_OK;
}

// The least size from `least` up that is 4, 5, 6 or 7 times a power of two, which FFTW does quickly.
static int transform_size(double least) {
    int power = 2;
    while (8.0 * power < least)
        power *= 2;
    return power * (int)ceil(least / power);
}

static Status choose_periods(Work *work, Fit *fit) {
    const FitTarget *target = fit->target;
    // Lightly damped spectra are more jagged, and need closer periods.
    double spacing = log(PERIOD_RATIO) * fmin(target->spectrum.damping / STANDARD_DAMPING, 1);
    int n = fit->period_count =
        1 + COARSE_STRIDE * (int)ceil(log(target->period_to / target->period_from) / (COARSE_STRIDE * spacing));
    NEW(work, fit->periods, n);
    NEW(work, fit->wanted, n);
    spaced_periods(target->period_from, target->period_to, n, fit->periods);
    for (int j = 0; j < n; j++) {
        fit->wanted[j] = target_at(target, fit->periods[j]);
        if (!(fit->wanted[j] > 0))
            return FAIL(work, STATUS_INVALID, "the spectrum is zero at %.3g s, within the periods to be fitted",
                        fit->periods[j]);
    }
    return STATUS_OK;
}

static Status prepare(Work *work, Fit *fit) {
    const FitTarget *target = fit->target;
    int count = fit->record.count;
    double step = fit->record.step, duration = step * (count - 1);
    TRY(choose_periods(work, fit));
    NEW(work, fit->taper, count);
    for (int k = 0; k < count; k++)
        fit->taper[k] = smooth_rise(fmin(k, count - 1 - k) * step / fmin(duration / 8, target->period_to / 2));

    fit->size = transform_size(count + PADDING * target->period_to / step);
    NEW(work, fit->signal, fit->size);
    NEW(work, fit->terms, fit->size / 2 + 1);
    return STATUS_OK;
}

// `values` are the starting point, and then the answer. FFTW_ESTIMATE plans without timing, so the bits repeat.
static Status fit_in_place(Work *work, const FitTarget *target, double step, double *values, int count,
                           FittedRecord *fitted) {
    ArenaMark mark = arena_mark(&work->arena);
    Fit fit = {.target = target};
    NEW(work, fit.values, count);
    memcpy(fit.values, values, (size_t)count * sizeof *values);
    fit.record = (Accelerogram){step, fit.values, count};
    TRY(prepare(work, &fit));
    fit.forward = fftw_plan_dft_r2c_1d(fit.size, fit.signal, fit.terms, FFTW_ESTIMATE | FFTW_UNALIGNED);
    fit.backward = fftw_plan_dft_c2r_1d(fit.size, fit.terms, fit.signal, FFTW_ESTIMATE | FFTW_UNALIGNED);
    fitted->record = (Accelerogram){step, values, count};
    Status status = fit.forward && fit.backward ? iterate(work, &fit, values) : OUT_OF_MEMORY(work);
    fftw_destroy_plan(fit.forward);
    fftw_destroy_plan(fit.backward);
    if (status == STATUS_OK)
        status = judge(work, &fit, fitted);
    arena_rewind(&work->arena, mark);
    return status;
}

static Status check_target(Work *work, const FitTarget *target, double duration, double step) {
    double from = target->period_from, to = target->period_to, damping = target->spectrum.damping;
    if (!(from >= 0.01 && to > from && to <= 20))
        return FAIL(work, STATUS_INVALID, "the periods to fit, %g to %g s, must rise and lie within 0.01 to 20 s", from,
                    to);
    if (!(damping >= 0.02 && damping <= 0.3))
        return FAIL(work, STATUS_INVALID, "a record can be fitted at a damping ratio from 0.02 to 0.3, not %g",
                    damping);
    if (!(duration >= to))
        return FAIL(work, STATUS_INVALID, "a record of %g s is too short to fit at a period of %g s", duration, to);
    if (!((duration + PADDING * to) / step <= MOST_FIT_POINTS))
        return FAIL(work, STATUS_INVALID,
                    "a record of %g s in steps of %g s is over the limit of %d points for fitting", duration, step,
                    MOST_FIT_POINTS);
    return STATUS_OK;
}

Status motion_adjust(Work *work, const Accelerogram *source, const FitTarget *target, FittedRecord *fitted) {
    double parts = ceil(source->step * STEPS_A_PERIOD / target->period_from - 1e-9), step = source->step / parts;
    TRY(check_target(work, target, source->step * (source->count - 1), step));
    int divisions = (int)parts, count = (source->count - 1) * divisions + 1;
    double *values, mean = 0;
    NEW(work, values, count);
    for (int k = 0; k < source->count; k++)
        mean += source->acceleration[k] / source->count;
    for (int k = 0; k < count; k++) {
        const double *a = source->acceleration + k / divisions;
        values[k] = (k % divisions ? a[0] + (a[1] - a[0]) * (k % divisions) / parts : a[0]) - mean;
    }
    return fit_in_place(work, target, step, values, count, fitted);
}

// Jennings, Housner and Tsai's shape: it builds up, holds, and dies away to a twentieth.
static double envelope(double share) {
    const double risen = 0.1, held = 0.4;
    return share < risen ? pow(share / risen, 2) : share < held ? 1 : pow(0.05, (share - held) / (1 - held));
}

// Waves of random phase, with the amplitudes of a steady motion that has about the target's spectrum.
static Status random_waves(Work *work, Random *random, double step, const FitTarget *target, double *values,
                           int count) {
    int size = transform_size(count);
    double *signal;
    fftw_complex *terms;
    NEW(work, signal, size);
    NEW(work, terms, size / 2 + 1);
    fftw_plan plan = fftw_plan_dft_c2r_1d(size, terms, signal, FFTW_ESTIMATE | FFTW_UNALIGNED);
    if (!plan)
        return OUT_OF_MEMORY(work);
    for (int k = 1; k < size / 2; k++) {
        double period = size * step / k;
        double fading = smooth_rise(2 - target->period_from / period); // gone at half the shortest period
        terms[k] = target_at(target, period) * sqrt(period) * fading * cexp(I * random_between(random, 0, 2 * PI));
    }
    fftw_execute(plan);
    fftw_destroy_plan(plan);
    for (int k = 0; k < count; k++)
        values[k] = envelope((double)k / (count - 1)) * signal[k];
    return STATUS_OK;
}

Status motion_generate(Work *work, const ArtificialMotion *motion, const FitTarget *target, FittedRecord *fitted) {
    TRY(check_target(work, target, motion->duration, motion->step));
    if (!(motion->step > 0 && motion->step * STEPS_A_PERIOD <= target->period_from * (1 + 1e-9)))
        return FAIL(work, STATUS_INVALID, "a step of %g s is too long to fit a period of %g s; give %g s or less",
                    motion->step, target->period_from, target->period_from / STEPS_A_PERIOD);
    int count = (int)lround(motion->duration / motion->step) + 1;
    double *values;
    NEW(work, values, count);
    // Waves that will not fit, which are rare, give way to the seed's next.
    Random random = {motion->seed};
    Status status = STATUS_UNSOLVED;
    for (int draw = 0; draw < MOST_DRAWS && status == STATUS_UNSOLVED; draw++) {
        TRY(random_waves(work, &random, motion->step, target, values, count));
        status = fit_in_place(work, target, motion->step, values, count, fitted);
    }
    return status;
}
