/* Seeded random numbers for tests and benchmarks: `test_random random = {seed};`.
   Never draw twice in one expression, since compilers differ in the order. */
#ifndef TEST_RANDOM_H
#define TEST_RANDOM_H

#include <stdbool.h>
#include <stdint.h>

typedef struct test_random {
    uint64_t state;
} test_random;

/* A linear congruential step, with an output mix that hides its weak low bits. */
static inline uint64_t test_bits(test_random *random) {
    random->state = random->state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    const uint64_t bits = (random->state ^ random->state >> 32) * UINT64_C(0xd6e8feb86659fd93);
    return bits ^ bits >> 32;
}

/* From 0 to count - 1. */
static inline int test_below(test_random *random, int count) {
    return (int)((test_bits(random) >> 32) * (uint64_t)count >> 32);
}

/* From least to most, both included. */
static inline int test_between(test_random *random, int least, int most) {
    return least + test_below(random, most - least + 1);
}

/* In [0, 1). */
static inline double test_fraction(test_random *random) {
    return (double)(test_bits(random) >> 11) / 9007199254740992.0;
}

static inline bool test_one_in(test_random *random, int count) {
    return test_below(random, count) == 0;
}

static inline void test_shuffle(test_random *random, int *items, int count) {
    for (; count > 1; count--) {
        const int other = test_below(random, count), item = items[other];
        items[other] = items[count - 1];
        items[count - 1] = item;
    }
}

#endif
