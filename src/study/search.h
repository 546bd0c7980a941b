// Minimising a result under a model's checks.
#pragma once

#include "study/trials.h"

typedef struct Search {
    const char *model, *study, *objective;
    const Setting *settings; // PARAM=LOW..HIGH or PARAM=VALUE
    int setting_count;
    int most_trials;
    uint64_t seed;
    void (*show_best)(const Trials *trials, const Trial *best); // whenever there is a better one; may be NULL
} Search;

typedef struct SearchReport {
    Trials trials;
    const Trial *best;
    bool ran_out; // of trials, before the search had ended
    ModelState model_state;
} SearchReport;

Status search_run(Work *work, Runner *runner, const Search *search, SearchReport *report);
