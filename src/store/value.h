// Values as they leave SQLite.
#pragma once

#include "base/work.h"

#include <math.h>
#include <stdint.h>

typedef enum ValueType { VALUE_NULL, VALUE_INTEGER, VALUE_NUMBER, VALUE_TEXT, VALUE_BLOB } ValueType;

typedef struct Value {
    ValueType type;
    double number; // of an integer too; NAN for any other type
    int64_t integer;
    const char *text; // or the blob; NULL for any other type
    size_t size;
} Value;

#define NULL_VALUE ((Value){.number = NAN})

// A small result set, whole in the arena.
typedef struct Grid {
    const char **columns;
    int column_count, row_count;
    Value *cells; // row by row
} Grid;

static inline Value *grid_row(const Grid *grid, int row) {
    return grid->cells + (size_t)row * (size_t)grid->column_count;
}

// The index of the column of that name, or -1.
int grid_column(const Grid *grid, const char *name);

// The cell in the column of that name; NULL_VALUE if there is no such column.
Value grid_cell(const Grid *grid, int row, const char *column);

// A text as it is, a number as its shortest digits, NULL as NULL.
Status value_text(Work *work, Value value, const char **text);

// A parameter or result of one case: a number or a text, as its column says. Absent, it is NAN and NULL.
typedef struct Datum {
    double number;
    const char *text;
} Datum;

#define NO_DATUM ((Datum){NAN, NULL})

static inline bool datum_present(Datum datum) {
    return datum.text || !isnan(datum.number);
}

bool datum_equal(Datum a, Datum b);

static inline Value datum_value(Datum datum) {
    return (Value){datum.text            ? VALUE_TEXT
                   : isnan(datum.number) ? VALUE_NULL
                                         : VALUE_NUMBER,
                   datum.number, .text = datum.text};
}

static inline Datum value_datum(Value value) {
    return (Datum){value.number, value.text};
}

// For building a grid row by row.
Status grid_append(Work *work, Grid *grid, const Value *row);

static inline Value text_value(const char *text) {
    return datum_value((Datum){NAN, text && *text ? text : NULL});
}

static inline Value number_value(double number) {
    return datum_value((Datum){number, NULL});
}

static inline Value integer_value(int64_t integer) {
    return (Value){VALUE_INTEGER, (double)integer, .integer = integer};
}

#define GRID(names) ((Grid){.columns = (names), .column_count = COUNT_OF(names)})
