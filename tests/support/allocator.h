/* Allocator callbacks that keep count, and can refuse. */
#ifndef TEST_ALLOCATOR_H
#define TEST_ALLOCATOR_H

#include "test.h"

typedef struct test_allocator {
    int refuse_at; /* the number of the one request to refuse, from 1; 0 for none */
    int requests;
    int blocks;   /* held now */
    size_t bytes; /* held now, by the sizes that the library states */
} test_allocator;

/* Blocks arrive dirty, so that no code can count on zeros. */
static inline void *test_allocate(void *user, size_t size) {
    test_allocator *const allocator = user;
    if (++allocator->requests == allocator->refuse_at) return NULL;
    void *const block = malloc(size);
    if (!block) abort();
    allocator->blocks++;
    allocator->bytes += size;
    return memset(block, 0xa5, size);
}

static inline void test_release(void *user, void *block, size_t size) {
    test_allocator *const allocator = user;
    allocator->blocks--;
    allocator->bytes -= size;
    free(block);
}

static inline makespan_memory test_memory(test_allocator *allocator, size_t cap) {
    return (makespan_memory){NULL, cap, test_allocate, test_release, allocator};
}

static inline bool test_all_released(const test_allocator *allocator) {
    return allocator->blocks == 0 && allocator->bytes == 0;
}

#endif
