// One step: its changes, its solution, and what it leaves in the state.
#include "solvers/frame/engine.h"

enum { SLIP_ROUNDS = 60 };

void frame_step_open(Frame *frame, const FrameState *state, double to_day) {
    const FrameModel *model = frame->model;
    frame->to_day = fmax(to_day, state->day);
    memset(frame->load_change, 0, (size_t)model->node_count * sizeof *frame->load_change);
    memset(frame->settlement, 0, (size_t)model->support_count * sizeof *frame->settlement);
    memset(frame->strand_changes, 0, (size_t)frame->strand_count * sizeof *frame->strand_changes);
    for (int e = 0; e < model->element_count; e++)
        frame->members[e].change = (struct MemberChange){0};
    for (int t = 0; t < model->tendon_count; t++)
        frame->tendons[t].slip = 0;
}

void frame_step_add_load(Frame *frame, const FrameLoad *load, double factor) {
    if (load->kind == FRAME_LOAD_NODE)
        vector_add(frame->load_change[load->target], factor, load->value, 6);
    else if (load->kind == FRAME_LOAD_ELEMENT)
        vector_add(frame->members[load->target].change.load, factor, load->value, 4);
    else if (load->kind == FRAME_LOAD_STRAIN)
        vector_add(frame->members[load->target].change.strain, factor, load->value, 4);
    else
        vector_add(frame->settlement[load->target], factor, load->value, 6);
}

Status frame_step_stiffen(Work *work, Frame *frame, const FrameState *state) {
    const FrameModel *model = frame->model;
    for (int c = 0; c < frame->cast_count; c++) {
        Cast *cast = &frame->casts[c];
        if (cast->active)
            creep_step(cast->concrete, state->day - cast->day, frame->to_day - cast->day, &cast->step);
    }
    for (int e = 0; e < model->element_count; e++) {
        const FrameElement *element = &model->elements[e];
        Member *member = &frame->members[e];
        if (state->elements[e].active && is_member(element))
            TRY(frame_member_stiffen(work, frame, state, e));
        for (int k = 0; element->type == FRAME_SPRING && k < 6; k++) {
            member->stiffness[k][k] = element->spring[k];
            member->ramp[k] = element->spring[k] * member->change.closure[k];
        }
    }
    return STATUS_OK;
}

// How far an unbonded tendon's change of force is from that of its mean strain.
static double slip_error(const Frame *frame, const FrameState *state, const TendonRun *tendon) {
    double sum = 0;
    for (int k = tendon->first_strand; k < tendon->first_strand + tendon->strand_count; k++) {
        const FrameStrand *strand = &frame->strands[k];
        double force[6], strain[3];
        frame_member_strain(frame, state, strand->element, strand->station, force, strain);
        sum += strand->length * frame_strand_stretch(frame, strand, strain);
    }
    return sum / tendon->length - tendon->slip;
}

// Unbonded tendons join all their elements, so they are kept out of the matrix and iterated, with Aitken's factor.
static Status settle_unbonded(Work *work, Frame *frame, FrameState *state, bool controlled) {
    const FrameModel *model = frame->model;
    double factor = 1;
    for (int round = 0; round < SLIP_ROUNDS; round++) {
        double worst = 0, along = 0, square = 0;
        for (int t = 0; t < model->tendon_count; t++) {
            TendonRun *tendon = &frame->tendons[t];
            if (state->bonds[t] != FRAME_UNBONDED)
                continue;
            if (controlled)
                return FAIL(work, STATUS_INVALID, "displacement control needs grouted tendons, and '%s' is not",
                            model->tendons[t].name);
            double error = slip_error(frame, state, tendon), change = error - tendon->slip_error;
            along += tendon->slip_error * change;
            square += change * change;
            tendon->slip_error = error;
            worst = fmax(worst, fabs(error) / model->tendons[t].jacking.stiffness);
        }
        if (worst < 1e-11)
            return STATUS_OK;
        if (round > 0 && square > 0)
            factor *= -along / square;
        for (int t = 0; t < model->tendon_count; t++)
            if (state->bonds[t] == FRAME_UNBONDED)
                frame->tendons[t].slip += factor * frame->tendons[t].slip_error;
        TRY(frame_step_stiffen(work, frame, state));
        TRY(frame_newton_polish(work, frame, state));
    }
    return FAIL(work, STATUS_UNSOLVED, "the forces in the unbonded tendons do not settle");
}

