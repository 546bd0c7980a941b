// One case whole, for `show`, a calculation sheet or a query: what is stored, filled out by solving it again.
#pragma once

#include "store/cases.h"
#include "store/plan.h"

typedef struct Sheet {
    const Study *study;
    StoredCase stored;
    Outcome outcome; // the stored one; for a pending case, the fresh one
    Grid *outputs;   // by the kind's output tables
    Grid *inputs;    // by its input tables, when it was solved again
    const Figure *figures;
    int figure_count;
    bool solved_again;
    const char *difference; // how the fresh answer differs from the stored one, or NULL
    Plan *plan;
} Sheet;

// Solves again when the detail was not kept, or figures are asked for. Call sheet_close even when it fails.
Status sheet_open(Work *work, Database *db, const Study *study, int64_t case_id, Detail detail, Sheet *sheet);
void sheet_close(Sheet *sheet);

// A DetailSource for queries.
Status sheet_shadow_detail(Work *work, Database *db, const Study *study, int64_t case_id);
