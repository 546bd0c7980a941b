// A model's rows in memory, read from the live tables or from a study's frozen copy.
#pragma once

#include "base/hash.h"
#include "store/db.h"
#include "store/value.h"

typedef enum Role { ROLE_PARAMETER, ROLE_RESULT, ROLE_CHECK } Role;

extern const char *const role_names[];

// A check's column is its name after this, and holds its utilisation.
#define CHECK_PREFIX "check_"

// A column of a study.
typedef struct Column {
    const char *name;
    Role role;
    bool is_text, built_in;
    const char *unit;       // of a check's two sides, not of its column
    Datum constant;         // a parameter's value, unless a case sets it
    const char *expression; // or what gives it; and a user's result or check
    const char *scale;      // of a user's check
    const char *source, *meaning;
} Column;

typedef struct ModelTable {
    const char *name;
    Grid rows; // without the `model` column
} ModelTable;

typedef struct Model {
    const char *name, *note;
    const Kind *kind;
    ModelTable *tables; // those with rows, in name order
    int table_count;
    Column *columns; // parameters, then results, then checks
    int column_count, parameter_count;
    char hash[HASH_TEXT_SIZE];
} Model;

// Rows of name, kind and note.
Status model_list(Work *work, Database *db, Grid *models);

// The tables that hold the rows of models, in name order.
Status model_table_names(Work *work, Database *db, const char ***names, int *count);

// The rows and their hash, but not the columns.
Status model_read_rows(Work *work, Database *db, const char *name, Model *model);

// The rows and the columns.
Status model_read(Work *work, Database *db, const char *name, Model *model);

// Merges the kind's parameters, results and checks with the model's own.
Status model_define_columns(Work *work, Model *model);

// Adds a result after the others.
Status model_add_result(Work *work, Model *model, Column result);

// SHA-256 of the kind and every filled cell but the notes and sources. A column added to a table later leaves it as it
// is.
void model_hash(Model *model);

// An empty grid if the model has no rows there.
Grid model_rows(const Model *model, const char *table);

// The index of a column, or -1.
int model_column(const Model *model, const char *name);

// The index of a parameter, or a refusal that suggests the nearest.
Status model_parameter(Work *work, const Model *model, const char *name, int *index);

// Whether the kind takes only whole numbers for the parameter.
bool parameter_is_whole(const Model *model, int parameter);

// Where the kind offers choices, refuses any other text, and gives the choice as the kind spells it.
Status parameter_check_text(Work *work, const Model *model, int parameter, const char **text);

// The unit of the values in a study's column.
static inline const char *column_unit(const Column *column) {
    return column->role == ROLE_CHECK ? "" : column->unit;
}

// The name as the user wrote it: a check's without its prefix.
static inline const char *column_title(const Column *column) {
    return column->name + (column->role == ROLE_CHECK ? sizeof CHECK_PREFIX - 1 : 0);
}

// What a cell's text is. `unit` is what follows the number of a CELL_QUANTITY.
typedef enum CellForm { CELL_QUANTITY, CELL_LITERAL, CELL_EXPRESSION } CellForm;

typedef struct CellText {
    CellForm form;
    double number;
    const char *text; // the unit, the literal or the expression
} CellText;

Status cell_classify(Work *work, const char *text, bool is_text, CellText *cell);

// The index of a choice, or a refusal that lists them.
Status field_choice(Work *work, const Field *field, const char *text, int *choice);
