#include "support/testing.h"

#include "code_values.h"
#include "solvers/creep/creep.h"
#include "solvers/creep/relaxation.h"

#define MODULUS 3e7

static CreepLaw law_of(CreepLawKind kind, double size) {
    CreepLaw law = creep_law_defaults(kind);
    law.modulus = MODULUS;
    law.notional_size = size;
    law.strength = 38000;
    return law;
}

static const Concrete *prepared(Work *work, const CreepLaw *law) {
    const Concrete *concrete;
    assert_ok(work, concrete_prepare(work, law, &concrete));
    return concrete;
}

// Holds a unit strain (or a unit stress) from the age `loaded_at`, and gives the stress (or the strain) at `age`.
static double hold(const Concrete *concrete, bool strain_held, double loaded_at, double age, double fineness) {
    CreepMemory memory = {0};
    CreepStep step;
    creep_step(concrete, loaded_at, loaded_at, &step);
    double stress = strain_held ? step.modulus : 1, strain = stress / step.modulus, now = loaded_at;
    creep_remember(&step, &memory, stress);
    for (int count = 0; now < age; count++) {
        assert_true(count < 200 * fineness);
        double next = fmin(creep_step_end(concrete, loaded_at, now, fineness), age);
        creep_step(concrete, now, next, &step);
        double creep = creep_strain(&step, &memory), change = strain_held ? -step.modulus * creep : 0;
        creep_remember(&step, &memory, change);
        stress += change;
        strain += creep;
        now = next;
    }
    return strain_held ? stress : strain;
}

static void code_laws_agree_with_structuralcodes(void **state) {
    for (int i = 0; i < COUNT_OF(code_values); i++)
        for (int code = 0; code < 2; code++) {
            const double *row = code_values[i];
            CreepLaw law = law_of(code ? CREEP_MC2010 : CREEP_EN1992, row[1] / 1000);
            law.strength = 1000 * row[0];
            law.humidity = row[2];
            law.cement = (Cement)row[3];
            law.temperature = row[4];
            const Concrete *concrete = prepared(*state, &law);
            assert_relative(concrete_creep(concrete, row[6], row[5]), row[7 + 2 * code], 1e-8);
            assert_relative(concrete_shrinkage(concrete, row[6]), row[8 + 2 * code], 1e-8);
        }
}

static void code_laws_meet_their_published_values(void **state) {
    CreepLaw law = law_of(CREEP_EN1992, 0.1365);
    law.humidity = 55;
    assert_near(concrete_creep(prepared(*state, &law), 18263, 7), 3.083, 1e-3);
    law.modulus_grows = true;
    assert_relative(concrete_modulus(prepared(*state, &law), 7), MODULUS * pow(exp(-0.25), 0.3), 1e-12);
    law = law_of(CREEP_MC2010, 0.15);
    law.strength = 28000;
    law.humidity = 40;
    law.temperature = 20;
    assert_near(concrete_creep(prepared(*state, &law), 14, 7), 1.70443, 1e-5);
}

static void two_part_law_follows_its_fits(void **state) {
    CreepLaw law = law_of(CREEP_TWO_PART, 0.4 / 1.5);
    const Concrete *concrete = prepared(*state, &law);
    const double ages[] = {4, 14, 28, 90, 365}, final[] = {2.74, 2.50, 2.32, 1.92, 1.32};
    for (int i = 0; i < COUNT_OF(ages); i++)
        assert_near(concrete_creep(concrete, INFINITY, ages[i]), final[i], 0.005);
    law.cement = CEMENT_RAPID;
    law.temperature = 5; // half as fast, and twice
    assert_relative(concrete_creep(prepared(*state, &law), 90, 14), concrete_creep(concrete, 90, 14), 1e-12);
    assert_relative(concrete_shrinkage(prepared(*state, &law), 90), concrete_shrinkage(concrete, 45), 1e-12);
    law.total_from = 10, law.total_until = 1000, law.flow = 2.8, law.shrinkage = 150e-6;
    concrete = prepared(*state, &law);
    assert_relative(concrete_creep(concrete, 1000, 10), 3.2, 1e-12);
    assert_relative(concrete_shrinkage(concrete, 1000) - concrete_shrinkage(concrete, 10), 150e-6, 1e-12);
}

// With flow alone a held strain keeps exp(-phi) of its stress; a delayed part that comes at once softens the modulus.
static void flow_relaxes_as_dischinger_says(void **state) {
    CreepLaw law = law_of(CREEP_TWO_PART, 0.4 / 1.5);
    law.total_from = 0, law.total_until = 36500, law.delayed = 0, law.flow = 3.2, law.shrinkage = 0;
    assert_near(hold(prepared(*state, &law), true, 0, 36500, 1) / MODULUS, exp(-3.2), 1e-4);
    law.delayed = 0.4, law.flow = 2.8, law.delayed_at_once = true;
    assert_near(hold(prepared(*state, &law), true, 0, 36500, 1) / MODULUS, exp(-2.8 / 1.4) / 1.4, 1e-3);
}

static void chain_follows_every_law(void **state) {
    for (int kind = CREEP_NONE; kind <= CREEP_MC2010; kind++)
        for (int trial = 0; trial < 24; trial++) {
            CreepLaw law = law_of((CreepLawKind)kind, trial % 2 ? 0.1 : 0.8);
            law.modulus_grows = true;
            const Concrete *concrete = prepared(*state, &law);
            double loaded_at = 2 * pow(12, trial % 3), age = loaded_at + 0.01 * pow(1.95, trial);
            assert_relative(hold(concrete, false, loaded_at, age, 1), concrete_compliance(concrete, age, loaded_at),
                            5e-4);
            double fine = hold(concrete, true, loaded_at, age, 8);
            assert_near(hold(concrete, true, loaded_at, age, 1), fine, 1e-3 * MODULUS);
        }
}

