#include "study/slurm.h"

#include "base/draft.h"
#include "base/text.h"
#include "formats/decode.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

// Runs a program with no shell between, and keeps its output. `*succeeded` is false if it cannot be started, too.
static Status run_program(Work *work, const char *const *words, bool quiet, const char **output, bool *succeeded) {
    int ends[2], wait_status = -1;
    if (pipe2(ends, O_CLOEXEC) != 0)
        return file_fault(work, "start", words[0]);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    if (quiet)
        posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t child = 0;
    int error = posix_spawnp(&child, words[0], &actions, NULL, (char *const *)words, environ);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    Text text = {0};
    char piece[4096];
    for (ssize_t size; (size = read(ends[0], piece, sizeof piece)) > 0;)
        text_add_bytes(work, &text, piece, (size_t)size);
    close(ends[0]);
    *succeeded = error == 0 && waitpid(child, &wait_status, 0) == child && wait_status == 0;
    return text_finish(work, &text, output);
}

static Status on_path(Work *work, const char *program, bool *found) {
    *found = false;
    for (const char *folder = getenv("PATH"); folder && *folder && !*found; folder += strspn(folder, ":")) {
        const char *path = NULL;
        size_t length = strcspn(folder, ":");
        TRY(text_format(work, &path, "%.*s/%s", (int)length, folder, program));
        *found = access(path, X_OK) == 0;
        folder += length;
    }
    return STATUS_OK;
}

// Tasks on other machines have the shards open, and file locks cannot be trusted across machines.
Status slurm_check_ready(Work *work, const char *folder, bool needs_sbatch) {
    bool found = false, answered = false;
    const char *path = NULL, *jobs = NULL, *listed = NULL;
    TRY(on_path(work, "sbatch", &found));
    if (!found && needs_sbatch)
        return FAIL(work, STATUS_INVALID,
                    "Slurm's sbatch is not on the PATH; `spandb split` writes shards to run in other ways");
    TRY(text_format(work, &path, "%s/jobs", folder));
    if (access(path, F_OK) != 0)
        return STATUS_OK;
    TRY_IN(work, decode_file(work, path, NULL, &jobs), "%s", path);
    TRY(text_format(work, &jobs, "--jobs=%.*s", (int)strspn(jobs, "0123456789,"), jobs));
    TRY(run_program(work, (const char *[]){"squeue", "--noheader", "--format=%i", jobs, NULL}, true, &listed,
                    &answered));
    if (answered && *listed)
        return FAIL(work, STATUS_INVALID,
                    "Slurm job %.*s, for the shards in %s, has not ended; wait for it, or cancel it",
                    (int)strcspn(listed, "\n"), listed, folder);
    return STATUS_OK;
}

// The file's absolute path, in quotes for the shell.
static Status shell_path(Work *work, const char *path, const char **quoted) {
    char absolute[PATH_MAX];
    if (!realpath(path, absolute))
        return file_fault(work, "find", path);
    Text text = {0};
    text_add(work, &text, "'");
    for (const char *at = absolute; *at; at++)
        text_add(work, &text, *at == '\'' ? "'\\%c'" : "%c", *at);
    text_add(work, &text, "'");
    return text_finish(work, &text, quoted);
}

static Status write_in_folder(Work *work, const SlurmJob *job, const char *name, const char *text) {
    const char *path = NULL;
    TRY(text_format(work, &path, "%s/%s", job->folder->path, name));
    return draft_write_file(work, path, text, strlen(text));
}

Status slurm_write_scripts(Work *work, const SlurmJob *job) {
    const char *program = NULL, *folder = NULL, *database = NULL, *script = NULL;
    TRY(shell_path(work, "/proc/self/exe", &program));
    TRY(shell_path(work, job->folder->path, &folder));
    TRY(shell_path(work, job->database, &database));
    TRY(text_format(work, &script,
                    "#!/bin/sh\n# One task of the job array: solves one shard.\n"
                    "exec %s run %s/\"$(printf shard-%%04d.db \"$SLURM_ARRAY_TASK_ID\")\" -j "
                    "\"${SLURM_CPUS_PER_TASK:-%d}\" --timeout %g\n",
                    program, folder, job->cpus, job->timeout));
    TRY(write_in_folder(work, job, "run.sh", script));
    TRY(text_format(work, &script, "#!/bin/sh\n# Takes back whatever the tasks have solved.\nexec %s merge %s %s\n",
                    program, database, folder));
    return write_in_folder(work, job, "merge.sh", script);
}

Status slurm_array(Work *work, const SlurmJob *job, const char **array) {
    Text text = {0};
    for (int first = 0, last; first < job->count; first = last + 1) {
        for (last = first; last + 1 < job->count && job->numbers[last + 1] == job->numbers[last] + 1;)
            last++;
        text_add(work, &text, "%s%d", first ? "," : "", job->numbers[first]);
        if (last > first)
            text_add(work, &text, "-%d", job->numbers[last]);
    }
    return text_finish(work, &text, array);
}

// The user's options come first, so that they cannot undo the array or the dependency.
static Status submit_script(Work *work, const SlurmJob *job, const char *script, const char *const own[3],
                            const char **id) {
    const char **words = NULL, *path = NULL, *folder = NULL, *output = NULL;
    char absolute[PATH_MAX];
    int count = 0;
    if (!realpath(job->folder->path, absolute))
        return file_fault(work, "find", job->folder->path);
    TRY(text_format(work, &path, "%s/%s", absolute, script));
    TRY(text_format(work, &folder, "--chdir=%s", absolute));
    const char *const common[] = {"sbatch", "--parsable", "--job-name=spandb", folder};
    for (int k = 0; k < COUNT_OF(common); k++)
        PUSH(work, words, count, common[k]);
    for (int k = 0; k < job->option_count; k++)
        PUSH(work, words, count, job->options[k]);
    for (int k = 0; k < 3; k++)
        PUSH(work, words, count, own[k]);
    PUSH(work, words, count, path);
    PUSH(work, words, count, NULL);
    bool accepted = false;
    TRY(run_program(work, words, false, &output, &accepted));
    if (!accepted || strspn(output, "0123456789") == 0)
        return FAIL(work, STATUS_SYSTEM,
                    "sbatch did not accept %s; the shards are kept, and `spandb submit` will use them again", path);
    return text_copy(work, output, strspn(output, "0123456789"), id);
}

Status slurm_submit(Work *work, const SlurmJob *job, const char **array_id, const char **merge_id) {
    const char *array = NULL, *cpus = NULL, *dependency = NULL, *both = NULL;
    TRY(slurm_array(work, job, &array));
    TRY(text_format(work, &array, "--array=%s", array));
    TRY(text_format(work, &cpus, "--cpus-per-task=%d", job->cpus));
    TRY(submit_script(work, job, "run.sh", (const char *[]){array, cpus, "--output=shard-%4a.log"}, array_id));
    TRY(write_in_folder(work, job, "jobs", *array_id));
    TRY(text_format(work, &dependency, "--dependency=afterany:%s", *array_id));
    TRY(submit_script(work, job, "merge.sh", (const char *[]){dependency, "--cpus-per-task=1", "--output=merge.log"},
                      merge_id));
    TRY(text_format(work, &both, "%s,%s\n", *array_id, *merge_id));
    return write_in_folder(work, job, "jobs", both);
}
