#include "report/study_plots.h"

#include "store/study_scan.h"

#include <string.h>

enum {
    MOST_LEVELS = 150,
    DOT_PITCH = 3,
    DOT_COLUMNS = CHART_WIDTH / DOT_PITCH + 1,
    DOT_ROWS = CHART_HEIGHT / DOT_PITCH + 1
};
#define PASS_COLOUR "#0072b2"
#define FAIL_COLOUR "#c3c9d0"
#define BEST_COLOUR "#b3261e"

Status dimension_open(const Plotter *plotter, const char *name, Dimension *dimension) {
    const Model *model = &plotter->study->model;
    Work *work = plotter->page->work;
    int index = model_column(model, name);
    if (index < 0 && !name_equal(name, "utilisation")) {
        Suggestion suggestion = {.typed = name};
        for (int k = 0; k < model->column_count; k++)
            suggestion_offer(&suggestion, model->columns[k].name);
        return FAIL(work, STATUS_INVALID, "study '%s' has no column '%s'%s", plotter->study->name, name,
                    suggestion_text(&suggestion));
    }
    *dimension = (Dimension){.name = "utilisation", .unit = "", .best = NO_DATUM};
    if (index >= 0)
        *dimension = (Dimension){model->columns[index].name, column_unit(&model->columns[index]),
                                 .is_text = model->columns[index].is_text, NO_DATUM};
    if (plotter->best && (index >= 0 || plotter->best->governing >= 0))
        dimension->best = plotter->best->values[index >= 0 ? index : plotter->best->governing];
    return scan_levels(work, plotter->db, plotter->study, dimension->name, MOST_LEVELS, &dimension->levels,
                       &dimension->complete);
}

static bool can_be_drawn(const Dimension *dimension) {
    return dimension->levels.row_count > 0 && (dimension->complete || !dimension->is_text);
}

static Status axis_of(Work *work, const Dimension *dimension, ChartAxis *axis) {
    const Grid *levels = &dimension->levels;
    *axis = (ChartAxis){.low = levels->cells[0].number,
                        .high = levels->cells[levels->row_count - 1].number,
                        .categories = dimension->is_text ? levels->cells : NULL,
                        .category_count = levels->row_count};
    return text_format(work, &axis->label, *dimension->unit ? "%s (%s)" : "%s%s", dimension->name, dimension->unit);
}

// A text stands at its place among the levels.
static double coordinate(const Dimension *dimension, Datum datum) {
    for (int k = 0; datum.text && k < dimension->levels.row_count; k++)
        if (datum_equal(datum, value_datum(dimension->levels.cells[k])))
            return k;
    return datum.number;
}

static void finish_plot(Chart *chart, const Dimension *x, const Dimension *y) {
    bool has_best = datum_present(x->best) && datum_present(y->best);
    if (has_best)
        chart_ring(chart, coordinate(x, x->best), coordinate(y, y->best), BEST_COLOUR);
    chart_start_legend(chart);
    if (has_best)
        chart_legend(chart, MARK_RING, BEST_COLOUR, "best design");
}

// ---- Scatter

// The first case to fall in a cell gives the cell's dot its exact place; a passing one takes it over.
typedef struct Dot {
    float x, y;
    enum { DOT_NONE, DOT_FAILS, DOT_PASSES } state;
} Dot;

typedef struct Scatter {
    Chart chart;
    const Dimension *x, *y;
    Dot *dots;
} Scatter;

static void add_dot(void *context, const ScannedCase *scanned) {
    Scatter *scatter = context;
    double x = chart_pixel(&scatter->chart.x, coordinate(scatter->x, scanned->x)),
           y = chart_pixel(&scatter->chart.y, coordinate(scatter->y, scanned->y));
    const Chart *chart = &scatter->chart;
    if (scanned->failed || !(x >= chart->x.from && x <= chart->x.to && y >= chart->y.to && y <= chart->y.from))
        return;
    Dot *dot = &scatter->dots[(int)(y / DOT_PITCH) * DOT_COLUMNS + (int)(x / DOT_PITCH)];
    if (dot->state == DOT_NONE || (scanned->ok && dot->state == DOT_FAILS))
        *dot = (Dot){(float)x, (float)y, scanned->ok ? DOT_PASSES : DOT_FAILS};
}

