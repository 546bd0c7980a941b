// Newmark time history of a frame, from rest in a stage's state.
#pragma once

#include "solvers/dynamics/damping.h"
#include "solvers/dynamics/signal.h"

enum { HISTORY_STEPS_MAX = 10000000, HISTORY_SERIES_NUMBERS_MAX = 200000000 };

typedef struct GroundShaking {
    Signal acceleration; // m/s2
    double direction[3]; // its length scales the signal
} GroundShaking;

typedef struct NodeForce {
    Signal force; // kN or kN m
    int node, freedom;
} NodeForce;

typedef enum GaugeKind {
    GAUGE_DISPLACEMENT,
    GAUGE_VELOCITY,
    GAUGE_ACCELERATION,
    GAUGE_FORCE,
    GAUGE_REACTION
} GaugeKind;

// One quantity that is followed at every step. Movements are against the ground, but a lone node's acceleration is
// absolute.
typedef struct Gauge {
    const char *name;
    GaugeKind kind;
    int target, component; // a node, an element or a support; and which of its six values
    int relative_to;       // a node whose movement is taken away, or -1
    int place;             // along an element
} Gauge;

typedef struct History {
    double step; // s
    int step_count;
    int free_steps; // how many of them, at the end, have no load
    double beta, gamma;
    Rayleigh damping;
    GroundShaking *shakings;
    NodeForce *forces;
    Gauge *gauges;
    int shaking_count, force_count, gauge_count;
    int output_every; // series and envelopes take every n-th step
    bool envelopes;
    bool series;      // of gauges and springs
    bool beam_series; // of the yield points of beams too
} History;

// One quantity through time, with its share from the stage in.
typedef struct Trace {
    double initial, minimum, maximum, last;
    double time_minimum, time_maximum; // s
    double settled; // its mean over the second half of the free vibration, under a Hann window; NAN if there is none
    double *series; // or NULL
} Trace;

static inline double trace_peak(const Trace *trace) {
    return trace->maximum > -trace->minimum ? trace->maximum : 0 - trace->minimum;
}

// kN m, since the start, in the movement against the ground.
typedef struct Energies {
    double time; // s
    double input, kinetic, damping;
    double strain; // stored, or lost by yielding
} Energies;

typedef struct SiteTraces {
    Trace *deformation, *force;
    double work; // kN m
} SiteTraces;

typedef struct HistoryResults {
    Trace *gauges;
    SiteTraces *sites;             // of each of the system's
    double *ground[3];             // series of its acceleration along each axis that it has one, or NULL
    int series_count;              // the length of every series
    FrameResponse lowest, highest; // changes from the stage's state, if envelopes were asked for
    Energies *energies;            // at a few hundred times, and last at the end
    int energy_count;
    int halved_steps;
    double energy_error; // the worst imbalance, as a share of the largest input
} HistoryResults;

// The two modes to fit the damping to: the one that the loads give most strain energy, and of the others the one that
// they drive most. -1 where the loads drive no such mode.
Status history_leading_modes(Work *work, DynamicSystem *system, const History *history, Modes *modes, int leading[2]);

Status history_run(Work *work, DynamicSystem *system, const History *history, HistoryResults *results);
