// The ground-motion formats that describe themselves in a header.
#include "formats/ground_motion_parts.h"

#include "base/text.h"
#include "formats/units.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum { HEADER_LINES = 40, KNET_FIELD_WIDTH = 9 };

static const char *after_spaces(const char *text) {
    return text + strspn(text, " \t");
}

// The header line that starts with `label`, or -1.
static int find_line(const MotionLines *lines, const char *label) {
    for (int k = 0; k < lines->count && k < HEADER_LINES; k++)
        if (strncasecmp(lines->line[k] + strspn(lines->line[k], " \t\""), label, strlen(label)) == 0)
            return k;
    return -1;
}

// What follows the label on that line, or "".
static const char *header_value(const MotionLines *lines, const char *label) {
    int k = find_line(lines, label);
    const char *rest = k < 0 ? "" : strcasestr(lines->line[k], label) + strlen(label);
    return rest + strspn(rest, " \t=");
}

static Status header_number(Work *work, const MotionLines *lines, const char *label, double *value) {
    if (!number_scan(header_value(lines, label), value) || !(*value > 0))
        return FAIL(work, STATUS_INVALID, "the header is truncated or damaged: it gives no '%s'", label);
    return STATUS_OK;
}

static Status header_text(Work *work, const MotionLines *lines, const char *label, const char **text) {
    const char *value = header_value(lines, label);
    return text_trim(work, value, strcspn(value, ",;\""), text);
}

typedef struct NumberRun {
    double *values;
    int count;
    int last_line;  // that holds a number
    int stray_line; // the first that holds something else, or -1
    DigitWatch digits;
} NumberRun;

// Fixed-width fields may touch: "-.12E-02-.34E-02".
static Status read_line_of_run(Work *work, const char *text, int line, NumberRun *run) {
    for (const char *next = text; *(next += strspn(next, " \t,"));) {
        double value = 0;
        const char *end = motion_number_scan(next, &value);
        if (!end || !strchr(" \t,+-", *end) || (*end == ',' && isdigit((unsigned char)end[1]) && !strchr(text, '.')))
            return FAIL(work, STATUS_INVALID, "line %d: '%.*s' is not a number; the record is damaged or truncated",
                        line + 1, (int)fmin((double)strcspn(next, " \t"), 40), next);
        if (run->count >= GROUND_MOTION_MOST_POINTS)
            return FAIL(work, STATUS_INVALID, "the record is over the limit of %d points", GROUND_MOTION_MOST_POINTS);
        PUSH(work, run->values, run->count, value);
        watch_digits(&run->digits, next, (size_t)(end - next));
        run->last_line = line;
        next = end;
    }
    return STATUS_OK;
}

// Words may follow the numbers, but not come among them.
static Status read_run(Work *work, const MotionLines *lines, int first, NumberRun *run) {
    *run = (NumberRun){.stray_line = -1};
    for (int k = first; k < lines->count; k++) {
        const char *text = after_spaces(lines->line[k]);
        if (*text && !strchr("0123456789+-.", *text)) {
            run->stray_line = run->stray_line < 0 && run->count ? k : run->stray_line;
        } else if (*text && run->stray_line >= 0) {
            return FAIL(work, STATUS_INVALID, "line %d: '%.40s' comes among the numbers", run->stray_line + 1,
                        after_spaces(lines->line[run->stray_line]));
        } else {
            TRY(read_line_of_run(work, text, k, run));
        }
    }
    return refuse_cut_number(work, &run->digits, lines, run->last_line);
}

static Status refuse_count(Work *work, double promised, int count) {
    return FAIL(work, STATUS_INVALID, "the record is %s: its header promises %.0f points, and it has %d",
                count < promised ? "truncated" : "too long", promised, count);
}

// ---- K-NET and KiK-net: labelled lines, then counts of a recorder, which has an offset

bool is_knet(const MotionLines *lines) {
    return find_line(lines, "Origin Time") >= 0 && find_line(lines, "Lat.") >= 0;
}

