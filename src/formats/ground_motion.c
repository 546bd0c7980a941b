#include "formats/ground_motion_parts.h"

#include "base/text.h"
#include "formats/decode.h"
#include "formats/units.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { HEADER_BYTES = 16384, MOST_LINES = 3 * GROUND_MOTION_MOST_POINTS };

#define LEAST_STEP 1e-6          // s
#define MOST_STEP 1.0            // s
#define MOST_ACCELERATION 1000.0 // m/s2, about 25 times the largest ever recorded

Status draft_components(Work *work, MotionDraft *draft, int count) {
    NEW(work, draft->file->components, count);
    NEW(work, draft->factors, count);
    draft->file->component_count = count;
    for (int k = 0; k < count; k++)
        draft->file->components[k].name = "";
    return STATUS_OK;
}

void watch_digits(DigitWatch *watch, const char *number, size_t length) {
    size_t whole = 0;
    while (whole < length && number[whole] != '.' && number[whole] != ',')
        whole++;
    watch->varied |= watch->count > 1 && watch->last != watch->usual;
    watch->usual = watch->last;
    watch->last = (int)(length - whole);
    watch->count++;
}

Status refuse_cut_number(Work *work, const DigitWatch *watch, const MotionLines *lines, int last_line) {
    if (lines->ends_open && last_line == lines->count - 1 && watch->count > 10 && !watch->varied &&
        watch->last < watch->usual)
        return FAIL(work, STATUS_INVALID,
                    "line %d: the record is truncated in its last number; if it is whole, end the line", lines->count);
    return STATUS_OK;
}

const char *motion_number_scan(const char *text, double *value) {
    const char *end = number_scan(text, value);
    if (!end || toupper((unsigned char)*end) != 'D')
        return end;
    char copy[64];
    snprintf(copy, sizeof copy, "%.*sE%.8s", (int)(end - text < 48 ? end - text : 0), text, end + 1);
    const char *copy_end = number_scan(copy, value);
    return copy_end ? text + (copy_end - copy) : NULL;
}

bool motion_step_scan(const char *text, double *step) {
    static const struct {
        const char *start;
        double per_second;
    } units[] = {{"ms", 1e3}, {"milli", 1e3}, {"usec", 1e6}, {"µs", 1e6}, {"μs", 1e6}, {"micro", 1e6}};
    const char *rest = number_scan(text, step);
    if (!rest)
        return false;
    if (*rest == ',' && isdigit((unsigned char)rest[1]) && !memchr(text, '.', (size_t)(rest - text)))
        *step = 0;
    rest += strspn(rest, " \t");
    double divisor = 0;
    const char *after = *rest == '/' ? number_scan(rest + strspn(rest, "/ "), &divisor) : NULL;
    if (after) {
        *step = divisor > 0 ? *step / divisor : 0;
        rest = after;
    }
    rest += strspn(rest, " \t([");
    for (int k = 0; k < COUNT_OF(units); k++)
        if (strncasecmp(rest, units[k].start, strlen(units[k].start)) == 0)
            *step /= units[k].per_second;
    return true;
}

const char *after_label(const char *line, const char *label) {
    for (const char *found = line; (found = strcasestr(found, label)); found++) {
        const char *rest = found + strlen(label);
        if ((found == line || !isalnum((unsigned char)found[-1])) && !isalpha((unsigned char)*rest))
            return rest + strspn(rest, " \t=:");
    }
    return NULL;
}

double acceleration_factor(Work *work, const char *text) {
    text += strspn(text, " \t([\"");
    char unit[32];
    size_t length = strcspn(text, " \t()[],;\"");
    length -= length > 0 && text[length - 1] == '.';
    snprintf(unit, sizeof unit, "%.*s", (int)length, text);
    double factor = 0;
    if (strcasecmp(unit, "gals") == 0)
        unit[3] = '\0';
    return *unit && unit_factor(work, unit, "m/s2", &factor) == STATUS_OK ? factor : 0;
}

// Whether the unit that starts `text` goes on as "g x 10^-3", "gal (*100)" or "gal / 10" do.
static bool has_multiplier(const char *text) {
    text += strspn(text, " \t([\"");
    text += strcspn(text, " \t()[],;\"");
    text += strspn(text, " \t()[]");
    size_t sign = strncmp(text, "×", strlen("×")) == 0 ? strlen("×") : strspn(text, "xX*/");
    return (sign > 0 && strspn(text + sign + strspn(text + sign, " "), "0123456789.") > 0) ||
           strncmp(text, "10^", 3) == 0;
}

// No title says whether its factor has been applied.
static Status refuse_scale_factor(Work *work, const MotionLines *lines, int k) {
    const char *rest = after_label(lines->line[k], "scale factor");
    double scale = 1;
    if (rest && number_scan(rest, &scale) && scale != 1)
        return FAIL(work, STATUS_INVALID,
                    "line %d gives a scale factor; take it out, and if it is still to be applied, put it in the "
                    "motion's scale",
                    k + 1);
    return STATUS_OK;
}

