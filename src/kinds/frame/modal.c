// Modal analyses, and the modes that the other analyses ask for.
#include "base/numbers.h"
#include "kinds/frame/dynamics_case.h"

#include <math.h>

enum { STIFFNESS_INITIAL, STIFFNESS_YIELD };
const char *const modal_stiffness_names[] = {"initial", "yield", NULL};

static const Field modal_fields[] = {MODAL_FIELDS, STIFFNESS_FIELD, DAMPING_FIELD};
const Table modal_analyses_table = TABLE("modal_analyses", ModalRow, modal_fields, "Natural modes to be found");

typedef struct DampingRow {
    int element;
    const char *element_group;
    double ratio;
} DampingRow;

static const Field damping_fields[] = {
    REFERENCE_FIELD(DampingRow, element, "elements", "One element", .optional = true),
    TEXT_FIELD(DampingRow, element_group, "Or all of a group", .optional = true),
    NUMBER_FIELD(DampingRow, ratio, "", "Share of critical damping", .range = RANGE_FRACTION),
};
const Table damping_ratios_table = TABLE("damping_ratios", DampingRow, damping_fields, "The elements' damping");

typedef struct ModeResult {
    const char *analysis;
    int mode;
    double frequency, period, damping, axial_shift;
    double participation_x, participation_y, participation_z;
    double mass_x, mass_y, mass_z, mass_ratio_x, mass_ratio_y, mass_ratio_z;
} ModeResult;

static const Field mode_fields[] = {
    TEXT_FIELD(ModeResult, analysis, "That found it"),
    INTEGER_FIELD(ModeResult, mode, "From 1"),
    NUMBER_FIELD(ModeResult, frequency, "Hz", "Natural frequency"),
    NUMBER_FIELD(ModeResult, period, "s", "Natural period"),
    NUMBER_FIELD(ModeResult, damping, "", "The elements' ratios, weighted by strain energy"),
    NUMBER_FIELD(ModeResult, axial_shift, "", "The share by which large_displacement would change the frequency",
                 .optional = true),
    NUMBER_FIELD(ModeResult, participation_x, "", "Participation factor along x"),
    NUMBER_FIELD(ModeResult, participation_y, "", "Participation factor along y"),
    NUMBER_FIELD(ModeResult, participation_z, "", "Participation factor along z"),
    NUMBER_FIELD(ModeResult, mass_x, "t", "Effective mass along x"),
    NUMBER_FIELD(ModeResult, mass_y, "t", "Effective mass along y"),
    NUMBER_FIELD(ModeResult, mass_z, "t", "Effective mass along z"),
    NUMBER_FIELD(ModeResult, mass_ratio_x, "", "Its share of the mass that is free along x"),
    NUMBER_FIELD(ModeResult, mass_ratio_y, "", "Its share of the mass that is free along y"),
    NUMBER_FIELD(ModeResult, mass_ratio_z, "", "Its share of the mass that is free along z"),
};
const Table mode_results_table = TABLE("mode_results", ModeResult, mode_fields, "Frequencies and effective masses");

typedef struct ShapeResult {
    const char *analysis, *node;
    int mode;
    double ux, uy, uz, rx, ry, rz;
} ShapeResult;

static const Field shape_fields[] = {
    TEXT_FIELD(ShapeResult, analysis, "That found it"), INTEGER_FIELD(ShapeResult, mode, "From 1"),
    TEXT_FIELD(ShapeResult, node, "The node"),          NUMBER_FIELD(ShapeResult, ux, "", "Along x"),
    NUMBER_FIELD(ShapeResult, uy, "", "Along y"),       NUMBER_FIELD(ShapeResult, uz, "", "Along z"),
    NUMBER_FIELD(ShapeResult, rx, "", "About x"),       NUMBER_FIELD(ShapeResult, ry, "", "About y"),
    NUMBER_FIELD(ShapeResult, rz, "", "About z"),
};
const Table mode_shape_results_table =
    TABLE("mode_shape_results", ShapeResult, shape_fields, "Mode shapes, with shape' M shape = 1");

