#include "support/frame_rows.h"

#include <stdio.h>

static void write_statement(FILE *script, const char *start, const char *end, int number) {
    int table = (int)strcspn(start, " (");
    if (start[table] == '(') {
        const char *values = strchr(start, ')') + 1;
        fprintf(script, "INSERT INTO %.*s(model, %.*s SELECT 'm', * FROM (VALUES %.*s);\n", table, start,
                (int)(values - start) - table - 1, start + table + 1, (int)(end - values), values);
        return;
    }
    fprintf(script, "INSERT INTO generators(model, name, target, query) VALUES ('m', 'g%d', '%.*s', '", number, table,
            start);
    for (const char *letter = strstr(start, "<-") + 2; letter < end; letter++)
        fprintf(script, *letter == '\'' ? "%c'" : "%c", *letter);
    fputs("');\n", script);
}

void load_frame(const char *rows) {
    static char text[1 << 16];
    FILE *script = fmemopen(text, sizeof text, "w");
    if (!script)
        stop_test("cannot write the script");
    fputs("INSERT INTO models(name, kind) VALUES ('m', 'frame');\n", script);
    for (int number = 0; strchr(rows, ';'); number++) {
        write_statement(script, rows + strspn(rows, " "), strchr(rows, ';'), number);
        rows = strchr(rows, ';') + 1;
    }
    fclose(script);
    remove("t.db");
    remove("t.db-wal");
    remove("t.db-shm");
    load_model(text);
}

void solve_frame(const char *rows) {
    load_frame(rows);
    solve_study("m", "s", "");
}

const char *frame_failure(const char *rows) {
    load_frame(rows);
    return failure_of("m", "s", "");
}

static double value_of(const char *table, const char *key, const char *when, const char *name, const char *along,
                       double at, const char *column) {
    return sql_number(
        "SELECT %s FROM %s_results WHERE coalesce(load_case, stage) = '%s' AND %s = '%s' AND abs(%s - %.17g) < 1e-6 "
        "ORDER BY case_id DESC",
        column, table, when, key, name, along, at);
}

double node_value(const char *when, const char *node, const char *column) {
    return value_of("node", "node", when, node, "0", 0, column);
}

double reaction_value(const char *when, const char *support, const char *column) {
    return value_of("reaction", "support", when, support, "0", 0, column);
}

double force_value(const char *when, const char *element, double position, const char *column) {
    return value_of("element", "element", when, element, "position", position, column);
}

double stress_value(const char *when, const char *element, double position, const char *column) {
    return value_of("stress", "element", when, element, "position", position, column);
}

double tendon_value(const char *when, const char *tendon, double distance, const char *column) {
    return value_of("tendon", "tendon", when, tendon, "distance", distance, column);
}
