// Whether a case solved again gives the stored answer.
#pragma once

#include "store/outcome.h"

// Results agree when they differ by no more than this share of their size.
#define SAME_ANSWER_TOLERANCE 1e-6

// Below this, in the program's units, two values are both round-off.
#define SAME_ANSWER_FLOOR 1e-9

// The first cell in which two sets of result tables differ, in words, or NULL. A cell's size is taken as that of the
// largest with its unit in the table.
Status tables_difference(Work *work, const Kind *kind, const Grid *stored, const Grid *fresh, double tolerance,
                         const char **difference);

// The first thing in which two outcomes differ, in words, or NULL.
Status outcome_difference(Work *work, const Model *model, const Outcome *stored, const Outcome *fresh, double tolerance,
                          const char **difference);
