// The laws behind one interface, and the two-part law itself.
#include "solvers/creep/concrete.h"

#include <math.h>

CreepLaw creep_law_defaults(CreepLawKind kind) {
    return (CreepLaw){.kind = kind,
                      .modulus = NAN,
                      .notional_size = NAN,
                      .size_factor = 1.5,
                      .temperature = NAN,
                      .cement = CEMENT_NORMAL,
                      .delayed = 0.4,
                      .flow = 2,
                      .shrinkage = NAN,
                      .total_from = NAN,
                      .total_until = NAN,
                      .strength = NAN,
                      .humidity = 70,
                      .drying_from = 3};
}

double hyperbola_at(Hyperbola curve, double days) {
    return days > 0 ? curve.size * pow(1 + curve.half_time / days, -curve.power) : 0;
}

static bool is_code_law(const CreepLaw *law) {
    return law->kind == CREEP_EN1992 || law->kind == CREEP_MC2010;
}

static double rows_or_fit(const Concrete *concrete, CreepCurve sort, Hyperbola fit, double days) {
    const TimeCurves *rows = &concrete->curves[sort];
    return rows->count ? time_curve_at(rows->items, days) : hyperbola_at(fit, days);
}

double concrete_delayed(const Concrete *concrete, double days, double loaded_at) {
    static const Hyperbola delayed_fit = {1, 328, 1 / 4.2};
    switch (concrete->law.kind) {
    case CREEP_TWO_PART:
        if (concrete->law.delayed_at_once)
            return concrete->delayed_size;
        return concrete->delayed_size *
               rows_or_fit(concrete, CREEP_CURVE_DELAYED, delayed_fit, days * concrete->creep_maturity);
    case CREEP_EN1992:
    case CREEP_MC2010:
        return code_law_creep(concrete, days, loaded_at);
    case CREEP_ROWS:
        return time_curves_at(&concrete->curves[CREEP_CURVE_CREEP], days, loaded_at);
    default:
        return 0;
    }
}

double concrete_flow(const Concrete *concrete, double age) {
    if (concrete->law.kind != CREEP_TWO_PART)
        return 0;
    return concrete->flow_size *
           rows_or_fit(concrete, CREEP_CURVE_FLOW, concrete->flow_fit, age * concrete->creep_maturity);
}

double concrete_shrinkage(const Concrete *concrete, double age) {
    age = fmax(age, 0);
    if (is_code_law(&concrete->law))
        return code_law_shrinkage(concrete, age);
    if (concrete->shrinkage_size == 0)
        return 0;
    return concrete->shrinkage_size *
           rows_or_fit(concrete, CREEP_CURVE_SHRINKAGE, concrete->shrinkage_fit, age * concrete->maturity);
}

double concrete_modulus(const Concrete *concrete, double age) {
    const TimeCurves *rows = &concrete->curves[CREEP_CURVE_MODULUS];
    if (rows->count)
        return concrete->law.modulus * time_curve_at(rows->items, fmax(age, 0));
    return concrete->law.modulus * (concrete->law.modulus_grows ? code_law_growth(concrete, age) : 1);
}

double concrete_creep_modulus(const Concrete *concrete, double loaded_at) {
    return concrete->law.basis == CREEP_BASIS_LOADING ? concrete_modulus(concrete, loaded_at) : concrete->law.modulus;
}

double concrete_creep(const Concrete *concrete, double age, double loaded_at) {
    if (age <= loaded_at)
        return 0;
    return concrete_delayed(concrete, age - loaded_at, loaded_at) + concrete_flow(concrete, age) -
           concrete_flow(concrete, loaded_at);
}

double concrete_compliance(const Concrete *concrete, double age, double loaded_at) {
    return 1 / concrete_modulus(concrete, loaded_at) +
           concrete_creep(concrete, age, loaded_at) / concrete_creep_modulus(concrete, loaded_at);
}

