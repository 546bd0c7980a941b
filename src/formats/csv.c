#include "formats/csv.h"

#include "base/text.h"
#include "formats/csv_number.h"
#include "formats/decode.h"
#include "formats/units.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum { HEADER_SEARCH_ROWS = 50, MOST_CELLS = 20000 };

typedef struct Record {
    const char **cells;
    int count;  // all of them
    int filled; // up to the last that holds anything
} Record;

static const char *skip_blanks(const char *text, char separator) {
    while (*text != separator && (*text == ' ' || *text == '\t'))
        text++;
    return text;
}

static Status read_quoted(Work *work, Csv *csv, const char *quote, const char **cell) {
    Text text = {0};
    const char *at = quote + 1;
    for (;; at += 2) {
        size_t length = strcspn(at, "\"");
        text_add_bytes(work, &text, at, length + (at[length] && at[length + 1] == '"'));
        for (; length > 0; length--)
            csv->next_line += *at++ == '\n';
        if (!*at)
            return FAIL(work, STATUS_INVALID, "line %d: a quote is never closed", csv->line);
        if (at[1] != '"')
            break;
    }
    csv->next = skip_blanks(at + 1, csv->separator);
    if (*csv->next && *csv->next != '\n' && *csv->next != csv->separator)
        return FAIL(work, STATUS_INVALID, "line %d: text follows a closing quote", csv->next_line);
    TRY(text_finish(work, &text, cell));
    return text_trim(work, *cell, text.length, cell);
}

static Status read_record(Work *work, Csv *csv, Record *record) {
    *record = (Record){0};
    csv->line = csv->next_line++;
    for (const char ends[] = {csv->separator, '\n', '\0'};;) {
        const char *start = skip_blanks(csv->next, csv->separator), *cell = NULL;
        if (*start == '"') {
            TRY(read_quoted(work, csv, start, &cell));
        } else {
            csv->next = start + strcspn(start, ends);
            TRY(text_trim(work, start, (size_t)(csv->next - start), &cell));
        }
        if (record->count == MOST_CELLS)
            return FAIL(work, STATUS_INVALID, "line %d has more than %d cells", csv->line, MOST_CELLS);
        PUSH(work, record->cells, record->count, cell);
        record->filled = *cell ? record->count : record->filled;
        if (!*csv->next || *csv->next++ == '\n')
            return STATUS_OK;
    }
}

static bool same_but_for_spacing(const char *a, const char *b) {
    for (;; a++, b++) {
        a += strspn(a, " _-\t\n");
        b += strspn(b, " _-\t\n");
        if (!*a || tolower((unsigned char)*a) != tolower((unsigned char)*b))
            return !*a && !*b;
    }
}

static int find_name(const CsvName *names, int name_count, const char *header) {
    for (int k = 0; k < name_count; k++)
        if (name_equal(names[k].name, header))
            return k;
    int found = -1;
    for (int k = 0; k < name_count; k++) {
        if (same_but_for_spacing(names[k].name, header)) {
            if (found >= 0)
                return -1;
            found = k;
        }
    }
    return found;
}

// "Self Weight (tf/m)" or "PRESTRESS [kN]". `bare` is the header without its unit.
static Status read_header_cell(Work *work, const Csv *csv, int name_count, const char *cell, CsvColumn *column,
                               const char **bare) {
    *column = (CsvColumn){find_name(csv->names, name_count, cell), "", 0};
    TRY(decode_plain(work, cell, bare));
    TRY(text_trim(work, *bare, strlen(*bare), bare));
    if (column->name >= 0)
        return STATUS_OK;
    size_t length = strlen(*bare), open = strcspn(*bare, "([");
    if (open < length && strchr(")]", (*bare)[length - 1])) {
        TRY(text_trim(work, *bare + open + 1, length - open - 2, &column->unit));
        TRY(text_trim(work, *bare, open, bare));
        column->unit = strcmp(column->unit, "-") == 0 ? "" : column->unit;
    }
    column->name = **bare ? find_name(csv->names, name_count, *bare) : -1;
    static const char *const remarks[] = {"notes", "remark", "remarks", "comment", "comments", "memo", "備考"};
    for (int k = 0; k < COUNT_OF(remarks) && column->name < 0; k++)
        column->name = name_equal(remarks[k], *bare) ? find_name(csv->names, name_count, "note") : -1;
    return STATUS_OK;
}

// A title may hold stray quotes; such a row counts as empty.
static Status read_title_row(Work *work, Csv *csv, Record *record) {
    Csv before = *csv;
    Status status = read_record(work, csv, record);
    if (status != STATUS_INVALID)
        return status;
    *record = (Record){0};
    csv->next = before.next + strcspn(before.next, "\n");
    csv->next += *csv->next == '\n';
    csv->next_line = before.next_line + 1;
    return STATUS_OK;
}

