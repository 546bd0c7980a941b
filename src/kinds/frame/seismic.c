// Earthquakes as static loads, and by response spectrum.
#include "base/constants.h"
#include "base/numbers.h"
#include "kinds/frame/dynamics_case.h"
#include "solvers/dynamics/spectrum.h"

#include <math.h>

#define USUAL_MASS_RATIO 0.9

typedef struct CoefficientRow {
    ModalRow modal;
    double direction[3], coefficient, period;
    int spectrum;
} CoefficientRow;

static const Field coefficient_fields[] = {
    MODAL_FIELDS,
    STIFFNESS_FIELD,
    DIRECTION_FIELDS(CoefficientRow),
    NUMBER_FIELD(CoefficientRow, coefficient, "", "The force as a share of the weight", .optional = true),
    REFERENCE_FIELD(CoefficientRow, spectrum, "spectra", "Gives the coefficient instead", .optional = true),
    NUMBER_FIELD(CoefficientRow, period, "s", "For the spectrum; else that of the mode with most mass",
                 .optional = true, .range = RANGE_POSITIVE),
};
const Table seismic_coefficients_table =
    TABLE("seismic_coefficients", CoefficientRow, coefficient_fields, "Earthquakes as static load cases");

typedef struct SpectrumRow {
    ModalRow modal;
    double direction[3], least_mass_ratio;
    int spectrum, combination, missing_mass;
} SpectrumRow;

static const char *const combination_names[] = {"cqc", "srss", NULL};

static const Field spectrum_fields[] = {
    MODAL_FIELDS,
    STIFFNESS_FIELD,
    DAMPING_FIELD,
    DIRECTION_FIELDS(SpectrumRow),
    REFERENCE_FIELD(SpectrumRow, spectrum, "spectra", "The design spectrum"),
    CHOICE_FIELD(SpectrumRow, combination, combination_names, "Of the modes' peaks", .fallback = "cqc"),
    INTEGER_FIELD(SpectrumRow, missing_mass, "1 adds the mass that the modes leave out, as a static load",
                  .fallback = "0", .range = RANGE_FRACTION),
    NUMBER_FIELD(SpectrumRow, least_mass_ratio, "", "That the modes must carry; else 0.9, or 0 with missing_mass",
                 .optional = true, .range = RANGE_FRACTION),
};
const Table spectrum_analyses_table =
    TABLE("spectrum_analyses", SpectrumRow, spectrum_fields, "Response spectrum analyses");

typedef struct SeismicResult {
    const char *analysis, *method;
    double period, coefficient, base_shear, mass_ratio;
} SeismicResult;

static const Field result_fields[] = {
    TEXT_FIELD(SeismicResult, analysis, "Its name"),
    TEXT_FIELD(SeismicResult, method, "coefficient, cqc or srss"),
    NUMBER_FIELD(SeismicResult, period, "s", "Given, or of the mode with most mass", .optional = true),
    NUMBER_FIELD(SeismicResult, coefficient, "", "Before the direction's factors", .optional = true),
    NUMBER_FIELD(SeismicResult, base_shear, "kN", "Along the direction"),
    NUMBER_FIELD(SeismicResult, mass_ratio, "", "Share of the free mass that the modes carry", .optional = true),
};
const Table seismic_results_table =
    TABLE("seismic_results", SeismicResult, result_fields, "Seismic coefficients and spectrum analyses");

// Fills in the period and the mass ratio.
static Status summarise_modes(Work *work, const Modes *modes, const double direction[3], SeismicResult *result) {
    result->mass_ratio = modes_mass_ratio(modes, &direction, 1);
    if (isnan(result->mass_ratio))
        return FAIL(work, STATUS_INVALID, "no mass is free to move in that direction");
    return modal_leading_period(work, modes, direction, &result->period);
}

