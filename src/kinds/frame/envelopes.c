// The least and the greatest of every result over chosen stages, load cases and combinations.
#include "base/text.h"
#include "kinds/frame/report.h"

typedef struct Extreme {
    double minimum, maximum;
    const char *minimum_from, *maximum_from; // NULL until the thing is there
} Extreme;

struct Envelope {
    const char *name;
    Extreme *extremes; // one for each value of a response
};

typedef struct ExtremeRow {
    const char *envelope, *item, *quantity, *minimum_from, *maximum_from;
    double position, minimum, maximum;
} ExtremeRow;

static const Field extreme_fields[] = {
    TEXT_FIELD(ExtremeRow, envelope, "The envelope"),
    TEXT_FIELD(ExtremeRow, item, "A node, element or support"),
    NUMBER_FIELD(ExtremeRow, position, "", "Along an element", .optional = true),
    TEXT_FIELD(ExtremeRow, quantity, "Named as its column, and in its unit; a support's moments end in _reaction"),
    NUMBER_FIELD(ExtremeRow, minimum, "", "The least"),
    TEXT_FIELD(ExtremeRow, minimum_from, "The load case, combination or stage that gives it"),
    NUMBER_FIELD(ExtremeRow, maximum, "", "The greatest"),
    TEXT_FIELD(ExtremeRow, maximum_from, "The load case, combination or stage that gives it"),
};
const Table frame_envelope_results =
    TABLE("envelope_results", ExtremeRow, extreme_fields, "The least and greatest totals");

Status frame_envelopes_begin(Work *work, FrameRun *run) {
    FrameReport *report = run->report;
    Rows rows = case_rows(run->current, &frame_envelopes);
    NEW(work, report->envelope_of, rows.count);
    NEW(work, report->envelope_used, rows.count);
    for (int k = 0; k < rows.count; k++) {
        const char *name = ((const EnvelopeRow *)rows.items)[k].envelope;
        int found = 0;
        while (found < report->envelope_count && !name_equal(report->envelopes[found].name, name))
            found++;
        report->envelope_of[k] = found;
        if (found < report->envelope_count)
            continue;
        PUSH(work, report->envelopes, report->envelope_count, (Envelope){.name = name});
        if (case_wants(run->current, &frame_envelope_results))
            NEW(work, report->envelopes[found].extremes, run->total.count);
    }
    return STATUS_OK;
}

static void widen(Extreme *extreme, Extreme by) {
    if (!extreme->minimum_from || by.minimum < extreme->minimum) {
        extreme->minimum = by.minimum;
        extreme->minimum_from = by.minimum_from;
    }
    if (!extreme->maximum_from || by.maximum > extreme->maximum) {
        extreme->maximum = by.maximum;
        extreme->maximum_from = by.maximum_from;
    }
}

static void take_values(Envelope *envelope, const FrameResponse *total, const double *values, int count,
                        const char *from) {
    for (int k = 0; k < count; k++)
        widen(&envelope->extremes[values - total->values + k], (Extreme){values[k], values[k], from, from});
}

// Only what is there in the stage counts.
static void take_total(const FrameRun *run, Envelope *envelope, const FrameResponse *total, const char *from) {
    const FrameState *state = &run->state;
    for (int n = 0; n < run->input->node_count; n++)
        if (state->nodes[n].active)
            take_values(envelope, total, total->displacement[n], 6, from);
    for (int s = 0; s < run->model.support_count; s++)
        if (state->supports[s].active)
            take_values(envelope, total, total->reaction[s], 6, from);
    for (int e = 0; e < run->input->element_count; e++) {
        const FrameElement *element = &run->elements[e];
        for (int place = 0; state->elements[e].active && place < FRAME_PLACES; place++) {
            if (frame_has_place(element, place))
                take_values(envelope, total, total->force[e][place], 6, from);
            if (element->section)
                take_values(envelope, total, frame_stresses(run->frame, total, e, place), element->section->point_count,
                            from);
        }
    }
}

