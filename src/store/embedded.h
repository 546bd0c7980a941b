// The SQL files built into the program. Each list is in name order and ends with a NULL name.
#pragma once

typedef struct EmbeddedFile {
    const char *name; // without folder or ".sql"
    const char *text;
} EmbeddedFile;

extern const EmbeddedFile embedded_schema[], embedded_migrations[], embedded_queries[], embedded_examples[];
