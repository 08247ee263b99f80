/* What every fuzz target starts with: the checks of the tests, and a reader of the input. */
#ifndef FUZZ_H
#define FUZZ_H

#include "../tests/support/allocator.h"

/* A CHECK after which the target cannot go on. */
#define REQUIRE(condition) (CHECK(condition) ? (void)0 : abort())

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

typedef struct fuzz_bytes {
    const uint8_t *data;
    size_t left;
} fuzz_bytes;

/* The next byte, modulo count. Past the end of the input it is 0. */
static inline int fuzz_below(fuzz_bytes *bytes, int count) {
    if (bytes->left == 0) return 0;
    bytes->left--;
    return *bytes->data++ % count;
}

/* Takes six bytes. The budget is small, and memory is the default or a cap from 64 bytes up. */
static inline makespan_options fuzz_options(fuzz_bytes *bytes, test_allocator *allocator) {
    static const double epsilons[] = {0, 0.5, 0.25, 1, 0.1, 0.01, 1e-9, 0.9};
    makespan_options options = {0};
    int algorithms = 1;
    while (makespan_algorithm_name((makespan_algorithm)algorithms)) algorithms++;
    const int algorithm = fuzz_below(bytes, 2 * algorithms), cap = fuzz_below(bytes, 256);
    if (algorithm < algorithms) options.algorithm = (makespan_algorithm)algorithm;
    options.memory = test_memory(allocator, cap % 2 ? (size_t)exp2(6 + cap / 18.0) : 1u << 24);
    options.work = (int64_t)exp2(20 - fuzz_below(bytes, 256) / 12.8);
    options.epsilon = epsilons[fuzz_below(bytes, COUNT_OF(epsilons))];
    options.seed = (uint64_t)fuzz_below(bytes, 256);
    const int flags = fuzz_below(bytes, 256);
    options.estimate = flags % 2 == 1;
    options.gap = flags >= 224 ? 0.1 : 0;
    return options;
}

/* Ends a run: a leak, or any CHECK that has failed, is a crash. */
static inline int fuzz_verdict(const test_allocator *allocator) {
    CHECK(test_all_released(allocator));
    fflush(stdout);
    if (test_state.failed_checks) abort();
    return 0;
}

#endif
