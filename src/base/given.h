// Optional numbers, which are NAN when they are not given.
#pragma once

#include <math.h>

static inline double given_or(double given, double otherwise) {
    return isnan(given) ? otherwise : given;
}
