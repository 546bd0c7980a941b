// The one decoder behind every reader of text files.
#pragma once

#include "base/work.h"

// Turns a file's bytes into UTF-8 with "\n" line ends and no byte-order mark. `encoding` is an iconv name, or NULL to
// tell UTF-8, UTF-16, Shift-JIS and Windows-1252 apart by the bytes.
Status decode_text(Work *work, const void *bytes, size_t size, const char *encoding, const char **text);

// A copy with full-width ASCII, Unicode minus signs and unusual spaces made plain. For numbers, units and headers.
Status decode_plain(Work *work, const char *text, const char **plain);

// Reads and decodes a whole file.
Status decode_file(Work *work, const char *path, const char *encoding, const char **text);
