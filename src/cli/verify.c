#include "cli/running.h"

#include "base/limits.h"
#include "study/difference.h"
#include "study/verify.h"

enum { DEFAULT_SAMPLE = 50, DIFFERENCES_SHOWN = 50 };

static void print_difference(void *context, const char *kind, const char *description) {
    if (((const Verifier *)context)->differences <= DIFFERENCES_SHOWN)
        printf("%s: %s\n", kind, description);
}

static Status verify(Work *work, Call *call) {
    Runner runner;
    TRY(call_runner(work, call, &runner));
    Verifier verifier = {DEFAULT_SAMPLE, SAME_ANSWER_TOLERANCE,      runner.timeout,
                         runner.jobs,    .report = print_difference, &verifier};
    TRY(call_integer(work, call, "--sample", 1, LIMIT_CASES, &verifier.sample));
    TRY(call_quantity(work, call, "--tolerance", "", &verifier.tolerance));
    verifier.sample = call_option(call, "--all") ? 0 : verifier.sample;
    bool readable = false;
    TRY(call_open(work, call, ACCESS_AS_SAVED));
    TRY(verify_file(work, &call->db, &verifier, &readable));
    const SealCheck *seals = &verifier.seals;
    if (readable && seals->is_archive)
        printf("sealed %s UTC by spandb %s: %d of %d hashes match\narchive hash: %s\n", seals->sealed_at,
               seals->sealed_by, seals->count > seals->broken_count ? seals->count - seals->broken_count : 0,
               seals->count, seals->hash);
    else if (readable)
        puts("not an archive: it has hashes of its models and inputs, but none of its results");
    db_close(&call->db);
    if (readable) {
        TRY(call_open(work, call, ACCESS_READ));
        TRY(verify_results(work, &call->db, &verifier));
    }
    printf("%lld case%s solved again, to a tolerance of %g; %lld difference%s\n", (long long)verifier.solved,
           plural(verifier.solved), verifier.tolerance, (long long)verifier.differences, plural(verifier.differences));
    call->found_failures = verifier.differences > 0;
    return STATUS_OK;
}

static const Option options[] = {
    {"--all", 0, NULL, "solve every case again", false},
    {"--sample", 0, "N", "cases of each study to solve again: 50 by default", false},
    {"--tolerance", 0, "T", "the share by which a result may differ: 1e-6 by default, 0 for the same bits", false},
    JOBS_OPTION,
    TIMEOUT_OPTION,
    {0},
};

const Command verify_command = {
    "verify",
    "FILE [--all]",
    "Check an archive's hashes, and solve its cases again",
    "Each difference is a line that starts with its cause: `altered input`, `altered result`, `altered`, `damaged`\n"
    "or `solver differs`. The exit code is then 1. A working database has no hashes of its results, so there a\n"
    "result that comes out otherwise only `differs`. The file is never written to.",
    1,
    1,
    options,
    verify,
    false,
};
