#include "report/chart.h"

#include "formats/display.h"

#include <stdio.h>
#include <string.h>

enum { TOP = 8, RIGHT = 24, BELOW = 44, TITLE_WIDTH = 22, LEAST_HEIGHT = 130, MOST_TICKS = 40, LONGEST_CATEGORY = 14 };
#define CHARACTER_WIDTH 7.6

const char *const chart_colours[CHART_COLOURS] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                                  "#e69f00", "#56b4e9", "#333333", "#9a8700"};

typedef struct Ticks {
    int count, exponent; // the labels are in units of ten to the exponent
    double values[MOST_TICKS];
    char labels[MOST_TICKS][4 * LONGEST_CATEGORY + 4];
    double widest; // pixels
} Ticks;

static void widen(ChartAxis *axis) {
    if (axis->categories) {
        axis->low = -0.5;
        axis->high = axis->category_count - 0.5;
        return;
    }
    if (!(axis->low <= axis->high) || !isfinite(axis->high - axis->low))
        axis->low = axis->high = 0;
    double size = fmax(fabs(axis->low), fabs(axis->high)), margin = axis->exact ? 0 : 0.04 * (axis->high - axis->low);
    if (axis->high - axis->low <= fmax(1e-9 * size, 1e-200))
        margin = size > 1e-200 ? 0.1 * size : 1;
    axis->low -= margin;
    axis->high += margin;
}

static void shorten(const char *text, char *label) {
    size_t length = 0;
    for (int width = 0;
         text[length] && (width < LONGEST_CATEGORY || (text[length] & 0xC0) == 0x80) && length < 4UL * LONGEST_CATEGORY;
         length++)
        width += (text[length] & 0xC0) == 0x80 ? 0 : (text[length] & 0xE0) == 0xE0 ? 2 : 1;
    snprintf(label, 4 * LONGEST_CATEGORY + 4, "%.*s%s", (int)length, text, text[length] ? "…" : "");
}

// Steps of 1, 2 or 5 times a power of ten, about `wanted` of them.
static void make_ticks(const ChartAxis *axis, int wanted, Ticks *ticks) {
    *ticks = (Ticks){0};
    double rough = (axis->high - axis->low) / wanted, power = pow(10, floor(log10(rough)));
    double step = axis->categories ? ceil(rough)
                                   : power * (rough <= power       ? 1
                                              : rough <= 2 * power ? 2
                                              : rough <= 5 * power ? 5
                                                                   : 10);
    double size = fmax(fabs(axis->low), fabs(axis->high));
    if (!axis->categories && (size >= 1e5 || size < 1e-3))
        ticks->exponent = 3 * (int)floor(log10(size) / 3);
    double unit = pow(10, ticks->exponent), first = ceil(axis->low / step - 1e-9);
    int decimals = (int)fmax(0, -floor(log10(step / unit) + 1e-9));
    for (; ticks->count < MOST_TICKS && (first + ticks->count) * step <= axis->high + 1e-9 * step; ticks->count++) {
        double value = ticks->values[ticks->count] = (first + ticks->count) * step + 0.0;
        char *label = ticks->labels[ticks->count];
        if (axis->categories)
            shorten(axis->categories[(int)value].text ? axis->categories[(int)value].text : "", label);
        else
            snprintf(label, sizeof ticks->labels[0], "%.*f", decimals, value / unit);
        ticks->widest = fmax(ticks->widest, CHARACTER_WIDTH * display_width(label));
    }
}

// Widens the range of whichever axis is drawn too large. A low drawing gets a lower plot instead.
static double equalise(Chart *chart, double width, double height) {
    ChartAxis *x = &chart->x, *y = &chart->y;
    height = fmin(height, fmax(LEAST_HEIGHT, width * (y->high - y->low) / (x->high - x->low)));
    double scale = fmax((x->high - x->low) / width, (y->high - y->low) / height);
    double more_x = (scale * width - (x->high - x->low)) / 2, more_y = (scale * height - (y->high - y->low)) / 2;
    *x = (ChartAxis){.label = x->label, .low = x->low - more_x, .high = x->high + more_x};
    *y = (ChartAxis){.label = y->label, .low = y->low - more_y, .high = y->high + more_y};
    return height;
}

// A title longer than its axis is set smaller.
static void write_title(Page *page, const char *place, double room, const char *label, int exponent) {
    double width = 0.9 * CHARACTER_WIDTH * (display_width(label ? label : "") + (exponent ? 7 : 0));
    html_raw(page, "<text text-anchor='middle' font-size='%.1f' %s>", 13 * fmin(1, room / fmax(width, 1)), place);
    html_text(page, label);
    if (exponent)
        html_raw(page, " ×10<tspan dy='-5' font-size='10'>%d</tspan>", exponent);
    html_raw(page, "</text>\n");
}

