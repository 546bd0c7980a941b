// After a stage: draws its influence lines, places traffic by them, and solves each placing as a load case.
#include "kinds/frame/influence.h"

#include "base/text.h"
#include "kinds/frame/traffic.h"

#include <math.h>

enum { FIGURE_LIMIT = 12, LINE_STEPS = 2 }; // lines drawn on the calculation sheet; rows for each half of an element

#define NOISE 1e-8 // of an effect's largest ordinate

typedef struct OrdinateRow {
    const char *influence, *lane;
    double x, ordinate;
} OrdinateRow;

typedef struct PlacingRow {
    const char *influence, *extreme, *lane, *train;
    double x_from, x_to, force;
} PlacingRow;

typedef struct WorstRow {
    const char *influence, *extreme, *load_case;
    double linear, solved, total;
} WorstRow;

static const Field ordinate_fields[] = {
    TEXT_FIELD(OrdinateRow, influence, "A row of influence_lines"),
    TEXT_FIELD(OrdinateRow, lane, "Where the unit load stands"),
    NUMBER_FIELD(OrdinateRow, x, "m", "Along the lane"),
    NUMBER_FIELD(OrdinateRow, ordinate, "", "The effect of 1 kN, down, in the effect's own unit"),
};

static const Field placing_fields[] = {
    TEXT_FIELD(PlacingRow, influence, "A row of influence_lines"),
    TEXT_FIELD(PlacingRow, extreme, "max or min"),
    TEXT_FIELD(PlacingRow, lane, "Where the load stands"),
    TEXT_FIELD(PlacingRow, train, "NULL for the uniform load", .optional = true),
    NUMBER_FIELD(PlacingRow, x_from, "m", "Along the lane"),
    NUMBER_FIELD(PlacingRow, x_to, "m", "The same, for an axle"),
    NUMBER_FIELD(PlacingRow, force, "kN", "In all"),
};

static const Field worst_fields[] = {
    TEXT_FIELD(WorstRow, influence, "A row of influence_lines"),
    TEXT_FIELD(WorstRow, extreme, "max or min"),
    TEXT_FIELD(WorstRow, load_case, "Its name in the frame's other result tables"),
    NUMBER_FIELD(WorstRow, linear, "", "What the traffic adds by the influence line, in the effect's own unit"),
    NUMBER_FIELD(WorstRow, solved, "", "What it adds when that placing is solved"),
    NUMBER_FIELD(WorstRow, total, "", "With the stage's own share"),
};

const Table influence_result_table =
    TABLE("influence_results", OrdinateRow, ordinate_fields, "Ordinates of influence lines");
const Table placing_result_table = TABLE("placing_results", PlacingRow, placing_fields, "Where the traffic stands");
const Table traffic_result_table = TABLE("traffic_results", WorstRow, worst_fields, "The worst effects of traffic");

static const char *const extremes[] = {"max", "min"};

// One stage's work.
typedef struct Survey {
    FrameRun *run;
    const Traffic *traffic;
    Lane *lanes;          // laid when first needed
    InfluenceLine *lines; // for each influence, one a lane; empty on a lane that its traffic does not use
    FrameState scratch;
    FrameResponse response;
} Survey;

static bool uses_lane(const Traffic *traffic, const Influence *influence, int lane) {
    for (int i = 0; i < traffic->load_count; i++)
        if (traffic->loads[i].lane == lane && name_equal(traffic->loads[i].traffic, influence->traffic))
            return true;
    return !influence->traffic;
}

static bool is_there(const FrameRun *run, Effect effect) {
    if (effect.kind == EFFECT_DISPLACEMENT)
        return run->state.nodes[effect.target].active;
    if (effect.kind == EFFECT_REACTION)
        return run->state.supports[effect.target].active;
    return run->state.elements[effect.target].active;
}

