#include "store/results.h"

#include "base/version.h"
#include "store/dictionary.h"
#include "store/sql.h"

#include <ctype.h>
#include <string.h>
#include <time.h>

enum { FIRST_VALUE = SOLVED_LEADING + 1 }; // as SQLite counts parameters

static Status prepare_insert(Work *work, Database *db, const char *into, int count, sqlite3_stmt **insert) {
    const char *marks = NULL;
    TRY(sql_marks(work, count, &marks));
    return sql_prepare(work, db, insert, "INSERT %s VALUES (%s)", into, marks);
}

static Status prepare_detail(Work *work, Database *db, const Table *table, sqlite3_stmt **insert) {
    Text into = {0};
    sql_add(work, &into, "OR FAIL INTO \"%w\" (case_id", table->name);
    for (int k = 0; k < table->field_count; k++)
        sql_add(work, &into, ", \"%w\"", table->fields[k].name);
    text_add(work, &into, ")");
    const char *text = NULL;
    TRY(text_finish(work, &into, &text));
    return prepare_insert(work, db, text, 1 + table->field_count, insert);
}

Status writer_open(Work *work, Database *db, const Study *study, ResultWriter *writer) {
    const Model *model = &study->model;
    *writer = (ResultWriter){.db = db, .study = study, .run = {1, 0}};
    NEW(work, writer->details, kind_output_count(model->kind));
    NEW(work, writer->bound, model->column_count);
    for (int k = 0; k < model->column_count; k++)
        writer->bound[k] = NO_DATUM;
    const char *into = NULL;
    TRY(text_format(work, &into, "OR IGNORE INTO spandb_solved_%d", study->id));
    TRY(prepare_insert(work, db, into, SOLVED_LEADING + model->column_count + SOLVED_TRAILING, &writer->summary));
    sql_bind_datum(writer->summary, FIRST_VALUE + model->column_count + 3, (Datum){NAN, spandb_version});
    for (int k = 0; k < kind_output_count(model->kind); k++)
        TRY(prepare_detail(work, db, kind_output(model->kind, k), &writer->details[k]));
    return sql_prepare(
        work, db, &writer->failure,
        "INSERT INTO spandb_failures VALUES (%d, ?1, 1, ?2, ?3) ON CONFLICT DO UPDATE SET cases = cases + 1,"
        " first_case = min(first_case, ?2), first_message = iif(?2 < first_case, ?3, first_message)",
        study->id);
}

void writer_close(ResultWriter *writer) {
    for (int k = 0; writer->details && k < kind_output_count(writer->study->model.kind); k++)
        sqlite3_finalize(writer->details[k]);
    sqlite3_finalize(writer->summary);
    sqlite3_finalize(writer->failure);
    *writer = (ResultWriter){0};
}

static Status write_detail(Work *work, ResultWriter *writer, const Outcome *outcome) {
    const Kind *kind = writer->study->model.kind;
    Unpacker unpacker = {outcome->detail};
    for (int k = 0; k < kind_output_count(kind); k++) {
        const Table *table = kind_output(kind, k);
        sqlite3_stmt *insert = writer->details[k];
        sqlite3_bind_int64(insert, 1, outcome->case_id);
        for (int64_t rows = unpack_integer(&unpacker); rows > 0; rows--) {
            for (int field = 0; field < table->field_count; field++)
                sql_bind_value(insert, field + 2, unpack_cell(&unpacker, &table->fields[field]));
            TRY(sql_step(work, writer->db, insert));
        }
    }
    return STATUS_OK;
}

static Status write_summary(Work *work, ResultWriter *writer, const Outcome *outcome) {
    const Model *model = &writer->study->model;
    sqlite3_stmt *insert = writer->summary;
    sqlite3_bind_int64(insert, 1, outcome->case_id);
    sql_bind_datum(insert, 2, (Datum){NAN, outcome->message ? "failed" : "done"});
    sql_bind_datum(insert, 3, (Datum){NAN, outcome->message});
    sql_bind_datum(insert, 4, (Datum){outcome->message ? NAN : (double)outcome->ok, NULL});
    for (int k = 0; k < model->column_count; k++) {
        Datum value = outcome->values[k], last = writer->bound[k];
        if (value.number != last.number && (datum_present(value) || datum_present(last)))
            sql_bind_datum(insert, FIRST_VALUE + k, value);
        writer->bound[k] = value;
    }
    int next = FIRST_VALUE + model->column_count, governing = outcome->governing;
    sql_bind_datum(insert, next, (Datum){NAN, governing < 0 ? NULL : column_title(&model->columns[governing])});
    sql_bind_datum(insert, next + 1, governing < 0 ? NO_DATUM : outcome->values[governing]);
    sqlite3_bind_blob(insert, next + 2, outcome->input_hash, INPUT_HASH_SIZE, SQLITE_STATIC);
    sqlite3_bind_int64(insert, next + 4, time(NULL));
    return sql_step(work, writer->db, insert);
}

