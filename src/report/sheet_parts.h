// Parts of a calculation sheet that a study's report shows for its best design too.
#pragma once

#include "report/html.h"
#include "study/sheet_tables.h"

Status write_verdict(Page *page, const Sheet *sheet);
Status write_checks(Page *page, const Sheet *sheet);
Status write_values(Page *page, const Sheet *sheet, Role role);
void write_model_line(Page *page, const Study *study);

// In figure.c.
void write_figure(Page *page, const Figure *figure);
