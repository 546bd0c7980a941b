#include "solvers/motion/response.h"

#include "base/constants.h"

#include <math.h>

// Sampling a swing 48 times a period misses its peak by 0.2 % at most. A stiffer oscillator than MOST_SUBSTEPS can
// follow so closely moves with the ground, whose peaks are on the steps.
enum { SAMPLES_A_PERIOD = 48, MOST_SUBSTEPS = 64, LANES = 8 };

#define SHORTEST_PERIOD 1e-4 // s
#define LONGEST_PERIOD 1e3   // s

// Several oscillators, stepped side by side so that the loops over them are vectorised.
// (u, v) at a step's end = by_u u + by_v v + by_start a0 + by_end a1, exactly, for a ground acceleration from a0 to a1.
typedef struct Bank {
    double by_u[2][LANES], by_v[2][LANES], by_start[2][LANES], by_end[2][LANES];
    double stiffness[LANES], damper[LANES]; // omega^2 and 2 xi omega
    double u[LANES], v[LANES];
    double peak_u[LANES], peak_v[LANES], peak_a[LANES];
} Bank;

// Nigam and Jennings' recurrence: the motion that follows the ramp, plus a free vibration that meets the start.
// For a small omega h the two cancel to rounding, and the Taylor series of u'' + 2 xi w u' + w^2 u = -a serves.
static void advance(double omega, double damping, double h, const double start[4], double end[2]) {
    double u = start[0], v = start[1], a = start[2], rate = (start[3] - start[2]) / h;
    if (omega * h < 0.5) {
        double lower = u, upper = v, factor = 1; // two successive derivatives of u
        end[0] = end[1] = 0;
        for (int order = 0; order < 20; order++) {
            end[0] += factor * lower;
            end[1] += factor * upper;
            double next = -(order == 0 ? a : order == 1 ? rate : 0) - omega * (2 * damping * upper + omega * lower);
            lower = upper;
            upper = next;
            factor *= h / (order + 1);
        }
        return;
    }
    double damped = omega * sqrt(1 - damping * damping), decay = damping * omega;
    double drift = -rate / (omega * omega), offset = -(a + 2 * decay * drift) / (omega * omega);
    double c = u - offset, s = (v - drift + decay * c) / damped;
    double cosine = exp(-decay * h) * cos(damped * h), sine = exp(-decay * h) * sin(damped * h);
    end[0] = offset + drift * h + c * cosine + s * sine;
    end[1] = drift + (damped * s - decay * c) * cosine - (damped * c + decay * s) * sine;
}

static void tune(Bank *bank, int lane, double period, double damping, double h) {
    double omega = 2 * PI / period;
    double(*columns[])[LANES] = {bank->by_u, bank->by_v, bank->by_start, bank->by_end};
    for (int column = 0; column < 4; column++) {
        double start[4] = {0}, end[2];
        start[column] = 1;
        advance(omega, damping, h, start, end);
        columns[column][0][lane] = end[0];
        columns[column][1][lane] = end[1];
    }
    bank->stiffness[lane] = omega * omega;
    bank->damper[lane] = 2 * damping * omega;
}

static inline void step_bank(Bank *restrict b, double start, double end) {
#pragma GCC unroll 1
    for (int k = 0; k < LANES; k++) {
        double u =
            (b->by_u[0][k] * b->u[k] + b->by_v[0][k] * b->v[k]) + (b->by_start[0][k] * start + b->by_end[0][k] * end);
        double v =
            (b->by_u[1][k] * b->u[k] + b->by_v[1][k] * b->v[k]) + (b->by_start[1][k] * start + b->by_end[1][k] * end);
        double a = -(b->stiffness[k] * u + b->damper[k] * v);
        b->u[k] = u;
        b->v[k] = v;
        b->peak_a[k] = b->peak_a[k] > fabs(a) ? b->peak_a[k] : fabs(a);
        b->peak_u[k] = b->peak_u[k] > fabs(u) ? b->peak_u[k] : fabs(u);
        b->peak_v[k] = b->peak_v[k] > fabs(v) ? b->peak_v[k] : fabs(v);
    }
}

static void shake(Bank *bank, const Accelerogram *record, int substeps) {
    const double *a = record->acceleration;
    for (int k = 1; k < record->count; k++) {
        double start = a[k - 1], change = (a[k] - a[k - 1]) / substeps;
        for (int sub = 1; sub <= substeps; sub++) {
            double end = a[k - 1] + sub * change;
            step_bank(bank, start, end);
            start = end;
        }
    }
}

