#include "store/case_adder.h"

#include "base/limits.h"
#include "store/sql.h"

#include <string.h>

// Within one statement SQLite keeps its place at the end of the table and of the index, which halves the time.
enum { ROWS_A_STATEMENT = 32 };

Status cases_check_room(Work *work, double count) {
    if (count <= (double)LIMIT_CASES)
        return STATUS_OK;
    return FAIL(work, STATUS_INVALID,
                count < 1e18 ? "that makes %.0f cases, over the limit of %lld in a study; is a step mistyped?"
                             : "that makes at least %.3g cases, over the limit of %lld in a study; is a step mistyped?",
                count, LIMIT_CASES);
}

// One row takes its id last. Many leave theirs to SQLite, which counts on from the highest, passing over none for a
// twin.
static Status prepare_insert(Work *work, const CaseAdder *adder, int rows, sqlite3_stmt **insert) {
    Text sql = {0};
    sql_add(work, &sql, "INSERT OR IGNORE INTO spandb_given_%d (", adder->study->id);
    for (int k = 0; k < adder->parameter_count; k++)
        sql_add(work, &sql, "\"%w\", ", adder->study->model.columns[adder->parameters[k]].name);
    text_add(work, &sql, "case_id) VALUES ");
    const char *marks = NULL, *text = NULL;
    TRY(sql_marks(work, adder->parameter_count + (rows == 1), &marks));
    for (int row = 0; row < rows; row++)
        text_add(work, &sql, rows == 1 ? "%s(%s)" : "%s(%s, NULL)", row ? ", " : "", marks);
    TRY(text_finish(work, &sql, &text));
    return sql_prepare(work, adder->db, insert, "%s", text);
}

Status adder_start(Work *work, Database *db, Study *study, const int *parameters, int parameter_count,
                   CaseAdder *adder) {
    *adder = (CaseAdder){.db = db, .study = study, .parameters = parameters, .parameter_count = parameter_count};
    if (study->shard)
        return FAIL(work, STATUS_INVALID, "%s is a shard; add cases to the database that it came from", db->path);
    NEW(work, adder->typed, parameter_count);
    NEW(work, adder->stored, parameter_count);
    NEW(work, adder->sets, parameter_count);
    NEW(work, adder->waiting, ROWS_A_STATEMENT * parameter_count);
    for (int k = 0; k < parameter_count; k++)
        adder->typed[k] = adder->stored[k] = NO_DATUM;
    TRY(sql_integer(work, db, &adder->added.first, "SELECT next_case FROM spandb_file"));
    adder->added.last = adder->added.first - 1;
    return prepare_insert(work, adder, 1, &adder->insert_one);
}

static Status insert_rows(Work *work, CaseAdder *adder, const Datum *values, int rows) {
    if (rows > 1 && !adder->insert_many)
        TRY(prepare_insert(work, adder, rows, &adder->insert_many));
    sqlite3_stmt *insert = rows > 1 ? adder->insert_many : adder->insert_one;
    for (int k = 0; k < rows * adder->parameter_count; k++)
        sql_bind_datum(insert, k + 1, values[k]);
    if (rows == 1)
        sqlite3_bind_int64(insert, adder->parameter_count + 1, adder->added.last + 1);
    TRY(sql_step(work, adder->db, insert));
    adder->added.last += sqlite3_changes(adder->db->handle);
    adder->repeated += rows - sqlite3_changes(adder->db->handle);
    return cases_check_room(work, (double)(adder->study->cases + range_size(adder->added)));
}

static Status insert_waiting(Work *work, CaseAdder *adder) {
    int count = adder->waiting_count, rows = count == ROWS_A_STATEMENT ? count : 1;
    adder->waiting_count = 0;
    for (int row = 0; row < count; row += rows)
        TRY(insert_rows(work, adder, adder->waiting + (size_t)row * adder->parameter_count, rows));
    return STATUS_OK;
}

// A value equal to the model's is stored as NULL.
static Status settle_value(Work *work, CaseAdder *adder, int index, Datum value) {
    const Model *model = &adder->study->model;
    if (value.number == adder->typed[index].number)
        return STATUS_OK;
    adder->typed[index] = value;
    if (value.text)
        TRY(parameter_check_text(work, model, adder->parameters[index], &value.text));
    if (!isnan(value.number))
        TRY(db_literal(work, adder->db, &value.number));
    adder->stored[index] = datum_equal(value, model->columns[adder->parameters[index]].constant) ? NO_DATUM : value;
    adder->sets[index] |= datum_present(adder->stored[index]);
    return STATUS_OK;
}

// A case goes in at once if it has a text, which may not last; and so does each up to the first new one, whose id the
// rest count on from.
Status adder_add(Work *work, CaseAdder *adder, const Datum *values) {
    bool can_wait = range_size(adder->added) > 0 && adder->parameter_count > 0;
    Datum *row = adder->waiting + (size_t)adder->waiting_count++ * adder->parameter_count;
    for (int k = 0; k < adder->parameter_count; k++) {
        TRY(settle_value(work, adder, k, values[k]));
        row[k] = adder->stored[k];
        can_wait &= !row[k].text;
    }
    return can_wait && adder->waiting_count < ROWS_A_STATEMENT ? STATUS_OK : insert_waiting(work, adder);
}

Status adder_last_case(Work *work, CaseAdder *adder, int64_t *case_id) {
    const Model *model = &adder->study->model;
    TRY(insert_waiting(work, adder));
    Text sql = {0};
    for (int k = 0; k < model->parameter_count; k++)
        sql_add(work, &sql, " AND ifnull(\"%w\", '') = ifnull(?, '')", model->columns[k].name);
    const char *conditions = NULL;
    TRY(text_finish(work, &sql, &conditions));
    sqlite3_stmt *select;
    TRY(sql_prepare(work, adder->db, &select, "SELECT case_id FROM spandb_given_%d WHERE 1%s", adder->study->id,
                    conditions));
    for (int k = 0; k < adder->parameter_count; k++)
        sql_bind_datum(select, adder->parameters[k] + 1, adder->stored[k]);
    bool found;
    Status status = sql_next(work, adder->db, select, &found);
    *case_id = found ? sqlite3_column_int64(select, 0) : 0;
    sqlite3_finalize(select);
    return status;
}

Status adder_finish(Work *work, CaseAdder *adder) {
    TRY(insert_waiting(work, adder));
    sqlite3_finalize(adder->insert_one);
    sqlite3_finalize(adder->insert_many);
    adder->insert_one = adder->insert_many = NULL;
    int id = adder->study->id;
    if (range_size(adder->added) == 0)
        return STATUS_OK;
    for (int k = 0; k < adder->parameter_count; k++) {
        const Column *column = &adder->study->model.columns[adder->parameters[k]];
        if (adder->sets[k])
            TRY(sql_run(work, adder->db, "UPDATE spandb_columns SET swept = 1 WHERE study_id = %d AND position = %d",
                        id, adder->parameters[k]));
        if (adder->sets[k] && column->is_text)
            TRY(sql_run(work, adder->db,
                        "UPDATE records SET used = 1 WHERE NOT used AND name IN (SELECT \"%w\" FROM spandb_given_%d "
                        "WHERE case_id >= %lld)",
                        column->name, id, adder->added.first));
    }
    adder->study->cases += range_size(adder->added);
    TRY(queue_add(work, adder->db, adder->study, adder->added));
    return sql_run(
        work, adder->db,
        "UPDATE spandb_file SET next_case = %lld; UPDATE spandb_studies SET cases = cases + %lld WHERE study_id = %d",
        adder->added.last + 1, range_size(adder->added), id);
}
