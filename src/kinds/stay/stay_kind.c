// The `stay` kind: a hanging or a straight prestressed concrete stay.
#include "kinds/kinds.h"
#include "solvers/stay/stay.h"

#include <math.h>

typedef struct Parameters {
    Stay stay;
    double modulus, unit_weight, cover, concrete_tension_limit, concrete_compression_limit;
} Parameters;

typedef struct Results {
    double lambda_l, moment_end, moment_mid, moment_end_approx, moment_end_infinite;
    double stress_max, stress_min, deflection_mid, eccentricity_balanced;
    int tendon_fits;
} Results;

typedef struct PointRow {
    double x, moment, moment_approx, moment_infinite, deflection, stress_top, stress_bottom;
} PointRow;

_Static_assert(offsetof(Parameters, stay) == 0, "the fields of a Stay serve for Parameters");

static const char *const shapes[] = {"hanging", "straight", NULL};

static const Field parameter_fields[] = {
    CHOICE_FIELD(Stay, shape, shapes, "As cast: in its hanging shape, or straight", .fallback = "hanging"),
    NUMBER_FIELD(Stay, length, "m", "Chord length between the clamps", .fallback = "40", .range = RANGE_POSITIVE),
    NUMBER_FIELD(Stay, weight, "kN/m", "Weight", .fallback = ":unit_weight * :width * :depth",
                 .range = RANGE_NOT_NEGATIVE),
    NUMBER_FIELD(Stay, ei, "kN m2", "Bending stiffness",
                 .fallback = ":modulus * :width * :depth * :depth * :depth / 12", .range = RANGE_POSITIVE),
    NUMBER_FIELD(Stay, tension, "kN", "Tension when the ends are clamped", .fallback = "6000", .range = RANGE_POSITIVE),
    NUMBER_FIELD(Stay, tension_change, "kN", "Later change of tension", .fallback = "1500"),
    NUMBER_FIELD(Stay, end_rotation, "rad", "Rotation imposed on both ends, towards more sag", .fallback = "0"),
    NUMBER_FIELD(Stay, inclination, "rad", "Angle of the chord above the horizontal", .fallback = "0"),
    NUMBER_FIELD(Stay, width, "m", "Width of the section", .fallback = "0.96", .range = RANGE_POSITIVE),
    NUMBER_FIELD(Stay, depth, "m", "Depth of the section, in the plane of the sag", .fallback = "0.5",
                 .range = RANGE_POSITIVE),
    NUMBER_FIELD(Parameters, modulus, "kN/m2", "Modulus of the concrete", .fallback = "4e7", .range = RANGE_POSITIVE),
    NUMBER_FIELD(Parameters, unit_weight, "kN/m3", "Unit weight", .fallback = "25", .range = RANGE_NOT_NEGATIVE),
    NUMBER_FIELD(Stay, prestress, "kN", "Force in the tendons; its excess over the tension compresses the concrete",
                 .fallback = "12000", .range = RANGE_NOT_NEGATIVE),
    NUMBER_FIELD(Stay, prestress_loss, "", "Share of the prestress that has been lost", .fallback = "0",
                 .range = RANGE_FRACTION),
    NUMBER_FIELD(Stay, eccentricity, "m",
                 "Straight stay: the tendon below the axis at midspan; if unset, the balanced one", .optional = true),
    NUMBER_FIELD(Parameters, cover, "m", "Straight stay: least distance from the tendons' centre to a face",
                 .fallback = "0.1", .range = RANGE_NOT_NEGATIVE),
    NUMBER_FIELD(Parameters, concrete_tension_limit, "kN/m2", "Largest edge stress allowed", .fallback = "0"),
    NUMBER_FIELD(Parameters, concrete_compression_limit, "kN/m2", "Largest edge compression allowed",
                 .fallback = "30000", .range = RANGE_POSITIVE),
};

