#include "store/seal.h"

#include "base/version.h"
#include "store/dictionary.h"
#include "store/sql.h"

#include <stdlib.h>
#include <string.h>

static const char about[] =
    "This is a sealed archive of bridge design studies, written by spandb. It is a plain SQLite 3 file.\n"
    "The view `studies` lists the studies. Each is a view of its own name, with one row a case; `study_columns` gives "
    "the unit and meaning of its columns, and `study_models` the model as it was frozen. Tables named *_results hold "
    "stage, node, element and check results by case_id. `spandb_dictionary` describes each kind's method, tables and "
    "columns, and the comments in sqlite_schema describe the rest.\n"
    "Units are kN, m, t, s, rad, days and degC. Tension is positive and z is up. A series blob is one zlib stream of "
    "little-endian IEEE 754 doubles.\n"
    "`spandb_seals` has a SHA-256 for each column, over its values in rowid or primary-key order. A value is one tag "
    "byte and eight little-endian bytes: N and 0 for NULL; I and the integer; R and the double, with 0 for -0; T or B "
    "and "
    "the length, followed by the UTF-8 text or the blob.";

typedef struct Seal {
    const char *table, *column;
    char hash[HASH_TEXT_SIZE];
} Seal;

typedef struct Seals {
    Seal *items;
    int count;
} Seals;

static void hash_value(Hash *hash, Value value) {
    if (value.type == VALUE_INTEGER)
        hash_add_integer(hash, value.integer);
    else if (value.type == VALUE_NUMBER)
        hash_add_number(hash, value.number);
    else if (value.type == VALUE_BLOB || (value.text && strlen(value.text) != value.size))
        hash_add_bytes(hash, value.text, value.size);
    else
        hash_add_text(hash, value.text);
}

static Status hash_columns(Work *work, Database *db, const char *table, sqlite3_stmt *select, Seals *seals) {
    int count = sqlite3_column_count(select);
    Hash *hashes;
    NEW(work, hashes, count);
    for (int k = 0; k < count; k++)
        hash_start(&hashes[k]);
    for (bool found = true; found;) {
        TRY(sql_next(work, db, select, &found));
        for (int k = 0; k < count && found; k++) {
            Value value;
            TRY(sql_column(work, select, k, &value));
            hash_value(&hashes[k], value);
        }
    }
    for (int k = 0; k < count; k++) {
        Seal seal = {.table = table};
        const char *name = sqlite3_column_name(select, k);
        TRY(name ? text_copy(work, name, strlen(name), &seal.column) : OUT_OF_MEMORY(work));
        hash_finish_text(&hashes[k], seal.hash);
        PUSH(work, seals->items, seals->count, seal);
    }
    sqlite3_finalize(select);
    return STATUS_OK;
}

static Status compute_seals(Work *work, Database *db, Seals *seals) {
    Grid tables;
    sqlite3_stmt *select;
    *seals = (Seals){0};
    TRY(sql_prepare(work, db, &select,
                    "SELECT sql FROM sqlite_schema WHERE substr(name, 1, 7) <> 'sqlite_' ORDER BY name, type"));
    TRY(hash_columns(work, db, "sqlite_schema", select, seals));
    TRY(sql_select(work, db, &tables,
                   "SELECT name FROM sqlite_schema WHERE type = 'table' AND rootpage > 0"
                   " AND substr(name, 1, 7) <> 'sqlite_' AND name <> 'spandb_seals' ORDER BY name"));
    for (int k = 0; k < tables.row_count; k++) {
        TRY(sql_prepare(work, db, &select, "SELECT * FROM \"%w\" NOT INDEXED", tables.cells[k].text));
        TRY(hash_columns(work, db, tables.cells[k].text, select, seals));
    }
    return STATUS_OK;
}

static void hash_seals(const Seals *seals, char text[HASH_TEXT_SIZE]) {
    Hash hash;
    hash_start(&hash);
    for (int k = 0; k < seals->count; k++)
        hash_add_text(&hash, seals->items[k].hash);
    hash_finish_text(&hash, text);
}

Status seal_write(Work *work, Database *copy, bool sealed, char hash[HASH_TEXT_SIZE]) {
    TRY(sql_run(work, copy,
                "BEGIN; DELETE FROM spandb_archive; DELETE FROM spandb_seals; UPDATE spandb_queue SET runner = 0"));
    Seals seals = {0};
    if (sealed) {
        TRY(sql_run(work, copy, "INSERT INTO spandb_archive VALUES (1, datetime('now'), %Q, %d, %Q)", spandb_version,
                    db_format(copy->edition), about));
        TRY(compute_seals(work, copy, &seals));
    }
    for (const Seal *seal = seals.items; seal && seal < seals.items + seals.count; seal++)
        TRY(sql_run(work, copy, "INSERT INTO spandb_seals VALUES (%Q, %Q, %Q)", seal->table, seal->column, seal->hash));
    hash_seals(&seals, hash);
    return db_commit(work, copy);
}

