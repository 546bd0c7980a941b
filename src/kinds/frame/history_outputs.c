// The peaks and the series of a time history, as rows.
#include "base/text.h"
#include "kinds/frame/dynamics_case.h"

#include <math.h>

typedef struct GaugeResult {
    const char *time_history, *gauge, *unit;
    double initial, minimum, maximum, peak, peak_time, final, residual;
} GaugeResult;

static const Field gauge_fields[] = {
    TEXT_FIELD(GaugeResult, time_history, "Its name"),
    TEXT_FIELD(GaugeResult, gauge, "Its name"),
    TEXT_FIELD(GaugeResult, unit, "Of the values"),
    NUMBER_FIELD(GaugeResult, initial, "", "At time 0"),
    NUMBER_FIELD(GaugeResult, minimum, "", "The least value"),
    NUMBER_FIELD(GaugeResult, maximum, "", "The greatest value"),
    NUMBER_FIELD(GaugeResult, peak, "", "The larger size of those two"),
    NUMBER_FIELD(GaugeResult, peak_time, "s", "When that was"),
    NUMBER_FIELD(GaugeResult, final, "", "At the last step"),
    NUMBER_FIELD(GaugeResult, residual, "", "What the free vibration settles to, less the initial value",
                 .optional = true),
};
const Table gauge_results_table = TABLE("gauge_results", GaugeResult, gauge_fields, "The peaks of each gauge");

typedef struct HysteresisResult {
    const char *time_history, *skeleton, *element;
    int component;
    double position, deformation_min, deformation_max, deformation_peak, force_peak, deformation_residual;
    double ductility, allowable_deformation, energy;
} HysteresisResult;

static const Field hysteresis_fields[] = {
    TEXT_FIELD(HysteresisResult, time_history, "Its name"),
    TEXT_FIELD(HysteresisResult, skeleton, "The row of skeletons"),
    TEXT_FIELD(HysteresisResult, element, "The spring or beam"),
    CHOICE_FIELD(HysteresisResult, component, skeleton_component_names, "What yields"),
    NUMBER_FIELD(HysteresisResult, position, "", "0 to 1, of a beam's Gauss point", .optional = true),
    NUMBER_FIELD(HysteresisResult, deformation_min, "", "In m, rad or 1/m"),
    NUMBER_FIELD(HysteresisResult, deformation_max, "", "In m, rad or 1/m"),
    NUMBER_FIELD(HysteresisResult, deformation_peak, "", "The larger size of those two"),
    NUMBER_FIELD(HysteresisResult, force_peak, "", "In kN or kN m"),
    NUMBER_FIELD(HysteresisResult, deformation_residual, "", "What the free vibration settles to", .optional = true),
    NUMBER_FIELD(HysteresisResult, ductility, "", "The peak over the yield deformation"),
    NUMBER_FIELD(HysteresisResult, allowable_deformation, "", "The skeleton's", .optional = true),
    NUMBER_FIELD(HysteresisResult, energy, "kN m", "The work done on it"),
};
const Table hysteresis_results_table =
    TABLE("hysteresis_results", HysteresisResult, hysteresis_fields, "What each yielding point went through");

typedef struct SeriesResult {
    const char *time_history, *name, *unit;
    double step;
    Series samples;
} SeriesResult;

static const Field series_fields[] = {
    TEXT_FIELD(SeriesResult, time_history, "Its name"),
    TEXT_FIELD(SeriesResult, name, "A gauge, a spring's deformation or force, or the ground"),
    TEXT_FIELD(SeriesResult, unit, "Of the values"),
    NUMBER_FIELD(SeriesResult, step, "s", "Between the values, which start at time 0"),
    SERIES_FIELD(SeriesResult, samples, "", "The values"),
};
const Table series_results_table = TABLE("series_results", SeriesResult, series_fields, "Time histories");

const char *const ground_series_names[3] = {"ground x", "ground y", "ground z"};

static Status add_series(Work *work, Case *current, SeriesResult row, const char *name, const char *unit,
                         const double *values) {
    row.name = name;
    row.unit = unit;
    row.samples.values = values;
    return values ? case_add_row(work, current, &series_results_table, &row) : STATUS_OK;
}

static Status add_gauge(Work *work, Case *current, SeriesResult series, const Gauge *gauge, const Trace *trace) {
    const GaugeResult row = {.time_history = series.time_history,
                             .gauge = gauge->name,
                             .unit = gauge_unit(gauge),
                             .initial = trace->initial,
                             .minimum = trace->minimum,
                             .maximum = trace->maximum,
                             .peak = trace_peak(trace),
                             .peak_time = trace->maximum >= -trace->minimum ? trace->time_maximum : trace->time_minimum,
                             .final = trace->last,
                             .residual = trace->settled - trace->initial};
    TRY(case_add_row(work, current, &gauge_results_table, &row));
    return add_series(work, current, series, gauge->name, row.unit, trace->series);
}

static Status add_site(Work *work, const Dynamics *dynamics, SeriesResult series, const YieldSite *site,
                       const SiteTraces *traces) {
    Case *current = dynamics->run->current;
    const Skeleton *skeleton = skeleton_of_site(dynamics, site);
    const int component = skeleton->component;
    const HysteresisResult row = {.time_history = series.time_history,
                                  .skeleton = skeleton->skeleton,
                                  .element = skeleton->element,
                                  .component = component,
                                  .position = site->point->position,
                                  .deformation_min = traces->deformation->minimum,
                                  .deformation_max = traces->deformation->maximum,
                                  .deformation_peak = trace_peak(traces->deformation),
                                  .force_peak = trace_peak(traces->force),
                                  .deformation_residual = traces->deformation->settled,
                                  .ductility = trace_peak(traces->deformation) / skeleton->yield_deformation,
                                  .allowable_deformation = skeleton->allowable_deformation,
                                  .energy = site->point->weight * traces->work};
    TRY(case_add_row(work, current, &hysteresis_results_table, &row));
    if (!isnan(row.position) || !traces->force->series)
        return STATUS_OK;
    const char *deformation, *force;
    TRY(text_format(work, &deformation, "%s %s deformation", row.element, skeleton_component_names[component]));
    TRY(text_format(work, &force, "%s %s force", row.element, skeleton_component_names[component]));
    TRY(add_series(work, current, series, deformation, skeleton_deformation_unit(component),
                   traces->deformation->series));
    return add_series(work, current, series, force, skeleton_force_unit(component), traces->force->series);
}

Status history_add_results(Work *work, const Dynamics *dynamics, const char *name, const DynamicSystem *system,
                           const History *history, const HistoryResults *results) {
    Case *current = dynamics->run->current;
    const SeriesResult series = {
        .time_history = name, .step = history->step * history->output_every, .samples.count = results->series_count};
    for (int axis = 0; axis < 3; axis++)
        TRY(add_series(work, current, series, ground_series_names[axis], "m/s2", results->ground[axis]));
    for (int g = 0; g < history->gauge_count; g++)
        TRY(add_gauge(work, current, series, &history->gauges[g], &results->gauges[g]));
    for (int s = 0; s < system->site_count; s++)
        TRY(add_site(work, dynamics, series, &system->sites[s], &results->sites[s]));
    return STATUS_OK;
}