static Status find_lines(Work *work, Survey *survey, Tangent *tangent, const Influence *influence,
                         InfluenceLine *lines) {
    const FrameRun *run = survey->run;
    if (!is_there(run, influence->effect))
        return FAIL(work, STATUS_INVALID, "what it names is not there in this stage");
    EffectWeights weights;
    TRY(effect_weights(work, tangent, influence->effect, &weights));
    for (int k = 0; k < survey->traffic->lane_count; k++) {
        const LanePath *path = &survey->traffic->lanes[k];
        if (!uses_lane(survey->traffic, influence, k))
            continue;
        if (!survey->lanes[k].count)
            TRY_IN(work,
                   lane_lay(work, run->frame, &run->state, path->elements, path->reversed, path->count, path->offset,
                            &survey->lanes[k]),
                   "lane '%s'", path->name);
        TRY(lane_line(work, &run->model, &survey->lanes[k], influence->effect, &weights, &lines[k]));
    }
    return STATUS_OK;
}

static Status sample_line(Work *work, const InfluenceLine *line, Curve *curve) {
    double *x, *y;
    NEW(work, x, (LINE_STEPS + 1) * line->count);
    NEW(work, y, (LINE_STEPS + 1) * line->count);
    int count = 0;
    for (int p = 0; p < line->count; p++)
        for (int step = 0; step <= LINE_STEPS; step++) {
            double u = (double)step / LINE_STEPS;
            x[count] = round(1e9 * (line->pieces[p].start + u * line->pieces[p].length)) / 1e9;
            y[count] = line_piece_at(&line->pieces[p], u);
            count += step > 0 || p == 0 || fabs(y[count] - y[count - 1]) > 1e-6 * line->peak;
        }
    *curve = (Curve){.x = x, .y = y, .count = count};
    return STATUS_OK;
}

static Status report_lines(Work *work, const Survey *survey, const Influence *influence, const InfluenceLine *lines) {
    Case *current = survey->run->current;
    bool draws = case_wants_figures(current) && influence - survey->traffic->influences < FIGURE_LIMIT;
    if (draws) {
        Figure figure = {.x_label = "Along the lane (m)"};
        TRY(text_format(work, &figure.title, "Influence line: %s", influence->name));
        TRY(text_format(work, &figure.y_label, "%s (%s) under 1 kN", influence->effect_name, influence->unit));
        TRY(case_add_figure(work, current, figure));
    }
    for (int k = 0; k < survey->traffic->lane_count; k++) {
        if (!lines[k].count || (!draws && !case_wants(current, &influence_result_table)))
            continue;
        Curve curve;
        TRY(sample_line(work, &lines[k], &curve));
        curve.label = survey->traffic->lanes[k].name;
        for (int i = 0; i < curve.count; i++)
            TRY(case_add_row(work, current, &influence_result_table,
                             &(OrdinateRow){influence->name, curve.label, curve.x[i], curve.y[i]}));
        if (draws)
            TRY(case_add_curve(work, current, curve));
    }
    return STATUS_OK;
}

// Marks the loaded stretches and the axles on the last figure, at the height of the line.
static Status draw_placing(Work *work, Case *current, const Placing *placings, int count, const char *label) {
    double *x = NULL, *y = NULL;
    int xs = 0, ys = 0;
    for (const Placing *placing = placings; placing < placings + count; placing++)
        for (const LaneLoad *load = placing->loads; load < placing->loads + placing->count; load++) {
            int marks = (int)ceil(50 * (load->to - load->from) / placing->line->length);
            for (int i = 0; i < marks || i == 0; i++) {
                double at = load->from + (load->to - load->from) * (i + 0.5) / fmax(marks, 1);
                PUSH(work, x, xs, at);
                PUSH(work, y, ys, line_effect(placing->line, (LaneLoad){at, at, 1}));
            }
        }
    return xs ? case_add_curve(work, current, (Curve){label, CURVE_POINTS, x, y, xs}) : STATUS_OK;
}

