// The rows of one stage, load case or combination: its summary, nodes, elements, stresses and reactions.
#include "kinds/frame/report.h"
#include "numerics/vector.h"

#include <string.h>

#define OPTIONAL .optional = true

// One quantity and its parts.
#define PART_FIELDS(k, column, unit, meaning) \
    ITEM_FIELD(PartsRow, part[PART_TOTAL][k], column, unit, meaning), \
        ITEM_FIELD(PartsRow, part[PART_ELASTIC][k], column "_elastic", unit, "Its part from the stages' loads"), \
        ITEM_FIELD(PartsRow, part[PART_PRESTRESS][k], column "_prestress", unit, "Its part from stressing"), \
        ITEM_FIELD(PartsRow, part[PART_CREEP][k], column "_creep", unit, \
                   "Its part from creep, shrinkage and relaxation"), \
        ITEM_FIELD(PartsRow, part[PART_CASE][k], column "_case", unit, "The load case's own part")
#define AT_FIELDS(Row) \
    ITEM_FIELD(Row, at[0], "x", "m", "As drawn"), ITEM_FIELD(Row, at[1], "y", "m", "As drawn"), \
        ITEM_FIELD(Row, at[2], "z", "m", "As drawn")
#define PLACE_FIELDS(Row) \
    TEXT_FIELD(Row, element, "The element"), TEXT_FIELD(Row, element_group, "Its group", OPTIONAL), \
        NUMBER_FIELD(Row, position, "", "0, 0.5 or 1 along it"), AT_FIELDS(Row)

typedef struct SummaryRow {
    const char *stage, *load_case;
    int sequence;
    double day, displacement_max, moment_max, moment_min, stress_max, stress_min, load_factor, equilibrium_error;
} SummaryRow;

static const Field summary_fields[] = {
    INTEGER_FIELD(SummaryRow, sequence, "In the order solved"),
    HEADING_FIELDS(SummaryRow),
    NUMBER_FIELD(SummaryRow, day, "day", "When"),
    NUMBER_FIELD(SummaryRow, displacement_max, "m", "The largest movement of a node"),
    NUMBER_FIELD(SummaryRow, moment_max, "kN m", "The largest my of a beam", OPTIONAL),
    NUMBER_FIELD(SummaryRow, moment_min, "kN m", "The least my of a beam", OPTIONAL),
    NUMBER_FIELD(SummaryRow, stress_max, "kN/m2", "The most tensile edge stress of a beam", OPTIONAL),
    NUMBER_FIELD(SummaryRow, stress_min, "kN/m2", "The most compressive", OPTIONAL),
    NUMBER_FIELD(SummaryRow, load_factor, "", "Found by displacement control", OPTIONAL),
    NUMBER_FIELD(SummaryRow, equilibrium_error, "", "The force out of balance, as a share of the forces acting",
                 OPTIONAL),
};
const Table frame_stage_results =
    TABLE("stage_results", SummaryRow, summary_fields, "One row a stage, load case or combination");

// A row of node_results, element_results or reaction_results.
typedef struct PartsRow {
    const char *stage, *load_case, *node, *support, *element, *element_group;
    double position, at[3], part[PART_COUNT][6], more[6];
} PartsRow;

static const Field node_fields[] = {
    HEADING_FIELDS(PartsRow),
    TEXT_FIELD(PartsRow, node, "The node"),
    AT_FIELDS(PartsRow),
    PART_FIELDS(0, "ux", "m", "Movement along x"),
    PART_FIELDS(1, "uy", "m", "Movement along y"),
    PART_FIELDS(2, "uz", "m", "Movement up"),
    PART_FIELDS(3, "rx", "rad", "Rotation about x"),
    PART_FIELDS(4, "ry", "rad", "Rotation about y"),
    PART_FIELDS(5, "rz", "rad", "Rotation about z"),
};
const Table frame_node_results = TABLE("node_results", PartsRow, node_fields, "Movements");

