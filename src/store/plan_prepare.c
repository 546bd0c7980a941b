// Making a Plan: everything that can be done once for all the cases of a study.
#include "store/plan_state.h"

#include "formats/units.h"
#include "store/dictionary.h"
#include "store/sql_text.h"

#include <string.h>

// `unit` is what a typed unit is converted to, or NULL to keep it for later.
Status cell_prepare(Work *work, Sandbox *sandbox, const char *text, bool is_text, const char *unit, Cell *cell) {
    *cell = (Cell){.constant = NO_DATUM};
    if (!text)
        return STATUS_OK;
    CellText parsed;
    TRY(cell_classify(work, text, is_text, &parsed));
    if (parsed.form == CELL_EXPRESSION)
        return formula_prepare(work, sandbox, parsed.text, !is_text, &cell->formula);
    if (parsed.form == CELL_LITERAL) {
        cell->constant.text = parsed.text;
        return STATUS_OK;
    }
    cell->unit = !unit && *parsed.text ? parsed.text : NULL;
    return quantity_convert(work, parsed.number, unit ? parsed.text : "", unit, &cell->constant.number);
}

// False for a label that is no unit we know.
static Status is_foreign_unit(Work *work, const char *label, bool *foreign) {
    Unit unit;
    Status status = unit_parse(work, label, &unit);
    *foreign = status == STATUS_OK && !unit_is_own(&unit);
    return status == STATUS_INVALID ? STATUS_OK : status;
}

// With no unit of its own, "tension_max <= 500 tf" takes that of the column it names; with one, the two must agree.
static Status settle_check_unit(Work *work, const Model *model, const char *const sides[2], Rule *rule) {
    for (int k = 0; k < 2; k++) {
        Token token = token_next(sides[k]);
        const char *name = NULL;
        if ((token.type != TOKEN_VARIABLE && token.type != TOKEN_WORD) || token_next(token.end).type != TOKEN_END)
            continue;
        TRY(token_name(work, token, &name));
        const char *unit = model_column(model, name) < 0 ? "" : column_unit(&model->columns[model_column(model, name)]);
        double factor = 1;
        if (*unit && *rule->unit && strcmp(unit, rule->unit) != 0)
            TRY_IN(work, unit_factor(work, unit, rule->unit, &factor), "%s", name);
        if (factor != 1)
            return FAIL(work, STATUS_INVALID, "wrong unit: %s is in %s, and is compared in %s", name, unit, rule->unit);
        rule->unit = *rule->unit ? rule->unit : unit;
    }
    return STATUS_OK;
}

// Expressions work in kN and m, so a limit converted to any other unit would be met by the wrong number.
static Status prepare_user_check(Work *work, Plan *plan, const Column *column, Rule *rule) {
    const char *sides[2] = {NULL, NULL};
    bool foreign = false;
    TRY(is_foreign_unit(work, column->unit, &foreign));
    if (foreign)
        return FAIL(work, STATUS_INVALID,
                    "wrong unit: a check's is made of kN, m, t and s; its limit may still be typed in %s",
                    column->unit);
    TRY(sql_split_comparison(work, column->expression, &sides[0], &rule->relation, &sides[1]));
    if (!rule->relation)
        return formula_prepare(work, &plan->sandbox, column->expression, true, &rule->formula);
    TRY(settle_check_unit(work, plan->model, sides, rule));
    TRY(is_foreign_unit(work, rule->unit, &foreign));
    for (int k = 0; k < 2; k++) {
        TRY(cell_prepare(work, &plan->sandbox, sides[k], false, foreign ? NULL : rule->unit, &rule->sides[k]));
        if (rule->sides[k].unit)
            return FAIL(work, STATUS_INVALID,
                        "wrong unit: the result is only labelled %s, so give its limit as a plain number", rule->unit);
    }
    return cell_prepare(work, &plan->sandbox, column->scale, false, rule->unit, &rule->scale);
}

// A label converts nothing. An expression that multiplies nothing cannot have converted either.
static Status check_result_label(Work *work, const Column *column) {
    bool foreign = false, scales = false;
    TRY(is_foreign_unit(work, column->unit, &foreign));
    for (Token token = token_next(column->expression); token.type != TOKEN_END; token = token_next(token.end))
        scales |= token_in(token, "* / degrees");
    if (foreign && !scales)
        return FAIL(work, STATUS_INVALID,
                    "wrong unit: its expression gives kN, m, t and s; convert it there, or do not label it %s",
                    column->unit);
    return STATUS_OK;
}

