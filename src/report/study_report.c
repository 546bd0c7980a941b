#include "report/report.h"

#include "report/sheet_parts.h"
#include "report/study_plots.h"
#include "store/results.h"
#include "store/study_scan.h"

#include <string.h>

// At under 150 kB a plot, these keep any page under 5 MB.
enum { MOST_PLOTS = 24, DEFAULT_PLOTS = 6, FRONT_ROWS = 15, MOST_REASONS = 50 };

typedef struct Dimensions {
    Dimension *items;
    int count;
} Dimensions;

typedef struct Reporter {
    Work *work;
    Page page;
    Plotter plotter;
    const Study *study;
    const ReportAxes *axes;
    Dimension objective;
    bool maximises;
    Dimensions swept, varied; // the parameters that cases set; those of them that take several values
    Sheet best;
} Reporter;

static Status add_dimension(Reporter *reporter, const char *name, Dimensions *list) {
    Dimension dimension;
    TRY(dimension_open(&reporter->plotter, name, &dimension));
    PUSH(reporter->work, list->items, list->count, dimension);
    return STATUS_OK;
}

// `signs`, unless NULL, has room for two, and receives -1 for a name after a minus.
static Status read_dimensions(Reporter *reporter, const char *option, const char *typed, int needed, Dimensions *list,
                              int *signs) {
    *list = (Dimensions){0};
    for (size_t length; *typed; typed += length + (typed[length] == ',')) {
        const char *name = NULL;
        length = strcspn(typed, ",");
        TRY(text_trim(reporter->work, typed, length, &name));
        if (signs && list->count < 2)
            signs[list->count] = *name == '-' ? -1 : 1;
        TRY_IN(reporter->work, add_dimension(reporter, name + (signs && *name == '-'), list), "%s", option);
    }
    if (list->count == 0 || (needed && list->count != needed))
        return FAIL(reporter->work, STATUS_INVALID, "%s takes %s", option,
                    needed == 2 ? "two columns, as in A,B" : "the name of a column");
    return STATUS_OK;
}

// What `optimize` minimised; else the cost; else the utilisation; else the first result.
static const char *default_objective(const Study *study) {
    const Model *model = &study->model;
    if (study->objective || model_column(model, "cost") >= 0)
        return study->objective ? study->objective : "cost";
    if (model->column_count > 0 && model->columns[model->column_count - 1].role == ROLE_CHECK)
        return "utilisation";
    for (int k = model->parameter_count; k < model->column_count; k++)
        if (!model->columns[k].is_text)
            return model->columns[k].name;
    return "utilisation";
}

static Status find_best(Reporter *reporter) {
    Work *work = reporter->work;
    Plotter *plotter = &reporter->plotter;
    const char *name = reporter->axes->objective ? reporter->axes->objective : default_objective(reporter->study);
    reporter->maximises = *name == '-';
    name += reporter->maximises;
    int64_t case_id = 0;
    TRY_IN(work, dimension_open(plotter, name, &reporter->objective), "--minimize");
    TRY(scan_best(work, plotter->db, reporter->study, reporter->objective.name, reporter->maximises, &case_id));
    if (case_id) {
        TRY(sheet_open(work, plotter->db, reporter->study, case_id, DETAIL_ROWS, &reporter->best));
        plotter->best = &reporter->best.outcome;
        TRY(dimension_open(plotter, name, &reporter->objective));
    }
    int *swept = NULL, count = 0;
    TRY(cases_swept(work, plotter->db, reporter->study, &swept, &count));
    for (int k = 0; k < count; k++) {
        TRY(add_dimension(reporter, reporter->study->model.columns[swept[k]].name, &reporter->swept));
        if (reporter->swept.items[k].levels.row_count > 1)
            PUSH(work, reporter->varied.items, reporter->varied.count, reporter->swept.items[k]);
    }
    return STATUS_OK;
}

