#include "kinds/frame/hub.h"

#include "kinds/frame/element_lists.h"
#include "solvers/sandwich/sandwich.h"

#include <math.h>

enum { ARM_LIMIT = 12 };

#define FLAT 0.95 // the least upward part of an arm's z

typedef struct HubRow {
    const char *name, *arms;
    int node;
    double width, thickness, face, steel_stress, angle;
} HubRow;

typedef struct FaceRow {
    const char *hub, *stage, *load_case, *arm, *face;
    double nxx, nyy, nxy, steel_1, steel_2, steel_3, concrete_stress, shear_stress;
} FaceRow;

static const Field hub_fields[] = {
    TEXT_FIELD(HubRow, name, "Its name"),
    REFERENCE_FIELD(HubRow, node, "nodes", "Its centre"),
    TEXT_FIELD(HubRow, arms, "Beams or groups, with commas between; if empty, the beams at the node", .optional = true),
    NUMBER_FIELD(HubRow, width, "m", "Of an arm", .range = RANGE_POSITIVE),
    NUMBER_FIELD(HubRow, thickness, "m", "Of the plate", .range = RANGE_POSITIVE),
    NUMBER_FIELD(HubRow, face, "m", "The thickness of each reinforced face", .range = RANGE_POSITIVE),
    NUMBER_FIELD(HubRow, steel_stress, "kN/m2", "Allowed in the bars", .range = RANGE_POSITIVE),
    NUMBER_FIELD(HubRow, angle, "rad", "From global x to the first of the three sets of bars", .fallback = "0"),
};

static const Field face_fields[] = {
    TEXT_FIELD(FaceRow, hub, "A row of hubs"),
    TEXT_FIELD(FaceRow, stage, "The stage", .optional = true),
    TEXT_FIELD(FaceRow, load_case, "NULL for the stage itself", .optional = true),
    TEXT_FIELD(FaceRow, arm, "The edge at this beam; NULL for the centre", .optional = true),
    TEXT_FIELD(FaceRow, face, "top or bottom"),
    NUMBER_FIELD(FaceRow, nxx, "kN/m", "In the face, along global x"),
    NUMBER_FIELD(FaceRow, nyy, "kN/m", "Along global y"),
    NUMBER_FIELD(FaceRow, nxy, "kN/m", "Shear in the face"),
    NUMBER_FIELD(FaceRow, steel_1, "m2/m", "Needed in the first set of bars"),
    NUMBER_FIELD(FaceRow, steel_2, "m2/m", "60 degrees anticlockwise from it"),
    NUMBER_FIELD(FaceRow, steel_3, "m2/m", "120 degrees from it"),
    NUMBER_FIELD(FaceRow, concrete_stress, "kN/m2", "The most compressive in the face"),
    NUMBER_FIELD(FaceRow, shear_stress, "kN/m2", "In the core at an edge", .optional = true),
};

const Table hub_table = TABLE("hubs", HubRow, hub_fields, "Plates in which flat beams meet, designed as a sandwich");
const Table hub_result_table = TABLE("hub_results", FaceRow, face_fields, "Forces and steel in the faces of hubs");

typedef struct Arm {
    int element, place; // the end that is nearer the centre
    double angle;       // rad, outwards in plan
} Arm;

typedef struct Hub {
    const HubRow *row;
    Arm arms[ARM_LIMIT];
    int count;
} Hub;

static Status add_arm(Work *work, const FrameModel *model, int e, Hub *hub) {
    const FrameElement *element = &model->elements[e];
    if (element->type != FRAME_BEAM || element->axes[2][2] < FLAT)
        return FAIL(work, STATUS_INVALID, "arm '%s' must be a beam that lies nearly flat, its z upward", element->name);
    if (hub->count == ARM_LIMIT)
        return FAIL(work, STATUS_INVALID, "it has more than %d arms", ARM_LIMIT);
    double reach = 0;
    for (int k = 0; k < 3; k++)
        reach += element->axes[0][k] * (model->nodes[element->node[0]].at[k] + model->nodes[element->node[1]].at[k] -
                                        2 * model->nodes[hub->row->node].at[k]);
    double outwards = reach > 0 ? 1 : -1;
    hub->arms[hub->count++] = (Arm){e, reach > 0 ? 0 : FRAME_PLACES - 1,
                                    atan2(outwards * element->axes[0][1], outwards * element->axes[0][0])};
    return STATUS_OK;
}

