#include "formats/values.h"

#include "base/text.h"
#include "formats/decode.h"
#include "formats/units.h"

#include <math.h>
#include <string.h>

#define MOST_VALUES 1000000000000000000LL
enum { KEPT_DIGITS = 14 };

// "150:350:10tf" may mean tf throughout or kN at first, so numbers other than zero all have a unit, or none has.
typedef struct Reader {
    const char *unit;
    bool saw_bare, saw_converted;
} Reader;

static Status read_number(Work *work, Reader *reader, const char *start, size_t length, double *value) {
    const char *text = NULL;
    TRY(text_trim(work, start, length, &text));
    TRY(quantity_parse(work, text, reader->unit, value));
    double typed = 0;
    const char *unit = number_scan(text, &typed);
    reader->saw_bare |= unit && !*unit && typed != 0;
    reader->saw_converted |= typed != *value;
    if (reader->saw_bare && reader->saw_converted)
        return FAIL(work, STATUS_INVALID, "give the unit on every number, or on none");
    return STATUS_OK;
}

static Status count_steps(Work *work, ValueRun *run) {
    if (run->step == 0)
        return FAIL(work, STATUS_INVALID, "the step is zero");
    double steps = (run->stop - run->start) / run->step;
    if (steps < 0)
        return FAIL(work, STATUS_INVALID, "steps of %g lead from %g away from %g (the order is START:STOP:STEP)",
                    run->step, run->start, run->stop);
    // The ends are rounded to 15 digits when they carry a unit.
    double slack = fmin(0.01, 2e-14 * (fabs(run->start) + fabs(run->stop)) / fabs(run->step));
    double whole = floor(steps + slack);
    run->reaches_stop = steps - whole <= slack;
    run->count = whole < (double)MOST_VALUES ? (int64_t)whole + 1 : MOST_VALUES;
    if (whole == 0 && !run->reaches_stop)
        return FAIL(work, STATUS_INVALID, "a step of %g is longer than %g to %g (the order is START:STOP:STEP)",
                    run->step, run->start, run->stop);
    if (whole > 0 && whole < 1e9 && fabs(run->step) < 1e-12 * fmax(fabs(run->start), fabs(run->stop)))
        return FAIL(work, STATUS_INVALID, "a step of %g is too fine to tell values near %g apart", run->step,
                    run->stop);
    return STATUS_OK;
}

static Status read_run(Work *work, Reader *reader, const char *item, ValueRun *run) {
    const char *first = strchr(item, ':'), *second = first ? strchr(first + 1, ':') : NULL;
    *run = (ValueRun){.count = 1, .reaches_stop = true};
    if (!first) {
        TRY(read_number(work, reader, item, strlen(item), &run->start));
        run->stop = run->start;
        return STATUS_OK;
    }
    if (!second || strchr(second + 1, ':'))
        return FAIL(work, STATUS_INVALID, "'%s' is not START:STOP:STEP", item);
    TRY(read_number(work, reader, item, (size_t)(first - item), &run->start));
    TRY(read_number(work, reader, first + 1, (size_t)(second - first - 1), &run->stop));
    TRY(read_number(work, reader, second + 1, strlen(second + 1), &run->step));
    return count_steps(work, run);
}

static Status read_interval(Work *work, Reader *reader, const char *text, const char *dots, Values *values) {
    if (dots[2] == '.')
        return FAIL(work, STATUS_INVALID, "'%s' is not LOW..HIGH", text);
    TRY(read_number(work, reader, text, (size_t)(dots - text), &values->low));
    TRY(read_number(work, reader, dots + 2, strlen(dots + 2), &values->high));
    if (!(values->low < values->high) || !isfinite(values->high - values->low))
        return FAIL(work, STATUS_INVALID, "in LOW..HIGH, %g is not below %g", values->low, values->high);
    values->is_interval = true;
    values->count = 1;
    return STATUS_OK;
}

// "1,000" is a thousand to its writer, and would be the list 1 and 0 to us.
static bool starts_like_thousands(const char *item) {
    return item[0] == '0' && item[1] >= '0' && item[1] <= '9';
}

Status values_parse(Work *work, const char *text, const char *unit, Values *values) {
    *values = (Values){0};
    Reader reader = {.unit = unit};
    if (unit)
        TRY(decode_plain(work, text, &text));
    const char *dots = unit ? strstr(text, "..") : NULL;
    if (dots)
        return read_interval(work, &reader, text, dots, values);
    for (const char *next = text;; next++) {
        const char *item = NULL;
        size_t length = strcspn(next, ",");
        TRY(text_trim(work, next, length, &item));
        if (!*item)
            return FAIL(work, STATUS_INVALID, "a value is missing");
        if (!unit) {
            PUSH(work, values->texts, values->count, item);
        } else if (next != text && starts_like_thousands(item)) {
            return FAIL(work, STATUS_INVALID, "a comma parts the values of a list; write 1000, not 1,000");
        } else {
            ValueRun run;
            TRY(read_run(work, &reader, item, &run));
            PUSH(work, values->runs, values->run_count, run);
            values->count = values->count + run.count < MOST_VALUES ? values->count + run.count : MOST_VALUES;
        }
        next += length;
        if (!*next)
            return STATUS_OK;
    }
}

// Rounds to KEPT_DIGITS of the larger end. A whole number over an exact power of ten is rounded as strtod would.
static double step_value(const ValueRun *run, int64_t index) {
    if (index == 0)
        return run->start;
    if (index == run->count - 1 && run->reaches_stop)
        return run->stop;
    double value = run->start + (double)index * run->step;
    int decimals = KEPT_DIGITS - 1 - (int)floor(log10(fmax(fabs(run->start), fabs(run->stop))));
    if (decimals < 0 || decimals > 22)
        return number_round(value, KEPT_DIGITS);
    double scale = 1;
    while (decimals-- > 0)
        scale *= 10;
    return round(value * scale) / scale + 0.0;
}

double values_at(const Values *values, int64_t index) {
    if (values->count == values->run_count)
        return values->runs[index].start;
    const ValueRun *run = values->runs;
    for (; index >= run->count; run++)
        index -= run->count;
    return step_value(run, index);
}