void frame_envelopes_take(FrameRun *run, const Sheet *sheet) {
    FrameReport *report = run->report;
    Rows rows = case_rows(run->current, &frame_envelopes);
    for (int k = 0; k < rows.count; k++) {
        const EnvelopeRow *row = (const EnvelopeRow *)rows.items + k;
        if (row->stage >= 0 && row->stage != run->state.stage)
            continue;
        if (row->load_case ? !name_equal(row->load_case, sheet->load_case) : sheet->load_case != NULL)
            continue;
        Envelope *envelope = &report->envelopes[report->envelope_of[k]];
        report->envelope_used[k] = true;
        if (envelope->extremes)
            take_total(run, envelope, sheet->part[PART_TOTAL],
                       sheet->load_case ? sheet->load_case : frame_stage_name(run));
    }
}

static Status write_extremes(Work *work, FrameRun *run, ExtremeRow row, const Extreme *extremes,
                             const char *const *names) {
    for (int k = 0; names[k] && extremes[k].minimum_from; k++) {
        row.quantity = names[k];
        row.minimum = extremes[k].minimum;
        row.maximum = extremes[k].maximum;
        row.minimum_from = extremes[k].minimum_from;
        row.maximum_from = extremes[k].maximum_from;
        TRY(case_add_row(work, run->current, &frame_envelope_results, &row));
    }
    return STATUS_OK;
}

static Status write_element(Work *work, FrameRun *run, const Envelope *envelope, int e, int place) {
    static const char *const stresses[] = {"stress_top", "stress_bottom", "stress", NULL};
    const FrameResponse *layout = &run->total;
    ExtremeRow row = {.envelope = envelope->name, .item = run->elements[e].name, .position = place / 2.0};
    TRY(write_extremes(work, run, row, envelope->extremes + (layout->force[e][place] - layout->values),
                       frame_force_names));
    int count = run->elements[e].section ? run->elements[e].section->point_count : 0;
    if (count == 0)
        return STATUS_OK;
    const Extreme *points = envelope->extremes + (frame_stresses(run->frame, layout, e, place) - layout->values);
    Extreme edges[4] = {points[0], points[1]};
    for (int p = count > 2 ? 2 : 0; p < count; p++)
        widen(&edges[2], points[p]);
    return write_extremes(work, run, row, edges, stresses);
}

static Status write_envelope(Work *work, FrameRun *run, const Envelope *envelope) {
    static const char *const reactions[] = {"fx", "fy", "fz", "mx_reaction", "my_reaction", "mz_reaction", NULL};
    const FrameResponse *layout = &run->total;
    ExtremeRow row = {.envelope = envelope->name, .position = NAN};
    for (int n = 0; n < run->input->node_count; n++) {
        row.item = run->model.nodes[n].name;
        TRY(write_extremes(work, run, row, envelope->extremes + (layout->displacement[n] - layout->values),
                           frame_freedom_names));
    }
    for (int s = 0; s < run->model.support_count; s++) {
        row.item = run->model.supports[s].name;
        TRY(write_extremes(work, run, row, envelope->extremes + (layout->reaction[s] - layout->values), reactions));
    }
    for (int e = 0; e < run->input->element_count; e++)
        for (int place = 0; place < FRAME_PLACES; place++)
            TRY(write_element(work, run, envelope, e, place));
    return STATUS_OK;
}

Status frame_envelopes_write(Work *work, FrameRun *run) {
    const FrameReport *report = run->report;
    Rows rows = case_rows(run->current, &frame_envelopes);
    for (int k = 0; k < rows.count; k++) {
        const EnvelopeRow *row = (const EnvelopeRow *)rows.items + k;
        if (!report->envelope_used[k])
            return FAIL(work, STATUS_INVALID, "envelope '%s': there is no load case or combination '%s'%s",
                        row->envelope, row->load_case, row->stage < 0 ? "" : " in its stage");
    }
    for (int k = 0; k < report->envelope_count; k++)
        if (report->envelopes[k].extremes)
            TRY(write_envelope(work, run, &report->envelopes[k]));
    return STATUS_OK;
}
