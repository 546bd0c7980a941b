#include "formats/decode.h"

#include "base/limits.h"
#include "base/text.h"

#include <ctype.h>
#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

typedef struct Bytes {
    const unsigned char *start;
    size_t size;
} Bytes;

static int line_at(const char *text, size_t length) {
    int line = 1;
    for (size_t k = 0; k < length; k++)
        line += text[k] == '\n';
    return line;
}

static Status convert(Work *work, Bytes input, const char *encoding, Text *output) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return errno == ENOMEM ? OUT_OF_MEMORY(work) : FAIL(work, STATUS_INVALID, "unknown encoding '%s'", encoding);
    *output = (Text){0};
    text_add_bytes(work, output, "", 0);
    char *next = (char *)input.start, piece[4096];
    bool valid = true;
    while (input.size > 0 && valid) {
        char *end = piece;
        size_t room = sizeof piece;
        valid = iconv(converter, &next, &input.size, &end, &room) != (size_t)-1 || errno == E2BIG;
        text_add_bytes(work, output, piece, (size_t)(end - piece));
    }
    iconv_close(converter);
    if (output->failed)
        return OUT_OF_MEMORY(work);
    if (!valid)
        return FAIL(work, STATUS_INVALID, "line %d is not valid %s text; save the file as UTF-8, or give --encoding",
                    line_at(output->bytes, output->length), encoding);
    return STATUS_OK;
}

// The encoding that a byte-order mark declares, or that the zero bytes of UTF-16 betray.
static const char *marked_encoding(Bytes input) {
    static const struct {
        const char *mark, *encoding;
        size_t size;
    } marks[] = {{"\xEF\xBB\xBF", "UTF-8", 3},
                 {"\xFF\xFE\0\0", "UTF-32LE", 4},
                 {"\0\0\xFE\xFF", "UTF-32BE", 4},
                 {"\xFF\xFE", "UTF-16LE", 2},
                 {"\xFE\xFF", "UTF-16BE", 2}};
    for (int k = 0; k < COUNT_OF(marks); k++)
        if (input.size >= marks[k].size && memcmp(input.start, marks[k].mark, marks[k].size) == 0)
            return marks[k].encoding;
    size_t zeros[2] = {0, 0}, looked = input.size < 4096 ? input.size : 4096;
    for (size_t k = 0; k < looked; k++)
        zeros[k % 2] += input.start[k] == 0;
    if (zeros[1] > looked / 8 && zeros[1] > 4 * zeros[0])
        return "UTF-16LE";
    return zeros[0] > looked / 8 && zeros[0] > 4 * zeros[1] ? "UTF-16BE" : NULL;
}

typedef enum Language { WESTERN, UNCLEAR, JAPANESE } Language;

// For bytes that are valid as Shift-JIS. Common Japanese characters start with 0x81 to 0x9F, which Western text uses
// only for quotes and dashes, and follows with ASCII.
static Language guess_language(Bytes input) {
    Language language = WESTERN;
    const unsigned char *bytes = input.start;
    for (size_t k = 0; k + 1 < input.size; k++) {
        if (bytes[k] < 0x81 || (bytes[k] >= 0xA1 && bytes[k] <= 0xDF)) // one byte: ASCII, or half-width kana
            continue;
        if (bytes[k] <= 0x9F) {
            bool more_follows = k + 2 < input.size && bytes[k + 2] >= 0x81;
            if (bytes[k] <= 0x83 || bytes[k + 1] >= 0x80 || more_follows)
                return JAPANESE;
            if (k == 0 || !(isalpha(bytes[k - 1]) || bytes[k - 1] == ' ') || !isalpha(bytes[k + 1]))
                language = UNCLEAR;
        }
        k++;
    }
    return language;
}

// Western text never has four accented letters in a row; other scripts have little else.
static bool has_foreign_run(Bytes input) {
    size_t run = 0;
    for (size_t k = 0; k < input.size && run < 4; k++)
        run = input.start[k] > 0xA0 ? run + 1 : 0;
    return run == 4;
}

// UTF-8 with a damaged byte is still mostly UTF-8, which no other encoding is by chance.
static bool is_mostly_utf8(Bytes input) {
    size_t well_formed = 0, stray = 0;
    for (size_t k = 0; k < input.size; k++) {
        unsigned char lead = input.start[k];
        size_t needed = lead < 0xC2 || lead > 0xF4 ? 0 : lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1, found = 0;
        while (found < needed && k + found + 1 < input.size && (input.start[k + found + 1] & 0xC0) == 0x80)
            found++;
        well_formed += needed && found == needed;
        stray += lead >= 0x80 && (!needed || found < needed);
        k += found;
    }
    return well_formed > 2 * stray;
}

