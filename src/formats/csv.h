// Tables as spreadsheets save them. The separator, the header row and the decimal mark are found from the text.
#pragma once

#include "base/work.h"

// A column that the table may have.
typedef struct CsvName {
    const char *name;
    bool numeric;
} CsvName;

typedef struct CsvColumn {
    int name;         // index of its CsvName, or -1 under an empty header
    const char *unit; // from "Sag (mm)", or ""
    double sum;       // of the rows so far
} CsvColumn;

typedef struct Csv {
    const CsvName *names;
    CsvColumn *columns;
    const char **header, **typed; // as written, and the last row before its numbers were made plain
    int column_count;
    int line; // of the last row read
    char separator;
    char decimal;     // '.', ',', or 0 where the file does not show which
    const char *next; // the rest of the text
    int next_line;
} Csv;

// `decimal` is '.' or ',', or 0 to find it. Headers match `names` in any letter case and spacing.
Status csv_open(Work *work, const char *text, const CsvName *names, int name_count, char decimal, Csv *csv);

// The next row that holds anything, or NULL at the end. Cells are trimmed, and NULL when empty. In a numeric column a
// number comes back plain ("1234.5"), followed by its own unit or the header's; other text there is left as it is.
Status csv_next(Work *work, Csv *csv, const char ***cells);