// From the nodes' forces on the ends, so that they agree with the reactions however far the beam has moved.
static void find_moved_sections(const Member *member, FrameElementState *now) {
    static const double signs[6] = {1, -1, -1, 1, -1, 1};
    for (int end = 0; end < 2; end++) {
        double *section = now->section[2 * end];
        vector_to_local((const double *)member->axes, member->end_forces + 6 * end, section);
        vector_to_local((const double *)member->axes, member->end_forces + 6 * end + 3, section + 3);
        for (int k = 0; k < 6; k++)
            section[k] *= end ? signs[k] : -signs[k];
    }
    double *middle = now->section[1], bow = member->length * member->length / 8;
    for (int k = 0; k < 6; k++)
        middle[k] = (now->section[0][k] + now->section[2][k]) / 2;
    double lever = member->curved ? middle[FRAME_N] * member->length / 8 : 0;
    const double *turn = member->deformation;
    middle[FRAME_MY] -= member->local_load[2] * bow + lever * (turn[BASIC_Y1] - turn[BASIC_Y2]);
    middle[FRAME_MZ] -= member->local_load[1] * bow - lever * (turn[BASIC_Z1] - turn[BASIC_Z2]);
}

static void find_sections(const Frame *frame, int e, FrameElementState *now) {
    FrameElementType type = frame->model->elements[e].type;
    const Member *member = &frame->members[e];
    if (type == FRAME_BEAM && frame->model->large) {
        find_moved_sections(member, now);
        return;
    }
    for (int place = 0; place < FRAME_PLACES; place++) {
        if (type == FRAME_SPRING) {
            memcpy(now->section[place], member->force, sizeof member->force);
        } else if (type == FRAME_CATENARY) {
            double pull[3] = {now->force[0], now->force[1], now->force[2]};
            vector_add(pull, -now->length * place / 2, now->load, 3);
            now->section[place][FRAME_N] = vector_norm(pull);
        } else {
            frame_section_forces(member->length, place / 2.0, member->force, member->local_load, now->section[place]);
        }
    }
}

// Accepts the last trial, whose share was state->load_factor.
void frame_step_commit(Frame *frame, FrameState *state, bool remember) {
    const FrameModel *model = frame->model;
    double share = state->load_factor;
    for (int n = 0; n < model->node_count; n++)
        vector_add(state->nodes[n].load, share, frame->load_change[n], 6);
    for (int e = 0; e < model->element_count; e++) {
        FrameElementState *now = &state->elements[e];
        const Member *member = &frame->members[e];
        if (!now->active || model->elements[e].type == FRAME_RIGID)
            continue;
        if (is_member(&model->elements[e]))
            frame_member_commit(frame, state, e, remember);
        if (model->elements[e].type == FRAME_CATENARY)
            now->strain += share * catenary_strain_change(frame, e);
        memcpy(now->force, member->force, sizeof now->force);
        memcpy(now->elastic, member->elastic, sizeof now->elastic);
        memcpy(now->deformation, member->deformation, sizeof now->deformation);
        memcpy(now->local_load, member->local_load, sizeof now->local_load);
        vector_add(now->load, share, member->change.load, 4);
        find_sections(frame, e, now);
    }
    state->day = frame->to_day;
}

Status frame_step_solve(Work *work, Frame *frame, FrameState *state, const FrameControl *control, bool remember) {
    TRY(frame_equations_number(work, frame, state));
    TRY(frame_equations_impose(work, frame));
    TRY(frame_step_stiffen(work, frame, state));
    TRY(frame_newton_solve(work, frame, state, control));
    TRY(settle_unbonded(work, frame, state, control != NULL));
    frame_supports_react(frame, state);
    frame_step_commit(frame, state, remember);
    return frame_diagnose_answer(work, frame, state);
}
