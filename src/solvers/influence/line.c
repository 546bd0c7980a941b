#include "solvers/influence/line.h"

#include "numerics/roots.h"

#include <math.h>
#include <stdlib.h>

#define BESIDE 1e-10 // of the lane's length: how near an axle comes to a jump

double line_piece_at(const LinePiece *piece, double u) {
    return piece->c[0] + u * (piece->c[1] + u * (piece->c[2] + u * piece->c[3]));
}

static double area_until(const LinePiece *piece, double u) {
    const double *c = piece->c;
    return piece->area_before + piece->length * u * (c[0] + u * (c[1] / 2 + u * (c[2] / 3 + u * c[3] / 4)));
}

Status line_extend(Work *work, InfluenceLine *line, double length, const double ordinates[4]) {
    const double *y = ordinates;
    LinePiece piece = {line->length,
                       length,
                       {y[0], -5.5 * y[0] + 9 * y[1] - 4.5 * y[2] + y[3],
                        9 * y[0] - 22.5 * y[1] + 18 * y[2] - 4.5 * y[3], 4.5 * (y[3] - y[0]) + 13.5 * (y[1] - y[2])},
                       line->count ? area_until(&line->pieces[line->count - 1], 1) : 0};
    PUSH(work, line->pieces, line->count, piece);
    line->length += length;
    for (int i = 0; i < 4; i++)
        line->peak = fmax(line->peak, fabs(y[i]));
    return STATUS_OK;
}

int line_piece_of(const InfluenceLine *line, double x) {
    int low = 0, high = line->count;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        *(x < line->pieces[middle].start ? &high : &low) = middle;
    }
    return low;
}

static double area_to(const InfluenceLine *line, double x) {
    const LinePiece *piece = &line->pieces[line_piece_of(line, x)];
    return area_until(piece, fmin(fmax((x - piece->start) / piece->length, 0), 1));
}

double line_effect(const InfluenceLine *line, LaneLoad load) {
    if (load.to > load.from)
        return load.value * (area_to(line, load.to) - area_to(line, load.from));
    if (load.from < 0 || load.from > line->length)
        return 0;
    const LinePiece *piece = &line->pieces[line_piece_of(line, load.from)];
    return load.value * line_piece_at(piece, (load.from - piece->start) / piece->length);
}

static double cubic_value(double u, void *piece) {
    return line_piece_at(piece, u);
}

// Cuts [0, 1] where the cubic changes sign; between its turning points it does so at most once. Returns the count of
// cuts, 0 and 1 among them.
static int cut_at_roots(LinePiece cubic, double cuts[5]) {
    double a = 3 * cubic.c[3], b = cubic.c[2], c = cubic.c[1], turns[3] = {0, 0, 1};
    if (b * b > a * c) {
        double q = -(b + copysign(sqrt(b * b - a * c), b)), first = c / q, second = a != 0 ? q / a : first;
        turns[0] = fmin(first, second);
        turns[1] = fmax(first, second);
    }
    int count = 1;
    double low = cuts[0] = 0;
    for (int i = 0; i < 3; i++) {
        double high = fmin(turns[i], 1), root;
        if (high <= low)
            continue;
        if (line_piece_at(&cubic, low) * line_piece_at(&cubic, high) < 0 &&
            root_between(cubic_value, &cubic, low, high, 1e-13, &root) && root > 1e-6 && root < 1 - 1e-6)
            cuts[count++] = root;
        low = high;
    }
    cuts[count] = 1;
    return count + 1;
}

Status line_place_uniform(Work *work, const InfluenceLine *line, double sign, double noise, double value,
                          LaneLoad **loads, int *count) {
    bool covering = false;
    for (int p = 0; p < line->count; p++) {
        const LinePiece *piece = &line->pieces[p];
        double cuts[5];
        for (int i = 1, cut_count = cut_at_roots(*piece, cuts); i < cut_count; i++) {
            LaneLoad load = {piece->start + cuts[i - 1] * piece->length, piece->start + cuts[i] * piece->length, value};
            bool harmful = sign * line_piece_at(piece, (cuts[i - 1] + cuts[i]) / 2) > noise;
            if (harmful && covering)
                (*loads)[*count - 1].to = load.to;
            else if (harmful)
                PUSH(work, *loads, *count, load);
            covering = harmful;
        }
    }
    return STATUS_OK;
}

