#include "kinds/suspension/tables.h"

#define PARAMETER(member, unit, ...) NUMBER_FIELD(SuspensionParameters, member, unit, __VA_ARGS__)
#define PANELS(member, meaning, value) \
    INTEGER_FIELD(SuspensionParameters, member, meaning, .fallback = (value), .range = RANGE_POSITIVE, \
                  .maximum = PANEL_LIMIT)

static const char *const saddle_modes[] = {"sliding", "fixed", NULL};

static const Field parameter_fields[] = {
    PARAMETER(main_span, "m", "Distance between the towers", .fallback = "712", .range = RANGE_POSITIVE),
    PARAMETER(side_span, "m", "Side span; 0 anchors the cable at the tower", .fallback = "178",
              .range = RANGE_NOT_NEGATIVE),
    PARAMETER(sag, "m", "Completed sag, below the middle of the main span's chord", .fallback = "64",
              .range = RANGE_POSITIVE),
    PARAMETER(side_drop, "m", "Tower top above the side span's far end", .fallback = "70"),
    PANELS(main_panels, "Equal panels of the main span; there is one hanger fewer", "68"),
    PANELS(side_panels, "Equal panels of a side span; 1 for none with hangers", "17"),
    PARAMETER(backstay_span, "m", "From the splay saddle to the anchorage; 0 for no backstay", .fallback = "0",
              .range = RANGE_NOT_NEGATIVE),
    PARAMETER(backstay_drop, "m", "Splay saddle above the anchorage", .fallback = "0.75 * :backstay_span"),
    PARAMETER(tower_rise, "m", "Right tower top above the left", .fallback = "0"),
    PARAMETER(side_span_right, "m", "side_span on the right", .fallback = ":side_span", .range = RANGE_NOT_NEGATIVE),
    PARAMETER(side_drop_right, "m", "side_drop on the right", .fallback = ":side_drop"),
    PANELS(side_panels_right, "side_panels on the right", ":side_panels"),
    PARAMETER(backstay_span_right, "m", "backstay_span on the right", .fallback = ":backstay_span",
              .range = RANGE_NOT_NEGATIVE),
    PARAMETER(backstay_drop_right, "m", "backstay_drop on the right; if unset, at the left backstay's slope",
              .optional = true),
    PARAMETER(cable_area, "m2", "Steel area of the cable", .fallback = "0.28", .range = RANGE_POSITIVE),
    PARAMETER(cable_modulus, "kN/m2", "Modulus of the cable", .fallback = "2e8", .range = RANGE_POSITIVE),
    PARAMETER(cable_weight, "kN/m", "Weight of the cable, on its unstressed length", .fallback = "23",
              .range = RANGE_POSITIVE),
    PARAMETER(expansion, "1/degC", "Thermal expansion of cable and hangers", .fallback = "1.2e-5",
              .range = RANGE_NOT_NEGATIVE),
    PARAMETER(girder_weight, "kN/m", "Weight of the girder's blocks, on this cable", .fallback = "96",
              .range = RANGE_NOT_NEGATIVE),
    PARAMETER(side_girder_weight, "kN/m", "girder_weight in the side spans", .fallback = ":girder_weight",
              .range = RANGE_NOT_NEGATIVE),
    PARAMETER(surfacing, "kN/m", "Further dead load of the completed bridge, which a stage's load puts on",
              .fallback = "0", .range = RANGE_NOT_NEGATIVE),
    PARAMETER(girder_ei, "kN m2", "Bending stiffness of the girder, for this cable", .fallback = "4e8",
              .range = RANGE_POSITIVE),
    PARAMETER(side_girder_ei, "kN m2", "girder_ei in the side spans", .fallback = ":girder_ei",
              .range = RANGE_POSITIVE),
    PARAMETER(girder_depth, "m", "From a joint's hinge to the chord that opens", .fallback = "9",
              .range = RANGE_POSITIVE),
    PARAMETER(hanger_area, "m2", "Steel area of a hanger", .fallback = "0.006", .range = RANGE_POSITIVE),
    PARAMETER(hanger_modulus, "kN/m2", "Modulus of the hangers", .fallback = "1.4e8", .range = RANGE_POSITIVE),
    PARAMETER(hanger_weight, "kN/m", "Weight of a hanger, on its unstressed length", .fallback = "0",
              .range = RANGE_NOT_NEGATIVE),
    PARAMETER(deck_drop, "m", "Left tower top above the deck at the towers; if unset, set by hanger_min",
              .optional = true),
    PARAMETER(hanger_min, "m", "Shortest hanger, when deck_drop is unset", .fallback = "3", .range = RANGE_POSITIVE),
    PARAMETER(camber, "m", "Deck at midspan above the deck at the towers", .fallback = "0"),
    CHOICE_FIELD(SuspensionParameters, saddles, saddle_modes, "The towers' saddles, until a stage changes them",
                 .fallback = "sliding"),
    CHOICE_FIELD(SuspensionParameters, splay_saddles, saddle_modes, "The splay saddles, until a stage changes them",
                 .fallback = "sliding"),
    PARAMETER(tower_stiffness, "kN/m", "Of a tower top, along the bridge; if unset, rigid", .optional = true,
              .range = RANGE_NOT_NEGATIVE),
    PARAMETER(tower_stiffness_right, "kN/m", "tower_stiffness on the right; if unset, the same", .optional = true,
              .range = RANGE_NOT_NEGATIVE),
    PARAMETER(cable_stress_limit, "kN/m2", "Largest cable stress allowed", .fallback = "628e3",
              .range = RANGE_POSITIVE),
    PARAMETER(hanger_stress_limit, "kN/m2", "Largest hanger stress allowed", .fallback = "628e3",
              .range = RANGE_POSITIVE),
    PARAMETER(girder_moment_limit, "kN m", "Largest girder moment allowed; if unset, not checked", .optional = true,
              .range = RANGE_POSITIVE),
    PARAMETER(joint_opening_limit, "m", "Widest joint opening allowed; if unset, not checked", .optional = true,
              .range = RANGE_POSITIVE),
};

