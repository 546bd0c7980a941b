#include "store/shard.h"

#include "store/dictionary.h"
#include "store/records.h"
#include "store/results.h"
#include "store/sql.h"

#include <string.h>

// Rows from a SELECT on one database into a table of another, which has the same columns.
typedef struct Copier {
    Database *from, *to;
    sqlite3_stmt *select, *insert;
} Copier;

static Status copier_open(Work *work, Database *from, Database *to, const char *table, const char *condition,
                          Copier *copier) {
    *copier = (Copier){.from = from, .to = to};
    TRY(sql_prepare(work, from, &copier->select, "SELECT * FROM \"%w\" WHERE %s", table, condition));
    const char *marks = NULL;
    TRY(sql_marks(work, sqlite3_column_count(copier->select), &marks));
    return sql_prepare(work, to, &copier->insert, "INSERT INTO \"%w\" VALUES (%s)", table, marks);
}

static void copier_close(Copier *copier) {
    sqlite3_finalize(copier->select);
    sqlite3_finalize(copier->insert);
}

static Status copy_row(Work *work, const Copier *copier) {
    for (int k = 0; k < sqlite3_column_count(copier->select); k++) {
        Value value;
        TRY(sql_column(work, copier->select, k, &value));
        sql_bind_value(copier->insert, k + 1, value);
    }
    return sql_step(work, copier->to, copier->insert);
}

// The condition's ?1 and ?2 are the two ends of the range.
static Status copy_rows(Work *work, const Copier *copier, CaseRange range) {
    sqlite3_bind_int64(copier->select, 1, range.first);
    sqlite3_bind_int64(copier->select, 2, range.last);
    for (bool found = true; found;) {
        TRY(sql_next(work, copier->from, copier->select, &found));
        if (found)
            TRY(copy_row(work, copier));
    }
    return STATUS_OK;
}

static Status copy_table(Work *work, Database *from, Database *to, const char *table, const char *condition,
                         CaseRange range) {
    Copier copier;
    TRY(copier_open(work, from, to, table, condition, &copier));
    TRY(copy_rows(work, &copier, range));
    copier_close(&copier);
    return STATUS_OK;
}

static bool names_records(const Table *table) {
    for (int k = 0; table && k < table->field_count; k++)
        if (name_equal(table->fields[k].target, "records"))
            return true;
    return false;
}

static bool reads_records(const Kind *kind) {
    bool reads = names_records(kind->parameters);
    for (int k = 0; k < kind_input_count(kind); k++)
        reads |= names_records(kind->inputs[k]);
    return reads;
}

Status shard_write(Work *work, Database *from, const Study *study, int number, const CaseRange *ranges, int range_count,
                   Database *shard) {
    static const char *const frozen[] = {"spandb_studies", "spandb_columns", "spandb_frozen"};
    TRY(db_begin(work, shard));
    for (int k = 0; k < COUNT_OF(frozen); k++)
        TRY(copy_table(work, from, shard, frozen[k], "study_id BETWEEN ?1 AND ?2", (CaseRange){study->id, study->id}));
    if (reads_records(study->model.kind))
        TRY(copy_table(work, from, shard, "records", "1", (CaseRange){0}));
    TRY(study_create_tables(work, shard, study, NULL, 0));
    // No case is added to a shard, so it needs neither the trigger nor the index that finds twins.
    TRY(sql_run(work, shard, "DROP TRIGGER spandb_queue_%d; DROP INDEX spandb_once_%d", study->id, study->id));
    const char *given = NULL;
    TRY(text_format(work, &given, "spandb_given_%d", study->id));
    int64_t cases = 0, last = 0;
    for (int k = 0; k < range_count; k++) {
        TRY(copy_table(work, from, shard, given, "case_id BETWEEN ?1 AND ?2", ranges[k]));
        TRY(queue_add(work, shard, study, ranges[k]));
        cases += range_size(ranges[k]);
        last = ranges[k].last;
    }
    TRY(sql_run(work, shard,
                "UPDATE spandb_studies SET shard = %d, keep = %Q, cases = %lld, done = 0, failed = 0, ok = 0, detailed "
                "= 0; UPDATE spandb_file SET next_case = %lld",
                number, keep_names[study_keeps_detail(study) ? KEEP_FULL : KEEP_SUMMARY], cases, last + 1));
    return db_commit(work, shard);
}

