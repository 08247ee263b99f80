/* Times one solve. The including file asks for POSIX clocks. */
#ifndef BENCH_MEASURE_H
#define BENCH_MEASURE_H

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "../../makespan.h"
#include "baseline.h"

static inline double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static inline void *allocate(size_t count, size_t size) {
    void *const array = calloc(count + 1, size);
    if (array) return array;
    fprintf(stderr, "bench: out of memory\n");
    exit(EXIT_FAILURE);
}

typedef struct measurement {
    double seconds; /* of the fastest run */
    makespan_error error;
    makespan_result result;
} measurement;

/* Without options, measures the baseline. */
static inline measurement measure(const makespan_problem *problem, const makespan_options *options,
                                  int runs) {
    int *const machine_of = allocate((size_t)problem->jobs, sizeof *machine_of);
    measurement best = {.seconds = DBL_MAX};
    for (; runs > 0; runs--) {
        const double start = now();
        if (options)
            best.error = makespan_solve(problem, options, machine_of, &best.result);
        else
            best.result.value =
                baseline_lpt(problem->sizes, problem->jobs, problem->machines, machine_of);
        best.seconds = fmin(best.seconds, now() - start);
    }
    free(machine_of);
    return best;
}

static inline measurement measure_algorithm(const makespan_problem *problem,
                                            makespan_algorithm algorithm, int runs) {
    const measurement found = measure(problem, &(makespan_options){.algorithm = algorithm}, runs);
    if (!found.error) return found;
    fprintf(stderr, "bench: %s\n", found.result.message);
    exit(EXIT_FAILURE);
}

#endif
