// Decides what a table of numbers is: times and accelerations, named components, or one run, several to a line.
#include "formats/ground_motion_parts.h"

#include "base/text.h"
#include "formats/units.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum { MOST_COMPONENTS = 64 };

#define TIME_TOLERANCE 0.1 // of a step: room for times that were rounded

typedef struct Column {
    const char *name, *unit; // from its heading; "" when there is none
} Column;

typedef struct Sheet {
    NumberTable table;
    Column *columns;
    bool headed;
    int whole_rows;
    int first; // column after any row numbers and leading times
} Sheet;

static double cell(const Sheet *sheet, int row, int column) {
    return sheet->table.values[(size_t)row * sheet->table.columns + column];
}

// ---- Headings

static bool starts_with(const char *text, const char *word) {
    return strncasecmp(text, word, strlen(word)) == 0;
}

static bool is_time_heading(const char *name) {
    static const char *const names[] = {"t", "t_s", "time",    "times", "time_s", "time_sec",
                                        "s", "sec", "seconds", "時間",  "時刻"};
    for (int k = 0; k < COUNT_OF(names); k++)
        if (name_equal(name, names[k]))
            return true;
    return false;
}

static bool is_unit(Work *work, const char *text) {
    Unit unit;
    return text[strspn(text, "-() ")] && unit_parse(work, text, &unit) == STATUS_OK;
}

// "NS (gal)", "acc[m/s2]", "acc_g", or a unit alone.
static Status read_heading(Work *work, const char *heading, Column *column) {
    size_t length = strcspn(heading, "([");
    const char *unit = heading + length + (heading[length] != '\0'), *last_word = strrchr(heading, '_');
    TRY(text_trim(work, unit, strcspn(unit, ")]"), &column->unit));
    if (!*unit && acceleration_factor(work, heading) > 0) {
        column->unit = heading;
    } else if (!*unit && last_word && (acceleration_factor(work, last_word + 1) > 0 || name_equal(last_word, "_ms"))) {
        column->unit = last_word + 1;
        length = (size_t)(last_word - heading);
    }
    if (!is_unit(work, column->unit)) {
        column->unit = "";
        length = strlen(heading);
    }
    return text_trim(work, heading, length, &column->name);
}

// Headings are on the last line before the numbers, or on the one before that when a line of units follows them.
static Status read_headings(Work *work, const MotionLines *lines, int first, Sheet *sheet) {
    int columns = sheet->table.columns;
    NEW(work, sheet->columns, columns);
    for (int c = 0; c < columns; c++)
        sheet->columns[c] = (Column){"", ""};
    for (int k = sheet->table.row_lines[0] - 1; k >= first; k--) {
        const char **cells = NULL;
        int count = 0, units = 0;
        TRY(split_headings(work, lines->line[k], columns == 1 ? '\n' : sheet->table.separator, &cells, &count));
        if (count == 0)
            continue;
        if (columns == 1 && strpbrk(cells[0], ",;\t") && after_label(cells[0], "time") && sheet->table.separator != ' ')
            return FAIL(work, STATUS_INVALID, "line %d has 2 headings or more, but only one column has numbers", k + 1);
        if (count != columns)
            break;
        for (int c = 0; c < columns; c++)
            units += is_unit(work, cells[c] + (*cells[c] == '[')) || *cells[c] == '[';
        bool only_units = units == columns && !sheet->headed && !name_equal(cells[0], "t");
        for (int c = 0; c < columns; c++) {
            Column read;
            TRY(read_heading(work, cells[c], &read));
            if (only_units && !*read.unit)
                read.unit = is_unit(work, cells[c]) ? cells[c] : "";
            sheet->columns[c].name = only_units ? "" : read.name;
            sheet->columns[c].unit = *sheet->columns[c].unit ? sheet->columns[c].unit : read.unit;
        }
        sheet->headed = true;
        if (!only_units)
            break;
    }
    return STATUS_OK;
}

// Words parted by spaces may be a title that happens to be as long as a line of numbers.
static bool names_components(const Sheet *sheet) {
    static const char *const words[] = {"NS", "EW", "UD", "N-S", "E-W", "U-D", "acc", "comp"};
    int known = 0;
    for (int c = 0; c < sheet->table.columns; c++) {
        const char *name = sheet->columns[c].name;
        bool found = *sheet->columns[c].unit || (*name && strlen(name) <= 2);
        for (int w = 0; w < COUNT_OF(words); w++)
            found |= starts_with(name, words[w]);
        known += found;
    }
    return sheet->headed && (sheet->table.separator != ' ' || known == sheet->table.columns);
}