#define RESULT(member, unit, ...) NUMBER_FIELD(SuspensionResults, member, unit, __VA_ARGS__)

static const Field result_fields[] = {
    RESULT(tension_completed, "kN", "Horizontal force H of the completed bridge"),
    RESULT(unstressed_length_main, "m", "Unstressed cable in the main span"),
    RESULT(unstressed_length_side, "m", "Unstressed cable in the left side span", .optional = true),
    RESULT(unstressed_length_side_right, "m", "Unstressed cable in the right side span", .optional = true),
    RESULT(unstressed_length_backstay, "m", "Unstressed cable in the left backstay", .optional = true),
    RESULT(unstressed_length_backstay_right, "m", "Unstressed cable in the right backstay", .optional = true),
    RESULT(tension_free, "kN", "H of the cable alone, in the main span"),
    RESULT(sag_free, "m", "Sag of the cable alone"),
    RESULT(saddle_setback, "m", "Left tower's saddle under the cable alone, towards the shore"),
    RESULT(saddle_setback_right, "m", "Right tower's saddle under the cable alone, towards the shore"),
    RESULT(cable_force_max, "kN", "Largest cable tension: completed, or in any stage or load case"),
    RESULT(hanger_force_max, "kN", "Largest hanger force"),
    RESULT(girder_moment_max, "kN m", "Largest girder moment, sagging or hogging"),
    RESULT(joint_opening_max, "m", "Widest opening of a hinged joint"),
    RESULT(tower_force_max, "kN", "Largest horizontal force of the cable on a tower top"),
    INTEGER_FIELD(SuspensionResults, slack_hangers_max, "Most hangers slack at once"),
    RESULT(closure_error, "m", "Farthest that the last stage leaves the cable from its completed shape",
           .optional = true),
};

static const Field hanger_fields[] = {
    CHOICE_FIELD(HangerRow, span, bridge_span_names, "The span: left, main or right"),
    NUMBER_FIELD(HangerRow, distance, "m", "From the span's left end", .range = RANGE_POSITIVE),
    NUMBER_FIELD(HangerRow, block_weight, "kN",
                 "Its block's weight; if empty, the girder's over half a panel each side", .optional = true,
                 .range = RANGE_NOT_NEGATIVE),
    NUMBER_FIELD(HangerRow, area, "m2", "Its steel area; if empty, hanger_area", .optional = true,
                 .range = RANGE_POSITIVE),
    NUMBER_FIELD(HangerRow, length, "m", "Its completed length; if empty, down to the deck", .optional = true,
                 .range = RANGE_POSITIVE),
};

static const Field stage_fields[] = {
    TEXT_FIELD(ErectionStageRow, name, "Name of the stage"),
    NUMBER_FIELD(ErectionStageRow, sequence, "", "Lowest first; if empty, after the rows before it", .optional = true),
    NUMBER_FIELD(ErectionStageRow, load, "kN/m", "Load added to every block that hangs, now or later", .fallback = "0"),
    NUMBER_FIELD(ErectionStageRow, temperature, "degC", "Change of temperature, which stays", .fallback = "0"),
};

