// The rows of sections, tendons, catenaries and controlled paths.
#include "kinds/frame/report.h"
#include "numerics/vector.h"
#include "solvers/cable/catenary.h"

#define OPTIONAL .optional = true

typedef struct PropertyRow {
    const char *section;
    double area, iy, iz, iyz, j, to_top, to_bottom, notional_size, weight;
} PropertyRow;

static const Field property_fields[] = {
    TEXT_FIELD(PropertyRow, section, "The section"),
    NUMBER_FIELD(PropertyRow, area, "m2", "Area"),
    NUMBER_FIELD(PropertyRow, iy, "m4", "Second moment for bending in the x-z plane", OPTIONAL),
    NUMBER_FIELD(PropertyRow, iz, "m4", "Second moment for bending in the x-y plane", OPTIONAL),
    NUMBER_FIELD(PropertyRow, iyz, "m4", "Product moment"),
    NUMBER_FIELD(PropertyRow, j, "m4", "Torsion constant", OPTIONAL),
    NUMBER_FIELD(PropertyRow, to_top, "m", "From the centroid", OPTIONAL),
    NUMBER_FIELD(PropertyRow, to_bottom, "m", "From the centroid", OPTIONAL),
    NUMBER_FIELD(PropertyRow, notional_size, "m", "Twice the area over the drying perimeter", OPTIONAL),
    NUMBER_FIELD(PropertyRow, weight, "kN/m", "Its own weight"),
};
const Table frame_section_results =
    TABLE("section_results", PropertyRow, property_fields, "The properties that were used");

typedef struct TendonSummaryRow {
    const char *tendon;
    double length, angle, extension;
} TendonSummaryRow;

static const Field tendon_summary_fields[] = {
    TEXT_FIELD(TendonSummaryRow, tendon, "The tendon"),
    NUMBER_FIELD(TendonSummaryRow, length, "m", "Between its anchors"),
    NUMBER_FIELD(TendonSummaryRow, angle, "rad", "Turned in all"),
    NUMBER_FIELD(TendonSummaryRow, extension, "m", "Of the steel at the jacks, before draw-in"),
};
const Table frame_tendon_summary_results =
    TABLE("tendon_summary_results", TendonSummaryRow, tendon_summary_fields, "One row a tendon");

typedef struct StrandRow {
    const char *stage, *load_case, *tendon, *element;
    double position, distance, y, z, force, stress;
    double loss_friction, loss_draw_in, loss_elastic, loss_creep, loss_relaxation;
} StrandRow;

static const Field strand_fields[] = {
    HEADING_FIELDS(StrandRow),
    TEXT_FIELD(StrandRow, tendon, "The tendon"),
    TEXT_FIELD(StrandRow, element, "The beam that it is in"),
    NUMBER_FIELD(StrandRow, position, "", "0 to 1 along the beam"),
    NUMBER_FIELD(StrandRow, distance, "m", "Along the group's beams"),
    NUMBER_FIELD(StrandRow, y, "m", "From the centroid"),
    NUMBER_FIELD(StrandRow, z, "m", "From the centroid"),
    NUMBER_FIELD(StrandRow, force, "kN", "After all losses"),
    NUMBER_FIELD(StrandRow, stress, "kN/m2", "After all losses"),
    NUMBER_FIELD(StrandRow, loss_friction, "kN", "By friction and wobble"),
    NUMBER_FIELD(StrandRow, loss_draw_in, "kN", "By draw-in"),
    NUMBER_FIELD(StrandRow, loss_elastic, "kN", "By later tendons and loads; negative is a gain"),
    NUMBER_FIELD(StrandRow, loss_creep, "kN", "As the concrete moves with time"),
    NUMBER_FIELD(StrandRow, loss_relaxation, "kN", "By relaxation"),
};
const Table frame_tendon_results =
    TABLE("tendon_results", StrandRow, strand_fields, "Forces and losses along the tendons");

typedef struct CableRow {
    const char *stage, *load_case, *element;
    double unstressed_length, sag, horizontal_force, tension_max;
} CableRow;

static const Field cable_fields[] = {
    HEADING_FIELDS(CableRow),
    TEXT_FIELD(CableRow, element, "The catenary"),
    NUMBER_FIELD(CableRow, unstressed_length, "m", "As cut"),
    NUMBER_FIELD(CableRow, sag, "m", "Below the middle of its chord", OPTIONAL),
    NUMBER_FIELD(CableRow, horizontal_force, "kN", "At its first end"),
    NUMBER_FIELD(CableRow, tension_max, "kN", "At the more loaded end"),
};
const Table frame_cable_results = TABLE("cable_results", CableRow, cable_fields, "One row a catenary");

typedef struct PathRow {
    const char *stage, *load_case;
    int step;
    double displacement, load_factor;
    int unstable_modes;
} PathRow;

static const Field path_fields[] = {
    HEADING_FIELDS(PathRow),
    INTEGER_FIELD(PathRow, step, "From 1"),
    NUMBER_FIELD(PathRow, displacement, "m", "Of the control node since the stage; rad for a rotation"),
    NUMBER_FIELD(PathRow, load_factor, "", "On the load case's loads"),
    INTEGER_FIELD(PathRow, unstable_modes, "0 where the structure would stand under that load"),
};
const Table frame_path_results = TABLE("path_results", PathRow, path_fields, "The steps under displacement control");

