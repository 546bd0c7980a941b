// Strings in the arena, and names.
#pragma once

#include "base/work.h"

// Text or bytes that grow. Zeroed, it is empty. A failed allocation is remembered, and reported by text_finish.
typedef struct Text {
    char *bytes; // ends with a NUL once anything has been added
    size_t length, capacity;
    bool failed;
} Text;

void text_add_bytes(Work *work, Text *text, const void *bytes, size_t length);
void text_add(Work *work, Text *text, const char *format, ...) __attribute__((format(printf, 3, 4)));
Status text_finish(Work *work, Text *text, const char **result);

Status text_format(Work *work, const char **result, const char *format, ...) __attribute__((format(printf, 3, 4)));
Status text_copy(Work *work, const char *start, size_t length, const char **result);

// A copy without the white space at both ends.
Status text_trim(Work *work, const char *start, size_t length, const char **result);

// Names are compared without ASCII case, as SQLite compares them. NULL equals nothing.
bool name_equal(const char *a, const char *b);
size_t name_hash(const char *name);

// Finds the name nearest to a mistyped one: offer it every candidate, then print suggestion_text.
typedef struct Suggestion {
    const char *typed, *best;
    int distance;
    char text[160];
} Suggestion;

void suggestion_offer(Suggestion *suggestion, const char *candidate);

// "; did you mean 'sag'?", or "" when nothing is near.
const char *suggestion_text(Suggestion *suggestion);