static const Field case_fields[] = {
    TEXT_FIELD(ErectionCaseRow, name, "Name of the load case"),
    REFERENCE_FIELD(ErectionCaseRow, stage, "stages", "The stage it follows; the last, if empty", .optional = true),
    NUMBER_FIELD(ErectionCaseRow, load, "kN/m", "Load on every block that hangs", .fallback = "0"),
    NUMBER_FIELD(ErectionCaseRow, temperature, "degC", "Change of temperature", .fallback = "0"),
};

static const char *const actions[] = {"rig",          "hang",       "lower",       "join", "release",
                                      "slide_saddle", "fix_saddle", "hold_saddle", NULL};

static const Field step_fields[] = {
    REFERENCE_FIELD(StepRow, stage, "stages", "The stage"),
    CHOICE_FIELD(StepRow, action, actions, "What is done"),
    CHOICE_FIELD(StepRow, span, bridge_span_names, "The span; if empty, every span, or both towers", .optional = true),
    INTEGER_FIELD(StepRow, hanger, "From 1 at the span's left end; if empty, all", .optional = true),
    INTEGER_FIELD(StepRow, to_hanger, "The other end of a range", .optional = true),
};

static const char *const carriers[] = {"girder", "cable", NULL};

static const Field load_fields[] = {
    REFERENCE_FIELD(ErectionLoadRow, stage, "stages", "The first stage in which it acts", .optional = true),
    REFERENCE_FIELD(ErectionLoadRow, last_stage, "stages", "The last; if empty, the same", .optional = true),
    REFERENCE_FIELD(ErectionLoadRow, load_case, "load_cases", "Or the load case it belongs to", .optional = true),
    CHOICE_FIELD(ErectionLoadRow, span, bridge_span_names, "The span; if empty, every span", .optional = true),
    INTEGER_FIELD(ErectionLoadRow, hanger, "From 1 at the span's left end; if empty, all that can carry it",
                  .optional = true),
    INTEGER_FIELD(ErectionLoadRow, to_hanger, "The other end of a range", .optional = true),
    CHOICE_FIELD(ErectionLoadRow, carrier, carriers, "What it stands on", .fallback = "girder"),
    NUMBER_FIELD(ErectionLoadRow, force, "kN", "Down, at each hanger", .fallback = "0"),
    NUMBER_FIELD(ErectionLoadRow, load, "kN/m", "Down, over half a panel on each side of each hanger", .fallback = "0"),
};

#define STATE_NAME_FIELDS \
    INTEGER_FIELD(StateName, sequence, "Order of solving"), TEXT_FIELD(StateName, stage, "The stage"), \
        TEXT_FIELD(StateName, load_case, "The load case, or NULL for the stage itself", .optional = true)

static const Field state_fields[] = {
    STATE_NAME_FIELDS,
    NUMBER_FIELD(ErectionStateRow, temperature, "degC", "Whole change of temperature"),
    INTEGER_FIELD(ErectionStateRow, blocks_hung, "Blocks that hang"),
    NUMBER_FIELD(ErectionStateRow, sag, "m", "Sag of the main span"),
    NUMBER_FIELD(ErectionStateRow, tension, "kN", "Horizontal force H in the main span"),
    NUMBER_FIELD(ErectionStateRow, setback_left, "m", "Left tower's saddle, towards the shore"),
    NUMBER_FIELD(ErectionStateRow, setback_right, "m", "Right tower's saddle, towards the shore"),
    NUMBER_FIELD(ErectionStateRow, displacement_max, "m", "Farthest that the cable is from its completed shape"),
    NUMBER_FIELD(ErectionStateRow, cable_force_max, "kN", "Largest cable tension"),
    NUMBER_FIELD(ErectionStateRow, hanger_force_max, "kN", "Largest hanger force"),
    INTEGER_FIELD(ErectionStateRow, slack_hangers, "Hangers that are slack"),
    NUMBER_FIELD(ErectionStateRow, moment_max, "kN m", "Largest sagging moment"),
    NUMBER_FIELD(ErectionStateRow, moment_min, "kN m", "Largest hogging moment"),
    NUMBER_FIELD(ErectionStateRow, joint_opening_max, "m", "Widest opening of a hinged joint"),
};

