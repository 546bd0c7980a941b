// Rows of `spectra` and `spectrum_points`, as design spectra.
#include "kinds/motion/motions.h"

#include "base/constants.h"

#include <stdlib.h>

typedef struct SpectrumRow {
    const char *name;
    int motion_type, ground;
    double zone_factor, scale, damping;
    int interpolation;
} SpectrumRow;

typedef struct SpectrumPointRow {
    int spectrum;
    double period, acceleration;
} SpectrumPointRow;

static const char *const interpolation_names[] = {"linear", "logarithmic", NULL};

static const Field spectrum_fields[] = {
    TEXT_FIELD(SpectrumRow, name, "The spectrum's name"),
    CHOICE_FIELD(SpectrumRow, motion_type, motion_type_names, "Motion type", .optional = true),
    CHOICE_FIELD(SpectrumRow, ground, ground_type_names, "With motion_type, it chooses the code's spectrum",
                 .optional = true),
    NUMBER_FIELD(SpectrumRow, zone_factor, "", "cz", .fallback = "1", .range = RANGE_POSITIVE),
    NUMBER_FIELD(SpectrumRow, scale, "", "A further factor", .fallback = "1", .range = RANGE_POSITIVE),
    NUMBER_FIELD(SpectrumRow, damping, "", "The ratio that the points are for", .fallback = "0.05",
                 .range = RANGE_FRACTION),
    CHOICE_FIELD(SpectrumRow, interpolation, interpolation_names, "Between points", .fallback = "linear"),
};

static const Field spectrum_point_fields[] = {
    REFERENCE_FIELD(SpectrumPointRow, spectrum, "spectra", "The spectrum"),
    NUMBER_FIELD(SpectrumPointRow, period, "s", "Natural period", .range = RANGE_NOT_NEGATIVE),
    NUMBER_FIELD(SpectrumPointRow, acceleration, "m/s2", "Peak response", .range = RANGE_NOT_NEGATIVE),
};

const Table spectra_table = TABLE("spectra", SpectrumRow, spectrum_fields, "Design acceleration spectra");
const Table spectrum_points_table =
    TABLE("spectrum_points", SpectrumPointRow, spectrum_point_fields, "Ordinates of spectra");

static const SpectrumRow *spectrum_row(const Case *current, int row) {
    return (const SpectrumRow *)case_rows(current, &spectra_table).items + row;
}

static int shorter_first(const void *a, const void *b) {
    double first = ((const SpectrumPointRow *)a)->period, second = ((const SpectrumPointRow *)b)->period;
    return (first > second) - (first < second);
}

static Status gather_ordinates(Work *work, const Case *current, int row, DesignSpectrum *spectrum) {
    Rows rows = case_rows(current, &spectrum_points_table);
    const SpectrumPointRow *all = rows.items;
    SpectrumPointRow *points = NULL;
    int count = 0;
    for (int k = 0; k < rows.count; k++)
        if (all[k].spectrum == row)
            PUSH(work, points, count, all[k]);
    if (count == 0)
        return STATUS_OK;
    qsort(points, (size_t)count, sizeof *points, shorter_first);
    double *period, *acceleration;
    NEW(work, period, count);
    NEW(work, acceleration, count);
    for (int k = 0; k < count; k++) {
        if (k > 0 && points[k].period == points[k - 1].period)
            return FAIL(work, STATUS_INVALID, "spectrum_points has two rows at the period %g s", points[k].period);
        period[k] = points[k].period;
        acceleration[k] = points[k].acceleration;
    }
    spectrum->period = period;
    spectrum->acceleration = acceleration;
    spectrum->count = count;
    return STATUS_OK;
}

static Status read_spectrum(Work *work, const Case *current, int row, DesignSpectrum *spectrum) {
    const SpectrumRow *given = spectrum_row(current, row);
    *spectrum = (DesignSpectrum){.motion = (MotionType)given->motion_type,
                                 .ground = (GroundType)given->ground,
                                 .logarithmic = given->interpolation,
                                 .damping = given->damping,
                                 .scale = given->zone_factor * given->scale};
    TRY(gather_ordinates(work, current, row, spectrum));
    if (spectrum->count > 0 && given->ground >= 0)
        return FAIL(work, STATUS_INVALID,
                    "it has both a ground, which chooses the code's spectrum, and spectrum_points");
    if (spectrum->count == 0 && (given->ground < 0 || given->motion_type < 0))
        return FAIL(work, STATUS_INVALID, "give motion_type and ground, or rows of spectrum_points");
    if (spectrum->count == 0 && given->damping != STANDARD_DAMPING)
        return FAIL(work, STATUS_INVALID,
                    "the code's spectra are for a damping of 0.05; the structure's own damping goes with the analysis");
    return STATUS_OK;
}

Status spectrum_of_row(Work *work, Case *current, int row, DesignSpectrum *spectrum) {
    TRY_IN(work, read_spectrum(work, current, row, spectrum), "spectrum '%s'", spectrum_row(current, row)->name);
    return STATUS_OK;
}

Status coefficient_of_row(Work *work, Case *current, int row, double period, double *coefficient) {
    const SpectrumRow *given = spectrum_row(current, row);
    DesignSpectrum spectrum;
    TRY(spectrum_of_row(work, current, row, &spectrum));
    *coefficient = spectrum.count > 0
                       ? design_spectrum_at(&spectrum, period, spectrum.damping) / GRAVITY
                       : given->scale * code_coefficient(spectrum.motion, spectrum.ground, given->zone_factor, period);
    return STATUS_OK;
}

int motion_type_of_spectrum(const Case *current, int row) {
    return spectrum_row(current, row)->motion_type;
}
