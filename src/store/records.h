// The `records` table.
#pragma once

#include "base/hash.h"
#include "store/db.h"
#include "store/value.h"

typedef struct StoredRecord {
    double step; // s
    const char *blob;
    size_t size;
    char hash[HASH_TEXT_SIZE];
} StoredRecord;

// Where a model gets its records: the database, or in a worker the runner.
typedef struct RecordSource {
    Status (*fetch)(Work *work, void *context, const char *name, StoredRecord *record);
    void *context;
} RecordSource;

RecordSource records_of(Database *db);

// Opens the blob, and checks it against the hash.
Status record_unpack(Work *work, const char *name, const StoredRecord *stored, GroundRecord *record);

Status record_read(Work *work, Database *db, const char *name, GroundRecord *record);

// The value furthest from zero.
double record_peak(const GroundRecord *record);

// The same record under the same name is accepted again, and changes nothing.
Status record_add(Work *work, Database *db, const char *name, const GroundRecord *record, const char *note);

// Rows of name, points, step, duration, peak and note.
Status record_list(Work *work, Database *db, Grid *records);

// From then on it cannot be deleted.
Status record_mark_used(Work *work, Database *db, const char *name);
