#include "report/html.h"

#include "base/version.h"
#include "formats/display.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TABLE_WIDTH = 118, MOST_KEY_COLUMNS = 4, PROSE_WIDTH = 24 }; // in characters

static const char style[] =
    "body{font:14px/1.45 system-ui,'Hiragino Sans','Yu Gothic','Noto Sans CJK "
    "JP',sans-serif;color:#1b1f24;background:#fff;"
    "max-width:1040px;margin:24px auto;padding:0 20px;overflow-wrap:break-word}"
    "h1{font-size:24px;margin:0 0 4px}h2{font-size:18px;margin:28px 0 8px;border-bottom:1px solid #c8ced6}"
    "h3{font-size:14px;margin:18px 0 4px}h2,h3{break-after:avoid}p{margin:6px 0}.note{color:#56606b}"
    ".pass,.fail{padding:8px 12px;border-left:5px solid #1a7f4b;background:#eef8f1;font-weight:600}"
    ".fail{border-color:#b3261e;background:#fdf0ef}.method{white-space:pre-wrap}"
    "table{border-collapse:collapse;margin:8px 0 14px;font-size:12.5px;font-variant-numeric:tabular-nums}"
    "th,td{padding:2px 8px;text-align:left;vertical-align:top;border-bottom:1px solid #e3e7ec}"
    "th{border-bottom:1px solid #56606b;vertical-align:bottom}th span{display:block;font-weight:400;color:#56606b}"
    ".n{text-align:right;white-space:nowrap}tr{break-inside:avoid}"
    ".plots{display:flex;flex-wrap:wrap;gap:14px 20px}figure{margin:0;width:510px;max-width:100%;break-inside:avoid}"
    "figcaption{font-weight:600;font-size:13px}svg{width:100%;height:auto;display:block;font-size:13px}"
    ".legend{display:flex;flex-wrap:wrap;gap:0 14px;font-size:12px;margin-left:12%}"
    ".legend svg{display:inline;width:24px;height:10px;margin-right:4px}"
    "@page{margin:14mm}@media print{body{margin:0;padding:0;font-size:11px}table{font-size:9px}th,td{padding:1px 5px}"
    ".plots{gap:8px 2%}figure{width:49%}figcaption,.legend{font-size:9px}*{print-color-adjust:exact}}";

void html_text(Page *page, const char *text) {
    for (size_t length; text && *text; text += length) {
        length = strcspn(text, "<>&\"'");
        if (length > 0)
            text_add_bytes(page->work, &page->text, text, length);
        else
            html_raw(page, "&#%d;", text[length++]);
    }
}

void html_element(Page *page, const char *tag, const char *format, ...) {
    char *text = NULL;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    page->text.failed |= length < 0;
    if (length < 0)
        return;
    html_raw(page, "<%s>", tag);
    html_text(page, text);
    html_raw(page, "</%.*s>\n", (int)strcspn(tag, " "), tag);
    free(text);
}

static const char *cell_text(Value value, char digits[NUMBER_TEXT_SIZE]) {
    if (value.type == VALUE_INTEGER)
        snprintf(digits, NUMBER_TEXT_SIZE, "%lld", (long long)value.integer);
    return value.type == VALUE_INTEGER  ? digits
           : value.type == VALUE_NUMBER ? display_number(value.number, digits)
           : value.type == VALUE_TEXT   ? value.text
                                        : "";
}

typedef struct Layout {
    int width; // 0 for a column that is left out
    bool numeric, is_key, in_part;
} Layout;

static void measure(const Grid *grid, Layout *columns) {
    for (int k = 0, keys = 0; k < grid->column_count; k++) {
        Layout *column = &columns[k];
        bool fractional = false;
        for (int row = 0; row < grid->row_count; row++) {
            char digits[NUMBER_TEXT_SIZE];
            Value value = grid_row(grid, row)[k];
            int width = display_width(cell_text(value, digits));
            column->width = width > column->width ? width : column->width;
            column->numeric |= !isnan(value.number);
            fractional |= value.type == VALUE_NUMBER;
        }
        if (column->width == 0)
            continue;
        int title = display_width(grid->columns[k]);
        column->width = 2 + (int)fmax(title, fmin(column->width, PROSE_WIDTH));
        column->is_key = !fractional && keys < MOST_KEY_COLUMNS;
        keys = column->is_key ? keys + 1 : MOST_KEY_COLUMNS;
    }
}

static void write_part(Page *page, const Grid *grid, const char *const *units, const Layout *columns) {
    html_raw(page, "<table><thead><tr>");
    for (int k = 0; k < grid->column_count; k++) {
        if (!columns[k].in_part)
            continue;
        html_raw(page, columns[k].numeric ? "<th class=n>" : "<th>");
        html_text(page, grid->columns[k]);
        if (units && units[k] && *units[k])
            html_element(page, "span", "%s", units[k]);
    }
    html_raw(page, "<tbody>");
    for (int row = 0; row < grid->row_count; row++) {
        html_raw(page, "\n<tr>");
        for (int k = 0; k < grid->column_count; k++) {
            char digits[NUMBER_TEXT_SIZE];
            if (!columns[k].in_part)
                continue;
            html_raw(page, columns[k].numeric ? "<td class=n>" : "<td>");
            html_text(page, cell_text(grid_row(grid, row)[k], digits));
        }
    }
    html_raw(page, "</table>\n");
}

void html_table(Page *page, const Grid *whole, const char *const *units, int most_rows) {
    Grid grid = *whole;
    grid.row_count = grid.row_count < most_rows ? grid.row_count : most_rows;
    Layout *columns = arena_alloc(&page->work->arena, (size_t)grid.column_count, sizeof *columns);
    page->text.failed |= !columns;
    if (!columns || grid.row_count == 0)
        return;
    measure(&grid, columns);
    for (int next = 0; next < grid.column_count;) {
        int width = 0, added = 0;
        for (int k = 0; k < grid.column_count; k++) {
            columns[k].in_part = columns[k].is_key;
            width += columns[k].is_key ? columns[k].width : 0;
        }
        for (; next < grid.column_count; next++) {
            if (columns[next].is_key || columns[next].width == 0)
                continue;
            width += columns[next].width;
            if (added++ > 0 && width > TABLE_WIDTH)
                break;
            columns[next].in_part = true;
        }
        write_part(page, &grid, units, columns);
    }
    if (grid.row_count < whole->row_count)
        html_element(page, "p class=note", "The first %d of %d rows.", grid.row_count, whole->row_count);
}

void page_start(Page *page, const char *title) {
    html_raw(
        page,
        "<!DOCTYPE html>\n<html lang=en>\n<meta charset=utf-8>\n<meta name=viewport content='width=device-width'>\n"
        "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; style-src 'unsafe-inline'\">\n");
    html_element(page, "title", "%s", title);
    html_raw(page, "<style>%s</style>\n<body>\n", style);
    html_element(page, "h1", "%s", title);
}

Status page_finish(Page *page, const char **html) {
    html_element(page, "p class=note", "This page was written by spandb %s.", spandb_version);
    html_raw(page, "</body></html>\n");
    return text_finish(page->work, &page->text, html);
}
