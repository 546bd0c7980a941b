#include "study/difference.h"

#include "formats/series.h"
#include "store/dictionary.h"

#include <string.h>

static bool values_agree(Datum stored, Datum fresh, double tolerance, double floor) {
    return datum_equal(stored, fresh) ||
           (tolerance > 0 &&
            fabs(stored.number - fresh.number) <= floor + tolerance * fmax(fabs(stored.number), fabs(fresh.number)));
}

Status outcome_difference(Work *work, const Model *model, const Outcome *stored, const Outcome *fresh, double tolerance,
                          const char **difference) {
    *difference = NULL;
    if (!stored->message != !fresh->message)
        return text_format(work, difference,
                           stored->message ? "it failed (%s), and is now solved" : "it was solved, and now fails: %s",
                           stored->message ? stored->message : fresh->message);
    for (int k = 0; k < model->column_count && !stored->message; k++) {
        if (values_agree(stored->values[k], fresh->values[k], tolerance, SAME_ANSWER_FLOOR))
            continue;
        const char *before = NULL, *now = NULL;
        TRY(value_text(work, datum_value(stored->values[k]), &before));
        TRY(value_text(work, datum_value(fresh->values[k]), &now));
        return text_format(work, difference, "%s is stored as %s, and is now %s", model->columns[k].name,
                           before ? before : "NULL", now ? now : "NULL");
    }
    if (stored->ok != fresh->ok)
        return text_format(work, difference, "ok is stored as %d, and is now %d", stored->ok, fresh->ok);
    return STATUS_OK;
}

static double largest_of_unit(const Table *table, const Grid *rows, const char *unit) {
    double largest = 0;
    for (int field = 0; field < table->field_count; field++)
        for (int row = 0; row < rows->row_count && strcmp(table->fields[field].unit, unit) == 0; row++)
            largest = fmax(largest, fabs(grid_row(rows, row)[field].number));
    return largest;
}

static Status series_agree(Work *work, Value stored, Value fresh, double tolerance, bool *same) {
    const double *before = NULL, *now = NULL;
    int count = 0, count_now = 0;
    TRY(series_unpack(work, stored.text, stored.size, &before, &count));
    TRY(series_unpack(work, fresh.text, fresh.size, &now, &count_now));
    double largest = 0;
    for (int k = 0; k < count; k++)
        largest = fmax(largest, fabs(before[k]));
    *same = count == count_now;
    for (int k = 0; k < count && *same; k++)
        *same = values_agree((Datum){before[k], NULL}, (Datum){now[k], NULL}, tolerance,
                             SAME_ANSWER_FLOOR + tolerance * largest);
    return STATUS_OK;
}

static Status table_difference(Work *work, const Table *table, const Grid *stored, const Grid *fresh, double tolerance,
                               const char **difference) {
    if (stored->row_count != fresh->row_count)
        return text_format(work, difference, "%s has %d rows, and now gets %d", table->name, stored->row_count,
                           fresh->row_count);
    for (int field = 0; field < table->field_count; field++) {
        const Field *described = &table->fields[field];
        double floor =
            SAME_ANSWER_FLOOR + (*described->unit ? tolerance * largest_of_unit(table, stored, described->unit) : 0);
        for (int row = 0; row < stored->row_count; row++) {
            Value before = grid_row(stored, row)[field], now = grid_row(fresh, row)[field];
            bool same = false;
            if (before.type == VALUE_BLOB && now.type == VALUE_BLOB)
                TRY(series_agree(work, before, now, tolerance, &same));
            else
                same = values_agree(value_datum(before), value_datum(now), tolerance, floor);
            if (!same)
                return text_format(work, difference, "%s differs in row %d of its %s", described->name, row + 1,
                                   table->name);
        }
    }
    return STATUS_OK;
}

Status tables_difference(Work *work, const Kind *kind, const Grid *stored, const Grid *fresh, double tolerance,
                         const char **difference) {
    *difference = NULL;
    for (int k = 0; k < kind_output_count(kind) && !*difference; k++)
        TRY(table_difference(work, kind_output(kind, k), &stored[k], &fresh[k], tolerance, difference));
    return STATUS_OK;
}
