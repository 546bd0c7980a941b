#include "cli/print.h"

#include "formats/values.h"
#include "solvers/motion/adjust.h"
#include "store/records.h"

#include <string.h>

enum { DEFAULT_PERIODS = 60, MOST_PERIODS = 100000 };

static Status read_record(Work *work, Call *call, Accelerogram *record) {
    GroundRecord stored;
    if (call->word_count < 3)
        return FAIL(work, STATUS_INVALID, "name the record: spandb record DB %s NAME", call->words[1]);
    TRY(record_read(work, &call->db, call->words[2], &stored));
    *record = (Accelerogram){stored.step, stored.acceleration, stored.count};
    return STATUS_OK;
}

static Status read_spectrum(Work *work, const Call *call, DesignSpectrum *spectrum) {
    int motion = 0, ground = 0;
    double zone = 1;
    const char *given = NULL;
    TRY(call_required(work, call, "--motion", &given));
    TRY(call_required(work, call, "--ground", &given));
    TRY(call_choice(work, call, "--motion", motion_type_names, &motion));
    TRY(call_choice(work, call, "--ground", ground_type_names, &ground));
    TRY(call_quantity(work, call, "--zone-factor", "", &zone));
    *spectrum = design_spectrum_of_code((MotionType)motion, (GroundType)ground, zone);
    return zone > 0 ? STATUS_OK : FAIL(work, STATUS_INVALID, "--zone-factor must be positive");
}

static Status read_periods(Work *work, const Call *call, double **periods, int *count) {
    Values values = {.count = DEFAULT_PERIODS};
    const char *typed = call_option(call, "--periods");
    if (typed)
        TRY_IN(work, values_parse(work, typed, "s", &values), "--periods");
    if (values.count > MOST_PERIODS)
        return FAIL(work, STATUS_INVALID, "--periods makes %lld periods, over the limit of %d", (long long)values.count,
                    MOST_PERIODS);
    *count = values.is_interval ? DEFAULT_PERIODS : (int)values.count;
    NEW(work, *periods, *count);
    if (values.is_interval && values.low <= 0)
        return FAIL(work, STATUS_INVALID, "--periods: LOW must be positive");
    if (!values.runs)
        spaced_periods(typed ? values.low : FIT_PERIOD_FROM, typed ? values.high : FIT_PERIOD_TO, *count, *periods);
    for (int k = 0; k < *count && values.runs; k++)
        (*periods)[k] = values_at(&values, k);
    return STATUS_OK;
}

static Status print_spectrum(Work *work, Call *call, Format format) {
    const char *names[] = {"period", "displacement", "velocity", "acceleration", "pseudo_acceleration",
                           "design", "ratio"};
    const char *const units[] = {"s", "m", "m/s", "m/s2", "m/s2", "m/s2", ""};
    bool compared = call_option(call, "--motion") || call_option(call, "--ground");
    Accelerogram record;
    DesignSpectrum design;
    double *periods = NULL, damping = STANDARD_DAMPING;
    int count = 0;
    TRY(read_record(work, call, &record));
    TRY(read_periods(work, call, &periods, &count));
    TRY(call_quantity(work, call, "--damping", "", &damping));
    if (compared)
        TRY(read_spectrum(work, call, &design));
    SpectralPeaks *peaks;
    NEW(work, peaks, count);
    TRY(response_spectrum(work, &record, damping, periods, count, peaks));
    Grid grid = {.columns = names, .column_count = COUNT_OF(names) - (compared ? 0 : 2)};
    for (int k = 0; k < count; k++) {
        double target = compared ? design_spectrum_at(&design, periods[k], damping) : NAN;
        TRY(grid_append(work, &grid,
                        (Value[]){number_value(periods[k]), number_value(peaks[k].displacement),
                                  number_value(peaks[k].velocity), number_value(peaks[k].acceleration),
                                  number_value(peaks[k].pseudo_acceleration), number_value(target),
                                  number_value(peaks[k].acceleration / target)}));
    }
    return print_grid(work, format, &grid, units);
}

static Status fit_record(Work *work, Call *call, bool artificial, FittedRecord *fitted, const char **origin) {
    FitTarget target = {.period_from = FIT_PERIOD_FROM, .period_to = FIT_PERIOD_TO};
    TRY(read_spectrum(work, call, &target.spectrum));
    if (!artificial) {
        Accelerogram source;
        TRY(read_record(work, call, &source));
        TRY(text_format(work, origin, "%s, adjusted", call->words[2]));
        return motion_adjust(work, &source, &target, fitted);
    }
    int64_t seed = 1;
    ArtificialMotion motion = {0, ARTIFICIAL_DURATION, ARTIFICIAL_STEP};
    TRY(call_integer(work, call, "--seed", 0, INT_MAX, &seed));
    TRY(call_quantity(work, call, "--duration", "s", &motion.duration));
    TRY(call_quantity(work, call, "--step", "s", &motion.step));
    TRY(text_format(work, origin, "artificial, seed %lld, fitted", (long long)seed));
    motion.seed = (uint64_t)seed;
    return motion_generate(work, &motion, &target, fitted);
}

