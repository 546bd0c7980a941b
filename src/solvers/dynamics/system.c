#include "solvers/dynamics/system.h"

#include <math.h>
#include <string.h>

#define MASSLESS_SHARE 1e-10 // of its diagonal, below which a pivot of the mass is zero
#define SINGULAR_SHARE 1e-14 // likewise of the stiffness

void dynamic_add_to_row(const DynamicSystem *system, int node, const double weight[6], ShortRow *row) {
    const FrameNodeMap *map = frame_node_map(system->frame, node);
    for (int k = 0; k < map->count; k++) {
        double value = 0;
        for (int i = 0; i < 6; i++)
            value += weight[i] * map->basis[k][i];
        if (value == 0)
            continue;
        int at = 0;
        while (at < row->count && row->index[at] != map->first + k)
            at++;
        if (at == row->count) {
            row->index[row->count] = map->first + k;
            row->value[row->count++] = 0;
        }
        row->value[at] += value;
    }
}

// Cholesky's factor of the mass of one node's equations, with no column where no mass is left.
static void add_roots(DynamicSystem *system, int first, int count) {
    const Band *mass = &system->mass;
    double block[6][6];
    for (int i = 0; i < count; i++)
        for (int j = 0; j <= i; j++)
            block[i][j] = first + j < mass->first[first + i] ? 0 : *band_at(mass, first + i, first + j);
    for (int j = 0; j < count; j++) {
        if (!(block[j][j] > MASSLESS_SHARE * *band_at(mass, first + j, first + j)))
            continue;
        ShortRow *root = &system->roots[system->root_count++];
        const double pivot = sqrt(block[j][j]);
        for (int i = j; i < count; i++) {
            if (block[i][j] == 0)
                continue;
            block[i][j] /= pivot;
            root->index[root->count] = first + i;
            root->value[root->count++] = block[i][j];
            for (int k = j + 1; k <= i; k++)
                block[i][k] -= block[i][j] * block[k][j];
        }
    }
}

static Status find_masses(Work *work, DynamicSystem *system) {
    int *block_size;
    NEW(work, system->node_masses, system->model->node_count);
    NEW(work, system->roots, system->size);
    NEW(work, block_size, system->size);
    frame_node_masses(system->frame, system->state, system->options.rotary, system->node_masses);
    for (int node = 0; node < system->model->node_count; node++) {
        const double *mass = system->node_masses[node].mass;
        if (mass[0] < 0 || mass[1] < 0 || mass[2] < 0)
            return FAIL(work, STATUS_INVALID, "node '%s' has a negative mass", system->model->nodes[node].name);
        const FrameNodeMap *map = frame_node_map(system->frame, node);
        if (map->count > 0)
            block_size[map->first] = map->count;
    }
    TRY(frame_band(work, system->frame, &system->mass));
    frame_add_masses(system->frame, system->node_masses, &system->mass);
    for (int first = 0; first < system->size; first++)
        if (block_size[first] > 0)
            add_roots(system, first, block_size[first]);
    return STATUS_OK;
}

HysteresisState dynamic_site_state(const DynamicSystem *system, const FrameState *state, const YieldSite *site) {
    return yielding_state(yielding_of(&system->model->elements[site->element]),
                          frame_law_history(system->frame, state, site->element), site->index);
}

double dynamic_site_softening(const DynamicSystem *system, const YieldSite *site) {
    const Hysteresis *law = &site->point->law;
    return system->options.secant ? law->yield.force / law->yield.deformation - hysteresis_stiffness(law) : 0;
}

static Status add_sites(Work *work, DynamicSystem *system, int element, const Yielding *yielding) {
    const int *nodes = system->model->elements[element].node;
    double gradient[6][12], stiffness[6][6];
    frame_element_basis(system->frame, system->state, element, gradient, stiffness);
    for (int p = 0; p < yielding->count; p++) {
        YieldSite site = {.point = &yielding->points[p], .element = element, .index = p};
        double weight[12] = {0};
        for (int i = 0; i < 6; i++)
            for (int j = 0; j < 12; j++)
                weight[j] += site.point->shape[i] * gradient[i][j];
        for (int end = 0; end < 2 && nodes[end] >= 0; end++)
            dynamic_add_to_row(system, nodes[end], weight + 6 * end, &site.row);
        site.state = dynamic_site_state(system, system->state, &site);
        const double softening = site.point->weight * dynamic_site_softening(system, &site);
        for (int i = 0; i < site.row.count; i++)
            for (int j = 0; j < site.row.count; j++)
                if (site.row.index[j] <= site.row.index[i])
                    *band_at(&system->stiffness, site.row.index[i], site.row.index[j]) +=
                        softening * site.row.value[i] * site.row.value[j];
        PUSH(work, system->sites, system->site_count, site);
    }
    return STATUS_OK;
}

