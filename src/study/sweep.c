#include "study/sweep.h"

#include "base/interrupt.h"
#include "formats/csv.h"
#include "formats/units.h"

#include <string.h>

// The parameters are in the order in which they vary, slowest first: the list's, the grid's, the sampled ones.
typedef struct Sweeper {
    const Sweep *sweep;
    const Model *model;
    Csv list;
    Axis *axes; // the grid's, then the sampled
    int grid_count, axis_count;
    Sampler *samplers; // by axis
    int64_t *positions;
    int *parameters, listed_count, parameter_count;
    Datum *values;
    CaseAdder adder;
    int64_t empty_cells;
} Sweeper;

Status sweep_find_model(Work *work, Database *db, const char *study_name, const char *model_name, Study **study,
                        Model *model) {
    TRY(study_look_up(work, db, study_name, study));
    if (!*study)
        return model_read(work, db, model_name, model);
    if (!name_equal((*study)->model_name, model_name))
        return FAIL(work, STATUS_INVALID, "the study name '%s' clashes with a study of the model '%s'", study_name,
                    (*study)->model_name);
    TRY(study_thaw(work, db, *study));
    *model = (*study)->model;
    return STATUS_OK;
}

Status sweep_read_axes(Work *work, const Model *model, const Setting *settings, int count, Axis **axes) {
    NEW(work, *axes, count);
    for (int k = 0; k < count; k++) {
        Axis *axis = &(*axes)[k];
        TRY(model_parameter(work, model, settings[k].name, &axis->parameter));
        for (int other = 0; other < k; other++)
            if ((*axes)[other].parameter == axis->parameter)
                return FAIL(work, STATUS_INVALID, "the parameter '%s' is given twice", settings[k].name);
        const Column *column = &model->columns[axis->parameter];
        TRY_IN(work, values_parse(work, settings[k].value, column->is_text ? NULL : column->unit, &axis->values),
               "%s=%.80s", column->name, settings[k].value);
        if (axis->values.is_interval && parameter_is_whole(model, axis->parameter) &&
            ceil(axis->values.low) > floor(axis->values.high))
            return FAIL(work, STATUS_INVALID, "%s=%s holds no whole number", column->name, settings[k].value);
    }
    return STATUS_OK;
}

static Status open_list(Work *work, Sweeper *sweeper) {
    const Model *model = sweeper->model;
    CsvName *names;
    NEW(work, names, model->parameter_count + 1);
    names[model->parameter_count] = (CsvName){"note", false}; // the list's own, and passed over
    for (int k = 0; k < model->parameter_count; k++)
        names[k] = (CsvName){model->columns[k].name, !model->columns[k].is_text};
    TRY(csv_open(work, sweeper->sweep->list_text, names, model->parameter_count + 1, sweeper->sweep->decimal,
                 &sweeper->list));
    for (int k = 0; k < sweeper->list.column_count; k++) {
        CsvColumn column = sweeper->list.columns[k];
        double factor = 1;
        if (column.name < 0 || column.name == model->parameter_count)
            continue;
        if (*column.unit)
            TRY_IN(work, unit_factor(work, column.unit, model->columns[column.name].unit, &factor), "column %s",
                   names[column.name].name);
        PUSH(work, sweeper->parameters, sweeper->parameter_count, column.name);
    }
    sweeper->listed_count = sweeper->parameter_count;
    return sweeper->listed_count ? STATUS_OK : FAIL(work, STATUS_INVALID, "no column is a parameter");
}

static Status arrange_axes(Work *work, Sweeper *sweeper, const Axis *given) {
    const Sweep *sweep = sweeper->sweep;
    for (int sampled = 0; sampled < 2; sampled++) {
        sweeper->grid_count = sweeper->axis_count;
        for (int k = 0; k < sweep->setting_count; k++) {
            if (given[k].values.is_interval != sampled)
                continue;
            if (sampled && sweep->sampling == SAMPLING_NONE)
                return FAIL(work, STATUS_INVALID,
                            "%s=%s is a range to sample; give --lhs N or --random N, or write START:STOP:STEP",
                            sweep->settings[k].name, sweep->settings[k].value);
            for (int listed = 0; listed < sweeper->listed_count; listed++)
                if (sweeper->parameters[listed] == given[k].parameter)
                    return FAIL(work, STATUS_INVALID, "'%s' is given both in %s and on the command line",
                                sweep->settings[k].name, sweep->list_name);
            PUSH(work, sweeper->axes, sweeper->axis_count, given[k]);
            PUSH(work, sweeper->parameters, sweeper->parameter_count, given[k].parameter);
        }
    }
    if (sweep->sampling != SAMPLING_NONE && sweeper->grid_count == sweeper->axis_count)
        return FAIL(work, STATUS_INVALID, "there is nothing to sample; give some PARAM=LOW..HIGH");
    return STATUS_OK;
}

// From the text alone, so that a refusal comes before any work.
static Status count_cases(Work *work, const Sweeper *sweeper, double *count) {
    *count = sweeper->sweep->sampling == SAMPLING_NONE ? 1 : (double)sweeper->sweep->sample_count;
    for (int k = 0; k < sweeper->grid_count; k++)
        *count *= (double)sweeper->axes[k].values.count;
    if (!sweeper->sweep->list_text)
        return STATUS_OK;
    Csv list = sweeper->list;
    NEW(work, list.columns, list.column_count); // reading keeps sums in them
    memcpy(list.columns, sweeper->list.columns, (size_t)list.column_count * sizeof *list.columns);
    int64_t rows = -1;
    ArenaMark mark = arena_mark(&work->arena);
    for (bool more = true; more; rows++, arena_rewind(&work->arena, mark)) {
        const char **cells = NULL;
        TRY_IN(work, csv_next(work, &list, &cells), "%s", sweeper->sweep->list_name);
        more = cells != NULL;
    }
    *count *= (double)rows;
    return rows > 0 ? STATUS_OK : FAIL(work, STATUS_INVALID, "%s has a header but no cases", sweeper->sweep->list_name);
}