Status concrete_check_age(Work *work, const Concrete *concrete, double age) {
    const TimeCurves *creep = &concrete->curves[CREEP_CURVE_CREEP];
    double youngest = concrete->law.kind == CREEP_MC2010 ? 1 : concrete->law.kind == CREEP_EN1992 ? 0.5 : 0;
    if (creep->count > 1)
        youngest = creep->items->loaded_at;
    if (!(age >= youngest * (1 - 1e-9)))
        return FAIL(work, STATUS_INVALID, "the concrete is loaded at an age of %g days, but its creep law starts at %g",
                    age, youngest);
    if (!(concrete_modulus(concrete, age) > 1e-3 * concrete->law.modulus))
        return FAIL(work, STATUS_INVALID, "the concrete is loaded at an age of %g days, when it has no stiffness yet",
                    age);
    return STATUS_OK;
}

// Turns a total into the factor of its curve; `unit` is what a factor of 1 gives.
static Status size_for_total(Work *work, const char *name, double total, double unit, double *size) {
    if (total != 0 && !(unit > 1e-9))
        return FAIL(work, STATUS_INVALID, "no %s develops between the ages of its stated total", name);
    *size = total == 0 ? 0 : total / unit;
    return STATUS_OK;
}

static Status scale_to_totals(Work *work, Concrete *concrete) {
    const CreepLaw *law = &concrete->law;
    double from = law->total_from, until = isnan(law->total_until) ? INFINITY : law->total_until;
    if (from < 0 || until <= from)
        return FAIL(work, STATUS_INVALID, "creep cannot be totalled from an age of %g days until %g", from, until);
    Concrete unit = *concrete;
    unit.delayed_size = unit.flow_size = unit.shrinkage_size = 1;
    TRY(size_for_total(work, "delayed creep", law->delayed, concrete_delayed(&unit, until - from, from),
                       &concrete->delayed_size));
    TRY(size_for_total(work, "flow", law->flow, concrete_flow(&unit, until) - concrete_flow(&unit, from),
                       &concrete->flow_size));
    return size_for_total(work, "shrinkage", concrete->shrinkage_size,
                          concrete_shrinkage(&unit, until) - concrete_shrinkage(&unit, from),
                          &concrete->shrinkage_size);
}

static Status prepare_two_part(Work *work, Concrete *concrete) {
    const CreepLaw *law = &concrete->law;
    if (!(law->delayed >= 0 && law->flow >= 0 && law->delayed + law->flow <= 20))
        return FAIL(work, STATUS_INVALID, "the delayed part (%g) and the flow (%g) must not be negative, nor over 20",
                    law->delayed, law->flow);
    if (law->delayed_at_once && concrete->curves[CREEP_CURVE_DELAYED].count)
        return FAIL(work, STATUS_INVALID, "the delayed part cannot both come at once and follow a curve");
    if (!(law->size_factor > 0))
        return FAIL(work, STATUS_INVALID, "the factor on the notional size must be positive");
    // t = alpha (T + 10) / 30 of the real age
    concrete->maturity = isnan(law->temperature) ? 1 : (law->temperature + 10) / 30;
    concrete->creep_maturity = concrete->maturity * (law->cement == CEMENT_RAPID ? 2 : 1);
    concrete->delayed_size = law->delayed;
    concrete->flow_size = law->flow;
    concrete->shrinkage_size = isnan(law->shrinkage) ? 250e-6 : law->shrinkage;
    // Fits to the graphs of CEB-FIP 1978, which end at 5 and 160 cm.
    double h = fmin(fmax(100 * law->size_factor * law->notional_size, 5), 160);
    concrete->flow_fit =
        (Hyperbola){2.6 * pow(h, -0.1667) * exp(4.4e-5 * h - 0.357 / h), 6.95 * pow(h, 1.25) * exp(5.02 / h),
                    exp(0.00144 * h - 1.1 / h) / (1.005 * pow(h, 0.2954))};
    concrete->shrinkage_fit = (Hyperbola){1.9 * pow(h, -0.251) * exp(0.00174 * h - 0.32 / h), 11.8 * h + 16,
                                          0.22 * pow(h, 0.4) * exp(0.32 / h - 0.00257 * h)};
    return isnan(law->total_from) ? STATUS_OK : scale_to_totals(work, concrete);
}

