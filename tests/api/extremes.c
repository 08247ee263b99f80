/* Inputs that small random problems never resemble: numbers at the limits, large groups, and so many
   jobs or machines that one step could outlast the budget. */
#include "test.h"

#define MOST 40000 /* jobs or machines */

static double sizes[MOST], speeds[MOST];
static int every_job[MOST], start[MOST], machine_of[MOST];

/* Scattered sizes and speeds, and a start that deals the jobs out in turn. */
static makespan_problem large_problem(int jobs, int machines) {
    for (int k = 0; k < MOST; k++) {
        sizes[k] = 1000 + k * 7919 % 100003;
        speeds[k] = 1 + k * 31 % 1009 / 7.0;
        every_job[k] = k;
        start[k] = k % machines;
    }
    return (makespan_problem){.jobs = jobs, .machines = machines, .sizes = sizes};
}

static makespan_result solve_with(const makespan_problem *problem, int64_t work) {
    const makespan_options options = {.work = work};
    makespan_result result;
    CHECK(makespan_solve(problem, &options, machine_of, &result) == MAKESPAN_OK);
    return result;
}

static void check_budgets(const makespan_problem *problem) {
    const int64_t first_schedule = solve_with(problem, 1).work;
    for (int64_t more = 1000000; more < 20000000; more += more / 2)
        CHECK(solve_with(problem, first_schedule + more).work <= (first_schedule + more) / 10 * 11);
}

static void merged_jobs_fit_the_scale(void) {
    makespan_problem problem = large_problem(300, 50);
    for (int machine = 0; machine < problem.machines; machine++) speeds[machine] = sqrt(2);
    problem.speeds = speeds;
    for (int members = 20; members < problem.jobs; members++) {
        const int bounds[] = {0, members};
        double together = 0;
        for (int job = 0; job < members; job++) together += sizes[job] / sqrt(2);
        problem.together = (makespan_lists){1, bounds, every_job};
        CHECK(test_close(solve_with(&problem, 1).value, together, 1e-9));
    }
}

static void tiny_times_keep_an_upper_bound(void) {
    const double tiny[] = {3e-300, 3e-300, 2e-300, 2e-300, 2e-300}, loads[] = {1e100, 0, 0};
    const double unlike[] = {2, 1, 1};
    makespan_problem problem = {.jobs = 5,
                                .machines = 3,
                                .sizes = tiny,
                                .initial_loads = loads,
                                .objective = MAKESPAN_OBJECTIVE_MAX_MIN};
    CHECK(solve_with(&problem, 0).bound >= 5.999e-300);
    problem.speeds = unlike;
    CHECK(solve_with(&problem, 0).bound >= 5.999e-300);
}

static void a_large_apart_group_takes_linear_work(void) {
    makespan_problem problem = large_problem(MOST, MOST);
    const int bounds[] = {0, MOST};
    problem.apart = (makespan_lists){1, bounds, every_job};
    problem.start = start;
    CHECK(solve_with(&problem, 1).work < 1000 * (int64_t)MOST);
}

static void many_machines_keep_the_budget(void) {
    makespan_problem problem = large_problem(30, MOST / 2);
    problem.speeds = speeds;
    check_budgets(&problem);
    problem.start = start;
    check_budgets(&problem);
}

static void a_relaxation_keeps_the_budget(void) {
    makespan_problem problem = large_problem(MOST / 4, 300);
    problem.speeds = speeds;
    problem.start = start;
    check_budgets(&problem);
}

static void a_flow_keeps_the_budget(void) {
    makespan_problem problem = large_problem(MOST, 3);
    for (int job = 0; job < MOST; job++) start[job] = job % 10 ? MAKESPAN_NONE : start[job];
    problem.pinned = start;
    check_budgets(&problem);
}

static void branching_keeps_the_budget(void) {
    makespan_problem problem = large_problem(400, 150);
    problem.equal_counts = true;
    for (int64_t work = 2000000; work < 10000000; work += work / 4) {
        const makespan_options options = {.algorithm = MAKESPAN_ALGORITHM_BRANCH_AND_BOUND,
                                          .work = work};
        makespan_result result;
        CHECK(makespan_solve(&problem, &options, machine_of, &result) == MAKESPAN_OK);
        CHECK(result.work <= work + work / 10);
    }
}

static void fewest_machines_stops_with_the_budget(void) {
    makespan_problem problem = large_problem(MOST, MOST);
    const makespan_options options = {.work = 1};
    const int64_t one_count = solve_with(&problem, 1).work;
    makespan_machine_count count;
    makespan_result result;
    for (int job = 0; job < MOST; job++) sizes[job] = 34;
    CHECK(makespan_fewest_machines(&problem, 100, &options, machine_of, &count, &result) ==
          MAKESPAN_OK);
    CHECK(result.value <= 100 && count.bound <= MOST / 2);
    CHECK(result.work <= 16 * one_count); /* a dozen counts until one fits, and no bisection */
}

int main(void) {
    RUN(merged_jobs_fit_the_scale);
    RUN(tiny_times_keep_an_upper_bound);
    RUN(a_large_apart_group_takes_linear_work);
    RUN(many_machines_keep_the_budget);
    RUN(a_relaxation_keeps_the_budget);
    RUN(a_flow_keeps_the_budget);
    RUN(branching_keeps_the_budget);
    RUN(fewest_machines_stops_with_the_budget);
    return test_summary();
}