static Status prepare_rule(Work *work, Plan *plan, const Column *column, Rule *rule) {
    const Kind *kind = plan->model->kind;
    *rule = (Rule){.unit = column->unit, .scale.constant = NO_DATUM};
    if (column->is_text)
        NEW(work, rule->text, LONGEST_TEXT_VALUE + 1);
    if (column->built_in && column->role != ROLE_CHECK) {
        rule->field = table_field(column->role == ROLE_PARAMETER ? kind->parameters : kind->results, column->name);
        if (!rule->field || field_holds_text(rule->field) != column->is_text)
            return FAIL(work, STATUS_INVALID, "the kind '%s' has none such in this version of spandb", kind->name);
        plan->reads_records |= rule->field->target != NULL;
    }
    if (!column->expression)
        return STATUS_OK;
    if (column->role == ROLE_CHECK)
        return prepare_user_check(work, plan, column, rule);
    if (column->role == ROLE_RESULT)
        TRY(check_result_label(work, column));
    return formula_prepare(work, &plan->sandbox, column->expression, !column->is_text, &rule->formula);
}

// A parameter that the kind gained after the study was made keeps its fallback, which for that reason is a constant.
static Status set_later_parameters(Work *work, Plan *plan) {
    const Table *parameters = plan->model->kind->parameters;
    for (int k = 0; parameters && k < parameters->field_count; k++) {
        const Field *field = &parameters->fields[k];
        int column = model_column(plan->model, field->name);
        if (column >= 0 && plan->model->columns[column].built_in)
            continue;
        Cell cell;
        TRY(cell_prepare(work, &plan->sandbox, field->fallback, field_holds_text(field), field->unit, &cell));
        TRY(field_set(work, field, plan->parameters, cell.constant));
    }
    return STATUS_OK;
}

// ---- The order of evaluation

typedef enum Visit { UNSEEN, ON_PATH, PLACED } Visit;

typedef struct Sorter {
    Plan *plan;
    Visit *visits;
    int *path, depth;
    bool solved; // whether the steps being placed come after the solver
} Sorter;

static const char *step_name(const Plan *plan, int step) {
    int set = step - plan->model->column_count;
    return set < 0 ? plan->model->columns[step].name : plan->sandbox.sets[set].table->name;
}

static Status circular(Work *work, const Sorter *sorter, int step) {
    Text chain = {0};
    for (int k = 0; k < sorter->depth; k++)
        if (chain.length || sorter->path[k] == step)
            text_add(work, &chain, "%s -> ", step_name(sorter->plan, sorter->path[k]));
    const char *text = NULL;
    TRY(text_finish(work, &chain, &text));
    return FAIL(work, STATUS_INVALID, "circular expression: %s%s", text, step_name(sorter->plan, step));
}

static Status place_step(Work *work, Sorter *sorter, int step);

static Status place_reads(Work *work, Sorter *sorter, const Formula *formula) {
    for (int k = 0; formula && k < formula->variable_count; k++)
        TRY(place_step(work, sorter, formula->variables[k]));
    for (int k = 0; formula && k < formula->set_count; k++)
        TRY(place_step(work, sorter, sorter->plan->model->column_count + formula->sets[k]));
    return STATUS_OK;
}

static Status place_step(Work *work, Sorter *sorter, int step) {
    Plan *plan = sorter->plan;
    int set = step - plan->model->column_count;
    bool needs_solver = set < 0 ? step >= plan->model->parameter_count : set >= plan->input_count;
    if (needs_solver && !sorter->solved)
        return FAIL(work, STATUS_INVALID, "'%s' is an input, and cannot use '%s', which comes from solving",
                    step_name(plan, sorter->path[sorter->depth - 1]), step_name(plan, step));
    if (sorter->visits[step] != UNSEEN || set >= plan->input_count)
        return sorter->visits[step] == ON_PATH ? circular(work, sorter, step) : STATUS_OK;
    sorter->visits[step] = ON_PATH;
    sorter->path[sorter->depth++] = step;
    if (set < 0) {
        const Rule *rule = &plan->rules[step];
        const Formula *formulas[] = {rule->formula, rule->sides[0].formula, rule->sides[1].formula,
                                     rule->scale.formula};
        for (int k = 0; k < COUNT_OF(formulas); k++)
            TRY(place_reads(work, sorter, formulas[k]));
    }
    for (int k = 0; set >= 0 && k < plan->inputs[set].formula_count; k++)
        TRY(place_reads(work, sorter, plan->inputs[set].formulas[k]));
    sorter->depth--;
    sorter->visits[step] = PLACED;
    plan->order[plan->order_count++] = step;
    return STATUS_OK;
}

static Status put_in_order(Work *work, Plan *plan) {
    const Model *model = plan->model;
    int count = model->column_count + plan->sandbox.set_count;
    Sorter sorter = {.plan = plan};
    NEW(work, sorter.visits, count);
    NEW(work, sorter.path, count);
    NEW(work, plan->order, count);
    for (int k = 0; k < model->parameter_count; k++)
        TRY(place_step(work, &sorter, k));
    for (int k = 0; k < plan->input_count; k++)
        TRY(place_step(work, &sorter, model->column_count + k));
    plan->before_solving = plan->order_count;
    sorter.solved = true;
    for (int k = model->parameter_count; k < model->column_count; k++)
        TRY(place_step(work, &sorter, k));
    return STATUS_OK;
}

// ---- The plan as a whole

