// Straight pieces fix their own slopes, parabolas take theirs next, and splines fill in between.
#include "solvers/tendon/profile.h"

#include <math.h>

typedef struct Piece {
    TendonPiece kind;
    double length, rise, secant;
    double slope[2]; // at its start and its end; NAN until known
    bool sloped;     // a slope is given at either end, for y or for z
} Piece;

static bool settled(const Piece *piece) {
    return !isnan(piece->slope[0]) && !isnan(piece->slope[1]);
}

// A parabola's two end slopes average to its secant.
static void complete_parabola(Piece *piece) {
    for (int side = 0; side < 2; side++)
        if (isnan(piece->slope[side]))
            piece->slope[side] = 2 * piece->secant - piece->slope[1 - side];
}

// The slope, at the point they share, of the one parabola through two pieces.
static double middle_slope(const Piece *a, const Piece *b) {
    return (a->secant * b->length + b->secant * a->length) / (a->length + b->length);
}

// Hands known slopes on to the open parabolas of [first, end), from either side. A parabola between two settled
// pieces is tangent to both.
static void spread_tangents(Piece *pieces, int count, int first, int end) {
    for (int pass = 0; pass < 2; pass++)
        for (int k = first; k < end; k++) {
            int i = pass ? first + end - 1 - k : k;
            if (settled(&pieces[i]))
                continue;
            if (i > 0 && settled(&pieces[i - 1]))
                pieces[i].slope[0] = pieces[i - 1].slope[1];
            if (i + 1 < count && settled(&pieces[i + 1]))
                pieces[i].slope[1] = pieces[i + 1].slope[0];
            complete_parabola(&pieces[i]);
        }
}

static Status settle_parabolas(Work *work, Piece *pieces, int count, int first, int end) {
    Piece *run = pieces + first;
    bool slope_given = false;
    for (int i = first; i < end; i++)
        slope_given |= !isnan(pieces[i].slope[0]) || !isnan(pieces[i].slope[1]);
    if (end - first == 2 && !slope_given)
        run[0].slope[1] = run[1].slope[0] = middle_slope(run, run + 1);
    else
        for (int i = first + 1; i < end; i++)
            if (isnan(pieces[i].slope[0]) && pieces[i - 1].rise * pieces[i].rise <= 0)
                pieces[i - 1].slope[1] = pieces[i].slope[0] = 0;
    for (int i = first; i < end; i++)
        complete_parabola(&pieces[i]);
    spread_tangents(pieces, count, first, end);
    if (settled(run))
        return STATUS_OK;
    if (end - first == 1 && run->rise != 0 && !run->sloped)
        return FAIL(work, STATUS_INVALID,
                    "a parabola between two points needs a slope, a third point or a straight piece beside it");
    run->slope[1] = end - first > 1 ? middle_slope(run, run + 1) : run->secant;
    complete_parabola(run);
    spread_tangents(pieces, count, first, end);
    return STATUS_OK;
}

// Curvature is continuous at a free point: h1 m0 + 2 (h0 + h1) m1 + h0 m2 = 3 (h1 s0 + h0 s1). A free end is a
// parabola.
static Status settle_spline(Work *work, Piece *pieces, int count, int first, int end) {
    Piece *run = pieces + first;
    int n = end - first;
    if (first > 0 && isnan(run->slope[0]))
        run->slope[0] = pieces[first - 1].slope[1];
    if (end < count && isnan(run[n - 1].slope[1]))
        run[n - 1].slope[1] = pieces[end].slope[0];
    if (n == 1 && isnan(run->slope[0]) && isnan(run->slope[1]))
        run->slope[0] = run->secant;
    double *upper, *slope;
    NEW(work, upper, n + 1);
    NEW(work, slope, n + 1);
    for (int i = 0; i <= n; i++) {
        double below = 0, diagonal = 1, above = 0, right = i < n ? run[i].slope[0] : run[n - 1].slope[1];
        if (isnan(right) && (i == 0 || i == n)) {
            *(i == 0 ? &above : &below) = 1;
            right = 2 * run[i == 0 ? 0 : n - 1].secant;
        } else if (isnan(right)) {
            below = run[i].length, above = run[i - 1].length, diagonal = 2 * (below + above);
            right = 3 * (below * run[i - 1].secant + above * run[i].secant);
        }
        if (i > 0)
            diagonal -= below * upper[i - 1], right -= below * slope[i - 1];
        upper[i] = above / diagonal;
        slope[i] = right / diagonal;
    }
    for (int i = n - 1; i >= 0; i--) {
        slope[i] -= upper[i] * slope[i + 1];
        run[i].slope[0] = slope[i];
        run[i].slope[1] = slope[i + 1];
    }
    return STATUS_OK;
}

