// With u = lambda L / 2 and n = 1 - 2 x / L, an uplift p and an end rotation r give
//   M = (p / lambda^2) (u cosh(u n) / sinh(u) - 1) + r EI lambda cosh(u n) / sinh(u)
//   y = (r + p L / (2 T)) (cosh(u) - cosh(u n)) / (lambda sinh(u)) - p L^2 (1 - n^2) / (8 T)
// Decaying exponentials stand for the hyperbolic functions, so nothing overflows. Below u = 1 the terms in p, which
// cancel there, are summed as power series.
#include "solvers/stay/stay.h"

#include "base/constants.h"

#include <math.h>

enum { SERIES_TERMS = 10 }; // the next term is below 1 / 22!

Status stay_bend(Work *work, const Stay *stay, StayBending *bending) {
    double tension = stay->tension + stay->tension_change, length = stay->length;
    if (!(tension > 0))
        return FAIL(work, STATUS_INVALID,
                    "the stay goes slack: tension + tension_change is %g kN, and must be positive", tension);
    if (fabs(stay->inclination) > PI / 2 + 1e-9)
        return FAIL(work, STATUS_INVALID, "inclination is %g rad, beyond the vertical; write degrees as '30 deg'",
                    stay->inclination);
    double weight = stay->inclination == 0 ? stay->weight : stay->weight * fmax(cos(stay->inclination), 0);
    double span_moment = weight * length * length / 8, prestress = stay->prestress * (1 - stay->prestress_loss);
    *bending = (StayBending){
        .length = length,
        .ei = stay->ei,
        .end_rotation = stay->end_rotation,
        .tension = tension,
        .lambda_l = length * sqrt(tension / stay->ei),
        .axial_stress = (tension - prestress) / (stay->width * stay->depth),
        .section_modulus = stay->width * stay->depth * stay->depth / 6,
        .eccentricity = NAN,
        .eccentricity_balanced = NAN,
    };
    if (stay->shape == STAY_HANGING) {
        if (!isnan(stay->eccentricity))
            return FAIL(work, STATUS_INVALID,
                        "eccentricity is for a straight stay; a hanging stay's tendon is central");
        // The curvature w / H that balanced the weight now lifts w (H + change) / H.
        bending->uplift = weight * stay->tension_change / stay->tension;
        return STATUS_OK;
    }
    if (!(stay->prestress > 0))
        return FAIL(work, STATUS_INVALID, "a straight stay needs a prestress to carry its weight");
    // A tendon of force P and drape e lifts 8 P e / L^2.
    bool balanced = isnan(stay->eccentricity);
    bending->eccentricity_balanced = span_moment / stay->prestress;
    bending->eccentricity = balanced ? bending->eccentricity_balanced : stay->eccentricity;
    bending->uplift =
        balanced ? 0 - weight * stay->prestress_loss : 8 * prestress * stay->eccentricity / (length * length) - weight;
    return STATUS_OK;
}

// (u cosh(u n) - sinh(u)) / u^3
static double moment_series(double u, double n) {
    double sum = 0, term = 0.5, power = n * n;
    for (int k = 1; k <= SERIES_TERMS; k++) {
        sum += term * (power - 1.0 / (2 * k + 1));
        term *= u * u / ((2 * k + 1) * (2 * k + 2));
        power *= n * n;
    }
    return sum;
}

// ((1 - n^2) u sinh(u) - 2 (cosh(u) - cosh(u n))) / u^4
static double deflection_series(double u, double n) {
    double sum = 0, term = 1.0 / 6, power = n * n * n * n;
    for (int k = 2; k <= SERIES_TERMS + 1; k++) {
        sum += term * (1 - n * n - (1 - power) / k);
        term *= u * u / (2 * k * (2 * k + 1));
        power *= n * n;
    }
    return sum;
}

StayMoments stay_moments(const StayBending *bending, double x) {
    double length = bending->length, lambda = bending->lambda_l / length, u = bending->lambda_l / 2;
    x = fmin(x, length - x);
    double near = exp(-lambda * x), far = exp(lambda * (x - length));
    double shape = (near + far) / -expm1(-bending->lambda_l); // cosh(u n) / sinh(u)
    double turned = bending->end_rotation * bending->ei * lambda, lifted = bending->uplift * length / (2 * lambda);
    double loaded = u < 1 ? lifted * moment_series(u, 1 - 2 * x / length) * u * u / sinh(u) : lifted * (shape - 1 / u);
    return (StayMoments){
        .exact = loaded + turned * shape,
        .approximate = (lifted + turned) * shape,
        .infinite = (lifted + turned) * near,
    };
}

double stay_deflection(const StayBending *bending, double x) {
    double length = bending->length, lambda = bending->lambda_l / length, u = bending->lambda_l / 2;
    double n = 1 - 2 * x / length;
    double shape = expm1(-lambda * x) * expm1(lambda * (x - length)) / -expm1(-bending->lambda_l);
    double loaded = u < 1 ? deflection_series(u, n) * u * u * u / sinh(u) : 1 - n * n - 2 * shape / u;
    return bending->end_rotation * shape / lambda - bending->uplift * length * length / (8 * bending->tension) * loaded;
}
