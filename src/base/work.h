// What every function that can fail or allocate is handed: an arena, and a place for the reason.
#pragma once

#include "base/arena.h"

#include <stdbool.h>
#include <stddef.h>

typedef enum Status {
    STATUS_OK,
    STATUS_INVALID,     // the input is wrong
    STATUS_UNSOLVED,    // the input is well formed but has no answer: a mechanism, no convergence
    STATUS_SYSTEM,      // the disk or the memory failed
    STATUS_INTERRUPTED, // the user stopped it
} Status;

enum { MESSAGE_SIZE = 768 };

// A zeroed Work is ready. Release it with arena_free(&work.arena).
typedef struct Work {
    Arena arena;
    char message[MESSAGE_SIZE];
} Work;

void work_say(Work *work, const char *format, ...) __attribute__((format(printf, 2, 3)));

// Puts "CONTEXT: " before the message, unless `status` is STATUS_OK.
void work_prefix(Work *work, Status status, const char *format, ...) __attribute__((format(printf, 3, 4)));

// Room for one more item in an array that holds `count` and has only ever grown through this call; or NULL.
void *work_grow(Work *work, void *items, size_t count, size_t size);

// Writes the reason where the fault is found: return FAIL(work, STATUS_INVALID, "span is %g m", span);
#define FAIL(work, status, ...) (work_say(work, __VA_ARGS__), (status))
#define OUT_OF_MEMORY(work) FAIL(work, STATUS_SYSTEM, "out of memory")

// Passes a fault up.
#define TRY(call) \
    do { \
        Status tried_ = (call); \
        if (tried_ != STATUS_OK) \
            return tried_; \
    } while (0)

// Passes a fault up, and says where it was: TRY_IN(work, solve(work, stage), "stage '%s'", stage->name);
#define TRY_IN(work, call, ...) \
    do { \
        Status tried_ = (call); \
        if (tried_ != STATUS_OK) { \
            work_prefix(work, tried_, __VA_ARGS__); \
            return tried_; \
        } \
    } while (0)

// Points `pointer` at `count` zeroed items from the arena, or returns the fault.
#define NEW(work, pointer, count) \
    do { \
        (pointer) = arena_alloc(&(work)->arena, (size_t)(count), sizeof *(pointer)); \
        if (!(pointer)) \
            return OUT_OF_MEMORY(work); \
    } while (0)

// Appends to an arena array that started as NULL: PUSH(work, points, point_count, (Point){x, y});
#define PUSH(work, items, count, ...) \
    do { \
        void *grown_ = work_grow(work, (void *)(items), (size_t)(count), sizeof *(items)); \
        if (!grown_) \
            return OUT_OF_MEMORY(work); \
        (items) = grown_; \
        (items)[count] = __VA_ARGS__; \
        (count)++; \
    } while (0)

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))
