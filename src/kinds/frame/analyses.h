// The further analyses of the frame kind. kinds/frame/run.h says what each header defines.
#pragma once

#include "kinds/frame/run.h"

#if __has_include("kinds/frame/dynamics.h")
#include "kinds/frame/dynamics.h"
#define FRAME_DYNAMICS &frame_dynamics_analysis,
#else
#define FRAME_DYNAMICS
#define FRAME_DYNAMICS_INPUTS
#define FRAME_DYNAMICS_OUTPUTS
#endif

#if __has_include("kinds/frame/influence.h")
#include "kinds/frame/influence.h"
#define FRAME_INFLUENCE &frame_influence_analysis,
#else
#define FRAME_INFLUENCE
#define FRAME_INFLUENCE_INPUTS
#define FRAME_INFLUENCE_OUTPUTS
#endif

#if __has_include("kinds/frame/hub.h")
#include "kinds/frame/hub.h"
#define FRAME_HUB &frame_hub_analysis,
#else
#define FRAME_HUB
#define FRAME_HUB_INPUTS
#define FRAME_HUB_OUTPUTS
#endif

#define FRAME_ANALYSES FRAME_INFLUENCE FRAME_DYNAMICS FRAME_HUB
#define FRAME_ANALYSIS_INPUTS FRAME_INFLUENCE_INPUTS FRAME_DYNAMICS_INPUTS FRAME_HUB_INPUTS
#define FRAME_ANALYSIS_OUTPUTS FRAME_INFLUENCE_OUTPUTS FRAME_DYNAMICS_OUTPUTS FRAME_HUB_OUTPUTS
