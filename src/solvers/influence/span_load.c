// The force method. With p on the first end, the section forces are s(x) = B(x) p - B(x - a) load, the last only beyond
// the load. Both ends are held when p makes the integral of s' C s least, with each released force of s zero.
#include "solvers/influence/span_load.h"

#include "numerics/vector.h"

#include <lapacke.h>
#include <string.h>

// Adds a force and a moment that act `behind` the section.
static void carry(double factor, const double load[6], double behind, double forces[6]) {
    for (int i = 0; i < 6; i++)
        forces[i] += factor * load[i];
    forces[4] += factor * behind * load[2];
    forces[5] -= factor * behind * load[1];
}

// The integral of B' C B load, from the load at `from` (m) to the second end. Two Gauss points are exact.
static void open_gap(const Span *span, const double load[6], double from, double gap[6]) {
    double reach = span->length - from;
    memset(gap, 0, 6 * sizeof *gap);
    for (int side = -1; side <= 1; side += 2) {
        double behind = reach * (0.5 + side / sqrt(12)), forces[6] = {0}, strain[6];
        carry(reach / 2, load, behind, forces);
        for (int i = 0; i < 6; i++)
            strain[i] = vector_dot(span->flexibility[i], forces, 6);
        vector_add(gap, 1, strain, 6);
        gap[1] -= (from + behind) * strain[5];
        gap[2] += (from + behind) * strain[4];
    }
}

// [F R'; R 0] [p; slips] = [gap; the load's share of each released force]
bool span_prepare(Span *span) {
    enum { MOST = 18 };
    double matrix[MOST][MOST] = {{0}}, sides[12][MOST] = {{0}};
    lapack_int pivots[MOST], size = 6;
    for (int j = 0; j < 6; j++) {
        double unit[6] = {0};
        unit[j] = sides[j][j] = 1;
        open_gap(span, unit, 0, matrix[j]);
        size = 6;
        for (int bit = 0; bit < 12; bit++) {
            if (!(span->released >> bit & 1))
                continue;
            double forces[6] = {0};
            carry(1, unit, bit < 6 ? 0 : span->length, forces);
            matrix[j][size] = matrix[size][j] = forces[bit % 6];
            sides[bit][size++] = bit >= 6;
        }
    }
    if (LAPACKE_dgesv_work(LAPACK_COL_MAJOR, size, 12, (double *)matrix, MOST, pivots, (double *)sides, MOST) != 0)
        return false;
    for (int k = 0; k < 12; k++)
        memcpy(span->gain[k], sides[k], sizeof span->gain[k]);
    return true;
}

static void local_loads(const Span *span, const SpanLoad *load, double local[6], double ends[2][6]) {
    double causes[12] = {0};
    for (int i = 0; i < 6; i++)
        local[i] = vector_dot(span->axes[i % 3], load->value + (i < 3 ? 0 : 3), 3);
    open_gap(span, local, load->at * span->length, causes);
    carry(1, local, (1 - load->at) * span->length, causes + 6);
    memset(ends[0], 0, sizeof ends[0]);
    for (int k = 0; k < (span->released ? 12 : 6); k++)
        vector_add(ends[0], causes[k], span->gain[k], 6);
    memcpy(ends[1], causes + 6, sizeof ends[1]);
    carry(-1, ends[0], span->length, ends[1]);
    for (int bit = 0; span->released >> bit; bit++)
        if (span->released >> bit & 1)
            ends[bit / 6][bit % 6] = 0; // not even rounding
}

void span_node_loads(const Span *span, const SpanLoad *load, double nodes[2][6]) {
    if (span->lever) {
        for (int i = 0; i < 6; i++) {
            nodes[0][i] = (1 - load->at) * load->value[i];
            nodes[1][i] = load->at * load->value[i];
        }
        return;
    }
    double local[6], ends[2][6];
    local_loads(span, load, local, ends);
    for (int end = 0; end < 2; end++)
        for (int i = 0; i < 6; i++) {
            const double *part = ends[end] + (i < 3 ? 0 : 3);
            nodes[end][i] =
                part[0] * span->axes[0][i % 3] + part[1] * span->axes[1][i % 3] + part[2] * span->axes[2][i % 3];
        }
}

void span_section_forces(const Span *span, const SpanLoad *load, double section, bool passed, double forces[6]) {
    memset(forces, 0, 6 * sizeof *forces);
    if (span->lever)
        return;
    double local[6], ends[2][6];
    local_loads(span, load, local, ends);
    carry(1, ends[0], section * span->length, forces);
    if (passed)
        carry(-1, local, (section - load->at) * span->length, forces);
}
