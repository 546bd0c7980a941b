// Implicit QR steps with Wilkinson's shift (Golub and Van Loan, Matrix Computations).
#include "numerics/tridiagonal.h"

#include "numerics/vector_clones.h"

#include <float.h>
#include <math.h>
#include <stddef.h>

enum { STEPS_PER_VALUE = 40 };

static inline void rotate(int rows, double *restrict left, double *restrict right, double c, double s) {
    for (int i = 0; i < rows; i++) {
        const double a = left[i], b = right[i];
        left[i] = c * a + s * b;
        right[i] = c * b - s * a;
    }
}

// Chases the bulge from row `first` down to row `last`.
VECTOR_CLONES static void qr_step(int first, int last, double *d, double *e, int rows, double *vectors) {
    const double half = (d[last - 1] - d[last]) / 2, corner = e[last - 1] * e[last - 1];
    const double shift = d[last] - corner / (half + copysign(sqrt(half * half + corner), half));
    double x = d[first] - shift, bulge = e[first];
    for (int k = first; k < last; k++) {
        const double square = x * x + bulge * bulge, r = sqrt(square), inverse = r * (1 / square);
        const double c = square > DBL_MIN ? x * inverse : 1, s = square > DBL_MIN ? bulge * inverse : 0;
        if (k > first)
            e[k - 1] = square > DBL_MIN ? r : x;
        const double turned = s * (d[k + 1] - d[k]) + 2 * c * e[k];
        d[k] += s * turned;
        d[k + 1] -= s * turned;
        x = e[k] = c * turned - e[k];
        bulge = s * e[k + 1];
        e[k + 1] *= c;
        rotate(rows, vectors + (size_t)k * rows, vectors + (size_t)(k + 1) * rows, c, s);
    }
}

static bool negligible(const double *d, const double *e, int k) {
    return fabs(e[k]) <= DBL_EPSILON / 2 * (fabs(d[k]) + fabs(d[k + 1])) || fabs(e[k]) < 1e-100;
}

bool tridiagonal_eigen(int size, double *diagonal, double *beside, int rows, double *vectors) {
    double scale = DBL_MIN;
    beside[size - 1] = 0;
    for (int i = 0; i < size; i++)
        scale = fmax(scale, fabs(diagonal[i]) + fabs(beside[i]));
    for (int i = 0; i < size; i++) {
        diagonal[i] /= scale;
        beside[i] /= scale;
    }
    int steps_left = STEPS_PER_VALUE * size;
    for (int last = size - 1; last > 0;) {
        int first = last;
        while (first > 0 && !negligible(diagonal, beside, first - 1))
            first--;
        if (first > 0)
            beside[first - 1] = 0;
        if (first == last)
            last--;
        else if (steps_left-- > 0)
            qr_step(first, last, diagonal, beside, rows, vectors);
        else
            return false;
    }
    for (int i = 0; i < size; i++)
        diagonal[i] *= scale;
    return true;
}
