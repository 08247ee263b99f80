/* What every test program starts with: the library, CHECK, RUN and seeded random numbers.

   A test in the folder of a layer may call private functions; any other sees only the public ones.
   With TEST_ONLY=word in the environment, a program runs only the tests that have the word in
   their name. */
#ifndef TEST_H
#define TEST_H

#include "assertions.h"

#define MAKESPAN_IMPLEMENTATION
#include "../../makespan.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "random.h"

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* Records a failure and carries on. Yields the condition, for `if (!CHECK(...)) return;`. */
#define CHECK(condition) test_check(!!(condition), #condition, __FILE__, __LINE__)

/* Runs a void function, which passes if it makes at least one check and fails none. */
#define RUN(function) test_run(function, #function)

#define TEST_MOST_REPORTS 20 /* a check that fails in a loop must not bury the rest */

static struct {
    int passed, failed;
    long checks, failed_checks; /* of the running test */
} test_state;

static inline bool test_check(bool holds, const char *condition, const char *file, int line) {
    test_state.checks++;
    if (!holds && ++test_state.failed_checks <= TEST_MOST_REPORTS) {
        printf("%s:%d: failed: %s\n", file, line, condition);
        fflush(stdout);
    }
    return holds;
}

static inline void test_run(void (*function)(void), const char *name) {
    const char *const only = getenv("TEST_ONLY");
    if (only && !strstr(name, only)) return;
    test_state.checks = test_state.failed_checks = 0;
    function();
    if (test_state.checks > 0 && test_state.failed_checks == 0) {
        test_state.passed++;
        return;
    }
    test_state.failed++;
    printf("FAILED %s%s\n", name, test_state.checks ? "" : ": it checks nothing");
    fflush(stdout);
}

/* Prints the count, and returns the program's exit status. */
static inline int test_summary(void) {
    printf("%d passed, %d failed\n", test_state.passed, test_state.failed);
    return test_state.failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

/* TEST_REPEAT in the environment multiplies a count, for a longer run. */
static inline int test_rounds(int count) {
    const char *const repeat = getenv("TEST_REPEAT");
    return repeat ? count * atoi(repeat) : count;
}

/* Whether two numbers agree to a relative tolerance. */
static inline bool test_close(double a, double b, double tolerance) {
    return fabs(a - b) <= tolerance * (fabs(a) > fabs(b) ? fabs(a) : fabs(b));
}

#endif
