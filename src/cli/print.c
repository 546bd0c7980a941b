#include "cli/print.h"

#include "base/draft.h"
#include "base/text.h"
#include "formats/display.h"

#include <string.h>

enum { MEASURED_ROWS = 2000 };

Status call_format(Work *work, const Call *call, Format *format) {
    int choice = FORMAT_TABLE;
    TRY(call_choice(work, call, "--format", (const char *const[]){"table", "csv", "json", "markdown", NULL}, &choice));
    *format = (Format)choice;
    return STATUS_OK;
}

// ---- CSV and JSON: every digit

static void write_exact(FILE *stream, Value value, const char *quote) {
    char digits[NUMBER_TEXT_SIZE];
    if (value.type == VALUE_INTEGER) {
        fprintf(stream, "%lld", (long long)value.integer);
    } else if (value.type == VALUE_NUMBER) {
        fputs(isfinite(value.number) ? number_text(value.number, digits)
              : value.number > 0     ? "9e999"
                                     : "-9e999",
              stream);
    } else if (value.type == VALUE_BLOB) {
        fputs(quote, stream);
        for (size_t k = 0; k < value.size; k++)
            fprintf(stream, "%02x", (unsigned char)value.text[k]);
        fputs(quote, stream);
    }
}

// An apostrophe keeps a spreadsheet from running a text as a formula. A file that starts with ID, it takes for SYLK.
static void write_csv_text(Printer *printer, const char *text) {
    bool like_formula = *text && strchr("=+-@\t\r", *text);
    bool quoted = like_formula || !*text || strpbrk(text, "\",;\t\r\n") || *text == ' ' || strncmp(text, "ID", 2) == 0;
    fputs(like_formula ? "\"'" : quoted ? "\"" : "", printer->spool);
    for (; *text; text++) {
        printer->beyond_ascii |= (*text & 0x80) != 0;
        if (*text == '"')
            fputc('"', printer->spool);
        fputc(*text, printer->spool);
    }
    fputs(quoted ? "\"" : "", printer->spool);
}

static void write_csv_row(Printer *printer, const Value *row) {
    for (int k = 0; k < printer->column_count; k++) {
        if (!row || row[k].type == VALUE_TEXT)
            write_csv_text(printer, row ? row[k].text : printer->names[k]);
        else
            write_exact(printer->spool, row[k], "");
        fputc(k + 1 < printer->column_count ? ',' : '\n', printer->spool);
    }
}

static Status copy_spool(Work *work, Printer *printer) {
    if (fflush(printer->spool) != 0 || ferror(printer->spool) || fseek(printer->spool, 0, SEEK_SET) != 0)
        return file_fault(work, "write", "a temporary file");
    if (printer->beyond_ascii)
        fputs("\xEF\xBB\xBF", stdout);
    char piece[65536];
    for (size_t size; (size = fread(piece, 1, sizeof piece, printer->spool)) > 0;)
        fwrite(piece, 1, size, stdout);
    return ferror(printer->spool) ? file_fault(work, "read", "a temporary file") : STATUS_OK;
}

static void write_json_text(const char *text) {
    putchar('"');
    for (; *text; text++)
        printf((unsigned char)*text < ' ' ? "\\u%04x" : *text == '"' || *text == '\\' ? "\\%c" : "%c", *text);
    putchar('"');
}

static void write_json_row(const Printer *printer, const Value *row) {
    fputs(printer->row_count ? ",\n{" : "[\n{", stdout);
    for (int k = 0; k < printer->column_count; k++) {
        fputs(k ? ", " : "", stdout);
        write_json_text(printer->names[k]);
        fputs(row[k].type == VALUE_NULL ? ": null" : ": ", stdout);
        if (row[k].type == VALUE_TEXT)
            write_json_text(row[k].text);
        else
            write_exact(stdout, row[k], "\"");
    }
    putchar('}');
}

// ---- Tables: six digits, aligned

// Control characters in a stranger's text must not reach the terminal.
static Status cell_text(Work *work, Format format, Value value, const char **text) {
    char digits[NUMBER_TEXT_SIZE];
    if (value.type == VALUE_NUMBER)
        return text_format(work, text, "%s", display_number(value.number, digits));
    if (value.type == VALUE_BLOB)
        return text_format(work, text, "(series)");
    if (value.type != VALUE_TEXT)
        return value_text(work, value, text);
    Text plain = {0};
    for (const char *at = value.text; *at; at++) {
        if (*at == '|' && format == FORMAT_MARKDOWN)
            text_add_bytes(work, &plain, "\\", 1);
        text_add_bytes(work, &plain, (unsigned char)*at < ' ' ? " " : at, 1);
    }
    return text_finish(work, &plain, text);
}

