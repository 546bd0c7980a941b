// Natural modes of small vibration about a frame's stressed state.
#pragma once

#include "solvers/dynamics/system.h"

enum { MODES_MAX = 1000 };

typedef struct Mode {
    double omega;            // rad/s
    double participation[3]; // shape' M r along x, y and z; its square is the effective mass in t
    double damping;          // its ratio, once modes_find_damping has run
    double axial_shift;      // as a share of omega, once modes_find_axial_shifts has run; NAN under large displacement
    double *shape;           // by equation, with shape' M shape = 1; NULL until modes_find_shapes has run
    const double *weighted;  // root' shape for each root of the mass
} Mode;

typedef struct Modes {
    Mode *items; // lowest first
    int count, wanted;
    int left_out;     // repeats of the last frequency, where there are too many to find
    Band factored;    // the stiffness
    double *rigid[3]; // a unit movement along x, y and z, weighted likewise
    int root_count;
} Modes;

// Gives `wanted` modes; more if the last frequency is repeated, and fewer if the masses allow no more. Modes of one
// frequency are turned so that the first takes all their participation along x, the next all along y, and so on.
Status modes_find(Work *work, DynamicSystem *system, int wanted, Modes *modes);
Status modes_find_shapes(Work *work, const DynamicSystem *system, Modes *modes);

bool modes_coincide(const Mode *a, const Mode *b);
double mode_period(const Mode *mode);
double mode_participation(const Mode *mode, const double direction[3]);

// r' M r of what is free to move: the sum of mode_participation squared over every mode there is.
double modes_free_mass(const Modes *modes, const double direction[3]);

// The share of the free mass that the modes carry, over `count` directions together; NAN if none is free.
double modes_mass_ratio(const Modes *modes, const double *const *directions, int count);

// With small displacements, estimates from each mode's shape how the members' axial forces would change its frequency.
Status modes_find_axial_shifts(Work *work, DynamicSystem *system, Modes *modes);

// The mode with the largest sum of `weights` over its frequency, leaving out the frequency of `except` (or -1).
// -1 if no weight is above `least`.
int modes_leading(const Modes *modes, const double *weights, double least, int except);
