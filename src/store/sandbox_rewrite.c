// Turns an expression into the statement that SQLite prepares: variables become ?1, ?2 ..., division is real and
// guarded, and forms that SQL would answer with a wrong number are refused.
#include "store/sandbox.h"

#include "formats/units.h"
#include "store/sql_text.h"

#include <stdlib.h>
#include <string.h>

// What is known inside one pair of brackets.
typedef struct Level {
    bool in_from, in_list; // a FROM clause; the list of an IN
    bool compared;         // a < or its like has been met in this term
    int guard;             // the number of the spandb_only that closes with the bracket, or 0
} Level;

enum { DEEPEST = 100 };

typedef struct Rewriter {
    const Model *model;
    Formula *formula;
    Text sql;
    bool bare_names;       // with no SELECT in it, `span` means :span
    const char **to_close; // the ends of the divisors that are open
    int open_count;
    Level levels[DEEPEST];
    int depth, guard_count;
} Rewriter;

static Status unknown_variable(Work *work, const Model *model, const char *name) {
    Suggestion suggestion = {.typed = name};
    for (int k = 0; k < model->column_count; k++)
        suggestion_offer(&suggestion, model->columns[k].name);
    return FAIL(work, STATUS_INVALID, "there is no parameter or result '%s'%s", name, suggestion_text(&suggestion));
}

// The column that the token names, or -1.
static Status find_variable(Work *work, const Rewriter *rewriter, Token previous, Token token, int *column) {
    *column = -1;
    bool bare =
        rewriter->bare_names && (token.type == TOKEN_WORD || token.type == TOKEN_NAME) &&
        !token_in(token_next(token.end), "(") && !token_in(previous, "AS COLLATE") &&
        !token_in(token, "AND OR NOT IS IN BETWEEN LIKE GLOB ESCAPE CASE WHEN THEN ELSE END AS NULL ISNULL NOTNULL "
                         "TRUE FALSE COLLATE DISTINCT FROM");
    if (token.type != TOKEN_VARIABLE && !bare)
        return STATUS_OK;
    const char *name = NULL;
    TRY(token_name(work, token, &name));
    *column = model_column(rewriter->model, name);
    if (*column < 0 && bare && previous.type == TOKEN_NUMBER)
        return FAIL(work, STATUS_INVALID, "a unit such as '%s' can follow only a number that stands alone", name);
    return *column < 0 ? unknown_variable(work, rewriter->model, name) : STATUS_OK;
}

static Status add_variable(Work *work, Rewriter *rewriter, int column) {
    Formula *formula = rewriter->formula;
    int slot = 0;
    while (slot < formula->variable_count && formula->variables[slot] != column)
        slot++;
    if (slot == formula->variable_count)
        PUSH(work, formula->variables, formula->variable_count, column);
    text_add(work, &rewriter->sql, "?%d ", slot + 1);
    return STATUS_OK;
}

static Status refuse_traps(Work *work, const Rewriter *rewriter, Token previous, Token token, bool is_text) {
    static const char arithmetic[] = "+ - * / < <= > >=";
    Token next = token_next(token.end);
    int length = (int)(token.end - token.start);
    if (is_text && ((token_in(previous, arithmetic) && !token_in(next, "||")) ||
                    (token_in(next, arithmetic) && !token_in(previous, "||"))))
        return FAIL(work, STATUS_INVALID, "the text %.*s is used as a number", length, token.start);
    if (token_in(token, "%"))
        return FAIL(work, STATUS_INVALID, "SQL's %% drops fractions; write mod(a, b)");
    if (token_in(token, "^ **"))
        return FAIL(work, STATUS_INVALID, "SQL has no %.*s; write pow(a, b)", length, token.start);
    if (token_in(token, "log") && token_in(next, "("))
        return FAIL(work, STATUS_INVALID, "SQL's log() is easily taken for the natural one; write ln() or log10()");
    if (token_in(token, "? @ $ #"))
        return FAIL(work, STATUS_INVALID, "a parameter is written :name");
    if (token.end[0] == '-' && token.end[1] == '-' && token.end[2] && strchr("0123456789.:(", token.end[2]))
        return FAIL(work, STATUS_INVALID, "in SQL -- starts a comment; write - -");
    if (token_in(token, ";") || (token_in(token, ")") && rewriter->depth == 0) ||
        (token_in(token, "(") && rewriter->depth == DEEPEST - 1))
        return FAIL(work, STATUS_INVALID, "unexpected '%.*s'", length, token.start);
    return STATUS_OK;
}

// SQL would read '200 mm' as 200, or as above every number. As a name to match, such as '28d', it is fine.
static Status refuse_quantity_text(Work *work, const Rewriter *rewriter, Token previous, Token token) {
    static const char matching[] = "= == <> != IS NOT LIKE GLOB ||";
    const char *text = NULL;
    double number = 0;
    if (token.type != TOKEN_STRING || !rewriter->formula->is_number || rewriter->levels[rewriter->depth].in_list ||
        token_in(previous, matching) || token_in(token_next(token.end), matching) ||
        token_in(token_next(token.end), "THEN"))
        return STATUS_OK;
    TRY(token_name(work, token, &text));
    const char *unit_text = number_scan(text, &number);
    Unit unit;
    Status status = unit_text && *unit_text ? unit_parse(work, unit_text, &unit) : STATUS_INVALID;
    if (status == STATUS_OK)
        return FAIL(work, STATUS_INVALID, "inside an expression '%s' is a text, not a number; make it a parameter",
                    text);
    return status == STATUS_INVALID ? STATUS_OK : status;
}

