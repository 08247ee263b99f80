/* The scenario for steps: many short ones against one solve, and the longest in ticks and in time. */
#ifndef BENCH_STEPS_H
#define BENCH_STEPS_H

#include "problems.h"

enum {
    STEPS = 200,
    STEP_TICKS = 200000,
    LONG_STEP_TICKS = 300000,
    STEPS_MOST_JOBS = 2000, /* beyond, one pass over the problem is too large a part of a step */
    STEP_RUNS = 2           /* each step counts with its fastest */
};

typedef enum solve_manner {
    IN_STEPS,
    HALF_AT_ONCE,
    ALL_AT_ONCE,
    MANNERS
} solve_manner;

typedef struct stepping {
    makespan_result result;
    int steps;
    int64_t most_ticks;
    double seconds[STEPS];
} stepping;

typedef struct step_totals {
    int problems, proved[MANNERS], with_long_step;
    double gaps[MANNERS], most_seconds;
    int64_t most_ticks;
} step_totals;

/* Unlike the wall clock, it does not count what other programs do in the middle of a step. */
static inline double processor_seconds(void) {
    struct timespec time;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static inline void take_steps(const makespan_problem *problem, bool first_run, stepping *taken) {
    any_answer answer = open_answer(problem);
    makespan_search *search;
    makespan_result result;
    makespan_error error = makespan_begin(problem, NULL, &search, &result);
    for (taken->steps = 0; search && !result.finished && taken->steps < STEPS; taken->steps++) {
        const int64_t before = result.work;
        const double start = processor_seconds();
        error = answer.is_timeline ? makespan_step_timeline(search, STEP_TICKS, answer.slices,
                                                            answer.room, &answer.count, &result)
                                   : makespan_step(search, STEP_TICKS, answer.machine_of, &result);
        const double seconds = processor_seconds() - start;
        if (first_run || seconds < taken->seconds[taken->steps])
            taken->seconds[taken->steps] = seconds;
        if (result.work - before > taken->most_ticks) taken->most_ticks = result.work - before;
    }
    taken->result = scored(error, result);
    makespan_end(search);
    close_answer(&answer);
}

static inline void compare_steps(const char *name, const makespan_problem *problem, void *user) {
    step_totals *const totals = user;
    stepping taken = {0};
    double most_seconds = 0;
    if (problem->jobs > STEPS_MOST_JOBS) return;
    for (int run = 0; run < STEP_RUNS; run++) take_steps(problem, run == 0, &taken);
    for (int step = 0; step < taken.steps; step++)
        most_seconds = fmax(most_seconds, taken.seconds[step]);
    const makespan_result results[MANNERS] = {
        taken.result, solve_within(problem, (int64_t)STEPS * STEP_TICKS / 2),
        solve_within(problem, (int64_t)STEPS * STEP_TICKS)};
    printf("%-48.48s", name);
    for (int manner = 0; manner < MANNERS; manner++) {
        printf(" %9.4f", 100 * results[manner].gap);
        totals->proved[manner] += results[manner].optimal;
        totals->gaps[manner] += results[manner].gap;
    }
    printf(" %6d %10lld %8.0f\n", taken.steps, (long long)taken.most_ticks, 1e6 * most_seconds);
    totals->problems++;
    totals->with_long_step += taken.most_ticks > LONG_STEP_TICKS;
    totals->most_seconds = fmax(totals->most_seconds, most_seconds);
    if (taken.most_ticks > totals->most_ticks) totals->most_ticks = taken.most_ticks;
}

static inline void bench_steps(problem_files files) {
    static const char *const manners[] = {"in steps", "half at once", "all at once"};
    step_totals totals = {0};
    printf("\n%d steps of %d ticks against one solve, on up to %d jobs\n", STEPS, STEP_TICKS,
           STEPS_MOST_JOBS);
    printf("%-48s %29s %6s %19s\n", "", "gap %", "", "longest step");
    printf("%-48s %9s %9s %9s %6s %10s %8s\n", "problem", "in steps", "half", "all", "steps",
           "ticks", "us");
    visit_problems(files, compare_steps, &totals);
    for (int manner = 0; totals.problems && manner < MANNERS; manner++)
        printf("%-13s %d of %d proved, mean gap %.4f %%\n", manners[manner], totals.proved[manner],
               totals.problems, 100 * totals.gaps[manner] / totals.problems);
    printf("longest step: %lld ticks, %.0f us; %d problems have one above %d ticks\n",
           (long long)totals.most_ticks, 1e6 * totals.most_seconds, totals.with_long_step,
           LONG_STEP_TICKS);
}

#endif
