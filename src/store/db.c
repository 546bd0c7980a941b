#include "store/db.h"

#include "base/clock.h"
#include "base/draft.h"
#include "base/interrupt.h"
#include "base/limits.h"
#include "base/version.h"
#include "store/dictionary.h"
#include "store/model_check.h"
#include "store/sql.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    APPLICATION_ID = 0x5350414E, // "SPAN"
    WORKING_PAGE_SIZE = 8192,    // a large run writes a fifth faster than with 4096
    LOCK_POLL_MICROSECONDS = 2000,
    LOCK_NOTICE_SECONDS = 5,
    LOCK_WAIT_SECONDS = 600,
};

int db_format(const Edition *edition) {
    int format = 1;
    while (edition->migrations[format - 1].name)
        format++;
    return format;
}

// A patient runner that is interrupted still waits a little, to save what it has solved.
static int wait_for_lock(void *context, int tries) {
    Database *db = context;
    if (tries == 0)
        db->waiting_since = clock_seconds(CLOCK_MONOTONIC);
    double waited = clock_seconds(CLOCK_MONOTONIC) - db->waiting_since;
    if (interrupt_seen() ? !db->patient || waited > LOCK_NOTICE_SECONDS : !db->patient && waited > LOCK_WAIT_SECONDS)
        return 0;
    if (tries == LOCK_NOTICE_SECONDS * 1000000 / LOCK_POLL_MICROSECONDS && db->edition->notify)
        db->edition->notify("waiting for another program that is writing to the database");
    usleep(LOCK_POLL_MICROSECONDS);
    return 1;
}

// As a URI, so that no file name is taken for one, or for ":memory:".
static Status file_uri(Work *work, const char *path, const char *options, const char **uri) {
    Text text = {0};
    text_add(work, &text, "file:%s", *path == '/' ? "//" : *path ? "./" : "");
    for (; *path; path++)
        text_add(work, &text, strchr("%?#", *path) ? "%%%02X" : "%c", *path);
    text_add(work, &text, "%s", options);
    return text_finish(work, &text, uri);
}

// An empty path is a temporary database.
static Status connect_to(Work *work, Database *db, const char *path, const char *options) {
    const char *uri = NULL;
    TRY(file_uri(work, path, options, &uri));
    sqlite3_config(SQLITE_CONFIG_SINGLETHREAD); // refused, harmlessly, once SQLite has started
    sqlite3_hard_heap_limit64(LIMIT_SQLITE_HEAP);
    TRY(sql_status(work, db, sqlite3_open_v2(uri, &db->handle, SQLITE_OPEN_READWRITE | SQLITE_OPEN_URI, NULL)));
    TRY(sql_status(work, db, sql_harden(db->handle)));
    sqlite3_busy_handler(db->handle, wait_for_lock, db);
    sql_watch_interrupt(db);
    return STATUS_OK;
}

static void disconnect(Database *db) {
    if (!db->handle)
        return;
    // Virtual tables finalize their own statements when the first close disconnects them.
    if (sqlite3_close(db->handle) != SQLITE_OK) {
        for (sqlite3_stmt *open; (open = sqlite3_next_stmt(db->handle, NULL));)
            sqlite3_finalize(open);
        sqlite3_close(db->handle);
    }
    db->handle = NULL;
    db->literal_reader = NULL;
}

static Status has_log(Work *work, const char *path, bool *found) {
    const char *log = NULL;
    TRY(text_format(work, &log, "%s-wal", path));
    struct stat facts;
    *found = stat(log, &facts) == 0 && facts.st_size > 0;
    return STATUS_OK;
}

// A file in WAL mode cannot be opened in a read-only folder, unless SQLite is told that it will not change.
static Status read_identity(Work *work, Database *db, Access access, int64_t *id) {
    Status status = sql_integer(work, db, id, "PRAGMA application_id");
    int code = sqlite3_errcode(db->handle) & 0xFF;
    if (status != STATUS_INVALID || access == ACCESS_WRITE || (code != SQLITE_CANTOPEN && code != SQLITE_READONLY))
        return status;
    bool logged = false;
    TRY(has_log(work, db->path, &logged));
    if (logged)
        return status;
    disconnect(db);
    TRY(connect_to(work, db, db->path, "?immutable=1"));
    return sql_integer(work, db, id, "PRAGMA application_id");
}

