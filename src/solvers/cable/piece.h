// A piece of elastic catenary in its own plane, from the forces at its start. The z axis is against the weight.
#pragma once

#include <math.h>

typedef struct Piece {
    double length;     // m, unstressed
    double weight;     // kN, of the whole piece
    double compliance; // 1/kN, 1 / EA
    double swell;      // 1 + free strain
} Piece;

typedef struct PieceShape {
    double run, rise;                  // m
    double run_h, run_v, rise_v;       // m/kN, their derivatives by H and V; d rise / dH is run_v
    double tension_start, tension_end; // kN
} PieceShape;

// H is not zero, and V > 0 when the piece starts upwards. With V' = V + W and S = T + T':
//   run = H s / EA + (H / w) (asinh(V'/H) - asinh(V/H)) = H s (1 / EA + 2 atanh(W / S) / W)
//   rise = (V + V') s / (2 EA) + (T' - T) / w           = (V + V') s (1 / (2 EA) + 1 / S)
// The forms on the right do not cancel, and hold for W = 0.
static inline PieceShape piece_shape(const Piece *piece, double h, double v) {
    double s = piece->length, weight = piece->weight, v_end = v + weight, hh = h * h;
    double start = sqrt(hh + v * v), end = sqrt(hh + v_end * v_end), sum = start + end;
    double per_sum = 1 / sum, u = weight * per_sum, uu = u * u;
    double gap = sum - weight, mean_inverse; // S - W, and the mean of 1 / T
    if (uu < 1e-3) {
        mean_inverse = 2 * per_sum * (1 + uu * (1. / 3 + uu * (1. / 5 + uu * (1. / 7 + uu * (1. / 9)))));
    } else {
        gap = (v < 0 ? hh / (start - v) : start + v) + (v_end > 0 ? hh / (end + v_end) : end - v_end);
        mean_inverse = log1p(2 * weight / gap) / weight;
    }
    double elastic = s * piece->compliance, free = s * piece->swell, ellipse = gap * (sum + weight);
    double common = free * h / (start * end * ellipse), turning = 2 * common * h * sum;
    return (PieceShape){
        .run = h * (elastic + free * mean_inverse),
        .rise = (v + v_end) * (elastic / 2 + free * per_sum),
        .run_h = elastic + free * mean_inverse - turning,
        .run_v = -common * ellipse * (v + v_end) * per_sum,
        .rise_v = elastic + turning,
        .tension_start = start,
        .tension_end = end,
    };
}
