/* Turns the library's assertions on, whatever NDEBUG says. It comes before makespan.h. */
#ifndef TEST_ASSERTIONS_H
#define TEST_ASSERTIONS_H

#include <stdio.h>
#include <stdlib.h>

#define MAKESPAN_ASSERT(holds)                                                                     \
    ((holds) ? (void)0 : test_assertion_failed(#holds, __FILE__, __LINE__))

static inline void test_assertion_failed(const char *condition, const char *file, int line) {
    fprintf(stderr, "%s:%d: assertion failed: %s\n", file, line, condition);
    abort();
}

#endif
