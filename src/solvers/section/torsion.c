// St Venant torsion by boundary elements. The warping w and its conjugate p make an analytic function of y + i z, and
// on every edge p = (y^2 + z^2) / 2 but for a constant a ring. Cauchy's formula at a point Z0 of the boundary gives
//   pi w(Z0) = Im integral (w + i p) dZ / (Z - Z0),   and then   J = Iy + Iz - integral w dp.
// w is a parabola on each panel and the integrals are exact, which thin walls need: there J is a small difference.
#include "solvers/section/polygon.h"

#include "base/constants.h"

#include <lapacke.h>
#include <math.h>

enum { NODES = 3, PANEL_LIMIT = 1000 };

#define GAUSS 0.7745966692414834 // the nodes are at -GAUSS, 0 and GAUSS
#define COARSEST 4               // times the usual panel size

typedef struct Panel {
    double y, z, half_y, half_z; // its middle, and half its run
    double p[NODES];             // p = p[0] + p[1] t + p[2] t^2, for t from -1 to 1
} Panel;

typedef struct Mesh {
    const Polygon *polygon;
    double *corner_size; // m, of the panels at the start of each edge
    double coarseness;
    Panel *panels;
    int count;
} Mesh;

// Panels shrink towards a corner until they are a part of the wall's thickness there: more so at a re-entrant one.
static double corner_size(const Polygon *polygon, int index) {
    const PolygonEdge *edge = &polygon->edges[index], *before = &polygon->edges[edge->before];
    double wall = polygon->size;
    for (int j = 0; j < polygon->count; j++)
        if (j != index && j != edge->before)
            wall = fmin(wall, distance_to_segment(edge->from, polygon->edges[j].from, polygon->edges[j].to));
    double ahead = (before->to.y - before->from.y) * (edge->to.y - edge->from.y) +
                   (before->to.z - before->from.z) * (edge->to.z - edge->from.z);
    double turn = atan2(turn_of(before->from, edge->from, edge->to), ahead);
    return fmin(wall * (fabs(turn) < 0.3 ? 2 : turn > -0.9 ? 0.6 : 0.2), polygon->size / 12);
}

static bool fine_enough(const Mesh *mesh, SectionPoint from, SectionPoint to) {
    double length = hypot(to.y - from.y, to.z - from.z) / mesh->coarseness;
    for (int i = 0; i < mesh->polygon->count; i++)
        if (length > mesh->corner_size[i] &&
            length > mesh->corner_size[i] + 2 * distance_to_segment(mesh->polygon->edges[i].from, from, to))
            return false;
    return true;
}

static bool divide(Mesh *mesh, SectionPoint from, SectionPoint to) {
    SectionPoint middle = {(from.y + to.y) / 2, (from.z + to.z) / 2, 0};
    if (!fine_enough(mesh, from, to))
        return divide(mesh, from, middle) && divide(mesh, middle, to);
    if (mesh->count == PANEL_LIMIT)
        return false;
    double y = middle.y, z = middle.z, dy = to.y - y, dz = to.z - z;
    mesh->panels[mesh->count++] =
        (Panel){y, z, dy, dz, {(y * y + z * z) / 2, y * dy + z * dz, (dy * dy + dz * dz) / 2}};
    return true;
}

static Status build_mesh(Work *work, const Polygon *polygon, Mesh *mesh) {
    *mesh = (Mesh){.polygon = polygon};
    NEW(work, mesh->corner_size, polygon->count);
    NEW(work, mesh->panels, PANEL_LIMIT);
    for (int i = 0; i < polygon->count; i++)
        mesh->corner_size[i] = corner_size(polygon, i);
    for (int coarseness = 1; coarseness <= COARSEST; coarseness *= 2) {
        mesh->coarseness = coarseness;
        mesh->count = 0;
        int done = 0;
        while (done < polygon->count && divide(mesh, polygon->edges[done].from, polygon->edges[done].to))
            done++;
        if (done == polygon->count)
            return STATUS_OK;
    }
    return FAIL(work, STATUS_INVALID,
                "the polygon has too many corners and thin walls to solve for its torsion constant; simplify it");
}

typedef struct Complex {
    double re, im;
} Complex;

