#include "support/testing.h"

#include "base/constants.h"
#include "formats/decode.h"
#include "formats/ground_motion.h"
#include "solvers/motion/adjust.h"

#include <unistd.h>

enum { DENSE = 500 };

static Accelerogram real_record(Work *work, const char *path, GroundMotionOptions options) {
    const char *text = NULL;
    GroundMotionFile file;
    if (access(path, R_OK) != 0) {
        print_message("skipped: %s is absent\n", path);
        skip();
    }
    assert_ok(work, decode_file(work, path, NULL, &text));
    assert_ok(work, ground_motion_read(work, text, &options, &file));
    return (Accelerogram){file.step, file.components[0].acceleration, file.count};
}

#define REAL(name) SPANDB_SOURCE "/../shared/motions/" name

// A slip in any figure of the tables would open a gap at a corner; the code's own rounding leaves up to 1 %.
static void the_codes_curves_are_continuous(void **state) {
    (void)state;
    for (MotionType m = MOTION_LEVEL_1; m < MOTION_TYPE_COUNT; m++) {
        for (GroundType g = GROUND_I; g < GROUND_COUNT; g++) {
            for (int k = 0; k < 6000; k++) {
                double period = 0.02 * pow(1.001, k), next = 1.001 * period;
                assert_relative(code_spectrum(m, g, next), code_spectrum(m, g, period), 0.003);
                assert_relative(code_standard_coefficient(m, g, next), code_standard_coefficient(m, g, period), 0.01);
            }
        }
    }
    assert_near(code_spectrum(MOTION_TYPE_2, GROUND_I, 0.5), 20, 1e-12);
    assert_near(code_spectrum(MOTION_TYPE_1, GROUND_III, 4), 5, 1e-12);
    assert_near(code_spectrum(MOTION_LEVEL_1, GROUND_II, 0), 2, 1e-12);
    assert_near(code_coefficient(MOTION_TYPE_1, GROUND_III, 1, 1.497), 1.0, 1e-12); // the paper's
    assert_near(code_coefficient(MOTION_TYPE_2, GROUND_III, 1, 1.497), 1.5, 1e-12);
    assert_near(code_coefficient(MOTION_LEVEL_1, GROUND_III, 0.85, 1), 0.26, 1e-12);
    assert_near(code_coefficient(MOTION_TYPE_2, GROUND_I, 0.7, 4), 0.6, 1e-12);
}

static void points_are_joined_and_corrected_for_damping(void **state) {
    (void)state;
    DesignSpectrum s = {
        .period = (double[]){0.5, 1, 4}, .acceleration = (double[]){6, 8, 2}, .count = 3, .damping = 0.05, .scale = 2};
    assert_near(design_spectrum_at(&s, 0.1, 0.05), 12, 1e-12);
    assert_near(design_spectrum_at(&s, 2, 0.05), 12, 1e-12);
    assert_near(design_spectrum_at(&s, 9, 0.05), 4, 1e-12);
    assert_near(design_spectrum_at(&s, 1, 0.1), 16 * 0.8, 1e-12);
    s.logarithmic = true;
    assert_near(design_spectrum_at(&s, 2, 0.05), 8, 1e-12);
}

