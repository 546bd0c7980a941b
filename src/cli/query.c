#include "cli/print.h"

#include "formats/decode.h"
#include "store/sql_text.h"
#include "study/sheet.h"

#include <string.h>

static Status find_text(Work *work, const char *word, const char **text, bool *is_named) {
    size_t length = strlen(word);
    *is_named = true;
    if (length > 4 && name_equal(word + length - 4, ".sql") && !token_in(token_next(word), "SELECT WITH")) {
        TRY_IN(work, decode_file(work, word, NULL, text), "%s", word);
    } else if (word[strcspn(word, " \t\n(*")]) {
        *text = word;
        *is_named = false;
    } else {
        const EmbeddedFile *file = NULL;
        TRY(embedded_find(work, embedded_queries, "query", word, &file));
        *text = file->text;
    }
    return STATUS_OK;
}

static Status print_rows(Work *work, Query *query, Printer *printer) {
    TRY(printer_open(work, printer));
    for (bool found = true; found;) {
        TRY(query_next(work, query, &found));
        if (found)
            TRY(printer_add(work, printer, query->row));
    }
    return printer_finish(work, printer);
}

// An optimum among half the cases looks like any other.
static void warn_of_unsolved(const Query *query) {
    for (int k = 0; k < query->study_count; k++) {
        const Study *study = query->studies[k];
        int64_t left = study->cases - study->done - study->failed;
        if (left > 0 && (k == 0 || study->id != query->studies[k - 1]->id))
            say("note: %lld of the %lld cases of %s are not solved yet", (long long)left, (long long)study->cases,
                study->name);
    }
}

static Status run_query(Work *work, Call *call) {
    Format format;
    Setting *settings = NULL;
    int count = 0;
    const char *text = NULL;
    bool is_named = false;
    TRY(call_format(work, call, &format));
    TRY(call_settings(work, call, 2, &settings, &count));
    TRY(find_text(work, call->words[1], &text, &is_named));
    TRY(call_open(work, call, ACCESS_READ));
    Query query;
    TRY(query_open(work, &call->db, text, is_named, settings, count, sheet_shadow_detail, &query));
    Printer printer = {format, query.names, query.units, query.column_count,
                       .hides_empty = is_named && format == FORMAT_TABLE};
    Status status = print_rows(work, &query, &printer);
    printer_close(&printer);
    TRY(status);
    fflush(stdout);
    if (is_named)
        warn_of_unsolved(&query);
    const Study **partial = NULL;
    TRY(query_partial_studies(work, &query, text, &partial, &count));
    for (int k = 0; k < count; k++)
        say("note: the result tables hold only %lld of the %lld solved cases of %s (see --keep)",
            (long long)partial[k]->detailed, (long long)partial[k]->done, partial[k]->name);
    if (printer.row_count == 0 && query.file.when_empty)
        say("%s", query.file.when_empty);
    return STATUS_OK;
}

const Command query_command = {
    "query",
    "DB NAME|SQL [KEY=VALUE]... [--format table|csv|json]",
    "Run a named query, or any SELECT",
    "`spandb describe` lists the named queries, and `spandb describe NAME` the keys of one. FILE.sql runs your own.\n"
    "In a SELECT, :key takes the value of key=VALUE; study=NAME makes the view `study`; case=ID solves that case\n"
    "again if its detail was not kept; series(blob) opens a record or time history as rows of (i, value).\n"
    "csv and json give every digit, in kN, m, t and s.",
    2,
    -1,
    (const Option[]){FORMAT_OPTION, {0}},
    run_query,
    false,
};
