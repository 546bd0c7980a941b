// The model table `pier_sections`, from which a frame's hinges and beams take their skeletons.
#pragma once

#include "solvers/pier/section.h"
#include "store/field.h"

typedef struct PierSectionRow {
    PierSection section; // first, as PIER_SECTION_FIELDS requires
    const char *name;
} PierSectionRow;

extern const Table pier_sections_table;

extern const char *const pier_direction_names[]; // "along", "across"; ends with NULL
