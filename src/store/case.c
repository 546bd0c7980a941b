// What a kind may ask of the case that it is solving: the functions of kind.h.
#include "store/plan_state.h"

#include "base/limits.h"
#include "store/dictionary.h"

#include <assert.h>
#include <string.h>

static RowSet *set_of(const Case *current, const Table *table) {
    const Sandbox *sandbox = &current->plan->sandbox;
    int k = 0;
    while (k < sandbox->set_count - 1 && sandbox->sets[k].table != table)
        k++;
    assert(sandbox->sets[k].table == table && "the kind lists this table");
    return &sandbox->sets[k];
}

Rows case_rows(const Case *current, const Table *input) {
    const RowSet *set = set_of(current, input);
    return (Rows){set->items, set->count};
}

int case_find(const Case *current, const Table *input, const char *name) {
    const Plan *plan = current->plan;
    const RowSet *set = set_of(current, input);
    int field = plan->inputs[set - plan->sandbox.sets].name_field;
    return field < 0 || !name ? -1 : row_set_find(set, field, name, -1);
}

static Status cache_record(Work *memory, Plan *plan, const char *name) {
    StoredRecord stored;
    CachedRecord cached;
    TRY(plan->record_source.fetch(memory, plan->record_source.context, name, &stored));
    TRY(record_unpack(memory, name, &stored, &cached.record));
    TRY(text_copy(memory, name, strlen(name), &cached.name));
    memcpy(cached.hash, stored.hash, sizeof cached.hash);
    PUSH(memory, plan->records, plan->record_count, cached);
    return STATUS_OK;
}

Status plan_record(Work *work, Plan *plan, const char *name, const CachedRecord **record) {
    int k = 0;
    while (k < plan->record_count && !name_equal(plan->records[k].name, name))
        k++;
    ArenaMark mark = arena_mark(&plan->record_memory.arena);
    Status status = k < plan->record_count ? STATUS_OK : cache_record(&plan->record_memory, plan, name);
    if (status != STATUS_OK) {
        arena_rewind(&plan->record_memory.arena, mark);
        return FAIL(work, status, "%s", plan->record_memory.message);
    }
    *record = &plan->records[k];
    return STATUS_OK;
}

Status case_record(Work *work, Case *current, const char *name, GroundRecord *record) {
    const CachedRecord *cached = NULL;
    TRY(plan_record(work, current->plan, name, &cached));
    *record = cached->record;
    return STATUS_OK;
}

KindCache *case_cache(Case *current) {
    return &current->plan->cache;
}

bool case_wants(const Case *current, const Table *output) {
    return current->plan->detail != DETAIL_NONE || set_of(current, output)->is_read;
}

static Status check_output(Work *work, Plan *plan, const Table *table, const Field *field, const char *row) {
    bool sound = true;
    if (field->type == FIELD_SERIES) {
        const Series *series = (const Series *)(row + field->offset);
        for (int k = 0; series->values && k < series->count; k++)
            sound &= isfinite(series->values[k]) != 0;
        plan->output_bytes += (size_t)series->count * sizeof(double);
    } else if (field->type == FIELD_NUMBER) {
        double number = *(const double *)(row + field->offset);
        sound = isfinite(number) || (isnan(number) && field->optional);
    }
    return sound
               ? STATUS_OK
               : FAIL(work, STATUS_UNSOLVED, "the solver gave NaN or infinity for %s in %s", field->name, table->name);
}

Status case_add_row(Work *work, Case *current, const Table *output, const void *row) {
    Plan *plan = current->plan;
    RowSet *set = set_of(current, output);
    if (plan->detail == DETAIL_NONE && !set->is_read)
        return STATUS_OK;
    for (int k = 0; k < output->field_count; k++)
        TRY(check_output(work, plan, output, &output->fields[k], row));
    plan->output_bytes += output->row_size;
    if (plan->output_bytes > LIMIT_CASE_BYTES)
        return FAIL(work, STATUS_INVALID, "the rows of %s take the case over the limit of %lld MB of results",
                    output->name, LIMIT_CASE_BYTES >> 20);
    return row_set_append(work, set, row);
}