static void responses_have_their_closed_forms(void **state) {
    Work *work = *state;
    double ones[2001], periods[] = {0, 0.013, 0.1, 0.77, 3, 30};
    SpectralPeaks peaks[COUNT_OF(periods)];
    for (int k = 0; k < COUNT_OF(ones); k++)
        ones[k] = 1;

    // A sudden steady push overshoots by exp(-pi xi / sqrt(1 - xi^2)).
    assert_ok(work, response_spectrum(work, &(Accelerogram){0.01, ones, 2001}, 0.2, periods, COUNT_OF(periods), peaks));
    assert_near(peaks[0].acceleration, 1, 0);
    for (int k = 1; k < COUNT_OF(periods); k++)
        assert_relative(peaks[k].pseudo_acceleration, 1 + exp(-PI * 0.2 / sqrt(0.96)), 2e-3);

    // A short pulse, undamped, peaks after it has ended, at 2 sin(pi t / T).
    assert_ok(work, response_spectrum(work, &(Accelerogram){0.01, ones, 21}, 0, periods, COUNT_OF(periods), peaks));
    for (int k = 3; k < COUNT_OF(periods); k++) {
        assert_relative(peaks[k].acceleration, 2 * sin(PI * 0.2 / periods[k]), 2.2e-3);
        assert_relative(peaks[k].velocity, peaks[k].displacement * 2 * PI / periods[k], 2.2e-3);
    }
    GroundPeaks ground = ground_peaks(&(Accelerogram){0.01, ones, 201});
    assert_near(ground.last_velocity, 2, 1e-12);
    assert_near(ground.displacement, 2, 1e-12);
    assert_refused(work, response_spectrum(work, &(Accelerogram){0.01, ones, 9}, 5, periods, 1, peaks), STATUS_INVALID,
                   "0.05");
}

// Chopra, Dynamics of Structures.
static void el_centro_gives_chopras_peaks(void **state) {
    Work *work = *state;
    Accelerogram record = real_record(work, REAL("elCentro.at2"), (GroundMotionOptions){0});
    const double periods[] = {0.5, 1, 2}, inches[] = {2.67, 5.97, 7.47};
    SpectralPeaks peaks[3];
    assert_ok(work, response_spectrum(work, &record, 0.02, periods, 3, peaks));
    for (int k = 0; k < 3; k++)
        assert_relative(peaks[k].displacement, 0.0254 * inches[k], 0.01);
}

// At periods other than those fitted, and for both kinds of acceleration.
static void assert_fits(Work *work, const FittedRecord *fitted, const FitTarget *target) {
    double periods[DENSE], damping = target->spectrum.damping;
    SpectralPeaks peaks[DENSE];
    spaced_periods(target->period_from, target->period_to, DENSE, periods);
    assert_ok(work, response_spectrum(work, &fitted->record, damping, periods, DENSE, peaks));
    for (int k = 0; k < DENSE; k++) {
        assert_relative(peaks[k].acceleration, design_spectrum_at(&target->spectrum, periods[k], damping), 0.1);
        assert_relative(peaks[k].pseudo_acceleration, design_spectrum_at(&target->spectrum, periods[k], damping), 0.1);
    }
    GroundPeaks ground = ground_peaks(&fitted->record);
    assert_near(ground.last_velocity, 0, 1e-8);
    assert_near(ground.last_displacement, 0, 1e-8);
    assert_near(ground.displacement, 0, 2 * peaks[DENSE - 1].displacement);
}

static FitTarget code_target(MotionType motion, GroundType ground) {
    return (FitTarget){design_spectrum_of_code(motion, ground, 1), FIT_PERIOD_FROM, FIT_PERIOD_TO};
}

static void artificial_records_fit_every_spectrum(void **state) {
    Work *work = *state;
    for (int k = 0; k < MOTION_TYPE_COUNT * GROUND_COUNT; k++) {
        FitTarget target = code_target((MotionType)(k / GROUND_COUNT), (GroundType)(k % GROUND_COUNT));
        FittedRecord fitted;
        assert_ok(work, motion_generate(work, &(ArtificialMotion){(uint64_t)k, 12, 0.01}, &target, &fitted));
        assert_int_equal(fitted.record.count, 1201);
        assert_fits(work, &fitted, &target);
    }
}

static void a_seed_fixes_the_bits(void **state) {
    Work *work = *state;
    FitTarget target = {{.period = (double[]){0, 0.3, 0.8, 2},
                         .acceleration = (double[]){3, 8, 8, 2},
                         .count = 4,
                         .damping = 0.03,
                         .scale = 1},
                        0.2,
                        2};
    FittedRecord fits[3];
    for (int k = 0; k < 3; k++)
        assert_ok(work, motion_generate(work, &(ArtificialMotion){7 + k / 2, 12, 0.02}, &target, &fits[k]));
    assert_fits(work, &fits[0], &target);
    assert_memory_equal(fits[0].record.acceleration, fits[1].record.acceleration, 601 * sizeof(double));
    assert_memory_not_equal(fits[0].record.acceleration, fits[2].record.acceleration, 601 * sizeof(double));
}