static int study_of_table(const char *table, const char *prefix) {
    return strncmp(table, prefix, strlen(prefix)) == 0 ? (int)strtol(table + strlen(prefix), NULL, 10) : 0;
}

static Status describe_break(Work *work, Database *db, const char *table, const char *column, BrokenSeal *broken) {
    int given = study_of_table(table, "spandb_given_"), solved = study_of_table(table, "spandb_solved_");
    *broken = (BrokenSeal){ALTERED_OTHER, given ? given : solved, NULL};
    if (broken->study_id) {
        Grid study;
        TRY(sql_select(
            work, db, &study,
            "SELECT name, EXISTS (SELECT 1 FROM spandb_columns AS c WHERE c.study_id = s.study_id AND c.name = %Q"
            " AND role = 'parameter') FROM spandb_studies AS s WHERE study_id = %d",
            column, broken->study_id));
        broken->what = given || (study.row_count && study.cells[1].integer) ? ALTERED_INPUT : ALTERED_RESULT;
        return text_format(work, &broken->description, "column %s of study %s", column,
                           study.row_count ? study.cells[0].text : table);
    }
    if (is_result_table(db->edition, table))
        broken->what = ALTERED_RESULT;
    else if (is_model_table(db->edition, table) || name_equal(table, "models") || name_equal(table, "records") ||
             name_equal(table, "spandb_frozen") || name_equal(table, "spandb_columns"))
        broken->what = ALTERED_INPUT;
    if (name_equal(table, "sqlite_schema"))
        return text_format(work, &broken->description, "the definition of a table, view, index or trigger");
    return text_format(work, &broken->description, "column %s of table %s", column, table);
}

static Status note_break(Work *work, Database *db, const char *table, const char *column, SealCheck *check) {
    BrokenSeal broken;
    TRY(describe_break(work, db, table ? table : "", column ? column : "", &broken));
    PUSH(work, check->broken, check->broken_count, broken);
    return STATUS_OK;
}

static Status compare_seals(Work *work, Database *db, const Grid *stored, SealCheck *check) {
    Seals seals;
    bool *matched;
    TRY(compute_seals(work, db, &seals));
    NEW(work, matched, stored->row_count);
    for (const Seal *seal = seals.items; seal < seals.items + seals.count; seal++) {
        int place = 0;
        while (place < stored->row_count && !(name_equal(grid_row(stored, place)[0].text, seal->table) &&
                                              name_equal(grid_row(stored, place)[1].text, seal->column)))
            place++;
        if (place < stored->row_count)
            matched[place] = true;
        if (place == stored->row_count || !name_equal(grid_row(stored, place)[2].text, seal->hash))
            TRY(note_break(work, db, seal->table, seal->column, check));
    }
    for (int k = 0; k < stored->row_count; k++)
        if (!matched[k])
            TRY(note_break(work, db, grid_row(stored, k)[0].text, grid_row(stored, k)[1].text, check));
    hash_seals(&seals, check->hash);
    check->count = seals.count;
    return STATUS_OK;
}

Status seal_check(Work *work, Database *db, SealCheck *check) {
    Grid archive, stored;
    TRY(sql_select(work, db, &archive, "SELECT CAST(sealed_at AS TEXT), CAST(sealed_by AS TEXT) FROM spandb_archive"));
    TRY(sql_select(work, db, &stored, "SELECT table_name, column_name, hash FROM spandb_seals"));
    *check = (SealCheck){.is_archive = archive.row_count > 0 || stored.row_count > 0,
                         .sealed_at = archive.row_count ? archive.cells[0].text : "an unknown time",
                         .sealed_by = archive.row_count ? archive.cells[1].text : "of an unknown version"};
    return check->is_archive ? compare_seals(work, db, &stored, check) : STATUS_OK;
}

Status db_check_integrity(Work *work, Database *db, const char **fault) {
    Grid found;
    Status status = sql_select(work, db, &found, "PRAGMA integrity_check(1)");
    if (status == STATUS_INVALID)
        return text_format(work, fault, "%s", work->message);
    TRY(status);
    *fault = found.row_count == 1 && name_equal(found.cells[0].text, "ok") ? NULL
             : found.row_count                                             ? found.cells[0].text
                                                                           : "no answer";
    return STATUS_OK;
}
