// Yielding, modes and earthquakes, as an analysis of the frame kind.
#pragma once

#include "kinds/frame/run.h"
#include "kinds/motion/motions.h"
#include "kinds/pier/section_rows.h"

extern const Table skeletons_table, damping_ratios_table, modal_analyses_table, seismic_coefficients_table,
    spectrum_analyses_table, time_histories_table, history_motions_table, history_forces_table, gauges_table,
    bridge_piers_table;

extern const Table skeleton_results_table, mode_results_table, mode_shape_results_table, seismic_results_table,
    history_results_table, gauge_results_table, hysteresis_results_table, series_results_table,
    bridge_pier_results_table;

#define FRAME_DYNAMICS_INPUTS \
    MOTION_TABLES, &pier_sections_table, &skeletons_table, &damping_ratios_table, &modal_analyses_table, \
        &seismic_coefficients_table, &spectrum_analyses_table, &time_histories_table, &history_motions_table, \
        &history_forces_table, &gauges_table, &bridge_piers_table,

#define FRAME_DYNAMICS_OUTPUTS \
    &skeleton_results_table, &mode_results_table, &mode_shape_results_table, &seismic_results_table, \
        &history_results_table, &gauge_results_table, &hysteresis_results_table, &series_results_table, \
        &bridge_pier_results_table,

// Paragraphs for the frame kind's method.
#define FRAME_DYNAMICS_METHOD \
    "\n\nWhere the model has dynamic analyses: masses are lumped at the nodes, and modes solve K x = w2 M x for the " \
    "tangent stiffness of a stage, checked by a Sturm count. Their damping ratios are the elements', weighted by " \
    "strain energy. A response spectrum combines their peaks by CQC or SRSS. A time history follows M a + C v + R(u) " \
    "= p(t) from the stage's state by Newmark's method, with Rayleigh damping on the initial stiffness, and checks " \
    "the balance of energy. All supports move together. Springs and beams with a skeleton follow the bilinear, " \
    "Takeda or origin-oriented rule, each component on its own."

extern const FrameAnalysis frame_dynamics_analysis;
