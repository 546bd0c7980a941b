// Checking live models, when they are loaded and before a study freezes one.
#pragma once

#include "store/model.h"

// All that can be told without solving.
Status model_check(Work *work, Database *db, const Model *model);

// A client with foreign keys off can write rows for a model that is not there, which is most likely a mistyped one.
Status models_refuse_orphans(Work *work, Database *db);

// Each model's name and hash, to find afterwards which of them a load has changed.
Status models_fingerprint(Work *work, Database *db, Grid *fingerprint);

// Checks every model that is new or changed since the fingerprint, and leaves their names in `changed`.
Status models_check_changed(Work *work, Database *db, const Grid *fingerprint, const char ***changed, int *count);

// For such a client too, deleting or renaming a model takes its rows with it.
Status models_write_triggers(Work *work, Database *db);
