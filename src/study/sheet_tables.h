// The parts of a sheet as tables, the same on the terminal and in a report.
#pragma once

#include "study/sheet.h"

typedef struct SheetTable {
    const char *name, *meaning;
    Grid grid;
    const char **units; // by column, or NULL
} SheetTable;

// Name, value, unit, source and meaning of each parameter or each result.
Status sheet_values(Work *work, const Sheet *sheet, Role role, SheetTable *table);

// Each check where it is worst, the governing one first.
Status sheet_checks(Work *work, const Sheet *sheet, SheetTable *table);

// The rows of one of the kind's tables.
Status sheet_rows(Work *work, const Table *described, Grid rows, SheetTable *table);

// "done: every check holds; ..." and the like.
Status sheet_verdict(Work *work, const Sheet *sheet, const char **verdict);