static int substeps_for(double period, double step) {
    return (int)fmin(fmax(ceil(SAMPLES_A_PERIOD * step / period), 1), MOST_SUBSTEPS);
}

// A peak may come after the record has ended; if so, it comes within a period.
static void respond(const Accelerogram *record, double damping, const double *periods, int count, int substeps,
                    SpectralPeaks *peaks) {
    Bank bank = {0};
    double h = record->step / substeps;
    for (int k = 0; k < count; k++)
        tune(&bank, k, periods[k], damping, h);
    shake(&bank, record, substeps);
    for (int k = 0; k < count; k++)
        tune(&bank, k, periods[k], damping, periods[k] / SAMPLES_A_PERIOD);
    for (int k = 1; k <= SAMPLES_A_PERIOD; k++)
        step_bank(&bank, 0, 0);
    for (int k = 0; k < count; k++) {
        peaks[k] = (SpectralPeaks){.displacement = bank.peak_u[k],
                                   .velocity = bank.peak_v[k],
                                   .acceleration = bank.peak_a[k],
                                   .pseudo_acceleration = bank.stiffness[k] * bank.peak_u[k]};
    }
}

Status response_spectrum(Work *work, const Accelerogram *record, double damping, const double *periods, int count,
                         SpectralPeaks *peaks) {
    if (!(damping >= 0 && damping < 1))
        return FAIL(work, STATUS_INVALID, "the damping ratio is %g; it must be from 0 to below 1 (5 %% is 0.05)",
                    damping);
    if (record->count < 2 || !(record->step > 0))
        return FAIL(work, STATUS_INVALID, "a record needs a step and two points or more");
    for (int k = 0; k < count; k++)
        if (periods[k] != 0 && !(periods[k] >= SHORTEST_PERIOD && periods[k] <= LONGEST_PERIOD))
            return FAIL(work, STATUS_INVALID, "a period of %g s is neither 0 nor from %g to %g s", periods[k],
                        SHORTEST_PERIOD, LONGEST_PERIOD);
    // Neighbours share a bank only if they take the same substeps, so that no answer depends on the rest of the list.
    for (int first = 0, last; first < count; first = last) {
        last = first + 1;
        if (periods[first] == 0) {
            double ground = fabs(ground_peaks(record).acceleration);
            peaks[first] = (SpectralPeaks){.acceleration = ground, .pseudo_acceleration = ground};
            continue;
        }
        int substeps = substeps_for(periods[first], record->step);
        while (last < count && last - first < LANES && periods[last] > 0 &&
               substeps_for(periods[last], record->step) == substeps)
            last++;
        respond(record, damping, periods + first, last - first, substeps, peaks + first);
    }
    return STATUS_OK;
}

void response_history(const Accelerogram *record, double damping, double period, int count, double *history) {
    Bank b;
    tune(&b, 0, period, damping, record->step);
    double u = 0, v = 0;
    history[0] = 0;
    for (int k = 1; k < count; k++) {
        double start = k < record->count ? record->acceleration[k - 1] : 0;
        double end = k < record->count ? record->acceleration[k] : 0;
        double next = b.by_u[0][0] * u + (b.by_v[0][0] * v + (b.by_start[0][0] * start + b.by_end[0][0] * end));
        v = b.by_u[1][0] * u + (b.by_v[1][0] * v + (b.by_start[1][0] * start + b.by_end[1][0] * end));
        u = next;
        history[k] = -(b.stiffness[0] * u + b.damper[0] * v);
    }
}

static void keep_larger(double *peak, double value) {
    if (fabs(value) > fabs(*peak))
        *peak = value;
}

GroundPeaks ground_peaks(const Accelerogram *record) {
    const double *a = record->acceleration;
    double h = record->step;
    GroundPeaks g = {.acceleration = record->count ? a[0] : 0};
    for (int k = 1; k < record->count; k++) {
        g.last_displacement += h * g.last_velocity + h * h * (a[k - 1] / 3 + a[k] / 6);
        g.last_velocity += h * (a[k - 1] + a[k]) / 2;
        keep_larger(&g.acceleration, a[k]);
        keep_larger(&g.velocity, g.last_velocity);
        keep_larger(&g.displacement, g.last_displacement);
    }
    return g;
}

void spaced_periods(double from, double to, int count, double *periods) {
    for (int k = 0; k < count; k++)
        periods[k] = k == 0 ? from : k == count - 1 ? to : from * pow(to / from, (double)k / (count - 1));
}
