/* Small random timeline problems, their optimum without preemption, and what every answer owes. */
#ifndef TEST_TIMELINE_ORACLE_H
#define TEST_TIMELINE_ORACLE_H

#include "curves.h"

enum {
    TIMELINE_MOST_JOBS = 200,
    TIMELINE_MOST_SLICES = 3 * TIMELINE_MOST_JOBS,
    TIMELINE_ORACLE_JOBS = 13
};

typedef enum timeline_sizes {
    SIZES_TINY, /* many ties and zeros */
    SIZES_SMALL,
    SIZES_MULTIPLES,
    SIZES_NEAR_BILLION,
    SIZES_DECIMAL, /* this kind and the next do not suit preemption */
    SIZES_REAL,
    SIZE_KINDS
} timeline_sizes;

/* The problem points into the case, so a case is never copied. */
typedef struct timeline_case {
    makespan_problem problem;
    double sizes[TIMELINE_MOST_JOBS], weights[TIMELINE_MOST_JOBS], deadlines[TIMELINE_MOST_JOBS];
    double span; /* about the load of a machine */
    test_rise rises[TIMELINE_MOST_JOBS];
} timeline_case;

typedef struct timeline_answer {
    makespan_error error;
    makespan_result result;
    makespan_slice slices[TIMELINE_MOST_SLICES];
    int count;
} timeline_answer;

/* A staircase, a concave curve, or a ramp that starts below zero and levels off. */
static inline double timeline_callback(void *user, int job, double time) {
    const timeline_case *const sample = user;
    const double late = (time - sample->deadlines[job]) / sample->span;
    if (job % 3 == 0) return floor(3 * fmax(late, 0));
    return job % 3 == 1 ? 2 * sqrt(time / sample->span) : fmin(fmax(late, 0), 0.5) - 0.125;
}

static inline double draw_timeline_size(test_random *random, timeline_sizes kind) {
    switch (kind) {
    case SIZES_TINY: return test_below(random, 4);
    case SIZES_SMALL: return test_between(random, 1, 30);
    case SIZES_MULTIPLES: return 6 * test_between(random, 1, 5);
    case SIZES_NEAR_BILLION: return test_between(random, 300000000, 1000000000);
    case SIZES_DECIMAL: return test_between(random, 1, 300) / 100.0;
    default: return test_fraction(random) / 3;
    }
}

static inline makespan_objective draw_timeline_objective(test_random *random) {
    return (makespan_objective)test_between(random, MAKESPAN_OBJECTIVE_COMPLETION,
                                            MAKESPAN_OBJECTIVE_JOB_COST);
}

/* Deadlines of fractional sizes lie off every sum of sizes, where rounding decides nothing. */
static inline void draw_timeline(test_random *random, int jobs, int machines, timeline_sizes kind,
                                 makespan_objective objective, timeline_case *sample) {
    const bool whole_weights = !test_one_in(random, 4);
    const double tightness = 0.3 + test_fraction(random);
    sample->span = 0.01;
    for (int job = 0; job < jobs; job++) {
        sample->sizes[job] = draw_timeline_size(random, kind);
        sample->span += sample->sizes[job] / machines;
        sample->weights[job] = test_below(random, 8) / (whole_weights ? 1.0 : 7.0);
    }
    for (int job = 0; job < jobs; job++) {
        const double deadline = (test_fraction(random) * tightness - 0.05) * sample->span;
        sample->deadlines[job] = kind < SIZES_DECIMAL ? floor(deadline) : deadline;
    }
    sample->problem = (makespan_problem){.jobs = jobs,
                                         .machines = machines,
                                         .sizes = sample->sizes,
                                         .objective = objective,
                                         .deadlines = sample->deadlines,
                                         .job_cost = timeline_callback,
                                         .user = sample};
    if (!test_one_in(random, 5)) sample->problem.weights = sample->weights;
    if (objective == MAKESPAN_OBJECTIVE_COMPLETION)
        sample->problem.power = test_between(random, 1, 4) / 2.0;
    if (objective == MAKESPAN_OBJECTIVE_EXPONENTIAL)
        sample->problem.power = test_between(random, 1, 20) / (sample->span + 1);
}

static inline double timeline_rise(void *user, int job, double time) {
    return rise_value(((const timeline_case *)user)->rises + job, time);
}