static const Field point_fields[] = {
    STATE_NAME_FIELDS,
    TEXT_FIELD(ErectionPointRow, span, "The span"),
    INTEGER_FIELD(ErectionPointRow, point, "From 0 at the span's left end; a hanger's number"),
    NUMBER_FIELD(ErectionPointRow, x, "m", "The cable, from the left tower"),
    NUMBER_FIELD(ErectionPointRow, z, "m", "The cable, above the left tower's top"),
    NUMBER_FIELD(ErectionPointRow, dx, "m", "From the completed shape"),
    NUMBER_FIELD(ErectionPointRow, dz, "m", "From the completed shape"),
    NUMBER_FIELD(ErectionPointRow, tension_left, "kN", "Cable tension just left of the point", .optional = true),
    NUMBER_FIELD(ErectionPointRow, tension_right, "kN", "Cable tension just right of the point", .optional = true),
    NUMBER_FIELD(ErectionPointRow, hanger_force, "kN", "At the hanger's foot", .optional = true),
    NUMBER_FIELD(ErectionPointRow, hanger_gap, "m", "By which a slack hanger is too long", .optional = true),
    NUMBER_FIELD(ErectionPointRow, girder_drop, "m", "Below its completed place", .optional = true),
    NUMBER_FIELD(ErectionPointRow, girder_moment, "kN m", "Sagging positive", .optional = true),
    TEXT_FIELD(ErectionPointRow, joint, "hinged or rigid, once the blocks on both sides hang", .optional = true),
    NUMBER_FIELD(ErectionPointRow, joint_rotation, "rad", "Of a hinged joint, positive when it opens at the bottom",
                 .optional = true),
    NUMBER_FIELD(ErectionPointRow, joint_opening, "m", "joint_rotation times girder_depth", .optional = true),
};

static const Field saddle_fields[] = {
    STATE_NAME_FIELDS,
    TEXT_FIELD(SaddleRow, saddle, "The saddle or anchorage"),
    NUMBER_FIELD(SaddleRow, setback, "m", "From its completed place, towards the shore"),
    NUMBER_FIELD(SaddleRow, dz, "m", "Above its completed place"),
    NUMBER_FIELD(SaddleRow, horizontal_force, "kN", "Of the cable on it, towards the shore"),
    NUMBER_FIELD(SaddleRow, vertical_force, "kN", "Of the cable on it, down"),
};

static const Field cutting_fields[] = {
    TEXT_FIELD(CuttingRow, span, "The span"),
    INTEGER_FIELD(CuttingRow, point, "From 0 at the span's left end; a hanger's number"),
    NUMBER_FIELD(CuttingRow, x, "m", "The completed cable, from the left tower"),
    NUMBER_FIELD(CuttingRow, z, "m", "The completed cable, above the left tower's top"),
    NUMBER_FIELD(CuttingRow, cable_unstressed, "m", "Unstressed cable from the point before", .optional = true),
    NUMBER_FIELD(CuttingRow, cable_mark, "m", "Unstressed cable from the span's left end"),
    NUMBER_FIELD(CuttingRow, hanger_length, "m", "In the completed bridge", .optional = true),
    NUMBER_FIELD(CuttingRow, hanger_unstressed, "m", "To cut", .optional = true),
    NUMBER_FIELD(CuttingRow, hanger_force, "kN", "At its foot, in the completed bridge", .optional = true),
};

const Table suspension_parameters = TABLE("parameters", SuspensionParameters, parameter_fields, "One cable's bridge");
const Table suspension_results = TABLE("results", SuspensionResults, result_fields, "Summary");
const Table hanger_stations = TABLE("hanger_stations", HangerRow, hanger_fields, "Hangers at unequal panels");
const Table erection_stages =
    TABLE("stages", ErectionStageRow, stage_fields, "Erection, from the bare cable", .order_by = "sequence");
const Table erection_cases = TABLE("load_cases", ErectionCaseRow, case_fields, "Passing loads");
const Table erection_steps = TABLE("erection_steps", StepRow, step_fields, "What each stage does");
const Table erection_loads = TABLE("erection_loads", ErectionLoadRow, load_fields, "Cranes and other loads");
const Table erection_states = TABLE("stage_results", ErectionStateRow, state_fields, "Each stage and load case");
const Table erection_points = TABLE("erection_results", ErectionPointRow, point_fields, "Each point in each of them");
const Table saddle_results = TABLE("saddle_results", SaddleRow, saddle_fields, "Each saddle in each of them");
const Table cutting_results = TABLE("cutting_results", CuttingRow, cutting_fields, "Completed shape and cut lengths");