static Status write_best(Reporter *reporter) {
    const char *names[] = {"name", "best design", "unit", "studied from", "to"};
    Page *page = &reporter->page;
    Grid grid = GRID(names);
    html_element(page, "h2", "The best design");
    if (reporter->plotter.best) {
        html_element(page, "p", "Of the cases that pass every check, this has the %s %s.",
                     reporter->maximises ? "highest" : "lowest", reporter->objective.name);
        TRY(write_verdict(page, &reporter->best));
    } else {
        html_element(page, "p class=fail", "%s",
                     reporter->study->ok ? "No passing case has a value to be ranked by."
                                         : "No case passes every check.");
    }
    for (int k = 0; k <= reporter->swept.count; k++) {
        const Dimension *dimension = k < reporter->swept.count ? &reporter->swept.items[k] : &reporter->objective;
        const Grid *levels = &dimension->levels;
        if (levels->row_count > 0)
            TRY(grid_append(reporter->work, &grid,
                            (Value[]){text_value(dimension->name), datum_value(dimension->best),
                                      text_value(dimension->unit), levels->cells[0],
                                      levels->cells[levels->row_count - 1]}));
    }
    html_table(page, &grid, NULL, INT_MAX);
    return reporter->plotter.best ? write_checks(page, &reporter->best) : STATUS_OK;
}

static Status write_trends(Reporter *reporter) {
    const ReportAxes *axes = reporter->axes;
    Dimensions xs = reporter->varied, ys = {&reporter->objective, 1}, map = reporter->varied;
    xs.count = xs.count < DEFAULT_PLOTS ? xs.count : DEFAULT_PLOTS;
    if (axes->x)
        TRY(read_dimensions(reporter, "--x", axes->x, 0, &xs, NULL));
    if (axes->y)
        TRY(read_dimensions(reporter, "--y", axes->y, 0, &ys, NULL));
    if (axes->map)
        TRY(read_dimensions(reporter, "--map", axes->map, 2, &map, NULL));
    if (xs.count * ys.count > MOST_PLOTS)
        return FAIL(reporter->work, STATUS_INVALID, "--x and --y make %d plots, over the limit of %d",
                    xs.count * ys.count, MOST_PLOTS);
    if (xs.count == 0 && map.count < 2)
        return STATUS_OK;
    html_element(&reporter->page, "h2", "Results against parameters");
    html_raw(&reporter->page, "<div class=plots>");
    if (map.count >= 2)
        TRY(plot_map(&reporter->plotter, &map.items[0], &map.items[1]));
    for (int k = 0; k < xs.count * ys.count; k++) {
        const Dimension *x = &xs.items[k % xs.count], *y = &ys.items[k / xs.count];
        const char *title = NULL;
        TRY(text_format(reporter->work, &title, "%s against %s", y->name, x->name));
        TRY(plot_scatter(&reporter->plotter, title, x, y, NULL));
    }
    html_raw(&reporter->page, "</div>\n");
    return STATUS_OK;
}

// Evenly spaced rows of the front, with the parameters that give them.
static Status write_front_table(Reporter *reporter, const Dimensions *goals, const Grid *front) {
    Work *work = reporter->work;
    const Model *model = &reporter->study->model;
    int width = 3 + reporter->varied.count, shown = front->row_count < FRONT_ROWS ? front->row_count : FRONT_ROWS;
    Grid grid = {.column_count = width, .row_count = shown};
    const char **units;
    NEW(work, grid.columns, width);
    NEW(work, grid.cells, width * shown);
    NEW(work, units, width);
    grid.columns[0] = "case";
    for (int k = 1; k < width; k++) {
        const Dimension *dimension = k < 3 ? &goals->items[k - 1] : &reporter->varied.items[k - 3];
        grid.columns[k] = dimension->name;
        units[k] = dimension->unit;
    }
    for (int row = 0; row < shown; row++) {
        const Value *point =
            grid_row(front, shown > 1 ? (int)((int64_t)row * (front->row_count - 1) / (shown - 1)) : 0);
        StoredCase stored;
        TRY(cases_read(work, reporter->plotter.db, reporter->study, (CaseRange){point[2].integer, point[2].integer},
                       &stored));
        for (int k = 0; k < width; k++)
            grid_row(&grid, row)[k] =
                k < 3 ? point[(k + 2) % 3] : datum_value(stored.outcome.values[model_column(model, grid.columns[k])]);
    }
    html_table(&reporter->page, &grid, units, INT_MAX);
    return STATUS_OK;
}

