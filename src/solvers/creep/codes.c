// EN 1992-1-1:2004 (3.1 and annex B) and fib Model Code 2010 (5.1.9). Their formulas take MPa, mm and days.
#include "solvers/creep/concrete.h"

#include <math.h>

static const double drying_alpha_1[] = {[CEMENT_SLOW] = 3, [CEMENT_NORMAL] = 4, [CEMENT_RAPID] = 6};

// Table 3.3
static double en_size_factor(double h) {
    if (h < 200)
        return 1 - 0.15 * fmax(h - 100, 0) / 100;
    return h < 300 ? 0.85 - 0.1 * (h - 200) / 100 : 0.75 - 0.05 * fmin(h - 300, 200) / 200;
}

static void prepare_en1992(Concrete *concrete, double fcm, double h, double rh) {
    static const double alpha_2[] = {[CEMENT_SLOW] = 0.013, [CEMENT_NORMAL] = 0.012, [CEMENT_RAPID] = 0.011};
    Cement cement = concrete->law.cement;
    // (B.3), (B.4), (B.7), (B.8)
    double ratio = fmin(35 / fcm, 1);
    double humidity_factor = (1 + (1 - rh) / (0.1 * cbrt(h)) * pow(ratio, 0.7)) * pow(ratio, 0.2);
    double half_time = fmin(1.5 * (1 + pow(1.2 * rh, 18)) * h + 250 * sqrt(ratio), 1500 * sqrt(ratio));
    concrete->drying_creep = (Hyperbola){humidity_factor * 16.8 / sqrt(fcm), half_time, 0.3};
    // (B.11), (B.12), (3.9), (3.10); (3.12) with fck = fcm - 8
    double drying = 0.85e-6 * (220 + 110 * drying_alpha_1[cement]) * exp(-alpha_2[cement] * fcm);
    concrete->drying_shrinkage =
        (Hyperbola){en_size_factor(h) * drying * 1.55 * (1 - rh * rh * rh), 0.04 * h * sqrt(h), 1};
    concrete->basic_shrinkage = 2.5e-6 * (fcm - 18);
}

static void prepare_mc2010(Concrete *concrete, double fcm, double h, double rh) {
    static const double alpha_basic[] = {[CEMENT_SLOW] = 800, [CEMENT_NORMAL] = 700, [CEMENT_RAPID] = 600};
    Cement cement = concrete->law.cement;
    double alpha = sqrt(35 / fcm);
    concrete->basic_creep = 1.8 / pow(fcm, 0.7);
    concrete->drying_creep.size = 412 / pow(fcm, 1.4) * (1 - rh) / cbrt(0.001 * h);
    concrete->drying_creep.half_time = fmin(1.5 * h + 250 * alpha, 1500 * alpha);
    // In nearly saturated air the concrete swells.
    double humidity_factor = rh >= 0.99 * fmin(pow(35 / fcm, 0.1), 1) ? -0.25 : 1.55 * (1 - rh * rh * rh);
    double drying = 1e-6 * (220 + 110 * drying_alpha_1[cement]) * exp(-(cement == CEMENT_SLOW ? 0.013 : 0.012) * fcm);
    concrete->drying_shrinkage = (Hyperbola){drying * humidity_factor, 0.035 * h * h, 0.5};
    concrete->basic_shrinkage = 1e-6 * alpha_basic[cement] * pow(fcm / (60 + fcm), 2.5);
}

Status code_law_prepare(Work *work, Concrete *concrete) {
    const CreepLaw *law = &concrete->law;
    bool european = law->kind == CREEP_EN1992;
    const char *code = european ? "EN 1992-1-1" : "Model Code 2010";
    double fcm = law->strength / 1000, strongest = european ? 98 : 130;
    if (isnan(fcm) || isnan(law->humidity))
        return FAIL(work, STATUS_INVALID, "the law of %s needs the mean strength and the humidity", code);
    if (fcm < 20 || fcm > strongest)
        return FAIL(work, STATUS_INVALID, "the mean strength is %g MPa; the law of %s holds from 20 to %g MPa", fcm,
                    code, strongest);
    if (law->humidity < 40 || law->humidity > 100)
        return FAIL(work, STATUS_INVALID, "the humidity is %g %%; the law of %s holds from 40 to 100 %%", law->humidity,
                    code);
    if (!(law->drying_from >= 0))
        return FAIL(work, STATUS_INVALID, "drying cannot start at an age of %g days", law->drying_from);
    (european ? prepare_en1992 : prepare_mc2010)(concrete, fcm, 1000 * law->notional_size, law->humidity / 100);
    return STATUS_OK;
}

double code_law_creep(const Concrete *concrete, double days, double loaded_at) {
    // t0 = t0,T (9 / (2 + t0,T^1.2) + 1)^alpha, at least half a day; alpha is -1, 0 or 1 by the cement
    double age = loaded_at * concrete->maturity;
    if (concrete->law.cement != CEMENT_NORMAL) {
        double factor = 9 / (2 + pow(age, 1.2)) + 1;
        age = concrete->law.cement == CEMENT_RAPID ? age * factor : age / factor;
    }
    age = fmax(age, 0.5);
    Hyperbola drying = concrete->drying_creep;
    drying.size /= 0.1 + pow(age, 0.2);
    if (concrete->law.kind == CREEP_EN1992)
        return hyperbola_at(drying, days);
    drying.power = 1 / (2.3 + 3.5 / sqrt(age));
    double rate = 30 / age + 0.035;
    return concrete->basic_creep * log1p(rate * rate * days) + hyperbola_at(drying, days);
}

double code_law_shrinkage(const Concrete *concrete, double age) {
    return hyperbola_at(concrete->drying_shrinkage, age - concrete->law.drying_from) -
           concrete->basic_shrinkage * expm1(-0.2 * sqrt(age));
}

// E / E28 = exp(s (1 - sqrt(28 / t)))^n: n is 0.3 in EN 1992-1-1 and 0.5 in the Model Code.
double code_law_growth(const Concrete *concrete, double age) {
    static const double rate[] = {[CEMENT_SLOW] = 0.38, [CEMENT_NORMAL] = 0.25, [CEMENT_RAPID] = 0.2};
    const CreepLaw *law = &concrete->law;
    double s = law->kind == CREEP_MC2010 && law->strength > 60000 ? 0.2 : rate[law->cement];
    if (age <= 0)
        return 0;
    return exp((law->kind == CREEP_EN1992 ? 0.3 : 0.5) * s * (1 - sqrt(28 / (age * concrete->maturity))));
}
