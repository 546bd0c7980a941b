#include "store/cases.h"

#include "base/limits.h"
#include "store/dictionary.h"
#include "store/sql.h"

#include <string.h>

Status cases_check_room(Work *work, const Study *study, double count) {
    if (count + (double)study->cases <= (double)LIMIT_CASES)
        return STATUS_OK;
    return FAIL(work, STATUS_INVALID,
                count < 1e18 ? "that makes %.0f cases, over the limit of %lld in a study; is a step mistyped?"
                             : "that makes at least %.3g cases, over the limit of %lld in a study; is a step mistyped?",
                count + (double)study->cases, LIMIT_CASES);
}

Status adder_start(Work *work, Database *db, Study *study, const int *parameters, int parameter_count,
                   CaseAdder *adder) {
    *adder = (CaseAdder){.db = db, .study = study, .parameters = parameters, .parameter_count = parameter_count};
    if (study->shard)
        return FAIL(work, STATUS_INVALID, "%s is a shard; add cases to the database that it came from", db->path);
    NEW(work, adder->typed, parameter_count);
    NEW(work, adder->stored, parameter_count);
    TRY(sql_integer(work, db, &adder->added.first, "SELECT next_case FROM spandb_file"));
    adder->added.last = adder->added.first - 1;
    Text sql = {0};
    sql_add(work, &sql, "INSERT OR IGNORE INTO spandb_given_%d (case_id", study->id);
    for (int k = 0; k < parameter_count; k++) {
        sql_add(work, &sql, ", \"%w\"", study->model.columns[parameters[k]].name);
        adder->typed[k] = adder->stored[k] = NO_DATUM;
    }
    for (int k = 0; k <= parameter_count; k++)
        text_add(work, &sql, k ? ", ?" : ") VALUES (?");
    const char *text = NULL;
    TRY(text_finish(work, &sql, &text));
    return sql_prepare(work, db, &adder->insert, "%s)", text);
}

static Status bind_given(Work *work, CaseAdder *adder, int index, Datum value) {
    const Model *model = &adder->study->model;
    const Column *column = &model->columns[adder->parameters[index]];
    if (!column->is_text && value.number == adder->typed[index].number)
        return STATUS_OK;
    adder->typed[index] = value;
    if (value.text)
        TRY(parameter_check_text(work, model, adder->parameters[index], &value.text));
    if (!isnan(value.number))
        TRY(db_literal(work, adder->db, &value.number));
    adder->stored[index] = datum_equal(value, column->constant) ? NO_DATUM : value;
    sql_bind_datum(adder->insert, index + 2, adder->stored[index]);
    return STATUS_OK;
}

Status adder_add(Work *work, CaseAdder *adder, const Datum *values) {
    for (int k = 0; k < adder->parameter_count; k++)
        TRY(bind_given(work, adder, k, values[k]));
    sqlite3_bind_int64(adder->insert, 1, adder->added.last + 1);
    TRY(sql_step(work, adder->db, adder->insert));
    bool is_new = sqlite3_changes(adder->db->handle) > 0;
    adder->added.last += is_new;
    adder->repeated += !is_new;
    return cases_check_room(work, adder->study, (double)range_size(adder->added));
}

Status adder_last_case(Work *work, CaseAdder *adder, int64_t *case_id) {
    const Model *model = &adder->study->model;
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
    sqlite3_finalize(adder->insert);
    adder->insert = NULL;
    if (range_size(adder->added) == 0)
        return STATUS_OK;
    adder->study->cases += range_size(adder->added);
    TRY(queue_add(work, adder->db, adder->study, adder->added));
    return sql_run(
        work, adder->db,
        "UPDATE spandb_file SET next_case = %lld; UPDATE spandb_studies SET cases = cases + %lld WHERE study_id = %d",
        adder->added.last + 1, range_size(adder->added), adder->study->id);
}

static Status altered(Work *work, const Study *study, int64_t case_id) {
    return FAIL(work, STATUS_INVALID, "study '%s': the stored row of case %lld has been altered or removed",
                study->name, (long long)case_id);
}

static bool fits_column(const Column *column, Value value) {
    return value.type == VALUE_NULL || (column->is_text ? value.type == VALUE_TEXT : isfinite(value.number));
}

Status cases_pack_given(Work *work, Database *db, const Study *study, CaseRange range, Text *packet) {
    const Model *model = &study->model;
    Datum *given;
    NEW(work, given, model->parameter_count);
    sqlite3_stmt *select;
    TRY(sql_prepare(work, db, &select,
                    "SELECT * FROM spandb_given_%d WHERE case_id BETWEEN %lld AND %lld ORDER BY case_id", study->id,
                    range.first, range.last));
    for (int64_t id = range.first; id <= range.last; id++) {
        bool found;
        TRY(sql_next(work, db, select, &found));
        if (!found || sqlite3_column_int64(select, 0) != id)
            return altered(work, study, id);
        for (int k = 0; k < model->parameter_count; k++) {
            Value value;
            TRY(sql_column(work, select, k + 1, &value));
            if (!fits_column(&model->columns[k], value))
                return altered(work, study, id);
            given[k] = value_datum(value);
        }
        pack_data(work, packet, model, given, model->parameter_count);
    }
    sqlite3_finalize(select);
    return packet->failed ? OUT_OF_MEMORY(work) : STATUS_OK;
}

