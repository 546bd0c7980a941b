// The `abutment` kind: an anchored block, after its anchors are stressed and under a ribbon's dead and largest pull.
#include "solvers/abutment/abutment.h"

#include "base/constants.h"
#include "kinds/kinds.h"

#include <math.h>

typedef struct Parameters {
    double tension_dead, tension_max, slope, root_moment;
    Abutment block;
    double anchor_strength, anchor_factor, bore, bond, bond_factor;
    double friction, sliding_factor, eccentricity_ratio, pressure_limit, back_pressure_limit;
} Parameters;

typedef struct Results {
    double bond_length, anchor_force_max, pressure_max, back_pressure_max, eccentricity_max, sliding_safety;
    double movement, volume;
} Results;

typedef struct StateRow {
    const char *state;
    AbutmentState is;
} StateRow;

// A number of a struct within the row, under its own name.
#define INNER_FIELD(Row, inner, member, field_unit, ...) \
    { .name = #member, .offset = offsetof(Row, inner.member), .unit = (field_unit), .meaning = __VA_ARGS__ }
#define POSITIVE .range = RANGE_POSITIVE
#define NOT_NEGATIVE .range = RANGE_NOT_NEGATIVE

static const Field parameter_fields[] = {
    NUMBER_FIELD(Parameters, tension_dead, "kN", "Horizontal pull under dead load", .fallback = "445.1 tf",
                 NOT_NEGATIVE),
    NUMBER_FIELD(Parameters, tension_max, "kN", "Largest horizontal pull", .fallback = "505.4 tf", NOT_NEGATIVE),
    NUMBER_FIELD(Parameters, slope, "", "Downward over horizontal pull", .fallback = "0.1307"),
    NUMBER_FIELD(Parameters, root_moment, "kN m", "Hogging moment of the deck's root, with the largest pull",
                 .fallback = "0"),
    INNER_FIELD(Parameters, block, length, "m", "Of the block, along the bridge", .fallback = "10", POSITIVE),
    INNER_FIELD(Parameters, block, height, "m", "Of the block", .fallback = "5", POSITIVE),
    INNER_FIELD(Parameters, block, width, "m", "Of the block, across the bridge", .fallback = "5", POSITIVE),
    INNER_FIELD(Parameters, block, unit_weight, "kN/m3", "Of the block", .fallback = "24.5", POSITIVE),
    INNER_FIELD(Parameters, block, load_height, "m", "Of the pull, above the base", .fallback = "0.9 * :height",
                NOT_NEGATIVE),
    INNER_FIELD(Parameters, block, anchor_height, "m", "Of the anchor heads on the front face, above the base",
                .fallback = ":load_height", NOT_NEGATIVE),
    INNER_FIELD(Parameters, block, back_height, "m", "How much of the back face bears on the ground",
                .fallback = ":height", NOT_NEGATIVE),
    INNER_FIELD(Parameters, block, base_modulus, "kN/m3", "Subgrade reaction under the base", .fallback = "200000",
                POSITIVE),
    INNER_FIELD(Parameters, block, back_modulus, "kN/m3", "Subgrade reaction behind the back", .fallback = "100000",
                NOT_NEGATIVE),
    INNER_FIELD(Parameters, block, shear_ratio, "", "The base's modulus in shear over that in compression",
                .fallback = "0.3", POSITIVE),
    INNER_FIELD(Parameters, block, anchors, "", "Count of ground anchors", .type = FIELD_INTEGER, .fallback = "8",
                NOT_NEGATIVE),
    INNER_FIELD(Parameters, block, anchor_angle, "rad", "Below the horizontal, away from the span", .fallback = "0.35",
                NOT_NEGATIVE, .maximum = PI / 2),
    NUMBER_FIELD(Parameters, anchor_strength, "kN", "Breaking load of one anchor", .fallback = "170 tf", POSITIVE),
    INNER_FIELD(Parameters, block, anchor_prestress, "kN", "Force of one anchor at lock-off",
                .fallback = "0.38 * :anchor_strength", NOT_NEGATIVE),
    INNER_FIELD(Parameters, block, anchor_area, "m2", "Steel in one anchor", .fallback = ":anchor_strength / 1.72e6",
                POSITIVE),
    INNER_FIELD(Parameters, block, anchor_modulus, "kN/m2", "Of the anchors' steel", .fallback = "1.9e7 tf/m2",
                POSITIVE),
    INNER_FIELD(Parameters, block, anchor_free_length, "m", "From an anchor's head to its grout", .fallback = "15",
                POSITIVE),
    NUMBER_FIELD(Parameters, anchor_factor, "", "Least factor on an anchor's breaking load", .fallback = "2.5",
                 POSITIVE),
    NUMBER_FIELD(Parameters, bore, "m", "Diameter of the grouted hole", .fallback = "0.135", POSITIVE),
    NUMBER_FIELD(Parameters, bond, "kN/m2", "Bond strength between grout and ground", .fallback = "60 tf/m2", POSITIVE),
    NUMBER_FIELD(Parameters, bond_factor, "", "Factor on that bond", .fallback = "3", POSITIVE),
    NUMBER_FIELD(Parameters, friction, "", "Coefficient of friction under the base", .fallback = "0.6", POSITIVE),
    NUMBER_FIELD(Parameters, sliding_factor, "", "Least factor against sliding", .fallback = "1.5", POSITIVE),
    NUMBER_FIELD(Parameters, eccentricity_ratio, "", "Largest eccentricity over the length", .fallback = "1.0 / 6",
                 POSITIVE, .maximum = 0.5),
    NUMBER_FIELD(Parameters, pressure_limit, "kN/m2", "Allowable pressure under the base", .fallback = "60 tf/m2",
                 POSITIVE),
    NUMBER_FIELD(Parameters, back_pressure_limit, "kN/m2", "Allowable pressure behind the back", .fallback = "30 tf/m2",
                 POSITIVE),
};

static const Field result_fields[] = {
    NUMBER_FIELD(Results, bond_length, "m", "Grouted length that the largest anchor force needs"),
    NUMBER_FIELD(Results, anchor_force_max, "kN", "Largest force in one anchor"),
    NUMBER_FIELD(Results, pressure_max, "kN/m2", "Largest pressure under the base"),
    NUMBER_FIELD(Results, back_pressure_max, "kN/m2", "Largest pressure behind the back"),
    NUMBER_FIELD(Results, eccentricity_max, "m", "Largest eccentricity of the base's force, either way"),
    NUMBER_FIELD(Results, sliding_safety, "", "Least friction over shear at the base; NULL with no shear",
                 .optional = true),
    NUMBER_FIELD(Results, movement, "m",
                 "Towards the span at the height of the pull, from lock-off to the largest pull"),
    NUMBER_FIELD(Results, volume, "m3", "Of the block"),
};

static const Field state_fields[] = {
    TEXT_FIELD(StateRow, state, "anchored, dead or max"),
    INNER_FIELD(StateRow, is, slide, "m", "Of the base, towards the span"),
    INNER_FIELD(StateRow, is, settlement, "m", "Of the middle of the base"),
    INNER_FIELD(StateRow, is, tilt, "rad", "Towards the span"),
    INNER_FIELD(StateRow, is, base_force, "kN", "Upward, on the base"),
    INNER_FIELD(StateRow, is, base_shear, "kN", "On the base, against the pull"),
    INNER_FIELD(StateRow, is, eccentricity, "m", "Of the base's force, towards the span"),
    INNER_FIELD(StateRow, is, contact_length, "m", "Of the base"),
    INNER_FIELD(StateRow, is, pressure_front, "kN/m2", "Under the edge nearer the span"),
    INNER_FIELD(StateRow, is, pressure_rear, "kN/m2", "Under the other edge"),
    INNER_FIELD(StateRow, is, back_force, "kN", "On the back face"),
    INNER_FIELD(StateRow, is, back_pressure, "kN/m2", "The most on the back face"),
    INNER_FIELD(StateRow, is, anchor_force, "kN", "In one anchor"),
};

static const Table parameter_table =
    TABLE("parameters", Parameters, parameter_fields, "The block, its ground and its anchors");
static const Table result_table = TABLE("results", Results, result_fields, "The worst of the three states");
static const Table state_table = TABLE("abutment_results", StateRow, state_fields, "The block in each state");

enum { CHECK_SLIDING, CHECK_ECCENTRICITY, CHECK_PRESSURE, CHECK_BACK_PRESSURE, CHECK_ANCHOR };

static const KindCheck checks[] = {
    {"sliding", "kN", CHECK_AT_MOST, "Shear at the base, against its friction over the factor"},
    {"overturning", "m", CHECK_AT_MOST, "Eccentricity of the base's force"},
    {"ground_pressure", "kN/m2", CHECK_AT_MOST, "Pressure under the base"},
    {"back_ground_pressure", "kN/m2", CHECK_AT_MOST, "Pressure behind the back"},
    {"anchor_load", "kN", CHECK_AT_MOST, "Force in an anchor, against its breaking load over the factor"},
};

static Status report_state(Work *work, Case *current, const Parameters *p, const StateRow *row, Results *results) {
    const AbutmentState *is = &row->is;
    double pressure = fmax(is->pressure_front, is->pressure_rear), grip = p->friction * is->base_force;
    const double sides[][2] = {
        [CHECK_SLIDING] = {fabs(is->base_shear), grip / p->sliding_factor},
        [CHECK_ECCENTRICITY] = {fabs(is->eccentricity), p->eccentricity_ratio * p->block.length},
        [CHECK_PRESSURE] = {pressure, p->pressure_limit},
        [CHECK_BACK_PRESSURE] = {is->back_pressure, p->back_pressure_limit},
        [CHECK_ANCHOR] = {is->anchor_force, p->anchor_strength / p->anchor_factor},
    };
    for (int check = 0; check < COUNT_OF(sides); check++)
        TRY(case_check(work, current, check, row->state, sides[check][0], sides[check][1], 0));
    results->anchor_force_max = fmax(results->anchor_force_max, is->anchor_force);
    results->pressure_max = fmax(results->pressure_max, pressure);
    results->back_pressure_max = fmax(results->back_pressure_max, is->back_pressure);
    results->eccentricity_max = fmax(results->eccentricity_max, fabs(is->eccentricity));
    if (fabs(is->base_shear) > 1e-12 * grip)
        results->sliding_safety = fmin(results->sliding_safety, grip / fabs(is->base_shear));
    return case_add_row(work, current, &state_table, row);
}

static Status draw(Work *work, Case *current, const Abutment *block, const StateRow *rows, int count) {
    double half = block->length / 2, h = block->height, reach = fmin(block->anchor_free_length, 1.5 * block->length);
    const double outline[2][5] = {{-half, half, half, -half, -half}, {0, 0, h, h, 0}};
    const double anchor[2][2] = {{half, half - reach * cos(block->anchor_angle)},
                                 {block->anchor_height, block->anchor_height - reach * sin(block->anchor_angle)}};
    const double pull[2][2] = {{half, 2 * half}, {block->load_height, block->load_height}};
    TRY(case_add_figure(
        work, current,
        (Figure){
            .title = "The block", .x_label = "Towards the span (m)", .y_label = "Height (m)", .same_scale = true}));
    TRY(case_add_curve(work, current, (Curve){"Block", CURVE_LINE, outline[0], outline[1], 5}));
    TRY(case_add_curve(work, current, (Curve){"Anchors", CURVE_DASHED, anchor[0], anchor[1], 2}));
    TRY(case_add_curve(work, current, (Curve){"Pull", CURVE_LINE, pull[0], pull[1], 2}));
    TRY(case_add_figure(work, current,
                        (Figure){.title = "Pressure under the base",
                                 .x_label = "Towards the span (m)",
                                 .y_label = "Pressure (kN/m2)",
                                 .y_down = true}));
    for (int i = 0; i < count; i++) {
        const AbutmentState *is = &rows[i].is;
        double rear = is->tilt > 0 ? half - is->contact_length : -half, front = rear + is->contact_length;
        const double x[] = {rear, rear, front, front}, y[] = {0, is->pressure_rear, is->pressure_front, 0};
        TRY(case_add_curve(work, current, (Curve){rows[i].state, CURVE_LINE, x, y, 4}));
    }
    return STATUS_OK;
}

static Status solve(Work *work, Case *current, const void *parameters, void *summary) {
    const Parameters *p = parameters;
    Results *results = summary;
    Abutment block = p->block;
    if (block.anchors == 0)
        block.anchor_prestress = block.anchor_area = 0;
    StateRow rows[] = {{.state = "anchored"}, {.state = "dead"}, {.state = "max"}};
    const AbutmentLoad loads[] = {{0, 0, 0},
                                  {p->tension_dead, p->slope * p->tension_dead, 0},
                                  {p->tension_max, p->slope * p->tension_max, p->root_moment}};
    for (int i = 0; i < COUNT_OF(rows); i++) {
        TRY_IN(work, abutment_solve(work, &block, loads[i], i ? &rows[0].is : NULL, &rows[i].is), "state '%s'",
               rows[i].state);
        TRY(report_state(work, current, p, &rows[i], results));
    }
    results->bond_length = anchor_bond_length(results->anchor_force_max, p->bore, p->bond, p->bond_factor);
    results->movement = rows[2].is.slide - rows[0].is.slide + block.load_height * (rows[2].is.tilt - rows[0].is.tilt);
    results->volume = block.length * block.height * block.width;
    return case_wants_figures(current) ? draw(work, current, &block, rows, COUNT_OF(rows)) : STATUS_OK;
}

const Kind abutment_kind = {
    .name = "abutment",
    .summary = "An anchored abutment block: sliding, overturning, ground pressure and the anchors' bond length",
    .method =
        "The block is rigid. It bears on springs under its base and behind its back, which take no tension; the "
        "part of the base in contact also has springs in shear. Earth pressure, water and earthquake are left out.\n\n"
        "The anchors are stressed against the block's weight and locked off. From then on they are springs of "
        "stiffness E A over their free length. The dead pull and then the largest pull act on the front face.\n\n"
        "Each of the three states is checked for sliding (factor x shear <= friction x base force), eccentricity, "
        "ground pressure and anchor force. The bond length is factor x anchor force / (pi x bore x bond).\n\n"
        "The method follows Arai, Nishiki, Nakamura and Nagai, \"Design of Kikko Bridge\", 1992.",
    .parameters = &parameter_table,
    .results = &result_table,
    .inputs = (const Table *const[]){NULL},
    .outputs = (const Table *const[]){&state_table, NULL},
    .checks = checks,
    .check_count = COUNT_OF(checks),
    .solve = solve,
};
