// The pier kind: one cantilever pier, from its section or from a curve that the user gives, to the code's checks.
#include "kinds/pier/pier_case.h"

#include "base/numbers.h"
#include "kinds/kinds.h"
#include "kinds/pier/section_rows.h"

#include <math.h>

static Status add_curvature_rows(Work *work, const PierCase *pier, const Fibres *fibres, const MomentCurvature *curve) {
    double face = fibres->layout.outer.half_depth;
    for (int k = 0; k < curve->count; k++) {
        const CurvePoint *point = &curve->points[k];
        StrainPlane plane = point->state.strain;
        CurvatureRow row = {
            .direction = (int)pier->direction,
            .point = k,
            .landmark = point->landmark,
            .curvature = plane.curvature,
            .moment = point->state.moment,
            .neutral_axis = plane.curvature > 0 ? strain_at(plane, face) / plane.curvature : NAN,
            .face_strain = -strain_at(plane, face),
            .compression_bar_strain = -strain_at(plane, fibres->bars[0].y),
            .tension_bar_strain = -strain_at(plane, fibres->bars[fibres->bar_count - 1].y),
            .axial_imbalance = point->cracked ? pier->results->axial_load - fibres_resultants(fibres, plane).axial : 0,
        };
        TRY(case_add_row(work, pier->current, &curvature_results_table, &row));
    }
    return STATUS_OK;
}

// `pushover` is NULL in a section analysis.
static Status trace_section(Work *work, const PierCase *pier, const Fibres *fibres, const LimitStates *limits,
                            const Pushover *pushover) {
    bool rows = case_wants(pier->current, &curvature_results_table);
    if (pushover && !rows && !case_wants_figures(pier->current))
        return STATUS_OK;
    MomentCurvature curve;
    double last = pushover ? NAN : pier->parameters->curvature;
    TRY(moment_curvature(work, fibres, limits, last, pier->parameters->steps, &curve));
    if (!pushover) {
        DirectionResults *results = &pier->results->direction[pier->direction];
        results->moment_peak = results->moment_last = curve.points[curve.count - 1].state.moment;
        for (int k = 0; k < curve.count; k++)
            if (curve.points[k].state.moment > results->moment_peak)
                results->moment_peak = curve.points[k].state.moment;
    }
    if (rows)
        TRY(add_curvature_rows(work, pier, fibres, &curve));
    return draw_moment_curvature(work, pier, &curve, pushover);
}

static void summarise_section(const LimitStates *limits, DirectionResults *results) {
    results->moment_cracking = limits->cracking.moment;
    results->moment_first_yield = limits->yields ? limits->first_yield.moment : NAN;
    results->curvature_first_yield = limits->yields ? limits->first_yield.strain.curvature : NAN;
    results->tendon_share = limits->tendon_share[0];
    for (int type = 0; type < 2; type++) {
        results->motion[type].moment_ultimate = limits->ultimate[type].moment;
        results->motion[type].curvature_ultimate = limits->ultimate[type].strain.curvature;
    }
}

Status add_corner(Work *work, const PierCase *pier, int type, Corner corner, PushPoint push, SkeletonPoint base) {
    PushoverRow row = {(int)pier->direction, type, corner, push.force, push.displacement, base.moment, base.curvature};
    return case_add_row(work, pier->current, &pushover_results_table, &row);
}

static Status check_pushover(Work *work, const PierCase *pier, const Pushover *push) {
    DirectionResults *results = &pier->results->direction[pier->direction];
    results->hinge_length = push->hinge_length;
    PierCurveRow curves[2];
    for (int type = 0; type < 2; type++) {
        const PierSkeleton *base = &push->base[type];
        results->motion[type].curvature_ultimate = base->ultimate.curvature;
        curves[type] = (PierCurveRow){.motion_type = type,
                                      .force_first_yield = push->first_yield.force,
                                      .displacement_first_yield = push->first_yield.displacement,
                                      .displacement_yield = push->yield[type].displacement,
                                      .force_ultimate = push->ultimate[type].force,
                                      .displacement_ultimate = push->ultimate[type].displacement,
                                      .shear_capacity_static = NAN,
                                      .tendon_share = base->tendon_share};
        TRY(add_shear_capacities(work, pier, &curves[type]));
        TRY(check_pier_curve(work, pier, &curves[type]));
        TRY(add_corner(work, pier, type, CORNER_CRACKING, push->cracking, base->cracking));
        TRY(add_corner(work, pier, type, CORNER_FIRST_YIELD, push->first_yield, base->first_yield));
        TRY(add_corner(work, pier, type, CORNER_YIELD, push->yield[type], base->yield));
        TRY(add_corner(work, pier, type, CORNER_ULTIMATE, push->ultimate[type], base->ultimate));
    }
    TRY(case_check(work, pier->current, CHECK_CRACKING, pier_direction_names[pier->direction], results->moment_cracking,
                   fmin(push->base[0].ultimate.moment, push->base[1].ultimate.moment), 0));
    return draw_pushover(work, pier, curves, &push->cracking);
}

