// Rows of `motions` and `motion_points`, as ground accelerations.
#include "kinds/motion/motions.h"

#include "base/hash.h"
#include "base/numbers.h"
#include "solvers/motion/adjust.h"

#include <math.h>
#include <string.h>

enum { MOST_RESAMPLED_POINTS = 5000000, MOST_KEPT_POINTS = 4000000 };

typedef struct MotionRow {
    const char *name, *record;
    int seed, spectrum, adjust;
    double scale, duration, step, period_from, period_to;
} MotionRow;

typedef struct MotionPointRow {
    int motion;
    double time, acceleration;
} MotionPointRow;

static const char *const no_or_yes[] = {"no", "yes", NULL};

static const Field motion_fields[] = {
    TEXT_FIELD(MotionRow, name, "The motion's name"),
    TEXT_FIELD(MotionRow, record, "A loaded record; unless empty, it is used instead of the seed", .optional = true,
               .target = "records"),
    INTEGER_FIELD(MotionRow, seed, "For an artificial record", .optional = true, .range = RANGE_NOT_NEGATIVE),
    REFERENCE_FIELD(MotionRow, spectrum, "spectra", "What the motion is fitted to", .optional = true),
    CHOICE_FIELD(MotionRow, adjust, no_or_yes, "Whether a record or points are fitted to that spectrum",
                 .optional = true),
    NUMBER_FIELD(MotionRow, scale, "", "Applied last", .fallback = "1"),
    NUMBER_FIELD(MotionRow, duration, "s", "Of an artificial record", .optional = true, .range = RANGE_POSITIVE),
    NUMBER_FIELD(MotionRow, step, "s", "Of an artificial record, or of points", .optional = true,
                 .range = RANGE_POSITIVE),
    NUMBER_FIELD(MotionRow, period_from, "s", "The shortest period fitted", .fallback = "0.1", .range = RANGE_POSITIVE),
    NUMBER_FIELD(MotionRow, period_to, "s", "The longest period fitted", .fallback = "5", .range = RANGE_POSITIVE),
};

static const Field motion_point_fields[] = {
    REFERENCE_FIELD(MotionPointRow, motion, "motions", "The motion"),
    NUMBER_FIELD(MotionPointRow, time, "s", "If empty in every row, the points are one step apart from 0",
                 .optional = true, .range = RANGE_NOT_NEGATIVE),
    NUMBER_FIELD(MotionPointRow, acceleration, "m/s2", "Of the ground"),
};

const Table motions_table = TABLE("motions", MotionRow, motion_fields, "Ground accelerations");
const Table motion_points_table = TABLE("motion_points", MotionPointRow, motion_point_fields, "Points of motions");

// ---- Motions given as points

static const MotionRow *motion_row(const Case *current, int row) {
    return (const MotionRow *)case_rows(current, &motions_table).items + row;
}

int motion_type_of_row(const Case *current, int row) {
    int spectrum = motion_row(current, row)->spectrum;
    return spectrum < 0 ? -1 : motion_type_of_spectrum(current, spectrum);
}

// Straight lines join the points, and the ground is still before the first. Every point must fall on a step, so that
// no peak is cut off.
static Status resample(Work *work, const MotionPointRow *points, int count, double step, Accelerogram *series) {
    for (int k = 1; k < count; k++)
        if (!(points[k].time > points[k - 1].time))
            return FAIL(work, STATUS_INVALID, "the times of motion_points must rise, but %g s follows %g s",
                        points[k].time, points[k - 1].time);
    double end = points[count - 1].time;
    if (isnan(step)) {
        step = end;
        for (int k = 1; k < count; k++)
            step = fmin(step, points[k].time - points[k - 1].time);
        step = end / round(end / step);
    }
    if (!(end / step < MOST_RESAMPLED_POINTS))
        return FAIL(work, STATUS_INVALID, "%g s in steps of %g s is over the limit of %d points", end, step,
                    MOST_RESAMPLED_POINTS);
    double *values;
    NEW(work, values, lround(end / step) + 1);
    int before = 0;
    for (int k = 0; k < count; k++) {
        int place = (int)lround(points[k].time / step);
        if (fabs(points[k].time / step - place) > 0.01 || (k > 0 && place == before))
            return FAIL(work, STATUS_INVALID,
                        "the point at %g s is not on a step of %g s; give the motion a step that all its times are "
                        "multiples of",
                        points[k].time, step);
        values[place] = points[k].acceleration;
        for (int between = before + 1; k > 0 && between < place; between++)
            values[between] = values[before] + (values[place] - values[before]) * (between - before) / (place - before);
        before = place;
    }
    *series = (Accelerogram){step, values, before + 1};
    return STATUS_OK;
}

// Leaves the series empty when the motion has no points.
static Status gather_points(Work *work, const Case *current, int row, Accelerogram *series) {
    Rows rows = case_rows(current, &motion_points_table);
    const MotionPointRow *all = rows.items;
    MotionPointRow *points = NULL;
    int count = 0, timed = 0;
    for (int k = 0; k < rows.count; k++) {
        if (all[k].motion == row) {
            PUSH(work, points, count, all[k]);
            timed += !isnan(all[k].time);
        }
    }
    double step = motion_row(current, row)->step;
    if (count == 0)
        return STATUS_OK;
    if (count == 1)
        return FAIL(work, STATUS_INVALID, "it has only one row of motion_points");
    if (timed ? timed < count : isnan(step))
        return FAIL(work, STATUS_INVALID, "give a time in every row of motion_points, or in none and a step");
    for (int k = 0; !timed && k < count; k++)
        points[k].time = k * step;
    return resample(work, points, count, step, series);
}