// The message with # for each number, so that cases which fail alike are counted together.
static void mask_numbers(const char *message, char reason[MESSAGE_SIZE]) {
    char *to = reason;
    while (*message && to < reason + MESSAGE_SIZE - 1) {
        const char *end = message + (*message == '-');
        if (!isdigit((unsigned char)*end)) {
            *to++ = *message++;
            continue;
        }
        while (isdigit((unsigned char)*end) || (*end == '.' && isdigit((unsigned char)end[1])))
            end++;
        if (*end == 'e' && (end[1] == '+' || end[1] == '-'))
            end += 2 + strspn(end + 2, "0123456789");
        *to++ = '#';
        message = end;
    }
    *to = '\0';
}

static Status leave_queue(Work *work, ResultWriter *writer) {
    CaseRange run = writer->run;
    writer->run = (CaseRange){1, 0};
    return range_size(run) > 0 ? queue_remove(work, writer->db, run) : STATUS_OK;
}

static Status group_failure(Work *work, ResultWriter *writer, int64_t case_id, const char *message) {
    char reason[MESSAGE_SIZE];
    mask_numbers(message, reason);
    sql_bind_datum(writer->failure, 1, (Datum){NAN, reason});
    sqlite3_bind_int64(writer->failure, 2, case_id);
    sql_bind_datum(writer->failure, 3, (Datum){NAN, message});
    return sql_step(work, writer->db, writer->failure);
}

Status writer_forget_failure(Work *work, ResultWriter *writer, int64_t case_id) {
    int id = writer->study->id;
    return sql_run(work, writer->db,
                   "DELETE FROM spandb_solved_%d WHERE case_id = %lld; UPDATE spandb_studies SET failed = failed - 1 "
                   "WHERE study_id = %d",
                   id, case_id, id);
}

Status writer_regroup_failures(Work *work, ResultWriter *writer) {
    Grid failed;
    TRY(sql_run(work, writer->db, "DELETE FROM spandb_failures WHERE study_id = %d", writer->study->id));
    TRY(sql_select(work, writer->db, &failed,
                   "SELECT case_id, CAST(message AS TEXT) FROM spandb_solved_%d WHERE message NOTNULL",
                   writer->study->id));
    for (int k = 0; k < failed.row_count; k++)
        TRY(group_failure(work, writer, grid_row(&failed, k)[0].integer, grid_row(&failed, k)[1].text));
    return STATUS_OK;
}

Status writer_count(Work *work, ResultWriter *writer, int64_t case_id, const char *message, bool ok) {
    if (case_id != writer->run.last + 1) {
        TRY(leave_queue(work, writer));
        writer->run.first = case_id;
    }
    writer->run.last = case_id;
    writer->tally.done += !message;
    writer->tally.ok += !message && ok;
    writer->tally.failed += message != NULL;
    return message ? group_failure(work, writer, case_id, message) : STATUS_OK;
}

Status writer_add(Work *work, ResultWriter *writer, const Outcome *outcome) {
    TRY(write_summary(work, writer, outcome));
    if (sqlite3_changes(writer->db->handle) == 0) // a merge has brought the case in meanwhile
        return STATUS_OK;
    if (outcome->detail)
        TRY(write_detail(work, writer, outcome));
    writer->tally.detailed += outcome->detail != NULL;
    return writer_count(work, writer, outcome->case_id, outcome->message, outcome->ok);
}

Status writer_settle(Work *work, ResultWriter *writer, double rate) {
    Tally tally = writer->tally;
    writer->tally = (Tally){0};
    if (tally.done + tally.failed == 0)
        return STATUS_OK;
    TRY(leave_queue(work, writer));
    return sql_run(work, writer->db,
                   "UPDATE spandb_studies SET done = done + %lld, failed = failed + %lld, ok = ok + %lld,"
                   " detailed = detailed + %lld, rate = ifnull(nullif(%g, 0), rate) WHERE study_id = %d",
                   tally.done, tally.failed, tally.ok, tally.detailed, isfinite(rate) ? rate : 0, writer->study->id);
}

Status results_shadow(Work *work, Database *db, const Study *study, const Outcome *outcome) {
    for (int k = 0; k < kind_output_count(study->model.kind); k++) {
        const char *name = kind_output(study->model.kind, k)->name;
        TRY(sql_run(work, db, "CREATE TEMP TABLE IF NOT EXISTS \"%w\" AS SELECT * FROM main.\"%w\" WHERE 0", name,
                    name));
    }
    ResultWriter writer = {0};
    Status status = writer_open(work, db, study, &writer);
    if (status == STATUS_OK && outcome->detail)
        status = write_detail(work, &writer, outcome);
    writer_close(&writer);
    return status;
}

Status results_failures(Work *work, Database *db, const Study *study, Grid *failures) {
    return sql_select(work, db, failures,
                      "SELECT cases, first_case, first_message FROM spandb_failures WHERE study_id = %d ORDER BY cases "
                      "DESC, first_case",
                      study->id);
}
