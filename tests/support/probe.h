// A kind for testing the store and the runner: y = x * x, unless its `behaviour` says otherwise.
// With PROBE_LOG set, each solve adds its x to that file.
#pragma once

#include "store/kind.h"

// The program's kinds, and this one.
const Kind *const *kinds_with_probe(void);

// Makes t.db, with the model `probe`, for the program spandb_probe.
void load_probe(void);
