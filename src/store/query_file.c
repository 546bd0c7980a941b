#include "store/query_file.h"

#include "base/text.h"

#include <string.h>

// "study (study) what it is" or "limit (value = 10) what it is". A default may hold brackets of its own.
static Status parse_key(Work *work, const char *line, QueryKey *key) {
    static const char *const types[] = {"value", "study", "case", "column"};
    const char *open = strchr(line, '('), *close = open, *type = NULL;
    for (int depth = 1; close && *close && depth > 0; depth += (*close == '(') - (*close == ')'))
        close++;
    if (!close || !*close)
        return FAIL(work, STATUS_INVALID, "'key: %s' is not NAME (TYPE) MEANING", line);
    size_t type_length = strcspn(open + 1, "=)");
    *key = (QueryKey){0};
    TRY(text_trim(work, line, (size_t)(open - line), &key->name));
    TRY(text_trim(work, open + 1, type_length, &type));
    TRY(text_trim(work, close + 1, strlen(close + 1), &key->meaning));
    if (open[1 + type_length] == '=')
        TRY(text_trim(work, open + 2 + type_length, (size_t)(close - open - 2) - type_length, &key->fallback));
    for (; (int)key->type < COUNT_OF(types); key->type++)
        if (name_equal(types[key->type], type))
            return STATUS_OK;
    return FAIL(work, STATUS_INVALID, "key '%s': its type is value, study, case or column", key->name);
}

static const char *after(const char *line, const char *word) {
    return strncmp(line, word, strlen(word)) == 0 ? line + strlen(word) : NULL;
}

Status query_file_parse(Work *work, const char *text, QueryFile *file) {
    *file = (QueryFile){0};
    for (size_t length; after(text, "--"); text += length + (text[length] == '\n')) {
        const char *line = NULL;
        length = strcspn(text, "\n");
        TRY(text_trim(work, text + 2, length - 2, &line));
        const char *key_text = after(line, "key: "), *unit_text = after(line, "unit: ");
        if (key_text) {
            QueryKey key;
            TRY(parse_key(work, key_text, &key));
            PUSH(work, file->keys, file->key_count, key);
        } else if (unit_text) {
            size_t name_length = strcspn(unit_text, " ");
            QueryUnit unit = {.unit = unit_text + name_length + (unit_text[name_length] == ' ')};
            TRY(text_copy(work, unit_text, name_length, &unit.column));
            PUSH(work, file->units, file->unit_count, unit);
        } else if (after(line, "show: ")) {
            file->shown = after(line, "show: ");
        } else if (after(line, "empty: ")) {
            file->when_empty = after(line, "empty: ");
        } else if (!file->summary) {
            file->summary = line;
        }
    }
    return STATUS_OK;
}
