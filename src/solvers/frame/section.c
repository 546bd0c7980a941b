// Members as force-based elements. Statics gives the forces at every station exactly; the concrete, bars and bonded
// tendons there share them by one plane strain; and the strains add up to the member's basic deformation.
//
// The strain at (y, z) is e - z ky - y kz, so a fibre's force F makes up (N, My, Mz) = F (1, -z, -y).
#include "solvers/frame/engine.h"

static const char *const force_names[6] = {"n", "vy", "vz", "t", "my", "mz"};

// The order in which the concrete's forces are remembered; a member keeps the first 1, 4 or 6.
static const int remembered[6] = {FRAME_N, FRAME_MY, FRAME_MZ, FRAME_T, FRAME_VY, FRAME_VZ};

void frame_section_forces(double length, double position, const double basic[6], const double load[4],
                          double forces[6]) {
    double lever = length * (0.5 - position), bow = length * length * position * (1 - position) / 2;
    forces[FRAME_N] = basic[BASIC_STRETCH] + load[0] * lever;
    forces[FRAME_VY] = (basic[BASIC_Z1] + basic[BASIC_Z2]) / length - load[1] * lever;
    forces[FRAME_VZ] = -(basic[BASIC_Y1] + basic[BASIC_Y2]) / length - load[2] * lever;
    forces[FRAME_T] = basic[BASIC_TWIST] + load[3] * lever;
    forces[FRAME_MY] = basic[BASIC_Y1] * (1 - position) - basic[BASIC_Y2] * position - load[2] * bow;
    forces[FRAME_MZ] = basic[BASIC_Z2] * position - basic[BASIC_Z1] * (1 - position) - load[1] * bow;
}

static void concrete_stiffness(const FrameSection *section, double modulus, double stiffness[3][3]) {
    memset(stiffness, 0, 3 * sizeof *stiffness);
    stiffness[0][0] = modulus * section->area;
    stiffness[1][1] = modulus * section->iy;
    stiffness[2][2] = modulus * section->iz;
    stiffness[1][2] = stiffness[2][1] = modulus * section->iyz;
}

static void invert_3(double a[3][3], double inverse[3][3]) {
    vector_cross(a[1], a[2], inverse[0]);
    vector_cross(a[2], a[0], inverse[1]);
    vector_cross(a[0], a[1], inverse[2]);
    double scale = 1 / vector_dot(a[0], inverse[0], 3);
    for (int k = 0; k < 3; k++)
        vector_scale(inverse[k], scale, 3);
}

// The strain of the step's temperature, for an expansion of 1.
static void heat_strain(const Member *member, double heat[3]) {
    heat[0] = member->change.strain[0];
    heat[1] = -member->change.strain[2];
    heat[2] = -member->change.strain[1];
}

// A tendon's change of force, were it bonded, when its section takes this strain.
double frame_strand_stretch(const Frame *frame, const FrameStrand *strand, const double strain[3]) {
    const FrameTendon *tendon = &frame->model->tendons[strand->tendon];
    double heat[3], stretch = 0;
    heat_strain(&frame->members[strand->element], heat);
    for (int k = 0; k < 3; k++)
        stretch += strand->effect[bending_forces[k]] * (strain[k] - tendon->expansion * heat[k]);
    return tendon->jacking.stiffness * strand->effect[FRAME_N] * stretch;
}

static void add_strands(const Frame *frame, const FrameState *state, Station *station, double stiffness[3][3]) {
    for (int k = station->first_strand; k < station->first_strand + station->strand_count; k++) {
        int index = frame->strands_by_station[k];
        const FrameStrand *strand = &frame->strands[index];
        double change = frame->strand_changes[index].jacked - frame->strand_changes[index].relaxed +
                        frame->tendons[strand->tendon].slip;
        vector_add(station->free_force, -change, strand->effect, 6);
        if (state->bonds[strand->tendon] != FRAME_BONDED)
            continue;
        double axial = frame->model->tendons[strand->tendon].jacking.stiffness * strand->effect[FRAME_N];
        double heated = frame_strand_stretch(frame, strand, (double[3]){0});
        for (int i = 0; i < 3; i++) {
            station->free_force[bending_forces[i]] -= heated * strand->effect[bending_forces[i]];
            for (int j = 0; j < 3; j++)
                stiffness[i][j] += axial * strand->effect[bending_forces[i]] * strand->effect[bending_forces[j]];
        }
    }
}

