// Where a model's expressions and SELECTs run: an empty in-memory database that sees only the case in hand, can write
// nothing, and has bounds on its work.
#pragma once

#include "store/model.h"
#include "store/row_set.h"
#include "store/sql.h"

// A parameter or a result, by its column's index.
typedef struct Variable {
    Datum datum;
    uint64_t changed_at; // the case in which it last took a new value
    bool is_read;        // by some formula
} Variable;

// A prepared expression. Equal texts share one.
typedef struct Formula {
    const char *text;
    sqlite3_stmt *statement;
    int *variables, *sets; // that it reads, by index
    int variable_count, set_count;
    int lone_variable; // when it is nothing but one variable; else -1
    bool is_number;
    uint64_t evaluated_at;
    Value value;
    struct Formula *next;  // in its bucket
    const void *listed_by; // the last input that took it into its list
} Formula;

enum { FORMULA_BUCKETS = 4096 };

typedef struct Sandbox {
    Database db;
    const Model *model;
    Variable *variables;
    RowSet *sets;
    int set_count;
    uint64_t now; // counts cases, from 1
    Budget budget;
    Formula *formulas[FORMULA_BUCKETS];
    bool *sets_read; // by the statement being prepared
    char denied[64]; // the function that it may not use
} Sandbox;

// The caller fills in the model, the variables and the sets first.
Status sandbox_open(Work *work, Sandbox *sandbox);
void sandbox_close(Sandbox *sandbox);

// `is_number` says that it gives one number, and not a text or rows.
Status formula_prepare(Work *work, Sandbox *sandbox, const char *text, bool is_number, Formula **formula);

// Whether nothing that it reads has changed after that case.
bool formula_unchanged_since(const Sandbox *sandbox, const Formula *formula, uint64_t time);

// Its one value, which may be NULL. A text lasts until it is next evaluated.
Status formula_value(Work *work, Sandbox *sandbox, Formula *formula, Value *value);

// The same, and it must be a finite number.
Status formula_number(Work *work, Sandbox *sandbox, Formula *formula, double *number);

// Binds the variables, for stepping through the rows with sql_next.
void formula_start(Sandbox *sandbox, Formula *formula);

// In sandbox_functions.c: arithmetic that fails in words where SQL's gives NULL.
int sandbox_add_functions(sqlite3 *handle);

// In sandbox_rewrite.c: the statement to prepare for the formula's text. Fills in its variables.
Status sandbox_rewrite(Work *work, const Model *model, Formula *formula, const char **sql);
