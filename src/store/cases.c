#include "store/cases.h"

#include "store/dictionary.h"
#include "store/sql.h"

#include <string.h>

static Status altered(Work *work, const Study *study, int64_t case_id) {
    return FAIL(work, STATUS_INVALID, "study '%s': the stored row of case %lld has been altered or removed",
                study->name, (long long)case_id);
}

static bool fits_column(const Column *column, Value value) {
    return value.type == VALUE_NULL || (column->is_text ? value.type == VALUE_TEXT : isfinite(value.number));
}

Status cases_swept(Work *work, Database *db, const Study *study, int **parameters, int *count) {
    Grid found;
    TRY(sql_select(
        work, db, &found,
        "SELECT position FROM spandb_columns WHERE study_id = %d AND swept AND position BETWEEN 0 AND %d ORDER BY 1",
        study->id, study->model.parameter_count - 1));
    NEW(work, *parameters, found.row_count);
    for (*count = 0; *count < found.row_count; ++*count)
        (*parameters)[*count] = (int)found.cells[*count].integer;
    return STATUS_OK;
}

// Reads only the columns that any case sets: a few, of what may be hundreds.
Status cases_pack_given(Work *work, Database *db, const Study *study, CaseRange range, Text *packet) {
    const Model *model = &study->model;
    int *swept = NULL, count = 0;
    TRY(cases_swept(work, db, study, &swept, &count));
    Text list = {0};
    for (int k = 0; k < count; k++)
        sql_add(work, &list, ", \"%w\"", model->columns[swept[k]].name);
    const char *names = NULL;
    TRY(text_finish(work, &list, &names));
    sqlite3_stmt *select;
    TRY(sql_prepare(work, db, &select,
                    "SELECT case_id%s FROM spandb_given_%d WHERE case_id BETWEEN %lld AND %lld ORDER BY case_id", names,
                    study->id, range.first, range.last));
    for (int64_t id = range.first; id <= range.last; id++) {
        bool found;
        TRY(sql_next(work, db, select, &found));
        if (!found || sqlite3_column_int64(select, 0) != id)
            return altered(work, study, id);
        for (int k = 0; k < count; k++) {
            Value value;
            TRY(sql_column(work, select, k + 1, &value));
            if (!fits_column(&model->columns[swept[k]], value))
                return altered(work, study, id);
            pack_given(work, packet, swept[k], value_datum(value));
        }
        pack_integer(work, packet, END_OF_GIVEN);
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
    // The status and the utilisation follow from the rest of the row.
    double highest = NAN;
    for (int k = model->parameter_count; k < model->column_count; k++)
        highest = model->columns[k].role == ROLE_CHECK ? fmax(highest, outcome->values[k].number) : highest;
    Datum governing = outcome->governing < 0 ? NO_DATUM : outcome->values[outcome->governing];
    bool agrees = name_equal(cells[1].text, outcome->message ? "failed" : "done") &&
                  datum_equal(governing, value_datum(after[1])) && datum_equal(governing, (Datum){highest, NULL});
    return agrees ? STATUS_OK : altered(work, study, outcome->case_id);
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
        unpack_given(&unpacker, model, stored->given);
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
