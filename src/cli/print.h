// Rows on standard output.
#pragma once

#include "cli/command.h"

#include <stdio.h>

typedef enum Format { FORMAT_TABLE, FORMAT_CSV, FORMAT_JSON, FORMAT_MARKDOWN } Format;

typedef struct Printer {
    Format format;
    const char *const *names, *const *units; // `units` may be NULL
    int column_count;
    bool hides_empty; // a table leaves out columns in which every cell is NULL
    int64_t row_count;
    const char **cells; // of a table's first rows, held back to measure the columns
    int cell_count;
    int *widths;
    bool *numeric, started;
    FILE *spool; // CSV waits here until it is known whether Excel needs a byte-order mark
    bool beyond_ascii;
} Printer;

// Call printer_close even when these fail.
Status printer_open(Work *work, Printer *printer);
Status printer_add(Work *work, Printer *printer, const Value *row);
Status printer_finish(Work *work, Printer *printer);
void printer_close(Printer *printer);

// A whole grid; as a table, without its empty columns.
Status print_grid(Work *work, Format format, const Grid *grid, const char *const *units);

Status call_format(Work *work, const Call *call, Format *format);
