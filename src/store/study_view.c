// The SQL objects of one study. They use nothing but SQLite's own functions, so any client can read and queue cases.
#include "store/study.h"

#include "formats/units.h"
#include "store/sql.h"

static const char *type_of(const Column *column) {
    return column->is_text ? "TEXT" : "REAL";
}

static void add_constant(Work *work, Text *sql, Datum constant) {
    char digits[NUMBER_TEXT_SIZE];
    if (isnan(constant.number))
        sql_add(work, sql, "%Q", constant.text);
    else
        sql_add(work, sql, "%s", number_text(constant.number, digits));
}

static void add_key_part(Work *work, Text *sql, const Column *column, bool first) {
    sql_add(work, sql, "%sifnull(\"%w\", '')", first ? "" : ", ", column->name);
}

// A value equal to the model's is stored as NULL, so one case has one spelling, and a unique index finds its twin.
static void add_given_table(Work *work, Text *sql, const Study *study, const int *swept, int swept_count) {
    const Model *model = &study->model;
    sql_add(work, sql,
            "CREATE TABLE spandb_given_%d ( -- What each case sets; NULL takes the model's value.\n    case_id INTEGER "
            "PRIMARY KEY",
            study->id);
    for (int k = 0; k < model->parameter_count; k++)
        sql_add(work, sql, ",\n    \"%w\" %s", model->columns[k].name, type_of(&model->columns[k]));
    sql_add(work, sql, "\n);\nCREATE UNIQUE INDEX spandb_once_%d ON spandb_given_%d (%s", study->id, study->id,
            model->parameter_count ? "" : "case_id * 0");
    for (int k = 0; k < swept_count; k++)
        add_key_part(work, sql, &model->columns[swept[k]], k == 0);
    for (int k = 0, listed = swept_count; k < model->parameter_count; k++) {
        int place = 0;
        while (place < swept_count && swept[place] != k)
            place++;
        if (place == swept_count)
            add_key_part(work, sql, &model->columns[k], listed++ == 0);
    }
    sql_add(work, sql, ");\n");
}

static void add_solved_table(Work *work, Text *sql, const Study *study) {
    sql_add(work, sql,
            "CREATE TABLE spandb_solved_%d ( -- Each case that is done or failed; spandb_columns has the units.\n"
            "    case_id INTEGER PRIMARY KEY,\n    status TEXT,\n    message TEXT,\n    ok INTEGER",
            study->id);
    for (int k = 0; k < study->model.column_count; k++)
        sql_add(work, sql, ",\n    \"%w\" %s", study->model.columns[k].name, type_of(&study->model.columns[k]));
    sql_add(work, sql,
            ",\n    governing_check TEXT,\n    utilisation REAL,\n    input_hash BLOB,\n    solver_version TEXT,\n    "
            "solved_at INTEGER -- Unix time\n);\n"
            "CREATE INDEX spandb_failed_%d ON spandb_solved_%d (case_id) WHERE message IS NOT NULL;\n",
            study->id, study->id);
}

// The solved cases, then those in the queue: a finished study is read as one plain table.
static void add_view(Work *work, Text *sql, const Study *study) {
    const Model *model = &study->model;
    sql_add(work, sql, "CREATE VIEW \"%w\" AS\nSELECT case_id, status, message, ok", study->name);
    for (int k = 0; k < model->column_count; k++)
        sql_add(work, sql, ", \"%w\"", model->columns[k].name);
    sql_add(work, sql,
            ", governing_check, utilisation, CAST(lower(hex(input_hash)) AS TEXT) AS input_hash, solver_version, "
            "CAST(datetime(solved_at, 'unixepoch') AS TEXT) AS solved_at\n"
            "FROM spandb_solved_%d\nUNION ALL\nSELECT g.case_id, CAST(CASE q.runner WHEN 0 THEN 'pending' ELSE "
            "'running' END AS TEXT), CAST(NULL AS TEXT), CAST(NULL AS INTEGER)",
            study->id);
    for (int k = 0; k < model->column_count; k++) {
        if (k < model->parameter_count) {
            sql_add(work, sql, ", CAST(ifnull(g.\"%w\", ", model->columns[k].name);
            add_constant(work, sql, model->columns[k].constant);
        }
        sql_add(work, sql, k < model->parameter_count ? ") AS %s)" : ", CAST(NULL AS %s)", type_of(&model->columns[k]));
    }
    sql_add(work, sql,
            ", CAST(NULL AS TEXT), CAST(NULL AS REAL), CAST(NULL AS TEXT), CAST(NULL AS TEXT), CAST(NULL AS TEXT)\n"
            "FROM spandb_queue AS q CROSS JOIN spandb_given_%d AS g\nWHERE q.study_id = %d AND g.case_id BETWEEN "
            "q.first_case AND q.last_case;\n",
            study->id, study->id);
}

