// An influence line along a lane, and the placing of loads on it for the worst effect.
#pragma once

#include "base/work.h"

// The effect of a unit load at start + u length, for u from 0 to 1: the sum of c[k] u^k.
typedef struct LinePiece {
    double start, length; // m
    double c[4];
    double area_before; // of all the pieces before it
} LinePiece;

// Its pieces follow each other from 0. It may jump between two, and is zero beyond its ends.
typedef struct InfluenceLine {
    LinePiece *pieces;
    int count;
    double length, peak; // m; about its largest ordinate, by size
} InfluenceLine;

// Appends the cubic through these ordinates at 0, 1/3, 2/3 and the whole of `length`. Start from a zeroed line.
Status line_extend(Work *work, InfluenceLine *line, double length, const double ordinates[4]);

double line_piece_at(const LinePiece *piece, double u);

// The piece that holds x; the first or the last for an x beyond the ends.
int line_piece_of(const InfluenceLine *line, double x);

// A load on the lane: kN at a point if from == to, and otherwise kN/m between them.
typedef struct LaneLoad {
    double from, to, value;
} LaneLoad;

double line_effect(const InfluenceLine *line, LaneLoad load);

// `sign` is 1 for the largest effect and -1 for the smallest. Both functions append to an arena array.

// Covers every stretch on which the line has that sign. Ordinates under `noise` count as zero.
Status line_place_uniform(Work *work, const InfluenceLine *line, double sign, double noise, double value,
                          LaneLoad **loads, int *count);

// `train` gives distances behind its head. It runs along the lane, and back too unless `one_way`; any part of it may
// be off the lane, and all of it is when it cannot do harm.
Status line_place_train(Work *work, const InfluenceLine *line, double sign, double noise, const LaneLoad *train,
                        int axle_count, bool one_way, LaneLoad **loads, int *count);
