// Copying some of a study's cases into a file of their own, and their results back.
#pragma once

#include "store/queue.h"

// Fills a new database with the frozen study, the records, and these cases, pending. They keep their ids.
Status shard_write(Work *work, Database *from, const Study *study, int number, const CaseRange *ranges, int range_count,
                   Database *shard);

// The study that the file is a shard of, as the shard has it.
Status shard_study(Work *work, Database *shard, Study **study);

typedef struct MergeCount {
    int64_t taken, failed;    // new to the database, and how many of those had failed
    int64_t known, differing; // there already, and how many of those with other results
    int64_t unsolved;         // in the shard
} MergeCount;

// Inside the caller's transaction on `db`. A solved case is kept as it is; a failed one gives way to a solved one.
Status shard_merge(Work *work, Database *db, Database *shard, MergeCount *count);
