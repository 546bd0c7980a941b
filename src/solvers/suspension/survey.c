// Where a solved stage leaves the cable and the girder.
#include "solvers/suspension/equations.h"

#include <math.h>

static double larger(double a, double b) {
    return a > b ? a : b;
}

static void survey_cable(Erection *erection, SpanId id, Survey *survey) {
    const Span *span = &erection->bridge->spans[id];
    Point *points = erection->spans[id].points;
    for (int side = 0; side < 2; side++) {
        const Saddle *saddle = &erection->saddles[(int)id + side];
        int i = side * span->panels;
        points[i].x = span->stations[i].x + saddle->travel * saddle->direction[0];
        points[i].z = span->stations[i].z + saddle->travel * saddle->direction[1];
        points[i].kink = NAN;
    }
    double farthest = 0; // squared
    for (int j = 0; j < span->panels; j++) {
        const PieceShape *piece = &points[j].piece;
        if (j + 1 < span->panels) {
            points[j + 1].x = points[j].x + piece->run;
            points[j + 1].z = points[j].z + piece->rise;
        }
        double dx = points[j + 1].x - span->stations[j + 1].x, dz = points[j + 1].z - span->stations[j + 1].z;
        farthest = larger(farthest, dx * dx + dz * dz);
        survey->cable_force_max = larger(survey->cable_force_max, larger(piece->tension_start, piece->tension_end));
    }
    survey->displacement_max = larger(survey->displacement_max, sqrt(farthest));
}

static void survey_girder(Erection *erection, SpanId id, Survey *survey) {
    const Span *span = &erection->bridge->spans[id];
    for (int i = 1; i < span->panels; i++) {
        const Station *station = &span->stations[i];
        Point *point = &erection->spans[id].points[i];
        point->drop = point->kink = NAN;
        if (!point->hung)
            continue;
        point->hanger_force = point->slack ? 0 : larger(point->hanger_force, 0); // rounding aside, it already is
        point->drop = station->z - point->z + erection_girder_offset(erection, id, i);
        if (!point->rigid && point[-1].hung && point[1].hung) {
            point->kink = erection_girder_kink(erection, id, i);
            survey->kink_max = larger(survey->kink_max, fabs(point->kink));
        }
        double top = point->hanger_force + erection->bridge->hanger_weight * station->hanger_unstressed;
        survey->hanger_force_max = larger(survey->hanger_force_max, top);
        survey->hanger_strain_max = larger(survey->hanger_strain_max, top / station->hanger_stiffness);
        survey->moment_max = larger(survey->moment_max, point->moment);
        survey->moment_min = point->moment < survey->moment_min ? point->moment : survey->moment_min;
        survey->blocks_hung++;
        survey->slack_hangers += point->slack;
    }
}

static double main_sag(const Erection *erection) {
    const Bridge *bridge = erection->bridge;
    const Span *span = &bridge->spans[SPAN_MAIN];
    const SpanState *state = &erection->spans[SPAN_MAIN];
    const Point *start = state->points, *end = start + span->panels;
    double halfway = (start->x + end->x) / 2;
    int j = 0;
    while (j + 1 < span->panels && start[j + 1].x < halfway)
        j++;
    double run = halfway - start[j].x, v = state->v + start[j].loads_before + girder_shear(span, start, j);
    Piece piece = {.length = span->stations[j].length * run / start[j].piece.run,
                   .compliance = 1 / bridge->cable_stiffness,
                   .swell = 1 + bridge->expansion * erection->temperature};
    double rise = bridge_piece_covering(&piece, bridge->cable_weight, state->h, v, run).rise;
    return isnan(piece.length) ? NAN : (start->z + end->z) / 2 - start[j].z - rise;
}

Survey erection_survey(Erection *erection) {
    Survey survey = {0};
    for (SpanId id = 0; id < SPAN_COUNT; id++) {
        if (erection->bridge->spans[id].panels > 0) {
            survey_cable(erection, id, &survey);
            survey_girder(erection, id, &survey);
        }
    }
    survey.sag = main_sag(erection);
    return survey;
}
