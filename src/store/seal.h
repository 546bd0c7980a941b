// The hashes of an archive: one for every column of every table, and one for the schema.
#pragma once

#include "base/hash.h"
#include "store/db.h"

// Seals a new copy, or with `sealed` false makes it a working database again.
Status seal_write(Work *work, Database *copy, bool sealed, char hash[HASH_TEXT_SIZE]);

typedef enum Altered { ALTERED_INPUT, ALTERED_RESULT, ALTERED_OTHER } Altered;

typedef struct BrokenSeal {
    Altered what;
    int study_id; // 0 where it is not one study's own table
    const char *description;
} BrokenSeal;

typedef struct SealCheck {
    bool is_archive;
    const char *sealed_at, *sealed_by;
    char hash[HASH_TEXT_SIZE]; // of all the seals: what to write down elsewhere
    int count;
    BrokenSeal *broken;
    int broken_count;
} SealCheck;

// Needs the file as it was saved, in whatever format.
Status seal_check(Work *work, Database *db, SealCheck *check);

// SQLite's own check of the file's structure. `*fault` is NULL when it is sound.
Status db_check_integrity(Work *work, Database *db, const char **fault);