static Status solve_section(Work *work, const PierCase *pier, PierAnalysis analysis) {
    const PierParameters *p = pier->parameters;
    Fibres fibres;
    LimitStates limits;
    TRY(fibres_build(work, &p->section, pier->direction, &fibres));
    TRY(section_limit_states(work, &fibres, pier->results->axial_load, &limits));
    summarise_section(&limits, &pier->results->direction[pier->direction]);
    if (analysis == ANALYSIS_SECTION)
        return trace_section(work, pier, &fibres, &limits, NULL);
    Pushover pushover;
    PierColumn column = {.height = pier->height, .shaft_weight = pier->shaft_weight, .slices = p->slices};
    TRY(pier_pushover(work, &p->section, pier->direction, &fibres, &limits, &column, &pushover));
    TRY(trace_section(work, pier, &fibres, &limits, &pushover));
    TRY(check_pushover(work, pier, &pushover));
    return check_pier_level_1(work, pier, &fibres);
}

// ---- The case

static Status measure_section(Work *work, PierCase *pier) {
    const PierParameters *p = pier->parameters;
    TRY(pier_section_check(work, &p->section));
    PierLayout layout = pier_layout(&p->section, PIER_ALONG);
    pier->results->concrete_area = layout.area;
    pier->results->total_bar_area = layout_bar_area(&layout);
    pier->results->total_tendon_area = layout_tendon_area(&layout);
    pier->results->axial_prestress = layout.tendon_stress * layout_tendon_area(&layout) / layout.area;
    return draw_pier_section(work, pier);
}

static Status weigh(Work *work, PierCase *pier, PierAnalysis analysis) {
    const PierParameters *p = pier->parameters;
    if ((isnan(p->height) || isnan(p->superstructure_weight)) && (analysis != ANALYSIS_SECTION || isnan(p->axial)))
        return FAIL(work, STATUS_INVALID, "the pier needs %sheight and superstructure_weight",
                    analysis == ANALYSIS_SECTION ? "axial, or " : "");
    if (analysis != ANALYSIS_CURVE)
        TRY(measure_section(work, pier));
    else if (isnan(p->shaft_weight))
        TRY_IN(work, measure_section(work, pier), "shaft_weight is empty");
    pier->shaft_weight = given_or(p->shaft_weight, p->unit_weight * pier->results->concrete_area * p->height);
    pier->results->pier_weight = pier->shaft_weight + p->cap_weight;
    pier->results->axial_load = given_or(p->axial, p->superstructure_weight + pier->results->pier_weight);
    return STATUS_OK;
}

static Status solve(Work *work, Case *current, const void *parameters, void *results) {
    const PierParameters *p = parameters;
    PierAnalysis analysis = p->analysis;
    if (analysis == ANALYSIS_AUTOMATIC)
        analysis = case_rows(current, &pier_curves_table).count ? ANALYSIS_CURVE : ANALYSIS_PUSHOVER;
    if (!isnan(p->curvature) && analysis != ANALYSIS_SECTION)
        return FAIL(work, STATUS_INVALID,
                    "curvature is for analysis = section; a push-over ends at its ultimate state");
    PierCase pier = {.current = current, .parameters = p, .results = results};
    TRY(weigh(work, &pier, analysis));
    int checked = 0;
    for (pier.direction = PIER_ALONG; pier.direction < PIER_DIRECTION_COUNT; pier.direction++) {
        if (p->directions != BOTH_DIRECTIONS && p->directions != (int)pier.direction)
            continue;
        bool across = pier.direction == PIER_ACROSS;
        pier.height = given_or(across ? p->height_across : NAN, p->height);
        pier.superstructure_weight = given_or(across ? p->superstructure_weight_across : NAN, p->superstructure_weight);
        TRY_IN(work,
               analysis == ANALYSIS_CURVE ? check_given_curves(work, &pier, &checked)
                                          : solve_section(work, &pier, analysis),
               "pushed %s", pier_direction_names[pier.direction]);
    }
    if (analysis == ANALYSIS_CURVE && !checked)
        return FAIL(work, STATUS_INVALID, "pier_curves has no row to check in the chosen directions");
    return STATUS_OK;
}

