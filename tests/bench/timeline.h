/* The scenario for timelines: many jobs with weights and deadlines, under each objective. */
#ifndef BENCH_TIMELINE_H
#define BENCH_TIMELINE_H

#include "../support/random.h"
#include "measure.h"

enum {
    TIMELINE_JOBS = 10000,
    TIMELINE_MACHINES = 16,
    TIMELINE_LARGEST = 100,
    TIMELINE_LOAD = TIMELINE_JOBS / TIMELINE_MACHINES * TIMELINE_LARGEST / 2,
    TIMELINE_TICKS = 400000000
};

static inline void bench_one_timeline(const makespan_problem *problem, int64_t work) {
    const int room = makespan_most_slices(problem);
    makespan_slice *const slices = allocate((size_t)room, sizeof *slices);
    const makespan_options options = {.work = work};
    const double start = now();
    makespan_result result;
    int count;
    if (makespan_solve_timeline(problem, &options, slices, room, &count, &result)) {
        fprintf(stderr, "bench: %s\n", result.message);
        exit(EXIT_FAILURE);
    }
    const double seconds = now() - start;
    printf("%-12s %-11s %-8s %8.3f %8.2f %10.2f\n", makespan_objective_name(problem->objective),
           problem->preemption ? "yes" : "no", work ? "large" : "default", seconds,
           100 * result.gap, 1e9 * seconds / (double)result.work);
    free(slices);
}

static inline void bench_timeline(void) {
    static double sizes[TIMELINE_JOBS], weights[TIMELINE_JOBS], deadlines[TIMELINE_JOBS];
    makespan_problem problem = {.jobs = TIMELINE_JOBS,
                                .machines = TIMELINE_MACHINES,
                                .sizes = sizes,
                                .weights = weights,
                                .deadlines = deadlines};
    test_random random = {1};
    for (int job = 0; job < TIMELINE_JOBS; job++) {
        sizes[job] = test_between(&random, 1, TIMELINE_LARGEST);
        weights[job] = test_between(&random, 1, 10);
        deadlines[job] = test_between(&random, TIMELINE_LOAD / 5, TIMELINE_LOAD * 3 / 5);
    }
    printf("\ntimelines: %d jobs on %d machines\n", TIMELINE_JOBS, TIMELINE_MACHINES);
    printf("objective    preemption  budget    seconds    gap %%  ns a tick\n");
    for (int objective = MAKESPAN_OBJECTIVE_COMPLETION; objective < MAKESPAN_OBJECTIVE_JOB_COST;
         objective++) {
        problem.objective = (makespan_objective)objective;
        problem.power = objective == MAKESPAN_OBJECTIVE_EXPONENTIAL ? 3.0 / TIMELINE_LOAD : 0;
        problem.preemption = false;
        bench_one_timeline(&problem, 0);
        bench_one_timeline(&problem, TIMELINE_TICKS);
        problem.preemption = true;
        bench_one_timeline(&problem, TIMELINE_TICKS);
    }
}

#endif
