// Commands in the background, and the state of a database as one text.
#pragma once

#include "support/user.h"

#include <sys/types.h>

// Starts `spandb ...` or `spandb_probe ...` in a process group of its own, with its output in background.log.
pid_t start_command(const char *line);

// The exit code, or 128 plus the signal.
int finish_command(pid_t pid);

// Waits, a minute at most, until the shell command succeeds.
void await_shell(const char *line);

void copy_file(const char *from, const char *to);

// Removes a database, with its log.
void remove_database(const char *path);

enum { DIGEST_SIZE = 65 };

// Checks the file's integrity, and hashes its models, cases, results and counts, but not times and random ids.
void digest_database(const char *path, char digest[DIGEST_SIZE]);

// The command is refused with exit code 2 and those words, and t.db is as it was.
void expect_refusal(const char *words, const char *format, ...) PRINTF_LIKE(2);