// KiK-net numbers its channels: 1 to 3 down the borehole, 4 to 6 at the surface.
static Status knet_component(Work *work, const MotionLines *lines, const char **name) {
    static const char *const channels[] = {"NS1", "EW1", "UD1", "NS2", "EW2", "UD2"};
    TRY(header_text(work, lines, "Dir.", name));
    const char *given = *name;
    if (strlen(given) == 1 && given[0] >= '1' && given[0] <= '6')
        *name = channels[given[0] - '1'];
    else if (strlen(given) == 3 && given[1] == '-')
        TRY(text_format(work, name, "%c%c", given[0], given[2]));
    return STATUS_OK;
}

// "2000(gal)/8388608"
static Status knet_scale(Work *work, const MotionLines *lines, double *scale, double *factor) {
    double full = 0, counts = 0;
    const char *unit = number_scan(header_value(lines, "Scale Factor"), &full),
               *slash = unit ? strrchr(unit, '/') : NULL;
    *factor = slash ? acceleration_factor(work, unit) : 0;
    if (!slash || *factor == 0 || !number_scan(after_spaces(slash + 1), &counts) || !(full > 0 && counts > 0))
        return FAIL(work, STATUS_INVALID,
                    "the header is truncated or damaged: it gives no 'Scale Factor' such as 2000(gal)/8388608");
    *scale = full / counts;
    return STATUS_OK;
}

Status read_knet(Work *work, const MotionLines *lines, MotionDraft *draft) {
    GroundMotionFile *file = draft->file;
    double rate = 0, duration = 0, scale = 0, mean = 0;
    TRY(draft_components(work, draft, 1));
    TRY(header_number(work, lines, "Sampling Freq(Hz)", &rate));
    TRY(header_number(work, lines, "Duration Time(s)", &duration));
    TRY(knet_scale(work, lines, &scale, &draft->factors[0]));
    NumberRun run;
    TRY(read_run(work, lines, find_line(lines, "Scale Factor") + 1, &run));
    if (run.count < round(duration * rate) || run.count >= (duration + 1) * rate)
        return refuse_count(work, duration * rate, run.count);
    bool aligned = run.last_line > 0 && strlen(lines->line[run.last_line - 1]) / KNET_FIELD_WIDTH == 8;
    if (aligned && lines->ends_open && run.last_line == lines->count - 1 &&
        strlen(lines->line[run.last_line]) % KNET_FIELD_WIDTH % 8 != 0)
        return FAIL(work, STATUS_INVALID, "line %d: the record is truncated in its last number", lines->count);
    for (int k = 0; k < run.count; k++)
        mean += run.values[k];
    for (int k = 0; k < run.count; k++)
        run.values[k] = (run.values[k] - mean / run.count) * scale;

    const char *station = NULL, *time = NULL;
    TRY(header_text(work, lines, "Station Code", &station));
    TRY(header_text(work, lines, "Origin Time", &time));
    TRY(text_format(work, &file->description, "%s, %s", station, time));
    file->format = "K-NET";
    file->step = 1 / rate;
    file->count = run.count;
    file->components[0].acceleration = run.values;
    return knet_component(work, lines, &file->components[0].name);
}

// ---- JMA: labelled lines, then a column for each component

bool is_jma(const MotionLines *lines) {
    return find_line(lines, "SITE CODE") >= 0 &&
           (find_line(lines, "SAMPLING RATE") >= 0 || find_line(lines, "LAT.") >= 0);
}

Status read_jma(Work *work, const MotionLines *lines, MotionDraft *draft) {
    GroundMotionFile *file = draft->file;
    double rate = 0;
    TRY(header_number(work, lines, "SAMPLING RATE", &rate));
    TRY(read_columns(work, lines, find_line(lines, "SAMPLING RATE") + 1, draft));
    if (!*file->components[0].name)
        return FAIL(work, STATUS_INVALID, "the header is damaged: no line such as NS,EW,UD names the columns");
    const char *station = NULL, *time = NULL;
    TRY(header_text(work, lines, "SITE CODE", &station));
    TRY(header_text(work, lines, "INITIAL TIME", &time));
    file->format = "JMA CSV";
    file->step = 1 / rate;
    return text_format(work, &file->description, "%s, %s", station, time);
}

