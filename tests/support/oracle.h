/* The true optimum of a small problem, by code that shares nothing with the library. */
#ifndef TEST_ORACLE_H
#define TEST_ORACLE_H

#include "test.h"

#define ORACLE_MAX_JOBS 20
#define ORACLE_MAX_LOADS 256 /* machines x dimensions */

typedef struct oracle_truth {
    bool feasible;
    double optimum;
} oracle_truth;

static inline int oracle_dimensions(const makespan_problem *problem) {
    return problem->dimensions > 0 ? problem->dimensions : 1;
}

static inline bool oracle_maximises(const makespan_problem *problem) {
    return problem->objective == MAKESPAN_OBJECTIVE_MAX_MIN ||
           problem->objective == MAKESPAN_OBJECTIVE_CONCAVE_SUM ||
           problem->objective == MAKESPAN_OBJECTIVE_CONCAVE_MIN;
}

/* Whether any field ties the place of one job to that of another. */
static inline bool oracle_couples_jobs(const makespan_problem *problem) {
    return problem->max_jobs || problem->max_jobs_of || problem->equal_counts ||
           problem->together.count || problem->apart.count || problem->max_moves;
}

static inline double oracle_time(const makespan_problem *problem, int job, int machine,
                                 int dimension) {
    const int dimensions = oracle_dimensions(problem);
    if (problem->costs)
        return problem->costs[(job * problem->machines + machine) * dimensions + dimension];
    const double size = problem->sizes[job * dimensions + dimension];
    return problem->speeds ? size / problem->speeds[machine] : size;
}

static inline bool oracle_may_run(const makespan_problem *problem, int job, int machine) {
    const makespan_lists *const eligible = &problem->eligible;
    if (machine < 0 || machine >= problem->machines) return false;
    if (problem->pinned && problem->pinned[job] >= 0 && problem->pinned[job] != machine)
        return false;
    for (int dimension = 0; dimension < oracle_dimensions(problem); dimension++)
        if (oracle_time(problem, job, machine, dimension) >= MAKESPAN_FORBIDDEN) return false;
    if (eligible->count == 0) return true;
    for (int k = eligible->starts[job]; k < eligible->starts[job + 1]; k++)
        if (eligible->items[k] == machine) return true;
    return false;
}

static inline bool oracle_groups_hold(const makespan_lists *groups, const int *machine_of,
                                      bool together) {
    for (int group = 0; group < groups->count; group++)
        for (int a = groups->starts[group]; a < groups->starts[group + 1]; a++)
            for (int b = groups->starts[group]; b < a; b++) {
                const int job = groups->items[a], other = groups->items[b];
                if (job != other && (machine_of[job] == machine_of[other]) != together)
                    return false;
            }
    return true;
}

static inline bool oracle_counts_hold(const makespan_problem *problem, const int *machine_of) {
    int fewest = INT_MAX, most = 0;
    for (int machine = 0; machine < problem->machines; machine++) {
        int count = 0;
        for (int job = 0; job < problem->jobs; job++) count += machine_of[job] == machine;
        if (problem->max_jobs_of && count > problem->max_jobs_of[machine]) return false;
        if (count < fewest) fewest = count;
        if (count > most) most = count;
    }
    if (problem->max_jobs && most > *problem->max_jobs) return false;
    return !problem->equal_counts || most - fewest <= 1;
}

/* Whether a schedule, of any number of jobs, meets every constraint. */
static inline bool oracle_allows(const makespan_problem *problem, const int *machine_of) {
    int moves = 0;
    for (int job = 0; job < problem->jobs; job++) {
        if (!oracle_may_run(problem, job, machine_of[job])) return false;
        if (problem->start && problem->start[job] >= 0)
            moves += problem->start[job] != machine_of[job];
    }
    return (!problem->max_moves || moves <= *problem->max_moves) &&
           oracle_groups_hold(&problem->together, machine_of, true) &&
           oracle_groups_hold(&problem->apart, machine_of, false) &&
           oracle_counts_hold(problem, machine_of);
}

/* Fills [machine][dimension] loads, and returns their number. */
static inline int oracle_loads(const makespan_problem *problem, const int *machine_of,
                               double loads[ORACLE_MAX_LOADS]) {
    const int dimensions = oracle_dimensions(problem), count = problem->machines * dimensions;
    if (count > ORACLE_MAX_LOADS) abort();
    for (int k = 0; k < count; k++)
        loads[k] = problem->initial_loads ? problem->initial_loads[k] : 0;
    for (int job = 0; job < problem->jobs; job++)
        for (int dimension = 0; dimension < dimensions; dimension++)
            loads[machine_of[job] * dimensions + dimension] +=
                oracle_time(problem, job, machine_of[job], dimension);
    return count;
}