static void add_refusals(Work *work, Text *sql, const Model *model) {
    sql_add(work, sql,
            "SELECT RAISE(ABORT, 'a new case takes values for parameters only') WHERE NEW.case_id NOTNULL OR "
            "NEW.status NOTNULL OR NEW.message NOTNULL"
            " OR NEW.ok NOTNULL OR NEW.governing_check NOTNULL OR NEW.utilisation NOTNULL OR NEW.input_hash NOTNULL OR "
            "NEW.solver_version NOTNULL OR NEW.solved_at NOTNULL");
    for (int k = model->parameter_count; k < model->column_count; k++)
        sql_add(work, sql, " OR NEW.\"%w\" NOTNULL", model->columns[k].name);
    sql_add(work, sql, ";\nSELECT CASE WHEN 0 THEN 0");
    // Comparing with the CAST turns a text into a number only if the whole of it is one.
    for (const Column *column = model->columns; column < model->columns + model->parameter_count; column++)
        if (!column->is_text)
            sql_add(work, sql,
                    "\n    WHEN CAST(NEW.\"%w\" AS REAL) <> NEW.\"%w\" OR abs(NEW.\"%w\") > 1e308 THEN RAISE(ABORT, "
                    "'%q takes a plain number%s%q')",
                    column->name, column->name, column->name, column->name, *column->unit ? ", in " : "", column->unit);
    sql_add(work, sql, " END;\n");
}

static void add_given_value(Work *work, Text *sql, const Column *column) {
    sql_add(work, sql,
            column->is_text ? "nullif(nullif(CAST(NEW.\"%w\" AS TEXT), ''), " : "nullif(CAST(NEW.\"%w\" AS REAL), ",
            column->name);
    add_constant(work, sql, column->constant);
    sql_add(work, sql, ")");
}

// The twin is looked for first: a conflict clause here would be overridden by the caller's INSERT OR REPLACE.
static void add_trigger(Work *work, Text *sql, const Study *study) {
    const Model *model = &study->model;
    int id = study->id;
    sql_add(work, sql, "CREATE TRIGGER spandb_queue_%d INSTEAD OF INSERT ON \"%w\" BEGIN\n", id, study->name);
    add_refusals(work, sql, model);
    sql_add(work, sql, "SELECT RAISE(IGNORE) FROM spandb_given_%d WHERE 1", id);
    for (int k = 0; k < model->parameter_count; k++) {
        sql_add(work, sql, "\n    AND ifnull(\"%w\", '') = ifnull(", model->columns[k].name);
        add_given_value(work, sql, &model->columns[k]);
        sql_add(work, sql, ", '')");
    }
    sql_add(work, sql, ";\nINSERT INTO spandb_given_%d VALUES ((SELECT next_case FROM spandb_file)", id);
    for (int k = 0; k < model->parameter_count; k++) {
        sql_add(work, sql, ",\n    ");
        add_given_value(work, sql, &model->columns[k]);
    }
    sql_add(work, sql,
            ");\nUPDATE spandb_columns SET swept = 1 WHERE study_id = %d AND NOT swept AND (SELECT CASE "
            "spandb_columns.position WHEN -1 THEN 0",
            id);
    for (int k = 0; k < model->parameter_count; k++)
        sql_add(work, sql, " WHEN %d THEN g.\"%w\"", k, model->columns[k].name);
    sql_add(work, sql,
            " END\n    FROM spandb_given_%d AS g WHERE g.case_id = (SELECT next_case FROM spandb_file)) NOTNULL", id);
    sql_add(work, sql,
            ";\nUPDATE spandb_queue SET last_case = last_case + 1 WHERE first_case = (SELECT max(first_case) FROM "
            "spandb_queue)\n"
            "    AND study_id = %d AND runner = 0 AND last_case + 1 = (SELECT next_case FROM spandb_file);\n"
            "INSERT INTO spandb_queue SELECT next_case, next_case, %d, 0 FROM spandb_file WHERE changes() = 0;\n"
            "UPDATE spandb_file SET next_case = next_case + 1;\n"
            "UPDATE spandb_studies SET cases = cases + 1 WHERE study_id = %d;\nEND;\n",
            id, id, id);
}

Status study_create_tables(Work *work, Database *db, const Study *study, const int *swept, int swept_count) {
    Text sql = {0};
    add_given_table(work, &sql, study, swept, swept_count);
    add_solved_table(work, &sql, study);
    add_view(work, &sql, study);
    add_trigger(work, &sql, study);
    const char *text = NULL;
    TRY(text_finish(work, &sql, &text));
    return sql_run(work, db, "%s", text);
}
