// A load's course through time.
#pragma once

#define TIME_SLACK 1e-9 // s: a step that ends on a signal's first or last point, but for rounding, reads that point

// Straight lines between points, and zero before the first and after the last.
typedef struct Signal {
    const double *values;
    const double *times; // s, rising; or NULL for points `step` apart from time zero
    double step;
    int count;
} Signal;

static inline double signal_end(const Signal *signal) {
    return signal->times ? signal->times[signal->count - 1] : signal->step * (signal->count - 1);
}

// `cursor` starts at zero, and remembers where the signal was last read.
static inline double signal_at(const Signal *signal, double time, int *cursor) {
    const double *times = signal->times, *values = signal->values;
    const int last = signal->count - 1;
    if (time > signal_end(signal) + TIME_SLACK || (times && time < times[0] - TIME_SLACK))
        return 0;
    if (last == 0)
        return values[0];
    int k = *cursor;
    if (!times) {
        const double position = time / signal->step;
        k = position < last ? (int)position : last - 1;
        return values[k] + (position - k) * (values[k + 1] - values[k]);
    }
    while (k > 0 && time < times[k])
        k--;
    while (k < last - 1 && time > times[k + 1])
        k++;
    *cursor = k;
    return values[k] + (time - times[k]) / (times[k + 1] - times[k]) * (values[k + 1] - values[k]);
}

double signal_peak(const Signal *signal);

// The area under the size of a signal that has `times`, when it is read at `count` steps, over its true area up to
// then. It is 1 if that is zero.
double signal_share_seen(const Signal *signal, double step, int count);
