#pragma once

#include "cli/command.h"

// Runs the script of each --example, inside the caller's transaction.
Status load_examples(Work *work, const Call *call, Database *db);
