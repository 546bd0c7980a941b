// The `ribbon` kind: stages and load cases in; forces, checks and cost out.
#include "kinds/ribbon/ribbon_kind.h"

#include "kinds/kinds.h"

#include <math.h>

enum {
    CHECK_TENSION,
    CHECK_COMPRESSION,
    CHECK_BEARING,
    CHECK_TENDON,
    CHECK_SLOPE,
    CHECK_STAGE_TENSION,
    CHECK_STAGE_STEEL
};

static const KindCheck checks[] = {
    [CHECK_TENSION] = {"concrete_tension", "kN/m2", CHECK_AT_MOST, "Concrete stress, up to concrete_tension_limit"},
    [CHECK_COMPRESSION] = {"concrete_compression", "kN/m2", CHECK_AT_MOST,
                           "Concrete compression, stages included, up to concrete_compression_limit"},
    [CHECK_BEARING] = {"bearing_safety", "kN", CHECK_AT_MOST,
                       "Bearing cables' force, up to breaking load / steel_factor"},
    [CHECK_TENDON] = {"tendon_safety", "kN", CHECK_AT_MOST, "Tendons' force, up to breaking load / steel_factor"},
    [CHECK_SLOPE] = {"steepest_slope", "", CHECK_AT_MOST, "Slope at the abutments, up to slope_limit"},
    [CHECK_STAGE_TENSION] = {"construction_tension", "kN/m2", CHECK_AT_MOST,
                             "Concrete stress in a stage, up to construction_tension_limit"},
    [CHECK_STAGE_STEEL] = {"construction_steel", "kN", CHECK_AT_MOST,
                           "Each steel's force in a stage, up to breaking load / construction_steel_factor"},
};

static const double STRESS_SCALE = 3000;  // kN/m2, about what cracks concrete
static const double STEEL_DENSITY = 7.85; // t/m3

// One case as it is solved. The states and rows are those of the stages, then of the load cases.
typedef struct Run {
    Case *current;
    const RibbonParameters *given;
    Ribbon ribbon;
    const RibbonCaseRow *cases;
    int case_count;
    RibbonState *states;
    RibbonStateRow *rows;
    int count;
} Run;

static Status read_stages(Work *work, Run *run) {
    const RibbonStageRow usual[] = {
        {"erection", NAN, RIBBON_ERECT, run->given->self_weight, 0, NAN},
        {"prestress", NAN, RIBBON_PRESTRESS, 0, 0, NAN},
        {"surfacing", NAN, RIBBON_LOAD, run->given->surfacing, 0, NAN},
        {"creep", NAN, RIBBON_CREEP, 0, 0, NAN},
    };
    Rows rows = case_rows(run->current, &ribbon_stages);
    if (rows.count == 0)
        rows = (Rows){usual, COUNT_OF(usual)};
    const RibbonStageRow *stages = rows.items;
    double rest = 1;
    int sharers = 0;
    for (int k = 0; k < rows.count; k++) {
        if (isnan(stages[k].share))
            sharers += stages[k].action == RIBBON_CREEP;
        else if (stages[k].action == RIBBON_CREEP)
            rest -= stages[k].share;
        else
            return FAIL(work, STATUS_INVALID, "stage '%s': only a creep stage takes a share", stages[k].name);
    }
    RibbonStep *steps;
    NEW(work, steps, rows.count);
    for (int k = 0; k < rows.count; k++) {
        double share = isnan(stages[k].share) ? fmax(rest, 0) / fmax(sharers, 1) : stages[k].share;
        steps[k] = (RibbonStep){stages[k].name, stages[k].action, stages[k].load, stages[k].temperature, share};
    }
    run->ribbon.stages = steps;
    run->ribbon.stage_count = rows.count;
    return STATUS_OK;
}

static Status read_load_cases(Work *work, Run *run) {
    static const char *const names[] = {"dead", "dead_hot", "dead_cold", "live", "live_hot", "live_cold"};
    Rows rows = case_rows(run->current, &ribbon_load_cases);
    if (rows.count == 0) {
        const double temperatures[] = {0, run->given->temperature, -run->given->temperature};
        RibbonCaseRow *usual;
        NEW(work, usual, COUNT_OF(names));
        for (int k = 0; k < COUNT_OF(names); k++)
            usual[k] = (RibbonCaseRow){names[k], -1, k < 3 ? 0 : run->given->live_load, temperatures[k % 3]};
        rows = (Rows){usual, COUNT_OF(names)};
    }
    run->cases = rows.items;
    run->case_count = rows.count;
    return STATUS_OK;
}

