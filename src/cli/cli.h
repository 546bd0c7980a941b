#pragma once

#include "store/kind.h"

// The whole program, for a list of kinds that ends with NULL. Returns the exit code.
int cli_main(const Kind *const *kinds, int count, char **arguments);
