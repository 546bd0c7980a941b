// Supports, releases and masses.
#include "kinds/frame/inputs.h"
#include "numerics/vector.h"

#include <string.h>
#include <strings.h>

static bool is_word(const char *text, size_t length, const char *word) {
    return strlen(word) == length && strncasecmp(text, word, length) == 0;
}

// Reads a list such as "ux, uy uz" into six flags.
static Status read_flags(Work *work, const char *text, const char *const *names, bool flags[6]) {
    static const char gaps[] = " ,\t";
    bool fixes = names == frame_freedom_names, any = false;
    for (const char *word = text + strspn(text, gaps); *word; word += strspn(word, gaps)) {
        size_t length = strcspn(word, gaps);
        bool known = false;
        for (int k = 0; k < 6; k++) {
            if (is_word(word, length, names[k]) ||
                (fixes && (is_word(word, length, "all") || (k < 3 && is_word(word, length, "pinned")))))
                any = known = flags[k] = true;
        }
        if (!known)
            return FAIL(work, STATUS_INVALID, "'%.*s' is not one of %s", (int)length, word,
                        fixes ? "ux, uy, uz, rx, ry, rz, pinned and all" : "n, vy, vz, t, my and mz");
        word += length;
    }
    return any ? STATUS_OK : FAIL(work, STATUS_INVALID, "%s names nothing", fixes ? "fixed" : "released");
}

static Status read_support(Work *work, const FrameRun *run, const SupportRow *row, const bool *reached,
                           FrameSupport *support) {
    *support = (FrameSupport){.name = row->name, .node = row->node, .fit = (FrameFit)row->fit, .spring = -1};
    if (!reached[row->node])
        return FAIL(work, STATUS_INVALID, "no element reaches its node '%s'", run->model.nodes[row->node].name);
    TRY(frame_axes_by_angles(work, row->angle, row->slope, support->axes));
    vector_to_global((const double *)support->axes, row->offset, support->arm);
    TRY(read_flags(work, row->fixed, frame_freedom_names, support->fixed));
    return frame_life(work, run, row->stage, row->remove_stage, &support->life);
}

// A spring to the ground reports its force as a support does.
static Status read_supports(Work *work, FrameRun *run, const bool *reached) {
    Rows rows = case_rows(run->current, &frame_supports);
    FrameSupport *supports = NULL;
    int count = 0;
    for (int s = 0; s < rows.count; s++) {
        const SupportRow *row = (const SupportRow *)rows.items + s;
        PUSH(work, supports, count, (FrameSupport){0});
        TRY_IN(work, read_support(work, run, row, reached, &supports[s]), "support '%s'", row->name);
    }
    for (int e = 0; e < run->input->element_count; e++) {
        const FrameElement *spring = &run->elements[e];
        if (spring->node[1] >= 0)
            continue;
        if (case_find(run->current, &frame_supports, spring->name) >= 0)
            return FAIL(work, STATUS_INVALID, "'%s' names both a support and a spring to the ground", spring->name);
        PUSH(work, supports, count,
             (FrameSupport){.name = spring->name, .node = spring->node[0], .spring = e, .life = spring->life});
        memcpy(supports[count - 1].axes, spring->axes, sizeof spring->axes);
    }
    run->model.supports = supports;
    run->model.support_count = count;
    return STATUS_OK;
}

static Status read_release(Work *work, FrameRun *run, const ReleaseRow *row, FrameRelease **releases) {
    bool released[6] = {0};
    FrameLife life;
    if (run->elements[row->element].type != FRAME_BEAM)
        return FAIL(work, STATUS_INVALID, "only a beam can be released");
    TRY(read_flags(work, row->released, frame_force_names, released));
    TRY(frame_life(work, run, row->stage, row->remove_stage, &life));
    for (int k = 0; k < 6; k++)
        if (released[k])
            PUSH(work, (*releases), run->model.release_count,
                 (FrameRelease){row->element, row->element_end - 1, k, life});
    return STATUS_OK;
}

static Status read_masses(Work *work, FrameRun *run, const bool *reached) {
    Rows rows = case_rows(run->current, &frame_masses);
    FrameMass *masses;
    NEW(work, masses, rows.count);
    for (int m = 0; m < rows.count; m++) {
        const MassRow *row = (const MassRow *)rows.items + m;
        if (!reached[row->node])
            return FAIL(work, STATUS_INVALID, "masses, row %d: no element reaches node '%s'", m + 1,
                        run->model.nodes[row->node].name);
        masses[m].node = row->node;
        for (int k = 0; k < 3; k++) {
            masses[m].mass[k] = given_or(row->along[k], row->mass);
            masses[m].mass[3 + k] = row->inertia[k];
        }
        TRY_IN(work, frame_life(work, run, row->stage, row->remove_stage, &masses[m].life), "masses, row %d", m + 1);
    }
    run->model.masses = masses;
    run->model.mass_count = rows.count;
    return STATUS_OK;
}

Status frame_read_restraints(Work *work, FrameRun *run) {
    bool *reached;
    NEW(work, reached, run->model.node_count);
    for (int e = 0; e < run->model.element_count; e++)
        for (int end = 0; end < 2 && run->elements[e].node[end] >= 0; end++)
            reached[run->elements[e].node[end]] = true;
    Rows rows = case_rows(run->current, &frame_releases);
    FrameRelease *releases = NULL;
    for (int r = 0; r < rows.count; r++) {
        const ReleaseRow *row = (const ReleaseRow *)rows.items + r;
        TRY_IN(work, read_release(work, run, row, &releases), "release of element '%s'",
               run->elements[row->element].name);
    }
    run->model.releases = releases;
    TRY(read_supports(work, run, reached));
    return read_masses(work, run, reached);
}
