#include "cli/print.h"
#include "cli/running.h"

#include "formats/display.h"
#include "store/queue.h"

enum { REASONS_SHOWN = 20 };

static Status add_study(Work *work, Database *db, const Study *study, Format format, Grid *grid) {
    static const char *const states[] = {"unchanged", "moved on", "deleted"};
    int64_t running = 0, left = study->cases - study->done - study->failed;
    int runners = 0;
    ModelState state = MODEL_SAME;
    TRY(queue_count_running(work, db, study, 0, &running, &runners));
    TRY(study_model_state(work, db, study, &state));
    double rate = study->rate * (runners > 1 ? runners : 1);
    Value time_left = number_value(left > 0 ? (double)left / rate : 0);
    char duration[NUMBER_TEXT_SIZE];
    if (format == FORMAT_TABLE && time_left.type != VALUE_NULL) {
        TRY(text_format(work, &time_left.text, "%s", left > 0 ? display_duration(time_left.number, duration) : "none"));
        time_left = text_value(time_left.text);
    }
    return grid_append(work, grid,
                       (Value[]){text_value(study->name), text_value(study->model_name), integer_value(study->cases),
                                 integer_value(left - running), integer_value(running), integer_value(study->done),
                                 integer_value(study->failed), integer_value(study->ok),
                                 number_value(number_round(rate, 3)), time_left, text_value(states[state])});
}

static Status report_status(Work *work, Call *call) {
    const char *names[] = {"study",  "model", "cases", "pending",   "running",    "done",
                           "failed", "ok",    "rate",  "time_left", "model_state"};
    const char *const units[COUNT_OF(names)] = {[8] = "1/s"};
    Format format;
    TRY(call_format(work, call, &format));
    TRY(call_open(work, call, ACCESS_READ));
    Study *studies = NULL;
    int count = 1;
    TRY(call->word_count > 1 ? study_open(work, &call->db, call->words[1], &studies)
                             : study_list(work, &call->db, &studies, &count));
    if (count == 0 && format == FORMAT_TABLE) {
        say("%s has no studies; `spandb sweep` makes one", call->words[0]);
        return STATUS_OK;
    }
    Grid grid = GRID(names);
    for (int k = 0; k < count; k++)
        TRY(add_study(work, &call->db, &studies[k], format, &grid));
    TRY(print_grid(work, format, &grid, units));
    for (int k = 0; k < count && format == FORMAT_TABLE; k++) {
        if (!name_equal(grid_cell(&grid, k, "model_state").text, "unchanged"))
            printf("\n%s: the model '%s' has moved on; the study keeps it as it was.\n", studies[k].name,
                   studies[k].model_name);
        if (studies[k].failed > 0) {
            printf("\nFailures in %s:\n", studies[k].name);
            TRY(print_failures(work, &call->db, &studies[k], REASONS_SHOWN, stdout));
        }
    }
    return STATUS_OK;
}

const Command status_command = {
    "status",
    "DB [STUDY]",
    "Count each study's cases, and group its failures by reason",
    "`ok` counts the cases that pass every check. `model_state` says whether the model has been edited since.\n"
    "In csv and json the time left is in seconds.",
    1,
    2,
    (const Option[]){FORMAT_OPTION, {0}},
    report_status,
    false,
};
