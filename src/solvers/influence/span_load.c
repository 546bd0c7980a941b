#include "solvers/influence/span_load.h"

#include "numerics/vector.h"

#include <string.h>

// One bending plane: the freedoms are the deflection and the slope at each end. The loads do work on the shape
// functions of a prismatic beam with shear strain, and a released freedom hands its share on through the stiffness.
static void bend(double length, double shear, const bool released[4], double x, double force, double moment,
                 double ends[4]) {
    double scale = 1 / (1 + shear), l = length, bow = x * (1 - x);
    double deflection = scale * (x * x * (3 - 2 * x) + shear * x), slope = 6 * scale * bow / l;
    ends[2] = force * deflection + moment * slope;
    ends[0] = force - ends[2];
    ends[1] = force * scale * l * bow * (1 - x + shear / 2) + moment * (1 - x - 3 * scale * bow);
    ends[3] = -force * scale * l * bow * (x + shear / 2) + moment * (x - 3 * scale * bow);
    double near = (4 + shear) * l * l, far = (2 - shear) * l * l;
    double k[4][4] = {
        {12, 6 * l, -12, 6 * l}, {6 * l, near, -6 * l, far}, {-12, -6 * l, 12, -6 * l}, {6 * l, far, -6 * l, near}};
    for (int r = 0; r < 4; r++) {
        if (!released[r] || k[r][r] < 1e-9 * (r % 2 ? l * l : 1))
            continue;
        for (int i = 0; i < 4; i++) {
            double share = i == r ? 0 : k[i][r] / k[r][r];
            ends[i] -= share * ends[r];
            for (int j = 0; j < 4; j++)
                k[i][j] -= share * k[r][j];
        }
        ends[r] = 0;
        for (int j = 0; j < 4; j++)
            k[r][j] = k[j][r] = 0;
    }
}

static bool is_released(const Span *span, int end, int freedom) {
    return span->released >> (6 * end + freedom) & 1;
}

static void local_loads(const Span *span, const SpanLoad *load, double local[6], double ends[2][6]) {
    for (int i = 0; i < 6; i++)
        local[i] = vector_dot(span->axes[i % 3], load->value + (i < 3 ? 0 : 3), 3);
    for (int i = 0; i < 6; i += 3) {
        ends[1][i] = local[i] * (is_released(span, 0, i) ? 1 : is_released(span, 1, i) ? 0 : load->at);
        ends[0][i] = local[i] - ends[1][i];
    }
    for (int along = 1; along <= 2; along++) {
        int about = 6 - along;
        double sense = along == 1 ? 1 : -1, plane[4]; // a slope along z is a negative turn about y
        const bool released[] = {is_released(span, 0, along), is_released(span, 0, about), is_released(span, 1, along),
                                 is_released(span, 1, about)};
        bend(span->length, span->shear[along - 1], released, load->at, local[along], sense * local[about], plane);
        for (int end = 0; end < 2; end++) {
            ends[end][along] = plane[2 * end];
            ends[end][about] = sense * plane[2 * end + 1];
        }
    }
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

// Adds a force and a moment that act `behind` the section.
static void carry(double factor, const double load[6], double behind, double forces[6]) {
    for (int i = 0; i < 6; i++)
        forces[i] += factor * load[i];
    forces[4] += factor * behind * load[2];
    forces[5] -= factor * behind * load[1];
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
