// The evaluated rows of one table for the case in hand: C structs to the kind, and a table to the user's SELECTs.
#pragma once

#include "store/field.h"
#include "store/value.h"

typedef struct RowIndex RowIndex;

typedef struct RowSet {
    const Table *table;
    Work *memory; // holds the rows and their indexes
    char *items;
    int count;
    const char **references; // inputs only: for each row and field, the name that a reference gives
    RowIndex **indexes;      // by field, made when first needed
    uint64_t changed_at;     // the case in which the rows were last made
    bool is_read;            // by some SELECT of the model's
} RowSet;

static inline void *row_set_item(const RowSet *set, int row) {
    return set->items + (size_t)row * set->table->row_size;
}

// Forgets the rows. The owner resets `memory`.
void row_set_clear(RowSet *set);

Status row_set_append(Work *work, RowSet *set, const void *item);

// The text of a text, choice or reference; NULL when absent, and for other fields.
const char *row_set_text(const RowSet *set, int row, int field);

Status row_set_index(Work *work, RowSet *set, int field);

// The first row after `after` (-1 to start) that has that text in an indexed field, or -1.
int row_set_find(const RowSet *set, int field, const char *text, int after);

// Makes the set a table of its own name in the connection.
struct sqlite3;
int row_set_expose(struct sqlite3 *handle, RowSet *set);

// ---- One member of a struct

static inline bool field_holds_text(const Field *field) {
    return field->type == FIELD_TEXT || field->type == FIELD_CHOICE || field->type == FIELD_REFERENCE;
}

Datum field_get(const Field *field, const void *item);
void field_set_absent(const Field *field, void *item);

// Checks the range, and that an integer is whole. Not for references and series.
Status field_set(Work *work, const Field *field, void *item, Datum datum);
