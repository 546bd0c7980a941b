// The limits of the database and the commands, as listed in docs/limits.md. Each solver states its own.
#pragma once

#define LIMIT_CASES 100000000LL            // in a study
#define LIMIT_COLUMNS 900                  // parameters, results and checks of a model together
#define LIMIT_MODEL_ROWS 2000000           // in one table of one model, generated rows included
#define LIMIT_CASE_BYTES (2048LL << 20)    // of one case's result rows
#define LIMIT_FILE_BYTES (1024LL << 20)    // of a script, table or record
#define LIMIT_SERIES_VALUES 50000000       // in a record or a time history, once decompressed
#define LIMIT_EXPRESSION_STEPS 50000000LL  // SQLite instructions for one expression or SELECT of a model
#define LIMIT_EXPRESSION_SECONDS 20        // of CPU, likewise
#define LIMIT_SCRIPT_STEPS 100000000LL     // SQLite instructions for one statement of a loaded script
#define LIMIT_SCRIPT_SECONDS 60            // of CPU, likewise
#define LIMIT_SCRIPT_GROWTH (2048LL << 20) // bytes that one script may add to the file
#define LIMIT_SQLITE_HEAP (1024LL << 20)   // bytes
