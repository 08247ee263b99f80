/* Steep, flat and kinked load functions and job costs give no false bound. */
#include "preemptive.h"
#include "properties.h"
#include "timeline_oracle.h"

#define WHOLE_NUMBERS                                                                              \
    (1 << NUMBERS_SMALL | 1 << NUMBERS_DIGITS | 1 << NUMBERS_NARROW | 1 << NUMBERS_LARGE)

static void check_curves(const makespan_options *options, test_family family, int count) {
    family.curved = true;
    for (int objective = MAKESPAN_OBJECTIVE_CONVEX_SUM; objective <= MAKESPAN_OBJECTIVE_CONCAVE_MIN;
         objective++) {
        family.objective = (makespan_objective)objective;
        check_family(options, &family, (uint64_t)objective, count);
    }
}

static void auto_bounds_any_curve(void) {
    const makespan_options options = {.algorithm = MAKESPAN_ALGORITHM_AUTO};
    check_curves(&options, (test_family){.most_jobs = 8}, 20);
    check_curves(&options, (test_family){.sometimes = WITH_ANYTHING, .most_jobs = 8}, 20);
}

static void branch_and_bound_bounds_any_curve(void) {
    const makespan_options options = {.algorithm = MAKESPAN_ALGORITHM_BRANCH_AND_BOUND};
    check_curves(&options, (test_family){.most_jobs = 8}, 20);
    check_curves(&options, (test_family){.sometimes = WITH_ANYTHING, .most_jobs = 8}, 20);
}

static void eptas_bounds_any_curve(void) {
    static const double epsilons[] = {0.1, 1e-9};
    for (int k = 0; k < COUNT_OF(epsilons); k++) {
        const makespan_options options = {.algorithm = MAKESPAN_ALGORITHM_EPTAS,
                                          .epsilon = epsilons[k]};
        check_curves(&options, (test_family){0}, 20);
        check_curves(&options, (test_family){.numbers = WHOLE_NUMBERS}, 30);
    }
}

/* Next to the mean load the terms of the sum are cut off, and their slope is no tangent. */
static void a_wall_at_the_mean_load_is_no_tangent(void) {
    static const double sizes[] = {179999999986, 60000000007, 60000000005, 60000000008,
                                   60000000006,  60000000009, 60000000001};
    static const double epsilons[] = {0.5, 0.05, 1e-9};
    test_curve wall = {.shape = CURVE_WALL, .centre = 180e9, .width = 1, .sign = 1, .scale = 1};
    const makespan_problem problem = {.jobs = COUNT_OF(sizes),
                                      .machines = 3,
                                      .sizes = sizes,
                                      .objective = MAKESPAN_OBJECTIVE_CONVEX_SUM,
                                      .load_function = curve_value,
                                      .user = &wall};
    const oracle_truth truth = {true, exp(-14) + 2 * exp(18)};
    test_random random = {1};
    CHECK(test_close(oracle_solve(&problem).optimum, truth.optimum, TRIAL_ROUNDING));
    for (int k = 0; k < COUNT_OF(epsilons); k++)
        check_known(
            &(makespan_options){.algorithm = MAKESPAN_ALGORITHM_EPTAS, .epsilon = epsilons[k]},
            &problem, truth, &random);
}

static void describe_rises(const makespan_problem *problem, const makespan_result *result,
                           int round, double optimum) {
    printf("# round %d: value %.17g, bound %.17g, optimal %d, optimum %.17g\n", round,
           result->value, result->bound, result->optimal, optimum);
    describe_problem(problem);
}

/* Every other solve is cut short, so that a false bound cannot hide behind an optimal schedule. */
static int64_t draw_work(test_random *random, int round) {
    return round % 2 ? (int64_t)1 << test_between(random, 8, 20) : MAKESPAN_UNLIMITED;
}

static void timelines_bound_any_cost(void) {
    static timeline_case sample;
    static timeline_answer answer;
    test_random random = {2};
    for (int round = 0; round < test_rounds(600) && !test_state.failed_checks; round++) {
        const int jobs = test_between(&random, 2, 9), machines = test_between(&random, 1, 3);
        const timeline_sizes kind = (timeline_sizes)test_below(&random, SIZES_DECIMAL);
        const makespan_options options = {.work = draw_work(&random, round)};
        draw_timeline(&random, jobs, machines, kind, MAKESPAN_OBJECTIVE_JOB_COST, &sample);
        draw_timeline_rises(&random, &sample);
        const double optimum = unbroken_optimum(&sample.problem);
        solve_timeline(&sample.problem, &options, &answer);
        check_timeline_optimum(&sample.problem, &answer, optimum);
        if (options.work == MAKESPAN_UNLIMITED) CHECK(answer.result.finished);
        if (test_state.failed_checks)
            describe_rises(&sample.problem, &answer.result, round, optimum);
    }
}

static void preemption_bounds_any_cost(void) {
    static const makespan_algorithm algorithms[] = {MAKESPAN_ALGORITHM_AUTO,
                                                    MAKESPAN_ALGORITHM_JOB_COVER};
    test_random random = {3};
    for (int round = 0; round < test_rounds(300) && !test_state.failed_checks; round++) {
        small_timeline small;
        makespan_result result;
        draw_small_timeline(&random, &small);
        draw_small_rises(&random, &small);
        const double optimum = small_optimum(&small);
        for (int k = 0; k < COUNT_OF(algorithms) && !test_state.failed_checks; k++) {
            const makespan_options options = {.algorithm = algorithms[k],
                                              .work = draw_work(&random, round)};
            CHECK(solve_small_timeline(&small, &options, optimum, &result) == MAKESPAN_OK);
        }
        if (test_state.failed_checks) describe_rises(&small.problem, &result, round, optimum);
    }
}

int main(void) {
    RUN(auto_bounds_any_curve);
    RUN(branch_and_bound_bounds_any_curve);
    RUN(eptas_bounds_any_curve);
    RUN(a_wall_at_the_mean_load_is_no_tangent);
    RUN(timelines_bound_any_cost);
    RUN(preemption_bounds_any_cost);
    return test_summary();
}