static Status read_ribbon(Work *work, Run *run) {
    const RibbonParameters *given = run->given;
    if (given->prestress > given->tendon_area * given->tendon_strength)
        return FAIL(work, STATUS_INVALID, "a prestress of %g kN breaks tendons of %g m2", given->prestress,
                    given->tendon_area);
    run->ribbon = (Ribbon){
        .span = given->span,
        .sag = given->sag,
        .stiffness = {[RIBBON_CONCRETE] = given->concrete_modulus * given->concrete_area,
                      [RIBBON_REBAR] = given->rebar_modulus * given->rebar_area,
                      [RIBBON_BEARING] = given->bearing_modulus * given->bearing_area,
                      [RIBBON_TENDON] = given->tendon_modulus * given->tendon_area},
        .prestress = given->prestress,
        .creep = given->creep,
        .shrinkage = given->shrinkage,
        .relaxation = given->relaxation,
        .expansion = given->expansion,
    };
    TRY(read_stages(work, run));
    return read_load_cases(work, run);
}

static void add_state(Run *run, const char *stage, const char *load_case) {
    const RibbonState *state = &run->states[run->count];
    run->rows[run->count] = (RibbonStateRow){
        .sequence = run->count + 1,
        .stage = stage,
        .load_case = load_case,
        .load = state->load,
        .temperature = state->temperature,
        .sag = state->sag,
        .tension = state->tension,
        .slope = 4 * state->sag / run->ribbon.span,
        .concrete_force = state->force[RIBBON_CONCRETE],
        .rebar_force = state->force[RIBBON_REBAR],
        .bearing_force = state->force[RIBBON_BEARING],
        .tendon_force = state->force[RIBBON_TENDON],
    };
    run->count++;
}

static Status solve_states(Work *work, Run *run) {
    const Ribbon *ribbon = &run->ribbon;
    NEW(work, run->states, ribbon->stage_count + run->case_count);
    NEW(work, run->rows, ribbon->stage_count + run->case_count);
    TRY(ribbon_build(work, ribbon, run->states));
    for (int k = 0; k < ribbon->stage_count; k++)
        add_state(run, ribbon->stages[k].name, NULL);
    for (int k = 0; k < run->case_count; k++) {
        const RibbonCaseRow *row = &run->cases[k];
        int stage = row->stage < 0 ? ribbon->stage_count - 1 : row->stage;
        TRY_IN(work,
               ribbon_load(work, ribbon, &run->states[stage], row->load, row->temperature, &run->states[run->count]),
               "load case '%s'", row->name);
        add_state(run, ribbon->stages[stage].name, row->name);
    }
    return STATUS_OK;
}

static const char *place_of(const RibbonStateRow *row) {
    return row->load_case ? row->load_case : row->stage;
}

static Status check_steels(Work *work, const Run *run, int index, int bearing_check, int tendon_check, double factor) {
    const RibbonParameters *given = run->given;
    const RibbonStateRow *row = &run->rows[index];
    TRY(case_check(work, run->current, bearing_check, place_of(row), row->bearing_force,
                   given->bearing_area * given->bearing_strength / factor, 0));
    if (run->states[index].grouted && given->tendon_area > 0)
        TRY(case_check(work, run->current, tendon_check, place_of(row), row->tendon_force,
                       given->tendon_area * given->tendon_strength / factor, 0));
    return STATUS_OK;
}

// A slab that cracks or a cable that breaks on the way leaves no trace in the elastic states that follow.
static Status check_stage(Work *work, const Run *run, int index) {
    const RibbonParameters *given = run->given;
    const RibbonStateRow *row = &run->rows[index];
    if (run->states[index].cast)
        TRY(case_check(work, run->current, CHECK_STAGE_TENSION, row->stage, row->concrete_force / given->concrete_area,
                       given->construction_tension_limit, STRESS_SCALE));
    return check_steels(work, run, index, CHECK_STAGE_STEEL, CHECK_STAGE_STEEL, given->construction_steel_factor);
}

