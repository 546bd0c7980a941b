// What solving a case gives, and its form as bytes between a worker and the runner.
#pragma once

#include "base/text.h"
#include "store/model.h"
#include "store/row_set.h"

enum { INPUT_HASH_SIZE = 16 };

// Starts the message of a case that hung or crashed, and so did not fail by its solver's own word.
#define STOPPED_PREFIX "stopped: "

typedef struct Outcome {
    int64_t case_id;
    const char *message; // why it failed; NULL when it is done
    bool ok;
    int governing; // the column of the check with the highest utilisation, or -1
    unsigned char input_hash[INPUT_HASH_SIZE];
    Datum *values;      // by column
    const char *detail; // the rows of each output table in turn, packed; or NULL
    size_t detail_size;
    const Figure *figures; // not packed
    int figure_count;
} Outcome;

// Reads what was packed in this process or in its parent or child. Texts point into the bytes.
typedef struct Unpacker {
    const char *next;
} Unpacker;

void pack_integer(Work *work, Text *packet, int64_t value);
int64_t unpack_integer(Unpacker *unpacker);

// What a case sets: any number of pack_given, then pack_integer of END_OF_GIVEN.
enum { END_OF_GIVEN = -1 };
void pack_given(Work *work, Text *packet, int parameter, Datum value);
void unpack_given(Unpacker *unpacker, const Model *model, Datum *given);

// A count, then each row's cells.
Status pack_rows(Work *work, Text *packet, const RowSet *set);
Value unpack_cell(Unpacker *unpacker, const Field *field);

// `outcome->values` must point at room for every column.
void pack_outcome(Work *work, Text *packet, const Model *model, const Outcome *outcome);
void unpack_outcome(Unpacker *unpacker, const Model *model, Outcome *outcome);

// The detail as one grid an output table, with the table's fields as columns.
Status outcome_tables(Work *work, const Model *model, const Outcome *outcome, Grid **tables);
