// Opening, creating and closing a database, and its transactions.
#pragma once

#include "store/embedded.h"
#include "store/kind.h"

// What this program knows. The format version is 1 plus the number of migrations.
typedef struct Edition {
    const Kind *const *kinds;
    const EmbeddedFile *migrations;
    void (*notify)(const char *message); // told of a long wait for a lock; may be NULL
} Edition;

// A zeroed Database is closed.
typedef struct Database {
    struct sqlite3 *handle;
    const char *path;
    const Edition *edition;
    const char *draft;  // where a new file lies until it is published
    bool sealed;        // an archive
    bool patient;       // waits for a lock without end, and finishes its statements after an interrupt
    bool has_lock_file; // see queue.c
    int lock_file;
    double waiting_since;
    struct sqlite3_stmt *literal_reader;
} Database;

typedef enum Access {
    ACCESS_READ,     // a file of an older format is read through a migrated copy
    ACCESS_WRITE,    // migrates it in place; refuses an archive
    ACCESS_AS_SAVED, // reads it in whatever format it has
} Access;

int db_format(const Edition *edition);

// After either, even when it fails, call db_close.
Status db_open(Work *work, const Edition *edition, const char *path, Access access, Database *db);

// A new database is written beside `path`, and appears there whole on db_publish, or never. It starts with the schema,
// or as a compact copy of `original`.
Status db_create(Work *work, const Edition *edition, const char *path, Database *original, Database *db);

Status db_create_in_memory(Work *work, const Edition *edition, Database *db);

// `for_writers` puts the file in WAL mode; without, it is one plain file that opens from read-only media.
Status db_publish(Work *work, Database *db, bool for_writers);

// Rolls back what is not committed.
void db_close(Database *db);

Status db_begin(Work *work, Database *db);
Status db_begin_reading(Work *work, Database *db); // one snapshot until db_commit
Status db_commit(Work *work, Database *db);

// The number that SQLite reads from the same decimal digits. Some versions round a few long decimals differently from
// C; storing theirs lets `WHERE x = 0.0133776` find the row.
Status db_literal(Work *work, Database *db, double *value);