static Status allocate(Work *work, Plan *plan) {
    const Model *model = plan->model;
    const Kind *kind = model->kind;
    Sandbox *sandbox = &plan->sandbox;
    int input_count = kind_input_count(kind);
    sandbox->model = model;
    sandbox->set_count = input_count + kind_output_count(kind);
    NEW(work, sandbox->sets, sandbox->set_count);
    NEW(work, sandbox->variables, model->column_count);
    NEW(work, plan->rules, model->column_count);
    NEW(work, plan->values, model->column_count);
    NEW(work, plan->check_columns, kind->check_count);
    NEW(work, plan->inputs, input_count);
    plan->input_count = input_count;
    plan->parameters = arena_alloc(&work->arena, 1, kind->parameters ? kind->parameters->row_size : 1);
    plan->results = arena_alloc(&work->arena, 1, kind->results ? kind->results->row_size : 1);
    for (int k = 0; k < input_count; k++) {
        plan->inputs[k].set = &sandbox->sets[k];
        sandbox->sets[k] = (RowSet){.table = kind->inputs[k], .memory = &plan->inputs[k].memory};
    }
    for (int k = input_count; k < sandbox->set_count; k++)
        sandbox->sets[k] = (RowSet){.table = kind_output(kind, k - input_count), .memory = &plan->kept};
    for (int k = 0; k < model->column_count; k++)
        sandbox->variables[k].datum = NO_DATUM;
    return plan->parameters && plan->results ? STATUS_OK : OUT_OF_MEMORY(work);
}

static Status refuse_unread_rows(Work *work, const Model *model) {
    static const char common[] = "parameters generators results checks";
    for (int k = 0; k < model->table_count; k++)
        if (!token_in(token_next(model->tables[k].name), common) &&
            !kind_input_named(model->kind, model->tables[k].name))
            return FAIL(work, STATUS_INVALID, "it has rows in %s, which the kind '%s' does not read",
                        model->tables[k].name, model->kind->name);
    Grid generators = model_rows(model, "generators");
    for (int row = 0; row < generators.row_count; row++) {
        const char *target = grid_cell(&generators, row, "target").text;
        Suggestion suggestion = {.typed = target ? target : ""};
        if (kind_input_named(model->kind, target))
            continue;
        for (int k = 0; k < kind_input_count(model->kind); k++)
            suggestion_offer(&suggestion, model->kind->inputs[k]->name);
        return FAIL(work, STATUS_INVALID, "generators, row %d: the kind '%s' reads no table '%s'%s", row + 1,
                    model->kind->name, suggestion.typed, suggestion_text(&suggestion));
    }
    return STATUS_OK;
}

// A case's hash goes on from here with the values that it sets.
static void start_hash(Plan *plan) {
    unsigned char digest[HASH_SIZE];
    Hash *hash = &plan->model_hash;
    hash_start(hash);
    hash_add_text(hash, plan->model->hash);
    for (const Column *column = plan->model->columns; column < plan->model->columns + plan->model->column_count;
         column++) {
        hash_add_text(hash, column->name);
        hash_add_text(hash, column->expression ? column->expression : column->constant.text);
        if (!isnan(column->constant.number))
            hash_add_number(hash, column->constant.number);
    }
    hash_finish(hash, digest);
    hash_start(hash);
    hash_add_bytes(hash, digest, INPUT_HASH_SIZE);
}

static Status prepare_all(Work *work, Plan *plan) {
    const Model *model = plan->model;
    TRY(refuse_unread_rows(work, model));
    TRY(allocate(work, plan));
    TRY(sandbox_open(work, &plan->sandbox));
    for (int k = 0; k < model->column_count; k++)
        TRY_IN(work, prepare_rule(work, plan, &model->columns[k], &plan->rules[k]), "%s '%s'",
               role_names[model->columns[k].role], column_title(&model->columns[k]));
    for (int k = 0; k < model->kind->check_count; k++) {
        const char *name = NULL;
        TRY(text_format(work, &name, CHECK_PREFIX "%s", model->kind->checks[k].name));
        int column = model_column(model, name);
        plan->check_columns[k] = column >= 0 && model->columns[column].built_in ? column : -1;
    }
    TRY(set_later_parameters(work, plan));
    for (int k = 0; k < plan->input_count; k++)
        TRY(input_prepare(work, plan, &plan->inputs[k]));
    start_hash(plan);
    return put_in_order(work, plan);
}

Status plan_open(Work *work, const Model *model, RecordSource records, Plan **plan) {
    NEW(work, *plan, 1);
    (*plan)->model = model;
    (*plan)->record_source = records;
    (*plan)->current.plan = *plan;
    TRY_IN(work, prepare_all(work, *plan), "model '%s'", model->name);
    return STATUS_OK;
}

void plan_close(Plan *plan) {
    if (!plan)
        return;
    sandbox_close(&plan->sandbox);
    for (int k = 0; k < plan->input_count; k++)
        arena_free(&plan->inputs[k].memory.arena);
    arena_free(&plan->record_memory.arena);
    arena_free(&plan->cache.work.arena);
    arena_free(&plan->scratch.arena);
    arena_free(&plan->kept.arena);
}
