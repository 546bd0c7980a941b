#include "solvers/ribbon/ribbon.h"

#include "base/constants.h"
#include "numerics/roots.h"

#include <float.h>
#include <math.h>

enum { NEWTON_LIMIT = 100 };

// How a part's force answers a stress-making strain in one step: force + stiffness * strain.
typedef struct Response {
    double force, stiffness; // kN
} Response;

static bool bonded(const RibbonState *state, RibbonPart part) {
    return part == RIBBON_BEARING || (part == RIBBON_TENDON ? state->grouted : state->cast);
}

// The concrete's strain is [N phi + dN (1 + K phi)] / EA - shrinkage, with 1 + K phi = phi / (1 - exp(-phi)).
// Each prestressing steel loses the relaxation's share of its force.
static void add_creep(const Ribbon *ribbon, double share, Response parts[RIBBON_PARTS]) {
    double phi = share * ribbon->creep, ageing = phi > 0 ? phi / -expm1(-phi) : 1;
    Response *concrete = &parts[RIBBON_CONCRETE];
    concrete->stiffness /= ageing;
    concrete->force += concrete->stiffness * share * ribbon->shrinkage - concrete->force * phi / ageing;
    double kept = share == 1 ? 1 - ribbon->relaxation : pow(1 - ribbon->relaxation, share);
    parts[RIBBON_BEARING].force *= kept;
    parts[RIBBON_TENDON].force *= kept;
}

// The one positive root of k f^3 + c f = m, for k, m > 0. The cubic is convex, so Newton falls to it from above.
static double cubic_root(double k, double c, double m, double guess) {
    double f = guess;
    while (k * f * f + c <= 0 && f < INFINITY)
        f *= 2;
    for (int i = 0; i < NEWTON_LIMIT; i++) {
        double step = ((k * f * f + c) * f - m) / (3 * k * f * f + c);
        f -= step;
        if (!(fabs(step) > 1e-9 * f)) // the next step would be below rounding
            return f;
    }
    return NAN;
}

// H = q L^2 / (8 f) is the sum of the parts' forces at the strain 8 (f^2 - f0^2) / (3 L^2) - expansion * temperature.
static RibbonState advance(const Ribbon *ribbon, RibbonState state, const RibbonStep *step) {
    state.cast |= step->action != RIBBON_ERECT;
    state.load += step->load;
    state.temperature += step->temperature;
    Response parts[RIBBON_PARTS], whole = {0};
    for (RibbonPart part = 0; part < RIBBON_PARTS; part++)
        parts[part] = (Response){state.force[part], bonded(&state, part) ? ribbon->stiffness[part] : 0};
    if (step->action == RIBBON_PRESTRESS)
        parts[RIBBON_TENDON].force = ribbon->prestress;
    if (step->action == RIBBON_CREEP)
        add_creep(ribbon, step->share, parts);
    for (int part = 0; part < RIBBON_PARTS; part++) {
        whole.force += parts[part].force;
        whole.stiffness += parts[part].stiffness;
    }
    double squared = ribbon->span * ribbon->span, moment = state.load * squared / 8;
    double k = whole.stiffness * 8 / (3 * squared), thermal = whole.stiffness * ribbon->expansion * step->temperature;
    state.sag = cubic_root(k, whole.force - thermal - k * state.sag * state.sag, moment, state.sag);
    state.tension = moment / state.sag;
    double strain = (state.tension - whole.force) / whole.stiffness;
    for (int part = 0; part < RIBBON_PARTS; part++)
        state.force[part] = parts[part].force + parts[part].stiffness * strain;
    state.grouted |= step->action == RIBBON_PRESTRESS;
    return state;
}

typedef struct History {
    const Ribbon *ribbon;
    RibbonState *states;
} History;

// Fills the states from an erection sag, and says how far the last is from the design sag.
static double sag_misfit(double erection_sag, void *context) {
    const History *history = context;
    const Ribbon *ribbon = history->ribbon;
    RibbonState *states = history->states;
    const RibbonStep *first = &ribbon->stages[0];
    states[0] = (RibbonState){.load = first->load, .temperature = first->temperature, .sag = erection_sag};
    states[0].tension = first->load * ribbon->span * ribbon->span / (8 * erection_sag);
    states[0].force[RIBBON_BEARING] = states[0].tension;
    for (int k = 1; k < ribbon->stage_count; k++)
        states[k] = advance(ribbon, states[k - 1], &ribbon->stages[k]);
    return states[ribbon->stage_count - 1].sag - ribbon->sag;
}

