#include "cli/sharding.h"

#include <stdio.h>
#include <string.h>

static Status choose_study(Work *work, Call *call, Study **study) {
    if (call->word_count > 1)
        return study_open(work, &call->db, call->words[1], study);
    Study *studies = NULL;
    int count = 0, unfinished = 0;
    TRY(study_list(work, &call->db, &studies, &count));
    for (int k = 0; k < count; k++) {
        if (studies[k].done + studies[k].failed < studies[k].cases) {
            *study = &studies[k];
            unfinished++;
        }
    }
    if (unfinished != 1)
        return FAIL(work, STATUS_INVALID, "%d studies have unsolved cases%s", unfinished,
                    unfinished ? "; name one" : "");
    return study_thaw(work, &call->db, *study);
}

Status call_sharded_study(Work *work, Call *call, Study **study, const char **folder) {
    TRY(choose_study(work, call, study));
    *folder = call_option(call, "--output");
    if (*folder)
        return STATUS_OK;
    const char *slash = strrchr(call->words[0], '/');
    Text path = {0};
    text_add_bytes(work, &path, call->words[0], slash ? (size_t)(slash + 1 - call->words[0]) : 0);
    for (const char *at = (*study)->name; *at; at++)
        text_add_bytes(work, &path, *at == '/' ? "_" : at, 1);
    text_add(work, &path, "-shards");
    return text_finish(work, &path, folder);
}

static Status split(Work *work, Call *call) {
    const char *path = NULL;
    int64_t count = 0;
    Study *study = NULL;
    TRY(call_required(work, call, "--shards", &path));
    TRY(call_integer(work, call, "--shards", 1, MOST_SHARDS, &count));
    TRY(call_open(work, call, ACCESS_READ));
    TRY(call_sharded_study(work, call, &study, &path));
    ShardFolder folder;
    TRY(shards_list(work, path, &folder));
    if (folder.count > 0)
        return FAIL(work, STATUS_INVALID,
                    "%s holds shards already; merge them and remove the folder, or give another with -o", path);
    TRY(shards_split(work, &call->db, study, (int)count, &folder));
    for (int k = 0; k < folder.count; k++) {
        TRY(shard_path(work, &folder, folder.numbers[k], &path));
        puts(path);
    }
    say("%s: %lld cases in %d shard%s", study->name, (long long)(study->cases - study->done - study->failed),
        folder.count, plural(folder.count));
    return STATUS_OK;
}

const Command split_command = {
    "split",
    "DB [STUDY] --shards N [-o FOLDER]",
    "Write a study's unsolved cases as shards, for other machines",
    "Each shard is a database of its own, with the frozen model and the records: `spandb run` solves it anywhere.\n"
    "Their paths are printed. DB is not changed, and its cases stay pending until `spandb merge`.",
    1,
    2,
    (const Option[]){SHARDS_OPTION, FOLDER_OPTION, {0}},
    split,
    true,
};
