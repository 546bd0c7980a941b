#include "store/query.h"

#include "formats/units.h"
#include "store/cases.h"
#include "store/dictionary.h"
#include "store/sql.h"
#include "store/sql_text.h"

#include <stdlib.h>
#include <string.h>

static int find_key(const QueryFile *file, const char *name) {
    for (int k = 0; k < file->key_count; k++)
        if (name_equal(file->keys[k].name, name))
            return k;
    return -1;
}

// Plain SQL has a key for each :name in it, and takes study= and case= as a named query would.
static Status declare_plain_keys(Work *work, QueryFile *file, const char *text) {
    PUSH(work, file->keys, file->key_count, (QueryKey){"study", "", KEY_STUDY, ""});
    PUSH(work, file->keys, file->key_count, (QueryKey){"case", "", KEY_CASE, ""});
    for (Token token = token_next(text); token.type != TOKEN_END; token = token_next(token.end)) {
        QueryKey key = {.meaning = "the SQL uses it"};
        if (token.type != TOKEN_VARIABLE)
            continue;
        TRY(token_name(work, token, &key.name));
        int known = find_key(file, key.name);
        if (known < 0)
            PUSH(work, file->keys, file->key_count, key);
        else
            file->keys[known] = (QueryKey){key.name, key.meaning, file->keys[known].type, NULL};
    }
    return STATUS_OK;
}

static Status take_settings(Work *work, Query *query, const Setting *settings, int count) {
    const QueryFile *file = &query->file;
    NEW(work, query->values, file->key_count);
    for (const Setting *setting = settings; setting < settings + count; setting++) {
        int key = find_key(file, setting->name);
        if (key < 0 && name_equal(setting->name, "case_id"))
            key = find_key(file, "case");
        if (key >= 0 && query->values[key])
            return FAIL(work, STATUS_INVALID, "the key '%s' is given twice", setting->name);
        if (key >= 0) {
            query->values[key] = setting->value;
            continue;
        }
        Text list = {0};
        for (int k = 0; k < file->key_count; k++)
            text_add(work, &list, " %s=", file->keys[k].name);
        return FAIL(work, STATUS_INVALID, "the query has no key '%s'; it takes%s", setting->name,
                    list.bytes ? list.bytes : " none");
    }
    for (int k = 0; k < file->key_count; k++)
        if (!query->values[k] && file->keys[k].fallback && *file->keys[k].fallback)
            query->values[k] = file->keys[k].fallback;
    return STATUS_OK;
}

static Status open_case(Work *work, Query *query, const char *typed, DetailSource detail, Study **study) {
    char *end = NULL;
    int64_t case_id = strtoll(typed, &end, 10);
    if (end == typed || *end)
        return FAIL(work, STATUS_INVALID, "'%s' is not a case id", typed);
    TRY(study_of_case(work, query->db, case_id, study));
    return detail(work, query->db, *study, case_id);
}

// The key `study`, left out, is the study of the case that was given, or else the only one in the file.
static Status open_studies(Work *work, Query *query, bool reads_study, DetailSource detail) {
    const QueryFile *file = &query->file;
    Study *of_case = NULL, *all = NULL;
    int count = 0, main_key = find_key(file, "study");
    for (int k = 0; k < file->key_count; k++)
        if (file->keys[k].type == KEY_CASE && query->values[k])
            TRY(open_case(work, query, query->values[k], detail, &of_case));
    TRY(study_list(work, query->db, &all, &count));
    if (main_key >= 0 && reads_study && !query->values[main_key] && (of_case || count == 1))
        query->values[main_key] = of_case ? of_case->name : all[0].name;
    for (int k = 0; k < file->key_count; k++) {
        Study *study = NULL;
        if (!query->values[k] && !file->keys[k].fallback)
            return FAIL(work, STATUS_INVALID, "give %s=...: %s", file->keys[k].name, file->keys[k].meaning);
        if (file->keys[k].type != KEY_STUDY || !query->values[k])
            continue;
        TRY(study_open(work, query->db, query->values[k], &study));
        if (k == main_key && of_case && of_case->id != study->id)
            return FAIL(work, STATUS_INVALID, "that case is of study '%s', not '%s'", of_case->name, study->name);
        query->values[k] = study->name;
        PUSH(work, query->studies, query->study_count, study);
    }
    query->names_case = of_case != NULL;
    if (of_case)
        PUSH(work, query->studies, query->study_count, of_case);
    return STATUS_OK;
}

