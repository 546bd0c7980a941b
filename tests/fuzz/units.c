#include "formats/units.h"
#include "fuzz.h"

void fuzz(Work *work, const uint8_t *bytes, size_t size) {
    const char *text = fuzz_text(work, bytes, size);
    double value = 0, again = 0;
    char digits[NUMBER_TEXT_SIZE], base[UNIT_TEXT_SIZE];
    Unit unit;
    if (quantity_parse(work, text, "kN/m2", &value) == STATUS_OK)
        require(number_scan(number_text(value, digits), &again) && again == value);
    if (unit_parse(work, text, &unit) == STATUS_OK) {
        require(unit.factor > 0 && isfinite(unit.factor));
        require(unit_factor(work, text, unit_base_text(&unit, base), &value) == STATUS_OK && value == unit.factor);
    }
}