Status shard_study(Work *work, Database *shard, Study **study) {
    int count = 0;
    TRY(study_list(work, shard, study, &count));
    for (; count > 0; count--, ++*study)
        if ((*study)->shard)
            return STATUS_OK;
    return FAIL(work, STATUS_INVALID, "%s is not a shard: `spandb split` writes those", shard->path);
}

// ---- Merging

typedef struct Merger {
    Database *db, *shard;
    const Study *study;
    Copier solved, *details;
    sqlite3_stmt *given[2], *known; // `given` of the database and of the shard
    ResultWriter writer;
    bool replaced_failures;
} Merger;

static Status rows_equal(Work *work, sqlite3_stmt *first, sqlite3_stmt *second, int count, bool *equal) {
    *equal = count <= sqlite3_column_count(first) && count <= sqlite3_column_count(second);
    for (int k = 0; k < count && *equal; k++) {
        Value a, b;
        TRY(sql_column(work, first, k, &a));
        TRY(sql_column(work, second, k, &b));
        *equal = datum_equal(value_datum(a), value_datum(b));
    }
    return STATUS_OK;
}

static Status look_up(Work *work, Database *db, sqlite3_stmt *select, int64_t case_id, bool *found) {
    sqlite3_reset(select);
    sqlite3_bind_int64(select, 1, case_id);
    return sql_next(work, db, select, found);
}

// Two copies of one database share a study's uid, and may since have given one id to different cases.
static Status check_same_case(Work *work, Merger *merger, int64_t case_id) {
    bool here = false, there = false, equal = false;
    TRY(look_up(work, merger->db, merger->given[0], case_id, &here));
    TRY(look_up(work, merger->shard, merger->given[1], case_id, &there));
    if (here && there)
        TRY(rows_equal(work, merger->given[0], merger->given[1], 1 + merger->study->model.parameter_count, &equal));
    if (!equal)
        return FAIL(work, STATUS_INVALID, "%s: its case %lld is not that of study '%s' in %s", merger->shard->path,
                    (long long)case_id, merger->study->name, merger->db->path);
    return STATUS_OK;
}

static Status merge_case(Work *work, Merger *merger, MergeCount *count) {
    enum { CASE_ID, MESSAGE = 2, OK };
    sqlite3_stmt *row = merger->solved.select;
    int64_t case_id = sqlite3_column_int64(row, CASE_ID);
    Value message;
    bool known = false, equal = false;
    TRY(sql_column(work, row, MESSAGE, &message));
    TRY(check_same_case(work, merger, case_id));
    TRY(look_up(work, merger->db, merger->known, case_id, &known));
    if (known && (message.text || sqlite3_column_type(merger->known, MESSAGE) == SQLITE_NULL)) {
        TRY(rows_equal(work, row, merger->known, SOLVED_LEADING + merger->study->model.column_count, &equal));
        count->known++;
        count->differing += !equal && !message.text;
        return STATUS_OK;
    }
    sqlite3_reset(merger->known);
    if (known)
        TRY(writer_forget_failure(work, &merger->writer, case_id));
    merger->replaced_failures |= known;
    TRY(copy_row(work, &merger->solved));
    for (int k = 0; merger->details && k < kind_output_count(merger->study->model.kind); k++)
        TRY(copy_rows(work, &merger->details[k], (CaseRange){case_id, case_id}));
    merger->writer.tally.detailed += merger->details && !message.text;
    count->taken++;
    count->failed += message.text != NULL;
    return writer_count(work, &merger->writer, case_id, message.text, sqlite3_column_int(row, OK));
}