static Status check_service(Work *work, const Run *run, int index, RibbonResults *results) {
    const RibbonParameters *given = run->given;
    const RibbonStateRow *row = &run->rows[index];
    const char *place = place_of(row);
    if (run->states[index].cast) {
        results->concrete_force_max = fmax(results->concrete_force_max, row->concrete_force);
        TRY(case_check(work, run->current, CHECK_TENSION, place, row->concrete_force / given->concrete_area,
                       given->concrete_tension_limit, STRESS_SCALE));
    }
    TRY(check_steels(work, run, index, CHECK_BEARING, CHECK_TENDON, given->steel_factor));
    return case_check(work, run->current, CHECK_SLOPE, place, row->slope, given->slope_limit, 0);
}

// The finished ribbon is in service too, unless a load case already stands for it.
static int first_in_service(const Run *run) {
    int last = run->ribbon.stage_count - 1;
    for (int k = 0; k < run->case_count; k++) {
        const RibbonCaseRow *row = &run->cases[k];
        if (row->load == 0 && row->temperature == 0 && (row->stage < 0 || row->stage == last))
            return last + 1;
    }
    return last;
}

static Status report_states(Work *work, const Run *run, RibbonResults *results) {
    results->tension_max = 0;
    results->concrete_force_max = NAN;
    for (int k = 0, service = first_in_service(run); k < run->count; k++) {
        const RibbonStateRow *row = &run->rows[k];
        results->tension_max = fmax(results->tension_max, row->tension);
        TRY(case_add_row(work, run->current, &ribbon_states, row));
        if (k < run->ribbon.stage_count - 1)
            TRY(check_stage(work, run, k));
        if (k >= service)
            TRY(check_service(work, run, k, results));
        TRY(case_check(work, run->current, CHECK_COMPRESSION, place_of(row),
                       0 - row->concrete_force / run->given->concrete_area, run->given->concrete_compression_limit, 0));
    }
    if (isnan(results->concrete_force_max))
        results->concrete_force_max = 0;
    return STATUS_OK;
}

// Against the ribbon of the same sections and final sag whose tendons are grouted unstressed.
static Status find_efficiency(Work *work, const Run *run, double *efficiency) {
    Ribbon unstressed = run->ribbon;
    unstressed.prestress = 0;
    int last = unstressed.stage_count - 1;
    RibbonState *states;
    NEW(work, states, unstressed.stage_count);
    if (run->ribbon.prestress > 0 && ribbon_build(work, &unstressed, states) == STATUS_OK)
        *efficiency =
            (states[last].force[RIBBON_CONCRETE] - run->states[last].force[RIBBON_CONCRETE]) / run->ribbon.prestress;
    return STATUS_OK;
}

static double cost_of(const RibbonParameters *given, double tension_max) {
    double length = given->span + 8 * given->sag * given->sag / (3 * given->span);
    double steel = given->rebar_area * given->price_rebar + given->bearing_area * given->price_bearing +
                   given->tendon_area * given->price_tendon;
    return length * (given->concrete_area * given->price_concrete + STEEL_DENSITY * steel) +
           2 * given->anchor_factor * tension_max * given->price_anchor;
}

static Status summarise(Work *work, const Run *run, RibbonResults *results) {
    const Ribbon *ribbon = &run->ribbon;
    const RibbonState *dead = &run->states[ribbon->stage_count - 1];
    RibbonState live, hot, cold;
    TRY(ribbon_load(work, ribbon, dead, run->given->live_load, 0, &live));
    TRY(ribbon_load(work, ribbon, dead, 0, run->given->temperature, &hot));
    TRY(ribbon_load(work, ribbon, dead, 0, -run->given->temperature, &cold));
    results->sag_erection = run->states[0].sag;
    results->tension_dead = dead->tension;
    results->slope = 4 * ribbon->sag / ribbon->span;
    results->prestress_ratio = ribbon->prestress / dead->tension;
    results->movement_live = live.sag - dead->sag;
    results->movement_thermal = hot.sag - cold.sag;
    results->frequency_symmetric = ribbon_frequency_symmetric(ribbon, dead);
    results->frequency_antisymmetric = ribbon_frequency_antisymmetric(ribbon, dead);
    results->cost = cost_of(run->given, results->tension_max);
    return find_efficiency(work, run, &results->prestress_efficiency);
}

