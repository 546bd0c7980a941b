// Groups of elements, and cells that list elements or groups with commas between. The results are in the arena.
#pragma once

#include "kinds/frame/run.h"

typedef struct GroupMember {
    const char *group;
    int element;
} GroupMember;

// Once the elements are read.
Status frame_sort_groups(Work *work, FrameRun *run);

// A group's elements, as written; it must have some.
Status frame_group(Work *work, const FrameRun *run, const char *name, const GroupMember **members, int *count);

// Checks that the elements come end to end, and says which point backwards.
Status frame_line_up(Work *work, const FrameRun *run, const int *elements, int count, bool **reversed);

// A name is an element's before it is a group's. A group gives its elements as they were written.
Status frame_run_elements(Work *work, const FrameRun *run, const char *list, int **elements, int *count);

// The same for elements that must follow each other end to end, either way round.
Status frame_run_chain(Work *work, const FrameRun *run, const char *list, int **elements, bool **reversed, int *count);