static const Field element_fields[] = {
    HEADING_FIELDS(PartsRow),
    PLACE_FIELDS(PartsRow),
    PART_FIELDS(0, "n", "kN", "Tension"),
    PART_FIELDS(1, "vy", "kN", "Shear: the slope of mz"),
    PART_FIELDS(2, "vz", "kN", "Shear: the slope of my"),
    PART_FIELDS(3, "t", "kN m", "Torque"),
    PART_FIELDS(4, "my", "kN m", "Sagging moment"),
    PART_FIELDS(5, "mz", "kN m", "Moment that stretches the -y side"),
    ITEM_FIELD(PartsRow, more[0], "n_concrete", "kN", "Without bars and tendons"),
    ITEM_FIELD(PartsRow, more[1], "vy_concrete", "kN", "Without bars and tendons"),
    ITEM_FIELD(PartsRow, more[2], "vz_concrete", "kN", "Without bars and tendons"),
    ITEM_FIELD(PartsRow, more[3], "t_concrete", "kN m", "Without bars and tendons"),
    ITEM_FIELD(PartsRow, more[4], "my_concrete", "kN m", "Without bars and tendons"),
    ITEM_FIELD(PartsRow, more[5], "mz_concrete", "kN m", "Without bars and tendons"),
};
const Table frame_element_results = TABLE("element_results", PartsRow, element_fields, "Forces on the whole section");

static const Field reaction_fields[] = {
    HEADING_FIELDS(PartsRow),
    TEXT_FIELD(PartsRow, support, "The support, or spring to the ground"),
    TEXT_FIELD(PartsRow, node, "Its node"),
    PART_FIELDS(0, "fx", "kN", "Along x"),
    PART_FIELDS(1, "fy", "kN", "Along y"),
    PART_FIELDS(2, "fz", "kN", "Up"),
    PART_FIELDS(3, "mx", "kN m", "About x"),
    PART_FIELDS(4, "my", "kN m", "About y"),
    PART_FIELDS(5, "mz", "kN m", "About z"),
    ITEM_FIELD(PartsRow, more[0], "f_along", "kN", "Along the support's own x"),
    ITEM_FIELD(PartsRow, more[1], "f_across", "kN", "Along its y"),
    ITEM_FIELD(PartsRow, more[2], "f_normal", "kN", "Along its z"),
};
const Table frame_reaction_results =
    TABLE("reaction_results", PartsRow, reaction_fields, "What supports put on the structure");

static const Field stress_fields[] = {
    HEADING_FIELDS(PartsRow),
    PLACE_FIELDS(PartsRow),
    ITEM_FIELD(PartsRow, more[0], "stress_top", "kN/m2", "Above the centroid"),
    ITEM_FIELD(PartsRow, more[1], "stress_bottom", "kN/m2", "Below the centroid"),
    ITEM_FIELD(PartsRow, more[2], "stress_max", "kN/m2", "The most tensile on the edge"),
    ITEM_FIELD(PartsRow, more[3], "stress_min", "kN/m2", "The most compressive"),
};
const Table frame_stress_results = TABLE("stress_results", PartsRow, stress_fields, "Edge stresses");

// `total` points at six values of the sheet's total.
static void fill_parts(const Sheet *sheet, const double *total, PartsRow *row) {
    ptrdiff_t at = total - sheet->part[PART_TOTAL]->values;
    for (int p = 0; p < PART_COUNT; p++)
        for (int k = 0; sheet->part[p] && k < 6; k++)
            row->part[p][k] = sheet->factor[p] * sheet->part[p]->values[at + k] + 0.0;
}

// The greatest and the least stress on a section's edge.
static void stress_range(const FrameRun *run, const FrameResponse *total, int e, int place, double range[2]) {
    const double *stress = frame_stresses(run->frame, total, e, place);
    int count = run->elements[e].section->point_count, first = count > 2 ? 2 : 0;
    range[0] = range[1] = stress[first];
    for (int p = first + 1; p < count; p++) {
        range[0] = stress[p] > range[0] ? stress[p] : range[0];
        range[1] = stress[p] < range[1] ? stress[p] : range[1];
    }
}