static void stiffen_station(Frame *frame, const FrameState *state, int e, int s) {
    const FrameElement *element = &frame->model->elements[e];
    const Member *member = &frame->members[e];
    Station *station = &frame->stations[member->first_station + s];
    double stiffness[3][3], heat[3], *own = station->free_force;
    concrete_stiffness(element->section, member->modulus, stiffness);
    heat_strain(member, heat);
    memset(own, 0, sizeof station->free_force);
    if (member->cast >= 0 && frame->to_day > state->day) {
        const CreepStep *step = &frame->casts[member->cast].step;
        for (int k = 0; k < member->memory_count; k++)
            own[remembered[k]] = member->modulus * creep_strain(step, &member->memory[s * member->memory_count + k]);
        own[FRAME_N] -= stiffness[0][0] * step->shrinkage;
    }
    for (int i = 0; i < 3; i++)
        own[bending_forces[i]] += element->section->expansion * vector_dot(stiffness[i], heat, 3);
    for (int i = 0; element->section->bar_count && i < 3; i++) {
        station->free_force[bending_forces[i]] += vector_dot(member->bar_heat[i], heat, 3);
        vector_add(stiffness[i], 1, member->bars[i], 3);
    }
    add_strands(frame, state, station, stiffness);
    if (element->type == FRAME_BEAM)
        invert_3(stiffness, station->flexibility);
    else
        station->flexibility[0][0] = 1 / stiffness[0][0];
}

// Gauss-Jordan, in place, of a positive definite matrix.
static void invert_6(double a[6][6]) {
    for (int i = 0; i < 6; i++) {
        double inverse = 1 / a[i][i];
        a[i][i] = 1;
        vector_scale(a[i], inverse, 6);
        for (int j = 0; j < 6; j++) {
            double factor = a[j][i];
            if (j != i && factor != 0) {
                a[j][i] = 0;
                vector_add(a[j], -factor, a[i], 6);
            }
        }
    }
}

// What a beam's stations add up to: deformation = flexibility * force + loaded * load + free
typedef struct BeamSums {
    double flexibility[6][6], loaded[4][6], free[6];
} BeamSums;

static void integrate_station(const Station *station, double length, const double soft[3], BeamSums *sums) {
    // Each basic force but the torque makes one of N, My and Mz, in this measure.
    static const int made[6] = {0, 0, 1, 1, 2, 2};
    double p = station->position, weight = station->weight * length;
    double measure[6] = {1, 0, 1 - p, -p, p - 1, p};
    double lever = length * (0.5 - p), bow = length * length * p * (1 - p) / 2;
    const double *force = station->free_force;
    for (int i = 0; i < 6; i++) {
        const double *row = station->flexibility[made[i]];
        double share = weight * measure[i];
        for (int j = 0; j < 6; j++)
            sums->flexibility[i][j] += share * row[made[j]] * measure[j];
        sums->loaded[0][i] += share * row[0] * lever;
        sums->loaded[1][i] -= share * row[2] * bow;
        sums->loaded[2][i] -= share * row[1] * bow;
        sums->free[i] += share * (row[0] * force[FRAME_N] + row[1] * force[FRAME_MY] + row[2] * force[FRAME_MZ]);
    }
    sums->flexibility[BASIC_TWIST][BASIC_TWIST] += weight * soft[2];
    sums->free[BASIC_TWIST] += weight * soft[2] * force[FRAME_T];
    for (int i = 0; i < 2; i++) {
        sums->free[BASIC_Z1 + i] += station->weight * soft[0] * force[FRAME_VY];
        sums->free[BASIC_Y1 + i] -= station->weight * soft[1] * force[FRAME_VZ];
        for (int j = 0; j < 2; j++) {
            sums->flexibility[BASIC_Z1 + i][BASIC_Z1 + j] += station->weight * soft[0] / length;
            sums->flexibility[BASIC_Y1 + i][BASIC_Y1 + j] += station->weight * soft[1] / length;
        }
    }
}

// The flexibility in shear along y and z, and in torsion.
static void find_softness(const Frame *frame, int e, double soft[3]) {
    const FrameSection *section = frame->model->elements[e].section;
    double shear_modulus = section->shear_modulus * frame->members[e].modulus / section->modulus;
    for (int k = 0; k < 2; k++)
        soft[k] = section->shear_area[k] > 0 ? 1 / (shear_modulus * section->shear_area[k]) : 0;
    soft[2] = 1 / (shear_modulus * section->j);
}

