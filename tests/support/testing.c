#include "support/testing.h"

#include <ftw.h>
#include <stdio.h>
#include <unistd.h>

void check_near(double actual, double expected, double tolerance, bool relative, const char *what, const char *file,
                int line) {
    double allowed = relative ? tolerance * fabs(expected) : tolerance;
    if (fabs(actual - expected) <= allowed)
        return;
    print_error("%s is %.12g, not %.12g within %g\n", what, actual, expected, allowed);
    _fail(file, line);
}

void check_contains(const char *text, const char *part, const char *file, int line) {
    if (text && strstr(text, part))
        return;
    print_error("\"%s\" is not in:\n%s\n", part, text ? text : "NULL");
    _fail(file, line);
}

static char folder[4096];

int scratch_enter(void **state) {
    const char *temporary = getenv("TMPDIR");
    snprintf(folder, sizeof folder, "%s/spandb-test-XXXXXX", temporary ? temporary : "/tmp");
    if (!mkdtemp(folder) || chdir(folder) != 0)
        return -1;
    *state = calloc(1, sizeof(Work));
    return *state ? 0 : -1;
}

static int remove_entry(const char *path, const struct stat *facts, int type, struct FTW *walk) {
    (void)facts, (void)type, (void)walk;
    return remove(path);
}

int scratch_leave(void **state) {
    Work *work = *state;
    arena_free(&work->arena);
    free(work);
    return chdir("/") || nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}
