#include "faults/injection.h"

#include "cli/cli.h"
#include "kinds/kinds.h"
#include "support/process.h"

#include <fcntl.h>
#include <signal.h>
#include <sqlite3.h>
#include <stdatomic.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

enum { LEAKED = 98 };

// Shared with the workers, so that a fault strikes once among them all.
static _Atomic long *steps;
static Fault armed;
static long failing_step = -1;

static bool strikes(Fault fault) {
    if (failing_step < 0 || fault != armed)
        return false;
    long step = atomic_fetch_add(steps, 1) + 1;
    return failing_step > 0 && (fault == FAULT_DISK_FULL ? step >= failing_step : step == failing_step);
}

// NOLINTBEGIN(bugprone-reserved-identifier): the linker's --wrap gives these names.
void *__real_arena_alloc(Arena *arena, size_t count, size_t size);

void *__wrap_arena_alloc(Arena *arena, size_t count, size_t size) {
    return strikes(FAULT_ARENA) ? NULL : __real_arena_alloc(arena, count, size);
}
// NOLINTEND(bugprone-reserved-identifier)

static sqlite3_mem_methods real_memory;

static void *failing_malloc(int size) {
    return strikes(FAULT_SQLITE_MEMORY) ? NULL : real_memory.xMalloc(size);
}

static void *failing_realloc(void *memory, int size) {
    return strikes(FAULT_SQLITE_MEMORY) ? NULL : real_memory.xRealloc(memory, size);
}

// The VFS is the system's, but each file that it opens gets a copy of its methods with three of them replaced.
typedef struct Methods {
    sqlite3_io_methods failing;
    const sqlite3_io_methods *real;
} Methods;

static sqlite3_vfs *real_vfs;

static const sqlite3_io_methods *real_methods(const sqlite3_file *file) {
    return ((const Methods *)file->pMethods)->real;
}

static int failing_write(sqlite3_file *file, const void *bytes, int size, sqlite3_int64 offset) {
    if (strikes(FAULT_DISK_FULL))
        return SQLITE_FULL;
    bool torn = strikes(FAULT_WRITE_FAILS);
    int code = real_methods(file)->xWrite(file, bytes, torn ? size / 2 : size, offset);
    return torn ? SQLITE_IOERR_WRITE : code;
}

static int failing_sync(sqlite3_file *file, int flags) {
    (void)file, (void)flags; // nothing here outlives a power cut
    return strikes(FAULT_WRITE_FAILS) ? SQLITE_IOERR_FSYNC : SQLITE_OK;
}

static int failing_truncate(sqlite3_file *file, sqlite3_int64 size) {
    return strikes(FAULT_WRITE_FAILS) ? SQLITE_IOERR_TRUNCATE : real_methods(file)->xTruncate(file, size);
}

static int open_file(sqlite3_vfs *vfs, const char *name, sqlite3_file *file, int flags, int *opened) {
    (void)vfs;
    static Methods known[8];
    int code = real_vfs->xOpen(real_vfs, name, file, flags, opened);
    if (!file->pMethods)
        return code;
    Methods *methods = known;
    while (methods->real && methods->real != file->pMethods)
        methods++;
    *methods = (Methods){*file->pMethods, file->pMethods};
    methods->failing.xWrite = failing_write;
    methods->failing.xSync = failing_sync;
    methods->failing.xTruncate = failing_truncate;
    file->pMethods = &methods->failing;
    return code;
}

static void stand_between(void) {
    static sqlite3_vfs vfs;
    sqlite3_shutdown();
    sqlite3_config(SQLITE_CONFIG_GETMALLOC, &real_memory);
    sqlite3_mem_methods memory = real_memory;
    memory.xMalloc = failing_malloc;
    memory.xRealloc = failing_realloc;
    sqlite3_config(SQLITE_CONFIG_MALLOC, &memory);
    real_vfs = sqlite3_vfs_find(NULL);
    vfs = *real_vfs;
    vfs.zName = "failing";
    vfs.xOpen = open_file;
    sqlite3_vfs_register(&vfs, 1);
}

_Noreturn static void run_child(const char *line, Fault fault, long step) {
    static char text[4096];
    char *words[64];
    int count = 0, log = open("injected.log", O_WRONLY | O_CREAT | O_TRUNC, 0666);
    snprintf(text, sizeof text, "%s", line);
    for (char *word = strtok(text, " "); word; word = strtok(NULL, " "))
        words[count++] = word;
    dup2(log, STDOUT_FILENO);
    dup2(log, STDERR_FILENO);
    signal(SIGSEGV, SIG_DFL); // not cmocka's
    stand_between();
    sqlite3_int64 held = sqlite3_memory_used();
    armed = fault;
    failing_step = step;
    int code = cli_main(all_kinds(), count, words);
    _exit(sqlite3_memory_used() > held ? LEAKED : code);
}

Injected run_injected(const char *line, Fault fault, long step) {
    if (!steps)
        steps = mmap(NULL, sizeof *steps, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    atomic_store(steps, 0);
    fflush(NULL);
    pid_t pid = fork();
    if (pid == 0)
        run_child(line, fault, step);
    int code = finish_command(pid);
    return (Injected){code, atomic_load(steps), step > 0 && atomic_load(steps) >= step};
}
