// One case of the `suspension` kind as it is solved.
#pragma once

#include "kinds/suspension/tables.h"

enum { SUSPENSION_CABLE_STRESS, SUSPENSION_HANGER_STRESS, SUSPENSION_GIRDER_MOMENT, SUSPENSION_JOINT_OPENING };

typedef struct SuspensionPictures SuspensionPictures;

typedef struct SuspensionRun {
    Case *current;
    const SuspensionParameters *given;
    SuspensionResults *results;
    Bridge bridge;
    Erection erection;
    SuspensionPictures *pictures; // NULL unless they are wanted
} SuspensionRun;

// m of girder that an inner station carries.
static inline double tributary_length(const Station *station) {
    return (station[1].x - station[-1].x) / 2;
}

// m, towards the shore.
static inline double saddle_setback(const Erection *erection, SupportId support) {
    double shift = erection->saddles[support].travel * erection->saddles[support].direction[0];
    return support <= SUPPORT_LEFT_TOWER ? 0 - shift : shift;
}

// geometry.c: the bridge, from the parameters and hanger_stations.
Status suspension_read_bridge(Work *work, SuspensionRun *run);

// steps.c: what a stage does to blocks, joints and saddles.
Status suspension_take_steps(Work *work, SuspensionRun *run, int stage);

// steps.c: the loads of a stage and, unless it is -1, a load case. `load` is in kN/m on every block that hangs.
Status suspension_check_loads(Work *work, const SuspensionRun *run);
Status suspension_put_loads(Work *work, SuspensionRun *run, int stage, int load_case, double load);

// output.c: results and checks of the completed bridge, and of the state just solved.
Status suspension_report_completed(Work *work, SuspensionRun *run);
Status suspension_report_state(Work *work, SuspensionRun *run, StateName name, const Survey *survey);

// pictures.c
Status suspension_start_pictures(Work *work, SuspensionRun *run, int stage_count);
void suspension_picture_stage(SuspensionRun *run, const char *name, const Survey *survey);
Status suspension_draw(Work *work, const SuspensionRun *run);
