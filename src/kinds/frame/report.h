// Load cases, combinations and envelopes, and the rows and pictures that come of them.
#pragma once

#include "kinds/frame/inputs.h"

enum { PART_TOTAL, PART_ELASTIC, PART_PRESTRESS, PART_CREEP, PART_CASE, PART_COUNT };

// A stage, load case or combination, ready to be written.
typedef struct Sheet {
    const char *load_case;                 // NULL for the stage itself
    const FrameResponse *part[PART_COUNT]; // NULL where it is zero
    double factor[PART_COUNT];
    const FrameState *state; // NULL if it was only added up
    bool controlled;
} Sheet;

// A load case of the present stage.
typedef struct Effect {
    const char *name;
    FrameResponse response;
    const FrameLoad *loads; // NULL unless it can be solved again together with others
    int load_count;
} Effect;

typedef struct Envelope Envelope;

typedef struct StageTrace StageTrace;

struct FrameReport {
    StageTrace *traces; // for the pictures
    int trace_count;
    const FrameAnalysis *const *analyses; // ends with NULL
    void **data;                          // of each
    FrameParts parts;
    bool has_parts;
    FrameResponse elastic, sum, combined;
    FrameState loaded;
    Effect *effects; // their room is used again in the next stage
    int effect_count, effect_room;
    const char **names; // of all load cases and combinations so far
    int name_count;
    Envelope *envelopes;
    int envelope_count;
    int *envelope_of;    // of each row of `envelopes`
    bool *envelope_used; // likewise
    int sequence;
    double largest_displacement, equilibrium_error;
};

extern const Table frame_stage_results, frame_node_results, frame_element_results, frame_stress_results,
    frame_reaction_results, frame_tendon_results, frame_tendon_summary_results, frame_cable_results,
    frame_section_results, frame_path_results, frame_envelope_results;

// load_cases.c
Status frame_report_begin(Work *work, FrameRun *run);
Status frame_report_stage(Work *work, FrameRun *run);
Status frame_report_combinations(Work *work, FrameRun *run);

// write_rows.c
Status frame_write_sheet(Work *work, FrameRun *run, const Sheet *sheet);

// write_details.c
Status frame_write_properties(Work *work, FrameRun *run);
Status frame_write_steel(Work *work, FrameRun *run, const Sheet *sheet);
Status frame_write_path(Work *work, FrameRun *run, const char *load_case, const FrameControl *control);

// A catenary's chord now, and its point at a share of its length, both from its first end.
void frame_cable_point(const FrameRun *run, const FrameState *state, int e, double share, double chord[3],
                       double point[3]);

// envelopes.c
Status frame_envelopes_begin(Work *work, FrameRun *run);
void frame_envelopes_take(FrameRun *run, const Sheet *sheet);
Status frame_envelopes_write(Work *work, FrameRun *run);

// figures.c: the first after each stage, the second after the last
Status frame_trace_stage(Work *work, FrameRun *run);
Status frame_draw(Work *work, FrameRun *run);

#define HEADING_FIELDS(Row) \
    TEXT_FIELD(Row, stage, "The stage"), \
        TEXT_FIELD(Row, load_case, "The load case or combination; NULL for the stage itself", .optional = true)

static inline const char *frame_stage_name(const FrameRun *run) {
    return run->model.stages[run->state.stage].name;
}

// Springs have one row, at 0.5; rigid links have none.
static inline bool frame_has_place(const FrameElement *element, int place) {
    return element->section || (element->type == FRAME_SPRING && place == 1);
}