// ---- Times

// The row that lies farthest from even steps; `off` is how far, in steps.
static int most_uneven_row(const Sheet *sheet, int column, double *step, double *off) {
    int last = sheet->whole_rows - 1, worst = 1;
    double start = cell(sheet, 0, column), jump = -1;
    *step = (cell(sheet, last, column) - start) / last;
    *off = *step > 0 ? 0 : INFINITY;
    for (int row = 1; row <= last; row++) {
        *off = fmax(*off, fabs((cell(sheet, row, column) - start) / *step - row));
        double change = fabs(cell(sheet, row, column) - cell(sheet, row - 1, column) - *step);
        worst = change > jump ? row : worst;
        jump = fmax(jump, change);
    }
    return worst;
}

// Even steps, or a rise from nearly every row to the next: no earthquake does either.
static bool looks_like_time(const Sheet *sheet, int column) {
    int rises = 0, falls = 0, steps = sheet->whole_rows - 1;
    if (steps < 2)
        return false;
    for (int row = 1; row <= steps; row++) {
        rises += cell(sheet, row, column) > cell(sheet, row - 1, column);
        falls += cell(sheet, row, column) < cell(sheet, row - 1, column);
    }
    double step, off;
    most_uneven_row(sheet, column, &step, &off);
    return off <= TIME_TOLERANCE || (steps >= 8 && rises >= 0.3 * steps && falls <= 0.1 * rises);
}

static bool is_counter(const Sheet *sheet, int column) {
    for (int row = 0; row < sheet->whole_rows; row++)
        if (cell(sheet, row, column) != floor(cell(sheet, 0, column)) + row)
            return false;
    return !is_time_heading(sheet->columns[column].name) && !*sheet->columns[column].unit;
}

static Status step_of_column(Work *work, const Sheet *sheet, int column, double *step) {
    double off, factor = 1;
    int row = most_uneven_row(sheet, column, step, &off);
    if (!(off <= TIME_TOLERANCE))
        return FAIL(work, STATUS_INVALID, "line %d: column %d should be times in even steps, but %g follows %g",
                    sheet->table.row_lines[row] + 1, column + 1, cell(sheet, row, column),
                    cell(sheet, row - 1, column));
    if (*sheet->columns[column].unit)
        TRY_IN(work, unit_factor(work, sheet->columns[column].unit, "s", &factor), "column %d", column + 1);
    *step = number_round(*step * factor, 9);
    return STATUS_OK;
}

// Times are in the column that is headed so, or else in the first after any row numbers.
static Status read_times(Work *work, Sheet *sheet, double *step) {
    int columns = sheet->table.columns;
    sheet->first = columns > 1 && is_counter(sheet, 0);
    for (int c = sheet->first + 1; c < columns; c++)
        if (is_time_heading(sheet->columns[c].name) && !is_time_heading(sheet->columns[sheet->first].name))
            return step_of_column(work, sheet, c, step);
    if (sheet->first + 1 >= columns)
        return STATUS_OK;
    if (!is_time_heading(sheet->columns[sheet->first].name) && !looks_like_time(sheet, sheet->first) &&
        (columns > 2 || names_components(sheet)))
        return STATUS_OK;
    TRY(step_of_column(work, sheet, sheet->first++, step));
    for (int c = sheet->first + 1; c < columns; c++)
        if (looks_like_time(sheet, c) && (sheet->whole_rows > 8 || is_time_heading(sheet->columns[c].name)))
            return FAIL(work, STATUS_INVALID, "column %d looks like times too; give one time on each line", c + 1);
    return STATUS_OK;
}

// From a line such as "dt = 0.01" before the numbers; 0 if there is none.
static Status declared_step(Work *work, const MotionLines *lines, int count, double *step) {
    for (int k = 0; k < count && *step == 0; k++) {
        const char *rest = after_label(lines->line[k], "dt");
        rest = rest ? rest : after_label(lines->line[k], "time step");
        if (rest && motion_step_scan(rest, step) && !(*step > 0))
            return FAIL(work, STATUS_INVALID, "line %d: the step is not a positive number with a decimal point", k + 1);
    }
    return STATUS_OK;
}

// ---- Accelerations

static bool is_acceleration(Work *work, const Column *column) {
    static const char *const others[] = {"vel", "disp", "速度", "変位"};
    if (*column->unit)
        return acceleration_factor(work, column->unit) > 0;
    for (int k = 0; k < COUNT_OF(others); k++)
        if (starts_with(column->name, others[k]))
            return false;
    return !is_time_heading(column->name);
}

