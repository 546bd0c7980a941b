// The loads of stages and load cases, element by element.
#include "kinds/frame/inputs.h"
#include "numerics/vector.h"

#include <string.h>

enum { LOAD_LIMIT = 10000000 };

// When each of a node's elements is there.
typedef struct NodeLives {
    FrameLife *lives;
    int count;
} NodeLives;

typedef struct LoadReader {
    Work *work;
    FrameRun *run;
    LoadList lasting;
    NodeLives *nodes;
    int total;
    // Of the row in hand
    LoadList *list;
    FrameLife life;
} LoadReader;

static const char *stage_name(const LoadReader *reader) {
    return reader->run->model.stages[reader->life.from].name;
}

static Status add_load(LoadReader *reader, FrameLoadKind kind, int target, const double *value, int count,
                       bool is_mass) {
    if (vector_peak(value, count) == 0)
        return STATUS_OK;
    if (++reader->total > LOAD_LIMIT)
        return FAIL(reader->work, STATUS_INVALID, "there are more than %d loads, counted element by element",
                    LOAD_LIMIT);
    FrameLoad load = {.kind = kind, .target = target, .life = reader->life, .is_mass = is_mass};
    memcpy(load.value, value, (size_t)count * sizeof *value);
    PUSH(reader->work, reader->list->loads, reader->list->count, load);
    return STATUS_OK;
}

static Status choose_list(LoadReader *reader, const LoadRow *row) {
    const FrameRun *run = reader->run;
    if (row->load_case < 0) {
        reader->list = &reader->lasting;
        return frame_life(reader->work, run, row->stage, row->remove_stage, &reader->life);
    }
    if (row->stage >= 0 || row->remove_stage >= 0 || row->as_mass)
        return FAIL(reader->work, STATUS_INVALID, "a load of a load case has no stage, remove_stage or as_mass");
    int stage = ((const LoadCaseRow *)case_rows(run->current, &frame_load_cases).items)[row->load_case].stage;
    reader->list = &run->input->cases[row->load_case];
    reader->life = (FrameLife){stage < 0 ? run->model.stage_count - 1 : stage, FRAME_NEVER};
    return STATUS_OK;
}

// Whether the node is there when the load goes on. A node that goes takes its loads with it, though it may come back.
static bool stay_with_node(LoadReader *reader, int node) {
    const NodeLives *own = &reader->nodes[node];
    int gone = reader->life.from;
    for (bool later = true; later;) {
        later = false;
        for (int k = 0; k < own->count; k++) {
            if (frame_alive(own->lives[k], gone)) {
                gone = own->lives[k].until;
                later = true;
            }
        }
    }
    if (gone <= reader->life.until)
        reader->life.until = FRAME_NEVER;
    return gone > reader->life.from;
}

static Status read_node_load(LoadReader *reader, const LoadRow *row) {
    if (!stay_with_node(reader, row->target))
        return FAIL(reader->work, STATUS_INVALID, "no element reaches node '%s' in stage '%s'",
                    reader->run->model.nodes[row->target].name, stage_name(reader));
    return add_load(reader, FRAME_LOAD_NODE, row->target, row->value, 6, row->as_mass);
}

static Status read_settlement(LoadReader *reader, const LoadRow *row) {
    const FrameSupport *support = &reader->run->model.supports[row->target];
    if (!frame_alive(support->life, reader->life.from) || !stay_with_node(reader, support->node))
        return FAIL(reader->work, STATUS_INVALID, "support '%s' is not there in stage '%s'", support->name,
                    stage_name(reader));
    for (int k = 0; k < 6; k++)
        if (row->value[k] != 0 && !support->fixed[k])
            return FAIL(reader->work, STATUS_INVALID, "support '%s' does not fix %s", support->name,
                        frame_freedom_names[k]);
    return add_load(reader, FRAME_LOAD_SETTLEMENT, row->target, row->value, 6, false);
}

// Only beams take torque and gradients.
static Status load_member(LoadReader *reader, const LoadRow *row, int e) {
    const FrameElement *element = &reader->run->elements[e];
    bool beam = element->type == FRAME_BEAM;
    double force[4] = {row->value[0], row->value[1], row->value[2], beam ? row->value[3] : 0};
    double strain[4] = {row->strain[0], beam ? row->strain[1] : 0, beam ? row->strain[2] : 0, row->strain[3]};
    if (row->axes == AXES_LOCAL)
        vector_to_global((const double *)element->axes, row->value, force);
    for (int k = 0; row->axes == AXES_PROJECTED && k < 3; k++)
        force[k] *= hypot(element->axes[0][(k + 1) % 3], element->axes[0][(k + 2) % 3]);
    vector_add(force, reader->run->input->weights[e], row->weight, 3);
    TRY(add_load(reader, FRAME_LOAD_ELEMENT, e, force, 4, row->as_mass));
    return add_load(reader, FRAME_LOAD_STRAIN, e, strain, 4, false);
}

