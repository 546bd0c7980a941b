// Every kind of model that the program can solve.
#pragma once

#include "store/kind.h"

extern const Kind ribbon_kind, stay_kind, suspension_kind, frame_kind, pier_kind, abutment_kind;

// Ends with NULL.
const Kind *const *all_kinds(void);