static Status store_fitted(Work *work, Call *call, bool artificial) {
    const char *name = NULL, *note = NULL, *zone = call_option(call, "--zone-factor");
    FittedRecord fitted;
    TRY(call_required(work, call, "--name", &name));
    TRY(fit_record(work, call, artificial, &fitted, &note));
    TRY(text_format(work, &note, "%s to motion %s on ground %s, zone factor %s", note, call_option(call, "--motion"),
                    call_option(call, "--ground"), zone ? zone : "1"));
    GroundRecord record = {fitted.record.step, fitted.record.acceleration, fitted.record.count};
    TRY(db_begin(work, &call->db));
    TRY(record_add(work, &call->db, name, &record, note));
    TRY(db_commit(work, &call->db));
    say("record %s: %d points at %g s, peak %.4g m/s2; within %.1f %% of the spectrum from %g to %g s", name,
        record.count, record.step, record_peak(&record), 100 * fitted.misfit, FIT_PERIOD_FROM, FIT_PERIOD_TO);
    return STATUS_OK;
}

typedef enum Action { LIST, SPECTRUM, ADJUST, GENERATE } Action;

// An option that the action would not read is refused, lest it seem to have been obeyed.
static Status read_action(Work *work, const Call *call, Action *action) {
    static const char *const names[] = {"list", "spectrum", "adjust", "generate", NULL};
    static const char *const takes[] = {"--format", "--format --periods --damping --motion --ground --zone-factor",
                                        "--name --motion --ground --zone-factor",
                                        "--name --motion --ground --zone-factor --seed --duration --step"};
    int choice = LIST;
    if (call->word_count > 1)
        TRY(field_choice(work, &(Field){.choices = names}, call->words[1], &choice));
    *action = (Action)choice;
    for (int k = 0; k < call->option_count; k++)
        if (!strstr(takes[choice], call->options[k].name))
            return FAIL(work, STATUS_INVALID, "record %s takes no %s", names[choice], call->options[k].name);
    if (call->word_count > 2 && (*action == LIST || *action == GENERATE))
        return FAIL(work, STATUS_INVALID, "record %s takes no NAME%s", names[choice],
                    *action == GENERATE ? "; give --name" : "");
    return STATUS_OK;
}

static Status record(Work *work, Call *call) {
    Action action;
    Format format;
    TRY(read_action(work, call, &action));
    TRY(call_format(work, call, &format));
    TRY(call_open(work, call, action >= ADJUST ? ACCESS_WRITE : ACCESS_READ));
    if (action != LIST)
        return action == SPECTRUM ? print_spectrum(work, call, format) : store_fitted(work, call, action == GENERATE);
    Grid records;
    TRY(record_list(work, &call->db, &records));
    return print_grid(work, format, &records, (const char *[]){"", "", "s", "s", "m/s2", ""});
}

static const Option options[] = {
    {"--name", 0, "NEW", "of the record that adjust or generate stores", false},
    {"--motion", 0, "TYPE", "the code's spectrum: level_1, type_1 or type_2", false},
    {"--ground", 0, "TYPE", "I, II or III", false},
    {"--zone-factor", 0, "CZ", "1 by default", false},
    {"--damping", 0, "RATIO", "of a spectrum: 0.05 by default", false},
    {"--periods", 0, "VALUES", "of a spectrum: 60 over 0.1..5 s by default", false},
    {"--seed", 0, "S", "of an artificial record: 1 by default", false},
    {"--duration", 0, "S", "its length: 30 s by default", false},
    {"--step", 0, "S", "its time step: 0.01 s by default", false},
    FORMAT_OPTION,
    {0},
};

const Command record_command = {
    "record",
    "DB [list | spectrum NAME | adjust NAME | generate]",
    "List ground motions, give a response spectrum, or fit one to the code's",
    "spectrum prints a record's response spectrum, beside the code's if --motion and --ground are given.\n"
    "adjust stores a copy that is within 10 % of the code's spectrum from 0.1 to 5 s.\n"
    "generate stores a seeded artificial record, fitted in the same way.",
    1,
    3,
    options,
    record,
    true,
};
