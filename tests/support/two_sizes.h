/* Problems with two sizes of job and eligible machines, built by hand or at random. */
#ifndef TEST_TWO_SIZES_H
#define TEST_TWO_SIZES_H

#include "properties.h"

/* It points into itself, so it cannot be copied. */
typedef struct two_sizes {
    makespan_problem problem;
    double sizes[TRIAL_JOBS];
    int starts[TRIAL_JOBS + 1], items[TRIAL_JOBS * CASE_MACHINES];
} two_sizes;

static inline void two_sizes_start(two_sizes *made, int machines) {
    made->problem = (makespan_problem){
        .machines = machines, .sizes = made->sizes, .eligible = {0, made->starts, made->items}};
    made->starts[0] = 0;
}

/* Adds copies of a job that may use the machines whose bits are set. */
static inline void two_sizes_add(two_sizes *made, int copies, double size, int machines) {
    for (; copies > 0; copies--) {
        const int job = made->problem.jobs++;
        int end = made->starts[job];
        for (int machine = 0; machine < made->problem.machines; machine++)
            if (machines >> machine & 1) made->items[end++] = machine;
        made->sizes[job] = size;
        made->starts[++made->problem.eligible.count] = end;
    }
}

/* Mostly no more big jobs than machines, since only then do the flows with gates matter. A job has
   up to `choices` machines; if that is more than two, some jobs have all. */
static inline void two_sizes_draw(test_random *random, int choices, two_sizes *made) {
    static const double units[] = {1, 1, 1, 0.25, 1e11, 3.141592653589793};
    const double unit = units[test_below(random, COUNT_OF(units))];
    const int machines = test_between(random, 2, 4),
              jobs = test_between(random, 1, machines == 4 ? 6 : 8);
    const int small = test_between(random, 1, 10),
              big = test_between(random, small, test_one_in(random, 2) ? 2 * small : 7 * small);
    const int big_jobs = test_between(random, 1, machines + 1);
    two_sizes_start(made, machines);
    for (int job = 0; job < jobs; job++) {
        int allowed = choices > 2 && test_one_in(random, 6) ? -1 : 0;
        for (int k = job < big_jobs ? choices : test_between(random, 1, choices); k > 0; k--)
            allowed |= 1 << test_below(random, machines);
        two_sizes_add(made, 1, test_one_in(random, 30) ? 0 : unit * (job < big_jobs ? big : small),
                      allowed);
    }
}

/* A job of size k may use any of k machines, and each has k - 1 unit jobs of its own. The jobs
   flow at k, but the optimum is 2k - 1. */
static inline void two_sizes_widest_gap(two_sizes *made, int k) {
    two_sizes_start(made, k);
    two_sizes_add(made, 1, k, -1);
    for (int machine = 0; machine < k; machine++) two_sizes_add(made, k - 1, 1, 1 << machine);
}

static inline makespan_result
two_sizes_solve(const two_sizes *made, const makespan_options *options, makespan_error expected) {
    int machine_of[TRIAL_JOBS];
    makespan_result result;
    CHECK(makespan_solve(&made->problem, options, machine_of, &result) == expected);
    return result;
}

#endif