static Status draw_profile(Work *work, const Run *run, int index, CurveStyle style) {
    enum { POINTS = 41 };
    double x[POINTS], drop[POINTS];
    for (int k = 0; k < POINTS; k++) {
        double share = (double)k / (POINTS - 1);
        x[k] = share * run->ribbon.span;
        drop[k] = 4 * run->rows[index].sag * share * (1 - share);
    }
    return case_add_curve(work, run->current, (Curve){place_of(&run->rows[index]), style, x, drop, POINTS});
}

static Status draw(Work *work, const Run *run) {
    static const char *const parts[] = {"concrete", "bars", "bearing cables", "tendons", "H"};
    int last = run->ribbon.stage_count - 1, lowest = last, highest = last;
    for (int k = last; k < run->count; k++) {
        lowest = run->rows[k].sag > run->rows[lowest].sag ? k : lowest;
        highest = run->rows[k].sag < run->rows[highest].sag ? k : highest;
    }
    TRY(case_add_figure(work, run->current,
                        (Figure){.title = "Profile", .x_label = "Distance (m)", .y_label = "Sag (m)", .y_down = true}));
    TRY(draw_profile(work, run, 0, CURVE_LINE));
    if (last > 0)
        TRY(draw_profile(work, run, last, CURVE_LINE));
    if (lowest != last)
        TRY(draw_profile(work, run, lowest, CURVE_DASHED));
    if (highest != last)
        TRY(draw_profile(work, run, highest, CURVE_DASHED));
    double *x, *force;
    NEW(work, x, run->count);
    NEW(work, force, run->count);
    TRY(case_add_figure(work, run->current,
                        (Figure){.title = "Forces in the stages, then the load cases",
                                 .x_label = "Sequence",
                                 .y_label = "Force (kN)"}));
    for (int part = 0; part <= RIBBON_PARTS; part++) {
        for (int k = 0; k < run->count; k++) {
            x[k] = k + 1;
            force[k] = part < RIBBON_PARTS ? run->states[k].force[part] : run->states[k].tension;
        }
        TRY(case_add_curve(work, run->current, (Curve){parts[part], CURVE_LINE, x, force, run->count}));
    }
    return STATUS_OK;
}

static Status solve(Work *work, Case *current, const void *parameters, void *results) {
    Run run = {.current = current, .given = parameters};
    TRY(read_ribbon(work, &run));
    TRY(solve_states(work, &run));
    TRY(report_states(work, &run, results));
    TRY(summarise(work, &run, results));
    return case_wants_figures(current) ? draw(work, &run) : STATUS_OK;
}

const Kind ribbon_kind = {
    .name = "ribbon",
    .summary = "A stress ribbon by cable theory, through its construction stages and load cases",
    .method =
        "The ribbon is a flat parabolic cable under uniform load: H = q L^2 / (8 f). From a sag f0 to f its strain is "
        "8 (f^2 - f0^2) / (3 L^2), less the thermal strain, and the parts bonded at that stage share it. Bending "
        "stiffness is neglected, the concrete is uncracked and the abutments do not move.\n\n"
        "The bearing cables alone carry the load of erection. The tendons are stressed against concrete, bars and "
        "bearing cables, then grouted. Later loads act on the whole section. In a creep stage the concrete's strain is "
        "[N phi + dN phi / (1 - exp(-phi))] / (Ec Ac) less the shrinkage, with N its force at the start, and each "
        "prestressing steel loses the relaxation's share of its force. The erection sag is the one that ends in the "
        "design sag after the last stage.\n\n"
        "The frequencies are a cable's, with the dead load as mass m. With W = omega L sqrt(m / H), the antisymmetric "
        "mode has W = 2 pi, and the symmetric one tan(W / 2) = W / 2 - (4 / lambda^2) (W / 2)^3, where lambda^2 = "
        "(8 f / L)^2 EA / H.\n\n"
        "The cost is that of the concrete and steel along the curve, and of an anchor capacity of anchor_factor times "
        "the largest H at both abutments.\n\n"
        "Source: Arai, Nishiki, Nakamura and Nagai, \"Design of Kikko Bridge\", 1992.",
    .parameters = &ribbon_parameters,
    .results = &ribbon_results,
    .inputs = (const Table *const[]){&ribbon_stages, &ribbon_load_cases, NULL},
    .outputs = (const Table *const[]){&ribbon_states, NULL},
    .checks = checks,
    .check_count = COUNT_OF(checks),
    .solve = solve,
};
