// One case of the frame kind, as its further analyses (modes, influence lines, time history) see it.
//
// An analysis has a header, listed in kinds/frame/analyses.h, that defines these for its NAME:
//   FRAME_NAME_INPUTS, FRAME_NAME_OUTPUTS    "&table, &table,"; they follow the frame's own tables
//   const FrameAnalysis frame_NAME_analysis
// Its tables may refer to "nodes", "elements", "supports", "sections", "materials", "stages" and "load_cases". The row
// of a node, element, support or stage has the same index in the FrameModel, which may hold more after them.
#pragma once

#include "solvers/frame/frame.h"
#include "store/kind.h"

typedef struct FrameReport FrameReport;

typedef struct FrameRun {
    Case *current;
    FrameModel model;       // with no rows in `stages`, it has one stage
    FrameElement *elements; // the model's; `prepare` may set their `law`, and their `spring` stiffness
    const char **groups;    // of each element, or NULL
    Frame *frame;           // NULL during `prepare`
    FrameState state;       // as the stage just solved leaves it: copy it before changing it
    FrameResponse total;    // of `state`
    void **kept;            // one pointer for the dynamic analyses, kept with case_cache(current)->work; NULL at first
    FrameReport *report;
    struct FrameInput *input;
} FrameRun;

// Any of these may be NULL. `data` is the analysis's own, NULL at first.
typedef struct FrameAnalysis {
    Status (*prepare)(Work *work, FrameRun *run, void **data);
    // After each stage and its load cases, before its combinations. The stage is run->state.stage.
    Status (*stage)(Work *work, FrameRun *run, void *data);
    // For each stage (load_case NULL), load case and combination, as it is reported, with the stage's own share in.
    Status (*observe)(Work *work, FrameRun *run, void *data, const char *load_case, const FrameResponse *total);
    Status (*finish)(Work *work, FrameRun *run, void *data);
} FrameAnalysis;

// Whether a row's `stage` reference means the stage just solved; -1 is the last.
static inline bool frame_run_is_at(const FrameRun *run, int stage) {
    return run->state.stage == (stage < 0 ? run->model.stage_count - 1 : stage);
}

// Reports `effect`, the change from the stage's state, as the load case `name`: its rows are written, and combinations
// and envelopes can name it. `effect` is copied; `name` must last. A name that is taken is refused.
Status frame_run_report(Work *work, FrameRun *run, const char *name, const FrameResponse *effect);

// The loads of a row of `load_cases`.
const FrameLoad *frame_run_case_loads(const FrameRun *run, int load_case, int *count);

// Solves the loads on the stage's state, nonlinearly if the model is, and reports them likewise.
Status frame_run_loads(Work *work, FrameRun *run, const char *name, const FrameLoad *loads, int load_count);
