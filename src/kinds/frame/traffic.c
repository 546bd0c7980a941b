#include "kinds/frame/traffic.h"

#include "base/text.h"
#include "kinds/frame/element_lists.h"
#include "kinds/frame/influence.h"

#include <math.h>

enum { AXLE_LIMIT = 200, INFLUENCE_LIMIT = 2000, INFLUENCE_ELEMENT_LIMIT = 500000 };

typedef struct LaneRow {
    const char *name, *elements;
    double offset_y;
} LaneRow;

typedef struct AxleRow {
    const char *train;
    double distance, load, length;
} AxleRow;

typedef struct TrafficRow {
    const char *traffic, *train;
    int lane, direction;
    double uniform, factor;
} TrafficRow;

typedef struct InfluenceRow {
    const char *name, *traffic;
    int stage, node, element, support, effect;
    double position;
} InfluenceRow;

enum { DIRECTION_BOTH, DIRECTION_FORWARD };
static const char *const directions[] = {"both", "forward", NULL};

// Where each run of names starts. A support's my and mz are among the section's.
enum { NAMED_UX = 0, NAMED_N = 6, NAMED_MY = 10, NAMED_STRESS = 12, NAMED_FX = 14 };
static const char *const effect_names[] = {"ux", "uy", "uz", "rx", "ry", "rz",         "n",
                                           "vy", "vz", "t",  "my", "mz", "stress_top", "stress_bottom",
                                           "fx", "fy", "fz", "mx", NULL};

static const Field lane_fields[] = {
    TEXT_FIELD(LaneRow, name, "Its name"),
    TEXT_FIELD(LaneRow, elements, "Elements or groups, end to end, with commas between"),
    NUMBER_FIELD(LaneRow, offset_y, "m", "Level, and to the left as the lane runs", .fallback = "0"),
};

static const Field axle_fields[] = {
    TEXT_FIELD(AxleRow, train, "The train that it belongs to"),
    NUMBER_FIELD(AxleRow, distance, "m", "Behind the head of the train", .fallback = "0", .range = RANGE_NOT_NEGATIVE,
                 .maximum = 1e5),
    NUMBER_FIELD(AxleRow, load, "kN", "Down", .range = RANGE_NOT_NEGATIVE),
    NUMBER_FIELD(AxleRow, length, "m", "Over which the load is spread, from its distance back", .fallback = "0",
                 .range = RANGE_NOT_NEGATIVE, .maximum = 1e5),
};

static const Field traffic_fields[] = {
    TEXT_FIELD(TrafficRow, traffic, "Rows of the same name act together"),
    REFERENCE_FIELD(TrafficRow, lane, "lanes", "Where it stands"),
    NUMBER_FIELD(TrafficRow, uniform, "kN/m", "Down, wherever it makes the effect worse", .fallback = "0",
                 .range = RANGE_NOT_NEGATIVE),
    TEXT_FIELD(TrafficRow, train, "Of the axles table; put once, at its worst place", .optional = true),
    CHOICE_FIELD(TrafficRow, direction, directions, "Which way the train may run", .fallback = "both"),
    NUMBER_FIELD(TrafficRow, factor, "", "On this row's loads", .fallback = "1", .range = RANGE_NOT_NEGATIVE),
};

static const Field influence_fields[] = {
    TEXT_FIELD(InfluenceRow, name, "With traffic, it gives the load cases 'NAME max' and 'NAME min'"),
    REFERENCE_FIELD(InfluenceRow, stage, "stages", "The last, if empty", .optional = true),
    REFERENCE_FIELD(InfluenceRow, node, "nodes", "For a displacement", .optional = true),
    REFERENCE_FIELD(InfluenceRow, element, "elements", "For a section force or a stress", .optional = true),
    REFERENCE_FIELD(InfluenceRow, support, "supports", "For a reaction", .optional = true),
    NUMBER_FIELD(InfluenceRow, position, "", "Along the element: 0, 0.5 or 1", .optional = true),
    CHOICE_FIELD(InfluenceRow, effect, effect_names, "The result that the line is for"),
    TEXT_FIELD(InfluenceRow, traffic, "Of the traffic_loads table; if empty, nothing is placed", .optional = true),
};

