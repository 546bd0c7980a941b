#include "base/work.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

// A message that was cut short must not end inside a UTF-8 character.
static void keep_message(Work *work, char *text) {
    size_t length = strlen(text);
    if (length >= MESSAGE_SIZE) {
        length = MESSAGE_SIZE - 4;
        while (length > 0 && (text[length] & 0xC0) == 0x80)
            length--;
        memcpy(text + length, "...", 4);
        length += 3;
    }
    memcpy(work->message, text, length + 1);
}

void work_say(Work *work, const char *format, ...) {
    char text[2 * MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    keep_message(work, text);
}

void work_prefix(Work *work, Status status, const char *format, ...) {
    if (status == STATUS_OK)
        return;
    char context[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(context, sizeof context, format, arguments);
    va_end(arguments);
    work_say(work, "%s: %s", context, work->message);
}

// The capacity is the next power of two, at least 8, so the count alone tells when the array is full.
void *work_grow(Work *work, void *items, size_t count, size_t size) {
    if (items && (count < 8 || (count & (count - 1)) != 0))
        return items;
    void *grown = arena_alloc(&work->arena, count < 8 ? 8 : 2 * count, size);
    if (grown && items)
        memcpy(grown, items, count * size);
    return grown;
}
