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

// The square roots and quotients that a shape needs. They stand apart so that a loop over many can be vectorised.
typedef struct PieceTensions {
    double start, end;           // kN, T and T'
    double per_sum, per_product; // 1 / S, and 1 / (T T' (S^2 - W^2))
} PieceTensions;

static inline PieceTensions piece_tensions(double weight, double h, double v) {
    double start = sqrt(h * h + v * v), end = sqrt(h * h + (v + weight) * (v + weight)), sum = start + end;
    return (PieceTensions){start, end, 1 / sum, 1 / (start * end * (sum - weight) * (sum + weight))};
}

// H is not zero, and V > 0 when the piece starts upwards. With V' = V + W and S = T + T':
//   run = H s / EA + (H / w) (asinh(V'/H) - asinh(V/H)) = H s (1 / EA + 2 atanh(W / S) / W)
//   rise = (V + V') s / (2 EA) + (T' - T) / w           = (V + V') s (1 / (2 EA) + 1 / S)
// The forms on the right do not cancel, and hold for W = 0.
static inline PieceShape piece_shape_from(const Piece *piece, double h, double v, PieceTensions t) {
    double s = piece->length, weight = piece->weight, v_end = v + weight, sum = t.start + t.end;
    double u = weight * t.per_sum, uu = u * u;
    double gap = sum - weight, mean_inverse; // S - W, and the mean of 1 / T
    if (uu < 1e-3) {
        mean_inverse = 2 * t.per_sum * (1 + uu * (1. / 3 + uu * (1. / 5)) + uu * uu * (uu * (1. / 7 + uu * (1. / 9))));
    } else {
        gap = (v < 0 ? h * h / (t.start - v) : t.start + v) + (v_end > 0 ? h * h / (t.end + v_end) : t.end - v_end);
        mean_inverse = log1p(2 * weight / gap) / weight;
        t.per_product = 1 / (t.start * t.end * gap * (sum + weight));
    }
    double elastic = s * piece->compliance, free = s * piece->swell;
    double common = free * h * t.per_product, turning = 2 * h * sum * common;
    return (PieceShape){
        .run = h * (elastic + free * mean_inverse),
        .rise = (v + v_end) * (elastic / 2 + free * t.per_sum),
        .run_h = elastic + free * mean_inverse - turning,
        .run_v = -common * (gap * (sum + weight)) * ((v + v_end) * t.per_sum),
        .rise_v = elastic + turning,
        .tension_start = t.start,
        .tension_end = t.end,
    };
}

static inline PieceShape piece_shape(const Piece *piece, double h, double v) {
    return piece_shape_from(piece, h, v, piece_tensions(piece->weight, h, v));
}