static Status place(Work *work, const Survey *survey, const TrafficLoad *load, double sign, double noise,
                    Placing *placing, WorstRow *worst) {
    if (load->uniform > 0)
        TRY(line_place_uniform(work, placing->line, sign, noise, load->uniform, &placing->loads, &placing->count));
    int stretches = placing->count;
    if (load->axle_count)
        TRY(line_place_train(work, placing->line, sign, noise, load->axles, load->axle_count, load->one_way,
                             &placing->loads, &placing->count));
    for (int i = 0; i < placing->count; i++) {
        LaneLoad at = placing->loads[i];
        PlacingRow row = {worst->influence,
                          worst->extreme,
                          survey->traffic->lanes[load->lane].name,
                          i < stretches ? NULL : load->train,
                          at.from,
                          at.to,
                          at.value * (at.to > at.from ? at.to - at.from : 1)};
        worst->linear += line_effect(placing->line, at);
        TRY(case_add_row(work, survey->run->current, &placing_result_table, &row));
    }
    return STATUS_OK;
}

static Status solve_extreme(Work *work, Survey *survey, const Influence *influence, const InfluenceLine *lines,
                            int extreme) {
    FrameRun *run = survey->run;
    const Traffic *traffic = survey->traffic;
    WorstRow worst = {.influence = influence->name, .extreme = extremes[extreme]};
    TRY(text_format(work, &worst.load_case, "%s %s", influence->name, worst.extreme));
    double peak = 0;
    for (int k = 0; k < traffic->lane_count; k++)
        peak = fmax(peak, lines[k].peak);
    Placing *placings;
    int count = 0;
    NEW(work, placings, traffic->load_count);
    for (const TrafficLoad *load = traffic->loads; load < traffic->loads + traffic->load_count; load++)
        if (name_equal(load->traffic, influence->traffic)) {
            placings[count] = (Placing){.lane = &survey->lanes[load->lane], .line = &lines[load->lane]};
            TRY(place(work, survey, load, extreme ? -1 : 1, NOISE * peak, &placings[count++], &worst));
        }
    if (case_wants_figures(run->current) && influence - traffic->influences < FIGURE_LIMIT)
        TRY(draw_placing(work, run->current, placings, count, extreme ? "Loaded for min" : "Loaded for max"));
    TRY_IN(work, placings_solve(work, run->frame, &run->state, placings, count, &survey->scratch, &survey->response),
           "load case '%s'", worst.load_case);
    worst.total = effect_value(run->frame, &survey->response, influence->effect);
    frame_response_add(&survey->response, -1, &run->total);
    worst.solved = effect_value(run->frame, &survey->response, influence->effect);
    TRY(case_add_row(work, run->current, &traffic_result_table, &worst));
    return frame_run_report(work, run, worst.load_case, &survey->response);
}

static Status prepare(Work *work, FrameRun *run, void **data) {
    Traffic *traffic;
    NEW(work, traffic, 1);
    *data = traffic;
    return traffic_read(work, run, traffic);
}

// All the lines are found first, while the tangent is that of the stage.
static Status after_stage(Work *work, FrameRun *run, void *data) {
    const Traffic *traffic = data;
    Survey survey = {.run = run, .traffic = traffic};
    Tangent tangent;
    for (int i = 0; i < traffic->influence_count; i++) {
        const Influence *influence = &traffic->influences[i];
        if (!frame_run_is_at(run, influence->stage))
            continue;
        if (!survey.lines) {
            NEW(work, survey.lanes, traffic->lane_count);
            NEW(work, survey.lines, (size_t)traffic->influence_count * traffic->lane_count);
            TRY(tangent_open(work, run->frame, &run->state, &tangent));
            TRY(frame_state_create(work, run->frame, &survey.scratch));
            TRY(frame_response_create(work, run->frame, &survey.response));
        }
        TRY_IN(work, find_lines(work, &survey, &tangent, influence, survey.lines + i * traffic->lane_count),
               "influence_lines '%s'", influence->name);
    }
    for (int i = 0; survey.lines && i < traffic->influence_count; i++) {
        const Influence *influence = &traffic->influences[i];
        const InfluenceLine *lines = survey.lines + i * traffic->lane_count;
        if (!frame_run_is_at(run, influence->stage))
            continue;
        TRY(report_lines(work, &survey, influence, lines));
        for (int extreme = 0; influence->traffic && extreme < COUNT_OF(extremes); extreme++)
            TRY(solve_extreme(work, &survey, influence, lines, extreme));
    }
    return STATUS_OK;
}

const FrameAnalysis frame_influence_analysis = {.prepare = prepare, .stage = after_stage};
