#include "cli/examples.h"

#include "store/script.h"

#include <string.h>

Status load_examples(Work *work, const Call *call, Database *db) {
    for (int k = 0; k < call->option_count; k++) {
        const EmbeddedFile *example = NULL;
        if (strcmp(call->options[k].name, "--example") != 0)
            continue;
        TRY(embedded_find(work, embedded_examples, "example", call->options[k].value, &example));
        TRY_IN(work, script_run(work, db, example->text), "example %s", example->name);
    }
    return STATUS_OK;
}

static Status create(Work *work, Call *call) {
    TRY(db_create(work, call->edition, call->words[0], NULL, &call->db));
    TRY(db_begin(work, &call->db));
    TRY(load_examples(work, call, &call->db));
    TRY(db_commit(work, &call->db));
    TRY(db_publish(work, &call->db, true));
    say("created %s", call->words[0]);
    return STATUS_OK;
}

const Command new_command = {
    "new",
    "DB [--example NAME]...",
    "Create a database",
    "An existing file is never overwritten. `spandb describe` lists the examples.",
    1,
    1,
    (const Option[]){{"--example", 0, "NAME", "start with this example model; may be repeated", true}, {0}},
    create,
    true,
};
