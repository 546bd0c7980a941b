// Memory that is given out piece by piece and taken back all at once. A zeroed Arena is empty and ready.
#pragma once

#include <stddef.h>

typedef struct ArenaBlock ArenaBlock;

typedef struct Arena {
    ArenaBlock *top;   // the block in use, linked to the full ones
    ArenaBlock *spare; // blocks taken back, kept for the next case
} Arena;

typedef struct ArenaMark {
    ArenaBlock *block;
    size_t used;
} ArenaMark;

// Zeroed memory for `count` items, or NULL. Pieces of 256 bytes or more are aligned to 64, others to 16.
void *arena_alloc(Arena *arena, size_t count, size_t size);

// Takes back all that was given out since the mark.
ArenaMark arena_mark(const Arena *arena);
void arena_rewind(Arena *arena, ArenaMark mark);

// Takes everything back, and keeps the blocks for reuse.
void arena_reset(Arena *arena);
void arena_free(Arena *arena);
