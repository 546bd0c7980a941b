#include "formats/csv.h"
#include "formats/units.h"
#include "fuzz.h"

void fuzz(Work *work, const uint8_t *bytes, size_t size) {
    static const CsvName names[] = {{"sag", true}, {"self_weight", true}, {"x", true}, {"name", false}};
    const char *text = NULL, **cells = NULL;
    Csv csv;
    if (decode_text(work, bytes, size, NULL, &text) != STATUS_OK ||
        csv_open(work, text, names, COUNT_OF(names), 0, &csv) != STATUS_OK)
        return;
    while (csv_next(work, &csv, &cells) == STATUS_OK && cells) {
        for (int k = 0; k < csv.column_count; k++) {
            double value = 0;
            require(!cells[k] || (*cells[k] && csv.columns[k].name >= 0));
            if (cells[k] && quantity_parse(work, cells[k], "m", &value) == STATUS_OK)
                require(isfinite(value));
        }
    }
}
