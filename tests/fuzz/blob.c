#include "formats/series.h"
#include "fuzz.h"

// The input as a blob; and as values, which must come back, and must not when a byte is lost.
void fuzz(Work *work, const uint8_t *bytes, size_t size) {
    const double *values = NULL;
    int count = 0;
    if (series_unpack(work, bytes, size, &values, &count) == STATUS_OK)
        require(count >= 0 && values);
    const void *blob = NULL, *aligned = fuzz_text(work, bytes, size);
    size_t blob_size = 0;
    require(series_pack(work, aligned, (int)(size / sizeof(double)), &blob, &blob_size) == STATUS_OK);
    require(series_unpack(work, blob, blob_size, &values, &count) == STATUS_OK);
    require((size_t)count == size / sizeof(double) &&
            memcmp((const void *)values, aligned, (size_t)count * sizeof(double)) == 0);
    require(series_unpack(work, blob, blob_size - 1, &values, &count) == STATUS_INVALID);
}