const Table lane_table = TABLE("lanes", LaneRow, lane_fields, "Paths along which loads move");
const Table axle_table = TABLE("axles", AxleRow, axle_fields, "The loads of trains");
const Table traffic_load_table = TABLE("traffic_loads", TrafficRow, traffic_fields, "What may stand on each lane");
const Table influence_line_table =
    TABLE("influence_lines", InfluenceRow, influence_fields, "Effects to place traffic for");

static Status read_load(Work *work, const FrameRun *run, const TrafficRow *row, TrafficLoad *load) {
    *load = (TrafficLoad){.traffic = row->traffic,
                          .train = row->train,
                          .lane = row->lane,
                          .uniform = row->factor * row->uniform,
                          .one_way = row->direction == DIRECTION_FORWARD};
    Rows rows = case_rows(run->current, &axle_table);
    Suggestion suggestion = {.typed = row->train};
    for (int i = 0; row->train && i < rows.count; i++) {
        const AxleRow *axle = (const AxleRow *)rows.items + i;
        double length = axle->length > 1e-6 ? axle->length : 0;
        suggestion_offer(&suggestion, axle->train);
        if (name_equal(axle->train, row->train))
            PUSH(work, load->axles, load->axle_count,
                 (LaneLoad){axle->distance, axle->distance + length,
                            row->factor * axle->load / (length > 0 ? length : 1)});
    }
    if (row->train && load->axle_count == 0)
        return FAIL(work, STATUS_INVALID, "no row of axles has the train '%s'%s", row->train,
                    suggestion_text(&suggestion));
    if (load->axle_count > AXLE_LIMIT)
        return FAIL(work, STATUS_INVALID, "train '%s' has %d axles; the limit is %d", row->train, load->axle_count,
                    AXLE_LIMIT);
    return STATUS_OK;
}

static Status read_element_effect(Work *work, const FrameElement *element, const InfluenceRow *row, Effect *effect) {
    if (row->effect < NAMED_N || row->effect >= NAMED_FX)
        return FAIL(work, STATUS_INVALID, "an element's effect is n, vy, vz, t, my, mz, stress_top or stress_bottom");
    double position = isnan(row->position) && element->type != FRAME_BEAM ? 0.5 : row->position;
    if (position != 0 && position != 0.5 && position != 1)
        return FAIL(work, STATUS_INVALID, "the position along element '%s' must be 0, 0.5 or 1", element->name);
    bool stress = row->effect >= NAMED_STRESS;
    *effect = (Effect){stress ? EFFECT_STRESS : EFFECT_FORCE, row->element, (int)(2 * position),
                       row->effect - (stress ? NAMED_STRESS : NAMED_N)};
    bool axial_only = element->type != FRAME_BEAM && element->type != FRAME_SPRING;
    if (element->type == FRAME_RIGID ||
        (stress ? !element->section || element->section->point_count < 2 : axial_only && row->effect != NAMED_N))
        return FAIL(work, STATUS_INVALID, "element '%s' has no %s", element->name, effect_names[row->effect]);
    return STATUS_OK;
}

static Status read_effect(Work *work, const FrameRun *run, const InfluenceRow *row, Effect *effect) {
    if ((row->node >= 0) + (row->element >= 0) + (row->support >= 0) != 1)
        return FAIL(work, STATUS_INVALID, "give one of node, element and support");
    if (row->element >= 0)
        return read_element_effect(work, &run->model.elements[row->element], row, effect);
    if (!isnan(row->position))
        return FAIL(work, STATUS_INVALID, "only an element has a position");
    if (row->node >= 0) {
        *effect = (Effect){EFFECT_DISPLACEMENT, row->node, 0, row->effect - NAMED_UX};
        return row->effect < NAMED_N ? STATUS_OK
                                     : FAIL(work, STATUS_INVALID, "a node's effect is ux, uy, uz, rx, ry or rz");
    }
    if (row->effect < NAMED_FX && (row->effect < NAMED_MY || row->effect >= NAMED_STRESS))
        return FAIL(work, STATUS_INVALID, "a support's effect is fx, fy, fz, mx, my or mz");
    *effect = (Effect){EFFECT_REACTION, row->support, 0, row->effect - (row->effect < NAMED_FX ? NAMED_N : NAMED_FX)};
    return STATUS_OK;
}