static Status settle_runs(Work *work, const TendonPoint *points, Piece *pieces, int count, TendonPiece kind) {
    for (int first = 0, end = 0; first < count; first = end) {
        while (end < count && pieces[end].kind == pieces[first].kind)
            end++;
        if (pieces[first].kind == kind)
            TRY_IN(work, (kind == TENDON_PARABOLA ? settle_parabolas : settle_spline)(work, pieces, count, first, end),
                   "the piece from x = %g m", points[first].x);
    }
    return STATUS_OK;
}

static void split_piece(const Piece *piece, double start, double value, ProfileArc halves[2]) {
    double m0 = piece->slope[0], m1 = piece->slope[1], half = piece->length / 2;
    double middle = value + piece->rise / 2 + piece->length * (m0 - m1) / 8;
    double slope =
        piece->kind == TENDON_SMOOTH ? 1.5 * piece->secant - (m0 + m1) / 4 : 2 * piece->secant - (m0 + m1) / 2;
    halves[0] = (ProfileArc){start, half, {value, middle}, {m0, slope}};
    halves[1] = (ProfileArc){start + half, half, {middle, value + piece->rise}, {slope, m1}};
}

static Status read_pieces(Work *work, const TendonPoint *points, int count, bool vertical, Piece *pieces) {
    for (int i = 0; i + 1 < count; i++) {
        const TendonPoint *a = &points[i], *b = a + 1;
        double rise = vertical ? b->z - a->z : b->y - a->y, length = b->x - a->x;
        pieces[i] = (Piece){b->piece,
                            length,
                            rise,
                            rise / length,
                            {vertical ? a->slope_z : a->slope_y, vertical ? b->slope_z : b->slope_y},
                            !(isnan(a->slope_y) && isnan(a->slope_z) && isnan(b->slope_y) && isnan(b->slope_z))};
        if (b->piece == TENDON_STRAIGHT)
            pieces[i].slope[0] = pieces[i].slope[1] = pieces[i].secant;
    }
    for (int i = 0; i < count; i++) {
        bool curved =
            (i > 0 && points[i].piece != TENDON_STRAIGHT) || (i + 1 < count && points[i + 1].piece != TENDON_STRAIGHT);
        if (!curved && !isnan(vertical ? points[i].slope_z : points[i].slope_y))
            return FAIL(work, STATUS_INVALID, "the point at x = %g m has a slope, but only straight pieces meet it",
                        points[i].x);
    }
    return STATUS_OK;
}

Status profile_build(Work *work, const TendonPoint *points, int count, bool vertical, ProfileArc **arcs) {
    Piece *pieces;
    NEW(work, pieces, count - 1);
    NEW(work, *arcs, 2 * (count - 1));
    TRY(read_pieces(work, points, count, vertical, pieces));
    TRY(settle_runs(work, points, pieces, count - 1, TENDON_PARABOLA));
    TRY(settle_runs(work, points, pieces, count - 1, TENDON_SMOOTH));
    for (int i = 0; i + 1 < count; i++)
        split_piece(&pieces[i], points[i].x, vertical ? points[i].z : points[i].y, *arcs + 2 * i);
    return STATUS_OK;
}

void profile_at(const ProfileArc *arc, double x, double *value, double *slope) {
    double u = (x - arc->start) / arc->length, secant = (arc->value[1] - arc->value[0]) / arc->length;
    double square = 3 * secant - 2 * arc->slope[0] - arc->slope[1], cube = arc->slope[0] + arc->slope[1] - 2 * secant;
    *value = arc->value[0] + arc->length * u * (arc->slope[0] + u * (square + u * cube));
    *slope = arc->slope[0] + u * (2 * square + 3 * u * cube);
}