static Status open_merger(Work *work, Merger *merger, bool has_detail) {
    const Kind *kind = merger->study->model.kind;
    int id = merger->study->id;
    const char *solved = NULL;
    TRY(text_format(work, &solved, "spandb_solved_%d", id));
    TRY(copier_open(work, merger->shard, merger->db, solved, "1 ORDER BY case_id", &merger->solved));
    if (has_detail)
        NEW(work, merger->details, kind_output_count(kind));
    for (int k = 0; has_detail && k < kind_output_count(kind); k++)
        TRY(copier_open(work, merger->shard, merger->db, kind_output(kind, k)->name,
                        "case_id BETWEEN ?1 AND ?2 ORDER BY case_id, rowid", &merger->details[k]));
    for (int k = 0; k < 2; k++)
        TRY(sql_prepare(work, k ? merger->shard : merger->db, &merger->given[k],
                        "SELECT * FROM spandb_given_%d WHERE case_id = ?", id));
    TRY(sql_prepare(work, merger->db, &merger->known, "SELECT * FROM spandb_solved_%d WHERE case_id = ?", id));
    return writer_open(work, merger->db, merger->study, &merger->writer);
}

static void close_merger(Merger *merger) {
    for (int k = 0; merger->details && k < kind_output_count(merger->study->model.kind); k++)
        copier_close(&merger->details[k]);
    copier_close(&merger->solved);
    sqlite3_finalize(merger->given[0]);
    sqlite3_finalize(merger->given[1]);
    sqlite3_finalize(merger->known);
    writer_close(&merger->writer);
}

static Status merge_records(Work *work, Database *db, Database *shard) {
    Grid used;
    TRY(sql_select(work, shard, &used, "SELECT name, note FROM records WHERE used"));
    for (int k = 0; k < used.row_count; k++) {
        GroundRecord record;
        const char *name = grid_row(&used, k)[0].text;
        TRY(record_read(work, shard, name, &record));
        TRY_IN(work, record_add(work, db, name, &record, grid_row(&used, k)[1].text), "%s", shard->path);
        TRY(record_mark_used(work, db, name));
    }
    return STATUS_OK;
}

static Status find_home(Work *work, Database *db, Database *shard, Study *theirs, Study **ours) {
    int count = 0;
    TRY(study_list(work, db, ours, &count));
    while (count > 0 && (strcmp((*ours)->uid, theirs->uid) != 0 || (*ours)->id != theirs->id)) {
        count--;
        ++*ours;
    }
    if (count == 0)
        return FAIL(work, STATUS_INVALID, "%s is a shard of another study ('%s', made %s UTC), not of one in %s",
                    shard->path, theirs->name, theirs->created_at, db->path);
    TRY(study_thaw(work, db, *ours));
    TRY_IN(work, study_thaw(work, shard, theirs), "%s", shard->path);
    const Model *a = &(*ours)->model, *b = &theirs->model;
    bool same = strcmp(a->hash, b->hash) == 0 && a->column_count == b->column_count;
    for (int k = 0; k < a->column_count && same; k++)
        same = datum_equal(a->columns[k].constant, b->columns[k].constant) &&
               datum_equal(value_datum(text_value(a->columns[k].expression)),
                           value_datum(text_value(b->columns[k].expression)));
    return same
               ? STATUS_OK
               : FAIL(work, STATUS_INVALID, "%s: its model differs from that of study '%s'", shard->path, theirs->name);
}

static Status merge_cases(Work *work, Merger *merger, MergeCount *count) {
    for (bool found = true; found;) {
        TRY(sql_next(work, merger->shard, merger->solved.select, &found));
        if (found)
            TRY(merge_case(work, merger, count));
    }
    TRY(writer_settle(work, &merger->writer, NAN));
    return merger->replaced_failures ? writer_regroup_failures(work, &merger->writer) : STATUS_OK;
}

Status shard_merge(Work *work, Database *db, Database *shard, MergeCount *count) {
    Study *theirs = NULL, *ours = NULL;
    TRY(shard_study(work, shard, &theirs));
    TRY(find_home(work, db, shard, theirs, &ours));
    *count = (MergeCount){.unsolved = theirs->cases - theirs->done - theirs->failed};
    TRY(merge_records(work, db, shard));
    Merger merger = {.db = db, .shard = shard, .study = ours};
    Status status = open_merger(work, &merger, study_keeps_detail(theirs));
    if (status == STATUS_OK)
        status = merge_cases(work, &merger, count);
    close_merger(&merger);
    return status;
}
