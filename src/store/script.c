#include "store/script.h"

#include "base/limits.h"
#include "store/dictionary.h"
#include "store/script_numbers.h"
#include "store/sql.h"
#include "store/sql_text.h"
#include "store/study.h"

#include <stdio.h>
#include <string.h>

#define COUNT_OWN_TABLES "SELECT count(*) FROM sqlite_schema WHERE lower(substr(name, 1, 7)) = 'spandb_'"

typedef struct Guard {
    const Edition *edition;
    const Study *studies;
    int study_count;
    char refusal[200];
} Guard;

static bool is_internal(const char *name) {
    return name && strncasecmp(name, "spandb_", 7) == 0;
}

static bool holds_results(const Guard *guard, const char *name) {
    return is_internal(name) || is_result_table(guard->edition, name);
}

static bool belongs_to_program(const Guard *guard, const char *name) {
    static const char others[] = "models records studies study_columns study_models study_failures";
    for (int k = 0; k < guard->study_count; k++)
        if (name_equal(guard->studies[k].name, name))
            return true;
    return name && (holds_results(guard, name) || is_model_table(guard->edition, name) ||
                    token_in((Token){TOKEN_WORD, name, name + strlen(name)}, others));
}

static int refuse(Guard *guard, const char *what, const char *name) {
    snprintf(guard->refusal, sizeof guard->refusal, "a script cannot %s%s", what, name ? name : "");
    return SQLITE_DENY;
}

static int authorize(void *context, int action, const char *first, const char *second, const char *schema,
                     const char *trigger) {
    (void)schema;
    Guard *guard = context;
    switch (action) {
    case SQLITE_ATTACH:
    case SQLITE_DETACH:
        return refuse(guard, "attach another file", NULL);
    case SQLITE_TRANSACTION:
    case SQLITE_SAVEPOINT:
        return refuse(guard, "roll back or use savepoints: a load is one transaction", NULL);
    case SQLITE_PRAGMA:
        return name_equal(first, "foreign_keys") || name_equal(first, "defer_foreign_keys")
                   ? SQLITE_IGNORE
                   : refuse(guard, "use PRAGMA ", first);
    case SQLITE_CREATE_VTABLE:
        return refuse(guard, "create the virtual table ", first);
    case SQLITE_FUNCTION:
        return name_equal(second, "load_extension") ? refuse(guard, "load an extension", NULL) : SQLITE_OK;
    case SQLITE_INSERT:
    case SQLITE_UPDATE:
    case SQLITE_DELETE:
        return !is_internal(trigger) &&
                       (holds_results(guard, first) || (name_equal(first, "records") && name_equal(second, "used")))
                   ? refuse(guard, "write to ", first)
                   : SQLITE_OK;
    case SQLITE_ALTER_TABLE:
        return belongs_to_program(guard, second) ? refuse(guard, "alter ", second) : SQLITE_OK;
    case SQLITE_CREATE_TRIGGER:
    case SQLITE_CREATE_TEMP_TRIGGER:
        return is_internal(first) || holds_results(guard, second) ? refuse(guard, "create the trigger ", first)
                                                                  : SQLITE_OK;
    case SQLITE_CREATE_INDEX:
        return is_internal(first) || holds_results(guard, second) ? refuse(guard, "create the index ", first)
                                                                  : SQLITE_OK;
    case SQLITE_CREATE_TABLE:
    case SQLITE_CREATE_VIEW:
    case SQLITE_CREATE_TEMP_TABLE:
    case SQLITE_CREATE_TEMP_VIEW:
        return belongs_to_program(guard, first) ? refuse(guard, "create a table or view called ", first) : SQLITE_OK;
    case SQLITE_DROP_TABLE:
    case SQLITE_DROP_VIEW:
    case SQLITE_DROP_INDEX:
    case SQLITE_DROP_TRIGGER:
        return belongs_to_program(guard, first) ? refuse(guard, "drop ", first) : SQLITE_OK;
    default:
        return SQLITE_OK;
    }
}

Status script_explain(Work *work, const Database *db, Status status) {
    int code = sqlite3_extended_errcode(db->handle);
    if (code == SQLITE_CONSTRAINT_FOREIGNKEY)
        return FAIL(work, status, "a row names a model that is not in the table models");
    if (code == SQLITE_CONSTRAINT_NOTNULL && strchr(work->message, ':'))
        return FAIL(work, status, "%s needs a value", strchr(work->message, ':') + 2);
    if (code == SQLITE_CONSTRAINT_PRIMARYKEY || code == SQLITE_CONSTRAINT_UNIQUE)
        return FAIL(work, status, "a name clashes with one that is there already, in any letter case (%s)",
                    work->message);
    return status;
}