// A column's name, or any expression of the study's columns.
static Status add_column_key(Work *work, const Query *query, const Study *study, int key, Text *sql) {
    const char *typed = query->values[key], *expression = "NULL";
    if (typed && model_column(&study->model, typed) >= 0) {
        sql_add(work, sql, ", \"%w\" AS \"key_%w\"", typed, query->file.keys[key].name);
        return STATUS_OK;
    }
    if (typed)
        TRY(sql_exact_division(work, typed, &expression));
    Suggestion suggestion = {.typed = expression};
    for (int k = 0; k < study->model.column_count; k++)
        suggestion_offer(&suggestion, study->model.columns[k].name);
    sqlite3_stmt *trial = NULL;
    Status status = strchr(expression, ';')
                        ? FAIL(work, STATUS_INVALID, "unexpected ';'")
                        : sql_prepare(work, query->db, &trial, "SELECT (%s) FROM main.\"%w\"", expression, study->name);
    sqlite3_finalize(trial);
    if (status != STATUS_OK)
        return FAIL(work, status, "%s=%s: %s%s", query->file.keys[key].name, typed, work->message,
                    suggestion_text(&suggestion));
    sql_add(work, sql, ", (%s) AS \"key_%w\"", expression, query->file.keys[key].name);
    return STATUS_OK;
}

static Status make_study_view(Work *work, const Query *query, const char *name, const Study *study) {
    Text sql = {0};
    sql_add(work, &sql, "CREATE TEMP VIEW \"%w\" AS SELECT *", name);
    for (int k = 0; k < query->file.key_count; k++)
        if (query->file.keys[k].type == KEY_COLUMN)
            TRY(add_column_key(work, query, study, k, &sql));
    const char *text = NULL;
    TRY(text_finish(work, &sql, &text));
    return sql_run(work, query->db, "%s FROM main.\"%w\"", text, study->name);
}

// For a study that may be left out: the columns that all studies have, over all of them.
static Status make_view_of_all(Work *work, const Query *query, const char *name) {
    Study *studies = NULL;
    int count = 0;
    TRY(study_list(work, query->db, &studies, &count));
    Text sql = {0};
    sql_add(work, &sql,
            "CREATE TEMP VIEW \"%w\" (study, case_id, status, message, ok, governing_check, utilisation) AS"
            " SELECT * FROM (SELECT '', 0, '', '', 0, '', 0.0 WHERE 0",
            name);
    for (int k = 0; k < count; k++) // SQLite bounds the terms of one compound
        sql_add(work, &sql, "%s SELECT %Q, case_id, status, message, ok, governing_check, utilisation FROM main.\"%w\"",
                k % 100 == 99 ? ") UNION ALL SELECT * FROM (" : " UNION ALL", studies[k].name, studies[k].name);
    const char *text = NULL;
    TRY(text_finish(work, &sql, &text));
    return sql_run(work, query->db, "%s)", text);
}

// One row for each swept number of each case, beside the column keys.
static Status make_values_view(Work *work, const Query *query) {
    Text sql = {0};
    sql_add(work, &sql,
            "CREATE TEMP VIEW study_values AS SELECT '' AS key_parameter, 0.0 AS key_value, * FROM temp.study WHERE 0");
    for (int k = 0; k < query->swept_count; k++) {
        const Column *column = &query->studies[0]->model.columns[query->swept[k]];
        if (!column->is_text)
            sql_add(work, &sql, " UNION ALL SELECT %Q, \"%w\", * FROM temp.study", column->name, column->name);
    }
    const char *text = NULL;
    TRY(text_finish(work, &sql, &text));
    return sql_run(work, query->db, "%s", text);
}

static Status make_views(Work *work, Query *query, const char *text, bool is_named) {
    bool wants_values = sql_mentions(text, "study_values");
    if (query->study_count > 0 && (wants_values || (query->file.shown && sql_mentions(query->file.shown, "swept"))))
        TRY(cases_swept(work, query->db, query->studies[0], &query->swept, &query->swept_count));
    sql_allow_views_and_triggers(query->db, true);
    for (int k = 0, opened = 0; k < query->file.key_count; k++) {
        const char *name = query->file.keys[k].name;
        if (query->file.keys[k].type == KEY_STUDY && query->values[k])
            TRY(make_study_view(work, query, name, query->studies[opened++]));
        else if (query->file.keys[k].type == KEY_STUDY && is_named)
            TRY(make_view_of_all(work, query, name));
    }
    return wants_values && query->study_count > 0 ? make_values_view(work, query) : STATUS_OK;
}