static void write_axes(Chart *chart, const Ticks *x_ticks, const Ticks *y_ticks, double height) {
    Page *page = chart->page;
    double left = chart->x.from, right = chart->x.to, bottom = TOP + height;
    html_raw(page, "<path stroke='#e3e7ec' d='");
    for (int k = 0; k < x_ticks->count; k++)
        html_raw(page, "M%.1f %dV%.1f", chart_pixel(&chart->x, x_ticks->values[k]), TOP, bottom + 4);
    for (int k = 0; k < y_ticks->count; k++)
        html_raw(page, "M%.1f %.1fH%.1f", left - 4, chart_pixel(&chart->y, y_ticks->values[k]), right);
    html_raw(page, "'/><path fill='none' stroke='#56606b' d='M%.1f %dV%.1fH%.1f'/>\n", left, TOP, bottom, right);
    char place[128];
    for (int k = 0; k < x_ticks->count; k++) {
        double half = CHARACTER_WIDTH * display_width(x_ticks->labels[k]) / 2;
        snprintf(place, sizeof place, "text text-anchor='middle' x='%.1f' y='%.1f'",
                 fmin(chart_pixel(&chart->x, x_ticks->values[k]), CHART_WIDTH - half), bottom + 18);
        html_element(page, place, "%s", x_ticks->labels[k]);
    }
    for (int k = 0; k < y_ticks->count; k++) {
        snprintf(place, sizeof place, "text text-anchor='end' x='%.1f' y='%.1f'", left - 7,
                 chart_pixel(&chart->y, y_ticks->values[k]) + 4);
        html_element(page, place, "%s", y_ticks->labels[k]);
    }
    snprintf(place, sizeof place, "x='%.1f' y='%.1f'", (left + right) / 2, bottom + 38);
    write_title(page, place, right - left, chart->x.label, x_ticks->exponent);
    snprintf(place, sizeof place, "transform='translate(15 %.1f) rotate(-90)'", (TOP + bottom + BELOW / 2.0) / 2);
    write_title(page, place, height + BELOW / 2.0, chart->y.label, y_ticks->exponent);
}

void chart_start(Chart *chart) {
    Ticks x_ticks, y_ticks;
    double height = CHART_HEIGHT - TOP - BELOW, left = TITLE_WIDTH + 10 + 6 * CHARACTER_WIDTH;
    if (chart->same_scale) { // a flat drawing takes its height from its width
        double flat = 0.01 * fmax(chart->x.high - chart->x.low, chart->y.high - chart->y.low);
        chart->x = (ChartAxis){.label = chart->x.label, .low = chart->x.low - flat, .high = chart->x.high + flat};
        chart->y = (ChartAxis){.label = chart->y.label, .low = chart->y.low - flat, .high = chart->y.high + flat};
    }
    widen(&chart->x);
    widen(&chart->y);
    if (chart->same_scale)
        height = equalise(chart, CHART_WIDTH - RIGHT - left, height);
    make_ticks(&chart->y, (int)fmax(6, height / (chart->y.categories ? 18 : 34)), &y_ticks);
    if (!chart->same_scale)
        left = fmax(left, TITLE_WIDTH + 10 + y_ticks.widest);
    int wanted = 10;
    do
        make_ticks(&chart->x, wanted, &x_ticks);
    while (x_ticks.count * (x_ticks.widest + 16) > CHART_WIDTH - RIGHT - left && --wanted > 1);
    chart->x.from = left;
    chart->x.to = CHART_WIDTH - RIGHT;
    chart->y.from = chart->y_down ? TOP : TOP + height;
    chart->y.to = chart->y_down ? TOP + height : TOP;
    html_raw(chart->page, "<figure>");
    html_element(chart->page, "figcaption", "%s", chart->title ? chart->title : "");
    html_raw(chart->page, "<svg role='img' viewBox='0 0 %d %.0f'>\n", CHART_WIDTH, TOP + height + BELOW);
    write_axes(chart, &x_ticks, &y_ticks, height);
}

void chart_start_path(Chart *chart, Mark mark, const char *colour) {
    static const char *const strokes[] = {
        [MARK_LINE] = "stroke-width='1.6' stroke-linejoin='round'",
        [MARK_DASHES] = "stroke-width='1.4' stroke-dasharray='5 3'",
        [MARK_FAINT] = "stroke-width='1'",
        [MARK_DOT] = "stroke-width='4.5' stroke-linecap='round'",
        [MARK_RING] = "stroke-width='2'",
    };
    if (mark == MARK_BLOCK)
        html_raw(chart->page, "<path shape-rendering='crispEdges' fill='%s' d='", colour);
    else
        html_raw(chart->page, "<path fill='none' stroke='%s' %s d='", colour, strokes[mark]);
}

void chart_end_path(Chart *chart) {
    html_raw(chart->page, "'/>\n");
}

void chart_ring(Chart *chart, double x, double y, const char *colour) {
    html_raw(chart->page, "<circle fill='none' stroke='%s' stroke-width='2' r='6' cx='%.1f' cy='%.1f'/>\n", colour,
             chart_pixel(&chart->x, x), chart_pixel(&chart->y, y));
}

void chart_start_legend(Chart *chart) {
    html_raw(chart->page, "</svg><div class=legend>");
}

void chart_legend(Chart *chart, Mark mark, const char *colour, const char *label) {
    html_raw(chart->page, "<span><svg viewBox='0 0 24 10'>");
    chart_start_path(chart, mark, colour);
    html_raw(chart->page, "%s",
             mark == MARK_DOT     ? "M17 5h0"
             : mark == MARK_RING  ? "M13 5a4 4 0 1 0 8 0a4 4 0 1 0 -8 0"
             : mark == MARK_BLOCK ? "M10 0h14v10h-14z"
                                  : "M0 5h24");
    html_raw(chart->page, "'/></svg>");
    html_text(chart->page, label);
    html_raw(chart->page, "</span>");
}

void chart_end(Chart *chart) {
    html_raw(chart->page, "</div></figure>\n");
}