static Status read_hub(Work *work, FrameRun *run, const HubRow *row, Hub *hub) {
    hub->row = row;
    if (2 * row->face > row->thickness)
        return FAIL(work, STATUS_INVALID, "two faces of %g m do not fit in its thickness, %g m", row->face,
                    row->thickness);
    int *listed = NULL, count = 0;
    if (row->arms)
        TRY(frame_run_elements(work, run, row->arms, &listed, &count));
    for (int i = 0; i < count; i++)
        TRY(add_arm(work, &run->model, listed[i], hub));
    for (int e = 0; !row->arms && e < run->model.element_count; e++) {
        const FrameElement *element = &run->model.elements[e];
        if (element->type == FRAME_BEAM && (element->node[0] == row->node || element->node[1] == row->node))
            TRY(add_arm(work, &run->model, e, hub));
    }
    return hub->count >= 2 ? STATUS_OK
                           : FAIL(work, STATUS_INVALID, "it needs at least two arms, and has %d", hub->count);
}

static Status prepare(Work *work, FrameRun *run, void **data) {
    Rows rows = case_rows(run->current, &hub_table);
    Hub *hubs;
    NEW(work, hubs, rows.count + 1);
    for (int i = 0; i < rows.count; i++) {
        const HubRow *row = (const HubRow *)rows.items + i;
        TRY_IN(work, read_hub(work, run, row, &hubs[i]), "hubs '%s'", row->name);
    }
    *data = hubs;
    return STATUS_OK;
}

// Each face takes half of the forces in the plate's plane, and its moments over the lever between the faces. A strip
// carries half of its torque T as a twisting moment, T / (2 width), and the rest by shear at its edges. Turning a beam
// end for end changes none of these.
static Strip strip_of(const HubRow *hub, Arm arm, const double force[6], double side) {
    double lever = side * (hub->thickness - hub->face);
    return (Strip){arm.angle, (force[FRAME_N] / 2 - force[FRAME_MY] / lever) / hub->width,
                   -(force[FRAME_VY] + force[FRAME_T] / lever) / (2 * hub->width)};
}

static void design(const HubRow *hub, Membrane membrane, FaceRow *row) {
    FaceDesign face = face_design(membrane, hub->angle);
    if (fabs(membrane.xx + membrane.yy) >= fabs(row->nxx + row->nyy))
        row->nxx = membrane.xx, row->nyy = membrane.yy, row->nxy = membrane.xy;
    row->steel_1 = fmax(row->steel_1, face.steel[0] / hub->steel_stress);
    row->steel_2 = fmax(row->steel_2, face.steel[1] / hub->steel_stress);
    row->steel_3 = fmax(row->steel_3, face.steel[2] / hub->steel_stress);
    row->concrete_stress = fmin(row->concrete_stress, -face.concrete / hub->face);
}

static Status report_face(Work *work, const FrameRun *run, const Hub *hub, const FrameResponse *total, FaceRow centre,
                          double side) {
    const HubRow *plate = hub->row;
    Strip strips[ARM_LIMIT];
    int count = 0;
    for (const Arm *arm = hub->arms; arm < hub->arms + hub->count; arm++) {
        if (!run->state.elements[arm->element].active)
            continue;
        const double *force = total->force[arm->element][arm->place];
        Strip strip = strips[count++] = strip_of(plate, *arm, force, side);
        FaceRow edge = centre;
        edge.arm = run->model.elements[arm->element].name;
        edge.shear_stress = fabs(force[FRAME_VZ]) / (plate->width * (plate->thickness - plate->face));
        // Bending in plan makes the pull differ at the two corners of the edge.
        for (int corner = -1; corner <= 1; corner += 2) {
            double bending = corner * 3 * force[FRAME_MZ] / (plate->width * plate->width);
            design(plate, membrane_in_strip((Strip){strip.angle, strip.pull + bending, strip.shear}), &edge);
        }
        TRY(case_add_row(work, run->current, &hub_result_table, &edge));
    }
    Membrane membrane;
    if (!membrane_between_strips(strips, count, &membrane))
        return STATUS_OK;
    design(plate, membrane, &centre);
    return case_add_row(work, run->current, &hub_result_table, &centre);
}

static Status observe(Work *work, FrameRun *run, void *data, const char *load_case, const FrameResponse *total) {
    for (const Hub *hub = data; hub->row && case_wants(run->current, &hub_result_table); hub++)
        for (int side = 1; side >= -1; side -= 2) {
            FaceRow row = {.hub = hub->row->name,
                           .stage = run->model.stages[run->state.stage].name,
                           .load_case = load_case,
                           .face = side > 0 ? "top" : "bottom",
                           .shear_stress = NAN};
            TRY(report_face(work, run, hub, total, row, side));
        }
    return STATUS_OK;
}

const FrameAnalysis frame_hub_analysis = {.prepare = prepare, .observe = observe};
