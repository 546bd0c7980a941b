// The frame of a plot in inline SVG: axes, ticks and legend. The legend is outside the plot, and so covers nothing.
#pragma once

#include "report/html.h"

enum { CHART_WIDTH = 510, CHART_HEIGHT = 330, CHART_COLOURS = 8 };

// Told apart by the colour-blind too (Okabe and Ito).
extern const char *const chart_colours[CHART_COLOURS];

typedef struct ChartAxis {
    const char *label;
    double low, high;
    const Value *categories; // texts at 0, 1, 2 ...; or NULL
    int category_count;
    bool exact;      // takes no margin
    double from, to; // set by chart_start: the pixels of `low` and `high`
} ChartAxis;

typedef struct Chart {
    Page *page;
    const char *title;
    ChartAxis x, y;
    bool same_scale, y_down;
} Chart;

void chart_start(Chart *chart);

static inline double chart_pixel(const ChartAxis *axis, double value) {
    return axis->from + (value - axis->low) / (axis->high - axis->low) * (axis->to - axis->from);
}

// Ends the plot, and opens its legend.
void chart_start_legend(Chart *chart);

typedef enum Mark { MARK_LINE, MARK_DASHES, MARK_FAINT, MARK_DOT, MARK_RING, MARK_BLOCK } Mark;

// A path in that style: start it, add its data with html_raw, and end it. A dot is "M x y h0".
void chart_start_path(Chart *chart, Mark mark, const char *colour);
void chart_end_path(Chart *chart);

void chart_ring(Chart *chart, double x, double y, const char *colour);
void chart_legend(Chart *chart, Mark mark, const char *colour, const char *label);
void chart_end(Chart *chart);
