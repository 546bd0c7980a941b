// Short vectors.
#pragma once

#include <math.h>

static inline double vector_dot(const double *a, const double *b, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++)
        sum += a[k] * b[k];
    return sum;
}

// to += factor * from
static inline void vector_add(double *restrict to, double factor, const double *restrict from, int count) {
    for (int k = 0; k < count; k++)
        to[k] += factor * from[k];
}

static inline void vector_scale(double *vector, double factor, int count) {
    for (int k = 0; k < count; k++)
        vector[k] *= factor;
}

// The largest size of a value; NAN if there is one.
static inline double vector_peak(const double *vector, int count) {
    double peak = 0;
    for (int k = 0; k < count; k++)
        peak = fabs(vector[k]) > peak || isnan(vector[k]) ? fabs(vector[k]) : peak;
    return peak;
}

static inline double vector_norm(const double vector[3]) {
    return sqrt(vector_dot(vector, vector, 3));
}

// The result is neither input.
static inline void vector_cross(const double a[3], const double b[3], double result[3]) {
    result[0] = a[1] * b[2] - a[2] * b[1];
    result[1] = a[2] * b[0] - a[0] * b[2];
    result[2] = a[0] * b[1] - a[1] * b[0];
}

// Between global components and those along three unit axes, each a row of `axes`. The result is not the input.
static inline void vector_to_local(const double *axes, const double global[3], double local[3]) {
    for (int k = 0; k < 3; k++)
        local[k] = vector_dot(axes + 3 * k, global, 3);
}

static inline void vector_to_global(const double *axes, const double local[3], double global[3]) {
    for (int k = 0; k < 3; k++)
        global[k] = axes[k] * local[0] + axes[3 + k] * local[1] + axes[6 + k] * local[2];
}