// What stands above the header is dropped, so it must not be another table, or the columns' units.
static Status check_title(Work *work, Csv csv, const char *header, int name_count) {
    bool after_names = false;
    while (csv.next < header) {
        Record record;
        int names = 0, numbers = 0, units = 0, cells = 0;
        TRY(read_title_row(work, &csv, &record));
        for (int k = 0; k < record.filled; k++) {
            CsvColumn column;
            Unit unit;
            const char *bare = NULL;
            TRY(read_header_cell(work, &csv, name_count, record.cells[k], &column, &bare));
            cells += *record.cells[k] != '\0';
            names += column.name >= 0;
            numbers += csv_number_found(record.cells[k]);
            units += *record.cells[k] && unit_parse(work, *bare ? bare : column.unit, &unit) == STATUS_OK;
        }
        if (numbers > 0 && (after_names || (numbers == cells && cells > 1)))
            return FAIL(work, STATUS_INVALID, "line %d holds data, above the header; a file has one table", csv.line);
        if (cells > 0 && units == cells && csv.next == header &&
            (cells > 1 || record.count > 1 || strchr("([", *record.cells[0])))
            return FAIL(work, STATUS_INVALID, "line %d holds units; put each in its header, as in sag (mm)", csv.line);
        after_names = cells > 0 && names == cells;
    }
    return STATUS_OK;
}

typedef struct HeaderPlace {
    Csv before; // the reader, about to read the header
    int known, filled;
} HeaderPlace;

// The header is the row, under whichever separator, that holds the most known names. Rows above it are a title.
static Status look_for_header(Work *work, Csv csv, int name_count, HeaderPlace *best) {
    for (int row = 0; row < HEADER_SEARCH_ROWS && *csv.next; row++) {
        HeaderPlace place = {csv, 0, 0};
        Record record;
        TRY(read_title_row(work, &csv, &record));
        for (int k = 0; k < record.filled; k++) {
            CsvColumn column;
            const char *bare = NULL;
            TRY(read_header_cell(work, &csv, name_count, record.cells[k], &column, &bare));
            place.known += column.name >= 0;
        }
        place.filled = record.filled;
        if (place.known > best->known || (best->known == 0 && place.filled > best->filled))
            *best = place;
    }
    return STATUS_OK;
}

static Status unknown_column(Work *work, const Csv *csv, int name_count, const char *header) {
    Suggestion suggestion = {.typed = header};
    for (int k = 0; k < name_count; k++)
        suggestion_offer(&suggestion, csv->names[k].name);
    return FAIL(work, STATUS_INVALID, "line %d: unknown column '%s'%s", csv->line, header,
                suggestion_text(&suggestion));
}

static Status read_header(Work *work, Csv *csv, int name_count) {
    Record record;
    TRY(read_record(work, csv, &record));
    NEW(work, csv->columns, record.filled);
    csv->column_count = record.filled;
    csv->header = record.cells;
    for (int k = 0; k < record.filled; k++) {
        CsvColumn *column = &csv->columns[k];
        const char *bare = NULL;
        TRY(read_header_cell(work, csv, name_count, record.cells[k], column, &bare));
        if (column->name < 0 && *record.cells[k])
            return unknown_column(work, csv, name_count, *bare ? bare : record.cells[k]);
        if (column->name >= 0 && *column->unit && !csv->names[column->name].numeric)
            return FAIL(work, STATUS_INVALID, "line %d: column '%s' holds text, and takes no unit", csv->line, bare);
        for (int other = 0; other < k && column->name >= 0; other++)
            if (csv->columns[other].name == column->name)
                return FAIL(work, STATUS_INVALID, "line %d: column '%s' is there twice", csv->line, bare);
    }
    return STATUS_OK;
}

// Files that are joined end to end repeat their header.
static bool repeats_header(const Csv *csv, const Record *record) {
    for (int k = 0; k < record->filled && record->filled == csv->column_count; k++)
        if (strcmp(record->cells[k], csv->header[k]) != 0)
            return false;
    return record->filled == csv->column_count && csv->column_count > 1;
}

static Status read_data(Work *work, Csv *csv, Record *record) {
    *record = (Record){0};
    while (*csv->next && record->filled == 0) {
        TRY(read_record(work, csv, record));
        record->filled = repeats_header(csv, record) ? 0 : record->filled;
    }
    if (record->filled == 0)
        return STATUS_OK;
    if (record->filled > csv->column_count || record->count < csv->column_count)
        return FAIL(work, STATUS_INVALID, "line %d has %d cells, but the header has %d%s", csv->line,
                    record->count < csv->column_count ? record->count : record->filled, csv->column_count,
                    csv->separator == ',' && record->filled > csv->column_count
                        ? "; quote any cell that holds a comma, or give --decimal comma for a single column"
                        : "");
    for (int k = 0; k < csv->column_count; k++) {
        const char **cell = &record->cells[k];
        if (csv->columns[k].name < 0 && **cell)
            return FAIL(work, STATUS_INVALID, "line %d: column %d holds '%s' but has no header", csv->line, k + 1,
                        *cell);
        if (**cell && csv->names[csv->columns[k].name].numeric) {
            const char *plain = NULL;
            TRY(decode_plain(work, *cell, &plain));
            TRY(text_trim(work, plain, strlen(plain), &plain));
            *cell = !*plain || csv_number_found(plain) ? plain : *cell;
        }
    }
    return STATUS_OK;
}