// 1 at the limit, and above 1 past it, whatever the signs.
static double utilisation_of(double value, bool at_most, double bound, double scale) {
    if (scale <= 0 && bound > 0 && (at_most || value > 0))
        return at_most ? value / bound : bound / value;
    return 1 + (at_most ? value - bound : bound - value) / (scale > 0 ? scale : bound != 0 ? fabs(bound) : 1);
}

// With no relation, `value` is true or false, and counts as a utilisation of 0 or 2.
Status plan_apply_check(Work *work, Plan *plan, int column, const char *place, double value, const char *relation,
                        double bound, double scale) {
    CheckRow row = {column_title(&plan->model->columns[column]),
                    place,
                    value,
                    relation,
                    bound,
                    plan->rules[column].unit,
                    2 - 2 * value,
                    value != 0};
    if (relation) {
        bool at_most = relation[0] == '<';
        row.ok = value == bound ? relation[1] == '=' : at_most == (value < bound);
        row.utilisation = utilisation_of(value, at_most, bound, scale);
        if (!isfinite(value) || !isfinite(bound) || !isfinite(row.utilisation))
            return FAIL(work, STATUS_UNSOLVED, "%g %s %g cannot be checked: a side is NULL, NaN or infinite", value,
                        relation, bound);
    }
    plan->rules[column].failed |= !row.ok;
    if (!(plan->values[column].number >= row.utilisation))
        plan->values[column].number = row.utilisation;
    if (!case_wants(&plan->current, &check_table))
        return STATUS_OK;
    if (place && text_copy(&plan->kept, place, strlen(place), &row.place) != STATUS_OK)
        return OUT_OF_MEMORY(work);
    return case_add_row(work, &plan->current, &check_table, &row);
}

Status case_check(Work *work, Case *current, int check, const char *place, double value, double limit, double scale) {
    Plan *plan = current->plan;
    const KindCheck *described = &plan->model->kind->checks[check];
    const char *relation = described->sense == CHECK_AT_MOST ? "<=" : ">=";
    if (plan->check_columns[check] >= 0)
        TRY_IN(work, plan_apply_check(work, plan, plan->check_columns[check], place, value, relation, limit, scale),
               "check '%s'", described->name);
    return STATUS_OK;
}

bool case_wants_figures(const Case *current) {
    return current->plan->detail == DETAIL_FIGURES;
}

static Status keep_label(Work *memory, const char **label) {
    return *label ? text_copy(memory, *label, strlen(*label), label) : STATUS_OK;
}

static Status keep_figure(Work *memory, Plan *plan, Figure figure) {
    figure.curves = NULL;
    figure.curve_count = 0;
    TRY(keep_label(memory, &figure.title));
    TRY(keep_label(memory, &figure.x_label));
    TRY(keep_label(memory, &figure.y_label));
    PUSH(memory, plan->figures, plan->figure_count, figure);
    return STATUS_OK;
}

static Status keep_curve(Work *memory, Figure *figure, Curve curve) {
    double *points;
    NEW(memory, points, 2 * (size_t)curve.count);
    curve.x = memcpy(points, curve.x, (size_t)curve.count * sizeof *points);
    curve.y = memcpy(points + curve.count, curve.y, (size_t)curve.count * sizeof *points);
    TRY(keep_label(memory, &curve.label));
    PUSH(memory, figure->curves, figure->curve_count, curve);
    return STATUS_OK;
}

Status case_add_figure(Work *work, Case *current, Figure figure) {
    if (!case_wants_figures(current))
        return STATUS_OK;
    return keep_figure(&current->plan->kept, current->plan, figure) == STATUS_OK ? STATUS_OK : OUT_OF_MEMORY(work);
}

Status case_add_curve(Work *work, Case *current, Curve curve) {
    Plan *plan = current->plan;
    if (plan->figure_count == 0 || curve.count <= 0)
        return STATUS_OK;
    return keep_curve(&plan->kept, &plan->figures[plan->figure_count - 1], curve) == STATUS_OK ? STATUS_OK
                                                                                               : OUT_OF_MEMORY(work);
}