static Status read_element_load(LoadReader *reader, const LoadRow *row) {
    const FrameRun *run = reader->run;
    Work *work = reader->work;
    const GroupMember *members = NULL, named = {.element = row->target};
    int count = run->input->element_count, loaded = 0, beams = 0;
    if (row->target >= 0 && row->element_group)
        return FAIL(work, STATUS_INVALID, "give an element or an element_group, not both");
    if (row->element_group)
        TRY(frame_group(work, run, row->element_group, &members, &count));
    if (row->target >= 0) {
        members = &named;
        count = 1;
    }
    for (int k = 0; k < count; k++) {
        int e = members ? members[k].element : k;
        if (run->elements[e].section && frame_alive(run->elements[e].life, reader->life.from)) {
            TRY(load_member(reader, row, e));
            loaded++;
            beams += run->elements[e].type == FRAME_BEAM;
        }
    }
    const char *name = row->target >= 0     ? run->elements[row->target].name
                       : row->element_group ? row->element_group
                                            : "the model";
    if (!loaded)
        return FAIL(work, STATUS_INVALID, "'%s' has no beam, truss, tie or catenary in stage '%s'", name,
                    stage_name(reader));
    if (!beams && (row->value[3] != 0 || row->strain[1] != 0 || row->strain[2] != 0))
        return FAIL(work, STATUS_INVALID, "torque and gradients need a beam, and '%s' has none", name);
    return STATUS_OK;
}

static Status read_table(LoadReader *reader, const Table *table, Status (*read)(LoadReader *, const LoadRow *)) {
    Rows rows = case_rows(reader->run->current, table);
    for (int k = 0; k < rows.count; k++) {
        const LoadRow *row = (const LoadRow *)rows.items + k;
        TRY_IN(reader->work, choose_list(reader, row), "%s, row %d", table->name, k + 1);
        TRY_IN(reader->work, read(reader, row), "%s, row %d", table->name, k + 1);
    }
    return STATUS_OK;
}

static Status heat_all(LoadReader *reader, int stage, int load_case, double temperature) {
    LoadRow row = {.stage = stage, .remove_stage = -1, .load_case = load_case, .target = -1, .strain = {temperature}};
    if (temperature == 0)
        return STATUS_OK;
    TRY(choose_list(reader, &row));
    return read_element_load(reader, &row);
}

static Status find_node_lives(LoadReader *reader) {
    const FrameModel *model = &reader->run->model;
    NEW(reader->work, reader->nodes, model->node_count);
    for (int e = 0; e < model->element_count; e++) {
        for (int end = 0; end < 2 && model->elements[e].node[end] >= 0; end++) {
            NodeLives *own = &reader->nodes[model->elements[e].node[end]];
            PUSH(reader->work, own->lives, own->count, model->elements[e].life);
        }
    }
    return STATUS_OK;
}

Status frame_read_loads(Work *work, FrameRun *run) {
    Rows stages = case_rows(run->current, &frame_stages), cases = case_rows(run->current, &frame_load_cases);
    LoadReader reader = {.work = work, .run = run};
    NEW(work, run->input->cases, cases.count);
    TRY(find_node_lives(&reader));
    TRY(read_table(&reader, &frame_node_loads, read_node_load));
    TRY(read_table(&reader, &frame_element_loads, read_element_load));
    TRY(read_table(&reader, &frame_settlements, read_settlement));
    for (int s = 0; s < stages.count; s++)
        TRY(heat_all(&reader, s, -1, ((const StageRow *)stages.items)[s].temperature));
    for (int c = 0; c < cases.count; c++)
        TRY(heat_all(&reader, -1, c, ((const LoadCaseRow *)cases.items)[c].temperature));
    run->model.loads = reader.lasting.loads;
    run->model.load_count = reader.lasting.count;
    return STATUS_OK;
}

const FrameLoad *frame_run_case_loads(const FrameRun *run, int load_case, int *count) {
    *count = run->input->cases[load_case].count;
    return run->input->cases[load_case].loads;
}
