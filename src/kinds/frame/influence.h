// Influence lines of a frame, and traffic placed by them.
#pragma once

#include "kinds/frame/run.h"

extern const Table lane_table, axle_table, traffic_load_table, influence_line_table;
extern const Table influence_result_table, placing_result_table, traffic_result_table;
extern const FrameAnalysis frame_influence_analysis;

#define FRAME_INFLUENCE_INPUTS &lane_table, &axle_table, &traffic_load_table, &influence_line_table,
#define FRAME_INFLUENCE_OUTPUTS &influence_result_table, &placing_result_table, &traffic_result_table,