static Status write_summary(Work *work, FrameRun *run, const Sheet *sheet) {
    const FrameResponse *total = sheet->part[PART_TOTAL];
    FrameReport *report = run->report;
    SummaryRow row = {frame_stage_name(run),
                      sheet->load_case,
                      ++report->sequence,
                      run->state.day,
                      0,
                      NAN,
                      NAN,
                      NAN,
                      NAN,
                      sheet->controlled ? sheet->state->load_factor : NAN,
                      sheet->state ? sheet->state->equilibrium_error : NAN};
    for (int n = 0; n < run->input->node_count; n++)
        row.displacement_max = fmax(row.displacement_max, vector_norm(total->displacement[n]));
    report->largest_displacement = fmax(report->largest_displacement, row.displacement_max);
    report->equilibrium_error = fmax(report->equilibrium_error, row.equilibrium_error);
    if (!case_wants(run->current, &frame_stage_results))
        return STATUS_OK;
    for (int e = 0; e < run->input->element_count; e++) {
        for (int place = 0;
             run->elements[e].type == FRAME_BEAM && run->state.elements[e].active && place < FRAME_PLACES; place++) {
            double range[2] = {NAN, NAN};
            if (run->elements[e].section->point_count)
                stress_range(run, total, e, place, range);
            row.moment_max = fmax(row.moment_max, total->force[e][place][FRAME_MY]);
            row.moment_min = fmin(row.moment_min, total->force[e][place][FRAME_MY]);
            row.stress_max = fmax(row.stress_max, range[0]);
            row.stress_min = fmin(row.stress_min, range[1]);
        }
    }
    return case_add_row(work, run->current, &frame_stage_results, &row);
}

static Status write_nodes(Work *work, FrameRun *run, const Sheet *sheet, PartsRow row) {
    for (int n = 0; n < run->input->node_count; n++) {
        if (!run->state.nodes[n].active)
            continue;
        row.node = run->model.nodes[n].name;
        memcpy(row.at, run->model.nodes[n].at, sizeof row.at);
        fill_parts(sheet, sheet->part[PART_TOTAL]->displacement[n], &row);
        TRY(case_add_row(work, run->current, &frame_node_results, &row));
    }
    return STATUS_OK;
}

static Status write_place(Work *work, FrameRun *run, const Sheet *sheet, int e, int place, PartsRow *row) {
    const FrameResponse *total = sheet->part[PART_TOTAL];
    const FrameElement *element = &run->elements[e];
    const double *first = run->model.nodes[element->node[0]].at,
                 *second = run->model.nodes[element->node[element->node[1] >= 0]].at;
    row->element = element->name;
    row->element_group = run->groups[e];
    row->position = place / 2.0;
    for (int k = 0; k < 3; k++)
        row->at[k] = (1 - row->position) * first[k] + row->position * second[k];
    fill_parts(sheet, total->force[e][place], row);
    memcpy(row->more, total->concrete[e][place], sizeof row->more);
    TRY(case_add_row(work, run->current, &frame_element_results, row));
    if (!element->section || !element->section->point_count)
        return STATUS_OK;
    memcpy(row->more, frame_stresses(run->frame, total, e, place), 2 * sizeof *row->more);
    stress_range(run, total, e, place, row->more + 2);
    return case_add_row(work, run->current, &frame_stress_results, row);
}

static Status write_reactions(Work *work, FrameRun *run, const Sheet *sheet, PartsRow row) {
    for (int s = 0; s < run->model.support_count; s++) {
        const FrameSupport *support = &run->model.supports[s];
        if (!run->state.supports[s].active)
            continue;
        row.support = support->name;
        row.node = run->model.nodes[support->node].name;
        fill_parts(sheet, sheet->part[PART_TOTAL]->reaction[s], &row);
        memcpy(row.more, sheet->part[PART_TOTAL]->bearing[s], 3 * sizeof *row.more);
        TRY(case_add_row(work, run->current, &frame_reaction_results, &row));
    }
    return STATUS_OK;
}

Status frame_write_sheet(Work *work, FrameRun *run, const Sheet *sheet) {
    Rows stages = case_rows(run->current, &frame_stages);
    PartsRow row = {.stage = frame_stage_name(run), .load_case = sheet->load_case};
    TRY(write_summary(work, run, sheet));
    if (!sheet->load_case && stages.count && !((const StageRow *)stages.items)[run->state.stage].keep_rows)
        return STATUS_OK;
    if (case_wants(run->current, &frame_node_results))
        TRY(write_nodes(work, run, sheet, row));
    if (case_wants(run->current, &frame_reaction_results))
        TRY(write_reactions(work, run, sheet, row));
    bool wanted = case_wants(run->current, &frame_element_results) || case_wants(run->current, &frame_stress_results);
    for (int e = 0; wanted && e < run->input->element_count; e++)
        for (int place = 0; place < FRAME_PLACES; place++)
            if (run->state.elements[e].active && frame_has_place(&run->elements[e], place))
                TRY(write_place(work, run, sheet, e, place, &row));
    return sheet->state ? frame_write_steel(work, run, sheet) : STATUS_OK;
}
