// What split, merge and submit share.
#pragma once

#include "cli/command.h"
#include "study/shards.h"

#define SHARDS_OPTION \
    { "--shards", 'n', "N", "how many shards to write", false }
#define FOLDER_OPTION \
    { "--output", 'o', "FOLDER", "for the shards: STUDY-shards beside the database, by default", false }

// The study named by the second word, or else the only one that has unsolved cases; and the path of its shards' folder.
Status call_sharded_study(Work *work, Call *call, Study **study, const char **folder);

// Merges the files in one transaction, and tells of each. `unsolved`, unless NULL, receives each one's count.
Status merge_files(Work *work, Call *call, const char *const *paths, int count, int64_t *unsolved);
