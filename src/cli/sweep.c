#include "cli/command.h"

#include "base/limits.h"
#include "formats/decode.h"
#include "study/sweep.h"

static Status read_options(Work *work, const Call *call, Sweep *sweep) {
    int64_t seed = 1;
    int keep = KEEP_AUTO;
    TRY(call_required(work, call, "--name", &sweep->study));
    if (call_option(call, "--lhs") && call_option(call, "--random"))
        return FAIL(work, STATUS_INVALID, "give --lhs or --random, not both");
    sweep->sampling = call_option(call, "--lhs")      ? SAMPLING_LATIN
                      : call_option(call, "--random") ? SAMPLING_RANDOM
                                                      : SAMPLING_NONE;
    TRY(call_integer(work, call, "--lhs", 1, LIMIT_CASES, &sweep->sample_count));
    TRY(call_integer(work, call, "--random", 1, LIMIT_CASES, &sweep->sample_count));
    TRY(call_integer(work, call, "--seed", 0, 1LL << 53, &seed));
    TRY(call_choice(work, call, "--keep", keep_names, &keep));
    TRY(call_decimal(work, call, &sweep->decimal));
    sweep->seed = (uint64_t)seed;
    sweep->sets_keep = call_option(call, "--keep") != NULL;
    sweep->keep = (Keep)keep;
    sweep->list_name = call_option(call, "--from");
    if (sweep->list_name)
        TRY_IN(work, decode_file(work, sweep->list_name, call_option(call, "--encoding"), &sweep->list_text), "%s",
               sweep->list_name);
    return STATUS_OK;
}

static void tell(const SweepReport *report) {
    const Study *study = report->study;
    for (const Axis *axis = report->axes; axis < report->axes + report->axis_count; axis++)
        for (const ValueRun *run = axis->values.runs; run && run < axis->values.runs + axis->values.run_count; run++)
            if (!run->reaches_stop)
                say("note: steps of %g from %g do not land on %g, so %s stops at %g", run->step, run->start, run->stop,
                    study->model.columns[axis->parameter].name, run->start + (double)(run->count - 1) * run->step);
    if (report->empty_cells > 0)
        say("note: the list has %lld empty cell%s, where the model's value is taken", (long long)report->empty_cells,
            plural(report->empty_cells));
    if (report->model_state != MODEL_SAME)
        say("note: the model '%s' has moved on; these cases use it as it was when the study was made",
            study->model_name);
    if (report->repeated)
        say("%s: %lld case%s added, %lld there already; %lld in all", study->name, (long long)report->added,
            plural(report->added), (long long)report->repeated, (long long)study->cases);
    else
        say("%s: %lld case%s added; %lld in all", study->name, (long long)report->added, plural(report->added),
            (long long)study->cases);
}

static Status add_cases(Work *work, Call *call) {
    Sweep sweep = {.model = call->words[1]};
    Setting *settings = NULL;
    TRY(call_settings(work, call, 2, &settings, &sweep.setting_count));
    sweep.settings = settings;
    TRY(read_options(work, call, &sweep));
    TRY(call_open(work, call, ACCESS_WRITE));
    SweepReport report;
    TRY(db_begin(work, &call->db));
    TRY(sweep_add(work, &call->db, &sweep, &report));
    TRY(db_commit(work, &call->db));
    tell(&report);
    return STATUS_OK;
}

static const Option options[] = {
    {"--name", 0, "STUDY", "the study to make or add to; it becomes a view of that name", false},
    {"--from", 0, "FILE.csv", "a list of cases, one column a parameter", false},
    {"--lhs", 0, "N", "N Latin hypercube samples of each LOW..HIGH", false},
    {"--random", 0, "N", "N uniform random samples", false},
    {"--seed", 0, "S", "of the samples: 1 by default", false},
    {"--keep", 0, "summary|full", "full keeps stage, node and check rows; the default does up to 100 cases", false},
    ENCODING_OPTION,
    DECIMAL_OPTION,
    {0},
};

const Command sweep_command = {
    "sweep",
    "DB MODEL --name STUDY [PARAM=VALUES]...",
    "Make a study, or add cases to it",
    "VALUES is 2.45, a list 2,2.5,3, START:STOP:STEP with both ends in, or LOW..HIGH to sample.\n"
    "Numbers are in kN, m, t and s, or carry a unit: 200mm, 150tf:350tf:10tf.\n"
    "Several parameters make a grid, which is crossed with the listed cases and the samples.\n"
    "With no PARAM there is one case, at the defaults. A case that the study has is not added again.\n"
    "A new study freezes the model as it is now.",
    2,
    -1,
    options,
    add_cases,
    true,
};
