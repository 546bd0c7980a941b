#include "store/sandbox.h"

#include "base/limits.h"

#include <stdio.h>
#include <string.h>

enum { LONGEST_TEXT = 100000 };

// Functions that reach outside, or would give another answer another day.
static bool is_forbidden(const char *function) {
    static const char *const names[] = {"load_extension",
                                        "random",
                                        "randomblob",
                                        "zeroblob",
                                        "date",
                                        "time",
                                        "datetime",
                                        "julianday",
                                        "unixepoch",
                                        "strftime",
                                        "timediff",
                                        "current_date",
                                        "current_time",
                                        "current_timestamp",
                                        "changes",
                                        "total_changes",
                                        "last_insert_rowid",
                                        "fts3_tokenizer"};
    for (int k = 0; k < COUNT_OF(names); k++)
        if (name_equal(names[k], function))
            return true;
    return strncasecmp(function, "sqlite_", 7) == 0;
}

// Connecting a virtual table asks to update the schema table; nothing else can, as only read-only statements are run.
static int authorize(void *context, int action, const char *first, const char *second, const char *schema,
                     const char *trigger) {
    (void)schema, (void)trigger;
    Sandbox *sandbox = context;
    if (action == SQLITE_READ)
        for (int k = 0; k < sandbox->set_count; k++)
            sandbox->sets_read[k] |= name_equal(sandbox->sets[k].table->name, first);
    if (action == SQLITE_FUNCTION && is_forbidden(second)) {
        snprintf(sandbox->denied, sizeof sandbox->denied, "%s", second);
        return SQLITE_DENY;
    }
    bool allowed = action == SQLITE_SELECT || action == SQLITE_READ || action == SQLITE_FUNCTION ||
                   action == SQLITE_RECURSIVE || (action == SQLITE_UPDATE && name_equal(first, "sqlite_master"));
    return allowed ? SQLITE_OK : SQLITE_DENY;
}

Status sandbox_open(Work *work, Sandbox *sandbox) {
    Database *db = &sandbox->db;
    db->path = "the workspace for expressions";
    NEW(work, sandbox->sets_read, sandbox->set_count);
    TRY(sql_status(work, db, sqlite3_open_v2(":memory:", &db->handle, SQLITE_OPEN_READWRITE, NULL)));
    TRY(sql_status(work, db, sql_harden(db->handle)));
    TRY(sql_run(work, db, "PRAGMA temp_store = MEMORY"));
    TRY(sql_status(work, db, sqlite3_drop_modules(db->handle, (const char *[]){"json_each", "json_tree", NULL})));
    TRY(sql_status(work, db, sandbox_add_functions(db->handle)));
    for (int k = 0; k < sandbox->set_count; k++)
        TRY(sql_status(work, db, row_set_expose(db->handle, &sandbox->sets[k])));
    sqlite3_limit(db->handle, SQLITE_LIMIT_LENGTH, LONGEST_TEXT);
    sqlite3_limit(db->handle, SQLITE_LIMIT_ATTACHED, 0);
    sandbox->budget = (Budget){.most_steps = LIMIT_EXPRESSION_STEPS, .most_seconds = LIMIT_EXPRESSION_SECONDS};
    sql_watch_budget(db->handle, &sandbox->budget);
    return sql_status(work, db, sqlite3_set_authorizer(db->handle, authorize, sandbox));
}

void sandbox_close(Sandbox *sandbox) {
    for (int k = 0; k < FORMULA_BUCKETS; k++)
        for (Formula *formula = sandbox->formulas[k]; formula; formula = formula->next)
            sqlite3_free((void *)formula->value.text);
    db_close(&sandbox->db);
}

static Status explain_refusal(Work *work, const Sandbox *sandbox, Status status) {
    static const char no_table[] = "no such table: ", no_column[] = "no such column: ";
    if (*sandbox->denied)
        return FAIL(work, status, "%s() is not allowed in a model", sandbox->denied);
    bool table = strncmp(work->message, no_table, sizeof no_table - 1) == 0;
    if (!table && strncmp(work->message, no_column, sizeof no_column - 1) != 0)
        return status;
    const char *name = strchr(work->message, ':') + 2, *dot = strrchr(name, '.');
    Suggestion suggestion = {.typed = dot ? dot + 1 : name};
    if (!table && model_column(sandbox->model, name) >= 0)
        return FAIL(work, status, "%s; inside a SELECT write :%s", work->message, name);
    if (!table && (name_equal(suggestion.typed, "case_id") || name_equal(suggestion.typed, "model")))
        return FAIL(work, status, "%s; the tables hold only this model and this case, so leave it out", work->message);
    for (int k = 0; k < sandbox->set_count; k++) {
        const Table *known = sandbox->sets[k].table;
        for (int field = 0; field < known->field_count; field++)
            suggestion_offer(&suggestion, table                   ? known->name
                                          : sandbox->sets_read[k] ? known->fields[field].name
                                                                  : NULL);
    }
    return FAIL(work, status, "%s%s", work->message, suggestion_text(&suggestion));
}