/* Gives the jobs steep, flat and kinked costs that turn at their deadlines. For whole sizes. */
static inline void draw_timeline_rises(test_random *random, timeline_case *sample) {
    makespan_problem *const problem = &sample->problem;
    const double scale = draw_rise_scale(random), horizon = sample->span * problem->machines;
    for (int job = 0; job < problem->jobs; job++)
        sample->rises[job] = draw_rise(random, sample->deadlines[job], horizon, scale);
    problem->objective = MAKESPAN_OBJECTIVE_JOB_COST;
    problem->power = 0;
    problem->job_cost = timeline_rise;
}

static inline double timeline_cost(const makespan_problem *problem, int job, double time) {
    const double weight = problem->weights ? problem->weights[job] : 1;
    const double power = problem->power > 0 ? problem->power : 1;
    if (problem->objective == MAKESPAN_OBJECTIVE_COMPLETION) return weight * pow(time, power);
    if (problem->objective == MAKESPAN_OBJECTIVE_EXPONENTIAL) return weight * exp(power * time);
    if (problem->objective == MAKESPAN_OBJECTIVE_JOB_COST)
        return weight * problem->job_cost(problem->user, job, time);
    if (time <= problem->deadlines[job]) return 0;
    if (problem->objective == MAKESPAN_OBJECTIVE_LATE_JOBS) return weight;
    return weight * (time - problem->deadlines[job]);
}

/* The best order of every subset on one machine, and then the best split into subsets. */
static inline double unbroken_optimum(const makespan_problem *problem) {
    static double alone[1 << TIMELINE_ORACLE_JOBS], shared[1 << TIMELINE_ORACLE_JOBS];
    const int all = (1 << problem->jobs) - 1;
    for (int set = 1; set <= all; set++) {
        double load = 0;
        for (int job = 0; job < problem->jobs; job++)
            load += (set >> job & 1) * problem->sizes[job];
        alone[set] = DBL_MAX;
        for (int job = 0; job < problem->jobs; job++)
            if (set >> job & 1)
                alone[set] =
                    fmin(alone[set], alone[set ^ 1 << job] + timeline_cost(problem, job, load));
        shared[set] = alone[set];
    }
    for (int machine = 1; machine < problem->machines; machine++)
        for (int set = all; set > 0; set--)
            for (int part = set; part > 0; part = (part - 1) & set)
                shared[set] = fmin(shared[set], alone[part] + shared[set ^ part]);
    return shared[all];
}

static inline void solve_timeline(const makespan_problem *problem, const makespan_options *options,
                                  timeline_answer *answer) {
    answer->error =
        makespan_solve_timeline(problem, options, answer->slices, makespan_most_slices(problem),
                                &answer->count, &answer->result);
}

/* The slices are sorted, pass the checker and have the stated value, and the bound is below it. */
static inline bool check_timeline_answer(const makespan_problem *problem,
                                         const timeline_answer *answer) {
    double end[TIMELINE_MOST_JOBS] = {0}, value = 0;
    if (!CHECK(answer->error == MAKESPAN_OK)) return false;
    for (int k = 0; k < answer->count; k++) {
        const makespan_slice *const slice = answer->slices + k;
        end[slice->job] = fmax(end[slice->job], slice->end);
        CHECK(k == 0 || slice[-1].machine < slice->machine ||
              (slice[-1].machine == slice->machine && slice[-1].end <= slice->start));
    }
    for (int job = 0; job < problem->jobs; job++) value += timeline_cost(problem, job, end[job]);
    return CHECK(!makespan_check_timeline(problem, NULL, answer->slices, answer->count, NULL)) &&
           CHECK(test_close(value, answer->result.value, 1e-12)) &&
           CHECK(answer->result.bound <= answer->result.value);
}

/* Beyond that, the bound and any claim of optimality agree with the optimum. */
static inline bool check_timeline_optimum(const makespan_problem *problem,
                                          const timeline_answer *answer, double optimum) {
    const makespan_result *const result = &answer->result;
    const double cancelled = problem->job_cost == timeline_rise ? 0 : 1e-14;
    const double rounding = 1e-12 * fabs(optimum) + cancelled;
    return check_timeline_answer(problem, answer) && CHECK(result->bound <= optimum + rounding) &&
           CHECK(result->value >= optimum - rounding) &&
           CHECK(!result->optimal || result->value <= optimum + 1000 * rounding);
}

#endif