static Status find_coefficient(Work *work, const FrameRun *run, const CoefficientRow *row, SeismicResult *result) {
    if (isnan(row->coefficient) == (row->spectrum < 0))
        return FAIL(work, STATUS_INVALID, "give either a coefficient or a spectrum");
    if (row->spectrum < 0)
        return isnan(row->period) ? STATUS_OK : FAIL(work, STATUS_INVALID, "a period needs a spectrum");
    if (isnan(row->period)) {
        const double *direction = row->direction;
        const MassNeed need = {&direction, 1, LEADING_MASS_SOUGHT, LEADING_MASS_LEAST, "or give the period"};
        ModalRow modal = row->modal;
        DynamicSystem system;
        Modes modes;
        modal.damping = NAN; // the table has no such column
        TRY(modal_open(work, run, &modal, &system));
        TRY(modal_solve(work, run, &modal, need, &system, &modes));
        TRY(summarise_modes(work, &modes, row->direction, result));
    }
    return coefficient_of_row(work, run->current, row->spectrum, result->period, &result->coefficient);
}

Status seismic_coefficient_solve(Work *work, Dynamics *dynamics, int index) {
    FrameRun *run = dynamics->run;
    const CoefficientRow *row =
        (const CoefficientRow *)case_rows(run->current, &seismic_coefficients_table).items + index;
    const double *direction = row->direction, length = hypot(hypot(direction[0], direction[1]), direction[2]);
    SeismicResult result = {row->modal.name, "coefficient", row->period, row->coefficient, 0, NAN};
    TRY(dynamics_check_direction(work, run, direction));
    TRY(find_coefficient(work, run, row, &result));
    FrameNodeMass *masses;
    FrameLoad *loads;
    int count = 0;
    NEW(work, masses, run->model.node_count);
    NEW(work, loads, run->model.node_count);
    frame_node_masses(run->frame, &run->state, false, masses);
    for (int node = 0; node < run->model.node_count; node++) {
        const double *mass = masses[node].mass;
        if (mass[0] == 0 && mass[1] == 0 && mass[2] == 0)
            continue;
        FrameLoad *load = &loads[count++];
        *load = (FrameLoad){.kind = FRAME_LOAD_NODE, .target = node};
        for (int axis = 0; axis < 3; axis++) {
            load->value[axis] = mass[axis] * GRAVITY * result.coefficient * direction[axis];
            result.base_shear += load->value[axis] * direction[axis] / length;
        }
    }
    if (count == 0)
        return FAIL(work, STATUS_INVALID, "the structure has no mass");
    TRY(frame_run_loads(work, run, row->modal.name, loads, count));
    return case_add_row(work, run->current, &seismic_results_table, &result);
}

Status spectrum_analysis_solve(Work *work, Dynamics *dynamics, int index) {
    FrameRun *run = dynamics->run;
    const SpectrumRow *row = (const SpectrumRow *)case_rows(run->current, &spectrum_analyses_table).items + index;
    SpectrumLoad load = {.direction = {row->direction[0], row->direction[1], row->direction[2]},
                         .combination = (ModalCombination)row->combination,
                         .missing_mass = row->missing_mass};
    SeismicResult result = {
        .analysis = row->modal.name, .method = combination_names[row->combination], .coefficient = NAN};
    const double *direction = row->direction;
    const double least = given_or(row->least_mass_ratio, row->missing_mass ? 0 : USUAL_MASS_RATIO);
    const MassNeed need = {&direction, 1, fmax(least, USUAL_MASS_RATIO), least,
                           "set missing_mass = 1, or lower least_mass_ratio"};
    DynamicSystem system;
    Modes modes;
    FrameResponse highest, lowest;
    TRY(dynamics_check_direction(work, run, row->direction));
    TRY(spectrum_of_row(work, run->current, row->spectrum, &load.spectrum));
    TRY(modal_open(work, run, &row->modal, &system));
    TRY(modal_solve(work, run, &row->modal, need, &system, &modes));
    TRY(summarise_modes(work, &modes, row->direction, &result));
    TRY(frame_response_create(work, run->frame, &highest));
    TRY(frame_response_create(work, run->frame, &lowest));
    TRY(spectrum_response(work, &system, &modes, &load, &highest, &result.base_shear));
    frame_response_add(&lowest, -1, &highest);
    TRY(case_add_row(work, run->current, &seismic_results_table, &result));
    return dynamics_report_peaks(work, run, row->modal.name, &lowest, &highest);
}
