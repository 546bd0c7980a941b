#include "kinds/frame/element_lists.h"

#include "base/text.h"
#include "kinds/frame/inputs.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static int compare_members(const void *first, const void *second) {
    const GroupMember *a = first, *b = second;
    int order = strcasecmp(a->group, b->group);
    return order ? order : a->element - b->element;
}

Status frame_sort_groups(Work *work, FrameRun *run) {
    FrameInput *input = run->input;
    NEW(work, input->grouped, input->element_count);
    for (int e = 0; e < input->element_count; e++)
        if (run->groups[e])
            input->grouped[input->grouped_count++] = (GroupMember){run->groups[e], e};
    qsort(input->grouped, (size_t)input->grouped_count, sizeof *input->grouped, compare_members);
    return STATUS_OK;
}

Status frame_group(Work *work, const FrameRun *run, const char *name, const GroupMember **members, int *count) {
    const FrameInput *input = run->input;
    int bounds[2];
    for (int side = 0; side < 2; side++) {
        int low = 0, high = input->grouped_count;
        while (low < high) {
            int middle = (low + high) / 2;
            if (strcasecmp(input->grouped[middle].group, name) < side)
                low = middle + 1;
            else
                high = middle;
        }
        bounds[side] = low;
    }
    *members = input->grouped + bounds[0];
    *count = bounds[1] - bounds[0];
    return *count > 0 ? STATUS_OK : FAIL(work, STATUS_INVALID, "no element has the element_group '%s'", name);
}

static Status add_named(Work *work, const FrameRun *run, const char *name, int **elements, int *count) {
    int element = case_find(run->current, &frame_elements, name), member_count;
    if (element >= 0) {
        PUSH(work, *elements, *count, element);
        return STATUS_OK;
    }
    const GroupMember *members;
    TRY_IN(work, frame_group(work, run, name, &members, &member_count), "'%s' is no element", name);
    for (int i = 0; i < member_count; i++)
        PUSH(work, *elements, *count, members[i].element);
    return STATUS_OK;
}

Status frame_run_elements(Work *work, const FrameRun *run, const char *list, int **elements, int *count) {
    bool *listed;
    NEW(work, listed, run->model.element_count);
    *elements = NULL;
    *count = 0;
    for (bool more = true; more;) {
        size_t length = strcspn(list, ",");
        const char *name;
        int before = *count;
        TRY(text_trim(work, list, length, &name));
        TRY(add_named(work, run, name, elements, count));
        for (int i = before; i < *count; i++) {
            if (listed[(*elements)[i]])
                return FAIL(work, STATUS_INVALID, "element '%s' is listed twice", run->elements[(*elements)[i]].name);
            listed[(*elements)[i]] = true;
        }
        more = list[length] == ',';
        list += length + more;
    }
    return *elements ? STATUS_OK : FAIL(work, STATUS_INVALID, "it lists no element");
}

// By the nodes that the rows name: a member with a rigid offset has others in the model.
Status frame_line_up(Work *work, const FrameRun *run, const int *elements, int count, bool **reversed) {
    NEW(work, *reversed, count);
    const ElementRow *rows = case_rows(run->current, &frame_elements).items, *first = &rows[elements[0]];
    int reached = first->node1;
    if (count > 1 && first->node2 != rows[elements[1]].node1 && first->node2 != rows[elements[1]].node2)
        reached = first->node2;
    for (int i = 0; i < count; i++) {
        const ElementRow *row = &rows[elements[i]];
        if (row->node2 < 0)
            return FAIL(work, STATUS_INVALID, "element '%s' has only one node", row->name);
        if (row->node1 != reached && row->node2 != reached)
            return FAIL(work, STATUS_INVALID,
                        "element '%s' does not start where the one before it ends: they must be written end to end",
                        row->name);
        (*reversed)[i] = row->node1 != reached;
        reached = (*reversed)[i] ? row->node1 : row->node2;
    }
    return STATUS_OK;
}

Status frame_run_chain(Work *work, const FrameRun *run, const char *list, int **elements, bool **reversed, int *count) {
    TRY(frame_run_elements(work, run, list, elements, count));
    return frame_line_up(work, run, *elements, *count, reversed);
}
