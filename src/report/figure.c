// Draws the figures that a kind describes.
#include "report/chart.h"
#include "report/sheet_parts.h"

#define FAINT_COLOUR "#a9b1ba"
#define LEAST_MOVE 0.4 // pixels; a point nearer than this to the last one drawn adds nothing

static void take_in(ChartAxis *axis, const double *values, int count) {
    for (int k = 0; k < count; k++) {
        axis->low = isfinite(values[k]) ? fmin(axis->low, values[k]) : axis->low;
        axis->high = isfinite(values[k]) ? fmax(axis->high, values[k]) : axis->high;
    }
}

static Mark mark_of(const Curve *curve) {
    static const Mark marks[] = {
        [CURVE_LINE] = MARK_LINE, [CURVE_DASHED] = MARK_DASHES, [CURVE_FAINT] = MARK_FAINT, [CURVE_POINTS] = MARK_DOT};
    return marks[curve->style];
}

// A curve with no label takes the colour of the one before it.
static const char *colour_of(const Figure *figure, int index) {
    int labelled = 0;
    for (int k = 0; k <= index; k++)
        labelled += figure->curves[k].label && figure->curves[k].style != CURVE_FAINT;
    return figure->curves[index].style == CURVE_FAINT ? FAINT_COLOUR
                                                      : chart_colours[(labelled ? labelled - 1 : 0) % CHART_COLOURS];
}

static void draw_curve(Chart *chart, const Curve *curve, const char *colour) {
    double last_x = NAN, last_y = NAN;
    chart_start_path(chart, mark_of(curve), colour);
    for (int k = 0; k < curve->count; k++) {
        double x = chart_pixel(&chart->x, curve->x[k]), y = chart_pixel(&chart->y, curve->y[k]);
        if (!isfinite(x + y)) {
            last_x = NAN;
        } else if (!(fabs(x - last_x) + fabs(y - last_y) < LEAST_MOVE)) {
            html_raw(chart->page,
                     curve->style == CURVE_POINTS ? "M%.1f %.1fh0"
                     : isnan(last_x)              ? "M%.1f %.1f"
                                                  : " %.1f %.1f",
                     x, y);
            last_x = x;
            last_y = y;
        }
    }
    chart_end_path(chart);
}

void write_figure(Page *page, const Figure *figure) {
    Chart chart = {page,
                   figure->title,
                   {.label = figure->x_label, .low = INFINITY, .high = -INFINITY},
                   {.label = figure->y_label, .low = INFINITY, .high = -INFINITY},
                   figure->same_scale,
                   figure->y_down};
    for (int k = 0; k < figure->curve_count; k++) {
        take_in(&chart.x, figure->curves[k].x, figure->curves[k].count);
        take_in(&chart.y, figure->curves[k].y, figure->curves[k].count);
    }
    if (chart.x.low > chart.x.high || chart.y.low > chart.y.high)
        return;
    chart_start(&chart);
    for (int k = 0; k < figure->curve_count; k++)
        draw_curve(&chart, &figure->curves[k], colour_of(figure, k));
    chart_start_legend(&chart);
    for (int k = 0; k < figure->curve_count; k++)
        if (figure->curves[k].label)
            chart_legend(&chart, mark_of(&figure->curves[k]), colour_of(figure, k), figure->curves[k].label);
    chart_end(&chart);
}