Status dynamic_open(Work *work, Frame *frame, const FrameState *state, DynamicOptions options, DynamicSystem *system) {
    const FrameModel *model = frame_model(frame);
    TRY(frame_open(work, frame, state));
    *system = (DynamicSystem){
        .frame = frame, .model = model, .state = state, .options = options, .size = frame_equation_count(frame)};
    NEW(work, system->movement, model->node_count);
    NEW(work, system->extra, model->element_count);
    TRY(frame_band(work, frame, &system->stiffness));
    TRY(frame_band(work, frame, &system->spare));
    TRY(frame_tangent(work, frame, state, &system->stiffness));
    for (int e = 0; e < model->element_count; e++) {
        const Yielding *yielding = yielding_of(&model->elements[e]);
        if (yielding && state->elements[e].active)
            TRY(add_sites(work, system, e, yielding));
    }
    TRY(find_masses(work, system));
    if (system->root_count == 0)
        return FAIL(work, STATUS_INVALID,
                    "no mass is free to move: give the materials a weight, or add rows to `masses`, and divide the "
                    "members so that nodes lie between the supports");
    return STATUS_OK;
}

static const char *node_of_equation(const DynamicSystem *system, int equation) {
    for (int node = 0; node < system->model->node_count; node++) {
        const FrameNodeMap *map = frame_node_map(system->frame, node);
        if (equation >= map->first && equation < map->first + map->count)
            return system->model->nodes[node].name;
    }
    return "";
}

Status dynamic_factor(Work *work, const DynamicSystem *system, Band *factored) {
    TRY(frame_band(work, system->frame, factored));
    band_add(factored, 1, &system->stiffness);
    const BandPivots pivots = band_factor(work, factored);
    if (!(pivots.ratio > SINGULAR_SHARE))
        return FAIL(work, STATUS_UNSOLVED, "the structure is a mechanism at node '%s', so it has no natural frequency",
                    node_of_equation(system, pivots.weakest));
    if (pivots.negative > 0)
        return FAIL(work, STATUS_UNSOLVED, "the structure is unstable in this state, so it has no natural frequency");
    return STATUS_OK;
}

int dynamic_modes_below(Work *work, DynamicSystem *system, double omega_squared) {
    memcpy(system->spare.values, system->stiffness.values, system->spare.count * sizeof(double));
    band_add(&system->spare, -omega_squared, &system->mass);
    return band_factor(work, &system->spare).negative;
}

void dynamic_inertia(const DynamicSystem *system, double (*vector)[6]) {
    for (int node = 0; node < system->model->node_count; node++) {
        const FrameNodeMass *mass = &system->node_masses[node];
        const double spin[3] = {vector[node][3], vector[node][4], vector[node][5]};
        for (int i = 0; i < 3; i++) {
            const double *inertia = mass->inertia[i];
            vector[node][i] *= mass->mass[i];
            vector[node][3 + i] = inertia[0] * spin[0] + inertia[1] * spin[1] + inertia[2] * spin[2];
        }
    }
}

void dynamic_ground_load(DynamicSystem *system, const double direction[3], double *load) {
    for (int node = 0; node < system->model->node_count; node++)
        for (int i = 0; i < 6; i++)
            system->movement[node][i] = i < 3 ? system->node_masses[node].mass[i] * direction[i] : 0;
    frame_reduce(system->frame, SIXES(system->movement), load);
}

Status dynamic_response(Work *work, DynamicSystem *system, const double *x, const double *excess, double (*applied)[6],
                        FrameResponse *response) {
    for (int s = 0; s < system->site_count; s++)
        memset(system->extra[system->sites[s].element], 0, sizeof *system->extra);
    for (int s = 0; s < system->site_count; s++) {
        const YieldSite *site = &system->sites[s];
        const double force = excess ? excess[s] : dynamic_site_softening(system, site) * row_dot(&site->row, x);
        for (int i = 0; i < 6; i++)
            system->extra[site->element][i] += site->point->weight * site->point->shape[i] * force;
    }
    frame_expand(system->frame, x, system->movement);
    return frame_linear_response(work, system->frame, system->state, SIXES(system->movement), SIXES(applied),
                                 SIXES(system->extra), response);
}