static Status convert_unmarked(Work *work, Bytes input, Text *output) {
    Status status = convert(work, input, "UTF-8", output);
    if (status != STATUS_INVALID || is_mostly_utf8(input))
        return status;
    Status as_japanese = convert(work, input, "CP932", output);
    Language language = as_japanese == STATUS_OK ? guess_language(input) : WESTERN;
    if (as_japanese == STATUS_SYSTEM || language == JAPANESE)
        return as_japanese;
    if (language == UNCLEAR || has_foreign_run(input))
        return FAIL(work, STATUS_INVALID,
                    "the text's encoding cannot be told; save it as UTF-8, or give --encoding, such as cp932 for "
                    "Shift-JIS or cp1252 for Western Windows");
    return convert(work, input, "CP1252", output);
}

Status decode_text(Work *work, const void *bytes, size_t size, const char *encoding, const char **text) {
    Bytes input = {bytes, size};
    if (size >= 4 && (memcmp(bytes, "PK\3\4", 4) == 0 || memcmp(bytes, "\xD0\xCF\x11\xE0", 4) == 0))
        return FAIL(work, STATUS_INVALID, "this is a workbook or a zip file, not text; save it as CSV");
    const char *marked = marked_encoding(input);
    Text output = {0};
    TRY(marked || encoding ? convert(work, input, marked ? marked : encoding, &output)
                           : convert_unmarked(work, input, &output));
    if (!output.bytes || strlen(output.bytes) != output.length)
        return FAIL(work, STATUS_INVALID, "this is not a text file: it holds zero bytes");
    char *to = output.bytes;
    for (const char *from = output.bytes; *from; from++) {
        if (strncmp(from, "\xEF\xBB\xBF", 3) == 0)
            from += 2;
        else if (*from == '\r' && from[1] != '\n' && from[1] != '\r')
            *to++ = '\n';
        else if (*from != '\r' && !(*from == '\x1A' && !from[1])) // DOS ends a file with Ctrl-Z
            *to++ = *from;
    }
    *to = '\0';
    *text = output.bytes;
    return STATUS_OK;
}

// The ASCII character that stands for a code point, '\0' for one that is dropped, or -1.
static int plain_character(unsigned code) {
    if (code >= 0xFF01 && code <= 0xFF5E)
        return (int)(code - 0xFF01 + '!');
    if (code == 0x2212 || (code >= 0x2010 && code <= 0x2013))
        return '-';
    if (code == 0xA0 || code == 0x3000 || code == 0x202F || (code >= 0x2000 && code <= 0x200A))
        return ' ';
    if (code == 0x2019)
        return '\'';
    return code == 0x200B ? '\0' : -1;
}

Status decode_plain(Work *work, const char *text, const char **plain) {
    char *to;
    NEW(work, to, strlen(text) + 1);
    *plain = to;
    for (const unsigned char *from = (const unsigned char *)text; *from;) {
        int size = 1, replacement = -1;
        if ((from[0] & 0xE0) == 0xC0 && from[1]) {
            size = 2;
            replacement = plain_character((from[0] & 0x1FU) << 6 | (from[1] & 0x3FU));
        } else if ((from[0] & 0xF0) == 0xE0 && from[1] && from[2]) {
            size = 3;
            replacement = plain_character((from[0] & 0x0FU) << 12 | (from[1] & 0x3FU) << 6 | (from[2] & 0x3FU));
        }
        if (replacement < 0)
            to = mempcpy(to, from, (size_t)size);
        else if (replacement > 0)
            *to++ = (char)replacement;
        from += size;
    }
    return STATUS_OK;
}

static Status read_all(Work *work, FILE *file, Text *bytes) {
    struct stat facts;
    bool too_large = fstat(fileno(file), &facts) == 0 && facts.st_size > LIMIT_FILE_BYTES;
    char piece[65536];
    for (size_t size; !too_large && !bytes->failed && (size = fread(piece, 1, sizeof piece, file)) > 0;) {
        text_add_bytes(work, bytes, piece, size);
        too_large = bytes->length > LIMIT_FILE_BYTES;
    }
    if (too_large)
        return FAIL(work, STATUS_INVALID, "the file is over the limit of %lld MB", LIMIT_FILE_BYTES >> 20);
    return ferror(file) ? FAIL(work, STATUS_INVALID, "cannot read the file: %s", strerror(errno)) : STATUS_OK;
}

Status decode_file(Work *work, const char *path, const char *encoding, const char **text) {
    FILE *file = fopen(path, "rb");
    if (!file)
        return errno == ENOMEM ? OUT_OF_MEMORY(work)
                               : FAIL(work, STATUS_INVALID, "cannot open the file: %s", strerror(errno));
    Text bytes = {0};
    Status status = read_all(work, file, &bytes);
    fclose(file);
    TRY(status);
    const char *start = NULL;
    TRY(text_finish(work, &bytes, &start));
    return decode_text(work, start, bytes.length, encoding, text);
}
