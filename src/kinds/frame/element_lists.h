// Cells that list elements or groups, with commas between. The results are in the arena.
#pragma once

#include "kinds/frame/run.h"

// A name is an element's before it is a group's. A group gives its elements as they were written.
Status frame_run_elements(Work *work, const FrameRun *run, const char *list, int **elements, int *count);

// The same for elements that must follow each other end to end, either way round.
Status frame_run_chain(Work *work, const FrameRun *run, const char *list, int **elements, bool **reversed, int *count);
