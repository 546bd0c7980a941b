#include "cli/sharding.h"

#include <sys/stat.h>

Status merge_files(Work *work, Call *call, const char *const *paths, int count, int64_t *unsolved) {
    MergeCount *counts;
    NEW(work, counts, count);
    TRY(db_begin(work, &call->db));
    ArenaMark mark = arena_mark(&work->arena);
    for (int k = 0; k < count; k++, arena_rewind(&work->arena, mark))
        TRY(shards_merge_file(work, &call->db, paths[k], &counts[k]));
    TRY(db_commit(work, &call->db));
    for (int k = 0; k < count; k++) {
        say("%s: %lld merged (%lld of them failed), %lld there already, %lld unsolved", paths[k],
            (long long)counts[k].taken, (long long)counts[k].failed, (long long)counts[k].known,
            (long long)counts[k].unsolved);
        if (counts[k].differing > 0)
            say("note: %lld of those there already have other results in the shard; the database keeps its own",
                (long long)counts[k].differing);
        if (unsolved)
            unsolved[k] = counts[k].unsolved;
    }
    return STATUS_OK;
}

static Status merge(Work *work, Call *call) {
    const char **paths = NULL;
    int count = 0;
    for (int word = 1; word < call->word_count; word++) {
        struct stat facts;
        ShardFolder folder;
        if (stat(call->words[word], &facts) != 0 || !S_ISDIR(facts.st_mode)) {
            PUSH(work, paths, count, call->words[word]);
            continue;
        }
        TRY(shards_list(work, call->words[word], &folder));
        if (folder.count == 0)
            return FAIL(work, STATUS_INVALID, "the folder %s holds no shard-NNNN.db", call->words[word]);
        for (int k = 0; k < folder.count; k++) {
            const char *path = NULL;
            TRY(shard_path(work, &folder, folder.numbers[k], &path));
            PUSH(work, paths, count, path);
        }
    }
    TRY(call_open(work, call, ACCESS_WRITE));
    return merge_files(work, call, paths, count, NULL);
}

const Command merge_command = {
    "merge",
    "DB SHARD|FOLDER...",
    "Take back the results of shards",
    "Shards may come in any order, twice, or half finished; what they have not solved stays pending.\n"
    "A shard of another study is refused, and then nothing is merged.",
    2,
    -1,
    NULL,
    merge,
    true,
};
