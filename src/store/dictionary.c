#include "store/dictionary.h"

#include "store/sql.h"

static const Field check_fields[] = {
    TEXT_FIELD(CheckRow, name, "The check"),
    TEXT_FIELD(CheckRow, place, "The load case, stage or member", .optional = true),
    NUMBER_FIELD(CheckRow, value, "", "What is checked", .optional = true),
    TEXT_FIELD(CheckRow, relation, "How the value must stand to the bound", .optional = true),
    NUMBER_FIELD(CheckRow, bound, "", "The limit", .optional = true),
    TEXT_FIELD(CheckRow, unit, "Of the value and the bound", .optional = true),
    NUMBER_FIELD(CheckRow, utilisation, "", "1 at the limit, more when the check fails"),
    INTEGER_FIELD(CheckRow, ok, "1 when the check holds"),
};
const Table check_table = TABLE("check_results", CheckRow, check_fields, "Each check at each place where it applies");

static int count_tables(const Table *const *tables) {
    int count = 0;
    while (tables && tables[count])
        count++;
    return count;
}

int kind_input_count(const Kind *kind) {
    return count_tables(kind->inputs);
}

int kind_output_count(const Kind *kind) {
    return count_tables(kind->outputs) + 1;
}

const Table *kind_output(const Kind *kind, int index) {
    int own = count_tables(kind->outputs);
    return index < own ? kind->outputs[index] : index == own ? &check_table : NULL;
}

const Field *table_field(const Table *table, const char *name) {
    for (int k = 0; table && k < table->field_count; k++)
        if (name_equal(table->fields[k].name, name))
            return &table->fields[k];
    return NULL;
}

static const Table *table_named(const Table *const *tables, const char *name) {
    for (; tables && *tables; tables++)
        if (name_equal((*tables)->name, name))
            return *tables;
    return NULL;
}

const Table *kind_input_named(const Kind *kind, const char *name) {
    return table_named(kind->inputs, name);
}

Status kind_named(Work *work, const Edition *edition, const char *name, const Kind **kind) {
    Suggestion suggestion = {.typed = name};
    for (const Kind *const *known = edition->kinds; *known; known++) {
        *kind = *known;
        if (name_equal((*known)->name, name))
            return STATUS_OK;
        suggestion_offer(&suggestion, (*known)->name);
    }
    return FAIL(work, STATUS_INVALID, "unknown kind '%s'%s", name, suggestion_text(&suggestion));
}

bool is_model_table(const Edition *edition, const char *name) {
    static const char *const common[] = {"parameters", "generators", "results", "checks"};
    for (int k = 0; k < COUNT_OF(common); k++)
        if (name_equal(common[k], name))
            return true;
    for (const Kind *const *kind = edition->kinds; *kind; kind++)
        if (kind_input_named(*kind, name))
            return true;
    return false;
}

bool is_result_table(const Edition *edition, const char *name) {
    for (const Kind *const *kind = edition->kinds; *kind; kind++)
        if (table_named((*kind)->outputs, name))
            return true;
    return name_equal(check_table.name, name);
}

static Status write_entry(Work *work, Database *db, sqlite3_stmt *insert, const char *const texts[5]) {
    for (int k = 0; k < 5; k++)
        sql_bind_datum(insert, k + 1, (Datum){NAN, texts[k]});
    return sql_step(work, db, insert);
}

static Status write_table(Work *work, Database *db, sqlite3_stmt *insert, const Kind *kind, const Table *table) {
    TRY(write_entry(work, db, insert, (const char *[]){kind->name, table->name, "", NULL, table->meaning}));
    for (const Field *field = table->fields; field < table->fields + table->field_count; field++)
        TRY(write_entry(work, db, insert,
                        (const char *[]){kind->name, table->name, field->name, field->unit, field->meaning}));
    return STATUS_OK;
}

Status dictionary_write(Work *work, Database *db) {
    sqlite3_stmt *insert;
    TRY(sql_prepare(work, db, &insert, "INSERT OR REPLACE INTO spandb_dictionary VALUES (?, ?, ?, ?, ?)"));
    for (const Kind *const *known = db->edition->kinds; *known; known++) {
        const Kind *kind = *known;
        TRY(write_entry(work, db, insert, (const char *[]){kind->name, "", "", NULL, kind->method}));
        for (int k = 0; k < kind_input_count(kind); k++)
            TRY(write_table(work, db, insert, kind, kind->inputs[k]));
        for (int k = 0; k < kind_output_count(kind); k++)
            TRY(write_table(work, db, insert, kind, kind_output(kind, k)));
    }
    sqlite3_finalize(insert);
    return STATUS_OK;
}