static const double axes[3][3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

Status modal_open(Work *work, const FrameRun *run, const ModalRow *row, DynamicSystem *system) {
    const DynamicOptions options = {.rotary = row->rotary_inertia, .secant = row->stiffness == STIFFNESS_YIELD};
    return dynamic_open(work, run->frame, &run->state, options, system);
}

static Status read_ratios(Work *work, const FrameRun *run, double otherwise, double *ratios) {
    const Rows rows = case_rows(run->current, &damping_ratios_table);
    for (int e = 0; e < run->model.element_count; e++)
        ratios[e] = otherwise;
    for (int i = 0; i < rows.count; i++) {
        const DampingRow *row = (const DampingRow *)rows.items + i;
        const int *elements;
        int count;
        TRY_IN(work, dynamics_elements(work, run, row->element, row->element_group, &elements, &count),
               "damping_ratios row %d", i + 1);
        for (int k = 0; k < count; k++)
            ratios[elements[k]] = row->ratio;
    }
    return STATUS_OK;
}

// A frequency that is repeated past the count asked for is solved whole, and listed as far as that count.
static int listed_count(const Modes *modes) {
    return modes->count < modes->wanted ? modes->count : modes->wanted;
}

static Status add_mode_rows(Work *work, Case *current, const ModalRow *row, const Modes *modes) {
    double per_mass[3];
    for (int axis = 0; axis < 3; axis++) {
        const double mass = modes_free_mass(modes, axes[axis]);
        per_mass[axis] = mass > 0 ? 1 / mass : 0;
    }
    for (int k = 0; k < listed_count(modes); k++) {
        const Mode *mode = &modes->items[k];
        const double x = mode->participation[0], y = mode->participation[1], z = mode->participation[2];
        const ModeResult result = {.analysis = row->name,
                                   .mode = k + 1,
                                   .frequency = 1 / mode_period(mode),
                                   .period = mode_period(mode),
                                   .damping = mode->damping,
                                   .axial_shift = mode->axial_shift,
                                   .participation_x = x,
                                   .participation_y = y,
                                   .participation_z = z,
                                   .mass_x = x * x,
                                   .mass_y = y * y,
                                   .mass_z = z * z,
                                   .mass_ratio_x = x * x * per_mass[0],
                                   .mass_ratio_y = y * y * per_mass[1],
                                   .mass_ratio_z = z * z * per_mass[2]};
        TRY(case_add_row(work, current, &mode_results_table, &result));
    }
    return STATUS_OK;
}

static Status find_enough_modes(Work *work, const ModalRow *row, MassNeed need, DynamicSystem *system, Modes *modes) {
    const bool given = row->modes != INTEGER_ABSENT;
    double ratio;
    for (int wanted = given ? row->modes : USUAL_MODES;; wanted = 2 * wanted < MODES_MAX ? 2 * wanted : MODES_MAX) {
        TRY(modes_find(work, system, wanted, modes));
        ratio = modes_mass_ratio(modes, need.directions, need.count) + 1e-9;
        if (given || wanted == MODES_MAX || modes->count < wanted || !(ratio < need.sought))
            break;
    }
    if (ratio < need.least)
        return FAIL(
            work, STATUS_INVALID,
            "its %d modes carry %.1f %% of the mass in that direction, where %g %% is needed: raise `modes`, %s",
            modes->count, floor(1000 * ratio) / 10, 100 * need.least, need.remedy);
    return STATUS_OK;
}

// Small displacements leave the axial forces out of the stiffness, which a string or a slender column cannot bear.
static Status check_axial_forces(Work *work, const ModalRow *row, const Modes *modes) {
    for (int k = 0; k < listed_count(modes); k++) {
        if (fabs(modes->items[k].axial_shift) > row->axial_tolerance)
            return FAIL(work, STATUS_INVALID,
                        "the axial forces would change the frequency of mode %d by about %+.0f %%, but are left out of "
                        "the stiffness: set large_displacement = 1, or raise axial_tolerance from %g",
                        k + 1, 100 * modes->items[k].axial_shift, row->axial_tolerance);
    }
    return STATUS_OK;
}

Status modal_solve(Work *work, const FrameRun *run, const ModalRow *row, MassNeed need, DynamicSystem *system,
                   Modes *modes) {
    double *ratios;
    NEW(work, ratios, run->model.element_count);
    TRY(read_ratios(work, run, given_or(row->damping, STANDARD_DAMPING), ratios));
    TRY(find_enough_modes(work, row, need, system, modes));
    TRY(modes_find_axial_shifts(work, system, modes));
    TRY(check_axial_forces(work, row, modes));
    TRY(modes_find_damping(work, system, ratios, modes));
    return add_mode_rows(work, run->current, row, modes);
}

Status modal_leading_period(Work *work, const Modes *modes, const double direction[3], double *period) {
    double *masses;
    NEW(work, masses, modes->count);
    for (int k = 0; k < modes->count; k++)
        masses[k] = pow(mode_participation(&modes->items[k], direction), 2);
    const int leading = modes_leading(modes, masses, 1e-6 * modes_free_mass(modes, direction), -1);
    const bool known = leading >= 0 && modes_mass_ratio(modes, &direction, 1) >= LEADING_MASS_LEAST;
    *period = !known ? NAN : mode_period(&modes->items[leading]);
    return STATUS_OK;
}

static Status add_shape_rows(Work *work, const FrameRun *run, const ModalRow *row, DynamicSystem *system,
                             const Modes *modes) {
    for (int k = 0; k < listed_count(modes); k++) {
        frame_expand(run->frame, modes->items[k].shape, system->movement);
        for (int node = 0; node < run->model.node_count; node++) {
            const double *u = system->movement[node];
            const ShapeResult result = {row->name, run->model.nodes[node].name, k + 1, u[0], u[1], u[2], u[3], u[4],
                                        u[5]};
            if (run->state.nodes[node].active)
                TRY(case_add_row(work, run->current, &mode_shape_results_table, &result));
        }
    }
    return STATUS_OK;
}

Status modal_analysis_solve(Work *work, Dynamics *dynamics, int index) {
    const FrameRun *run = dynamics->run;
    const ModalRow *row = (const ModalRow *)case_rows(run->current, &modal_analyses_table).items + index;
    DynamicSystem system;
    Modes modes;
    TRY(modal_open(work, run, row, &system));
    TRY(modal_solve(work, run, row, (MassNeed){0}, &system, &modes));
    for (int axis = 0; axis < 3; axis++)
        TRY(modal_leading_period(work, &modes, axes[axis], &dynamics->periods[index][axis]));
    const bool shapes = case_wants(run->current, &mode_shape_results_table), figures = case_wants_figures(run->current);
    if (shapes || figures)
        TRY(modes_find_shapes(work, &system, &modes));
    if (shapes)
        TRY(add_shape_rows(work, run, row, &system, &modes));
    return figures ? draw_modes(work, run, row->name, &system, &modes, listed_count(&modes)) : STATUS_OK;
}
