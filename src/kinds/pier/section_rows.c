#include "kinds/pier/section_rows.h"

#include "kinds/pier/section_fields.h"

const char *const pier_shape_names[] = {"rectangle", "circle", NULL};
const char *const ultimate_rule_names[] = {"automatic", "strain", "ductility", NULL};
const char *const cover_rule_names[] = {"spalls", "kept", NULL};
const char *const pier_direction_names[] = {"along", "across", NULL};

static const Field fields[] = {TEXT_FIELD(PierSectionRow, name, "The section's name"),
                               PIER_SECTION_FIELDS("rectangle")};

const Table pier_sections_table =
    TABLE("pier_sections", PierSectionRow, fields, "Sections of concrete piers, for nonlinear hinges and beams");