// SQLite notices missing pages, but reads the lost end of the last one as zeros.
static Status check_length(Work *work, Database *db) {
    int64_t page_size = 0;
    bool logged = false;
    struct stat facts;
    TRY(sql_integer(work, db, &page_size, "PRAGMA page_size"));
    bool ragged = page_size > 0 && stat(db->path, &facts) == 0 && facts.st_size % page_size != 0;
    TRY(has_log(work, db->path, &logged));
    if (ragged && !logged)
        return FAIL(work, STATUS_INVALID, "%s is damaged or truncated (it ends inside a page); restore it from a copy",
                    db->path);
    return STATUS_OK;
}

// Inside a transaction. Migration k, counted from 0, leads from format k + 1 to k + 2.
static Status apply_migrations(Work *work, Database *db) {
    int64_t format = 0;
    TRY(sql_integer(work, db, &format, "PRAGMA user_version"));
    for (; format < db_format(db->edition); format++)
        TRY_IN(work, sql_run(work, db, "%s", db->edition->migrations[format - 1].text), "upgrading %s to format %d",
               db->path, (int)format + 1);
    TRY(sql_run(work, db, "PRAGMA user_version = %lld", format));
    TRY(models_write_triggers(work, db));
    return dictionary_write(work, db);
}

static Status copy_into_temporary(Work *work, Database *db) {
    Database original = *db;
    db->handle = NULL;
    Status status = connect_to(work, db, "", "");
    if (status == STATUS_OK) {
        sqlite3_backup *backup = sqlite3_backup_init(db->handle, "main", original.handle, "main");
        int code = backup ? sqlite3_backup_step(backup, -1) : sqlite3_errcode(db->handle);
        sqlite3_backup_finish(backup);
        status = sql_status(work, db, code);
    }
    disconnect(&original);
    return status;
}

static Status prepare_for_writing(Work *work, Database *db) {
    if (db->sealed)
        return FAIL(work, STATUS_INVALID,
                    "%s is a sealed archive; `spandb archive %s --unseal -o FILE` gives a working copy", db->path,
                    db->path);
    if (sqlite3_db_readonly(db->handle, "main"))
        return sql_status(work, db, SQLITE_READONLY);
    // With a write-ahead log readers never stop a writer. A power cut may lose the last commits, whose cases are then
    // pending again, but it cannot damage the file.
    return sql_run(
        work, db,
        "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA secure_delete = OFF;"
        "PRAGMA cache_size = -16000; PRAGMA wal_autocheckpoint = 4000; PRAGMA journal_size_limit = 67108864");
}

Status db_open(Work *work, const Edition *edition, const char *path, Access access, Database *db) {
    *db = (Database){.path = path, .edition = edition};
    struct stat facts;
    if (stat(path, &facts) != 0)
        return FAIL(work, STATUS_INVALID, "cannot open %s: %s%s", path, strerror(errno),
                    errno == ENOENT ? " (`spandb new` creates a database)" : "");
    int64_t id = 0, format = 0, sealed = 0;
    if (S_ISREG(facts.st_mode)) {
        TRY(connect_to(work, db, path, ""));
        TRY(read_identity(work, db, access, &id));
        TRY(sql_integer(work, db, &format, "PRAGMA user_version"));
    }
    if (id != APPLICATION_ID || format < 1)
        return FAIL(work, STATUS_INVALID, "%s is not a spandb database", path);
    if (format > db_format(edition))
        return FAIL(work, STATUS_INVALID, "%s has format %lld, from a newer spandb; this one reads up to format %d",
                    path, (long long)format, db_format(edition));
    TRY(check_length(work, db));
    TRY(sql_integer(work, db, &sealed, "SELECT count(*) FROM spandb_archive"));
    db->sealed = sealed;
    if (access == ACCESS_WRITE)
        TRY(prepare_for_writing(work, db));
    if (format == db_format(edition) || access == ACCESS_AS_SAVED)
        return STATUS_OK;
    if (access == ACCESS_READ)
        TRY(copy_into_temporary(work, db));
    TRY(db_begin(work, db));
    TRY(apply_migrations(work, db));
    return db_commit(work, db);
}

