// The unknowns are forces: H and V of each span, and the moment M of each rigid joint. With the girder's shear
// S(j) = (M(j+1) - M(j)) / a(j) in panel j, statics alone gives
//   the force of hanger i            F(i) = its load + S(i) - S(i-1)
//   the vertical force of piece j    V(j) = V + the loads left of it + S(j)
// The equations are then those of fit: each span reaches its far saddle, and each rigid joint has no kink. They are
// the gradient of the complementary energy, which is convex, and a moment meets only those two panels away. The
// saddles' travel and the slack hangers' gaps are the multipliers of the saddles' balance and of F(i) = 0.
#include "solvers/suspension/equations.h"

#include "numerics/vector_clones.h"

#include <math.h>

enum { BAND_WIDTH = 5 }; // from a hanger's gap back to the moment at the station before it
enum { BATCH = 128 };

static void number_span(Erection *erection, SpanId id) {
    SpanState *state = &erection->spans[id];
    int panels = erection->bridge->spans[id].panels, count = erection->equation_count;
    state->first_equation = count;
    // A gap comes after the three moments that it holds, so that no pivot is zero.
    for (int i = 1; i <= panels && state->bent; i++) {
        Point *point = &state->points[i];
        point->moment_equation = point->rigid ? count++ : -1;
        point[-1].gap_equation = point[-1].slack ? count++ : -1;
    }
    for (int k = state->first_equation; k < count; k++)
        erection->profile[k] = k - BAND_WIDTH > state->first_equation ? k - BAND_WIDTH : state->first_equation;
    state->equation = count;
    erection->profile[count] = erection->profile[count + 1] = state->first_equation;
    erection->equation_count = count + 2;
}

Status erection_number(Work *work, Erection *erection) {
    erection->equation_count = 0;
    for (SpanId id = 0; id < SPAN_COUNT; id++)
        if (erection->bridge->spans[id].panels > 0)
            number_span(erection, id);
    for (int k = 0; k < SUPPORT_COUNT; k++) {
        Saddle *saddle = &erection->saddles[k];
        saddle->equation = saddle->stiffness < INFINITY ? erection->equation_count++ : -1;
        if (saddle->equation >= 0)
            erection->profile[saddle->equation] = erection->spans[k - 1].first_equation;
    }
    return band_shape(work, &erection->matrix, erection->equation_count, erection->profile);
}

// Shapes `count` pieces, at most a batch, from piece `first` on. Their roots and quotients are taken together.
VECTOR_CLONES static void shape_batch(const Erection *erection, SpanId id, int first, int count) {
    const Bridge *bridge = erection->bridge;
    const Span *span = &bridge->spans[id];
    const SpanState *state = &erection->spans[id];
    const Station *stations = span->stations + first;
    Point *points = state->points + first;
    double h = state->h, weight[BATCH], v[BATCH], start[BATCH], end[BATCH], per_sum[BATCH], per_product[BATCH];
    for (int j = 0; j < count; j++) {
        weight[j] = bridge->cable_weight * stations[j].length;
        v[j] = state->v + points[j].loads_before + (state->bent ? girder_shear(span, state->points, first + j) : 0);
    }
    for (int j = 0; j < count; j++) {
        PieceTensions t = piece_tensions(weight[j], h, v[j]);
        start[j] = t.start, end[j] = t.end, per_sum[j] = t.per_sum, per_product[j] = t.per_product;
    }
    double compliance = 1 / bridge->cable_stiffness, swell = 1 + bridge->expansion * erection->temperature;
    for (int j = 0; j < count; j++) {
        Piece piece = {stations[j].length, weight[j], compliance, swell};
        points[j].piece =
            piece_shape_from(&piece, h, v[j], (PieceTensions){start[j], end[j], per_sum[j], per_product[j]});
    }
}

void erection_shape(Erection *erection) {
    for (SpanId id = 0; id < SPAN_COUNT; id++) {
        const Span *span = &erection->bridge->spans[id];
        Point *points = erection->spans[id].points;
        for (int first = 0; first < span->panels; first += BATCH)
            shape_batch(erection, id, first, span->panels - first < BATCH ? span->panels - first : BATCH);
        for (int i = 1; i < span->panels && erection->spans[id].bent; i++)
            if (points[i].hung)
                points[i].hanger_force = span->stations[i].block_weight + points[i].girder_load +
                                         girder_shear(span, points, i) - girder_shear(span, points, i - 1);
    }
}

