// Numbers in a cell, with either decimal mark and with thousands grouped.
#pragma once

#include "base/work.h"

// Whether the cell starts with a number that at most a unit follows.
bool csv_number_found(const char *cell);

// The decimal mark that such a cell proves, or 0: "2,5" and "1.234,5" prove a comma; "25" and "1,234" prove nothing.
char csv_number_decimal(const char *cell);

// Rewrites the number with a point and no groups, and returns what follows it. With `decimal` 0, one that could be read
// both ways is refused.
Status csv_number_rewrite(Work *work, const char *cell, char decimal, const char **number, const char **unit);
