// What the kinds know of their tables, looked up by name and written into the file.
#pragma once

#include "store/db.h"

// A row of check_results.
typedef struct CheckRow {
    const char *name, *place;
    double value;
    const char *relation;
    double bound;
    const char *unit;
    double utilisation;
    int ok;
} CheckRow;

extern const Table check_table;

// A kind's output tables in turn, check_table last; NULL past that.
const Table *kind_output(const Kind *kind, int index);
int kind_output_count(const Kind *kind);
int kind_input_count(const Kind *kind);

// NULL when there is none of that name. `table` may be NULL.
const Field *table_field(const Table *table, const char *name);
const Table *kind_input_named(const Kind *kind, const char *name);

Status kind_named(Work *work, const Edition *edition, const char *name, const Kind **kind);

// Whether a user writes models in the table, or some kind writes results to it.
bool is_model_table(const Edition *edition, const char *name);
bool is_result_table(const Edition *edition, const char *name);

Status dictionary_write(Work *work, Database *db);
