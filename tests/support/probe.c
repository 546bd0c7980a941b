#include "support/probe.h"

#include "kinds/kinds.h"
#include "support/user.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

enum { SOLVES, GIVES_NAN, HANGS, CRASHES, DIVERGES, WAITS };
static const char *const behaviours[] = {"solve", "nan", "hang", "crash", "diverge", "wait", NULL};

typedef struct Probe {
    double x, delay, only_at;
    int behaviour;
    const char *record;
} Probe;

typedef struct ProbeResults {
    double y, record_sum;
} ProbeResults;

typedef struct ProbeStage {
    int sequence;
    double day;
} ProbeStage;

static const Field parameter_fields[] = {
    NUMBER_FIELD(Probe, x, "m", "The input", .fallback = "0"),
    NUMBER_FIELD(Probe, delay, "s", "Time that a case takes", .fallback = "0", .range = RANGE_NOT_NEGATIVE),
    NUMBER_FIELD(Probe, only_at, "m", "The one x at which it misbehaves", .optional = true),
    CHOICE_FIELD(Probe, behaviour, behaviours, "wait: until there is a file called go", .fallback = "solve"),
    TEXT_FIELD(Probe, record, "A record to add up", .optional = true, .target = "records"),
};
static const Field result_fields[] = {
    NUMBER_FIELD(ProbeResults, y, "m2", "x squared"),
    NUMBER_FIELD(ProbeResults, record_sum, "m/s2", "Of the record's values", .optional = true),
};
static const Field stage_fields[] = {INTEGER_FIELD(ProbeStage, sequence, "1"),
                                     NUMBER_FIELD(ProbeStage, day, "day", "x")};
static const Table parameters = TABLE("parameters", Probe, parameter_fields, "");
static const Table results = TABLE("results", ProbeResults, result_fields, "");
static const Table stages = TABLE("stage_results", ProbeStage, stage_fields, "One row");

static void log_solve(double x) {
    const char *path = getenv("PROBE_LOG");
    int log = path ? open(path, O_WRONLY | O_APPEND | O_CREAT, 0666) : -1;
    if (log >= 0) {
        dprintf(log, "%g %d\n", x, (int)getpid());
        close(log);
    }
}

static Status solve(Work *work, Case *current, const void *given, void *summary) {
    const Probe *probe = given;
    ProbeResults *answer = summary;
    int behaviour = isnan(probe->only_at) || probe->x == probe->only_at ? probe->behaviour : SOLVES;
    log_solve(probe->x);
    if (probe->delay > 0)
        usleep((useconds_t)(1e6 * probe->delay));
    while (behaviour == HANGS || (behaviour == WAITS && access("go", F_OK) != 0))
        usleep(1000);
    if (behaviour == CRASHES && signal(SIGSEGV, SIG_DFL) != SIG_ERR)
        raise(SIGSEGV);
    if (behaviour == DIVERGES)
        return FAIL(work, STATUS_UNSOLVED, "no convergence at x = %g", probe->x);
    // A solver that "now answers differently", for verify.
    answer->y = behaviour == GIVES_NAN ? NAN : probe->x * probe->x * (getenv("PROBE_DRIFT") ? 1.001 : 1);
    GroundRecord record = {0};
    if (probe->record)
        TRY(case_record(work, current, probe->record, &record));
    for (int k = 0; k < record.count; k++)
        answer->record_sum = (k ? answer->record_sum : 0) + record.acceleration[k];
    return case_add_row(work, current, &stages, &(ProbeStage){1, probe->x});
}

const Kind *const *kinds_with_probe(void) {
    static const Table *const outputs[] = {&stages, NULL};
    static const Kind probe = {"probe", "For tests", "y = x * x", &parameters, &results, NULL, outputs, NULL, 0, solve};
    static const Kind *kinds[32] = {&probe};
    for (int k = 0; all_kinds()[k]; k++)
        kinds[k + 1] = all_kinds()[k];
    return kinds;
}

void load_probe(void) {
    write_file("probe.sql", "INSERT INTO models (name, kind) VALUES ('probe', 'probe');");
    expect_exit(0, "spandb_probe new t.db && spandb_probe load t.db probe.sql");
}
