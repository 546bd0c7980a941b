#include "solvers/dynamics/damping.h"

#include <math.h>
#include <string.h>

// Twice the strain energy of an element whose nodes move by `movement`.
static double element_energy(const int nodes[2], const double tangent[144], double (*movement)[6]) {
    double u[12] = {0}, energy = 0;
    for (int end = 0; end < 2 && nodes[end] >= 0; end++)
        memcpy(u + 6 * end, movement[nodes[end]], sizeof *movement);
    for (int i = 0; i < 12; i++)
        for (int j = 0; j < 12; j++)
            energy += u[i] * tangent[12 * i + j] * u[j];
    return energy;
}

static Status weigh_by_energy(Work *work, DynamicSystem *system, const double *ratios, Modes *modes) {
    const FrameModel *model = system->model;
    double(*tangents)[144], *energies;
    NEW(work, tangents, model->element_count);
    NEW(work, energies, model->element_count);
    for (int e = 0; e < model->element_count; e++)
        TRY(frame_element_tangent(work, system->frame, system->state, e, tangents[e]));
    for (Mode *mode = modes->items; mode < modes->items + modes->count; mode++) {
        frame_expand(system->frame, mode->shape, system->movement);
        for (int e = 0; e < model->element_count; e++)
            energies[e] = element_energy(model->elements[e].node, tangents[e], system->movement);
        for (const YieldSite *site = system->sites; site < system->sites + system->site_count; site++)
            energies[site->element] +=
                site->point->weight * dynamic_site_softening(system, site) * pow(row_dot(&site->row, mode->shape), 2);
        double total = 0, damped = 0;
        for (int e = 0; e < model->element_count; e++) {
            // Compression may make an element's energy negative, but it gives no damping back.
            total += fmax(energies[e], 0);
            damped += fmax(energies[e], 0) * ratios[e];
        }
        mode->damping = total > 0 ? damped / total : ratios[0];
    }
    return STATUS_OK;
}

Status modes_find_damping(Work *work, DynamicSystem *system, const double *ratios, Modes *modes) {
    bool uniform = true;
    for (int e = 0; e < system->model->element_count; e++)
        uniform = uniform && ratios[e] == ratios[0];
    if (uniform) {
        for (int k = 0; k < modes->count; k++)
            modes->items[k].damping = ratios[0];
        return STATUS_OK;
    }
    TRY(modes_find_shapes(work, system, modes));
    const ArenaMark mark = arena_mark(&work->arena);
    TRY(weigh_by_energy(work, system, ratios, modes));
    arena_rewind(&work->arena, mark);
    return STATUS_OK;
}

// ratio = mass / (2 w) + stiffness w / 2
double rayleigh_ratio(Rayleigh rayleigh, double omega) {
    return (rayleigh.mass / omega + rayleigh.stiffness * omega) / 2;
}

Rayleigh rayleigh_through(const Mode *a, const Mode *b) {
    const double scale = 2 / (b->omega * b->omega - a->omega * a->omega);
    return (Rayleigh){scale * a->omega * b->omega * (a->damping * b->omega - b->damping * a->omega),
                      scale * (b->damping * b->omega - a->damping * a->omega)};
}

Rayleigh rayleigh_fit(const Mode *leading, const Mode *second) {
    const Rayleigh half = {leading->damping * leading->omega, leading->damping / leading->omega};
    const Rayleigh both = second ? rayleigh_through(leading, second) : half;
    if (both.mass < 0)
        return (Rayleigh){0, 2 * half.stiffness};
    return both.stiffness < 0 ? (Rayleigh){2 * half.mass, 0} : both;
}
