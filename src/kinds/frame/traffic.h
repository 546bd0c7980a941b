// The lanes, trains, traffic and effects of a frame model, read from its rows and checked.
#pragma once

#include "kinds/frame/run.h"
#include "solvers/influence/lane.h"

typedef struct LanePath {
    const char *name;
    int *elements;
    bool *reversed;
    int count;
    double offset; // m
} LanePath;

typedef struct TrafficLoad {
    const char *traffic, *train;
    int lane;
    double uniform; // kN/m
    LaneLoad *axles;
    int axle_count;
    bool one_way;
} TrafficLoad;

typedef struct Influence {
    const char *name, *traffic; // traffic may be NULL
    const char *effect_name, *unit;
    int stage;
    Effect effect;
} Influence;

typedef struct Traffic {
    LanePath *lanes;
    TrafficLoad *loads;
    Influence *influences;
    int lane_count, load_count, influence_count;
} Traffic;

Status traffic_read(Work *work, FrameRun *run, Traffic *traffic);
