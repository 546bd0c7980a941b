// The frame kind: reads the model, takes it through its stages, and reports each.
#include "kinds/frame/analyses.h"
#include "kinds/frame/report.h"
#include "kinds/kinds.h"

static const char *const planes[] = {"space", "xz", "xy", "yz", NULL};

static const Field parameter_fields[] = {
    INTEGER_FIELD(FrameParameters, large_displacement, "1 finds equilibrium in the deformed shape", .fallback = "0",
                  .range = RANGE_NOT_NEGATIVE, .maximum = 1),
    CHOICE_FIELD(FrameParameters, analysis_plane, planes, "The plane that a 2D model stays in", .fallback = "space"),
    NUMBER_FIELD(FrameParameters, gravity_factor, "", "On the members' own weight, not on their mass", .fallback = "1",
                 .range = RANGE_NOT_NEGATIVE),
    NUMBER_FIELD(FrameParameters, time_step_fineness, "", "2 halves the time steps of creep", .fallback = "1",
                 .range = RANGE_POSITIVE, .maximum = 1000),
};
static const Table parameter_table = TABLE("parameters", FrameParameters, parameter_fields, "How the frame is solved");

typedef struct FrameResults {
    double largest_displacement, largest_imbalance;
    int time_step_count;
} FrameResults;

static const Field result_fields[] = {
    NUMBER_FIELD(FrameResults, largest_displacement, "m", "Of any node, in any stage, load case or combination"),
    NUMBER_FIELD(FrameResults, largest_imbalance, "", "The force left out of balance, as a share of the forces acting"),
    INTEGER_FIELD(FrameResults, time_step_count, "Steps taken for creep and relaxation"),
};
static const Table result_table = TABLE("results", FrameResults, result_fields, "The summary");

static const Table *const inputs[] = {&frame_stages,
                                      &frame_materials,
                                      &frame_creep_curves,
                                      &frame_sections,
                                      &frame_section_points,
                                      &frame_bars,
                                      &frame_nodes,
                                      &frame_elements,
                                      &frame_releases,
                                      &frame_supports,
                                      &frame_masses,
                                      &frame_tendons,
                                      &frame_tendon_points,
                                      &frame_load_cases,
                                      &frame_node_loads,
                                      &frame_element_loads,
                                      &frame_settlements,
                                      &frame_combinations,
                                      &frame_combination_terms,
                                      &frame_envelopes,
                                      FRAME_ANALYSIS_INPUTS NULL};

static const Table *const outputs[] = {
    &frame_stage_results,   &frame_section_results, &frame_reaction_results,       &frame_node_results,
    &frame_element_results, &frame_stress_results,  &frame_tendon_summary_results, &frame_tendon_results,
    &frame_cable_results,   &frame_path_results,    &frame_envelope_results,       FRAME_ANALYSIS_OUTPUTS NULL};

static const FrameAnalysis *const analyses[] = {FRAME_ANALYSES NULL};

static Status read_model(Work *work, FrameRun *run) {
    const FrameParameters *parameters = run->input->parameters;
    run->model = (FrameModel){.large = parameters->large_displacement,
                              .plane = (FramePlane)parameters->analysis_plane,
                              .fineness = parameters->time_step_fineness};
    TRY(frame_read_stages(work, run));
    TRY(frame_read_sections(work, run));
    TRY(frame_read_elements(work, run));
    TRY(frame_read_restraints(work, run));
    TRY(frame_read_tendons(work, run));
    TRY(frame_read_loads(work, run));
    for (int a = 0; analyses[a]; a++)
        if (analyses[a]->prepare)
            TRY(analyses[a]->prepare(work, run, &run->report->data[a]));
    return frame_check_springs(work, run);
}

static Status solve_stage(Work *work, FrameRun *run, int stage) {
    FrameReport *report = run->report;
    TRY_IN(work, frame_next_stage(work, run->frame, &run->state, report->has_parts ? &report->parts : NULL),
           "stage '%s'", run->model.stages[stage].name);
    TRY(frame_report_stage(work, run));
    if (case_wants_figures(run->current))
        TRY(frame_trace_stage(work, run));
    for (int a = 0; analyses[a]; a++)
        if (analyses[a]->stage)
            TRY(analyses[a]->stage(work, run, report->data[a]));
    return frame_report_combinations(work, run);
}

static Status solve(Work *work, Case *current, const void *parameters, void *results) {
    void *data[COUNT_OF(analyses)] = {0};
    FrameInput input = {.parameters = parameters};
    FrameReport report = {.analyses = analyses, .data = data};
    FrameRun run = {.current = current, .input = &input, .report = &report};
    TRY(read_model(work, &run));
    TRY(frame_create(work, &run.model, &run.frame));
    TRY(frame_state_create(work, run.frame, &run.state));
    TRY(frame_report_begin(work, &run));
    TRY(frame_write_properties(work, &run));
    for (int stage = 0; stage < run.model.stage_count; stage++)
        TRY(solve_stage(work, &run, stage));
    TRY(frame_envelopes_write(work, &run));
    if (case_wants_figures(current))
        TRY(frame_draw(work, &run));
    for (int a = 0; analyses[a]; a++)
        if (analyses[a]->finish)
            TRY(analyses[a]->finish(work, &run, data[a]));
    *(FrameResults *)results =
        (FrameResults){report.largest_displacement, report.equilibrium_error, frame_time_steps(run.frame)};
    return STATUS_OK;
}

const Kind frame_kind = {
    .name = "frame",
    .summary = "Any 3D frame, built in stages, with tendons, creep, cables and large displacement",
    .method =
        "Members are straight and elastic, and plane sections stay plane. Statics gives the forces along each member; "
        "at each section the concrete, bars and grouted tendons share them by one plane strain, and the strains are "
        "integrated by Simpson's rule. The concrete does not crack, and sections do not warp.\n\n"
        "In each stage, time first passes from the stage before; then elements, supports, releases and loads change; "
        "then tendons are stressed, P = P0 exp(-friction angle - wobble length) less draw-in; then they are grouted. "
        "Section forces are those of the whole section, tendons included, so prestress shows only its secondary "
        "effect.\n\n"
        "Creep is the sum of every change of stress times the compliance J(t, t0) = 1 / E(t0) + phi(t, t0) / E, "
        "followed "
        "step by step in the axial force, both moments and the torque, after Maeda, Sakai, So and Mitsui, \"Creep "
        "analysis of curved prestressed concrete box girders\" (2004). The two-part law's time curves are fits to "
        "CEB-FIP 1978 unless the model gives them as rows.\n\n"
        "With large_displacement, beams are corotational, catenaries are exact, and equilibrium is found in the "
        "deformed shape by Newton's method and checked for stability." FRAME_DYNAMICS_METHOD,
    .parameters = &parameter_table,
    .results = &result_table,
    .inputs = inputs,
    .outputs = outputs,
    .solve = solve,
};
