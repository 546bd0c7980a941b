#include "base/text.h"
#include "support/testing.h"

static void pieces_are_zeroed_and_aligned_after_reuse(void **state) {
    Arena *arena = &((Work *)*state)->arena;
    for (int round = 0; round < 2; round++) {
        for (size_t size = 1; size < 2000000; size = 3 * size + 1) {
            unsigned char *piece = arena_alloc(arena, size, 1);
            assert_int_equal((uintptr_t)piece % (size >= 256 ? 64 : 16), 0);
            assert_true(piece[0] == 0 && piece[size - 1] == 0);
            memset(piece, 0xFF, size);
        }
        arena_reset(arena);
    }
    assert_null(arena_alloc(arena, SIZE_MAX / 2, 8));
}

static void a_rewind_gives_the_same_memory_again(void **state) {
    Arena *arena = &((Work *)*state)->arena;
    assert_non_null(arena_alloc(arena, 10, 1));
    ArenaMark mark = arena_mark(arena);
    void *first = arena_alloc(arena, 10, 1);
    assert_non_null(arena_alloc(arena, 1000000, 1));
    arena_rewind(arena, mark);
    assert_ptr_equal(arena_alloc(arena, 10, 1), first);
}

static Status push_squares(Work *work, int **squares, int *count) {
    for (int k = 0; k < 1000; k++)
        PUSH(work, *squares, *count, k * k);
    return STATUS_OK;
}

static void a_growing_array_keeps_its_items(void **state) {
    Work *work = *state;
    int *squares = NULL, count = 0;
    assert_ok(work, push_squares(work, &squares, &count));
    for (int k = 0; k < 1000; k++)
        assert_int_equal(squares[k], k * k);
}

static void the_nearest_name_is_suggested(void **state) {
    (void)state;
    Suggestion near = {.typed = "sga"}, far = {.typed = "temperature"};
    const char *names[] = {"span", "sag", "slope"};
    for (int k = 0; k < COUNT_OF(names); k++) {
        suggestion_offer(&near, names[k]);
        suggestion_offer(&far, names[k]);
    }
    assert_string_equal(suggestion_text(&near), "; did you mean 'sag'?");
    assert_string_equal(suggestion_text(&far), "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(pieces_are_zeroed_and_aligned_after_reuse),
        scratch_test(a_rewind_gives_the_same_memory_again),
        scratch_test(a_growing_array_keeps_its_items),
        scratch_test(the_nearest_name_is_suggested),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