static double saddle_shift(const Erection *erection, int support, int axis) {
    return erection->saddles[support].travel * erection->saddles[support].direction[axis];
}

double erection_girder_offset(const Erection *erection, SpanId id, int i) {
    const Span *span = &erection->bridge->spans[id];
    if (i == 0 || i == span->panels) // the bearing stays while the saddle rises
        return saddle_shift(erection, (int)id + (i > 0), 1);
    const Station *station = &span->stations[i];
    const Point *point = &erection->spans[id].points[i];
    double strain = (point->hanger_force - station->dead_load) / station->hanger_stiffness;
    return station->hanger_unstressed * (strain + erection->bridge->expansion * erection->temperature) - point->gap;
}

// The equation of three moments. For equal panels, with d the girder's drop, no kink means
//   M(i-1) + 4 M(i) + M(i+1) = -(6 EI / a^2) (d(i-1) - 2 d(i) + d(i+1)).
double erection_girder_kink(const Erection *erection, SpanId id, int i) {
    const Span *span = &erection->bridge->spans[id];
    const Station *station = &span->stations[i];
    const Point *point = &erection->spans[id].points[i];
    double a = station->x - station[-1].x, b = station[1].x - station->x,
           offset = erection_girder_offset(erection, id, i);
    double rise_a =
        point[-1].piece.rise - (station->z - station[-1].z) + erection_girder_offset(erection, id, i - 1) - offset;
    double rise_b =
        point->piece.rise - (station[1].z - station->z) + offset - erection_girder_offset(erection, id, i + 1);
    double bending = a * (point[-1].moment + 2 * point->moment) + b * (2 * point->moment + point[1].moment);
    return rise_b / b - rise_a / a - bending / (6 * span->girder_ei);
}

void erection_support_force(const Erection *erection, SupportId support, double force[2]) {
    force[0] = force[1] = 0;
    const Span *spans = erection->bridge->spans;
    if (support > 0 && spans[support - 1].panels > 0) {
        const Span *span = &spans[support - 1];
        const SpanState *left = &erection->spans[support - 1];
        force[0] -= left->h;
        force[1] -= left->v + left->total + girder_shear(span, left->points, span->panels - 1);
    }
    if ((int)support < SPAN_COUNT && spans[support].panels > 0) {
        const SpanState *right = &erection->spans[support];
        force[0] += right->h;
        force[1] += right->v + girder_shear(&spans[support], right->points, 0);
    }
}

// Keeps a NAN, which fmax would drop.
static double worse(double error, double other) {
    return fabs(other) > error || isnan(other) ? fabs(other) : error;
}

static double span_residual(Erection *erection, SpanId id) {
    const Span *span = &erection->bridge->spans[id];
    const SpanState *state = &erection->spans[id];
    const Station *start = span->stations, *end = start + span->panels;
    double run = 0, rise = 0, size = end->x - start->x + fabs(end->z - start->z), *residual = erection->residual;
    for (int j = 0; j < span->panels; j++) {
        run += state->points[j].piece.run;
        rise += state->points[j].piece.rise;
    }
    run -= end->x - start->x + saddle_shift(erection, (int)id + 1, 0) - saddle_shift(erection, id, 0);
    rise -= end->z - start->z + saddle_shift(erection, (int)id + 1, 1) - saddle_shift(erection, id, 1);
    residual[state->equation] = run;
    residual[state->equation + 1] = rise;
    double error = worse(fabs(run), rise);
    for (int i = 1; i < span->panels && state->bent; i++) {
        const Point *point = &state->points[i];
        if (point->rigid) {
            double kink = erection_girder_kink(erection, id, i);
            residual[point->moment_equation] = -kink;
            error = worse(error, kink * fmin(start[i + 1].x - start[i].x, start[i].x - start[i - 1].x));
        }
        if (point->slack) {
            residual[point->gap_equation] = -point->hanger_force;
            error = worse(error, point->hanger_force * size / (state->h * span->panels));
        }
    }
    return error / size;
}

