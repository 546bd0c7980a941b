// Stages, and when a row's thing is there.
#include "kinds/frame/inputs.h"

enum { STAGE_LIMIT = 20000 };

static const double day_limit = 1e9;

Status frame_read_stages(Work *work, FrameRun *run) {
    Rows rows = case_rows(run->current, &frame_stages);
    if (rows.count > STAGE_LIMIT)
        return FAIL(work, STATUS_INVALID, "there are %d stages, and the limit is %d", rows.count, STAGE_LIMIT);
    FrameStage *stages;
    NEW(work, stages, rows.count + 1);
    stages[0].name = "built";
    for (int s = 0; s < rows.count; s++) {
        const StageRow *row = (const StageRow *)rows.items + s;
        stages[s] = (FrameStage){row->name, given_or(row->day, s ? stages[s - 1].day : 0)};
        if (s && stages[s].day < stages[s - 1].day)
            return FAIL(work, STATUS_INVALID, "stage '%s' is on day %g, before stage '%s' on day %g", row->name,
                        stages[s].day, stages[s - 1].name, stages[s - 1].day);
        if (fabs(stages[s].day) > day_limit)
            return FAIL(work, STATUS_INVALID, "stage '%s' is on day %g, and the limit is %g", row->name, row->day,
                        day_limit);
    }
    run->model.stages = stages;
    run->model.stage_count = rows.count ? rows.count : 1;
    return STATUS_OK;
}

Status frame_life(Work *work, const FrameRun *run, int stage, int remove_stage, FrameLife *life) {
    *life = (FrameLife){stage < 0 ? 0 : stage, remove_stage < 0 ? FRAME_NEVER : remove_stage};
    if (life->until <= life->from)
        return FAIL(work, STATUS_INVALID, "its remove_stage '%s' must come after its stage '%s'",
                    run->model.stages[life->until].name, run->model.stages[life->from].name);
    return STATUS_OK;
}
