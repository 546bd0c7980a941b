#include "support/user.h"

#include <sqlite3.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

static char line[1 << 16], output[1 << 22], errors[1 << 18], value[1 << 16];

#define FORMAT_LINE(format) \
    do { \
        va_list arguments; \
        va_start(arguments, format); \
        vsnprintf(line, sizeof line, format, arguments); \
        va_end(arguments); \
    } while (0)

static void read_back(const char *path, char *text, size_t size) {
    FILE *file = fopen(path, "rb");
    if (!file)
        stop_test("cannot read %s", path);
    text[fread(text, 1, size - 1, file)] = '\0';
    fclose(file);
}

static int run_line(void) {
    static char script[sizeof line + 8192];
    snprintf(script, sizeof script,
             "program='%s'; PATH=\"${program%%/*}:$PATH\"; { %s\n} >.output 2>.errors </dev/null", SPANDB_PROGRAM,
             line);
    int status = system(script);
    read_back(".output", output, sizeof output);
    read_back(".errors", errors, sizeof errors);
    if (strstr(errors, "Sanitizer") || strstr(errors, "runtime error:"))
        stop_test("%s\n%s", line, errors);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int shell(const char *format, ...) {
    FORMAT_LINE(format);
    return run_line();
}

void expect_exit(int expected, const char *format, ...) {
    FORMAT_LINE(format);
    int code = run_line();
    if (code != expected)
        stop_test("%s\nexited %d, not %d:\n%s", line, code, expected, errors);
}

const char *last_output(void) {
    return output;
}

const char *last_errors(void) {
    return errors;
}

void write_file(const char *path, const char *text) {
    FILE *file = fopen(path, "wb");
    if (!file || fputs(text, file) < 0 || fclose(file) != 0)
        stop_test("cannot write %s", path);
}

static void load_file(const char *path) {
    if (access("t.db", F_OK) != 0)
        expect_exit(0, "spandb new t.db");
    expect_exit(0, "spandb load t.db '%s'", path);
}

void load_model(const char *script) {
    write_file("model.sql", script);
    load_file("model.sql");
}

void load_example(const char *name) {
    char path[4096];
    snprintf(path, sizeof path, "%s/examples/%s.sql", SPANDB_SOURCE, name);
    load_file(path);
}

static int sweep_and_run(const char *model, const char *study, const char *values) {
    expect_exit(0, "spandb sweep t.db '%s' --name '%s' --keep full %s", model, study, values);
    return shell("spandb run t.db '%s'", study);
}

void solve_study(const char *model, const char *study, const char *values) {
    if (sweep_and_run(model, study, values) != 0)
        stop_test("study %s was not solved:\n%s", study, errors);
}

const char *failure_of(const char *model, const char *study, const char *values) {
    assert_int_equal(sweep_and_run(model, study, values), 1);
    return sql_text("SELECT message FROM \"%s\" WHERE status = 'failed'", study);
}

static sqlite3 *open_database(void) {
    sqlite3 *db = NULL;
    if (sqlite3_open_v2("t.db", &db, SQLITE_OPEN_READWRITE, NULL) != SQLITE_OK)
        stop_test("cannot open t.db");
    sqlite3_busy_timeout(db, 60000);
    return db;
}

static double first_value(void) {
    sqlite3 *db = open_database();
    sqlite3_stmt *select = NULL;
    bool found = sqlite3_prepare_v2(db, line, -1, &select, NULL) == SQLITE_OK && sqlite3_step(select) == SQLITE_ROW &&
                 sqlite3_column_type(select, 0) != SQLITE_NULL;
    double number = found ? sqlite3_column_double(select, 0) : NAN;
    snprintf(value, sizeof value, "%s", found ? (const char *)sqlite3_column_text(select, 0) : sqlite3_errmsg(db));
    sqlite3_finalize(select);
    sqlite3_close(db);
    if (!found)
        stop_test("%s\ngave no value: %s", line, value);
    return number;
}

double sql_number(const char *format, ...) {
    FORMAT_LINE(format);
    return first_value();
}

const char *sql_text(const char *format, ...) {
    FORMAT_LINE(format);
    first_value();
    return value;
}

const char *sql_try(const char *format, ...) {
    FORMAT_LINE(format);
    sqlite3 *db = open_database();
    int code = sqlite3_exec(db, line, NULL, NULL, NULL);
    snprintf(value, sizeof value, "%s", sqlite3_errmsg(db));
    sqlite3_close(db);
    return code == SQLITE_OK ? NULL : value;
}

void run_page(const char *page) {
    expect_exit(
        0,
        "awk '/^```/ {inside = ($0 == \"```sh\"); next} inside' '%s/%s' >page.sh && test -s page.sh && sh -e page.sh",
        SPANDB_SOURCE, page);
}