// ---- PEER: free lines, one of which gives NPTS and DT, then numbers

// The first header line with that word, or -1.
static int find_word(const MotionLines *lines, const char *word) {
    for (int k = 0; k < lines->count && k < HEADER_LINES; k++)
        if (after_label(lines->line[k], word))
            return k;
    return -1;
}

// "NPTS=  7802, DT= .00500 SEC", on one line or two; or "4096    0.0100    NPTS, DT". Returns the last such line, or
// -1.
static int peer_sizes(const MotionLines *lines, double *count, double *step) {
    int count_line = find_word(lines, "NPTS"), step_line = find_word(lines, "DT");
    if (count_line < 0 || step_line < 0)
        return -1;
    const char *text = lines->line[count_line];
    if (number_scan(after_label(text, "NPTS"), count) &&
        motion_step_scan(after_label(lines->line[step_line], "DT"), step))
        return count_line > step_line ? count_line : step_line;
    const char *rest = number_scan(after_spaces(text), count);
    return rest && number_scan(rest + strspn(rest, " \t,"), step) ? count_line : -1;
}

bool is_peer(const MotionLines *lines) {
    double count, step;
    int first = 0;
    while (first < lines->count - 1 && !*after_spaces(lines->line[first]))
        first++;
    const char *title = after_spaces(lines->line[first]);
    return peer_sizes(lines, &count, &step) >= 0 ||
           (strncmp(title, "PEER ", 5) == 0 && strstr(title, "DATABASE RECORD"));
}

static Status refuse_other_quantity(Work *work, const MotionLines *lines, int header_end) {
    static const char *const quantities[] = {"velocity time", "displacement time"};
    for (int q = 0; q < COUNT_OF(quantities); q++) {
        int k = find_word(lines, quantities[q]);
        if (k >= 0 && k <= header_end)
            return FAIL(work, STATUS_INVALID, "line %d: this is a %s series; load the acceleration (AT2) file", k + 1,
                        quantities[q]);
    }
    return STATUS_OK;
}

static Status read_timed_peer(Work *work, const MotionLines *lines, int first, double count, MotionDraft *draft) {
    TRY(read_columns(work, lines, first, draft));
    if (draft->file->count != count || draft->file->component_count != 1)
        return refuse_count(work, count, (int)(2 * count));
    return STATUS_OK;
}

Status read_peer(Work *work, const MotionLines *lines, MotionDraft *draft) {
    GroundMotionFile *file = draft->file;
    double count = 0;
    int last = peer_sizes(lines, &count, &file->step);
    if (last < 0 || !(count >= 1 && count == floor(count) && file->step > 0))
        return FAIL(work, STATUS_INVALID, "the header is truncated or damaged: it gives no NPTS and DT");
    TRY(refuse_other_quantity(work, lines, last));
    TRY(draft_components(work, draft, 1));
    TRY(declared_unit(work, lines, last + 1, &draft->factors[0]));
    NumberRun run;
    TRY(read_run(work, lines, last + 1, &run));
    if (run.count == 2 * count) // times beside the accelerations
        return read_timed_peer(work, lines, last + 1, count, draft);
    // Some files fill their last line with zeros.
    while (run.values && run.count > count && run.count < count + 8 && run.values[run.count - 1] == 0)
        run.count--;
    if (run.count != count)
        return refuse_count(work, count, run.count);
    const char *title = last > 1 ? lines->line[strstr(lines->line[0], "PEER") ? 1 : 0] : "";
    file->format = "PEER AT2";
    file->count = run.count;
    file->components[0].acceleration = run.values;
    return text_trim(work, title, strlen(title), &file->description);
}