static Status prepare_statement(Work *work, Sandbox *sandbox, Formula *formula) {
    const char *sql = NULL;
    TRY(sandbox_rewrite(work, sandbox->model, formula, &sql));
    for (int k = 0; k < formula->variable_count; k++)
        sandbox->variables[formula->variables[k]].is_read = true;
    if (formula->lone_variable >= 0)
        return STATUS_OK;
    memset(sandbox->sets_read, 0, (size_t)sandbox->set_count * sizeof *sandbox->sets_read);
    *sandbox->denied = '\0';
    sandbox->budget.steps = 0;
    Status status = sql_prepare(work, &sandbox->db, &formula->statement, "%s", sql);
    if (status != STATUS_OK)
        return explain_refusal(work, sandbox, status);
    if (!sqlite3_stmt_readonly(formula->statement))
        return FAIL(work, STATUS_INVALID, "only a SELECT is allowed");
    for (int k = 0; k < sandbox->set_count; k++) {
        sandbox->sets[k].is_read |= sandbox->sets_read[k];
        if (sandbox->sets_read[k])
            PUSH(work, formula->sets, formula->set_count, k);
    }
    return STATUS_OK;
}

// Enough of the text to know it by.
static int shown_length(const Formula *formula) {
    int length = (int)strcspn(formula->text, "\n");
    length = length < 80 ? length : 80;
    while ((formula->text[length] & 0xC0) == 0x80 && length > 0)
        length--;
    return length;
}

#define TRY_IN_FORMULA(work, call, formula) \
    TRY_IN(work, call, "`%.*s%s`", shown_length(formula), (formula)->text, \
           (formula)->text[shown_length(formula)] ? " ..." : "")

Status formula_prepare(Work *work, Sandbox *sandbox, const char *text, bool is_number, Formula **formula) {
    Formula **bucket = &sandbox->formulas[name_hash(text) % FORMULA_BUCKETS];
    for (*formula = *bucket; *formula; *formula = (*formula)->next)
        if (strcmp((*formula)->text, text) == 0 && (*formula)->is_number == is_number)
            return STATUS_OK;
    NEW(work, *formula, 1);
    **formula = (Formula){.text = text, .lone_variable = -1, .is_number = is_number, .next = *bucket};
    TRY_IN_FORMULA(work, prepare_statement(work, sandbox, *formula), *formula);
    *bucket = *formula;
    return STATUS_OK;
}

bool formula_unchanged_since(const Sandbox *sandbox, const Formula *formula, uint64_t time) {
    for (int k = 0; k < formula->variable_count; k++)
        if (sandbox->variables[formula->variables[k]].changed_at > time)
            return false;
    for (int k = 0; k < formula->set_count; k++)
        if (sandbox->sets[formula->sets[k]].changed_at > time)
            return false;
    return time > 0;
}

void formula_start(Sandbox *sandbox, Formula *formula) {
    sqlite3_reset(formula->statement);
    sandbox->budget.steps = 0;
    for (int k = 0; k < formula->variable_count; k++)
        sql_bind_datum(formula->statement, k + 1, sandbox->variables[formula->variables[k]].datum);
}

static Status evaluate(Work *work, Sandbox *sandbox, Formula *formula) {
    sqlite3_free((void *)formula->value.text);
    formula->value = NULL_VALUE;
    formula->evaluated_at = 0;
    formula_start(sandbox, formula);
    bool found;
    TRY(sql_next(work, &sandbox->db, formula->statement, &found));
    if (sqlite3_column_count(formula->statement) != 1)
        return FAIL(work, STATUS_INVALID, "it must give one column");
    if (!found)
        return FAIL(work, STATUS_INVALID, "it gives no row");
    Value value;
    TRY(sql_column(work, formula->statement, 0, &value));
    if (value.text) {
        value.text = sqlite3_mprintf("%.*s", (int)value.size, value.text);
        if (!value.text)
            return OUT_OF_MEMORY(work);
    }
    formula->value = value;
    TRY(sql_next(work, &sandbox->db, formula->statement, &found));
    if (found)
        return FAIL(work, STATUS_INVALID, "it gives more than one row");
    formula->evaluated_at = sandbox->now;
    return STATUS_OK;
}

Status formula_value(Work *work, Sandbox *sandbox, Formula *formula, Value *value) {
    if (formula->lone_variable >= 0) {
        *value = datum_value(sandbox->variables[formula->lone_variable].datum);
        return STATUS_OK;
    }
    if (!formula_unchanged_since(sandbox, formula, formula->evaluated_at))
        TRY_IN_FORMULA(work, evaluate(work, sandbox, formula), formula);
    *value = formula->value;
    return STATUS_OK;
}

static Status require_number(Work *work, Value value) {
    if (value.text)
        return FAIL(work, STATUS_INVALID, "it gives the text '%.60s', not a number", value.text);
    if (!isfinite(value.number))
        return FAIL(work, STATUS_INVALID, "it gives %s, not a number", value.type == VALUE_NULL ? "NULL" : "infinity");
    return STATUS_OK;
}

Status formula_number(Work *work, Sandbox *sandbox, Formula *formula, double *number) {
    Value value;
    TRY(formula_value(work, sandbox, formula, &value));
    TRY_IN_FORMULA(work, require_number(work, value), formula);
    *number = value.number;
    return STATUS_OK;
}
