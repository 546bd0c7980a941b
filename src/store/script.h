// Loading a user's SQL, inside the caller's transaction.
#pragma once

#include "store/db.h"
#include "store/value.h"

// Runs every statement. The script cannot reach another file, end the transaction, touch the program's own tables or
// run without end. A fault names its line.
Status script_run(Work *work, Database *db, const char *script);

// Each model's name and hash, to find afterwards which of them a load has changed.
Status models_fingerprint(Work *work, Database *db, Grid *fingerprint);

// Checks every model that is new or changed since the fingerprint, and leaves their names in `changed`.
Status models_check_changed(Work *work, Database *db, const Grid *fingerprint, const char ***changed, int *count);

// Puts a broken key of a model table into plainer words.
Status script_explain(Work *work, const Database *db, Status status);
