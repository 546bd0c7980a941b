// Which of a query's columns are printed, and in what units.
#include "store/query.h"

#include "store/dictionary.h"
#include "store/sql.h"
#include "store/sql_text.h"

#include <string.h>

// A `source` that the statement does not have, or a title that is there already, is passed over.
static void show_column(Query *query, const char *source, const char *title) {
    for (int k = 0; k < query->column_count; k++)
        if (name_equal(query->names[k], title))
            return;
    int count = sqlite3_column_count(query->statement);
    for (int k = 0; k < count && query->column_count < count; k++) {
        if (name_equal(sqlite3_column_name(query->statement, k), source)) {
            query->sources[query->column_count] = k;
            query->names[query->column_count++] = title;
            return;
        }
    }
}

static Status show_listed(Work *work, Query *query) {
    for (Token token = token_next(query->file.shown); token.type != TOKEN_END; token = token_next(token.end)) {
        const char *source = NULL;
        if (token.type != TOKEN_WORD && token.type != TOKEN_NAME)
            continue;
        TRY(token_name(work, token, &source));
        const char *title = source;
        for (int k = 0; k < query->file.key_count; k++)
            if (query->file.keys[k].type == KEY_COLUMN && strncmp(source, "key_", 4) == 0 &&
                name_equal(source + 4, query->file.keys[k].name))
                title = query->values[k];
        for (int k = 0; k < query->swept_count && name_equal(source, "swept"); k++) {
            const char *parameter = query->studies[0]->model.columns[query->swept[k]].name;
            show_column(query, parameter, parameter);
        }
        if (title)
            show_column(query, source, title);
    }
    return STATUS_OK;
}

// In "SELECT 1000 * sag AS sag" the name no longer tells the unit.
static bool is_alias(const char *text, const char *name) {
    Token previous = {TOKEN_SYMBOL, text, text};
    for (Token token = token_next(text); token.type != TOKEN_END; previous = token, token = token_next(token.end))
        if (token_is_name(token, name) && token_in(token_next(token.end), ", FROM") &&
            (previous.type == TOKEN_SYMBOL ? token_in(previous, ")") : !token_in(previous, "SELECT DISTINCT ALL BY")))
            return true;
    return false;
}

// Where sources disagree, there is no unit.
static void offer_unit(const char **unit, const char *offered) {
    *unit = !*unit || strcmp(*unit, offered) == 0 ? offered : "";
}

static void offer_table_unit(const char **unit, const Table *table, const char *text, const char *name) {
    const Field *field = table_field(table, name);
    if (field && !field->unit_for && sql_mentions(text, table->name))
        offer_unit(unit, field->unit);
}

static const char *find_unit(const Query *query, const char *text, const char *name) {
    const char *unit = NULL;
    for (int k = 0; k < query->file.unit_count; k++)
        if (name_equal(query->file.units[k].column, name))
            return query->file.units[k].unit;
    for (int k = 0; k < query->study_count; k++) {
        const Model *model = &query->studies[k]->model;
        if (model_column(model, name) >= 0)
            offer_unit(&unit, column_unit(&model->columns[model_column(model, name)]));
    }
    for (const Kind *const *kind = query->db->edition->kinds; *kind; kind++)
        for (int k = 0; k < kind_output_count(*kind); k++)
            offer_table_unit(&unit, kind_output(*kind, k), text, name);
    return unit ? unit : "";
}

// A study whose frozen model cannot be read still has a view to query, only without units.
static Status add_mentioned_studies(Work *work, Query *query, const char *text) {
    Study *studies = NULL;
    int count = 0;
    TRY(study_list(work, query->db, &studies, &count));
    for (int k = 0; k < count; k++) {
        Status status = sql_mentions(text, studies[k].name) ? study_thaw(work, query->db, &studies[k]) : STATUS_INVALID;
        if (status == STATUS_OK)
            PUSH(work, query->studies, query->study_count, &studies[k]);
        else if (status != STATUS_INVALID)
            return status;
    }
    return STATUS_OK;
}

Status query_choose_columns(Work *work, Query *query, const char *text, bool is_named) {
    int count = sqlite3_column_count(query->statement);
    NEW(work, query->names, count);
    NEW(work, query->units, count);
    NEW(work, query->sources, count);
    NEW(work, query->row, count);
    for (int k = 0; k < count; k++) {
        const char *name = sqlite3_column_name(query->statement, k);
        TRY(name ? text_copy(work, name, strlen(name), &query->names[k]) : OUT_OF_MEMORY(work));
        query->sources[k] = k;
    }
    query->column_count = query->file.shown ? 0 : count;
    if (query->file.shown)
        TRY(show_listed(work, query));
    TRY(add_mentioned_studies(work, query, text));
    for (int k = 0; k < query->column_count; k++)
        query->units[k] = !is_named && is_alias(text, query->names[k]) ? "" : find_unit(query, text, query->names[k]);
    return STATUS_OK;
}
