// Compiles a function once more for processors with AVX2 and FMA; the loader picks the one that the machine can run.
#pragma once

#if defined(__x86_64__) && defined(__GNUC__) && !defined(__clang__) && !defined(__SANITIZE_ADDRESS__)
#define VECTOR_CLONES __attribute__((target_clones("arch=x86-64-v3", "default"), optimize("fp-contract=fast")))
#else
#define VECTOR_CLONES
#endif