Status frame_write_properties(Work *work, FrameRun *run) {
    Rows rows = case_rows(run->current, &frame_sections);
    for (int s = 0; s < rows.count; s++) {
        const SectionInput *input = &run->input->sections[s];
        const FrameSection *own = &input->section;
        PropertyRow row = {((const SectionRow *)rows.items)[s].name,
                           own->area,
                           own->iy,
                           own->iz,
                           own->iyz,
                           own->j,
                           input->to_top,
                           input->to_bottom,
                           input->notional_size,
                           input->weight};
        TRY(case_add_row(work, run->current, &frame_section_results, &row));
    }
    for (int t = 0; t < run->model.tendon_count; t++) {
        TendonSummary summary = frame_tendon_summary(run->frame, t);
        TendonSummaryRow row = {run->model.tendons[t].name, summary.length, summary.angle, summary.extension};
        TRY(case_add_row(work, run->current, &frame_tendon_summary_results, &row));
    }
    return STATUS_OK;
}

static Status write_tendons(Work *work, FrameRun *run, const Sheet *sheet) {
    int count;
    const FrameStrand *strands = frame_strands(run->frame, &count);
    for (int k = 0; k < count; k++) {
        const FrameStrand *strand = &strands[k], *before = &strands[k ? k - 1 : 0];
        const FrameTendon *tendon = &run->model.tendons[strand->tendon];
        const FrameStrandState *now = &sheet->state->strands[k];
        bool repeated = k && before->tendon == strand->tendon && before->element == strand->element &&
                        before->position == strand->position;
        if (repeated || !frame_alive(tendon->life, run->state.stage))
            continue;
        StrandRow row = {.stage = frame_stage_name(run),
                         .load_case = sheet->load_case,
                         .tendon = tendon->name,
                         .element = run->elements[strand->element].name,
                         .position = strand->position,
                         .distance = run->input->tendon_starts[strand->tendon] + strand->x,
                         .y = strand->y,
                         .z = strand->z,
                         .force = now->force,
                         .stress = now->force / tendon->area,
                         .loss_friction = tendon->jacking.force - strand->force_jacked,
                         .loss_draw_in = strand->force_jacked - strand->force,
                         .loss_elastic = now->elastic,
                         .loss_creep = now->creep,
                         .loss_relaxation = now->relaxation};
        TRY(case_add_row(work, run->current, &frame_tendon_results, &row));
    }
    return STATUS_OK;
}

void frame_cable_point(const FrameRun *run, const FrameState *state, int e, double share, double chord[3],
                       double point[3]) {
    const FrameElement *element = &run->elements[e];
    const FrameElementState *now = &state->elements[e];
    Catenary cable = {now->length, element->section->modulus * element->section->area, {0}, now->strain};
    CatenaryForces forces = {0};
    for (int k = 0; k < 3; k++) {
        chord[k] = run->model.nodes[element->node[1]].at[k] + state->nodes[element->node[1]].u[k] -
                   run->model.nodes[element->node[0]].at[k] - state->nodes[element->node[0]].u[k];
        cable.load[k] = now->load[k];
        forces.start[k] = now->force[k];
        forces.end[k] = now->load[k] * now->length - now->force[k];
    }
    catenary_point(&cable, chord, &forces, share, point);
}

// NAN for a vertical chord.
static double cable_sag(const FrameRun *run, const FrameState *state, int e) {
    double low = 0, high = 1, chord[3], point[3];
    for (int halving = 0; halving < 48; halving++) {
        double share = (low + high) / 2;
        frame_cable_point(run, state, e, share, chord, point);
        *(vector_dot(point, chord, 2) < vector_dot(chord, chord, 2) / 2 ? &low : &high) = share;
    }
    return hypot(chord[0], chord[1]) > 1e-9 * fabs(chord[2]) ? chord[2] / 2 - point[2] : NAN;
}

Status frame_write_steel(Work *work, FrameRun *run, const Sheet *sheet) {
    if (case_wants(run->current, &frame_tendon_results))
        TRY(write_tendons(work, run, sheet));
    bool wanted = case_wants(run->current, &frame_cable_results);
    for (int e = 0; wanted && e < run->input->element_count; e++) {
        const FrameElementState *now = &sheet->state->elements[e];
        if (run->elements[e].type != FRAME_CATENARY || !now->active)
            continue;
        CableRow row = {frame_stage_name(run),
                        sheet->load_case,
                        run->elements[e].name,
                        now->length,
                        cable_sag(run, sheet->state, e),
                        hypot(now->force[0], now->force[1]),
                        fmax(now->section[0][FRAME_N], now->section[2][FRAME_N])};
        TRY(case_add_row(work, run->current, &frame_cable_results, &row));
    }
    return STATUS_OK;
}

Status frame_write_path(Work *work, FrameRun *run, const char *load_case, const FrameControl *control) {
    for (int k = 0; k < control->steps; k++) {
        PathRow row = {frame_stage_name(run),
                       load_case,
                       k + 1,
                       control->displacement * (k + 1) / control->steps,
                       control->path[k].load_factor,
                       control->path[k].unstable_modes};
        TRY(case_add_row(work, run->current, &frame_path_results, &row));
    }
    return STATUS_OK;
}
