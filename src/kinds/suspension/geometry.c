// The bridge, from the parameters and the rows of hanger_stations.
#include "kinds/suspension/run.h"

#include "base/numbers.h"

#include <math.h>

typedef struct Outline {
    double x[SUPPORT_COUNT], z[SUPPORT_COUNT];
    int panels[SPAN_COUNT];
} Outline;

static Outline outline_of(const SuspensionParameters *given) {
    double slope = given->backstay_span > 0 ? given->backstay_drop / given->backstay_span : 0.75;
    double right_drop = given_or(given->backstay_drop_right, slope * given->backstay_span_right);
    double right_x = given->main_span + given->side_span_right, right_z = given->tower_rise - given->side_drop_right;
    return (Outline){
        .x = {-given->side_span - given->backstay_span, -given->side_span, 0, given->main_span, right_x,
              right_x + given->backstay_span_right},
        .z = {-given->side_drop - given->backstay_drop, -given->side_drop, 0, given->tower_rise, right_z,
              right_z - right_drop},
        .panels = {1, given->side_panels, given->main_panels, given->side_panels_right, 1},
    };
}

// Takes the span's rows of hanger_stations in place of its equal panels. A block's weight may be left NAN.
static Status place_listed(Work *work, const SuspensionRun *run, SpanId id, Span *span) {
    Rows rows = case_rows(run->current, &hanger_stations);
    const HangerRow *row = rows.items;
    const Station *start = span->stations, *end = start + span->panels;
    for (int k = 0, i = 1; k < rows.count; k++, row++) {
        if (row->span != id)
            continue;
        Station *station = &span->stations[i++];
        station->x = start->x + row->distance;
        station->block_weight = row->block_weight;
        station->hanger_stiffness = run->given->hanger_modulus * given_or(row->area, run->given->hanger_area);
        station->hanger_length = row->length;
        if (fmin(station->x - station[-1].x, end->x - station->x) < 1e-5 * (end->x - start->x))
            return FAIL(work, STATUS_INVALID,
                        "hanger_stations: the hanger at %g m of the span '%s' must lie beyond the row before it and "
                        "short of the span's end, %g m",
                        row->distance, bridge_span_names[id], end->x - start->x);
    }
    return STATUS_OK;
}

static int count_listed(const SuspensionRun *run, SpanId id) {
    Rows rows = case_rows(run->current, &hanger_stations);
    int count = 0;
    for (int k = 0; k < rows.count; k++)
        count += ((const HangerRow *)rows.items)[k].span == id;
    return count;
}

static Status read_span(Work *work, SuspensionRun *run, const Outline *outline, SpanId id) {
    const SuspensionParameters *given = run->given;
    Span *span = &run->bridge.spans[id];
    double length = outline->x[id + 1] - outline->x[id];
    int listed = count_listed(run, id);
    if (listed && (length == 0 || id == SPAN_LEFT_BACKSTAY || id == SPAN_RIGHT_BACKSTAY))
        return FAIL(work, STATUS_INVALID, "hanger_stations: the span '%s' %s", bridge_span_names[id],
                    length == 0 ? "has no length" : "has no girder to hang");
    if (listed >= PANEL_LIMIT)
        return FAIL(work, STATUS_INVALID, "hanger_stations: the span '%s' has %d panels; the limit is %d",
                    bridge_span_names[id], listed + 1, PANEL_LIMIT);
    if (length == 0)
        return STATUS_OK;
    int panels = span->panels = listed ? listed + 1 : outline->panels[id];
    span->girder_ei = id == SPAN_MAIN ? given->girder_ei : given->side_girder_ei;
    NEW(work, span->stations, panels + 1);
    span->stations[0] = (Station){.x = outline->x[id], .z = outline->z[id]};
    span->stations[panels] = (Station){.x = outline->x[id + 1], .z = outline->z[id + 1]};
    for (int i = 1; i < panels; i++)
        span->stations[i] = (Station){.x = outline->x[id] + length * i / panels,
                                      .block_weight = NAN,
                                      .hanger_stiffness = given->hanger_modulus * given->hanger_area,
                                      .hanger_length = NAN};
    TRY(place_listed(work, run, id, span));
    double weight = id == SPAN_MAIN ? given->girder_weight : given->side_girder_weight;
    for (Station *station = span->stations + 1; station < span->stations + panels; station++) {
        station->block_weight = given_or(station->block_weight, weight * tributary_length(station));
        station->dead_load = station->block_weight + given->surfacing * tributary_length(station);
    }
    return STATUS_OK;
}

Status suspension_read_bridge(Work *work, SuspensionRun *run) {
    const SuspensionParameters *given = run->given;
    if ((given->side_span == 0 && given->backstay_span > 0) ||
        (given->side_span_right == 0 && given->backstay_span_right > 0))
        return FAIL(work, STATUS_INVALID,
                    "a backstay needs a side span before it; a cable straight from tower to anchorage is a side span "
                    "with side_panels = 1");
    double tower = given_or(given->tower_stiffness, INFINITY);
    run->bridge = (Bridge){
        .sag = given->sag,
        .cable_stiffness = given->cable_modulus * given->cable_area,
        .cable_weight = given->cable_weight,
        .hanger_weight = given->hanger_weight,
        .expansion = given->expansion,
        .deck_z = -given->deck_drop,
        .hanger_min = given->hanger_min,
        .camber = given->camber,
        .tower_stiffness =
            {[SUPPORT_LEFT_TOWER] = tower, [SUPPORT_RIGHT_TOWER] = given_or(given->tower_stiffness_right, tower)},
    };
    Outline outline = outline_of(given);
    for (SpanId id = 0; id < SPAN_COUNT; id++)
        TRY(read_span(work, run, &outline, id));
    return STATUS_OK;
}