// A negative width hides the column. With no cells, this is the rule under the header.
static void write_table_row(const Printer *printer, const char *const *cells) {
    bool markdown = printer->format == FORMAT_MARKDOWN;
    int owed = 0; // spaces, written only when something follows them
    for (int k = 0; k < printer->column_count; k++) {
        const char *text = cells && cells[k] ? cells[k] : "";
        int room = printer->widths[k] - display_width(text);
        if (printer->widths[k] < 0)
            continue;
        if (markdown) {
            printf(cells ? "| %s " : "|%s", cells ? text : printer->numeric[k] ? "---:" : "---");
            continue;
        }
        room = room < 0 ? 0 : room;
        owed += cells && printer->numeric[k] ? room : 0;
        if (*text || !cells) {
            printf("%*s%s", owed, "", text);
            owed = 0;
        }
        for (int dash = 0; !cells && dash < room; dash++)
            putchar('-');
        owed += 2 + (cells && !printer->numeric[k] ? room : 0);
    }
    puts(markdown ? "|" : "");
}

static Status start_table(Work *work, Printer *printer, bool is_whole) {
    const char **titles;
    NEW(work, titles, printer->column_count);
    for (int k = 0; k < printer->column_count; k++) {
        TRY(cell_text(work, printer->format, datum_value((Datum){NAN, printer->names[k]}), &titles[k]));
        if (printer->units && printer->units[k] && *printer->units[k])
            TRY(text_format(work, &titles[k], "%s (%s)", titles[k], printer->units[k]));
        bool filled = false;
        printer->widths[k] = display_width(titles[k]);
        for (int cell = k; cell < printer->cell_count; cell += printer->column_count) {
            int width = printer->cells[cell] ? display_width(printer->cells[cell]) : 0;
            filled |= printer->cells[cell] != NULL;
            printer->widths[k] = width > printer->widths[k] ? width : printer->widths[k];
        }
        if (printer->hides_empty && is_whole && !filled && printer->cell_count > 0)
            printer->widths[k] = -1;
    }
    write_table_row(printer, titles);
    write_table_row(printer, NULL);
    for (int cell = 0; cell < printer->cell_count; cell += printer->column_count)
        write_table_row(printer, printer->cells + cell);
    printer->started = true;
    return STATUS_OK;
}

static Status add_table_row(Work *work, Printer *printer, const Value *row) {
    if (!printer->started && printer->row_count == MEASURED_ROWS)
        TRY(start_table(work, printer, false));
    ArenaMark mark = arena_mark(&work->arena);
    for (int k = 0; k < printer->column_count; k++) {
        const char *text = NULL;
        TRY(cell_text(work, printer->format, row[k], &text));
        if (printer->started) {
            printer->cells[k] = text;
            continue;
        }
        PUSH(work, printer->cells, printer->cell_count, text);
        printer->numeric[k] |= row[k].type == VALUE_NUMBER || row[k].type == VALUE_INTEGER;
    }
    if (printer->started) {
        write_table_row(printer, printer->cells);
        arena_rewind(&work->arena, mark);
    }
    return STATUS_OK;
}

// ---- All formats

Status printer_open(Work *work, Printer *printer) {
    NEW(work, printer->widths, printer->column_count);
    NEW(work, printer->numeric, printer->column_count);
    if (printer->format != FORMAT_CSV)
        return STATUS_OK;
    printer->spool = tmpfile();
    if (!printer->spool)
        return file_fault(work, "create", "a temporary file");
    write_csv_row(printer, NULL);
    return STATUS_OK;
}

Status printer_add(Work *work, Printer *printer, const Value *row) {
    if (printer->format == FORMAT_CSV)
        write_csv_row(printer, row);
    else if (printer->format == FORMAT_JSON)
        write_json_row(printer, row);
    else
        TRY(add_table_row(work, printer, row));
    printer->row_count++;
    return STATUS_OK;
}

Status printer_finish(Work *work, Printer *printer) {
    if (printer->format == FORMAT_CSV)
        return copy_spool(work, printer);
    if (printer->format == FORMAT_JSON)
        puts(printer->row_count ? "\n]" : "[]");
    else if (!printer->started)
        return start_table(work, printer, true);
    return STATUS_OK;
}

void printer_close(Printer *printer) {
    if (printer->spool)
        fclose(printer->spool);
    printer->spool = NULL;
}

Status print_grid(Work *work, Format format, const Grid *grid, const char *const *units) {
    Printer printer = {format, grid->columns, units, grid->column_count, .hides_empty = true};
    Status status = printer_open(work, &printer);
    for (int row = 0; row < grid->row_count && status == STATUS_OK; row++)
        status = printer_add(work, &printer, grid_row(grid, row));
    if (status == STATUS_OK)
        status = printer_finish(work, &printer);
    printer_close(&printer);
    return status;
}
