// One project from `new` to `archive`, as steps that a test can disturb one at a time.
#pragma once

#include "support/process.h"

#include <stdio.h>
#include <unistd.h>

typedef struct Step {
    const char *line;
    const char *written;      // the file that it writes
    char before[DIGEST_SIZE]; // "" while there is no such file
    char after[DIGEST_SIZE];
    bool commits_as_it_goes;
    char saved[32]; // t.db as it was before
} Step;

enum { STEP_NEW, STEP_LOAD, STEP_SWEEP, STEP_MERGE, STEP_RUN, STEP_ARCHIVE, STEP_COUNT };

static inline void digest_if_there(const char *path, char digest[DIGEST_SIZE]) {
    *digest = '\0';
    if (access(path, F_OK) == 0)
        digest_database(path, digest);
}

// Runs the steps undisturbed, and remembers each state. `sweep` makes a study of kikko called s.
static inline void rehearse(const char *sweep, Step steps[STEP_COUNT]) {
    const char *const lines[] = {"spandb new t.db",
                                 "spandb load t.db --example kikko load_cases.csv",
                                 sweep,
                                 "spandb merge t.db s-shards",
                                 "spandb run t.db -j 2",
                                 "spandb archive t.db -o a.db"};
    write_file("load_cases.csv", "name,load (tf/m),temperature\nsnow,0.1,-5\n");
    for (int k = 0; k < STEP_COUNT; k++) {
        Step *step = &steps[k];
        *step = (Step){lines[k], k == STEP_ARCHIVE ? "a.db" : "t.db", .commits_as_it_goes = k == STEP_RUN};
        if (k == STEP_MERGE)
            expect_exit(0, "spandb split t.db --shards 2 && spandb run s-shards/shard-0001.db");
        snprintf(step->saved, sizeof step->saved, "before-%d.db", k);
        if (k != STEP_NEW)
            copy_file("t.db", step->saved);
        digest_if_there(step->written, step->before);
        expect_exit(0, "%s", step->line);
        digest_database(step->written, step->after);
    }
}

static inline void go_back_to(const Step *step) {
    remove_database("t.db");
    remove_database("a.db");
    if (access(step->saved, F_OK) == 0)
        copy_file(step->saved, "t.db");
}

// After a disturbance the file is sound, and as it was before or as it should be after. Returns whether it is the
// latter.
static inline bool check_whole(const Step *step, const char *disturbance) {
    char digest[DIGEST_SIZE];
    digest_if_there(step->written, digest);
    if (strcmp(digest, step->after) != 0 && strcmp(digest, step->before) != 0 && !step->commits_as_it_goes)
        stop_test("`%s` is half done after %s", step->line, disturbance);
    return strcmp(digest, step->after) == 0;
}
