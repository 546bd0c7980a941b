// Arithmetic in a loaded script. SQL reads the cell '259.5 tf' as 259.5, and ':span' as 0.
#pragma once

#include "store/db.h"

// Adds the function that script_guard_numbers calls.
Status script_add_number_guard(Work *work, Database *db);

// The statement, with each name or text that stands beside + - * or / wrapped in a guard that refuses such a cell.
Status script_guard_numbers(Work *work, const char *statement, const char **guarded);