static Status name_components(Work *work, GroundMotionFile *file) {
    bool distinct = true;
    for (int c = 0; c < file->component_count; c++) {
        distinct &= *file->components[c].name != '\0';
        for (int other = 0; other < c; other++)
            distinct &= !name_equal(file->components[c].name, file->components[other].name);
    }
    for (int c = 0; !distinct && file->component_count > 1 && c < file->component_count; c++)
        TRY(text_format(work, &file->components[c].name, "%d", c + 1));
    return STATUS_OK;
}

// Columns of time, velocity or displacement are passed over.
static Status take_columns(Work *work, const Sheet *sheet, MotionDraft *draft) {
    int first = sheet->first;
    const NumberTable *table = &sheet->table;
    GroundMotionFile *file = draft->file;
    if (sheet->whole_rows < table->rows)
        return FAIL(work, STATUS_INVALID, "line %d has fewer than %d numbers: the record is truncated",
                    table->row_lines[table->rows - 1] + 1, table->columns);
    if (table->columns - first > MOST_COMPONENTS)
        return FAIL(work, STATUS_INVALID, "the file is over the limit of %d components", MOST_COMPONENTS);
    TRY(draft_components(work, draft, table->columns - first));
    file->count = table->rows;
    file->component_count = 0;
    for (int c = first; c < table->columns; c++) {
        if (!is_acceleration(work, &sheet->columns[c]))
            continue;
        draft->factors[file->component_count] = acceleration_factor(work, sheet->columns[c].unit);
        GroundMotionComponent *component = &file->components[file->component_count++];
        component->name = table->columns > 1 ? sheet->columns[c].name : "";
        NEW(work, component->acceleration, table->rows);
        for (int row = 0; row < table->rows; row++)
            component->acceleration[row] = cell(sheet, row, c);
    }
    if (file->component_count == 0)
        return FAIL(work, STATUS_INVALID, "by the headings, no column is an acceleration");
    return name_components(work, file);
}

// In one run, neighbours on a line are closer than neighbours down a column; among components it is the other way.
static Status take_run(Work *work, const Sheet *sheet, MotionDraft *draft) {
    const NumberTable *table = &sheet->table;
    double along = 0, down = 0;
    for (int k = table->columns; k < table->count; k++) {
        along += fabs(table->values[k] - table->values[k - 1]);
        down += fabs(table->values[k] - table->values[k - table->columns]);
    }
    if (table->rows > 1 && (table->columns <= 3 || (table->rows > 20 && down < 0.7 * along)))
        return FAIL(work, STATUS_INVALID,
                    "the %d columns could be components or one run of numbers; put a line of headings such as "
                    "NS,EW,UD above components, or write one number on each line",
                    table->columns);
    TRY(draft_components(work, draft, 1));
    draft->file->count = table->count;
    draft->file->components[0].acceleration = table->values;
    return STATUS_OK;
}

static Status refuse_leading_count(Work *work, const NumberTable *table) {
    if (table->count > 10 && table->rows > 2 &&
        (table->values[0] == table->rows - 1 || table->values[0] == table->rows - 2) &&
        table->values[1] != floor(table->values[1]))
        return FAIL(work, STATUS_INVALID, "line %d looks like a count of the points; take it out, or start it with #",
                    table->row_lines[0] + 1);
    return STATUS_OK;
}

Status read_columns(Work *work, const MotionLines *lines, int first, MotionDraft *draft) {
    Sheet sheet = {0};
    TRY(read_number_table(work, lines, first, &sheet.table));
    TRY(refuse_leading_count(work, &sheet.table));
    sheet.whole_rows = sheet.table.count / sheet.table.columns;
    TRY(read_headings(work, lines, first, &sheet));
    int header_lines = sheet.table.row_lines[0];
    double unit = 0;
    if (sheet.whole_rows > 1)
        TRY(read_times(work, &sheet, &draft->file->step));
    TRY(declared_step(work, lines, header_lines, &draft->file->step));
    TRY(declared_unit(work, lines, header_lines, &unit));
    if (sheet.first > 0 || sheet.table.columns == 1 || names_components(&sheet))
        TRY(take_columns(work, &sheet, draft));
    else
        TRY(take_run(work, &sheet, draft));
    for (int c = 0; c < draft->file->component_count; c++)
        draft->factors[c] = draft->factors[c] > 0 ? draft->factors[c] : unit;
    return STATUS_OK;
}
