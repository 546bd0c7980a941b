// One case, from the values that it sets to its outcome.
#include "store/plan_state.h"

#include <string.h>

enum { MOST_CACHED_RECORDS = 32 };

// A parameter that may be absent passes its absence on to a cell that is nothing but its name.
Status cell_datum(Work *work, Sandbox *sandbox, const Cell *cell, bool is_text, Datum *datum) {
    *datum = cell->constant;
    if (!cell->formula)
        return STATUS_OK;
    *datum = NO_DATUM;
    if (cell->formula->lone_variable >= 0 && !datum_present(sandbox->variables[cell->formula->lone_variable].datum))
        return STATUS_OK;
    if (!is_text)
        return formula_number(work, sandbox, cell->formula, &datum->number);
    Value value;
    TRY(formula_value(work, sandbox, cell->formula, &value));
    if (value.type == VALUE_NULL)
        return FAIL(work, STATUS_INVALID, "`%.80s` gives NULL; for an empty cell let it give ''", cell->formula->text);
    return value_text(work, value, &datum->text);
}

static Status set_variable(Work *work, Plan *plan, int column, Datum datum) {
    Variable *variable = &plan->sandbox.variables[column];
    if (datum.text ? !datum_equal(variable->datum, datum)
                   : variable->datum.number != datum.number || variable->datum.text) {
        if (datum.text && strlen(datum.text) > LONGEST_TEXT_VALUE)
            return FAIL(work, STATUS_INVALID, "its text is longer than %d bytes", LONGEST_TEXT_VALUE);
        if (datum.text)
            datum.text = memcpy(plan->rules[column].text, datum.text, strlen(datum.text) + 1);
        if (datum_present(datum) || datum_present(variable->datum))
            variable->changed_at = plan->sandbox.now;
        variable->datum = datum;
    }
    plan->values[column] = variable->datum;
    return STATUS_OK;
}

static Status settle_parameter(Work *work, Plan *plan, int column) {
    Rule *rule = &plan->rules[column];
    const char *name = plan->model->columns[column].name;
    Datum datum = plan->values[column];
    if (rule->in_place && datum.number == plan->sandbox.variables[column].datum.number)
        return STATUS_OK;
    rule->in_place = false;
    if (rule->formula && !datum_present(datum))
        TRY_IN(work, cell_datum(work, &plan->sandbox, &(Cell){.formula = rule->formula}, rule->text != NULL, &datum),
               "parameter '%s'", name);
    TRY_IN(work, set_variable(work, plan, column, datum), "parameter '%s'", name);
    if (rule->field)
        TRY(field_set(work, rule->field, plan->parameters, plan->values[column]));
    rule->in_place = true;
    return STATUS_OK;
}

static Status hash_record(Work *work, Plan *plan, const Field *field, const char *name) {
    const CachedRecord *record = NULL;
    if (!field || field->type != FIELD_TEXT || !field->target || !name || !*name)
        return STATUS_OK;
    TRY(plan_record(work, plan, name, &record));
    hash_add_text(&plan->case_hash, record->hash);
    return STATUS_OK;
}

static Status hash_records(Work *work, Plan *plan) {
    for (int k = 0; k < plan->model->parameter_count; k++)
        TRY(hash_record(work, plan, plan->rules[k].field, plan->values[k].text));
    for (const Input *input = plan->inputs; input < plan->inputs + plan->input_count; input++) {
        const Table *table = input->set->table;
        for (int field = 0; field < table->field_count; field++)
            for (int row = 0;
                 row < input->set->count && table->fields[field].type == FIELD_TEXT && table->fields[field].target;
                 row++)
                TRY_IN(work, hash_record(work, plan, &table->fields[field], row_set_text(input->set, row, field)), "%s",
                       table->name);
    }
    return STATUS_OK;
}

