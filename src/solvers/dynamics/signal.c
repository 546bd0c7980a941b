#include "solvers/dynamics/signal.h"

#include <math.h>

double signal_peak(const Signal *signal) {
    double peak = 0;
    for (int i = 0; i < signal->count; i++)
        peak = fmax(peak, fabs(signal->values[i]));
    return peak;
}

// Under the size of a straight line from a to b, over a unit of time.
static double mean_size(double a, double b) {
    return a * b >= 0 ? fabs(a + b) / 2 : (a * a + b * b) / (2 * fabs(a - b));
}

double signal_share_seen(const Signal *signal, double step, int count) {
    const double *times = signal->times, end = fmin(count * step, signal_end(signal));
    double seen = 0, whole = 0;
    int cursor = 0;
    for (int k = 1; k < signal->count && times[k - 1] < end; k++) {
        const double until = fmin(times[k], end);
        whole += (until - times[k - 1]) * mean_size(signal->values[k - 1], signal_at(signal, until, &cursor));
    }
    if (whole == 0)
        return 1;
    for (int k = (int)fmax(1, times[0] / step); k <= count && (k - 1) * step <= end + TIME_SLACK; k++) {
        const double before = signal_at(signal, (k - 1) * step, &cursor);
        seen += step * mean_size(before, signal_at(signal, k * step, &cursor));
    }
    return seen / whole;
}
