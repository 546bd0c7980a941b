#include "store/sql_text.h"

#include <ctype.h>
#include <string.h>

static bool in_word(char c) {
    return isalnum((unsigned char)c) || c == '_' || (c & 0x80);
}

static const char *word_end(const char *text) {
    while (in_word(*text))
        text++;
    return text;
}

static const char *skip_space(const char *text) {
    for (;;) {
        text += strspn(text, " \t\n\r\f");
        if (text[0] == '-' && text[1] == '-') {
            text += strcspn(text, "\n");
        } else if (text[0] == '/' && text[1] == '*') {
            const char *close = strstr(text + 2, "*/");
            text = close ? close + 2 : text + strlen(text);
        } else {
            return text;
        }
    }
}

// A doubled quote stands for itself. An open one runs to the end, for SQLite to refuse.
static const char *quoted_end(const char *text) {
    char close = (char)(*text == '[' ? ']' : *text);
    for (text++; *text; text++)
        if (*text == close && (*++text != close || close == ']'))
            break;
    return text;
}

static const char *number_end(const char *text) {
    const char *end = text + strspn(text, "0123456789.");
    if ((*end == 'e' || *end == 'E') && (end[1] == '+' || end[1] == '-'))
        end += 2;
    return word_end(end);
}

Token token_next(const char *text) {
    text = skip_space(text);
    if (!*text)
        return (Token){TOKEN_END, text, text};
    if (strchr("'\"[`", *text))
        return (Token){*text == '\'' ? TOKEN_STRING : TOKEN_NAME, text, quoted_end(text)};
    if (isdigit((unsigned char)text[*text == '.']))
        return (Token){TOKEN_NUMBER, text, number_end(text)};
    if (in_word(*text))
        return (Token){TOKEN_WORD, text, word_end(text)};
    if (*text == ':' && (text[1] == '"' || in_word(text[1])))
        return (Token){TOKEN_VARIABLE, text, text[1] == '"' ? quoted_end(text + 1) : word_end(text + 1)};
    Token pair = {TOKEN_SYMBOL, text, text + 2};
    return text[1] && token_in(pair, "<= >= <> != == || << >> -> **") ? pair : (Token){TOKEN_SYMBOL, text, text + 1};
}

bool token_in(Token token, const char *list) {
    if (token.type != TOKEN_WORD && token.type != TOKEN_SYMBOL)
        return false;
    for (size_t length; *list; list += length + (list[length] == ' ')) {
        length = strcspn(list, " ");
        if (length == (size_t)(token.end - token.start) && strncasecmp(list, token.start, length) == 0)
            return true;
    }
    return false;
}

Status token_name(Work *work, Token token, const char **name) {
    const char *from = token.start + (token.type == TOKEN_VARIABLE);
    if (in_word(*from))
        return text_copy(work, from, (size_t)(token.end - from), name);
    char *to, quote = *from;
    NEW(work, to, token.end - from);
    *name = to;
    for (from++; from < token.end - 1; from += 1 + (*from == quote && quote != '['))
        *to++ = *from;
    return STATUS_OK;
}

static const char *bracket_end(Token token) {
    for (int depth = 0; token.type != TOKEN_END; token = token_next(token.end)) {
        depth += token_in(token, "(") - token_in(token, ")");
        if (depth == 0)
            return token.end;
    }
    return NULL;
}

const char *sql_operand_end(const char *text) {
    Token token = token_next(text);
    while (token_in(token, "+ -"))
        token = token_next(token.end);
    const char *end = token.end;
    if (token.type == TOKEN_SYMBOL || token.type == TOKEN_END || token_in(token, "CASE NOT EXISTS")) {
        end = token_in(token, "(") ? bracket_end(token) : NULL;
    } else {
        while (token_in(token_next(end), "."))
            end = token_next(token_next(end).end).end;
        if (token_in(token_next(end), "("))
            end = bracket_end(token_next(end));
    }
    return end && !token_in(token_next(end), "OVER FILTER COLLATE || ->") ? end : NULL;
}

// a * 1.0 / b binds as a / b does, whatever a is.
Status sql_exact_division(Work *work, const char *script, const char **exact) {
    Text text = {0};
    for (Token token = token_next(script);; token = token_next(token.end)) {
        if (token.type != TOKEN_END && !token_in(token, "/"))
            continue;
        text_add_bytes(work, &text, script, (size_t)(token.start - script));
        script = token.start;
        if (token.type == TOKEN_END)
            return text_finish(work, &text, exact);
        text_add(work, &text, "* 1.0 ");
    }
}

Status sql_split_comparison(Work *work, const char *text, const char **left, const char **relation,
                            const char **right) {
    Token found = {TOKEN_END, NULL, NULL};
    int depth = 0;
    *relation = NULL;
    for (Token token = token_next(text); token.type != TOKEN_END; token = token_next(token.end)) {
        depth += token_in(token, "( CASE") - token_in(token, ") END");
        if (depth != 0)
            continue;
        if (token_in(token, "AND OR NOT IS IN BETWEEN LIKE GLOB ISNULL NOTNULL = == <> != SELECT WITH VALUES"))
            return STATUS_OK;
        if (token_in(token, "< <= > >=")) {
            if (found.start)
                return STATUS_OK;
            found = token;
        }
    }
    if (!found.start)
        return STATUS_OK;
    TRY(text_trim(work, text, (size_t)(found.start - text), left));
    TRY(text_trim(work, found.end, strlen(found.end), right));
    return text_copy(work, found.start, (size_t)(found.end - found.start), relation);
}

bool token_is_name(Token token, const char *name) {
    int quotes = token.type == TOKEN_NAME;
    return (token.type == TOKEN_WORD || quotes) && token.end - token.start - 2L * quotes == (ptrdiff_t)strlen(name) &&
           strncasecmp(token.start + quotes, name, strlen(name)) == 0;
}

bool sql_mentions(const char *text, const char *name) {
    for (Token token = token_next(text); token.type != TOKEN_END; token = token_next(token.end))
        if (token_is_name(token, name))
            return true;
    return false;
}