static Status write_pareto(Reporter *reporter) {
    Work *work = reporter->work;
    Dimensions goals = {0};
    int signs[2] = {reporter->maximises ? -1 : 1, 1};
    if (reporter->axes->pareto) {
        TRY(read_dimensions(reporter, "--pareto", reporter->axes->pareto, 2, &goals, signs));
        if (goals.items[0].is_text || goals.items[1].is_text)
            return FAIL(work, STATUS_INVALID, "--pareto takes columns of numbers");
    } else if (reporter->varied.count > 0 && !reporter->objective.is_text &&
               !name_equal(reporter->objective.name, "utilisation")) {
        PUSH(work, goals.items, goals.count, reporter->objective);
        TRY(add_dimension(reporter, "utilisation", &goals));
    } else {
        return STATUS_OK;
    }
    Grid front;
    TRY(scan_front(work, reporter->plotter.db, reporter->study,
                   (const char *[]){goals.items[0].name, goals.items[1].name}, signs, &front));
    if (front.row_count == 0)
        return STATUS_OK;
    html_element(&reporter->page, "h2", "The Pareto front");
    html_element(&reporter->page, "p", "%d passing case%s that no other beats on both %s %s and %s %s.",
                 front.row_count, front.row_count == 1 ? "" : "s", signs[0] > 0 ? "low" : "high", goals.items[0].name,
                 signs[1] > 0 ? "low" : "high", goals.items[1].name);
    for (int k = 0; k < 2; k++)
        TRY(scan_passing_range(work, reporter->plotter.db, reporter->study, goals.items[k].name,
                               &goals.items[k].levels));
    html_raw(&reporter->page, "<div class=plots>");
    TRY(plot_scatter(&reporter->plotter, "The passing cases, and their front", &goals.items[0], &goals.items[1],
                     &front));
    html_raw(&reporter->page, "<div>");
    TRY(write_front_table(reporter, &goals, &front));
    html_raw(&reporter->page, "</div></div>\n");
    return STATUS_OK;
}

static Status write_counts(Reporter *reporter) {
    const char *names[] = {"cases", "first case", "its reason"};
    Page *page = &reporter->page;
    Grid grid;
    TRY(scan_governing(reporter->work, reporter->plotter.db, reporter->study, &grid));
    if (grid.row_count > 0)
        html_element(page, "h2", "Cases by governing check");
    html_table(page, &grid, NULL, INT_MAX);
    html_element(page, "h2", "Failures by reason");
    TRY(results_failures(reporter->work, reporter->plotter.db, reporter->study, &grid));
    grid.columns = names;
    if (grid.row_count == 0)
        html_element(page, "p", "No case failed to solve.");
    html_table(page, &grid, NULL, MOST_REASONS);
    return STATUS_OK;
}

static Status write_record(Reporter *reporter) {
    Page *page = &reporter->page;
    Grid versions;
    ModelState state = MODEL_SAME;
    if (reporter->plotter.best) {
        html_element(page, "h2", "The best design in full");
        TRY(write_values(page, &reporter->best, ROLE_RESULT));
        TRY(write_values(page, &reporter->best, ROLE_PARAMETER));
    }
    TRY(scan_versions(reporter->work, reporter->plotter.db, reporter->study, &versions));
    TRY(study_model_state(reporter->work, reporter->plotter.db, reporter->study, &state));
    html_element(page, "h2", "Record");
    html_element(page, "p", "The model was frozen at %s UTC%s. Its hash is %s.", reporter->study->created_at,
                 state == MODEL_SAME ? "" : ", and has moved on since", reporter->study->model_hash);
    html_table(page, &versions, NULL, MOST_REASONS);
    return STATUS_OK;
}

static Status write_study(Reporter *reporter) {
    const Study *study = reporter->study;
    int64_t unsolved = study->cases - study->done - study->failed;
    const char *title = NULL;
    TRY(text_format(reporter->work, &title, "Study %s", study->name));
    page_start(&reporter->page, title);
    write_model_line(&reporter->page, study);
    html_element(
        &reporter->page, "p", "%lld cases: %lld pass every check, %lld fail a check, and %lld failed to solve.",
        (long long)study->cases, (long long)study->ok, (long long)(study->done - study->ok), (long long)study->failed);
    if (unsolved > 0)
        html_element(&reporter->page, "p class=fail", "%lld cases are not solved yet, and are left out of this report.",
                     (long long)unsolved);
    TRY(find_best(reporter));
    TRY(write_best(reporter));
    TRY(write_trends(reporter));
    TRY(write_pareto(reporter));
    TRY(write_counts(reporter));
    return write_record(reporter);
}

Status report_study(Work *work, Database *db, const Study *study, const ReportAxes *axes, const char **html) {
    Reporter reporter = {.work = work, .page.work = work, .study = study, .axes = axes};
    reporter.plotter = (Plotter){&reporter.page, db, study, NULL};
    Status status = write_study(&reporter);
    sheet_close(&reporter.best);
    TRY(status);
    return page_finish(&reporter.page, html);
}
