#include "study/shards.h"

#include "base/draft.h"
#include "base/text.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

// Neighbouring cases take like times, so each shard gets blocks from all over the study.
enum { BLOCKS_A_SHARD = 16 };

Status shard_path(Work *work, const ShardFolder *folder, int number, const char **path) {
    return text_format(work, path, "%s/shard-%04d.db", folder->path, number);
}

Status shards_list(Work *work, const char *path, ShardFolder *folder) {
    *folder = (ShardFolder){.path = path};
    DIR *entries = opendir(path);
    if (!entries)
        return errno == ENOENT ? STATUS_OK : file_fault(work, "read the folder", path);
    bool present[MOST_SHARDS + 1] = {false};
    for (const struct dirent *entry; (entry = readdir(entries));) {
        const char *name = entry->d_name;
        if (strncmp(name, "shard-", 6) == 0 && strspn(name + 6, "0123456789") == 4 && strcmp(name + 10, ".db") == 0)
            present[strtol(name + 6, NULL, 10)] = true;
    }
    closedir(entries);
    for (int number = 1; number <= MOST_SHARDS; number++)
        if (present[number])
            PUSH(work, folder->numbers, folder->count, number);
    return STATUS_OK;
}

// The unsolved cases, counted off in order, form `block_count` blocks; shard k of n takes blocks k, k + n, ...
static Status deal(Work *work, const CaseRange *pending, int64_t total, int shard, int count, CaseRange **ranges,
                   int *range_count) {
    int64_t block_count = (int64_t)count * (total / count < BLOCKS_A_SHARD ? 1 : BLOCKS_A_SHARD), passed = 0;
    for (int64_t block = shard; block < block_count; block += count) {
        int64_t place = block * total / block_count, end = (block + 1) * total / block_count;
        while (place < end) {
            for (; place >= passed + range_size(*pending); pending++)
                passed += range_size(*pending);
            int64_t first = pending->first + place - passed, last = first + end - place - 1;
            CaseRange range = {first, last < pending->last ? last : pending->last};
            PUSH(work, *ranges, *range_count, range);
            place += range_size(range);
        }
    }
    return STATUS_OK;
}

static Status write_shard(Work *work, Database *db, const Study *study, const ShardFolder *folder, int number,
                          const CaseRange *ranges, int range_count) {
    const char *path = NULL;
    TRY(shard_path(work, folder, number, &path));
    Database shard = {0};
    Status status = db_create(work, db->edition, path, NULL, &shard);
    if (status == STATUS_OK)
        status = shard_write(work, db, study, number, ranges, range_count, &shard);
    if (status == STATUS_OK)
        status = db_publish(work, &shard, true);
    db_close(&shard);
    return status;
}

static Status write_shards(Work *work, Database *db, const Study *study, int count, ShardFolder *folder) {
    CaseRange *pending = NULL;
    int pending_count = 0, first = folder->count ? folder->numbers[folder->count - 1] + 1 : 1;
    int64_t total = 0;
    TRY(queue_list(work, db, study, &pending, &pending_count));
    for (int k = 0; k < pending_count; k++)
        total += range_size(pending[k]);
    count = total < count ? (int)total : count;
    if (count == 0)
        return FAIL(work, STATUS_INVALID, "study '%s' has no unsolved cases", study->name);
    if (first + count - 1 > MOST_SHARDS)
        return FAIL(work, STATUS_INVALID, "over the limit of %d shards in a folder", MOST_SHARDS);
    if (mkdir(folder->path, 0777) != 0 && errno != EEXIST)
        return file_fault(work, "create the folder", folder->path);
    for (int k = 0; k < count; k++) {
        CaseRange *ranges = NULL;
        int range_count = 0;
        TRY(deal(work, pending, total, k, count, &ranges, &range_count));
        PUSH(work, folder->numbers, folder->count, first + k);
        TRY(write_shard(work, db, study, folder, first + k, ranges, range_count));
    }
    return STATUS_OK;
}

Status shards_split(Work *work, Database *db, const Study *study, int count, ShardFolder *folder) {
    int before = folder->count;
    Status status = write_shards(work, db, study, count, folder);
    // A set with some missing would pass for a whole one. The last is that which failed, and is not ours to remove.
    Work cleaning = {0};
    for (int k = before; status != STATUS_OK && k < folder->count - 1; k++) {
        const char *path = NULL;
        if (shard_path(&cleaning, folder, folder->numbers[k], &path) == STATUS_OK)
            unlink(path);
    }
    arena_free(&cleaning.arena);
    return status;
}

Status shards_merge_file(Work *work, Database *db, const char *path, MergeCount *count) {
    Database shard;
    Status status = db_open(work, db->edition, path, ACCESS_READ, &shard);
    if (status == STATUS_OK)
        status = db_begin_reading(work, &shard);
    if (status == STATUS_OK)
        status = shard_merge(work, db, &shard, count);
    db_close(&shard);
    return status;
}