static Status run_statement(Work *work, Database *db, Guard *guard, const char **next) {
    Token first = token_next(*next);
    if (token_in(first, "BEGIN COMMIT END")) { // the load is a transaction already
        while (first.type != TOKEN_END && token_in(first, "BEGIN COMMIT END TRANSACTION DEFERRED IMMEDIATE EXCLUSIVE"))
            first = token_next(first.end);
        *next = first.start;
        return STATUS_OK;
    }
    if (token_in(first, "VACUUM"))
        return FAIL(work, STATUS_INVALID, "a script cannot VACUUM");
    if (token_in(first, "."))
        return FAIL(work, STATUS_INVALID, "dot commands belong to the sqlite3 shell, and are not SQL");
    sqlite3_stmt *statement = NULL;
    int code = sqlite3_prepare_v2(db->handle, *next, -1, &statement, next);
    if (sqlite3_bind_parameter_count(statement) > 0) {
        const char *name = sqlite3_bind_parameter_name(statement, 1);
        work_say(work, "%s stands outside quotes; a cell's expression is a text, such as ':span / 2'",
                 name ? name : "?");
        sqlite3_finalize(statement);
        return STATUS_INVALID;
    }
    if (statement && token_in(first, "INSERT REPLACE UPDATE WITH")) { // now that its end is known
        const char *text = NULL;
        sqlite3_finalize(statement);
        TRY(text_copy(work, first.start, (size_t)(*next - first.start), &text));
        TRY(script_guard_numbers(work, text, &text));
        code = sqlite3_prepare_v2(db->handle, text, -1, &statement, NULL);
    }
    while (statement && (code == SQLITE_OK || code == SQLITE_ROW))
        code = sqlite3_step(statement);
    Status status = script_explain(work, db, sql_status(work, db, code));
    sqlite3_finalize(statement);
    if (status == STATUS_INVALID && *guard->refusal)
        return FAIL(work, status, "%s", guard->refusal);
    return status;
}

static Status run_statements(Work *work, Database *db, Guard *guard, const char *script) {
    Budget budget = {.most_steps = LIMIT_SCRIPT_STEPS, .most_seconds = LIMIT_SCRIPT_SECONDS};
    sql_watch_budget(db->handle, &budget);
    int line = 1;
    for (const char *next = script, *counted = script; token_next(next).type != TOKEN_END;) {
        for (const char *start = token_next(next).start; counted < start; counted++)
            line += *counted == '\n';
        budget.steps = 0;
        TRY_IN(work, run_statement(work, db, guard, &next), "line %d", line);
    }
    return STATUS_OK;
}

Status script_run(Work *work, Database *db, const char *script) {
    if (token_next(script).type == TOKEN_END)
        return FAIL(work, STATUS_INVALID, "the script holds no statement");
    Guard guard = {.edition = db->edition};
    Study *studies = NULL;
    int64_t pages = 0, page_size = 1, most_pages = 0, own_tables = 0, own_tables_after = 0;
    TRY(sql_integer(work, db, &own_tables, COUNT_OWN_TABLES));
    TRY(study_list(work, db, &studies, &guard.study_count));
    guard.studies = studies;
    TRY(sql_exact_division(work, script, &script));
    TRY(script_add_number_guard(work, db));
    TRY(sql_integer(work, db, &pages, "PRAGMA page_count"));
    TRY(sql_integer(work, db, &page_size, "PRAGMA page_size"));
    TRY(sql_integer(work, db, &most_pages, "PRAGMA max_page_count"));
    TRY(sql_run(work, db, "PRAGMA max_page_count = %lld; PRAGMA temp.max_page_count = %lld",
                pages + LIMIT_SCRIPT_GROWTH / page_size, LIMIT_SCRIPT_GROWTH / page_size));
    sql_allow_views_and_triggers(db, true);
    sqlite3_set_authorizer(db->handle, authorize, &guard);
    Status status = run_statements(work, db, &guard, script);
    sqlite3_set_authorizer(db->handle, NULL, NULL);
    sql_allow_views_and_triggers(db, false);
    sql_watch_interrupt(db);
    if (status == STATUS_SYSTEM && strstr(work->message, "disk is full"))
        return FAIL(work, status, "%s (or the script adds over the limit of %lld MB)", work->message,
                    LIMIT_SCRIPT_GROWTH >> 20);
    TRY(status);
    TRY(sql_integer(work, db, &own_tables_after, COUNT_OWN_TABLES));
    if (own_tables_after != own_tables) // the authorizer is not told the new name in a RENAME
        return FAIL(work, STATUS_INVALID, "a script cannot give a table a name that starts with spandb_");
    return sql_run(work, db, "PRAGMA max_page_count = %lld", most_pages);
}
