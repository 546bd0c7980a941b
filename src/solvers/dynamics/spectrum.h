// The peak response to a design spectrum, from the peaks of the modes.
#pragma once

#include "solvers/dynamics/modes.h"
#include "solvers/motion/design_spectrum.h"

typedef enum ModalCombination { COMBINE_CQC, COMBINE_SRSS } ModalCombination;

typedef struct SpectrumLoad {
    DesignSpectrum spectrum;
    double direction[3]; // its length scales the spectrum
    ModalCombination combination;
    bool missing_mass; // the mass that the modes leave out is added as a static load
} SpectrumLoad;

// The modes have their damping ratios. `peaks` gets sizes, with no sign; `base_shear` is in kN, along the direction.
Status spectrum_response(Work *work, DynamicSystem *system, Modes *modes, const SpectrumLoad *load,
                         FrameResponse *peaks, double *base_shear);
