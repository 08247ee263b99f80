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
    double load[DENSE_MACHINES];
    makespan_result result;
    mks_solver solver;
    if (mks_open_solver(&solver, problem, &options, &result) || mks_prepare(&solver, problem))
        exit(EXIT_FAILURE);
    mks_greedy(&solver);
    mks_relax_norm_to(&solver, gap / 2, load);
    const double ratio =
        mks_units_of_score(&solver.model, solver.bound) / mks_norm(load, DENSE_MACHINES, 2);
    printf("%-19s %-11s %8.3f   duality gap %.1e\n", input, "program", now() - start,
           1 - ratio * ratio);
    mks_close_solver(&solver);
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
