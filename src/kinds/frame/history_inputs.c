// The ground motions, node forces and gauges of a time history.
#include "kinds/frame/dynamics_case.h"

#include <stdlib.h>

typedef struct MotionRow {
    int time_history, motion;
    double direction[3];
} MotionRow;

static const Field motion_fields[] = {
    REFERENCE_FIELD(MotionRow, time_history, "time_histories", "That it belongs to"),
    REFERENCE_FIELD(MotionRow, motion, "motions", "The ground's acceleration"),
    DIRECTION_FIELDS(MotionRow),
};
const Table history_motions_table =
    TABLE("history_motions", MotionRow, motion_fields, "Further components of ground motion");

typedef struct ForceRow {
    int time_history, node;
    double time, fx, fy, fz, mx, my, mz;
} ForceRow;

static const Field force_fields[] = {
    REFERENCE_FIELD(ForceRow, time_history, "time_histories", "That it belongs to"),
    REFERENCE_FIELD(ForceRow, node, "nodes", "That it acts on"),
    NUMBER_FIELD(ForceRow, time, "s", "When it has these values", .range = RANGE_NOT_NEGATIVE),
    NUMBER_FIELD(ForceRow, fx, "kN", "Along x", .fallback = "0"),
    NUMBER_FIELD(ForceRow, fy, "kN", "Along y", .fallback = "0"),
    NUMBER_FIELD(ForceRow, fz, "kN", "Along z", .fallback = "0"),
    NUMBER_FIELD(ForceRow, mx, "kN m", "About x", .fallback = "0"),
    NUMBER_FIELD(ForceRow, my, "kN m", "About y", .fallback = "0"),
    NUMBER_FIELD(ForceRow, mz, "kN m", "About z", .fallback = "0"),
};
const Table history_forces_table = TABLE("history_forces", ForceRow, force_fields, "Forces that vary in time");

enum { FIRST_VELOCITY = 6, FIRST_ACCELERATION = 9, FIRST_FORCE = 12, FIRST_REACTION = 18 };

// A support's my and mz share their names with an element's.
static const char *const quantity_names[] = {"ux",
                                             "uy",
                                             "uz",
                                             "rx",
                                             "ry",
                                             "rz",
                                             "velocity_x",
                                             "velocity_y",
                                             "velocity_z",
                                             "acceleration_x",
                                             "acceleration_y",
                                             "acceleration_z",
                                             "n",
                                             "vy",
                                             "vz",
                                             "t",
                                             "my",
                                             "mz",
                                             "fx",
                                             "fy",
                                             "fz",
                                             "mx",
                                             NULL};

typedef struct GaugeRow {
    const char *name;
    int time_history, node, relative_to, element, support, quantity;
    double position;
} GaugeRow;

static const Field gauge_fields[] = {
    TEXT_FIELD(GaugeRow, name, "Its name"),
    REFERENCE_FIELD(GaugeRow, time_history, "time_histories", "All, if empty", .optional = true),
    REFERENCE_FIELD(GaugeRow, node, "nodes", "For a movement", .optional = true),
    REFERENCE_FIELD(GaugeRow, relative_to, "nodes", "A node whose movement is taken away", .optional = true),
    REFERENCE_FIELD(GaugeRow, element, "elements", "For a section force", .optional = true),
    NUMBER_FIELD(GaugeRow, position, "", "Along the element: 0, 0.5 or 1", .fallback = "0", .range = RANGE_FRACTION),
    REFERENCE_FIELD(GaugeRow, support, "supports", "For a reaction", .optional = true),
    CHOICE_FIELD(GaugeRow, quantity, quantity_names, "What is followed"),
};
const Table gauges_table = TABLE("gauges", GaugeRow, gauge_fields, "Quantities that time histories follow");

const char *gauge_unit(const Gauge *gauge) {
    static const char *const units[][2] = {[GAUGE_DISPLACEMENT] = {"m", "rad"},
                                           [GAUGE_VELOCITY] = {"m/s"},
                                           [GAUGE_ACCELERATION] = {"m/s2"},
                                           [GAUGE_FORCE] = {"kN", "kN m"},
                                           [GAUGE_REACTION] = {"kN", "kN m"}};
    return units[gauge->kind][gauge->component / 3];
}

static Status motion_cache(Work *work, const FrameRun *run, MotionCache **cache) {
    if (!*run->kept)
        *run->kept = arena_alloc(&case_cache(run->current)->work.arena, 1, sizeof **cache);
    *cache = *run->kept;
    return *cache ? STATUS_OK : OUT_OF_MEMORY(work);
}

Status history_add_shaking(Work *work, FrameRun *run, int motion, const double direction[3], History *history) {
    MotionCache *cache;
    GroundRecord record;
    TRY(dynamics_check_direction(work, run, direction));
    TRY(motion_cache(work, run, &cache));
    TRY(motion_of_row(work, run->current, cache, motion, &record));
    const GroundShaking shaking = {{.values = record.acceleration, .step = record.step, .count = record.count},
                                   {direction[0], direction[1], direction[2]}};
    PUSH(work, history->shakings, history->shaking_count, shaking);
    return STATUS_OK;
}

