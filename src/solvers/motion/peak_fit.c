// While its time stays put, a peak of an oscillator's response is linear in the Fourier terms of a change to the
// record. So "each oscillator's high peaks are at most the target, and one of them reaches it" is a set of linear
// inequalities. Hildreth's method finds the smallest change that meets them, and the peaks are then surveyed again.
#include "solvers/motion/peak_fit.h"

#include <cblas.h>
#include <lapacke.h>
#include <string.h>

enum { MOST_PEAKS_EACH = 8, STUCK_ROUNDS = 3, SWEEPS = 25, MOST_ROW_VALUES = 40000000 };

#define HIGHEST_FREQUENCY 1.5 // that is changed, times that of the shortest period
#define DECAY 6.0             // an impulse is forgotten after a fall of exp(-DECAY)
#define RESTRAINT 0.005       // on a row's amount, as a share of its own effect

// Shares of the target.
#define SLACK 0.015 // a peak this near needs no correction
#define NEAR 0.03   // a lesser peak this near is kept from rising above it
#define LOW 0.035   // an oscillator this far short may be stuck

typedef struct Peak {
    int period;        // its index
    bool raised;       // the one of its oscillator that must reach the target
    double time, sign; // s
    double size;       // over the target
    double norm;       // of its row, squared
    double amount;     // of its row in the change
} Peak;

// A row holds one condition's slope with respect to the weighted terms, real and imaginary parts in turn.
typedef struct PeakFit {
    int width;
    double *weight; // [width / 2], how freely each term changes
    double *change; // [width]

    int drift_count;
    double *drift_rows;   // [drift_count][width]
    double *drift_factor; // Cholesky's, of the rows' products
    double *drift, *drift_amounts;

    Peak *list;
    int count, capacity;
    double *rows;    // [capacity][width]
    int *rounds_low; // [period_count], how long each oscillator has stayed short of its target
    double *history;
} PeakFit;

// `signal` holds a condition's slope with respect to each point of the record; its transform is the slope with respect
// to the terms of a tapered change.
static void store_row(Fit *fit, double *row) {
    for (int k = 0; k < fit->record.count; k++)
        fit->signal[k] *= fit->taper[k];
    fftw_execute(fit->forward);
    for (int k = 0; k < fit->peaks->width / 2; k++) {
        row[2 * k] = fit->peaks->weight[k] * creal(fit->terms[k]);
        row[2 * k + 1] = fit->peaks->weight[k] * cimag(fit->terms[k]);
    }
}

// The inverse transform counts each term but the first twice.
static void apply_change(Fit *fit) {
    const PeakFit *p = fit->peaks;
    memset(fit->terms, 0, (size_t)(fit->size / 2 + 1) * sizeof *fit->terms);
    for (int k = 0; k < p->width / 2; k++)
        fit->terms[k] = (k ? 0.5 : 1) * p->weight[k] * (p->change[2 * k] + I * p->change[2 * k + 1]);
    fftw_execute(fit->backward);
    for (int k = 0; k < fit->record.count; k++)
        fit->values[k] += fit->taper[k] * fit->signal[k];
}

// ---- Drift

// The acceleration is to have no part of 1, t, or sin(k pi t / D) for the first few k. The first two end the ground at
// rest where it started, and the others then leave its displacement without those long waves.
static void drift_shape(Fit *fit, int row) {
    int last = fit->record.count - 1;
    memset(fit->signal, 0, (size_t)fit->size * sizeof *fit->signal);
    for (int k = 0; k <= last; k++)
        fit->signal[k] = row == 0 ? 1 : row == 1 ? 2.0 * k / last - 1 : sin((row - 1) * PI * k / last);
}

// Adds to the change the least that makes it cancel `drift`.
static void cancel_drift(PeakFit *p) {
    int n = p->drift_count;
    memcpy(p->drift_amounts, p->drift, (size_t)n * sizeof *p->drift);
    cblas_dgemv(CblasColMajor, CblasTrans, p->width, n, 1, p->drift_rows, p->width, p->change, 1, 1, p->drift_amounts,
                1);
    LAPACKE_dpotrs_work(LAPACK_COL_MAJOR, 'L', n, 1, p->drift_factor, n, p->drift_amounts, n);
    cblas_dgemv(CblasColMajor, CblasNoTrans, p->width, n, -1, p->drift_rows, p->width, p->drift_amounts, 1, 1,
                p->change, 1);
}

