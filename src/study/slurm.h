// Handing shards to Slurm, through its own commands.
#pragma once

#include "study/shards.h"

typedef struct SlurmJob {
    const ShardFolder *folder;
    const int *numbers; // the shards to run
    int count;
    const char *database;
    int cpus;                   // a task
    double timeout;             // s a case
    const char *const *options; // the user's own, for sbatch
    int option_count;
} SlurmJob;

// Refuses when there is no sbatch, or while the jobs last submitted from the folder are still queued or running.
Status slurm_check_ready(Work *work, const char *folder, bool needs_sbatch);

// Writes run.sh and merge.sh into the folder.
Status slurm_write_scripts(Work *work, const SlurmJob *job);

// The tasks, as sbatch --array takes them: "1-4,7".
Status slurm_array(Work *work, const SlurmJob *job, const char **array);

// Submits the array, and a merge that runs when every task has ended, well or not.
Status slurm_submit(Work *work, const SlurmJob *job, const char **array_id, const char **merge_id);
