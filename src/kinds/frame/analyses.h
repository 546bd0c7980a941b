// The further analyses of the frame kind. kinds/frame/run.h says what each header defines.
#pragma once

#include "kinds/frame/dynamics.h"
#include "kinds/frame/hub.h"
#include "kinds/frame/influence.h"

#define FRAME_ANALYSES &frame_influence_analysis, &frame_dynamics_analysis, &frame_hub_analysis,
#define FRAME_ANALYSIS_INPUTS FRAME_INFLUENCE_INPUTS FRAME_DYNAMICS_INPUTS FRAME_HUB_INPUTS
#define FRAME_ANALYSIS_OUTPUTS FRAME_INFLUENCE_OUTPUTS FRAME_DYNAMICS_OUTPUTS FRAME_HUB_OUTPUTS
