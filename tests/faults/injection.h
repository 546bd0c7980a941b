// Runs a command in a child process in which the n-th write, or the n-th allocation, fails.
#pragma once

#include <stdbool.h>

typedef enum Fault {
    FAULT_DISK_FULL,     // from that write on, every write
    FAULT_WRITE_FAILS,   // that one write, sync or truncation
    FAULT_ARENA,         // that one allocation of the program's, in the runner or a worker
    FAULT_SQLITE_MEMORY, // that one of SQLite's
} Fault;

typedef struct Injected {
    int exit_code;
    long steps; // that could have failed
    bool struck;
} Injected;

// `step` counts from 1; 0 injects nothing. Words are parted by spaces. The output goes to injected.log.
Injected run_injected(const char *line, Fault fault, long step);
