// Loading a user's SQL, inside the caller's transaction.
#pragma once

#include "store/db.h"

// Runs every statement. The script cannot reach another file, end the transaction, touch the program's own tables or
// run without end. A fault names its line.
Status script_run(Work *work, Database *db, const char *script);

// Puts a broken key of a model table into plainer words.
Status script_explain(Work *work, const Database *db, Status status);
