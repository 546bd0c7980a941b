#include "base/text.h"
#include "kinds/frame/dynamics_case.h"

typedef struct Method {
    const Table *table; // whose rows start with a ModalRow
    Status (*solve)(Work *work, Dynamics *dynamics, int index);
} Method;

static const Method methods[] = {
    {&modal_analyses_table, modal_analysis_solve},
    {&seismic_coefficients_table, seismic_coefficient_solve},
    {&spectrum_analyses_table, spectrum_analysis_solve},
    {&time_histories_table, time_history_solve},
};

static const ModalRow *row_of(const Table *table, Rows rows, int index) {
    return (const ModalRow *)((const char *)rows.items + index * table->row_size);
}

Status dynamics_elements(Work *work, const FrameRun *run, int element, const char *group, const int **elements,
                         int *count) {
    if ((element >= 0) == (group != NULL))
        return FAIL(work, STATUS_INVALID, "give either an element or an element_group");
    int *found = NULL;
    Suggestion suggestion = {.typed = group};
    *count = 0;
    if (element >= 0)
        PUSH(work, found, *count, element);
    for (int e = 0; group && e < run->model.element_count; e++)
        if (name_equal(run->groups[e], group))
            PUSH(work, found, *count, e);
    for (int e = 0; *count == 0 && e < run->model.element_count; e++)
        if (run->groups[e])
            suggestion_offer(&suggestion, run->groups[e]);
    if (*count == 0)
        return FAIL(work, STATUS_INVALID, "no element is in the group '%s'%s", group, suggestion_text(&suggestion));
    *elements = found;
    return STATUS_OK;
}

Status dynamics_check_direction(Work *work, const FrameRun *run, const double direction[3]) {
    static const int normals[] = {[FRAME_SPACE] = -1, [FRAME_PLANE_XZ] = 1, [FRAME_PLANE_XY] = 2, [FRAME_PLANE_YZ] = 0};
    const int normal = normals[run->model.plane];
    if (direction[0] == 0 && direction[1] == 0 && direction[2] == 0)
        return FAIL(work, STATUS_INVALID, "it has no direction: give factor_x, factor_y or factor_z");
    if (normal >= 0 && direction[normal] != 0)
        return FAIL(work, STATUS_INVALID, "factor_%c points out of the analysis_plane", 'x' + normal);
    return STATUS_OK;
}

Status dynamics_report_peaks(Work *work, FrameRun *run, const char *name, const FrameResponse *lowest,
                             const FrameResponse *highest) {
    const char *high_name, *low_name;
    TRY(text_format(work, &high_name, "%s max", name));
    TRY(text_format(work, &low_name, "%s min", name));
    TRY(frame_run_report(work, run, high_name, highest));
    return frame_run_report(work, run, low_name, lowest);
}

// The analyses share mode_results, so they share their names.
static Status check_names(Work *work, const Case *current) {
    for (int m = 0; m < COUNT_OF(methods); m++) {
        const Rows rows = case_rows(current, methods[m].table);
        for (int i = 0; i < rows.count; i++)
            for (int other = 0; other < m; other++) {
                const char *name = row_of(methods[m].table, rows, i)->name;
                if (case_find(current, methods[other].table, name) >= 0)
                    return FAIL(work, STATUS_INVALID, "'%s' is a name in both %s and %s", name,
                                methods[other].table->name, methods[m].table->name);
            }
    }
    return STATUS_OK;
}

static Status prepare(Work *work, FrameRun *run, void **data) {
    Dynamics *dynamics;
    NEW(work, dynamics, 1);
    NEW(work, dynamics->periods, case_rows(run->current, &modal_analyses_table).count);
    dynamics->run = run;
    *data = dynamics;
    TRY(check_names(work, run->current));
    return skeletons_prepare(work, dynamics);
}

static Status after_stage(Work *work, FrameRun *run, void *data) {
    for (const Method *method = methods; method < methods + COUNT_OF(methods); method++) {
        const Rows rows = case_rows(run->current, method->table);
        for (int i = 0; i < rows.count; i++) {
            const ModalRow *row = row_of(method->table, rows, i);
            if (frame_run_is_at(run, row->stage))
                TRY_IN(work, method->solve(work, data, i), "%s '%s'", method->table->name, row->name);
        }
    }
    return STATUS_OK;
}

static Status finish(Work *work, FrameRun *run, void *data) {
    (void)run;
    return bridge_piers_check(work, data);
}

const FrameAnalysis frame_dynamics_analysis = {.prepare = prepare, .stage = after_stage, .finish = finish};
