// Making cases: every listed case, at every point of the grid, at every sample.
#pragma once

#include "formats/values.h"
#include "store/case_adder.h"
#include "store/cases.h"
#include "store/query.h"
#include "study/sampling.h"

typedef struct Axis {
    int parameter;
    Values values;
} Axis;

typedef struct Sweep {
    const char *model, *study;
    const Setting *settings; // PARAM=VALUES
    int setting_count;
    const char *list_name, *list_text; // a CSV file of cases, or NULL
    char decimal;
    Sampling sampling;
    int64_t sample_count;
    uint64_t seed;
    bool sets_keep;
    Keep keep;
} Sweep;

typedef struct SweepReport {
    Study *study;
    int64_t added, repeated, empty_cells;
    ModelState model_state;
    const Axis *axes;
    int axis_count;
} SweepReport;

// Inside the caller's transaction.
Status sweep_add(Work *work, Database *db, const Sweep *sweep, SweepReport *report);

// The study of that name if there is one, and the model that its cases are for: its frozen one, or else the live one.
Status sweep_find_model(Work *work, Database *db, const char *study_name, const char *model_name, Study **study,
                        Model *model);

Status sweep_read_axes(Work *work, const Model *model, const Setting *settings, int count, Axis **axes);
