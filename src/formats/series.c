#include "formats/series.h"

#include "base/limits.h"
#include "base/text.h"

#define ZLIB_CONST
#include <zlib.h>

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "blobs are written as the doubles lie in memory");

static Status too_long(Work *work) {
    return FAIL(work, STATUS_INVALID, "a series is over the limit of %d values", LIMIT_SERIES_VALUES);
}

Status series_pack(Work *work, const double *values, int count, const void **blob, size_t *size) {
    if (count > LIMIT_SERIES_VALUES)
        return too_long(work);
    uLong raw_size = (uLong)count * sizeof *values;
    uLongf packed_size = compressBound(raw_size);
    Bytef *packed;
    NEW(work, packed, packed_size);
    if (compress2(packed, &packed_size, (const Bytef *)values, raw_size, Z_BEST_SPEED) != Z_OK)
        return OUT_OF_MEMORY(work);
    *blob = packed;
    *size = packed_size;
    return STATUS_OK;
}

// Measures the stream without keeping it, so that one which inflates without end costs no memory.
static Status measure(Work *work, const void *blob, size_t size, uLong *raw_size) {
    z_stream stream = {.next_in = blob, .avail_in = (uInt)size};
    int code = inflateInit(&stream);
    while (code == Z_OK && stream.total_out <= LIMIT_SERIES_VALUES * sizeof(double)) {
        Bytef piece[32768];
        stream.next_out = piece;
        stream.avail_out = sizeof piece;
        code = inflate(&stream, Z_NO_FLUSH);
    }
    *raw_size = stream.total_out;
    bool whole = code == Z_STREAM_END && stream.avail_in == 0 && *raw_size % sizeof(double) == 0;
    inflateEnd(&stream);
    if (code == Z_MEM_ERROR)
        return OUT_OF_MEMORY(work);
    if (*raw_size > LIMIT_SERIES_VALUES * sizeof(double))
        return too_long(work);
    return whole ? STATUS_OK : FAIL(work, STATUS_INVALID, "the blob is damaged: it is not a whole zlib series");
}

Status series_unpack(Work *work, const void *blob, size_t size, const double **values, int *count) {
    uLong raw_size = 0;
    TRY(measure(work, blob, size, &raw_size));
    double *raw;
    NEW(work, raw, raw_size / sizeof *raw + 1);
    if (uncompress((Bytef *)raw, &raw_size, blob, size) != Z_OK)
        return OUT_OF_MEMORY(work);
    *values = raw;
    *count = (int)(raw_size / sizeof *raw);
    return STATUS_OK;
}
