// The model tables of earthquake input: design spectra and ground motions.
#pragma once

#include "solvers/motion/design_spectrum.h"
#include "store/kind.h"

extern const Table spectra_table, spectrum_points_table, motions_table, motion_points_table;

// For a kind's list of inputs.
#define MOTION_TABLES &spectra_table, &spectrum_points_table, &motions_table, &motion_points_table

// `row` indexes `spectra`, as a REFERENCE_FIELD gives it. For a spectrum of points, `motion` is the row's
// motion_type, or -1 when that is empty.
Status spectrum_of_row(Work *work, Case *current, int row, DesignSpectrum *spectrum);

// The code's kh or khc for that row at `period`, with its zone factor and scale; for points, the ordinate over g.
Status coefficient_of_row(Work *work, Case *current, int row, double period, double *coefficient);

// Adjusted and artificial records, kept from case to case. Zeroed, it is empty. It belongs in the kind's
// KindCache data, and takes a bounded amount of memory from that cache's arena.
typedef struct MotionCache {
    struct KeptMotion *newest;
    size_t points;
} MotionCache;

// The scaled acceleration series of that row of `motions`, in the case's arena. `cache` may be NULL.
Status motion_of_row(Work *work, Case *current, MotionCache *cache, int row, GroundRecord *record);

// The motion_type of the row's spectrum, or -1.
int motion_type_of_row(const Case *current, int row);

// The same for a row of `spectra`.
int motion_type_of_spectrum(const Case *current, int row);
