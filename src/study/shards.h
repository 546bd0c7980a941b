// A folder of shards: shard-0001.db, shard-0002.db and so on.
#pragma once

#include "store/shard.h"

enum { MOST_SHARDS = 9999 };

typedef struct ShardFolder {
    const char *path;
    int *numbers, count; // of the shards in it, rising
} ShardFolder;

// A folder that is not there is empty.
Status shards_list(Work *work, const char *path, ShardFolder *folder);

Status shard_path(Work *work, const ShardFolder *folder, int number, const char **path);

// Deals the study's unsolved cases into `count` new shards, or fewer if there are fewer cases, and adds them to the
// folder's list. The database is only read: its cases stay pending until they are merged.
Status shards_split(Work *work, Database *db, const Study *study, int count, ShardFolder *folder);

// Inside the caller's transaction.
Status shards_merge_file(Work *work, Database *db, const char *path, MergeCount *count);
