#include "cli/command.h"

#include "store/seal.h"

// Sealing an altered archive anew would make it look whole.
static Status refuse_altered(Work *work, Call *call) {
    SealCheck check;
    TRY(db_open(work, call->edition, call->words[0], ACCESS_AS_SAVED, &call->db));
    TRY(seal_check(work, &call->db, &check));
    db_close(&call->db);
    if (check.broken_count > 0)
        return FAIL(work, STATUS_INVALID, "%s has been altered since it was sealed (%s); --unseal gives a working copy",
                    call->words[0], check.broken[0].description);
    return STATUS_OK;
}

static Status archive(Work *work, Call *call) {
    const char *path = NULL;
    bool sealing = !call_option(call, "--unseal");
    TRY(call_required(work, call, "--output", &path));
    if (sealing)
        TRY(refuse_altered(work, call));
    TRY(db_open(work, call->edition, call->words[0], ACCESS_READ, &call->db));
    TRY(db_create(work, call->edition, path, &call->db, &call->other));
    char hash[HASH_TEXT_SIZE];
    TRY(seal_write(work, &call->other, sealing, hash));
    Study *studies = NULL;
    int count = 0;
    TRY(study_list(work, &call->other, &studies, &count));
    TRY(db_publish(work, &call->other, !sealing));
    for (const Study *study = studies; study < studies + count && sealing; study++)
        if (study->done + study->failed < study->cases)
            say("note: %lld cases of %s are not solved", (long long)(study->cases - study->done - study->failed),
                study->name);
    if (sealing)
        say("sealed %s; its hash is %s", path, hash);
    else
        say("wrote %s, a working copy", path);
    return STATUS_OK;
}

const Command archive_command = {
    "archive",
    "DB -o FILE",
    "Seal a compact copy for keeping",
    "The copy is one plain SQLite file that opens from read-only media. It holds a hash of every column, the\n"
    "program's version and a description of its own tables. An existing file is never overwritten.",
    1,
    1,
    (const Option[]){{"--output", 'o', "FILE", "the archive", false},
                     {"--unseal", 0, NULL, "write a working copy of an archive instead", false},
                     {0}},
    archive,
    true,
};
