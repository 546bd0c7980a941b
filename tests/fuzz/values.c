#include "formats/values.h"
#include "fuzz.h"

void fuzz(Work *work, const uint8_t *bytes, size_t size) {
    const char *text = fuzz_text(work, bytes, size);
    Values values;
    if (values_parse(work, text, NULL, &values) == STATUS_OK)
        require(*values.texts[values.count - 1]);
    if (values_parse(work, text, "m", &values) != STATUS_OK || values.is_interval || values.count > 100000000)
        return;
    require(values.count >= 1);
    for (int part = 0; part <= 8; part++) {
        int64_t index = part * (values.count - 1) / 8;
        require(isfinite(values_at(&values, index)));
        if (values.run_count == 1 && index > 0)
            require((values_at(&values, index) > values_at(&values, index - 1)) == (values.runs->step > 0));
    }
}
