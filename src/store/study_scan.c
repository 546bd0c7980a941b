#include "store/study_scan.h"

#include "store/sql.h"

Status scan_cases(Work *work, Database *db, const Study *study, const char *x, const char *y,
                  void (*visit)(void *context, const ScannedCase *scanned), void *context) {
    sqlite3_stmt *select;
    TRY(sql_prepare(work, db, &select, "SELECT \"%w\", \"%w\", ok, governing_check, utilisation FROM spandb_solved_%d",
                    x, y, study->id));
    for (;;) {
        bool found;
        Value cells[5];
        TRY(sql_next(work, db, select, &found));
        if (!found)
            break;
        for (int k = 0; k < COUNT_OF(cells); k++)
            TRY(sql_column(work, select, k, &cells[k]));
        visit(context, &(ScannedCase){value_datum(cells[0]), value_datum(cells[1]), cells[2].type == VALUE_NULL,
                                      cells[2].integer, cells[3].text, cells[4].number});
    }
    sqlite3_finalize(select);
    return STATUS_OK;
}

static Status scan_range(Work *work, Database *db, const Study *study, const char *column, const char *condition,
                         Grid *ends) {
    TRY(sql_select(work, db, ends, "SELECT min(\"%w\"), max(\"%w\") FROM spandb_solved_%d WHERE %s", column, column,
                   study->id, condition));
    ends->row_count = 2;
    ends->column_count = 1;
    return STATUS_OK;
}

Status scan_levels(Work *work, Database *db, const Study *study, const char *column, int most, Grid *levels,
                   bool *complete) {
    TRY(sql_select(
        work, db, levels,
        "SELECT * FROM (SELECT DISTINCT \"%w\" FROM spandb_solved_%d WHERE \"%w\" NOTNULL LIMIT %d) ORDER BY 1", column,
        study->id, column, most + 1));
    *complete = levels->row_count <= most;
    if (*complete)
        return STATUS_OK;
    return scan_range(work, db, study, column, "1", levels);
}

Status scan_passing_range(Work *work, Database *db, const Study *study, const char *column, Grid *ends) {
    return scan_range(work, db, study, column, "ok", ends);
}

// Through the named query, so that the report and `spandb query` cannot disagree.
Status scan_front(Work *work, Database *db, const Study *study, const char *const columns[2], const int signs[2],
                  Grid *front) {
    const EmbeddedFile *pareto = NULL;
    TRY(embedded_find(work, embedded_queries, "query", "pareto", &pareto));
    TRY(sql_run(work, db,
                "CREATE TEMP VIEW study AS SELECT case_id, ok, %d * \"%w\" AS key_x, %d * \"%w\" AS key_y FROM "
                "spandb_solved_%d",
                signs[0], columns[0], signs[1], columns[1], study->id));
    Grid found;
    TRY(sql_select(work, db, &found, "%s", pareto->text));
    *front = (Grid){.column_count = 3};
    for (int row = 0; row < found.row_count; row++)
        TRY(grid_append(work, front,
                        (Value[]){number_value(signs[0] * grid_cell(&found, row, "key_x").number),
                                  number_value(signs[1] * grid_cell(&found, row, "key_y").number),
                                  grid_cell(&found, row, "case_id")}));
    return STATUS_OK;
}

Status scan_best(Work *work, Database *db, const Study *study, const char *column, bool highest, int64_t *case_id) {
    return sql_integer(
        work, db, case_id,
        "SELECT case_id FROM spandb_solved_%d WHERE ok AND \"%w\" NOTNULL ORDER BY \"%w\" %s, case_id LIMIT 1",
        study->id, column, column, highest ? "DESC" : "");
}

Status scan_governing(Work *work, Database *db, const Study *study, Grid *counts) {
    return sql_select(
        work, db, counts,
        "SELECT governing_check AS \"check\", sum(ok) AS \"governs, and holds\", sum(NOT ok) AS \"governs, and fails\""
        " FROM spandb_solved_%d WHERE governing_check NOTNULL GROUP BY 1 ORDER BY count(*) DESC, 1",
        study->id);
}

Status scan_versions(Work *work, Database *db, const Study *study, Grid *versions) {
    return sql_select(work, db, versions,
                      "SELECT solver_version AS \"solved by spandb\", count(*) AS cases, datetime(min(solved_at), "
                      "'unixepoch') AS \"from (UTC)\","
                      " datetime(max(solved_at), 'unixepoch') AS \"to\" FROM spandb_solved_%d GROUP BY 1 ORDER BY 3",
                      study->id);
}