static Status take_outcome(Work *work, const Study *study, const Grid *rows, int row, StoredCase *stored) {
    const Model *model = &study->model;
    const Value *cells = grid_row(rows, row), *after = cells + SOLVED_LEADING + model->column_count;
    Outcome *outcome = &stored->outcome;
    if (rows->column_count != SOLVED_LEADING + model->column_count + SOLVED_TRAILING + 1 ||
        after[2].size != INPUT_HASH_SIZE)
        return altered(work, study, outcome->case_id);
    stored->solved = true;
    outcome->message = cells[2].text;
    outcome->ok = cells[3].integer;
    memcpy(outcome->input_hash, after[2].text, INPUT_HASH_SIZE);
    stored->solver_version = after[3].text ? after[3].text : "";
    stored->solved_at = after[SOLVED_TRAILING].text ? after[SOLVED_TRAILING].text : "";
    for (int k = 0; k < model->column_count; k++) {
        if (!fits_column(&model->columns[k], cells[SOLVED_LEADING + k]))
            return altered(work, study, outcome->case_id);
        outcome->values[k] = value_datum(cells[SOLVED_LEADING + k]);
        if (model->columns[k].role == ROLE_CHECK && name_equal(column_title(&model->columns[k]), after[0].text))
            outcome->governing = k;
    }
    return STATUS_OK;
}

Status cases_read(Work *work, Database *db, const Study *study, CaseRange range, StoredCase *cases) {
    const Model *model = &study->model;
    Text packet = {0};
    TRY(cases_pack_given(work, db, study, range, &packet));
    Unpacker unpacker = {packet.bytes};
    for (StoredCase *stored = cases; stored < cases + range_size(range); stored++) {
        *stored = (StoredCase){.outcome = {.case_id = range.first + (stored - cases), .governing = -1}};
        NEW(work, stored->given, model->parameter_count);
        NEW(work, stored->outcome.values, model->column_count);
        unpack_data(&unpacker, model, stored->given, model->parameter_count);
        for (int k = 0; k < model->column_count; k++)
            stored->outcome.values[k] = k < model->parameter_count && datum_present(stored->given[k])
                                            ? stored->given[k]
                                            : model->columns[k].constant;
    }
    Grid rows;
    TRY(sql_select(
        work, db, &rows,
        "SELECT *, datetime(solved_at, 'unixepoch') FROM spandb_solved_%d WHERE case_id BETWEEN %lld AND %lld",
        study->id, range.first, range.last));
    for (int row = 0; row < rows.row_count; row++) {
        int64_t case_id = grid_row(&rows, row)->integer;
        TRY(case_id >= range.first && case_id <= range.last
                ? take_outcome(work, study, &rows, row, &cases[case_id - range.first])
                : altered(work, study, case_id));
    }
    return STATUS_OK;
}

Status case_read_tables(Work *work, Database *db, const Study *study, int64_t case_id, Grid **tables, bool *kept) {
    const Kind *kind = study->model.kind;
    NEW(work, *tables, kind_output_count(kind));
    *kept = false;
    for (int k = 0; k < kind_output_count(kind); k++) {
        const Table *table = kind_output(kind, k);
        Text list = {0};
        for (int field = 0; field < table->field_count; field++)
            sql_add(work, &list, "%s\"%w\"", field ? ", " : "", table->fields[field].name);
        const char *columns = NULL;
        TRY(text_finish(work, &list, &columns));
        TRY(sql_select(work, db, &(*tables)[k], "SELECT %s FROM main.\"%w\" WHERE case_id = %lld ORDER BY rowid",
                       columns, table->name, case_id));
        *kept |= (*tables)[k].row_count > 0;
    }
    return STATUS_OK;
}

Status cases_swept(Work *work, Database *db, const Study *study, int **parameters, int *count) {
    const Model *model = &study->model;
    Text list = {0};
    for (int k = 0; k < model->parameter_count; k++)
        sql_add(work, &list, "count(\"%w\"), ", model->columns[k].name);
    const char *counts = NULL;
    TRY(text_finish(work, &list, &counts));
    Grid found;
    TRY(sql_select(work, db, &found, "SELECT %s count(*) FROM spandb_given_%d", counts, study->id));
    *parameters = NULL;
    *count = 0;
    for (int k = 0; k < model->parameter_count; k++)
        if (found.cells[k].integer > 0)
            PUSH(work, *parameters, *count, k);
    return STATUS_OK;
}

// Along a run of consecutive ids, the id less its rank is constant.
Status cases_solved_runs(Work *work, Database *db, const Study *study, CaseRange **runs, int *count) {
    Grid found;
    TRY(sql_select(
        work, db, &found,
        "SELECT min(case_id), max(case_id) FROM (SELECT case_id, case_id - row_number() OVER (ORDER BY case_id) AS run"
        " FROM spandb_solved_%d WHERE message IS NULL OR instr(message, %Q) <> 1) GROUP BY run ORDER BY 1",
        study->id, STOPPED_PREFIX));
    return queue_take_ranges(work, &found, runs, count);
}

Status cases_count_solved(Work *work, Database *db, const Study *study, int64_t *count) {
    return sql_integer(work, db, count, "SELECT count(*) FROM spandb_solved_%d", study->id);
}
