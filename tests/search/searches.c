/* Each search and bound behind `auto`, alone: it must refute nothing that exhaustive search can
   reach, and an exact one must refute the rest. Within `auto`, one would cover for another. */
#include "properties.h"
#include "solver.h"

static const int whole =
    1 << NUMBERS_SMALL | 1 << NUMBERS_TIES | 1 << NUMBERS_DIGITS | 1 << NUMBERS_NARROW;

/* Runs a test on each feasible problem of a family, with its optimum in the model's units. */
static void for_problems(const test_family *family, int count,
                         void (*test)(mks_solver *, mks_time)) {
    test_random random = {7};
    for (int k = 0; k < count; k++) {
        test_case made;
        test_solver open;
        generate_case(&random, family, &made);
        if (test_open_solver(&open, &made.problem) && made.problem.jobs > 0) {
            const double unit = mks_from_units(&open.run.solver.model.scale, 1);
            test(&open.run.solver, llround(oracle_solve(&made.problem).optimum / unit));
        }
        test_close_solver(&open.run.solver);
    }
}

static mks_outcome complete_bins(mks_solver *solver, mks_time target) {
    solver->target = target;
    return test_phase(solver, mks_open_bin_completion, mks_step_bin_completion,
                      sizeof(mks_bin_completion), MAKESPAN_UNLIMITED);
}

static void check_completion(mks_solver *solver, mks_time optimum) {
    mks_greedy(solver);
    CHECK(complete_bins(solver, optimum - 1) == MKS_INFEASIBLE);
    CHECK(complete_bins(solver, optimum) == MKS_SOLVED);
    CHECK(mks_measure_loads(&solver->model, solver->best, solver->load) == optimum);
}

static void bin_completion_is_exact(void) {
    for_problems(&(test_family){.numbers = whole, .most_jobs = 13}, 500, check_completion);
}

static int packing_bounds_that_helped;

static void check_packing_bounds(mks_solver *solver, mks_time optimum) {
    const mks_bin_instance instance = mks_instance_of(&solver->model, 2 * optimum);
    const mks_time first = solver->bound;
    mks_greedy(solver);
    for (solver->target = first; solver->target <= optimum + 2; solver->target++)
        test_phase(solver, mks_open_worth_test, mks_step_worth_test, sizeof(mks_worth_test),
                   MAKESPAN_UNLIMITED);
    CHECK(solver->bound <= optimum && mks_count_bound(solver->context, &instance, 0) <= optimum);
    packing_bounds_that_helped += solver->bound > first;
}

/* The makespan is at least the least sum of jobs from any bound on. */
static void check_load_sums(mks_solver *solver, mks_time optimum) {
    const mks_model *const model = &solver->model;
    mks_time least = optimum;
    mks_greedy(solver);
    if (mks_is_settled(solver)) return;
    for (int subset = 0; subset >> model->jobs == 0; subset++) {
        mks_time sum = 0;
        for (int job = 0; job < model->jobs; job++) sum += (subset >> job & 1) * model->size[job];
        if (sum >= solver->bound) least = mks_min64(least, sum);
    }
    CHECK(test_phase(solver, NULL, mks_step_load_sums, sizeof(mks_load_sums), MAKESPAN_UNLIMITED) ==
          MKS_SOLVED);
    CHECK(solver->bound == least);
}

static void load_sums_find_the_least_sum(void) {
    for_problems(&(test_family){.numbers = whole, .most_jobs = 9}, 500, check_load_sums);
}

static void packing_bounds_hold(void) {
    for_problems(&(test_family){.numbers = whole, .most_jobs = 12}, 600, check_packing_bounds);
    CHECK(packing_bounds_that_helped > 10);
}

static void check_lagrangian_tree(mks_solver *solver, mks_time optimum) {
    double price[CASE_MACHINES], multiplier[CASE_JOBS];
    mks_tree tree = {0};
    *solver->guide = (mks_guide){.price = price, .multiplier = multiplier, .has_prices = true};
    for (int k = 0; k < CASE_MACHINES; k++)
        price[k] = mks_random_fraction(&solver->context->random);
    mks_greedy(solver);
    solver->target = solver->value;
    mks_outcome outcome = mks_open_tree(solver, &tree, true);
    if (outcome == MKS_SOLVED) outcome = mks_step_tree(solver, &tree);
    CHECK(outcome == MKS_INFEASIBLE);
    CHECK(solver->value == optimum && solver->target == optimum - 1);
}

static void knapsack_bounds_cut_off_no_optimum(void) {
    const test_family family = {.sometimes = WITH_COSTS | WITH_FORBIDDEN | WITH_ELIGIBLE |
                                             WITH_INITIAL_LOADS,
                                .numbers = whole};
    for_problems(&family, 1500, check_lagrangian_tree);
}

static int chains_that_improved;

static void check_chains(mks_solver *solver, mks_time optimum) {
    double price[CASE_MACHINES] = {1, 1, 1, 1, 1, 1, 1, 1};
    int chained[CASE_JOBS] = {0};
    *solver->guide = (mks_guide){.price = price, .chained = chained, .has_prices = true};
    mks_greedy(solver);
    chains_that_improved += solver->value > optimum;
    solver->target = optimum;
    CHECK(test_phase(solver, mks_open_chains, mks_step_chains, sizeof(mks_chains), 20000000) !=
          MKS_INFEASIBLE);
    CHECK(solver->value == optimum);
}

static void ejection_chains_reach_small_optima(void) {
    for_problems(&(test_family){.always = WITH_COSTS, .sometimes = WITH_ELIGIBLE, .numbers = whole},
                 200, check_chains);
    CHECK(chains_that_improved > 20);
}

int main(void) {
    RUN(bin_completion_is_exact);
    RUN(packing_bounds_hold);
    RUN(load_sums_find_the_least_sum);
    RUN(knapsack_bounds_cut_off_no_optimum);
    RUN(ejection_chains_reach_small_optima);
    return test_summary();
}
