// The two reports, each one HTML page that needs no network.
#pragma once

#include "study/sheet.h"

// A calculation sheet. Without `every_row`, a long table of results is given by its extremes.
Status report_case(Work *work, Database *db, const Study *study, int64_t case_id, bool every_row, const char **html);

// Each is NULL for the default, and otherwise names columns of the study, parted by commas.
typedef struct ReportAxes {
    const char *objective; // the best design is the passing one that is lowest in this
    const char *x, *y;     // each y is plotted against each x
    const char *map;       // two parameters
    const char *pareto;    // two objectives; a leading - maximises
} ReportAxes;

Status report_study(Work *work, Database *db, const Study *study, const ReportAxes *axes, const char **html);