static const KindCheck checks[PIER_CHECK_COUNT] = {
    [CHECK_STRENGTH] = {"lateral_strength", "kN", CHECK_AT_MOST, "khe W is within the strength Pa"},
    [CHECK_RESIDUAL] = {"residual", "m", CHECK_AT_MOST, "The residual displacement is within its limit"},
    [CHECK_CRACKING] = {"least_steel", "kN m", CHECK_AT_MOST, "The cracking moment is within the ultimate moment"},
    [CHECK_LEVEL_1_CONCRETE] = {"level_1_concrete", "kN/m2", CHECK_AT_MOST, "The concrete's compression at level 1"},
    [CHECK_LEVEL_1_BARS] = {"level_1_bars", "kN/m2", CHECK_AT_MOST, "The bars' tension at level 1"},
    [CHECK_LEVEL_1_TENDONS] = {"level_1_tendons", "kN/m2", CHECK_AT_MOST, "The tendons' tension at level 1"},
};

static const char method[] =
    "The pier is a prismatic cantilever, checked to the Japanese Specifications for Highway Bridges, part V (1996), "
    "and the 1999 guideline for prestressed piers, as used by Kato, Mori, Hiratsuka and Takemura in \"Seismic design "
    "of "
    "prestressed concrete piers in real design\". The formulas were not checked against the code's own text. The "
    "numbers below are the defaults of parameters.\n\n"
    "The section is cut into strips; plane sections stay plane. Concrete carries no tension. In compression it follows "
    "Hoshikuma's confined curve: σ = Ec ε (1 − (ε/εcc)^(n−1) / n) up to εcc, then σcc − Edes (ε − εcc). Bars are "
    "elastic-plastic. Bonded tendons are elastic to 0.84 σpu and reach 0.93 σpu at a strain of 0.015.\n\n"
    "The section cracks at 0.23 σck^(2/3), and first yields at its outermost bar. At ultimate the strain at the "
    "outermost compression bar is εcc (type 1) or εcc + 0.2 σcc / Edes (type 2), and the cover beyond that bar is "
    "lost. A prestressed pier keeps that moment but takes φu = 15 φy.\n\n"
    "δy0 = ∫ φ y dy over 50 slices, each with its own axial load. Pu = Mu / h. δy = δy0 Mu / My0. "
    "δu = δy + (φu − φy) Lp (h − Lp / 2), with Lp = 0.2 h − 0.1 D held within 0.1 D and 0.5 D.\n\n"
    "Ps = cc ce cpt τc b d + Aw σsy d / (1.15 a). Where Pu ≤ Ps the pier fails in flexure, and "
    "μa = 1 + (δu − δy) / (α δy); otherwise μa = 1. khe = khc / √(2 μa − 1), at least 0.4 cz. The pier needs "
    "Pa ≥ khe W, with W = Wu + 0.5 Wp, or Wu + Wp where it fails in shear.\n\n"
    "The residual displacement cR (μR − 1) δy, with μR = ((khc W / Pa)² + 1) / 2 and cR = 0.6 (1 − γ), is within "
    "h / 100. At level 1 the stresses of the cracked elastic section are within their allowable values.";

const Kind pier_kind = {
    .name = "pier",
    .summary = "Reinforced or prestressed concrete pier: moment-curvature, push-over and seismic checks",
    .method = method,
    .parameters = &pier_parameters,
    .results = &pier_results,
    .inputs = (const Table *const[]){&pier_curves_table, NULL},
    .outputs = (const Table *const[]){&capacity_results_table, &pushover_results_table, &curvature_results_table, NULL},
    .checks = checks,
    .check_count = PIER_CHECK_COUNT,
    .solve = solve,
};
