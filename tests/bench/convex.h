/* The scenario for norms: the convex program alone, and the algorithms that round it. */
#ifndef BENCH_CONVEX_H
#define BENCH_CONVEX_H

#include "unlike.h"

enum {
    PTAS_JOBS = 50,
    PTAS_MACHINES = 3
};

/* The time runs from the problem to the bound. Both gaps are of the sum of squares. */
static inline void bench_program(const char *input, const makespan_problem *problem, double gap) {
    const makespan_options options = {.work = MAKESPAN_UNLIMITED};
    const double start = now();
    makespan_result result;
    mks_run run;
    mks_norm_program program = {0};
    if (mks_open_run(&run, problem, &options, &result) || mks_prepare(&run)) exit(EXIT_FAILURE);
    mks_greedy(&run.solver);
    if (mks_build_norm_program(&run.solver, &program) != MKS_SOLVED) exit(EXIT_FAILURE);
    mks_solve_convex(&run.context.meter, &program.convex, gap / 2);
    const double ratio = program.convex.bound / mks_norm(program.convex.load, DENSE_MACHINES, 2);
    printf("%-19s %-11s %8.3f   duality gap %.1e\n", input, "program", now() - start,
           1 - ratio * ratio);
    mks_close_run(&run);
}

static inline void bench_convex(void) {
    double *const costs = allocate(DENSE_JOBS, DENSE_MACHINES * sizeof *costs);
    makespan_problem problem = {.costs = costs, .objective = MAKESPAN_OBJECTIVE_NORM};
    printf("\nnorm 2: %d jobs on %d unrelated machines; convex-ptas has %d on %d\n", DENSE_JOBS,
           DENSE_MACHINES, PTAS_JOBS, PTAS_MACHINES);
    print_unlike_heading();
    for (size_t k = 0; k < sizeof cost_families / sizeof *cost_families; k++) {
        const cost_family *const family = &cost_families[k];
        problem.jobs = DENSE_JOBS;
        problem.machines = DENSE_MACHINES;
        draw_costs(family, DENSE_JOBS, DENSE_MACHINES, costs);
        bench_program(family->name, &problem, 1e-4);
        bench_program(family->name, &problem, 1e-6);
        bench_named(family->name, &problem, "convex", 0);
        bench_named(family->name, &problem, "convex-l2", 0);
        problem.jobs = PTAS_JOBS;
        problem.machines = PTAS_MACHINES;
        draw_costs(family, PTAS_JOBS, PTAS_MACHINES, costs);
        bench_named(family->name, &problem, "convex-ptas", 0);
    }
    free(costs);
}

#endif
