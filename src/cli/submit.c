#include "cli/running.h"
#include "cli/sharding.h"

#include "study/slurm.h"

#include <string.h>

static Status refuse_stranger(Work *work, Call *call, const Study *study, const char *path) {
    Study *theirs = NULL;
    TRY(db_open(work, call->edition, path, ACCESS_READ, &call->other));
    TRY(shard_study(work, &call->other, &theirs));
    db_close(&call->other);
    if (strcmp(theirs->uid, study->uid) != 0)
        return FAIL(work, STATUS_INVALID, "%s is a shard of another study; give another folder with -o", path);
    return STATUS_OK;
}

// Merges what an earlier submission left in the folder, and takes up the shards that it did not finish.
static Status take_up_shards(Work *work, Call *call, Study *study, SlurmJob *job, int64_t *covered) {
    const ShardFolder *folder = job->folder;
    const char **paths;
    int64_t *unsolved;
    int *numbers = NULL;
    NEW(work, paths, folder->count);
    NEW(work, unsolved, folder->count);
    for (int k = 0; k < folder->count; k++) {
        TRY(shard_path(work, folder, folder->numbers[k], &paths[k]));
        TRY(refuse_stranger(work, call, study, paths[k]));
    }
    TRY(merge_files(work, call, paths, folder->count, unsolved));
    for (int k = 0; k < folder->count; k++) {
        *covered += unsolved[k];
        if (unsolved[k] > 0)
            PUSH(work, numbers, job->count, folder->numbers[k]);
    }
    job->numbers = numbers;
    return study_refresh(work, &call->db, study);
}

static Status choose_shards(Work *work, Call *call, Study *study, int64_t wanted, ShardFolder *folder, SlurmJob *job) {
    int64_t covered = 0;
    int before = folder->count;
    if (before > 0)
        TRY(take_up_shards(work, call, study, job, &covered));
    int64_t left = study->cases - study->done - study->failed;
    if (left == 0)
        job->count = 0;
    if (job->count > 0 && left > covered)
        say("note: %lld cases are in no shard; submit again when these have ended", (long long)(left - covered));
    if (job->count > 0 || left == 0)
        return STATUS_OK;
    if (wanted == 0 && before == 0)
        return FAIL(work, STATUS_INVALID, "--shards is needed");
    TRY(db_begin_reading(work, &call->db));
    TRY(shards_split(work, &call->db, study, wanted ? (int)wanted : before, folder));
    job->numbers = folder->numbers + before;
    job->count = folder->count - before;
    return db_commit(work, &call->db);
}

static Status read_options(Work *work, Call *call, SlurmJob *job, int64_t *shards) {
    Runner runner;
    const char **options = NULL;
    TRY(call_runner(work, call, &runner));
    TRY(call_integer(work, call, "--shards", 1, MOST_SHARDS, shards));
    job->cpus = call_option(call, "--jobs") ? runner.jobs : 1;
    job->timeout = runner.timeout;
    for (int k = 0; k < call->option_count; k++)
        if (strcmp(call->options[k].name, "--sbatch") == 0)
            PUSH(work, options, job->option_count, call->options[k].value);
    job->options = options;
    return STATUS_OK;
}

static Status submit(Work *work, Call *call) {
    ShardFolder folder;
    SlurmJob job = {.folder = &folder, .database = call->words[0]};
    int64_t shards = 0;
    Study *study = NULL;
    const char *path = NULL, *array = NULL, *array_id = NULL, *merge_id = NULL;
    bool dry = call_option(call, "--dry-run") != NULL;
    TRY(read_options(work, call, &job, &shards));
    TRY(call_open(work, call, ACCESS_WRITE));
    TRY(call_sharded_study(work, call, &study, &path));
    TRY(slurm_check_ready(work, path, !dry));
    TRY(shards_list(work, path, &folder));
    TRY(choose_shards(work, call, study, shards, &folder, &job));
    if (job.count == 0) {
        say("%s: nothing is pending", study->name);
        return STATUS_OK;
    }
    db_close(&call->db); // the merge job may open it from another machine at any moment
    TRY(slurm_write_scripts(work, &job));
    TRY(slurm_array(work, &job, &array));
    if (dry) {
        say("%s: shards %s, run.sh and merge.sh are in %s; nothing is submitted", study->name, array, path);
        return STATUS_OK;
    }
    TRY(slurm_submit(work, &job, &array_id, &merge_id));
    printf("%s %s\n", array_id, merge_id);
    say("%s: job %s runs shards %s of %s, and job %s merges them", study->name, array_id, array, path, merge_id);
    return STATUS_OK;
}

static const Option options[] = {
    SHARDS_OPTION,
    FOLDER_OPTION,
    {"--jobs", 'j', "N", "cores for each task: 1 by default", false},
    TIMEOUT_OPTION,
    {"--sbatch", 0, "OPTION", "passed on, as in --sbatch=--time=8:00:00; may be repeated", true},
    {"--dry-run", 0, NULL, "write the shards and the scripts, but submit nothing", false},
    {0},
};

const Command submit_command = {
    "submit",
    "DB [STUDY] --shards N [-o FOLDER]",
    "Run a study's shards as a Slurm job array, and merge them after",
    "It prints the ids of the array and of the merge job. If tasks were cancelled or ran out of time, the same\n"
    "command submits the unfinished shards again. Leave DB alone until the merge job has ended.",
    1,
    2,
    options,
    submit,
    true,
};
