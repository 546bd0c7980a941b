// Where members are integrated, and where tendons pass those places.
//
// A beam is cut at the anchors and profile points of its tendons, and each piece takes Simpson's rule. So a tendon need
// not fit the mesh.
#include "solvers/frame/engine.h"

#include <stdlib.h>

enum { STRAND_LIMIT = 20000000, PIECES_BETWEEN_POINTS = 4 };

static const double near = 1e-6; // share of an element's length

typedef struct Cuts {
    double *at; // shares of the length
    int count;
} Cuts;

static int compare_numbers(const void *first, const void *second) {
    double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

static Status prepare_profile(Work *work, Frame *frame, int t) {
    const FrameTendon *tendon = &frame->model->tendons[t];
    TendonChord *chords;
    NEW(work, chords, tendon->element_count);
    for (int k = 0; k < tendon->element_count; k++) {
        chords[k].length = frame->members[tendon->elements[k]].length;
        memcpy(chords[k].axes, frame->model->elements[tendon->elements[k]].axes, sizeof chords[k].axes);
        for (int axis = 0; tendon->reversed[k] && axis < 2; axis++)
            vector_scale(chords[k].axes[axis], -1, 3);
    }
    return tendon_prepare(work, tendon->points, tendon->point_count, chords, tendon->element_count, &tendon->jacking,
                          &frame->tendons[t].profile);
}

static Status cut_for_tendon(Work *work, const Frame *frame, const FrameTendon *tendon, Cuts *cuts) {
    int k = 0;
    double start = 0;
    for (int p = 0; p < tendon->point_count; p++) {
        double gap = p + 1 < tendon->point_count ? tendon->points[p + 1].x - tendon->points[p].x : 0;
        for (int piece = 0; piece < (gap > 0 ? PIECES_BETWEEN_POINTS : 1); piece++) {
            double x = tendon->points[p].x + gap * piece / PIECES_BETWEEN_POINTS;
            while (k + 1 < tendon->element_count && x > start + frame->members[tendon->elements[k]].length)
                start += frame->members[tendon->elements[k++]].length;
            double length = frame->members[tendon->elements[k]].length, share = (x - start) / length;
            Cuts *own = &cuts[tendon->elements[k]];
            if (share > near && share < 1 - near && (piece == 0 || length * PIECES_BETWEEN_POINTS > gap))
                PUSH(work, own->at, own->count, tendon->reversed[k] ? 1 - share : share);
        }
    }
    return STATUS_OK;
}

// Leaves the far end of each piece.
static Status settle_cuts(Work *work, Cuts *cuts) {
    for (int k = 0; k < cuts->count; k++)
        if (fabs(cuts->at[k] - 0.5) < near)
            cuts->at[k] = 0.5;
    PUSH(work, cuts->at, cuts->count, 0.5);
    PUSH(work, cuts->at, cuts->count, 1);
    qsort(cuts->at, (size_t)cuts->count, sizeof *cuts->at, compare_numbers);
    int kept = 1;
    for (int k = 1; k < cuts->count; k++)
        if (cuts->at[k] - cuts->at[kept - 1] > near / 2)
            cuts->at[kept++] = cuts->at[k];
    cuts->count = kept;
    return STATUS_OK;
}

static void place_stations(Frame *frame, Member *member, const Cuts *cuts) {
    Station *station = frame->stations + member->first_station;
    if (member->station_count == 1) {
        *station = (Station){.position = 0.5, .weight = 1};
        return;
    }
    member->place[1] = 1;
    member->place[2] = member->station_count - 1;
    for (int piece = 0; piece < member->station_count / 3; piece++) {
        double from = piece ? cuts->at[piece - 1] : 0, to = cuts->count ? cuts->at[piece] : 1;
        for (int k = 0; k < 3; k++, station++) {
            station->position = from + (to - from) * k / 2;
            station->weight = (to - from) * (k == 1 ? 4 : 1) / 6;
        }
        if (from == 0.5)
            member->place[1] = 3 * piece;
    }
}

// `x` is the station's place along the tendon, and `inside` a place just within the station's piece.
static FrameStrand strand_at(const Tendon *profile, double x, double inside, bool reversed, double rise) {
    TendonPlace place = tendon_at(profile, x), side = tendon_at(profile, inside);
    bool kinked = fabs(side.angle - place.angle) > 1e-5;
    double y = reversed ? -place.y : place.y, z = place.z + rise;
    double along[3] = {1, side.slope_y, reversed ? -side.slope_z : side.slope_z};
    vector_scale(along, 1 / vector_norm(along), 3);
    return (FrameStrand){
        .x = x,
        .y = y,
        .z = z,
        .effect = {along[0], -along[1], -along[2], y * along[2] - z * along[1], -z * along[0], -y * along[0]},
        .force_jacked = kinked ? side.force_jacked : place.force_jacked,
        .force = kinked ? side.force : place.force,
    };
}

// Only an unbonded tendon may leave the section, as far as its edges are known.
static Status check_embedded(Work *work, const FrameTendon *tendon, const FrameElement *beam,
                             const FrameStrand *strand) {
    const FrameSection *section = beam->section;
    if (tendon->grouted == FRAME_NEVER || section->point_count == 0)
        return STATUS_OK;
    if (strand->z > section->points[0].z + 1e-9 || strand->z < section->points[1].z - 1e-9 ||
        frame_is_beside(section, strand->y))
        return FAIL(work, STATUS_INVALID,
                    "tendon '%s' lies outside element '%s', at y = %.4g m and z = %.4g m from the centroid; z is "
                    "upwards, and an external tendon needs the bond 'unbonded'",
                    tendon->name, beam->name, strand->y, strand->z);
    return STATUS_OK;
}

static Status thread_element(Work *work, Frame *frame, int t, int k, double start) {
    const FrameTendon *tendon = &frame->model->tendons[t];
    const Member *member = &frame->members[tendon->elements[k]];
    bool reversed = tendon->reversed[k];
    for (int piece = 0; piece < member->station_count; piece += 3) {
        int index[3];
        double x[3];
        for (int s = 0; s < 3; s++) {
            index[s] = member->first_station + (reversed ? member->station_count - 1 - piece - s : piece + s);
            double position = frame->stations[index[s]].position;
            x[s] = start + member->length * (reversed ? 1 - position : position);
        }
        if (x[1] < tendon->points[0].x || x[1] > tendon->points[tendon->point_count - 1].x)
            continue;
        for (int s = 0; s < 3; s++) {
            double nudge = fmin(2 * near * member->length, x[1] - x[0]) * (1 - s);
            FrameStrand strand = strand_at(frame->tendons[t].profile, x[s], x[s] + nudge, reversed, tendon->rise[k]);
            TRY(check_embedded(work, tendon, &frame->model->elements[tendon->elements[k]], &strand));
            Station *station = &frame->stations[index[s]];
            strand.tendon = t;
            strand.element = tendon->elements[k];
            strand.station = index[s];
            strand.position = station->position;
            strand.length = station->weight * member->length / strand.effect[FRAME_N];
            frame->tendons[t].length += strand.length;
            station->strand_count++;
            PUSH(work, frame->strands, frame->strand_count, strand);
        }
    }
    if (frame->strand_count > STRAND_LIMIT)
        return FAIL(work, STATUS_INVALID, "the tendons pass more than %d sections in all", STRAND_LIMIT);
    return STATUS_OK;
}

static Status thread_tendons(Work *work, Frame *frame) {
    for (int t = 0; t < frame->model->tendon_count; t++) {
        const FrameTendon *tendon = &frame->model->tendons[t];
        frame->tendons[t].first_strand = frame->strand_count;
        double start = 0;
        for (int k = 0; k < tendon->element_count; k++) {
            TRY(thread_element(work, frame, t, k, start));
            start += frame->members[tendon->elements[k]].length;
        }
        frame->tendons[t].strand_count = frame->strand_count - frame->tendons[t].first_strand;
        if (frame->tendons[t].strand_count == 0)
            return FAIL(work, STATUS_INVALID, "tendon '%s' is too short to lie in any element", tendon->name);
    }
    NEW(work, frame->strands_by_station, frame->strand_count);
    for (int s = 0, next = 0; s < frame->station_count; s++) {
        frame->stations[s].first_strand = next;
        next += frame->stations[s].strand_count;
        frame->stations[s].strand_count = 0;
    }
    for (int k = 0; k < frame->strand_count; k++) {
        Station *station = &frame->stations[frame->strands[k].station];
        frame->strands_by_station[station->first_strand + station->strand_count++] = k;
    }
    return STATUS_OK;
}

Status frame_stations_lay_out(Work *work, Frame *frame) {
    const FrameModel *model = frame->model;
    Cuts *cuts;
    NEW(work, cuts, model->element_count);
    NEW(work, frame->tendons, model->tendon_count);
    for (int t = 0; t < model->tendon_count; t++) {
        TRY_IN(work, prepare_profile(work, frame, t), "tendon '%s'", model->tendons[t].name);
        TRY(cut_for_tendon(work, frame, &model->tendons[t], cuts));
    }
    for (int e = 0; e < model->element_count; e++) {
        Member *member = &frame->members[e];
        if (cuts[e].count)
            TRY(settle_cuts(work, &cuts[e]));
        member->first_station = frame->station_count;
        if (model->elements[e].type == FRAME_BEAM)
            member->station_count = cuts[e].count ? 3 * cuts[e].count : 3;
        else
            member->station_count = is_member(&model->elements[e]);
        frame->station_count += member->station_count;
    }
    NEW(work, frame->stations, frame->station_count);
    for (int e = 0; e < model->element_count; e++)
        if (frame->members[e].station_count)
            place_stations(frame, &frame->members[e], &cuts[e]);
    return thread_tendons(work, frame);
}