static const char *unit_of(Effect effect) {
    if (effect.kind == EFFECT_STRESS)
        return "kN/m2";
    if (effect.kind == EFFECT_DISPLACEMENT)
        return effect.component < 3 ? "m" : "rad";
    return effect.component < 3 ? "kN" : "kN m";
}

static Status read_influence(Work *work, const FrameRun *run, const Traffic *traffic, const InfluenceRow *row,
                             Influence *influence) {
    *influence = (Influence){
        .name = row->name, .traffic = row->traffic, .effect_name = effect_names[row->effect], .stage = row->stage};
    TRY(read_effect(work, run, row, &influence->effect));
    influence->unit = unit_of(influence->effect);
    if (!row->traffic)
        return traffic->lane_count ? STATUS_OK : FAIL(work, STATUS_INVALID, "the model has no lanes");
    Suggestion suggestion = {.typed = row->traffic};
    for (int i = 0; i < traffic->load_count; i++) {
        if (name_equal(traffic->loads[i].traffic, row->traffic))
            return STATUS_OK;
        suggestion_offer(&suggestion, traffic->loads[i].traffic);
    }
    return FAIL(work, STATUS_INVALID, "no row of traffic_loads has the traffic '%s'%s", row->traffic,
                suggestion_text(&suggestion));
}

Status traffic_read(Work *work, FrameRun *run, Traffic *traffic) {
    Rows lanes = case_rows(run->current, &lane_table), loads = case_rows(run->current, &traffic_load_table);
    Rows lines = case_rows(run->current, &influence_line_table);
    if (lines.count > INFLUENCE_LIMIT)
        return FAIL(work, STATUS_INVALID, "influence_lines has %d rows; the limit is %d", lines.count, INFLUENCE_LIMIT);
    if ((double)lines.count * run->model.element_count > INFLUENCE_ELEMENT_LIMIT)
        return FAIL(work, STATUS_INVALID, "influence_lines has %d rows for %d elements; their product is limited to %d",
                    lines.count, run->model.element_count, INFLUENCE_ELEMENT_LIMIT);
    *traffic = (Traffic){.lane_count = lanes.count, .load_count = loads.count, .influence_count = lines.count};
    NEW(work, traffic->lanes, lanes.count + 1);
    NEW(work, traffic->loads, loads.count + 1);
    NEW(work, traffic->influences, lines.count + 1);
    for (int i = 0; i < lanes.count; i++) {
        const LaneRow *row = (const LaneRow *)lanes.items + i;
        LanePath *path = &traffic->lanes[i];
        *path = (LanePath){.name = row->name, .offset = row->offset_y};
        TRY_IN(work, frame_run_chain(work, run, row->elements, &path->elements, &path->reversed, &path->count),
               "lanes '%s'", row->name);
    }
    for (int i = 0; i < loads.count; i++) {
        const TrafficRow *row = (const TrafficRow *)loads.items + i;
        TRY_IN(work, read_load(work, run, row, &traffic->loads[i]), "traffic_loads '%s'", row->traffic);
    }
    for (int i = 0; i < lines.count; i++) {
        const InfluenceRow *row = (const InfluenceRow *)lines.items + i;
        TRY_IN(work, read_influence(work, run, traffic, row, &traffic->influences[i]), "influence_lines '%s'",
               row->name);
    }
    return STATUS_OK;
}
