#include "solvers/pier/capacity.h"

#include "solvers/motion/design_spectrum.h"

#include <math.h>
#include <stddef.h>

const char *const failure_mode_names[] = {"flexure", "shear_after_flexure", "shear", NULL};

static FailureMode failure_mode(const CapacityInput *input) {
    if (input->force_ultimate <= input->shear_capacity)
        return FAILURE_FLEXURE;
    return input->force_ultimate <= input->shear_capacity_static ? FAILURE_SHEAR_AFTER_FLEXURE : FAILURE_SHEAR;
}

Capacity pier_capacity(const CapacityInput *input) {
    Capacity c = {.failure_mode = failure_mode(input), .allowable_ductility = 1};
    bool shear = c.failure_mode == FAILURE_SHEAR;
    double yield = input->displacement_yield;
    c.strength = shear ? input->shear_capacity_static : input->force_ultimate;
    c.equivalent_weight = input->superstructure_weight + (shear ? 1 : input->pier_weight_share) * input->pier_weight;

    // mu a = 1 + (du - dy) / (alpha dy);  khe = khc / sqrt(2 mu a - 1)
    if (c.failure_mode == FAILURE_FLEXURE)
        c.allowable_ductility += (input->displacement_ultimate - yield) / (input->safety_factor * yield);
    c.equivalent_coefficient =
        fmax(code_round(input->seismic_coefficient / sqrt(2 * c.allowable_ductility - 1)), input->least_coefficient);
    c.inertia_force = c.equivalent_coefficient * c.equivalent_weight;

    // mu R = ((khc W / Pa)^2 + 1) / 2;  dR = cR (mu R - 1) dy. A pier that stays elastic comes back.
    double elastic = input->seismic_coefficient * c.equivalent_weight / c.strength;
    c.response_ductility = elastic > 1 ? (elastic * elastic + 1) / 2 : elastic;
    c.residual_displacement = input->residual_factor * fmax(c.response_ductility - 1, 0) * yield;
    return c;
}
