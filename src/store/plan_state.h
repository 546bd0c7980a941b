// The inside of a Plan, shared by the plan_*.c files and case.c.
#pragma once

#include "store/plan.h"
#include "store/sandbox.h"

// A model cell: empty, a constant, or a formula.
typedef struct Cell {
    Datum constant;
    const char *unit; // typed after the constant, where only its row can tell what it should be
    Formula *formula;
} Cell;

typedef struct Generator {
    const char *name;
    Formula *formula;
    int *fields; // that each of its columns fills
} Generator;

typedef struct RowOrigin {
    const Generator *generator; // or NULL for a written row
    int number;                 // from 1
} RowOrigin;

typedef struct Input {
    RowSet *set;
    Work memory;
    Cell *cells; // the written rows, by row and field
    int written_count;
    Cell *fallbacks; // by field
    int *targets;    // by field: the input that a reference points into
    int name_field;  // or -1
    Generator *generators;
    int generator_count;
    Formula **formulas; // all that the rows depend on
    int formula_count;
    RowOrigin *origins;
    uint64_t built_at, linked_at; // cases; 0 when it has to be done again
} Input;

enum { LONGEST_TEXT_VALUE = 255 };

// How a column gets its value.
typedef struct Rule {
    const Field *field; // the kind's parameter or result
    Formula *formula;   // a derived parameter, a user's result, or a user's true-or-false check
    Cell sides[2], scale;
    const char *relation, *unit; // of a user's comparison
    char *text;                  // room for a text value
    bool in_place;               // a parameter whose variable has passed its checks, and is in the kind's struct
    bool failed;                 // a check, in this case
} Rule;

typedef struct CachedRecord {
    const char *name;
    GroundRecord record;
    char hash[HASH_TEXT_SIZE];
} CachedRecord;

struct Case {
    Plan *plan;
};

struct Plan {
    const Model *model;
    Sandbox sandbox; // its sets are the inputs, then the outputs
    Rule *rules;     // by column
    Input *inputs;
    int input_count;
    int *check_columns; // by the kind's checks; -1 for one that is newer than the study
    // Columns, and inputs as column_count + their index, each after all that it reads.
    int *order, order_count, before_solving;
    void *parameters, *results; // the kind's structs
    Hash model_hash, case_hash;
    bool reads_records;

    RecordSource record_source;
    Work record_memory;
    CachedRecord *records;
    int record_count;
    KindCache cache;

    // The case in hand.
    Case current;
    Work scratch, kept; // the solver's arena; and that of the outputs, which the solver cannot rewind
    Detail detail;
    Datum *values;
    size_t output_bytes;
    Figure *figures;
    int figure_count;
};

// ---- plan_prepare.c
Status cell_prepare(Work *work, Sandbox *sandbox, const char *text, bool is_text, const char *unit, Cell *cell);

// ---- plan_solve.c
Status cell_datum(Work *work, Sandbox *sandbox, const Cell *cell, bool is_text, Datum *datum);

// ---- plan_inputs.c, plan_rows.c
Status input_prepare(Work *work, Plan *plan, Input *input);
Status input_build(Work *work, Plan *plan, Input *input);
Status input_link(Work *work, Plan *plan, Input *input);

// ---- case.c
Status plan_record(Work *work, Plan *plan, const char *name, const CachedRecord **record);
Status plan_apply_check(Work *work, Plan *plan, int column, const char *place, double value, const char *relation,
                        double bound, double scale);