static Status check_stages(Work *work, const Ribbon *ribbon) {
    if (ribbon->stage_count == 0 || ribbon->stages[0].action != RIBBON_ERECT)
        return FAIL(work, STATUS_INVALID, "stages: the first stage of a ribbon must have the action 'erect'");
    double load = 0, crept = 0;
    bool stressed = false;
    for (int k = 0; k < ribbon->stage_count; k++) {
        const RibbonStep *stage = &ribbon->stages[k];
        if (k > 0 && stage->action == RIBBON_ERECT && stage[-1].action != RIBBON_ERECT)
            return FAIL(work, STATUS_INVALID, "stage '%s': 'erect' cannot follow '%s', by which the slab is cast",
                        stage->name, stage[-1].name);
        if (stage->action == RIBBON_PRESTRESS && stressed)
            return FAIL(work, STATUS_INVALID, "stage '%s': the tendons are already stressed and grouted", stage->name);
        stressed |= stage->action == RIBBON_PRESTRESS;
        crept += stage->action == RIBBON_CREEP ? stage->share : 0;
        if (crept > 1 + 1e-9)
            return FAIL(work, STATUS_INVALID, "stage '%s': the creep stages' shares add up to %g, more than 1",
                        stage->name, crept);
        load += stage->load;
        if (!(load > 0))
            return FAIL(work, STATUS_INVALID, "stage '%s': the whole load is %g kN/m; a ribbon needs one to hang",
                        stage->name, load);
    }
    if (!stressed && ribbon->prestress > 0)
        return FAIL(work, STATUS_INVALID, "stages: prestress is %g kN, but no stage has the action 'prestress'",
                    ribbon->prestress);
    return STATUS_OK;
}

Status ribbon_build(Work *work, const Ribbon *ribbon, RibbonState *states) {
    TRY(check_stages(work, ribbon));
    History history = {ribbon, states};
    double sag = ribbon->sag, span = ribbon->span, erection_sag;
    if (sag > span / 8)
        return FAIL(work, STATUS_INVALID, "sag is %g m; the flat cable theory holds up to span / 8, %g m", sag,
                    span / 8);
    if (!root_near(sag_misfit, &history, sag, sag / 8, sag * 1e-6, span / 4, 8 * DBL_EPSILON * sag, &erection_sag))
        return FAIL(work, STATUS_UNSOLVED, "no erection sag up to span / 4 ends in a sag of %g m", sag);
    sag_misfit(erection_sag, &history);
    return STATUS_OK;
}

Status ribbon_load(Work *work, const Ribbon *ribbon, const RibbonState *from, double load, double temperature,
                   RibbonState *loaded) {
    if (!(from->load + load > 0))
        return FAIL(work, STATUS_INVALID, "the whole load is %g kN/m; a ribbon needs one to hang", from->load + load);
    RibbonStep step = {.action = from->cast ? RIBBON_LOAD : RIBBON_ERECT, .load = load, .temperature = temperature};
    *loaded = load == 0 && temperature == 0 ? *from : advance(ribbon, *from, &step);
    if (!isfinite(loaded->sag))
        return FAIL(work, STATUS_UNSOLVED, "no sag balances a load of %g kN/m at %g degC", load, temperature);
    return STATUS_OK;
}

// A string's: omega L sqrt(m / H) = 2 pi.
double ribbon_frequency_antisymmetric(const Ribbon *ribbon, const RibbonState *state) {
    return sqrt(state->tension * GRAVITY / state->load) / ribbon->span;
}

// Irvine's equation, tan(x) = x - 4 x^3 / lambda^2 with x = omega L sqrt(m / H) / 2, on its first branch.
static double irvine(double x, void *lambda_squared) {
    return x - PI - atan(x - 4 * x * x * x / *(const double *)lambda_squared);
}

double ribbon_frequency_symmetric(const Ribbon *ribbon, const RibbonState *state) {
    double stiffness = 0, slope = 8 * state->sag / ribbon->span, x = NAN;
    for (RibbonPart part = 0; part < RIBBON_PARTS; part++)
        stiffness += bonded(state, part) ? ribbon->stiffness[part] : 0;
    double lambda_squared = slope * slope * stiffness / state->tension;
    root_between(irvine, &lambda_squared, 1.5, 4.5, 1e-13, &x);
    return ribbon_frequency_antisymmetric(ribbon, state) * x / PI;
}