static int compare_forces(const void *a, const void *b) {
    const ForceRow *first = a, *second = b;
    if (first->node != second->node)
        return first->node - second->node;
    return (first->time > second->time) - (first->time < second->time);
}

// The `count` rows are one node's, in order of time.
static Status add_node_forces(Work *work, const FrameRun *run, const ForceRow *rows, int count, History *history) {
    const char *node = run->model.nodes[rows->node].name;
    double *times, *values;
    if (!run->state.nodes[rows->node].active)
        return FAIL(work, STATUS_INVALID, "history_forces: node '%s' is not there in this stage", node);
    if (count < 2)
        return FAIL(work, STATUS_INVALID, "history_forces: node '%s' needs two times or more", node);
    NEW(work, times, count);
    NEW(work, values, 6 * (size_t)count);
    bool used[6] = {false};
    for (int k = 0; k < count; k++) {
        const double force[6] = {rows[k].fx, rows[k].fy, rows[k].fz, rows[k].mx, rows[k].my, rows[k].mz};
        times[k] = rows[k].time;
        if (k > 0 && times[k] == times[k - 1])
            return FAIL(work, STATUS_INVALID, "history_forces: node '%s' has two rows at %g s", node, times[k]);
        for (int i = 0; i < 6; i++) {
            values[(size_t)i * count + k] = force[i];
            used[i] = used[i] || force[i] != 0;
        }
    }
    for (int i = 0; i < 6; i++)
        if (used[i] || i == 0)
            PUSH(work, history->forces, history->force_count,
                 (NodeForce){{.values = values + (size_t)i * count, .times = times, .count = count}, rows->node, i});
    return STATUS_OK;
}

static Status read_forces(Work *work, const FrameRun *run, int index, History *history) {
    const Rows rows = case_rows(run->current, &history_forces_table);
    const ForceRow *all = rows.items;
    ForceRow *own;
    int count = 0;
    NEW(work, own, rows.count);
    for (int i = 0; i < rows.count; i++)
        if (all[i].time_history == index)
            own[count++] = all[i];
    qsort(own, count, sizeof *own, compare_forces);
    for (int first = 0, end = 0; first < count; first = end) {
        while (end < count && own[end].node == own[first].node)
            end++;
        TRY(add_node_forces(work, run, own + first, end - first, history));
    }
    return STATUS_OK;
}

static Status read_gauge(Work *work, const GaugeRow *row, Gauge *gauge) {
    const int quantity = row->quantity;
    const bool shared = quantity == FIRST_FORCE + FRAME_MY || quantity == FIRST_FORCE + FRAME_MZ;
    *gauge = (Gauge){.name = row->name, .relative_to = row->relative_to, .place = (int)(2 * row->position)};
    if ((row->node >= 0) + (row->element >= 0) + (row->support >= 0) != 1)
        return FAIL(work, STATUS_INVALID, "give one of node, element and support");
    if (gauge->place != 2 * row->position)
        return FAIL(work, STATUS_INVALID, "the position must be 0, 0.5 or 1");
    if (row->position != 0 && row->element < 0)
        return FAIL(work, STATUS_INVALID, "a position needs an element");
    if (row->relative_to >= 0 && row->node < 0)
        return FAIL(work, STATUS_INVALID, "relative_to needs a node");
    if (quantity < FIRST_FORCE) {
        gauge->kind = quantity < FIRST_VELOCITY       ? GAUGE_DISPLACEMENT
                      : quantity < FIRST_ACCELERATION ? GAUGE_VELOCITY
                                                      : GAUGE_ACCELERATION;
        gauge->component = quantity < FIRST_VELOCITY ? quantity : quantity % 3;
        gauge->target = row->node;
    } else {
        gauge->kind = quantity >= FIRST_REACTION || (shared && row->support >= 0) ? GAUGE_REACTION : GAUGE_FORCE;
        gauge->component = quantity % 6;
        gauge->target = gauge->kind == GAUGE_FORCE ? row->element : row->support;
    }
    if (gauge->target < 0)
        return FAIL(work, STATUS_INVALID, "the quantity %s is that of %s", quantity_names[quantity],
                    gauge->kind == GAUGE_FORCE      ? "an element"
                    : gauge->kind == GAUGE_REACTION ? "a support"
                                                    : "a node");
    return STATUS_OK;
}

Status history_read_inputs(Work *work, FrameRun *run, int index, History *history) {
    const Rows motions = case_rows(run->current, &history_motions_table),
               gauges = case_rows(run->current, &gauges_table);
    for (int i = 0; i < motions.count; i++) {
        const MotionRow *row = (const MotionRow *)motions.items + i;
        if (row->time_history == index)
            TRY_IN(work, history_add_shaking(work, run, row->motion, row->direction, history), "history_motions row %d",
                   i + 1);
    }
    NEW(work, history->gauges, gauges.count);
    for (int i = 0; i < gauges.count; i++) {
        const GaugeRow *row = (const GaugeRow *)gauges.items + i;
        if (row->time_history < 0 || row->time_history == index)
            TRY_IN(work, read_gauge(work, row, &history->gauges[history->gauge_count++]), "gauge '%s'", row->name);
    }
    return read_forces(work, run, index, history);
}
