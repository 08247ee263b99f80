/* Opens a solver by hand, so that a test can run one private search or bound on it. */
#ifndef TEST_SOLVER_H
#define TEST_SOLVER_H

#include "test.h"

typedef struct test_solver {
    mks_run run;
    makespan_options options;
    makespan_result result;
} test_solver;

/* With unlimited work. False if the problem is seen to be infeasible; close it either way. */
static inline bool test_open_solver(test_solver *open, const makespan_problem *problem) {
    open->options = (makespan_options){.work = MAKESPAN_UNLIMITED};
    CHECK(mks_open_run(&open->run, problem, &open->options, &open->result) == MAKESPAN_OK);
    return mks_prepare(&open->run) == MAKESPAN_OK;
}

/* The same for a timeline, of the caller's sizes and costs. */
static inline bool test_open_timeline(test_solver *open, const makespan_problem *problem,
                                      mks_timeline *timeline) {
    open->options = (makespan_options){.work = MAKESPAN_UNLIMITED};
    return CHECK(mks_open_run(&open->run, problem, &open->options, &open->result) == MAKESPAN_OK &&
                 mks_build_timeline_sizes(&open->run.solver, problem, timeline) &&
                 mks_build_timeline_costs(timeline));
}

static inline void test_close_solver(mks_solver *solver) {
    mks_close_arena(&solver->context->arena);
}

/* One call of a phase, with a new state and a turn of so many ticks. `open` may be NULL. */
static inline mks_outcome test_phase(mks_solver *solver, mks_phase_function open,
                                     mks_phase_function step, size_t bytes, mks_ticks ticks) {
    mks_context *const context = solver->context;
    const mks_mark mark = context->arena.top;
    const mks_ticks outer = mks_begin_allowance(&context->meter, ticks);
    void *const state = mks_allocate_zeros(&context->arena, 1, bytes);
    mks_outcome ending = open ? open(solver, state) : MKS_SOLVED;
    if (ending == MKS_SOLVED) ending = step(solver, state);
    mks_end_allowance(&context->meter, outer);
    mks_release(&context->arena, mark);
    return ending;
}

static inline mks_context test_context(void) {
    char message[MAKESPAN_MESSAGE_SIZE];
    mks_context context = {.random = {1}};
    CHECK(mks_open_arena(&context.arena, NULL, 0, message) == MAKESPAN_OK);
    mks_start_meter(&context.meter, MAKESPAN_UNLIMITED);
    return context;
}

#endif