// In whole pixels from the dot before, which takes a third of the room.
static int draw_dots(Scatter *scatter, bool passing) {
    long last_x = 0, last_y = 0;
    int count = 0;
    chart_start_path(&scatter->chart, MARK_DOT, passing ? PASS_COLOUR : FAIL_COLOUR);
    for (const Dot *dot = scatter->dots; dot < scatter->dots + DOT_COLUMNS * DOT_ROWS; dot++) {
        if (dot->state != (passing ? DOT_PASSES : DOT_FAILS))
            continue;
        html_raw(scatter->chart.page, "m%ld %ldh0", lroundf(dot->x) - last_x, lroundf(dot->y) - last_y);
        last_x = lroundf(dot->x);
        last_y = lroundf(dot->y);
        count++;
    }
    chart_end_path(&scatter->chart);
    return count;
}

static void draw_front(Chart *chart, const Grid *front) {
    double last_x = NAN, last_y = NAN;
    chart_start_path(chart, MARK_LINE, chart_colours[4]);
    for (int k = 0; k < front->row_count; k++) {
        double x = chart_pixel(&chart->x, grid_row(front, k)[0].number),
               y = chart_pixel(&chart->y, grid_row(front, k)[1].number);
        if (fabs(x - last_x) + fabs(y - last_y) < 1)
            continue;
        html_raw(chart->page, k ? " %.1f %.1f" : "M%.1f %.1f", x, y);
        last_x = x;
        last_y = y;
    }
    chart_end_path(chart);
}

Status plot_scatter(const Plotter *plotter, const char *title, const Dimension *x, const Dimension *y,
                    const Grid *front) {
    Work *work = plotter->page->work;
    if (!can_be_drawn(x) || !can_be_drawn(y))
        return STATUS_OK;
    Scatter scatter = {{.page = plotter->page, .title = title}, x, y, NULL};
    Chart *chart = &scatter.chart;
    NEW(work, scatter.dots, DOT_COLUMNS * DOT_ROWS);
    TRY(axis_of(work, x, &chart->x));
    TRY(axis_of(work, y, &chart->y));
    chart_start(chart);
    TRY(scan_cases(work, plotter->db, plotter->study, x->name, y->name, add_dot, &scatter));
    int failing = draw_dots(&scatter, false), passing = draw_dots(&scatter, true);
    if (front)
        draw_front(chart, front);
    finish_plot(chart, x, y);
    if (front)
        chart_legend(chart, MARK_LINE, chart_colours[4], "front");
    if (passing)
        chart_legend(chart, MARK_DOT, PASS_COLOUR, "passes");
    if (failing)
        chart_legend(chart, MARK_DOT, FAIL_COLOUR, "fails a check");
    chart_end(chart);
    return STATUS_OK;
}

// ---- Map

// Zeroed, a tile is empty. Beyond TILE_CHECK, a state is the column of the check that fails.
enum { TILE_EMPTY, TILE_UNSOLVED, TILE_PASSES, TILE_CHECK };

typedef struct Tile {
    int state;
    double utilisation;
} Tile;

typedef struct Bins {
    const Dimension *dimension;
    double edges[MOST_LEVELS + 1];
    int count;
} Bins;

typedef struct Map {
    const Model *model;
    Bins x, y;
    Tile *tiles;
} Map;

// A grid's values each get a tile of their own; samples are binned, a few to a tile.
static void make_bins(const Dimension *dimension, int64_t cases, Bins *bins) {
    const Value *levels = dimension->levels.cells;
    int count = dimension->levels.row_count;
    bins->dimension = dimension;
    bool is_grid = dimension->complete && (count < 3 || 2LL * count <= cases || dimension->is_text);
    bins->count = is_grid ? count : (int)fmax(4, fmin(60, sqrt((double)cases / 3)));
    double first = coordinate(dimension, value_datum(levels[0])),
           last = coordinate(dimension, value_datum(levels[count - 1]));
    for (int k = 0; k <= bins->count && !is_grid; k++)
        bins->edges[k] = first + (last - first) * k / bins->count;
    if (!is_grid)
        return;
    for (int k = 1; k < count; k++)
        bins->edges[k] =
            (coordinate(dimension, value_datum(levels[k - 1])) + coordinate(dimension, value_datum(levels[k]))) / 2;
    bins->edges[0] = count > 1 ? 2 * first - bins->edges[1] : first - 0.5;
    bins->edges[count] = count > 1 ? 2 * last - bins->edges[count - 1] : last + 0.5;
}

static int bin_of(const Bins *bins, Datum datum) {
    double value = coordinate(bins->dimension, datum);
    int bin = 0;
    while (bin + 1 < bins->count && value >= bins->edges[bin + 1])
        bin++;
    return bin;
}