static Status follow_clauses(Work *work, Level *level, Token token) {
    if (token_in(token, "< <= > >=") && level->compared)
        return FAIL(work, STATUS_INVALID, "SQL reads a < b < c as (a < b) < c; write a < b AND b < c");
    if (token_in(token, "< <= > >="))
        level->compared = true;
    else if (token_in(token, ", = == <> !=") ||
             (token.type == TOKEN_WORD && sqlite3_keyword_check(token.start, (int)(token.end - token.start))))
        level->compared = false;
    if (token_in(token, "FROM SELECT WHERE GROUP HAVING WINDOW ORDER LIMIT VALUES"))
        level->in_from = token_in(token, "FROM");
    return STATUS_OK;
}

// A SELECT in brackets that stands for one value would silently give the first of its rows.
static void open_bracket(Work *work, Rewriter *rewriter, Token previous, Token bracket) {
    const Level *outer = &rewriter->levels[rewriter->depth];
    bool is_table =
        token_in(previous, "IN EXISTS FROM JOIN AS MATERIALIZED") || (outer->in_from && token_in(previous, ", ("));
    bool is_value = !is_table && token_in(token_next(bracket.end), "SELECT WITH VALUES");
    Level *level = &rewriter->levels[++rewriter->depth];
    *level = (Level){is_table && !token_in(previous, "IN"), token_in(previous, "IN"), false,
                     is_value ? ++rewriter->guard_count : 0};
    if (is_value)
        text_add(work, &rewriter->sql, "(WITH spandb_rows_%d(v) AS ", level->guard);
    text_add(work, &rewriter->sql, "(");
}

static void close_bracket(Work *work, Rewriter *rewriter) {
    int guard = rewriter->levels[rewriter->depth--].guard;
    text_add(work, &rewriter->sql, ") ");
    if (guard)
        text_add(work, &rewriter->sql, "SELECT spandb_only(v) FROM spandb_rows_%d) ", guard);
}

static Status add_division(Work *work, Rewriter *rewriter, Token slash) {
    const char *end = sql_operand_end(slash.end);
    Token first = token_next(slash.end);
    if (!end || (first.type == TOKEN_NUMBER && strtod(first.start, NULL) != 0)) {
        text_add(work, &rewriter->sql, "* 1.0 / ");
        return STATUS_OK;
    }
    text_add(work, &rewriter->sql, "/ spandb_divisor(");
    PUSH(work, rewriter->to_close, rewriter->open_count, end);
    return STATUS_OK;
}

static Status add_token(Work *work, Rewriter *rewriter, Token previous, Token token) {
    int column = -1;
    TRY(find_variable(work, rewriter, previous, token, &column));
    TRY(refuse_traps(work, rewriter, previous, token,
                     token.type == TOKEN_STRING || (column >= 0 && rewriter->model->columns[column].is_text)));
    TRY(refuse_quantity_text(work, rewriter, previous, token));
    TRY(follow_clauses(work, &rewriter->levels[rewriter->depth], token));
    if (column >= 0)
        TRY(add_variable(work, rewriter, column));
    else if (token_in(token, "("))
        open_bracket(work, rewriter, previous, token);
    else if (token_in(token, ")"))
        close_bracket(work, rewriter);
    else if (token_in(token, "/"))
        TRY(add_division(work, rewriter, token));
    else
        text_add(work, &rewriter->sql, "%.*s%s", (int)(token.end - token.start), token.start,
                 token_next(token.end).start == token.end ? "" : " ");
    for (; rewriter->open_count > 0 && rewriter->to_close[rewriter->open_count - 1] == token.end;
         rewriter->open_count--)
        text_add(work, &rewriter->sql, ") ");
    bool alone = previous.type == TOKEN_END && token_next(token.end).type == TOKEN_END;
    rewriter->formula->lone_variable = alone ? column : -1;
    return STATUS_OK;
}

Status sandbox_rewrite(Work *work, const Model *model, Formula *formula, const char **sql) {
    Rewriter rewriter = {.model = model, .formula = formula, .bare_names = true};
    Token first = token_next(formula->text), previous = {TOKEN_END, formula->text, formula->text};
    for (Token token = first; token.type != TOKEN_END; token = token_next(token.end))
        rewriter.bare_names &= !token_in(token, "SELECT VALUES");
    // The brackets keep "2 mm" from being read as a 2 called mm.
    bool is_select = token_in(first, "SELECT WITH VALUES");
    text_add(work, &rewriter.sql, "%s", is_select ? "" : "SELECT (");
    for (Token token = first; token.type != TOKEN_END; previous = token, token = token_next(token.end)) {
        if (token_in(token, ";") && token_next(token.end).type == TOKEN_END)
            break;
        TRY(add_token(work, &rewriter, previous, token));
    }
    text_add(work, &rewriter.sql, "%s", is_select ? "" : ")");
    return text_finish(work, &rewriter.sql, sql);
}