/* The value of an allowed schedule under any of the load objectives. */
static inline double oracle_value(const makespan_problem *problem, const int *machine_of) {
    double terms[ORACLE_MAX_LOADS], least = DBL_MAX, most = 0, sum = 0;
    const int count = oracle_loads(problem, machine_of, terms);
    for (int k = 0; k < count; k++) {
        if (problem->objective >= MAKESPAN_OBJECTIVE_CONVEX_SUM)
            terms[k] = problem->load_function(problem->user, terms[k]);
        if (terms[k] < least) least = terms[k];
        if (terms[k] > most) most = terms[k];
        sum += terms[k];
    }
    switch (problem->objective) {
    case MAKESPAN_OBJECTIVE_MAKESPAN:
    case MAKESPAN_OBJECTIVE_CONVEX_MAX: return most;
    case MAKESPAN_OBJECTIVE_MAX_MIN:
    case MAKESPAN_OBJECTIVE_CONCAVE_MIN: return least;
    case MAKESPAN_OBJECTIVE_CONVEX_SUM:
    case MAKESPAN_OBJECTIVE_CONCAVE_SUM: return sum;
    case MAKESPAN_OBJECTIVE_NORM: break;
    default: abort();
    }
    const double power = problem->power > 0 ? problem->power : 2;
    double powers = 0;
    for (int k = 0; k < count && most > 0; k++) powers += pow(terms[k] / most, power);
    return most * pow(powers, 1 / power);
}

/* Tries all machines^jobs schedules. */
static inline oracle_truth oracle_search(const makespan_problem *problem) {
    const double sign = oracle_maximises(problem) ? -1 : 1;
    oracle_truth truth = {false, 0};
    int machine_of[ORACLE_MAX_JOBS] = {0};
    if (problem->jobs > ORACLE_MAX_JOBS) abort();
    for (;;) {
        if (oracle_allows(problem, machine_of)) {
            const double value = oracle_value(problem, machine_of);
            if (!truth.feasible || sign * value < sign * truth.optimum) truth.optimum = value;
            truth.feasible = true;
        }
        int job = 0;
        while (job < problem->jobs && ++machine_of[job] == problem->machines) machine_of[job++] = 0;
        if (job == problem->jobs) return truth;
    }
}

/* The best way to pack a set of jobs: fewest full machines, then the lightest open one. */
typedef struct oracle_packing {
    int closed;
    unsigned open; /* the jobs on the open machine */
} oracle_packing;

/* The machines that all jobs need at a capacity which each of them fits. */
static inline int oracle_machines_needed(const double *sum_of, int jobs, double capacity,
                                         oracle_packing *best) {
    const unsigned all = (1u << jobs) - 1;
    best[0] = (oracle_packing){0, 0};
    for (unsigned set = 1; set <= all; set++) {
        oracle_packing found = {INT_MAX, 0};
        for (unsigned rest = set; rest; rest &= rest - 1) {
            const unsigned last = rest & (0u - rest);
            oracle_packing next = best[set ^ last];
            next.open |= last;
            if (sum_of[next.open] > capacity) next = (oracle_packing){next.closed + 1, last};
            if (next.closed < found.closed ||
                (next.closed == found.closed && sum_of[next.open] < sum_of[found.open]))
                found = next;
        }
        best[set] = found;
    }
    return best[all].closed + 1;
}

/* The makespan on identical machines. It is the sum of some set of jobs, so sums taken in a
   scrambled order serve as the pivots of a bisection. */
static inline double oracle_identical(const double *sizes, int jobs, int machines) {
    if (jobs > ORACLE_MAX_JOBS) abort();
    const unsigned sets = 1u << jobs;
    double *const sum_of = calloc(sets, sizeof *sum_of), largest = 0;
    oracle_packing *const best = calloc(sets, sizeof *best);
    if (!sum_of || !best) abort();
    for (int job = 0; job < jobs; job++) {
        for (unsigned set = 0; set < 1u << job; set++)
            sum_of[set | 1u << job] = sum_of[set] + sizes[job];
        if (sizes[job] > largest) largest = sizes[job];
    }
    double enough = sum_of[sets - 1], too_small = enough / machines * (1 - 1e-9);
    for (unsigned k = 0; k < sets; k++) {
        const double capacity = sum_of[k * 2654435761u % sets];
        if (capacity < largest || capacity <= too_small || capacity >= enough) continue;
        const bool fits = oracle_machines_needed(sum_of, jobs, capacity, best) <= machines;
        *(fits ? &enough : &too_small) = capacity;
    }
    free(sum_of);
    free(best);
    return enough;
}

static inline oracle_truth oracle_solve(const makespan_problem *problem) {
    if (problem->objective != MAKESPAN_OBJECTIVE_MAKESPAN || problem->costs || problem->speeds ||
        problem->dimensions > 1 || problem->eligible.count || problem->initial_loads ||
        problem->pinned || oracle_couples_jobs(problem))
        return oracle_search(problem);
    return (oracle_truth){true, oracle_identical(problem->sizes, problem->jobs, problem->machines)};
}

#endif
