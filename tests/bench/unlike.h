/* The scenarios for machines that differ: sparse eligibility, and dense matrices of costs. */
#ifndef BENCH_UNLIKE_H
#define BENCH_UNLIKE_H

#include <string.h>

#include "../support/random.h"
#include "measure.h"

enum {
    SPARSE_JOBS = 100000,
    SPARSE_MACHINES = 10000,
    SPARSE_CHOICES = 4,
    SPARSE_SECONDS = 2,
    DENSE_JOBS = 1000,
    DENSE_MACHINES = 50
};

/* A cost is the sum of a draw from least to most, one for its job and one for its machine. */
typedef struct cost_family {
    const char *name;
    int least, most, job_most, machine_most;
} cost_family;

static const cost_family cost_families[] = {{"costs 1-100", 1, 100, 0, 0},
                                            {"costs 100-120", 100, 120, 0, 0},
                                            {"costs 1000-1100", 1000, 1100, 0, 0},
                                            {"job-correlated", 1, 20, 100, 0},
                                            {"machine-correlated", 1, 20, 0, 100}};

static inline makespan_action stop_at_deadline(void *deadline, const makespan_progress *progress) {
    (void)progress;
    return now() < *(const double *)deadline ? MAKESPAN_CONTINUE : MAKESPAN_STOP;
}

static inline void print_unlike_heading(void) {
    printf("%-19s %-11s %8s %9s %9s %8s %8s %9s\n", "input", "method", "seconds", "value", "bound",
           "gap %", "peak MB", "finished");
}

/* With 0 seconds, the algorithm runs to its end. */
static inline void bench_named(const char *input, const makespan_problem *problem,
                               const char *method, double seconds) {
    double deadline = now() + seconds;
    makespan_options options = {.work = MAKESPAN_UNLIMITED,
                                .progress = seconds > 0 ? stop_at_deadline : NULL,
                                .user = &deadline};
    const char *name = NULL;
    while ((name = makespan_algorithm_name(options.algorithm)) && strcmp(name, method) != 0)
        options.algorithm = (makespan_algorithm)(options.algorithm + 1);
    const measurement found = measure(problem, &options, 1);
    const makespan_result *const result = &found.result;
    printf("%-19s %-11s ", input, method);
    if (found.error)
        printf("%s\n", result->message);
    else
        printf("%8.3f %9.8g %9.8g %8.3f %8.1f %9s\n", found.seconds, result->value, result->bound,
               100 * result->gap, 1e-6 * (double)result->peak_memory,
               result->finished ? "yes" : "no");
    fflush(stdout);
}

static inline void draw_distinct_machines(test_random *random, int *machines) {
    for (int count = 0; count < SPARSE_CHOICES;) {
        int first = 0;
        machines[count] = test_below(random, SPARSE_MACHINES);
        while (machines[first] != machines[count]) first++;
        count += first == count;
    }
}

static inline void bench_sparse(void) {
    double *const sizes = allocate(SPARSE_JOBS, sizeof *sizes);
    int *const starts = allocate(SPARSE_JOBS + 1, sizeof *starts);
    int *const items = allocate(SPARSE_JOBS, SPARSE_CHOICES * sizeof *items);
    const makespan_problem problem = {.jobs = SPARSE_JOBS,
                                      .machines = SPARSE_MACHINES,
                                      .sizes = sizes,
                                      .eligible = {SPARSE_JOBS, starts, items}};
    test_random random = {1};
    for (int job = 0; job < SPARSE_JOBS; job++) {
        draw_distinct_machines(&random, items + starts[job]);
        starts[job + 1] = starts[job] + SPARSE_CHOICES;
        sizes[job] = test_one_in(&random, 2) ? 3 : 10;
    }
    printf("\n%d jobs on %d machines, %d allowed for each job\n", SPARSE_JOBS, SPARSE_MACHINES,
           SPARSE_CHOICES);
    print_unlike_heading();
    bench_named("sizes 3 and 10", &problem, "two-valued", 0);
    bench_named("sizes 3 and 10", &problem, "auto", SPARSE_SECONDS);
    for (int job = 0; job < SPARSE_JOBS; job++) sizes[job] = test_between(&random, 1, 1000);
    bench_named("sizes 1-1000", &problem, "auto", SPARSE_SECONDS);
    free(items);
    free(starts);
    free(sizes);
}

static inline void draw_costs(const cost_family *family, int jobs, int machines, double *costs) {
    test_random random = {1};
    int machine_part[DENSE_MACHINES];
    for (int machine = 0; machine < machines; machine++)
        machine_part[machine] = test_between(&random, 0, family->machine_most);
    for (int job = 0; job < jobs; job++) {
        const int job_part = test_between(&random, 0, family->job_most);
        for (int machine = 0; machine < machines; machine++)
            *costs++ = job_part + machine_part[machine] +
                       test_between(&random, family->least, family->most);
    }
}

static inline void bench_lst(void) {
    double *const costs = allocate(DENSE_JOBS, DENSE_MACHINES * sizeof *costs);
    const makespan_problem problem = {
        .jobs = DENSE_JOBS, .machines = DENSE_MACHINES, .costs = costs};
    printf("\n%d jobs on %d unrelated machines\n", DENSE_JOBS, DENSE_MACHINES);
    print_unlike_heading();
    for (size_t k = 0; k < sizeof cost_families / sizeof *cost_families; k++) {
        draw_costs(&cost_families[k], DENSE_JOBS, DENSE_MACHINES, costs);
        bench_named(cost_families[k].name, &problem, "lst", 0);
    }
    free(costs);
}

#endif