// ---- Fitted motions, and their cache

// A fit is known by a digest of all that it is made from, so a kept one has the bits that a new one would.
typedef struct KeptMotion {
    struct KeptMotion *older;
    unsigned char digest[HASH_SIZE];
    Accelerogram series;
} KeptMotion;

typedef struct FitRequest {
    Accelerogram source; // empty for an artificial record
    ArtificialMotion artificial;
    FitTarget target;
} FitRequest;

static void hash_numbers(Hash *hash, const double *values, int count) {
    hash_add_integer(hash, count);
    if (count > 0)
        hash_add_bytes(hash, values, (size_t)count * sizeof *values);
}

static void digest_request(const FitRequest *request, unsigned char digest[HASH_SIZE]) {
    const DesignSpectrum *s = &request->target.spectrum;
    const double settings[] = {request->source.step,
                               (double)request->artificial.seed,
                               request->artificial.duration,
                               request->artificial.step,
                               request->target.period_from,
                               request->target.period_to,
                               s->motion,
                               s->ground,
                               s->logarithmic,
                               s->damping,
                               s->scale};
    Hash hash;
    hash_start(&hash);
    hash_numbers(&hash, settings, COUNT_OF(settings));
    hash_numbers(&hash, s->period, s->count);
    hash_numbers(&hash, s->acceleration, s->count);
    hash_numbers(&hash, request->source.acceleration, request->source.count);
    hash_finish(&hash, digest);
}

static Status keep(Work *memory, MotionCache *cache, const unsigned char *digest, const Accelerogram *series) {
    KeptMotion *kept;
    double *values;
    NEW(memory, kept, 1);
    NEW(memory, values, series->count);
    memcpy(values, series->acceleration, (size_t)series->count * sizeof *values);
    *kept = (KeptMotion){.older = cache->newest, .series = {series->step, values, series->count}};
    memcpy(kept->digest, digest, HASH_SIZE);
    *cache = (MotionCache){kept, cache->points + (size_t)series->count};
    return STATUS_OK;
}

static Status fit(Work *work, Case *current, MotionCache *cache, const FitRequest *request, Accelerogram *series) {
    unsigned char digest[HASH_SIZE];
    digest_request(request, digest);
    for (const KeptMotion *kept = cache ? cache->newest : NULL; kept; kept = kept->older) {
        if (memcmp(kept->digest, digest, HASH_SIZE) == 0) {
            *series = kept->series;
            return STATUS_OK;
        }
    }
    FittedRecord fitted;
    TRY(request->source.count ? motion_adjust(work, &request->source, &request->target, &fitted)
                              : motion_generate(work, &request->artificial, &request->target, &fitted));
    *series = fitted.record;
    if (cache && cache->points + (size_t)series->count <= MOST_KEPT_POINTS &&
        keep(&case_cache(current)->work, cache, digest, series) != STATUS_OK)
        return OUT_OF_MEMORY(work);
    return STATUS_OK;
}

// The record or the points; empty for an artificial record.
static Status read_source(Work *work, Case *current, int row, Accelerogram *source) {
    const MotionRow *motion = motion_row(current, row);
    bool has_record = motion->record && *motion->record, has_seed = motion->seed != INTEGER_ABSENT;
    TRY(gather_points(work, current, row, source));
    if (source->count && (has_record || has_seed))
        return FAIL(work, STATUS_INVALID, "it has both motion_points and a %s", has_record ? "record" : "seed");
    if (!source->count && !has_record && !has_seed)
        return FAIL(work, STATUS_INVALID, "give a record, a seed, or rows of motion_points");
    if (!has_seed && (!isnan(motion->duration) || (has_record && !isnan(motion->step))))
        return FAIL(work, STATUS_INVALID, "a record and points have their own duration, and a record its own step");
    if (has_record) {
        GroundRecord record;
        TRY(case_record(work, current, motion->record, &record));
        *source = (Accelerogram){record.step, record.acceleration, record.count};
    }
    return STATUS_OK;
}

static Status read_motion(Work *work, Case *current, MotionCache *cache, int row, GroundRecord *record) {
    const MotionRow *motion = motion_row(current, row);
    FitRequest request = {.target = {.period_from = motion->period_from, .period_to = motion->period_to}};
    TRY(read_source(work, current, row, &request.source));
    Accelerogram series = request.source;
    if (!series.count)
        request.artificial = (ArtificialMotion){(uint64_t)motion->seed, given_or(motion->duration, ARTIFICIAL_DURATION),
                                                given_or(motion->step, ARTIFICIAL_STEP)};
    if (!series.count || (motion->adjust < 0 ? motion->spectrum >= 0 : motion->adjust)) {
        if (motion->spectrum < 0)
            return FAIL(work, STATUS_INVALID, "an artificial or adjusted record needs a spectrum");
        TRY(spectrum_of_row(work, current, motion->spectrum, &request.target.spectrum));
        TRY(fit(work, current, cache, &request, &series));
    }
    double *scaled;
    NEW(work, scaled, series.count);
    for (int k = 0; k < series.count; k++)
        scaled[k] = motion->scale * series.acceleration[k];
    *record = (GroundRecord){series.step, scaled, series.count};
    return STATUS_OK;
}

Status motion_of_row(Work *work, Case *current, MotionCache *cache, int row, GroundRecord *record) {
    TRY_IN(work, read_motion(work, current, cache, row, record), "motion '%s'", motion_row(current, row)->name);
    return STATUS_OK;
}