void frame_mean_flexibility(const Frame *frame, int element, double flexibility[6][6]) {
    const Member *member = &frame->members[element];
    double soft[3];
    find_softness(frame, element, soft);
    memset(flexibility, 0, 6 * sizeof *flexibility);
    for (int i = 0; i < 3; i++) {
        flexibility[FRAME_VY + i][FRAME_VY + i] = soft[i];
        for (int s = 0; s < member->station_count; s++) {
            const Station *station = &frame->stations[member->first_station + s];
            for (int j = 0; j < 3; j++)
                flexibility[bending_forces[i]][bending_forces[j]] += station->weight * station->flexibility[i][j];
        }
    }
}

static void stiffen_beam(Frame *frame, int e) {
    Member *member = &frame->members[e];
    double soft[3];
    find_softness(frame, e, soft);
    BeamSums sums = {0};
    for (int s = 0; s < member->station_count; s++)
        integrate_station(&frame->stations[member->first_station + s], member->length, soft, &sums);
    sums.free[BASIC_STRETCH] += member->change.strain[3] * member->length;
    vector_add(sums.free, -1, member->change.closure, 6);
    invert_6(sums.flexibility);
    memcpy(member->stiffness, sums.flexibility, sizeof member->stiffness);
    for (int i = 0; i < 6; i++) {
        member->ramp[i] = -vector_dot(member->stiffness[i], sums.free, 6);
        for (int k = 0; k < 4; k++)
            member->load_gain[k][i] = -vector_dot(member->stiffness[i], sums.loaded[k], 6);
    }
}

// Frees the member to slip so that row * force + load_row * load changes by -excess over the step, and no more.
static bool let_slip(Member *member, const double row[6], const double load_row[4], double excess) {
    double push[6], before[6], gross = 0;
    for (int i = 0; i < 6; i++) {
        push[i] = vector_dot(member->stiffness[i], row, 6);
        before[i] = member->stiffness[i][i];
        gross += before[i] * row[i] * row[i];
    }
    double firmness = vector_dot(push, row, 6);
    if (firmness <= 1e-10 * gross)
        return false;
    vector_add(member->ramp, -(vector_dot(row, member->ramp, 6) + excess) / firmness, push, 6);
    for (int k = 0; k < 4; k++)
        vector_add(member->load_gain[k], -(vector_dot(row, member->load_gain[k], 6) + load_row[k]) / firmness, push, 6);
    for (int i = 0; i < 6; i++)
        vector_add(member->stiffness[i], -push[i] / firmness, push, 6);
    for (int i = 0; i < 6; i++)
        if (member->stiffness[i][i] < 1e-10 * before[i])
            for (int j = 0; j < 6; j++)
                member->stiffness[i][j] = member->stiffness[j][i] = 0;
    return true;
}

static Status release(Work *work, const FrameElement *element, const FrameElementState *now, Member *member) {
    for (int bit = 0; now->released >> bit; bit++) {
        if (!(now->released >> bit & 1))
            continue;
        int end = bit / 6, force = bit % 6;
        double row[10], forces[6];
        for (int k = 0; k < 10; k++) {
            double unit[10] = {0};
            unit[k] = 1;
            frame_section_forces(member->length, end, unit, unit + 6, forces);
            row[k] = forces[force];
        }
        frame_section_forces(member->length, end, now->force, now->local_load, forces);
        if (!let_slip(member, row, row + 6, forces[force]))
            return FAIL(
                work, STATUS_UNSOLVED,
                "element '%s' is a mechanism: its other releases leave nothing to hold it once %s is released at "
                "end %d",
                element->name, force_names[force], end + 1);
    }
    return STATUS_OK;
}

static bool is_unchanging(const Frame *frame, const FrameElementState *now, const Member *member) {
    for (int s = 0; s < member->station_count; s++)
        if (frame->stations[member->first_station + s].strand_count)
            return false;
    return member->cast < 0 && !now->released && !member->change.jacked && vector_peak(member->change.strain, 4) == 0 &&
           vector_peak(member->change.closure, 6) == 0;
}

Status frame_member_stiffen(Work *work, Frame *frame, const FrameState *state, int e) {
    const FrameElement *element = &frame->model->elements[e];
    const FrameElementState *now = &state->elements[e];
    Member *member = &frame->members[e];
    bool was_settled = member->settled;
    member->settled = is_unchanging(frame, now, member);
    if (was_settled && member->settled)
        return STATUS_OK;
    member->modulus = member->cast >= 0 ? frame->casts[member->cast].step.modulus : element->section->modulus;
    for (int s = 0; s < member->station_count; s++)
        stiffen_station(frame, state, e, s);
    if (element->type == FRAME_BEAM) {
        stiffen_beam(frame, e);
    } else {
        const Station *station = &frame->stations[member->first_station];
        member->stiffness[0][0] = 1 / (station->flexibility[0][0] * now->length);
        member->ramp[0] = -station->free_force[FRAME_N] - member->change.strain[3] / station->flexibility[0][0];
    }
    if (member->change.jacked)
        let_slip(member, (double[6]){1}, (double[4]){0}, 0);
    return release(work, element, now, member);
}

