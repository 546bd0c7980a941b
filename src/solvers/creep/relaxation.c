#include "solvers/creep/relaxation.h"

#include <math.h>

#define FINAL_HOURS 500000.0
#define FINAL_POWER 0.19 // the time curve of EN 1992-1-1 at three quarters of the strength

Status relaxation_check(Work *work, const Relaxation *law) {
    if (law->kind == RELAXATION_NONE)
        return STATUS_OK;
    if (law->kind == RELAXATION_FINAL && isnan(law->loss))
        return FAIL(work, STATUS_INVALID, "the final relaxation needs its share of the stress, such as 0.05");
    if (law->loss < 0 || law->loss > 0.3)
        return FAIL(work, STATUS_INVALID, "the relaxation is %g, but is a share of the stress, from 0 to 0.3",
                    law->loss);
    if (law->kind != RELAXATION_FINAL && !(law->strength > 0))
        return FAIL(work, STATUS_INVALID, "relaxation by class needs the steel's tensile strength");
    return STATUS_OK;
}

double relaxation_step(const Relaxation *law, double stress, double lost, double days) {
    // EN 1992-1-1 (3.28) to (3.30): loss / stress = factor rho1000 exp(exponent mu) (hours / 1000)^(0.75 (1 - mu)) 1e-5
    static const struct {
        double factor, exponent, loss;
    } classes[] = {{5.39, 6.7, 0.08}, {0.66, 9.1, 0.025}, {1.98, 8, 0.04}};
    if (law->kind == RELAXATION_NONE || stress <= 0 || days <= 0)
        return 0;
    double initial = stress + lost, power = FINAL_POWER, final = law->loss * initial;
    if (law->kind != RELAXATION_FINAL) {
        int k = (int)law->kind - RELAXATION_CLASS_1;
        double mu = fmin(initial / law->strength, 0.95), loss = isnan(law->loss) ? classes[k].loss : law->loss;
        power = 0.75 * (1 - mu);
        final =
            1e-3 * initial * classes[k].factor * loss * exp(classes[k].exponent * mu) * pow(FINAL_HOURS / 1000, power);
    }
    if (lost >= final)
        return 0;
    // The time that the loss so far would have taken at this stress, and then this step; both over the final time.
    double time = pow(lost / final, 1 / power) + 24 * days / FINAL_HOURS;
    return fmin(fmax(final * pow(fmin(time, 1), power) - lost, 0), stress);
}
