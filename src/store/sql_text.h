// Reading SQL as tokens, to take the traps out of it before SQLite sees it.
#pragma once

#include "base/text.h"

typedef enum TokenType {
    TOKEN_END,
    TOKEN_WORD, // a keyword or a plain name
    TOKEN_NAME, // "quoted", [quoted] or `quoted`
    TOKEN_STRING,
    TOKEN_NUMBER,
    TOKEN_VARIABLE, // :name or :"any name"
    TOKEN_SYMBOL,
} TokenType;

typedef struct Token {
    TokenType type;
    const char *start, *end;
} Token;

// The first token at or after `text`, past spaces and comments.
Token token_next(const char *text);

// Whether the token is one of the words or symbols in a list such as "+ - *". Case does not count.
bool token_in(Token token, const char *list);

// The name in a word, a quoted name or a variable.
Status token_name(Work *work, Token token, const char **name);

// The end of the operand that starts at `text`: a number, a name, a call or a bracket. NULL for any other form.
const char *sql_operand_end(const char *text);

// A script in which / never divides as integers. Line numbers are kept.
Status sql_exact_division(Work *work, const char *script, const char **exact);

// Splits "a <= b" at its one comparison. `relation` is NULL when the expression has any other form.
Status sql_split_comparison(Work *work, const char *text, const char **left, const char **relation, const char **right);

// Whether the token is that name, plain or quoted.
bool token_is_name(Token token, const char *name);
bool sql_mentions(const char *text, const char *name);