static const Field result_fields[] = {
    NUMBER_FIELD(Results, lambda_l, "", "Slenderness, L sqrt((tension + tension_change) / EI)"),
    NUMBER_FIELD(Results, moment_end, "kN m", "Moment at the clamps, sagging positive"),
    NUMBER_FIELD(Results, moment_mid, "kN m", "Moment at midspan"),
    NUMBER_FIELD(Results, moment_end_approx, "kN m", "End moment by the approximate formula"),
    NUMBER_FIELD(Results, moment_end_infinite, "kN m", "End moment of an infinitely long stay"),
    NUMBER_FIELD(Results, stress_max, "kN/m2", "Most tensile edge stress, with the prestress"),
    NUMBER_FIELD(Results, stress_min, "kN/m2", "Most compressive edge stress"),
    NUMBER_FIELD(Results, deflection_mid, "m", "Movement of midspan from the shape as cast, towards more sag"),
    NUMBER_FIELD(Results, eccentricity_balanced, "m", "Straight stay: the eccentricity that cancels the weight",
                 .optional = true),
    INTEGER_FIELD(Results, tendon_fits, "Straight stay: 1 if the tendon keeps its cover, else 0", .optional = true),
};

static const Field point_fields[] = {
    NUMBER_FIELD(PointRow, x, "m", "Distance along the chord"),
    NUMBER_FIELD(PointRow, moment, "kN m", "Moment, sagging positive"),
    NUMBER_FIELD(PointRow, moment_approx, "kN m", "By the approximate formula"),
    NUMBER_FIELD(PointRow, moment_infinite, "kN m", "In an infinitely long stay, from the nearer end"),
    NUMBER_FIELD(PointRow, deflection, "m", "Movement from the shape as cast, towards more sag"),
    NUMBER_FIELD(PointRow, stress_top, "kN/m2", "Stress at the top edge"),
    NUMBER_FIELD(PointRow, stress_bottom, "kN/m2", "Stress at the bottom edge"),
};

static const Table parameter_table = TABLE("parameters", Parameters, parameter_fields, "The stay");
static const Table result_table = TABLE("results", Results, result_fields, "Summary");
static const Table point_table = TABLE("stay_results", PointRow, point_fields, "Along the stay");

enum { CHECK_TENSION, CHECK_COMPRESSION, CHECK_COVER };

static const KindCheck checks[] = {
    [CHECK_TENSION] = {"concrete_tension", "kN/m2", CHECK_AT_MOST, "Edge stress, up to concrete_tension_limit"},
    [CHECK_COMPRESSION] = {"concrete_compression", "kN/m2", CHECK_AT_MOST,
                           "Edge compression, up to concrete_compression_limit"},
    [CHECK_COVER] = {"tendon_cover", "m", CHECK_AT_MOST, "Straight stay: eccentricity + cover, up to half the depth"},
};

static const double STRESS_SCALE = 3000; // kN/m2, about what cracks concrete

enum { DIVISIONS = 40, END_POINTS = 6, POINT_LIMIT = DIVISIONS + 1 + 2 * END_POINTS };

// Equal divisions, and more points in the end ones where the moment dies away within them.
static int place_points(const StayBending *bending, double x[POINT_LIMIT]) {
    double length = bending->length;
    int count = 1;
    x[0] = 0;
    for (int k = 0; k < END_POINTS; k++) {
        double share = ldexp(0.25, k) / bending->lambda_l;
        if (share < 0.75 / DIVISIONS)
            x[count++] = share * length;
    }
    int ends = count;
    for (int k = 1; k < DIVISIONS; k++)
        x[count++] = length * k / DIVISIONS;
    while (ends > 0)
        x[count++] = length - x[--ends];
    return count;
}

static Status write_points(Work *work, Case *current, const StayBending *bending) {
    double x[POINT_LIMIT], exact[POINT_LIMIT], approximate[POINT_LIMIT], top[POINT_LIMIT], bottom[POINT_LIMIT];
    int count = place_points(bending, x);
    for (int k = 0; k < count; k++) {
        StayMoments moments = stay_moments(bending, x[k]);
        exact[k] = moments.exact;
        approximate[k] = moments.approximate;
        top[k] = bending->axial_stress - moments.exact / bending->section_modulus;
        bottom[k] = bending->axial_stress + moments.exact / bending->section_modulus;
        PointRow row = {x[k],   exact[k], approximate[k], moments.infinite, stay_deflection(bending, x[k]),
                        top[k], bottom[k]};
        TRY(case_add_row(work, current, &point_table, &row));
    }
    if (!case_wants_figures(current))
        return STATUS_OK;
    const char *along = "Distance along the stay (m)";
    TRY(case_add_figure(work, current,
                        (Figure){.title = "Moment", .x_label = along, .y_label = "Moment (kN m)", .y_down = true}));
    TRY(case_add_curve(work, current, (Curve){"exact", CURVE_LINE, x, exact, count}));
    TRY(case_add_curve(work, current, (Curve){"approximate", CURVE_DASHED, x, approximate, count}));
    TRY(case_add_figure(work, current,
                        (Figure){.title = "Edge stresses", .x_label = along, .y_label = "Stress (kN/m2)"}));
    TRY(case_add_curve(work, current, (Curve){"top", CURVE_LINE, x, top, count}));
    return case_add_curve(work, current, (Curve){"bottom", CURVE_LINE, x, bottom, count});
}

