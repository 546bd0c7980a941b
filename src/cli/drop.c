#include "cli/command.h"

#include "store/queue.h"

static Status drop(Work *work, Call *call) {
    Study *study = NULL;
    int64_t running = 0;
    int runners = 0;
    TRY(call_open(work, call, ACCESS_WRITE));
    TRY(db_begin(work, &call->db));
    TRY(study_look_up(work, &call->db, call->words[1], &study));
    if (!study)
        return STATUS_INVALID;
    TRY(queue_count_running(work, &call->db, study, 0, &running, &runners));
    if (runners > 0)
        return FAIL(work, STATUS_INVALID, "study '%s' is being run; stop its runner first", study->name);
    if (study->done > 0 && !call_option(call, "--force"))
        return FAIL(work, STATUS_INVALID, "study '%s' has %lld solved case%s, which would be lost; give --force",
                    study->name, (long long)study->done, plural(study->done));
    TRY(study_drop(work, &call->db, study));
    TRY(db_commit(work, &call->db));
    say("dropped %s, with its %lld case%s", study->name, (long long)study->cases, plural(study->cases));
    return STATUS_OK;
}

const Command drop_command = {
    "drop",
    "DB STUDY [--force]",
    "Remove a study and its results",
    "The model stays. The space is used again by later studies.",
    2,
    2,
    (const Option[]){{"--force", 0, NULL, "even if some of its cases are solved", false}, {0}},
    drop,
    true,
};
