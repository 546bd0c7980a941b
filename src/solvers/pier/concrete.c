#include "solvers/pier/concrete.h"

#include "base/numbers.h"

#include <math.h>

#define MOST_EXPONENT 20.0

static void tabulate_power(double power, PowerTable *table) {
    double half = exp2(-power), term = 1;
    table->octave[0] = 1;
    for (int k = 1; k < POWER_OCTAVES; k++)
        table->octave[k] = table->octave[k - 1] > 1e-100 ? table->octave[k - 1] * half : 0;
    for (int k = 0; k < POWER_KNOTS; k++)
        table->knot[k] = pow(1 + (k + 0.5) / POWER_KNOTS, power);
    for (int k = 0; k < POWER_TERMS; k++)
        table->binomial[k] = term *= (power - k) / (k + 1);
}

Status confined_concrete(Work *work, const PierSection *s, ConfinedConcrete *c) {
    bool solid_circle = s->shape == PIER_CIRCLE && s->hollow_diameter == 0;
    double alpha = given_or(s->confinement_alpha, solid_circle ? 1 : 0.2);
    double beta = given_or(s->confinement_beta, solid_circle ? 1 : 0.4);
    double plain = s->concrete_strength;
    double pressure = fmin(s->hoop_ratio, s->hoop_ratio_limit) * given_or(s->hoop_yield, s->steel_yield);

    // scc = sck + 3.8 alpha rho ssy;  ecc = 0.002 + 0.033 beta rho ssy / sck;  n = Ec ecc / (Ec ecc - scc)
    c->modulus = pier_properties(s).modulus;
    c->strength = plain + s->confined_strength_factor * alpha * pressure;
    c->peak_strain = s->unconfined_strain + s->confined_strain_factor * beta * pressure / plain;
    c->exponent = 1 / (1 - c->strength / (c->modulus * c->peak_strain));
    if (!(c->exponent > 1 && c->exponent <= MOST_EXPONENT))
        return FAIL(work, STATUS_INVALID,
                    "concrete_modulus of %.0f MPa is too low to reach %.1f MPa at the peak strain of %.5f",
                    c->modulus / 1e3, c->strength / 1e3, c->peak_strain);

    // Edes = 11.2 sck^2 / (rho ssy);  ecu = ecc, or ecc + 0.2 scc / Edes
    c->softening = pressure > 0 ? s->softening_factor * plain * plain / pressure : 0;
    double fall = pressure > 0 ? c->strength / c->softening : 0;
    c->spent_strain = c->peak_strain + fall;
    c->limit_strain[0] = c->peak_strain;
    c->limit_strain[1] = c->peak_strain + s->ultimate_stress_drop * fall;

    // sbt = 0.23 sck^(2/3), in MPa
    c->tensile_strength = 1e3 * s->cracking_factor * pow(plain / 1e3, 2.0 / 3);
    tabulate_power(c->exponent - 1, &c->power);
    return STATUS_OK;
}