// ---- Trains

typedef struct Run {
    const InfluenceLine *line;
    const LaneLoad *train;
    int axle_count;
    double sign, way; // way is 1 along the lane and -1 back
} Run;

typedef struct Stand {
    double head, way, harm;
} Stand;

static LaneLoad axle_at(LaneLoad axle, double head, double way) {
    double a = head - way * axle.from, b = head - way * axle.to;
    return (LaneLoad){fmin(a, b), fmax(a, b), axle.value};
}

// Of two places that are equal but for rounding, the first found is kept.
static double try_head(const Run *run, double head, Stand *worst) {
    double harm = 0;
    for (int i = 0; i < run->axle_count; i++)
        harm += run->sign * line_effect(run->line, axle_at(run->train[i], head, run->way));
    if (harm > worst->harm * (1 + 1e-12))
        *worst = (Stand){head, run->way, harm};
    return harm;
}

// While no axle passes the end of a piece the effect is a quartic, so five values give the places where it is level.
static void search_between(const Run *run, double low, double high, Stand *worst) {
    double y[5];
    for (int i = 0; i < 5; i++)
        y[i] = try_head(run, low + (high - low) * i / 4, worst);
    LinePiece slope = {.c = {-25 * y[0] + 48 * y[1] - 36 * y[2] + 16 * y[3] - 3 * y[4],
                             4 * (35 * y[0] - 104 * y[1] + 114 * y[2] - 56 * y[3] + 11 * y[4]),
                             48 * (-5 * y[0] + 18 * y[1] - 24 * y[2] + 14 * y[3] - 3 * y[4]),
                             128 * (y[0] - 4 * y[1] + 6 * y[2] - 4 * y[3] + y[4])}};
    double cuts[5];
    for (int i = 1, count = cut_at_roots(slope, cuts); i < count - 1; i++)
        try_head(run, low + (high - low) * cuts[i], worst);
}

static int compare_numbers(const void *first, const void *second) {
    double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

static void search_way(const Run *run, double *heads, Stand *worst) {
    const InfluenceLine *line = run->line;
    size_t count = 0;
    for (int p = 0; p <= line->count; p++)
        for (int i = 0; i < run->axle_count; i++) {
            double x = p < line->count ? line->pieces[p].start : line->length;
            heads[count++] = x + run->way * run->train[i].from;
            if (run->train[i].to > run->train[i].from)
                heads[count++] = x + run->way * run->train[i].to;
        }
    qsort(heads, count, sizeof *heads, compare_numbers);
    double beside = BESIDE * line->length;
    for (size_t i = 1; i < count; i++)
        if (heads[i] - heads[i - 1] > 4 * beside)
            search_between(run, heads[i - 1] + beside, heads[i] - beside, worst);
}

Status line_place_train(Work *work, const InfluenceLine *line, double sign, double noise, const LaneLoad *train,
                        int axle_count, bool one_way, LaneLoad **loads, int *count) {
    Stand worst = {0};
    for (int i = 0; i < axle_count; i++)
        worst.harm += noise * train[i].value * (train[i].to > train[i].from ? train[i].to - train[i].from : 1);
    ArenaMark mark = arena_mark(&work->arena);
    double *heads;
    NEW(work, heads, (size_t)2 * axle_count * (line->count + 1));
    for (int back = 0; back <= !one_way; back++)
        search_way(&(Run){line, train, axle_count, sign, back ? -1 : 1}, heads, &worst);
    arena_rewind(&work->arena, mark);
    for (int i = 0; worst.way != 0 && i < axle_count; i++) {
        LaneLoad load = axle_at(train[i], worst.head, worst.way);
        if (load.to > 0 && load.from < line->length)
            PUSH(work, *loads, *count, (LaneLoad){fmax(load.from, 0), fmin(load.to, line->length), load.value});
    }
    return STATUS_OK;
}
