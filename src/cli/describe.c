#include "cli/print.h"

#include "store/dictionary.h"
#include "store/plan.h"
#include "store/script.h"

#include <string.h>
#include <sys/stat.h>

static Status print_titled(Work *work, const char *title, const Grid *grid) {
    if (grid->row_count == 0)
        return STATUS_OK;
    printf("\n%s\n", title);
    return print_grid(work, FORMAT_TABLE, grid, NULL);
}

static Status list_files(Work *work, const char *title, const EmbeddedFile *files) {
    const char *names[] = {"name", "what it is"};
    Grid grid = GRID(names);
    for (; files->name; files++) {
        QueryFile header;
        TRY(query_file_parse(work, files->text, &header));
        TRY(grid_append(work, &grid, (Value[]){text_value(files->name), text_value(header.summary)}));
    }
    return print_titled(work, title, &grid);
}

static Status list_all(Work *work, Call *call) {
    const char *names[] = {"name", "what it is"};
    Grid kinds = GRID(names), models;
    for (const Kind *const *kind = call->edition->kinds; *kind; kind++)
        TRY(grid_append(work, &kinds, (Value[]){text_value((*kind)->name), text_value((*kind)->summary)}));
    puts("Kinds");
    TRY(print_grid(work, FORMAT_TABLE, &kinds, NULL));
    if (call->db.handle) {
        TRY(model_list(work, &call->db, &models));
        TRY(print_titled(work, "Models", &models));
    } else {
        TRY(list_files(work, "Example models, for `spandb new DB --example NAME`", embedded_examples));
    }
    return list_files(work, "Queries, for `spandb query DB NAME`", embedded_queries);
}

static Status add_choices(Work *work, const Field *field, const char **meaning) {
    for (int k = 0; field && field->choices && field->choices[k]; k++)
        TRY(text_format(work, meaning, "%s%s%s%s", *meaning, k ? ", " : " (", field->choices[k],
                        field->choices[k + 1] ? "" : ")"));
    return STATUS_OK;
}

// An expression too long for a table is left to the model's rows.
static Status describe_role(Work *work, const Model *model, const Datum *defaults, Role role, const char *title) {
    const char *names[] = {"name", "default", "unit", "source", "meaning"};
    Grid grid = GRID(names);
    for (int k = 0; k < model->column_count; k++) {
        const Column *column = &model->columns[k];
        const char *meaning = column->meaning ? column->meaning : "";
        if (column->role != role)
            continue;
        if (role == ROLE_PARAMETER && column->built_in)
            TRY(add_choices(work, table_field(model->kind->parameters, column->name), &meaning));
        if (column->expression)
            TRY(text_format(work, &meaning, "%s%s= %s", meaning, *meaning ? " " : "",
                            strlen(column->expression) < 160 ? column->expression : "..."));
        Datum value = role == ROLE_PARAMETER && defaults ? defaults[k] : column->constant;
        TRY(grid_append(work, &grid,
                        (Value[]){text_value(column_title(column)), datum_value(value),
                                  text_value(column->is_text ? "text" : column->unit), text_value(column->source),
                                  text_value(meaning)}));
    }
    return print_titled(work, title, &grid);
}

static Status describe_columns(Work *work, const Model *model, const Datum *defaults) {
    TRY(describe_role(work, model, defaults, ROLE_PARAMETER, "Parameters"));
    TRY(describe_role(work, model, defaults, ROLE_RESULT, "Results"));
    return describe_role(work, model, defaults, ROLE_CHECK,
                         "Checks (a study has the utilisation of each as " CHECK_PREFIX "NAME)");
}

static Status describe_table(Work *work, const Table *table, bool is_input) {
    const char *names[] = {"column", "unit", "if empty", "meaning"}, *title = NULL;
    Grid grid = GRID(names);
    for (const Field *field = table->fields; field < table->fields + table->field_count; field++) {
        const char *meaning = field->meaning, *empty = field->fallback   ? field->fallback
                                                       : field->optional ? NULL
                                                                         : "(needed)";
        TRY(add_choices(work, field, &meaning));
        if (field->target)
            TRY(text_format(work, &meaning, "%s (a name in %s)", meaning, field->target));
        TRY(grid_append(work, &grid,
                        (Value[]){text_value(field->name), text_value(field->unit), text_value(is_input ? empty : NULL),
                                  text_value(meaning)}));
    }
    TRY(text_format(work, &title, "%s table %s: %s", is_input ? "Model" : "Result", table->name, table->meaning));
    return print_titled(work, title, &grid);
}