static Status evaluate_inputs(Work *work, Plan *plan) {
    for (int k = 0; k < plan->before_solving; k++) {
        int input = plan->order[k] - plan->model->column_count;
        TRY(input < 0 ? settle_parameter(work, plan, plan->order[k]) : input_build(work, plan, &plan->inputs[input]));
    }
    for (int k = 0; k < plan->input_count; k++)
        TRY(input_link(work, plan, &plan->inputs[k]));
    return plan->reads_records ? hash_records(work, plan) : STATUS_OK;
}

static Status apply_user_check(Work *work, Plan *plan, int column) {
    const Rule *rule = &plan->rules[column];
    double value = NAN;
    if (!rule->relation) {
        TRY(formula_number(work, &plan->sandbox, rule->formula, &value));
        if (value != 0 && value != 1)
            return FAIL(work, STATUS_INVALID, "it gives %g, which is neither true (1) nor false (0)", value);
        return plan_apply_check(work, plan, column, NULL, value, NULL, NAN, 0);
    }
    Datum left, right, scale;
    TRY(cell_datum(work, &plan->sandbox, &rule->sides[0], false, &left));
    TRY(cell_datum(work, &plan->sandbox, &rule->sides[1], false, &right));
    TRY(cell_datum(work, &plan->sandbox, &rule->scale, false, &scale));
    if (scale.number <= 0)
        return FAIL(work, STATUS_INVALID, "its scale must be positive");
    return plan_apply_check(work, plan, column, NULL, left.number, rule->relation, right.number,
                            isnan(scale.number) ? 0 : scale.number);
}

static Status settle_output(Work *work, Plan *plan, int index) {
    const Column *column = &plan->model->columns[index];
    const Rule *rule = &plan->rules[index];
    Datum datum = NO_DATUM;
    if (column->role == ROLE_CHECK) {
        if (column->expression)
            TRY(apply_user_check(work, plan, index));
        datum = plan->values[index];
    } else if (rule->field) {
        datum = field_get(rule->field, plan->results);
        if (isinf(datum.number) || (!datum_present(datum) && !rule->field->optional))
            return FAIL(work, STATUS_UNSOLVED, "the solver gave %s",
                        isinf(datum.number) ? "infinity" : "NaN, not a number");
    } else if (rule->formula) {
        TRY(formula_number(work, &plan->sandbox, rule->formula, &datum.number));
    }
    return set_variable(work, plan, index, datum);
}

static Status pack_detail(Plan *plan, Outcome *outcome) {
    Text packet = {0};
    for (int k = plan->input_count; k < plan->sandbox.set_count; k++)
        TRY(pack_rows(&plan->scratch, &packet, &plan->sandbox.sets[k]));
    outcome->detail = packet.bytes;
    outcome->detail_size = packet.length;
    outcome->figures = plan->figures;
    outcome->figure_count = plan->figure_count;
    return STATUS_OK;
}

static Status solve_case(Work *work, Plan *plan, Outcome *outcome) {
    const Model *model = plan->model;
    const Table *results = model->kind->results;
    TRY(evaluate_inputs(work, plan));
    for (int k = 0; results && k < results->field_count; k++)
        field_set_absent(&results->fields[k], plan->results);
    TRY(model->kind->solve(work, &plan->current, plan->parameters, plan->results));
    for (int k = plan->before_solving; k < plan->order_count; k++) {
        const Column *column = &model->columns[plan->order[k]];
        TRY_IN(work, settle_output(work, plan, plan->order[k]), "%s '%s'", role_names[column->role],
               column_title(column));
    }
    return plan->detail == DETAIL_NONE ? STATUS_OK : pack_detail(plan, outcome);
}