double erection_residual(Erection *erection) {
    double error = 0;
    for (SpanId id = 0; id < SPAN_COUNT; id++)
        if (erection->bridge->spans[id].panels > 0)
            error = worse(error, span_residual(erection, id));
    for (SupportId k = 0; k < SUPPORT_COUNT; k++) {
        const Saddle *saddle = &erection->saddles[k];
        if (saddle->equation < 0)
            continue;
        double force[2];
        erection_support_force(erection, k, force);
        double unbalanced = force[0] * saddle->direction[0] + force[1] * saddle->direction[1] -
                            saddle->stiffness * (saddle->travel - saddle->rest);
        erection->residual[saddle->equation] = unbalanced;
        double scale = erection->spans[k].h + fabs(force[1]) + saddle->stiffness * fabs(saddle->rest);
        error = worse(error, unbalanced / scale);
    }
    return error;
}

static void add(Erection *erection, int i, int j, double value) {
    if (i >= 0 && j >= 0)
        *band_at(&erection->matrix, i > j ? i : j, i > j ? j : i) += value;
}

// What the moments at the ends of panel j do to its piece of cable, its girder and the saddles beside it.
static void assemble_panel(Erection *erection, SpanId id, int j) {
    const Span *span = &erection->bridge->spans[id];
    const SpanState *state = &erection->spans[id];
    const PieceShape *piece = &state->points[j].piece;
    const Saddle *start = &erection->saddles[id], *end = start + 1;
    double a = span->stations[j + 1].x - span->stations[j].x;
    double cable = piece->rise_v / (a * a), girder = a / (6 * span->girder_ei);
    for (int side = 0; side < 2; side++) {
        int equation = state->points[j + side].moment_equation;
        double shear = side ? 1 / a : -1 / a;
        add(erection, equation, equation, cable + 2 * girder);
        add(erection, equation, state->equation, piece->run_v * shear);
        add(erection, equation, state->equation + 1, piece->rise_v * shear);
        if (j == 0)
            add(erection, equation, start->equation, start->direction[1] * shear);
        if (j == span->panels - 1)
            add(erection, equation, end->equation, -end->direction[1] * shear);
    }
    add(erection, state->points[j].moment_equation, state->points[j + 1].moment_equation, girder - cable);
}

static void assemble_hanger(Erection *erection, SpanId id, int i) {
    const Station *station = &erection->bridge->spans[id].stations[i];
    const Point *point = &erection->spans[id].points[i];
    double a = station->x - station[-1].x, b = station[1].x - station->x;
    const double force[3] = {1 / a, -1 / a - 1 / b, 1 / b}; // dF / dM
    double flexibility = station->hanger_unstressed / station->hanger_stiffness;
    for (int m = 0; m < 3; m++) {
        int equation = point[m - 1].moment_equation;
        add(erection, equation, point->gap_equation, -force[m]);
        for (int n = 0; n <= m; n++)
            add(erection, equation, point[n - 1].moment_equation, flexibility * force[m] * force[n]);
    }
}

static void assemble_span(Erection *erection, SpanId id) {
    const SpanState *state = &erection->spans[id];
    int panels = erection->bridge->spans[id].panels, h = state->equation, v = h + 1;
    double run_h = 0, run_v = 0, rise_v = 0;
    for (int j = 0; j < panels; j++) {
        run_h += state->points[j].piece.run_h;
        run_v += state->points[j].piece.run_v;
        rise_v += state->points[j].piece.rise_v;
    }
    add(erection, h, h, run_h);
    add(erection, h, v, run_v);
    add(erection, v, v, rise_v);
    for (int axis = 0; axis < 2; axis++) {
        const Saddle *start = &erection->saddles[id], *end = start + 1;
        add(erection, h + axis, start->equation, start->direction[axis]);
        add(erection, h + axis, end->equation, -end->direction[axis]);
    }
    for (int j = 0; j < panels && state->bent; j++) {
        assemble_panel(erection, id, j);
        if (j > 0)
            assemble_hanger(erection, id, j);
    }
}

void erection_assemble(Erection *erection) {
    band_clear(&erection->matrix);
    for (SpanId id = 0; id < SPAN_COUNT; id++)
        if (erection->bridge->spans[id].panels > 0)
            assemble_span(erection, id);
    for (int k = 0; k < SUPPORT_COUNT; k++)
        add(erection, erection->saddles[k].equation, erection->saddles[k].equation, -erection->saddles[k].stiffness);
}