static double sample_value(const Sweeper *sweeper, int axis) {
    const Values *range = &sweeper->axes[axis].values;
    double share = sampler_draw(&sweeper->samplers[axis]);
    if (parameter_is_whole(sweeper->model, sweeper->axes[axis].parameter))
        return fmin(floor(range->high), ceil(range->low) + floor(share * (floor(range->high) - ceil(range->low) + 1)));
    return fmin(range->high, range->low + share * (range->high - range->low));
}

static Status add_samples(Work *work, Sweeper *sweeper) {
    int64_t count = sweeper->sweep->sampling == SAMPLING_NONE ? 1 : sweeper->sweep->sample_count;
    for (int64_t sample = 0; sample < count; sample++) {
        for (int k = sweeper->grid_count; k < sweeper->axis_count; k++)
            sweeper->values[sweeper->listed_count + k] = (Datum){sample_value(sweeper, k), NULL};
        TRY(adder_add(work, &sweeper->adder, sweeper->values));
        TRY(interrupt_check(work));
    }
    return STATUS_OK;
}

// Counts through the grid as an odometer does; `turned` is the slowest axis that has just moved.
static Status add_grid(Work *work, Sweeper *sweeper) {
    for (int turned = 0; turned >= 0;) {
        for (int k = turned; k < sweeper->grid_count; k++) {
            const Values *values = &sweeper->axes[k].values;
            sweeper->values[sweeper->listed_count + k] = values->texts
                                                             ? (Datum){NAN, values->texts[sweeper->positions[k]]}
                                                             : (Datum){values_at(values, sweeper->positions[k]), NULL};
        }
        TRY(add_samples(work, sweeper));
        for (turned = sweeper->grid_count - 1;
             turned >= 0 && ++sweeper->positions[turned] == sweeper->axes[turned].values.count; turned--)
            sweeper->positions[turned] = 0;
    }
    return STATUS_OK;
}

static Status add_listed_row(Work *work, Sweeper *sweeper, const char **cells) {
    Datum *value = sweeper->values;
    for (int k = 0; k < sweeper->list.column_count; k++) {
        if (sweeper->list.columns[k].name < 0 || sweeper->list.columns[k].name == sweeper->model->parameter_count)
            continue;
        sweeper->empty_cells += !cells[k];
        const Column *column = &sweeper->model->columns[sweeper->list.columns[k].name];
        *value = (Datum){NAN, column->is_text ? cells[k] : NULL};
        if (cells[k] && !column->is_text)
            TRY_IN(work, quantity_parse(work, cells[k], column->unit, &value->number), "%s", column->name);
        value++;
    }
    return add_grid(work, sweeper);
}

static Status add_list(Work *work, Sweeper *sweeper) {
    for (ArenaMark mark = arena_mark(&work->arena);; arena_rewind(&work->arena, mark)) {
        const char **cells = NULL;
        TRY(csv_next(work, &sweeper->list, &cells));
        if (!cells)
            return STATUS_OK;
        TRY_IN(work, add_listed_row(work, sweeper, cells), "%s: line %d", sweeper->sweep->list_name,
               sweeper->list.line);
    }
}

static Status add_cases(Work *work, Database *db, Sweeper *sweeper, Study *study) {
    const Sweep *sweep = sweeper->sweep;
    NEW(work, sweeper->values, sweeper->parameter_count);
    NEW(work, sweeper->positions, sweeper->grid_count);
    NEW(work, sweeper->samplers, sweeper->axis_count);
    for (int k = sweeper->grid_count; k < sweeper->axis_count; k++)
        TRY(sampler_open(work, sweep->sampling, sweep->sample_count, sweep->seed,
                         sweeper->model->columns[sweeper->axes[k].parameter].name, &sweeper->samplers[k]));
    TRY(adder_start(work, db, study, sweeper->parameters, sweeper->parameter_count, &sweeper->adder));
    TRY(sweep->list_text ? add_list(work, sweeper) : add_grid(work, sweeper));
    return adder_finish(work, &sweeper->adder);
}

Status sweep_add(Work *work, Database *db, const Sweep *sweep, SweepReport *report) {
    Model model;
    Study *study = NULL;
    Axis *given = NULL;
    TRY(sweep_find_model(work, db, sweep->study, sweep->model, &study, &model));
    TRY(sweep_read_axes(work, &model, sweep->settings, sweep->setting_count, &given));
    Sweeper sweeper = {.sweep = sweep, .model = &model};
    if (sweep->list_text)
        TRY_IN(work, open_list(work, &sweeper), "%s", sweep->list_name);
    TRY(arrange_axes(work, &sweeper, given));
    double count = 0;
    TRY(count_cases(work, &sweeper, &count));
    TRY(cases_check_room(work, count));
    *report = (SweepReport){.axes = given, .axis_count = sweep->setting_count};
    if (study)
        TRY(study_model_state(work, db, study, &report->model_state));
    else
        TRY(study_create(work, db, sweep->study, &model, sweeper.parameters, sweeper.parameter_count, &study));
    if (sweep->sets_keep)
        TRY(study_set_keep(work, db, study, sweep->keep));
    TRY(add_cases(work, db, &sweeper, study));
    report->study = study;
    report->empty_cells = sweeper.empty_cells;
    report->added = range_size(sweeper.adder.added);
    report->repeated = sweeper.adder.repeated;
    return STATUS_OK;
}
