// Plots of a whole study. Cases are gathered into pixels as they are read, so no plot grows with their number.
#pragma once

#include "report/chart.h"
#include "store/outcome.h"
#include "store/study.h"

// A column of the study, ready to be an axis.
typedef struct Dimension {
    const char *name, *unit;
    Grid levels;   // its distinct values, or its two ends
    bool complete; // `levels` has them all
    bool is_text;
    Datum best; // its value in the best design, if there is one
} Dimension;

typedef struct Plotter {
    Page *page;
    Database *db;
    const Study *study;
    const Outcome *best; // or NULL
} Plotter;

// `name` is a column of the model, or "utilisation".
Status dimension_open(const Plotter *plotter, const char *name, Dimension *dimension);

// `front`, unless NULL, has rows of x and y to be joined.
Status plot_scatter(const Plotter *plotter, const char *title, const Dimension *x, const Dimension *y,
                    const Grid *front);

// Where some case passes, and elsewhere which check stops the case that comes nearest.
Status plot_map(const Plotter *plotter, const Dimension *x, const Dimension *y);
