// What is prepared once from a model.
#include "solvers/frame/engine.h"

#include <stdint.h>
#include <stdlib.h>

typedef struct CastKey {
    uintptr_t concrete;
    double day;
    int element;
} CastKey;

static int compare_casts(const void *first, const void *second) {
    const CastKey *a = first, *b = second;
    if (a->concrete != b->concrete)
        return a->concrete < b->concrete ? -1 : 1;
    return (a->day > b->day) - (a->day < b->day);
}

static Status group_casts(Work *work, Frame *frame) {
    const FrameModel *model = frame->model;
    CastKey *keys = NULL;
    int count = 0;
    for (int e = 0; e < model->element_count; e++) {
        const FrameElement *element = &model->elements[e];
        if (is_member(element) && element->section->concrete)
            PUSH(work, keys, count, (CastKey){(uintptr_t)element->section->concrete, element->cast_day, e});
    }
    if (count)
        qsort(keys, (size_t)count, sizeof *keys, compare_casts);
    for (int k = 0; k < count; k++) {
        const FrameElement *element = &model->elements[keys[k].element];
        const FrameSection *section = element->section;
        if (k == 0 || compare_casts(&keys[k - 1], &keys[k]) != 0)
            PUSH(work, frame->casts, frame->cast_count, (Cast){.concrete = section->concrete, .day = keys[k].day});
        Member *member = &frame->members[keys[k].element];
        bool shears = section->shear_area[0] > 0 || section->shear_area[1] > 0;
        member->cast = frame->cast_count - 1;
        member->memory_count = element->type != FRAME_BEAM ? 1 : shears ? 6 : 4;
        NEW(work, member->memory, member->memory_count * member->station_count);
    }
    return STATUS_OK;
}

static void sum_bars(const FrameSection *section, Member *member) {
    for (int b = 0; b < section->bar_count; b++) {
        const FrameBar *bar = &section->bars[b];
        double effect[3] = {1, -bar->z, -bar->y};
        for (int i = 0; i < 3; i++) {
            vector_add(member->bars[i], bar->stiffness * effect[i], effect, 3);
            vector_add(member->bar_heat[i], bar->stiffness * bar->expansion * effect[i], effect, 3);
        }
    }
}

static Status prepare_members(Work *work, Frame *frame) {
    const FrameModel *model = frame->model;
    NEW(work, frame->members, model->element_count);
    for (int e = 0; e < model->element_count; e++) {
        const FrameElement *element = &model->elements[e];
        Member *member = &frame->members[e];
        if (element->node[1] >= 0) {
            double chord[3];
            frame_drawn_chord(model, element, chord);
            member->length = vector_norm(chord);
        }
        member->cast = -1;
        member->curved = model->large;
        memcpy(member->axes, element->axes, sizeof member->axes);
        member->first_history = frame->history_count;
        member->first_stress = frame->stress_count;
        if (element->law) {
            frame->history_count += element->law->history_count;
            frame->has_laws = true;
        }
        if (element->section) {
            frame->stress_count += FRAME_PLACES * element->section->point_count;
            sum_bars(element->section, member);
        }
        frame->has_cables |= element->section && element->type != FRAME_BEAM;
        frame->has_ties |= element->type == FRAME_TIE;
    }
    for (int r = 0; r < model->release_count; r++)
        frame->members[model->releases[r].element].curved = false;
    return STATUS_OK;
}

static void measure(Frame *frame) {
    const FrameModel *model = frame->model;
    for (int k = 0; k < 3; k++) {
        double low = INFINITY, high = -INFINITY;
        for (int n = 0; n < model->node_count; n++) {
            low = model->nodes[n].at[k] < low ? model->nodes[n].at[k] : low;
            high = model->nodes[n].at[k] > high ? model->nodes[n].at[k] : high;
        }
        frame->size = fmax(frame->size, high - low);
    }
    if (frame->size == 0)
        frame->size = 1;
    frame->lever = frame->size / 10;
}

static Status make_room(Work *work, Frame *frame) {
    const FrameModel *model = frame->model;
    int nodes = model->node_count;
    NEW(work, frame->bodies, nodes);
    NEW(work, frame->holds, 6 * model->support_count);
    NEW(work, frame->body_of, nodes);
    NEW(work, frame->maps, nodes);
    NEW(work, frame->profile, 6 * nodes);
    NEW(work, frame->load_change, nodes);
    NEW(work, frame->settlement, model->support_count);
    NEW(work, frame->strand_changes, frame->strand_count);
    NEW(work, frame->trial_history, frame->history_count);
    NEW(work, frame->unbalance, nodes);
    NEW(work, frame->residual, 6 * nodes);
    NEW(work, frame->correction, 6 * nodes);
    NEW(work, frame->rate, 6 * nodes);
    NEW(work, frame->initial, 6 * nodes);
    NEW(work, frame->movement, nodes);
    NEW(work, frame->saved_nodes, 2 * nodes);
    return STATUS_OK;
}

Status frame_create(Work *work, const FrameModel *model, Frame **result) {
    Frame *frame;
    NEW(work, frame, 1);
    frame->model = model;
    frame->numbered_stage = -1;
    measure(frame);
    TRY(prepare_members(work, frame));
    frame->nonlinear = model->large || frame->has_laws || frame->has_ties;
    TRY(frame_stations_lay_out(work, frame));
    TRY(group_casts(work, frame));
    TRY(make_room(work, frame));
    *result = frame;
    return STATUS_OK;
}

const FrameModel *frame_model(const Frame *frame) {
    return frame->model;
}

bool frame_is_nonlinear(const Frame *frame) {
    return frame->nonlinear;
}

int frame_time_steps(const Frame *frame) {
    return frame->time_steps;
}

const FrameStrand *frame_strands(const Frame *frame, int *count) {
    *count = frame->strand_count;
    return frame->strands;
}

TendonSummary frame_tendon_summary(const Frame *frame, int tendon) {
    return tendon_summary(frame->tendons[tendon].profile);
}
