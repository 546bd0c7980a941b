// The reinforcement of a plate in which flat beams of a frame meet.
#pragma once

#include "kinds/frame/run.h"

extern const Table hub_table, hub_result_table;
extern const FrameAnalysis frame_hub_analysis;

#define FRAME_HUB_INPUTS &hub_table,
#define FRAME_HUB_OUTPUTS &hub_result_table,
