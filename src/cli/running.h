// What the commands that solve cases share.
#pragma once

#include "cli/command.h"
#include "study/runner.h"

#include <stdio.h>

// A runner on `call->db`, set by --jobs and --timeout.
Status call_runner(Work *work, Call *call, Runner *runner);

// The commonest reasons why the study's cases failed.
Status print_failures(Work *work, Database *db, const Study *study, int most, FILE *stream);
