#include "base/arena.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

// Under AddressSanitizer a gap follows every piece, so that an overrun is seen as it would be with malloc.
#if !defined(__SANITIZE_ADDRESS__) && defined(__has_feature)
#if __has_feature(address_sanitizer)
#define UNDER_ADDRESS_SANITIZER
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(UNDER_ADDRESS_SANITIZER)
#include <sanitizer/asan_interface.h>
#define GAP 32
#else
#define ASAN_POISON_MEMORY_REGION(start, size) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(start, size) ((void)0)
#define GAP 0
#endif

enum { BLOCK_SIZE = 256 * 1024, WIDE_ALIGNMENT = 64 };

struct ArenaBlock {
    ArenaBlock *next;
    size_t capacity, used;
    unsigned char bytes[];
};

static void free_blocks(ArenaBlock *block) {
    while (block) {
        ArenaBlock *next = block->next;
        free(block);
        block = next;
    }
}

// The smallest spare block that is large enough. If there is none the spares go, so that they cannot pile up.
static ArenaBlock *take_block(Arena *arena, size_t capacity) {
    ArenaBlock **best = NULL;
    for (ArenaBlock **link = &arena->spare; *link; link = &(*link)->next) {
        if ((*link)->capacity >= capacity && (!best || (*link)->capacity < (*best)->capacity))
            best = link;
        if (best && (*best)->capacity == BLOCK_SIZE)
            break;
    }
    if (best) {
        ArenaBlock *block = *best;
        *best = block->next;
        return block;
    }
    free_blocks(arena->spare);
    arena->spare = NULL;
    capacity = capacity < BLOCK_SIZE ? BLOCK_SIZE : capacity;
    ArenaBlock *block = malloc(sizeof *block + capacity);
    if (block) {
        block->capacity = capacity;
        ASAN_POISON_MEMORY_REGION(block->bytes, capacity);
    }
    return block;
}

void *arena_alloc(Arena *arena, size_t count, size_t size) {
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 4)
        return NULL;
    size_t needed = bytes + WIDE_ALIGNMENT + GAP;
    ArenaBlock *block = arena->top;
    if (!block || block->capacity - block->used < needed) {
        block = take_block(arena, needed);
        if (!block)
            return NULL;
        block->used = 0;
        block->next = arena->top;
        arena->top = block;
    }
    size_t alignment = bytes >= 256 ? WIDE_ALIGNMENT : 16;
    block->used += -(uintptr_t)(block->bytes + block->used) & (alignment - 1);
    unsigned char *piece = block->bytes + block->used;
    block->used += bytes + GAP;
    ASAN_UNPOISON_MEMORY_REGION(piece, bytes);
    return memset(piece, 0, bytes);
}

ArenaMark arena_mark(const Arena *arena) {
    return (ArenaMark){arena->top, arena->top ? arena->top->used : 0};
}

void arena_rewind(Arena *arena, ArenaMark mark) {
    while (arena->top && arena->top != mark.block) {
        ArenaBlock *block = arena->top;
        arena->top = block->next;
        block->next = arena->spare;
        arena->spare = block;
        ASAN_POISON_MEMORY_REGION(block->bytes, block->capacity);
    }
    if (arena->top) {
        ASAN_POISON_MEMORY_REGION(arena->top->bytes + mark.used, arena->top->used - mark.used);
        arena->top->used = mark.used;
    }
}

void arena_reset(Arena *arena) {
    arena_rewind(arena, (ArenaMark){NULL, 0});
}

void arena_free(Arena *arena) {
    if (!arena)
        return;
    free_blocks(arena->top);
    free_blocks(arena->spare);
    *arena = (Arena){0};
}