static Status solve(Work *work, Case *current, const void *given, void *summary) {
    const Parameters *parameters = given;
    const Stay *stay = &parameters->stay;
    Results *results = summary;
    StayBending bending;
    TRY(stay_bend(work, stay, &bending));
    StayMoments end = stay_moments(&bending, 0), middle = stay_moments(&bending, stay->length / 2);
    // The moment runs one way from an end to the middle, so one of the two is the largest.
    bool end_governs = fabs(end.exact) >= fabs(middle.exact);
    double edge_stress = fabs(end_governs ? end.exact : middle.exact) / bending.section_modulus;
    results->lambda_l = bending.lambda_l;
    results->moment_end = end.exact;
    results->moment_mid = middle.exact;
    results->moment_end_approx = end.approximate;
    results->moment_end_infinite = end.infinite;
    results->stress_max = bending.axial_stress + edge_stress;
    results->stress_min = bending.axial_stress - edge_stress;
    results->deflection_mid = stay_deflection(&bending, stay->length / 2);
    const char *place = end_governs ? "end" : "midspan";
    TRY(case_check(work, current, CHECK_COMPRESSION, place, 0 - results->stress_min,
                   parameters->concrete_compression_limit, 0));
    TRY(case_check(work, current, CHECK_TENSION, place, results->stress_max, parameters->concrete_tension_limit,
                   STRESS_SCALE));
    if (stay->shape == STAY_STRAIGHT) {
        double reach = fabs(bending.eccentricity) + parameters->cover;
        if (fabs(reach - stay->depth / 2) < 1e-12 * stay->depth) // 0.2 + 0.1 is 0.3
            reach = stay->depth / 2;
        results->eccentricity_balanced = bending.eccentricity_balanced;
        results->tendon_fits = reach <= stay->depth / 2;
        TRY(case_check(work, current, CHECK_COVER, "midspan", reach, stay->depth / 2, 0));
    }
    if (case_wants(current, &point_table) || case_wants_figures(current))
        TRY(write_points(work, current, &bending));
    return STATUS_OK;
}

const Kind stay_kind = {
    .name = "stay",
    .summary = "A prestressed concrete stay, hanging or straight, bent by a change of tension",
    .method =
        "The stay is an elastic beam in tension, clamped at both ends: EI y'''' - T y'' = -p, with T = H + dH and "
        "lambda^2 = T / EI. Its weight across the chord is w = weight cos(inclination).\n\n"
        "A hanging stay is cast with no moment under H, so the change dH leaves an uplift p = w dH / H. A straight "
        "stay has a parabolic tendon of force P, on the axis at the ends and e below it at midspan, so p = 8 P e / L^2 "
        "- w. "
        "The eccentricity e = w L^2 / (8 P) balances the weight.\n\n"
        "With theta = p L / (2 T), M(x) = theta sqrt(T EI) [(exp(-lambda x) + exp(lambda (x - L))) / (1 - exp(-lambda "
        "L)) - 2 / (lambda L)]. The approximate formula drops the last term; that of an infinitely long stay is theta "
        "sqrt(T EI) exp(-lambda x). An imposed end rotation adds the approximate formula's moment, with itself as "
        "theta.\n\n"
        "Edge stresses are (T - P) / A +- M / Z on the uncracked rectangle, with P after its loss. The sag is small "
        "and the tension is the same along the stay.\n\n"
        "Source: Oda, \"Design method for prestressed concrete stays of cable-stayed bridges, part 1\", 1988.",
    .parameters = &parameter_table,
    .results = &result_table,
    .inputs = (const Table *const[]){NULL},
    .outputs = (const Table *const[]){&point_table, NULL},
    .checks = checks,
    .check_count = COUNT_OF(checks),
    .solve = solve,
};
