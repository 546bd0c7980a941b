// Checking a file: its structure, its seals, and whether solving again gives what is stored.
#pragma once

#include "store/seal.h"
#include "store/study.h"

typedef struct Verifier {
    int64_t sample; // cases a study, or 0 for all
    double tolerance, timeout;
    int jobs;
    // Told of each difference. `kind` is "damaged", "altered input", "altered result", "altered", "solver differs" or
    // "differs", the last where a file has no seals to decide by.
    void (*report)(void *context, const char *kind, const char *description);
    void *context;
    SealCheck seals;
    int64_t solved, differences;
} Verifier;

// On the file as it was saved. `*readable` is false when it is too damaged to go on.
Status verify_file(Work *work, Database *db, Verifier *verifier, bool *readable);

// After verify_file, on the file in this program's format.
Status verify_results(Work *work, Database *db, Verifier *verifier);
