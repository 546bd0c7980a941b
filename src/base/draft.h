// A file that appears under its name whole, or not at all.
#pragma once

#include "base/work.h"

// Creates an empty draft beside `path`, and removes those that killed processes left there.
Status draft_start(Work *work, const char *path, const char **draft);

// Syncs the draft to the disk, and renames it.
Status draft_publish(Work *work, const char *draft, const char *path, bool overwrite);

Status draft_refuse_existing(Work *work, const char *path);

// All three steps, overwriting.
Status draft_write_file(Work *work, const char *path, const char *bytes, size_t size);

// errno in words: the user's fault for a wrong path, the system's for the rest.
Status file_fault(Work *work, const char *doing, const char *path);
