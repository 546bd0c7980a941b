// Which modes a time history's loads drive most.
#include "solvers/dynamics/history.h"

#include <math.h>

#define UNDRIVEN_SHARE 1e-6

// The sum over the loads of (shape' pattern x peak)^2: the effective mass, for ground motion. Returns the like for all
// the modes there are, as far as it is known.
static double weigh_modes(const DynamicSystem *system, const History *history, const Modes *modes, double *weights) {
    double whole = 0;
    for (int k = 0; k < history->shaking_count; k++) {
        const GroundShaking *shaking = &history->shakings[k];
        const double peak = signal_peak(&shaking->acceleration);
        whole += peak * peak * modes_free_mass(modes, shaking->direction);
        for (int m = 0; m < modes->count; m++)
            weights[m] += pow(peak * mode_participation(&modes->items[m], shaking->direction), 2);
    }
    for (int k = 0; k < history->force_count; k++) {
        const NodeForce *force = &history->forces[k];
        double weight[6] = {0};
        ShortRow row = {0};
        weight[force->freedom] = signal_peak(&force->force);
        dynamic_add_to_row(system, force->node, weight, &row);
        for (int m = 0; m < modes->count; m++) {
            const double drive = row_dot(&row, modes->items[m].shape);
            weights[m] += drive * drive;
            whole += drive * drive;
        }
    }
    return whole;
}

// Rayleigh's damping is too high outside its two modes. The heaviest two may both lie above the mode that bends the
// structure most, so one is chosen by its strain energy under the loads, weight / w^2.
Status history_leading_modes(Work *work, DynamicSystem *system, const History *history, Modes *modes, int leading[2]) {
    double *weights, *energies;
    NEW(work, weights, modes->count);
    NEW(work, energies, modes->count);
    if (history->force_count > 0)
        TRY(modes_find_shapes(work, system, modes));
    const double least = UNDRIVEN_SHARE * weigh_modes(system, history, modes, weights);
    for (int m = 0; m < modes->count; m++)
        energies[m] = weights[m] > least ? weights[m] / pow(modes->items[m].omega, 2) : 0;
    leading[0] = modes_leading(modes, energies, 0, -1);
    leading[1] = modes_leading(modes, weights, least, leading[0]);
    return STATUS_OK;
}