Status declared_unit(Work *work, const MotionLines *lines, int count, double *factor) {
    static const char *const labels[] = {"units of", "unit of", "units are", "unit is", "units", "unit"};
    *factor = 0;
    for (int k = 0; k < count; k++) {
        TRY(refuse_scale_factor(work, lines, k));
        for (int label = 0; label < COUNT_OF(labels); label++) {
            const char *rest = after_label(lines->line[k], labels[label]);
            rest = rest ? rest + strspn(rest, ",;") : "";
            double found = has_multiplier(rest) ? 0 : acceleration_factor(work, rest);
            if (found > 0 && *factor > 0 && found != *factor)
                return FAIL(work, STATUS_INVALID, "line %d gives a second unit", k + 1);
            *factor = found > 0 ? found : *factor;
        }
    }
    return STATUS_OK;
}

static Status split_lines(Work *work, const char *text, MotionLines *lines) {
    const char *plain = NULL;
    char *next;
    TRY(decode_plain(work, text, &plain));
    size_t length = strlen(plain), count = 1;
    for (const char *end = plain; (end = strchr(end, '\n')); end++)
        count++;
    if (count > MOST_LINES)
        return FAIL(work, STATUS_INVALID, "the record is over the limit of %d points", GROUND_MOTION_MOST_POINTS);
    NEW(work, next, length + 1);
    memcpy(next, plain, length + 1);
    *lines = (MotionLines){.ends_open = length > 0 && !isspace((unsigned char)plain[length - 1])};
    NEW(work, lines->line, count);
    while (next)
        lines->line[lines->count++] = strsep(&next, "\n");
    return STATUS_OK;
}

bool ground_motion_recognised(Work *work, const char *text) {
    ArenaMark mark = arena_mark(&work->arena);
    const char *head = NULL;
    MotionLines lines;
    bool found = text_copy(work, text, strnlen(text, HEADER_BYTES), &head) == STATUS_OK &&
                 split_lines(work, head, &lines) == STATUS_OK && (is_knet(&lines) || is_jma(&lines) || is_peer(&lines));
    arena_rewind(&work->arena, mark);
    return found;
}

static Status settle_step(Work *work, double given, GroundMotionFile *file) {
    if (file->step > 0 && given > 0 && fabs(given / file->step - 1) > 1e-3)
        return FAIL(work, STATUS_INVALID, "--step is %g s, but the file's own step is %g s", given, file->step);
    file->step = file->step > 0 ? file->step : given;
    if (!(file->step >= LEAST_STEP && file->step <= MOST_STEP))
        return FAIL(work, STATUS_INVALID, "a step of %g s is outside %g to %g s", file->step, LEAST_STEP, MOST_STEP);
    return STATUS_OK;
}

static Status convert_component(Work *work, const GroundMotionOptions *options, double given, double own, int count,
                                double *values) {
    if (own > 0 && given > 0 && fabs(given / own - 1) > 1e-9)
        return FAIL(work, STATUS_INVALID, "--unit is %s, but the file gives its own unit, of %g m/s2", options->unit,
                    own);
    for (int k = 0; k < count; k++) {
        values[k] *= own > 0 ? own : given;
        if (!(fabs(values[k]) <= MOST_ACCELERATION))
            return FAIL(work, STATUS_INVALID, "point %d is %g m/s2, over the limit of %g; is the unit right?", k + 1,
                        values[k], MOST_ACCELERATION);
    }
    return STATUS_OK;
}

static Status apply_options(Work *work, const GroundMotionOptions *options, const MotionDraft *draft) {
    GroundMotionFile *file = draft->file;
    double given = 0;
    if (options->unit)
        TRY_IN(work, unit_factor(work, options->unit, "m/s2", &given), "--unit");
    bool no_step = file->step == 0 && options->step == 0, no_unit = false;
    for (int k = 0; k < file->component_count; k++)
        no_unit |= draft->factors[k] == 0 && given == 0;
    if (no_step || no_unit)
        return FAIL(work, STATUS_INVALID, "the file does not say its %s; give %s%s%s",
                    no_step && no_unit ? "time step or its unit"
                    : no_step          ? "time step"
                                       : "unit",
                    no_step ? "--step (in s)" : "", no_step && no_unit ? " and " : "",
                    no_unit ? "--unit (such as g, gal or m/s2)" : "");
    TRY(settle_step(work, options->step, file));
    for (int k = 0; k < file->component_count; k++)
        TRY(convert_component(work, options, given, draft->factors[k], file->count, file->components[k].acceleration));
    return STATUS_OK;
}

Status ground_motion_read(Work *work, const char *text, const GroundMotionOptions *options, GroundMotionFile *file) {
    MotionLines lines;
    TRY(split_lines(work, text, &lines));
    *file = (GroundMotionFile){.format = "text", .description = ""};
    MotionDraft draft = {.file = file};
    TRY(is_knet(&lines)   ? read_knet(work, &lines, &draft)
        : is_jma(&lines)  ? read_jma(work, &lines, &draft)
        : is_peer(&lines) ? read_peer(work, &lines, &draft)
                          : read_columns(work, &lines, 0, &draft));
    if (file->count < 2 || file->count > GROUND_MOTION_MOST_POINTS)
        return FAIL(work, STATUS_INVALID, "a record needs from 2 to %d points, and this has %d",
                    GROUND_MOTION_MOST_POINTS, file->count);
    return apply_options(work, options, &draft);
}
