#include "support/process.h"

#include "base/hash.h"

#include <fcntl.h>
#include <sqlite3.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

pid_t start_command(const char *line) {
    char script[8192];
    snprintf(script, sizeof script, "program='%s'; PATH=\"${program%%/*}:$PATH\"; exec env %s >>background.log 2>&1",
             SPANDB_PROGRAM, line);
    pid_t pid = fork();
    if (pid == 0) {
        setpgid(0, 0);
        execl("/bin/sh", "sh", "-c", script, (char *)NULL);
        _exit(127);
    }
    assert_true(pid > 0);
    setpgid(pid, pid);
    return pid;
}

int finish_command(pid_t pid) {
    int status = 0;
    assert_int_equal(waitpid(pid, &status, 0), pid);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

void await_shell(const char *line) {
    for (int tries = 0; shell("%s", line) != 0; tries++) {
        if (tries == 6000)
            stop_test("never came true: %s", line);
        usleep(10000);
    }
}

void copy_file(const char *from, const char *to) {
    int source = open(from, O_RDONLY), target = open(to, O_WRONLY | O_CREAT | O_TRUNC, 0666);
    static char piece[1 << 16];
    assert_true(source >= 0 && target >= 0);
    for (ssize_t size; (size = read(source, piece, sizeof piece)) > 0;)
        assert_int_equal(write(target, piece, (size_t)size), size);
    close(source);
    close(target);
}

void remove_database(const char *path) {
    const char *const suffixes[] = {"", "-wal", "-shm"};
    for (int k = 0; k < COUNT_OF(suffixes); k++) {
        char name[4096];
        snprintf(name, sizeof name, "%s%s", path, suffixes[k]);
        unlink(name);
    }
}

static sqlite3_stmt *prepare(sqlite3 *db, const char *sql) {
    sqlite3_stmt *select = NULL;
    if (sqlite3_prepare_v2(db, sql, -1, &select, NULL) != SQLITE_OK)
        stop_test("%s: %s", sql, sqlite3_errmsg(db));
    return select;
}

static void hash_rows(sqlite3 *db, const char *sql, Hash *hash) {
    sqlite3_stmt *select = prepare(db, sql);
    while (sqlite3_step(select) == SQLITE_ROW) {
        for (int k = 0; k < sqlite3_column_count(select); k++) {
            if (strcmp(sqlite3_column_name(select, k), "solved_at") == 0)
                continue;
            if (sqlite3_column_type(select, k) == SQLITE_FLOAT)
                hash_add_number(hash, sqlite3_column_double(select, k));
            else
                hash_add_text(hash, (const char *)sqlite3_column_text(select, k));
        }
    }
    assert_int_equal(sqlite3_finalize(select), SQLITE_OK);
}

void digest_database(const char *path, char digest[DIGEST_SIZE]) {
    sqlite3 *db = NULL;
    assert_int_equal(sqlite3_open_v2(path, &db, SQLITE_OPEN_READWRITE, NULL), SQLITE_OK);
    sqlite3_busy_timeout(db, 60000);
    sqlite3_stmt *check = prepare(
        db,
        "SELECT integrity_check FROM pragma_integrity_check UNION ALL SELECT \"table\" FROM pragma_foreign_key_check");
    assert_int_equal(sqlite3_step(check), SQLITE_ROW);
    assert_string_equal(sqlite3_column_text(check, 0), "ok");
    assert_int_equal(sqlite3_step(check), SQLITE_DONE);
    sqlite3_finalize(check);
    Hash hash;
    hash_start(&hash);
    hash_rows(db, "SELECT name FROM sqlite_schema ORDER BY name", &hash);
    hash_rows(db, "SELECT name, cases, done, failed, ok, model_hash FROM studies", &hash);
    hash_rows(db, "SELECT * FROM study_failures", &hash);
    sqlite3_stmt *selects =
        prepare(db, "SELECT printf('SELECT * FROM \"%w\" ORDER BY case_id', name) FROM studies UNION ALL "
                    "SELECT printf('SELECT * FROM \"%w\" ORDER BY 1, rowid', name) FROM sqlite_schema WHERE type = "
                    "'table' AND name NOT LIKE 'spandb%'");
    while (sqlite3_step(selects) == SQLITE_ROW)
        hash_rows(db, (const char *)sqlite3_column_text(selects, 0), &hash);
    sqlite3_finalize(selects);
    assert_int_equal(sqlite3_close(db), SQLITE_OK);
    hash_finish_text(&hash, digest);
}

void expect_refusal(const char *words, const char *format, ...) {
    char line[8192];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    copy_file("t.db", ".before");
    expect_exit(2, "%s; code=$?; cmp t.db .before >&2 && test ! -s t.db-wal && exit $code; exit 99", line);
    assert_contains(last_errors(), words);
}