// A station's change of force and of strain, from the committed state to the last trial.
void frame_member_strain(const Frame *frame, const FrameState *state, int e, int station_index, double force[6],
                         double strain[3]) {
    const Member *member = &frame->members[e];
    const FrameElementState *now = &state->elements[e];
    const Station *station = &frame->stations[station_index];
    double basic[6], load[4], total[3];
    for (int k = 0; k < 6; k++)
        basic[k] = member->force[k] - now->force[k];
    for (int k = 0; k < 4; k++)
        load[k] = member->local_load[k] - now->local_load[k];
    frame_section_forces(member->length, station->position, basic, load, force);
    for (int k = 0; k < 3; k++)
        total[k] = force[bending_forces[k]] + state->load_factor * station->free_force[bending_forces[k]];
    for (int k = 0; k < 3; k++)
        strain[k] = vector_dot(station->flexibility[k], total, 3);
}

// What the main material takes of sudden forces on a beam's station.
void frame_station_concrete_share(const Frame *frame, const FrameState *state, int e, int station_index,
                                  const double force[6], double own[6]) {
    const Station *station = &frame->stations[station_index];
    double bending[3] = {force[FRAME_N], force[FRAME_MY], force[FRAME_MZ]}, strain[3];
    vector_to_local((const double *)station->flexibility, bending, strain);
    memcpy(own, force, 6 * sizeof *own);
    for (int i = 0; i < 3; i++)
        own[bending_forces[i]] -= vector_dot(frame->members[e].bars[i], strain, 3);
    for (int k = station->first_strand; k < station->first_strand + station->strand_count; k++) {
        const FrameStrand *strand = &frame->strands[frame->strands_by_station[k]];
        if (state->bonds[strand->tendon] == FRAME_BONDED)
            vector_add(own, -frame_strand_stretch(frame, strand, strain), strand->effect, 6);
    }
}

// Takes the tendons' share out of `force`.
static void commit_strands(const Frame *frame, FrameState *state, const Station *station, const double strain[3],
                           double force[6]) {
    for (int k = station->first_strand; k < station->first_strand + station->strand_count; k++) {
        int index = frame->strands_by_station[k];
        const FrameStrand *strand = &frame->strands[index];
        const StrandChange *change = &frame->strand_changes[index];
        FrameStrandState *now = &state->strands[index];
        double gain = frame->tendons[strand->tendon].slip;
        if (state->bonds[strand->tendon] == FRAME_BONDED)
            gain = frame_strand_stretch(frame, strand, strain) -
                   (1 - state->load_factor) * frame_strand_stretch(frame, strand, (double[3]){0});
        *(frame->to_day > state->day ? &now->creep : &now->elastic) -= gain;
        now->relaxation += change->relaxed;
        gain += change->jacked - change->relaxed;
        now->force += gain;
        vector_add(force, -gain, strand->effect, 6);
    }
}

// The concrete takes what the bars and tendons do not.
void frame_member_commit(Frame *frame, FrameState *state, int e, bool remember) {
    const Member *member = &frame->members[e];
    int coupled = frame->model->elements[e].type == FRAME_BEAM ? 3 : 1;
    double heat[3];
    heat_strain(member, heat);
    for (int s = 0; s < member->station_count; s++) {
        double force[6], strain[3];
        frame_member_strain(frame, state, e, member->first_station + s, force, strain);
        commit_strands(frame, state, &frame->stations[member->first_station + s], strain, force);
        for (int i = 0; frame->model->elements[e].section->bar_count && i < coupled; i++)
            force[bending_forces[i]] -=
                vector_dot(member->bars[i], strain, 3) - state->load_factor * vector_dot(member->bar_heat[i], heat, 3);
        vector_add(state->concrete[member->first_station + s], 1, force, 6);
        for (int k = 0; remember && k < member->memory_count; k++)
            creep_remember(&frame->casts[member->cast].step, &member->memory[s * member->memory_count + k],
                           force[remembered[k]]);
    }
}
