// A field ties one member of a C struct to one column. Loading, checking, describing and storing all come from
// lists of fields, so each is written down once.
#pragma once

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

#define INTEGER_ABSENT INT_MIN

// The member's C type, and what it holds when an optional cell is empty.
typedef enum FieldType {
    FIELD_NUMBER,    // double; NAN
    FIELD_INTEGER,   // int; INTEGER_ABSENT
    FIELD_TEXT,      // const char *; NULL
    FIELD_CHOICE,    // int or enum, an index into `choices`; -1
    FIELD_REFERENCE, // int, the index of the row of that `name` in the table `target`; -1. Inputs only.
    FIELD_SERIES,    // Series, stored as a zlib blob. Outputs only.
} FieldType;

typedef enum FieldRange {
    RANGE_ANY,
    RANGE_POSITIVE,
    RANGE_NOT_NEGATIVE,
    RANGE_FRACTION, // 0 to 1
} FieldRange;

typedef struct Series {
    const double *values;
    int count;
} Series;

typedef struct Field {
    const char *name;
    size_t offset;
    FieldType type;
    const char *unit; // made of kN, m, t, s, rad, day, degC, Hz, JPY: "kN m2", "kN/m3", "1/degC"; "" for none
    const char *meaning;
    // The value of an empty cell or an unset parameter: "0", "1.255 tf/m", a choice. A parameter's may also be an
    // expression of other parameters.
    const char *fallback;
    bool optional; // with no fallback, an input may be empty; an output may be NAN or NULL, and is stored as NULL
    FieldRange range;
    double maximum;             // of an input, unless 0
    const char *const *choices; // ends with NULL
    const char *target;         // also "records", for an input text that names a loaded ground motion
    // For a cell whose unit depends on its row: called with the fields listed before this one filled in.
    const char *(*unit_for)(const void *row);
} Field;

// The last arguments are the meaning, then any other members:
//   NUMBER_FIELD(Stay, length, "m", "Chord length", .fallback = "40", .range = RANGE_POSITIVE)
#define ANY_FIELD(Row, member, field_type, field_unit, ...) \
    { \
        .name = #member, .offset = offsetof(Row, member), .type = (field_type), .unit = (field_unit), \
        .meaning = __VA_ARGS__ \
    }
#define NUMBER_FIELD(Row, member, unit, ...) ANY_FIELD(Row, member, FIELD_NUMBER, unit, __VA_ARGS__)
#define INTEGER_FIELD(Row, member, ...) ANY_FIELD(Row, member, FIELD_INTEGER, "", __VA_ARGS__)
#define TEXT_FIELD(Row, member, ...) ANY_FIELD(Row, member, FIELD_TEXT, "", __VA_ARGS__)
#define CHOICE_FIELD(Row, member, names, ...) ANY_FIELD(Row, member, FIELD_CHOICE, "", __VA_ARGS__, .choices = (names))
#define REFERENCE_FIELD(Row, member, table, ...) \
    ANY_FIELD(Row, member, FIELD_REFERENCE, "", __VA_ARGS__, .target = (table))
#define SERIES_FIELD(Row, member, unit, ...) ANY_FIELD(Row, member, FIELD_SERIES, unit, __VA_ARGS__)

// The columns of one SQL table that a kind reads or writes; also a kind's parameters, or its summary results.
// `model` and `note` (inputs) and `case_id` (outputs) are never listed. A filled cell in a column that the kind does
// not list is refused. Where a field is called "name", its values are unique in a model.
typedef struct Table {
    const char *name, *meaning;
    const Field *fields;
    int field_count;
    size_t row_size;
    // Rows come in the order written, generated ones last, unless this names an optional number field to sort by.
    // A row with that cell empty goes after all the rows written before it.
    const char *order_by;
} Table;

//   const Table nodes = TABLE("nodes", NodeRow, node_fields, "Points of the frame");
#define TABLE(table_name, Row, list, ...) \
    { \
        .name = (table_name), .fields = (list), .field_count = (int)(sizeof(list) / sizeof((list)[0])), \
        .row_size = sizeof(Row), .meaning = __VA_ARGS__ \
    }

typedef struct Rows {
    const void *items;
    int count;
} Rows;
