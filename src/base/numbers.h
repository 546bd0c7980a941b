#pragma once

#include <math.h>

// An optional number is NAN when it is not given.
static inline double given_or(double value, double fallback) {
    return isnan(value) ? fallback : value;
}
