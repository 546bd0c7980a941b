#include "store/script_numbers.h"

#include "store/sql.h"
#include "store/sql_text.h"

static void pass_number(sqlite3_context *context, int count, sqlite3_value **values) {
    (void)count;
    if (sqlite3_value_numeric_type(values[0]) != SQLITE_TEXT) {
        sqlite3_result_value(context, values[0]);
        return;
    }
    char message[200];
    sqlite3_snprintf(sizeof message, message, "arithmetic on the text '%!.60s' would drop its unit or its expression",
                     sqlite3_value_text(values[0]));
    sqlite3_result_error(context, message, -1);
}

Status script_add_number_guard(Work *work, Database *db) {
    return sql_status(work, db,
                      sqlite3_create_function(db->handle, "spandb_number", 1, SQLITE_UTF8 | SQLITE_DETERMINISTIC, NULL,
                                              pass_number, NULL, NULL));
}

// The end of a text or of a column's name, such as p.value, that starts with the token; or NULL.
static const char *cell_end(Token token) {
    if (token.type == TOKEN_STRING)
        return token.end;
    if (token.type != TOKEN_NAME &&
        (token.type != TOKEN_WORD || sqlite3_keyword_check(token.start, (int)(token.end - token.start))))
        return NULL;
    while (token_in(token_next(token.end), "."))
        token = token_next(token_next(token.end).end);
    return token.type == TOKEN_SYMBOL || token_in(token_next(token.end), "(") ? NULL : token.end;
}

Status script_guard_numbers(Work *work, const char *statement, const char **guarded) {
    static const char arithmetic[] = "+ - * /";
    Text text = {0};
    Token previous = {TOKEN_END, statement, statement};
    for (Token token = token_next(statement); token.type != TOKEN_END;
         previous = token, token = token_next(token.end)) {
        const char *end = token_in(previous, ". || COLLATE") ? NULL : cell_end(token);
        if (!end || token_in(token_next(end), "||") ||
            !(token_in(previous, arithmetic) || token_in(token_next(end), arithmetic)))
            continue;
        text_add(work, &text, "%.*s spandb_number(%.*s)", (int)(token.start - statement), statement,
                 (int)(end - token.start), token.start);
        statement = token.end = end;
    }
    text_add(work, &text, "%s", statement);
    return text_finish(work, &text, guarded);
}
