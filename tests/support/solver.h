/* Opens a solver by hand, so that a test can run one private search or bound on it. */
#ifndef TEST_SOLVER_H
#define TEST_SOLVER_H

#include "test.h"

typedef struct test_solver {
    mks_solver solver;
    makespan_options options;
    makespan_result result;
} test_solver;

/* With unlimited work. False if the problem is seen to be infeasible; close it either way. */
static inline bool test_open_solver(test_solver *open, const makespan_problem *problem) {
    open->options = (makespan_options){.work = MAKESPAN_UNLIMITED};
    CHECK(mks_open_solver(&open->solver, problem, &open->options, &open->result) == MAKESPAN_OK);
    return mks_prepare(&open->solver, problem) == MAKESPAN_OK;
}

static inline mks_context test_context(void) {
    char message[MAKESPAN_MESSAGE_SIZE];
    mks_context context = {.random = {1}};
    CHECK(mks_open_arena(&context.arena, NULL, 0, message) == MAKESPAN_OK);
    mks_start_meter(&context.meter, MAKESPAN_UNLIMITED);
    return context;
}

#endif
