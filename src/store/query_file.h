// The header comments of a named query, as docs/queries.md describes them.
#pragma once

#include "base/work.h"

typedef enum KeyType { KEY_VALUE, KEY_STUDY, KEY_CASE, KEY_COLUMN } KeyType;

typedef struct QueryKey {
    const char *name, *meaning;
    KeyType type;
    const char *fallback; // NULL when it must be given, "" when it may be left out
} QueryKey;

typedef struct QueryUnit {
    const char *column, *unit;
} QueryUnit;

typedef struct QueryFile {
    const char *summary;
    QueryKey *keys;
    QueryUnit *units;
    int key_count, unit_count;
    const char *shown;      // the columns to print, or NULL for all
    const char *when_empty; // said when there is no row
} QueryFile;

Status query_file_parse(Work *work, const char *text, QueryFile *file);
