#include "study/sampling.h"

#include <ctype.h>

Status sampler_open(Work *work, Sampling sampling, int64_t count, uint64_t seed, const char *name, Sampler *sampler) {
    Random random = {seed};
    for (; *name; name++)
        random.state = random_bits(&random) ^ (uint64_t)tolower((unsigned char)*name);
    *sampler = (Sampler){.count = count};
    if (sampling == SAMPLING_LATIN) {
        NEW(work, sampler->strata, count);
        for (int32_t k = 0; k < count; k++) { // Fisher and Yates, inside out
            int32_t place = (int32_t)(random_bits(&random) % (uint64_t)(k + 1));
            sampler->strata[k] = sampler->strata[place];
            sampler->strata[place] = k;
        }
    }
    sampler->first = sampler->random = random;
    return STATUS_OK;
}

double sampler_draw(Sampler *sampler) {
    if (sampler->drawn == sampler->count) {
        sampler->drawn = 0;
        sampler->random = sampler->first;
    }
    double share = random_between(&sampler->random, 0, 1);
    int64_t index = sampler->drawn++;
    return sampler->strata ? (sampler->strata[index] + share) / (double)sampler->count : share;
}
