// Drives the program as a user does, in the folder of a scratch_test. The database is always "t.db".
#pragma once

#include "support/testing.h"

#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))

// Runs a shell command line with `spandb` on the PATH, and returns its exit code.
int shell(const char *format, ...) PRINTF_LIKE(1);

// The same, and the test fails unless the exit code is `expected`.
void expect_exit(int expected, const char *format, ...) PRINTF_LIKE(2);

// What the last command printed.
const char *last_output(void);
const char *last_errors(void);

void write_file(const char *path, const char *text);

// Creates t.db if need be, and loads the script, or the example, into it.
void load_model(const char *script);
void load_example(const char *name);

// Sweeps with --keep full and runs; every case must be solved. `values` is as on the command line, or "".
void solve_study(const char *model, const char *study, const char *values);

// The same for one case that must fail; returns its message.
const char *failure_of(const char *model, const char *study, const char *values);

// The first value of the first row, read from t.db by plain SQLite. No row, or a NULL, fails the test.
// A text lasts until the next call.
double sql_number(const char *format, ...) PRINTF_LIKE(1);
const char *sql_text(const char *format, ...) PRINTF_LIKE(1);

// Runs statements on t.db as any SQLite client would. Returns NULL, or the error.
const char *sql_try(const char *format, ...) PRINTF_LIKE(1);

// Runs every ```sh block of a page, such as "docs/first-study.md", in one shell that stops at the first failure.
void run_page(const char *page);
