// Finds the numbers in a text that does not say how it is laid out.
#include "formats/ground_motion_parts.h"

#include "base/text.h"
#include "formats/csv_number.h"
#include "formats/units.h"

#include <ctype.h>
#include <string.h>

enum { MOST_VALUES = 4 * GROUND_MOTION_MOST_POINTS };

static const char padding[] = " \t,;|\"";

static bool is_digit(char c) {
    return isdigit((unsigned char)c);
}

static bool is_blank(const char *line) {
    line += strspn(line, padding);
    return !*line || *line == '#' || *line == '%' || strncmp(line, "//", 2) == 0;
}

// "#N/A" or "#REF!" stands for a value, and is no comment.
static bool is_spreadsheet_error(const char *line) {
    line += strspn(line, padding);
    return *line == '#' &&
           (strncmp(line, "#N/A", 4) == 0 || line[1 + strspn(line + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0")] == '!');
}

static bool starts_with_number(const char *line) {
    double value;
    return number_scan(line + strspn(line, padding), &value) != NULL;
}

// A date, such as 2016-04-16, is not a line of numbers.
static bool holds_only_numbers(const char *line) {
    if (!starts_with_number(line) || line[strspn(line, "0123456789+-.eEdD \t,;|\"")])
        return false;
    for (const char *sign = line + 1; (sign = strchr(sign, '-')); sign++)
        if (is_digit(sign[-1]) && !strchr(line, '.'))
            return false;
    return true;
}

// ---- What the commas mean

typedef struct Marks {
    bool semicolon, tab, point, comma;
    bool parting_comma; // one that cannot be a decimal mark
    bool spaced;        // white space parts numbers
    int rows, counted;  // rows, and those whose first digits are one even step on from the row before
    double lead, stride;
} Marks;

static void survey_marks(const char *line, Marks *marks) {
    bool quoted = false, comma_in_word = false;
    line += strspn(line, " \t");
    for (const char *c = line; *c; c++) {
        quoted ^= *c == '"';
        if (quoted)
            continue;
        marks->semicolon |= *c == ';' || *c == '|';
        marks->tab |= *c == '\t' && c[strspn(c, " \t")];
        marks->spaced |= *c == ' ' && c[1] && c[1] != ' ';
        marks->point |= *c == '.';
        if (*c == ',') {
            marks->comma = true;
            marks->parting_comma |= comma_in_word || !is_digit(c[1]) || (c > line && c[-1] == '"');
        }
        comma_in_word = *c == ',' || (comma_in_word && !strchr(" \t;|", *c));
    }
    double lead = 0;
    number_scan(line, &lead);
    if (marks->rows == 1)
        marks->stride = lead - marks->lead;
    marks->counted += marks->rows++ > 0 && marks->stride > 0 && lead - marks->lead == marks->stride;
    marks->lead = lead;
}

// Lines such as "0,25" are one number each, unless the digits before the comma count evenly upwards.
static char separator_of(const Marks *marks) {
    if (marks->semicolon)
        return ';';
    if (marks->parting_comma)
        return ',';
    if (marks->tab)
        return '\t';
    if (marks->comma && (marks->point || (!marks->spaced && marks->counted == marks->rows - 1)))
        return ',';
    return ' ';
}

// ---- Cells

typedef struct Cell {
    const char *start;
    size_t length;
} Cell;

// Moves past one cell of numbers and its separator. Empty cells at the line's end are not cells.
static bool next_cell(const char **text, char separator, Cell *cell) {
    const char *next = *text + strspn(*text, " \t");
    if (!next[strspn(next, padding)])
        return false;
    bool quoted = *next == '"';
    next += quoted ? 1 + strspn(next + 1, " ") : 0;
    *cell = (Cell){next, strcspn(next, quoted ? "\"" : separator == ',' ? " \t," : " \t;|")};
    next += cell->length;
    while (cell->length > 0 && cell->start[cell->length - 1] == ' ')
        cell->length--;
    next += quoted && *next;
    next += strspn(next, " \t");
    *text = next + (*next == ';' || *next == '|' || (*next == ',' && separator == ','));
    return true;
}

// Empty columns before the first are left out.
static const char *first_cell(const char *line, char separator) {
    return line + strspn(line, separator == ',' ? " \t," : " \t;|");
}

typedef struct Reader {
    NumberTable *table;
    char decimal; // 0 where commas are in the cells but prove nothing
    DigitWatch digits;
} Reader;

static Status find_decimal(Work *work, const MotionLines *lines, int first, int last, Reader *reader) {
    bool commas = false;
    char separator = reader->table->separator;
    for (int k = first; k <= last && !reader->decimal; k++) {
        Cell cell;
        const char *next = first_cell(lines->line[k], separator);
        while (!reader->decimal && holds_only_numbers(lines->line[k]) && next_cell(&next, separator, &cell)) {
            const char *text = NULL;
            TRY(text_copy(work, cell.start, cell.length, &text));
            commas |= strchr(text, ',') != NULL;
            reader->decimal = csv_number_decimal(text);
        }
    }
    if (!reader->decimal && commas)
        return FAIL(work, STATUS_INVALID,
                    "the commas could be decimal marks or part thousands; write the numbers with decimal points");
    return STATUS_OK;
}

// Fixed-width fields may touch, so one cell can hold several numbers: "-.12E-02-.34E-02".
static Status read_cell(Work *work, Cell cell, Reader *reader) {
    const char *next = cell.start, *end = next + cell.length, *unit = "";
    if (cell.length == 0)
        return FAIL(work, STATUS_INVALID, "a cell is empty");
    if (reader->decimal == ',' || memchr(next, ',', cell.length)) {
        TRY(text_copy(work, cell.start, cell.length, &next));
        TRY(csv_number_rewrite(work, next, reader->decimal, &next, &unit));
        end = next + strlen(next);
    }
    bool has_point = memchr(next, '.', (size_t)(end - next));
    for (NumberTable *table = reader->table; next < end;) {
        double value = 0;
        next = motion_number_scan(next, &value);
        if (!next || *unit || (next < end && !(has_point && (*next == '-' || *next == '+'))))
            return FAIL(work, STATUS_INVALID, "'%.*s' is not a number", (int)(cell.length < 40 ? cell.length : 40),
                        cell.start);
        if (table->count >= MOST_VALUES)
            return FAIL(work, STATUS_INVALID, "the file is over the limit of %d numbers", MOST_VALUES);
        PUSH(work, table->values, table->count, value);
    }
    return STATUS_OK;
}

static Status read_row(Work *work, const char *line, Reader *reader) {
    NumberTable *table = reader->table;
    int before = table->count;
    Cell cell = {line, 0};
    for (const char *next = first_cell(line, table->separator); next_cell(&next, table->separator, &cell);)
        TRY(read_cell(work, cell, reader));
    watch_digits(&reader->digits, cell.start, cell.length);
    if (table->rows == 0)
        table->columns = table->count;
    if (table->count - before > table->columns)
        return FAIL(work, STATUS_INVALID, "it has %d numbers, but line %d has %d", table->count - before,
                    table->row_lines[0] + 1, table->columns);
    return STATUS_OK;
}

static bool is_missing_value(const char *line) {
    static const char *const words[] = {"nan", "inf", "infinity", "n/a", "na", "null"};
    line += strspn(line, " \t\"-");
    for (int k = 0; k < COUNT_OF(words); k++)
        if (strncasecmp(line, words[k], strlen(words[k])) == 0 && strchr(padding, line[strlen(words[k])]))
            return true;
    return is_spreadsheet_error(line);
}

// A damaged first row must not pass for a title. Numbers may head the columns after "time", as directions do.
static Status check_line_before(Work *work, const MotionLines *lines, int first, const NumberTable *table) {
    int k = table->row_lines[0] - 1, count = 0, numbers = 0;
    while (k >= first && is_blank(lines->line[k]) && !is_spreadsheet_error(lines->line[k]))
        k--;
    if (k < first)
        return STATUS_OK;
    Cell cell;
    const char *start = first_cell(lines->line[k], table->separator);
    for (const char *next = start; next_cell(&next, table->separator, &cell); count++)
        numbers += starts_with_number(cell.start);
    bool row_like = count == table->columns || (count == table->columns + 1 && table->separator != ' ');
    if (is_missing_value(start) ||
        (row_like && numbers > 0 && numbers + 2 >= count && !after_label(start, "time") && !strpbrk(start, "=:")))
        return FAIL(work, STATUS_INVALID,
                    "line %d: '%.60s' is neither numbers nor headings; if it is a title, start it with #", k + 1,
                    start);
    return STATUS_OK;
}

Status read_number_table(Work *work, const MotionLines *lines, int first, NumberTable *table) {
    int start = first, last = lines->count - 1;
    while (start < lines->count && !holds_only_numbers(lines->line[start]))
        start++;
    if (start >= lines->count)
        return FAIL(work, STATUS_INVALID,
                    "there is no line of numbers alone: the file is truncated, has a column of text, or is not a "
                    "ground motion");
    while (!starts_with_number(lines->line[last]) && !is_missing_value(lines->line[last]))
        last--;
    Marks marks = {0};
    for (int k = start; k <= last; k++)
        if (holds_only_numbers(lines->line[k]))
            survey_marks(lines->line[k], &marks);
    *table = (NumberTable){.separator = separator_of(&marks)};
    Reader reader = {.table = table};
    TRY(find_decimal(work, lines, start, last, &reader));
    for (int k = start; k <= last; k++) {
        if (is_blank(lines->line[k]) && !is_spreadsheet_error(lines->line[k]))
            continue;
        if (table->count != table->rows * table->columns)
            return FAIL(work, STATUS_INVALID, "line %d has fewer numbers than the %d of line %d",
                        table->row_lines[table->rows - 1] + 1, table->columns, start + 1);
        TRY_IN(work, read_row(work, lines->line[k], &reader), "line %d", k + 1);
        PUSH(work, table->row_lines, table->rows, k);
    }
    if (table->count == 0)
        return FAIL(work, STATUS_INVALID, "there are no numbers");
    TRY(check_line_before(work, lines, first, table));
    return refuse_cut_number(work, &reader.digits, lines, last);
}

// Where spaces part the headings, a unit in brackets stays with the word before it.
Status split_headings(Work *work, const char *line, char separator, const char ***cells, int *count) {
    bool parted = separator == '\n' || (separator != ' ' && strchr(line, separator));
    const char ends[] = {(char)(parted ? separator : ' '), (char)(parted ? '\0' : '\t'), '\0'};
    *cells = NULL;
    *count = 0;
    for (const char *next = line + strspn(line, "#%!/"); *(next += strspn(next, padding));) {
        const char *end = next + strcspn(next, ends), *following = end + strspn(end, " ");
        if (!parted && (*following == '(' || *following == '[') && !strchr("([", *next))
            end = following + strcspn(following, ends);
        size_t length = (size_t)(end - next);
        while (length > 0 && strchr(padding, next[length - 1]))
            length--;
        const char *cell = NULL;
        TRY(text_copy(work, next, length, &cell));
        PUSH(work, *cells, *count, cell);
        next = end;
    }
    return STATUS_OK;
}
