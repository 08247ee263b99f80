/* `auto`, `branch-and-bound`, `lpt` and `multifit` on machines that differ. */
#include "properties.h"

static const makespan_options automatic = {.algorithm = MAKESPAN_ALGORITHM_AUTO};
static const int unlike = WITH_SPEEDS | WITH_COSTS | WITH_FORBIDDEN | WITH_ELIGIBLE |
                          WITH_INITIAL_LOADS | WITH_PINS | WITH_NAMES;

static void auto_proves_small_problems(void) {
    check_family(&automatic, &(test_family){.always = WITH_SPEEDS, .sometimes = WITH_INITIAL_LOADS},
                 1, 300);
    check_family(&automatic, &(test_family){.always = WITH_COSTS, .sometimes = unlike}, 2, 300);
    check_family(&automatic, &(test_family){.sometimes = unlike}, 3, 400);
}

static void branch_and_bound_proves_small_problems(void) {
    check_family(&(makespan_options){.algorithm = MAKESPAN_ALGORITHM_BRANCH_AND_BOUND},
                 &(test_family){.sometimes = unlike}, 4, 500);
}

static void classics_keep_their_ratios_with_speeds(void) {
    const test_family family = {.always = WITH_SPEEDS};
    check_family(&(makespan_options){.algorithm = MAKESPAN_ALGORITHM_LPT}, &family, 5, 400);
    check_family(&(makespan_options){.algorithm = MAKESPAN_ALGORITHM_MULTIFIT}, &family, 6, 400);
}

static makespan_result solve(const makespan_problem *problem, makespan_algorithm algorithm,
                             makespan_error expected) {
    int machine_of[CASE_JOBS];
    makespan_result result;
    CHECK(makespan_solve(problem, &(makespan_options){.algorithm = algorithm}, machine_of,
                         &result) == expected);
    return result;
}

/* With speeds 1 and q = 1.28, the large job takes the fast machine and one small job must follow. */
static void lpt_comes_near_its_ratio_with_speeds(void) {
    const makespan_problem problem = {.jobs = 3,
                                      .machines = 2,
                                      .sizes = (const double[]){100, 64, 64},
                                      .speeds = (const double[]){1, 1.28}};
    const makespan_result result = solve(&problem, MAKESPAN_ALGORITHM_LPT, MAKESPAN_OK);
    CHECK(result.value == 128 && result.guarantee == 4.0 / 3);
    CHECK(solve(&problem, MAKESPAN_ALGORITHM_AUTO, MAKESPAN_OK).value == 100);
}

/* The slow machine takes the largest job that fits, and so never the two of 50. */
static void multifit_can_miss_the_optimum_with_speeds(void) {
    const makespan_problem problem = {.jobs = 4,
                                      .machines = 2,
                                      .sizes = (const double[]){140, 60, 50, 50},
                                      .speeds = (const double[]){1, 2}};
    const makespan_result result = solve(&problem, MAKESPAN_ALGORITHM_MULTIFIT, MAKESPAN_OK);
    CHECK(result.value == 110 && result.guarantee == 1.4);
    CHECK(solve(&problem, MAKESPAN_ALGORITHM_AUTO, MAKESPAN_OK).value == 100);
}

/* A named algorithm applies exactly when the structure is recognised. */
static void recognises_structure_in_costs(void) {
    const double no = MAKESPAN_FORBIDDEN;
    makespan_problem problem = {
        .jobs = 3, .machines = 2, .costs = (const double[]){3, 3, 2, 2, 2, 2}};
    CHECK(solve(&problem, MAKESPAN_ALGORITHM_DIFFERENCING, MAKESPAN_OK).value == 4);
    problem.costs = (const double[]){6, 9, 4, 6, 2, 3};
    CHECK(solve(&problem, MAKESPAN_ALGORITHM_LPT, MAKESPAN_OK).value == 8);
    CHECK(strstr(
        solve(&problem, MAKESPAN_ALGORITHM_DIFFERENCING, MAKESPAN_ERROR_NOT_APPLICABLE).message,
        "speeds"));
    problem.costs = (const double[]){7, 7 / 3.0, 5, 5 / 3.0, 1, 1 / 3.0};
    CHECK(solve(&problem, MAKESPAN_ALGORITHM_MULTIFIT, MAKESPAN_OK).guarantee == 1.4);
    problem.costs = (const double[]){3, no, 1, 1, no, 3};
    CHECK(solve(&problem, MAKESPAN_ALGORITHM_GRAPH_BALANCING, MAKESPAN_OK).value == 4);
    problem.costs = (const double[]){6, 9, 4, 6, 2, 4};
    CHECK(strstr(solve(&problem, MAKESPAN_ALGORITHM_LPT, MAKESPAN_ERROR_NOT_APPLICABLE).message,
                 "costs"));
}

static void names_a_job_without_a_machine(void) {
    const makespan_problem problem = {.jobs = 2,
                                      .machines = 2,
                                      .sizes = (const double[]){1, 2},
                                      .eligible = {2, (const int[]){0, 1, 1}, (const int[]){0}},
                                      .names = (const char *const[]){"fine", "stuck"}};
    CHECK(strcmp(solve(&problem, MAKESPAN_ALGORITHM_AUTO, MAKESPAN_ERROR_INFEASIBLE).message,
                 "job 1 (stuck) may use no machine") == 0);
}

static void sparse_eligibility_stays_sparse(void) {
    enum {
        JOBS = 20000,
        MACHINES = 5000
    };
    static double sizes[JOBS];
    static int starts[JOBS + 1], items[3 * JOBS], machine_of[JOBS];
    const makespan_problem problem = {
        .jobs = JOBS, .machines = MACHINES, .sizes = sizes, .eligible = {JOBS, starts, items}};
    test_random random = {8};
    makespan_result result;
    for (int k = 0; k < 3 * JOBS; k++) items[k] = test_below(&random, MACHINES);
    for (int job = 0; job < JOBS; job++) {
        sizes[job] = test_between(&random, 1, 100);
        starts[job + 1] = 3 * job + 3;
    }
    CHECK(makespan_solve(&problem, &(makespan_options){.work = 200000000}, machine_of, &result) ==
          MAKESPAN_OK);
    CHECK(result.gap < 0.15 && result.peak_memory < (size_t)200 * 3 * JOBS);
}

int main(void) {
    RUN(auto_proves_small_problems);
    RUN(branch_and_bound_proves_small_problems);
    RUN(classics_keep_their_ratios_with_speeds);
    RUN(lpt_comes_near_its_ratio_with_speeds);
    RUN(multifit_can_miss_the_optimum_with_speeds);
    RUN(recognises_structure_in_costs);
    RUN(names_a_job_without_a_machine);
    RUN(sparse_eligibility_stays_sparse);
    return test_summary();
}