static void start_change(Fit *fit) {
    PeakFit *p = fit->peaks;
    for (int row = 0; row < p->drift_count; row++) {
        drift_shape(fit, row);
        p->drift[row] = cblas_ddot(fit->record.count, fit->signal, 1, fit->values, 1);
    }
    memset(p->change, 0, (size_t)p->width * sizeof *p->change);
    cancel_drift(p);
}

void peak_fit_remove_drift(Fit *fit) {
    start_change(fit);
    apply_change(fit);
}

static Status prepare_drift(Work *work, Fit *fit) {
    PeakFit *p = fit->peaks;
    double duration = fit->record.step * (fit->record.count - 1);
    int n = p->drift_count = 2 + (int)fmin(2 * duration / (LONG_WAVE * fit->target->period_to), 200);
    NEW(work, p->drift_rows, (size_t)n * p->width);
    NEW(work, p->drift_factor, n * n);
    NEW(work, p->drift, n);
    NEW(work, p->drift_amounts, n);
    for (int row = 0; row < n; row++) {
        drift_shape(fit, row);
        store_row(fit, p->drift_rows + (size_t)row * p->width);
    }
    cblas_dsyrk(CblasColMajor, CblasLower, CblasTrans, n, p->width, 1, p->drift_rows, p->width, 0, p->drift_factor, n);
    for (int row = 2; row < n; row++)
        p->drift_factor[row * n + row] *= 1 + 1e-4; // the long waves need not vanish exactly, and nearly span 1 and t
    if (LAPACKE_dpotrf_work(LAPACK_COL_MAJOR, 'L', n, p->drift_factor, n) != 0)
        return FAIL(work, STATUS_UNSOLVED, "the record is too short for its drift to be removed");
    return STATUS_OK;
}

Status peak_fit_prepare(Work *work, Fit *fit) {
    const FitTarget *target = fit->target;
    PeakFit *p;
    NEW(work, p, 1);
    fit->peaks = p;
    double length = fit->size * fit->record.step;
    int band = (int)(HIGHEST_FREQUENCY * length / target->period_from) + 1;
    p->width = 2 * band;
    p->capacity = 3 * fit->period_count + MOST_PEAKS_EACH;
    if ((double)p->capacity * p->width > MOST_ROW_VALUES)
        return FAIL(work, STATUS_INVALID,
                    "a record of %g s is too long to fit from %g to %g s; cut it, or narrow the periods",
                    fit->record.step * (fit->record.count - 1), target->period_from, target->period_to);
    NEW(work, p->weight, band);
    NEW(work, p->change, p->width);
    NEW(work, p->list, p->capacity);
    NEW(work, p->rows, (size_t)p->capacity * p->width);
    NEW(work, p->rounds_low, fit->period_count);
    NEW(work, p->history, fit->size);
    // A steady motion with the target's spectrum has Fourier amplitudes in proportion to S sqrt(T).
    for (int k = 0; k < band; k++) {
        double period = fmin(length / fmax(k, 1), target->period_to);
        p->weight[k] = target_at(target, period) / fit->wanted[0] * sqrt(period) * smooth_rise(4 - 4.0 * k / band);
    }
    return prepare_drift(work, fit);
}

// ---- Peaks

// The top of the parabola through the history's points about k.
static Peak peak_at(const Fit *fit, int j, int k) {
    const double *h = fit->peaks->history + k;
    double bend = h[-1] - 2 * h[0] + h[1], offset = bend == 0 ? 0 : (h[-1] - h[1]) / (2 * bend);
    return (Peak){.period = j,
                  .time = (k + offset) * fit->record.step,
                  .sign = copysign(1, h[0]),
                  .size = fabs(h[0] - (h[-1] - h[1]) * offset / 4) / fit->wanted[j]};
}

// Puts a peak into a list of the highest, if it belongs there.
static void rank_peak(Peak *highest, int *count, Peak peak) {
    int place = *count < MOST_PEAKS_EACH ? (*count)++ : MOST_PEAKS_EACH;
    for (; place > 0 && highest[place - 1].size < peak.size; place--)
        if (place < MOST_PEAKS_EACH)
            highest[place] = highest[place - 1];
    if (place < MOST_PEAKS_EACH)
        highest[place] = peak;
}

