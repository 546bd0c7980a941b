// The SQL files built into the program. Each list is in name order and ends with a NULL name.
#pragma once

#include "base/work.h"

typedef struct EmbeddedFile {
    const char *name; // without folder or ".sql"
    const char *text;
} EmbeddedFile;

extern const EmbeddedFile embedded_schema[], embedded_migrations[], embedded_queries[], embedded_examples[];

// The file of that name, or a refusal that suggests the nearest. `what` is "example" or "query".
Status embedded_find(Work *work, const EmbeddedFile *files, const char *what, const char *name,
                     const EmbeddedFile **file);