// The first number that can be read only one way decides for the file.
static Status find_decimal(Work *work, Csv csv, char *decimal) {
    bool saw_comma = false;
    for (ArenaMark mark = arena_mark(&work->arena); *csv.next && !*decimal; arena_rewind(&work->arena, mark)) {
        Record record;
        TRY(read_data(work, &csv, &record));
        for (int k = 0; k < record.filled && !*decimal; k++) {
            if (*record.cells[k] && csv.names[csv.columns[k].name].numeric && csv_number_found(record.cells[k])) {
                *decimal = csv_number_decimal(record.cells[k]);
                saw_comma |= strchr(record.cells[k], ',') != NULL;
            }
        }
    }
    // Failing that: a spreadsheet parts cells with commas only where the decimal mark is a point.
    if (!*decimal && (csv.separator == ',' || (csv.separator != ';' && !saw_comma)))
        *decimal = '.';
    return STATUS_OK;
}

Status csv_open(Work *work, const char *text, const CsvName *names, int name_count, char decimal, Csv *csv) {
    HeaderPlace best = {0};
    for (const char *separator = decimal == ',' ? ";,\t|" : ",;\t|"; *separator; separator++) {
        ArenaMark mark = arena_mark(&work->arena);
        Csv start = {.names = names, .separator = *separator, .decimal = decimal, .next = text, .next_line = 1};
        TRY(look_for_header(work, start, name_count, &best));
        arena_rewind(&work->arena, mark);
    }
    if (best.filled == 0)
        return FAIL(work, STATUS_INVALID, "the file has no header row");
    *csv = best.before;
    if (best.known > 0)
        TRY(check_title(work, (Csv){.names = names, .separator = csv->separator, .next = text, .next_line = 1},
                        csv->next, name_count));
    TRY(read_header(work, csv, name_count));
    return find_decimal(work, *csv, &csv->decimal);
}

static Status finish_cell(Work *work, const Csv *csv, const CsvColumn *column, const char **cell) {
    size_t length = strlen(*cell);
    if (csv->names[column->name].numeric && length > 2 && **cell == '(' &&
        strspn(*cell + 1, "0123456789., ") == length - 2)
        return FAIL(work, STATUS_INVALID, "%s may be an accountant's minus; write -%.*s or %.*s", *cell,
                    (int)length - 2, *cell + 1, (int)length - 2, *cell + 1);
    if (!csv->names[column->name].numeric || !csv_number_found(*cell)) {
        if (*column->unit)
            return FAIL(work, STATUS_INVALID, "'%s' is not a number in the header's unit, %s", *cell, column->unit);
        if ((*cell)[0] == '\'' && (*cell)[1] && strchr("=+-@", (*cell)[1])) // guarded against being taken for a formula
            ++*cell;
        return STATUS_OK;
    }
    const char *unit = NULL;
    TRY(csv_number_rewrite(work, *cell, csv->decimal, cell, &unit));
    unit = *unit ? unit : column->unit;
    return *unit ? text_format(work, cell, "%s %s", *cell, unit) : STATUS_OK;
}

// A row that is called Total, and holds the sum of a column, is not one more row of data.
static Status refuse_totals(Work *work, Csv *csv, const char **cells) {
    bool named = false, summed = false;
    for (int k = 0; k < csv->column_count; k++) {
        double number = 0;
        named |= name_equal(cells[k], "total") || name_equal(cells[k], "sum") || name_equal(cells[k], "合計");
        if (!cells[k] || !csv->names[csv->columns[k].name].numeric || !number_scan(cells[k], &number))
            continue;
        summed |= number != 0 && fabs(number - csv->columns[k].sum) <= 1e-3 * fabs(number);
        csv->columns[k].sum += number;
    }
    return named && summed
               ? FAIL(work, STATUS_INVALID, "line %d looks like a row of totals; delete it, or rename it", csv->line)
               : STATUS_OK;
}

Status csv_next(Work *work, Csv *csv, const char ***cells) {
    Record record;
    TRY(read_data(work, csv, &record));
    *cells = record.filled ? record.cells : NULL;
    NEW(work, csv->typed, csv->column_count);
    for (int k = 0; k < csv->column_count && record.filled; k++)
        csv->typed[k] = *record.cells[k] ? record.cells[k] : NULL;
    for (int k = 0; k < csv->column_count && record.filled; k++) {
        if (!*record.cells[k])
            record.cells[k] = NULL;
        else
            TRY_IN(work, finish_cell(work, csv, &csv->columns[k], &record.cells[k]), "line %d, column %s", csv->line,
                   csv->names[csv->columns[k].name].name);
    }
    return record.filled ? refuse_totals(work, csv, record.cells) : STATUS_OK;
}