static double correlation(const Accelerogram *coarse, const Accelerogram *fine) {
    double product = 0, first = 0, second = 0;
    for (int k = 0, parts = (fine->count - 1) / (coarse->count - 1); k < coarse->count; k++) {
        product += coarse->acceleration[k] * fine->acceleration[k * parts];
        first += pow(coarse->acceleration[k], 2);
        second += pow(fine->acceleration[k * parts], 2);
    }
    return product / sqrt(first * second);
}

static void an_adjusted_record_fits_and_keeps_its_phases(void **state) {
    Work *work = *state;
    FitTarget first = code_target(MOTION_LEVEL_1, GROUND_I), second = code_target(MOTION_TYPE_1, GROUND_II);
    first.period_from = 0.2;
    FittedRecord source, fitted;
    assert_ok(work, motion_generate(work, &(ArtificialMotion){1, 20, 0.02}, &first, &source));
    assert_ok(work, motion_adjust(work, &source.record, &second, &fitted));
    assert_near(fitted.record.step, 0.01, 1e-15);
    assert_fits(work, &fitted, &second);
    assert_true(correlation(&source.record, &fitted.record) > 0.7);
}

static void real_records_can_be_adjusted(void **state) {
    Work *work = *state;
    const char *paths[] = {REAL("elCentro.at2"), REAL("NIS090.AT2"), REAL("test.knet")};
    for (int k = 0; k < COUNT_OF(paths); k++) {
        Accelerogram record = real_record(work, paths[k], (GroundMotionOptions){0});
        FitTarget target = code_target(k < 2 ? MOTION_TYPE_2 : MOTION_TYPE_1, (GroundType)(2 - k));
        FittedRecord fitted;
        assert_ok(work, motion_adjust(work, &record, &target, &fitted));
        assert_fits(work, &fitted, &target);
    }
}

static void what_cannot_be_fitted_is_refused(void **state) {
    Work *work = *state;
    static const double still[1000];
    FitTarget target = code_target(MOTION_TYPE_1, GROUND_I);
    FittedRecord fitted;
    assert_refused(work, motion_adjust(work, &(Accelerogram){0.01, still, 1000}, &target, &fitted), STATUS_UNSOLVED,
                   "no motion");
    assert_refused(work, motion_adjust(work, &(Accelerogram){0.01, still, 100}, &target, &fitted), STATUS_INVALID,
                   "too short");
    assert_refused(work, motion_generate(work, &(ArtificialMotion){1, 30, 0.02}, &target, &fitted), STATUS_INVALID,
                   "0.01 s or less");
    assert_refused(work, motion_generate(work, &(ArtificialMotion){1, 1e9, 0.01}, &target, &fitted), STATUS_INVALID,
                   "limit");
    assert_refused(work, motion_generate(work, &(ArtificialMotion){1, 2000, 0.01}, &target, &fitted), STATUS_INVALID,
                   "too long");
    // No damped oscillator can tell such near periods apart.
    target = (FitTarget){
        {.period = (double[]){0.5, 0.51}, .acceleration = (double[]){1, 10}, .count = 2, .damping = 0.05, .scale = 1},
        0.4,
        0.6};
    assert_refused(work, motion_generate(work, &(ArtificialMotion){1, 5, 0.04}, &target, &fitted), STATUS_UNSOLVED,
                   "cannot be brought within 10 %");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(the_codes_curves_are_continuous),
        scratch_test(points_are_joined_and_corrected_for_damping),
        scratch_test(responses_have_their_closed_forms),
        scratch_test(el_centro_gives_chopras_peaks),
        scratch_test(artificial_records_fit_every_spectrum),
        scratch_test(a_seed_fixes_the_bits),
        scratch_test(an_adjusted_record_fits_and_keeps_its_phases),
        scratch_test(real_records_can_be_adjusted),
        scratch_test(what_cannot_be_fitted_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
