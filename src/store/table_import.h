// A CSV file into a table, inside the caller's transaction.
#pragma once

#include "store/db.h"

#include <stdint.h>

typedef struct Import {
    const char *table; // a model table, `models`, or one of the user's own
    const char *model; // fills that column where the file has none; may be NULL when the database has one model
    char decimal;
    bool replace; // the model's rows in the table
} Import;

Status table_import(Work *work, Database *db, const char *text, Import import, int64_t *rows);

// The table that a file is named after, as "Load cases" is after load_cases; or NULL.
Status table_for_file(Work *work, Database *db, const char *stem, const char **table);