static Status prepare_rows(Work *work, Concrete *concrete) {
    const CreepLaw *law = &concrete->law;
    if (!concrete->curves[CREEP_CURVE_CREEP].count)
        return FAIL(work, STATUS_INVALID, "a creep law given as rows needs the rows of a creep curve");
    if (!isnan(law->temperature))
        return FAIL(work, STATUS_INVALID, "a creep law given as rows takes real ages, and no temperature");
    if (concrete->curves[CREEP_CURVE_SHRINKAGE].count)
        concrete->shrinkage_size = isnan(law->shrinkage) ? 1 : law->shrinkage;
    else if (fabs(law->shrinkage) > 0)
        return FAIL(work, STATUS_INVALID, "the shrinkage needs the rows of a shrinkage curve");
    return STATUS_OK;
}

static Status check_law(Work *work, const Concrete *concrete) {
    const CreepLaw *law = &concrete->law;
    const TimeCurves *curves = concrete->curves;
    bool two_part = law->kind == CREEP_TWO_PART;
    if (!(law->modulus > 0))
        return FAIL(work, STATUS_INVALID, "the modulus must be positive");
    if (law->temperature <= -10 || law->temperature > 80)
        return FAIL(work, STATUS_INVALID, "ages are adjusted for temperatures above -10 and up to 80 degC, not %g",
                    law->temperature);
    if (curves[CREEP_CURVE_CREEP].count && law->kind != CREEP_ROWS)
        return FAIL(work, STATUS_INVALID, "a creep curve belongs to a law given as rows only");
    if ((curves[CREEP_CURVE_DELAYED].count || curves[CREEP_CURVE_FLOW].count || !isnan(law->total_from)) && !two_part)
        return FAIL(work, STATUS_INVALID, "delayed and flow curves, and totals, belong to the two-part law only");
    if (isnan(law->total_from) && !isnan(law->total_until))
        return FAIL(work, STATUS_INVALID, "a total of creep has an age to end at, but none to start from");
    if (curves[CREEP_CURVE_SHRINKAGE].count && !two_part && law->kind != CREEP_ROWS)
        return FAIL(work, STATUS_INVALID, "a shrinkage curve belongs to the two-part law or to a law given as rows");
    if (is_code_law(law) && !isnan(law->shrinkage))
        return FAIL(work, STATUS_INVALID, "a code law works out its own shrinkage, so none may be given");
    bool needs_size = is_code_law(law) || two_part;
    if (needs_size && !(law->notional_size > 0))
        return FAIL(work, STATUS_INVALID, "the creep law needs a positive notional size, 2 area / drying perimeter");
    return STATUS_OK;
}

Status concrete_prepare(Work *work, const CreepLaw *law, const Concrete **concrete) {
    Concrete *made;
    NEW(work, made, 1);
    made->law = *law;
    for (int sort = 0; sort < COUNT_OF(made->curves); sort++)
        TRY(time_curves_build(work, law, (CreepCurve)sort, &made->curves[sort]));
    TRY(check_law(work, made));
    made->maturity = isnan(law->temperature) ? 1 : exp(13.65 - 4000 / (273 + law->temperature));
    if (law->kind == CREEP_TWO_PART)
        TRY(prepare_two_part(work, made));
    else if (law->kind == CREEP_ROWS)
        TRY(prepare_rows(work, made));
    else if (is_code_law(law))
        TRY(code_law_prepare(work, made));
    double shrinkage = concrete_shrinkage(made, INFINITY);
    if (!(fabs(shrinkage) <= 0.01))
        return FAIL(work, STATUS_INVALID, "the final shrinkage is a strain of %g; a usual one is 250e-6", shrinkage);
    TRY(chain_prepare(work, made));
    *concrete = made;
    return STATUS_OK;
}
