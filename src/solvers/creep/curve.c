#include "solvers/creep/curve.h"

#include <math.h>
#include <stdlib.h>

static const char *const curve_names[] = {"creep", "delayed", "flow", "shrinkage", "modulus"};

static double loading_key(const CreepRow *row) {
    return isnan(row->loaded_at) ? -1 : row->loaded_at;
}

static int compare_rows(const void *first, const void *second) {
    const CreepRow *a = first, *b = second;
    if (loading_key(a) != loading_key(b))
        return loading_key(a) < loading_key(b) ? -1 : 1;
    return (a->days > b->days) - (a->days < b->days);
}

// Only creep and its delayed part count their days from loading; the engine follows those by a smooth series.
static bool follows_loading(CreepCurve sort) {
    return sort == CREEP_CURVE_CREEP || sort == CREEP_CURVE_DELAYED;
}

static Status check_row(Work *work, const CreepRow *row) {
    const char *name = curve_names[row->curve];
    if (!(row->days >= 0) || !isfinite(row->days) || !isfinite(row->value))
        return FAIL(work, STATUS_INVALID, "a row of the %s curve needs a value, and days that are not negative", name);
    if (row->value < 0 && row->curve != CREEP_CURVE_SHRINKAGE)
        return FAIL(work, STATUS_INVALID, "the %s curve is negative at %g days", name, row->days);
    if (!isnan(row->loaded_at) && row->curve != CREEP_CURVE_CREEP)
        return FAIL(work, STATUS_INVALID, "the %s curve does not depend on an age at loading", name);
    if (row->loaded_at <= 0)
        return FAIL(work, STATUS_INVALID, "the age at loading of a creep curve must be positive, not %g",
                    row->loaded_at);
    return STATUS_OK;
}

// Fritsch and Butland's weighted harmonic mean of the neighbouring secants, which cannot overshoot.
static void set_slopes(TimeCurve *curve, bool ends_level) {
    const double *t = curve->time, *v = curve->value;
    int last = curve->count - 1;
    for (int i = 1; i < last; i++) {
        double h0 = t[i] - t[i - 1], h1 = t[i + 1] - t[i], s0 = (v[i] - v[i - 1]) / h0, s1 = (v[i + 1] - v[i]) / h1;
        curve->slope[i] = s0 * s1 > 0 ? 3 * (h0 + h1) / ((h0 + 2 * h1) / s0 + (2 * h0 + h1) / s1) : 0;
    }
    if (last == 0)
        return;
    curve->slope[0] = (v[1] - v[0]) / (t[1] - t[0]);
    curve->slope[last] = ends_level ? 0 : (v[last] - v[last - 1]) / (t[last] - t[last - 1]);
}

static Status build_curve(Work *work, const CreepRow *rows, int count, TimeCurve *curve) {
    CreepCurve sort = rows->curve;
    for (int i = 1; i < count; i++) {
        if (!(rows[i].days > rows[i - 1].days * (1 + 1e-9)))
            return FAIL(work, STATUS_INVALID, "the %s curve has two rows at %g days", curve_names[sort], rows[i].days);
        if (rows[i].value < rows[i - 1].value && sort != CREEP_CURVE_SHRINKAGE)
            return FAIL(work, STATUS_INVALID, "the %s curve falls between %g and %g days", curve_names[sort],
                        rows[i - 1].days, rows[i].days);
    }
    int origin = rows->days > 0 && sort != CREEP_CURVE_MODULUS; // the curve starts from nothing at day 0
    double first = rows->days > 0 ? rows->days : count > 1 ? rows[1].days : 1;
    *curve = (TimeCurve){.loaded_at = rows->loaded_at, .scale = first / 10, .count = count + origin};
    NEW(work, curve->time, curve->count);
    NEW(work, curve->value, curve->count);
    NEW(work, curve->slope, curve->count);
    for (int i = 0; i < count; i++) {
        curve->time[i + origin] = log1p(rows[i].days / curve->scale);
        curve->value[i + origin] = rows[i].value;
    }
    set_slopes(curve, follows_loading(sort));
    return STATUS_OK;
}

Status time_curves_build(Work *work, const CreepLaw *law, CreepCurve sort, TimeCurves *curves) {
    *curves = (TimeCurves){0};
    CreepRow *rows = NULL;
    int count = 0;
    for (int i = 0; i < law->row_count; i++)
        if (law->rows[i].curve == sort) {
            TRY(check_row(work, &law->rows[i]));
            PUSH(work, rows, count, law->rows[i]);
        }
    if (count == 0)
        return STATUS_OK;
    qsort(rows, (size_t)count, sizeof *rows, compare_rows);
    if (isnan(rows[0].loaded_at) != isnan(rows[count - 1].loaded_at))
        return FAIL(work, STATUS_INVALID, "some rows of the creep curve give an age at loading and some do not");
    for (int start = 0, end = 0; start < count; start = end) {
        while (end < count && loading_key(&rows[end]) == loading_key(&rows[start]))
            end++;
        TimeCurve curve;
        TRY(build_curve(work, rows + start, end - start, &curve));
        PUSH(work, curves->items, curves->count, curve);
    }
    return STATUS_OK;
}

double time_curve_at(const TimeCurve *curve, double days) {
    double time = log1p(days / curve->scale);
    int low = 0, high = curve->count - 1;
    if (time <= curve->time[low])
        return curve->value[low];
    if (time >= curve->time[high])
        return curve->value[high];
    while (high - low > 1) {
        int middle = (low + high) / 2;
        *(time < curve->time[middle] ? &high : &low) = middle;
    }
    double width = curve->time[high] - curve->time[low], u = (time - curve->time[low]) / width;
    return curve->value[low] + (curve->value[high] - curve->value[low]) * u * u * (3 - 2 * u) +
           width * u * (1 - u) * (curve->slope[low] * (1 - u) - curve->slope[high] * u);
}

double time_curves_at(const TimeCurves *curves, double days, double loaded_at) {
    const TimeCurve *young = curves->items, *last = young + curves->count - 1;
    while (young < last && young[1].loaded_at <= loaded_at)
        young++;
    double value = time_curve_at(young, days);
    if (young == last || loaded_at <= young->loaded_at)
        return value;
    double older = time_curve_at(young + 1, days);
    double share = log(loaded_at / young->loaded_at) / log(young[1].loaded_at / young->loaded_at);
    return value > 0 && older > 0 ? value * pow(older / value, share) : value + share * (older - value);
}
