/* two-valued: the properties, its ratio, the limit of its flow, and its estimate. */
#include "two_sizes.h"

static const makespan_options two_valued = {.algorithm = MAKESPAN_ALGORITHM_TWO_VALUED};
static const makespan_options estimating = {
    .algorithm = MAKESPAN_ALGORITHM_TWO_VALUED, .work = MAKESPAN_UNLIMITED, .estimate = true};

static void has_the_properties(void) {
    test_random random = {1};
    for (int k = 0; k < 3000; k++) {
        two_sizes made;
        two_sizes_draw(&random, 3, &made);
        if (!check_problem(k % 2 ? &two_valued : &estimating, &made.problem, &random)) return;
    }
}

static void rounding_meets_its_ratio(void) {
    for (int k = 2; k <= CASE_MACHINES; k++) {
        two_sizes made;
        two_sizes_widest_gap(&made, k);
        const makespan_result result = two_sizes_solve(&made, &two_valued, MAKESPAN_OK);
        CHECK(result.value == 2 * k - 1 && result.bound == k);
        CHECK(test_close(result.guarantee, 2 - 1.0 / k, 1e-12));
    }
}

/* The optimum pairs the big jobs. The flow may not, and needs 6. */
static void the_flow_is_no_bound_beyond_two_big_jobs(void) {
    two_sizes made;
    two_sizes_start(&made, 2);
    two_sizes_add(&made, 2, 2, 3);
    two_sizes_add(&made, 4, 1, 2);
    const makespan_result result = two_sizes_solve(&made, &two_valued, MAKESPAN_OK);
    CHECK(result.value == 4 && result.bound == 4);
}

static void the_gates_prove_that_big_jobs_must_pair(void) {
    two_sizes made;
    two_sizes_start(&made, 3);
    two_sizes_add(&made, 3, 10, 3);
    two_sizes_add(&made, 1, 3, 4);
    CHECK(two_sizes_solve(&made, &two_valued, MAKESPAN_OK).bound == 20);
}

static void the_ratio_passes_the_papers_beyond_five(void) {
    two_sizes made;
    two_sizes_start(&made, 2);
    two_sizes_add(&made, 1, 5525, 3);
    two_sizes_add(&made, 1, 1000, 1);
    CHECK(test_close(two_sizes_solve(&made, &two_valued, MAKESPAN_OK).guarantee, 1.905, 1e-4));
}

static void the_estimate_holds_the_optimum(void) {
    test_random random = {2};
    for (int k = 0; k < 3000; k++) {
        two_sizes made;
        two_sizes_draw(&random, 3, &made);
        const double optimum = oracle_solve(&made.problem).optimum;
        const makespan_result result = two_sizes_solve(&made, &estimating, MAKESPAN_OK);
        CHECK(result.finished && result.estimate_high <= 1.883 * result.estimate_low);
        CHECK(result.estimate_low <= optimum * (1 + TRIAL_ROUNDING));
        CHECK(result.estimate_high >= optimum * (1 - TRIAL_ROUNDING));
    }
}

/* Up to k = 8 the flow's gap, 2 - 1/k, is an estimate already. */
static void the_estimate_closes_the_gap_of_the_flow(void) {
    for (int k = 2; k <= 14; k++) {
        two_sizes made;
        two_sizes_widest_gap(&made, k);
        const makespan_result result = two_sizes_solve(&made, &estimating, MAKESPAN_OK);
        CHECK(result.finished && result.estimate_high == 2 * k - 1);
        CHECK(k <= 8 ? result.estimate_low == k : result.estimate_low > k);
        CHECK(result.estimate_low <= 2 * k - 1 && 2 * k - 1 <= 1.883 * result.estimate_low);
    }
}

static void does_not_apply_to_three_sizes(void) {
    two_sizes made;
    two_sizes_widest_gap(&made, 3);
    two_sizes_add(&made, 1, 2, 1);
    CHECK(strstr(two_sizes_solve(&made, &two_valued, MAKESPAN_ERROR_NOT_APPLICABLE).message,
                 "two sizes"));
}

int main(void) {
    RUN(has_the_properties);
    RUN(rounding_meets_its_ratio);
    RUN(the_flow_is_no_bound_beyond_two_big_jobs);
    RUN(the_gates_prove_that_big_jobs_must_pair);
    RUN(the_ratio_passes_the_papers_beyond_five);
    RUN(the_estimate_holds_the_optimum);
    RUN(the_estimate_closes_the_gap_of_the_flow);
    RUN(does_not_apply_to_three_sizes);
    return test_summary();
}
