#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static Work work;
    fuzz(&work, bytes, size);
    arena_reset(&work.arena);
    return 0;
}