static Status describe_kind(Work *work, const Kind *kind) {
    Model model = {.name = kind->name, .kind = kind};
    printf("Kind %s: %s\n\n%s\n", kind->name, kind->summary, kind->method);
    TRY(model_define_columns(work, &model));
    TRY(describe_columns(work, &model, NULL));
    for (int k = 0; k < kind_input_count(kind); k++)
        TRY(describe_table(work, kind->inputs[k], true));
    for (int k = 0; k < kind_output_count(kind); k++)
        TRY(describe_table(work, kind_output(kind, k), false));
    return STATUS_OK;
}

static Status describe_model(Work *work, Database *db, const Model *model) {
    const char *names[] = {"table", "rows"};
    Datum *defaults;
    NEW(work, defaults, model->parameter_count);
    TRY(plan_check_model(work, model, records_of(db), defaults));
    printf("Model %s, of kind %s%s%s\n", model->name, model->kind->name, model->note ? ": " : "",
           model->note ? model->note : "");
    TRY(describe_columns(work, model, defaults));
    Grid tables = GRID(names);
    for (int k = 0; k < model->table_count; k++)
        TRY(grid_append(work, &tables,
                        (Value[]){text_value(model->tables[k].name), integer_value(model->tables[k].rows.row_count)}));
    TRY(print_titled(work, "Rows", &tables));
    printf("\n`spandb describe --kind %s` gives the method, and the columns of these tables.\n", model->kind->name);
    return STATUS_OK;
}

static Status describe_example(Work *work, Call *call, const EmbeddedFile *example) {
    Model model;
    TRY(db_create_in_memory(work, call->edition, &call->other));
    TRY(script_run(work, &call->other, example->text));
    TRY(model_read(work, &call->other, example->name, &model));
    return describe_model(work, &call->other, &model);
}

static Status print_source(const EmbeddedFile *file) {
    fputs(file->text, stdout);
    return STATUS_OK;
}

// The database's models and studies come first, then examples, kinds and queries.
static Status describe_named(Work *work, Call *call, const char *name) {
    Suggestion suggestion = {.typed = name};
    Grid models = {0};
    Study *study = NULL;
    if (call->db.handle) {
        TRY(model_list(work, &call->db, &models));
        TRY(study_look_up(work, &call->db, name, &study));
    }
    for (int k = 0; k < models.row_count; k++) {
        Model model;
        suggestion_offer(&suggestion, grid_row(&models, k)->text);
        if (!name_equal(grid_row(&models, k)->text, name))
            continue;
        TRY(model_read(work, &call->db, name, &model));
        return describe_model(work, &call->db, &model);
    }
    if (study) {
        TRY(study_thaw(work, &call->db, study));
        return describe_model(work, &call->db, &study->model);
    }
    for (const EmbeddedFile *file = embedded_examples; file->name && !call->db.handle;
         suggestion_offer(&suggestion, file++->name))
        if (name_equal(file->name, name))
            return describe_example(work, call, file);
    for (const Kind *const *kind = call->edition->kinds; *kind; suggestion_offer(&suggestion, (*kind++)->name))
        if (name_equal((*kind)->name, name))
            return describe_kind(work, *kind);
    for (const EmbeddedFile *file = embedded_queries; file->name; suggestion_offer(&suggestion, file++->name))
        if (name_equal(file->name, name))
            return print_source(file);
    return FAIL(work, STATUS_INVALID, "there is no %s, kind or query '%s'%s",
                call->db.handle ? "model, study" : "file, example", name, suggestion_text(&suggestion));
}

static Status describe(Work *work, Call *call) {
    struct stat facts;
    const EmbeddedFile *example = NULL;
    const Kind *kind = NULL;
    if (call_option(call, "--source")) {
        TRY(embedded_find(work, embedded_examples, "example", call_option(call, "--source"), &example));
        return print_source(example);
    }
    if (call_option(call, "--kind")) {
        TRY(kind_named(work, call->edition, call_option(call, "--kind"), &kind));
        return describe_kind(work, kind);
    }
    bool has_file =
        call->word_count == 2 || (call->word_count == 1 && stat(call->words[0], &facts) == 0 && S_ISREG(facts.st_mode));
    if (has_file)
        TRY(call_open(work, call, ACCESS_READ));
    return call->word_count > has_file ? describe_named(work, call, call->words[has_file]) : list_all(work, call);
}

static const Option options[] = {
    {"--kind", 0, "KIND", "describe the kind, even if a model has its name", false},
    {"--source", 0, "EXAMPLE", "print the example's SQL, to start a model of your own from", false},
    {0},
};

const Command describe_command = {
    "describe",
    "[DB] [MODEL]",
    "List kinds, models and queries, or describe one",
    "For a model, an example or a study: its parameters, results and checks, with units and meanings.\n"
    "For a kind: its method and tables too. For a query: its keys and its SQL.",
    0,
    2,
    options,
    describe,
    false,
};
