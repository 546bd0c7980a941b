// Long series as blobs: one zlib stream of little-endian IEEE doubles, and nothing else.
#pragma once

#include "base/work.h"

Status series_pack(Work *work, const double *values, int count, const void **blob, size_t *size);
Status series_unpack(Work *work, const void *blob, size_t size, const double **values, int *count);
