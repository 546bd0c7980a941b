#include "solvers/dynamics/spectrum.h"

#include <cblas.h>
#include <math.h>
#include <string.h>

#define NUMBERS_MAX 2.5e8
#define UNEXCITED_SHARE 1e-18 // of the free mass

#define PERIOD_RATIO 0.7 // between periods tried: no plateau of the code is so narrow

enum { CHUNK = 256, PERIODS_TRIED = 24 };

// The peak of each excited mode, then that of the missing mass: its results, and last its base shear.
typedef struct Terms {
    const Mode **modes; // NULL for the missing mass
    double *values;
    int count, length;
    double *x, (*inertia)[6];
} Terms;

// Der Kiureghian's coefficient. Modes of one frequency move as one, under SRSS too, or the answer would depend on how
// they happened to be turned.
static double correlation(ModalCombination combination, const Mode *a, const Mode *b) {
    if (a == b || (a && b && modes_coincide(a, b)))
        return 1;
    if (!a || !b || combination == COMBINE_SRSS)
        return 0;
    const double r = b->omega / a->omega, p = a->damping, q = b->damping;
    return 8 * sqrt(p * q) * (p + r * q) * r * sqrt(r) /
           (pow(1 - r * r, 2) + 4 * p * q * r * (1 + r * r) + 4 * (p * p + q * q) * r * r);
}

static Status add_term(Work *work, DynamicSystem *system, Terms *terms, const Mode *mode, double scale, double shear,
                       FrameResponse *response) {
    TRY(dynamic_response(work, system, terms->x, NULL, terms->inertia, response));
    double *values = terms->values + (size_t)terms->count * terms->length;
    for (int i = 0; i < response->count; i++)
        values[i] = scale * response->values[i];
    values[response->count] = shear;
    terms->modes[terms->count++] = mode;
    return STATUS_OK;
}

// The modes left out may have any period below the last one's, so they get the spectrum's greatest ordinate there, at
// the least damping of the modes found.
static double missing_acceleration(const Modes *modes, const DesignSpectrum *spectrum) {
    const double longest = mode_period(&modes->items[modes->count - 1]);
    double damping = 1, greatest = 0;
    for (int k = 0; k < modes->count; k++)
        damping = fmin(damping, modes->items[k].damping);
    for (int k = 0; k < PERIODS_TRIED; k++)
        greatest = fmax(greatest, design_spectrum_at(spectrum, longest * pow(PERIOD_RATIO, k), damping));
    for (int k = 0; k < spectrum->count && spectrum->period[k] < longest; k++)
        greatest = fmax(greatest, design_spectrum_at(spectrum, spectrum->period[k], damping));
    return greatest;
}

// The ground's movement less the share of it that the modes found carry.
static Status add_missing_mass(Work *work, DynamicSystem *system, const Modes *modes, const SpectrumLoad *load,
                               Terms *terms, FrameResponse *response) {
    const Mode *last = &modes->items[modes->count - 1];
    const double acceleration = missing_acceleration(modes, &load->spectrum);
    double mass = modes_free_mass(modes, load->direction);
    memset(terms->x, 0, system->size * sizeof *terms->x);
    for (const Mode *mode = modes->items; mode <= last; mode++) {
        const double participation = mode_participation(mode, load->direction);
        cblas_daxpy(system->size, -participation, mode->shape, 1, terms->x, 1);
        mass -= participation * participation;
    }
    frame_expand(system->frame, terms->x, terms->inertia);
    for (int node = 0; node < system->model->node_count; node++)
        cblas_daxpy(3, 1, load->direction, 1, terms->inertia[node], 1);
    dynamic_inertia(system, terms->inertia);
    frame_reduce(system->frame, SIXES(terms->inertia), terms->x);
    band_solve(&modes->factored, terms->x);
    return add_term(work, system, terms, NULL, acceleration, mass * acceleration, response);
}

// peak^2 = sum over i and j of correlation(i, j) peak(i) peak(j), written over the first term.
static Status combine(Work *work, ModalCombination combination, Terms *terms) {
    const int m = terms->count;
    double *matrix, *mixed;
    NEW(work, matrix, m * m);
    NEW(work, mixed, m * CHUNK);
    for (int i = 0; i < m; i++)
        for (int j = 0; j < m; j++)
            matrix[i * m + j] = correlation(combination, terms->modes[i], terms->modes[j]);
    for (int first = 0; first < terms->length && m > 0; first += CHUNK) {
        const int width = terms->length - first < CHUNK ? terms->length - first : CHUNK;
        double *values = terms->values + first;
        cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, m, width, m, 1, matrix, m, values, terms->length, 0,
                    mixed, CHUNK);
        for (int k = 0; k < width; k++) {
            double sum = 0;
            for (int i = 0; i < m; i++)
                sum += values[(size_t)i * terms->length + k] * mixed[i * CHUNK + k];
            values[k] = sum < 0 ? 0 : sqrt(sum);
        }
    }
    return STATUS_OK;
}

Status spectrum_response(Work *work, DynamicSystem *system, Modes *modes, const SpectrumLoad *load,
                         FrameResponse *peaks, double *base_shear) {
    Terms terms = {.length = peaks->count + 1};
    if ((modes->count + 1.0) * terms.length > NUMBERS_MAX)
        return FAIL(work, STATUS_INVALID, "the results of %d modes need more than 2 GB: ask for fewer", modes->count);
    if (modes->left_out > 0)
        return FAIL(work, STATUS_INVALID, "the last frequency is repeated up to mode %d: raise `modes` to that",
                    modes->count + modes->left_out);
    TRY(modes_find_shapes(work, system, modes));
    NEW(work, terms.modes, modes->count + 1);
    NEW(work, terms.values, (size_t)(modes->count + 1) * terms.length);
    NEW(work, terms.x, system->size);
    NEW(work, terms.inertia, system->model->node_count);
    const double free_mass = modes_free_mass(modes, load->direction);
    // A mode's peak is its shape times participation x Sa / w^2.
    for (const Mode *mode = modes->items; mode < modes->items + modes->count; mode++) {
        const double participation = mode_participation(mode, load->direction), square = mode->omega * mode->omega;
        if (participation * participation <= UNEXCITED_SHARE * free_mass)
            continue;
        const double drive = participation * design_spectrum_at(&load->spectrum, mode_period(mode), mode->damping);
        for (int i = 0; i < system->size; i++)
            terms.x[i] = mode->shape[i] / square;
        frame_expand(system->frame, mode->shape, terms.inertia);
        dynamic_inertia(system, terms.inertia);
        TRY(add_term(work, system, &terms, mode, drive, drive * participation, peaks));
    }
    if (load->missing_mass)
        TRY(add_missing_mass(work, system, modes, load, &terms, peaks));
    TRY(combine(work, load->combination, &terms));
    memcpy(peaks->values, terms.values, peaks->count * sizeof *peaks->values);
    *base_shear = terms.values[peaks->count] / cblas_dnrm2(3, load->direction, 1);
    return STATUS_OK;
}