static void add_to_tile(void *context, const ScannedCase *scanned) {
    Map *map = context;
    if (!datum_present(scanned->x) || !datum_present(scanned->y))
        return;
    Tile *tile = &map->tiles[bin_of(&map->y, scanned->y) * map->x.count + bin_of(&map->x, scanned->x)];
    if (scanned->ok || scanned->failed) {
        tile->state = scanned->ok ? TILE_PASSES : tile->state == TILE_EMPTY ? TILE_UNSOLVED : tile->state;
        return;
    }
    if (tile->state == TILE_PASSES || (tile->state >= TILE_CHECK && tile->utilisation <= scanned->utilisation))
        return;
    for (int k = map->model->parameter_count; k < map->model->column_count; k++)
        if (map->model->columns[k].role == ROLE_CHECK &&
            name_equal(column_title(&map->model->columns[k]), scanned->governing_check))
            *tile = (Tile){TILE_CHECK + k, scanned->utilisation};
}

// Runs of tiles in a row are drawn as one. Returns whether there are any.
static bool draw_tiles(Chart *chart, const Map *map, int state, const char *colour) {
    bool any = false;
    for (int row = 0; row < map->y.count; row++) {
        const Tile *tiles = map->tiles + (size_t)row * map->x.count;
        for (int first = 0, end; first < map->x.count; first = end) {
            for (end = first + 1; end < map->x.count && tiles[end].state == tiles[first].state;)
                end++;
            if (tiles[first].state != state)
                continue;
            if (!any)
                chart_start_path(chart, MARK_BLOCK, colour);
            any = true;
            double left = chart_pixel(&chart->x, map->x.edges[first]);
            html_raw(chart->page, "M%.1f %.1fH%.1fV%.1fH%.1fz", left, chart_pixel(&chart->y, map->y.edges[row]),
                     chart_pixel(&chart->x, map->x.edges[end]), chart_pixel(&chart->y, map->y.edges[row + 1]), left);
        }
    }
    if (any)
        chart_end_path(chart);
    return any;
}

static Status map_axis(Work *work, const Bins *bins, ChartAxis *axis) {
    TRY(axis_of(work, bins->dimension, axis));
    axis->low = bins->edges[0];
    axis->high = bins->edges[bins->count];
    axis->exact = true;
    return STATUS_OK;
}

Status plot_map(const Plotter *plotter, const Dimension *x, const Dimension *y) {
    static const char *const pale[] = {"#f5d9a8", "#d9c2e0", "#f2b8a2", "#cfe3c0",
                                       "#d6d9dd", "#f4efa6", "#e8c4cf", "#c9b79c"};
    Work *work = plotter->page->work;
    const Study *study = plotter->study;
    if (!can_be_drawn(x) || !can_be_drawn(y))
        return STATUS_OK;
    Map map = {.model = &study->model};
    const char **colours;
    make_bins(x, study->done + study->failed, &map.x);
    make_bins(y, study->done + study->failed, &map.y);
    NEW(work, map.tiles, map.x.count * map.y.count);
    NEW(work, colours, TILE_CHECK + map.model->column_count);
    TRY(scan_cases(work, plotter->db, study, x->name, y->name, add_to_tile, &map));
    Chart chart = {.page = plotter->page, .title = "Where a design passes, and which check stops it elsewhere"};
    TRY(map_axis(work, &map.x, &chart.x));
    TRY(map_axis(work, &map.y, &chart.y));
    chart_start(&chart);
    for (int state = TILE_UNSOLVED, shown = 0; state < TILE_CHECK + map.model->column_count; state++) {
        const char *colour = state == TILE_UNSOLVED ? "#56606b"
                             : state == TILE_PASSES ? "#5aa9dc"
                                                    : pale[shown % COUNT_OF(pale)];
        colours[state] = draw_tiles(&chart, &map, state, colour) ? colour : NULL;
        shown += state >= TILE_CHECK && colours[state];
    }
    finish_plot(&chart, x, y);
    for (int state = TILE_UNSOLVED; state < TILE_CHECK + map.model->column_count; state++)
        if (colours[state])
            chart_legend(&chart, MARK_BLOCK, colours[state],
                         state == TILE_UNSOLVED ? "no solution"
                         : state == TILE_PASSES ? "some case passes"
                                                : column_title(&map.model->columns[state - TILE_CHECK]));
    chart_end(&chart);
    return STATUS_OK;
}
