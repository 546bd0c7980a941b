// A model made ready to solve case after case: its expressions prepared, and put in order.
#pragma once

#include "store/outcome.h"
#include "store/records.h"

typedef struct Plan Plan;

typedef enum Detail { DETAIL_NONE, DETAIL_ROWS, DETAIL_FIGURES } Detail;

// The plan lives in the arena of `work`. Call plan_close even when this fails.
Status plan_open(Work *work, const Model *model, RecordSource records, Plan **plan);
void plan_close(Plan *plan);

// `given` has a value or NO_DATUM for each parameter. A case that fails is STATUS_OK, with a message in its outcome;
// only a fault of the system or an interrupt is not. The outcome lasts until the next call.
Status plan_solve(Work *work, Plan *plan, const Datum *given, Detail detail, Outcome *outcome);

// The outcome of a case whose solver crashed or hung.
void plan_abandon(Plan *plan, const Datum *given, const char *reason, Outcome *outcome);

// The evaluated rows of the last case solved, for one of the kind's input tables.
Status plan_input_rows(Work *work, const Plan *plan, int input, Grid *rows);

// Prepares the model and evaluates all its inputs at the defaults, without solving. `defaults`, unless NULL, receives
// the value of each parameter.
Status plan_check_model(Work *work, const Model *model, RecordSource records, Datum *defaults);
