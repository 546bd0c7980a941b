// The seam between the database and the mechanics. A kind lists what it reads and writes, and solves one case.
#pragma once

#include "base/work.h"
#include "store/field.h"

typedef struct Case Case;

typedef enum CheckSense { CHECK_AT_MOST, CHECK_AT_LEAST } CheckSense;

typedef struct KindCheck {
    const char *name, *unit;
    CheckSense sense;
    const char *meaning;
} KindCheck;

typedef struct Kind {
    const char *name;
    const char *summary;     // one line
    const char *method;      // for the calculation sheet: plain paragraphs, with the equations, assumptions and source
    const Table *parameters; // each has a fallback or is optional; a model may add its own. May be NULL.
    const Table *results;    // the summary: numbers, integers, texts and choices. May be NULL.
    const Table *const *inputs;  // ends with NULL; a table comes after those that generators for it may read
    const Table *const *outputs; // ends with NULL
    const KindCheck *checks;
    int check_count;
    // `parameters` and `results` are the structs of those tables; results start absent. Every cell has been
    // evaluated, converted, range-checked and looked up. The arena of `work` is reset after the case.
    Status (*solve)(Work *work, Case *current, const void *parameters, void *results);
} Kind;

// ---- Inputs

Rows case_rows(const Case *current, const Table *input);

// The index of the row of that name, without case, or -1.
int case_find(const Case *current, const Table *input, const char *name);

typedef struct GroundRecord {
    double step;                // s
    const double *acceleration; // m/s2
    int count;
} GroundRecord;

// A row of the `records` table.
Status case_record(Work *work, Case *current, const char *name, GroundRecord *record);

// Memory that lasts from case to case of one study in one worker, for what is prepared once. No bit of an answer may
// depend on whether it was there.
typedef struct KindCache {
    Work work;
    void *data; // NULL at first
} KindCache;

KindCache *case_cache(Case *current);

// ---- Outputs

// False when the study keeps summaries only and no result or check of the user's reads the table.
bool case_wants(const Case *current, const Table *output);

// Copies the struct, but not the texts and series it points to: they must last as long as the case's arena.
// Does nothing when the table is not wanted.
Status case_add_row(Work *work, Case *current, const Table *output, const void *row);

// Applies kind->checks[check] at one place, such as a load case (or NULL); the summary keeps the worst. A check that
// is never applied is NULL, and holds. The utilisation is value / limit, or limit / value for CHECK_AT_LEAST. Where
// the limit may be zero, give a positive `scale`: it is then 1 + excess / scale. Otherwise give 0.
Status case_check(Work *work, Case *current, int check, const char *place, double value, double limit, double scale);

// ---- Pictures, for the calculation sheet

typedef enum CurveStyle { CURVE_LINE, CURVE_DASHED, CURVE_FAINT, CURVE_POINTS } CurveStyle;

typedef struct Curve {
    const char *label; // for the legend, or NULL
    CurveStyle style;
    const double *x, *y; // a NAN lifts the pen
    int count;
} Curve;

typedef struct Figure {
    const char *title;
    const char *x_label, *y_label; // with units: "Moment (kN m)"
    bool same_scale;               // a drawing, not a graph
    bool y_down;
    Curve *curves; // filled by case_add_curve
    int curve_count;
} Figure;

bool case_wants_figures(const Case *current);

// A curve goes to the last figure; its points are copied. Up to eight labelled curves a figure stay legible.
Status case_add_figure(Work *work, Case *current, Figure figure);
Status case_add_curve(Work *work, Case *current, Curve curve);
