// Seeded samples of one parameter. A seed gives the same samples on every machine and in every release.
#pragma once

#include "base/random.h"
#include "base/work.h"

typedef enum Sampling { SAMPLING_NONE, SAMPLING_RANDOM, SAMPLING_LATIN } Sampling;

typedef struct Sampler {
    Random first, random;
    int64_t count, drawn;
    int32_t *strata; // of a Latin hypercube: each of `count` equal slices once, shuffled
} Sampler;

// The stream depends on the parameter's name, and so not on the order in which parameters are listed.
Status sampler_open(Work *work, Sampling sampling, int64_t count, uint64_t seed, const char *name, Sampler *sampler);

// In [0, 1). After `count` draws the same samples come again.
double sampler_draw(Sampler *sampler);