static int find_peaks(Fit *fit, int j, Peak highest[MOST_PEAKS_EACH]) {
    int length = fit->record.count + (int)(fit->periods[j] / fit->record.step), count = 0;
    const double *h = fit->peaks->history;
    response_history(&fit->record, fit->target->spectrum.damping, fit->periods[j], length, fit->peaks->history);
    double least = 0;
    for (int k = 1; k < length - 1; k++) {
        if (fabs(h[k]) > least && fabs(h[k]) > fabs(h[k - 1]) && fabs(h[k]) >= fabs(h[k + 1])) {
            rank_peak(highest, &count, peak_at(fit, j, k));
            least = count < MOST_PEAKS_EACH ? 0 : 0.9 * highest[count - 1].size * fit->wanted[j];
        }
    }
    return count;
}

double peak_fit_survey(Fit *fit, int stride) {
    PeakFit *p = fit->peaks;
    double misfit = 0;
    p->count = 0;
    for (int j = 0; j < fit->period_count; j += stride) {
        Peak highest[MOST_PEAKS_EACH] = {{.period = j}};
        int count = find_peaks(fit, j, highest);
        misfit = fmax(misfit, fabs(highest[0].size - 1));
        // A peak that its neighbours hold down gives way to the next highest, and so on in turn.
        p->rounds_low[j] = highest[0].size < 1 - LOW ? p->rounds_low[j] + 1 : 0;
        int raised = count ? p->rounds_low[j] / STUCK_ROUNDS % count : 0;
        highest[raised].raised = true;
        int room = p->capacity - 2 * ((fit->period_count - j) / stride + 1);
        for (int k = 0; k < count; k++)
            if (k == 0 || k == raised || (highest[k].size > 1 - NEAR && p->count < room))
                p->list[p->count++] = highest[k];
    }
    return misfit;
}

// A unit impulse a time t before the peak adds exp(-xi w t) (2 xi w cos wd t + (1 - 2 xi^2) w^2 / wd sin wd t) to it.
static void peak_shape(Fit *fit, const Peak *peak) {
    double omega = 2 * PI / fit->periods[peak->period], damping = fit->target->spectrum.damping;
    double root = sqrt(1 - damping * damping), step = fit->record.step;
    int last = (int)fmin(peak->time / step, fit->record.count - 1);
    int first = (int)fmax((peak->time - DECAY / (damping * omega)) / step, 0);
    double complex pole = omega * (I * root - damping);
    double complex wave = omega * (2 * damping + I * (2 * damping * damping - 1) / root) * step * peak->sign /
                          fit->wanted[peak->period] * cexp(pole * (peak->time - last * step));
    // A damped wave obeys x[k - 1] = a x[k] - b x[k + 1].
    double complex turn = cexp(pole * step);
    double a = 2 * creal(turn), b = exp(-2 * damping * omega * step), now = creal(wave), later = creal(wave / turn);
    memset(fit->signal, 0, (size_t)fit->size * sizeof *fit->signal);
    for (int k = last; k >= first; k--) {
        fit->signal[k] = now;
        now = a * now - b * later;
        later = fit->signal[k];
    }
}

// Sets one row's amount to what brings its peak within the band, with the other amounts held. The restraint lets
// neighbours that peak together, but ask for opposite changes, settle between them.
static void relax_peak(PeakFit *p, Peak *peak, const double *row) {
    double alone = peak->size + cblas_ddot(p->width, row, 1, p->change, 1) - peak->amount * peak->norm;
    double excess = alone > 1 + SLACK                   ? alone - (1 + SLACK)
                    : peak->raised && alone < 1 - SLACK ? alone - (1 - SLACK)
                                                        : 0;
    double amount = peak->norm > 0 ? -excess / (peak->norm * (1 + RESTRAINT)) : 0;
    if (amount != peak->amount)
        cblas_daxpy(p->width, amount - peak->amount, row, 1, p->change, 1);
    peak->amount = amount;
}

void peak_fit_correct(Fit *fit) {
    PeakFit *p = fit->peaks;
    for (int k = 0; k < p->count; k++) {
        double *row = p->rows + (size_t)k * p->width;
        peak_shape(fit, &p->list[k]);
        store_row(fit, row);
        p->list[k].norm = cblas_ddot(p->width, row, 1, row, 1);
    }
    start_change(fit);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
        for (int k = 0; k < p->count; k++)
            relax_peak(p, &p->list[k], p->rows + (size_t)k * p->width);
        cancel_drift(p);
    }
    apply_change(fit);
}