static void rows_give_bazants_relaxation(void **state) {
    CreepRow rows[200];
    int count = 0;
    for (int i = 0; i <= 14; i++) {
        double age = 10 * pow(10, i / 4.0);
        rows[count++] = (CreepRow){CREEP_CURVE_MODULUS, NAN, age, sqrt(age / (4 + 0.85 * age))};
        for (int j = -4; i % 4 == 0 && j <= 10; j++) {
            double days = pow(10, j / 2.0), power = pow(days, 0.6);
            rows[count++] = (CreepRow){CREEP_CURVE_CREEP, age, days, 3.125 * pow(age, -0.118) * power / (10 + power)};
        }
    }
    CreepLaw law = law_of(CREEP_ROWS, NAN);
    law.rows = rows, law.row_count = count, law.basis = CREEP_BASIS_LOADING;
    const Concrete *concrete = prepared(*state, &law);
    const double kept[] = {0.555, 0.328, 0.220, 0.179};
    for (int i = 0; i < 4; i++)
        assert_relative(hold(concrete, true, 10, 10 + pow(10, i + 1), 1) / concrete_modulus(concrete, 10), kept[i],
                        0.005);
    assert_refused((Work *)*state, concrete_check_age(*state, concrete, 5), STATUS_INVALID, "starts at 10");
}

static void a_few_rows_are_met_at_their_days(void **state) {
    const CreepRow rows[] = {{CREEP_CURVE_CREEP, NAN, 10000, 2.2},
                             {CREEP_CURVE_CREEP, NAN, 10, 0.5},
                             {CREEP_CURVE_CREEP, NAN, 1000, 2},
                             {CREEP_CURVE_CREEP, NAN, 100, 1.4},
                             {CREEP_CURVE_SHRINKAGE, NAN, 1000, 2e-4}};
    for (int count = 1; count <= COUNT_OF(rows); count++) {
        CreepLaw law = law_of(CREEP_ROWS, NAN);
        law.rows = rows, law.row_count = count;
        const Concrete *concrete = prepared(*state, &law);
        for (int i = 0; i < count && i < 4; i++)
            assert_relative(MODULUS * hold(concrete, false, 28, 28 + rows[i].days, 1), 1 + rows[i].value, 0.005);
        assert_near(concrete_shrinkage(concrete, 5000), count == 5 ? 2e-4 : 0, 1e-15);
    }
}

static void bad_laws_are_refused(void **state) {
    Work *work = *state;
    const Concrete *concrete;
    CreepLaw law = law_of(CREEP_EN1992, 0.2);
    assert_refused(work, concrete_check_age(work, prepared(work, &law), 0), STATUS_INVALID, "age of 0 days");
    law.humidity = 0.7;
    assert_refused(work, concrete_prepare(work, &law, &concrete), STATUS_INVALID, "humidity is 0.7 %");
    law.strength = 38;
    assert_refused(work, concrete_prepare(work, &law, &concrete), STATUS_INVALID, "0.038 MPa");
    law = law_of(CREEP_TWO_PART, NAN);
    assert_refused(work, concrete_prepare(work, &law, &concrete), STATUS_INVALID, "notional size");
    law = law_of(CREEP_ROWS, NAN);
    assert_refused(work, concrete_prepare(work, &law, &concrete), STATUS_INVALID, "needs the rows");
    CreepRow rows[] = {{CREEP_CURVE_CREEP, NAN, 100, 1}, {CREEP_CURVE_CREEP, NAN, 101, 0.5}};
    law.rows = rows, law.row_count = 2;
    assert_refused(work, concrete_prepare(work, &law, &concrete), STATUS_INVALID, "falls between 100 and 101");
    rows[1].value = 3;
    assert_refused(work, concrete_prepare(work, &law, &concrete), STATUS_INVALID, "too sharply");
}

static void steel_relaxes_as_the_code_says_in_any_steps(void **state) {
    Relaxation law = {RELAXATION_CLASS_2, NAN, 1860e3};
    double stress = 0.7 * law.strength, lost = 0;
    double expected = stress * 0.66 * 2.5 * exp(9.1 * 0.7) * pow(24, 0.75 * 0.3) * 1e-5;
    for (int day = 0; day < 1000; day += 10)
        lost += relaxation_step(&law, stress - lost, lost, 10);
    assert_relative(lost, expected, 1e-10);
    assert_true(relaxation_step(&law, 0.8 * stress, lost, 100) < relaxation_step(&law, stress - lost, lost, 100));
    law = (Relaxation){RELAXATION_FINAL, 0.05, NAN};
    assert_relative(relaxation_step(&law, stress, 0, 1e5), 0.05 * stress, 1e-12);
    law.loss = 5;
    assert_refused((Work *)*state, relaxation_check(*state, &law), STATUS_INVALID, "share of the stress");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(code_laws_agree_with_structuralcodes),
        scratch_test(code_laws_meet_their_published_values),
        scratch_test(two_part_law_follows_its_fits),
        scratch_test(flow_relaxes_as_dischinger_says),
        scratch_test(chain_follows_every_law),
        scratch_test(rows_give_bazants_relaxation),
        scratch_test(a_few_rows_are_met_at_their_days),
        scratch_test(bad_laws_are_refused),
        scratch_test(steel_relaxes_as_the_code_says_in_any_steps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
