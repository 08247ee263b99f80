/* Small timelines with preemption, and their optimum by trying every choice in every unit of time. */
#ifndef TEST_PREEMPTIVE_H
#define TEST_PREEMPTIVE_H

#include "curves.h"

#define SMALL_JOBS 6
#define SMALL_SIZE 5
#define SMALL_HORIZON (SMALL_JOBS * SMALL_SIZE)
#define SMALL_STATES 4096 /* of the work left; larger draws are cut down */
#define SMALL_ROOM (SMALL_JOBS * (SMALL_JOBS + 3))

typedef struct small_timeline {
    makespan_problem problem;
    double sizes[SMALL_JOBS], weights[SMALL_JOBS], deadlines[SMALL_JOBS];
    double steps[SMALL_JOBS][SMALL_HORIZON + 1]; /* the callback's answers */
    bool cancels;                                /* costs may have either sign */
} small_timeline;

static inline double small_step_cost(void *user, int job, double time) {
    return ((const small_timeline *)user)->steps[job][(int)time];
}

/* Any objective of a timeline, with some sizes and weights of zero. */
static inline void draw_small_timeline(test_random *random, small_timeline *small) {
    makespan_problem *const problem = &small->problem;
    const double weight_unit = test_one_in(random, 3) ? 0.37 : 1;
    memset(small, 0, sizeof *small);
    problem->jobs =
        test_one_in(random, 8) ? test_below(random, 3) : test_between(random, 3, SMALL_JOBS);
    problem->machines = test_one_in(random, 2) ? 2 : test_between(random, 1, 4);
    problem->objective = (makespan_objective)test_between(random, MAKESPAN_OBJECTIVE_COMPLETION,
                                                          MAKESPAN_OBJECTIVE_JOB_COST);
    if (problem->objective == MAKESPAN_OBJECTIVE_COMPLETION)
        problem->power = test_between(random, 2, 8) / 2.0;
    if (problem->objective == MAKESPAN_OBJECTIVE_EXPONENTIAL)
        problem->power = test_between(random, 1, 8) / 4.0;
    for (int job = 0, states = 1; job < problem->jobs; job++) {
        int size = test_one_in(random, 20) ? 0 : test_between(random, 1, SMALL_SIZE);
        while (states * (size + 1) > SMALL_STATES) size--;
        states *= size + 1;
        small->sizes[job] = size;
        small->weights[job] = weight_unit * test_below(random, 10);
        small->deadlines[job] = test_below(random, 9);
        small->steps[job][0] = test_between(random, -3, 3);
        for (int time = 1; time <= SMALL_HORIZON; time++)
            small->steps[job][time] =
                small->steps[job][time - 1] + (test_one_in(random, 3) ? test_below(random, 20) : 0);
    }
    problem->sizes = small->sizes;
    problem->weights = small->weights;
    problem->deadlines = small->deadlines;
    problem->preemption = true;
    if (problem->objective == MAKESPAN_OBJECTIVE_JOB_COST) problem->job_cost = small_step_cost;
    problem->user = small;
    small->cancels = true;
}

/* Gives the jobs steep, flat and kinked costs that turn at their deadlines. */
static inline void draw_small_rises(test_random *random, small_timeline *small) {
    const double scale = draw_rise_scale(random);
    for (int job = 0; job < small->problem.jobs; job++) {
        const test_rise rise = draw_rise(random, small->deadlines[job], SMALL_HORIZON, scale);
        for (int time = 0; time <= SMALL_HORIZON; time++)
            small->steps[job][time] = rise_value(&rise, time);
    }
    small->problem.objective = MAKESPAN_OBJECTIVE_JOB_COST;
    small->problem.power = 0;
    small->problem.job_cost = small_step_cost;
    small->cancels = false;
}

static inline double small_cost(const small_timeline *small, int job, int time) {
    const double weight = small->weights[job], late = time - small->deadlines[job];
    switch (small->problem.objective) {
    case MAKESPAN_OBJECTIVE_COMPLETION: return weight * pow(time, small->problem.power);
    case MAKESPAN_OBJECTIVE_TARDINESS: return late > 0 ? weight * late : 0;
    case MAKESPAN_OBJECTIVE_LATE_JOBS: return late > 0 ? weight : 0;
    case MAKESPAN_OBJECTIVE_EXPONENTIAL: return weight * exp(small->problem.power * time);
    default: return weight * small->steps[job][time];
    }
}

/* Runs every set of jobs that the machines can hold for the unit that ends at `time`. A state has a
   digit for the work left of each job. */
static inline void run_one_unit(const small_timeline *small, const int *digit, int state, int time,
                                double cost, double *next) {
    int waiting = 0;
    double on_running[SMALL_JOBS];
    for (int job = 0; job < small->problem.jobs; job++) {
        const int left = state % digit[job + 1] / digit[job];
        waiting |= (left > 0) << job;
        on_running[job] = left == 1 ? small_cost(small, job, time) : 0;
    }
    for (int set = waiting; set > 0; set = (set - 1) & waiting) {
        int after = state, running = 0;
        double sum = cost;
        for (int job = 0; job < small->problem.jobs; job++) {
            if (!(set >> job & 1)) continue;
            running++;
            after -= digit[job];
            sum += on_running[job];
        }
        if (running <= small->problem.machines && sum < next[after]) next[after] = sum;
    }
}

static inline double small_optimum(const small_timeline *small) {
    static double cost[2][SMALL_STATES];
    int digit[SMALL_JOBS + 1] = {1}, total = 0;
    double at_once = 0;
    for (int job = 0; job < small->problem.jobs; job++) {
        digit[job + 1] = digit[job] * ((int)small->sizes[job] + 1);
        total += (int)small->sizes[job];
        if (small->sizes[job] == 0) at_once += small_cost(small, job, 0);
    }
    const int states = digit[small->problem.jobs];
    for (int state = 0; state < states; state++)
        cost[0][state] = state == states - 1 ? at_once : DBL_MAX;
    for (int time = 1; time <= total; time++) {
        const double *const now = cost[(time - 1) % 2];
        double *const next = cost[time % 2];
        for (int state = 0; state < states; state++) next[state] = state == 0 ? now[0] : DBL_MAX;
        for (int state = 1; state < states; state++)
            if (now[state] < DBL_MAX) run_one_unit(small, digit, state, time, now[state], next);
    }
    return cost[total % 2][0];
}

/* Solves, and checks all that any answer must satisfy. */
static inline makespan_error solve_small_timeline(const small_timeline *small,
                                                  const makespan_options *options, double optimum,
                                                  makespan_result *result) {
    const double tolerance = 1e-12 * (fabs(optimum) + small->cancels);
    makespan_slice slices[SMALL_ROOM];
    makespan_result checked;
    int count = 0;
    const makespan_error error =
        makespan_solve_timeline(&small->problem, options, slices, SMALL_ROOM, &count, result);
    if (error) return error;
    CHECK(makespan_check_timeline(&small->problem, NULL, slices, count, &checked) == MAKESPAN_OK);
    CHECK(checked.value == result->value);
    CHECK(result->value >= optimum - tolerance);
    CHECK(result->bound <= optimum + tolerance);
    CHECK(!result->optimal || result->value <= optimum + 1e3 * tolerance);
    CHECK(result->guarantee == 0);
    return error;
}

static inline makespan_action stop_at_work(void *user, const makespan_progress *progress) {
    return progress->work >= *(const int64_t *)user ? MAKESPAN_STOP : MAKESPAN_CONTINUE;
}

#endif
