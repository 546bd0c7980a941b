// Reading a large study a row at a time, for its report. Columns are named as in its view.
#pragma once

#include "store/study.h"

typedef struct ScannedCase {
    Datum x, y;
    bool failed, ok;
    const char *governing_check;
    double utilisation;
} ScannedCase;

// Every solved case.
Status scan_cases(Work *work, Database *db, const Study *study, const char *x, const char *y,
                  void (*visit)(void *context, const ScannedCase *scanned), void *context);

// The values that a column takes, rising, if there are no more than `most`; else just the lowest and the highest.
Status scan_levels(Work *work, Database *db, const Study *study, const char *column, int most, Grid *levels,
                   bool *complete);

// The passing case that is lowest, or highest, in the column, or 0.
Status scan_best(Work *work, Database *db, const Study *study, const char *column, bool highest, int64_t *case_id);

// The lowest and the highest value among the passing cases, as two rows.
Status scan_passing_range(Work *work, Database *db, const Study *study, const char *column, Grid *ends);

// Rows of the two columns and case_id, along the Pareto front. A sign of -1 maximises.
Status scan_front(Work *work, Database *db, const Study *study, const char *const columns[2], const int signs[2],
                  Grid *front);

// Rows of check, the passing cases that it governs, and the cases that it fails worst.
Status scan_governing(Work *work, Database *db, const Study *study, Grid *counts);

// Rows of solver version, cases, and the first and last time.
Status scan_versions(Work *work, Database *db, const Study *study, Grid *versions);
