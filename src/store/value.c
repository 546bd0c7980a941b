#include "store/value.h"

#include "base/text.h"
#include "formats/units.h"

#include <string.h>

int grid_column(const Grid *grid, const char *name) {
    for (int k = 0; k < grid->column_count; k++)
        if (name_equal(grid->columns[k], name))
            return k;
    return -1;
}

Value grid_cell(const Grid *grid, int row, const char *column) {
    int index = grid_column(grid, column);
    return index < 0 ? NULL_VALUE : grid_row(grid, row)[index];
}

Status value_text(Work *work, Value value, const char **text) {
    char digits[NUMBER_TEXT_SIZE];
    if (value.type == VALUE_INTEGER)
        return text_format(work, text, "%lld", (long long)value.integer);
    if (value.type == VALUE_NUMBER)
        return text_format(work, text, "%s", number_text(value.number, digits));
    *text = value.text;
    return STATUS_OK;
}

bool datum_equal(Datum a, Datum b) {
    if (a.text || b.text)
        return a.text && b.text && strcmp(a.text, b.text) == 0;
    return a.number == b.number || (isnan(a.number) && isnan(b.number));
}

Status grid_append(Work *work, Grid *grid, const Value *row) {
    size_t size = (size_t)grid->column_count * sizeof *row;
    grid->cells = work_grow(work, grid->cells, (size_t)grid->row_count, size);
    if (!grid->cells)
        return OUT_OF_MEMORY(work);
    memcpy(grid_row(grid, grid->row_count++), row, size);
    return STATUS_OK;
}