// A number, with or without a unit, is bound as one; anything else, or anything in single quotes, as text.
static Status bind_typed(Work *work, Query *query, int index, const char *typed) {
    Value value = {VALUE_TEXT, NAN, .text = typed};
    double number = 0;
    const char *unit_text = number_scan(typed, &number);
    Unit unit;
    char base[UNIT_TEXT_SIZE];
    if (typed[0] == '\'' && strlen(typed) > 1 && typed[strlen(typed) - 1] == '\'') {
        TRY(text_copy(work, typed + 1, strlen(typed) - 2, &value.text));
    } else if (unit_text) {
        TRY_IN(work, unit_parse(work, unit_text, &unit),
               "'%s' is not a number (a text that starts like one needs single quotes)", typed);
        TRY(quantity_convert(work, number, unit_text, unit_base_text(&unit, base), &number));
        TRY(db_literal(work, query->db, &number));
        bool whole = !typed[strspn(typed, "+-0123456789")] && fabs(number) < 9e15;
        value = (Value){whole ? VALUE_INTEGER : VALUE_NUMBER, number, .integer = whole ? (int64_t)number : 0};
    }
    sql_bind_value(query->statement, index, value);
    return STATUS_OK;
}

static Status prepare(Work *work, Query *query, const char *text) {
    const char *rest = NULL;
    TRY(sql_status(work, query->db, sqlite3_prepare_v2(query->db->handle, text, -1, &query->statement, &rest)));
    if (!token_in(token_next(text), "SELECT WITH VALUES EXPLAIN") || !sqlite3_stmt_readonly(query->statement) ||
        token_next(rest).type != TOKEN_END)
        return FAIL(work, STATUS_INVALID, "a query is one SELECT; `spandb load` runs scripts that write");
    for (int index = 1; index <= sqlite3_bind_parameter_count(query->statement); index++) {
        const char *name = sqlite3_bind_parameter_name(query->statement, index);
        int key = name && *name == ':' ? find_key(&query->file, name + 1) : -1;
        if (key < 0)
            return FAIL(work, STATUS_INVALID, "%s is not a key of the query; write :name, and give name=VALUE",
                        name ? name : "?");
        if (query->values[key] && (query->file.keys[key].type == KEY_VALUE || query->file.keys[key].type == KEY_CASE))
            TRY(bind_typed(work, query, index, query->values[key]));
        else
            sql_bind_datum(query->statement, index, (Datum){NAN, query->values[key]});
    }
    return STATUS_OK;
}

Status query_open(Work *work, Database *db, const char *text, bool is_named, const Setting *settings, int setting_count,
                  DetailSource detail, Query *query) {
    *query = (Query){.db = db};
    TRY(query_file_parse(work, is_named ? text : "", &query->file));
    if (query->file.key_count == 0)
        TRY(declare_plain_keys(work, &query->file, text));
    TRY(take_settings(work, query, settings, setting_count));
    TRY(open_studies(work, query, is_named || sql_mentions(text, "study"), detail));
    TRY(make_views(work, query, text, is_named));
    TRY(query_add_series(work, db));
    Status status = prepare(work, query, text);
    if (status == STATUS_INVALID && is_named && query->study_count > 0 && strstr(work->message, "no such column"))
        return FAIL(work, status, "the query does not suit study '%s', of kind %s: %s", query->studies[0]->name,
                    query->studies[0]->kind_name, work->message);
    TRY(status);
    return query_choose_columns(work, query, text, is_named);
}

Status query_next(Work *work, Query *query, bool *found) {
    TRY(sql_next(work, query->db, query->statement, found));
    for (int k = 0; k < query->column_count && *found; k++)
        TRY(sql_column(work, query->statement, query->sources[k], &query->row[k]));
    return STATUS_OK;
}

Status query_partial_studies(Work *work, const Query *query, const char *text, const Study ***studies, int *count) {
    bool reads_detail = false;
    for (const Kind *const *kind = query->db->edition->kinds; *kind; kind++)
        for (int k = 0; k < kind_output_count(*kind); k++)
            reads_detail |= sql_mentions(text, kind_output(*kind, k)->name);
    Study *all = NULL;
    int all_count = 0;
    *studies = NULL;
    *count = 0;
    if (reads_detail && !query->names_case)
        TRY(study_list(work, query->db, &all, &all_count));
    for (int k = 0; k < all_count; k++) {
        bool read = query->study_count == 0;
        for (int named = 0; named < query->study_count; named++)
            read |= query->studies[named]->id == all[k].id;
        if (read && all[k].detailed < all[k].done)
            PUSH(work, *studies, *count, &all[k]);
    }
    return STATUS_OK;
}
