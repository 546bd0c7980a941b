// The time that SQLite alone needs to write rows once: sqlite_floor STUDY_DB STUDY NEW_DB ROWS
// The rows are copies of a solved case of the study, as wide and of the same types, with their fractional numbers
// varied. One prepared INSERT, one transaction, no index, SQLite's default settings.
#include <sqlite3.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static void check(sqlite3 *db, bool holds) {
    if (!holds) {
        fprintf(stderr, "sqlite_floor: %s\n", sqlite3_errmsg(db));
        exit(1);
    }
}

static sqlite3_stmt *prepare(sqlite3 *db, char *sql) {
    sqlite3_stmt *statement = NULL;
    check(db, sqlite3_prepare_v2(db, sql, -1, &statement, NULL) == SQLITE_OK);
    sqlite3_free(sql);
    return statement;
}

static sqlite3_stmt *create_like(sqlite3 *db, sqlite3_stmt *model) {
    sqlite3_str *columns = sqlite3_str_new(db), *marks = sqlite3_str_new(db);
    for (int k = 1; k < sqlite3_column_count(model); k++) {
        sqlite3_str_appendf(columns, ", c%d %s", k, sqlite3_column_decltype(model, k));
        sqlite3_str_appendall(marks, ", ?");
    }
    sqlite3_stmt *create =
        prepare(db, sqlite3_mprintf("CREATE TABLE t (id INTEGER PRIMARY KEY%z)", sqlite3_str_finish(columns)));
    check(db, sqlite3_step(create) == SQLITE_DONE);
    sqlite3_finalize(create);
    return prepare(db, sqlite3_mprintf("INSERT INTO t VALUES (?%z)", sqlite3_str_finish(marks)));
}

int main(int count, char **arguments) {
    if (count != 5) {
        fputs("usage: sqlite_floor STUDY_DB STUDY NEW_DB ROWS\n", stderr);
        return 2;
    }
    sqlite3 *study = NULL, *db = NULL;
    sqlite3_config(SQLITE_CONFIG_SINGLETHREAD);
    sqlite3_open_v2(arguments[1], &study, SQLITE_OPEN_READWRITE, NULL);
    sqlite3_open(arguments[3], &db);
    sqlite3_stmt *id =
        prepare(study, sqlite3_mprintf("SELECT study_id FROM spandb_studies WHERE name = %Q", arguments[2]));
    check(study, sqlite3_step(id) == SQLITE_ROW);
    sqlite3_stmt *model = prepare(
        study, sqlite3_mprintf("SELECT * FROM spandb_solved_%d ORDER BY case_id DESC", sqlite3_column_int(id, 0)));
    check(study, sqlite3_step(model) == SQLITE_ROW);
    sqlite3_stmt *insert = create_like(db, model);
    int width = sqlite3_column_count(model);
    double numbers[2000] = {0};
    for (int k = 1; k < width; k++) {
        sqlite3_bind_value(insert, k + 1, sqlite3_column_value(model, k));
        numbers[k] = sqlite3_column_type(model, k) == SQLITE_FLOAT ? sqlite3_column_double(model, k) : 0;
    }
    check(db, sqlite3_exec(db, "BEGIN", NULL, NULL, NULL) == SQLITE_OK);
    for (long row = 1, rows = strtol(arguments[4], NULL, 10); row <= rows; row++) {
        sqlite3_bind_int64(insert, 1, row);
        for (int k = 1; k < width; k++)
            if (numbers[k] != (double)(long)numbers[k])
                sqlite3_bind_double(insert, k + 1, numbers[k] + 1e-9 * (double)row);
        check(db, sqlite3_step(insert) == SQLITE_DONE);
        sqlite3_reset(insert);
    }
    check(db, sqlite3_exec(db, "COMMIT", NULL, NULL, NULL) == SQLITE_OK);
    sqlite3_finalize(insert);
    sqlite3_finalize(model);
    sqlite3_finalize(id);
    sqlite3_close(study);
    return sqlite3_close(db);
}
