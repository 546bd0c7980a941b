#include "base/text.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

static bool reserve(Work *work, Text *text, size_t more) {
    if (text->failed)
        return false;
    if (text->bytes && text->length + more < text->capacity)
        return true;
    size_t capacity = 2 * text->capacity + more + 32;
    char *bytes = arena_alloc(&work->arena, capacity, 1);
    text->failed = !bytes;
    if (!bytes)
        return false;
    if (text->bytes)
        memcpy(bytes, text->bytes, text->length);
    text->bytes = bytes;
    text->capacity = capacity;
    return true;
}

void text_add_bytes(Work *work, Text *text, const void *bytes, size_t length) {
    if (!reserve(work, text, length))
        return;
    if (length)
        memcpy(text->bytes + text->length, bytes, length);
    text->length += length;
    text->bytes[text->length] = '\0';
}

__attribute__((format(printf, 3, 0))) static void add_formatted(Work *work, Text *text, const char *format,
                                                                va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(NULL, 0, format, arguments);
    if (length >= 0 && reserve(work, text, (size_t)length))
        text->length += (size_t)vsnprintf(text->bytes + text->length, (size_t)length + 1, format, again);
    else
        text->failed = true;
    va_end(again);
}

void text_add(Work *work, Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_formatted(work, text, format, arguments);
    va_end(arguments);
}

Status text_finish(Work *work, Text *text, const char **result) {
    if (text->failed)
        return OUT_OF_MEMORY(work);
    *result = text->bytes ? text->bytes : "";
    return STATUS_OK;
}

Status text_format(Work *work, const char **result, const char *format, ...) {
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    add_formatted(work, &text, format, arguments);
    va_end(arguments);
    return text_finish(work, &text, result);
}

Status text_copy(Work *work, const char *start, size_t length, const char **result) {
    char *copy;
    NEW(work, copy, length + 1);
    *result = length ? memcpy(copy, start, length) : copy;
    return STATUS_OK;
}

Status text_trim(Work *work, const char *start, size_t length, const char **result) {
    for (; length > 0 && isspace((unsigned char)*start); length--)
        start++;
    while (length > 0 && isspace((unsigned char)start[length - 1]))
        length--;
    return text_copy(work, start, length, result);
}

bool name_equal(const char *a, const char *b) {
    return a && b && strcasecmp(a, b) == 0;
}

// FNV-1a. Setting bit 5 folds the case of letters.
size_t name_hash(const char *name) {
    size_t hash = 2166136261U;
    for (; *name; name++)
        hash = (hash ^ ((unsigned char)*name | 0x20U)) * 16777619U;
    return hash ^ (hash >> 15);
}

enum { LONGEST_COMPARED = 64 };

static int smaller(int a, int b) {
    return a < b ? a : b;
}

// Insertions, deletions, changes and swaps of neighbours that turn one name into the other.
static int edit_distance(const char *a, const char *b) {
    int rows = (int)strnlen(a, LONGEST_COMPARED), columns = (int)strnlen(b, LONGEST_COMPARED);
    int cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1] = {{0}};
    for (int i = 0; i <= rows; i++) {
        for (int j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            int change = strncasecmp(a + i - 1, b + j - 1, 1) != 0;
            cost[i][j] = smaller(smaller(cost[i - 1][j], cost[i][j - 1]) + 1, cost[i - 1][j - 1] + change);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = smaller(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[rows][columns];
}

void suggestion_offer(Suggestion *suggestion, const char *candidate) {
    if (!candidate)
        return;
    int distance = edit_distance(suggestion->typed, candidate), length = (int)strlen(suggestion->typed);
    bool near = distance <= 1 + length / 3 || (length >= 3 && strcasestr(candidate, suggestion->typed));
    if (near && (!suggestion->best || distance < suggestion->distance)) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}

const char *suggestion_text(Suggestion *suggestion) {
    if (!suggestion->best)
        return "";
    snprintf(suggestion->text, sizeof suggestion->text, "; did you mean '%s'?", suggestion->best);
    return suggestion->text;
}
