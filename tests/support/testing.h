// cmocka, with comparisons that a NaN cannot pass.
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/work.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// Like fail_msg, but the static analyser knows that it does not come back.
#define stop_test(...) \
    do { \
        fail_msg(__VA_ARGS__); \
        abort(); \
    } while (0)

#define assert_near(actual, expected, tolerance) \
    check_near((actual), (expected), (tolerance), false, #actual, __FILE__, __LINE__)
#define assert_relative(actual, expected, share) \
    check_near((actual), (expected), (share), true, #actual, __FILE__, __LINE__)
#define assert_contains(text, part) check_contains((text), (part), __FILE__, __LINE__)

#define assert_ok(work, call) \
    do { \
        if ((call) != STATUS_OK) \
            stop_test("%s: %s", #call, (work)->message); \
    } while (0)

// The call fails with that status, and its message holds `words`.
#define assert_refused(work, call, status, words) \
    do { \
        assert_int_equal((call), (status)); \
        assert_contains((work)->message, (words)); \
    } while (0)

void check_near(double actual, double expected, double tolerance, bool relative, const char *what, const char *file,
                int line);
void check_contains(const char *text, const char *part, const char *file, int line);

// A test whose *state is a fresh Work, and which runs in an empty folder of its own.
#define scratch_test(function) cmocka_unit_test_setup_teardown(function, scratch_enter, scratch_leave)
int scratch_enter(void **state);
int scratch_leave(void **state);