static void start_case(Plan *plan, const Datum *given, Detail detail) {
    const Model *model = plan->model;
    plan->sandbox.now++;
    plan->detail = detail;
    plan->figures = NULL;
    plan->figure_count = 0;
    plan->output_bytes = 0;
    arena_reset(&plan->scratch.arena);
    arena_reset(&plan->kept.arena);
    if (plan->record_count > MOST_CACHED_RECORDS) {
        arena_reset(&plan->record_memory.arena);
        plan->records = NULL;
        plan->record_count = 0;
    }
    for (int k = plan->input_count; k < plan->sandbox.set_count; k++) {
        row_set_clear(&plan->sandbox.sets[k]);
        plan->sandbox.sets[k].changed_at = plan->sandbox.now;
    }
    plan->case_hash = plan->model_hash;
    for (int k = 0; k < model->column_count; k++) {
        bool is_given = given && k < model->parameter_count && datum_present(given[k]);
        plan->values[k] = is_given ? given[k] : model->columns[k].constant;
        plan->rules[k].failed = false;
        if (!is_given)
            continue;
        hash_add_integer(&plan->case_hash, k);
        if (given[k].text)
            hash_add_text(&plan->case_hash, given[k].text);
        else
            hash_add_number(&plan->case_hash, given[k].number);
    }
}

static void finish_case(Plan *plan, const char *message, Outcome *outcome) {
    unsigned char digest[HASH_SIZE];
    hash_finish(&plan->case_hash, digest);
    memcpy(outcome->input_hash, digest, INPUT_HASH_SIZE);
    outcome->values = plan->values;
    outcome->message = message;
    outcome->ok = !message;
    outcome->governing = -1;
    for (int k = plan->model->parameter_count; k < plan->model->column_count; k++) {
        if (message)
            plan->values[k] = NO_DATUM;
        if (plan->model->columns[k].role != ROLE_CHECK || isnan(plan->values[k].number))
            continue;
        outcome->ok &= !plan->rules[k].failed;
        if (outcome->governing < 0 || plan->values[k].number > plan->values[outcome->governing].number)
            outcome->governing = k;
    }
}

Status plan_solve(Work *work, Plan *plan, const Datum *given, Detail detail, Outcome *outcome) {
    *outcome = (Outcome){0};
    start_case(plan, given, detail);
    Status status = solve_case(&plan->scratch, plan, outcome);
    if (status == STATUS_SYSTEM || status == STATUS_INTERRUPTED)
        return FAIL(work, status, "%s", plan->scratch.message);
    finish_case(plan, status == STATUS_OK ? NULL : plan->scratch.message, outcome);
    return STATUS_OK;
}

void plan_abandon(Plan *plan, const Datum *given, const char *reason, Outcome *outcome) {
    *outcome = (Outcome){0};
    start_case(plan, given, DETAIL_NONE);
    finish_case(plan, reason, outcome);
}

// A row of `parameters` with a mistyped name would add a parameter, and leave the intended one as it was.
static Status refuse_mistyped(Work *work, const Plan *plan) {
    const Model *model = plan->model;
    for (int k = 0; k < model->parameter_count; k++) {
        Suggestion suggestion = {.typed = model->columns[k].name};
        if (model->columns[k].built_in || plan->sandbox.variables[k].is_read)
            continue;
        for (int other = 0; other < model->parameter_count; other++)
            if (model->columns[other].built_in && model->columns[other].is_text == model->columns[k].is_text)
                suggestion_offer(&suggestion, model->columns[other].name);
        size_t length = strlen(suggestion.typed);
        if (suggestion.best && suggestion.distance <= (length < 3 ? 0 : length < 6 ? 1 : 2))
            return FAIL(work, STATUS_INVALID, "nothing uses the parameter '%s'%s", suggestion.typed,
                        suggestion_text(&suggestion));
    }
    return STATUS_OK;
}

static Status check_defaults(Work *work, Plan *plan, Datum *defaults) {
    TRY_IN(work, refuse_mistyped(work, plan), "model '%s'", plan->model->name);
    start_case(plan, NULL, DETAIL_NONE);
    TRY_IN(work, evaluate_inputs(work, plan), "model '%s'", plan->model->name);
    for (int k = 0; defaults && k < plan->model->parameter_count; k++)
        defaults[k] = plan->values[k];
    return STATUS_OK;
}

Status plan_check_model(Work *work, const Model *model, RecordSource records, Datum *defaults) {
    Plan *plan = NULL;
    Status status = plan_open(work, model, records, &plan);
    if (status == STATUS_OK)
        status = check_defaults(work, plan, defaults);
    plan_close(plan);
    return status;
}
