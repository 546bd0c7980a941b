#include "store/records.h"

#include "formats/series.h"
#include "store/sql.h"

#include <stdio.h>
#include <string.h>

static void hash_record(const GroundRecord *record, char text[HASH_TEXT_SIZE]) {
    Hash hash;
    hash_start(&hash);
    hash_add_number(&hash, record->step);
    for (int k = 0; k < record->count; k++)
        hash_add_number(&hash, record->acceleration[k]);
    hash_finish_text(&hash, text);
}

static Status fetch_record(Work *work, void *context, const char *name, StoredRecord *record) {
    Database *db = context;
    Grid found;
    TRY(sql_select(work, db, &found, "SELECT step, acceleration, hash FROM records WHERE name = %Q", name));
    if (found.row_count == 0) {
        Suggestion suggestion = {.typed = name};
        TRY(sql_select(work, db, &found, "SELECT name FROM records"));
        for (int k = 0; k < found.row_count; k++)
            suggestion_offer(&suggestion, found.cells[k].text);
        return FAIL(work, STATUS_INVALID, "no record '%s' has been loaded%s", name, suggestion_text(&suggestion));
    }
    *record = (StoredRecord){.step = found.cells[0].number, .blob = found.cells[1].text, .size = found.cells[1].size};
    snprintf(record->hash, sizeof record->hash, "%s", found.cells[2].text ? found.cells[2].text : "");
    return STATUS_OK;
}

RecordSource records_of(Database *db) {
    return (RecordSource){fetch_record, db};
}

Status record_unpack(Work *work, const char *name, const StoredRecord *stored, GroundRecord *record) {
    char hash[HASH_TEXT_SIZE];
    record->step = stored->step;
    TRY_IN(work, series_unpack(work, stored->blob, stored->size, &record->acceleration, &record->count), "record '%s'",
           name);
    hash_record(record, hash);
    if (strcmp(hash, stored->hash) != 0)
        return FAIL(work, STATUS_INVALID, "record '%s' is damaged: it does not match its hash", name);
    for (int k = 0; k < record->count; k++)
        if (!isfinite(record->acceleration[k]))
            return FAIL(work, STATUS_INVALID, "record '%s' is damaged: value %d is not finite", name, k + 1);
    return STATUS_OK;
}

Status record_read(Work *work, Database *db, const char *name, GroundRecord *record) {
    StoredRecord stored;
    TRY(fetch_record(work, db, name, &stored));
    return record_unpack(work, name, &stored, record);
}

double record_peak(const GroundRecord *record) {
    double peak = 0;
    for (int k = 0; k < record->count; k++)
        peak = fabs(record->acceleration[k]) > fabs(peak) ? record->acceleration[k] : peak;
    return peak;
}

Status record_add(Work *work, Database *db, const char *name, const GroundRecord *record, const char *note) {
    char hash[HASH_TEXT_SIZE];
    hash_record(record, hash);
    Grid same;
    TRY(sql_select(work, db, &same, "SELECT hash = %Q FROM records WHERE name = %Q", hash, name));
    if (same.row_count > 0)
        return same.cells[0].integer
                   ? STATUS_OK
                   : FAIL(work, STATUS_INVALID,
                          "another record is called '%s' already; a record never changes, so give --name", name);
    const void *blob = NULL;
    size_t size = 0;
    TRY(series_pack(work, record->acceleration, record->count, &blob, &size));
    sqlite3_stmt *insert;
    TRY(sql_prepare(
        work, db, &insert,
        "INSERT INTO records (name, step, points, peak, hash, note, acceleration) VALUES (%Q, ?, %d, ?, %Q, %Q, ?)",
        name, record->count, hash, note));
    sqlite3_bind_double(insert, 1, record->step);
    sqlite3_bind_double(insert, 2, record_peak(record));
    sqlite3_bind_blob64(insert, 3, blob, size, SQLITE_STATIC);
    Status status = sql_step(work, db, insert);
    sqlite3_finalize(insert);
    return status;
}

Status record_mark_used(Work *work, Database *db, const char *name) {
    return sql_run(work, db, "UPDATE records SET used = 1 WHERE name = %Q AND NOT used", name);
}

Status record_list(Work *work, Database *db, Grid *records) {
    return sql_select(
        work, db, records,
        "SELECT name, points, step, (points - 1) * step AS duration, peak, note FROM records ORDER BY rowid");
}