static Complex times(Complex a, Complex b) {
    return (Complex){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

// moment[k] = integral t^k dt / (t - u) from -1 to 1; a principal value when u is on the panel.
static void cauchy_moments(Complex u, bool on_panel, Complex moment[NODES]) {
    double square = u.re * u.re + u.im * u.im;
    if (square > 49) {
        // moment[2] = -(2 / u) (1/3 + v / 5 + v^2 / 7 + ...) with v = 1 / u^2, and the others follow without loss
        Complex inverse = {u.re / square, -u.im / square}, v = times(inverse, inverse), sum = {-2.0 / 13, 0};
        static const double series[] = {-2.0 / 11, -2.0 / 9, -2.0 / 7, -2.0 / 5, -2.0 / 3};
        for (int n = 0; n < COUNT_OF(series); n++) {
            sum = times(sum, v);
            sum.re += series[n];
        }
        moment[2] = times(sum, inverse);
        moment[1] = times(moment[2], inverse);
        moment[0] = times((Complex){moment[1].re - 2, moment[1].im}, inverse);
        return;
    }
    double to_end = (1 - u.re) * (1 - u.re) + u.im * u.im, to_start = (1 + u.re) * (1 + u.re) + u.im * u.im;
    moment[0] = (Complex){log(to_end / to_start) / 2, on_panel ? 0 : atan2(2 * u.im, square - 1)};
    moment[1] = times(u, moment[0]);
    moment[1].re += 2;
    moment[2] = times(u, moment[1]);
}

// Warping is known but for a constant: adding its mean to every equation fixes that.
static void assemble(const Mesh *mesh, double *matrix, double *right) {
    int size = NODES * mesh->count;
    for (int j = 0; j < mesh->count; j++) {
        const Panel *source = &mesh->panels[j];
        double square = source->half_y * source->half_y + source->half_z * source->half_z, mean = 1.0 / size;
        Complex to_panel = {source->half_y / square, -source->half_z / square};
        double *column = matrix + (size_t)NODES * j * size;
        for (int i = 0; i < size; i++) {
            const Panel *target = &mesh->panels[i / NODES];
            double t = GAUSS * (i % NODES - 1);
            Complex offset = {target->y + t * target->half_y - source->y, target->z + t * target->half_z - source->z};
            Complex m[NODES];
            cauchy_moments(times(offset, to_panel), target == source, m);
            double odd = m[1].im * (0.5 / GAUSS), even = m[2].im * (0.5 / (GAUSS * GAUSS));
            column[i] = mean - (even - odd);
            column[size + i] = mean - (m[0].im - 2 * even);
            column[2 * size + i] = mean - (even + odd);
            right[i] += source->p[0] * m[0].re + source->p[1] * m[1].re + source->p[2] * m[2].re;
        }
    }
    for (int i = 0; i < size; i++)
        matrix[(size_t)i * size + i] += PI;
}

static Status solve_torsion(Work *work, const Polygon *polygon, double polar, double *constant) {
    Mesh mesh;
    TRY(build_mesh(work, polygon, &mesh));
    int size = NODES * mesh.count;
    double *matrix, *warping;
    lapack_int *pivots;
    NEW(work, matrix, (size_t)size * size);
    NEW(work, warping, size);
    NEW(work, pivots, size);
    assemble(&mesh, matrix, warping);
    lapack_int fault = LAPACKE_dgesv_work(LAPACK_COL_MAJOR, size, 1, matrix, size, pivots, warping, size);
    *constant = polar;
    for (int i = 0; i < size; i++) {
        const double *p = mesh.panels[i / NODES].p;
        *constant -= (i % NODES == 1 ? 8.0 / 9 : 5.0 / 9) * warping[i] * (p[1] + 2 * p[2] * GAUSS * (i % NODES - 1));
    }
    if (fault || !(*constant > 1e-8 * polar))
        return FAIL(work, STATUS_INVALID, "the section's walls are too thin to solve for its torsion constant");
    return STATUS_OK;
}

Status polygon_torsion(Work *work, const Polygon *polygon, double polar, double *constant) {
    ArenaMark mark = arena_mark(&work->arena);
    Status status = solve_torsion(work, polygon, polar, constant);
    arena_rewind(&work->arena, mark);
    return status;
}
