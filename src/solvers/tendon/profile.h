// One offset of a tendon, y or z, as a function of x.
#pragma once

#include "solvers/tendon/tendon.h"

// Half a piece: a cubic given by its values and slopes at both ends.
typedef struct ProfileArc {
    double start, length; // m, in x
    double value[2], slope[2];
} ProfileArc;

// Two arcs a piece, in the arena. The points have been checked.
Status profile_build(Work *work, const TendonPoint *points, int count, bool vertical, ProfileArc **arcs);

void profile_at(const ProfileArc *arc, double x, double *value, double *slope);