static Status write_schema(Work *work, Database *db) {
    TRY(sql_run(work, db, "PRAGMA page_size = %d; BEGIN; PRAGMA application_id = %d; PRAGMA user_version = 1",
                WORKING_PAGE_SIZE, APPLICATION_ID));
    for (const EmbeddedFile *file = embedded_schema; file->name; file++)
        TRY_IN(work, sql_run(work, db, "%s", file->text), "schema %s", file->name);
    TRY(sql_run(work, db, "INSERT INTO spandb_file VALUES (1, 1, datetime('now'), %Q)", spandb_version));
    TRY(apply_migrations(work, db));
    return db_commit(work, db);
}

Status db_create(Work *work, const Edition *edition, const char *path, Database *original, Database *db) {
    *db = (Database){.path = path, .edition = edition};
    TRY(draft_refuse_existing(work, path));
    TRY(draft_start(work, path, &db->draft));
    if (original) {
        const char *uri = NULL;
        TRY(file_uri(work, db->draft, "", &uri));
        TRY_IN(work, sql_run(work, original, "VACUUM INTO %Q", uri), "writing %s", path);
    }
    TRY(connect_to(work, db, db->draft, ""));
    TRY(sql_run(work, db, "PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF")); // draft_publish syncs
    return original ? STATUS_OK : write_schema(work, db);
}

Status db_create_in_memory(Work *work, const Edition *edition, Database *db) {
    *db = (Database){.path = "the temporary database", .edition = edition};
    TRY(connect_to(work, db, "", "?mode=memory"));
    return write_schema(work, db);
}

Status db_publish(Work *work, Database *db, bool for_writers) {
    if (for_writers)
        TRY(sql_run(work, db, "PRAGMA journal_mode = WAL"));
    disconnect(db);
    TRY(interrupt_check(work));
    TRY(draft_refuse_existing(work, db->path));
    // SQLite would replay into the new file a log that a deleted database of this name left behind.
    static const char *const suffixes[] = {"-wal", "-shm", "-journal"};
    for (int k = 0; k < COUNT_OF(suffixes); k++) {
        const char *stale = NULL;
        TRY(text_format(work, &stale, "%s%s", db->path, suffixes[k]));
        unlink(stale);
    }
    TRY(draft_publish(work, db->draft, db->path, false));
    db->draft = NULL;
    return STATUS_OK;
}

void db_close(Database *db) {
    if (!db)
        return;
    disconnect(db);
    if (db->draft)
        unlink(db->draft);
    // Only now: closing any descriptor of a file drops all the POSIX locks that SQLite holds on it.
    if (db->has_lock_file)
        close(db->lock_file);
    *db = (Database){0};
}

Status db_begin(Work *work, Database *db) {
    return sql_run(work, db, "BEGIN IMMEDIATE");
}

Status db_begin_reading(Work *work, Database *db) {
    return sql_run(work, db, "BEGIN");
}

Status db_commit(Work *work, Database *db) {
    if (!db->patient)
        TRY(interrupt_check(work));
    return sql_run(work, db, "COMMIT");
}

// The difference comes of rounding twice, through long double, which cannot matter with four decimals or fewer.
Status db_literal(Work *work, Database *db, double *value) {
    int decimals = 0;
    double scale = 1;
    for (; decimals <= 22 && fabs(*value * scale) < 1e15 && round(*value * scale) / scale != *value; decimals++)
        scale *= 10;
    if (decimals <= 4 || decimals > 22 || fabs(*value * scale) >= 1e15)
        return STATUS_OK;
    if (!db->literal_reader)
        TRY(sql_prepare(work, db, &db->literal_reader, "SELECT CAST(?1 || 'e-' || ?2 AS REAL)"));
    sqlite3_bind_int64(db->literal_reader, 1, llround(*value * scale));
    sqlite3_bind_int(db->literal_reader, 2, decimals);
    bool found;
    TRY(sql_next(work, db, db->literal_reader, &found));
    *value = sqlite3_column_double(db->literal_reader, 0);
    sqlite3_reset(db->literal_reader);
    return STATUS_OK;
}
