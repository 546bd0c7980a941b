// What the libFuzzer targets share. Each checks a property of its parser as well as that it survives.
#pragma once

#include "base/text.h"
#include "formats/decode.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

// Defined by each target.
void fuzz(Work *work, const uint8_t *bytes, size_t size);

static inline void require(bool holds) {
    if (!holds)
        abort();
}

// The input as a C string.
static inline const char *fuzz_text(Work *work, const uint8_t *bytes, size_t size) {
    const char *text = NULL;
    require(text_copy(work, (const char *)bytes, size, &text) == STATUS_OK);
    return text;
}
