// Stresses in the cracked elastic section, for the level 1 check.
#pragma once

#include "solvers/pier/fibres.h"

// The largest of each in kN/m2, as sizes: the concrete's compression, and the steel's tension.
typedef struct WorkingStress {
    double concrete, bars, tendons;
} WorkingStress;

// The concrete's modulus is the bars' over `modular_ratio`. `axial` is positive in compression.
Status section_working_stress(Work *work, const Fibres *fibres, double modular_ratio, double axial, double moment,
                              WorkingStress *stress);
